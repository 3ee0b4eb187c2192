// Generated from templates/runtime/include/ordflag_primitives.h by gen/build. Do not edit.
// Included by ordflag.h, which states ownership, errors and thread safety for all of these.
#ifndef ORDFLAG_PRIMITIVES_H
#define ORDFLAG_PRIMITIVES_H

// w plus x (BQN +)
// Flags: rises with w where x is finite, strictly for integers
//   rises with x where w is finite, strictly for integers
//   as w where x is 0
//   as x where w is 0
ORD_API ord_array *ord_add(ord_array *w, ord_array *x);

// The table of add(a, b), for each element a of w and b of x (BQN +⌜)
// Flags: those of add, with x as a scalar
ORD_API ord_array *ord_add_table(ord_array *w, ord_array *x);

// The sum of the cells of x; with no cells, 0 (BQN +˝)
ORD_API ord_array *ord_add_fold(ord_array *x);

// For each distinct key in w, the sum of the elements of the list x that have that key
ORD_API ord_array *ord_add_by(ord_array *w, ord_array *x);

// For each position in the list x, the sum of the elements of the window that ends there; w is a width, or each window's start
ORD_API ord_array *ord_add_moving(ord_array *w, ord_array *x);

// Like add_fold, but faster on floats, which it adds in another order
ORD_API ord_array *ord_sum(ord_array *x);

// For each cell of x, the sum of the cells up to it (BQN +`)
// Flags: ascending where x is from 0 to ∞
//   descending where x is from -∞ to 0
ORD_API ord_array *ord_add_scan(ord_array *x);

// For each cell of x, the sum of the cells from it on (BQN +`⌾⌽)
// Flags: descending where x is from 0 to ∞
//   ascending where x is from -∞ to 0
ORD_API ord_array *ord_add_reverse_scan(ord_array *x);

// w minus x (BQN -)
// Flags: rises with w where x is finite, strictly for integers
//   falls with x where w is finite and x is not NaN, strictly for integers
//   as w where x is 0
//   both where w and x are one array, and x is finite
ORD_API ord_array *ord_subtract(ord_array *w, ord_array *x);

// The table of subtract(a, b), for each element a of w and b of x (BQN -⌜)
// Flags: those of subtract, with x as a scalar
ORD_API ord_array *ord_subtract_table(ord_array *w, ord_array *x);

// 1 + (w - x), the count of integers from x to w (BQN ¬)
// Flags: rises with w where x is finite, strictly for integers
//   falls with x where w is finite and x is not NaN, strictly for integers
//   as w where w is finite and x is 1 for integers
//   both where w and x are one array, and x is finite
ORD_API ord_array *ord_span(ord_array *w, ord_array *x);

// The table of span(a, b), for each element a of w and b of x (BQN ¬⌜)
// Flags: those of span, with x as a scalar
ORD_API ord_array *ord_span_table(ord_array *w, ord_array *x);

// w times x (BQN ×)
// Flags: rises with w where w is finite, and x is finite and ≥ 0
//   falls with w where w is finite, and x is finite and ≤ 0
//   rises with x where w is finite and ≥ 0, and x is finite
//   falls with x where w is finite and ≤ 0, and x is finite
//   rises with w where x is finite and > 0, strictly for integers
//   falls with w where w is not NaN, and x is finite and < 0, strictly for integers
//   rises with x where w is finite and > 0, strictly for integers
//   falls with x where w is finite and < 0, and x is not NaN, strictly for integers
//   as w where x is 1
//   as x where w is 1
//   both where w is finite and x is 0
//   both where w is 0 and x is finite
ORD_API ord_array *ord_multiply(ord_array *w, ord_array *x);

// The table of multiply(a, b), for each element a of w and b of x (BQN ×⌜)
// Flags: those of multiply, with x as a scalar
ORD_API ord_array *ord_multiply_table(ord_array *w, ord_array *x);

// The product of the cells of x; with no cells, 1 (BQN ×˝)
ORD_API ord_array *ord_multiply_fold(ord_array *x);

