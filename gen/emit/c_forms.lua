-- Pieces of C that several templates write from a row. Templates know this module as `c`.

local text = require("support.text")
local types = require("read.types")

local c = {}

--- The parameters of a primitive or of an expression.
---@param arity integer
---@param c_type string ends in a space or a star
---@return string
function c.parameters(arity, c_type)
  return (arity == 2 and c_type .. "w, " or "") .. c_type .. "x"
end

--- The arguments of a row's expression.
---@param row Row
---@param w string
---@param x string
---@return string
function c.arguments(row, w, x)
  return row.arity == 2 and w .. ", " .. x or x
end

---@param domain Domain
---@return string an initializer of ord__domain
function c.domain(domain)
  return ("{%s, %s, %s, %s}"):format(text.c_number(domain.low), text.c_number(domain.high),
    tostring(domain.nan or false), tostring(domain.whole or false))
end

---@param list Type[]
---@return string
function c.type_set(list)
  local set = 0
  local bit_of = { wide = 2 ^ (#types.all + 1) }
  for i, t in ipairs(types.all) do bit_of[t.name] = 2 ^ (i - 1) end
  for _, t in ipairs(list) do set = set + bit_of[t.name] end
  return ("0x%03x"):format(set)
end

--- Whether an element of this type can overflow or be refused.
---@param row Row
---@param t Type
---@return boolean
function c.can_fault(row, t)
  local code = row.code[t.name]
  return code.refuse ~= nil or row.promote and t.kind ~= "float" and t.name ~= "wide" and code.overflow ~= "0"
end

--- What a row's fault tests the sign of, if that is all it does. A kernel can then gather the signs of
--- many elements and test once.
---@param row Row
---@param t Type
---@return string?
function c.fault_sign(row, t)
  local code = row.code[t.name]
  local operand = t.kind == "signed" and not code.refuse and code.overflow and code.overflow:match("^(%b()) < 0$")
  -- With bitwise operators and the masks of comparisons alone, the value stays within the type.
  return operand and not operand:gsub("%-%([wxr] [<>] [wxr]%)", ""):find("[^wxr&|^~() ]") and operand or nil
end

--- Whether a monadic row returns every argument of this type as it is, and so needs no kernel for it.
---@param row Row
---@param t Type
---@return boolean
function c.is_identity(row, t)
  if row.arity == 2 or row.result or #row.types < #types.all or t.kind == "float" then return false end
  for _, claim in ipairs(row.trivial) do
    local covers = claim.x.low <= (t.kind == "signed" and -2 ^ 63 or 0) and claim.x.high >= 2 ^ 64
    for _, claimed in ipairs(claim.types) do
      if claimed == t and claim.gives == "x" and covers then return true end
    end
  end
  return false
end

--- Whether a step over this type can wait for memory more than for the row, and is whole vectors.
---@param row Row
---@param t Type
---@return boolean
local function is_cheap(row, t)
  local result = row.result or t
  return not row.costly and t.kind ~= "bit" and (result.kind == "bit" or result.bits == t.bits)
end

--- Whether this type also gets a kernel for long lists. No vector computes at twice 64 bits.
---@param row Row
---@param t Type
---@return boolean
function c.has_pass(row, t)
  local needs_128_bits = t.bits == 64 and c.can_fault(row, t) and not row.code[t.name].overflow
  return is_cheap(row, t) and not c.is_identity(row, t) and not needs_128_bits
end

--- Whether it gets one without the overflow check, for when the ends rule one out.
---@param row Row
---@param t Type
---@return boolean
function c.has_unchecked(row, t)
  return is_cheap(row, t) and #row.signs > 0 and c.can_fault(row, t) and not row.code[t.name].refuse
end

--- What a kernel that serves every type of one width calls its elements.
---@class WidthNames
---@field bits integer
---@field type string the unsigned C type of that width
---@field vector string the vector of that type

---@param bits integer
---@return WidthNames
function c.width_names(bits)
  return { bits = bits, type = ("uint%d_t"):format(bits), vector = ("vec_u%d"):format(bits) }
end

return c
