-- The variants of templates/kernels/reverse.c.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

---@class ReverseVariants
---@field widths WidthNames[]

---@return ReverseVariants
return function()
  return { widths = text.map(types.widths, c.width_names) }
end
