-- The variants of templates/kernels/rows/row_grouped.c.

local c = require("emit.c_forms")

---@class RowGroupedFold
---@field id string the names of the row and of the type
---@field type string the C type of an element, which for a bit is a byte
---@field value string the function that computes a result
---@field fault? string the function that tells whether a result is a fault, if one can be

---@class RowGroupedVariants
---@field steps RowGroupedFold[] those that have a fold by key, a moving fold or both
---@field folds RowGroupedFold[]
---@field moving_folds RowGroupedFold[] those that are proved to be associative

---@param rows Row[]
---@return RowGroupedVariants
return function(rows)
  ---@type RowGroupedVariants
  local variants = { steps = {}, folds = {}, moving_folds = {} }
  for _, row in ipairs(rows) do
    for _, t in ipairs(row.fold and row.types or {}) do
      local fold = {
        id = row.name .. "_" .. t.name, type = t.c, value = ("value_%s_%s"):format(t.name, row.name),
        fault = c.can_fault(row, t) and ("fault_%s_%s"):format(t.name, row.name) or nil,
      }
      local is_sum = c.is_built_in_sum(row)
      -- A sum of bits starts in bytes.
      if c.keeps_totals_in(row, t) and not (is_sum and t.kind == "bit") then
        table.insert(variants.steps, fold)
        if not is_sum then table.insert(variants.folds, fold) end
        if row.fold.associative and not row.fold.is_undecided then table.insert(variants.moving_folds, fold) end
      end
    end
  end
  return variants
end
