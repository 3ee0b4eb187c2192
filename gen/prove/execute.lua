-- Runs a C function on values that stand for any number. Both sides of each branch run, and what they
-- assign or return is chosen by the branch's condition.

local beyond = require("prove.beyond")
local c_types = require("prove.c_types")
local library = require("prove.library")
local literals = require("prove.literals")
local parse = require("prove.parser")
local smt = require("prove.smt")

-- Helpers that nest more deeply than this are taken to call themselves.
local MOST_DEPTH = 12
-- Past this many lines z3 would give up anyway, and helpers that each call the next twice could go on for ever.
local MOST_LINES = 20000

---@class Variable
---@field type CType
---@field value? Value
---@field is_set string the condition under which it has been given a value

---@class Frame one call of a function
---@field machine Machine
---@field unit Unit
---@field depth integer
---@field variables table<string, Variable>
---@field result Variable it is set where the function has returned

---@type table<string, fun(frame: Frame, node: Node): Value>
local EXPRESSIONS = {}
---@type table<string, fun(frame: Frame, node: Node, condition: string)>
local STATEMENTS = {}

---@param frame Frame
---@param node Node
---@return Value
local function evaluate(frame, node)
  if #frame.machine.script.lines > MOST_LINES then beyond.raise("it is too long") end
  return EXPRESSIONS[node.kind](frame, node)
end

---@param frame Frame
---@param condition string
---@param node Node
---@return Value
local function evaluate_if(frame, condition, node)
  return frame.machine:only_if(condition, function() return evaluate(frame, node) end)
end

--- Runs a statement where a condition holds and the function has not yet returned.
---@param frame Frame
---@param node Node
---@param condition string
local function perform(frame, node, condition)
  local runs = frame.machine.script:named("Bool", smt.all(condition, smt.negated(frame.result.is_set)))
  STATEMENTS[node.kind](frame, node, runs)
end

---@param frame Frame
---@param variable Variable
---@param condition string
---@param node Node
local function store(frame, variable, condition, node)
  local machine = frame.machine
  local value = machine:only_if(condition, function() return machine:convert(evaluate(frame, node), variable.type) end)
  variable.value = variable.value and machine:choose(condition, value, variable.value) or value
  local completes = variable.is_set == smt.negated(condition)
  variable.is_set = completes and "true" or machine.script:named("Bool", smt.any(variable.is_set, condition))
end

---@param machine Machine
---@param variable Variable
---@return Value
local function load(machine, variable)
  machine:undefined_if(smt.negated(variable.is_set))
  return variable.value or beyond.raise("it uses a value that it has not set")
end

---@param machine Machine
---@param definition Definition
---@param arguments Value[]
---@param depth integer
---@return Value
local function call(machine, definition, arguments, depth)
  if depth > MOST_DEPTH then beyond.raise("it calls itself") end
  local parsed = parse(definition)
  ---@type Frame
  local frame = {
    machine = machine, unit = definition.unit, depth = depth, variables = {},
    result = { type = parsed.result, is_set = "false" },
  }
  if #arguments ~= #parsed.parameters then beyond.raise("it calls %s without a prototype", definition.name) end
  for i, parameter in ipairs(parsed.parameters) do
    local value = machine:convert(arguments[i], parameter.type)
    frame.variables[parameter.name] = { type = parameter.type, value = value, is_set = "true" }
  end
  perform(frame, parsed.body, "true")
  return load(machine, frame.result)
end

function EXPRESSIONS.number(frame, node) return literals.value(frame.machine, node.text) end

function EXPRESSIONS.name(frame, node)
  if frame.variables[node.text] then return load(frame.machine, frame.variables[node.text]) end
  local constant = frame.unit:find(node.text)
  if not constant or constant.is_function then return beyond.raise("it uses %s", node.text) end
  return call(frame.machine, constant, {}, frame.depth + 1)
end

function EXPRESSIONS.call(frame, node)
  if node.text == "sizeof" or node.text == "_Alignof" then beyond.raise("it uses %s", node.text) end
  local arguments = {}
  for i, argument in ipairs(node) do arguments[i] = evaluate(frame, argument) end
  local definition = frame.unit:find(node.text)
  if not definition then return library(frame.machine, node.text, arguments) end
  return call(frame.machine, definition, arguments, frame.depth + 1)
