-- Runs the test files named. Each gets this table and registers its tests with `t.test`.

package.path = "gen/?.lua"
local files = require("support.files")
local text = require("support.text")

local passed, failed = 0, 0
local t = { lua = arg[-1], read = files.read, quote = text.shell_word }

-- The space is part of every test.
t.scratch = files.output_of("mktemp -d"):gsub("\n", "") .. "/a b"

function t.write(name, contents)
  files.update(t.scratch .. "/" .. name, contents)
  return t.scratch .. "/" .. name
end

-- Fills each %s with a quoted word. Returns whether the command succeeded, and what it printed.
function t.run(command, ...)
  local words = text.map({ ... }, text.shell_word)
  local line = command:gsub("%%s", function() return table.remove(words, 1) end)
  local output, status = files.output_of("(" .. line .. "); echo \"=$?\""):match("^(.*)=(%d+)\n$")
  return status == "0", output
end

function t.must(command, ...)
  local succeeded, output = t.run(command, ...)
  return succeeded and output or error(command .. " failed:\n" .. output, 2)
end

function t.equal(got, wanted)
  if got ~= wanted then error(("got %s\nwanted %s"):format(tostring(got), tostring(wanted)), 2) end
end

function t.contains(whole, part)
  if not whole:find(part, 1, true) then error(("no %q in %q"):format(part, whole), 2) end
end

function t.exists(path) return (t.run("test -e %s", path)) end

function t.test(name, body)
  local succeeded, cause = pcall(body)
  if succeeded then passed = passed + 1 else failed = failed + 1 end
  if not succeeded then print("FAILED " .. name .. ": " .. tostring(cause)) end
end

t.must("mkdir %s", t.scratch)
for _, name in ipairs(arg) do assert(loadfile("tests/generator/" .. name .. ".lua"))(t) end
t.must("rm -rf %s", t.scratch:match("^(.*)/"))
print(("%d passed, %d failed"):format(passed, failed))
os.exit(failed == 0 and 0 or 1)
