// Generated from templates/runtime/include/ordflag_primitives.h by gen/build. Do not edit.
// Included by ordflag.h, which states ownership, errors and thread safety for all of these.
#ifndef ORDFLAG_PRIMITIVES_H
#define ORDFLAG_PRIMITIVES_H

// w plus x (BQN +)
// Flags: signs ++ where w is finite, x is finite
//   as w where x is 0
//   as x where w is 0
ORD_API ord_array *ord_add(ord_array *w, ord_array *x);

// add of each element of w with each element of x (BQN +⌜)
// Flags: those of add, with x as a scalar
ORD_API ord_array *ord_add_table(ord_array *w, ord_array *x);

// add between the cells of x, from the last (BQN +˝)
ORD_API ord_array *ord_add_fold(ord_array *x);

// For each distinct cell of w, the add_fold of the elements of the list x that have that key
ORD_API ord_array *ord_add_by(ord_array *w, ord_array *x);

// The add_fold of each window of the list x that ends at an element; w is a width, or each window's start
ORD_API ord_array *ord_add_moving(ord_array *w, ord_array *x);

// add_fold, but with floats added in an order that vectorizes
ORD_API ord_array *ord_sum(ord_array *x);

// The running add of the cells of x, from the first (BQN +`)
// Flags: ascending where x is from 0 to ∞
//   descending where x is from -∞ to 0
ORD_API ord_array *ord_add_scan(ord_array *x);

// The running add of the cells of x, from the last (BQN +`⌾⌽)
// Flags: descending where x is from 0 to ∞
//   ascending where x is from -∞ to 0
ORD_API ord_array *ord_add_reverse_scan(ord_array *x);

// w minus x (BQN -)
// Flags: signs +- where w is finite, x is finite
//   as w where x is 0
//   both where w and x are one array, x is finite
ORD_API ord_array *ord_subtract(ord_array *w, ord_array *x);

// subtract of each element of w with each element of x (BQN -⌜)
// Flags: those of subtract, with x as a scalar
ORD_API ord_array *ord_subtract_table(ord_array *w, ord_array *x);

// 1 + (w - x), the count of integers from x to w (BQN ¬)
// Flags: signs +- where w is finite, x is finite
//   as w where w is finite, x is 1, the type is an integer
//   both where w and x are one array, x is finite
ORD_API ord_array *ord_span(ord_array *w, ord_array *x);

// span of each element of w with each element of x (BQN ¬⌜)
// Flags: those of span, with x as a scalar
ORD_API ord_array *ord_span_table(ord_array *w, ord_array *x);

// w times x (BQN ×)
// Flags: signs +? where w is finite, x is finite and ≥ 0
//   signs -? where w is finite, x is finite and ≤ 0
//   signs ?+ where w is finite and ≥ 0, x is finite
//   signs ?- where w is finite and ≤ 0, x is finite
//   as w where x is 1
//   as x where w is 1
//   both where w is finite, x is 0
//   both where w is 0, x is finite
ORD_API ord_array *ord_multiply(ord_array *w, ord_array *x);

// multiply of each element of w with each element of x (BQN ×⌜)
// Flags: those of multiply, with x as a scalar
ORD_API ord_array *ord_multiply_table(ord_array *w, ord_array *x);

// multiply between the cells of x, from the last (BQN ×˝)
ORD_API ord_array *ord_multiply_fold(ord_array *x);

// For each distinct cell of w, the multiply_fold of the elements of the list x that have that key
ORD_API ord_array *ord_multiply_by(ord_array *w, ord_array *x);

// The running multiply of the cells of x, from the first (BQN ×`)
// Flags: descending where x is the integers 0 or 1
ORD_API ord_array *ord_multiply_scan(ord_array *x);

// The running multiply of the cells of x, from the last (BQN ×`⌾⌽)
// Flags: ascending where x is the integers 0 or 1
ORD_API ord_array *ord_multiply_reverse_scan(ord_array *x);

// Logical and, extended to all numbers as w × x (BQN ∧)
// Flags: signs +? where w is finite, x is finite and ≥ 0
//   signs -? where w is finite, x is finite and ≤ 0
//   signs ?+ where w is finite and ≥ 0, x is finite
//   signs ?- where w is finite and ≤ 0, x is finite
//   as w where x is 1
//   as x where w is 1
//   both where w is finite, x is 0
//   both where w is 0, x is finite
ORD_API ord_array *ord_and(ord_array *w, ord_array *x);

