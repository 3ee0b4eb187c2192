-- The variants of templates/kernels/rows/row_accumulate.c.

local c = require("emit.c_forms")

---@class RowAccumulation
---@field fold string the name of the fold's kernel
---@field scan string the name of the scan's kernel
---@field step string the function by which both combine two elements
---@field type string the C type of an element
---@field unsigned string the unsigned C type of that width
---@field value string the function that computes a result
---@field fault string the function that tells whether a result is a fault
---@field checks boolean whether an element can fault

--- A scan that verifies an order which is claimed and not proved.
---@class OrderedScan: RowAccumulation
---@field name string the name of its kernel
---@field order "ascending"|"descending"
---@field keeps_order string a condition on `total` and the `next` one

---@class RowAccumulateVariants
---@field steps RowAccumulation[] those that have a fold, a scan or both
---@field folds RowAccumulation[]
---@field scans RowAccumulation[]
---@field ordered_scans OrderedScan[]

---@param row Row
---@param t Type
---@return RowAccumulation
local function accumulation_of(row, t)
  return {
    fold = ("row_fold_%s_%s"):format(row.name, t.name),
    scan = ("row_scan_%s_%s"):format(row.name, t.name),
    step = ("step_%s_%s"):format(t.name, row.name),
    type = t.c,
    unsigned = t.unsigned,
    value = ("value_%s_%s"):format(t.name, row.name),
    fault = ("fault_%s_%s"):format(t.name, row.name),
    checks = c.can_fault(row, t),
  }
end

---@param row Row
---@param t Type
---@param order "ascending"|"descending"
---@return OrderedScan
local function ordered_scan_of(row, t, order)
  local scan = accumulation_of(row, t) --[[@as OrderedScan]]
  scan.name, scan.order = ("row_%s_%s_%s"):format(order, row.name, t.name), order
  scan.keeps_order = order == "ascending" and "total <= next" or "next <= total"
  return scan
end

---@param rows Row[]
---@return RowAccumulateVariants
return function(rows)
  ---@type RowAccumulateVariants
  local variants = { steps = {}, folds = {}, scans = {}, ordered_scans = {} }
  for _, row in ipairs(rows) do
    for _, t in ipairs(row.types) do
      if t.kind ~= "bit" and c.keeps_totals_in(row, t) and (row.fold or row.scan) then
        local accumulation = accumulation_of(row, t)
        table.insert(variants.steps, accumulation)
        if row.fold then table.insert(variants.folds, accumulation) end
        if row.scan then table.insert(variants.scans, accumulation) end
        for _, order in ipairs(c.undecided_orders(row)) do
          table.insert(variants.ordered_scans, ordered_scan_of(row, t, order))
        end
      end
    end
  end
  return variants
end
