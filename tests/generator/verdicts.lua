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
  { { expr = "x - x % 60" }, "proved by z3", "undecided: z3 is not installed" },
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
  -- No literal is near the one value at which these fail.
  { { expr = "x * 7 + 3 == 8641972 ? 0 : x", domain = { 0, 1e15 } }, "x = 1234567 gives 0", "undecided" },
  { { expr = "(x ^ 0x5555555555) == 0x123456789a ? 0 : x" }, "refuted", "undecided" },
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

t.test("no built-in claim is undecided, and only tests for overflow are sampled", function()
  local count = 0
  for label, state in t.read("generated/checks/verdicts.txt"):gmatch("\n  ([^|\n]-) | [^|\n]- | ([^\n]*)") do
    assert(state:find("^proved") or state == "sampled" and label == "the test for overflow", label .. ": " .. state)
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