// and of each element of w with each element of x (BQN ∧⌜)
// Flags: those of and, with x as a scalar
ORD_API ord_array *ord_and_table(ord_array *w, ord_array *x);

// and between the cells of x, which holds only 0 and 1, from the last (BQN ∧˝)
ORD_API ord_array *ord_and_fold(ord_array *x);

// For each distinct cell of w, the and_fold of the elements of the list x that have that key
ORD_API ord_array *ord_and_by(ord_array *w, ord_array *x);

// The and_fold of each window of the list x that ends at an element; w is a width, or each window's start
ORD_API ord_array *ord_and_moving(ord_array *w, ord_array *x);

// The running and of the cells of x, which holds only 0 and 1, from the first (BQN ∧`)
// Flags: descending where x is the integers 0 or 1
ORD_API ord_array *ord_and_scan(ord_array *x);

// The running and of the cells of x, which holds only 0 and 1, from the last (BQN ∧`⌾⌽)
// Flags: ascending where x is the integers 0 or 1
ORD_API ord_array *ord_and_reverse_scan(ord_array *x);

// Logical or, extended to all numbers as (w + x) - w × x (BQN ∨)
// Flags: signs ++ where w is the integers 0 or 1, x is the integers 0 or 1
//   as w where w is finite, x is 0
//   as x where w is 0, x is finite
//   both where w is finite, x is 1, the type is an integer
//   both where w is 1, x is finite, the type is an integer
ORD_API ord_array *ord_or(ord_array *w, ord_array *x);

// or of each element of w with each element of x (BQN ∨⌜)
// Flags: those of or, with x as a scalar
ORD_API ord_array *ord_or_table(ord_array *w, ord_array *x);

// or between the cells of x, which holds only 0 and 1, from the last (BQN ∨˝)
ORD_API ord_array *ord_or_fold(ord_array *x);

// For each distinct cell of w, the or_fold of the elements of the list x that have that key
ORD_API ord_array *ord_or_by(ord_array *w, ord_array *x);

// The or_fold of each window of the list x that ends at an element; w is a width, or each window's start
ORD_API ord_array *ord_or_moving(ord_array *w, ord_array *x);

// The running or of the cells of x, which holds only 0 and 1, from the first (BQN ∨`)
// Flags: ascending where x is the integers 0 or 1
ORD_API ord_array *ord_or_scan(ord_array *x);

// The running or of the cells of x, which holds only 0 and 1, from the last (BQN ∨`⌾⌽)
// Flags: descending where x is the integers 0 or 1
ORD_API ord_array *ord_or_reverse_scan(ord_array *x);

// w divided by x, as a float (BQN ÷)
// Flags: signs +? where x is finite and > 0
//   signs -? where w is finite, x is finite and < 0
//   signs ?- where w is finite and ≥ 0, x is finite and > 0
//   signs ?- where w is finite and ≥ 0, x is finite and < 0
//   signs ?+ where w is finite and ≤ 0, x is finite and > 0
//   signs ?+ where w is finite and ≤ 0, x is finite and < 0
//   as w where x is 1
ORD_API ord_array *ord_divide(ord_array *w, ord_array *x);

// divide of each element of w with each element of x (BQN ÷⌜)
// Flags: those of divide, with x as a scalar
ORD_API ord_array *ord_divide_table(ord_array *w, ord_array *x);

// w divided by x, rounded down (BQN ⌊∘÷)
// Flags: signs +? where x is finite and > 0
//   signs -? where w is finite, x is finite and < 0
//   signs ?- where w is finite and ≥ 0, x is finite and > 0
//   signs ?- where w is finite and ≥ 0, x is finite and < 0
//   signs ?+ where w is finite and ≤ 0, x is finite and > 0
//   signs ?+ where w is finite and ≤ 0, x is finite and < 0
//   as w where w is finite, x is 1, the type is an integer
ORD_API ord_array *ord_floor_divide(ord_array *w, ord_array *x);

// floor_divide of each element of w with each element of x (BQN (⌊∘÷)⌜)
// Flags: those of floor_divide, with x as a scalar
ORD_API ord_array *ord_floor_divide_table(ord_array *w, ord_array *x);

