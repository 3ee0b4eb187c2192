-- Reads the numbers and the domains of a row, keeping 64-bit integers exact.

local Integer = require("support.integer")
local domains = require("tables.domains")
local fields = require("read.fields")
local mistake = require("support.mistake")
local text = require("support.text")

---@class Number
---@field real number the nearest double
---@field whole? Integer its exact value, if that is an integer of 64 bits
---@field text string

---@class Domain: NamedDomain
---@field least Integer the least 64-bit integer that belongs; above `most` if none does
---@field most Integer
---@field has_large_end boolean doubles cannot tell the integers near an end apart

local numbers = {}

local LEAST, MOST = -Integer.power_of_two(63), Integer.power_of_two(64) - Integer.ONE
-- From here on, doubles skip integers.
local LARGE = 2 ^ 53

--- Whether a large Lua number may be an integer literal that Lua has rounded. LuaJIT reads every
--- literal as a double, and Lua 5.4 those that its signed integers do not hold.
---@param value number
---@return boolean
local function may_be_rounded(value)
  local size = math.abs(value * 1.0)
  if package.loaded.jit then return size >= LARGE and size < 2 ^ 64 end
  return size >= 2 ^ 63 and size < 2 ^ 64 and not tostring(value):find("^%-?%d+$")
end

--- A Lua number, or an integer in quotes.
---@param place string
---@param label string
---@param value any
---@return Number
function numbers.number(place, label, value)
  if type(value) == "string" and value:find("^%-?%d+$") then
    local whole = Integer.new(value)
    if whole < LEAST or MOST < whole then mistake.raise(place, "%s is %s, which does not fit 64 bits", label, value) end
    return { real = whole:to_float(), whole = whole, text = tostring(whole) }
  end
  fields.required(place, label, value, "number")
  local whole = math.abs(value * 1.0) < 2 ^ 64 and value % 1 == 0 and Integer.new(value) or nil
  if whole and whole < LEAST then whole = nil end
  return { real = value * 1.0, whole = whole, text = whole and tostring(whole) or (text.c_number(value):gsub("INFINITY", "∞")) }
end

---@param value any
---@return boolean
function numbers.is_number(value) return type(value) == "number" or type(value) == "string" and value:find("^%-?%d+$") ~= nil end

--- The greatest double that is at most a number.
---@param number Number
---@param sign 1|-1 with -1, the least double that is at least it
---@return number
local function rounded_down(number, sign)
  local size = math.abs(number.real)
  if not number.whole or size < LARGE then return number.real end
  local step = 1
  while number.whole:abs() >= Integer.new(step * LARGE) do step = step * 2 end
  local signed = sign == 1 and number.whole or -number.whole
  return sign * (signed:divide(Integer.new(step)) * Integer.new(step)):to_float()
end

--- The greatest integer that is at most a number, kept within one of the 64-bit integers' range.
---@param number Number
---@param sign 1|-1 with -1, the least integer that is at least it
---@return Integer
local function whole_below(number, sign)
  if number.whole then return number.whole end
  if math.abs(number.real) >= 2 ^ 63 then return number.real > 0 and MOST + Integer.ONE or LEAST - Integer.ONE end
  return Integer.new(sign * math.floor(sign * number.real))
end

---@param low Number
---@param high Number
---@return Domain
function numbers.interval(low, high)
  local is_large = function(bound) return bound.whole ~= nil and math.abs(bound.real) >= LARGE end
  return {
    low = rounded_down(low, -1), high = rounded_down(high, 1),
    least = Integer.max(whole_below(low, -1), LEAST), most = Integer.min(whole_below(high, 1), MOST),
    has_large_end = is_large(low) or is_large(high),
    text = low.text == high.text and low.text or ("from %s to %s"):format(low.text, high.text),
  }
end

---@param name string
---@return Domain
function numbers.named_domain(name)
  local named = domains[name]
  local domain = numbers.interval(numbers.number(name, "low", named.low), numbers.number(name, "high", named.high))
  domain.nan, domain.whole, domain.text = named.nan, named.whole, named.text
  return domain
end

--- A domain's name, one number, or an interval { low, high }.
---@param place string
---@param value any
---@return Domain
function numbers.domain(place, value)
  if numbers.is_number(value) then value = { value, value } end
  if type(value) ~= "table" then return numbers.named_domain(fields.choice(place, "domain", value, text.sorted_keys(domains))) end
  local low = numbers.number(place, "the low end of an interval", value[1])
  local high = numbers.number(place, "the high end of an interval", value[2])
  local is_reversed = low.real > high.real or low.whole and high.whole and high.whole < low.whole
  if #fields.list(place, "an interval", value) > 2 or is_reversed then
    mistake.raise(place, "an interval is { low, high }, with low at most high")
  end
  for _, bound in ipairs(value) do
    if type(bound) == "number" and may_be_rounded(bound) then
      mistake.raise(place, 'this Lua may have rounded %.0f; write the integer in quotes, as "%.0f"', bound, bound)
    end
  end
  return numbers.interval(low, high)
end

return numbers
