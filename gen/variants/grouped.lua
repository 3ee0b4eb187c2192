-- The variants of templates/kernels/grouped.c.

local text = require("support.text")
local types = require("read.types")

---@class GroupedSum
---@field name string that of the type
---@field type string the C type of an element
---@field total string the C type of a total
---@field add string the function that adds an element to a total

---@class GroupedVariants
---@field sums GroupedSum[]

---@param t Type
---@return GroupedSum
local function sum_of(t)
  local add = t.kind == "float" and "add_real" or t.bits < 64 and "add_narrow" or "add_" .. t.name
  return { name = t.name, type = t.c, total = t.kind == "float" and "double" or "int64_t", add = add }
end

---@return GroupedVariants
return function() return { sums = text.map(types.numbers, sum_of) } end
