// Generated from templates/runtime/kernel/expressions.h by gen/build. Do not edit.
// Each row's C for each type. The kernels and the checks both use these functions, so what is checked
// is what runs. value_ gives the stored result, and fault_ says whether it overflowed or is refused.
#ifndef ORD__EXPRESSIONS_H
#define ORD__EXPRESSIONS_H

#include "kernel/expression_setting.h"

// ---- add
static inline ord__wide value_wide_add(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, w + x); }
static inline int exact_bit_add(int w, int x) { return (int)(w + x); }
static inline uint8_t value_bit_add(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_add(w, x) & 1); }
static inline bool fault_bit_add(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_add(w, x) != r); }
static inline int8_t value_i8_add(int8_t w, int8_t x) { return ORD__STORED(int8_t, w + x); }
static inline bool fault_i8_add(int8_t w, int8_t x, int8_t r) { return ((-(r < w) ^ x) < 0); }
static inline int16_t value_i16_add(int16_t w, int16_t x) { return ORD__STORED(int16_t, w + x); }
static inline bool fault_i16_add(int16_t w, int16_t x, int16_t r) { return ((-(r < w) ^ x) < 0); }
static inline int32_t value_i32_add(int32_t w, int32_t x) { return ORD__STORED(int32_t, w + x); }
static inline bool fault_i32_add(int32_t w, int32_t x, int32_t r) { return ((-(r < w) ^ x) < 0); }
static inline int64_t value_i64_add(int64_t w, int64_t x) { return ORD__STORED(int64_t, w + x); }
static inline bool fault_i64_add(int64_t w, int64_t x, int64_t r) { return (((w ^ r) & (x ^ r)) < 0); }
static inline uint8_t value_u8_add(uint8_t w, uint8_t x) { return ORD__STORED(uint8_t, w + x); }
static inline bool fault_u8_add(uint8_t w, uint8_t x, uint8_t r) { return (r < w); }
static inline uint16_t value_u16_add(uint16_t w, uint16_t x) { return ORD__STORED(uint16_t, w + x); }
static inline bool fault_u16_add(uint16_t w, uint16_t x, uint16_t r) { return (r < w); }
static inline uint32_t value_u32_add(uint32_t w, uint32_t x) { return ORD__STORED(uint32_t, w + x); }
static inline bool fault_u32_add(uint32_t w, uint32_t x, uint32_t r) { return (r < w); }
static inline uint64_t value_u64_add(uint64_t w, uint64_t x) { return ORD__STORED(uint64_t, w + x); }
static inline bool fault_u64_add(uint64_t w, uint64_t x, uint64_t r) { return (r < w); }
static inline float value_f32_add(float w, float x) { return ORD__STORED(float, w + x); }
static inline double value_f64_add(double w, double x) { return ORD__STORED(double, w + x); }
static inline bool wide_add(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_add(w, x);
  return true;
}

// ---- subtract
static inline ord__wide value_wide_subtract(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, w - x); }
static inline int exact_bit_subtract(int w, int x) { return (int)(w - x); }
static inline uint8_t value_bit_subtract(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_subtract(w, x) & 1); }
static inline bool fault_bit_subtract(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_subtract(w, x) != r); }
static inline int8_t value_i8_subtract(int8_t w, int8_t x) { return ORD__STORED(int8_t, w - x); }
static inline bool fault_i8_subtract(int8_t w, int8_t x, int8_t r) { return ((-(r > w) ^ x) < 0); }
static inline int16_t value_i16_subtract(int16_t w, int16_t x) { return ORD__STORED(int16_t, w - x); }
static inline bool fault_i16_subtract(int16_t w, int16_t x, int16_t r) { return ((-(r > w) ^ x) < 0); }
static inline int32_t value_i32_subtract(int32_t w, int32_t x) { return ORD__STORED(int32_t, w - x); }
static inline bool fault_i32_subtract(int32_t w, int32_t x, int32_t r) { return ((-(r > w) ^ x) < 0); }
static inline int64_t value_i64_subtract(int64_t w, int64_t x) { return ORD__STORED(int64_t, w - x); }
static inline bool fault_i64_subtract(int64_t w, int64_t x, int64_t r) { return (((w ^ x) & (w ^ r)) < 0); }
static inline uint8_t value_u8_subtract(uint8_t w, uint8_t x) { return ORD__STORED(uint8_t, w - x); }
static inline bool fault_u8_subtract(uint8_t w, uint8_t x, uint8_t r) { return (w < x); }
static inline uint16_t value_u16_subtract(uint16_t w, uint16_t x) { return ORD__STORED(uint16_t, w - x); }
static inline bool fault_u16_subtract(uint16_t w, uint16_t x, uint16_t r) { return (w < x); }
static inline uint32_t value_u32_subtract(uint32_t w, uint32_t x) { return ORD__STORED(uint32_t, w - x); }
static inline bool fault_u32_subtract(uint32_t w, uint32_t x, uint32_t r) { return (w < x); }
static inline uint64_t value_u64_subtract(uint64_t w, uint64_t x) { return ORD__STORED(uint64_t, w - x); }
static inline bool fault_u64_subtract(uint64_t w, uint64_t x, uint64_t r) { return (w < x); }
static inline float value_f32_subtract(float w, float x) { return ORD__STORED(float, w - x); }
static inline double value_f64_subtract(double w, double x) { return ORD__STORED(double, w - x); }
static inline bool wide_subtract(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_subtract(w, x);
  return true;
}

