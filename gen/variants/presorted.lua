-- The variants of templates/kernels/ordering/presorted.c.

local text = require("support.text")
local types = require("read.types")

--- Narrower elements sort so fast that looking for their order would not pay.
---@return {wide_types: Type[]}
return function() return { wide_types = text.map(types.numbers, function(t) return t.bits >= 32 and t or nil end) } end
