// Generated from templates/kernels/order.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Kernels on the order of elements, in which NaN is last and -0 equals 0.

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_bit(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_bit(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_i8(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_i8(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_i16(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_i16(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_i32(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_i32(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_i64(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int64_t *)out)[i] = (ord__key_i64(data, from + i) ^ (int64_t)flip) + (int64_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_u8(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_u8(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_u16(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_u16(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_u32(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_u32(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_u64(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int64_t *)out)[i] = (ord__key_u64(data, from + i) ^ (int64_t)flip) + (int64_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_f32(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = (ord__key_f32(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements from position `from`, each inverted if `flip` is -1 and then added to `shift`. Keys
// are int32_t, or int64_t for a type of 64 bits. Writes no slack.
KERNEL void keys_f64(void *restrict out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int64_t *)out)[i] = (ord__key_f64(data, from + i) ^ (int64_t)flip) + (int64_t)shift;
  }
}

// Writes the keys of n elements of 64 bits from position `from`, as int32_t. Each is inverted if `flip` is -1 and
// then added to `shift`, which must bring it within that type. Writes no slack.
KERNEL void narrow_keys_i64(void *restrict out, const void *data, size_t from, size_t n, int64_t flip,
    int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = ((int32_t)ord__key_i64(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements of 64 bits from position `from`, as int32_t. Each is inverted if `flip` is -1 and
// then added to `shift`, which must bring it within that type. Writes no slack.
KERNEL void narrow_keys_u64(void *restrict out, const void *data, size_t from, size_t n, int64_t flip,
    int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = ((int32_t)ord__key_u64(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Writes the keys of n elements of 64 bits from position `from`, as int32_t. Each is inverted if `flip` is -1 and
// then added to `shift`, which must bring it within that type. Writes no slack.
KERNEL void narrow_keys_f64(void *restrict out, const void *data, size_t from, size_t n, int64_t flip,
    int64_t shift) {
  ORD__ASSERT(flip == 0 || flip == -1);
  VEC_UNROLL
  for (size_t i = 0; i < n; i++) {
    ((int32_t *)out)[i] = ((int32_t)ord__key_f64(data, from + i) ^ (int32_t)flip) + (int32_t)shift;
  }
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_i8(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const int8_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint8_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint8_t)(x[i - 1] > x[i]);
      rises |= -(uint8_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_i16(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const int16_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint16_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint16_t)(x[i - 1] > x[i]);
      rises |= -(uint16_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_i32(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const int32_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint32_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint32_t)(x[i - 1] > x[i]);
      rises |= -(uint32_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_i64(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const int64_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint64_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint64_t)(x[i - 1] > x[i]);
      rises |= -(uint64_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_u8(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const uint8_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint8_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint8_t)(x[i - 1] > x[i]);
      rises |= -(uint8_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_u16(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const uint16_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint16_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint16_t)(x[i - 1] > x[i]);
      rises |= -(uint16_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_u32(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const uint32_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint32_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint32_t)(x[i - 1] > x[i]);
      rises |= -(uint32_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_u64(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const uint64_t *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint64_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      falls |= -(uint64_t)(x[i - 1] > x[i]);
      rises |= -(uint64_t)(x[i] > x[i - 1]);
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_f32(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const float *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint32_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      // An element comes after another if it is greater or NaN, unless that other is NaN.
      falls |= -(uint32_t)(!(x[i - 1] <= x[i]) & (x[i] == x[i]));
      rises |= -(uint32_t)(!(x[i] <= x[i - 1]) & (x[i - 1] == x[i - 1]));
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

// Returns those of the wanted flags that are true of n > 0 elements.
KERNEL unsigned order_f64(const void *data, size_t n, unsigned wanted) {
  ORD__ASSERT(n > 0);
  const double *x = data;
  // The stretches between tests start short, since unsorted data shows itself at once.
  for (size_t i = 1, stretch = 32; i < n && wanted; stretch = ord__min(2 * stretch, 2048)) {
    uint64_t falls = 0, rises = 0;
    for (size_t end = ord__min(n, i + stretch); i < end; i++) {
      // An element comes after another if it is greater or NaN, unless that other is NaN.
      falls |= -(uint64_t)(!(x[i - 1] <= x[i]) & (x[i] == x[i]));
      rises |= -(uint64_t)(!(x[i] <= x[i - 1]) & (x[i - 1] == x[i - 1]));
    }
    wanted &= (falls ? 0U : ORD_ASC) | (rises ? 0U : ORD_DSC);
  }
  return wanted;
}

void (*const ORD__TABLE(keys)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) = {
    [ORD_BIT] = keys_bit,
    [ORD_I8] = keys_i8,
    [ORD_I16] = keys_i16,
    [ORD_I32] = keys_i32,
    [ORD_I64] = keys_i64,
    [ORD_U8] = keys_u8,
    [ORD_U16] = keys_u16,
    [ORD_U32] = keys_u32,
    [ORD_U64] = keys_u64,
    [ORD_F32] = keys_f32,
    [ORD_F64] = keys_f64,
};
void (*const ORD__TABLE(narrow_keys)[ORD__ELEMENT_TYPES])(void *out, const void *data, size_t from, size_t n, int64_t flip, int64_t shift) = {
    [ORD_I64] = narrow_keys_i64,
    [ORD_U64] = narrow_keys_u64,
    [ORD_F64] = narrow_keys_f64,
};
unsigned (*const ORD__TABLE(order)[ORD__ELEMENT_TYPES])(const void *data, size_t n, unsigned wanted) = {
    [ORD_I8] = order_i8,
    [ORD_I16] = order_i16,
    [ORD_I32] = order_i32,
    [ORD_I64] = order_i64,
    [ORD_U8] = order_u8,
    [ORD_U16] = order_u16,
    [ORD_U32] = order_u32,
    [ORD_U64] = order_u64,
    [ORD_F32] = order_f32,
    [ORD_F64] = order_f64,
};

VEC_END_OF_FILE
#endif