// The remainder of x divided by w, with the sign of w (BQN |)
ORD_API ord_array *ord_modulus(ord_array *w, ord_array *x);

// modulus of each element of w with each element of x (BQN |⌜)
// Flags: those of modulus, with x as a scalar
ORD_API ord_array *ord_modulus_table(ord_array *w, ord_array *x);

// w to the power x, as a float (BQN ⋆)
// Flags: as w where x is 1
//   both where x is 0
//   both where w is 1
ORD_API ord_array *ord_power(ord_array *w, ord_array *x);

// power of each element of w with each element of x (BQN ⋆⌜)
// Flags: those of power, with x as a scalar
ORD_API ord_array *ord_power_table(ord_array *w, ord_array *x);

// The lesser of w and x, or NaN if either is (BQN ⌊)
// Flags: signs ++
//   as w where x is ∞
//   as x where w is ∞
//   both where w is not NaN, x is -∞
//   both where w is -∞, x is not NaN
ORD_API ord_array *ord_min(ord_array *w, ord_array *x);

// min of each element of w with each element of x (BQN ⌊⌜)
// Flags: those of min, with x as a scalar
ORD_API ord_array *ord_min_table(ord_array *w, ord_array *x);

// min between the cells of x, from the last (BQN ⌊˝)
ORD_API ord_array *ord_min_fold(ord_array *x);

// For each distinct cell of w, the min_fold of the elements of the list x that have that key
// Flags: as x where w has a flag, x is not NaN
ORD_API ord_array *ord_min_by(ord_array *w, ord_array *x);

// The min_fold of each window of the list x that ends at an element; w is a width, or each window's start
// Flags: as x where x is not NaN
ORD_API ord_array *ord_min_moving(ord_array *w, ord_array *x);

// The running min of the cells of x, from the first (BQN ⌊`)
// Flags: descending where x is not NaN
ORD_API ord_array *ord_min_scan(ord_array *x);

// The running min of the cells of x, from the last (BQN ⌊`⌾⌽)
// Flags: ascending where x is not NaN
ORD_API ord_array *ord_min_reverse_scan(ord_array *x);

// The greater of w and x, or NaN if either is (BQN ⌈)
// Flags: signs ++
//   as w where x is -∞
//   as x where w is -∞
//   both where w is not NaN, x is ∞
//   both where w is ∞, x is not NaN
ORD_API ord_array *ord_max(ord_array *w, ord_array *x);

// max of each element of w with each element of x (BQN ⌈⌜)
// Flags: those of max, with x as a scalar
ORD_API ord_array *ord_max_table(ord_array *w, ord_array *x);

// max between the cells of x, from the last (BQN ⌈˝)
ORD_API ord_array *ord_max_fold(ord_array *x);

// For each distinct cell of w, the max_fold of the elements of the list x that have that key
// Flags: as x where w has a flag, x is not NaN
ORD_API ord_array *ord_max_by(ord_array *w, ord_array *x);

// The max_fold of each window of the list x that ends at an element; w is a width, or each window's start
// Flags: as x where x is not NaN
ORD_API ord_array *ord_max_moving(ord_array *w, ord_array *x);

// The running max of the cells of x, from the first (BQN ⌈`)
// Flags: ascending
ORD_API ord_array *ord_max_scan(ord_array *x);

// The running max of the cells of x, from the last (BQN ⌈`⌾⌽)
// Flags: descending
ORD_API ord_array *ord_max_reverse_scan(ord_array *x);

// Whether w is less than x (BQN <)
// Flags: signs -+ where w is not NaN, x is not NaN
//   both where w and x are one array
ORD_API ord_array *ord_less(ord_array *w, ord_array *x);

// less of each element of w with each element of x (BQN <⌜)
// Flags: those of less, with x as a scalar
ORD_API ord_array *ord_less_table(ord_array *w, ord_array *x);

// Whether w is at most x (BQN ≤)
// Flags: signs -+ where w is not NaN, x is not NaN
//   both where w and x are one array, x is not NaN
ORD_API ord_array *ord_less_equal(ord_array *w, ord_array *x);

// less_equal of each element of w with each element of x (BQN ≤⌜)
// Flags: those of less_equal, with x as a scalar
ORD_API ord_array *ord_less_equal_table(ord_array *w, ord_array *x);

