-- The prover's model of C, held against the compiler on seeded random expressions. Given the arguments, the model
-- must allow what the compiled expression gave. Errors are then planted in the model, and each must be noticed.
local t = ...
local Integer = require("support.integer")
local Machine = require("prove.machine")
local Floats = require("prove.floats")
local Unit = require("prove.unit")
local beyond = require("prove.beyond")
local c_types = require("prove.c_types")
local execute = require("prove.execute")
local smt = require("prove.smt")
local text = require("support.text")

local choose = t.chooser(14)
local INTEGERS = { "int8_t", "uint8_t", "int16_t", "uint16_t", "int32_t", "uint32_t", "int64_t", "uint64_t" }
local FLOATS = { "float", "double" }
local WHOLE_VALUES = { "0", "1", "-1", "2", "7", "-7", "31", "100", "-128", "255", "32767", "-2147483648", "2147483647", "3000000000",
  "9007199254740993", "-9223372036854775807 - 1", "9223372036854775807" }
local REAL_VALUES = { "0.0", "-0.0", "1.0", "-2.5", "0.1", "3.5", "16777217.0", "1e-40", "-1e-310", "3e38", "1e300", "-4e9", "INFINITY",
  "-INFINITY", "NAN" }
local WHOLE_LITERALS = { "0", "1", "3", "60", "255", "7u", "0x80000000", "4294967296", "0xffffffffffffffff", "5ll", "010", "'a'" }
local REAL_LITERALS = { "0.5", "0.1f", "3.0", "1e300", "0x1p-3", "2.f" }
local COMPARISONS = { "<", "<=", ">", ">=", "==", "!=" }
local POINTS = 5

local whole, real

local function combined(operand, operators, depth)
  return ("(%s %s %s)"):format(operand(depth), choose(operators), operand(depth))
end

-- Random expressions in the integers w and x, and the floats u and v if `real` is set.
function whole(depth)
  if depth == 0 then return choose({ "w", "x", "w", "x", choose(WHOLE_LITERALS) }) end
  return choose({
    function(d) return combined(whole, { "+", "-", "*" }, d) end,
    function(d) return combined(whole, { "/", "%" }, d) end,
    function(d) return combined(whole, { "&", "|", "^" }, d) end,
    function(d) return ("(%s %s %s)"):format(whole(d), choose({ "<<", ">>" }), choose({ "1", "3", "31", "40", "(x & 7)" })) end,
    function(d) return combined(real or whole, COMPARISONS, d) end,
    function(d) return combined(whole, text.append({ "&&", "||" }, COMPARISONS), d) end,
    function(d) return ("(%s %s)"):format(choose({ "-", "~", "!" }), whole(d)) end,
    function(d) return ("(%s)%s"):format(choose(INTEGERS), (real or whole)(d)) end,
    function(d) return ("(%s ? %s : %s)"):format(whole(d), whole(d), whole(d)) end,
    function(d) return ("helper(%s, %s)"):format(whole(d), whole(d)) end,
  })(depth - 1)
end

local function any_real(depth)
  if depth == 0 then return choose({ "u", "v", "u", "v", choose(REAL_LITERALS) }) end
  return choose({
    function(d) return combined(real, { "+", "-" }, d) end,
    function(d) return combined(real, { "*", "/" }, d) end,
    function(d) return ("(%s %s %s)"):format(real(d), choose({ "+", "*" }), whole(d)) end,
    function(d) return ("(%s)%s"):format(choose(FLOATS), choose({ real, whole })(d)) end,
    function(d) return ("%s(%s)"):format(choose({ "-", "fabs", "floor", "ceil", "trunc", "round", "rint", "sqrt", "floorf" }), real(d)) end,
    function(d) return ("%s(%s, %s)"):format(choose({ "fmin", "fmax", "copysign" }), real(d), real(d)) end,
    function(d) return ("(%s ? %s : %s)"):format(choose({ whole(d), "isnan(u)", "signbit(v)", "isinf(v)" }), real(d), real(d)) end,
  })(depth - 1)
end

local function new_function(number)
  real = number % 2 == 0 and any_real or nil
  local f = { name = "f" .. number, types = { choose(INTEGERS), choose(INTEGERS) } }
  if real then text.append(f.types, { choose(FLOATS), choose(FLOATS) }) end
  -- A wider result shows the type in which the expression was computed.
  f.result = real and number % 4 == 0 and "double" or choose({ "int64_t", "uint64_t", "int16_t" })
  f.expression = (f.result == "double" and real or whole)(choose(2) + (real and 0 or 1))
  return f
end

local PRELUDE = [[
#include <math.h>
#include <stdint.h>
static int32_t helper(int16_t a, uint32_t b) {
  int32_t sum = a;
  if (a < 0) { sum -= b; } else if (b > 100) return b >> 1;
  sum *= 3;
  return sum;
}
]]
local MAIN = [[
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
static sigjmp_buf back;
static void on_trap(int signal) { siglongjmp(back, 1); }
#define SHOW(v) printf(_Generic(v, float: "%%.17g ", double: "%%.17g ", uint64_t: "%%lu ", int64_t: "%%ld ", uint32_t: "%%u ", \
  default: "%%d "), v)
#define TRY(call) if (sigsetjmp(back, 1)) printf("undefined"); else SHOW(call); puts("")
int main(void) {
  signal(SIGILL, on_trap), signal(SIGFPE, on_trap), signal(SIGTRAP, on_trap);
%s
}
]]

