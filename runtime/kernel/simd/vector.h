// The vocabulary that kernels are written in. Plain loops and lanes.h cover what compilers
// vectorize on their own; a back end supplies the rest, with `size` the bytes of one element, a
// constant:
//
//   VEC_BYTES                             the size of a vector
//   VEC_SHUFFLES                          whether moving lanes is cheap
//   VEC_KEEP_VECTOR(variable)             keeps a mask from being narrowed or made scalar
//   VEC_END_OF_FILE                       undoes whatever the back end's header turned on
//   vec_bits(mask, size)                  one bit for each lane
//   vec_byte_bits(masks, size)            the same for `size` masks in memory: VEC_BYTES bits
//   vec_count_lanes(masks, size)          how many of those bits are set
//   vec_any_sign(v, size)                 whether any lane has its top bit set
//   vec_pick8(out, in, at, base, size)    out[k] = in[at[k] - *base], from eight of up to 4 bytes
//   vec_pick16_bytes(out, in, at, base)   the same for sixteen elements of one byte
//   vec_look_up(table, at)                table[at[k]] from sixteen of 4 bytes
//   vec_shuffle16(table, at)              the same from sixteen bytes
//   vec_spread_bytes(word)                each byte of a word in eight lanes, from the lowest
//   vec_count_below7(sorted, keys)               how many of seven are below each lane; it may read
//   nine vec_compress8(out, in, byte, size)    those of eight elements whose bit is set, then junk
//   vec_compress_words(out, in, mask, words, size)
//                                         the same for 64 to a word; only if VEC_COMPRESSES_WORDS
//   vec_widen8(out, bytes, bases, keep, size)
//                                         out[k] = bytes[k] plus the value in every lane of bases,
//                                         unless keep is not NULL and keep[k] is 0
//   vec_shift_in(fill, v, bytes)          v moved up by a constant, with the top of fill below it
//   vec_extend(in, from, size, is_signed) widened from `from` bytes; only if VEC_BYTES > 16
//   vec_running_sums(v, size)             each lane plus all those below it, wrapping
//   vec_repeat_last(v, size)              the top lane in every lane
//   vec_exchange(v, bytes)                swaps each two neighbouring groups of 4, 8 or 16 bytes
//   vec_choose(mask, yes, no)             VEC_SELECT for any mask with lanes of 4 or 8 bytes
//   vec_best_floats(a, b, is_max, size)   a where it is less than b, or greater; else b
//   vec_either_nan(a, b, size)            a mask of the lanes in which either float is NaN
//   vec_pair_sums(v)                      the sum of each two 16-bit lanes, in a 32-bit lane
//   vec_multiply_high(v, factor)          the upper half of each 32-bit lane times factor
//   vec_stream(at, v)                     an aligned store that may bypass the caches
//   vec_end_streams()                     orders such stores before any later ones
//   VEC_IF_LESS(a, b, yes, no)            a choice of size_t that never becomes a branch; a and b
//   VEC_IF_EQUAL(a, b, yes, no)           are int32_t or int64_t
//   VEC_STEP_LESSER(a, b, at_a, at_b, step, next_a, next_b)
//                                         likewise adds step to at_a and sets a to next_a if a < b,
//                                         or else does the same for b
//   vec_if_at_most_f32(a, b, yes, no)     the same for floats, and vec_if_at_most_f64 for doubles
//   vec_extract_bits(word, mask)          the bits of word under mask, packed low
#ifndef ORD__SIMD_VECTOR_H
#define ORD__SIMD_VECTOR_H

#define KERNEL static
// For vector loops. GCC unrolls them only if asked, and Clang does best if not asked.
#ifdef __clang__
#define VEC_UNROLL
#define VEC_UNROLL_FULLY
#else
#define VEC_UNROLL _Pragma("GCC unroll 4")
#define VEC_UNROLL_FULLY _Pragma("GCC unroll 32")
#endif
// Whether a loop is worth a copy for each value of an argument: not in a checking or debugging
// build.
#ifdef ORD__UNTUNED
#define VEC_SPECIALIZES 0
#else
#define VEC_SPECIALIZES 1
#endif
#define VEC_LANES(element) (VEC_BYTES / sizeof(element))
#define VEC_AT(vector, pointer) (*(vector *)(pointer))
#define VEC_ALL(vector, value) ((value) - (vector){0})
#define VEC_SELECT(vector, mask, yes, no) \
  ((vector)(((mask) & (__typeof__(mask))(yes)) | (~(mask) & (__typeof__(mask))(no))))

