-- C's floats as real numbers. Each operation is the real one followed by rounding (rounding.lua), with
-- NaN, the infinities and the sign of zero as cases of their own. What a float can do, this can too,
-- and more. So a proof holds for the floats, while a counterexample is only a guess.

local Integer = require("support.integer")
local Rounding = require("prove.rounding")
local c_types = require("prove.c_types")
local smt = require("prove.smt")

local INFINITY = Rounding.INFINITY

---@class Real a float value of C
---@field type CType
---@field is_nan string where this holds, the other two terms mean nothing
---@field term string
---@field has_minus string its sign bit, which tells -0 from 0
---@field constant? number

---@class Floats
---@field script Script
---@field products Products
---@field integers Integers
---@field rounding Rounding
local Floats = {}
Floats.__index = Floats

---@param script Script
---@param products Products
---@param integers Integers
---@return Floats
function Floats.new(script, products, integers)
  return setmetatable({ script = script, products = products, integers = integers, rounding = Rounding.new(script) }, Floats)
end

---@param t CType
---@param is_nan string
---@param term string
---@param has_minus string
---@return Real
function Floats:value(t, is_nan, term, has_minus)
  local script = self.script
  return {
    type = t, is_nan = script:named("Bool", is_nan), term = script:named("Real", term),
    has_minus = script:named("Bool", has_minus),
  }
end

--- The term for a double that is not NaN.
---@param value number
---@return string
function Floats.term_of(value)
  if math.abs(value) < math.huge then return smt.real(value) end
  return value > 0 and INFINITY or smt.minus(INFINITY)
end

---@param t CType
---@param value number rounded here if the type is float
---@return Real
function Floats:constant(t, value)
  if t == c_types.float then value = Rounding.to_f32(value) end
  local is_nan = value ~= value
  local result = self:value(t, tostring(is_nan), is_nan and "0.0" or Floats.term_of(value), tostring(value < 0 or 1 / value < 0))
  self.rounding:add_float(Rounding.to_f32(value) == value and c_types.float or t, result.term)
  result.constant = value
  return result
end

---@param t CType
---@return Real
function Floats:unknown(t)
  local script = self.script
  local term = script:unknown("Real")
  self.rounding:assume_float(t, term)
  local has_minus = smt.choose(smt.equal(term, "0.0"), (script:unknown("Bool")), smt.below(term, "0.0"))
  return self:value(t, script:unknown("Bool"), term, has_minus)
end

---@param a Real
---@return string
function Floats.is_infinite(a)
  if a.constant then return tostring(math.abs(a.constant) == math.huge) end
  return smt.any(smt.equal(a.term, INFINITY), smt.equal(a.term, smt.minus(INFINITY)))
end

---@param a Real
---@return string
local function is_zero(a) return a.constant and tostring(a.constant == 0) or smt.equal(a.term, "0.0") end

---@param a Real
---@return Real
function Floats:negated(a)
  if a.constant then return self:constant(a.type, -a.constant) end
  return self:value(a.type, a.is_nan, smt.minus(a.term), smt.negated(a.has_minus))
end

---@param condition string
---@param yes Real
---@param no Real
---@return Real
function Floats:choose(condition, yes, no)
  return self:value(yes.type, smt.choose(condition, yes.is_nan, no.is_nan), smt.choose(condition, yes.term, no.term),
    smt.choose(condition, yes.has_minus, no.has_minus))
end

---@param a Real
---@return string
function Floats:size_of(a)
  return a.constant and Floats.term_of(a.constant == a.constant and math.abs(a.constant) or 0)
    or self.script:named("Real", Rounding.size_of(a.term))
end

---@private
---@param a Real
---@param b Real
---@return Real
function Floats:add(a, b)
  local a_is_infinite, b_is_infinite = Floats.is_infinite(a), Floats.is_infinite(b)
  local cancel = smt.all(a_is_infinite, b_is_infinite, smt.negated(smt.equal(a.term, b.term)))
  local exact = smt.choose(a_is_infinite, a.term, smt.choose(b_is_infinite, b.term, smt.apply("+", a.term, b.term)))
  local sum = self.rounding:round(a.type, exact)
  return self:value(a.type, smt.any(a.is_nan, b.is_nan, cancel), sum,
    smt.any(smt.below(sum, "0.0"), smt.all(a.has_minus, b.has_minus)))
end

