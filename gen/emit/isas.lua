-- Emits the list of back ends, by which the runtime finds each one's kernels.

---@param output Output
return function(output) output:add("runtime/base/isas.h") end
