-- The variants of templates/kernels/ordering/sort.c.

local text = require("support.text")
local types = require("read.types")

---@class FewSort
---@field bits integer the width of an element
---@field element string the C type in which an element is moved
---@field key string the C type of its key
---@field vector string the C type of a vector of keys

---@class KeySort
---@field bits integer the width of a key
---@field key string the C type of a key
---@field unsigned string the C type of a distance between keys
---@field vector string the C type of a vector of keys
---@field exchanges_lanes boolean vec_exchange can swap neighbouring keys

---@class SortedElement
---@field name string the name of its type
---@field bits integer
---@field element string its C type
---@field key string the C type of its key
---@field least_key string
---@field greatest_key string
---@field is_float boolean
---@field inverts_top_bit boolean it is unsigned and as wide as its key, which is signed
---@field negative_nans? string for a float, how many bit patterns are NaN with the sign set

---@class SortVariants
---@field few_sorts FewSort[]
---@field sorts KeySort[]
---@field elements SortedElement[]

local KEY_WIDTHS = { 16, 32, 64 }
local NEGATIVE_NANS = { f32 = "0x7fffff", f64 = "0xfffffffffffff" }

---@param bits integer the width of an element
---@return Type
local function key_type(bits)
  return types.named["i" .. math.max(bits, KEY_WIDTHS[1])]
end

---@param bits integer
---@return FewSort
local function few_sort(bits)
  local key = key_type(bits)
  return { bits = bits, element = ("uint%d_t"):format(bits), key = key.c, vector = "vec_" .. key.name }
end

---@param bits integer
---@return KeySort
local function key_sort(bits)
  local key = key_type(bits)
  return { bits = bits, key = key.c, unsigned = key.unsigned, vector = "vec_" .. key.name, exchanges_lanes = bits >= 32 }
end

---@param t Type
---@return SortedElement
local function element(t)
  local key = key_type(t.bits)
  return {
    name = t.name, bits = t.bits, element = t.c, key = key.c, least_key = key.least, greatest_key = key.most,
    is_float = t.kind == "float", inverts_top_bit = t.kind == "unsigned" and t.bits == key.bits,
    negative_nans = NEGATIVE_NANS[t.name],
  }
end

---@return SortVariants
return function()
  return {
    few_sorts = text.map(types.widths, few_sort),
    sorts = text.map(KEY_WIDTHS, key_sort),
    elements = text.map(types.numbers, element),
  }
end
