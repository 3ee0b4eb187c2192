-- The state in which each kind of claim ends, with z3 and without it.
local t = ...

-- What `gen/build --check` prints under each row of a table, by the row's name.
local function states(path, solver)
  local succeeded, output = t.run("Z3=%s gen/build --table %s --check 2>/dev/null", solver, path)
  local found, name = {}, nil
  for line in output:gmatch("[^\n]+") do
    name = line:match("^%S.*: row %d+ %((.*)%)$") or name
    found[name] = (found[name] or "") .. line .. "\n"
  end
  return found, succeeded
end

for _, solver in ipairs({ "z3", "none" }) do
  local path = "tests/generator/tables/false_rows.lua"
  local found, succeeded = states(path, solver)
  t.test("a check fails on a false claim, with Z3=" .. solver, function() t.equal(succeeded, false) end)
  for _, row in ipairs(dofile(path)) do
    t.test(row.name .. " is refuted, with Z3=" .. solver, function() t.contains(found[row.name], "refuted: the sign + of x") end)
  end
end

local COUNT_DOWN = "static int64_t f(int64_t x) { int64_t n = 0; for (int i = 0; i < 4; i++) n += x >> 3; return n; }"
-- Each has a row, its state with z3, and its state without.
local ROWS = {
  { { expr = "x - x % 60" }, "proved by z3", "undecided: z3 is not on the PATH" },
  { { expr = "(w >> 1) + (x >> 1)", signs = "++" }, "proved by z3", "undecided" },
  { { expr = "(x - 32) / 1.8", types = { "float" } }, "f32 f64: proved by z3", "undecided" },
  { { expr = "x / 3", types = { "i16" } }, "proved by exhaustion", "proved by exhaustion" },
  { { expr = "f(x)", helpers = "static int64_t f(int64_t x) { int64_t y = x / 7; if (y < 0) return 0; return y; }" },
    "proved by z3", "undecided" },
  { { expr = "f(x)", helpers = COUNT_DOWN }, "undecided: it has a loop", "undecided: it has a loop" },
  { { expr = "log(x)", types = { "f64" }, domain = "positive" }, "undecided: it calls log", "undecided: it calls log" },
  -- Another libm may round these differently, so trying every value here proves nothing.
  { { expr = "log(x)", types = { "u8" }, domain = "positive" }, "undecided: it calls log", "undecided: it calls log" },
  { { expr = "x / 2 + shift", types = { "u8" }, helpers = "static int shift;" }, "undecided: it uses shift", "undecided" },
  -- Each of these may compute something else in the library than it does here.
  { { expr = "F(x)", types = { "i8" }, helpers = "#ifdef __AVX2__\n#define F(x) -x\n#else\n#define F(x) x\n#endif" },
    "undecided: its C varies with the macro __AVX2__", "undecided" },
  { { expr = "x > __LINE__", types = { "i8" } }, "undecided: its C varies with the macro __LINE__", "undecided" },
  { { expr = "modes[0](x)", types = { "i8" }, helpers = "static int up(int v) { return v; } static int (*modes[1])(int) = {up};" },
    "undecided", "undecided" },
  { { expr = "f(x)", types = { "u8" }, domain = "positive", helpers = "static double f(double v) { double (*g)(double) = log; return g(v); }" },
    "undecided: it calls log", "undecided" },
  { { expr = "f(x)", types = { "i8" }, helpers = 'static int f(int v) { static const char *p = "a"; return v / *p; }' },
    "undecided: it uses static", "undecided" },
  { { expr = "x / 2 + expect", types = { "u8" }, helpers = "static int expect;" }, "undecided: it uses expect", "undecided" },
  { { expr = "f(x)", types = { "i8" }, domain = { 1, 9 }, helpers = "static int f(int v) { int a = 0, r; while (a < 1) r = v + a++; return r; }" },
    "undecided", "undecided" },
  -- These only look as if they might.
  { { expr = "f(x)", helpers = "#ifndef STEP\n#define STEP 60\n#endif\nstatic long f(long v) { long div = STEP; return v / div; }" },
    "proved by z3", "undecided: z3" },
  { { expr = "x ? 64 - __builtin_clzll(x) : 0", types = { "u16" } }, "proved by exhaustion", "proved by exhaustion" },
  -- No literal is near the one value at which these fail.
  { { expr = "x * 7 + 3 == 8641972 ? 0 : x", domain = { 0, 1e15 } }, "x = 1234567 gives 0", "undecided" },
  { { expr = "(x ^ 0x5555555555) == 0x123456789a ? 0 : x" }, "refuted", "undecided" },
  -- A strict sign is decided apart from the sign itself.
  { { expr = "3 * x + 1", promote = true, strict = true }, "the strict sign + of x where x is finite\n    i64 128-bit: proved", "undecided" },
  { { expr = "~x", types = { "i16" }, signs = "-", strict = true }, "strict sign - of x where x is finite\n    i16: proved by exhaustion", "proved" },
  { { expr = "x - (x * 7.0 + 3 == 8641972)", domain = { 0, 1e9 }, strict = true }, "refuted: the sign + of x is not strict", "undecided" },
  -- The first holds up to its very end, and the second goes one further.
  { { expr = "x * 2", domain = { 0, "4611686018427387903" } }, "proved by z3", "undecided" },
  { { expr = "x * 2", domain = { 0, "4611686018427387904" } }, "refuted", "refuted" },
}
local rows = {}
for i, case in ipairs(ROWS) do
  local row = case[1]
  row.name, row.types, row.signs = "r" .. i, row.types or { "i64" }, row.signs or "+"
  rows[i] = row
