-- Reads the fields by which a row brings C of its own for its expressions to call.

local fields = require("read.fields")
local files = require("support.files")
local mistake = require("support.mistake")
local text = require("support.text")

---@class Helpers
---@field headers string[] absolute paths
---@field code? string
---@field sources string[] absolute paths

--- One path or a list of them, each from the folder of the table.
---@param place string
---@param label string
---@param value any
---@param table_path string
---@return string[]
local function paths(place, label, value, table_path)
  return text.map(type(value) == "string" and { value } or fields.list(place, label, value), function(path)
    fields.required(place, "a path in " .. label, path, "string")
    local full = path:find("^/") and path or files.absolute(table_path):gsub("[^/]*$", "") .. path
    local contents, cause = files.try_read(full)
    if not contents then mistake.raise(place, "%s cannot be read: %s", full, cause) end
    -- An #include has no way to write these.
    if full:find('["\r\n]') then mistake.raise(place, "the path %s holds a quote or a line break", full) end
    return full
  end)
end

---@param place string
---@param source table
---@param table_path string
---@return Helpers
return function(place, source, table_path)
  return {
    headers = paths(place, "headers", source.headers, table_path),
    code = fields.optional(place, "helpers", source.helpers, "string"),
    sources = paths(place, "sources", source.sources, table_path),
  }
end
