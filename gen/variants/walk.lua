-- The variants of templates/kernels/walk.c.

local text = require("support.text")
local types = require("read.types")

---@class WalkWidth
---@field bits integer
---@field key string the C type of a key
---@field vector string the C type of a vector of keys
---@field is_as_wide_as_bins boolean the lanes that count bins are int32_t, so they are stored as they are
---@field may_be_narrowed boolean the keys may stand for elements of twice their width

---@class WalkVariants
---@field key_widths WalkWidth[]
---@field skip_widths integer[] of the counts that are added to bins, which have 32 bits themselves

---@param bits integer
---@return WalkWidth
local function key_width(bits)
  return {
    bits = bits, key = ("int%d_t"):format(bits), vector = "vec_i" .. bits,
    is_as_wide_as_bins = bits == 32, may_be_narrowed = bits == 32,
  }
end

---@return WalkVariants
return function()
  return { key_widths = text.map(types.key_widths, key_width), skip_widths = { 8, 16, 32 } }
end
