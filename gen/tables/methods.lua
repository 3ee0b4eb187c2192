-- What a row can say that it computes, to get the runtime's special algorithms for that operation.
-- The build checks the row's expression against the method's definition here, which is C.

---@class Method
---@field meaning string
---@field expr string its definition on integers; F64 stands for the row's own function on doubles
---@field float_expr? string its definition on floats, if it does anything for them
---@field refuse? string where it has no result
---@field sorted_cost? string of the elementwise form
---@field fold_cost? string with flags
---@field scan_cost? string with flags

---@type table<string, Method>
return {
  sum = { meaning = "w + x", expr = "w + x",
    fold_cost = "O(r log n) for integers", scan_cost = "O(n), by runs for integers" },
  min = { meaning = "the lesser argument, or NaN if either is",
    expr = "w <= x ? w : x", float_expr = "isnan(w) || isnan(x) ? NAN : w <= x ? w : x",
    fold_cost = "O(1)", scan_cost = "O(1) if descending, else a fill" },
  max = { meaning = "the greater argument, or NaN if either is",
    expr = "w >= x ? w : x", float_expr = "isnan(w) || isnan(x) ? NAN : w >= x ? w : x",
    fold_cost = "O(1)", scan_cost = "O(1) if ascending, else a fill" },
  comparison = { meaning = "a bit that depends only on whether w is below, at or above x, or either is NaN",
    expr = "F64((w > x) - (w < x), 0)", float_expr = "F64(isnan(w) || isnan(x) ? NAN : (w > x) - (w < x), 0)",
    sorted_cost = "O(log n) and a fill, beside a scalar" },
  quotient = { meaning = "on integers, w ÷ x rounded down",
    expr = "w / x - (w % x != 0 && (w % x < 0) != (x < 0))", refuse = "x == 0",
    sorted_cost = "O(log n) for each distinct result and a fill, beside a scalar" },
  remainder = { meaning = "on integers, x less the multiple of w that quotient gives",
    expr = "x % w + (x % w != 0 && (x % w < 0) != (w < 0) ? w : 0)", refuse = "w == 0" },
}