// For each distinct key in w, the product of the elements of the list x that have that key
ORD_API ord_array *ord_multiply_by(ord_array *w, ord_array *x);

// For each cell of x, the product of the cells up to it (BQN ×`)
// Flags: descending where x is 0 or 1 in an integer type
ORD_API ord_array *ord_multiply_scan(ord_array *x);

// For each cell of x, the product of the cells from it on (BQN ×`⌾⌽)
// Flags: ascending where x is 0 or 1 in an integer type
ORD_API ord_array *ord_multiply_reverse_scan(ord_array *x);

// Logical and, extended to all numbers as w × x (BQN ∧)
// Flags: rises with w where w is finite, and x is finite and ≥ 0
//   falls with w where w is finite, and x is finite and ≤ 0
//   rises with x where w is finite and ≥ 0, and x is finite
//   falls with x where w is finite and ≤ 0, and x is finite
//   rises with w where x is finite and > 0, strictly for integers
//   falls with w where w is not NaN, and x is finite and < 0, strictly for integers
//   rises with x where w is finite and > 0, strictly for integers
//   falls with x where w is finite and < 0, and x is not NaN, strictly for integers
//   as w where x is 1
//   as x where w is 1
//   both where w is finite and x is 0
//   both where w is 0 and x is finite
ORD_API ord_array *ord_and(ord_array *w, ord_array *x);

// The table of and(a, b), for each element a of w and b of x (BQN ∧⌜)
// Flags: those of and, with x as a scalar
ORD_API ord_array *ord_and_table(ord_array *w, ord_array *x);

// Whether all of the cells of x are 1; with no cells, 1; x must hold only 0 and 1 (BQN ∧˝)
ORD_API ord_array *ord_and_fold(ord_array *x);

// For each distinct key in w, whether all of the elements of the list x that have that key are 1; x must hold only 0 and 1
ORD_API ord_array *ord_and_by(ord_array *w, ord_array *x);

// For each position in the list x, whether all of the elements of the window that ends there are 1; w is a width, or each window's start; x must hold only 0 and 1
ORD_API ord_array *ord_and_moving(ord_array *w, ord_array *x);

// For each cell of x, whether all of the cells up to it are 1; x must hold only 0 and 1 (BQN ∧`)
// Flags: descending where x is 0 or 1 in an integer type
ORD_API ord_array *ord_and_scan(ord_array *x);

// For each cell of x, whether all of the cells from it on are 1; x must hold only 0 and 1 (BQN ∧`⌾⌽)
// Flags: ascending where x is 0 or 1 in an integer type
ORD_API ord_array *ord_and_reverse_scan(ord_array *x);

// Logical or, extended to all numbers as (w + x) - w × x (BQN ∨)
// Flags: rises with w and x where w and x are 0 or 1 in an integer type
//   as w where w is finite and x is 0
//   as x where w is 0 and x is finite
//   both where w is finite and x is 1 for integers
//   both where w is 1 and x is finite for integers
ORD_API ord_array *ord_or(ord_array *w, ord_array *x);

// The table of or(a, b), for each element a of w and b of x (BQN ∨⌜)
// Flags: those of or, with x as a scalar
ORD_API ord_array *ord_or_table(ord_array *w, ord_array *x);

// Whether any of the cells of x is 1; with no cells, 0; x must hold only 0 and 1 (BQN ∨˝)
ORD_API ord_array *ord_or_fold(ord_array *x);

// For each distinct key in w, whether any of the elements of the list x that have that key is 1; x must hold only 0 and 1
ORD_API ord_array *ord_or_by(ord_array *w, ord_array *x);

// For each position in the list x, whether any of the elements of the window that ends there is 1; w is a width, or each window's start; x must hold only 0 and 1
ORD_API ord_array *ord_or_moving(ord_array *w, ord_array *x);

// For each cell of x, whether any of the cells up to it is 1; x must hold only 0 and 1 (BQN ∨`)
// Flags: ascending where x is 0 or 1 in an integer type
ORD_API ord_array *ord_or_scan(ord_array *x);