// ---- span
static inline ord__wide value_wide_span(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, 1 + (w - x)); }
static inline int exact_bit_span(int w, int x) { return (int)(1 + (w - x)); }
static inline uint8_t value_bit_span(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_span(w, x) & 1); }
static inline bool fault_bit_span(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_span(w, x) != r); }
static inline int16_t exact_i8_span(int16_t w, int16_t x) { return (int16_t)(1 + (w - x)); }
static inline int8_t value_i8_span(int8_t w, int8_t x) { return (int8_t)(exact_i8_span(w, x)); }
static inline bool fault_i8_span(int8_t w, int8_t x, int8_t r) { return (exact_i8_span(w, x) != r); }
static inline int32_t exact_i16_span(int32_t w, int32_t x) { return (int32_t)(1 + (w - x)); }
static inline int16_t value_i16_span(int16_t w, int16_t x) { return (int16_t)(exact_i16_span(w, x)); }
static inline bool fault_i16_span(int16_t w, int16_t x, int16_t r) { return (exact_i16_span(w, x) != r); }
static inline int64_t exact_i32_span(int64_t w, int64_t x) { return (int64_t)(1 + (w - x)); }
static inline int32_t value_i32_span(int32_t w, int32_t x) { return (int32_t)(exact_i32_span(w, x)); }
static inline bool fault_i32_span(int32_t w, int32_t x, int32_t r) { return (exact_i32_span(w, x) != r); }
static inline ord__wide exact_i64_span(ord__wide w, ord__wide x) { return (ord__wide)(1 + (w - x)); }
static inline int64_t value_i64_span(int64_t w, int64_t x) { return (int64_t)(exact_i64_span(w, x)); }
static inline bool fault_i64_span(int64_t w, int64_t x, int64_t r) { return (exact_i64_span(w, x) != r); }
static inline int16_t exact_u8_span(int16_t w, int16_t x) { return (int16_t)(1 + (w - x)); }
static inline uint8_t value_u8_span(uint8_t w, uint8_t x) { return (uint8_t)(exact_u8_span(w, x)); }
static inline bool fault_u8_span(uint8_t w, uint8_t x, uint8_t r) { return (exact_u8_span(w, x) != r); }
static inline int32_t exact_u16_span(int32_t w, int32_t x) { return (int32_t)(1 + (w - x)); }
static inline uint16_t value_u16_span(uint16_t w, uint16_t x) { return (uint16_t)(exact_u16_span(w, x)); }
static inline bool fault_u16_span(uint16_t w, uint16_t x, uint16_t r) { return (exact_u16_span(w, x) != r); }
static inline int64_t exact_u32_span(int64_t w, int64_t x) { return (int64_t)(1 + (w - x)); }
static inline uint32_t value_u32_span(uint32_t w, uint32_t x) { return (uint32_t)(exact_u32_span(w, x)); }
static inline bool fault_u32_span(uint32_t w, uint32_t x, uint32_t r) { return (exact_u32_span(w, x) != r); }
static inline ord__wide exact_u64_span(ord__wide w, ord__wide x) { return (ord__wide)(1 + (w - x)); }
static inline uint64_t value_u64_span(uint64_t w, uint64_t x) { return (uint64_t)(exact_u64_span(w, x)); }
static inline bool fault_u64_span(uint64_t w, uint64_t x, uint64_t r) { return (exact_u64_span(w, x) != r); }
static inline float value_f32_span(float w, float x) { return ORD__STORED(float, 1 + (w - x)); }
static inline double value_f64_span(double w, double x) { return ORD__STORED(double, 1 + (w - x)); }
static inline bool wide_span(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_span(w, x);
  return true;
}

// ---- multiply
static inline ord__wide value_wide_multiply(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, w * x); }
static inline int exact_bit_multiply(int w, int x) { return (int)(w * x); }
static inline uint8_t value_bit_multiply(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_multiply(w, x) & 1); }
static inline bool fault_bit_multiply(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_multiply(w, x) != r); }
static inline int16_t exact_i8_multiply(int16_t w, int16_t x) { return (int16_t)(w * x); }
static inline int8_t value_i8_multiply(int8_t w, int8_t x) { return (int8_t)(exact_i8_multiply(w, x)); }
static inline bool fault_i8_multiply(int8_t w, int8_t x, int8_t r) { return (exact_i8_multiply(w, x) != r); }
static inline int16_t value_i16_multiply(int16_t w, int16_t x) { return ORD__STORED(int16_t, w * x); }
static inline bool fault_i16_multiply(int16_t w, int16_t x, int16_t r) { return ((int16_t)(w * x >> 16) != r >> 15); }
static inline int32_t value_i32_multiply(int32_t w, int32_t x) { return ORD__STORED(int32_t, w * x); }
static inline bool fault_i32_multiply(int32_t w, int32_t x, int32_t r) { return (fabsf((float)w * (float)x - (float)r) > 0x1p30f); }
static inline ord__wide exact_i64_multiply(ord__wide w, ord__wide x) { return (ord__wide)(w * x); }
static inline int64_t value_i64_multiply(int64_t w, int64_t x) { return (int64_t)(exact_i64_multiply(w, x)); }
static inline bool fault_i64_multiply(int64_t w, int64_t x, int64_t r) { return (exact_i64_multiply(w, x) != r); }
static inline int16_t exact_u8_multiply(int16_t w, int16_t x) { return (int16_t)(w * x); }
static inline uint8_t value_u8_multiply(uint8_t w, uint8_t x) { return (uint8_t)(exact_u8_multiply(w, x)); }
static inline bool fault_u8_multiply(uint8_t w, uint8_t x, uint8_t r) { return (exact_u8_multiply(w, x) != r); }
static inline uint16_t value_u16_multiply(uint16_t w, uint16_t x) { return ORD__STORED(uint16_t, w * x); }
static inline bool fault_u16_multiply(uint16_t w, uint16_t x, uint16_t r) { return (((int16_t)((uint32_t)w * x >> 16) | (int16_t)-((uint32_t)w * x >> 16)) < 0); }
static inline uint32_t value_u32_multiply(uint32_t w, uint32_t x) { return ORD__STORED(uint32_t, w * x); }
static inline bool fault_u32_multiply(uint32_t w, uint32_t x, uint32_t r) { return (fabsf((float)w * (float)x - (float)r) > 0x1p30f); }
static inline ord__wide exact_u64_multiply(ord__wide w, ord__wide x) { return (ord__wide)(w * x); }
static inline uint64_t value_u64_multiply(uint64_t w, uint64_t x) { return (uint64_t)(exact_u64_multiply(w, x)); }
static inline bool fault_u64_multiply(uint64_t w, uint64_t x, uint64_t r) { return (exact_u64_multiply(w, x) != r); }
static inline float value_f32_multiply(float w, float x) { return ORD__STORED(float, w * x); }
static inline double value_f64_multiply(double w, double x) { return ORD__STORED(double, w * x); }
static inline bool wide_multiply(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_multiply(w, x);
  return true;
}

