-- The rules of the layout, as functions from what was found to a list of complaints.

local text = require("support.text")

local rules = {}

-- A folder may use itself and those before it. generated/runtime/ mirrors runtime/.
local LAYERS = {
  "include", "base", "kernel", "array", "call", "flags", "algorithms", "primitives/structure", "primitives/ordering",
  "primitives/search", "primitives/sets", "primitives/joins", "primitives/elementwise", "primitives/accumulation",
  "primitives/grouped", "primitives/rows", "host",
}
local MOST_FILES = 24

local function layer_of(path)
  local inside = path:gsub("^generated/kernels/", "runtime/kernel/"):gsub("^generated/", ""):match("^runtime/(.*)")
  for number, folder in ipairs(LAYERS) do
    if inside and inside:sub(1, #folder + 1) == folder .. "/" then return number end
  end
end

-- `uses` maps each file to the files that it uses, and those to a name that shows the use.
function rules.upward(uses, verb)
  local complaints = {}
  for _, file in ipairs(text.sorted_keys(uses)) do
    if not layer_of(file) then complaints[#complaints + 1] = file .. " is in no layer" end
    for _, other in ipairs(layer_of(file) and text.sorted_keys(uses[file]) or {}) do
      if (layer_of(other) or math.huge) > layer_of(file) then
        complaints[#complaints + 1] = ("%s %s %s, which is in no earlier layer"):format(file, verb, uses[file][other])
      end
    end
  end
  return complaints
end

function rules.circles(uses)
  local complaints, trail, place_in_trail, finished = {}, {}, {}, {}
  local function visit(file)
    if place_in_trail[file] then
      complaints[#complaints + 1] = ("a circle: %s -> %s"):format(table.concat(trail, " -> ", place_in_trail[file]), file)
    elseif not finished[file] then
      trail[#trail + 1] = file
      place_in_trail[file] = #trail
      for _, other in ipairs(text.sorted_keys(uses[file] or {})) do visit(other) end
      trail[#trail], place_in_trail[file], finished[file] = nil, nil, true
    end
  end
  for _, file in ipairs(text.sorted_keys(uses)) do visit(file) end
  return complaints
end

function rules.crowded(paths)
  local counts = {}
  for _, path in ipairs(paths) do
    local folder = path:match("^(.*)/")
    counts[folder] = (counts[folder] or 0) + 1
  end
  return text.map(text.sorted_keys(counts), function(folder)
    return counts[folder] > MOST_FILES and ("%s holds %d files"):format(folder, counts[folder]) or nil
  end)
end

-- `templates` maps each path to its text. Columns are characters, not bytes.
function rules.long_lines(templates)
  local complaints = {}
  for _, path in ipairs(text.sorted_keys(templates)) do
    local number = 0
    for line in templates[path]:gmatch("(.-)\n") do
      number = number + 1
      if #line:gsub("[\128-\191]", "") > 120 then
        complaints[#complaints + 1] = ("%s:%d is over 120 columns"):format(path, number)
      end
    end
  end
  return complaints
end

return rules
