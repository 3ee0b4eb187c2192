-- False claims fail the build, and so does every built-in row with one sign flipped or one guard lost.
local t = ...

local function midpoint(expr, signs)
  local row = '{ name = "midpoint", types = { "i8", "i16", "i32" }, expr = "%s", signs = "%s" }'
  return t.write("false.lua", "return { " .. row:format(expr, signs) .. " }")
end

for _, case in ipairs({
  { "(w >> 1) + (x >> 1)", "+-", "the sign - of x is false: w = -128, x = -127 gives -128, but w = -128, x = -126 gives -127" },
  { "w + x", "++", "the sign + of w is false: w = -1, x = -128 gives 127, but w = 0, x = -128 gives -128" },
}) do
  t.test("a false sign in " .. case[1], function()
    local path, out = midpoint(case[1], case[2]), t.scratch .. "/false"
    local succeeded, message = t.run("gen/build --table %s --out %s", path, out)
    t.equal(succeeded, false)
    t.equal(message, path .. ": row 1 (midpoint): for i8, " .. case[3] .. "\n")
    t.equal(t.exists(out), false)
  end)
end

local function copy(value)
  if type(value) ~= "table" then return value end
  local result = {}
  for key, item in pairs(value) do result[key] = copy(item) end
  return result
end

local rows, expected = {}, {}

