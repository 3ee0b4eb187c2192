-- Emits the list of back ends, by which the runtime finds each one's kernels and tests the CPU for them.

local isas = require("tables.isas")
local text = require("support.text")

---@class FeatureSet
---@field name string
---@field features string[]

--- The features of each back end, and of each extension together with those of its back end.
---@return FeatureSet[]
local function feature_sets()
  local sets = {}
  for _, isa in ipairs(isas) do
    sets[#sets + 1] = { name = isa.name, features = isa.features }
    if isa.extension then
      local features = text.append(text.append({}, isa.features), isa.extension.features)
      sets[#sets + 1] = { name = isa.extension.name, features = features }
    end
  end
  return sets
end

---@param output Output
return function(output) output:add("runtime/base/isas.h", { feature_sets = feature_sets() }) end
