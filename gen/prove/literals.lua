-- The types and values of C's numeric literals.

local Integer = require("support.integer")
local Rounding = require("prove.rounding")
local beyond = require("prove.beyond")
local c_types = require("prove.c_types")

local literals = {}

--- An integer literal takes the first type that holds it, among those that its base and suffix allow.
---@param value Integer
---@param suffix string
---@param is_decimal boolean
---@return CType?
local function integer_type(value, suffix, is_decimal)
  for _, bits in ipairs(suffix:find("l") and { 64 } or { 32, 64 }) do
    if not suffix:find("u") and value <= c_types.signed[bits].most then return c_types.signed[bits] end
    if (suffix:find("u") or not is_decimal) and value <= c_types.unsigned[bits].most then return c_types.unsigned[bits] end
  end
  return nil
end

--- Reads a literal. Its type is nil where the prover cannot be sure of the type or of the last digit.
---@param written string
---@return CType?
---@return Integer|number|nil
function literals.read(written)
  written = written:lower()
  for _, notation in ipairs({ { "^0x(%x+)([ul]*)$", 16 }, { "^(0[0-7]*)([ul]*)$", 8 }, { "^([1-9]%d*)([ul]*)$", 10 } }) do
    local digits, suffix = written:match(notation[1])
    if digits then
      local value = Integer.in_base(digits, notation[2])
      return integer_type(value, suffix, notation[2] == 10), value
    end
  end
  local digits, suffix = written:match("^(.-)([fl]?)$")
  local value = not written:find("^0b") and tonumber(digits) or nil
  if not value or suffix == "l" then return nil, value end
  if suffix == "" then return c_types.double, value end
  -- Rounding twice, by way of a double, may break a tie that the literal itself does not have.
  local nearest, is_tie = Rounding.to_f32(value)
  return not is_tie and c_types.float or nil, nearest
end

---@param machine Machine
---@param written string
---@return Value
function literals.value(machine, written)
  local t, value = literals.read(written)
  if not t then return beyond.raise("it has the literal %s", written) end
  if t.is_float then return machine:floats(t):constant(t, value --[[@as number]]) end
  return machine.integers:constant(t, value --[[@as Integer]])
end

return literals
