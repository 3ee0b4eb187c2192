// Generated from templates/runtime/kernel/kernels.h by gen/build. Do not edit.
// The kernels as the runtime calls them. A kernel never reads past its inputs, but may write up to
// ORD__SLACK bytes past its output unless it says that it is exact.
#ifndef ORD__KERNELS_H
#define ORD__KERNELS_H

#include "kernel/kernel_types.h"
#include "base/settings.h"

typedef void ord__to_int8_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int8_kernel, to_int8)
// To an integer type of 8 bits.
static inline void kernel_to_int8(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int8_kernel *const *const tables[] = {ORD__TABLES(to_int8)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_int16_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int16_kernel, to_int16)
// To an integer type of 16 bits.
static inline void kernel_to_int16(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int16_kernel *const *const tables[] = {ORD__TABLES(to_int16)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_int32_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int32_kernel, to_int32)
// To an integer type of 32 bits.
static inline void kernel_to_int32(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int32_kernel *const *const tables[] = {ORD__TABLES(to_int32)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_int64_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_int64_kernel, to_int64)
// To an integer type of 64 bits.
static inline void kernel_to_int64(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_int64_kernel *const *const tables[] = {ORD__TABLES(to_int64)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_float32_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_float32_kernel, to_float32)
// To f32 from any other type but bits.
static inline void kernel_to_float32(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_float32_kernel *const *const tables[] = {ORD__TABLES(to_float32)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__to_float64_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__to_float64_kernel, to_float64)
// To f64 from any other type but bits.
static inline void kernel_to_float64(ord_type type, void *out, const void *data, size_t n) {
  static ord__to_float64_kernel *const *const tables[] = {ORD__TABLES(to_float64)};
  tables[ord__isa()][type](out, data, n);
}

typedef bool ord__all_whole_kernel(const void *data, size_t n);
ORD__DECLARE_TABLES(ord__all_whole_kernel, all_whole)
// Whether no element has a fraction or is NaN.
static inline bool kernel_all_whole(ord_type type, const void *data, size_t n) {
  static ord__all_whole_kernel *const *const tables[] = {ORD__TABLES(all_whole)};
  return tables[ord__isa()][type](data, n);
}

typedef void ord__pack_kernel(void *out, const uint8_t *bytes, size_t n);
ORD__DECLARE_TABLES(ord__pack_kernel, pack)
// A bit for each byte. Not exact.
static inline void kernel_pack(void *out, const uint8_t *bytes, size_t n) {
  static ord__pack_kernel *const *const tables[] = {ORD__TABLES(pack)};
  tables[ord__isa()][0](out, bytes, n);
}

typedef void ord__divide_by_kernel(void *results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative);
ORD__DECLARE_TABLES(ord__divide_by_kernel, divide_by)
// Quotients rounded down, or remainders, by a divisor above 1 that the type holds. It takes fewer
// steps if it knows that no element is negative. Exact.
static inline void kernel_divide_by(ord_type type, void *results, const void *data, size_t n, uint64_t divisor, bool remainders, bool none_negative) {
  static ord__divide_by_kernel *const *const tables[] = {ORD__TABLES(divide_by)};
  tables[ord__isa()][type](results, data, n, divisor, remainders, none_negative);
}

typedef size_t ord__counted_edges_kernel(int64_t *edges, const ord__keys *sorted, size_t from, size_t n, size_t known);
ORD__DECLARE_TABLES(ord__counted_edges_kernel, counted_edges)
// The edges among the n elements after position `from`, which are whole windows, but for any up to
// `known`. The key rises over them by less than ORD__BLOCK. Returns how many it found.
static inline size_t kernel_counted_edges(ord_type type, int64_t *edges, const ord__keys *sorted, size_t from, size_t n, size_t known) {
  static ord__counted_edges_kernel *const *const tables[] = {ORD__TABLES(counted_edges)};
  return tables[ord__isa()][type](edges, sorted, from, n, known);
}

typedef size_t ord__last_without_leap_kernel(const ord__keys *sorted, size_t from, size_t stride);
ORD__DECLARE_TABLES(ord__last_without_leap_kernel, last_without_leap)
// The last of the samples from position `from` on that are each at most 1 past the one before, so
// that every value up to it is there. The last element counts as a sample.
static inline size_t kernel_last_without_leap(ord_type type, const ord__keys *sorted, size_t from, size_t stride) {
  static ord__last_without_leap_kernel *const *const tables[] = {ORD__TABLES(last_without_leap)};
  return tables[ord__isa()][type](sorted, from, stride);
}

typedef void ord__fill_kernel(void *results, const void *element, size_t n);
ORD__DECLARE_TABLES(ord__fill_kernel, fill)
// n copies of one element.
static inline void kernel_fill(ord_type type, void *results, const void *element, size_t n) {
  static ord__fill_kernel *const *const tables[] = {ORD__TABLES(fill)};
  tables[ord__isa()][type](results, element, n);
}

typedef void ord__progression_kernel(void *results, uint64_t first, uint64_t step, size_t n);
ORD__DECLARE_TABLES(ord__progression_kernel, progression)
// first, first + step, and so on.
static inline void kernel_progression(ord_type type, void *results, uint64_t first, uint64_t step, size_t n) {
  static ord__progression_kernel *const *const tables[] = {ORD__TABLES(progression)};
  tables[ord__isa()][type](results, first, step, n);
}

typedef void ord__fill_runs_kernel(void *results, size_t length, const void *values, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__fill_runs_kernel, fill_runs)
// Fills each of n runs between n + 1 edges with its value, in a result of this length.
static inline void kernel_fill_runs(ord_type type, void *results, size_t length, const void *values, const int64_t *edges, size_t n) {
  static ord__fill_runs_kernel *const *const tables[] = {ORD__TABLES(fill_runs)};
  tables[ord__isa()][type](results, length, values, edges, n);
}

typedef void ord__progress_runs_kernel(void *results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__progress_runs_kernel, progress_runs)
// Likewise with a progression in each.
static inline void kernel_progress_runs(ord_type type, void *results, size_t length, const int64_t *firsts, const int64_t *steps, const int64_t *edges, size_t n) {
  static ord__progress_runs_kernel *const *const tables[] = {ORD__TABLES(progress_runs)};
  tables[ord__isa()][type](results, length, firsts, steps, edges, n);
}

typedef void ord__offset_kernel(void *results, const void *data, size_t n, uint64_t amount);
ORD__DECLARE_TABLES(ord__offset_kernel, offset)
// Each of n integers plus the same amount. The data has slack, as an output does.
static inline void kernel_offset(ord_type type, void *results, const void *data, size_t n, uint64_t amount) {
  static ord__offset_kernel *const *const tables[] = {ORD__TABLES(offset)};
  tables[ord__isa()][type](results, data, n, amount);
}

typedef void ord__look_up_direct_kernel(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert);
ORD__DECLARE_TABLES(ord__look_up_direct_kernel, look_up_direct)
// With a slot of 32 bits for every key in the range, and one more that stays free.
static inline void kernel_look_up_direct(ord_type type, int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  static ord__look_up_direct_kernel *const *const tables[] = {ORD__TABLES(look_up_direct)};
  tables[ord__isa()][type](numbers, table, sought, n, insert);
}

typedef void ord__count_direct_kernel(uint32_t *earlier, const ord__slots *table, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__count_direct_kernel, count_direct)
// The same slots as counters. Gives how often each key came before.
static inline void kernel_count_direct(ord_type type, uint32_t *earlier, const ord__slots *table, const void *sought, size_t n) {
  static ord__count_direct_kernel *const *const tables[] = {ORD__TABLES(count_direct)};
  tables[ord__isa()][type](earlier, table, sought, n);
}

typedef void ord__look_up_hashed_kernel(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert);
ORD__DECLARE_TABLES(ord__look_up_hashed_kernel, look_up_hashed)
// By linear probing. There must be room for every key to be new.
static inline void kernel_look_up_hashed(ord_type type, int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  static ord__look_up_hashed_kernel *const *const tables[] = {ORD__TABLES(look_up_hashed)};
  tables[ord__isa()][type](numbers, table, sought, n, insert);
}

typedef void ord__rehash_kernel(const ord__slots *larger, const ord__slots *table);
ORD__DECLARE_TABLES(ord__rehash_kernel, rehash)
// Moves every key of a hash table into a larger, empty one.
static inline void kernel_rehash(ord_type type, const ord__slots *larger, const ord__slots *table) {
  static ord__rehash_kernel *const *const tables[] = {ORD__TABLES(rehash)};
  tables[ord__isa()][type](larger, table);
}

typedef void ord__look_up_bitmap_kernel(uint8_t *marks, const ord__slots *table, const void *sought, size_t n, bool insert);
ORD__DECLARE_TABLES(ord__look_up_bitmap_kernel, look_up_bitmap)
// With a bit for every key in the range, and one more that stays clear. Writes a byte for each key:
// whether it is present or, if inserting, whether it is new.
static inline void kernel_look_up_bitmap(ord_type type, uint8_t *marks, const ord__slots *table, const void *sought, size_t n, bool insert) {
  static ord__look_up_bitmap_kernel *const *const tables[] = {ORD__TABLES(look_up_bitmap)};
  tables[ord__isa()][type](marks, table, sought, n, insert);
}

typedef size_t ord__count_bits_kernel(const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__count_bits_kernel, count_bits)
// How many of the first n bits are set, by Harley and Seal's method: sixteen vectors are added bit
// by bit, and only the carries are counted.
static inline size_t kernel_count_bits(const uint8_t *bits, size_t n) {
  static ord__count_bits_kernel *const *const tables[] = {ORD__TABLES(count_bits)};
  return tables[ord__isa()][0](bits, n);
}

typedef size_t ord__count_sorted_bits_kernel(const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__count_sorted_bits_kernel, count_sorted_bits)
// The same for bits that are sorted, by a search for the word in which they change. n is at least 64.
static inline size_t kernel_count_sorted_bits(const uint8_t *bits, size_t n) {
  static ord__count_sorted_bits_kernel *const *const tables[] = {ORD__TABLES(count_sorted_bits)};
  return tables[ord__isa()][0](bits, n);
}

typedef void ord__copy_bits_kernel(void *out, size_t at, const uint8_t *bits, size_t from, size_t n);
ORD__DECLARE_TABLES(ord__copy_bits_kernel, copy_bits)
// Appends n bits from position `from`.
static inline void kernel_copy_bits(void *out, size_t at, const uint8_t *bits, size_t from, size_t n) {
  static ord__copy_bits_kernel *const *const tables[] = {ORD__TABLES(copy_bits)};
  tables[ord__isa()][0](out, at, bits, from, n);
}

typedef void ord__combine_bits_kernel(uint8_t *bits, const uint8_t *other, size_t n, bool adds);
ORD__DECLARE_TABLES(ord__combine_bits_kernel, combine_bits)
// Adds the set bits of `other`, or else keeps only those that it has too. Both must have slack.
static inline void kernel_combine_bits(uint8_t *bits, const uint8_t *other, size_t n, bool adds) {
  static ord__combine_bits_kernel *const *const tables[] = {ORD__TABLES(combine_bits)};
  tables[ord__isa()][0](bits, other, n, adds);
}

typedef void ord__invert_bits_kernel(uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__invert_bits_kernel, invert_bits)
// In place.
static inline void kernel_invert_bits(uint8_t *bits, size_t n) {
  static ord__invert_bits_kernel *const *const tables[] = {ORD__TABLES(invert_bits)};
  tables[ord__isa()][0](bits, n);
}

typedef void ord__compress_bits_kernel(void *out, const void *data, const uint8_t *mask, size_t n);
ORD__DECLARE_TABLES(ord__compress_bits_kernel, compress_bits)
// Those of n bits whose bit in the mask is set.
static inline void kernel_compress_bits(void *out, const void *data, const uint8_t *mask, size_t n) {
  static ord__compress_bits_kernel *const *const tables[] = {ORD__TABLES(compress_bits)};
  tables[ord__isa()][0](out, data, mask, n);
}

typedef size_t ord__replicate_bits_kernel(void *out, size_t at, const void *data, size_t from, const int64_t *counts, size_t n);
ORD__DECLARE_TABLES(ord__replicate_bits_kernel, replicate_bits)
// Appends each of n bits from position `from` as often as its count says, which is at most
// ORD__BIT_STRIDE. Returns where it ends.
static inline size_t kernel_replicate_bits(void *out, size_t at, const void *data, size_t from, const int64_t *counts, size_t n) {
  static ord__replicate_bits_kernel *const *const tables[] = {ORD__TABLES(replicate_bits)};
  return tables[ord__isa()][0](out, at, data, from, counts, n);
}

typedef size_t ord__find_bit_value_kernel(const uint8_t *bits, size_t from, size_t n, bool value);
ORD__DECLARE_TABLES(ord__find_bit_value_kernel, find_bit_value)
// The first position from `from` on that holds this bit, or n.
static inline size_t kernel_find_bit_value(const uint8_t *bits, size_t from, size_t n, bool value) {
  static ord__find_bit_value_kernel *const *const tables[] = {ORD__TABLES(find_bit_value)};
  return tables[ord__isa()][0](bits, from, n, value);
}

typedef void ord__running_parity_kernel(void *out, const uint8_t *bits, size_t n, bool alternate);
ORD__DECLARE_TABLES(ord__running_parity_kernel, running_parity)
// The running exclusive or, with every second bit inverted if `alternate`.
static inline void kernel_running_parity(void *out, const uint8_t *bits, size_t n, bool alternate) {
  static ord__running_parity_kernel *const *const tables[] = {ORD__TABLES(running_parity)};
  tables[ord__isa()][0](out, bits, n, alternate);
}

typedef size_t ord__positions_kernel(void *results, const uint8_t *bits, size_t n, uint64_t first);
ORD__DECLARE_TABLES(ord__positions_kernel, positions)
// The positions of the set bits, counted from `first`. Returns how many.
static inline size_t kernel_positions(ord_type type, void *results, const uint8_t *bits, size_t n, uint64_t first) {
  static ord__positions_kernel *const *const tables[] = {ORD__TABLES(positions)};
  return tables[ord__isa()][type](results, bits, n, first);
}

typedef void ord__running_count_kernel(void *results, const uint8_t *bits, size_t n, uint64_t before);
ORD__DECLARE_TABLES(ord__running_count_kernel, running_count)
// `before` plus the number of set bits up to and including each.
static inline void kernel_running_count(ord_type type, void *results, const uint8_t *bits, size_t n, uint64_t before) {
  static ord__running_count_kernel *const *const tables[] = {ORD__TABLES(running_count)};
  tables[ord__isa()][type](results, bits, n, before);
}

typedef void ord__since_set_kernel(void *results, const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__since_set_kernel, since_set)
// The distance from each position back to a set bit. The first bit must be set.
static inline void kernel_since_set(ord_type type, void *results, const uint8_t *bits, size_t n) {
  static ord__since_set_kernel *const *const tables[] = {ORD__TABLES(since_set)};
  tables[ord__isa()][type](results, bits, n);
}

typedef void ord__bin_among_kernel(int32_t *bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming);
ORD__DECLARE_TABLES(ord__bin_among_kernel, bin_among)
// The bins of n ascending keys among others. The keys are padded to a whole group with their last,
// and a group of the others follows its bin. One more group of each can be read, whatever it holds.
// Each step compares two groups, and moves on in whichever ends first.
static inline void kernel_bin_among(ord_type type, int32_t *bins, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) {
  static ord__bin_among_kernel *const *const tables[] = {ORD__TABLES(bin_among)};
  tables[ord__isa()][type](bins, among, sought, n, upcoming);
}

typedef void ord__mark_among_kernel(uint8_t *marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming);
ORD__DECLARE_TABLES(ord__mark_among_kernel, mark_among)
// The same walk, for a bit that says whether each key is among the others or their padding.
static inline void kernel_mark_among(ord_type type, uint8_t *marks, const void *among, const void *sought, size_t n, const ord__upcoming *upcoming) {
  static ord__mark_among_kernel *const *const tables[] = {ORD__TABLES(mark_among)};
  tables[ord__isa()][type](marks, among, sought, n, upcoming);
}

typedef size_t ord__skip_repeats_kernel(int32_t *at, const int32_t *bins, const void *sought, size_t n, size_t before);
ORD__DECLARE_TABLES(ord__skip_repeats_kernel, skip_repeats)
// Writes each of n bins plus the number of equal keys before its own, which for the first is
// `before`. Returns a bound on those numbers. The keys are padded as for kernel_bin_among.
static inline size_t kernel_skip_repeats(ord_type type, int32_t *at, const int32_t *bins, const void *sought, size_t n, size_t before) {
  static ord__skip_repeats_kernel *const *const tables[] = {ORD__TABLES(skip_repeats)};
  return tables[ord__isa()][type](at, bins, sought, n, before);
}

typedef void ord__confirm_bins_kernel(int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__confirm_bins_kernel, confirm_bins)
// Replaces by -1 each of n positions, counted from `base`, that does not hold its key. None is past
// `last`, though some may be past the end, and none is below its bin. The bins ascend.
static inline void kernel_confirm_bins(ord_type type, int32_t *at, const int32_t *bins, const ord__keys *sorted, size_t base, size_t last, const void *sought, size_t n) {
  static ord__confirm_bins_kernel *const *const tables[] = {ORD__TABLES(confirm_bins)};
  tables[ord__isa()][type](at, bins, sorted, base, last, sought, n);
}

typedef void ord__write_bins_kernel(void *out, const int32_t *bins, size_t n, size_t base, size_t missing);
ORD__DECLARE_TABLES(ord__write_bins_kernel, write_bins)
// `base` plus each of n bins, or `missing` for one that is negative. Exact.
static inline void kernel_write_bins(ord_type type, void *out, const int32_t *bins, size_t n, size_t base, size_t missing) {
  static ord__write_bins_kernel *const *const tables[] = {ORD__TABLES(write_bins)};
  tables[ord__isa()][type](out, bins, n, base, missing);
}

typedef size_t ord__skip_bins_kernel(int32_t *at, const int32_t *bins, const void *skips, size_t n, bool backward);
ORD__DECLARE_TABLES(ord__skip_bins_kernel, skip_bins)
// Writes each of n bins plus a count, from the last count if `backward`. Returns the greatest count.
static inline size_t kernel_skip_bins(ord_type type, int32_t *at, const int32_t *bins, const void *skips, size_t n, bool backward) {
  static ord__skip_bins_kernel *const *const tables[] = {ORD__TABLES(skip_bins)};
  return tables[ord__isa()][type](at, bins, skips, n, backward);
}

typedef void ord__merge_kernel(void *results, const void *left, size_t m, const void *right, size_t n);
ORD__DECLARE_TABLES(ord__merge_kernel, merge)
// Merges two ascending lists without NaN. Each must go on for ORD__MERGE_GROUP more elements, above
// all those to be merged. Four parts go in step, since each step waits for the one before.
static inline void kernel_merge(ord_type type, void *results, const void *left, size_t m, const void *right, size_t n) {
  static ord__merge_kernel *const *const tables[] = {ORD__TABLES(merge)};
  tables[ord__isa()][type](results, left, m, right, n);
}

typedef void ord__reverse_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__reverse_kernel, reverse)
// Exact.
static inline void kernel_reverse(ord_type type, void *results, const void *data, size_t n) {
  static ord__reverse_kernel *const *const tables[] = {ORD__TABLES(reverse)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__repeat_kernel(void *results, const void *data, size_t n, size_t times);
ORD__DECLARE_TABLES(ord__repeat_kernel, repeat)
// Each of n elements `times` times.
static inline void kernel_repeat(ord_type type, void *results, const void *data, size_t n, size_t times) {
  static ord__repeat_kernel *const *const tables[] = {ORD__TABLES(repeat)};
  tables[ord__isa()][type](results, data, n, times);
}

typedef size_t ord__replicate_kernel(void *results, const void *data, const int64_t *counts, size_t n);
ORD__DECLARE_TABLES(ord__replicate_kernel, replicate)
// Each of n elements as often as its count says. Returns how many it wrote.
static inline size_t kernel_replicate(ord_type type, void *results, const void *data, const int64_t *counts, size_t n) {
  static ord__replicate_kernel *const *const tables[] = {ORD__TABLES(replicate)};
  return tables[ord__isa()][type](results, data, counts, n);
}

typedef size_t ord__compress_kernel(void *results, const void *data, const uint8_t *mask, size_t n);
ORD__DECLARE_TABLES(ord__compress_kernel, compress)
// Those of n elements whose bit is set. Returns how many.
static inline size_t kernel_compress(ord_type type, void *results, const void *data, const uint8_t *mask, size_t n) {
  static ord__compress_kernel *const *const tables[] = {ORD__TABLES(compress)};
  return tables[ord__isa()][type](results, data, mask, n);
}

typedef void ord__gather_kernel(void *results, const void *data, const int32_t *at, size_t n);
ORD__DECLARE_TABLES(ord__gather_kernel, gather)
// out[i] = data[at[i]]. Exact.
static inline void kernel_gather(ord_type type, void *results, const void *data, const int32_t *at, size_t n) {
  static ord__gather_kernel *const *const tables[] = {ORD__TABLES(gather)};
  tables[ord__isa()][type](results, data, at, n);
}

typedef size_t ord__gather_within_kernel(void *results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered);
ORD__DECLARE_TABLES(ord__gather_within_kernel, gather_within)
// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
static inline size_t kernel_gather_within(ord_type type, void *results, const void *data, size_t length, const int32_t *at, size_t n, bool are_scattered) {
  static ord__gather_within_kernel *const *const tables[] = {ORD__TABLES(gather_within)};
  return tables[ord__isa()][type](results, data, length, at, n, are_scattered);
}

typedef void ord__gather_far_kernel(void *results, const void *data, const int64_t *at, size_t n);
ORD__DECLARE_TABLES(ord__gather_far_kernel, gather_far)
// out[i] = data[at[i]]. Exact.
static inline void kernel_gather_far(ord_type type, void *results, const void *data, const int64_t *at, size_t n) {
  static ord__gather_far_kernel *const *const tables[] = {ORD__TABLES(gather_far)};
  tables[ord__isa()][type](results, data, at, n);
}

typedef size_t ord__gather_far_within_kernel(void *results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered);
ORD__DECLARE_TABLES(ord__gather_far_within_kernel, gather_far_within)
// The same for most of them, while they are from 0 to below the length. Returns how many it moved.
static inline size_t kernel_gather_far_within(ord_type type, void *results, const void *data, size_t length, const int64_t *at, size_t n, bool are_scattered) {
  static ord__gather_far_within_kernel *const *const tables[] = {ORD__TABLES(gather_far_within)};
  return tables[ord__isa()][type](results, data, length, at, n, are_scattered);
}

typedef void ord__gather_sorted_kernel(void *results, const void *data, size_t length, const int32_t *at, size_t n, bool streams);
ORD__DECLARE_TABLES(ord__gather_sorted_kernel, gather_sorted)
// A gather whose indices are sorted, either way. The ends of each group of them show what it needs.
static inline void kernel_gather_sorted(ord_type type, void *results, const void *data, size_t length, const int32_t *at, size_t n, bool streams) {
  static ord__gather_sorted_kernel *const *const tables[] = {ORD__TABLES(gather_sorted)};
  tables[ord__isa()][type](results, data, length, at, n, streams);
}

typedef void ord__scatter_kernel(void *results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__scatter_kernel, scatter)
// Moves each element to cursors[groups[i] - low] and advances that, unless its group is below `low`.
// Exact.
static inline void kernel_scatter(ord_type type, void *results, const void *data, const int64_t *groups, size_t *cursors, size_t n, int64_t low) {
  static ord__scatter_kernel *const *const tables[] = {ORD__TABLES(scatter)};
  tables[ord__isa()][type](results, data, groups, cursors, n, low);
}

typedef void ord__interleave_kernel(void *results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n);
ORD__DECLARE_TABLES(ord__interleave_kernel, interleave)
// Copies `data` from position `from` on, putting each of n elements before its position there. The
// element from data[p] goes to results[p] plus the number put before it.
static inline void kernel_interleave(ord_type type, void *results, const void *data, size_t length, size_t from, const void *inserted, const int64_t *at, size_t n) {
  static ord__interleave_kernel *const *const tables[] = {ORD__TABLES(interleave)};
  tables[ord__isa()][type](results, data, length, from, inserted, at, n);
}

typedef void ord__reverse_bits_kernel(void *results, const uint8_t *bits, size_t n);
ORD__DECLARE_TABLES(ord__reverse_bits_kernel, reverse_bits)
// The first n bits, from the last.
static inline void kernel_reverse_bits(void *results, const uint8_t *bits, size_t n) {
  static ord__reverse_bits_kernel *const *const tables[] = {ORD__TABLES(reverse_bits)};
  tables[ord__isa()][0](results, bits, n);
}

typedef void ord__stream_kernel(char *out, const char *data, size_t bytes, uintptr_t upcoming);
ORD__DECLARE_TABLES(ord__stream_kernel, stream)
// A copy that may bypass the caches. Meanwhile it fetches as many bytes from `upcoming`, which need
// not be valid. Exact.
static inline void kernel_stream(char *out, const char *data, size_t bytes, uintptr_t upcoming) {
  static ord__stream_kernel *const *const tables[] = {ORD__TABLES(stream)};
  tables[ord__isa()][0](out, data, bytes, upcoming);
}

typedef void ord__end_streams_kernel(void);
ORD__DECLARE_TABLES(ord__end_streams_kernel, end_streams)
// Completes all such copies.
static inline void kernel_end_streams(void) {
  static ord__end_streams_kernel *const *const tables[] = {ORD__TABLES(end_streams)};
  tables[ord__isa()][0]();
}

typedef void ord__wrap_indices_kernel(int32_t *out, const int32_t *at, size_t n, int32_t length);
ORD__DECLARE_TABLES(ord__wrap_indices_kernel, wrap_indices)
// Adds the length to each negative index. May run in place.
static inline void kernel_wrap_indices(int32_t *out, const int32_t *at, size_t n, int32_t length) {
  static ord__wrap_indices_kernel *const *const tables[] = {ORD__TABLES(wrap_indices)};
  tables[ord__isa()][0](out, at, n, length);
}

typedef bool ord__is_consecutive_kernel(const int32_t *at, size_t n);
ORD__DECLARE_TABLES(ord__is_consecutive_kernel, is_consecutive)
// Whether each index is one more than the last.
static inline bool kernel_is_consecutive(const int32_t *at, size_t n) {
  static ord__is_consecutive_kernel *const *const tables[] = {ORD__TABLES(is_consecutive)};
  return tables[ord__isa()][0](at, n);
}

typedef void ord__keys_kernel(void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift);
ORD__DECLARE_TABLES(ord__keys_kernel, keys)
// The keys of n elements from `from`, each plus a shift, as int32_t, or int64_t for 64-bit types. Exact.
static inline void kernel_keys(ord_type type, void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  static ord__keys_kernel *const *const tables[] = {ORD__TABLES(keys)};
  tables[ord__isa()][type](out, data, from, n, flip, shift);
}

typedef void ord__narrow_keys_kernel(void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift);
ORD__DECLARE_TABLES(ord__narrow_keys_kernel, narrow_keys)
// The same for a 64-bit type, with a shift that brings every key within int32_t.
static inline void kernel_narrow_keys(ord_type type, void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  static ord__narrow_keys_kernel *const *const tables[] = {ORD__TABLES(narrow_keys)};
  tables[ord__isa()][type](out, data, from, n, flip, shift);
}

typedef unsigned ord__order_kernel(const void *data, size_t n, unsigned wanted);
ORD__DECLARE_TABLES(ord__order_kernel, order)
// Those of the wanted flags that are true of n > 0 elements.
static inline unsigned kernel_order(ord_type type, const void *data, size_t n, unsigned wanted) {
  static ord__order_kernel *const *const tables[] = {ORD__TABLES(order)};
  return tables[ord__isa()][type](data, n, wanted);
}

typedef void ord__differences_kernel(void *out, const void *left, const void *right, size_t n);
ORD__DECLARE_TABLES(ord__differences_kernel, differences)
// A bit for each of n pairs, set where the two differ.
static inline void kernel_differences(ord_type type, void *out, const void *left, const void *right, size_t n) {
  static ord__differences_kernel *const *const tables[] = {ORD__TABLES(differences)};
  tables[ord__isa()][type](out, left, right, n);
}

typedef size_t ord__distinct_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__distinct_kernel, distinct)
// Those of n > 0 elements that differ from the one before, and the first. Returns how many.
static inline size_t kernel_distinct(ord_type type, void *results, const void *data, size_t n) {
  static ord__distinct_kernel *const *const tables[] = {ORD__TABLES(distinct)};
  return tables[ord__isa()][type](results, data, n);
}

typedef size_t ord__window_edges_kernel(int64_t *edges, const void *data, size_t *from, size_t last);
ORD__DECLARE_TABLES(ord__window_edges_kernel, window_edges)
// Where runs start in a sorted list, after position *from and up to `last`, which is at least
// ORD__RUN_WINDOW further. It reads only the windows whose ends differ. Returns how many it found,
// at most ORD__BLOCK less one, and moves *from to where it stopped.
static inline size_t kernel_window_edges(ord_type type, int64_t *edges, const void *data, size_t *from, size_t last) {
  static ord__window_edges_kernel *const *const tables[] = {ORD__TABLES(window_edges)};
  return tables[ord__isa()][type](edges, data, from, last);
}

typedef size_t ord__mismatch_kernel(const void *left, const void *right, size_t n);
ORD__DECLARE_TABLES(ord__mismatch_kernel, mismatch)
// The first of n pairs that differs, or n.
static inline size_t kernel_mismatch(ord_type type, const void *left, const void *right, size_t n) {
  static ord__mismatch_kernel *const *const tables[] = {ORD__TABLES(mismatch)};
  return tables[ord__isa()][type](left, right, n);
}

typedef void ord__matches_kernel(void *out, const void *data, const void *element, size_t n);
ORD__DECLARE_TABLES(ord__matches_kernel, matches)
// A bit for each of n elements, set where it equals the one at `element`.
static inline void kernel_matches(ord_type type, void *out, const void *data, const void *element, size_t n) {
  static ord__matches_kernel *const *const tables[] = {ORD__TABLES(matches)};
  tables[ord__isa()][type](out, data, element, n);
}

typedef void ord__bounds_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__bounds_kernel, bounds)
// Stores the least and the greatest of n > 0 elements. The greatest is NaN if any is.
static inline void kernel_bounds(ord_type type, void *out, const void *data, size_t n) {
  static ord__bounds_kernel *const *const tables[] = {ORD__TABLES(bounds)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__least_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__least_kernel, least)
// Stores the least of n > 0 elements. The least is NaN if any is.
static inline void kernel_least(ord_type type, void *out, const void *data, size_t n) {
  static ord__least_kernel *const *const tables[] = {ORD__TABLES(least)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__greatest_kernel(void *out, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__greatest_kernel, greatest)
// Stores the greatest of n > 0 elements. The greatest is NaN if any is.
static inline void kernel_greatest(ord_type type, void *out, const void *data, size_t n) {
  static ord__greatest_kernel *const *const tables[] = {ORD__TABLES(greatest)};
  tables[ord__isa()][type](out, data, n);
}

typedef void ord__running_min_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__running_min_kernel, running_min)
// The running min, which passes NaN on.
static inline void kernel_running_min(ord_type type, void *results, const void *data, size_t n) {
  static ord__running_min_kernel *const *const tables[] = {ORD__TABLES(running_min)};
  tables[ord__isa()][type](results, data, n);
}

typedef void ord__running_max_kernel(void *results, const void *data, size_t n);
ORD__DECLARE_TABLES(ord__running_max_kernel, running_max)
// The running max, which passes NaN on.
static inline void kernel_running_max(ord_type type, void *results, const void *data, size_t n) {
  static ord__running_max_kernel *const *const tables[] = {ORD__TABLES(running_max)};
  tables[ord__isa()][type](results, data, n);
}

typedef ord__wide ord__sum_kernel(const void *data, size_t n);
ORD__DECLARE_TABLES(ord__sum_kernel, sum)
// The exact sum.
static inline ord__wide kernel_sum(ord_type type, const void *data, size_t n) {
  static ord__sum_kernel *const *const tables[] = {ORD__TABLES(sum)};
  return tables[ord__isa()][type](data, n);
}

typedef bool ord__running_sum_kernel(void *results, const void *data, size_t n, void *before);
ORD__DECLARE_TABLES(ord__running_sum_kernel, running_sum)
// The running sum from the element at `before`, which it updates. False on overflow. May run in place.
static inline bool kernel_running_sum(ord_type type, void *results, const void *data, size_t n, void *before) {
  static ord__running_sum_kernel *const *const tables[] = {ORD__TABLES(running_sum)};
  return tables[ord__isa()][type](results, data, n, before);
}

typedef size_t ord__bisect_one_kernel(const ord__keys *sorted, size_t low, size_t high, int64_t key);
ORD__DECLARE_TABLES(ord__bisect_one_kernel, bisect_one)
// The bin of one key, known to be from `low` to `high`. Without branches, and four ways at a step,
// since the wait for each load is the whole cost.
static inline size_t kernel_bisect_one(ord_type type, const ord__keys *sorted, size_t low, size_t high, int64_t key) {
  static ord__bisect_one_kernel *const *const tables[] = {ORD__TABLES(bisect_one)};
  return tables[ord__isa()][type](sorted, low, high, key);
}

typedef void ord__bisect_kernel(int64_t *bins, const ord__keys *sorted, size_t span, const void *keys, size_t n);
ORD__DECLARE_TABLES(ord__bisect_kernel, bisect)
// Moves each of n bins up to that of its key, which is at most `span` further.
static inline void kernel_bisect(ord_type type, int64_t *bins, const ord__keys *sorted, size_t span, const void *keys, size_t n) {
  static ord__bisect_kernel *const *const tables[] = {ORD__TABLES(bisect)};
  tables[ord__isa()][type](bins, sorted, span, keys, n);
}

typedef void ord__sample_keys_kernel(void *out, const ord__keys *sorted, size_t first, size_t stride, size_t n);
ORD__DECLARE_TABLES(ord__sample_keys_kernel, sample_keys)
// The keys of n elements, a stride apart from position `first`. Exact.
static inline void kernel_sample_keys(ord_type type, void *out, const ord__keys *sorted, size_t first, size_t stride, size_t n) {
  static ord__sample_keys_kernel *const *const tables[] = {ORD__TABLES(sample_keys)};
  tables[ord__isa()][type](out, sorted, first, stride, n);
}

typedef void ord__confirm_kernel(int64_t *at, const ord__keys *sorted, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__confirm_kernel, confirm)
// Replaces each position that does not hold its key by the length, which must not be 0. Positions
// may be past the end.
static inline void kernel_confirm(ord_type type, int64_t *at, const ord__keys *sorted, const void *sought, size_t n) {
  static ord__confirm_kernel *const *const tables[] = {ORD__TABLES(confirm)};
  tables[ord__isa()][type](at, sorted, sought, n);
}

typedef void ord__interpolate_kernel(int64_t *at, const ord__keys *sorted, size_t low, size_t high, const int64_t *slopes, const void *sought, size_t n);
ORD__DECLARE_TABLES(ord__interpolate_kernel, interpolate)
// Moves each of n positions, within `low` and `high`, to where its key would be if the haystack rose
// evenly. Each ORD__SLOPE_GROUP keys have a slope, in 2^-60 positions for a step of the key.
static inline void kernel_interpolate(ord_type type, int64_t *at, const ord__keys *sorted, size_t low, size_t high, const int64_t *slopes, const void *sought, size_t n) {
  static ord__interpolate_kernel *const *const tables[] = {ORD__TABLES(interpolate)};
  tables[ord__isa()][type](at, sorted, low, high, slopes, sought, n);
}

typedef void ord__start_bins_kernel(int64_t *bins, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift);
ORD__DECLARE_TABLES(ord__start_bins_kernel, start_bins)
// Where each key's search starts, by the leading bits of its distance from `low`, up to `span`.
static inline void kernel_start_bins(ord_type type, int64_t *bins, const void *sought, size_t n, const int64_t *starts, int64_t low, uint64_t span, unsigned shift) {
  static ord__start_bins_kernel *const *const tables[] = {ORD__TABLES(start_bins)};
  tables[ord__isa()][type](bins, sought, n, starts, low, span, shift);
}

typedef bool ord__raise_kernel(void *sought, size_t n);
ORD__DECLARE_TABLES(ord__raise_kernel, raise)
// Moves each key to the next, so that its bin counts its equals too. Returns whether any key had
// no next one.
static inline bool kernel_raise(ord_type type, void *sought, size_t n) {
  static ord__raise_kernel *const *const tables[] = {ORD__TABLES(raise)};
  return tables[ord__isa()][type](sought, n);
}

typedef void ord__scale_bins_kernel(int64_t *out, const int32_t *bins, size_t n, size_t base, size_t stride, size_t latest);
ORD__DECLARE_TABLES(ord__scale_bins_kernel, scale_bins)
// `base` plus `stride` times each of n bins, or `latest` if that is less.
static inline void kernel_scale_bins(int64_t *out, const int32_t *bins, size_t n, size_t base, size_t stride, size_t latest) {
  static ord__scale_bins_kernel *const *const tables[] = {ORD__TABLES(scale_bins)};
  tables[ord__isa()][0](out, bins, n, base, stride, latest);
}

typedef void ord__mark_found_kernel(void *out, const int64_t *at, size_t n, int64_t missing);
ORD__DECLARE_TABLES(ord__mark_found_kernel, mark_found)
// A bit for each of n positions, set unless it is `missing`.
static inline void kernel_mark_found(void *out, const int64_t *at, size_t n, int64_t missing) {
  static ord__mark_found_kernel *const *const tables[] = {ORD__TABLES(mark_found)};
  tables[ord__isa()][0](out, at, n, missing);
}

typedef void ord__mark_own_kernel(void *out, const int64_t *at, size_t n, int64_t first);
ORD__DECLARE_TABLES(ord__mark_own_kernel, mark_own)
// A bit for each position that is its own, counting from `first`.
static inline void kernel_mark_own(void *out, const int64_t *at, size_t n, int64_t first) {
  static ord__mark_own_kernel *const *const tables[] = {ORD__TABLES(mark_own)};
  tables[ord__isa()][0](out, at, n, first);
}

typedef void ord__sort_kernel(void *keys, void *spare, size_t n);
ORD__DECLARE_TABLES(ord__sort_kernel, sort)
// Sorts signed keys in place. `spare` has room for as many, or is unused if they are few. Exact.
static inline void kernel_sort(ord_type type, void *keys, void *spare, size_t n) {
  static ord__sort_kernel *const *const tables[] = {ORD__TABLES(sort)};
  tables[ord__isa()][type](keys, spare, n);
}

typedef void ord__sort_from_kernel(void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most);
ORD__DECLARE_TABLES(ord__sort_from_kernel, sort_from)
// The same from `keys`, which may be `out`, when bounds on them are known.
static inline void kernel_sort_from(ord_type type, void *out, const void *keys, void *spare, size_t n, int64_t least, int64_t most) {
  static ord__sort_from_kernel *const *const tables[] = {ORD__TABLES(sort_from)};
  tables[ord__isa()][type](out, keys, spare, n, least, most);
}

typedef void ord__pack_indices_kernel(void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first);
ORD__DECLARE_TABLES(ord__pack_indices_kernel, pack_indices)
// Packs the leading bits of each key's distance from `low` over its index, so that a sort is stable.
static inline void kernel_pack_indices(ord_type type, void *out, const int64_t *keys, size_t n, int64_t low, unsigned dropped, unsigned index_bits, size_t first) {
  static ord__pack_indices_kernel *const *const tables[] = {ORD__TABLES(pack_indices)};
  tables[ord__isa()][type](out, keys, n, low, dropped, index_bits, first);
}

typedef size_t ord__next_tie_kernel(const void *packed, size_t i, size_t n, unsigned index_bits);
ORD__DECLARE_TABLES(ord__next_tie_kernel, next_tie)
// The first position from i > 0 on that has the same leading bits as the one before it, or n.
static inline size_t kernel_next_tie(ord_type type, const void *packed, size_t i, size_t n, unsigned index_bits) {
  static ord__next_tie_kernel *const *const tables[] = {ORD__TABLES(next_tie)};
  return tables[ord__isa()][type](packed, i, n, index_bits);
}

typedef void ord__unpack_indices_kernel(void *out, const void *packed, size_t n, unsigned index_bits);
ORD__DECLARE_TABLES(ord__unpack_indices_kernel, unpack_indices)
// Leaves only the indices. May run in place.
static inline void kernel_unpack_indices(ord_type type, void *out, const void *packed, size_t n, unsigned index_bits) {
  static ord__unpack_indices_kernel *const *const tables[] = {ORD__TABLES(unpack_indices)};
  tables[ord__isa()][type](out, packed, n, index_bits);
}

typedef void ord__to_sort_keys_kernel(void *out, const void *data, size_t n, int64_t flip);
ORD__DECLARE_TABLES(ord__to_sort_keys_kernel, to_sort_keys)
// Keys of the same width, or of 16 bits, from which the elements can be restored: -0 is below 0 and
// each NaN has its own. May run in place. Exact.
static inline void kernel_to_sort_keys(ord_type type, void *out, const void *data, size_t n, int64_t flip) {
  static ord__to_sort_keys_kernel *const *const tables[] = {ORD__TABLES(to_sort_keys)};
  tables[ord__isa()][type](out, data, n, flip);
}

typedef void ord__from_sort_keys_kernel(void *out, const void *keys, size_t n, int64_t flip);
ORD__DECLARE_TABLES(ord__from_sort_keys_kernel, from_sort_keys)
// May run in place. Exact.
static inline void kernel_from_sort_keys(ord_type type, void *out, const void *keys, size_t n, int64_t flip) {
  static ord__from_sort_keys_kernel *const *const tables[] = {ORD__TABLES(from_sort_keys)};
  tables[ord__isa()][type](out, keys, n, flip);
}

typedef void ord__sort_short_kernel(void *results, const void *data, size_t n, int64_t flip);
ORD__DECLARE_TABLES(ord__sort_short_kernel, sort_short)
// Sorts up to ORD__FEW_TO_SORT elements into another place. Exact.
static inline void kernel_sort_short(ord_type type, void *results, const void *data, size_t n, int64_t flip) {
  static ord__sort_short_kernel *const *const tables[] = {ORD__TABLES(sort_short)};
  tables[ord__isa()][type](results, data, n, flip);
}

typedef void ord__reverse_runs_kernel(void *results, size_t length, const int64_t *edges, size_t n);
ORD__DECLARE_TABLES(ord__reverse_runs_kernel, reverse_runs)
// Writes the indices of each of n runs where the run falls when all `length` cells are reversed.
static inline void kernel_reverse_runs(ord_type type, void *results, size_t length, const int64_t *edges, size_t n) {
  static ord__reverse_runs_kernel *const *const tables[] = {ORD__TABLES(reverse_runs)};
  tables[ord__isa()][type](results, length, edges, n);
}

typedef void ord__tally_kernel(void *counts, const int64_t *at, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__tally_kernel, tally)
// Adds one to counts[at[i] - low] for each i.
static inline void kernel_tally(ord_type type, void *counts, const int64_t *at, size_t n, int64_t low) {
  static ord__tally_kernel *const *const tables[] = {ORD__TABLES(tally)};
  tables[ord__isa()][type](counts, at, n, low);
}

typedef void ord__tally_integers_kernel(int32_t *counts, uint8_t *bytes, const void *data, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__tally_integers_kernel, tally_integers)
// The same for counts of 32 bits, from any integers. Unless `bytes` is NULL, it counts in those,
// which wrap into the counts.
static inline void kernel_tally_integers(ord_type type, int32_t *counts, uint8_t *bytes, const void *data, size_t n, int64_t low) {
  static ord__tally_integers_kernel *const *const tables[] = {ORD__TABLES(tally_integers)};
  tables[ord__isa()][type](counts, bytes, data, n, low);
}

typedef void ord__add_bytes_kernel(int32_t *counts, const uint8_t *bytes, size_t n);
ORD__DECLARE_TABLES(ord__add_bytes_kernel, add_bytes)
// Adds what is left in the bytes.
static inline void kernel_add_bytes(int32_t *counts, const uint8_t *bytes, size_t n) {
  static ord__add_bytes_kernel *const *const tables[] = {ORD__TABLES(add_bytes)};
  tables[ord__isa()][0](counts, bytes, n);
}

typedef void ord__place_lengths_kernel(void *counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low);
ORD__DECLARE_TABLES(ord__place_lengths_kernel, place_lengths)
// For n runs between n + 1 edges, stores each run's length in counts[its value - low], which are
// `width` bytes wide, at least 2. Exact.
static inline void kernel_place_lengths(ord_type type, void *counts, size_t width, const void *data, const int64_t *edges, size_t n, int64_t low) {
  static ord__place_lengths_kernel *const *const tables[] = {ORD__TABLES(place_lengths)};
  tables[ord__isa()][type](counts, width, data, edges, n, low);
}

typedef void ord__place_short_lengths_kernel(int32_t *counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches);
ORD__DECLARE_TABLES(ord__place_short_lengths_kernel, place_short_lengths)
// The same in 32 bits for runs so short that each instruction counts. Each of n runs is given by
// its last position, and `before` is that of the run before them. It may fetch the next block meanwhile.
static inline void kernel_place_short_lengths(ord_type type, int32_t *counts, const void *data, const uint32_t *lasts, size_t n, uint32_t before, int64_t low, bool fetches) {
  static ord__place_short_lengths_kernel *const *const tables[] = {ORD__TABLES(place_short_lengths)};
  tables[ord__isa()][type](counts, data, lasts, n, before, low, fetches);
}

typedef void ord__choose_kernel(void *results, const uint8_t *bits, size_t n, const void *pair);
ORD__DECLARE_TABLES(ord__choose_kernel, choose)
// The first of a pair of elements for each clear bit, and the second for each set one. Exact.
static inline void kernel_choose(ord_type type, void *results, const uint8_t *bits, size_t n, const void *pair) {
  static ord__choose_kernel *const *const tables[] = {ORD__TABLES(choose)};
  tables[ord__isa()][type](results, bits, n, pair);
}

typedef void ord__put_where_kernel(uint8_t *out, const uint8_t *bits, size_t n, uint8_t value);
ORD__DECLARE_TABLES(ord__put_where_kernel, put_where)
// Overwrites each of n bytes whose bit is set. The bits too must have slack.
static inline void kernel_put_where(uint8_t *out, const uint8_t *bits, size_t n, uint8_t value) {
  static ord__put_where_kernel *const *const tables[] = {ORD__TABLES(put_where)};
  tables[ord__isa()][0](out, bits, n, value);
}

typedef void ord__translate_bytes_kernel(uint8_t *out, const uint8_t *table, size_t length, const uint8_t *x, size_t n, uint8_t low);
ORD__DECLARE_TABLES(ord__translate_bytes_kernel, translate_bytes)
// out[i] = table[x[i] - low], from a table of 256 bytes of which the first `length` are used. Exact.
static inline void kernel_translate_bytes(uint8_t *out, const uint8_t *table, size_t length, const uint8_t *x, size_t n, uint8_t low) {
  static ord__translate_bytes_kernel *const *const tables[] = {ORD__TABLES(translate_bytes)};
  tables[ord__isa()][0](out, table, length, x, n, low);
}

typedef void ord__translate_to_bits_kernel(void *out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low);
ORD__DECLARE_TABLES(ord__translate_to_bits_kernel, translate_to_bits)
// The same from a table of 256 bits.
static inline void kernel_translate_to_bits(void *out, const uint8_t *table, const uint8_t *x, size_t n, uint8_t low) {
  static ord__translate_to_bits_kernel *const *const tables[] = {ORD__TABLES(translate_to_bits)};
  tables[ord__isa()][0](out, table, x, n, low);
}

#endif
