// What a back end must supply: the operations that compilers do not find in plain loops or in the
// operators of lanes.h. Each back end includes this header, so the compiler holds its definitions
// to these prototypes.
//
// Throughout, `size` is the number of bytes in one lane or element, and must be a constant. A
// vec_i8 stands for a vector with lanes of any size. A mask has all ones or all zeros in each lane.
#ifndef ORD__SIMD_OPERATIONS_H
#define ORD__SIMD_OPERATIONS_H

// ---- Macros that a back end defines before it includes this header

// VEC_BYTES is the size of a vector: 16 or 32.
#ifndef VEC_BYTES
#error "a back end must define VEC_BYTES"
#endif

// VEC_SHUFFLES is 1 if moving values between lanes is cheap, and 0 if scalar code does better.
#ifndef VEC_SHUFFLES
#error "a back end must define VEC_SHUFFLES"
#endif

// VEC_END_OF_FILE closes each kernel file, and undoes whatever the back end's header turned on.
#ifndef VEC_END_OF_FILE
#error "a back end must define VEC_END_OF_FILE"
#endif

// VEC_COMPRESSES_WORDS is optional. A back end that defines it supplies vec_compress_words.

#include "kernel/simd/lanes.h"

// ---- Macros that a back end may define later, since they take any type or assign to a variable

// VEC_KEEP_VECTOR(variable) makes the compiler hold a vector in a register as it is. Otherwise it
// may narrow a mask, make it scalar, or load a vector again for each use.

// VEC_IF_LESS(a, b, yes, no) gives the size_t `yes` if a < b and otherwise `no`, and never becomes
// a branch. a and b are both int32_t or both int64_t.

// VEC_IF_EQUAL(a, b, yes, no) gives the size_t `yes` if a == b and otherwise `no`, and never
// becomes a branch. a and b are integers of one width, 32 or 64 bits.

// VEC_STEP_LESSER(a, b, at_a, at_b, step, next_a, next_b) is one step of a merge, without a branch.
// If a < b it adds `step` to at_a and sets a to next_a. Otherwise it adds `step` to at_b and sets b
// to next_b. a and b are both int32_t or both int64_t, and next_a and next_b lie in memory.

// ---- From masks to bits

// Returns one bit for each lane of a mask, with the first lane in the lowest bit.
VEC_INLINE unsigned vec_bits(vec_i8 mask, size_t size);

// Returns one bit for each lane of `size` masks in memory, which makes VEC_BYTES bits.
VEC_INLINE unsigned vec_byte_bits(const vec_i8 *masks, size_t size);

// Returns how many lanes are set in `size` masks in memory.
VEC_INLINE size_t vec_count_lanes(const vec_i8 *masks, size_t size);

// Returns whether any lane has its top bit set.
VEC_INLINE bool vec_any_sign(vec_i8 v, size_t size);

// ---- Looking up

// Sets out[k] to in[at[k] - *base] for each k below 8. `in` has eight elements of up to 4 bytes.
// An offset outside them gives one of them or 0.
VEC_INLINE void vec_pick8(void *out, const void *in, const int32_t *at, const int32_t *base,
                          size_t size);

// Sets out[k] to in[at[k] - *base] for each k below 32. `in` has 32 elements of one byte.
// An offset outside them gives one of them or 0.
VEC_INLINE void vec_pick32_bytes(void *out, const void *in, const int32_t *at, const int32_t *base);

// Returns table[at[k]] in each lane k, from a table of sixteen elements of 4 bytes. An index
// outside the table gives any value, but reads nothing else.
VEC_INLINE vec_i32 vec_look_up(const void *table, vec_i32 at);

// Returns table[at[k]] in each lane k, from a table of sixteen bytes.
VEC_INLINE vec_u8 vec_shuffle16(const void *table, vec_u8 at);

// Returns, for each lane, how many of seven ascending keys are below it. It may read nine keys.
VEC_INLINE vec_i32 vec_count_below7(const int32_t *sorted, vec_i32 keys);

// ---- Compressing

