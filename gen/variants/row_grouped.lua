-- The variants of templates/kernels/rows/row_grouped.c.

local c = require("emit.c_forms")

---@class RowGroupedFold
---@field id string the names of the row and of the type
---@field type string the C type of an element, which for a bit is a byte
---@field value string the function that computes a result
---@field fault? string the function that tells whether a result is a fault, if one can be

---@class RowGroupedVariants
---@field folds RowGroupedFold[]
---@field moving_folds RowGroupedFold[] those of them that are proved to be associative

---@param rows Row[]
---@return RowGroupedVariants
return function(rows)
  ---@type RowGroupedVariants
  local variants = { folds = {}, moving_folds = {} }
  for _, row in ipairs(rows) do
    for _, t in ipairs(row.fold and row.types or {}) do
      local fold = {
        id = row.name .. "_" .. t.name, type = t.c, value = ("value_%s_%s"):format(t.name, row.name),
        fault = c.can_fault(row, t) and ("fault_%s_%s"):format(t.name, row.name) or nil,
      }
      table.insert(variants.folds, fold)
      if row.fold.associative and not row.fold.is_undecided then table.insert(variants.moving_folds, fold) end
    end
  end
  return variants
end