// For each cell of x, whether any of the cells from it on is 1; x must hold only 0 and 1 (BQN ∨`⌾⌽)
// Flags: descending where x is 0 or 1 in an integer type
ORD_API ord_array *ord_or_reverse_scan(ord_array *x);

// w divided by x, as a float (BQN ÷)
// Flags: rises with w where x is finite and > 0
//   falls with w where w is not NaN, and x is finite and < 0
//   falls with x where w is finite and ≥ 0, and x is finite and > 0
//   falls with x where w is finite and ≥ 0, and x is finite and < 0
//   rises with x where w is finite and ≤ 0, and x is finite and > 0
//   rises with x where w is finite and ≤ 0, and x is finite and < 0
//   as w where x is 1
ORD_API ord_array *ord_divide(ord_array *w, ord_array *x);

// The table of divide(a, b), for each element a of w and b of x (BQN ÷⌜)
// Flags: those of divide, with x as a scalar
ORD_API ord_array *ord_divide_table(ord_array *w, ord_array *x);

// w divided by x, rounded down (BQN ⌊∘÷)
// Flags: rises with w where x is finite and > 0
//   falls with w where w is not NaN, and x is finite and < 0
//   falls with x where w is finite and ≥ 0, and x is finite and > 0
//   falls with x where w is finite and ≥ 0, and x is finite and < 0
//   rises with x where w is finite and ≤ 0, and x is finite and > 0
//   rises with x where w is finite and ≤ 0, and x is finite and < 0
//   as w where w is finite and x is 1 for integers
ORD_API ord_array *ord_floor_divide(ord_array *w, ord_array *x);

// The table of floor_divide(a, b), for each element a of w and b of x (BQN (⌊∘÷)⌜)
// Flags: those of floor_divide, with x as a scalar
ORD_API ord_array *ord_floor_divide_table(ord_array *w, ord_array *x);

// The remainder of x divided by w, with the sign of w (BQN |)
ORD_API ord_array *ord_modulus(ord_array *w, ord_array *x);

// The table of modulus(a, b), for each element a of w and b of x (BQN |⌜)
// Flags: those of modulus, with x as a scalar
ORD_API ord_array *ord_modulus_table(ord_array *w, ord_array *x);

// w to the power x, as a float (BQN ⋆)
// Flags: as w where x is 1
//   both where x is 0
//   both where w is 1
ORD_API ord_array *ord_power(ord_array *w, ord_array *x);

// The table of power(a, b), for each element a of w and b of x (BQN ⋆⌜)
// Flags: those of power, with x as a scalar
ORD_API ord_array *ord_power_table(ord_array *w, ord_array *x);

// The lesser of w and x, or NaN if either is (BQN ⌊)
// Flags: rises with w and x
//   as w where x is ∞
//   as x where w is ∞
//   both where w is not NaN and x is -∞
//   both where w is -∞ and x is not NaN
//   as x where w and x are one array
ORD_API ord_array *ord_min(ord_array *w, ord_array *x);

// The table of min(a, b), for each element a of w and b of x (BQN ⌊⌜)
// Flags: those of min, with x as a scalar
ORD_API ord_array *ord_min_table(ord_array *w, ord_array *x);

// The least of the cells of x; with no cells, ∞ (BQN ⌊˝)
ORD_API ord_array *ord_min_fold(ord_array *x);

// For each distinct key in w, the least of the elements of the list x that have that key
// Flags: as x where w has a flag and x is not NaN
ORD_API ord_array *ord_min_by(ord_array *w, ord_array *x);

// For each position in the list x, the least of the elements of the window that ends there; w is a width, or each window's start
// Flags: as x where x is not NaN
ORD_API ord_array *ord_min_moving(ord_array *w, ord_array *x);

// For each cell of x, the least of the cells up to it (BQN ⌊`)
// Flags: descending where x is not NaN
ORD_API ord_array *ord_min_scan(ord_array *x);

