-- The variants of templates/kernels/fill.c.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

---@class FillVariants
---@field widths WidthNames[]
---@field offsets WidthNames[] all but bytes, since indices of one byte are too few to have long runs

---@return FillVariants
return function()
  return { widths = text.map(types.widths, c.width_names), offsets = text.map({ 16, 32, 64 }, c.width_names) }
end