local function add(row, about, message)
  row.name, row.sampled = "m" .. #rows + 1, nil
  -- Only the built-in sum may leave the order of floats open, so its mutants would all fail for that.
  if row.method == "sum" and row.fold or row.f64_totals then row.fold.associative = nil end
  rows[#rows + 1] = row
  expected[row.name] = { about = about, message = message }
end

-- Calls `change` on a copy of the row, or of clause i of one of its lists.
local function mutate(row, list, i, about, change, message)
  local mutant = copy(row)
  change(list and mutant[list][i] or mutant)
  add(mutant, ("%s, %s %s: %s"):format(row.name, list or "row", i or "", about), message or "")
end

local function flip_signs(row, list, i, signs)
  for at, sign in (signs or ""):gmatch("()([+-])") do
    mutate(row, list, i, "sign " .. at .. " flipped", function(clause)
      clause.signs = signs:sub(1, at - 1) .. (sign == "+" and "-" or "+") .. signs:sub(at + 1)
    end)
  end
end

-- Every sign that is strict in all types says so, and so any other must tie somewhere.
local function make_strict(row, list, i, clause)
  if clause.signs and clause.strict ~= true then
    mutate(row, list, i, "made strict", function(c) c.strict = true end, "is not strict")
  end
end

local function mutate_clause(row, list, i, clause)
  flip_signs(row, list, i, clause.signs)
  make_strict(row, list, i, clause)
  if clause.order then
    mutate(row, list, i, "order flipped", function(c) c.order = c.order == "ascending" and "descending" or "ascending" end)
  end
  local dyadic = t.serialized(row.expr):find("%f[%w]w%f[%W]")
  for _, argument in ipairs((dyadic and list ~= "scan" and not clause.same) and { "w", "x" } or { "x" }) do
    -- A domain means nothing to a claim on integers alone if all integers are in it.
    local domain = clause[argument] or row.domain or "finite"
    if domain ~= "any" and not (clause.types and domain == "finite") then
      mutate(row, list, i, argument .. " unguarded", function(c) c[argument] = "any" end)
    end
  end
  for _, guard in ipairs({ "types", "same" }) do
    if clause[guard] then mutate(row, list, i, guard .. " dropped", function(c) c[guard] = nil end) end
  end
end

for _, row in ipairs(dofile("gen/tables/elementwise.lua")) do
  flip_signs(row, nil, nil, row.signs)
  make_strict(row, nil, nil, row)
  if row.signs and row.domain ~= "any" then
    local about = row.name .. ": signs unguarded"
    add({ types = row.types, expr = row.expr, promote = row.promote, result = row.result, signs = row.signs, domain = "any" }, about, "")
  end
  for _, list in ipairs({ "where", "trivial", "scan" }) do
    for i, clause in ipairs(row[list] or {}) do mutate_clause(row, list, i, clause) end
  end
  if row.promote and row.overflow ~= "0" and (row.where or row.signs and row.domain ~= "bit") then
    mutate(row, nil, nil, "left to wrap", function(r) r.promote, r.overflow, r.method = nil, nil, nil end)
  end
  for kind, test in pairs(type(row.overflow) == "table" and row.overflow or {}) do
    if test ~= "0" then mutate(row, nil, nil, kind .. " overflow dropped", function(r) r.overflow[kind] = "0" end) end
  end
  if row.refuse then mutate(row, nil, nil, "refuse dropped", function(r) r.refuse, r.refusal = nil, nil end) end
end
local mutants = #rows

-- Claims that fail only at the edges of a wide type, and those of the other kinds.
add({ types = { "i64" }, expr = "-x", signs = "-" }, "least integer", "x = -9223372036854775808 gives -9223372036854775808")
add({ types = { "f64" }, expr = "6 / x", signs = "-" }, "constant over a column", "for f64")
add({ types = { "f32" }, expr = "signbit(x) ? -1 : 1", signs = "+" }, "zeros", "x = -0 gives -1, but x = 0 gives 1")
add({ types = { "i16" }, expr = "x == 12345 ? 0 : x", signs = "+" }, "one value of 16 bits", "x = 12345 gives 0")
add({ types = { "f64" }, expr = "x > 0 && x < 1e-310 ? 1 : x", signs = "+" }, "subnormals", "e-3")
add({ types = { "i64" }, expr = "x / 2", signs = "+", strict = true }, "a tie", "the sign + of x is not strict")
add({ types = { "f64" }, expr = "x + 1", signs = "+", strict = true }, "a tie by rounding", "is not strict")
add({ types = { "i8" }, expr = "w", signs = "++", strict = true }, "a tie in one argument", "the sign + of x is not strict")
add({ types = { "u32" }, expr = "x - (x * 7 + 3 == 8641972)", signs = "+", strict = true }, "a tie that only z3 finds",
  "x = 1234566 gives 1234566, and x = 1234567 gives 1234566")
add({ types = { "i32" }, expr = "w + x", fold = { identity = 1 } }, "identity", "no identity")
add({ types = { "i32" }, expr = "w - x", fold = { identity = 0, associative = true } }, "a difference", "not associative")
add({ types = { "f64" }, expr = "w + x", fold = { identity = 0, associative = true } }, "a sum that rounds", "not associative")
add({ types = { "u32" }, expr = "(w ^ 0x1234) == 0x987654 && x ? 0 : w + x", fold = { identity = 0, associative = true } },
  "a triple that only z3 finds", "not associative")
add({ expr = "w - x", promote = true, method = "sum" }, "method", "not its method")
add({ expr = "w + 1 < x", result = "bit", method = "comparison" }, "comparison", "not its method")
add({ types = { "i8" }, expr = "w - x - x", promote = true, scan = { { order = "descending", x = { 0, 9 } } } },
  "scan", "leaves its domain")
add({ types = { "u32" }, expr = "w >> x", signs = "+?" }, "shift past the width", "undefined in C at w = 0, x = 32")
add({ types = { "f64" }, expr = "(int)x" }, "conversion out of range", "undefined in C")
add({ types = { "f64" }, expr = "copysign(fmin(fabs(x), 100), x)", signs = "+", domain = "any" }, "negative NaN", "x = nan gives -100")
add({ types = { "f64" }, expr = "pow(w, x)", trivial = { { x = 0, w = "any", gives = 1 } } }, "signalling NaN", "gives nan")
add({ types = { "i8" }, expr = "w", refuse = "w != x", signs = "--" }, "signs across refusals", "where refuse holds")
add({ types = { "i32" }, expr = "w ^ x", fold = { identity = 1000 } }, "an identity that is no usual sample", "no identity")

local refutations = t.refutations(t.write("mutants.lua", "return " .. t.serialized(rows)))

t.test("every built-in row has mutants", function() assert(mutants > 150, mutants) end)
for _, row in ipairs(rows) do
  t.test(expected[row.name].about, function()
    t.contains(assert(refutations[row.name], "not refuted"), expected[row.name].message)
  end)
end
