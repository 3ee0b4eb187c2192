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

t.test("the walk-through", function()
  local before = fingerprint()
  t.write("midpoint.lua", blocks.lua[1])
  t.write("midpoint.c", blocks.c[1])
  local build = t.quote(root .. "/gen/build") .. " --table " .. t.quote(root .. "/tests/generator/extension/rows.lua")
  local function follow(script) return t.run("cd %s && sh -ec %s", t.scratch, (script:gsub("gen/build", function() return build end))) end
  local succeeded, output = follow(blocks.sh[1])
  assert(succeeded, output)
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

t.test("every optional field", function()
  t.must("gen/tools/require cmocka && cc -std=c11 -Wall -Wextra -Werror -Itests -I%s tests/generator/extension/test.c "
    .. "tests/support/*.c tests/reference/*.c %s -lcmocka -lm -o %s", out .. "/include", out .. "/libordflag.a", out .. "/test")
  t.must("%s && ORD_ISA=portable %s", out .. "/test", out .. "/test")
end)
