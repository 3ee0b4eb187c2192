-- Emits the list of what Ninja builds, and the checksum by which gen/tools/refresh knows it is current.

local files = require("support.files")
local isas = require("tables.isas")
local text = require("support.text")

---@class Compilation
---@field source string
---@field object string
---@field isa? string the back end, for a kernel file
---@field has_short_loops? boolean

---@param source string
---@param suffix string tells apart the objects of one source
---@return Compilation
local function compilation(source, suffix)
  return { source = source, object = "build/objects/" .. source:gsub("/", "_"):gsub("%.c$", suffix .. ".o") }
end

---@param paths string[]
---@return string
local function lines(paths) return table.concat(paths, " $\n    ") end

---@param compilations Compilation[]
---@return string[]
local function objects_of(compilations)
  return text.map(compilations, function(step) return step.object end)
end

---@param output Output
---@param folder string
---@param pattern string
---@return string[]
local function sources(output, folder, pattern)
  return text.map(output.list(output.root .. "/" .. folder), function(path)
    return path:find(pattern) and folder .. "/" .. path or nil
  end)
end

---@param output Output
---@return Compilation[] kernels
---@return Compilation[] plain
local function library_steps(output)
  local kernels, plain = {}, sources(output, "runtime", "%.c$")
  for _, path in ipairs(text.sorted_keys(output.contents)) do
    for _, isa in ipairs(path:find("^generated/kernels/") and isas or {}) do
      local step = compilation(path, "_" .. isa.name)
      step.isa, step.has_short_loops = isa.name, path:find("/row_pass") ~= nil
      kernels[#kernels + 1] = step
    end
    if path:find("^generated/runtime/.*%.c$") then plain[#plain + 1] = path end
  end
  return kernels, text.map(plain, function(path) return compilation(path, "") end)
end

---@param output Output
return function(output)
  local kernels, plain = library_steps(output)
  local checker = text.map(
    text.append(sources(output, "gen/check", "%.c$"), { "generated/checks/check_rows.c", "runtime/base/number.c" }),
    function(path) return compilation(path, "_checker") end)
  local headers = text.map(
    text.append(sources(output, "runtime/include", "%.h$"), { "generated/runtime/include/ordflag_primitives.h" }),
    function(path) return { source = path, copy = "build/include/" .. path:match("[^/]*$") } end)
  output:add("project/targets.ninja", {
    inputs = lines(text.append(sources(output, "gen", "%.lua$"), sources(output, "templates", ""))),
    kernels = kernels, plain = plain, objects = lines(text.append(objects_of(kernels), objects_of(plain))),
    checker = checker, checker_objects = lines(objects_of(checker)),
    headers = headers, copies = lines(text.map(headers, function(header) return header.copy end)),
  }, "targets.ninja")
  output.contents["generated/checksum"] =
    files.output_of(("sh %s --checksum"):format(text.shell_word(output.root .. "/gen/tools/refresh")))
end
