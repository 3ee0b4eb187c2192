-- Turns a case into a question for z3: are there arguments for which the claim fails?

local Floats = require("prove.floats")
local Integer = require("support.integer")
local Machine = require("prove.machine")
local c = require("emit.c_forms")
local c_types = require("prove.c_types")
local execute = require("prove.execute")
local smt = require("prove.smt")
local text = require("support.text")
local types = require("read.types")

local LEAST, MOST = c_types.signed[64].least, c_types.unsigned[64].most

---@class Asking
---@field machine Machine
---@field unit Unit
---@field case Case
---@field promotes boolean whether the results of this case are those of the row in 128 bits
---@field inputs Value[]

---@class Outcome
---@field value Value
---@field is_refused string
---@field is_valid string neither refused nor an overflow

---@param a Value
---@return string
local function is_nan(a) return a.is_nan or "false" end

--- Whether a comes no later than b in the library's order, which puts NaN last.
---@param machine Machine
---@param a Value
---@param b Value
---@return string
local function in_order(machine, a, b)
  return smt.any(is_nan(b), smt.all(smt.negated(is_nan(a)), machine:relate("at_most", a, b)))
end

---@param machine Machine
---@param a Value
---@param b Value
---@return string
local function tie(machine, a, b)
  return smt.choose(smt.any(is_nan(a), is_nan(b)), smt.all(is_nan(a), is_nan(b)), machine:relate("equal", a, b))
end

---@param machine Machine
---@param a Value
---@param domain Domain
---@return string
local function belongs(machine, a, domain)
  if not a.type.is_float then return machine.integers:within(a --[[@as Whole]], domain.least, domain.most) end
  local low, high = Floats.term_of(domain.low), Floats.term_of(domain.high)
  -- The one domain of whole numbers holds only its two ends.
  local is_inside = domain.whole and smt.any(smt.equal(a.term, low), smt.equal(a.term, high))
    or smt.all(smt.at_most(low, a.term), smt.at_most(a.term, high))
  return smt.choose(is_nan(a), tostring(domain.nan or false), is_inside)
end

--- The C type of an element type, with the least and the greatest element if it is an integer.
---@param t Type
---@return CType, Integer, Integer
local function c_type_of(t)
  if t == types.wide then return c_types.wide, LEAST, MOST end
  if t.kind == "bit" then return c_types.unsigned[8], Integer.ZERO, Integer.ONE end
  local c_type = t.kind == "float" and (t.bits == 32 and c_types.float or c_types.double) or c_types[t.kind][t.bits]
  return c_type, c_type.least, c_type.most
end

--- Any element of the case's type within a domain.
---@param asking Asking
---@param domain Domain
---@return Value
local function argument_in(asking, domain)
  local machine, t, least, most = asking.machine, c_type_of(asking.case.type)
  local low, high = Integer.max(least, domain.least), Integer.min(most, domain.most)
  local value = t.is_float and machine:floats(t):unknown(t) or machine.integers:unknown(t, low, Integer.max(low, high))
  machine.script:assume(belongs(machine, value, domain))
  table.insert(asking.inputs, value)
  return value
end

--- Calls one of the functions that the generator writes for the row.
---@param asking Asking
---@param kind string such as "value"
---@param t Type
---@param w Value
---@param x Value
---@param result? Value
---@return Value
local function call(asking, kind, t, w, x, result)
  local row = asking.case.row
  local arguments = row.arity == 2 and { w, x, result } or { x, result }
  return execute(asking.machine, asking.unit, ("%s_%s_%s"):format(kind, t.name, row.name), arguments)
end

---@param asking Asking
---@param t Type
---@param w Value
---@param x Value
---@return Outcome
local function outcome_in(asking, t, w, x)
  local machine, value = asking.machine, call(asking, "value", t, w, x)
  local faults = c.can_fault(asking.case.row, t) and machine:is_true(call(asking, "fault", t, w, x, value)) or "false"
  local fits = t == types.wide and machine.integers:within(value --[[@as Whole]], LEAST, MOST) or "true"
  return { value = value, is_refused = faults, is_valid = smt.all(smt.negated(faults), fits) }
end

--- What the primitive gives. A promoting row widens its result until it is the one in 128 bits.
---@param asking Asking
---@param w Value
---@param x Value
---@return Outcome
local function outcome(asking, w, x) return outcome_in(asking, asking.promotes and types.wide or asking.case.type, w, x) end

--- The value whose order a sign is about, and the condition under which it can stand for the result.
---
--- A product of two u64 wraps even in 128 bits, and so is not monotone as C computes it. It is enough
--- that the value without that wrapping is, if the two agree wherever either fits 64 bits.
---@param asking Asking
---@param w Value
---@param x Value
---@return Value
---@return string
local function ordered_value(asking, w, x)
  local machine, computed = asking.machine, outcome(asking, w, x)
  local is_given = smt.negated(computed.is_refused)
  if not (asking.promotes and machine.integers.wide_wraps) then return computed.value, is_given end
  local is_undefined = machine.is_undefined
  machine.integers.wide_wraps = false
  local ideal = call(asking, "value", types.wide, w, x) --[[@as Whole]]
  machine.integers.wide_wraps, machine.is_undefined = true, is_undefined
  local either_fits = smt.any(computed.is_valid, machine.integers:within(ideal, LEAST, MOST))
  return ideal, smt.all(is_given, smt.implies(either_fits, machine:relate("equal", ideal, computed.value)))
