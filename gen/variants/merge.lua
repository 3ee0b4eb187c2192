-- The variants of templates/kernels/ordering/merge.c.

local text = require("support.text")
local types = require("read.types")

---@class Merge
---@field name string the name of the element type
---@field element string the C type of an element
---@field vector string the C type of a vector of elements
---@field mask string the C type of a comparison of two such vectors
---@field mask_lane string the C type of one lane of the mask
---@field is_float boolean

---@class MergeVariants
---@field merges Merge[]

---@param t Type
---@return Merge? merge nil for a type narrower than the lanes that vec_exchange moves
local function merge(t)
  if t.bits < 32 then return nil end
  return {
    name = t.name, element = t.c, vector = "vec_" .. t.name, mask = "vec_i" .. t.bits, mask_lane = t.signed,
    is_float = t.kind == "float",
  }
end

---@return MergeVariants
return function()
  return { merges = text.map(types.numbers, merge) }
end
