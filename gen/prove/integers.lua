-- C's integers as z3's unbounded ones. Each value carries a range, so that wrapping is spelled out only
-- where it can happen. This form suits sums, products and quotients; vectors.lua suits bitwise work.

local Integer = require("support.integer")
local beyond = require("prove.beyond")
local c_types = require("prove.c_types")
local smt = require("prove.smt")

local ZERO, ONE = Integer.ZERO, Integer.ONE

---@class Whole an integer value of C
---@field type CType
---@field term string
---@field low Integer
---@field high Integer
---@field truth? string the condition of which it is the 0 or 1
---@field unwrapped? {term: string, fits: string} the value that it was wrapped from, and when the two are equal

---@class Integers
---@field script Script
---@field products Products
---@field wide_wraps boolean false to compute as if signed 128-bit integers had no limits
local Integers = {}
Integers.__index = Integers

---@param script Script
---@param products Products
---@return Integers
function Integers.new(script, products)
  return setmetatable({ script = script, products = products, wide_wraps = true }, Integers)
end

---@param t CType
---@param term string
---@param low Integer
---@param high Integer
---@return Whole
function Integers:value(t, term, low, high)
  return { type = t, low = low, high = high, term = low == high and smt.integer(low) or self.script:named("Int", term) }
end

---@param t CType
---@param value Integer
---@return Whole
function Integers:constant(t, value) return self:value(t, "", value, value) end

---@param t CType
---@param low Integer
---@param high Integer
---@param key? string
---@return Whole
function Integers:unknown(t, low, high, key)
  local name = self.script:unknown("Int", key)
  self.script:assume(smt.all(smt.at_most(smt.integer(low), name), smt.at_most(name, smt.integer(high))))
  return self:value(t, name, low, high)
end

--- A term that z3 prints as the value in decimal.
---@param a Whole
---@return string
function Integers.printable(_, a) return a.term end

---@param a Whole
---@param b Whole
---@return string
function Integers.at_most(_, a, b)
  return a.high <= b.low and "true" or b.high < a.low and "false" or smt.at_most(a.term, b.term)
end

---@param a Whole
---@param b Whole
---@return string
function Integers.equal(_, a, b)
  if a.high < b.low or b.high < a.low then return "false" end
  if a.truth and b.term == "0" then return smt.negated(a.truth) end
  -- These let a promoting row be proved exact without z3, by its two sides coming out as the same text.
  if a.unwrapped and a.unwrapped.term == b.term then return a.unwrapped.fits end
  if b.unwrapped and b.unwrapped.term == a.term then return b.unwrapped.fits end
  return smt.equal(a.term, b.term)
end

---@param a Whole
---@param low Integer
---@param high Integer
---@return string
function Integers:within(a, low, high)
  local above, below = self:at_most(self:constant(a.type, low), a), self:at_most(a, self:constant(a.type, high))
  return self.script:named("Bool", smt.all(above, below))
end

--- The value in another type, modulo its size.
---@param a Whole
---@param t CType
---@return Whole
function Integers:convert(a, t)
  if t.least <= a.low and a.high <= t.most or t == c_types.wide and not self.wide_wraps then
    return { type = t, term = a.term, low = a.low, high = a.high, truth = a.truth, unwrapped = a.unwrapped }
  end
  local size = Integer.power_of_two(t.bits)
  local turns = (a.low - t.least):divide(size)
  local shift = turns * size
  if a.high - shift <= t.most then
    return self:value(t, smt.apply("-", a.term, smt.integer(shift)), a.low - shift, a.high - shift)
  end
  local fits, least = self:within(a, t.least, t.most), smt.integer(t.least)
  local wrapped = smt.apply("+", smt.apply("mod", smt.apply("-", a.term, least), tostring(size)), least)
  local result = self:value(t, smt.choose(fits, a.term, wrapped), t.least, t.most)
  result.unwrapped = { term = a.term, fits = fits }
  return result
end

---@param condition string
---@param yes Whole
---@param no Whole of the same type
---@return Whole
function Integers:choose(condition, yes, no)
  local result = self:value(yes.type, smt.choose(condition, yes.term, no.term),
    Integer.min(yes.low, no.low), Integer.max(yes.high, no.high))
  result.truth = yes.term == "1" and no.term == "0" and condition or nil
  return result
end

---@private
---@param a Whole
---@return Whole
function Integers:negated(a) return self:value(a.type, smt.minus(a.term), -a.high, -a.low) end

--- The size of a value, with the condition under which the value is negative.
---@private
---@param a Whole
---@return Whole
---@return string
function Integers:magnitude(a)
  local is_negative = smt.negated(self:at_most(self:constant(a.type, ZERO), a))
  local low = Integer.max(ZERO, Integer.max(a.low, -a.high))
  local term = smt.choose(is_negative, smt.minus(a.term), a.term)
  return self:value(a.type, term, low, Integer.max(a.low:abs(), a.high:abs())), is_negative
end

---@private
---@param size Whole
---@param is_negative string
---@return Whole
function Integers:with_sign(size, is_negative)
  if is_negative == "false" then return size end
  return is_negative == "true" and self:negated(size) or self:choose(is_negative, self:negated(size), size)