end

--- For each kind of case, the condition under which its claim holds for w and x.
---@type table<string, fun(asking: Asking, w: Value, x: Value): string>
local CLAIMS = {}

--- A strict sign is the same question, with a tie allowed only where the arguments tie.
function CLAIMS.sign(asking, w, x)
  local machine, case = asking.machine, asking.case
  local earlier, later = case.moving == "w" and w or x, argument_in(asking, case[case.moving])
  machine.script:assume(in_order(machine, earlier, later))
  local first, first_counts = ordered_value(asking, w, x)
  local second, second_counts = ordered_value(asking, case.moving == "w" and later or w, case.moving == "x" and later or x)
  if not case.ascends then first, second = second, first end
  local holds = smt.all(first_counts, second_counts, in_order(machine, first, second))
  if case.kind ~= "strict" then return holds end
  return smt.all(holds, smt.implies(tie(machine, first, second), tie(machine, earlier, later)))
end

CLAIMS.strict = CLAIMS.sign

function CLAIMS.trivial(asking, w, x)
  local machine, gives, result = asking.machine, asking.case.gives, outcome(asking, w, x)
  local claimed = gives == "w" and w or x
  if type(gives) == "table" then
    claimed = gives.whole and machine.integers:constant(c_types.wide, gives.whole)
      or machine:floats(c_types.double):constant(c_types.double, gives.real)
  end
  return smt.all(result.is_valid, tie(machine, result.value, claimed))
end

CLAIMS.identity = CLAIMS.trivial

--- w is the total so far. A step that keeps the order must also stay in the domain, for the next one.
function CLAIMS.scan(asking, w, x)
  local machine, case, step = asking.machine, asking.case, outcome(asking, w, x)
  local keeps_order = case.ascends and in_order(machine, w, step.value) or in_order(machine, step.value, w)
  return smt.implies(step.is_valid, smt.all(keeps_order, belongs(machine, step.value, case.x)))
end

--- A total may pass 64 bits here, as it may on its way through a fold.
function CLAIMS.associative(asking, w, x)
  local y = argument_in(asking, asking.case.x)
  local first_two, last_two = outcome(asking, w, x), outcome(asking, x, y)
  local left, right = outcome(asking, first_two.value, y), outcome(asking, w, last_two.value)
  local is_refused = smt.any(first_two.is_refused, left.is_refused)
  return smt.all(smt.equal(is_refused, smt.any(last_two.is_refused, right.is_refused)),
    smt.any(is_refused, tie(asking.machine, left.value, right.value)))
end

--- The kernel of a narrow type must fault just where the exact result does not fit, and give it elsewhere.
function CLAIMS.overflow(asking, w, x)
  local machine, t = asking.machine, asking.case.type
  local narrow, exact = outcome_in(asking, t, w, x), outcome_in(asking, types.wide, w, x)
  local _, least, most = c_type_of(t)
  local fits = smt.all(smt.negated(exact.is_refused), machine.integers:within(exact.value --[[@as Whole]], least, most))
  return smt.all(smt.equal(narrow.is_valid, fits), smt.implies(fits, machine:relate("equal", narrow.value, exact.value)))
end

function CLAIMS.method(asking, w, x)
  local machine, result = asking.machine, outcome(asking, w, x)
  local t = asking.promotes and types.wide or asking.case.type
  local is_refused = machine:is_true(call(asking, "method_refuses", t, w, x))
  return smt.all(smt.equal(result.is_refused, is_refused),
    smt.any(is_refused, tie(machine, result.value, call(asking, "method", t, w, x))))
end

---@class Question
---@field script string
---@field is_settled boolean the claim holds on its face, once the ranges of its values are worked out
---@field has_products boolean

--- Raises `beyond` if the row's C cannot be put in this form.
---@param unit Unit
---@param case Case
---@param form Form
---@return Question
return function(unit, case, form)
  local machine = Machine.new(form)
  ---@type Asking
  local asking = {
    machine = machine, unit = unit, case = case, promotes = case.row.promote and case.type.kind ~= "float", inputs = {},
  }
  local x = argument_in(asking, case.x)
  local w = (case.row.arity == 1 or case.same) and x or argument_in(asking, case.w)
  local holds = CLAIMS[case.kind](asking, w, x)
  local fails = smt.any(machine.is_undefined, smt.negated(holds))
  local shown = text.map(asking.inputs, function(input)
    return input.type.is_float and input.term or machine.integers:printable(input --[[@as Whole]])
  end)
  local values = text.map(shown, function(term) return ("(eval %s :completion true)\n"):format(term) end)
  return {
    script = ("%s(assert %s)\n(check-sat)\n%s"):format(machine.script:text(), fails, table.concat(values)),
    is_settled = fails == "false", has_products = machine.products.is_used,
  }
end
