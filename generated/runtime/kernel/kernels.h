// Generated from templates/runtime/kernel/kernels.h by gen/build. Do not edit.
// The kernels as the runtime calls them. A kernel reads past an input only where it asks for padding or
// slack. It may write up to ORD__SLACK bytes past its output, unless it says that it writes no slack.
#ifndef ORD__KERNELS_H
#define ORD__KERNELS_H

#include "kernel/kernel_types.h"
#include "base/settings.h"

typedef void ord__measure_columns_kernel(ord__column *columns, const void *data, size_t n, size_t size);
ORD__DECLARE_TABLES(ord__measure_columns_kernel, measure_columns)
// Widens what is known of each column to take in n > 0 more tuples.
static inline void kernel_measure_columns(ord_type type, ord__column *columns, const void *data, size_t n, size_t size) {
  static ord__measure_columns_kernel *const *const tables[] = {ORD__TABLES(measure_columns)};
  tables[ord__isa()][type](columns, data, n, size);
}

typedef void ord__pack_column_kernel(uint64_t *words, const void *data, size_t n, size_t size, int64_t low, unsigned bits, bool is_first);
ORD__DECLARE_TABLES(ord__pack_column_kernel, pack_column)
// Shifts each of n words up by `bits`, which is below 64, and adds the distance of a tuple's first key from `low`. If
// `is_first`, the words start as 0.
static inline void kernel_pack_column(ord_type type, uint64_t *words, const void *data, size_t n, size_t size, int64_t low, unsigned bits, bool is_first) {
  static ord__pack_column_kernel *const *const tables[] = {ORD__TABLES(pack_column)};
  tables[ord__isa()][type](words, data, n, size, low, bits, is_first);
}

typedef void ord__pair_up_kernel(void *results, const void *left, const void *right, size_t n);
ORD__DECLARE_TABLES(ord__pair_up_kernel, pair_up)
// Writes the n pairs of the elements of two lists. Writes no slack.
static inline void kernel_pair_up(ord_type type, void *results, const void *left, const void *right, size_t n) {
  static ord__pair_up_kernel *const *const tables[] = {ORD__TABLES(pair_up)};
  tables[ord__isa()][type](results, left, right, n);
}

typedef void ord__copy_column_kernel(void *results, size_t result_size, const void *data, size_t size, size_t n);
ORD__DECLARE_TABLES(ord__copy_column_kernel, copy_column)
// Copies the first element of each of n tuples to that of a tuple of another size. Writes no slack.
static inline void kernel_copy_column(ord_type type, void *results, size_t result_size, const void *data, size_t size, size_t n) {
  static ord__copy_column_kernel *const *const tables[] = {ORD__TABLES(copy_column)};
  tables[ord__isa()][type](results, result_size, data, size, n);
}

