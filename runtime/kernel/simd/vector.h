// The vocabulary that kernels are written in. A kernel file includes its back end and then this.
//
//   lanes.h        the vector types, on which C's operators work
//   operations.h   what each back end supplies, with a prototype for each operation
//   this header    what is built from those two, and so is written once for all back ends
#ifndef ORD__SIMD_VECTOR_H
#define ORD__SIMD_VECTOR_H

#include "kernel/simd/operations.h"

// ---- Functions and loops

// Marks a function that the generator puts into a dispatch table.
#define KERNEL static

// These go before a vector loop. GCC unrolls one only if asked, and Clang does best if not asked.
#ifdef __clang__
#define VEC_UNROLL
#define VEC_UNROLL_FULLY
#else
#define VEC_UNROLL _Pragma("GCC unroll 4")
#define VEC_UNROLL_FULLY _Pragma("GCC unroll 32")
#endif

// Whether a loop is worth a copy for each value of an argument. In a build at -O0, -O1 or -Og
// the copies would only take time to compile.
#ifdef ORD__UNTUNED
#define VEC_SPECIALIZES 0
#else
#define VEC_SPECIALIZES 1
#endif

// ---- Whole vectors. The argument `vector` is a type, such as vec_i32.

// How many elements of this type fill a vector.
#define VEC_LANES(element) (VEC_BYTES / sizeof(element))

// The vector at a pointer of any alignment, to read or to assign.
#define VEC_AT(vector, pointer) (*(vector *)(pointer))

// A vector with this value in every lane.
#define VEC_ALL(vector, value) ((value) - (vector){0})

// The lanes of `yes` where the mask is set, and those of `no` elsewhere.
#define VEC_SELECT(vector, mask, yes, no) \
  ((vector)(((mask) & (__typeof__(mask))(yes)) | (~(mask) & (__typeof__(mask))(no))))

// Returns the lowest lane of v in every lane.
VEC_INLINE vec_i8 vec_repeat_first(vec_i8 v, size_t size) {
  if (size == 1) return VEC_ALL(vec_i8, v[0]);
  if (size == 2) return (vec_i8)VEC_ALL(vec_i16, ((vec_i16)v)[0]);
  if (size == 4) return (vec_i8)VEC_ALL(vec_i32, ((vec_i32)v)[0]);
  return (vec_i8)VEC_ALL(vec_i64, ((vec_i64)v)[0]);
}

// Returns the bitwise or of the vectors that fill this many bytes.
VEC_INLINE vec_i8 vec_union(const void *vectors, size_t bytes) {
  vec_i8 all = {0};
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < bytes / VEC_BYTES; k++) all |= ((const vec_i8 *)vectors)[k];
  return all;
}

// ---- Memory

// For each i below n, sets `slot` to an expression in i, takes `position` from an expression in the
// slot, and stores `value` there in `out`. Eight elements go through each stage together, which
// is nearly twice as fast: a load of a slot's position never waits behind a store to `out`.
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

// Fetches the cache lines of this many bytes, from `ahead` bytes past `at`. They need not exist.
VEC_INLINE void vec_fetch(const void *at, ptrdiff_t ahead, size_t bytes) {
#pragma GCC unroll 8
  for (size_t k = 0; k < bytes; k += ORD__LINE) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not leave its array
    __builtin_prefetch((const void *)((uintptr_t)at + (uintptr_t)ahead + k));
  }
}

// Fetches the line `offset` bytes past `base`, which need not exist, into the second-level cache.
// That cache can wait for more lines at once than the first.
VEC_INLINE void vec_fetch_far(const void *base, size_t offset) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not leave its array
  __builtin_prefetch((const void *)((uintptr_t)base + offset), 0, 2);
}

// ---- Packed bits

// Returns how many bits are set in the bytes of a word below this one. Unlike the steps of a
// running count, the calls for one word do not wait for each other.
VEC_INLINE size_t vec_set_before(uint64_t word, size_t byte) {
  return (size_t)__builtin_popcountll(word & ord__low_bits(8 * byte));
}

// Returns one bit for each of 64 mask lanes in memory, of `size` bytes each.
VEC_INLINE uint64_t vec_pack_masks(const void *masks, size_t size) {
  uint64_t word = 0;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < 64 / VEC_BYTES; k++) {
    word |= (uint64_t)vec_byte_bits((const vec_i8 *)masks + k * size, size) << (k * VEC_BYTES);
  }
  return word;
}

// Returns one bit for each of eight bytes that are 0 or 1.
VEC_INLINE uint64_t vec_pack_bytes(const uint8_t *bytes) {
  return ord__load_word(bytes, 0) * 0x0102040810204080 >> 56;
}

// Writes a bit for each i below n: the value of `condition`, an expression in i. `mask` is the
// signed type as wide as the elements that the condition reads, so that no lane changes width. The
// last store is a whole word, so `out` needs slack.
#define VEC_PACK_BITS(out, n, mask, i, condition) VEC_PACK_BITS_XOR(out, n, mask, i, condition, 0)

// Packs bits as VEC_PACK_BITS does, and takes the exclusive or of each word with `flip`. That is
// the cheapest way to invert a condition.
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