// For each cell of x, the least of the cells from it on (BQN ⌊`⌾⌽)
// Flags: ascending where x is not NaN
ORD_API ord_array *ord_min_reverse_scan(ord_array *x);

// The greater of w and x, or NaN if either is (BQN ⌈)
// Flags: rises with w and x
//   as w where x is -∞
//   as x where w is -∞
//   both where w is not NaN and x is ∞
//   both where w is ∞ and x is not NaN
//   as x where w and x are one array
ORD_API ord_array *ord_max(ord_array *w, ord_array *x);

// The table of max(a, b), for each element a of w and b of x (BQN ⌈⌜)
// Flags: those of max, with x as a scalar
ORD_API ord_array *ord_max_table(ord_array *w, ord_array *x);

// The greatest of the cells of x; with no cells, -∞ (BQN ⌈˝)
ORD_API ord_array *ord_max_fold(ord_array *x);

// For each distinct key in w, the greatest of the elements of the list x that have that key
// Flags: as x where w has a flag and x is not NaN
ORD_API ord_array *ord_max_by(ord_array *w, ord_array *x);

// For each position in the list x, the greatest of the elements of the window that ends there; w is a width, or each window's start
// Flags: as x where x is not NaN
ORD_API ord_array *ord_max_moving(ord_array *w, ord_array *x);

// For each cell of x, the greatest of the cells up to it (BQN ⌈`)
// Flags: ascending
ORD_API ord_array *ord_max_scan(ord_array *x);

// For each cell of x, the greatest of the cells from it on (BQN ⌈`⌾⌽)
// Flags: descending
ORD_API ord_array *ord_max_reverse_scan(ord_array *x);

// Whether w is less than x (BQN <)
// Flags: falls with w and rises with x where w and x are not NaN
//   both where w and x are one array
ORD_API ord_array *ord_less(ord_array *w, ord_array *x);

// The table of less(a, b), for each element a of w and b of x (BQN <⌜)
// Flags: those of less, with x as a scalar
ORD_API ord_array *ord_less_table(ord_array *w, ord_array *x);

// Whether w is at most x (BQN ≤)
// Flags: falls with w and rises with x where w and x are not NaN
//   both where w and x are one array, and x is not NaN
ORD_API ord_array *ord_less_equal(ord_array *w, ord_array *x);

// The table of less_equal(a, b), for each element a of w and b of x (BQN ≤⌜)
// Flags: those of less_equal, with x as a scalar
ORD_API ord_array *ord_less_equal_table(ord_array *w, ord_array *x);

// Whether w is greater than x (BQN >)
// Flags: rises with w and falls with x where w and x are not NaN
//   both where w and x are one array
ORD_API ord_array *ord_greater(ord_array *w, ord_array *x);

// The table of greater(a, b), for each element a of w and b of x (BQN >⌜)
// Flags: those of greater, with x as a scalar
ORD_API ord_array *ord_greater_table(ord_array *w, ord_array *x);

// Whether w is at least x (BQN ≥)
// Flags: rises with w and falls with x where w and x are not NaN
//   both where w and x are one array, and x is not NaN
ORD_API ord_array *ord_greater_equal(ord_array *w, ord_array *x);

// The table of greater_equal(a, b), for each element a of w and b of x (BQN ≥⌜)
// Flags: those of greater_equal, with x as a scalar
ORD_API ord_array *ord_greater_equal_table(ord_array *w, ord_array *x);

// Whether w equals x (BQN =)
// Flags: both where w and x are one array, and x is not NaN
ORD_API ord_array *ord_equal(ord_array *w, ord_array *x);

// The table of equal(a, b), for each element a of w and b of x (BQN =⌜)
// Flags: those of equal, with x as a scalar
ORD_API ord_array *ord_equal_table(ord_array *w, ord_array *x);

// Whether an even number of the cells of x are 0; with no cells, 1; x must hold only 0 and 1 (BQN =˝)
ORD_API ord_array *ord_equal_fold(ord_array *x);