// ---- and
static inline ord__wide value_wide_and(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, w * x); }
static inline int exact_bit_and(int w, int x) { return (int)(w * x); }
static inline uint8_t value_bit_and(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_and(w, x) & 1); }
static inline bool fault_bit_and(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_and(w, x) != r); }
static inline int16_t exact_i8_and(int16_t w, int16_t x) { return (int16_t)(w * x); }
static inline int8_t value_i8_and(int8_t w, int8_t x) { return (int8_t)(exact_i8_and(w, x)); }
static inline bool fault_i8_and(int8_t w, int8_t x, int8_t r) { return (exact_i8_and(w, x) != r); }
static inline int16_t value_i16_and(int16_t w, int16_t x) { return ORD__STORED(int16_t, w * x); }
static inline bool fault_i16_and(int16_t w, int16_t x, int16_t r) { return ((int16_t)(w * x >> 16) != r >> 15); }
static inline int32_t value_i32_and(int32_t w, int32_t x) { return ORD__STORED(int32_t, w * x); }
static inline bool fault_i32_and(int32_t w, int32_t x, int32_t r) { return (fabsf((float)w * (float)x - (float)r) > 0x1p30f); }
static inline ord__wide exact_i64_and(ord__wide w, ord__wide x) { return (ord__wide)(w * x); }
static inline int64_t value_i64_and(int64_t w, int64_t x) { return (int64_t)(exact_i64_and(w, x)); }
static inline bool fault_i64_and(int64_t w, int64_t x, int64_t r) { return (exact_i64_and(w, x) != r); }
static inline int16_t exact_u8_and(int16_t w, int16_t x) { return (int16_t)(w * x); }
static inline uint8_t value_u8_and(uint8_t w, uint8_t x) { return (uint8_t)(exact_u8_and(w, x)); }
static inline bool fault_u8_and(uint8_t w, uint8_t x, uint8_t r) { return (exact_u8_and(w, x) != r); }
static inline uint16_t value_u16_and(uint16_t w, uint16_t x) { return ORD__STORED(uint16_t, w * x); }
static inline bool fault_u16_and(uint16_t w, uint16_t x, uint16_t r) { return (((int16_t)((uint32_t)w * x >> 16) | (int16_t)-((uint32_t)w * x >> 16)) < 0); }
static inline uint32_t value_u32_and(uint32_t w, uint32_t x) { return ORD__STORED(uint32_t, w * x); }
static inline bool fault_u32_and(uint32_t w, uint32_t x, uint32_t r) { return (fabsf((float)w * (float)x - (float)r) > 0x1p30f); }
static inline ord__wide exact_u64_and(ord__wide w, ord__wide x) { return (ord__wide)(w * x); }
static inline uint64_t value_u64_and(uint64_t w, uint64_t x) { return (uint64_t)(exact_u64_and(w, x)); }
static inline bool fault_u64_and(uint64_t w, uint64_t x, uint64_t r) { return (exact_u64_and(w, x) != r); }
static inline float value_f32_and(float w, float x) { return ORD__STORED(float, w * x); }
static inline double value_f64_and(double w, double x) { return ORD__STORED(double, w * x); }
static inline bool wide_and(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_and(w, x);
  return true;
}

// ---- or
static inline ord__wide value_wide_or(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, (w + x) - w * x); }
static inline int exact_bit_or(int w, int x) { return (int)((w + x) - w * x); }
static inline uint8_t value_bit_or(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_or(w, x) & 1); }
static inline bool fault_bit_or(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_or(w, x) != r); }
static inline int16_t exact_i8_or(int16_t w, int16_t x) { return (int16_t)((w + x) - w * x); }
static inline int8_t value_i8_or(int8_t w, int8_t x) { return (int8_t)(exact_i8_or(w, x)); }
static inline bool fault_i8_or(int8_t w, int8_t x, int8_t r) { return (exact_i8_or(w, x) != r); }
static inline int32_t exact_i16_or(int32_t w, int32_t x) { return (int32_t)((w + x) - w * x); }
static inline int16_t value_i16_or(int16_t w, int16_t x) { return (int16_t)(exact_i16_or(w, x)); }
static inline bool fault_i16_or(int16_t w, int16_t x, int16_t r) { return (exact_i16_or(w, x) != r); }
static inline int64_t exact_i32_or(int64_t w, int64_t x) { return (int64_t)((w + x) - w * x); }
static inline int32_t value_i32_or(int32_t w, int32_t x) { return (int32_t)(exact_i32_or(w, x)); }
static inline bool fault_i32_or(int32_t w, int32_t x, int32_t r) { return (exact_i32_or(w, x) != r); }
static inline ord__wide exact_i64_or(ord__wide w, ord__wide x) { return (ord__wide)((w + x) - w * x); }
static inline int64_t value_i64_or(int64_t w, int64_t x) { return (int64_t)(exact_i64_or(w, x)); }
static inline bool fault_i64_or(int64_t w, int64_t x, int64_t r) { return (exact_i64_or(w, x) != r); }
static inline int16_t exact_u8_or(int16_t w, int16_t x) { return (int16_t)((w + x) - w * x); }
static inline uint8_t value_u8_or(uint8_t w, uint8_t x) { return (uint8_t)(exact_u8_or(w, x)); }
static inline bool fault_u8_or(uint8_t w, uint8_t x, uint8_t r) { return (exact_u8_or(w, x) != r); }
static inline int32_t exact_u16_or(int32_t w, int32_t x) { return (int32_t)((w + x) - w * x); }
static inline uint16_t value_u16_or(uint16_t w, uint16_t x) { return (uint16_t)(exact_u16_or(w, x)); }
static inline bool fault_u16_or(uint16_t w, uint16_t x, uint16_t r) { return (exact_u16_or(w, x) != r); }
static inline int64_t exact_u32_or(int64_t w, int64_t x) { return (int64_t)((w + x) - w * x); }
static inline uint32_t value_u32_or(uint32_t w, uint32_t x) { return (uint32_t)(exact_u32_or(w, x)); }
static inline bool fault_u32_or(uint32_t w, uint32_t x, uint32_t r) { return (exact_u32_or(w, x) != r); }
static inline ord__wide exact_u64_or(ord__wide w, ord__wide x) { return (ord__wide)((w + x) - w * x); }
static inline uint64_t value_u64_or(uint64_t w, uint64_t x) { return (uint64_t)(exact_u64_or(w, x)); }
static inline bool fault_u64_or(uint64_t w, uint64_t x, uint64_t r) { return (exact_u64_or(w, x) != r); }
static inline float value_f32_or(float w, float x) { return ORD__STORED(float, (w + x) - w * x); }
static inline double value_f64_or(double w, double x) { return ORD__STORED(double, (w + x) - w * x); }
static inline bool wide_or(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_or(w, x);
  return true;
}

