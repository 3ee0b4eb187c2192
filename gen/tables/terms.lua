-- The vocabulary of the flag rules in structural.lua, as the reference words it. runtime/flags/terms.h
-- defines each term as a set of flags: a source is the flags that it names, and a guard is both flags
-- where it holds and neither where it does not. A seam is a guard that holds per direction.

---@class Terms
---@field sources table<string, string>
---@field guards table<string, string>

---@type Terms
return {
  sources = {
    ascending = "ascending",
    descending = "descending",
    both = "both",
    w = "as w",
    x = "as x",
    shared = "what w and x share",
    w_swapped = "as w, swapped",
    x_swapped = "as x, swapped",
    first_elements = "the order of the two cells, if their first elements decide it",
  },
  guards = {
    w_agrees = "w has that order as cells of the result",
    x_agrees = "x has that order as cells of the result",
    w_constant = "w has both flags",
    x_constant = "x has both flags",
    x_ascending = "x ascends",
    x_descending = "x descends",
    x_sorted = "x has a flag",
    w_ascending = "w ascends",
    w_sorted = "w has a flag",
    no_miss = "nothing is missed",
    w_is_list = "w has rank 1",
    w_has_cells = "w is not a scalar",
    x_is_flat = "x has rank 0 or 1",
    result_is_list = "the result has rank 1",
    ends_equal = "the result's two ends are equal",
    one_sided = "the indices are on one side of 0",
    whole_turns = "each count is a multiple of its axis's length",
    no_cycle = "no element is used twice",
    no_rounded_tuples = "tuples are not converted to floats",
    whole_cells = "the cells keep their shape",
    fill_seam = "any added zeros continue that order",
    first_seam = "the first two cells are in that order",
    last_seam = "the last two cells are in that order",
    seam_after_w = "the order continues where they meet",
    seam_before_w = "the order continues where they meet",
  },
}
