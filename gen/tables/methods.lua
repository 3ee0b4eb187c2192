-- What a row can say that it computes, to get the runtime's special algorithms for that operation.
-- The build checks the row's expression against the method's definition in gen/check/methods.c.

---@class Method
---@field meaning string
---@field sorted_cost? string of the elementwise form
---@field fold_cost? string with flags
---@field scan_cost? string with flags

---@type table<string, Method>
return {
  sum = { meaning = "w + x", fold_cost = "O(r log n) for integers", scan_cost = "O(n), by runs for integers" },
  min = { meaning = "the lesser argument, or NaN if either is", fold_cost = "O(1)",
    scan_cost = "O(1) if descending, else a fill" },
  max = { meaning = "the greater argument, or NaN if either is", fold_cost = "O(1)",
    scan_cost = "O(1) if ascending, else a fill" },
  comparison = { meaning = "a bit that depends only on whether w is below, at or above x, or either is NaN",
    sorted_cost = "O(log n) and a fill, beside a scalar" },
  quotient = { meaning = "on integers, w ÷ x rounded down",
    sorted_cost = "O(log n) for each distinct result and a fill, beside a scalar" },
  remainder = { meaning = "on integers, x less the multiple of w that quotient gives" },
}
