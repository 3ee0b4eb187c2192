-- Rounding to a float type, as facts about real numbers. z3 cannot finish even on one f32 addition bit
-- by bit, and claims about order need only these facts: rounding never decreases, moves a value very
-- little, and never moves it past a float.

local Integer = require("support.integer")
local c_types = require("prove.c_types")
local smt = require("prove.smt")

---@class Rounding
---@field script Script
---@field floats table<CType, table> terms that are known to be floats of each type, both as a list and as a set
---@field results table<CType, {exact: string, rounded: string}[]>
local Rounding = {}
Rounding.__index = Rounding

--- The real number that stands for infinity in both types: the first power of 2 that a double lacks.
Rounding.INFINITY = tostring(Integer.power_of_two(1024)) .. ".0"
Rounding.LARGEST = { [c_types.float] = (2 - 2 ^ -23) * 2 ^ 127, [c_types.double] = (2 - 2 ^ -52) * 2 ^ 1023 }
Rounding.PRECISION = { [c_types.float] = 24, [c_types.double] = 53 }
-- This exceeds the error of rounding a subnormal, and keeps z3's fractions short.
local TINY = 2 ^ -100

---@param script Script
---@return Rounding
function Rounding.new(script)
  local rounding = setmetatable({
    script = script,
    floats = { [c_types.float] = {}, [c_types.double] = {} }, results = { [c_types.float] = {}, [c_types.double] = {} },
  }, Rounding)
  for _, float in ipairs({ "0.0", "1.0", Rounding.INFINITY }) do rounding:add_float(c_types.float, float) end
  for _, t in ipairs({ c_types.float, c_types.double }) do rounding:add_float(t, smt.real(Rounding.LARGEST[t])) end
  return rounding
end

--- The f32 nearest to a double, and whether the double lies halfway between two of them.
---@param value number
---@return number
---@return boolean
function Rounding.to_f32(value)
  if value ~= value or value == 0 or math.abs(value) == math.huge then return value, false end
  local unit = 2 ^ -149
  while math.abs(value) >= unit * 2 ^ 24 do unit = unit * 2 end
  local units = math.abs(value) / unit
  local fraction = units % 1
  units = units - fraction
  if fraction > 0.5 or fraction == 0.5 and units % 2 == 1 then units = units + 1 end
  local size = units * unit > Rounding.LARGEST[c_types.float] and math.huge or units * unit
  return value < 0 and -size or size, fraction == 0.5
end

---@private
---@param result {exact: string, rounded: string}
---@param float string
function Rounding:keep_to_its_side(result, float)
  for _, point in ipairs({ float, smt.minus(float) }) do
    self.script:assume(smt.implies(smt.at_most(result.exact, point), smt.at_most(result.rounded, point)))
    self.script:assume(smt.implies(smt.at_most(point, result.exact), smt.at_most(point, result.rounded)))
  end
end

--- Records that a term is a float of this type, so that no rounding crosses it.
---@param t CType
---@param float string
function Rounding:add_float(t, float)
  for _, holder in ipairs(t == c_types.float and { t, c_types.double } or { t }) do
    local known = self.floats[holder]
    if not known[float] then
      known[#known + 1], known[float] = float, true
      for _, result in ipairs(self.results[holder]) do self:keep_to_its_side(result, float) end
    end
  end
end

---@param real string
---@return string
function Rounding.size_of(real) return smt.choose(smt.below(real, "0.0"), smt.minus(real), real) end

--- Assumes that a term is finite in this type or infinite, and records it as a float.
---@param t CType
---@param float string
function Rounding:assume_float(t, float)
  local size = Rounding.size_of(float)
  self.script:assume(smt.any(smt.at_most(size, smt.real(Rounding.LARGEST[t])), smt.equal(size, Rounding.INFINITY)))
  self:add_float(t, float)
end

---@param t CType
---@param exact string
---@return string
function Rounding:round(t, exact)
  exact = self.script:named("Real", exact)
  local rounded, is_new = self.script:monotone("round to " .. t.bits, "Real", exact)
  if not is_new then return rounded end
  local result, size = { exact = exact, rounded = rounded }, self.script:named("Real", Rounding.size_of(exact))
  for _, float in ipairs(self.floats[t]) do self:keep_to_its_side(result, float) end
  local error_bound = smt.apply("+", smt.apply("*", smt.real(2 ^ -Rounding.PRECISION[t]), size), smt.real(TINY))
  self.script:assume(smt.implies(smt.at_most(size, smt.real(Rounding.LARGEST[t])),
    smt.at_most(Rounding.size_of(smt.apply("-", rounded, exact)), error_bound)))
  self:assume_float(t, rounded)
  table.insert(self.results[t], result)
  return rounded
end

return Rounding
