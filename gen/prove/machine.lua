-- C's operators on values that stand for any number, with their conversions and their undefined cases.

local Floats = require("prove.floats")
local Integer = require("support.integer")
local Integers = require("prove.integers")
local Products = require("prove.products")
local Script = require("prove.script")
local Vectors = require("prove.vectors")
local beyond = require("prove.beyond")
local c_types = require("prove.c_types")
local smt = require("prove.smt")

---@alias Value Whole|Real
---@alias Form "linear"|"nonlinear"|"vectors" how numbers are put to z3; see products.lua and vectors.lua

---@class Machine
---@field script Script
---@field products Products
---@field integers Integers|Vectors
---@field reals? Floats
---@field is_reached string the condition under which the code at hand runs
---@field is_undefined string the condition under which any code so far has done what C leaves undefined
local Machine = {}
Machine.__index = Machine

---@param form Form
---@return Machine
function Machine.new(form)
  local script = Script.new()
  local products = Products.new(script, form == "nonlinear")
  return setmetatable({
    script = script, products = products, is_reached = "true", is_undefined = "false",
    integers = form == "vectors" and Vectors.new(script) or Integers.new(script, products),
  }, Machine)
end

---@param t CType
---@return Floats
function Machine:floats(t)
  if t == c_types.long_double then beyond.raise("it computes in long double") end
  if getmetatable(self.integers) ~= Integers then beyond.raise("it computes in floats") end
  self.reals = self.reals or Floats.new(self.script, self.products, self.integers --[[@as Integers]])
  return self.reals
end

---@param condition string
function Machine:undefined_if(condition)
  self.is_undefined = self.script:named("Bool", smt.any(self.is_undefined, smt.all(self.is_reached, condition)))
end

--- Runs code that C reaches only under a condition.
---@generic T
---@param condition string
---@param run fun(): T
---@return T
function Machine:only_if(condition, run)
  local before = self.is_reached
  self.is_reached = self.script:named("Bool", smt.all(before, condition))
  local result = run()
  self.is_reached = before
  return result
end

---@param value integer
---@return Whole
function Machine:int(value) return self.integers:constant(c_types.int, Integer.new(value)) end

---@param condition string
---@param yes Value
---@param no Value of the same type
---@return Value
function Machine:choose(condition, yes, no)
  if condition == "true" or condition == "false" then return condition == "true" and yes or no end
  condition = self.script:named("Bool", condition)
  if yes.type.is_float then return self:floats(yes.type):choose(condition, yes --[[@as Real]], no --[[@as Real]]) end
  return self.integers:choose(condition, yes --[[@as Whole]], no --[[@as Whole]])
end

--- The int that is 1 where a condition holds, and 0 elsewhere.
---@param condition string
---@return Value
function Machine:truth_value(condition) return self:choose(condition, self:int(1), self:int(0)) end

---@param a Value
---@return string
function Machine:is_true(a)
  if a.type.is_float then return smt.any(a.is_nan, smt.negated(smt.equal(a.term, "0.0"))) end
  return smt.negated(self.integers:equal(a --[[@as Whole]], self:int(0)))
end

---@param a Value
---@param t CType
---@return Value
function Machine:convert(a, t)
  if a.type == t then return a end
  if t == c_types.bool then a = self:truth_value(self:is_true(a)) end
  if not a.type.is_float then
    ---@cast a Whole
    return t.is_float and self:floats(t):from_integer(a, t) or self.integers:convert(a, t)
  end
  ---@cast a Real
  if t.is_float then return self:floats(t):convert(a, t) end
  local whole, is_undefined = self:floats(a.type):to_integer(a, t)
  self:undefined_if(is_undefined)
  return whole
end

--- Compares two values of any types exactly, leaving NaN to the caller.
---@param relation "at_most"|"equal"
---@param a Value
---@param b Value
---@return string
function Machine:relate(relation, a, b)
  if not a.type.is_float and not b.type.is_float then return self.integers[relation](self.integers, a, b) end
  self:floats(c_types.double)
  return smt[relation](a.type.is_float and a.term or smt.apply("to_real", a.term),
    b.type.is_float and b.term or smt.apply("to_real", b.term))
end

---@private
---@param operator string
---@param a Value
---@param b Value
---@return string
function Machine:compare(operator, a, b)
  if operator == "!=" then return smt.negated(self:compare("==", a, b)) end
  if operator == ">" or operator == ">=" then return self:compare(operator == ">" and "<" or "<=", b, a) end
  local holds = operator == "<" and smt.negated(self:relate("at_most", b, a))
    or self:relate(operator == "==" and "equal" or "at_most", a, b)
  return smt.all(smt.negated(a.is_nan or "false"), smt.negated(b.is_nan or "false"), holds)
end

local COMPARISONS = { ["=="] = true, ["!="] = true, ["<"] = true, [">"] = true, ["<="] = true, [">="] = true }

--- Any binary operator but && and ||, which may skip their right operand.
---@param operator string
---@param a Value
---@param b Value
---@return Value
function Machine:binary(operator, a, b)
  local integers = self.integers
  if operator == "<<" or operator == ">>" then
    local shifted, count = self:convert(a, c_types.promoted(a.type)) --[[@as Whole]], b --[[@as Whole]]
    self:undefined_if(smt.negated(integers:within(count, Integer.ZERO, Integer.new(shifted.type.bits - 1))))
    return integers:shift(operator, shifted, count)
  end
  local t = c_types.common(a.type, b.type)
  a, b = self:convert(a, t), self:convert(b, t)
  if COMPARISONS[operator] then return self:truth_value(self:compare(operator, a, b)) end
  if t.is_float then return self:floats(t):arithmetic(operator, a --[[@as Real]], b --[[@as Real]]) end
  ---@cast a Whole
  ---@cast b Whole
  if operator == "/" or operator == "%" then
    -- Signed integers wrap in this build, but the CPU still traps on the one quotient that overflows.
    local overflows = t.is_signed and smt.all(integers:equal(a, integers:constant(t, t.least)), integers:equal(b, self:int(-1)))
    self:undefined_if(smt.any(integers:equal(b, self:int(0)), overflows or "false"))
  end
  return integers:arithmetic(operator, a, b)
end

---@param operator string
---@param a Value
---@return Value
function Machine:unary(operator, a)
  if operator == "!" then return self:truth_value(smt.negated(self:is_true(a))) end
  if operator == "+" then return self:convert(a, c_types.promoted(a.type)) end
  if a.type.is_float then return self:floats(a.type):negated(a --[[@as Real]]) end
  return self:binary("-", self:int(operator == "~" and -1 or 0), a)
end

return Machine