// ---- divide
static inline float value_f32_divide(float w, float x) { return ORD__STORED(float, w / x); }
static inline double value_f64_divide(double w, double x) { return ORD__STORED(double, w / x); }

// ---- floor_divide
static inline ord__wide value_wide_floor_divide(ord__wide w, ord__wide x) { return (x == 0) ? 0 : ORD__STORED(ord__wide, x == -1 ? -w : w / x - (w % x != 0 && (w < 0) != (x < 0))); }
static inline bool fault_wide_floor_divide(ord__wide w, ord__wide x, ord__wide r) { return (x == 0); }
static inline int exact_bit_floor_divide(int w, int x) { return (x == 0) ? 0 : (int)(w / x); }
static inline uint8_t value_bit_floor_divide(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_floor_divide(w, x) & 1); }
static inline bool fault_bit_floor_divide(uint8_t w, uint8_t x, uint8_t r) { return (x == 0) || (exact_bit_floor_divide(w, x) != r); }
static inline int8_t value_i8_floor_divide(int8_t w, int8_t x) { return (x == 0) ? 0 : ORD__STORED(int8_t, x == -1 ? -w : w / x - (w % x != 0 && (w < 0) != (x < 0))); }
static inline bool fault_i8_floor_divide(int8_t w, int8_t x, int8_t r) { return (x == 0) || ((w & x & r) < 0); }
static inline int16_t value_i16_floor_divide(int16_t w, int16_t x) { return (x == 0) ? 0 : ORD__STORED(int16_t, x == -1 ? -w : w / x - (w % x != 0 && (w < 0) != (x < 0))); }
static inline bool fault_i16_floor_divide(int16_t w, int16_t x, int16_t r) { return (x == 0) || ((w & x & r) < 0); }
static inline int32_t value_i32_floor_divide(int32_t w, int32_t x) { return (x == 0) ? 0 : ORD__STORED(int32_t, x == -1 ? -w : w / x - (w % x != 0 && (w < 0) != (x < 0))); }
static inline bool fault_i32_floor_divide(int32_t w, int32_t x, int32_t r) { return (x == 0) || ((w & x & r) < 0); }
static inline int64_t value_i64_floor_divide(int64_t w, int64_t x) { return (x == 0) ? 0 : ORD__STORED(int64_t, x == -1 ? -w : w / x - (w % x != 0 && (w < 0) != (x < 0))); }
static inline bool fault_i64_floor_divide(int64_t w, int64_t x, int64_t r) { return (x == 0) || ((w & x & r) < 0); }
static inline uint8_t value_u8_floor_divide(uint8_t w, uint8_t x) { return (x == 0) ? 0 : ORD__STORED(uint8_t, w / x); }
static inline bool fault_u8_floor_divide(uint8_t w, uint8_t x, uint8_t r) { return (x == 0) || (0); }
static inline uint16_t value_u16_floor_divide(uint16_t w, uint16_t x) { return (x == 0) ? 0 : ORD__STORED(uint16_t, w / x); }
static inline bool fault_u16_floor_divide(uint16_t w, uint16_t x, uint16_t r) { return (x == 0) || (0); }
static inline uint32_t value_u32_floor_divide(uint32_t w, uint32_t x) { return (x == 0) ? 0 : ORD__STORED(uint32_t, w / x); }
static inline bool fault_u32_floor_divide(uint32_t w, uint32_t x, uint32_t r) { return (x == 0) || (0); }
static inline uint64_t value_u64_floor_divide(uint64_t w, uint64_t x) { return (x == 0) ? 0 : ORD__STORED(uint64_t, w / x); }
static inline bool fault_u64_floor_divide(uint64_t w, uint64_t x, uint64_t r) { return (x == 0) || (0); }
static inline float value_f32_floor_divide(float w, float x) { return ORD__STORED(float, floor(w / x)); }
static inline double value_f64_floor_divide(double w, double x) { return ORD__STORED(double, floor(w / x)); }
static inline bool wide_floor_divide(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_floor_divide(w, x);
  return !fault_wide_floor_divide(w, x, *r);
}

