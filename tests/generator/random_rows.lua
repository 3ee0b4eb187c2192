-- Seeded random rows with random claims. Each is refused, or else gives only true flags and the same values with flags
-- as without, whether or not z3 is there. random_rows.c runs them.
local t = ...

local choose = t.chooser(41)
local TYPES = { "i16", "i32", "i64", "u32", "u64", "f32", "f64", "i64", "f64" }
-- random_rows.c runs through these values. No literal in a row is near them.
local TRAPS = { 1234567, 30011, 777777 }
local DOMAINS = { "finite", "finite", "nonnegative", { 0, 2000000 }, { -2000000, 2000000 } }

-- An expression that mostly rises with its argument.
local function rising(argument, is_float)
  local forms = is_float and { "%s", "(%s / 3)", "(%s + 0.1)", "floor(%s)", "(%s * 1.5)", "atan(%s)" }
    or { "%s", "(%s / 3)", "(%s >> 2)", "(%s / 60 * 60)", "halved(%s)", "(%s / 4 + 9)" }
  local value = choose(forms):format(argument)
  if choose(2) == 1 then return value end
  return ("(%s * 7.0 + 3 == %d ? %d : %s)"):format(argument, choose(TRAPS) * 7 + 3, choose({ 0, 5 }), value)
end

local function new_row(number)
  local type_name = choose(TYPES)
  local is_float = type_name:find("^f") ~= nil
  local row = {
    name = "random_" .. number, types = { type_name }, domain = choose(DOMAINS), costly = choose(4) == 1,
    helpers = "static int64_t halved(int64_t v) { for (int i = 0; i < 2; i++) v /= 2; return v; }",
  }
  local w, x, kind = rising("w", is_float), rising("x", is_float), choose(5)
  if kind <= 2 then
    row.expr, row.signs = x, choose({ "+", "+", "+", "-" })
    if kind == 2 then row.expr, row.signs = "(double)" .. x .. " * -1", "-" end
    row.result = kind == 2 and "f64" or nil
  elseif kind == 3 then
    local operator = choose({ "+", "-" })
    row.expr, row.signs, row.promote = w .. operator .. x, "+" .. choose({ operator, operator, "+" }), not is_float
  elseif kind == 4 then
    row.expr, row.signs = ("w > %s ? w : %s"):format(x, x), "++"
    row.scan = { { order = choose({ "ascending", "ascending", "descending" }) } }
  else
    row.expr = ("x * 7.0 + 3 == %d ? 1 : w > x ? w : x"):format(choose(TRAPS) * 7 + 3)
    row.scan, row.trivial = { { order = "ascending" } }, { { same = true, gives = "x" } }
  end
  row.strict = row.signs and number % 3 == 0 or nil
  return row
end

local rows = {}
for number = 1, t.cases(16) do rows[number] = new_row(number) end
local all = t.write("random.lua", "return " .. t.serialized(rows))

for _, solver in ipairs({ "z3", "none" }) do
  t.test("random rows give only true flags, with Z3=" .. solver, function()
    local _, states = t.run("Z3=%s gen/build --table %s --check 2>/dev/null", solver, all)
    local kept, out = {}, t.scratch .. "/random with " .. solver
    for _, row in ipairs(rows) do
      local of_row = assert(states:match("%(" .. row.name .. "%)\n( .-\n)%f[%S%z]"), states)
      if not of_row:find("refuted") then kept[#kept + 1] = row end
    end
    assert(#kept > 0, "every row was refused")
    t.must("Z3=%s gen/build --table %s --out %s", solver, t.write("kept.lua", "return " .. t.serialized(kept)), out)
    t.run_suite("tests/generator/random_rows.c", out, table.concat(TRAPS, " "))
  end)
end