-- Compiles and runs the functions. Each gets `points`: the arguments and then the result, as the program printed them.
local function run_compiled(functions)
  local definitions, calls = { PRELUDE }, {}
  for _, f in ipairs(functions) do
    local parameters, names = {}, {}
    for i, c_type in ipairs(f.types) do
      names[i] = ("wxuv"):sub(i, i)
      parameters[i] = c_type .. " " .. names[i]
    end
    table.insert(definitions, ("%s %s(%s) { return %s; }"):format(f.result, f.name, table.concat(parameters, ", "), f.expression))
    for _ = 1, POINTS do
      local block = {}
      for i, parameter in ipairs(parameters) do
        block[i] = ("%s = %s; SHOW(%s);"):format(parameter, choose(i > 2 and REAL_VALUES or WHOLE_VALUES), names[i])
      end
      table.insert(calls, ("{ %s TRY(%s(%s)); }"):format(table.concat(block, " "), f.name, table.concat(names, ", ")))
    end
  end
  local source = t.write("functions.c", table.concat(definitions, "\n"))
  local compile = "cc -D_GNU_SOURCE -w " .. t.read("generated/targets.ninja"):match("\nsemantics = ([^\n]*)")
  t.must(compile .. " -fsanitize=shift-exponent,float-cast-overflow,integer-divide-by-zero -fsanitize-undefined-trap-on-error"
    .. " -include %s %s -lm -o %s", source, t.write("main.c", MAIN:format(table.concat(calls, "\n"))), t.scratch .. "/functions")
  local next_line = t.must("%s", t.scratch .. "/functions"):gmatch("[^\n]+")
  for _, f in ipairs(functions) do
    f.points = {}
    for i = 1, POINTS do
      f.points[i] = {}
      for word in next_line():gmatch("%S+") do table.insert(f.points[i], word) end
    end
  end
  return t.must("cc -std=c11 -E -P %s", source)
end

local function is_printed_as(machine, value, word)
  if not value.type.is_float then return machine.integers:equal(value, machine.integers:constant(value.type, Integer.new(word))) end
  if word:find("nan") then return value.is_nan end
  local number = word:find("inf") and (word == "inf" and math.huge or -math.huge) or tonumber(word) * 1.0
  return smt.all(smt.negated(value.is_nan), smt.equal(value.term, Floats.term_of(number)),
    smt.equal(value.has_minus, tostring(word:find("^%-") ~= nil)))
end

-- The lines that ask z3, for each point, whether the model allows what the program did.
local function script_for(unit, f, form)
  local machine, arguments = Machine.new(form), {}
  for i, name in ipairs(f.types) do
    local c_type = unit.typedefs[name] or c_types[name]
    arguments[i] = c_type.is_float and machine:floats(c_type):unknown(c_type) or machine.integers:unknown(c_type, c_type.least, c_type.most)
  end
  local result, questions = execute(machine, unit, f.name, arguments), {}
  for _, point in ipairs(f.points) do
    local facts, last = {}, point[#point]
    for i, argument in ipairs(arguments) do facts[i] = is_printed_as(machine, argument, point[i]) end
    -- The model may call more undefined than the compiler traps on, but must still have an answer there.
    table.insert(facts, last == "undefined" and machine.is_undefined or smt.any(machine.is_undefined, is_printed_as(machine, result, last)))
    table.insert(questions, ("(push)(assert (and %s))(check-sat)(pop)\n"):format(table.concat(facts, " ")))
  end
  return machine.script:text() .. table.concat(questions) .. "(reset)\n"
end

-- Returns the first point that the model rules out, if there is one, and how many it was seen to allow.
local function first_disagreement(source, functions, form)
  local unit, asked, scripts, allowed = Unit.new(source), {}, {}, 0
  for _, f in ipairs(functions) do
    local script = beyond.try(function() return script_for(unit, f, form) end)
    if script then asked[#asked + 1], scripts[#scripts + 1] = f, "(set-option :rlimit 200000)\n" .. script end
  end
  local next_answer = select(2, t.run("z3 %s", t.write("points.smt2", table.concat(scripts)))):gmatch("[^\n]+")
  for _, f in ipairs(asked) do
    for _, point in ipairs(f.points) do
      local answer = next_answer()
      if answer == "unsat" then
        return ("%s (%s) %s at %s"):format(f.result, table.concat(f.types, ", "), f.expression, table.concat(point, " ")), allowed
      end
      assert(answer == "sat" or answer == "unknown", answer)
      allowed = allowed + (answer == "sat" and 1 or 0)
    end
  end
  return nil, allowed
end

local functions = {}
for number = 1, t.cases(160) do functions[number] = new_function(number) end
local source = run_compiled(functions)

for _, form in ipairs({ "linear", "nonlinear", "vectors" }) do
  t.test("the model allows what C does, in the form " .. form, function()
    local disagreement, allowed = first_disagreement(source, functions, form)
    t.equal(disagreement, nil)
    assert(allowed > #functions * POINTS / 3, allowed)
  end)
end

local Integers, Rounding, Vectors = require("prove.integers"), require("prove.rounding"), require("prove.vectors")
local PLANTED = {
  { "no integer wraps", "linear", Integers, "convert", function(self, a, c_type) return self:value(c_type, a.term, a.low, a.high) end },
  { "no float is rounded", "linear", Rounding, "round", function(_, _, exact) return exact end },
  { "narrow integers are not promoted", "vectors", c_types, "promoted", function(c_type) return c_type end },
  { "comparisons are unsigned", "vectors", Vectors, "at_most", function(self, a, b)
    return smt.apply("bvule", self:convert(a, c_types.wide).term, self:convert(b, c_types.wide).term)
  end },
}
for _, planted in ipairs(PLANTED) do
  t.test("a planted error is caught: " .. planted[1], function()
    local module, name = planted[3], planted[4]
    local right = module[name]
    module[name] = planted[5]
    local succeeded, disagreement = pcall(first_disagreement, source, functions, planted[2])
    module[name] = right
    assert(succeeded and disagreement, disagreement)
  end)
end