// Whether w is greater than x (BQN >)
// Flags: signs +- where w is not NaN, x is not NaN
//   both where w and x are one array
ORD_API ord_array *ord_greater(ord_array *w, ord_array *x);

// greater of each element of w with each element of x (BQN >⌜)
// Flags: those of greater, with x as a scalar
ORD_API ord_array *ord_greater_table(ord_array *w, ord_array *x);

// Whether w is at least x (BQN ≥)
// Flags: signs +- where w is not NaN, x is not NaN
//   both where w and x are one array, x is not NaN
ORD_API ord_array *ord_greater_equal(ord_array *w, ord_array *x);

// greater_equal of each element of w with each element of x (BQN ≥⌜)
// Flags: those of greater_equal, with x as a scalar
ORD_API ord_array *ord_greater_equal_table(ord_array *w, ord_array *x);

// Whether w equals x (BQN =)
// Flags: both where w and x are one array, x is not NaN
ORD_API ord_array *ord_equal(ord_array *w, ord_array *x);

// equal of each element of w with each element of x (BQN =⌜)
// Flags: those of equal, with x as a scalar
ORD_API ord_array *ord_equal_table(ord_array *w, ord_array *x);

// equal between the cells of x, which holds only 0 and 1, from the last (BQN =˝)
ORD_API ord_array *ord_equal_fold(ord_array *x);

// For each distinct cell of w, the equal_fold of the elements of the list x that have that key
ORD_API ord_array *ord_equal_by(ord_array *w, ord_array *x);

// The equal_fold of each window of the list x that ends at an element; w is a width, or each window's start
ORD_API ord_array *ord_equal_moving(ord_array *w, ord_array *x);

// The running equal of the cells of x, which holds only 0 and 1, from the first (BQN =`)
ORD_API ord_array *ord_equal_scan(ord_array *x);

// The running equal of the cells of x, which holds only 0 and 1, from the last (BQN =`⌾⌽)
ORD_API ord_array *ord_equal_reverse_scan(ord_array *x);

// Whether w differs from x (BQN ≠)
// Flags: both where w and x are one array, x is not NaN
ORD_API ord_array *ord_not_equal(ord_array *w, ord_array *x);

// not_equal of each element of w with each element of x (BQN ≠⌜)
// Flags: those of not_equal, with x as a scalar
ORD_API ord_array *ord_not_equal_table(ord_array *w, ord_array *x);

// not_equal between the cells of x, which holds only 0 and 1, from the last (BQN ≠˝)
ORD_API ord_array *ord_not_equal_fold(ord_array *x);

// For each distinct cell of w, the not_equal_fold of the elements of the list x that have that key
ORD_API ord_array *ord_not_equal_by(ord_array *w, ord_array *x);

// The not_equal_fold of each window of the list x that ends at an element; w is a width, or each window's start
ORD_API ord_array *ord_not_equal_moving(ord_array *w, ord_array *x);

// The running not_equal of the cells of x, which holds only 0 and 1, from the first (BQN ≠`)
ORD_API ord_array *ord_not_equal_scan(ord_array *x);

// The running not_equal of the cells of x, which holds only 0 and 1, from the last (BQN ≠`⌾⌽)
ORD_API ord_array *ord_not_equal_reverse_scan(ord_array *x);

// Minus x (BQN -)
// Flags: signs - where x is not NaN
ORD_API ord_array *ord_negate(ord_array *x);

// Logical not, extended to all numbers as 1 - x (BQN ¬)
// Flags: signs - where x is not NaN
ORD_API ord_array *ord_not(ord_array *x);

// x rounded down (BQN ⌊)
// Flags: signs +
//   as x where the type is an integer
ORD_API ord_array *ord_floor(ord_array *x);

// x rounded up (BQN ⌈)
// Flags: signs +
//   as x where the type is an integer
ORD_API ord_array *ord_ceiling(ord_array *x);

// -1, 0 or 1 by the sign of x, or NaN (BQN ×)
// Flags: signs +
ORD_API ord_array *ord_sign(ord_array *x);

// The magnitude of x (BQN |)
// Flags: signs - where x is from -∞ to 0
//   as x where x is from 0 to ∞
ORD_API ord_array *ord_abs(ord_array *x);

// The square root of x, as a float (BQN √)
// Flags: signs + where x is from 0 to ∞
ORD_API ord_array *ord_sqrt(ord_array *x);

