-- Products and quotients of two unknowns, neither of which is negative.
--
-- z3 is quick and sure on linear facts, and neither on others. So each result is a new unknown with the
-- linear facts that claims about order need. Its defining equation is added only if `is_nonlinear`.

local smt = require("prove.smt")

---@class Products
---@field script Script
---@field is_nonlinear boolean
---@field is_used boolean whether the equations would add anything
local Products = {}
Products.__index = Products

---@param script Script
---@param is_nonlinear boolean
---@return Products
function Products.new(script, is_nonlinear)
  return setmetatable({ script = script, is_nonlinear = is_nonlinear, is_used = false }, Products)
end

---@private
---@param equation string
function Products:define(equation)
  self.is_used = true
  if self.is_nonlinear then self.script:assume(equation) end
end

---@param sort "Int"|"Real"
---@param a string
---@param b string
---@return string
function Products:product(sort, a, b)
  local script = self.script
  local product, is_new = script:unknown(sort, smt.apply("*", a, b))
  if not is_new then return product end
  self:define(smt.equal(product, smt.apply("*", a, b)))
  script:assume(smt.at_most("0", product))
  script:assume(smt.equal(smt.equal(product, "0"), smt.any(smt.equal(a, "0"), smt.equal(b, "0"))))
  for _, pair in ipairs({ { a, b }, { b, a } }) do
    script:assume(smt.implies(smt.at_most(pair[1], "1"), smt.at_most(product, pair[2])))
    script:assume(smt.implies(smt.at_most("1", pair[1]), smt.at_most(pair[2], product)))
  end
  script:relate("product of " .. sort, { a = a, b = b, value = product }, function(first, second)
    local are_smaller = smt.all(smt.at_most(first.a, second.a), smt.at_most(first.b, second.b))
    return smt.implies(are_smaller, smt.at_most(first.value, second.value))
  end)
  return product
end

---@class KnownQuotient
---@field dividend string
---@field divisor string above 0
---@field quotient string
---@field remainder string

---@param first KnownQuotient
---@param second KnownQuotient
---@return string
local function quotients_are_in_order(first, second)
  local is_smaller = smt.all(smt.at_most(first.dividend, second.dividend), smt.at_most(second.divisor, first.divisor))
  return smt.implies(is_smaller, smt.any(smt.below(first.quotient, second.quotient),
    smt.all(smt.equal(first.quotient, second.quotient), smt.at_most(first.remainder, second.remainder))))
end

---@param sort "Int"|"Real"
---@param dividend string
---@param divisor string above 0
---@return string quotient rounded down if the sort is Int
---@return string remainder
function Products:divide(sort, dividend, divisor)
  local script = self.script
  local quotient, is_new = script:unknown(sort, smt.apply("/", dividend, divisor))
  local remainder = sort == "Int" and script:unknown(sort, smt.apply("mod", dividend, divisor)) or "0"
  if not is_new then return quotient, remainder end
  if sort == "Int" then
    script:assume(smt.all(smt.at_most("0", quotient), smt.at_most("0", remainder), smt.below(remainder, divisor)))
    script:assume(smt.equal(dividend, smt.apply("+", self:product(sort, quotient, divisor), remainder)))
    script:assume(smt.implies(smt.at_most("2", divisor), smt.at_most(smt.apply("*", "2", quotient), dividend)))
  else
    script:assume(smt.all(smt.at_most("0", quotient), smt.equal(dividend, self:product(sort, quotient, divisor))))
  end
  local division = { dividend = dividend, divisor = divisor, quotient = quotient, remainder = remainder }
  script:relate("quotient of " .. sort, division, quotients_are_in_order)
  return quotient, remainder
end

return Products
