-- Emits the public functions of the primitives that are not elementwise, with their flag rules.

local c = require("emit.c_forms")
local text = require("support.text")

---@class Clause
---@field source string
---@field guards string[]
---@field quoted string all its terms, as C strings

---@class Rule
---@field name "flags"|"items"|"first_item" whether it flags the result, or each item or the first of a list of arrays
---@field scope string that name in capitals
---@field clauses Clause[]

---@param terms string[]
---@return Clause
local function clause_of(terms)
  local guards = {}
  for i = 2, #terms do guards[i - 1] = terms[i] end
  return { source = terms[1], guards = guards, quoted = table.concat(text.map(terms, text.c_string), ", ") }
end

---@param row StructuralRow
---@param catalog Catalog
---@return table
local function function_of(row, catalog)
  return {
    name = row.name, symbol = catalog.symbols[row.name], arity = row.arity, takes_lists = row.takes_lists or false,
    parameters = c.parameters(row.arity, "ord_array *"), arguments = c.parameters(row.arity, ""),
    -- A monadic call passes x twice.
    w = row.arity == 2 and "w" or "x",
    is_compact = row.compact or false,
    has_flags = row.flags ~= nil, has_items = row.items ~= nil, has_first_item = row.first_item ~= nil,
    rules = text.map({ "flags", "items", "first_item" }, function(name)
      return row[name] and { name = name, scope = name:upper(), clauses = text.map(row[name], clause_of) }
    end),
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local all = {}
  for _, family in ipairs(catalog.families) do
    local functions = text.map(family.rows, function(row) return function_of(row, catalog) end)
    local names = { family = family.name, guard = family.name:upper(), functions = functions }
    for _, file in ipairs({ "family.h", "family.c" }) do
      output:add("runtime/primitives/" .. file, names, ("runtime/primitives/%s/%s"):format(family.name, file))
    end
    text.append(all, functions)
  end
  output:add("checks/check_rules.h", { functions = all })
end
