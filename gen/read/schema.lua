-- Checks an elementwise row, built in or added, and brings it into the one form that emitters read.

local claims = require("read.claims")
local fields = require("read.fields")
local methods = require("tables.methods")
local mistake = require("support.mistake")
local numbers = require("read.numbers")
local read_helpers = require("read.helpers")
local text = require("support.text")
local types = require("read.types")

---@class Code C for one type
---@field expr string
---@field overflow? string
---@field refuse? string
---@field goes_wide? boolean the value is that of the row in 128 bits, for want of a proof that less will do

---@class Fold
---@field identities table<string, Number> by the name of a type
---@field boolean boolean it takes only 0 and 1
---@field associative boolean claimed, which gives the row a moving fold
---@field description? string its result in words, with %s for what it combines
---@field is_undecided? boolean that claim was not proved, so each window is folded on its own

---@class Row
---@field place string its file, number and name, for messages
---@field name string
---@field is_added boolean it comes from a user's table
---@field helpers Helpers
---@field has_default_types boolean
---@field glyph string
---@field description string
---@field arity integer
---@field types Type[]
---@field evaluated Type[] its types, and the wide one if it promotes
---@field code table<string, Code> by type name
---@field result? Type
---@field promote boolean
---@field refusal? string
---@field method? string
---@field costly boolean
---@field signs SignClaim[]
---@field trivial TrivialClaim[]
---@field fold? Fold
---@field scan? ScanClaim[]
---@field f64_totals? boolean its folds and scans of f32 compute in f64
---@field omitted table<string, boolean> the names of its forms that another added row has taken
---@field sampled table<string, boolean> the kinds of claim that may stand on samples
---@field impure table<Type, boolean> where equal arguments are not known to give equal results
---@field cases Case[] its claims with their states, once those are decided

local schema = {}

local ROW_FIELDS = {
  "name", "glyph", "description", "types", "expr", "signs", "domain", "where", "trivial", "result", "promote",
  "overflow", "refuse", "refusal", "fold", "scan", "method", "costly", "helpers", "headers", "sources",
  "f64_totals", "strict",
}
local BUILT_IN_FIELDS = text.append({ "sampled" }, ROW_FIELDS)

--- A field's value for one type. The field may hold one value, or a table of them by type or group.
---@param row Row
---@param value any
---@param t Type
---@return any
local function entry_for(row, value, t)
  if type(value) ~= "table" then return value end
  for _, key in ipairs(text.sorted_keys(value)) do claims.type_name(row.place, key) end
  return value[t.names[1]] or value[t.names[2]] or value[t.names[3]]
end

---@param t Type
---@return string
local function entry_name(t) return t == types.wide and "signed" or t.name end

---@param row Row
---@param field string
---@param value any one expression, or a table of them by type or group
---@param t Type
---@return string?
local function code_for(row, field, value, t)
  local code = fields.optional(row.place, field, entry_for(row, value, t), "string")
  if not code then return nil end
  code = code:gsub("/%*.-%*/", " "):gsub("//[^\n]*", " "):gsub("%s+", " "):match("^ ?(.-) ?$")
  if code == "" or code:find("[;#]") or not ("(" .. code .. ")"):match("^%b()$") then
    mistake.raise(row.place, 'C syntax error in %s: "%s" is not one expression with matched parentheses', field, code)
  end
  return code
end

---@param row Row
---@param source table
local function read_code(row, source)
  if source.expr == nil then mistake.raise(row.place, "expr is missing") end
  for _, t in ipairs(row.evaluated) do
    ---@type Code
    local code = {
      expr = code_for(row, "expr", source.expr, t)
        or mistake.raise(row.place, "expr has no entry for %s", entry_name(t)),
      refuse = code_for(row, "refuse", source.refuse, t),
    }
    if t.kind == "signed" and t ~= types.wide or t.kind == "unsigned" then
      code.overflow = code_for(row, "overflow", source.overflow, t)
    end
    if code.expr:find("%f[%w_]w%f[^%w_]") then row.arity = 2 end
    row.code[t.name] = code
  end
  if source.overflow and not row.promote then mistake.raise(row.place, "overflow needs promote = true") end
  if source.refuse then
    row.refusal = fields.optional(row.place, "refusal", source.refusal, "string") or "an argument is refused"
  end
end

