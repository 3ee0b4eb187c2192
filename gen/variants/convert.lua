-- The variants of templates/kernels/convert.c.

local text = require("support.text")
local types = require("read.types")

---@class Conversion
---@field name string the name of its kernel
---@field source string the C type that it reads
---@field target string the C type that it writes
---@field bits integer the width of the target
---@field is_signed boolean whether the source is a signed integer

---@class WholeTest
---@field name string the name of its kernel
---@field element string the C type of a float
---@field mask string the C unsigned integer of that width
---@field floor string the C function that rounds such a float down

---@class RoundingKernel
---@field name string the name of its kernel
---@field element string the C type of a float
---@field rint string the C function that rounds such a float to the nearest whole number

---@class ConvertVariants
---@field widenings Conversion[] from each integer type to each greater width
---@field narrowings Conversion[] from each width of integer to each lesser one
---@field from_floats Conversion[] to each width of integer
---@field to_floats Conversion[] from each other type but bits
---@field roundings RoundingKernel[]
---@field whole_tests WholeTest[]

--- The conversions from some types to others, for each pair that `applies` accepts.
---@param sources Type[]
---@param targets Type[]
---@param applies fun(source: Type, target: Type): boolean
---@param by_width? boolean one kernel serves all the sources of a width
---@return Conversion[]
local function conversions(sources, targets, applies, by_width)
  local list = {}
  for _, target in ipairs(targets) do
    local kernel = (target.kind == "float" and "to_float" or "to_int") .. target.bits
    for _, source in ipairs(sources) do
      if applies(source, target) then
        list[#list + 1] = {
          name = kernel .. "_" .. (by_width and source.bits or source.name), source = source.c, target = target.c,
          bits = target.bits, is_signed = source.kind == "signed",
        }
      end
    end
  end
  return list
end

---@param t Type
---@return WholeTest
local function whole_test(t)
  return { name = "all_whole_" .. t.name, element = t.c, mask = t.unsigned, floor = t.bits == 32 and "floorf" or "floor" }
end

---@param t Type
---@return RoundingKernel
local function rounding(t) return { name = "round_" .. t.name, element = t.c, rint = t.bits == 32 and "rintf" or "rint" } end

---@return ConvertVariants
return function()
  local unsigned = types.of_kind("unsigned")
  return {
    widenings = conversions(types.integers, unsigned, function(source, target) return source.bits < target.bits end),
    narrowings = conversions(unsigned, unsigned, function(source, target) return source.bits > target.bits end, true),
    from_floats = conversions(types.floats, unsigned, function() return true end),
    to_floats = conversions(types.numbers, types.floats, function(source, target) return source ~= target end),
    roundings = text.map(types.floats, rounding),
    whole_tests = text.map(types.floats, whole_test),
  }
end
