-- The template engine. A template is its output with two additions: a line that starts with `$` is
-- Lua, and `${expression}` is a hole.

local template = {}

--- The Lua statement that emits one line of a template.
---@param line string
---@return string
local function statement(line)
  local code = line:match("^%s*%$ (.*)$")
  if code then return code end
  local parts, from = {}, 1
  for first, hole, after in line:gmatch("()%$(%b{})()") do
    parts[#parts + 1] = ("%q"):format(line:sub(from, first - 1))
    parts[#parts + 1] = ("hole(%s, %q)"):format(hole:sub(2, -2), hole)
    from = after
  end
  parts[#parts + 1] = ("%q"):format(line:sub(from))
  return ("emit(%s)"):format(table.concat(parts, " .. "))
end

---@param value any
---@param source string
---@return string
local function hole(value, source)
  -- Lua 5.4 writes a whole float as "8.0" and LuaJIT as "8".
  if type(value) == "number" then return ("%.17g"):format(value) end
  if type(value) == "string" or type(value) == "boolean" then return tostring(value) end
  error(("the hole $%s is %s"):format(source, type(value)), 2)
end

--- Expands a template. Errors carry its name and line, since each line becomes one statement.
---@param name string
---@param source string
---@param ... table scopes that hold the names it may use
---@return string
function template.expand(name, source, ...)
  local statements, lines = {}, {}
  for line in source:gmatch("(.-)\r?\n") do statements[#statements + 1] = statement(line) end
  local scope = { hole = hole, ipairs = ipairs, math = math, table = table }
  scope.emit = function(line) lines[#lines + 1] = line end
  for _, names in ipairs({ ... }) do
    for key, value in pairs(names) do scope[key] = value end
  end
  assert(load(table.concat(statements, "\n"), "@" .. name, "t", scope))()
  return (table.concat(lines, "\n") .. "\n"):gsub("\n\n\n+", "\n\n"):gsub("\n+$", "\n") .. ""
end

return template
