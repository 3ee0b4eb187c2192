-- The variants of templates/kernels/tally.c.

local text = require("support.text")
local types = require("read.types")

---@class TallyVariants
---@field tally_widths integer[] of the counts that kernel_tally takes
---@field length_types string[] the C types of the counts that kernel_place_lengths takes
---@field with_short_runs Type[] not those of 8 bits, whose runs are long wherever their counts need 32 bits

---@return TallyVariants
return function()
  return {
    tally_widths = { 8, 16, 64 },
    length_types = { "int16_t", "int32_t", "int64_t" },
    with_short_runs = text.map(types.numbers, function(t) return t.bits > 8 and t or nil end),
  }
end
