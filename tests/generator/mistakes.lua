-- A mistake in a table gets one line with file, row and cause, and leaves nothing behind.
local t = ...

local out = t.scratch .. "/refused"

local function refused(source, ...)
  local path = t.write("my rows.lua", source)
  t.must("rm -rf %s", out)
  local succeeded, message = t.run("gen/build --table %s --out %s", path, out)
  t.equal(succeeded, false)
  t.equal(message:sub(1, #path), path)
  t.equal(select(2, message:gsub("\n", "")), 1)
  for _, part in ipairs({ ... }) do t.contains(message, part) end
  t.equal(t.exists(out), false)
end

local IN_ROWS = {
  { 'name = "f", expr = "x", sings = "+"', 'unknown field "sings"; did you mean "signs"?' },
  { 'name = "f", expr = "x", types = { "i31" }', 'unknown type "i31"; did you mean "i32"?' },
  { 'name = "f", expr = "x", types = { "double" }', 'did you mean "f64"?' },
  { 'name = "f", expr = "x", types = { "uint8_t" }', 'did you mean "u8"?' },
  { 'name = "f", expr = "x", types = "i8"', "types must be a table, not a string" },
  { 'name = "f", expr = "x", types = {}', "names no type" },
  { 'name = "f", expr = "x", result = "integer"', 'unknown type "integer"' },
  { 'name = "add", expr = "x"', "ord_add is taken by gen/tables/elementwise.lua: row 1" },
  { 'name = "max_scan", expr = "x"', "ord_max_scan is taken" },
  { 'name = "take", expr = "x"', "ord_take is taken" },
  { 'name = "release", expr = "x"', "ord_release is taken by the library's interface" },
  { 'name = "array", expr = "x"', "ord_array is taken" },
  { 'name = "fine_table", expr = "x"', "ord_fine_table is taken" },
  { 'name = "mid-point", expr = "x"', "not a C identifier" },
  { 'name = "_f", expr = "x"', "not a C identifier" },
  { 'expr = "x"', "name is missing" },
  { 'name = "f"', "expr is missing" },
  { '"f", expr = "x"', "without a field name" },
  { 'name = "f", expr = "w + x", signs = "+"', 'signs "+" has 1 sign, but expr needs 2' },
  { 'name = "f", expr = "x", signs = "++"', 'signs "++" has 2 signs, but expr needs 1' },
  { 'name = "f", expr = "x", signs = "^"', "only +, - and ?" },
  { 'name = "f", expr = "x", strict = true', "strict needs signs beside it" },
  { 'name = "f", expr = "x", where = { { signs = "?", strict = true } }', "strict needs a sign + or -" },
  { 'name = "f", expr = "x", signs = "+", strict = "integer"', "strict must be true, or a list of types" },
  { 'name = "f", expr = "x", types = { "f64" }, signs = "+", strict = { "i8" }', "strict names no type" },
  { 'name = "f", expr = "w + x", fold = { identity = 0, description = "the sum" }', "fold.description needs %s" },
  { 'name = "f", expr = "x", signs = "+", domain = "postive"', 'did you mean "positive"?' },
  { 'name = "f", expr = "x", domain = { 3, 1 }', "low at most high" },
  { 'name = "f", expr = "x", domain = { 0, 10000000000000000001 }', "write the integer in quotes" },
  { 'name = "f", expr = "x", domain = { 0, "18446744073709551616" }', "does not fit 64 bits" },
  { 'name = "f", expr = "x", sampled = { "overflow" }', 'unknown field "sampled"' },
  { 'name = "f", expr = "w & x", types = { "u8", "i8" }, fold = { identity = { u8 = 255 } }', "fold.identity for i8 is missing" },
  { 'name = "f", expr = "g(x)", helpers = "double g(double x) { return x; }"', "the helper g must be static" },
  { 'name = "f", expr = "g(x)", helpers = "static double g(double x) { return y; }"', "undeclared" },
  { 'name = "f", expr = "g(x)", helpers = "double g(double x);"', "nothing defines g; name its C file in sources" },
  { 'name = "f", expr = "w + x", f64_totals = true', "f64_totals needs a fold or a scan" },
  { 'name = "f", expr = "x", headers = "absent.h"', "absent.h cannot be read" },
  { 'name = "f", expr = "x", sources = { 5 }', "a path in sources" },
  { 'name = "f", expr = "x", where = { signs = "+" }', "where must be a list" },
  { 'name = "f", expr = "x", trivial = { { w = 0, gives = 0 } }', "speaks of w" },
  { 'name = "f", expr = "x", fold = { identity = 0 }', "two arguments" },
  { 'name = "f", expr = "w + x", fold = {}', "fold.identity is missing" },
  { 'name = "f", expr = "w + x", scan = { { order = "ascneding" } }', 'did you mean "ascending"?' },
  { 'name = "f", expr = "w + x", scan = {}, result = "f64"', "cannot have a result type" },
  { 'name = "f", expr = "w + x", method = "sum"', "promote = true" },
  { 'name = "f", expr = "w + x", overflow = "r < w"', "overflow needs promote" },
  { 'name = "f", expr = { float = "x" }', "no entry for bit" },
  { 'name = "f", expr = "x", description = "caf\233"', "not UTF-8" },
  { 'name = "f", expr = "(w + x"', "C syntax error" },
  { 'name = "f", expr = "w + x;"', "C syntax error" },
  { 'name = "f", expr = "w +* x"', 'C error in expr "w +* x"' },
  { 'name = "f", expr = "y + x"', "undeclared" },
  { 'name = "f", expr = "sqr(x)"', "sqr" },
  { 'name = "f", expr = "x >> 1"', "for f32" },
  { 'name = "f", expr = "x = 1"', "C error" },
}
for _, case in ipairs(IN_ROWS) do
  t.test(case[1], function()
    refused('return {\n  { name = "fine", expr = "w + x" },\n  { ' .. case[1] .. " },\n}\n", ": row 2", case[2])
  end)
end

local IN_FILES = {
  { 'return {\n  { name = "f" expr = "x" },\n}\n', ":2: Lua error" },
  { '{ name = "f", expr = "x" }', ":1: Lua error" },
  { "return\194\160{ 1 }", "not the plain ASCII one" },
  { "local rows = {}", "must end in `return" },
  { 'return { name = "f", expr = "x" }', "must be a list" },
  { "return { 5 }", "row 1: a row must be a table" },
  { "return { { name = f } }", "text needs quotes" },
  { 'error("two\\nlines")', "two lines" },
  { "while true do end", "runs for too long" },
  { 'io.open("rows.lua")', "no access to files" },
  { 'os.execute("true")', "no access to files or processes" },
  { 'require("io")', "require is not defined" },
  { 'load("return 1")', "load is not defined" },
  { "\27Lua", "Lua error" },
  { "\255\254r\0e\0t\0", "UTF-16" },
  { "\0r\0e\0t", "UTF-16" },
}
for _, case in ipairs(IN_FILES) do
  t.test(case[2], function() refused(case[1], case[2]) end)
end

t.test("a file that is not there", function()
  local _, message = t.run("gen/build --table %s --out %s", "no such.lua", out)
  t.equal(message, "no such.lua: cannot be read: No such file or directory\n")
  t.equal(t.exists(out), false)
end)

t.test("a byte-order mark and CRLF change nothing", function()
  local source = 'return {\n  -- Half.\n  { name = "half", expr = [[x /\n 2]], description = [[a\nb]] },\n}\n'
  for folder, contents in pairs({ unix = source, windows = "\239\187\191" .. source:gsub("\n", "\r\n") }) do
    t.must("%s gen/generate.lua --table %s --into %s", t.lua, t.write("saved.lua", contents), t.scratch .. "/" .. folder)
  end
  t.must("diff -r %s %s", t.scratch .. "/unix", t.scratch .. "/windows")
  t.contains(t.read(t.scratch .. "/windows/generated/added/ordflag_primitives.h"), "ord_half(ord_array *x)")
end)
