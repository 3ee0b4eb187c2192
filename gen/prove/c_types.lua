-- C's arithmetic types on the 64-bit platforms that the library supports, and the conversions between them.

local Integer = require("support.integer")

---@class CType
---@field bits integer
---@field is_float boolean
---@field is_signed boolean
---@field least Integer of an integer type
---@field most Integer of an integer type

local c_types = {}

---@param bits integer
---@param is_signed boolean
---@return CType
local function new_integer(bits, is_signed)
  local count = Integer.power_of_two(is_signed and bits - 1 or bits)
  return {
    bits = bits, is_float = false, is_signed = is_signed,
    least = is_signed and -count or Integer.ZERO, most = count - Integer.ONE,
  }
end

---@param bits integer
---@return CType
local function new_float(bits)
  return { bits = bits, is_float = true, is_signed = true, least = Integer.ZERO, most = Integer.ZERO }
end

---@type table<integer, CType>, table<integer, CType>
c_types.signed, c_types.unsigned = {}, {}
for _, bits in ipairs({ 8, 16, 32, 64, 128 }) do
  c_types.signed[bits], c_types.unsigned[bits] = new_integer(bits, true), new_integer(bits, false)
end
c_types.bool, c_types.int, c_types.wide = new_integer(1, false), c_types.signed[32], c_types.signed[128]
c_types.float, c_types.double = new_float(32), new_float(64)
-- Its format differs between CPUs, so it can be named but not computed in.
c_types.long_double = new_float(128)

---@type table<string, boolean>
c_types.WORDS = {
  _Bool = true, char = true, short = true, int = true, long = true, __int128 = true, signed = true, unsigned = true,
  float = true, double = true,
}

--- The type that keywords such as `unsigned long` name. The build makes plain `char` signed.
---@param has table<string, boolean>
---@return CType
function c_types.from_words(has)
  if has._Bool then return c_types.bool end
  if has.float then return c_types.float end
  if has.double then return has.long and c_types.long_double or c_types.double end
  local bits = has.char and 8 or has.short and 16 or has.long and 64 or has.__int128 and 128 or 32
  return has.unsigned and c_types.unsigned[bits] or c_types.signed[bits]
end

--- C computes in no integer type narrower than int.
---@param t CType
---@return CType
function c_types.promoted(t) return not t.is_float and t.bits < 32 and c_types.int or t end

--- The type in which the two operands of an arithmetic operator meet.
---@param a CType
---@param b CType
---@return CType
function c_types.common(a, b)
  if a.is_float ~= b.is_float then return a.is_float and a or b end
  a, b = c_types.promoted(a), c_types.promoted(b)
  if a.bits ~= b.bits then return a.bits > b.bits and a or b end
  return a.is_signed and b or a
end

return c_types
