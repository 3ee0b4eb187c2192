-- The variants of templates/kernels/extremes.c.

local types = require("read.types")

--- The minimum or the maximum of one type.
---@class Extreme
---@field adjective "least"|"greatest"
---@field is_max boolean
---@field beats "<"|">" the operator that holds if its left side is the better
---@field beats_or_ties "<="|">="
---@field worst string the value that beats no other
---@field best string the variable for the best element so far
---@field bests string the variable for the best vectors so far
---@field choose string the function that takes the better of two vectors in each lane
---@field scan string the name of the scan's kernel
---@field moving string the name of the moving fold's kernel
---@field type string the C type of an element
---@field vector string the vector of elements
---@field mask string the vector that a comparison gives
---@field is_float boolean
---@field shifts? integer[] the shifts below 16 bytes of a scan within a vector, if the type has such a scan

---@class ExtremeFold
---@field name string
---@field description string what it finds
---@field extremes Extreme[] in the order in which it stores them
---@field last Extreme the one that reports a NaN
---@field vectors integer how many it reads at a step
---@field least_steps integer with fewer steps than this, the loop for the remainder is faster
---@field type string the C type of an element
---@field signed string the signed C type of that width
---@field vector string the vector of elements
---@field is_float boolean

---@class ExtremesVariants
---@field float_choices Extreme[]
---@field masked_choices Extreme[] integers of 64 bits, which have no instruction for min or max
---@field narrow_choices Extreme[] the other integers
---@field folds ExtremeFold[]
---@field scans Extreme[]

local SHIFTS = { [8] = { 1, 2, 4, 8 }, [16] = { 2, 4, 8 }, [32] = { 4, 8 } }

---@param t Type
---@param is_max boolean
---@return Extreme
local function extreme_of(t, is_max)
  return {
    adjective = is_max and "greatest" or "least",
    is_max = is_max,
    beats = is_max and ">" or "<",
    beats_or_ties = is_max and ">=" or "<=",
    worst = is_max and t.least or t.most,
    best = is_max and "high" or "low",
    bests = is_max and "highs" or "lows",
    choose = (is_max and "higher_" or "lower_") .. t.name,
    scan = (is_max and "running_max_" or "running_min_") .. t.name,
    moving = (is_max and "moving_max_" or "moving_min_") .. t.name,
    type = t.c,
    vector = "vec_" .. t.name,
    mask = "vec_i" .. t.bits,
    is_float = t.kind == "float",
    shifts = t.kind ~= "float" and SHIFTS[t.bits] or nil,
  }
end

---@param family string
---@param t Type
---@param description string
---@param extremes Extreme[]
---@return ExtremeFold
local function fold_of(family, t, description, extremes)
  return {
    name = family .. "_" .. t.name,
    description = description,
    extremes = extremes,
    last = extremes[#extremes],
    vectors = #extremes == 1 and 8 or 4,
    least_steps = t.kind == "float" and 32 or 4,
    type = t.c,
    signed = t.signed,
    vector = "vec_" .. t.name,
    is_float = t.kind == "float",
  }
end

---@return ExtremesVariants
return function()
  ---@type ExtremesVariants
  local variants = { float_choices = {}, masked_choices = {}, narrow_choices = {}, folds = {}, scans = {} }
  for _, t in ipairs(types.numbers) do
    local min, max = extreme_of(t, false), extreme_of(t, true)
    local choices = t.kind == "float" and variants.float_choices
      or t.bits == 64 and variants.masked_choices
      or variants.narrow_choices
    for _, extreme in ipairs({ min, max }) do
      table.insert(choices, extreme)
      table.insert(variants.scans, extreme)
    end
    table.insert(variants.folds, fold_of("bounds", t, "the least and the greatest", { min, max }))
    table.insert(variants.folds, fold_of("least", t, "the least", { min }))
    table.insert(variants.folds, fold_of("greatest", t, "the greatest", { max }))
  end
  return variants
end
