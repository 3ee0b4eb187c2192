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

-- Returns a function that gives a seeded integer from 1 to n, or a seeded item of a list. It is the same in every Lua.
function t.chooser(salt)
  local state = (tonumber(os.getenv("ORD_TEST_SEED") or "1") * 7919 + salt) % 2147483646 + 1
  return function(among)
    state = state * 48271 % 2147483647
    local index = math.floor(state / 2147483647 * (type(among) == "table" and #among or among)) + 1
    return type(among) == "table" and among[index] or index
  end
end

-- The usual count, scaled as ORD_TEST_CASES scales the 400 cases of a property test.
function t.cases(usual) return math.ceil(usual * tonumber(os.getenv("ORD_TEST_CASES") or "400") / 400) end

-- Rows as the text of a table's file.
function t.serialized(value)
  if type(value) == "number" then return (text.c_number(value):gsub("INFINITY", "math.huge")) end
  if type(value) ~= "table" then return type(value) == "string" and ("%q"):format(value) or tostring(value) end
  return "{" .. table.concat(text.map(text.sorted_keys(value), function(key)
    return "[" .. t.serialized(key) .. "]=" .. t.serialized(value[key])
  end), ",") .. "}"
end

-- The line with which the build would refuse each row of a table, by the row's name.
function t.refutations(path)
  local catalog, report, found = require("read.catalog")(".", { path }), require("check.report"), {}
  local output = require("emit.output").new(".", catalog)
  for _, trial in ipairs(require("check.judge")(output, catalog.added, { folders = {}, finds_all = false })) do
    found[trial.row.name] = report.refutation({ trial })
  end
  return found
end

-- Compiles a cmocka suite against a library with added rows, and runs it on both back ends.
function t.run_suite(source, library, arguments)
  local support = t.scratch .. "/support"
  local compile = "cc -std=c11 -Wall -Wextra -Werror -Itests -I" .. t.quote(library .. "/include")
  if not t.exists(support) then t.must(compile .. " -r tests/support/*.c tests/reference/*.c -o %s", support) end
  t.must(compile .. " -O1 %s %s %s -lcmocka -lm -o %s", source, support, library .. "/libordflag.a", library .. "/test")
  t.must(("%%s %s && ORD_ISA=portable %%s %s"):format(arguments or "", arguments or ""), library .. "/test", library .. "/test")
end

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
