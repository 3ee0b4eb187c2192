-- The variants of templates/kernels/search.c.

local text = require("support.text")
local types = require("read.types")

---@class Bisection
---@field name string the name of the haystack's type
---@field code string its ord_type
---@field element string the C type of an element
---@field key string the C type of a key
---@field needle string the C type that elements are compared with: a key, or a float among floats
---@field is_float boolean
---@field has_addresses boolean a pointer can point to any element, which is not so of bits
---@field least_key string
---@field key_of_infinity? string for a float

---@class SearchVariants
---@field bisections Bisection[] for every type
---@field float_bisections Bisection[]
---@field bits_and_integers Type[]
---@field interpolated Type[] those with enough values for a long haystack to rise evenly

local KEY_OF_INFINITY = { f32 = "0x7f800000", f64 = "0x7ff0000000000000" }

---@param t Type
---@return Bisection
local function bisection(t)
  local is_float = t.kind == "float"
  return {
    name = t.name, code = t.code, element = t.c, key = t.key, needle = is_float and t.c or t.key,
    is_float = is_float, has_addresses = t.kind ~= "bit",
    least_key = t.bits == 64 and "INT64_MIN" or "INT32_MIN", key_of_infinity = KEY_OF_INFINITY[t.name],
  }
end

---@return SearchVariants
return function()
  return {
    bisections = text.map(types.all, bisection),
    float_bisections = text.map(types.floats, bisection),
    bits_and_integers = types.of_kind("bit", "signed", "unsigned"),
    interpolated = text.map(types.numbers, function(t) return t.bits >= 32 and t or nil end),
  }
end
