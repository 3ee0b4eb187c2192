-- Works out the C functions that compute an elementwise row in each of its types.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

---@class CFunction
---@field result string
---@field name string
---@field parameters string
---@field value string the expression that it returns

local expressions = {}

--- The functions for one type: value_, and where they apply exact_ and fault_.
---@param row Row
---@param t Type
---@return CFunction[]
local function functions_for(row, t)
  local code, id, result = row.code[t.name], t.name .. "_" .. row.name, row.result or t
  local parameters, arguments = c.parameters(row.arity, t.c .. " "), c.parameters(row.arity, "")
  local guard = code.refuse and ("(%s) ? 0 : "):format(code.refuse) or ""
  local value = { result = result.c, name = "value_" .. id, parameters = parameters, value = "" }
  local functions, faults = {}, { code.refuse }
  if code.goes_wide then
    local exact = ("value_wide_%s(%s)"):format(row.name, arguments)
    value.value = ("(%s)(%s%s)"):format(t.c, exact, t.kind == "bit" and " & 1" or "")
    faults = { exact .. " != r", code.refuse and ("fault_wide_%s(%s, r)"):format(row.name, arguments) }
  elseif row.promote and t.twice and not code.overflow then
    local exact = ("exact_%s(%s)"):format(id, arguments)
    functions[1] = {
      result = t.twice, name = "exact_" .. id, parameters = c.parameters(row.arity, t.twice .. " "),
      value = ("%s(%s)(%s)"):format(guard, t.twice, code.expr),
    }
    value.value = ("(%s)(%s%s)"):format(t.c, exact, t.kind == "bit" and " & 1" or "")
    table.insert(faults, exact .. " != r")
  elseif result.kind == "bit" then
    value.result, value.value = "bool", ("%s(%s) != 0"):format(guard, code.expr)
  else
    value.value = ("%sORD__STORED(%s, %s)"):format(guard, result.c, code.expr)
    faults[#faults + 1] = code.overflow
  end
  table.insert(functions, value)
  if c.can_fault(row, t) then
    table.insert(functions, {
      result = "bool", name = "fault_" .. id, parameters = ("%s, %s r"):format(parameters, result.c),
      value = "(" .. table.concat(faults, ") || (") .. ")",
    })
  end
  return functions
end

---@param row Row
---@return table
local function of_row(row)
  -- The functions in 128 bits come first, since the others may call them.
  local functions = row.promote and functions_for(row, types.wide) or {}
  for _, t in ipairs(row.types) do text.append(functions, functions_for(row, t)) end
  return {
    name = row.name, functions = functions, arguments = c.parameters(row.arity, ""), promotes = row.promote,
    wide_refuses = row.promote and row.code.wide.refuse ~= nil,
  }
end

--- The header that defines the functions of rows that have the same helpers.
---@param output Output
---@param rows Row[]
---@return string
function expressions.header(output, rows)
  return output:expand("runtime/kernel/expressions.h", { rows = text.map(rows, of_row), helpers = rows[1].helpers })
end

return expressions
