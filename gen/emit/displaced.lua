-- Renames the calls and types of the public headers whose names added rows have taken. Each becomes
-- ord__displaced_NAME: in the library by a macro, and for programs in a copy of the headers.

local compiling = require("tables.compiling")
local files = require("support.files")
local text = require("support.text")

local displaced = {}

---@param name string
---@return string pattern
local function whole_word(name) return "%f[%w_]ord_" .. name .. "%f[^%w_]" end

--- The flags for compiling the library, with those macros among them.
---@param catalog Catalog
---@return table<string, string>
function displaced.flags(catalog)
  local flags = {}
  for kind, words in pairs(compiling.flags) do flags[kind] = words end
  for _, name in ipairs(catalog.displaced) do
    flags.library = ("%s -Dord_%s=ord__displaced_%s"):format(flags.library, name, name)
  end
  return flags
end

--- Whether those macros change a file of the checkout.
---@param output Output
---@param catalog Catalog
---@param path string
---@return boolean
function displaced.affects(output, catalog, path)
  for _, name in ipairs(catalog.displaced) do
    if files.read(output.root .. "/" .. path):find(whole_word(name)) then return true end
  end
  return false
end

--- The hand-written headers that programs include, after making copies of them if any name is displaced.
---@param output Output
---@param catalog Catalog
---@return string[] paths
function displaced.public_headers(output, catalog)
  if #catalog.displaced == 0 then return catalog.headers end
  return text.map(catalog.headers, function(path)
    local code, copy = files.read(output.root .. "/" .. path), "generated/added/" .. path:match("[^/]*$")
    for _, name in ipairs(catalog.displaced) do code = code:gsub(whole_word(name), "ord__displaced_" .. name) end
    output.contents[copy] = ("// Generated from %s by gen/build. Do not edit.\n%s"):format(path, code)
    return copy
  end)
end

return displaced
