// The vocabulary that kernels are written in. Plain loops and lanes.h cover what compilers
// vectorize on their own; a back end supplies the rest, with `size` the bytes of one element, a
// constant:
//
//   VEC_BYTES                             the size of a vector
//   VEC_SHUFFLES                          whether moving lanes is cheap
//   VEC_END_OF_FILE                       undoes whatever the back end's header turned on
//   vec_bits(mask, size)                  one bit for each lane
//   vec_pick8(out, in, at, base, size)    out[k] = in[at[k] - base], from eight elements
//   vec_compress8(out, in, byte, size)    those of eight elements whose bit is set, then junk
//   vec_widen8(out, bytes, base, keep, size)   out[k] = bytes[k] + base, or without base where
//                                         keep is not NULL and keep[k] is 0
//   vec_shift_in(fill, v, bytes)          v moved up by a constant, with the top of fill below it
//   vec_extract_bits(word, mask)          the bits of word under mask, packed low
#ifndef ORD__SIMD_VECTOR_H
#define ORD__SIMD_VECTOR_H

#define KERNEL static
#define VEC_LANES(element) (VEC_BYTES / sizeof(element))
#define VEC_AT(vector, pointer) (*(vector *)(pointer))
#define VEC_ALL(vector, value) ((value) - (vector){0})
#define VEC_SELECT(vector, mask, yes, no) \
  ((vector)(((mask) & (__typeof__(mask))(yes)) | (~(mask) & (__typeof__(mask))(no))))

// One bit for each of 64 masks in memory.
VEC_INLINE uint64_t vec_pack_masks(const void *masks, size_t size) {
  uint64_t word = 0;
#pragma GCC unroll 32
  for (size_t k = 0; k < 64 * size / VEC_BYTES; k++) {
    word |= (uint64_t)vec_bits(((const vec_i8 *)masks)[k], size) << (k * VEC_BYTES / size);
  }
  return word;
}

// Packs `condition`, an expression in the index i, for each i below n. `mask` is the signed type as
// wide as the elements that it reads, so that no lane changes width.
#define VEC_PACK_BITS(out, n, mask, i, condition)                                      \
  for (size_t first = 0; first < (n); first += 64) {                                   \
    uint64_t word = 0;                                                                 \
    if ((n)-first >= 64) {                                                             \
      mask masks[64];                                                                  \
      for (size_t k = 0, i = first; k < 64; k++, (i)++) masks[k] = -(mask)(condition); \
      word = vec_pack_masks(masks, sizeof(mask));                                      \
    } else {                                                                           \
      for (size_t i = (n); (i)-- > first;) word = 2 * word + (condition);              \
    }                                                                                  \
    ord__store_word(out, first / 8, word);                                             \
  }

// Stops the compiler from building a vector out of scalar loads, which is slower than storing them.
#define VEC_KEEP_SCALAR(variable) __asm__("" : "+r"(variable))

#endif
