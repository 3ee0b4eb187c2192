-- Divides the elementwise rows among generated files. Each added row has files of its own, so that adding
-- or changing one recompiles nothing else, and its helpers meet no other row's.

local text = require("support.text")

---@class RowUnit
---@field rows Row[]
---@field expressions string the path of its header of expressions
---@field claims string the path of its header of claims
---@field functions string the path of its public functions
---@field kernels? string the path of all its kernels, for an added row
---@field prefix string it starts the names of the kernel tables, since an added row may share a built-in one's name
---@field export string it marks the public functions, which for an added row no included header declares

---@param catalog Catalog
---@return RowUnit[] units the first of which holds the built-in rows
return function(catalog)
  local built_in = {
    rows = catalog.built_in, expressions = "generated/runtime/kernel/expressions.h",
    claims = "generated/runtime/flags/row_claims.h", functions = "generated/runtime/primitives/rows/built_in.c",
    prefix = "", export = "",
  }
  return text.append({ built_in }, text.map(catalog.added, function(row)
    local folder = "generated/added/rows/" .. row.name
    return {
      rows = { row }, expressions = folder .. "/expressions.h", claims = folder .. "/claims.h",
      functions = folder .. "/functions.c", kernels = folder .. "/kernels.c", prefix = "added_", export = "ORD_API ",
    }
  end))
end
