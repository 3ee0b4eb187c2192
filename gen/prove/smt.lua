-- Writing terms in SMT-LIB, the language of z3. A term is a string, and truth values fold as they are built.

local Integer = require("support.integer")

local smt = {}

---@param operator string
---@param ... string
---@return string
function smt.apply(operator, ...) return ("(%s %s)"):format(operator, table.concat({ ... }, " ")) end

---@param a string
---@return string
function smt.negated(a)
  return a == "true" and "false" or a == "false" and "true" or a:match("^%(not (.*)%)$") or smt.apply("not", a)
end

---@param operator "and"|"or"
---@param decisive string the truth value that decides the result alone
---@param terms string[]
---@return string
local function connect(operator, decisive, terms)
  local kept = {}
  for _, term in ipairs(terms) do
    if term == decisive then return decisive end
    if term ~= smt.negated(decisive) then kept[#kept + 1] = term end
  end
  return #kept > 1 and smt.apply(operator, table.concat(kept, " ")) or kept[1] or smt.negated(decisive)
end

---@param ... string
---@return string
function smt.all(...) return connect("and", "false", { ... }) end

---@param ... string
---@return string
function smt.any(...) return connect("or", "true", { ... }) end

---@param condition string
---@param consequence string
---@return string
function smt.implies(condition, consequence)
  return condition == consequence and "true" or smt.any(smt.negated(condition), consequence)
end

---@param a string
---@param b string
---@return string
function smt.equal(a, b) return a == b and "true" or smt.apply("=", a, b) end

---@param a string
---@param b string
---@return string
function smt.at_most(a, b) return a == b and "true" or smt.apply("<=", a, b) end

---@param a string
---@param b string
---@return string
function smt.below(a, b) return smt.negated(smt.at_most(b, a)) end

---@param condition string
---@param yes string
---@param no string
---@return string
function smt.choose(condition, yes, no)
  if condition == "true" or yes == no then return yes end
  return condition == "false" and no or smt.apply("ite", condition, yes, no)
end

---@param a string
---@return string
function smt.minus(a) return smt.apply("-", a) end

---@param value Integer
---@return string
function smt.integer(value) return value.negative and smt.minus(tostring(-value)) or tostring(value) end

--- The exact value of a finite double.
---@param value number
---@return string
function smt.real(value)
  local numerator, exponent = math.abs(value), 0
  while numerator % 1 ~= 0 do numerator, exponent = numerator * 2, exponent + 1 end
  local size = tostring(Integer.new(numerator)) .. ".0"
  if exponent > 0 then size = smt.apply("/", size, tostring(Integer.power_of_two(exponent)) .. ".0") end
  return value < 0 and smt.minus(size) or size
end

return smt