// 1 divided by x, as a float (BQN ÷)
// Flags: signs - where x is finite and > 0
//   signs - where x is finite and < 0
ORD_API ord_array *ord_reciprocal(ord_array *x);

// The integers from 0 up to but not including x (BQN ↕)
// Flags: ascending
ORD_API ord_array *ord_range(ord_array *x);

// Each stretch of w consecutive cells of x (BQN ↕)
// Flags: as x
ORD_API ord_array *ord_windows(ord_array *w, ord_array *x);

// Each index of x, repeated as often as x says (BQN /)
// Flags: ascending
ORD_API ord_array *ord_indices(ord_array *x);

// How often each index occurs in x (BQN /⁼)
ORD_API ord_array *ord_count_indices(ord_array *x);

// Each cell of x, repeated as often as w says (BQN /)
// Flags: as x
ORD_API ord_array *ord_replicate(ord_array *w, ord_array *x);

// The first w cells of x, or the last -w, padded with zeros (BQN ↑)
// Flags: as x where any fills continue that order
ORD_API ord_array *ord_take(ord_array *w, ord_array *x);

// x without its first w cells, or its last -w (BQN ↓)
// Flags: as x
ORD_API ord_array *ord_drop(ord_array *w, ord_array *x);

// The list of the prefixes of x, shortest first (BQN ↑)
// Flags: ascending
//   each item as x
ORD_API ord_array *ord_prefixes(ord_array *x);

// The list of the suffixes of x, longest first (BQN ↓)
// Flags: descending where x descends
//   each item as x
ORD_API ord_array *ord_suffixes(ord_array *x);

// The cells of x in the opposite order (BQN ⌽)
// Flags: as x, swapped
ORD_API ord_array *ord_reverse(ord_array *x);

// x with its first w cells moved to the end (BQN ⌽)
// Flags: as x where w is a multiple of the length
//   both where x has both flags
ORD_API ord_array *ord_rotate(ord_array *w, ord_array *x);

// The elements of x as a list (BQN ⥊)
// Flags: as x where x has rank 0 or 1
ORD_API ord_array *ord_deshape(ord_array *x);

// The elements of x, cycled to fill the shape w (BQN ⥊)
// Flags: as x where x has rank 0 or 1, no element is used twice
//   both where x has both flags, x has rank 0 or 1
ORD_API ord_array *ord_reshape(ord_array *w, ord_array *x);

// The cells of x at the indices w; negative ones count from the end (BQN ⊏)
// Flags: as w where w has rank 1, the indices are on one side of 0, x ascends
//   as w, swapped where w has rank 1, the indices are on one side of 0, x descends
//   both where w has rank 1, w has both flags
//   both where w is not a scalar, x has both flags
ORD_API ord_array *ord_select(ord_array *w, ord_array *x);

// The cells of w, then those of x (BQN ∾)
// Flags: either order where w has that order as cells of the result, x has that order as cells of the result, the seam continues that order, tuples are not converted to floats
ORD_API ord_array *ord_join(ord_array *w, ord_array *x);

// w joined before x, cut to the length of x (BQN »)
// Flags: either order where w has that order as cells of the result, x has that order as cells of the result, the seam continues that order, tuples are not converted to floats
ORD_API ord_array *ord_shift_before(ord_array *w, ord_array *x);

// w joined after x, cut to the length of x (BQN «)
// Flags: either order where w has that order as cells of the result, x has that order as cells of the result, the seam continues that order, tuples are not converted to floats
ORD_API ord_array *ord_shift_after(ord_array *w, ord_array *x);

// The list whose item i holds the cells of x where w is i; -1 drops a cell, and one extra element of w is a least length (BQN ⊔)
// Flags: each item as x
ORD_API ord_array *ord_group(ord_array *w, ord_array *x);

// The list whose item i holds the indices where x is i (BQN ⊔)
// Flags: each item ascending
ORD_API ord_array *ord_group_indices(ord_array *x);

// The cells of x in ascending order, NaN last (BQN ∧)
// Flags: ascending
//   both where the result's two ends are equal
ORD_API ord_array *ord_sort_up(ord_array *x);

// The cells of x in descending order, NaN first (BQN ∨)
// Flags: descending
//   both where the result's two ends are equal
ORD_API ord_array *ord_sort_down(ord_array *x);

