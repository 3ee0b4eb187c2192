-- Emits the reference page.

local c = require("emit.c_forms")
local describe = require("read.describe")
local report = require("check.report")
local text = require("support.text")
local verdicts = require("check.verdicts")

local SECTIONS = {
  { "elementwise", "Elementwise" }, { "tables", "Tables" }, { "accumulations", "Folds and scans" },
  { "structure", "Structure" }, { "ordering", "Ordering" }, { "search", "Search" }, { "sets", "Sets" },
  { "grouped", "Folds by key and over windows" }, { "joins", "Joins" },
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

---@param primitive Primitive
---@return table<string, string>
local function line_of(primitive)
  return {
    call = ("%s(%s)"):format(primitive.name, c.parameters(primitive.arity, "")),
    glyph = text.markdown(primitive.glyph), meaning = text.markdown(primitive.description),
    -- Each clause starts a line. The semicolon of an HTML entity has no such word after it.
    rule = text.markdown(primitive.rule):gsub("; ([sabdet])", "<br>%1"),
    cost = primitive.cost, sorted_cost = primitive.sorted_cost or "The same",
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local sections = text.map(SECTIONS, function(section)
    local lines = text.map(catalog.primitives, function(p) return p.section == section[1] and line_of(as_checked(p)) or nil end)
    return { heading = section[2], lines = lines }
  end)
  output.contents["docs/primitives.md"] =
    output:expand("project/primitives.md", { sections = sections, rows = text.map(catalog.rows, states_of) })
end
