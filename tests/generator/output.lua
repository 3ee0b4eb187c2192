-- What a run of the generator writes, and when Ninja runs it.
local t = ...

local function generate(lua, folder)
  t.must("%s gen/generate.lua --table tests/generator/extension/rows.lua --into %s", lua, t.scratch .. "/" .. folder)
  return t.scratch .. "/" .. folder
end

t.test("two runs agree, and the second writes nothing", function()
  local first = generate(t.lua, "first")
  t.must("diff -r %s %s", first, generate(t.lua, "second"))
  t.must("find %s -type f -exec touch -t 200101010000 {} +", first)
  t.write("first/generated/left_over.c", "")
  generate(t.lua, "first")
  t.equal(t.must("find %s -type f -newer %s", first, first .. "/generated/runtime/base/types.h"), "")
end)

if t.run("command -v luajit && command -v lua5.4") then
  t.test("LuaJIT writes the same bytes", function()
    t.must("diff -r %s %s", generate("lua5.4", "puc"), generate("luajit", "jit"))
  end)
end

t.test("Ninja regenerates when a table changes, and needs no Lua otherwise", function()
  local copy = t.scratch .. "/checkout"
  t.must("mkdir %s && cp -R gen generated runtime templates build.ninja %s", copy, copy)
  local spy = t.write("spy", '#!/bin/sh\ntouch "$0.ran"\nexec ' .. t.quote(t.lua) .. ' "$@"\n')
  t.must("chmod +x %s && touch -t 200101010000 %s", spy, copy .. "/build.ninja")
  t.must("LUA=%s ninja -C %s headers", spy, copy)
  t.equal(t.exists(spy .. ".ran"), false)
  local rows = t.read("gen/tables/elementwise.lua"):gsub("w plus x", "The sum of both")
  t.write("checkout/gen/tables/elementwise.lua", rows)
  t.must("LUA=%s ninja -C %s headers", spy, copy)
  t.equal(t.exists(spy .. ".ran"), true)
  t.contains(t.read(copy .. "/build/include/ordflag_primitives.h"), "The sum of both")
end)
