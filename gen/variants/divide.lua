-- The variants of templates/kernels/divide.c.

local text = require("support.text")
local types = require("read.types")

---@class Division
---@field name string the name of the dividends' type
---@field bits integer
---@field element string the C type of a dividend
---@field unsigned string the C unsigned integer of that width
---@field product string the C unsigned integer of twice that width
---@field most string the greatest value of the type
---@field has_vector_loop boolean it uses vec_multiply_high, and does not leave vectors to the compiler
---@field has_loop_without_signs boolean it has a shorter vector loop for dividends of which none is negative

---@class DivideVariants
---@field divisions Division[]
---@field signed_divisions Division[]
---@field unsigned_divisions Division[]

---@param t Type
---@return Division
local function division(t)
  return {
    name = t.name, bits = t.bits, element = t.c, unsigned = t.unsigned, most = t.most,
    product = t.bits == 64 and "ord__unsigned_wide" or ("uint%d_t"):format(2 * t.bits),
    has_vector_loop = t.bits == 32, has_loop_without_signs = t.name == "i32",
  }
end

---@return DivideVariants
return function()
  return {
    divisions = text.map(types.integers, division),
    signed_divisions = text.map(types.of_kind("signed"), division),
    unsigned_divisions = text.map(types.of_kind("unsigned"), division),
  }
end
