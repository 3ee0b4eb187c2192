-- What the functions of <math.h> and <stdlib.h> return.

local Floats = require("prove.floats")
local Integer = require("support.integer")
local Rounding = require("prove.rounding")
local beyond = require("prove.beyond")
local c_types = require("prove.c_types")
local libm = require("prove.libm")
local smt = require("prove.smt")

--- The functions that take and give floats of one type.
---@type table<string, fun(floats: Floats, a: Real, b: Real): Real>
local OF_FLOATS = {}

--- Rounding to an integer keeps the sign, and the term for infinity is an integer already.
---@param floats Floats
---@param a Real
---@param whole string
---@return Real
local function rounded_to(floats, a, whole)
  local result = floats:value(a.type, a.is_nan, floats.script:named("Real", smt.apply("to_real", whole)), a.has_minus)
  floats.rounding:assume_float(a.type, result.term)
  return result
end

--- The sign bit of a NaN is not modelled, so it may be either.
---@param floats Floats
---@param a Real
---@return string
local function sign_bit(floats, a)
  return floats.script:named("Bool", smt.choose(a.is_nan, (floats.script:unknown("Bool")), a.has_minus))
end

--- Either argument may win a tie, and a signalling NaN may win or lose.
---@param floats Floats
---@param a Real
---@param b Real
---@param a_is_better string
---@return Real
local function better_of(floats, a, b, a_is_better)
  local is_open = smt.any(a.is_nan, b.is_nan, smt.equal(a.term, b.term))
  return floats:choose(smt.choose(is_open, (floats.script:unknown("Bool")), a_is_better), a, b)
end

function OF_FLOATS.fabs(floats, a) return floats:value(a.type, a.is_nan, floats:size_of(a), "false") end

function OF_FLOATS.floor(floats, a) return rounded_to(floats, a, floats:floor_of(a.term)) end

function OF_FLOATS.ceil(floats, a) return rounded_to(floats, a, smt.minus(floats:floor_of(smt.minus(a.term)))) end

function OF_FLOATS.trunc(floats, a) return rounded_to(floats, a, floats:truncation_of(a.term)) end

function OF_FLOATS.round(floats, a)
  local size = floats:floor_of(smt.apply("+", floats:size_of(a), "0.5"))
  return rounded_to(floats, a, smt.choose(a.has_minus, smt.minus(size), size))
end

function OF_FLOATS.rint(floats, a)
  local nearest = floats.script:monotone("nearest", "Int", a.term)
  floats.script:assume(smt.at_most(Rounding.size_of(smt.apply("-", smt.apply("to_real", nearest), a.term)), "0.5"))
  return rounded_to(floats, a, nearest)
end

OF_FLOATS.nearbyint = OF_FLOATS.rint

function OF_FLOATS.sqrt(floats, a)
  local size = floats:size_of(a)
  local root = floats.script:monotone("square root", "Real", size)
  floats.script:assume(smt.all(smt.at_most("0.0", root), smt.equal(size, floats.products:product("Real", root, root))))
  local rounded = floats.rounding:round(a.type, smt.choose(Floats.is_infinite(a), size, root))
  return floats:value(a.type, smt.any(a.is_nan, smt.below(a.term, "0.0")), rounded, a.has_minus)
end

function OF_FLOATS.fmin(floats, a, b) return better_of(floats, a, b, smt.below(a.term, b.term)) end

function OF_FLOATS.fmax(floats, a, b) return better_of(floats, a, b, smt.below(b.term, a.term)) end

function OF_FLOATS.copysign(floats, a, b)
  local has_minus, size = sign_bit(floats, b), floats:size_of(a)
  return floats:value(a.type, a.is_nan, smt.choose(has_minus, smt.minus(size), size), has_minus)
end

--- The macros that test one float of any type, and give an int.
---@type table<string, fun(machine: Machine, a: Real): Value>
local TESTS = {}

function TESTS.isnan(machine, a) return machine:truth_value(a.is_nan) end

function TESTS.isfinite(machine, a) return machine:truth_value(smt.negated(smt.any(a.is_nan, Floats.is_infinite(a)))) end

function TESTS.isinf_sign(machine, a)
  local sign = machine:choose(a.has_minus, machine:int(-1), machine:int(1))
  return machine:choose(smt.all(smt.negated(a.is_nan), Floats.is_infinite(a)), sign, machine:int(0))
end

function TESTS.signbit(machine, a)
  -- C promises only some value other than 0.
  local set = machine.integers:unknown(c_types.int, c_types.int.least, c_types.int.most)
  machine.script:assume(smt.negated(machine.integers:equal(set, machine:int(0))))
  return machine:choose(sign_bit(machine:floats(a.type), a), set, machine:int(0))
end

local CONSTANTS = { inf = math.huge, huge_val = math.huge, nan = 0 / 0 }
local MAGNITUDES = { abs = c_types.int, labs = c_types.signed[64], llabs = c_types.signed[64] }

---@param machine Machine
---@param name string
---@param arguments Value[]
---@return Value
return function(machine, name, arguments)
  local stem, is_float = libm.stem(name)
  local t = is_float and c_types.float or c_types.double
  if not libm.is_exact(name) and not libm.is_inexact(name) then return beyond.raise("it calls %s", name) end
  if CONSTANTS[stem] then return machine:floats(t):constant(t, CONSTANTS[stem]) end
  if TESTS[stem] and arguments[1].type.is_float then return TESTS[stem](machine, arguments[1] --[[@as Real]]) end
  if MAGNITUDES[stem] then
    local a = machine:convert(arguments[1], MAGNITUDES[stem]) --[[@as Whole]]
    machine:undefined_if(machine.integers:within(a, a.type.least, a.type.least))
    return machine:choose(machine.integers:within(a, Integer.ZERO, a.type.most), a, machine:unary("-", a))
  end
  if OF_FLOATS[stem] then
    local a, b = machine:convert(arguments[1], t), machine:convert(arguments[2] or arguments[1], t)
    return OF_FLOATS[stem](machine:floats(t), a --[[@as Real]], b --[[@as Real]])
  end
  -- These may return anything, which still proves a claim about a case that does not call them.
  if libm.is_inexact(name) or stem == "fmod" then return machine:floats(t):unknown(t) end
  return beyond.raise("it calls %s", name:gsub("^__builtin_", "") .. "")
end