end

---@param a string
---@param b string
---@return string
local function differ(a, b) return a == "false" and b or b == "false" and a or smt.negated(smt.equal(a, b)) end

---@private
---@param a Whole
---@param b Whole
---@return Whole
function Integers:multiply(a, b)
  local low, high = a.low * b.low, a.low * b.low
  for _, corner in ipairs({ a.low * b.high, a.high * b.low, a.high * b.high }) do
    low, high = Integer.min(low, corner), Integer.max(high, corner)
  end
  if a.low == a.high or b.low == b.high then return self:value(a.type, smt.apply("*", a.term, b.term), low, high) end
  local a_size, a_is_negative = self:magnitude(a)
  local b_size, b_is_negative = self:magnitude(b)
  local size = self.products:product("Int", a_size.term, b_size.term)
  local product = self:value(a.type, smt.choose(differ(a_is_negative, b_is_negative), smt.minus(size), size), low, high)
  self.script:assume(smt.all(smt.at_most(smt.integer(low), product.term), smt.at_most(product.term, smt.integer(high))))
  return product
end

--- C's quotient and remainder, which round towards 0. A divisor of 0 is the caller's to rule out.
---@private
---@param a Whole
---@param b Whole
---@return Whole quotient
---@return Whole remainder
function Integers:divide(a, b)
  local dividend, a_is_negative = self:magnitude(a)
  local divisor, b_is_negative = self:magnitude(b)
  if divisor.low == ZERO then
    local term = smt.choose(smt.equal(divisor.term, "0"), "1", divisor.term)
    divisor = self:value(b.type, term, ONE, Integer.max(divisor.high, ONE))
  end
  local quotient, remainder = smt.apply("div", dividend.term, divisor.term), smt.apply("mod", dividend.term, divisor.term)
  if divisor.low ~= divisor.high then quotient, remainder = self.products:divide("Int", dividend.term, divisor.term) end
  local quotient_size = self:value(a.type, quotient, (dividend.low:divide(divisor.high)), (dividend.high:divide(divisor.low)))
  local remainder_size = self:value(a.type, remainder, ZERO, Integer.min(dividend.high, divisor.high - ONE))
  return self:with_sign(quotient_size, differ(a_is_negative, b_is_negative)), self:with_sign(remainder_size, a_is_negative)
end

--- A bitwise operation where it has a plain meaning in arithmetic, and otherwise any value of the type.
---@private
---@param operator string
---@param a Whole
---@param b Whole
---@return Whole
function Integers:bitwise(operator, a, b)
  local t = a.type
  if ZERO <= Integer.min(a.low, b.low) and Integer.max(a.high, b.high) <= ONE then
    local a_is_set, b_is_set = smt.equal(a.term, "1"), smt.equal(b.term, "1")
    local connective = ({ ["&"] = "and", ["|"] = "or", ["^"] = "xor" })[operator]
    return self:choose(smt.apply(connective, a_is_set, b_is_set), self:constant(t, ONE), self:constant(t, ZERO))
  end
  if a.low == a.high then a, b = b, a end
  for bits = 0, operator == "&" and b.low == b.high and t.bits or -1 do
    local size = Integer.power_of_two(bits)
    local low_bits = smt.apply("mod", a.term, tostring(size))
    if b.low == size - ONE then return self:value(t, low_bits, ZERO, b.low) end
    if b.low == self:convert(self:constant(t, -size), t).low then
      return self:value(t, smt.apply("-", a.term, low_bits), a.low:divide(size) * size, a.high)
    end
  end
  return self:unknown(t, t.least, t.most, smt.apply(operator, a.term, b.term, tostring(t.most)))
end

--- Applies an operator to two values of one type, and wraps the result into it.
---@param operator string one of + - * / % & | ^
---@param a Whole
---@param b Whole
---@return Whole
function Integers:arithmetic(operator, a, b)
  local exact
  if operator == "+" then
    exact = self:value(a.type, smt.apply("+", a.term, b.term), a.low + b.low, a.high + b.high)
  elseif operator == "-" then
    exact = self:value(a.type, smt.apply("-", a.term, b.term), a.low - b.high, a.high - b.low)
  elseif operator == "*" then
    exact = self:multiply(a, b)
  elseif operator == "/" or operator == "%" then
    exact = select(operator == "/" and 1 or 2, self:divide(a, b))
  else
    exact = self:bitwise(operator, a, b)
  end
  return self:convert(exact, a.type)
end

--- A count outside the width of the type is the caller's to rule out.
---@param operator "<<"|">>"
---@param a Whole
---@param count Whole
---@return Whole
function Integers:shift(operator, a, count)
  if count.low ~= count.high then beyond.raise("it shifts by a count that varies") end
  local factor = Integer.power_of_two(math.floor(math.max(0, math.min(count.low:to_float(), a.type.bits))))
  if operator == "<<" then return self:convert(self:multiply(a, self:constant(a.type, factor)), a.type) end
  return self:value(a.type, smt.apply("div", a.term, tostring(factor)), (a.low:divide(factor)), (a.high:divide(factor)))
end

return Integers
