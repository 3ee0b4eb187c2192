-- Puts rows into words: the public functions that each yields, with their flag rules and costs.

local methods = require("tables.methods")
local terms = require("tables.terms")
local text = require("support.text")
local types = require("read.types")

local describe = {}

local VERBS = { ["+"] = "rises", ["-"] = "falls" }

---@param parts string[]
---@return string
local function sentence(parts)
  return #parts > 0 and table.concat(parts, "; ") or "none"
end

--- Conditions that must all hold, as words to follow a claim.
---@param conditions string[]
---@return string
local function where(conditions)
  if #conditions < 2 then return conditions[1] and " where " .. conditions[1] or "" end
  local needs_comma = #conditions > 2 or table.concat(conditions):find(" and ")
  local others = table.concat(conditions, ", ", 1, #conditions - 1)
  return (" where %s%s and %s"):format(others, needs_comma and "," or "", conditions[#conditions])
end

--- The types that a claim is limited to, as words to follow it.
---@param row Row
---@param claimed Type[]
---@return string
local function for_types(row, claimed)
  if #claimed == #row.evaluated then return "" end
  local names = text.map(claimed, function(t) return t.name ~= "wide" and t.name or nil end)
  return " for " .. table.concat(names, " "):gsub("^bit i8 i16 i32 i64 u8 u16 u32 u64$", "integers")
end

--- Where a claim applies, as words to follow it.
---@param row Row
---@param claim SignClaim|TrivialClaim
---@return string
function describe.condition(row, claim)
  local conditions = { claim.same and "w and x are one array" or nil }
  local arguments = (row.arity == 1 or claim.same) and { "x" } or { "w", "x" }
  if #arguments == 2 and not claim.x.nan and claim.w.text == claim.x.text then
    conditions, arguments = { "w and x are " .. claim.x.text }, {}
  end
  for _, argument in ipairs(arguments) do
    if not claim[argument].nan then conditions[#conditions + 1] = argument .. " is " .. claim[argument].text end
  end
  return where(conditions) .. (claim.types and for_types(row, claim.types) or "")
end

--- A clause's signs, such as "rises with w and falls with x".
---@param claim SignClaim
---@return string
local function directions(claim)
  local w, x = VERBS[claim.signs:sub(1, 1)], VERBS[claim.signs:sub(2)]
  if w == x then return w .. " with w and x" end
  return (w and w .. " with w" or "") .. (w and x and " and " or "") .. (x and x .. " with x" or "")
end

---@param row Row
---@return string
local function elementwise_rule(row)
  local parts = text.map(row.signs, function(claim)
    local strictly = claim.strict and ", strictly" .. for_types(row, claim.strict.types) or ""
    return directions(claim) .. describe.condition(row, claim) .. strictly
  end)
  for _, claim in ipairs(row.trivial) do
    parts[#parts + 1] = (type(claim.gives) == "string" and "as " .. claim.gives or "both") .. describe.condition(row, claim)
  end
  return sentence(parts)
end

--- The type of a result of this row, in the words that the reference page defines.
---@param row Row
---@param is_monadic boolean whether the form has one argument to compute on
---@return string
local function result_type(row, is_monadic)
  if row.result then return row.result.name end
  if #row.types == 2 and row.types[1].kind == "float" then return "float" end
  local computed = is_monadic and "as x" or "common"
  if #row.types < #types.all then computed = table.concat(text.map(row.types, function(t) return t.name end), " or ") end
  local never_widens = not row.promote or row.method == "min" or row.method == "max"
  return computed .. (never_widens and "" or ", or wider")
end

--- What a fold or a scan makes of some values, such as "the sum of the cells of x".
---@param row Row
---@param values string
---@return string
local function total_of(row, values)
  return ((row.fold and row.fold.description or "%s, combined by " .. row.name):gsub("%%s", values))
end

---@param row Row
---@return string
local function only_booleans(row) return row.fold and row.fold.boolean and "; x must hold only 0 and 1" or "" end

--- What the fold of no cells is, as words to end a sentence.
---@param row Row
---@return string
local function if_empty(row)
  local identity = row.fold.identities[row.types[1].name].text
  for _, t in ipairs(row.types) do
    if row.fold.identities[t.name].text ~= identity then identity = "its identity" end
  end
  return ("; with no cells, %s"):format(identity)
end

---@param row Row
---@param reversed boolean
---@return string
local function scan_rule(row, reversed)
  return sentence(text.map(row.scan, function(claim)
    local order = (claim.order == "ascending") ~= reversed and "ascending" or "descending"
    return order .. (claim.x.nan and "" or " where x is " .. claim.x.text)
  end))
end

--- The type of the results of a row's folds and scans.
---@param row Row
---@return string
local function total_type(row) return row.fold and row.fold.boolean and not row.is_added and "as x" or result_type(row, true) end

--- The folds by key and over a moving window, which have no glyph in BQN.
---@param row Row
---@param forms Primitive[]
local function add_grouped_forms(row, forms)
  local is_extreme, result = row.method == "min" or row.method == "max", total_type(row)
  table.insert(forms, {
    name = row.name .. "_by", glyph = "", arity = 2, section = "grouped", gives_way = true,
    description = "For each distinct key in w, " .. total_of(row, "the elements of the list x that have that key")
      .. only_booleans(row),
    result = result, rule = is_extreme and "as x where w has a flag and x is not NaN" or "none", cost = "O(n)",
    sorted_cost = is_extreme and "O(n), by runs; O(r log(n/r)) if x is sorted too" or "O(n), by runs",
  })
  table.insert(forms, row.fold.associative and {
    name = row.name .. "_moving", glyph = "", arity = 2, section = "grouped", gives_way = true,
    description = "For each position in the list x, " .. total_of(row, "the elements of the window that ends there")
      .. "; w is a width, or each window's start" .. only_booleans(row),
    result = result,
    rule = is_extreme and "as x where x is not NaN" or "none", cost = row.fold.is_undecided and "O(n × width)" or "O(n)",
    sorted_cost = is_extreme and "The argument, or a selection" or nil,
  } or nil)
  table.insert(forms, row.method == "sum" and not row.is_added and {
    name = "sum", glyph = "", arity = 1, section = "accumulations", result = result, rule = "none", cost = "O(n)",
    description = "Like add_fold, but faster on floats, which it adds in another order", sorted_cost = methods.sum.fold_cost,
  } or nil)
end

---@param row Row
---@return Primitive[]
function describe.forms(row)
  local method = methods[row.method] or {}
  local forms = { {
    name = row.name, glyph = row.glyph, description = row.description, arity = row.arity, section = "elementwise",
    result = result_type(row, row.arity == 1), rule = elementwise_rule(row), cost = "O(n)",
    sorted_cost = method.sorted_cost or row.costly and "O(n), one evaluation for each run" or nil,
  } }

  ---@param suffix string
  ---@param modifier string
  ---@param form table the fields that differ by form
  local function add(suffix, modifier, form)
    local operand = row.glyph:find("∘") and "(" .. row.glyph .. ")" or row.glyph
    form.name, form.glyph = row.name .. suffix, row.glyph ~= "" and operand .. modifier or ""
    forms[#forms + 1] = form
  end

  if row.arity == 2 then
    add("_table", "⌜", {
      description = ("The table of %s(a, b), for each element a of w and b of x"):format(row.name),
      arity = 2, section = "tables", result = result_type(row, false),
      rule = "those of " .. row.name .. ", with x as a scalar", cost = "O(s)",
    })
  end
  if row.fold then
    add("_fold", "˝", {
      description = total_of(row, "the cells of x"):gsub("^%l", string.upper) .. if_empty(row) .. only_booleans(row),
      arity = 1, section = "accumulations", result = total_type(row),
      rule = "none", cost = "O(n)", sorted_cost = method.fold_cost or "O(log n) for bits",
    })
  end
  if row.fold then add_grouped_forms(row, forms) end
  for _, reversed in ipairs(row.scan and { false, true } or {}) do
    add(reversed and "_reverse_scan" or "_scan", reversed and "`⌾⌽" or "`", {
      description = "For each cell of x, " .. total_of(row, reversed and "the cells from it on" or "the cells up to it")
        .. only_booleans(row),
      arity = 1, section = "accumulations", result = total_type(row), rule = scan_rule(row, reversed), cost = "O(n)",
      sorted_cost = method.scan_cost and method.scan_cost:gsub("%a+scending", function(order)
        return (order == "ascending") ~= reversed and "ascending" or "descending"
      end) or "O(log n) and a fill for bits",
    })
  end
  return forms
end

---@param rule string[][]?
---@param subject string
---@return string[]
local function structural_clauses(rule, subject)
  return text.map(rule or {}, function(clause)
    local guards = text.map(clause, function(term) return terms.guards[term] end)
    local source = clause[2] == "w_agrees" and "either order" or terms.sources[clause[1]]
    return subject .. source .. where(guards)
  end)
end

---@param family Family
---@param row StructuralRow
---@return Primitive
function describe.structural(family, row)
  local parts = structural_clauses(row.flags, "")
  for _, part in ipairs(structural_clauses(row.items, "each item ")) do parts[#parts + 1] = part end
  text.append(parts, structural_clauses(row.first_item, "the first item "))
  return {
    name = row.name, glyph = row.glyph, description = row.description, arity = row.arity, section = family.name,
    result = row.result, rule = sentence(parts), cost = row.cost, sorted_cost = row.sorted_cost,
  }
end

return describe
