-- Emits the C between the tables and the runtime: declarations, rules, claims and the run-time table.

local TEMPLATES = {
  "ordflag_primitives.h", "types.h", "isas.h", "expressions.h", "claims.h", "structural.h", "elementwise.c", "registry.c",
  "byte_tables.c", "check_rows.c", "check_rules.h",
}

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local names = {
    methods = require("tables.methods"),
    terms = require("tables.terms"),
  }
  for _, template in ipairs(TEMPLATES) do output:add(template, names) end
  for _, family in ipairs(catalog.families) do output:add("family.c", { family = family }, family.name .. ".c") end
end
