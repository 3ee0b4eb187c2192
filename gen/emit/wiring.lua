-- Emits the C between the tables and the runtime: declarations, rules, claims and the run-time table.

local TEMPLATES = {
  "runtime/include/ordflag_primitives.h", "runtime/base/types.h", "runtime/base/isas.h",
  "runtime/kernel/byte_tables.c", "runtime/kernel/expressions.h", "runtime/flags/methods.h",
  "runtime/flags/row_claims.h", "runtime/host/registry.c", "checks/check_rows.c", "checks/check_rules.h",
}

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local names = {
    methods = require("tables.methods"),
    terms = require("tables.terms"),
  }
  for _, template in ipairs(TEMPLATES) do output:add(template, names) end
  output:add("runtime/primitives/rows.c", names, "runtime/primitives/rows/built_in.c")
  for _, family in ipairs(catalog.families) do
    for _, file in ipairs({ "family.h", "family.c" }) do
      output:add("runtime/primitives/" .. file, { family = family }, ("runtime/primitives/%s/%s"):format(family.name, file))
    end
  end
end