// Writes those of eight elements whose bit in `byte` is set, and then junk up to eight elements.
VEC_INLINE void vec_compress8(void *out, const void *in, unsigned byte, size_t size);

#ifdef VEC_COMPRESSES_WORDS
// Writes those of 64 * words elements whose bit in the mask is set, and then up to 64 bytes of
// junk. Returns the end of the elements kept. The caller must know that the CPU has AVX-512 VBMI2.
VEC_INLINE void *vec_compress_words(void *out, const void *in, const uint8_t *mask, size_t words,
                                    size_t size);
#endif

// Returns the bits of `word` that are set in `mask`, packed together at the low end.
VEC_INLINE uint64_t vec_extract_bits(uint64_t word, uint64_t mask);

// ---- Widening

// Repeats each byte of a word in eight lanes, from the lowest byte until the vector is full.
VEC_INLINE vec_u8 vec_spread_bytes(uint32_t word);

// Sets out[k] to bytes[k] plus a base for each k below 8, and may write 16 bytes even if `size` is
// 1. The bytes are below 128, and `bases` has the base in every lane. Unless `keep` is NULL it has
// eight bytes of all ones or all zeros, and the base is left out where they are zeros.
VEC_INLINE void vec_widen8(void *out, const uint8_t *bytes, vec_i8 bases, const uint8_t *keep,
                           size_t size);

#if VEC_BYTES > 16
// Loads one integer of `from` bytes for each lane, and widens it to `size` bytes.
VEC_INLINE vec_i8 vec_extend(const void *in, size_t from, size_t size, bool is_signed);
#endif

// ---- Moving lanes

// Moves v up by a constant 1, 2, 4, 8 or 16 bytes, and puts the top bytes of `fill` below it.
VEC_INLINE vec_i8 vec_shift_in(vec_i8 fill, vec_i8 v, size_t bytes);

// Returns the top lane of v in every lane.
VEC_INLINE vec_i8 vec_repeat_last(vec_i8 v, size_t size);

// Swaps each two neighbouring groups of a constant 4, 8 or 16 bytes, at most half of a vector.
VEC_INLINE vec_i8 vec_exchange(vec_i8 v, size_t bytes);

// ---- Choosing without a branch

// Returns `yes` in the lanes where a mask is set, and `no` elsewhere. Its lanes have 4 or 8 bytes,
// which can make this one instruction where VEC_SELECT takes three.
VEC_INLINE vec_i8 vec_choose(vec_i8 mask, vec_i8 yes, vec_i8 no);

// Returns the floats of a where they are less than those of b, or greater if `is_max`, and those of
// b elsewhere. So b wins a tie, and any lane in which either is NaN.
VEC_INLINE vec_i8 vec_best_floats(vec_i8 a, vec_i8 b, bool is_max, size_t size);

// Returns `yes` if the float a is at most b, and `no` if it is greater or either is NaN.
VEC_INLINE size_t vec_if_at_most_f32(float a, float b, size_t yes, size_t no);

// Returns `yes` if the double a is at most b, and `no` if it is greater or either is NaN.
VEC_INLINE size_t vec_if_at_most_f64(double a, double b, size_t yes, size_t no);

// ---- Arithmetic

// Returns a mask of the lanes in which either float is NaN.
VEC_INLINE vec_i8 vec_either_nan(vec_i8 a, vec_i8 b, size_t size);

// Adds to each integer lane all the lanes below it. The sums wrap.
VEC_INLINE vec_i8 vec_running_sums(vec_i8 v, size_t size);

// Returns the sum of each two neighbouring 16-bit lanes, in a 32-bit lane.
VEC_INLINE vec_i32 vec_pair_sums(vec_i16 v);

// Returns the upper 32 bits of the 64-bit product of each lane and `factor`.
VEC_INLINE vec_u32 vec_multiply_high(vec_u32 v, uint32_t factor);

// ---- Streaming

// Stores a vector at a multiple of VEC_BYTES, past the caches if the back end can.
VEC_INLINE void vec_stream(void *at, vec_i8 v);

// Orders the stores of vec_stream before any later store, so that other threads see them in time.
VEC_INLINE void vec_end_streams(void);

#endif
