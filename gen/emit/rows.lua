-- Emits what the elementwise rows need besides their kernels: expressions, claims and public functions.

local c = require("emit.c_forms")
local expressions = require("emit.expressions")
local methods = require("tables.methods")
local row_claims = require("emit.row_claims")
local text = require("support.text")

--- The fields of ord__row that hold kernels for long lists, of which this row has some.
---@param row Row
---@return string[]
local function passes_of(row)
  return text.map({ "pass", "unchecked" }, function(form)
    for _, t in ipairs(row.types) do
      if c["has_" .. form](row, t) then return form end
    end
  end)
end

--- A fold or a scan, as ord__accumulation describes it.
---@param row Row
---@param form "fold"|"scan"
---@return table?
local function accumulation_of(row, form)
  if not row[form] then return nil end
  return {
    form = form,
    -- Bits go by a truth table, so a row of bits alone has no kernels.
    has_kernels = row.types[#row.types].kind ~= "bit",
    identity = text.c_number(form == "fold" and row.fold.identity or 0),
    boolean = row.fold ~= nil and row.fold.boolean,
  }
end

---@param row Row
---@return table
local function functions_of(row)
  return {
    name = row.name, is_dyadic = row.arity == 2, passes = passes_of(row), promotes = row.promote,
    refusal = row.refusal and text.c_string(row.refusal), costly = row.costly,
    accumulations = text.map({ "fold", "scan" }, function(form) return accumulation_of(row, form) end),
    has_fold = row.fold ~= nil, has_scan = row.scan ~= nil,
  }
end

---@param t Type
---@return string
local function field_of(t) return t.kind == "float" and "real" or "whole" end

---@param row Row
---@return table
local function check_of(row)
  local evaluators = text.map(row.evaluated, function(t)
    local result, argument = row.result or t, ("(%s)%%s.%s"):format(t.c, field_of(t))
    return {
      id = t.name .. "_" .. row.name, code = t.code, result = result.c, field = field_of(result),
      arguments = c.arguments(row, argument:format("w"), argument:format("x")), can_fault = c.can_fault(row, t),
    }
  end)
  return {
    name = row.name, place = text.c_string(row.place), evaluators = evaluators, has_fold = row.fold ~= nil,
    boolean = row.fold ~= nil and row.fold.boolean, identity = text.c_number(row.fold and row.fold.identity or 0),
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  output:add("runtime/flags/methods.h", { methods = text.map(text.sorted_keys(methods), function(name)
    return { name = name:upper(), meaning = methods[name].meaning }
  end) })
  output:add("runtime/kernel/expressions.h", { rows = text.map(catalog.rows, expressions.of_row) })
  output:add("runtime/flags/row_claims.h", { rows = text.map(catalog.rows, row_claims.of_row) })
  output:add("runtime/primitives/rows.c", { rows = text.map(catalog.rows, functions_of) }, "runtime/primitives/rows/built_in.c")
  output:add("checks/check_rows.c", { rows = text.map(catalog.rows, check_of) })
end
