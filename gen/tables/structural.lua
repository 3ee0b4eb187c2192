-- The primitives that are not elementwise. The runtime computes each as ord__NAME; its row alone says
-- which flags the result gets. A rule is a list of clauses, each a source and then guards from
-- terms.lua, and the result gets what any clause gives. `items` is the rule for each item of a list,
-- and `first_item` for its first.
--
-- Costs count cells: n of the data or the haystack, m needles, r runs, s elements of the result.

---@class StructuralRow
---@field name string
---@field glyph string
---@field arity integer
---@field description string
---@field result string its type, in the words that templates/project/primitives.md defines
---@field takes_lists? boolean an argument may be an ORD_LIST
---@field compact? boolean ord__compact_NAME gets the first try if an argument is compact (runtime/array/compact.h)
---@field flags? string[][]
---@field items? string[][]
---@field first_item? string[][]
---@field cost string
---@field sorted_cost? string

---@class Family
---@field name string
---@field rows StructuralRow[]

local as_x = { { "x" } }
local ascending = { { "ascending" } }
local sorted_up = { { "ascending" }, { "both", "ends_equal" } }
local w_then_x = { { "both", "w_agrees", "x_agrees", "seam_after_w", "no_rounded_tuples" } }
local as_needles = { { "x", "result_is_list" } }

local BINS = "O(m log n), and O(n) once to verify w"
local SEARCH = "O(m log n); O(m log(n/m) + m) if both are sorted"
local RUNS = "O(r log(n/r) + s)"
local SORT = "O(n); wide tuples O(n log n)"

