-- The variants of templates/kernels/rows/row_pass.c.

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

---@class VerifyingPass: RowPass
---@field plain string the name of the pass whose steps it takes
---@field vector string the vector of results
---@field gives_floats boolean

--- Each kernel is in one of the first three lists, and in one of the last two.
---@class RowPassVariants
---@field number_passes RowPass[]
---@field verifying_passes VerifyingPass[]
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

---@param row Row
---@param t Type
---@return VerifyingPass
local function verifying_pass_of(row, t)
  local pass, result = pass_of("pass", row, t) --[[@as VerifyingPass]], row.result or t
  pass.name, pass.plain, pass.vector = pass.name:gsub("^pass", "verifying") .. "", pass.name, "vec_" .. result.name
  pass.gives_floats = result.kind == "float"
  return pass
end

---@param rows Row[]
---@return RowPassVariants
return function(rows)
  ---@type RowPassVariants
  local variants = { number_passes = {}, verifying_passes = {}, bit_passes = {}, monadic_passes = {}, dyadic_passes = {} }

  ---@param list RowPass[]
  ---@param pass RowPass
  local function add(list, pass)
    table.insert(list, pass)
    table.insert(pass.is_dyadic and variants.dyadic_passes or variants.monadic_passes, pass)
  end

  for _, row in ipairs(rows) do
    for _, t in ipairs(row.types) do
      local list = (row.result or t).kind == "bit" and variants.bit_passes or variants.number_passes
      if c.has_pass(row, t) then add(list, pass_of("pass", row, t)) end
      if c.has_unchecked(row, t) then add(list, pass_of("unchecked", row, t)) end
      if c.has_verifying(row, t) then add(variants.verifying_passes, verifying_pass_of(row, t)) end
    end
  end
  return variants
end