// For each i below n, sets `slot` to an expression in i, takes `position` from an expression in the
// slot, and stores `value` there in `out`. Eight go through each stage together, which is nearly
// twice as fast: a load of a cursor never waits behind a store to `out`.
#define VEC_SCATTER(out, n, i, slot, find_slot, position, value)  \
  do {                                                            \
    size_t first_ = 0;                                            \
    for (; first_ + 8 <= (n); first_ += 8) {                      \
      size_t at_[8];                                              \
      _Pragma("GCC unroll 8") for (size_t k_ = 0; k_ < 8; k_++) { \
        size_t i = first_ + k_;                                   \
        at_[k_] = (find_slot);                                    \
        VEC_KEEP_SCALAR(at_[k_]);                                 \
      }                                                           \
      _Pragma("GCC unroll 8") for (size_t k_ = 0; k_ < 8; k_++) { \
        size_t slot = at_[k_];                                    \
        at_[k_] = (position);                                     \
      }                                                           \
      _Pragma("GCC unroll 8") for (size_t k_ = 0; k_ < 8; k_++) { \
        size_t i = first_ + k_;                                   \
        (out)[at_[k_]] = (value);                                 \
      }                                                           \
    }                                                             \
    for (size_t i = first_; i < (n); i++) {                       \
      size_t slot = (find_slot);                                  \
      (out)[position] = (value);                                  \
    }                                                             \
  } while (0)

// Asks for the lines of this many bytes, as far from `at` as `ahead` says. They need not exist.
VEC_INLINE void vec_fetch(const void *at, ptrdiff_t ahead, size_t bytes) {
#pragma GCC unroll 8
  for (size_t k = 0; k < bytes; k += ORD__LINE) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not leave its array
    __builtin_prefetch((const void *)((uintptr_t)at + (uintptr_t)ahead + k));
  }
}

// The same for one line, into the second-level cache, which can wait for more lines at once.
VEC_INLINE void vec_fetch_far(const void *base, size_t offset) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as above
  __builtin_prefetch((const void *)((uintptr_t)base + offset), 0, 2);
}

// How many bits are set in the bytes before this one. Unlike a running count, none waits for
// another.
VEC_INLINE size_t vec_set_before(uint64_t word, size_t byte) {
  return (size_t)__builtin_popcountll(word & ord__low_bits(8 * byte));
}

// The bitwise or of the vectors in these bytes.
VEC_INLINE vec_i8 vec_union(const void *vectors, size_t bytes) {
  vec_i8 all = {0};
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < bytes / VEC_BYTES; k++) all |= ((const vec_i8 *)vectors)[k];
  return all;
}

// One bit for each of 64 masks in memory.
VEC_INLINE uint64_t vec_pack_masks(const void *masks, size_t size) {
  uint64_t word = 0;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < 64 / VEC_BYTES; k++) {
    word |= (uint64_t)vec_byte_bits((const vec_i8 *)masks + k * size, size) << (k * VEC_BYTES);
  }
  return word;
}

// Eight bytes that are 0 or 1, as bits.
VEC_INLINE uint64_t vec_pack_bytes(const uint8_t *bytes) {
  return ord__load_word(bytes, 0) * 0x0102040810204080 >> 56;
}

// Packs `condition`, an expression in the index i, for each i below n. `mask` is the signed type as
// wide as the elements that it reads, so that no lane changes width.
#define VEC_PACK_BITS(out, n, mask, i, condition) VEC_PACK_BITS_XOR(out, n, mask, i, condition, 0)

// The same with each word then exclusive-ored, which is the cheapest way to invert a condition.
#define VEC_PACK_BITS_XOR(out, n, mask, i, condition, flip)                                  \
  do {                                                                                       \
    size_t first_ = 0;                                                                       \
    for (; (n)-first_ >= 64; first_ += 64) {                                                 \
      mask masks_[64];                                                                       \
      for (size_t k_ = 0, i = first_; k_ < 64; k_++, (i)++) masks_[k_] = -(mask)(condition); \
      ord__store_word(out, first_ / 8, vec_pack_masks(masks_, sizeof(mask)) ^ (flip));       \
    }                                                                                        \
    uint64_t word_ = 0;                                                                      \
    size_t end_ = (n);                                                                       \
    for (; sizeof(mask) == 1 && end_ - first_ >= 16; end_ -= 16) {                           \
      uint8_t bytes_[16];                                                                    \
      for (size_t k_ = 0, i = end_ - 16; k_ < 16; k_++, (i)++) bytes_[k_] = (condition);     \
      word_ = word_ << 16 | vec_pack_bytes(bytes_ + 8) << 8 | vec_pack_bytes(bytes_);        \
    }                                                                                        \
    for (size_t i = end_; (i)-- > first_;) word_ = 2 * word_ + (condition);                  \
    ord__store_word(out, first_ / 8, word_ ^ (flip));                                        \
  } while (0)

#endif
