-- The files that make up the library, for the builds by Ninja and by CMake alike.

local isas = require("tables.isas")
local text = require("support.text")

---@class Compilation
---@field source string
---@field object string where Ninja puts it
---@field isa? string the back end, for a kernel file
---@field has_short_loops? boolean

local sources = {}

--- The files of the checkout in a folder whose paths match a pattern.
---@param output Output
---@param folder string
---@param pattern string
---@return string[]
function sources.under(output, folder, pattern)
  return text.map(output.list(output.root .. "/" .. folder), function(path)
    return path:find(pattern) and folder .. "/" .. path or nil
  end)
end

--- The folder of the ordflag_primitives.h that programs include.
---@param catalog Catalog
---@return string
function sources.declarations(catalog) return #catalog.added > 0 and "generated/added" or "generated/runtime/include" end

---@param source string
---@param suffix string tells apart the objects of one source
---@return Compilation
local function compilation(source, suffix)
  return { source = source, object = "build/objects/" .. source:gsub("/", "_"):gsub("%.c$", suffix .. ".o") }
end

--- Each run of the compiler. A kernel file has one for each back end.
---@param output Output
---@return Compilation[]
function sources.compilations(output)
  local steps = {}
  for _, path in ipairs(text.append(text.sorted_keys(output.contents), sources.under(output, "runtime", "%.c$"))) do
    if path:find("^generated/kernels/") or path:find("^generated/added/rows/.*/kernels%.c$") then
      for _, isa in ipairs(isas) do
        local step = compilation(path, "_" .. isa.name)
        step.isa, step.has_short_loops = isa.name, path:find("/row_pass") ~= nil or path:find("/added/") ~= nil
        steps[#steps + 1] = step
      end
    elseif path:find("%.c$") then
      steps[#steps + 1] = compilation(path, "")
    end
  end
  return steps
end

return sources
