-- The variants of templates/kernels/row_pass.c.

local c = require("emit.c_forms")

---@class RowPass
---@field name string the kernel's name without "row_"
---@field type string the C type of an argument
---@field result string the C type of a result
---@field mask string the signed C type as wide as an argument
---@field arity integer
---@field is_dyadic boolean
---@field value string an expression in w and x for the result
---@field checks boolean whether the kernel looks for faults
---@field fault? string if it does, an expression in w, x and the result r that is negative for a fault

--- Each kernel is in one of the first two lists, and in one of the last two.
---@class RowPassVariants
---@field number_passes RowPass[]
---@field bit_passes RowPass[]
---@field monadic_passes RowPass[]
---@field dyadic_passes RowPass[]

---@param row Row
---@param t Type
---@return string
local function fault_of(row, t)
  local sign = c.fault_sign(row, t)
  if sign then return ("(%s)%s"):format(t.signed, sign) end
  return ("-(%s)fault_%s_%s(%s, r)"):format(t.signed, t.name, row.name, c.arguments(row, "w", "x"))
end

---@param form "pass"|"unchecked"
---@param row Row
---@param t Type
---@return RowPass
local function pass_of(form, row, t)
  local checks = form == "pass" and c.can_fault(row, t)
  return {
    name = ("%s_%s_%s"):format(form, row.name, t.name),
    type = t.c,
    result = (row.result or t).c,
    mask = t.signed,
    arity = row.arity,
    is_dyadic = row.arity == 2,
    value = ("value_%s_%s(%s)"):format(t.name, row.name, c.arguments(row, "w", "x")),
    checks = checks or false,
    fault = checks and fault_of(row, t) or nil,
  }
end

---@param rows Row[]
---@return RowPassVariants
return function(rows)
  ---@type RowPassVariants
  local variants = { number_passes = {}, bit_passes = {}, monadic_passes = {}, dyadic_passes = {} }

  ---@param form "pass"|"unchecked"
  ---@param row Row
  ---@param t Type
  local function add(form, row, t)
    local pass = pass_of(form, row, t)
    table.insert((row.result or t).kind == "bit" and variants.bit_passes or variants.number_passes, pass)
    table.insert(pass.is_dyadic and variants.dyadic_passes or variants.monadic_passes, pass)
  end

  for _, row in ipairs(rows) do
    for _, t in ipairs(row.types) do
      if c.has_pass(row, t) then add("pass", row, t) end
      if c.has_unchecked(row, t) then add("unchecked", row, t) end
    end
  end
  return variants
end
