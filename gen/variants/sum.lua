-- The variants of templates/kernels/sum.c.

local types = require("read.types")

---@class Sum
---@field suffix string the type's name
---@field type string the C type of an element
---@field unsigned string the unsigned C type of that width
---@field vector string the vector of elements
---@field wrapping string the unsigned vector of that width
---@field is_signed boolean
---@field is_32_bits boolean
---@field flipped_bit string the top bit if inverting it must change the elements' signedness, or else 0
---@field unbias? string what to add for each element to undo that
---@field most_vectors integer how many can be summed before a lane may overflow
---@field half_bits integer the width of half a lane, in a sum by halves
---@field pair string the C type of such a lane
---@field pairs string the vector of such lanes
---@field upper_shift integer the weight of an upper half: 32 bits if both halves are one element, or else none

---@class SumVariants
---@field sums Sum[] every integer type
---@field sums_by_pairs Sum[] those of 16 bits, which are summed as signed numbers
---@field sums_by_halves Sum[] the others, which are summed as unsigned numbers

---@param t Type
---@return Sum
local function sum_of(t)
  local is_signed, half_bits = t.kind == "signed", math.min(t.bits, 32)
  local flipped_bit, unbias = "0", nil
  if t.name == "u16" then
    flipped_bit, unbias = "INT16_MIN", "32768"
  elseif is_signed and t.bits ~= 16 then
    flipped_bit, unbias = t.least, t.least
  end
  return {
    suffix = t.name,
    type = t.c,
    unsigned = t.unsigned,
    vector = "vec_" .. t.name,
    wrapping = "vec_u" .. t.bits,
    is_signed = is_signed,
    is_32_bits = t.bits == 32,
    flipped_bit = flipped_bit,
    unbias = unbias,
    most_vectors = t.bits == 8 and 256 or 16384,
    half_bits = half_bits,
    pair = ("uint%d_t"):format(2 * half_bits),
    pairs = ("vec_u%d"):format(2 * half_bits),
    upper_shift = t.bits == 64 and 32 or 0,
  }
end

---@return SumVariants
return function()
  ---@type SumVariants
  local variants = { sums = {}, sums_by_pairs = {}, sums_by_halves = {} }
  for _, t in ipairs(types.integers) do
    local sum = sum_of(t)
    table.insert(variants.sums, sum)
    table.insert(t.bits == 16 and variants.sums_by_pairs or variants.sums_by_halves, sum)
  end
  return variants
end