---@param row Row
---@param source table
local function read_types(row, source)
  row.result = source.result ~= nil and types.named[claims.type_name(row.place, source.result, true)] or nil
  -- Bits go by a truth table, which has no place for a wider result, nor in a fold or scan for a refusal.
  local refuses_in_turn = source.refuse and not source.promote and (source.fold or source.scan)
  local by_truth_table = not refuses_in_turn and (not row.result or row.result.kind == "bit")
  row.types = claims.type_list(row.place, source.types, types.all)
  if row.types[1].kind == "bit" and not by_truth_table then table.remove(row.types, 1) end
  if #row.types == 0 then mistake.raise(row.place, "this row cannot compute in bits; add a wider type") end
  row.promote = fields.optional(row.place, "promote", source.promote, "boolean") or false
  if row.promote and row.result then mistake.raise(row.place, "promote and result exclude each other") end
  row.evaluated = text.map(row.types, function(t) return t end)
  row.promote = row.promote and row.types[1].kind ~= "float"
  if row.promote then row.evaluated[#row.evaluated + 1] = types.wide end
end

---@param row Row
---@param source table
local function read_accumulations(row, source)
  row.f64_totals = fields.optional(row.place, "f64_totals", source.f64_totals, "boolean")
  if row.f64_totals and not ((source.fold or source.scan) and row.code.f32 and row.code.f64) then
    mistake.raise(row.place, "f64_totals needs a fold or a scan, and the types f32 and f64")
  end
  if source.fold == nil and source.scan == nil then return end
  if row.arity == 1 then mistake.raise(row.place, "fold and scan need two arguments, but expr uses x alone") end
  if source.fold ~= nil then
    local fold = fields.record(row.place, "fold", source.fold, { "identity", "boolean", "associative", "description" })
    row.fold = {
      identities = {}, boolean = fields.optional(row.place, "fold.boolean", fold.boolean, "boolean") or false,
      associative = fields.optional(row.place, "fold.associative", fold.associative, "boolean") or false,
      description = fields.optional(row.place, "fold.description", fold.description, "string"),
    }
    if fold.description and not fold.description:find("%%s") then
      mistake.raise(row.place, 'fold.description needs %%s for what is combined, as in "the sum of %%s"')
    end
    for _, t in ipairs(row.evaluated) do
      local label = type(fold.identity) == "table" and "fold.identity for " .. entry_name(t) or "fold.identity"
      row.fold.identities[t.name] = numbers.number(row.place, label, entry_for(row, fold.identity, t))
    end
  end
  if row.result and not (row.result.kind == "bit" and row.fold and row.fold.boolean) then
    mistake.raise(row.place, "fold and scan feed each result back in, so they cannot have a result type")
  end
  row.scan = source.scan ~= nil and claims.scan(row, source) or nil
end

---@param row Row
---@param source table
local function read_method(row, source)
  if source.method == nil then return end
  row.method = fields.choice(row.place, "method", source.method, text.sorted_keys(methods))
  local compares = row.method == "comparison"
  if row.arity == 1 or #row.types < #types.all or not (row.promote or compares) or compares and row.result ~= types.named.bit then
    mistake.raise(row.place, 'the method "%s" needs two arguments, all types and %s', row.method,
      compares and 'result = "bit"' or "promote = true")
  end
end

---@class TableFile
---@field path string
---@field shown string the name that messages give it
---@field is_added boolean

---@param file TableFile
---@param number integer
---@param source any
---@return Row
function schema.row(file, number, source)
  local place = ("%s: row %d"):format(file.shown, number)
  if type(source) == "table" and type(source.name) == "string" then
    place = ("%s (%s)"):format(place, source.name:gsub("%c", " ") .. "")
  end
  fields.record(place, "a row", source, file.is_added and ROW_FIELDS or BUILT_IN_FIELDS)
  local name = fields.required(place, "name", source.name, "string")
  if not name:match("^[A-Za-z][A-Za-z0-9_]*$") then
    mistake.raise(place, 'the name "%s" is not a C identifier that starts with a letter', name)
  end
  ---@type Row
  local row = {
    place = place, name = name, glyph = "", description = "", arity = 1, types = {}, evaluated = {}, code = {},
    promote = false, costly = false, signs = {}, trivial = {}, sampled = {}, impure = {}, cases = {}, omitted = {},
    is_added = file.is_added, helpers = read_helpers(place, source, file.path), has_default_types = source.types == nil,
  }
  for _, kind in ipairs(fields.list(place, "sampled", source.sampled)) do
    row.sampled[fields.choice(place, "kind of claim", kind, { "overflow" })] = true
  end
  read_types(row, source)
  read_code(row, source)
  row.glyph = fields.optional(place, "glyph", source.glyph, "string") or ""
  row.description = fields.optional(place, "description", source.description, "string")
    or row.code[row.types[1].name].expr
  row.costly = fields.optional(place, "costly", source.costly, "boolean") or false
  read_method(row, source)
  row.signs, row.trivial = claims.signs(row, source), claims.trivial(row, source)
  read_accumulations(row, source)
  return row
end

return schema