end
local path = t.write("states.lua", "return " .. t.serialized(rows))
for column, solver in ipairs({ "z3", "none" }) do
  local found = states(path, solver)
  for _, case in ipairs(ROWS) do
    t.test(("%s, with Z3=%s"):format(case[1].expr, solver), function()
      local printed, wanted = found[case[1].name], case[column + 1]
      t.contains(printed, wanted)
      if wanted:find("proved") then assert(not printed:find("undecided"), printed) end
    end)
  end
end

t.test("only the built-in signs of libm are undecided, and only tests for overflow are sampled", function()
  local count = 0
  for label, state in t.read("generated/checks/verdicts.txt"):gmatch("\n  ([^|\n]-) | [^|\n]- | ([^\n]*)") do
    local is_of_libm = label:find("^the sign") and (state == "undecided: it calls exp" or state == "undecided: it calls log")
    assert(state:find("^proved") or is_of_libm or state == "sampled" and label == "the test for overflow", label .. ": " .. state)
    count = count + 1
  end
  assert(count > 100, count)
end)

t.test("a fraction that is lost gets a warning that names the mend", function()
  local function warnings(types)
    local table_path = t.write("log.lua", "return " .. t.serialized({ { name = "ln", expr = "log(x)", types = types } }))
    return t.must("gen/build --table %s --check 2>&1 >/dev/null", table_path)
  end
  t.contains(warnings(nil), 'warning: for i8, x = 2 gives 0, not 0.6931471805599453; add types = { "float" }')
  t.equal(warnings({ "float" }), "")
  t.equal(warnings({ "i32" }), "")
end)

t.test("a helper that would hide an overflow gets a warning", function()
  local function warnings(c_type)
    local helpers = ("static %s ns(%s s) { return s * 1000000000; }"):format(c_type, c_type)
    local row = { name = "ns", types = { "i64" }, expr = "ns(x)", promote = true, helpers = helpers }
    return t.must("gen/build --table %s --check 2>&1 >/dev/null", t.write("ns.lua", "return " .. t.serialized({ row })))
  end
  t.contains(warnings("int64_t"), "promote cannot see an overflow inside ns")
  t.equal(warnings("__int128"), "")
end)

t.test("no verdict outlives a macro, wherever that is defined", function()
  local work, header = t.scratch .. "/macros", t.write("rate.h", "")
  local row = { name = "f", types = { "i32" }, result = "i64", expr = "(int64_t)x * RATE", signs = "+" }
  local function builds(flags)
    local table_path = t.write("rate.lua", "return " .. t.serialized({ row }))
    return (t.run("CPPFLAGS=%s %s gen/generate.lua --table %s --into %s", flags, t.lua, table_path, work))
  end
  t.equal(builds("-DRATE=2"), true)
  t.equal(builds("-DRATE=-2"), false)
  for field, value in pairs({ headers = "rate.h", helpers = ('#include "%s"'):format(header) }) do
    row[field] = value
    t.write("rate.h", "#define RATE 2\n")
    t.equal(builds(""), true)
    t.write("rate.h", "#define RATE -2\n")
    t.equal(builds(""), false)
    row[field] = nil
  end
end)

t.test("a row is decided again when its header changes, or z3 arrives", function()
  local work = t.scratch .. "/again"
  local table_path = t.write("again.lua", 'return { { name = "f", types = { "i64" }, expr = "f(x)", signs = "+", headers = "f.h" } }')
  local function generate(solver) return t.run("Z3=%s %s gen/generate.lua --table %s --into %s", solver, t.lua, table_path, work) end
  t.write("f.h", "static inline int64_t f(int64_t x) { return x / 3; }\n")
  t.contains(select(2, generate("none")), "row 1 (f): undecided, so not taken on trust: the sign + of x")
  t.contains(t.read(work .. "/docs/primitives.md"), "| `f` |  |  | the sign + of x where x is finite |")
  t.equal(select(2, generate("z3")), "")
  t.contains(t.read(work .. "/docs/primitives.md"), "| `f` | the sign + of x where x is finite |  |  |")
  t.write("f.h", "static inline int64_t f(int64_t x) { return x % 3; }\n")
  t.contains(select(2, generate("z3")), "the sign + of x is false")
end)
