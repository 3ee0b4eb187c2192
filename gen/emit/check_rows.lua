-- Writes rows and their cases as C, for the checker to run and the prover to read.

local c = require("emit.c_forms")
local expressions = require("emit.expressions")
local methods = require("tables.methods")
local text = require("support.text")
local types = require("read.types")

--- The definition of a row's method in one type, unless the method does nothing for that type.
---@param row Row
---@param t Type
---@return {expr: string, refuse: string}?
local function method_in(row, t)
  local method = methods[row.method]
  if not method or row.promote and t.kind ~= "float" and t ~= types.wide then return nil end
  local expr = t.kind == "float" and method.float_expr or t.kind ~= "float" and method.expr
  return expr and { expr = expr:gsub("F64", "value_f64_" .. row.name), refuse = method.refuse or "false" } or nil
end

---@param t Type
---@return string
local function field_of(t) return t.kind == "float" and "real" or "whole" end

---@param row Row
---@param t Type
---@return table
local function evaluator_of(row, t)
  local result, argument, code = row.result or t, ("(%s)%%s.%s"):format(t.c, field_of(t)), row.code[t.name]
  local may_truncate = row.has_default_types and t.kind == "signed" and result == t and t ~= types.wide
  return {
    id = t.name .. "_" .. row.name, code = t.code, result = result.c, field = field_of(result),
    parameters = c.parameters(row.arity, t.c .. " "), arguments = c.arguments(row, argument:format("w"), argument:format("x")),
    can_fault = c.can_fault(row, t), method = method_in(row, t), unstored = may_truncate and code.expr or nil,
  }
end

---@param case Case
---@return table
local function case_of(case)
  return {
    kind = case.kind:upper(), type = case.type.code, w = c.domain(case.w), x = c.domain(case.x), number = case.number or 0,
    moves_w = case.moving == "w", ascends = case.ascends or false, same = case.same or false,
    gives = c.gives(case.gives or "x"), constant = c.constant(case.gives or "x"),
  }
end

---@param output Output
---@param all Trial[] rows that have the same helpers
---@return string
return function(output, all)
  local rows = text.map(all, function(trial)
    local row = trial.row
    return {
      name = row.name, arity = row.arity, result = row.result and row.result.code or "ORD__AS_COMPUTED",
      evaluators = text.map(row.evaluated, function(t) return evaluator_of(row, t) end),
      cases = text.map(trial.cases, case_of),
    }
  end)
  local header = expressions.header(output, text.map(all, function(trial) return trial.row end))
  return output:expand("checks/check_rows.c", { expressions = header, rows = rows })
end
