-- The variants of templates/kernels/gather.c.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

---@class Gather
---@field name string
---@field checking_name string the name of the kernel that checks each index
---@field type string the C type of an element
---@field move string the function that moves one element
---@field index string the C type of an index
---@field unsigned_index string
---@field most_index string the greatest value of an index

---@class SortedGather
---@field name string
---@field type string the C type of an element
---@field move string the function that moves one element
---@field moves_bytes boolean
---@field group integer the indices that one shuffle serves

---@class GatherVariants
---@field widths WidthNames[]
---@field gathers Gather[]
---@field sorted_gathers SortedGather[] none for 64 bits, where a shuffle saves nothing

---@param family string
---@param width WidthNames
---@param index Type
---@return Gather
local function gather_of(family, width, index)
  return {
    name = ("%s_%d"):format(family, width.bits),
    checking_name = ("%s_within_%d"):format(family, width.bits),
    type = width.type,
    move = "move_" .. width.bits,
    index = index.c,
    unsigned_index = index.unsigned,
    most_index = index.most,
  }
end

---@param width WidthNames
---@return SortedGather
local function sorted_gather_of(width)
  return {
    name = "gather_sorted_" .. width.bits,
    type = width.type,
    move = "move_" .. width.bits,
    moves_bytes = width.bits == 8,
    group = width.bits == 8 and 32 or 8,
  }
end

---@return GatherVariants
return function()
  ---@type GatherVariants
  local variants = { widths = text.map(types.widths, c.width_names), gathers = {}, sorted_gathers = {} }
  for _, width in ipairs(variants.widths) do
    table.insert(variants.gathers, gather_of("gather", width, types.named.i32))
    table.insert(variants.gathers, gather_of("gather_far", width, types.named.i64))
    if width.bits < 64 then table.insert(variants.sorted_gathers, sorted_gather_of(width)) end
  end
  return variants
end