---@type Family[]
return {
  { name = "structure", rows = {
    { name = "range", glyph = "↕", arity = 1, result = "index",
      description = "The integers from 0 up to but not including x",
      flags = ascending, cost = "O(s)" },
    { name = "windows", glyph = "↕", arity = 2, result = "as x",
      description = "Each stretch of w consecutive cells of x",
      flags = as_x, cost = "O(s)" },
    { name = "indices", glyph = "/", arity = 1, result = "index", compact = true,
      description = "Each index of x, repeated as often as x says",
      flags = ascending, cost = "O(n + s)", sorted_cost = RUNS },
    { name = "count_indices", glyph = "/⁼", arity = 1, result = "index", compact = true,
      description = "How often each index occurs in x",
      cost = "O(n + s)", sorted_cost = RUNS },
    { name = "replicate", glyph = "/", arity = 2, result = "as x", compact = true,
      description = "Each cell of x, repeated as often as w says",
      flags = as_x, cost = "O(n + s)", sorted_cost = RUNS .. "; a view for a sorted mask" },
    { name = "take", glyph = "↑", arity = 2, result = "as x", compact = true,
      description = "The first w cells of x, or the last -w, padded with zeros; a list w has a count for each leading axis",
      flags = { { "x", "whole_cells", "fill_seam" } }, cost = "A view; O(s) if it pads, or cuts a later axis" },
    { name = "drop", glyph = "↓", arity = 2, result = "as x", compact = true,
      description = "x without its first w cells, or its last -w; a list w has a count for each leading axis",
      flags = { { "x", "whole_cells" } }, cost = "A view; O(s) if it cuts a later axis" },
    { name = "prefixes", glyph = "↑", arity = 1, result = "list, as x",
      description = "The list of the prefixes of x, shortest first",
      flags = ascending, items = as_x, cost = "O(n), views" },
    { name = "suffixes", glyph = "↓", arity = 1, result = "list, as x",
      description = "The list of the suffixes of x, longest first",
      flags = { { "descending", "x_descending" } }, items = as_x, cost = "O(n), views" },
    { name = "reverse", glyph = "⌽", arity = 1, result = "as x", compact = true,
      description = "The cells of x in the opposite order",
      flags = { { "x_swapped" } }, cost = "O(n)" },
    { name = "rotate", glyph = "⌽", arity = 2, result = "as x",
      description = "x with its first w cells moved to the end; a list w has a count for each leading axis",
      flags = { { "x", "whole_turns" }, { "both", "x_constant" } }, cost = "O(n)" },
    { name = "transpose", glyph = "⍉", arity = 1, result = "as x",
      description = "x with its first axis moved to the end",
      flags = { { "x", "x_is_flat" } }, cost = "O(s)" },
    { name = "deshape", glyph = "⥊", arity = 1, result = "as x",
      description = "The elements of x as a list",
      flags = { { "x", "x_is_flat" } }, cost = "A view" },
    { name = "reshape", glyph = "⥊", arity = 2, result = "as x",
      description = "The elements of x, cycled to fill the shape w",
      flags = { { "x", "x_is_flat", "no_cycle" }, { "both", "x_constant", "x_is_flat" } },
      cost = "A view; O(s) if it cycles" },
    { name = "select", glyph = "⊏", arity = 2, result = "as x", compact = true,
      description = "The cells of x at the indices w; negative ones count from the end",
      flags = {
        { "w", "w_is_list", "one_sided", "x_ascending" },
        { "w_swapped", "w_is_list", "one_sided", "x_descending" },
        { "both", "w_is_list", "w_constant" },
        { "both", "w_has_cells", "x_constant" },
      },
      cost = "O(s)", sorted_cost = "O(s), by fills, shuffles and copies" },
    { name = "join", glyph = "∾", arity = 2, result = "common",
      description = "The cells of w, then those of x",
      flags = w_then_x, cost = "O(s)" },
    { name = "couple", glyph = "≍", arity = 2, result = "common",
      description = "The array whose two cells are w and x, which have one shape",
      flags = { { "first_elements" } }, cost = "O(s)" },
    { name = "shift_before", glyph = "»", arity = 2, result = "common",
      description = "w joined before x, cut to the length of x",
      flags = w_then_x, cost = "O(s)" },
    { name = "shift_after", glyph = "«", arity = 2, result = "common",
      description = "w joined after x, cut to the length of x",
      flags = { { "both", "w_agrees", "x_agrees", "seam_before_w", "no_rounded_tuples" } }, cost = "O(s)" },
    { name = "nudge", glyph = "»", arity = 1, result = "as x",
      description = "The cells of x moved one place later, with zeros in the first",
      flags = { { "x", "first_seam" } }, cost = "O(s)" },
    { name = "nudge_back", glyph = "«", arity = 1, result = "as x",
      description = "The cells of x moved one place earlier, with zeros in the last",
      flags = { { "x", "last_seam" } }, cost = "O(s)" },
    { name = "group", glyph = "⊔", arity = 2, result = "list, as x",
      description = "The list whose item i holds the cells of x where w is i; -1 drops a cell, and one extra "
        .. "element of w is a least length",
      items = as_x, cost = "O(n + items)", sorted_cost = "O(r log(n/r) + items), views" },
    { name = "group_indices", glyph = "⊔", arity = 1, result = "list, index",
      description = "The list whose item i holds the indices where x is i",
      items = ascending, cost = "O(n + items)", sorted_cost = "O(r log(n/r) + items) and one range" },
  } },

  { name = "ordering", rows = {
    { name = "sort_up", glyph = "∧", arity = 1, result = "as x",
      description = "The cells of x in ascending order, NaN last",
      flags = sorted_up, cost = SORT, sorted_cost = "O(1), or a reversal" },
    { name = "sort_down", glyph = "∨", arity = 1, result = "as x",
      description = "The cells of x in descending order, NaN first",
      flags = { { "descending" }, { "both", "ends_equal" } }, cost = SORT, sorted_cost = "O(1), or a reversal" },
    { name = "grade_up", glyph = "⍋", arity = 1, result = "index",
      description = "The indices that sort x up, stably",
      flags = { { "ascending", "x_ascending" } }, cost = SORT, sorted_cost = "A range, or one for each run" },
    { name = "grade_down", glyph = "⍒", arity = 1, result = "index",
      description = "The indices that sort x down, stably",
      flags = { { "ascending", "x_descending" } }, cost = SORT, sorted_cost = "A range, or one for each run" },
    { name = "bins_up", glyph = "⍋", arity = 2, result = "index",
      description = "For each cell of x, how many cells of ascending w are at most it",
      flags = as_needles, cost = BINS, sorted_cost = SEARCH },
    { name = "bins_down", glyph = "⍒", arity = 2, result = "index",
      description = "For each cell of x, how many cells of descending w are at least it",
      flags = { { "x_swapped", "result_is_list" } }, cost = BINS, sorted_cost = SEARCH },
    { name = "lower_bound", glyph = "≠∘⊣-⌽⊸⍒", arity = 2, result = "index",
      description = "For each cell of x, how many cells of ascending w are less than it",
      flags = as_needles, cost = BINS, sorted_cost = SEARCH },
    { name = "match", glyph = "≡", arity = 2, result = "bit", compact = true,
      description = "Whether w and x have the same shape and values",
      takes_lists = true, cost = "O(n)", sorted_cost = "O(r log(n/r))" },
    { name = "not_match", glyph = "≢", arity = 2, result = "bit", compact = true,
      description = "Whether w and x differ in shape or values",
      takes_lists = true, cost = "O(n)", sorted_cost = "O(r log(n/r))" },
  } },

  { name = "search", rows = {
    { name = "index_of", glyph = "⊐", arity = 2, result = "index",
      description = "For each cell of x, its first index in w, or the length of w",
      cost = "O(m + n)", sorted_cost = SEARCH },
    { name = "progressive_index_of", glyph = "⊒", arity = 2, result = "index",
      description = "Like index_of, but each cell of w is found at most once",
      cost = "O(m + n)", sorted_cost = SEARCH },
    { name = "member_of", glyph = "∊", arity = 2, result = "bit",
      description = "For each cell of w, whether it occurs in x",
      cost = "O(m + n)", sorted_cost = SEARCH },
    { name = "find", glyph = "⍷", arity = 2, result = "bit",
      description = "For each position of the list x, whether the list or scalar w starts there",
      cost = "O(m + n)", sorted_cost = "O(m + log n) and a fill" },
    { name = "classify", glyph = "⊐", arity = 1, result = "index", compact = true,
      description = "For each cell of x, its number among the distinct cells, in order of first occurrence",
      flags = { { "ascending", "x_sorted" }, { "both", "x_constant" } }, cost = "O(n)", sorted_cost = RUNS },
    { name = "occurrence_count", glyph = "⊒", arity = 1, result = "index", compact = true,
      description = "For each cell of x, how often it occurred before", cost = "O(n)", sorted_cost = RUNS },
    { name = "mark_firsts", glyph = "∊", arity = 1, result = "bit", compact = true,
      description = "For each cell of x, whether this is its first occurrence", cost = "O(n)", sorted_cost = RUNS },
    { name = "deduplicate", glyph = "⍷", arity = 1, result = "as x", compact = true,
      description = "The first occurrence of each cell of x",
      flags = as_x, cost = "O(n)", sorted_cost = RUNS },
  } },

  { name = "sets", rows = {
    { name = "merge", glyph = "∧∾", arity = 2, result = "common",
      description = "The cells of w and x together, ascending",
      flags = sorted_up, cost = "O(s); wide tuples O(s log s)", sorted_cost = "O(s), without a sort" },
    { name = "union", glyph = "⍷∘∧∾", arity = 2, result = "common",
      description = "The distinct cells of w and x, ascending",
      flags = ascending, cost = "As merge", sorted_cost = "O(m + n), without a sort" },
    { name = "intersect", glyph = "∊/⊣", arity = 2, result = "as w",
      description = "The cells of w that occur in x",
      flags = { { "w" } }, cost = "O(m + n)", sorted_cost = SEARCH },
    { name = "without", glyph = "¬∘∊/⊣", arity = 2, result = "as w",
      description = "The cells of w that do not occur in x",
      flags = { { "w" } }, cost = "O(m + n)", sorted_cost = SEARCH },
  } },

  { name = "joins", rows = {
    { name = "beside", glyph = "", arity = 2, result = "common",
      description = "The tuples made of the columns of w and then those of x; it refuses to change a value",
      flags = { { "shared" } }, cost = "O(s)" },
    { name = "as_of", glyph = "", arity = 2, result = "index",
      description = "For each cell of x, the index of the greatest cell of w that is at most it, the last if there are "
        .. "several, or the length of w if there is none",
      flags = { { "x", "w_ascending", "result_is_list", "no_miss" } }, cost = "A sort of w, and O(m log n)",
      sorted_cost = SEARCH },
    { name = "as_of_by", glyph = "", arity = 2, result = "index",
      description = "For tuples of a time and then a key, as_of among the tuples of w that have the same key",
      cost = "O(m + n), and a sort of each side whose times do not ascend" },
    { name = "equal_pairs", glyph = "", arity = 2, result = "list, index",
      description = "A list of two lists of indices: each i and j for which cell i of w equals cell j of x, by i and then j",
      first_item = ascending, cost = "A sort of x, and O(m + n + s)", sorted_cost = "O(m + n + s), by merges" },
  } },

  { name = "grouped", rows = {
    { name = "first_by", glyph = "", arity = 2, result = "as x", compact = true,
      description = "For each distinct key in w, the first cell of x that has that key",
      flags = as_x, cost = "O(n)", sorted_cost = RUNS },
    { name = "last_by", glyph = "", arity = 2, result = "as x", compact = true,
      description = "For each distinct key in w, the last cell of x that has that key",
      flags = { { "x", "w_sorted" } }, cost = "O(n)", sorted_cost = RUNS },
    { name = "counts", glyph = "", arity = 1, result = "index", compact = true,
      description = "How often each distinct cell of x occurs",
      cost = "O(n)", sorted_cost = RUNS },
  } },
}
