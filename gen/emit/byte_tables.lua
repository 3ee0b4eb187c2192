-- Emits the lookup tables that runtime/kernel/byte_tables.h declares.

local BYTES_TO_A_LINE = 4

---@alias ByteEntry fun(byte: integer): integer[] the numbers for the eight bits of a byte

---@param byte integer
---@param position integer
---@return boolean
local function is_set(byte, position) return math.floor(byte / 2 ^ position) % 2 == 1 end

---@type ByteEntry
local function set_positions(byte)
  local positions = {}
  for position = 0, 7 do positions[#positions + 1] = is_set(byte, position) and position or nil end
  -- C has no empty initializer.
  return #positions > 0 and positions or { 0 }
end

--- An entry that carries a value from the lowest bit to the highest.
---@param first integer
---@param step fun(value: integer, set: boolean): integer
---@return ByteEntry
local function running(first, step)
  return function(byte)
    local values, value = {}, first
    for position = 0, 7 do
      value = step(value, is_set(byte, position))
      values[position + 1] = value
    end
    return values
  end
end

---@param name string
---@param entry ByteEntry
---@return {name: string, lines: string[]}
local function lookup(name, entry)
  local lines = {}
  for first = 0, 255, BYTES_TO_A_LINE do
    local entries = {}
    for k = 1, BYTES_TO_A_LINE do entries[k] = "{" .. table.concat(entry(first + k - 1), ",") .. "}," end
    lines[#lines + 1] = table.concat(entries, " ")
  end
  return { name = name, lines = lines }
end

---@param output Output
return function(output)
  output:add("runtime/kernel/byte_tables.c", { lookups = {
    lookup("set_positions", set_positions),
    lookup("running_counts", running(0, function(count, set) return set and count + 1 or count end)),
    lookup("since_set", running(0, function(distance, set) return set and 0 or distance + 1 end)),
    lookup("none_set_yet", running(255, function(mask, set) return set and 0 or mask end)),
  } })
end