--- A product or a quotient, from its exact size and the case in which it has none.
---@private
---@param a Real
---@param b Real
---@param size string
---@param is_invalid string
---@return Real
function Floats:with_sign_of_product(a, b, size, is_invalid)
  local has_minus = self.script:named("Bool", smt.apply("xor", a.has_minus, b.has_minus))
  size = self.script:named("Real", size)
  local rounded = self.rounding:round(a.type, smt.choose(has_minus, smt.minus(size), size))
  return self:value(a.type, smt.any(a.is_nan, b.is_nan, is_invalid), rounded, has_minus)
end

---@private
---@param a Real
---@param b Real
---@return Real
function Floats:multiply(a, b)
  local a_size, b_size = self:size_of(a), self:size_of(b)
  local size = (a.constant or b.constant) and smt.apply("*", a_size, b_size) or self.products:product("Real", a_size, b_size)
  local has_infinity = smt.any(Floats.is_infinite(a), Floats.is_infinite(b))
  return self:with_sign_of_product(a, b, smt.choose(has_infinity, INFINITY, size),
    smt.all(has_infinity, smt.any(is_zero(a), is_zero(b))))
end

---@private
---@param a Real
---@param b Real
---@return Real
function Floats:divide(a, b)
  local divisor = self.script:named("Real", smt.choose(smt.any(is_zero(b), b.is_nan), "1.0", self:size_of(b)))
  local size = b.constant and smt.apply("/", self:size_of(a), divisor) or self.products:divide("Real", self:size_of(a), divisor)
  local a_is_infinite, b_is_infinite = Floats.is_infinite(a), Floats.is_infinite(b)
  size = smt.choose(smt.any(a_is_infinite, is_zero(b)), INFINITY, smt.choose(b_is_infinite, "0.0", size))
  return self:with_sign_of_product(a, b, size, smt.any(smt.all(a_is_infinite, b_is_infinite), smt.all(is_zero(a), is_zero(b))))
end

---@param operator string one of + - * /
---@param a Real
---@param b Real of the same type
---@return Real
function Floats:arithmetic(operator, a, b)
  local left, right = a.constant, b.constant
  if left and right then
    -- A double has over twice the digits of an f32, so rounding by way of one changes no such result.
    local results = { ["+"] = left + right, ["-"] = left - right, ["*"] = left * right, ["/"] = left / right }
    return self:constant(a.type, results[operator])
  end
  if operator == "*" then return self:multiply(a, b) end
  if operator == "/" then return self:divide(a, b) end
  return self:add(a, operator == "-" and self:negated(b) or b)
end

---@param a Real
---@param t CType
---@return Real
function Floats:convert(a, t)
  if a.constant then return self:constant(t, a.constant) end
  return self:value(t, a.is_nan, t.bits < a.type.bits and self.rounding:round(t, a.term) or a.term, a.has_minus)
end

---@param a Whole
---@param t CType
---@return Real
function Floats:from_integer(a, t)
  local exact_up_to = Integer.power_of_two(Rounding.PRECISION[t])
  local is_exact, term = self.integers:within(a, -exact_up_to, exact_up_to), smt.apply("to_real", a.term)
  if a.low == a.high and Integer.new(a.low:to_float()) == a.low then return self:constant(t, a.low:to_float()) end
  if is_exact == "true" then
    self.rounding:add_float(t, term)
  else
    local rounded = self.rounding:round(t, term)
    self.script:assume(smt.implies(is_exact, smt.equal(rounded, term)))
    term = rounded
  end
  return self:value(t, "false", term, smt.below(a.term, "0"))
end

--- The greatest integer that is at most a real term.
---@param real string
---@return string
function Floats:floor_of(real)
  real = self.script:named("Real", real)
  local floor, is_new = self.script:monotone("floor", "Int", real)
  local as_real = smt.apply("to_real", floor)
  if is_new then self.script:assume(smt.all(smt.at_most(as_real, real), smt.below(real, smt.apply("+", as_real, "1.0")))) end
  return floor
end

--- A real term without its fraction.
---@param real string
---@return string
function Floats:truncation_of(real)
  return smt.choose(smt.below(real, "0.0"), smt.minus(self:floor_of(smt.minus(real))), self:floor_of(real))
end

---@param a Real
---@param t CType
---@return Whole value
---@return string is_undefined C gives no meaning to a value that the type cannot hold
function Floats:to_integer(a, t)
  local whole = self.script:named("Int", self:truncation_of(a.term))
  local fits = smt.all(smt.negated(a.is_nan), smt.at_most(smt.integer(t.least), whole), smt.at_most(whole, smt.integer(t.most)))
  return self.integers:value(t, smt.choose(fits, whole, "0"), t.least, t.most), smt.negated(fits)
end

return Floats
