-- The variants of templates/kernels/equality.c.

local text = require("support.text")
local types = require("read.types")

---@class EqualityTest
---@field suffix string of its kernels: the width of an integer type, or the name of a float type
---@field element string the C type of an element
---@field vector string the C type of a vector of elements
---@field mask string the C signed integer as wide as an element
---@field window string how many elements kernel_window_edges compares at once, as a C constant
---@field is_float boolean

---@class EqualityVariants
---@field comparisons EqualityTest[] floats come last, so that they replace the kernels of their width

---@param t Type
---@return EqualityTest
local function comparison(t)
  local is_float = t.kind == "float"
  return {
    suffix = is_float and t.name or tostring(t.bits), element = t.c, vector = "vec_" .. t.name, mask = t.signed,
    window = t.bits == 64 and "ORD__RUN_WINDOW / 2" or "ORD__RUN_WINDOW", is_float = is_float,
  }
end

---@return EqualityVariants
return function()
  return { comparisons = text.map(types.of_kind("unsigned", "float"), comparison) }
end