// For each distinct key in w, whether an even number of the elements of the list x that have that key are 0; x must hold only 0 and 1
ORD_API ord_array *ord_equal_by(ord_array *w, ord_array *x);

// For each position in the list x, whether an even number of the elements of the window that ends there are 0; w is a width, or each window's start; x must hold only 0 and 1
ORD_API ord_array *ord_equal_moving(ord_array *w, ord_array *x);

// For each cell of x, whether an even number of the cells up to it are 0; x must hold only 0 and 1 (BQN =`)
ORD_API ord_array *ord_equal_scan(ord_array *x);

// For each cell of x, whether an even number of the cells from it on are 0; x must hold only 0 and 1 (BQN =`⌾⌽)
ORD_API ord_array *ord_equal_reverse_scan(ord_array *x);

// Whether w differs from x (BQN ≠)
// Flags: both where w and x are one array, and x is not NaN
ORD_API ord_array *ord_not_equal(ord_array *w, ord_array *x);

// The table of not_equal(a, b), for each element a of w and b of x (BQN ≠⌜)
// Flags: those of not_equal, with x as a scalar
ORD_API ord_array *ord_not_equal_table(ord_array *w, ord_array *x);

// Whether an odd number of the cells of x are 1; with no cells, 0; x must hold only 0 and 1 (BQN ≠˝)
ORD_API ord_array *ord_not_equal_fold(ord_array *x);

// For each distinct key in w, whether an odd number of the elements of the list x that have that key are 1; x must hold only 0 and 1
ORD_API ord_array *ord_not_equal_by(ord_array *w, ord_array *x);

// For each position in the list x, whether an odd number of the elements of the window that ends there are 1; w is a width, or each window's start; x must hold only 0 and 1
ORD_API ord_array *ord_not_equal_moving(ord_array *w, ord_array *x);

// For each cell of x, whether an odd number of the cells up to it are 1; x must hold only 0 and 1 (BQN ≠`)
ORD_API ord_array *ord_not_equal_scan(ord_array *x);

// For each cell of x, whether an odd number of the cells from it on are 1; x must hold only 0 and 1 (BQN ≠`⌾⌽)
ORD_API ord_array *ord_not_equal_reverse_scan(ord_array *x);

// Minus x (BQN -)
// Flags: falls with x where x is not NaN, strictly
ORD_API ord_array *ord_negate(ord_array *x);

// Logical not, extended to all numbers as 1 - x (BQN ¬)
// Flags: falls with x where x is not NaN, strictly for integers
ORD_API ord_array *ord_not(ord_array *x);

// x rounded down (BQN ⌊)
// Flags: rises with x
//   as x for integers
ORD_API ord_array *ord_floor(ord_array *x);

// x rounded up (BQN ⌈)
// Flags: rises with x
//   as x for integers
ORD_API ord_array *ord_ceiling(ord_array *x);

// -1, 0 or 1 by the sign of x, or NaN (BQN ×)
// Flags: rises with x
ORD_API ord_array *ord_sign(ord_array *x);

// The magnitude of x (BQN |)
// Flags: falls with x where x is from -∞ to 0, strictly
//   as x where x is from 0 to ∞
ORD_API ord_array *ord_abs(ord_array *x);

// The square root of x, as a float (BQN √)
// Flags: rises with x where x is from 0 to ∞
ORD_API ord_array *ord_sqrt(ord_array *x);

// 1 divided by x, as a float (BQN ÷)
// Flags: falls with x where x is finite and > 0
//   falls with x where x is finite and < 0
ORD_API ord_array *ord_reciprocal(ord_array *x);

// e to the power x, as a float (BQN ⋆)
// Flags: rises with x
ORD_API ord_array *ord_exp(ord_array *x);

// The natural logarithm of x, as a float (BQN ⋆⁼)
// Flags: rises with x where x is from 0 to ∞
ORD_API ord_array *ord_log(ord_array *x);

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

// The first w cells of x, or the last -w, padded with zeros; a list w has a count for each leading axis (BQN ↑)
// Flags: as x where the cells keep their shape and any added zeros continue that order
ORD_API ord_array *ord_take(ord_array *w, ord_array *x);

