-- Emits the list of what Ninja builds, and the checksum by which gen/tools/refresh knows it is current.

local compiling = require("tables.compiling")
local displaced = require("emit.displaced")
local files = require("support.files")
local sources = require("emit.sources")
local text = require("support.text")

---@param paths string[]
---@return string
local function lines(paths) return table.concat(paths, " $\n    ") end

---@param output Output
---@param path string
---@return boolean
local function is_as_in_checkout(output, path)
  return not output.contents[path] or output.contents[path] == files.try_read(output.root .. "/" .. path)
end

--- Whether the objects of the checkout's own build were compiled against the same headers as these
--- would be. The public one does not count, since no object depends on what it leaves out.
---@param output Output
---@param catalog Catalog
---@return boolean
local function has_same_headers(output, catalog)
  for path in pairs(output.contents) do
    local is_internal = path:find("^generated/runtime/.*%.h$") and not path:find("/include/")
    if is_internal and not is_as_in_checkout(output, path) then return false end
  end
  for _, path in ipairs(sources.under(output, "runtime", "%.h$")) do
    if not path:find("/include/") and displaced.affects(output, catalog, path) then return false end
  end
  return true
end

---@param output Output
---@param catalog Catalog
---@param options Options
return function(output, catalog, options)
  local steps, may_reuse = sources.compilations(output), options.reuses and has_same_headers(output, catalog)
  local compiled = text.map(steps, function(step)
    if not (may_reuse and is_as_in_checkout(output, step.source)) then return step end
    if displaced.affects(output, catalog, step.source) then return step end
    -- gen/tools/build_elsewhere has put it there.
    step.object = step.object:gsub("^build/objects/", "build/reused/")
    return nil
  end)
  local headers = text.map(
    text.append({ sources.declarations(catalog) .. "/ordflag_primitives.h" }, displaced.public_headers(output, catalog)),
    function(path) return { source = path, copy = "build/include/" .. path:match("[^/]*$") } end)
  output:add("project/targets.ninja", {
    inputs = lines(text.append(sources.under(output, "gen", "%.lua$"), sources.under(output, "templates", ""))),
    compiling = compiling, flags = displaced.flags(catalog), steps = compiled,
    objects = lines(text.map(steps, function(step) return step.object end)),
    headers = headers, copies = lines(text.map(headers, function(header) return header.copy end)),
  }, "targets.ninja")
  output.contents["generated/checksum"] = output:checksum()
end