typedef void ord__to_int16_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int16_kernel, to_int16)
// Converts n numbers to an integer type of 16 bits, which must hold them. Writes no slack.
static inline void kernel_to_int16(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int16_kernel *const *const tables[] = {ORD__TABLES(to_int16)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_int32_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int32_kernel, to_int32)
// Converts n numbers to an integer type of 32 bits, which must hold them. Writes no slack.
static inline void kernel_to_int32(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int32_kernel *const *const tables[] = {ORD__TABLES(to_int32)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_int64_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int64_kernel, to_int64)
// Converts n numbers to an integer type of 64 bits, which must hold them. Writes no slack.
static inline void kernel_to_int64(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int64_kernel *const *const tables[] = {ORD__TABLES(to_int64)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_int8_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int8_kernel, to_int8)
// Converts n numbers to an integer type of 8 bits, which must hold them. Writes no slack.
static inline void kernel_to_int8(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int8_kernel *const *const tables[] = {ORD__TABLES(to_int8)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_float32_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_float32_kernel, to_float32)
// Converts n numbers to floats of 32 bits, from any other type but bits. Values may round. Writes no slack.
static inline void kernel_to_float32(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_float32_kernel *const *const tables[] = {ORD__TABLES(to_float32)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_float64_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_float64_kernel, to_float64)
// Converts n numbers to floats of 64 bits, from any other type but bits. Values may round. Writes no slack.
static inline void kernel_to_float64(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_float64_kernel *const *const tables[] = {ORD__TABLES(to_float64)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__round_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__round_kernel, round)
// Rounds each of n floats to the nearest whole number, with ties to even. Writes no slack.
static inline void kernel_round(ord_type type, void *out, const void *data, size_t n) {
  static ord__round_kernel *const *const tables[] = {ORD__TABLES(round)};
  tables[ord__isa()][type](out, data, n);
}

typedef bool ord__all_whole_kernel(const void *data, size_t n, double low, double high);
ORD__DECLARE_TABLES(ord__all_whole_kernel, all_whole)
// Returns whether each of n floats lies from `low` to `high` and has no fraction. Their type must hold those bounds.
static inline bool kernel_all_whole(ord_type type, const void *data, size_t n, double low, double high) {
  static ord__all_whole_kernel *const *const tables[] = {ORD__TABLES(all_whole)};
  return tables[ord__isa()][type](data, n, low, high);
}

typedef void ord__pack_kernel(void *out, const uint8_t *bytes, size_t n);
ORD__DECLARE_TABLES(ord__pack_kernel, pack)
// Writes a bit for each of n bytes, set unless the byte is 0.
static inline void kernel_pack(void *out, const uint8_t *bytes, size_t n) {
  static ord__pack_kernel *const *const tables[] = {ORD__TABLES(pack)};
  tables[ord__isa()][0](out, bytes, n);
}

typedef void ord__divide_by_kernel(void *results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative);
ORD__DECLARE_TABLES(ord__divide_by_kernel, divide_by)
// Writes the quotients of n integers, rounded down, or else their remainders. The divisor must be above 1 and fit
// their type. A caller that knows that no element is negative may save steps by saying so. Writes no slack.
static inline void kernel_divide_by(ord_type type, void *results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  static ord__divide_by_kernel *const *const tables[] = {ORD__TABLES(divide_by)};
  tables[ord__isa()][type](results, data, n, divisor, remainders, none_negative);
}

typedef size_t ord__counted_edges_kernel(int64_t *edges, const ord__keys *sorted, size_t from, size_t n, size_t known);
ORD__DECLARE_TABLES(ord__counted_edges_kernel, counted_edges)
// Writes the edges among the n elements after position `from`, except those up to position `known`, and returns how
// many it wrote. The elements must fill whole windows, and the key must rise over them by less than ORD__BLOCK.
// If they are not sorted, the edges still rise, but may reach from + n + 1.
static inline size_t kernel_counted_edges(ord_type type, int64_t *edges, const ord__keys *sorted, size_t from, size_t n, size_t known) {
  static ord__counted_edges_kernel *const *const tables[] = {ORD__TABLES(counted_edges)};
  return tables[ord__isa()][type](edges, sorted, from, n, known);
}

typedef size_t ord__last_without_leap_kernel(const ord__keys *sorted, size_t from, size_t stride);
ORD__DECLARE_TABLES(ord__last_without_leap_kernel, last_without_leap)
// Takes samples `stride` apart from position `from`, while the key of each is at most 1 above the one before. Returns
// the position of the last such sample, up to which the list skips no value. The last element counts as a sample.
static inline size_t kernel_last_without_leap(ord_type type, const ord__keys *sorted, size_t from, size_t stride) {
  static ord__last_without_leap_kernel *const *const tables[] = {ORD__TABLES(last_without_leap)};
  return tables[ord__isa()][type](sorted, from, stride);
}

typedef void ord__differences_kernel(void *out, const void *left, const void *right, size_t n);
ORD__DECLARE_TABLES(ord__differences_kernel, differences)
// Writes a bit for each of n pairs of elements, set where the two differ.
static inline void kernel_differences(ord_type type, void *out, const void *left, const void *right, size_t n) {
  static ord__differences_kernel *const *const tables[] = {ORD__TABLES(differences)};
  tables[ord__isa()][type](out, left, right, n);
}

typedef size_t ord__distinct_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__distinct_kernel, distinct)
// Writes each of n elements that differs from the one before it, so one more must come before the first. Returns how
// many it wrote.
static inline size_t kernel_distinct(ord_type type, void *results, const void *data, size_t n) {
  static ord__distinct_kernel *const *const tables[] = {ORD__TABLES(distinct)};
  return tables[ord__isa()][type](results, data, n);
}

typedef size_t ord__window_edges_kernel(int64_t *edges, const void *data, size_t *from, size_t last);
ORD__DECLARE_TABLES(ord__window_edges_kernel, window_edges)
// Writes the edges of a sorted list after position *from and up to `last`, which must be at least ORD__RUN_WINDOW
// further. It reads inside a window only if its ends differ. Returns how many edges it wrote, which is less than
// ORD__BLOCK, and moves *from to where it stopped.
static inline size_t kernel_window_edges(ord_type type, int64_t *edges, const void *data, size_t *from, size_t last) {
  static ord__window_edges_kernel *const *const tables[] = {ORD__TABLES(window_edges)};
  return tables[ord__isa()][type](edges, data, from, last);
}

typedef size_t ord__mismatch_kernel(const void *left, const void *right, size_t n);
ORD__DECLARE_TABLES(ord__mismatch_kernel, mismatch)
// Returns the position of the first of n pairs of elements that differ, or n.
static inline size_t kernel_mismatch(ord_type type, const void *left, const void *right, size_t n) {
  static ord__mismatch_kernel *const *const tables[] = {ORD__TABLES(mismatch)};
  return tables[ord__isa()][type](left, right, n);
}

typedef void ord__matches_kernel(void *out, const void *data, const void *element, size_t n);
ORD__DECLARE_TABLES(ord__matches_kernel, matches)
// Writes a bit for each of n elements, set where it equals the one at `element`.
static inline void kernel_matches(ord_type type, void *out, const void *data, const void *element, size_t n) {
  static ord__matches_kernel *const *const tables[] = {ORD__TABLES(matches)};
  tables[ord__isa()][type](out, data, element, n);
}

typedef void ord__bounds_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__bounds_kernel, bounds)
// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any element is.
static inline void kernel_bounds(ord_type type, void *results, const void *data, size_t n) {
  static ord__bounds_kernel *const *const tables[] = {ORD__TABLES(bounds)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__least_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__least_kernel, least)
// Stores the least of n > 0 elements. The least is NaN if any element is.
static inline void kernel_least(ord_type type, void *results, const void *data, size_t n) {
  static ord__least_kernel *const *const tables[] = {ORD__TABLES(least)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__greatest_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__greatest_kernel, greatest)
// Stores the greatest of n > 0 elements. The greatest is NaN if any element is.
static inline void kernel_greatest(ord_type type, void *results, const void *data, size_t n) {
  static ord__greatest_kernel *const *const tables[] = {ORD__TABLES(greatest)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__running_min_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__running_min_kernel, running_min)
// Writes the least element so far at each of n > 0 positions. From a NaN on, every result is NaN.
static inline void kernel_running_min(ord_type type, void *results, const void *data, size_t n) {
  static ord__running_min_kernel *const *const tables[] = {ORD__TABLES(running_min)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__running_max_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__running_max_kernel, running_max)
// Writes the greatest element so far at each of n > 0 positions. From a NaN on, every result is NaN.
static inline void kernel_running_max(ord_type type, void *results, const void *data, size_t n) {
  static ord__running_max_kernel *const *const tables[] = {ORD__TABLES(running_max)};
  tables[ord__isa()][type](results, data, n);
}

typedef bool ord__moving_min_kernel(void *results, const void *data, size_t n, size_t width, void *spare);
ORD__DECLARE_TABLES(ord__moving_min_kernel, moving_min)
// Writes the least of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
static inline bool kernel_moving_min(ord_type type, void *results, const void *data, size_t n, size_t width, void *spare) {
  static ord__moving_min_kernel *const *const tables[] = {ORD__TABLES(moving_min)};
  return tables[ord__isa()][type](results, data, n, width, spare);
}

typedef bool ord__moving_max_kernel(void *results, const void *data, size_t n, size_t width, void *spare);
ORD__DECLARE_TABLES(ord__moving_max_kernel, moving_max)
// Writes the greatest of each `width` elements that end at a position, or of all so far. Returns false if there
// is a NaN. The width is at least a vector's lanes, and `spare` has room for that many elements and one more vector.
//
// Each lane first takes in the lanes just before it. A window is then covered by one lane of some successive vectors,
// so the rest needs no shuffles. Those vectors are a suffix of one batch and a prefix of the next.
static inline bool kernel_moving_max(ord_type type, void *results, const void *data, size_t n, size_t width, void *spare) {
  static ord__moving_max_kernel *const *const tables[] = {ORD__TABLES(moving_max)};
  return tables[ord__isa()][type](results, data, n, width, spare);
}

typedef void ord__fill_kernel(void *results, const void *element, size_t n);
ORD__DECLARE_TABLES(ord__fill_kernel, fill)
// Writes n copies of one element.
static inline void kernel_fill(ord_type type, void *results, const void *element, size_t n) {
  static ord__fill_kernel *const *const tables[] = {ORD__TABLES(fill)};
  tables[ord__isa()][type](results, element, n);
}

typedef void ord__progression_kernel(void *results, uint64_t first, uint64_t step, size_t n);
ORD__DECLARE_TABLES(ord__progression_kernel, progression)
// Writes n integers: first, first + step, and so on.
static inline void kernel_progression(ord_type type, void *results, uint64_t first, uint64_t step, size_t n) {
  static ord__progression_kernel *const *const tables[] = {ORD__TABLES(progression)};
  tables[ord__isa()][type](results, first, step, n);
}

typedef void ord__fill_runs_kernel(void *results, size_t length, const void *values, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__fill_runs_kernel, fill_runs)
// Fills each of the n runs between n + 1 edges with its value. `length` is that of the whole result.
static inline void kernel_fill_runs(ord_type type, void *results, size_t length, const void *values, const int64_t *edges, size_t n) {
  static ord__fill_runs_kernel *const *const tables[] = {ORD__TABLES(fill_runs)};
  tables[ord__isa()][type](results, length, values, edges, n);
}

typedef size_t ord__append_runs_kernel(void *held_values, int64_t *held_edges, size_t count, const void *values, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__append_runs_kernel, append_runs)
// Adds the n runs between n + 1 edges to the `count` that are held, and returns how many there then are. It leaves out
// empty runs, and joins neighbours whose values have the same bytes.
static inline size_t kernel_append_runs(ord_type type, void *held_values, int64_t *held_edges, size_t count, const void *values, const int64_t *edges, size_t n) {
  static ord__append_runs_kernel *const *const tables[] = {ORD__TABLES(append_runs)};
  return tables[ord__isa()][type](held_values, held_edges, count, values, edges, n);
}

typedef void ord__add_lengths_kernel(void *counts, size_t limit, const int64_t *indices, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__add_lengths_kernel, add_lengths)
// Adds the length of each of the n runs between n + 1 edges to the count at its index, if that is below `limit`.
static inline void kernel_add_lengths(ord_type type, void *counts, size_t limit, const int64_t *indices, const int64_t *edges, size_t n) {
  static ord__add_lengths_kernel *const *const tables[] = {ORD__TABLES(add_lengths)};
  tables[ord__isa()][type](counts, limit, indices, edges, n);
}

typedef void ord__progress_runs_kernel(void *results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__progress_runs_kernel, progress_runs)
// Writes a progression into each of the n runs between n + 1 edges. `length` is that of the whole result.
static inline void kernel_progress_runs(ord_type type, void *results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  static ord__progress_runs_kernel *const *const tables[] = {ORD__TABLES(progress_runs)};
  tables[ord__isa()][type](results, length, firsts, steps, edges, n);
}

typedef void ord__offset_kernel(void *results, const void *data, size_t n, uint64_t amount);
ORD__DECLARE_TABLES(ord__offset_kernel, offset)
// Adds one amount to each of n integers. It reads whole vectors, so the data must have slack, as a result does.
static inline void kernel_offset(ord_type type, void *results, const void *data, size_t n, uint64_t amount) {
  static ord__offset_kernel *const *const tables[] = {ORD__TABLES(offset)};
  tables[ord__isa()][type](results, data, n, amount);
}

typedef void ord__scatter_kernel(void *results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__scatter_kernel, scatter)
// Moves each element to results[cursors[groups[i] - low]] and advances that cursor, unless its group is below `low`.
// Writes no slack.
static inline void kernel_scatter(ord_type type, void *results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  static ord__scatter_kernel *const *const tables[] = {ORD__TABLES(scatter)};
  tables[ord__isa()][type](results, data, groups, cursors, n, low);
}

typedef void ord__gather_kernel(void *results, const void *data, const int32_t *at, size_t n);
ORD__DECLARE_TABLES(ord__gather_kernel, gather)
// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
static inline void kernel_gather(ord_type type, void *results, const void *data, const int32_t *at, size_t n) {
  static ord__gather_kernel *const *const tables[] = {ORD__TABLES(gather)};
  tables[ord__isa()][type](results, data, at, n);
}

typedef size_t ord__gather_within_kernel(void *results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered);
ORD__DECLARE_TABLES(ord__gather_within_kernel, gather_within)
// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
static inline size_t kernel_gather_within(ord_type type, void *results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) {
  static ord__gather_within_kernel *const *const tables[] = {ORD__TABLES(gather_within)};
  return tables[ord__isa()][type](results, data, length, at, n, are_scattered);
}

typedef void ord__gather_far_kernel(void *results, const void *data, const int64_t *at, size_t n);
ORD__DECLARE_TABLES(ord__gather_far_kernel, gather_far)
// Sets results[i] = data[at[i]] for n indices that are in range. Writes no slack.
static inline void kernel_gather_far(ord_type type, void *results, const void *data, const int64_t *at, size_t n) {
  static ord__gather_far_kernel *const *const tables[] = {ORD__TABLES(gather_far)};
  tables[ord__isa()][type](results, data, at, n);
}

typedef size_t ord__gather_far_within_kernel(void *results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered);
ORD__DECLARE_TABLES(ord__gather_far_within_kernel, gather_far_within)
// Sets results[i] = data[at[i]] for whole groups of indices, until a group has one that is negative or not below
// `length`. Returns how many results come before that group. `are_scattered` says that most will miss the cache.
static inline size_t kernel_gather_far_within(ord_type type, void *results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) {
  static ord__gather_far_within_kernel *const *const tables[] = {ORD__TABLES(gather_far_within)};
  return tables[ord__isa()][type](results, data, length, at, n, are_scattered);
}

typedef void ord__gather_sorted_kernel(void *results, const void *data, size_t length, const int32_t *at, const ord__pass *plan);
ORD__DECLARE_TABLES(ord__gather_sorted_kernel, gather_sorted)
// Sets results[i] = data[at[i]] for plan->count > 0 indices that are sorted in either direction. Where the ends of a
// group of them are close together, one shuffle serves the group. The plan comes from ord__plan_shuffle. Indices
// that are out of order or out of range give some element or 0, and read nothing outside the data.
static inline void kernel_gather_sorted(ord_type type, void *results, const void *data, size_t length, const int32_t *at, const ord__pass *plan) {
  static ord__gather_sorted_kernel *const *const tables[] = {ORD__TABLES(gather_sorted)};
  tables[ord__isa()][type](results, data, length, at, plan);
}

typedef void ord__wrap_indices_kernel(int32_t *out, const int32_t *at, size_t n, int32_t length);
ORD__DECLARE_TABLES(ord__wrap_indices_kernel, wrap_indices)
// Adds the length to each negative index, perhaps in place.
static inline void kernel_wrap_indices(int32_t *out, const int32_t *at, size_t n, int32_t length) {
  static ord__wrap_indices_kernel *const *const tables[] = {ORD__TABLES(wrap_indices)};
  tables[ord__isa()][0](out, at, n, length);
}

typedef void ord__bound_indices_kernel(int32_t *out, const int32_t *at, size_t n, int32_t low, size_t length);
ORD__DECLARE_TABLES(ord__bound_indices_kernel, bound_indices)
// Takes `low` from each index, perhaps in place. One that is then out of range for this length becomes the last.
static inline void kernel_bound_indices(int32_t *out, const int32_t *at, size_t n, int32_t low, size_t length) {
  static ord__bound_indices_kernel *const *const tables[] = {ORD__TABLES(bound_indices)};
  tables[ord__isa()][0](out, at, n, low, length);
}

typedef bool ord__is_consecutive_kernel(const int32_t *at, size_t n);
ORD__DECLARE_TABLES(ord__is_consecutive_kernel, is_consecutive)
// Returns whether each index is one more than the one before.
static inline bool kernel_is_consecutive(const int32_t *at, size_t n) {
  static ord__is_consecutive_kernel *const *const tables[] = {ORD__TABLES(is_consecutive)};
  return tables[ord__isa()][0](at, n);
}

typedef bool ord__sum_short_runs_kernel(void *results, const void *data, const int64_t *edges, size_t n, size_t limit);
ORD__DECLARE_TABLES(ord__sum_short_runs_kernel, sum_short_runs)
// Sums those of the n runs between n + 1 edges that are shorter than `limit`. Every round takes one more step in each
// run that needs one, so that no branch depends on the length of a run.
static inline bool kernel_sum_short_runs(ord_type type, void *results, const void *data, const int64_t *edges, size_t n, size_t limit) {
  static ord__sum_short_runs_kernel *const *const tables[] = {ORD__TABLES(sum_short_runs)};
  return tables[ord__isa()][type](results, data, edges, n, limit);
}

typedef bool ord__sum_into_slots_kernel(void *results, const void *data, const int64_t *slots, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__sum_into_slots_kernel, sum_into_slots)
// Adds each of n elements to totals[slots[i] - low].
static inline bool kernel_sum_into_slots(ord_type type, void *results, const void *data, const int64_t *slots, size_t n, int64_t low) {
  static ord__sum_into_slots_kernel *const *const tables[] = {ORD__TABLES(sum_into_slots)};
  return tables[ord__isa()][type](results, data, slots, n, low);
}

typedef size_t ord__long_runs_kernel(uint16_t *out, const int64_t *edges, size_t n, size_t limit);
ORD__DECLARE_TABLES(ord__long_runs_kernel, long_runs)
// Writes the number of each of the n runs between n + 1 edges that has at least `limit` elements. Returns how many.
static inline size_t kernel_long_runs(uint16_t *out, const int64_t *edges, size_t n, size_t limit) {
  static ord__long_runs_kernel *const *const tables[] = {ORD__TABLES(long_runs)};
  return tables[ord__isa()][0](out, edges, n, limit);
}

typedef void ord__run_lengths_kernel(int64_t *lengths, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__run_lengths_kernel, run_lengths)
// Writes the length of each of the n runs between n + 1 edges.
static inline void kernel_run_lengths(int64_t *lengths, const int64_t *edges, size_t n) {
  static ord__run_lengths_kernel *const *const tables[] = {ORD__TABLES(run_lengths)};
  tables[ord__isa()][0](lengths, edges, n);
}

typedef void ord__note_latest_kernel(int64_t *latest, const int64_t *slots, size_t n, int64_t low, size_t first);
ORD__DECLARE_TABLES(ord__note_latest_kernel, note_latest)
// Stores first + i in latest[slots[i] - low], for each i below n in turn.
static inline void kernel_note_latest(int64_t *latest, const int64_t *slots, size_t n, int64_t low, size_t first) {
  static ord__note_latest_kernel *const *const tables[] = {ORD__TABLES(note_latest)};
  tables[ord__isa()][0](latest, slots, n, low, first);
}

typedef void ord__window_starts_kernel(int64_t *starts, size_t first, size_t n, size_t width);
ORD__DECLARE_TABLES(ord__window_starts_kernel, window_starts)
// Writes the starts of the n windows of this width that end at the positions from `first` on.
static inline void kernel_window_starts(int64_t *starts, size_t first, size_t n, size_t width) {
  static ord__window_starts_kernel *const *const tables[] = {ORD__TABLES(window_starts)};
  tables[ord__isa()][0](starts, first, n, width);
}

typedef bool ord__are_window_starts_kernel(const int64_t *starts, size_t first, size_t n);
ORD__DECLARE_TABLES(ord__are_window_starts_kernel, are_window_starts)
// Returns whether n > 0 starts never fall, and none is past its window's end. The ends count up from `first`.
static inline bool kernel_are_window_starts(const int64_t *starts, size_t first, size_t n) {
  static ord__are_window_starts_kernel *const *const tables[] = {ORD__TABLES(are_window_starts)};
  return tables[ord__isa()][0](starts, first, n);
}

typedef void ord__step_back_kernel(void *bins, size_t n, size_t miss);
ORD__DECLARE_TABLES(ord__step_back_kernel, step_back)
// Turns each of n bins into the position before it, or into `miss` if there is none.
static inline void kernel_step_back(ord_type type, void *bins, size_t n, size_t miss) {
  static ord__step_back_kernel *const *const tables[] = {ORD__TABLES(step_back)};
  tables[ord__isa()][type](bins, n, miss);
}

typedef size_t ord__count_in_ranges_kernel(const void *range_starts, const void *range_ends, size_t n);
ORD__DECLARE_TABLES(ord__count_in_ranges_kernel, count_in_ranges)
// Returns how many positions lie in n ranges together, where n is at most ORD__BLOCK. A range that ends before it
// starts has none.
static inline size_t kernel_count_in_ranges(ord_type type, const void *range_starts, const void *range_ends, size_t n) {
  static ord__count_in_ranges_kernel *const *const tables[] = {ORD__TABLES(count_in_ranges)};
  return tables[ord__isa()][type](range_starts, range_ends, n);
}

typedef void ord__write_pairs_kernel(void *left, void *right, const void *range_starts, const void *range_ends, size_t n);
ORD__DECLARE_TABLES(ord__write_pairs_kernel, write_pairs)
// For each position j in each range i of n, writes i to `left` and j to `right`. Both need slack, which lets nearly
// every range take one store to each.
static inline void kernel_write_pairs(ord_type type, void *left, void *right, const void *range_starts, const void *range_ends, size_t n) {
  static ord__write_pairs_kernel *const *const tables[] = {ORD__TABLES(write_pairs)};
  tables[ord__isa()][type](left, right, range_starts, range_ends, n);
}

typedef void ord__latest_in_slot_kernel(int64_t *out, const int64_t *bins, const void *needle_slots, size_t n, const void *haystack_slots, int64_t *latest, size_t *reached);
ORD__DECLARE_TABLES(ord__latest_in_slot_kernel, latest_in_slot)
// For each of n needles, writes the last position before its bin at which the haystack has the needle's slot. `latest`
// holds that position for each slot, as of the bin *reached, and both move on. The bins should not fall.
static inline void kernel_latest_in_slot(ord_type type, int64_t *out, const int64_t *bins, const void *needle_slots, size_t n, const void *haystack_slots, int64_t *latest, size_t *reached) {
  static ord__latest_in_slot_kernel *const *const tables[] = {ORD__TABLES(latest_in_slot)};
  tables[ord__isa()][type](out, bins, needle_slots, n, haystack_slots, latest, reached);
}

typedef void ord__look_up_direct_kernel(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert);
ORD__DECLARE_TABLES(ord__look_up_direct_kernel, look_up_direct)
// Writes the number of each of n keys in a direct table. An absent key gets a new number if `insert`, and otherwise
// -1. Keys to be inserted must be within the range of the table.
static inline void kernel_look_up_direct(ord_type type, int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  static ord__look_up_direct_kernel *const *const tables[] = {ORD__TABLES(look_up_direct)};
  tables[ord__isa()][type](numbers, table, sought, n, insert);
}

typedef void ord__count_direct_kernel(uint32_t *earlier, const ord__slots *table, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__count_direct_kernel, count_direct)
// Writes how often each of n keys has come before, using the slots of a direct table as counters. The keys must be
// within the range of the table.
static inline void kernel_count_direct(ord_type type, uint32_t *earlier, const ord__slots *table, const void *sought, size_t n) {
  static ord__count_direct_kernel *const *const tables[] = {ORD__TABLES(count_direct)};
  tables[ord__isa()][type](earlier, table, sought, n);
}

typedef void ord__look_up_hashed_kernel(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert);
ORD__DECLARE_TABLES(ord__look_up_hashed_kernel, look_up_hashed)
// Writes the number of each of n keys in a hash table. An absent key gets a new number if `insert`, and otherwise -1.
// The number of slots must be a power of 2, with room for all the new keys and a free slot to end each probe.
static inline void kernel_look_up_hashed(ord_type type, int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  static ord__look_up_hashed_kernel *const *const tables[] = {ORD__TABLES(look_up_hashed)};
  tables[ord__isa()][type](numbers, table, sought, n, insert);
}

typedef void ord__rehash_kernel(const ord__slots *larger, const ord__slots *table);
ORD__DECLARE_TABLES(ord__rehash_kernel, rehash)
// Copies every key of a hash table, with its number, into a larger table that is empty.
static inline void kernel_rehash(ord_type type, const ord__slots *larger, const ord__slots *table) {
  static ord__rehash_kernel *const *const tables[] = {ORD__TABLES(rehash)};
  tables[ord__isa()][type](larger, table);
}

typedef void ord__look_up_bitmap_kernel(uint8_t *marks, const ord__slots *table, const void *sought, size_t n, bool insert);
ORD__DECLARE_TABLES(ord__look_up_bitmap_kernel, look_up_bitmap)
// Writes a byte for each of n keys, 0 or 1: whether it is in a bitmap or, if `insert`, whether it is new there. Keys
// to be inserted must be within the range of the bitmap.
static inline void kernel_look_up_bitmap(ord_type type, uint8_t *marks, const ord__slots *table, const void *sought, size_t n, bool insert) {
  static ord__look_up_bitmap_kernel *const *const tables[] = {ORD__TABLES(look_up_bitmap)};
  tables[ord__isa()][type](marks, table, sought, n, insert);
}

typedef void ord__enter_shorts_kernel(void *table, const uint16_t *keys, size_t n, bool only_marks);
ORD__DECLARE_TABLES(ord__enter_shorts_kernel, enter_shorts)
// Sets table[keys[i]] to the first such i among n keys of 16 bits, or to 1 if it `only_marks` them.
static inline void kernel_enter_shorts(ord_type type, void *table, const uint16_t *keys, size_t n, bool only_marks) {
  static ord__enter_shorts_kernel *const *const tables[] = {ORD__TABLES(enter_shorts)};
  tables[ord__isa()][type](table, keys, n, only_marks);
}

typedef void ord__look_up_shorts_kernel(void *results, const void *table, const uint16_t *keys, size_t n);
ORD__DECLARE_TABLES(ord__look_up_shorts_kernel, look_up_shorts)
// Sets results[i] = table[keys[i]] for n keys of 16 bits. Writes no slack.
static inline void kernel_look_up_shorts(ord_type type, void *results, const void *table, const uint16_t *keys, size_t n) {
  static ord__look_up_shorts_kernel *const *const tables[] = {ORD__TABLES(look_up_shorts)};
  tables[ord__isa()][type](results, table, keys, n);
}

typedef void ord__link_chains_kernel(int32_t *heads, int32_t *links, size_t n);
ORD__DECLARE_TABLES(ord__link_chains_kernel, link_chains)
// Turns the slots of n positions into chains. links[i] is the slot of position i at first, and afterwards the next
// position with that slot. Each head must start as the mark for the end of a chain, and ends as its first position.
static inline void kernel_link_chains(int32_t *heads, int32_t *links, size_t n) {
  static ord__link_chains_kernel *const *const tables[] = {ORD__TABLES(link_chains)};
  tables[ord__isa()][0](heads, links, n);
}

typedef void ord__take_from_chains_kernel(int32_t *slots, size_t n, int32_t *heads, const int32_t *links);
ORD__DECLARE_TABLES(ord__take_from_chains_kernel, take_from_chains)
// Replaces each of n slots by the head of its chain, which then moves on. The end of a chain must link to itself.
static inline void kernel_take_from_chains(int32_t *slots, size_t n, int32_t *heads, const int32_t *links) {
  static ord__take_from_chains_kernel *const *const tables[] = {ORD__TABLES(take_from_chains)};
  tables[ord__isa()][0](slots, n, heads, links);
}

typedef size_t ord__count_bits_kernel(const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__count_bits_kernel, count_bits)
// Returns how many of the first n bits are set. A long list goes by Harley and Seal's method: sixteen vectors are
// added bit by bit, and only the carries are counted.
static inline size_t kernel_count_bits(const uint8_t *bits, size_t n) {
  static ord__count_bits_kernel *const *const tables[] = {ORD__TABLES(count_bits)};
  return tables[ord__isa()][0](bits, n);
}

typedef size_t ord__count_sorted_bits_kernel(const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__count_sorted_bits_kernel, count_sorted_bits)
// Returns how many of n sorted bits are set, by a search for the word in which they change. n is at least 64.
static inline size_t kernel_count_sorted_bits(const uint8_t *bits, size_t n) {
  static ord__count_sorted_bits_kernel *const *const tables[] = {ORD__TABLES(count_sorted_bits)};
  return tables[ord__isa()][0](bits, n);
}

typedef void ord__copy_bits_kernel(void *out, size_t at, const uint8_t *bits, size_t from, size_t n);
ORD__DECLARE_TABLES(ord__copy_bits_kernel, copy_bits)
// Copies n bits from position `from` to position `at` of `out`. It keeps the bits before them, but not those after.
static inline void kernel_copy_bits(void *out, size_t at, const uint8_t *bits, size_t from, size_t n) {
  static ord__copy_bits_kernel *const *const tables[] = {ORD__TABLES(copy_bits)};
  tables[ord__isa()][0](out, at, bits, from, n);
}

typedef void ord__combine_bits_kernel(uint8_t *bits, const uint8_t *other, size_t n, bool adds);
ORD__DECLARE_TABLES(ord__combine_bits_kernel, combine_bits)
// Replaces n bits by their or with those of `other` if `adds`, and otherwise by their and. Both lists need slack.
static inline void kernel_combine_bits(uint8_t *bits, const uint8_t *other, size_t n, bool adds) {
  static ord__combine_bits_kernel *const *const tables[] = {ORD__TABLES(combine_bits)};
  tables[ord__isa()][0](bits, other, n, adds);
}

typedef void ord__invert_bits_kernel(uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__invert_bits_kernel, invert_bits)
// Inverts n bits in place, and the rest of their last byte.
static inline void kernel_invert_bits(uint8_t *bits, size_t n) {
  static ord__invert_bits_kernel *const *const tables[] = {ORD__TABLES(invert_bits)};
  tables[ord__isa()][0](bits, n);
}

typedef size_t ord__compress_bits_kernel(void *out, size_t at, const void *data, const uint8_t *mask, size_t n);
ORD__DECLARE_TABLES(ord__compress_bits_kernel, compress_bits)
// Writes those of n bits whose bit in the mask is set, from position `at` of `out`. Returns how many there were.
static inline size_t kernel_compress_bits(void *out, size_t at, const void *data, const uint8_t *mask, size_t n) {
  static ord__compress_bits_kernel *const *const tables[] = {ORD__TABLES(compress_bits)};
  return tables[ord__isa()][0](out, at, data, mask, n);
}

typedef void ord__repeat_bits_kernel(uint8_t *out, const uint8_t *bytes, size_t n, size_t times);
ORD__DECLARE_TABLES(ord__repeat_bits_kernel, repeat_bits)
// Repeats each bit of n bytes up to eight times, by a table of what each byte becomes.
static inline void kernel_repeat_bits(uint8_t *out, const uint8_t *bytes, size_t n, size_t times) {
  static ord__repeat_bits_kernel *const *const tables[] = {ORD__TABLES(repeat_bits)};
  tables[ord__isa()][0](out, bytes, n, times);
}

typedef void ord__gather_bits_kernel(uint8_t *out, const uint8_t *bits, const int32_t *at, size_t n);
ORD__DECLARE_TABLES(ord__gather_bits_kernel, gather_bits)
// Writes the bits at n positions, which must be in range.
static inline void kernel_gather_bits(uint8_t *out, const uint8_t *bits, const int32_t *at, size_t n) {
  static ord__gather_bits_kernel *const *const tables[] = {ORD__TABLES(gather_bits)};
  tables[ord__isa()][0](out, bits, at, n);
}

typedef void ord__count_equal_bits_kernel(int32_t *out, const int32_t *counts, size_t n, int32_t first);
ORD__DECLARE_TABLES(ord__count_equal_bits_kernel, count_equal_bits)
// Takes the running count of set bits at n positions from `first`, with the count before them at index -1. Writes how
// many earlier bits equal each one.
static inline void kernel_count_equal_bits(int32_t *out, const int32_t *counts, size_t n, int32_t first) {
  static ord__count_equal_bits_kernel *const *const tables[] = {ORD__TABLES(count_equal_bits)};
  tables[ord__isa()][0](out, counts, n, first);
}

typedef size_t ord__replicate_bits_kernel(void *out, size_t at, const void *data, size_t from, const int64_t *counts, size_t n);
ORD__DECLARE_TABLES(ord__replicate_bits_kernel, replicate_bits)
// Repeats each of n bits from position `from` as often as its count says, which is at most ORD__BIT_STRIDE. It writes
// them from position `at` of `out`, and returns the position after the last.
static inline size_t kernel_replicate_bits(void *out, size_t at, const void *data, size_t from, const int64_t *counts, size_t n) {
  static ord__replicate_bits_kernel *const *const tables[] = {ORD__TABLES(replicate_bits)};
  return tables[ord__isa()][0](out, at, data, from, counts, n);
}

typedef size_t ord__find_bit_value_kernel(const uint8_t *bits, size_t from, size_t n, bool value);
ORD__DECLARE_TABLES(ord__find_bit_value_kernel, find_bit_value)
// Returns the first position from `from` on whose bit has this value, or n.
static inline size_t kernel_find_bit_value(const uint8_t *bits, size_t from, size_t n, bool value) {
  static ord__find_bit_value_kernel *const *const tables[] = {ORD__TABLES(find_bit_value)};
  return tables[ord__isa()][0](bits, from, n, value);
}

typedef void ord__running_parity_kernel(void *out, const uint8_t *bits, size_t n, bool alternate);
ORD__DECLARE_TABLES(ord__running_parity_kernel, running_parity)
// Writes the running exclusive or of n bits, with those at odd positions inverted if `alternate`.
static inline void kernel_running_parity(void *out, const uint8_t *bits, size_t n, bool alternate) {
  static ord__running_parity_kernel *const *const tables[] = {ORD__TABLES(running_parity)};
  tables[ord__isa()][0](out, bits, n, alternate);
}

typedef size_t ord__positions_kernel(void *results, const uint8_t *bits, size_t n, uint64_t first);
ORD__DECLARE_TABLES(ord__positions_kernel, positions)
// Writes the position of each set bit among n, plus `first`. Returns how many it wrote.
static inline size_t kernel_positions(ord_type type, void *results, const uint8_t *bits, size_t n, uint64_t first) {
  static ord__positions_kernel *const *const tables[] = {ORD__TABLES(positions)};
  return tables[ord__isa()][type](results, bits, n, first);
}

typedef void ord__running_count_kernel(void *results, const uint8_t *bits, size_t n, uint64_t before);
ORD__DECLARE_TABLES(ord__running_count_kernel, running_count)
// Writes, for each of n bits, `before` plus the number of set bits up to and including it.
static inline void kernel_running_count(ord_type type, void *results, const uint8_t *bits, size_t n, uint64_t before) {
  static ord__running_count_kernel *const *const tables[] = {ORD__TABLES(running_count)};
  tables[ord__isa()][type](results, bits, n, before);
}

typedef void ord__since_set_kernel(void *results, const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__since_set_kernel, since_set)
// Writes, for each of n bits, the distance back to the last set bit, or 0 if it is set. The first bit must be set.
static inline void kernel_since_set(ord_type type, void *results, const uint8_t *bits, size_t n) {
  static ord__since_set_kernel *const *const tables[] = {ORD__TABLES(since_set)};
  tables[ord__isa()][type](results, bits, n);
}

typedef void ord__repeat_kernel(void *results, const void *data, size_t n, size_t times);
ORD__DECLARE_TABLES(ord__repeat_kernel, repeat)
// Writes each of n elements `times` times.
static inline void kernel_repeat(ord_type type, void *results, const void *data, size_t n, size_t times) {
  static ord__repeat_kernel *const *const tables[] = {ORD__TABLES(repeat)};
  tables[ord__isa()][type](results, data, n, times);
}

typedef size_t ord__replicate_kernel(void *results, size_t room, const void *data, const int64_t *counts, size_t n);
ORD__DECLARE_TABLES(ord__replicate_kernel, replicate)
// Writes each of n elements as often as its count says, and returns how many it wrote. It stops at a count that is
// negative, or that would take it past `room` elements.
static inline size_t kernel_replicate(ord_type type, void *results, size_t room, const void *data, const int64_t *counts, size_t n) {
  static ord__replicate_kernel *const *const tables[] = {ORD__TABLES(replicate)};
  return tables[ord__isa()][type](results, room, data, counts, n);
}

typedef size_t ord__compress_kernel(void *results, const void *data, const uint8_t *mask, size_t n);
ORD__DECLARE_TABLES(ord__compress_kernel, compress)
// Writes those of n elements whose bit is set in the mask, and returns how many it wrote.
static inline size_t kernel_compress(ord_type type, void *results, const void *data, const uint8_t *mask, size_t n) {
  static ord__compress_kernel *const *const tables[] = {ORD__TABLES(compress)};
  return tables[ord__isa()][type](results, data, mask, n);
}

typedef void ord__interleave_kernel(void *results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n);
ORD__DECLARE_TABLES(ord__interleave_kernel, interleave)
// Copies `data` from position `from` up to at[n - 1], and puts inserted[i] before data[at[i]]. So data[p] goes to
// results[p + m], where m elements were inserted before it. `length` is that of all the data.
static inline void kernel_interleave(ord_type type, void *results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  static ord__interleave_kernel *const *const tables[] = {ORD__TABLES(interleave)};
  tables[ord__isa()][type](results, data, length, from, inserted, at, n);
}

typedef void ord__stream_kernel(char *out, const char *data, size_t bytes, uintptr_t upcoming);
ORD__DECLARE_TABLES(ord__stream_kernel, stream)
// Copies bytes past the caches, where the back end can. Meanwhile it fetches as many from the address `upcoming`,
// which need not be valid. Writes no slack.
static inline void kernel_stream(char *out, const char *data, size_t bytes, uintptr_t upcoming) {
  static ord__stream_kernel *const *const tables[] = {ORD__TABLES(stream)};
  tables[ord__isa()][0](out, data, bytes, upcoming);
}

typedef void ord__end_streams_kernel(void);
ORD__DECLARE_TABLES(ord__end_streams_kernel, end_streams)
// Makes all streamed stores land before any later store.
static inline void kernel_end_streams(void) {
  static ord__end_streams_kernel *const *const tables[] = {ORD__TABLES(end_streams)};
  tables[ord__isa()][0]();
}

typedef void ord__keys_kernel(void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift);
ORD__DECLARE_TABLES(ord__keys_kernel, keys)
// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
static inline void kernel_keys(ord_type type, void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  static ord__keys_kernel *const *const tables[] = {ORD__TABLES(keys)};
  tables[ord__isa()][type](out, data, from, n, flip, shift);
}

typedef void ord__narrow_keys_kernel(void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift);
ORD__DECLARE_TABLES(ord__narrow_keys_kernel, narrow_keys)
// Writes the keys of n elements of 64 bits from position `from`, as int32_t. Each is inverted if `flip` is -1 and
// then added to `shift`, which must bring it within that type. Writes no slack.
static inline void kernel_narrow_keys(ord_type type, void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  static ord__narrow_keys_kernel *const *const tables[] = {ORD__TABLES(narrow_keys)};
  tables[ord__isa()][type](out, data, from, n, flip, shift);
}

typedef unsigned ord__order_kernel(const void *data, size_t n, unsigned wanted);
ORD__DECLARE_TABLES(ord__order_kernel, order)
// Returns those of the wanted flags that are true of n > 0 elements.
static inline unsigned kernel_order(ord_type type, const void *data, size_t n, unsigned wanted) {
  static ord__order_kernel *const *const tables[] = {ORD__TABLES(order)};
  return tables[ord__isa()][type](data, n, wanted);
}

typedef void ord__pack_indices_kernel(void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first);
ORD__DECLARE_TABLES(ord__pack_indices_kernel, pack_indices)
// Packs each of n keys above its index, which counts from `first` and takes `index_bits`. The index breaks ties, so a
// sort of the results as signed keys is stable. A key is kept as its distance from `low`, less `dropped` low bits.
static inline void kernel_pack_indices(ord_type type, void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) {
  static ord__pack_indices_kernel *const *const tables[] = {ORD__TABLES(pack_indices)};
  tables[ord__isa()][type](out, keys, n, low, dropped, index_bits, first);
}

typedef size_t ord__next_tie_kernel(const void *packed, size_t i, size_t n, unsigned index_bits);
ORD__DECLARE_TABLES(ord__next_tie_kernel, next_tie)
// Returns the first position from i > 0 on whose packed key equals the one before it, apart from its index, or n.
static inline size_t kernel_next_tie(ord_type type, const void *packed, size_t i, size_t n, unsigned index_bits) {
  static ord__next_tie_kernel *const *const tables[] = {ORD__TABLES(next_tie)};
  return tables[ord__isa()][type](packed, i, n, index_bits);
}

typedef void ord__unpack_indices_kernel(void *out, const void *packed, size_t n, unsigned index_bits);
ORD__DECLARE_TABLES(ord__unpack_indices_kernel, unpack_indices)
// Writes the index of each of n results of kernel_pack_indices. May run in place.
static inline void kernel_unpack_indices(ord_type type, void *out, const void *packed, size_t n, unsigned index_bits) {
  static ord__unpack_indices_kernel *const *const tables[] = {ORD__TABLES(unpack_indices)};
  tables[ord__isa()][type](out, packed, n, index_bits);
}

typedef void ord__reverse_runs_kernel(void *results, size_t length, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__reverse_runs_kernel, reverse_runs)
// Writes the indices of each of n runs, in ascending order, where that run falls when all `length` cells are
// reversed. The runs lie between n + 1 edges. It may spoil the results below them, so runs must come in order.
static inline void kernel_reverse_runs(ord_type type, void *results, size_t length, const int64_t *edges, size_t n) {
  static ord__reverse_runs_kernel *const *const tables[] = {ORD__TABLES(reverse_runs)};
  tables[ord__isa()][type](results, length, edges, n);
}

typedef void ord__scatter_positions_kernel(int32_t *out, const uint8_t *bytes, size_t n, int32_t *cursors);
ORD__DECLARE_TABLES(ord__scatter_positions_kernel, scatter_positions)
// Writes each position among n bytes at the cursor for its byte, and advances that cursor. Writes no slack.
static inline void kernel_scatter_positions(int32_t *out, const uint8_t *bytes, size_t n, int32_t *cursors) {
  static ord__scatter_positions_kernel *const *const tables[] = {ORD__TABLES(scatter_positions)};
  tables[ord__isa()][0](out, bytes, n, cursors);
}

typedef bool ord__merge_kernel(void *results, const ord__keys *lists, size_t m, size_t n);
ORD__DECLARE_TABLES(ord__merge_kernel, merge)
// Merges the first m and n elements of two ascending lists, among which is no NaN. Each list must go on for
// ORD__MERGE_GROUP more elements, which are above all those to be merged. If they are out of order it may come to the
// end of either, and then returns false with the result unfinished.
static inline bool kernel_merge(ord_type type, void *results, const ord__keys *lists, size_t m, size_t n) {
  static ord__merge_kernel *const *const tables[] = {ORD__TABLES(merge)};
  return tables[ord__isa()][type](results, lists, m, n);
}

typedef size_t ord__ascending_length_kernel(const void *data, size_t n);
ORD__DECLARE_TABLES(ord__ascending_length_kernel, ascending_length)
// Returns how many of n > 0 elements ascend from the first.
static inline size_t kernel_ascending_length(ord_type type, const void *data, size_t n) {
  static ord__ascending_length_kernel *const *const tables[] = {ORD__TABLES(ascending_length)};
  return tables[ord__isa()][type](data, n);
}

typedef size_t ord__split_off_strays_kernel(void *results, const void *data, size_t n, size_t allowance);
ORD__DECLARE_TABLES(ord__split_off_strays_kernel, split_off_strays)
// Copies n elements so that an ascending part comes first, and returns its length. Where an element is below the last
// that was kept, both go to the other part, since either may be the stray. It gives up, and returns 0, once the strays
// are more than `allowance` and a quarter of the elements so far.
static inline size_t kernel_split_off_strays(ord_type type, void *results, const void *data, size_t n, size_t allowance) {
  static ord__split_off_strays_kernel *const *const tables[] = {ORD__TABLES(split_off_strays)};
  return tables[ord__isa()][type](results, data, n, allowance);
}

typedef size_t ord__mark_strays_kernel(uint64_t *marks, const ord__keys *keys, size_t allowance);
ORD__DECLARE_TABLES(ord__mark_strays_kernel, mark_strays)
// Finds the strays of a list as kernel_split_off_strays does, but only sets a bit for each. The bits must start as 0.
// Returns how many strays there are, or SIZE_MAX if it gives up.
static inline size_t kernel_mark_strays(ord_type type, uint64_t *marks, const ord__keys *keys, size_t allowance) {
  static ord__mark_strays_kernel *const *const tables[] = {ORD__TABLES(mark_strays)};
  return tables[ord__isa()][type](marks, keys, allowance);
}

typedef size_t ord__split_by_span_kernel(void *results, const void *data, size_t n, uint64_t low, uint64_t span);
ORD__DECLARE_TABLES(ord__split_by_span_kernel, split_by_span)
// Copies n integers so that those from `low` to low + span come first, and returns how many they are.
static inline size_t kernel_split_by_span(ord_type type, void *results, const void *data, size_t n, uint64_t low, uint64_t span) {
  static ord__split_by_span_kernel *const *const tables[] = {ORD__TABLES(split_by_span)};
  return tables[ord__isa()][type](results, data, n, low, span);
}

typedef void ord__sort_kernel(void *keys, void *spare, size_t n);
ORD__DECLARE_TABLES(ord__sort_kernel, sort)
// Sorts n signed keys in place. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT. Writes no slack.
static inline void kernel_sort(ord_type type, void *keys, void *spare, size_t n) {
  static ord__sort_kernel *const *const tables[] = {ORD__TABLES(sort)};
  tables[ord__isa()][type](keys, spare, n);
}

typedef void ord__sort_from_kernel(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most);
ORD__DECLARE_TABLES(ord__sort_from_kernel, sort_from)
// Sorts n signed keys into `out`, which may be `keys`. They must lie from `least` to `most`, which saves a long list
// the passes that copy it and find its span. `spare` has room for n more, and is unused up to ORD__FEW_TO_SORT.
// Writes no slack.
static inline void kernel_sort_from(ord_type type, void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  static ord__sort_from_kernel *const *const tables[] = {ORD__TABLES(sort_from)};
  tables[ord__isa()][type](out, keys, spare, n, least, most);
}

typedef void ord__to_sort_keys_kernel(void *out, const void *data, size_t n, int64_t flip);
ORD__DECLARE_TABLES(ord__to_sort_keys_kernel, to_sort_keys)
// Turns n elements into keys for kernel_sort, as wide as the elements but of at least 16 bits. Unlike other keys they
// lose nothing: -0 is below 0, and each NaN has its own. May run in place if the widths are equal. Writes no slack.
static inline void kernel_to_sort_keys(ord_type type, void *out, const void *data, size_t n, int64_t flip) {
  static ord__to_sort_keys_kernel *const *const tables[] = {ORD__TABLES(to_sort_keys)};
  tables[ord__isa()][type](out, data, n, flip);
}

typedef void ord__from_sort_keys_kernel(void *out, const void *keys, size_t n, int64_t flip);
ORD__DECLARE_TABLES(ord__from_sort_keys_kernel, from_sort_keys)
// Restores n elements from the keys that kernel_to_sort_keys made of them. May run in place. Writes no slack.
static inline void kernel_from_sort_keys(ord_type type, void *out, const void *keys, size_t n, int64_t flip) {
  static ord__from_sort_keys_kernel *const *const tables[] = {ORD__TABLES(from_sort_keys)};
  tables[ord__isa()][type](out, keys, n, flip);
}

typedef void ord__sort_short_kernel(void *results, const void *data, size_t n, int64_t flip);
ORD__DECLARE_TABLES(ord__sort_short_kernel, sort_short)
// Sorts up to ORD__FEW_TO_SORT elements into another place, in descending order if `flip` is -1. Writes no slack.
static inline void kernel_sort_short(ord_type type, void *results, const void *data, size_t n, int64_t flip) {
  static ord__sort_short_kernel *const *const tables[] = {ORD__TABLES(sort_short)};
  tables[ord__isa()][type](results, data, n, flip);
}

typedef void ord__reverse_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__reverse_kernel, reverse)
// Writes n elements from the last to the first. Writes no slack.
static inline void kernel_reverse(ord_type type, void *results, const void *data, size_t n) {
  static ord__reverse_kernel *const *const tables[] = {ORD__TABLES(reverse)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__reverse_bits_kernel(void *results, const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__reverse_bits_kernel, reverse_bits)
// Writes the first n bits from the last to the first.
static inline void kernel_reverse_bits(void *results, const uint8_t *bits, size_t n) {
  static ord__reverse_bits_kernel *const *const tables[] = {ORD__TABLES(reverse_bits)};
  tables[ord__isa()][0](results, bits, n);
}

typedef size_t ord__bisect_one_kernel(const ord__keys *sorted, size_t low, size_t high, int64_t key);
ORD__DECLARE_TABLES(ord__bisect_one_kernel, bisect_one)
// Returns the bin of one key, which must be from `low` to `high`.
static inline size_t kernel_bisect_one(ord_type type, const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  static ord__bisect_one_kernel *const *const tables[] = {ORD__TABLES(bisect_one)};
  return tables[ord__isa()][type](sorted, low, high, key);
}

typedef void ord__bisect_kernel(int64_t *bins, const ord__keys *sorted, size_t span, const void *keys, size_t n);
ORD__DECLARE_TABLES(ord__bisect_kernel, bisect)
// Moves each of n bins up to the bin of its key, which must be at most `span` further.
static inline void kernel_bisect(ord_type type, int64_t *bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  static ord__bisect_kernel *const *const tables[] = {ORD__TABLES(bisect)};
  tables[ord__isa()][type](bins, sorted, span, keys, n);
}

typedef void ord__interpolate_kernel(int64_t *at, const ord__keys *sorted, size_t low, size_t high, const int64_t *slopes, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__interpolate_kernel, interpolate)
// Moves each of n positions to where its key would be if the haystack rose evenly, but keeps it from `low` to
// `high`. Each ORD__SLOPE_GROUP keys share a slope: the positions for one step of the key, in units of 2^-60.
static inline void kernel_interpolate(ord_type type, int64_t *at, const ord__keys *sorted, size_t low, size_t high, const int64_t *slopes, const void *sought, size_t n) {
  static ord__interpolate_kernel *const *const tables[] = {ORD__TABLES(interpolate)};
  tables[ord__isa()][type](at, sorted, low, high, slopes, sought, n);
}

typedef void ord__sample_keys_kernel(void *out, const ord__keys *sorted, size_t first, size_t stride, size_t n);
ORD__DECLARE_TABLES(ord__sample_keys_kernel, sample_keys)
// Writes the keys of n elements that lie `stride` apart, from position `first`. Writes no slack.
static inline void kernel_sample_keys(ord_type type, void *out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  static ord__sample_keys_kernel *const *const tables[] = {ORD__TABLES(sample_keys)};
  tables[ord__isa()][type](out, sorted, first, stride, n);
}

typedef void ord__confirm_kernel(int64_t *at, const ord__keys *sorted, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__confirm_kernel, confirm)
// Replaces each of n positions by the length of the haystack, unless the haystack holds that needle's key there.
// The haystack must not be empty, but positions may be past its end.
static inline void kernel_confirm(ord_type type, int64_t *at, const ord__keys *sorted, const void *sought, size_t n) {
  static ord__confirm_kernel *const *const tables[] = {ORD__TABLES(confirm)};
  tables[ord__isa()][type](at, sorted, sought, n);
}

typedef void ord__start_bins_kernel(int64_t *bins, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift);
ORD__DECLARE_TABLES(ord__start_bins_kernel, start_bins)
// Writes the bin from which the search for each of n keys starts: starts[(key - low) >> shift], where a key is first
// brought within the range from `low` to low + span.
static inline void kernel_start_bins(ord_type type, int64_t *bins, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift) {
  static ord__start_bins_kernel *const *const tables[] = {ORD__TABLES(start_bins)};
  tables[ord__isa()][type](bins, sought, n, starts, low, span, shift);
}

typedef bool ord__raise_kernel(void *sought, size_t n);
ORD__DECLARE_TABLES(ord__raise_kernel, raise)
// Adds one to each of n keys, so that its bin counts the cells equal to it too. The greatest possible key stays as
// it is. Returns whether there was such a key.
static inline bool kernel_raise(ord_type type, void *sought, size_t n) {
  static ord__raise_kernel *const *const tables[] = {ORD__TABLES(raise)};
  return tables[ord__isa()][type](sought, n);
}

typedef void ord__scale_bins_kernel(int64_t *out, const int32_t *bins, size_t n, size_t base, size_t stride, size_t latest);
ORD__DECLARE_TABLES(ord__scale_bins_kernel, scale_bins)
// Turns n bins among samples into positions in the haystack: `base` plus `stride` times each, or `latest` if that
// is less.
static inline void kernel_scale_bins(int64_t *out, const int32_t *bins, size_t n, size_t base, size_t stride, size_t latest) {
  static ord__scale_bins_kernel *const *const tables[] = {ORD__TABLES(scale_bins)};
  tables[ord__isa()][0](out, bins, n, base, stride, latest);
}

typedef void ord__mark_found_kernel(void *out, const int64_t *at, size_t n, int64_t missing);
ORD__DECLARE_TABLES(ord__mark_found_kernel, mark_found)
// Writes a bit for each of n positions, set unless the position is `missing`.
static inline void kernel_mark_found(void *out, const int64_t *at, size_t n, int64_t missing) {
  static ord__mark_found_kernel *const *const tables[] = {ORD__TABLES(mark_found)};
  tables[ord__isa()][0](out, at, n, missing);
}

typedef void ord__mark_own_kernel(void *out, const int64_t *at, size_t n, int64_t first);
ORD__DECLARE_TABLES(ord__mark_own_kernel, mark_own)
// Writes a bit for each of n positions, set where at[i] is first + i: where a cell was found at its own position.
static inline void kernel_mark_own(void *out, const int64_t *at, size_t n, int64_t first) {
  static ord__mark_own_kernel *const *const tables[] = {ORD__TABLES(mark_own)};
  tables[ord__isa()][0](out, at, n, first);
}

typedef ord__wide ord__sum_kernel(const void *data, size_t n);
ORD__DECLARE_TABLES(ord__sum_kernel, sum)
// Returns the sum of n integers, which cannot overflow in 128 bits.
static inline ord__wide kernel_sum(ord_type type, const void *data, size_t n) {
  static ord__sum_kernel *const *const tables[] = {ORD__TABLES(sum)};
  return tables[ord__isa()][type](data, n);
}

typedef bool ord__running_sum_kernel(void *results, const void *data, size_t n, void *before);
ORD__DECLARE_TABLES(ord__running_sum_kernel, running_sum)
// Writes the running sum of n integers, perhaps in place. It starts from the element at `before`, and leaves the last
// sum there. Returns false if a sum overflows.
static inline bool kernel_running_sum(ord_type type, void *results, const void *data, size_t n, void *before) {
  static ord__running_sum_kernel *const *const tables[] = {ORD__TABLES(running_sum)};
  return tables[ord__isa()][type](results, data, n, before);
}

typedef double ord__sum_floats_kernel(const void *data, size_t n);
ORD__DECLARE_TABLES(ord__sum_floats_kernel, sum_floats)
// Returns the sum in double of n > 0 floats. It keeps sixteen totals whatever the size of a vector, so that every back
// end adds in the same order.
static inline double kernel_sum_floats(ord_type type, const void *data, size_t n) {
  static ord__sum_floats_kernel *const *const tables[] = {ORD__TABLES(sum_floats)};
  return tables[ord__isa()][type](data, n);
}

typedef void ord__tally_kernel(void *counts, const int64_t *at, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__tally_kernel, tally)
// Adds one to counts[at[i] - low] for each i below n. Counts of 32 bits go to kernel_tally_integers instead.
static inline void kernel_tally(ord_type type, void *counts, const int64_t *at, size_t n, int64_t low) {
  static ord__tally_kernel *const *const tables[] = {ORD__TABLES(tally)};
  tables[ord__isa()][type](counts, at, n, low);
}

typedef void ord__tally_integers_kernel(int32_t *counts, uint8_t *bytes, const void *data, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__tally_integers_kernel, tally_integers)
// Adds one to counts[x - low] for each of n integers x. Unless `bytes` is NULL it counts in those, which take less of
// the cache, and adds 256 to a count when its byte wraps. The caller must then finish with kernel_add_bytes.
static inline void kernel_tally_integers(ord_type type, int32_t *counts, uint8_t *bytes, const void *data, size_t n, int64_t low) {
  static ord__tally_integers_kernel *const *const tables[] = {ORD__TABLES(tally_integers)};
  tables[ord__isa()][type](counts, bytes, data, n, low);
}

typedef void ord__add_bytes_kernel(int32_t *counts, const uint8_t *bytes, size_t n);
ORD__DECLARE_TABLES(ord__add_bytes_kernel, add_bytes)
// Adds to each of n counts what kernel_tally_integers has left in its byte.
static inline void kernel_add_bytes(int32_t *counts, const uint8_t *bytes, size_t n) {
  static ord__add_bytes_kernel *const *const tables[] = {ORD__TABLES(add_bytes)};
  tables[ord__isa()][0](counts, bytes, n);
}

typedef void ord__place_lengths_kernel(void *counts, size_t width, size_t values, const void *data, const int64_t *edges, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__place_lengths_kernel, place_lengths)
// Stores the length of each of n runs, which lie between n + 1 edges, in counts[its value - low]. Each count takes
// `width` bytes: 2, 4 or 8. There are `values` counts, and a run whose value has none is left out. Writes no slack.
static inline void kernel_place_lengths(ord_type type, void *counts, size_t width, size_t values, const void *data, const int64_t *edges, size_t n, int64_t low) {
  static ord__place_lengths_kernel *const *const tables[] = {ORD__TABLES(place_lengths)};
  tables[ord__isa()][type](counts, width, values, data, edges, n, low);
}

typedef void ord__place_short_lengths_kernel(int32_t *counts, size_t values, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches);
ORD__DECLARE_TABLES(ord__place_short_lengths_kernel, place_short_lengths)
// Stores the length of each of n runs in counts[its value - low], for runs so short that each instruction matters.
// Each run is given by its last position, and `before` is the last position before the first run. If it `fetches`,
// it asks for the elements ORD__SHORT_RUN_BLOCK further on as it goes. There are `values` counts, and a run whose
// value has none is left out.
static inline void kernel_place_short_lengths(ord_type type, int32_t *counts, size_t values, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  static ord__place_short_lengths_kernel *const *const tables[] = {ORD__TABLES(place_short_lengths)};
  tables[ord__isa()][type](counts, values, data, lasts, n, before, low, fetches);
}

typedef void ord__choose_kernel(void *results, const uint8_t *bits, size_t n, const void *pair);
ORD__DECLARE_TABLES(ord__choose_kernel, choose)
// Writes an element for each of n bits: the first of a pair for a clear bit, and the second for a set one.
// Writes no slack.
static inline void kernel_choose(ord_type type, void *results, const uint8_t *bits, size_t n, const void *pair) {
  static ord__choose_kernel *const *const tables[] = {ORD__TABLES(choose)};
  tables[ord__isa()][type](results, bits, n, pair);
}

typedef void ord__put_where_kernel(uint8_t *out, const uint8_t *bits, size_t n, uint8_t value);
ORD__DECLARE_TABLES(ord__put_where_kernel, put_where)
// Stores `value` in each of n bytes whose bit is set. It reads the bits by whole words, so they need slack too.
static inline void kernel_put_where(uint8_t *out, const uint8_t *bits, size_t n, uint8_t value) {
  static ord__put_where_kernel *const *const tables[] = {ORD__TABLES(put_where)};
  tables[ord__isa()][0](out, bits, n, value);
}

typedef void ord__translate_bytes_kernel(uint8_t *out, const uint8_t *table, size_t length, const uint8_t *x, size_t n, uint8_t low);
ORD__DECLARE_TABLES(ord__translate_bytes_kernel, translate_bytes)
// Writes table[x[i] - low] for each of n bytes. The table has 256 bytes, of which the first `length` are used.
// Writes no slack.
static inline void kernel_translate_bytes(uint8_t *out, const uint8_t *table, size_t length, const uint8_t *x, size_t n, uint8_t low) {
  static ord__translate_bytes_kernel *const *const tables[] = {ORD__TABLES(translate_bytes)};
  tables[ord__isa()][0](out, table, length, x, n, low);
}

typedef void ord__join_bytes_kernel(uint16_t *out, const uint8_t *low, const uint8_t *high, size_t n);
ORD__DECLARE_TABLES(ord__join_bytes_kernel, join_bytes)
// Writes n elements of 16 bits, given their low and their high bytes. Writes no slack.
static inline void kernel_join_bytes(uint16_t *out, const uint8_t *low, const uint8_t *high, size_t n) {
  static ord__join_bytes_kernel *const *const tables[] = {ORD__TABLES(join_bytes)};
  tables[ord__isa()][0](out, low, high, n);
}

typedef void ord__translate_to_bits_kernel(void *out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low);
ORD__DECLARE_TABLES(ord__translate_to_bits_kernel, translate_to_bits)
// Writes a bit for each of n bytes: bit x[i] - low of a table of 256 bits.
static inline void kernel_translate_to_bits(void *out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low) {
  static ord__translate_to_bits_kernel *const *const tables[] = {ORD__TABLES(translate_to_bits)};
  tables[ord__isa()][0](out, table, x, n, low);
}

typedef void ord__transpose_kernel(void *results, const void *data, size_t rows, size_t columns);
ORD__DECLARE_TABLES(ord__transpose_kernel, transpose)
// Transposes a matrix whose rows and columns each take at least ORD__TRANSPOSE_SQUARE_BYTES. Writes no slack.
static inline void kernel_transpose(ord_type type, void *results, const void *data, size_t rows, size_t columns) {
  static ord__transpose_kernel *const *const tables[] = {ORD__TABLES(transpose)};
  tables[ord__isa()][type](results, data, rows, columns);
}

typedef void ord__transpose_bits_kernel(void *results, const uint8_t *bits, size_t rows, size_t columns);
ORD__DECLARE_TABLES(ord__transpose_bits_kernel, transpose_bits)
// Transposes a matrix of bits. Its rows may start anywhere in a byte, so a square is less than a word wide.
static inline void kernel_transpose_bits(void *results, const uint8_t *bits, size_t rows, size_t columns) {
  static ord__transpose_bits_kernel *const *const tables[] = {ORD__TABLES(transpose_bits)};
  tables[ord__isa()][0](results, bits, rows, columns);
}

typedef bool ord__are_in_order_kernel(const void *low, const void *high, size_t n);
ORD__DECLARE_TABLES(ord__are_in_order_kernel, are_in_order)
// Returns whether each of n elements of `low` is at most its partner in `high`. A NaN is not.
static inline bool kernel_are_in_order(ord_type type, const void *low, const void *high, size_t n) {
  static ord__are_in_order_kernel *const *const tables[] = {ORD__TABLES(are_in_order)};
  return tables[ord__isa()][type](low, high, n);
}

typedef bool ord__bin_among_kernel(int32_t *bins, const void *among, size_t last_bin, const void *sought, size_t n, const ord__upcoming *upcoming);
ORD__DECLARE_TABLES(ord__bin_among_kernel, bin_among)
// Writes the bin of each of n ascending needles, `sought`, in the ascending haystack `among`. Both are keys. The
// needles must be padded to a whole ORD__MERGE_GROUP with copies of the last, and a whole group of the haystack
// must follow that needle's bin, which is at most `last_bin`. One more group of each list must be readable, whatever
// it holds. If either list is out of order, a bin may be up to a group past `last_bin`. The walk returns false, with
// the bins unfinished, where it would have to go further.
static inline bool kernel_bin_among(ord_type type, int32_t *bins, const void *among, size_t last_bin, const void *sought, size_t n, const ord__upcoming *upcoming) {
  static ord__bin_among_kernel *const *const tables[] = {ORD__TABLES(bin_among)};
  return tables[ord__isa()][type](bins, among, last_bin, sought, n, upcoming);
}

typedef bool ord__mark_among_kernel(uint8_t *marks, const void *among, size_t last_bin, const void *sought, size_t n, const ord__upcoming *upcoming);
ORD__DECLARE_TABLES(ord__mark_among_kernel, mark_among)
// Writes a bit for each of n ascending needles, `sought`, that says whether it occurs in the ascending haystack
// `among` or in its padding. Both are keys, and must be padded as kernel_bin_among requires. It returns false,
// with the marks unfinished, if the walk would pass the group that holds `last_bin`.
static inline bool kernel_mark_among(ord_type type, uint8_t *marks, const void *among, size_t last_bin, const void *sought, size_t n, const ord__upcoming *upcoming) {
  static ord__mark_among_kernel *const *const tables[] = {ORD__TABLES(mark_among)};
  return tables[ord__isa()][type](marks, among, last_bin, sought, n, upcoming);
}

typedef size_t ord__skip_repeats_kernel(int32_t *at, const int32_t *bins, const void *sought, size_t n, size_t before);
ORD__DECLARE_TABLES(ord__skip_repeats_kernel, skip_repeats)
// Writes each of n bins plus the number of earlier needles that equal its own, so that equal needles get successive
// positions. For the first needle that number is `before`. Returns an upper bound on those numbers. The needles
// are keys, and must be padded as kernel_bin_among requires.
static inline size_t kernel_skip_repeats(ord_type type, int32_t *at, const int32_t *bins, const void *sought, size_t n, size_t before) {
  static ord__skip_repeats_kernel *const *const tables[] = {ORD__TABLES(skip_repeats)};
  return tables[ord__isa()][type](at, bins, sought, n, before);
}

typedef size_t ord__skip_bins_kernel(int32_t *at, const int32_t *bins, const void *skips, size_t n, bool backward);
ORD__DECLARE_TABLES(ord__skip_bins_kernel, skip_bins)
// Writes each of n bins plus its count in `skips`, whose counts are taken from last to first if `backward`. Returns
// the greatest count.
static inline size_t kernel_skip_bins(ord_type type, int32_t *at, const int32_t *bins, const void *skips, size_t n, bool backward) {
  static ord__skip_bins_kernel *const *const tables[] = {ORD__TABLES(skip_bins)};
  return tables[ord__isa()][type](at, bins, skips, n, backward);
}

typedef void ord__confirm_bins_kernel(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__confirm_bins_kernel, confirm_bins)
// Replaces by -1 each of n positions in `at` where the haystack does not hold the key of that needle. Positions and
// bins count from `base`. Each position lies between its bin and `last`, which may be past the end of the haystack.
// The answers are right only if the bins ascend.
static inline void kernel_confirm_bins(ord_type type, int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  static ord__confirm_bins_kernel *const *const tables[] = {ORD__TABLES(confirm_bins)};
  tables[ord__isa()][type](at, bins, sorted, base, last, sought, n);
}

typedef void ord__write_bins_kernel(void *out, const int32_t *bins, size_t n, size_t base, size_t missing);
ORD__DECLARE_TABLES(ord__write_bins_kernel, write_bins)
// Writes `base` plus each of n bins, or `missing` for a bin that is negative. Writes no slack.
static inline void kernel_write_bins(ord_type type, void *out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  static ord__write_bins_kernel *const *const tables[] = {ORD__TABLES(write_bins)};
  tables[ord__isa()][type](out, bins, n, base, missing);
}

#endif
