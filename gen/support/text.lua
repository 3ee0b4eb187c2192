-- Writing values as C, Markdown and shell text.

local text = {}

---@generic T, U
---@param list T[]
---@param f fun(item: T): U? nil leaves the item out
---@return U[]
function text.map(list, f)
  local results = {}
  for _, item in ipairs(list) do results[#results + 1] = f(item) end
  return results
end

---@generic T
---@param list T[]
---@param more T[]
---@return T[] list
function text.append(list, more)
  for _, item in ipairs(more) do list[#list + 1] = item end
  return list
end

---@param map table<string, any>
---@return string[]
function text.sorted_keys(map)
  local keys = {}
  for key in pairs(map) do keys[#keys + 1] = key end
  table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
  return keys
end

---@param value number
---@return string
function text.c_number(value)
  if math.abs(value) == math.huge then return value > 0 and "INFINITY" or "-INFINITY" end
  -- Lua 5.4 reads -0 as the integer 0, and LuaJIT as a negative zero.
  return value == 0 and "0" or ("%.17g"):format(value)
end

--- A string literal. Escaping `?` rules out trigraphs, and octal rules out any doubt of encoding.
---@param value string
---@return string
function text.c_string(value)
  local escaped = value:gsub('["\\]', "\\%0"):gsub("%?%?", "?\\?"):gsub("%?%?", "?\\?")
  return '"' .. escaped:gsub("[%c\128-\255]", function(c) return ("\\%03o"):format(c:byte()) end) .. '"'
end

--- Text for a `//` comment, which a line break, a final backslash or its trigraph would let escape.
---@param value string
---@return string
function text.c_comment(value)
  local line = value:gsub("[%z\1-\31\127]+", " "):gsub("%?%?+", function(marks) return (marks:gsub("%?", "? ")) end)
  return (line:gsub("%*/", "* /"):gsub("/%*", "/ *"):gsub("\\%s*$", "\\."))
end

--- Text for a cell of a Markdown table.
---@param value string
---@return string
function text.markdown(value)
  local line = value:gsub("[%z\1-\31\127]+", " "):gsub("[\\`*_~%[%]|]", "\\%0")
  return (line:gsub("&", "&amp;"):gsub("<", "&lt;"):gsub(">", "&gt;"))
end

---@param value string
---@return string
function text.shell_word(value)
  return "'" .. value:gsub("'", [['\'']]) .. "'"
end

--- Digits that change whenever the text does, but for a chance of one in 10^18.
---@param value string
---@return string
function text.fingerprint(value)
  -- The products stay exact in a double, so both kinds of Lua agree.
  local first, second = 0, 0
  for i = 1, #value do
    first, second = (first * 65599 + value:byte(i)) % 999999937, (second * 92821 + value:byte(i)) % 999999929
  end
  return ("%09d%09d"):format(first, second)
end

--- Edits, swaps of neighbours among them, that turn one word into the other.
---@param a string
---@param b string
---@return integer
local function distance(a, b)
  local cost = {}
  for i = 0, #a do
    cost[i] = {}
    for j = 0, #b do
      local best = math.max(i, j)
      if i > 0 and j > 0 then
        local change = a:byte(i) == b:byte(j) and 0 or 1
        best = math.min(cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + change)
      end
      if i > 1 and j > 1 and a:byte(i) == b:byte(j - 1) and a:byte(i - 1) == b:byte(j) then
        best = math.min(best, cost[i - 2][j - 2] + 1)
      end
      cost[i][j] = best
    end
  end
  return cost[#a][#b]
end

--- What to say after an unknown word: the nearest known one, or else all of them.
---@param word any
---@param known string[]
---@return string
function text.suggestion(word, known)
  local typed = tostring(word):lower():sub(1, 40)
  local nearest, least = nil, math.min(3, #typed)
  for _, candidate in ipairs(known) do
    local extends = #candidate > 3 and typed:sub(1, #candidate) == candidate
      or #typed > 2 and candidate:sub(1, #typed) == typed
    local edits = math.min(distance(typed, candidate), extends and 2 or math.huge)
    if edits < least then nearest, least = candidate, edits end
  end
  return nearest and ('did you mean "%s"?'):format(nearest) or "the choices are " .. table.concat(known, ", ")
end

return text
