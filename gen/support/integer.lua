-- Exact integers of any size. Lua 5.4's own stop at 64 bits with a sign, and LuaJIT has only doubles.

-- Products of two digits stay exact in a double.
local BASE, BASE_DIGITS = 10000000, 7

---@class Integer
---@field negative boolean
---@field [integer] integer the digits of its magnitude, from the lowest, without leading zeros
---@operator add(Integer): Integer
---@operator sub(Integer): Integer
---@operator mul(Integer): Integer
---@operator unm: Integer
local Integer = {}
Integer.__index = Integer

--- Carries between digits that may be too large or negative, as long as their sum is not negative.
---@param digits integer[]
---@param negative boolean
---@return Integer
local function from_digits(digits, negative)
  local result, carry, i = setmetatable({ negative = false }, Integer), 0, 1
  while digits[i] or carry > 0 do
    local sum = (digits[i] or 0) + carry
    result[i], carry, i = sum % BASE, math.floor(sum / BASE), i + 1
  end
  while result[#result] == 0 do result[#result] = nil end
  result.negative = negative and #result > 0
  return result
end

---@param a Integer
---@param b Integer
---@return boolean
local function is_smaller(a, b)
  if #a ~= #b then return #a < #b end
  for i = #a, 1, -1 do
    if a[i] ~= b[i] then return a[i] < b[i] end
  end
  return false
end

function Integer.__unm(a) return from_digits(a, not a.negative) end

function Integer.__add(a, b)
  if is_smaller(a, b) then a, b = b, a end
  local digits, sign = {}, a.negative == b.negative and 1 or -1
  for i = 1, #a do digits[i] = a[i] + sign * (b[i] or 0) end
  return from_digits(digits, a.negative)
end

function Integer.__sub(a, b) return a + -b end

function Integer.__mul(a, b)
  local product = from_digits({}, false)
  for i = 1, #a do
    local digits = {}
    for k = 1, i - 1 + #b do digits[k] = a[i] * (b[k - i + 1] or 0) end
    product = product + from_digits(digits, a.negative ~= b.negative)
  end
  return product
end

function Integer.__lt(a, b)
  if a.negative ~= b.negative then return a.negative end
  if a.negative then return is_smaller(b, a) end
  return is_smaller(a, b)
end

function Integer.__le(a, b) return not Integer.__lt(b, a) end

function Integer.__eq(a, b) return a.negative == b.negative and not is_smaller(a, b) and not is_smaller(b, a) end

function Integer.__tostring(a)
  local parts = { a.negative and "-" or "", ("%d"):format(a[#a] or 0) }
  for i = #a - 1, 1, -1 do parts[#parts + 1] = ("%07d"):format(a[i]) end
  return table.concat(parts)
end

--- Reads decimal digits with an optional minus sign, or a whole Lua number.
---@param value string|number
---@return Integer
function Integer.new(value)
  local written = tostring(value)
  if type(value) == "number" and not written:find("^%-?%d+$") then written = ("%.0f"):format(value) end
  local sign, decimal = written:match("^(%-?)(%d+)$")
  local digits = {}
  for last = #decimal, 1, -BASE_DIGITS do
    digits[#digits + 1] = tonumber(decimal:sub(math.max(last - BASE_DIGITS + 1, 1), last))
  end
  return from_digits(digits, sign == "-")
end

Integer.ZERO, Integer.ONE = Integer.new(0), Integer.new(1)

---@param written string digits without a sign or a prefix
---@param base integer
---@return Integer
function Integer.in_base(written, base)
  local value = Integer.ZERO
  for digit in written:gmatch(".") do value = value * Integer.new(base) + Integer.new(assert(tonumber(digit, base))) end
  return value
end

local powers_of_two = { [0] = Integer.ONE }

---@param exponent integer
---@return Integer
function Integer.power_of_two(exponent)
  for k = #powers_of_two + 1, exponent do powers_of_two[k] = powers_of_two[k - 1] + powers_of_two[k - 1] end
  return powers_of_two[exponent]
end

---@param a Integer
---@param b Integer
---@return Integer
function Integer.min(a, b) return b < a and b or a end

---@param a Integer
---@param b Integer
---@return Integer
function Integer.max(a, b) return a < b and b or a end

---@return Integer
function Integer:abs() return self.negative and -self or self end

--- Divides by a positive integer, rounding down.
---@param divisor Integer
---@return Integer quotient
---@return Integer remainder
function Integer:divide(divisor)
  if self.negative then
    local quotient, remainder = (-self - Integer.ONE):divide(divisor)
    return -quotient - Integer.ONE, divisor - Integer.ONE - remainder
  end
  if self < divisor then return Integer.ZERO, self end
  local half, remainder = self:divide(divisor + divisor)
  if remainder < divisor then return half + half, remainder end
  return half + half + Integer.ONE, remainder - divisor
end

--- The nearest double.
---@return number
function Integer:to_float() return assert(tonumber(tostring(self) .. ".0")) end

return Integer
