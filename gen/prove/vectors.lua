-- C's integers as z3's vectors of bits, with the methods of integers.lua. This form is exact for every
-- operator, but z3 seldom finishes on wide products and quotients in it, and it has no floats.

local Integer = require("support.integer")
local smt = require("prove.smt")

---@class Vectors
---@field script Script
local Vectors = {}
Vectors.__index = Vectors

local OPERATIONS = {
  ["+"] = "bvadd", ["-"] = "bvsub", ["*"] = "bvmul", ["&"] = "bvand", ["|"] = "bvor", ["^"] = "bvxor", ["<<"] = "bvshl",
}
local SIGNED = { ["/"] = "bvsdiv", ["%"] = "bvsrem", [">>"] = "bvashr" }
local UNSIGNED = { ["/"] = "bvudiv", ["%"] = "bvurem", [">>"] = "bvlshr" }

---@param script Script
---@return Vectors
function Vectors.new(script) return setmetatable({ script = script }, Vectors) end

---@param t CType
---@return string
local function sort_of(t) return ("(_ BitVec %d)"):format(t.bits) end

---@param value Integer
---@param bits integer
---@return string
local function numeral(value, bits)
  return ("(_ bv%s %d)"):format(tostring(select(2, value:divide(Integer.power_of_two(bits)))), bits)
end

---@param a Whole
---@param bits integer
---@return string
local function resized(a, bits)
  if bits == a.type.bits then return a.term end
  if bits < a.type.bits then return smt.apply(("(_ extract %d 0)"):format(bits - 1), a.term) end
  return smt.apply(("(_ %s_extend %d)"):format(a.type.is_signed and "sign" or "zero", bits - a.type.bits), a.term)
end

--- Two values at a width at which both are signed numbers.
---@param a Whole
---@param b Whole
---@return string
---@return string
local function comparable(a, b)
  local bits = math.max(a.type.bits + (a.type.is_signed and 0 or 1), b.type.bits + (b.type.is_signed and 0 or 1))
  return resized(a, bits), resized(b, bits)
end

---@param t CType
---@param term string
---@return Whole
function Vectors:value(t, term) return { type = t, term = self.script:named(sort_of(t), term), low = t.least, high = t.most } end

---@param t CType
---@param value Integer
---@return Whole
function Vectors:constant(t, value) return self:value(t, numeral(value, t.bits)) end

---@param t CType
---@param low Integer
---@param high Integer
---@return Whole
function Vectors:unknown(t, low, high)
  local value = self:value(t, (self.script:unknown(sort_of(t))))
  self.script:assume(self:within(value, low, high))
  return value
end

---@param a Whole
---@return string
function Vectors:printable(a)
  local is_negative = smt.negated(self:at_most(self:constant(a.type, Integer.ZERO), a))
  return smt.choose(is_negative, smt.minus(smt.apply("bv2int", smt.apply("bvneg", a.term))), smt.apply("bv2int", a.term))
end

---@param a Whole
---@param b Whole
---@return string
function Vectors.at_most(_, a, b) return smt.apply("bvsle", comparable(a, b)) end

---@param a Whole
---@param b Whole
---@return string
function Vectors.equal(_, a, b) return smt.equal(comparable(a, b)) end

---@param a Whole
---@param low Integer
---@param high Integer
---@return string
function Vectors:within(a, low, high)
  local t = a.type
  if high < t.least or t.most < low then return "false" end
  return smt.all(low <= t.least and "true" or self:at_most(self:constant(t, low), a),
    t.most <= high and "true" or self:at_most(a, self:constant(t, high)))
end

---@param a Whole
---@param t CType
---@return Whole
function Vectors:convert(a, t) return self:value(t, resized(a, t.bits)) end

---@param condition string
---@param yes Whole
---@param no Whole
---@return Whole
function Vectors:choose(condition, yes, no) return self:value(yes.type, smt.choose(condition, yes.term, no.term)) end

---@param operator string
---@param a Whole
---@param b Whole
---@return Whole
function Vectors:arithmetic(operator, a, b)
  local operation = OPERATIONS[operator] or (a.type.is_signed and SIGNED or UNSIGNED)[operator]
  return self:value(a.type, smt.apply(operation, a.term, b.term))
end

---@param operator "<<"|">>"
---@param a Whole
---@param count Whole
---@return Whole
function Vectors:shift(operator, a, count) return self:arithmetic(operator, a, self:convert(count, a.type)) end

return Vectors
