-- The template engine and the writing of text.
local t = ...
local template = require("emit.template")
local text = require("support.text")

t.test("lines of Lua and holes", function()
  local source = '$ for i = 1, n do\nint a${i}[] = {${({ "x", "y" })[i]}, ${8 / 2}};\n$ end\n"100% $\\"\n'
  t.equal(template.expand("a.c", source, { n = 2 }), 'int a1[] = {x, 4};\nint a2[] = {y, 4};\n"100% $\\"\n')
end)

t.test("an empty hole names its template and line", function()
  local succeeded, cause = pcall(template.expand, "a.c", "one\ntwo ${missing}\n")
  t.equal(succeeded, false)
  t.equal(cause, "a.c:2: the hole ${missing} is nil")
end)

t.test("text stays text", function()
  t.equal(text.c_comment("a */ b\n#error ??/"), "a * / b #error ? ? /")
  t.equal(text.c_comment("ends in \\ "), "ends in \\.")
  t.equal(text.c_string('"\\???=\né'), '"\\"\\\\?\\?\\?=\\012\\303\\251"')
  t.equal(text.markdown("a|b <i> *c*\n# d & `e`"), "a\\|b &lt;i&gt; \\*c\\* # d &amp; \\`e\\`")
end)
