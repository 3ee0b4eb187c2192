-- Splits preprocessed C into tokens, each a string.

local OPERATORS = {}
for operator in ("<<= >>= ... << >> <= >= == != && || ++ -- += -= *= /= %= &= |= ^= ->"):gmatch("%S+") do
  OPERATORS[operator] = true
end

--- Where the token that starts at `from` ends.
---@param source string
---@param from integer
---@return integer
local function token_end(source, from)
  if source:find("^%.?%d", from) then
    local last = from
    -- A sign belongs to a number only after the letter of an exponent.
    while source:find("^[%w_.]", last + 1) or source:find("^[eEpP][+-]", last) do last = last + 1 end
    return last
  end
  local _, last = source:find("^[%w_$\128-\255]+", from)
  if last then return last end
  local quote = source:match("^[\"']", from)
  if quote then
    last = from + 1
    while last < #source and source:sub(last, last) ~= quote do last = last + (source:sub(last, last) == "\\" and 2 or 1) end
    return last
  end
  return OPERATORS[source:sub(from, from + 2)] and from + 2 or OPERATORS[source:sub(from, from + 1)] and from + 1 or from
end

---@param source string
---@return string[]
return function(source)
  -- The preprocessor leaves pragmas and line markers, each on a line of its own.
  source = ("\n" .. source):gsub("\n%s*#[^\n]*", "\n")
  local tokens, from = {}, source:find("%S")
  while from do
    local last = token_end(source, from)
    tokens[#tokens + 1] = source:sub(from, last)
    from = source:find("%S", last + 1)
  end
  return tokens
end