// ---- modulus
static inline ord__wide value_wide_modulus(ord__wide w, ord__wide x) { return (w == 0) ? 0 : ORD__STORED(ord__wide, w == -1 ? 0 : x % w + (x % w != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline bool fault_wide_modulus(ord__wide w, ord__wide x, ord__wide r) { return (w == 0); }
static inline int exact_bit_modulus(int w, int x) { return (w == 0) ? 0 : (int)(x % w); }
static inline uint8_t value_bit_modulus(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_modulus(w, x) & 1); }
static inline bool fault_bit_modulus(uint8_t w, uint8_t x, uint8_t r) { return (w == 0) || (exact_bit_modulus(w, x) != r); }
static inline int8_t value_i8_modulus(int8_t w, int8_t x) { return (w == 0) ? 0 : ORD__STORED(int8_t, w == -1 ? 0 : x % w + (x % w != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline bool fault_i8_modulus(int8_t w, int8_t x, int8_t r) { return (w == 0) || (0); }
static inline int16_t value_i16_modulus(int16_t w, int16_t x) { return (w == 0) ? 0 : ORD__STORED(int16_t, w == -1 ? 0 : x % w + (x % w != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline bool fault_i16_modulus(int16_t w, int16_t x, int16_t r) { return (w == 0) || (0); }
static inline int32_t value_i32_modulus(int32_t w, int32_t x) { return (w == 0) ? 0 : ORD__STORED(int32_t, w == -1 ? 0 : x % w + (x % w != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline bool fault_i32_modulus(int32_t w, int32_t x, int32_t r) { return (w == 0) || (0); }
static inline int64_t value_i64_modulus(int64_t w, int64_t x) { return (w == 0) ? 0 : ORD__STORED(int64_t, w == -1 ? 0 : x % w + (x % w != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline bool fault_i64_modulus(int64_t w, int64_t x, int64_t r) { return (w == 0) || (0); }
static inline uint8_t value_u8_modulus(uint8_t w, uint8_t x) { return (w == 0) ? 0 : ORD__STORED(uint8_t, x % w); }
static inline bool fault_u8_modulus(uint8_t w, uint8_t x, uint8_t r) { return (w == 0) || (0); }
static inline uint16_t value_u16_modulus(uint16_t w, uint16_t x) { return (w == 0) ? 0 : ORD__STORED(uint16_t, x % w); }
static inline bool fault_u16_modulus(uint16_t w, uint16_t x, uint16_t r) { return (w == 0) || (0); }
static inline uint32_t value_u32_modulus(uint32_t w, uint32_t x) { return (w == 0) ? 0 : ORD__STORED(uint32_t, x % w); }
static inline bool fault_u32_modulus(uint32_t w, uint32_t x, uint32_t r) { return (w == 0) || (0); }
static inline uint64_t value_u64_modulus(uint64_t w, uint64_t x) { return (w == 0) ? 0 : ORD__STORED(uint64_t, x % w); }
static inline bool fault_u64_modulus(uint64_t w, uint64_t x, uint64_t r) { return (w == 0) || (0); }
static inline float value_f32_modulus(float w, float x) { return ORD__STORED(float, fmod(x, w) + (fmod(x, w) != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline double value_f64_modulus(double w, double x) { return ORD__STORED(double, fmod(x, w) + (fmod(x, w) != 0 && (w < 0) != (x < 0) ? w : 0)); }
static inline bool wide_modulus(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_modulus(w, x);
  return !fault_wide_modulus(w, x, *r);
}

// ---- power
static inline float value_f32_power(float w, float x) { return ORD__STORED(float, x == 0 || w == 1 ? 1 : x == 1 ? w : pow(w, x)); }
static inline double value_f64_power(double w, double x) { return ORD__STORED(double, x == 0 || w == 1 ? 1 : x == 1 ? w : pow(w, x)); }

// ---- min
static inline ord__wide value_wide_min(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, w < x ? w : x); }
static inline int exact_bit_min(int w, int x) { return (int)(w < x ? w : x); }
static inline uint8_t value_bit_min(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_min(w, x) & 1); }
static inline bool fault_bit_min(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_min(w, x) != r); }
static inline int8_t value_i8_min(int8_t w, int8_t x) { return ORD__STORED(int8_t, w < x ? w : x); }
static inline int16_t value_i16_min(int16_t w, int16_t x) { return ORD__STORED(int16_t, w < x ? w : x); }
static inline int32_t value_i32_min(int32_t w, int32_t x) { return ORD__STORED(int32_t, w < x ? w : x); }
static inline int64_t value_i64_min(int64_t w, int64_t x) { return ORD__STORED(int64_t, w < x ? w : x); }
static inline uint8_t value_u8_min(uint8_t w, uint8_t x) { return ORD__STORED(uint8_t, w < x ? w : x); }
static inline uint16_t value_u16_min(uint16_t w, uint16_t x) { return ORD__STORED(uint16_t, w < x ? w : x); }
static inline uint32_t value_u32_min(uint32_t w, uint32_t x) { return ORD__STORED(uint32_t, w < x ? w : x); }
static inline uint64_t value_u64_min(uint64_t w, uint64_t x) { return ORD__STORED(uint64_t, w < x ? w : x); }
static inline float value_f32_min(float w, float x) { return ORD__STORED(float, w < x || w != w ? w : x); }
static inline double value_f64_min(double w, double x) { return ORD__STORED(double, w < x || w != w ? w : x); }
static inline bool wide_min(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_min(w, x);
  return true;
}

// ---- max
static inline ord__wide value_wide_max(ord__wide w, ord__wide x) { return ORD__STORED(ord__wide, w > x ? w : x); }
static inline int exact_bit_max(int w, int x) { return (int)(w > x ? w : x); }
static inline uint8_t value_bit_max(uint8_t w, uint8_t x) { return (uint8_t)(exact_bit_max(w, x) & 1); }
static inline bool fault_bit_max(uint8_t w, uint8_t x, uint8_t r) { return (exact_bit_max(w, x) != r); }
static inline int8_t value_i8_max(int8_t w, int8_t x) { return ORD__STORED(int8_t, w > x ? w : x); }
static inline int16_t value_i16_max(int16_t w, int16_t x) { return ORD__STORED(int16_t, w > x ? w : x); }
static inline int32_t value_i32_max(int32_t w, int32_t x) { return ORD__STORED(int32_t, w > x ? w : x); }
static inline int64_t value_i64_max(int64_t w, int64_t x) { return ORD__STORED(int64_t, w > x ? w : x); }
static inline uint8_t value_u8_max(uint8_t w, uint8_t x) { return ORD__STORED(uint8_t, w > x ? w : x); }
static inline uint16_t value_u16_max(uint16_t w, uint16_t x) { return ORD__STORED(uint16_t, w > x ? w : x); }
static inline uint32_t value_u32_max(uint32_t w, uint32_t x) { return ORD__STORED(uint32_t, w > x ? w : x); }
static inline uint64_t value_u64_max(uint64_t w, uint64_t x) { return ORD__STORED(uint64_t, w > x ? w : x); }
static inline float value_f32_max(float w, float x) { return ORD__STORED(float, w > x || w != w ? w : x); }
static inline double value_f64_max(double w, double x) { return ORD__STORED(double, w > x || w != w ? w : x); }
static inline bool wide_max(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_max(w, x);
  return true;
}

// ---- less
static inline bool value_bit_less(uint8_t w, uint8_t x) { return (w < x) != 0; }
static inline bool value_i8_less(int8_t w, int8_t x) { return (w < x) != 0; }
static inline bool value_i16_less(int16_t w, int16_t x) { return (w < x) != 0; }
static inline bool value_i32_less(int32_t w, int32_t x) { return (w < x) != 0; }
static inline bool value_i64_less(int64_t w, int64_t x) { return (w < x) != 0; }
static inline bool value_u8_less(uint8_t w, uint8_t x) { return (w < x) != 0; }
static inline bool value_u16_less(uint16_t w, uint16_t x) { return (w < x) != 0; }
static inline bool value_u32_less(uint32_t w, uint32_t x) { return (w < x) != 0; }
static inline bool value_u64_less(uint64_t w, uint64_t x) { return (w < x) != 0; }
static inline bool value_f32_less(float w, float x) { return (w < x) != 0; }
static inline bool value_f64_less(double w, double x) { return (w < x) != 0; }

// ---- less_equal
static inline bool value_bit_less_equal(uint8_t w, uint8_t x) { return (w <= x) != 0; }
static inline bool value_i8_less_equal(int8_t w, int8_t x) { return (w <= x) != 0; }
static inline bool value_i16_less_equal(int16_t w, int16_t x) { return (w <= x) != 0; }
static inline bool value_i32_less_equal(int32_t w, int32_t x) { return (w <= x) != 0; }
static inline bool value_i64_less_equal(int64_t w, int64_t x) { return (w <= x) != 0; }
static inline bool value_u8_less_equal(uint8_t w, uint8_t x) { return (w <= x) != 0; }
static inline bool value_u16_less_equal(uint16_t w, uint16_t x) { return (w <= x) != 0; }
static inline bool value_u32_less_equal(uint32_t w, uint32_t x) { return (w <= x) != 0; }
static inline bool value_u64_less_equal(uint64_t w, uint64_t x) { return (w <= x) != 0; }
static inline bool value_f32_less_equal(float w, float x) { return (w <= x) != 0; }
static inline bool value_f64_less_equal(double w, double x) { return (w <= x) != 0; }

// ---- greater
static inline bool value_bit_greater(uint8_t w, uint8_t x) { return (w > x) != 0; }
static inline bool value_i8_greater(int8_t w, int8_t x) { return (w > x) != 0; }
static inline bool value_i16_greater(int16_t w, int16_t x) { return (w > x) != 0; }
static inline bool value_i32_greater(int32_t w, int32_t x) { return (w > x) != 0; }
static inline bool value_i64_greater(int64_t w, int64_t x) { return (w > x) != 0; }
static inline bool value_u8_greater(uint8_t w, uint8_t x) { return (w > x) != 0; }
static inline bool value_u16_greater(uint16_t w, uint16_t x) { return (w > x) != 0; }
static inline bool value_u32_greater(uint32_t w, uint32_t x) { return (w > x) != 0; }
static inline bool value_u64_greater(uint64_t w, uint64_t x) { return (w > x) != 0; }
static inline bool value_f32_greater(float w, float x) { return (w > x) != 0; }
static inline bool value_f64_greater(double w, double x) { return (w > x) != 0; }

// ---- greater_equal
static inline bool value_bit_greater_equal(uint8_t w, uint8_t x) { return (w >= x) != 0; }
static inline bool value_i8_greater_equal(int8_t w, int8_t x) { return (w >= x) != 0; }
static inline bool value_i16_greater_equal(int16_t w, int16_t x) { return (w >= x) != 0; }
static inline bool value_i32_greater_equal(int32_t w, int32_t x) { return (w >= x) != 0; }
static inline bool value_i64_greater_equal(int64_t w, int64_t x) { return (w >= x) != 0; }
static inline bool value_u8_greater_equal(uint8_t w, uint8_t x) { return (w >= x) != 0; }
static inline bool value_u16_greater_equal(uint16_t w, uint16_t x) { return (w >= x) != 0; }
static inline bool value_u32_greater_equal(uint32_t w, uint32_t x) { return (w >= x) != 0; }
static inline bool value_u64_greater_equal(uint64_t w, uint64_t x) { return (w >= x) != 0; }
static inline bool value_f32_greater_equal(float w, float x) { return (w >= x) != 0; }
static inline bool value_f64_greater_equal(double w, double x) { return (w >= x) != 0; }

// ---- equal
static inline bool value_bit_equal(uint8_t w, uint8_t x) { return (w == x) != 0; }
static inline bool value_i8_equal(int8_t w, int8_t x) { return (w == x) != 0; }
static inline bool value_i16_equal(int16_t w, int16_t x) { return (w == x) != 0; }
static inline bool value_i32_equal(int32_t w, int32_t x) { return (w == x) != 0; }
static inline bool value_i64_equal(int64_t w, int64_t x) { return (w == x) != 0; }
static inline bool value_u8_equal(uint8_t w, uint8_t x) { return (w == x) != 0; }
static inline bool value_u16_equal(uint16_t w, uint16_t x) { return (w == x) != 0; }
static inline bool value_u32_equal(uint32_t w, uint32_t x) { return (w == x) != 0; }
static inline bool value_u64_equal(uint64_t w, uint64_t x) { return (w == x) != 0; }
static inline bool value_f32_equal(float w, float x) { return (w == x) != 0; }
static inline bool value_f64_equal(double w, double x) { return (w == x) != 0; }

// ---- not_equal
static inline bool value_bit_not_equal(uint8_t w, uint8_t x) { return (w != x) != 0; }
static inline bool value_i8_not_equal(int8_t w, int8_t x) { return (w != x) != 0; }
static inline bool value_i16_not_equal(int16_t w, int16_t x) { return (w != x) != 0; }
static inline bool value_i32_not_equal(int32_t w, int32_t x) { return (w != x) != 0; }
static inline bool value_i64_not_equal(int64_t w, int64_t x) { return (w != x) != 0; }
static inline bool value_u8_not_equal(uint8_t w, uint8_t x) { return (w != x) != 0; }
static inline bool value_u16_not_equal(uint16_t w, uint16_t x) { return (w != x) != 0; }
static inline bool value_u32_not_equal(uint32_t w, uint32_t x) { return (w != x) != 0; }
static inline bool value_u64_not_equal(uint64_t w, uint64_t x) { return (w != x) != 0; }
static inline bool value_f32_not_equal(float w, float x) { return (w != x) != 0; }
static inline bool value_f64_not_equal(double w, double x) { return (w != x) != 0; }

// ---- negate
static inline ord__wide value_wide_negate(ord__wide x) { return ORD__STORED(ord__wide, -x); }
static inline int exact_bit_negate(int x) { return (int)(-x); }
static inline uint8_t value_bit_negate(uint8_t x) { return (uint8_t)(exact_bit_negate(x) & 1); }
static inline bool fault_bit_negate(uint8_t x, uint8_t r) { return (exact_bit_negate(x) != r); }
static inline int8_t value_i8_negate(int8_t x) { return ORD__STORED(int8_t, -x); }
static inline bool fault_i8_negate(int8_t x, int8_t r) { return ((x & r) < 0); }
static inline int16_t value_i16_negate(int16_t x) { return ORD__STORED(int16_t, -x); }
static inline bool fault_i16_negate(int16_t x, int16_t r) { return ((x & r) < 0); }
static inline int32_t value_i32_negate(int32_t x) { return ORD__STORED(int32_t, -x); }
static inline bool fault_i32_negate(int32_t x, int32_t r) { return ((x & r) < 0); }
static inline int64_t value_i64_negate(int64_t x) { return ORD__STORED(int64_t, -x); }
static inline bool fault_i64_negate(int64_t x, int64_t r) { return ((x & r) < 0); }
static inline uint8_t value_u8_negate(uint8_t x) { return ORD__STORED(uint8_t, -x); }
static inline bool fault_u8_negate(uint8_t x, uint8_t r) { return (x != 0); }
static inline uint16_t value_u16_negate(uint16_t x) { return ORD__STORED(uint16_t, -x); }
static inline bool fault_u16_negate(uint16_t x, uint16_t r) { return (x != 0); }
static inline uint32_t value_u32_negate(uint32_t x) { return ORD__STORED(uint32_t, -x); }
static inline bool fault_u32_negate(uint32_t x, uint32_t r) { return (x != 0); }
static inline uint64_t value_u64_negate(uint64_t x) { return ORD__STORED(uint64_t, -x); }
static inline bool fault_u64_negate(uint64_t x, uint64_t r) { return (x != 0); }
static inline float value_f32_negate(float x) { return ORD__STORED(float, -x); }
static inline double value_f64_negate(double x) { return ORD__STORED(double, -x); }
static inline bool wide_negate(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_negate(x);
  return true;
}

// ---- not
static inline ord__wide value_wide_not(ord__wide x) { return ORD__STORED(ord__wide, 1 - x); }
static inline int exact_bit_not(int x) { return (int)(1 - x); }
static inline uint8_t value_bit_not(uint8_t x) { return (uint8_t)(exact_bit_not(x) & 1); }
static inline bool fault_bit_not(uint8_t x, uint8_t r) { return (exact_bit_not(x) != r); }
static inline int8_t value_i8_not(int8_t x) { return ORD__STORED(int8_t, 1 - x); }
static inline bool fault_i8_not(int8_t x, int8_t r) { return ((x & r) < 0); }
static inline int16_t value_i16_not(int16_t x) { return ORD__STORED(int16_t, 1 - x); }
static inline bool fault_i16_not(int16_t x, int16_t r) { return ((x & r) < 0); }
static inline int32_t value_i32_not(int32_t x) { return ORD__STORED(int32_t, 1 - x); }
static inline bool fault_i32_not(int32_t x, int32_t r) { return ((x & r) < 0); }
static inline int64_t value_i64_not(int64_t x) { return ORD__STORED(int64_t, 1 - x); }
static inline bool fault_i64_not(int64_t x, int64_t r) { return ((x & r) < 0); }
static inline uint8_t value_u8_not(uint8_t x) { return ORD__STORED(uint8_t, 1 - x); }
static inline bool fault_u8_not(uint8_t x, uint8_t r) { return (x > 1); }
static inline uint16_t value_u16_not(uint16_t x) { return ORD__STORED(uint16_t, 1 - x); }
static inline bool fault_u16_not(uint16_t x, uint16_t r) { return (x > 1); }
static inline uint32_t value_u32_not(uint32_t x) { return ORD__STORED(uint32_t, 1 - x); }
static inline bool fault_u32_not(uint32_t x, uint32_t r) { return (x > 1); }
static inline uint64_t value_u64_not(uint64_t x) { return ORD__STORED(uint64_t, 1 - x); }
static inline bool fault_u64_not(uint64_t x, uint64_t r) { return (x > 1); }
static inline float value_f32_not(float x) { return ORD__STORED(float, 1 - x); }
static inline double value_f64_not(double x) { return ORD__STORED(double, 1 - x); }
static inline bool wide_not(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_not(x);
  return true;
}

// ---- floor
static inline bool value_bit_floor(uint8_t x) { return (x) != 0; }
static inline int8_t value_i8_floor(int8_t x) { return ORD__STORED(int8_t, x); }
static inline int16_t value_i16_floor(int16_t x) { return ORD__STORED(int16_t, x); }
static inline int32_t value_i32_floor(int32_t x) { return ORD__STORED(int32_t, x); }
static inline int64_t value_i64_floor(int64_t x) { return ORD__STORED(int64_t, x); }
static inline uint8_t value_u8_floor(uint8_t x) { return ORD__STORED(uint8_t, x); }
static inline uint16_t value_u16_floor(uint16_t x) { return ORD__STORED(uint16_t, x); }
static inline uint32_t value_u32_floor(uint32_t x) { return ORD__STORED(uint32_t, x); }
static inline uint64_t value_u64_floor(uint64_t x) { return ORD__STORED(uint64_t, x); }
static inline float value_f32_floor(float x) { return ORD__STORED(float, floor(x)); }
static inline double value_f64_floor(double x) { return ORD__STORED(double, floor(x)); }

// ---- ceiling
static inline bool value_bit_ceiling(uint8_t x) { return (x) != 0; }
static inline int8_t value_i8_ceiling(int8_t x) { return ORD__STORED(int8_t, x); }
static inline int16_t value_i16_ceiling(int16_t x) { return ORD__STORED(int16_t, x); }
static inline int32_t value_i32_ceiling(int32_t x) { return ORD__STORED(int32_t, x); }
static inline int64_t value_i64_ceiling(int64_t x) { return ORD__STORED(int64_t, x); }
static inline uint8_t value_u8_ceiling(uint8_t x) { return ORD__STORED(uint8_t, x); }
static inline uint16_t value_u16_ceiling(uint16_t x) { return ORD__STORED(uint16_t, x); }
static inline uint32_t value_u32_ceiling(uint32_t x) { return ORD__STORED(uint32_t, x); }
static inline uint64_t value_u64_ceiling(uint64_t x) { return ORD__STORED(uint64_t, x); }
static inline float value_f32_ceiling(float x) { return ORD__STORED(float, ceil(x)); }
static inline double value_f64_ceiling(double x) { return ORD__STORED(double, ceil(x)); }

// ---- sign
static inline bool value_bit_sign(uint8_t x) { return ((x > 0) - (x < 0)) != 0; }
static inline int8_t value_i8_sign(int8_t x) { return ORD__STORED(int8_t, (x > 0) - (x < 0)); }
static inline int16_t value_i16_sign(int16_t x) { return ORD__STORED(int16_t, (x > 0) - (x < 0)); }
static inline int32_t value_i32_sign(int32_t x) { return ORD__STORED(int32_t, (x > 0) - (x < 0)); }
static inline int64_t value_i64_sign(int64_t x) { return ORD__STORED(int64_t, (x > 0) - (x < 0)); }
static inline uint8_t value_u8_sign(uint8_t x) { return ORD__STORED(uint8_t, (x > 0) - (x < 0)); }
static inline uint16_t value_u16_sign(uint16_t x) { return ORD__STORED(uint16_t, (x > 0) - (x < 0)); }
static inline uint32_t value_u32_sign(uint32_t x) { return ORD__STORED(uint32_t, (x > 0) - (x < 0)); }
static inline uint64_t value_u64_sign(uint64_t x) { return ORD__STORED(uint64_t, (x > 0) - (x < 0)); }
static inline float value_f32_sign(float x) { return ORD__STORED(float, x > 0 ? 1 : x < 0 ? -1 : x); }
static inline double value_f64_sign(double x) { return ORD__STORED(double, x > 0 ? 1 : x < 0 ? -1 : x); }

// ---- abs
static inline ord__wide value_wide_abs(ord__wide x) { return ORD__STORED(ord__wide, x < 0 ? -x : x); }
static inline int exact_bit_abs(int x) { return (int)(x < 0 ? -x : x); }
static inline uint8_t value_bit_abs(uint8_t x) { return (uint8_t)(exact_bit_abs(x) & 1); }
static inline bool fault_bit_abs(uint8_t x, uint8_t r) { return (exact_bit_abs(x) != r); }
static inline int8_t value_i8_abs(int8_t x) { return ORD__STORED(int8_t, x < 0 ? -x : x); }
static inline bool fault_i8_abs(int8_t x, int8_t r) { return (r < 0); }
static inline int16_t value_i16_abs(int16_t x) { return ORD__STORED(int16_t, x < 0 ? -x : x); }
static inline bool fault_i16_abs(int16_t x, int16_t r) { return (r < 0); }
static inline int32_t value_i32_abs(int32_t x) { return ORD__STORED(int32_t, x < 0 ? -x : x); }
static inline bool fault_i32_abs(int32_t x, int32_t r) { return (r < 0); }
static inline int64_t value_i64_abs(int64_t x) { return ORD__STORED(int64_t, x < 0 ? -x : x); }
static inline bool fault_i64_abs(int64_t x, int64_t r) { return (r < 0); }
static inline uint8_t value_u8_abs(uint8_t x) { return ORD__STORED(uint8_t, x < 0 ? -x : x); }
static inline uint16_t value_u16_abs(uint16_t x) { return ORD__STORED(uint16_t, x < 0 ? -x : x); }
static inline uint32_t value_u32_abs(uint32_t x) { return ORD__STORED(uint32_t, x < 0 ? -x : x); }
static inline uint64_t value_u64_abs(uint64_t x) { return ORD__STORED(uint64_t, x < 0 ? -x : x); }
static inline float value_f32_abs(float x) { return ORD__STORED(float, fabs(x)); }
static inline double value_f64_abs(double x) { return ORD__STORED(double, fabs(x)); }
static inline bool wide_abs(ord__wide w, ord__wide x, ord__wide *r) {
  *r = value_wide_abs(x);
  return true;
}

// ---- sqrt
static inline float value_f32_sqrt(float x) { return ORD__STORED(float, sqrt(x)); }
static inline double value_f64_sqrt(double x) { return ORD__STORED(double, sqrt(x)); }

// ---- reciprocal
static inline float value_f32_reciprocal(float x) { return ORD__STORED(float, 1 / x); }
static inline double value_f64_reciprocal(double x) { return ORD__STORED(double, 1 / x); }

// ---- exp
static inline float value_f32_exp(float x) { return ORD__STORED(float, exp(x)); }
static inline double value_f64_exp(double x) { return ORD__STORED(double, exp(x)); }

// ---- log
static inline float value_f32_log(float x) { return ORD__STORED(float, log(x)); }
static inline double value_f64_log(double x) { return ORD__STORED(double, log(x)); }

#endif
