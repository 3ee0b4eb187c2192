-- Pieces of C that several templates write from a row. Templates know this module as `c`.

local Integer = require("support.integer")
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

--- C has no literal for a 128-bit integer, nor for the least 64-bit one.
---@param value Integer from -2^63 - 1 to 2^64
---@return string
local function wide_literal(value)
  if value:abs() < Integer.power_of_two(63) then return tostring(value) end
  local quarter, rest = value:divide(Integer.new(4))
  return ("(ord__wide)%s * 4 + %s"):format(tostring(quarter), tostring(rest))
end

local LIMITS = { ["-9223372036854775808"] = "INT64_MIN", ["18446744073709551615"] = "UINT64_MAX" }

---@param domain Domain
---@return string an initializer of ord__claim_domain
function c.domain(domain)
  return ("{{%s, %s, %s, %s}, %s, %s, %s}"):format(text.c_number(domain.low), text.c_number(domain.high),
    tostring(domain.nan or false), tostring(domain.whole or false), tostring(domain.has_large_end),
    LIMITS[tostring(domain.least)] or wide_literal(domain.least), LIMITS[tostring(domain.most)] or wide_literal(domain.most))
end

---@param value "w"|"x"|Number
---@return string its ord__gives
function c.gives(value) return type(value) == "string" and "ORD__GIVES_" .. value:upper() or "ORD__GIVES_CONSTANT" end

---@param value "w"|"x"|Number
---@return string an initializer of ord__number, which is 0 for an argument
function c.constant(value)
  if type(value) == "string" then return "{0}" end
  return value.whole and ("{.whole = %s}"):format(wide_literal(value.whole))
    or ("{.real = %s, .is_real = true}"):format(text.c_number(value.real))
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
      if claimed == t and claim.gives == "x" and covers and not claim.undecided.x[t] then return true end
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

--- Whether the elementwise form of a row may have a flag to verify in this type.
---@param row Row
---@param t Type
---@return boolean
function c.is_undecided(row, t)
  local claims = text.map(row.signs, function(claim) return claim.strict end)
  for _, claim in ipairs(text.append(text.append(claims, row.signs), row.trivial)) do
    if claim.undecided.w[t] or claim.undecided.x[t] then return true end
  end
  return row.impure[t] or false
end

--- Whether it gets a kernel for long lists that verifies their order. A result that overflows is computed
--- in a wider type, so a promoting row needs them all if it needs one.
---@param row Row
---@param t Type
---@return boolean
function c.has_verifying(row, t)
  local is_needed = false
  for _, start in ipairs(row.promote and row.types or { t }) do is_needed = is_needed or c.is_undecided(row, start) end
  return is_needed and c.has_pass(row, t) and (row.result or t).kind ~= "bit"
end

--- The orders of a row's scan that may have to be verified, each of which gets kernels that do so.
---@param row Row
---@return ("ascending"|"descending")[]
function c.undecided_orders(row)
  return text.map({ "ascending", "descending" }, function(order)
    for _, claim in ipairs(row.scan or {}) do
      if claim.order == order and (next(claim.undecided.x) or next(row.impure)) then return order end
    end
  end)
end

--- Whether a fold or a scan ever keeps its totals in this type.
---@param row Row
---@param t Type
---@return boolean
function c.keeps_totals_in(row, t) return not (row.f64_totals and t.name == "f32") end

--- Whether it is the built-in add, whose sums by key have kernels of their own.
---@param row Row
---@return boolean
function c.is_built_in_sum(row) return row.method == "sum" and not row.is_added end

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