// The indices that sort x up, stably (BQN ⍋)
// Flags: ascending where x ascends
ORD_API ord_array *ord_grade_up(ord_array *x);

// The indices that sort x down, stably (BQN ⍒)
// Flags: ascending where x descends
ORD_API ord_array *ord_grade_down(ord_array *x);

// For each cell of x, how many cells of ascending w are at most it (BQN ⍋)
// Flags: as x where the result has rank 1
ORD_API ord_array *ord_bins_up(ord_array *w, ord_array *x);

// For each cell of x, how many cells of descending w are at least it (BQN ⍒)
// Flags: as x, swapped where the result has rank 1
ORD_API ord_array *ord_bins_down(ord_array *w, ord_array *x);

// For each cell of x, how many cells of ascending w are less than it (BQN ≠∘⊣-⌽⊸⍒)
// Flags: as x where the result has rank 1
ORD_API ord_array *ord_lower_bound(ord_array *w, ord_array *x);

// Whether w and x have the same shape and values (BQN ≡)
ORD_API ord_array *ord_match(ord_array *w, ord_array *x);

// Whether w and x differ in shape or values (BQN ≢)
ORD_API ord_array *ord_not_match(ord_array *w, ord_array *x);

// For each cell of x, its first index in w, or the length of w (BQN ⊐)
ORD_API ord_array *ord_index_of(ord_array *w, ord_array *x);

// Like index_of, but each cell of w is found at most once (BQN ⊒)
ORD_API ord_array *ord_progressive_index_of(ord_array *w, ord_array *x);

// For each cell of w, whether it occurs in x (BQN ∊)
ORD_API ord_array *ord_member_of(ord_array *w, ord_array *x);

// For each position of the list x, whether w starts there (BQN ⍷)
ORD_API ord_array *ord_find(ord_array *w, ord_array *x);

// Numbers the distinct cells of x in order of first occurrence (BQN ⊐)
// Flags: ascending where x has a flag
//   both where x has both flags
ORD_API ord_array *ord_classify(ord_array *x);

// For each cell of x, how often it occurred before (BQN ⊒)
ORD_API ord_array *ord_occurrence_count(ord_array *x);

// For each cell of x, whether this is its first occurrence (BQN ∊)
ORD_API ord_array *ord_mark_firsts(ord_array *x);

// The first occurrence of each cell of x (BQN ⍷)
// Flags: as x
ORD_API ord_array *ord_deduplicate(ord_array *x);

// The cells of w and x together, ascending (BQN ∧∾)
// Flags: ascending
//   both where the result's two ends are equal
ORD_API ord_array *ord_merge(ord_array *w, ord_array *x);

// The distinct cells of w and x, ascending (BQN ⍷∘∧∾)
// Flags: ascending
ORD_API ord_array *ord_union(ord_array *w, ord_array *x);

// The cells of w that occur in x (BQN ∊/⊣)
// Flags: as w
ORD_API ord_array *ord_intersect(ord_array *w, ord_array *x);

// The cells of w that do not occur in x (BQN ¬∘∊/⊣)
// Flags: as w
ORD_API ord_array *ord_without(ord_array *w, ord_array *x);

// The tuples made of the columns of w and then those of x; it refuses to change a value
// Flags: what w and x share
ORD_API ord_array *ord_beside(ord_array *w, ord_array *x);

// For each cell of x, the index of the greatest cell of w that is at most it, the last if there are several, or the length of w if there is none
// Flags: as x where w ascends, the result has rank 1, nothing is missed
ORD_API ord_array *ord_as_of(ord_array *w, ord_array *x);

// For tuples of a time and then a key, as_of among the tuples of w that have the same key
ORD_API ord_array *ord_as_of_by(ord_array *w, ord_array *x);

// A list of two lists of indices: each i and j for which cell i of w equals cell j of x, by i and then j
// Flags: the first item ascending
ORD_API ord_array *ord_equal_pairs(ord_array *w, ord_array *x);

// For each distinct cell of w, the first cell of x that has that key
// Flags: as x
ORD_API ord_array *ord_first_by(ord_array *w, ord_array *x);

// For each distinct cell of w, the last cell of x that has that key
// Flags: as x where w has a flag
ORD_API ord_array *ord_last_by(ord_array *w, ord_array *x);

// How often each distinct cell of x occurs
ORD_API ord_array *ord_counts(ord_array *x);

#endif
