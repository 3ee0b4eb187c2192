-- Emits the reference page.

local c = require("emit.c_forms")
local describe = require("read.describe")
local examples = require("tables.examples")
local mistake = require("support.mistake")
local report = require("check.report")
local text = require("support.text")
local verdicts = require("check.verdicts")

-- Each has the name that primitives give as their section, a heading, and perhaps an introduction.
local SECTIONS = {
  { "elementwise", "Elementwise",
    "Each works on every element, or on every pair of corresponding elements. A scalar goes with every element." },
  { "tables", "Tables", "Each pairs every element of `w` with every element of `x`. The result has the axes of both." },
  { "accumulations", "Folds and scans",
    "A fold combines all cells into one, starting from the last. A scan gives the result so far at each cell.\n"
      .. "On a matrix, both work down each column." },
  { "structure", "Structure" }, { "ordering", "Ordering" }, { "search", "Search" }, { "sets", "Sets" },
  { "grouped", "Folds by key and over windows",
    "The keys are the cells of `w`, one for each cell of `x`. Results come in the order in which the keys first occur." },
  { "joins", "Joins" },
}

--- A form as it stands after the checks, which may have taken its row's method away.
---@param primitive Primitive
---@return Primitive
local function as_checked(primitive)
  for _, form in ipairs(primitive.row and describe.forms(primitive.row) or {}) do
    if form.name == primitive.name then return form end
  end
  return primitive
end

--- A row's claims in one state, each with its types unless all of them have that state.
---@param row Row
---@param kind string
---@return string
local function claims_that_are(row, kind)
  local groups, counts = verdicts.grouped(row.cases, verdicts.kind_of), {}
  for _, group in ipairs(groups) do counts[group.label] = (counts[group.label] or 0) + 1 end
  return table.concat(text.map(groups, function(group)
    local of_types = counts[group.label] > 1 and ", for " .. report.type_list(group.types) or ""
    return group.state == kind and report.is_notable(group) and text.markdown(group.label .. of_types) or nil
  end), "<br>")
end

---@param row Row
---@return table<string, string>?
local function states_of(row)
  local states = { name = row.name }
  for _, kind in ipairs({ "proved", "sampled", "undecided" }) do states[kind] = claims_that_are(row, kind) end
  return states.proved .. states.sampled .. states.undecided ~= "" and states or nil
end

--- The examples of a primitive, one to a line. An added row has none, even under a built-in one's name.
---@param primitive Primitive
---@return string
local function examples_of(primitive)
  if primitive.row and primitive.row.is_added then return "" end
  local listed = examples[primitive.name] or mistake.raise("gen/tables/examples.lua", "%s has no example", primitive.name)
  return table.concat(text.map(listed, function(example)
    return ("`%s(%s)` → `%s`"):format(primitive.name, example:match("^(.*) %-> (.*)$"))
  end), "<br>")
end

---@param primitive Primitive
---@return table<string, string>
local function line_of(primitive)
  local checked, clauses = as_checked(primitive), {}
  for clause in (checked.rule .. "; "):gmatch("(.-); ") do clauses[#clauses + 1] = text.markdown(clause) end
  return {
    name = primitive.name, call = ("%s(%s)"):format(primitive.name, c.parameters(primitive.arity, "")),
    glyph = text.markdown(primitive.glyph), meaning = text.markdown(primitive.description),
    examples = examples_of(primitive), result = primitive.result, rule = table.concat(clauses, "<br>"),
    cost = checked.cost, sorted_cost = checked.sorted_cost or "The same",
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local sections = text.map(SECTIONS, function(section)
    local lines = text.map(catalog.primitives, function(p) return p.section == section[1] and line_of(p) or nil end)
    return { heading = section[2], introduction = section[3], lines = lines }
  end)
  local rows = text.map(catalog.rows, function(row)
    local is_displaced = not row.is_added and catalog.symbols[row.name] ~= "ord_" .. row.name
    return not is_displaced and states_of(row) or nil
  end)
  output.contents["docs/primitives.md"] = output:expand("project/primitives.md", { sections = sections, rows = rows })
end
