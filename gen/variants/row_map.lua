-- The variants of templates/kernels/rows/row_map.c.

local c = require("emit.c_forms")

---@class RowMap
---@field name string
---@field type string the C type of an argument
---@field result string the C type of a result
---@field mask string the signed C type as wide as an argument
---@field unsigned string the unsigned C type as wide as an argument
---@field lists string the declarators of x, and of w if the row is dyadic
---@field value string the function that computes a result
---@field fault string the function that tells whether a result is a fault
---@field arguments string the arguments of those functions at position i
---@field checks boolean whether an element can fault
---@field fault_sign? string an expression that is negative for a fault at position i, if the row has one
---@field sign_bit integer

--- A kernel for bits. The truth table of a monadic row ignores w, which then reads as 0.
---@class RowBitMap: RowMap
---@field pair_arguments string the arguments at entry `pair` of a truth table
---@field w_vector string the vector of w at byte i
---@field w_byte string byte i of w
---@field w_last_byte string the byte of w that is not full

---@class RowMapVariants
---@field number_maps RowMap[] from numbers to numbers
---@field packing_maps RowMap[] from numbers to bits
---@field bit_maps RowBitMap[] from bits to bits

---@param row Row
---@param t Type
---@return RowMap
local function map_of(row, t)
  local checks = c.can_fault(row, t)
  local sign = checks and c.fault_sign(row, t)
  return {
    name = ("row_map_%s_%s"):format(row.name, t.name),
    type = t.c,
    result = (row.result or t).c,
    mask = t.signed,
    unsigned = t.unsigned,
    lists = c.arguments(row, "*w = left", "*x = right"),
    value = ("value_%s_%s"):format(t.name, row.name),
    fault = ("fault_%s_%s"):format(t.name, row.name),
    arguments = c.arguments(row, "w[i]", "x[i]"),
    checks = checks,
    fault_sign = sign and (sign:gsub("[wx]", "%0[i]")) or nil,
    sign_bit = t.bits - 1,
  }
end

---@param row Row
---@param t Type
---@return RowBitMap
local function bit_map_of(row, t)
  local map = map_of(row, t) --[[@as RowBitMap]]
  local is_dyadic = row.arity == 2
  map.pair_arguments = c.arguments(row, "pair / 2", "pair % 2")
  map.w_vector = is_dyadic and "VEC_AT(const vec_u8, w + i)" or "{0}"
  map.w_byte = is_dyadic and "w[i]" or "0"
  map.w_last_byte = is_dyadic and "w[n / 8]" or "0"
  return map
end

---@param rows Row[]
---@return RowMapVariants
return function(rows)
  ---@type RowMapVariants
  local variants = { number_maps = {}, packing_maps = {}, bit_maps = {} }
  for _, row in ipairs(rows) do
    for _, t in ipairs(row.types) do
      if not c.is_identity(row, t) then
        if t.kind == "bit" then
          table.insert(variants.bit_maps, bit_map_of(row, t))
        elseif (row.result or t).kind == "bit" then
          table.insert(variants.packing_maps, map_of(row, t))
        else
          table.insert(variants.number_maps, map_of(row, t))
        end
      end
    end
  end
  return variants
end
