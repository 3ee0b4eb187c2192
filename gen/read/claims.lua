-- Reads what an elementwise row claims: its signs, its trivial cases and the order of its scan.

local fields = require("read.fields")
local mistake = require("support.mistake")
local numbers = require("read.numbers")
local text = require("support.text")
local types = require("read.types")

---@class Claim
---@field undecided {w: table<Type, boolean>, x: table<Type, boolean>} by the argument for a sign, and otherwise under x

---@class SignClaim: Claim
---@field signs string one of + - ? for w, then for x
---@field w Domain
---@field x Domain
---@field strict? StrictClaim

---@class StrictClaim: Claim that a clause's signs make no ties: arguments that differ give results that differ
---@field types Type[]

---@class TrivialClaim: Claim
---@field w Domain
---@field x Domain
---@field types Type[]
---@field same boolean w and x are one array
---@field gives "w"|"x"|Number

---@class ScanClaim: Claim
---@field order "ascending"|"descending"
---@field x Domain

local claims = {}

-- C's and NumPy's names, which are too far from ours for a spelling suggestion.
local FOREIGN_TYPES = { bool = "bit", int = "i32", long = "i64", double = "f64", float32 = "f32", float64 = "f64" }

---@param place string
---@param name any
---@param single? boolean a group of types will not do
---@return string
function claims.type_name(place, name, single)
  local known = text.map(types.all, function(t) return t.name end)
  for _, group in ipairs(single and {} or types.group_names) do known[#known + 1] = group end
  local sign, bits = tostring(name):match("^(u?)int(%d+)")
  local meant = FOREIGN_TYPES[name] or bits and (sign == "" and "i" or "u") .. bits
  if types.named[meant] then mistake.raise(place, 'unknown type "%s"; did you mean "%s"?', name, meant) end
  return fields.choice(place, "type", name, known)
end

--- Those of `among` that a list of types and groups names; all of them if there is no list.
---@param place string
---@param value any
---@param among Type[]
---@param field? string the one that holds the list, if that is not `types`
---@return Type[]
function claims.type_list(place, value, among, field)
  local wanted, label = {}, field or "types"
  for _, name in ipairs(fields.list(place, label, value)) do wanted[claims.type_name(place, name)] = true end
  local chosen = text.map(among, function(t)
    return (value == nil or wanted[t.names[1]] or wanted[t.names[2]] or wanted[t.names[3]]) and t or nil
  end)
  if #chosen == 0 then mistake.raise(place, "%s names no type that the row can take", label) end
  return chosen
end

--- The domain of one argument in a clause, which defaults to the row's.
---@param row Row
---@param source table
---@param value any
---@return Domain
local function domain_in_row(row, source, value)
  if value == nil then value = source.domain end
  return numbers.domain(row.place, value == nil and "finite" or value)
end

---@param row Row
---@param source table
---@param clause table
---@return Domain w
---@return Domain x
local function clause_domains(row, source, clause)
  if row.arity == 1 and (clause.w ~= nil or clause.same ~= nil or clause.gives == "w") then
    mistake.raise(row.place, "a claim speaks of w, but expr uses x alone")
  end
  local w = row.arity == 2 and domain_in_row(row, source, clause.w) or numbers.named_domain("any")
  return w, domain_in_row(row, source, clause.x)
end

---@param row Row
---@param clause table
---@return StrictClaim?
local function strictness(row, clause)
  if not clause.strict then return nil end
  if not clause.signs:find("[+-]") then
    mistake.raise(row.place, 'strict needs a sign + or -, but signs is "%s"', clause.signs)
  end
  if clause.strict ~= true and (type(clause.strict) ~= "table" or #clause.strict == 0) then
    mistake.raise(row.place, 'strict must be true, or a list of types such as { "integer" }')
  end
  local named = clause.strict ~= true and clause.strict or nil
  return { types = claims.type_list(row.place, named, row.evaluated, "strict"), undecided = { w = {}, x = {} } }
end

---@param row Row
---@param source table
---@return SignClaim[]
function claims.signs(row, source)
  domain_in_row(row, source, nil)
  if source.strict and source.signs == nil then
    mistake.raise(row.place, "strict needs signs beside it; for a clause of where, put it in that clause")
  end
  local clauses = source.signs ~= nil and { { signs = source.signs, strict = source.strict } } or {}
  for _, clause in ipairs(fields.list(row.place, "where", source.where)) do
    clauses[#clauses + 1] = fields.record(row.place, "a clause of where", clause, { "signs", "w", "x", "strict" })
  end
  return text.map(clauses, function(clause)
    local signs = fields.required(row.place, "signs", clause.signs, "string")
    if signs:find("[^+?-]") then mistake.raise(row.place, 'signs "%s" may hold only +, - and ?', signs) end
    if #signs ~= row.arity then
      mistake.raise(row.place, 'signs "%s" has %d sign%s, but expr needs %s', signs, #signs, #signs == 1 and "" or "s",
        row.arity == 2 and "2, for w and x (a monadic row uses x alone)" or "1, as it uses x alone")
    end
    local w, x = clause_domains(row, source, clause)
    local strict = strictness(row, clause)
    local claim = { signs = ("?" .. signs):sub(-2), w = w, x = x, strict = strict, undecided = { w = {}, x = {} } }
    return signs:find("[+-]") and claim or nil
  end)
end

---@param row Row
---@param source table
---@return TrivialClaim[]
function claims.trivial(row, source)
  return text.map(fields.list(row.place, "trivial", source.trivial), function(clause)
    fields.record(row.place, "a trivial case", clause, { "w", "x", "same", "types", "gives" })
    local w, x = clause_domains(row, source, clause)
    local same = fields.optional(row.place, "same", clause.same, "boolean") or false
    return {
      w = same and x or w, x = x, same = same, undecided = { w = {}, x = {} },
      types = claims.type_list(row.place, clause.types, row.evaluated),
      gives = numbers.is_number(clause.gives) and numbers.number(row.place, "gives", clause.gives)
        or fields.choice(row.place, "gives", clause.gives, { "w", "x" }),
    }
  end)
end

---@param row Row
---@param source table
---@return ScanClaim[]
function claims.scan(row, source)
  return text.map(fields.list(row.place, "scan", source.scan), function(clause)
    fields.record(row.place, "a clause of scan", clause, { "order", "x" })
    return {
      order = fields.choice(row.place, "order", clause.order, { "ascending", "descending" }),
      x = domain_in_row(row, source, clause.x), undecided = { w = {}, x = {} },
    }
  end)
end

return claims
