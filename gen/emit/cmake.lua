-- Emits the CMake project by which other projects build the library as part of their own.

local compiling = require("tables.compiling")
local displaced = require("emit.displaced")
local sources = require("emit.sources")
local text = require("support.text")

---@class ObjectGroup files that are compiled with the same flags
---@field name string
---@field isa? string
---@field has_short_loops? boolean
---@field sources string[]

---@param steps Compilation[]
---@return ObjectGroup[]
local function groups_of(steps)
  local groups = {}
  for _, step in ipairs(steps) do
    local name = step.isa and step.isa .. (step.has_short_loops and "_passes" or "_kernels") or "runtime"
    groups[name] = groups[name] or { name = name, isa = step.isa, has_short_loops = step.has_short_loops, sources = {} }
    table.insert(groups[name].sources, step.source)
  end
  return text.map(text.sorted_keys(groups), function(name) return groups[name] end)
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  output:add("project/CMakeLists.txt", {
    compiling = compiling, flags = displaced.flags(catalog), groups = groups_of(sources.compilations(output)),
    declarations = sources.declarations(catalog),
    -- CMake writes a variable as a template writes a hole, so the template asks for one by this function.
    var = function(name) return "${" .. name .. "}" end,
  }, "CMakeLists.txt")
end
