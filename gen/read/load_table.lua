-- Loads a table file, with no access to files or processes.

local files = require("support.files")
local mistake = require("support.mistake")

-- Far more than any table needs, and about a second of a loop that never ends.
local MOST_INSTRUCTIONS = 100000000

---@param path string
---@param source string
---@return string
local function decoded(path, source)
  local mark = source:sub(1, 2)
  if mark == "\255\254" or mark == "\254\255" or source:sub(1, 4):find("\0", 1, true) then
    mistake.raise(path, "the file is UTF-16 or UTF-32; save it as UTF-8")
  end
  return (source:gsub("^\239\187\191", ""))
end

---@param library table
---@param left_out string[]
---@return table
local function copy(library, left_out)
  local names = {}
  for name, value in pairs(library) do names[name] = value end
  for _, name in ipairs(left_out) do names[name] = nil end
  return names
end

---@return table
local function sandbox()
  local globals = {
    assert = assert, error = error, ipairs = ipairs, next = next, pairs = pairs, select = select,
    tonumber = tonumber, tostring = tostring, type = type,
    math = copy(math, { "random", "randomseed" }), string = copy(string, { "dump" }), table = copy(table, {}),
  }
  return setmetatable(globals, {
    __index = function(_, name)
      error(("%s is not defined; a table has no access to files or processes, and text needs quotes"):format(name), 2)
    end,
  })
end

---@param path string
---@param cause any
local function raise_lua_error(path, cause)
  local line, rest = tostring(cause):match("^table:(%d+): (.*)$")
  -- Word processors and web pages leave no-break spaces and curly quotes, which look like the plain ones.
  local is_odd = rest and (rest:find("near '<\\%d%d%d>'") or rest:find("near '[\128-\255]"))
  mistake.raise(line and path .. ":" .. line or path, "Lua error: %s%s", rest or tostring(cause),
    is_odd and "; a space or a quote there is not the plain ASCII one" or "")
end

---@param path string
---@param shown? string the name that messages give it
---@return table
return function(path, shown)
  shown = shown or path
  local chunk, syntax_error = load(decoded(shown, files.read(path)), "=table", "t", sandbox())
  if not chunk then raise_lua_error(shown, syntax_error) end
  ---@cast chunk function
  -- LuaJIT runs no hooks in compiled code.
  if package.loaded.jit then package.loaded.jit.off(chunk, true) end
  debug.sethook(function() error("the table runs for too long", 2) end, "", MOST_INSTRUCTIONS)
  local ran, rows = pcall(chunk)
  debug.sethook()
  if not ran then raise_lua_error(shown, rows) end
  if type(rows) ~= "table" then mistake.raise(shown, "the file must end in `return { row, ... }`") end
  return rows
end
