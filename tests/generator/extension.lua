-- The walk-through of docs/extending.md as it is written, with the rows of extension/ added too.
local t = ...

local blocks = {}
for language, code in t.read("docs/extending.md"):gmatch("\n```(%a+)\n(.-)```") do
  blocks[language] = blocks[language] or {}
  table.insert(blocks[language], code)
end

local root = t.must("pwd"):gsub("\n", "")
local out = t.scratch .. "/mine"
local function fingerprint() return t.must("find gen generated runtime templates docs -type f | sort | xargs cksum") end

local function follow(script)
  local build = t.quote(root .. "/gen/build") .. " --table " .. t.quote(root .. "/tests/generator/extension/rows.lua")
  return t.run("cd %s && sh -ec %s", t.scratch, (script:gsub("gen/build", function() return build end)))
end

t.test("the walk-through", function()
  local before = fingerprint()
  t.write("midpoint.lua", blocks.lua[1])
  t.write("midpoint.c", blocks.c[1])
  local succeeded, output = follow(blocks.sh[1])
  assert(succeeded, output)
  assert(not output:find("compile runtime/") and not output:find("compile generated/kernels/"), "a built-in object was not reused")
  t.equal(select(2, follow(blocks.sh[2])), blocks.text[1])
  t.equal(fingerprint(), before)

  -- The false claim that the page goes on to make leaves the library as it was.
  local library = t.read(out .. "/libordflag.a")
  t.write("midpoint.lua", (blocks.lua[1]:gsub('"%+%+"', '"+-"')))
  succeeded, output = follow(blocks.sh[1])
  t.equal(succeeded, false)
  t.equal(output, blocks.text[2])
  assert(t.read(out .. "/libordflag.a") == library, "the library changed")
end)

t.test("the page's example of helpers and states", function()
  t.write("rows.lua", blocks.lua[2])
  t.equal(t.must("cd %s && sh -ec %s", t.scratch, (blocks.sh[3]:gsub("gen/build", function() return t.quote(root .. "/gen/build") end))),
    blocks.text[3])
end)

t.test("added rows get a line of reference, with their descriptions as text", function()
  local reference = t.read(out .. "/primitives.md")
  t.contains(reference, "| `midpoint_table(w, x)` |")
  t.contains(reference, "| Ends \\*/ a comment, \\| a cell, &lt;b&gt;a tag&lt;/b&gt; and a line ??/ \\\\ |")
end)

if t.must("uname -m") == "x86_64\n" and not (os.getenv("CFLAGS") or ""):find("-O", 1, true) then
  t.test("added kernels are vectorized", function()
    t.contains(t.must("objdump --disassemble=row_map_midpoint_i32 %s", out .. "/libordflag.a"), "vpsrad")
  end)
end

t.test("every optional field", function() t.run_suite("tests/generator/extension/test.c", out) end)

t.test("undecided claims", function() t.run_suite("tests/generator/extension/undecided.c", out) end)

t.test("a change to one row compiles that row alone", function()
  t.write("midpoint.lua", (blocks.lua[1]:gsub("%(x >> 1%)", "(x >> 2)")))
  local succeeded, output = follow(blocks.sh[1])
  assert(succeeded, output)
  t.contains(output, "compile generated/added/rows/midpoint/kernels.c")
  for source in output:gmatch("compile (%S+)") do assert(source:find("/midpoint/") or source:find("/registry"), source) end
end)

t.test("a row keeps its name when a later release uses it too", function()
  local copy = t.scratch .. "/later"
  t.must("mkdir %s && cp -R gen generated runtime templates build.ninja %s", copy, copy)
  t.must("mkdir %s && cp build/libordflag.a build/stamp %s", copy .. "/build", copy .. "/build")
  t.write("later/gen/tables/reserved.lua", (t.read("gen/tables/reserved.lua"):gsub(" sqrt ", " "):gsub(" reverse ", " ")))
  t.must("%s/gen/build --table %s --out %s", copy, t.write("names.lua", [[return {
    { name = "sqrt", types = { "i32" }, expr = "x + 1" }, { name = "reverse", types = { "i32" }, expr = "w - x" },
    { name = "exp", types = { "i32" }, expr = "x + 2" }, { name = "couple", types = { "i32" }, expr = "w ^ x" },
    { name = "cast_rounded", types = { "i32" }, expr = "x + 3" }, { name = "scope", types = { "i32" }, expr = "x + 4" },
    { name = "ln", glyph = "⋆⁼", types = { "f32" }, expr = "logf(x)" } }]]), copy .. "/out")
  local reference = t.read(copy .. "/out/primitives.md")
  t.contains(reference, "| `exp(x)` |  | x + 2 |  | i32 |")
  assert(not reference:find("\n| `exp` |  |  | the sign"), "the claims of the built-in exp are still listed")
  t.run_suite("tests/generator/extension/names.c", copy .. "/out")
end)
