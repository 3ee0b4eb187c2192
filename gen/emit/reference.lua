-- Emits the reference page.

local c = require("emit.c_forms")
local text = require("support.text")

local SECTIONS = {
  { "elementwise", "Elementwise" }, { "tables", "Tables" }, { "accumulations", "Folds and scans" },
  { "structure", "Structure" }, { "ordering", "Ordering" }, { "search", "Search" }, { "sets", "Sets" },
}

---@param primitive Primitive
---@return table<string, string>
local function line_of(primitive)
  return {
    call = ("%s(%s)"):format(primitive.name, c.parameters(primitive.arity, "")),
    glyph = text.markdown(primitive.glyph), meaning = text.markdown(primitive.description),
    -- Each clause starts a line. The semicolon of an HTML entity has no such word after it.
    rule = text.markdown(primitive.rule):gsub("; ([sabde])", "<br>%1"),
    cost = primitive.cost, sorted_cost = primitive.sorted_cost or "The same",
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local sections = text.map(SECTIONS, function(section)
    local lines = text.map(catalog.primitives, function(p) return p.section == section[1] and line_of(p) or nil end)
    return { heading = section[2], lines = lines }
  end)
  output.contents["docs/primitives.md"] = output:expand("project/primitives.md", { sections = sections })
end
