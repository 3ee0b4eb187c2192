-- The variants of templates/kernels/transpose.c.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

-- That of ORD__TRANSPOSE_SQUARE_BYTES. Every back end can interleave two such vectors in one instruction.
local SQUARE_BITS = 128

---@class TransposeNames: WidthNames
---@field lanes integer
---@field low string the indices of the shuffle that interleaves the low halves of two vectors
---@field high string those for the high halves

---@param first integer
---@param lanes integer
---@return string
local function interleaving(first, lanes)
  local indices = {}
  for i = first, first + lanes / 2 - 1 do indices[#indices + 1] = ("%d, %d"):format(i, lanes + i) end
  return table.concat(indices, ", ")
end

---@return {widths: TransposeNames[]}
return function()
  return {
    widths = text.map(types.widths, function(bits)
      local names = c.width_names(bits) --[[@as TransposeNames]]
      names.lanes = math.floor(SQUARE_BITS / bits)
      names.low, names.high = interleaving(0, names.lanes), interleaving(math.floor(names.lanes / 2), names.lanes)
      return names
    end),
  }
end
