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
---@param path string
---@return boolean
local function is_as_in_checkout(output, path)
  return not output.contents[path] or output.contents[path] == files.try_read(output.root .. "/" .. path)
end

--- Whether the objects of the checkout's own build were compiled against the same headers as these
--- would be. The public one does not count, since no object depends on what it leaves out.
---@param output Output
---@return boolean
local function has_same_headers(output)
  for path in pairs(output.contents) do
    local is_internal = path:find("^generated/runtime/.*%.h$") and not path:find("/include/")
    if is_internal and not is_as_in_checkout(output, path) then return false end
  end
  return true
end

---@param output Output
---@return Compilation[]
local function library_steps(output)
  local steps = {}
  for _, path in ipairs(text.append(text.sorted_keys(output.contents), sources(output, "runtime", "%.c$"))) do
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

---@param output Output
---@param catalog Catalog
---@param options Options
return function(output, catalog, options)
  local steps, may_reuse = library_steps(output), options.reuses and has_same_headers(output)
  local compiled = text.map(steps, function(step)
    if not (may_reuse and is_as_in_checkout(output, step.source)) then return step end
    -- gen/tools/build_elsewhere has put it there.
    step.object = step.object:gsub("^build/objects/", "build/reused/")
    return nil
  end)
  local declarations = #catalog.added > 0 and "generated/added/" or "generated/runtime/include/"
  local headers = text.map(
    text.append(sources(output, "runtime/include", "%.h$"), { declarations .. "ordflag_primitives.h" }),
    function(path) return { source = path, copy = "build/include/" .. path:match("[^/]*$") } end)
  output:add("project/targets.ninja", {
    inputs = lines(text.append(sources(output, "gen", "%.lua$"), sources(output, "templates", ""))),
    steps = compiled, objects = lines(text.map(steps, function(step) return step.object end)),
    headers = headers, copies = lines(text.map(headers, function(header) return header.copy end)),
  }, "targets.ninja")
  output.contents["generated/checksum"] = output:checksum()
end
