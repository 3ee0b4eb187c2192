-- Finds who includes and who calls whom in the built library, and applies rules.lua.

package.path = "gen/?.lua;tests/layers/?.lua"
local files = require("support.files")
local rules = require("rules")
local text = require("support.text")

local function lines_of(command)
  local lines = {}
  for line in files.output_of(command):gmatch("[^\n]+") do lines[#lines + 1] = line end
  return lines
end

-- An include that does not name its folder resolves to no layer. The public headers are installed
-- side by side, so they name one another without one.
local function find_includes()
  local uses = {}
  for _, path in ipairs(lines_of("find runtime generated/runtime generated/kernels -name '*.[ch]'")) do
    uses[path] = {}
    for name in files.read(path):gmatch('#include "([^"]*)"') do
      local folder = name:find("^generated/") and "" or path:find("^runtime/include/") and "runtime/include/" or "runtime/"
      uses[path][folder .. name] = name
    end
  end
  return uses
end

local function find_calls()
  local uses, definer, needs = {}, {}, {}
  for object, source in files.read("generated/targets.ninja"):gmatch("\nbuild (%S+%.o): %S+ (%S+)") do
    assert(files.try_read(object), object .. " is not built")
    uses[source] = uses[source] or {}
    for _, line in ipairs(lines_of("nm -P -g " .. object)) do
      local symbol, kind = line:match("^(%S+) (%a)")
      if kind == "U" then needs[#needs + 1] = { source, symbol } elseif symbol then definer[symbol] = source end
    end
  end
  for _, need in ipairs(needs) do
    local source, symbol = need[1], need[2]
    if definer[symbol] then uses[source][definer[symbol]] = symbol end
  end
  assert(uses["runtime/call/call.c"]["runtime/array/array.c"], "nm shows no calls")
  return uses
end

local function read_templates()
  local templates = {}
  for _, path in ipairs(lines_of("find templates -type f")) do templates[path] = files.read(path) end
  return templates
end

local function many_files(count)
  local paths = {}
  for i = 1, count do paths[i] = "gen/" .. i end
  return paths
end

-- Each rule must object to a planted fault, or its silence would mean nothing.
local LOW, HIGH, BESIDE = "runtime/base/a.c", "generated/runtime/host/b.c", "runtime/base/c.c"
assert(#rules.upward({ [LOW] = { [HIGH] = "f" }, [HIGH] = { [LOW] = "g" } }, "calls") == 1)
assert(#rules.upward({ [HIGH] = { ["runtime/array.h"] = "array.h" } }, "includes") == 1)
assert(#rules.circles({ [LOW] = { [BESIDE] = "f" }, [BESIDE] = { [LOW] = "g" } }) == 1)
assert(#rules.crowded(many_files(25)) == 1 and #rules.crowded(many_files(24)) == 0)
assert(#rules.long_lines({ a = ("x"):rep(121) .. "\n" .. ("é"):rep(120) .. "\n" }) == 1)

local includes, calls, complaints = find_includes(), find_calls(), 0
for _, found in ipairs({
  rules.upward(includes, "includes"), rules.circles(includes), rules.upward(calls, "calls"), rules.circles(calls),
  rules.crowded(lines_of("find runtime gen templates -type f")), rules.long_lines(read_templates()),
}) do
  for _, complaint in ipairs(found) do print(complaint) end
  complaints = complaints + #found
end
print(("%d sources, %d compiled: %d complaints"):format(#text.sorted_keys(includes), #text.sorted_keys(calls), complaints))
os.exit(complaints == 0 and 0 or 1)