// x without its first w cells, or its last -w; a list w has a count for each leading axis (BQN ↓)
// Flags: as x where the cells keep their shape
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

// x with its first w cells moved to the end; a list w has a count for each leading axis (BQN ⌽)
// Flags: as x where each count is a multiple of its axis's length
//   both where x has both flags
ORD_API ord_array *ord_rotate(ord_array *w, ord_array *x);

// x with its first axis moved to the end (BQN ⍉)
// Flags: as x where x has rank 0 or 1
ORD_API ord_array *ord_transpose(ord_array *x);

// The elements of x as a list (BQN ⥊)
// Flags: as x where x has rank 0 or 1
ORD_API ord_array *ord_deshape(ord_array *x);

// The elements of x, cycled to fill the shape w (BQN ⥊)
// Flags: as x where x has rank 0 or 1 and no element is used twice
//   both where x has both flags and x has rank 0 or 1
ORD_API ord_array *ord_reshape(ord_array *w, ord_array *x);

// The cells of x at the indices w; negative ones count from the end (BQN ⊏)
// Flags: as w where w has rank 1, the indices are on one side of 0, and x ascends
//   as w, swapped where w has rank 1, the indices are on one side of 0, and x descends
//   both where w has rank 1 and w has both flags
//   both where w is not a scalar and x has both flags
ORD_API ord_array *ord_select(ord_array *w, ord_array *x);

// The cells of w, then those of x (BQN ∾)
// Flags: either order where w has that order as cells of the result, x has that order as cells of the result, the order continues where they meet, and tuples are not converted to floats
ORD_API ord_array *ord_join(ord_array *w, ord_array *x);

// The array whose two cells are w and x, which have one shape (BQN ≍)
// Flags: the order of the two cells, if their first elements decide it
ORD_API ord_array *ord_couple(ord_array *w, ord_array *x);

// w joined before x, cut to the length of x (BQN »)
// Flags: either order where w has that order as cells of the result, x has that order as cells of the result, the order continues where they meet, and tuples are not converted to floats
ORD_API ord_array *ord_shift_before(ord_array *w, ord_array *x);

// w joined after x, cut to the length of x (BQN «)
// Flags: either order where w has that order as cells of the result, x has that order as cells of the result, the order continues where they meet, and tuples are not converted to floats
ORD_API ord_array *ord_shift_after(ord_array *w, ord_array *x);

// The cells of x moved one place later, with zeros in the first (BQN »)
// Flags: as x where the first two cells are in that order
ORD_API ord_array *ord_nudge(ord_array *x);

// The cells of x moved one place earlier, with zeros in the last (BQN «)
// Flags: as x where the last two cells are in that order
ORD_API ord_array *ord_nudge_back(ord_array *x);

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

// For each position of the list x, whether the list or scalar w starts there (BQN ⍷)
ORD_API ord_array *ord_find(ord_array *w, ord_array *x);

// For each cell of x, its number among the distinct cells, in order of first occurrence (BQN ⊐)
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
// Flags: as x where w ascends, the result has rank 1, and nothing is missed
ORD_API ord_array *ord_as_of(ord_array *w, ord_array *x);

// For tuples of a time and then a key, as_of among the tuples of w that have the same key
ORD_API ord_array *ord_as_of_by(ord_array *w, ord_array *x);

// A list of two lists of indices: each i and j for which cell i of w equals cell j of x, by i and then j
// Flags: the first item ascending
ORD_API ord_array *ord_equal_pairs(ord_array *w, ord_array *x);

// For each distinct key in w, the first cell of x that has that key
// Flags: as x
ORD_API ord_array *ord_first_by(ord_array *w, ord_array *x);

// For each distinct key in w, the last cell of x that has that key
// Flags: as x where w has a flag
ORD_API ord_array *ord_last_by(ord_array *w, ord_array *x);

// How often each distinct cell of x occurs
ORD_API ord_array *ord_counts(ord_array *x);

#endif
