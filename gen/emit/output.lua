-- The generated files, held in memory until all of them are made.

local files = require("support.files")
local template = require("emit.template")
local text = require("support.text")

---@class Output
---@field root string
---@field contents table<string, string> by path
---@field private known_checksum? string
---@field private scope table the names that every template may use
local Output = {}
Output.__index = Output

local BANNERS = { c = "// %s\n", h = "// %s\n", ninja = "# %s\n", txt = "# %s\n", md = "<!-- %s -->\n" }

---@param root string
---@param catalog Catalog
---@return Output
function Output.new(root, catalog)
  local scope = {
    catalog = catalog, types = require("read.types"), isas = require("tables.isas"), text = text, c = require("emit.c_forms"),
  }
  return setmetatable({ root = root, contents = {}, scope = scope }, Output)
end

---@param name string a path under templates/
---@param names? table
---@return string
function Output:expand(name, names)
  local path = "templates/" .. name
  local banner = BANNERS[name:match("%w+$")]:format("Generated from " .. path .. " by gen/build. Do not edit.")
  return banner .. template.expand(path, files.read(self.root .. "/" .. path), self.scope, names or {})
end

--- Expands a template into generated/, under its own name unless one is given.
---@param name string
---@param names? table
---@param as? string
function Output:add(name, names, as)
  self.contents["generated/" .. (as or name)] = self:expand(name, names)
end

--- The checksum of the generator, its tables and its templates.
---@return string
function Output:checksum()
  self.known_checksum = self.known_checksum
    or files.output_of(("sh %s --checksum"):format(text.shell_word(self.root .. "/gen/tools/refresh")))
  return self.known_checksum
end

--- The files of a folder, in an order that no locale changes.
---@param folder string
---@return string[] paths from inside the folder
function Output.list(folder)
  local paths = {}
  local command = ("[ ! -d %s ] || { cd %s && find . -type f ! -name '.*' ! -name '*~'; }")
    :format(text.shell_word(folder), text.shell_word(folder))
  for path in files.output_of(command):gmatch("%./([^\n]+)") do paths[#paths + 1] = path end
  table.sort(paths)
  return paths
end

--- Brings files up to date, and removes all others from some folders.
---@param destination string
---@param contents table<string, string> by path from the destination
---@param folders string[] from the destination
function Output.replace(destination, contents, folders)
  for _, path in ipairs(text.sorted_keys(contents)) do files.update(destination .. "/" .. path, contents[path]) end
  for _, folder in ipairs(folders) do
    for _, name in ipairs(Output.list(destination .. "/" .. folder)) do
      local path = folder .. "/" .. name
      if not contents[path] then os.remove(destination .. "/" .. path) end
    end
  end
end

---@param destination string
function Output:write(destination) Output.replace(destination, self.contents, { "generated" }) end

return Output