end

function EXPRESSIONS.cast(frame, node) return frame.machine:convert(evaluate(frame, node[1]), node.type) end

function EXPRESSIONS.unary(frame, node) return frame.machine:unary(node.text, evaluate(frame, node[1])) end

function EXPRESSIONS.binary(frame, node)
  local machine, left = frame.machine, evaluate(frame, node[1])
  if node.text ~= "&&" and node.text ~= "||" then return machine:binary(node.text, left, evaluate(frame, node[2])) end
  local left_holds = machine:is_true(left)
  local goes_on = node.text == "&&" and left_holds or smt.negated(left_holds)
  local right_holds = machine:is_true(evaluate_if(frame, goes_on, node[2]))
  return machine:truth_value((node.text == "&&" and smt.all or smt.any)(left_holds, right_holds))
end

--- The type of an expression that C does not evaluate. It runs on a machine whose script is thrown away.
---@param frame Frame
---@param node Node
---@return CType
local function type_of(frame, node)
  if node.kind == "cast" then return node.type end
  ---@type Frame
  local scratch = {
    machine = frame.machine.new("linear"), unit = frame.unit, depth = frame.depth, variables = {}, result = frame.result,
  }
  for name, variable in pairs(frame.variables) do
    local value = scratch.machine:convert(scratch.machine:int(1), variable.type)
    scratch.variables[name] = { type = variable.type, value = value, is_set = "true" }
  end
  return evaluate(scratch, node).type
end

function EXPRESSIONS.conditional(frame, node)
  local machine = frame.machine
  local condition = machine:is_true(evaluate(frame, node[1]))
  if condition == "true" or condition == "false" then
    local taken = evaluate(frame, node[condition == "true" and 2 or 3])
    return machine:convert(taken, c_types.common(taken.type, type_of(frame, node[condition == "true" and 3 or 2])))
  end
  local yes, no = evaluate_if(frame, condition, node[2]), evaluate_if(frame, smt.negated(condition), node[3])
  local t = c_types.common(yes.type, no.type)
  return machine:choose(condition, machine:convert(yes, t), machine:convert(no, t))
end

function EXPRESSIONS.generic(frame, node)
  local t, chosen = type_of(frame, node[1]), nil
  for i = 2, #node do
    local choice = node.types[i]
    -- Types such as long and long long are one here, but not to _Generic.
    if choice ~= "default" and not choice.is_float then beyond.raise("it has _Generic on integer types") end
    if choice == t or choice == "default" and not chosen then chosen = node[i] end
  end
  return evaluate(frame, assert(chosen))
end

function STATEMENTS.block(frame, node, condition)
  local outer = frame.variables
  frame.variables = {}
  for name, variable in pairs(outer) do frame.variables[name] = variable end
  for _, statement in ipairs(node) do perform(frame, statement, condition) end
  frame.variables = outer
end

function STATEMENTS.declarations(frame, node, condition)
  for _, declared in ipairs(node) do
    ---@type Variable
    local variable = { type = node.type, is_set = "false" }
    frame.variables[declared.text] = variable
    if declared[1] then
      store(frame, variable, condition, declared[1])
      -- No code can read it without having passed its declaration.
      variable.is_set = "true"
    end
  end
end

function STATEMENTS.assignment(frame, node, condition)
  store(frame, frame.variables[node.text] or beyond.raise("it assigns to %s", node.text), condition, node[1])
end

STATEMENTS["return"] = function(frame, node, condition) store(frame, frame.result, condition, node[1]) end

STATEMENTS["if"] = function(frame, node, condition)
  local machine = frame.machine
  local holds = machine.script:named("Bool", machine:is_true(evaluate_if(frame, condition, node[1])))
  perform(frame, node[2], smt.all(condition, holds))
  perform(frame, node[3], smt.all(condition, smt.negated(holds)))
end

---@param machine Machine
---@param unit Unit
---@param name string
---@param arguments Value[]
---@return Value
return function(machine, unit, name, arguments) return call(machine, assert(unit:find(name), name), arguments, 0) end
