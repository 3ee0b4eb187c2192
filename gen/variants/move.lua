-- The variants of templates/kernels/move.c.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

---@class MoveWidth: WidthNames
---@field fill_vectors integer the vectors that a step of a short fill writes, 1 or 2
---@field parts integer the lanes that an element takes in a shuffle of eight
---@field copy_step integer the elements that interleave copies at a step
---@field byte_pattern? string the numbers of the bytes of element `lane`, if a shuffle of bytes repeats this width

---@class MoveVariants
---@field widths MoveWidth[]

local BYTE_PATTERNS = { [8] = "lane", [16] = "lane * 0x0202 + 0x0100" }

---@param bits integer
---@return MoveWidth
local function width_of(bits)
  local width = c.width_names(bits) --[[@as MoveWidth]]
  width.fill_vectors = bits == 64 and 2 or 1
  width.parts = bits == 64 and 2 or 1
  width.copy_step = math.max(8, math.floor(256 / bits))
  width.byte_pattern = BYTE_PATTERNS[bits]
  return width
end

---@return MoveVariants
return function()
  return { widths = text.map(types.widths, width_of) }
end
