// Generated from templates/checks/check_rows.c by gen/build. Do not edit.
// The rows as the claim checker sees them.
#include "gen/check/checker.h"
#include "generated/runtime/flags/row_claims.h"
#include "generated/runtime/kernel/expressions.h"

static bool evaluate_bit_add(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_add((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_add((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_add(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_add((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_add((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_add(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_add((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_add((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_add(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_add((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_add((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_add(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_add((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_add((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_add(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_add((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_add((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_add(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_add((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_add((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_add(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_add((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_add((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_add(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_add((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_add((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_add(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_add((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_add(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_add((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_add(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_add((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_subtract(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_subtract((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_subtract((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_subtract(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_subtract((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_subtract((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_subtract(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_subtract((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_subtract((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_subtract(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_subtract((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_subtract((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_subtract(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_subtract((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_subtract((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_subtract(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_subtract((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_subtract((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_subtract(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_subtract((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_subtract((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_subtract(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_subtract((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_subtract((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_subtract(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_subtract((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_subtract((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_subtract(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_subtract((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_subtract(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_subtract((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_subtract(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_subtract((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_span(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_span((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_span((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_span(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_span((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_span((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_span(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_span((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_span((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_span(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_span((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_span((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_span(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_span((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_span((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_span(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_span((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_span((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_span(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_span((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_span((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_span(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_span((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_span((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_span(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_span((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_span((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_span(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_span((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_span(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_span((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_span(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_span((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_multiply(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_multiply((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_multiply((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_multiply(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_multiply((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_multiply((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_multiply(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_multiply((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_multiply((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_multiply(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_multiply((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_multiply((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_multiply(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_multiply((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_multiply((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_multiply(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_multiply((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_multiply((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_multiply(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_multiply((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_multiply((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_multiply(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_multiply((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_multiply((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_multiply(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_multiply((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_multiply((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_multiply(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_multiply((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_multiply(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_multiply((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_multiply(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_multiply((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_and(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_and((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_and((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_and(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_and((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_and((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_and(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_and((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_and((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_and(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_and((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_and((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_and(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_and((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_and((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_and(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_and((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_and((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_and(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_and((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_and((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_and(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_and((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_and((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_and(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_and((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_and((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_and(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_and((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_and(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_and((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_and(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_and((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_or(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_or((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_or((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_or(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_or((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_or((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_or(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_or((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_or((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_or(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_or((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_or((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_or(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_or((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_or((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_or(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_or((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_or((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_or(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_or((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_or((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_or(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_or((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_or((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_or(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_or((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_or((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_or(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_or((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_or(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_or((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_or(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_or((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_divide(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_divide((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_divide(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_divide((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_bit_floor_divide(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_floor_divide((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_floor_divide((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_floor_divide(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_floor_divide((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_floor_divide((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_floor_divide(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_floor_divide((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_floor_divide((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_floor_divide(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_floor_divide((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_floor_divide((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_floor_divide(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_floor_divide((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_floor_divide((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_floor_divide(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_floor_divide((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_floor_divide((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_floor_divide(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_floor_divide((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_floor_divide((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_floor_divide(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_floor_divide((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_floor_divide((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_floor_divide(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_floor_divide((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_floor_divide((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_floor_divide(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_floor_divide((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_floor_divide(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_floor_divide((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_floor_divide(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_floor_divide((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return !fault_wide_floor_divide((ord__wide)w.whole, (ord__wide)x.whole, value);
}

static bool evaluate_bit_modulus(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_modulus((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_modulus((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_modulus(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_modulus((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_modulus((int8_t)w.whole, (int8_t)x.whole, value);
}

static bool evaluate_i16_modulus(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_modulus((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_modulus((int16_t)w.whole, (int16_t)x.whole, value);
}

static bool evaluate_i32_modulus(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_modulus((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_modulus((int32_t)w.whole, (int32_t)x.whole, value);
}

static bool evaluate_i64_modulus(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_modulus((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_modulus((int64_t)w.whole, (int64_t)x.whole, value);
}

static bool evaluate_u8_modulus(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_modulus((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_modulus((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_u16_modulus(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_modulus((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_modulus((uint16_t)w.whole, (uint16_t)x.whole, value);
}

static bool evaluate_u32_modulus(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_modulus((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_modulus((uint32_t)w.whole, (uint32_t)x.whole, value);
}

static bool evaluate_u64_modulus(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_modulus((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_modulus((uint64_t)w.whole, (uint64_t)x.whole, value);
}

static bool evaluate_f32_modulus(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_modulus((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_modulus(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_modulus((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_modulus(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_modulus((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return !fault_wide_modulus((ord__wide)w.whole, (ord__wide)x.whole, value);
}

static bool evaluate_f32_power(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_power((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_power(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_power((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_bit_min(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_min((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_min((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_min(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_min((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_min(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_min((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_min(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_min((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_min(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_min((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_min(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_min((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_min(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_min((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_min(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_min((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_min(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_min((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_min(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_min((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_min(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_min((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_min(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_min((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_max(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_max((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_max((uint8_t)w.whole, (uint8_t)x.whole, value);
}

static bool evaluate_i8_max(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_max((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_max(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_max((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_max(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_max((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_max(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_max((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_max(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_max((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_max(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_max((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_max(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_max((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_max(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_max((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_max(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_max((float)w.real, (float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_max(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_max((double)w.real, (double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_max(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_max((ord__wide)w.whole, (ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_less((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i8_less((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i16_less((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i32_less((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i64_less((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_less((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u16_less((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u32_less((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u64_less((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f32_less((float)w.real, (float)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f64_less(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f64_less((double)w.real, (double)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_less_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i8_less_equal((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i16_less_equal((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i32_less_equal((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i64_less_equal((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_less_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u16_less_equal((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u32_less_equal((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u64_less_equal((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f32_less_equal((float)w.real, (float)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f64_less_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f64_less_equal((double)w.real, (double)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_greater((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i8_greater((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i16_greater((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i32_greater((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i64_greater((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_greater((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u16_greater((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u32_greater((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u64_greater((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f32_greater((float)w.real, (float)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f64_greater(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f64_greater((double)w.real, (double)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_greater_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i8_greater_equal((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i16_greater_equal((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i32_greater_equal((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i64_greater_equal((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_greater_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u16_greater_equal((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u32_greater_equal((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u64_greater_equal((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f32_greater_equal((float)w.real, (float)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f64_greater_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f64_greater_equal((double)w.real, (double)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i8_equal((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i16_equal((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i32_equal((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i64_equal((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u16_equal((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u32_equal((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u64_equal((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f32_equal((float)w.real, (float)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f64_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f64_equal((double)w.real, (double)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_not_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i8_not_equal((int8_t)w.whole, (int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i16_not_equal((int16_t)w.whole, (int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i32_not_equal((int32_t)w.whole, (int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_i64_not_equal((int64_t)w.whole, (int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_not_equal((uint8_t)w.whole, (uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u16_not_equal((uint16_t)w.whole, (uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u32_not_equal((uint32_t)w.whole, (uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u64_not_equal((uint64_t)w.whole, (uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f32_not_equal((float)w.real, (float)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f64_not_equal(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_f64_not_equal((double)w.real, (double)x.real);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_negate(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_negate((uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_negate((uint8_t)x.whole, value);
}

static bool evaluate_i8_negate(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_negate((int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_negate((int8_t)x.whole, value);
}

static bool evaluate_i16_negate(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_negate((int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_negate((int16_t)x.whole, value);
}

static bool evaluate_i32_negate(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_negate((int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_negate((int32_t)x.whole, value);
}

static bool evaluate_i64_negate(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_negate((int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_negate((int64_t)x.whole, value);
}

static bool evaluate_u8_negate(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_negate((uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_negate((uint8_t)x.whole, value);
}

static bool evaluate_u16_negate(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_negate((uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_negate((uint16_t)x.whole, value);
}

static bool evaluate_u32_negate(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_negate((uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_negate((uint32_t)x.whole, value);
}

static bool evaluate_u64_negate(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_negate((uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_negate((uint64_t)x.whole, value);
}

static bool evaluate_f32_negate(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_negate((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_negate(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_negate((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_negate(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_negate((ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_not(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_not((uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_not((uint8_t)x.whole, value);
}

static bool evaluate_i8_not(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_not((int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_not((int8_t)x.whole, value);
}

static bool evaluate_i16_not(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_not((int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_not((int16_t)x.whole, value);
}

static bool evaluate_i32_not(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_not((int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_not((int32_t)x.whole, value);
}

static bool evaluate_i64_not(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_not((int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_not((int64_t)x.whole, value);
}

static bool evaluate_u8_not(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_not((uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_u8_not((uint8_t)x.whole, value);
}

static bool evaluate_u16_not(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_not((uint16_t)x.whole);
  *r = ord__whole(value);
  return !fault_u16_not((uint16_t)x.whole, value);
}

static bool evaluate_u32_not(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_not((uint32_t)x.whole);
  *r = ord__whole(value);
  return !fault_u32_not((uint32_t)x.whole, value);
}

static bool evaluate_u64_not(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_not((uint64_t)x.whole);
  *r = ord__whole(value);
  return !fault_u64_not((uint64_t)x.whole, value);
}

static bool evaluate_f32_not(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_not((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_not(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_not((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_not(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_not((ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_bit_floor(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_floor((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_floor(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_floor((int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_floor(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_floor((int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_floor(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_floor((int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_floor(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_floor((int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_floor(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_floor((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_floor(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_floor((uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_floor(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_floor((uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_floor(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_floor((uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_floor(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_floor((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_floor(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_floor((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_bit_ceiling(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_ceiling((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_ceiling(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_ceiling((int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_ceiling(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_ceiling((int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_ceiling(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_ceiling((int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_ceiling(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_ceiling((int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_ceiling(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_ceiling((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_ceiling(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_ceiling((uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_ceiling(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_ceiling((uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_ceiling(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_ceiling((uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_ceiling(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_ceiling((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_ceiling(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_ceiling((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_bit_sign(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_sign((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i8_sign(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_sign((int8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i16_sign(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_sign((int16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i32_sign(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_sign((int32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_i64_sign(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_sign((int64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u8_sign(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_sign((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_sign(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_sign((uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_sign(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_sign((uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_sign(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_sign((uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_sign(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_sign((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_sign(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_sign((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_bit_abs(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_bit_abs((uint8_t)x.whole);
  *r = ord__whole(value);
  return !fault_bit_abs((uint8_t)x.whole, value);
}

static bool evaluate_i8_abs(ord__number w, ord__number x, ord__number *r) {
  int8_t value = value_i8_abs((int8_t)x.whole);
  *r = ord__whole(value);
  return !fault_i8_abs((int8_t)x.whole, value);
}

static bool evaluate_i16_abs(ord__number w, ord__number x, ord__number *r) {
  int16_t value = value_i16_abs((int16_t)x.whole);
  *r = ord__whole(value);
  return !fault_i16_abs((int16_t)x.whole, value);
}

static bool evaluate_i32_abs(ord__number w, ord__number x, ord__number *r) {
  int32_t value = value_i32_abs((int32_t)x.whole);
  *r = ord__whole(value);
  return !fault_i32_abs((int32_t)x.whole, value);
}

static bool evaluate_i64_abs(ord__number w, ord__number x, ord__number *r) {
  int64_t value = value_i64_abs((int64_t)x.whole);
  *r = ord__whole(value);
  return !fault_i64_abs((int64_t)x.whole, value);
}

static bool evaluate_u8_abs(ord__number w, ord__number x, ord__number *r) {
  uint8_t value = value_u8_abs((uint8_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u16_abs(ord__number w, ord__number x, ord__number *r) {
  uint16_t value = value_u16_abs((uint16_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u32_abs(ord__number w, ord__number x, ord__number *r) {
  uint32_t value = value_u32_abs((uint32_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_u64_abs(ord__number w, ord__number x, ord__number *r) {
  uint64_t value = value_u64_abs((uint64_t)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_abs(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_abs((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_abs(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_abs((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_wide_abs(ord__number w, ord__number x, ord__number *r) {
  ord__wide value = value_wide_abs((ord__wide)x.whole);
  *r = ord__whole(value);
  return true;
}

static bool evaluate_f32_sqrt(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_sqrt((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_sqrt(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_sqrt((double)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f32_reciprocal(ord__number w, ord__number x, ord__number *r) {
  float value = value_f32_reciprocal((float)x.real);
  *r = ord__real(value);
  return true;
}

static bool evaluate_f64_reciprocal(ord__number w, ord__number x, ord__number *r) {
  double value = value_f64_reciprocal((double)x.real);
  *r = ord__real(value);
  return true;
}

const checked_row checked_rows[] = {
    {
        .place = "gen/tables/elementwise.lua: row 1 (add)",
        .claims = CLAIMS_add,
        .evaluate[ORD_BIT] = evaluate_bit_add,
        .evaluate[ORD_I8] = evaluate_i8_add,
        .evaluate[ORD_I16] = evaluate_i16_add,
        .evaluate[ORD_I32] = evaluate_i32_add,
        .evaluate[ORD_I64] = evaluate_i64_add,
        .evaluate[ORD_U8] = evaluate_u8_add,
        .evaluate[ORD_U16] = evaluate_u16_add,
        .evaluate[ORD_U32] = evaluate_u32_add,
        .evaluate[ORD_U64] = evaluate_u64_add,
        .evaluate[ORD_F32] = evaluate_f32_add,
        .evaluate[ORD_F64] = evaluate_f64_add,
        .evaluate[ORD__WIDE] = evaluate_wide_add,
        .has_fold = true,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 2 (subtract)",
        .claims = CLAIMS_subtract,
        .evaluate[ORD_BIT] = evaluate_bit_subtract,
        .evaluate[ORD_I8] = evaluate_i8_subtract,
        .evaluate[ORD_I16] = evaluate_i16_subtract,
        .evaluate[ORD_I32] = evaluate_i32_subtract,
        .evaluate[ORD_I64] = evaluate_i64_subtract,
        .evaluate[ORD_U8] = evaluate_u8_subtract,
        .evaluate[ORD_U16] = evaluate_u16_subtract,
        .evaluate[ORD_U32] = evaluate_u32_subtract,
        .evaluate[ORD_U64] = evaluate_u64_subtract,
        .evaluate[ORD_F32] = evaluate_f32_subtract,
        .evaluate[ORD_F64] = evaluate_f64_subtract,
        .evaluate[ORD__WIDE] = evaluate_wide_subtract,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 3 (span)",
        .claims = CLAIMS_span,
        .evaluate[ORD_BIT] = evaluate_bit_span,
        .evaluate[ORD_I8] = evaluate_i8_span,
        .evaluate[ORD_I16] = evaluate_i16_span,
        .evaluate[ORD_I32] = evaluate_i32_span,
        .evaluate[ORD_I64] = evaluate_i64_span,
        .evaluate[ORD_U8] = evaluate_u8_span,
        .evaluate[ORD_U16] = evaluate_u16_span,
        .evaluate[ORD_U32] = evaluate_u32_span,
        .evaluate[ORD_U64] = evaluate_u64_span,
        .evaluate[ORD_F32] = evaluate_f32_span,
        .evaluate[ORD_F64] = evaluate_f64_span,
        .evaluate[ORD__WIDE] = evaluate_wide_span,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 4 (multiply)",
        .claims = CLAIMS_multiply,
        .evaluate[ORD_BIT] = evaluate_bit_multiply,
        .evaluate[ORD_I8] = evaluate_i8_multiply,
        .evaluate[ORD_I16] = evaluate_i16_multiply,
        .evaluate[ORD_I32] = evaluate_i32_multiply,
        .evaluate[ORD_I64] = evaluate_i64_multiply,
        .evaluate[ORD_U8] = evaluate_u8_multiply,
        .evaluate[ORD_U16] = evaluate_u16_multiply,
        .evaluate[ORD_U32] = evaluate_u32_multiply,
        .evaluate[ORD_U64] = evaluate_u64_multiply,
        .evaluate[ORD_F32] = evaluate_f32_multiply,
        .evaluate[ORD_F64] = evaluate_f64_multiply,
        .evaluate[ORD__WIDE] = evaluate_wide_multiply,
        .has_fold = true,
        .boolean = false,
        .identity = 1,
    },
    {
        .place = "gen/tables/elementwise.lua: row 5 (and)",
        .claims = CLAIMS_and,
        .evaluate[ORD_BIT] = evaluate_bit_and,
        .evaluate[ORD_I8] = evaluate_i8_and,
        .evaluate[ORD_I16] = evaluate_i16_and,
        .evaluate[ORD_I32] = evaluate_i32_and,
        .evaluate[ORD_I64] = evaluate_i64_and,
        .evaluate[ORD_U8] = evaluate_u8_and,
        .evaluate[ORD_U16] = evaluate_u16_and,
        .evaluate[ORD_U32] = evaluate_u32_and,
        .evaluate[ORD_U64] = evaluate_u64_and,
        .evaluate[ORD_F32] = evaluate_f32_and,
        .evaluate[ORD_F64] = evaluate_f64_and,
        .evaluate[ORD__WIDE] = evaluate_wide_and,
        .has_fold = true,
        .boolean = true,
        .identity = 1,
    },
    {
        .place = "gen/tables/elementwise.lua: row 6 (or)",
        .claims = CLAIMS_or,
        .evaluate[ORD_BIT] = evaluate_bit_or,
        .evaluate[ORD_I8] = evaluate_i8_or,
        .evaluate[ORD_I16] = evaluate_i16_or,
        .evaluate[ORD_I32] = evaluate_i32_or,
        .evaluate[ORD_I64] = evaluate_i64_or,
        .evaluate[ORD_U8] = evaluate_u8_or,
        .evaluate[ORD_U16] = evaluate_u16_or,
        .evaluate[ORD_U32] = evaluate_u32_or,
        .evaluate[ORD_U64] = evaluate_u64_or,
        .evaluate[ORD_F32] = evaluate_f32_or,
        .evaluate[ORD_F64] = evaluate_f64_or,
        .evaluate[ORD__WIDE] = evaluate_wide_or,
        .has_fold = true,
        .boolean = true,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 7 (divide)",
        .claims = CLAIMS_divide,
        .evaluate[ORD_F32] = evaluate_f32_divide,
        .evaluate[ORD_F64] = evaluate_f64_divide,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 8 (floor_divide)",
        .claims = CLAIMS_floor_divide,
        .evaluate[ORD_BIT] = evaluate_bit_floor_divide,
        .evaluate[ORD_I8] = evaluate_i8_floor_divide,
        .evaluate[ORD_I16] = evaluate_i16_floor_divide,
        .evaluate[ORD_I32] = evaluate_i32_floor_divide,
        .evaluate[ORD_I64] = evaluate_i64_floor_divide,
        .evaluate[ORD_U8] = evaluate_u8_floor_divide,
        .evaluate[ORD_U16] = evaluate_u16_floor_divide,
        .evaluate[ORD_U32] = evaluate_u32_floor_divide,
        .evaluate[ORD_U64] = evaluate_u64_floor_divide,
        .evaluate[ORD_F32] = evaluate_f32_floor_divide,
        .evaluate[ORD_F64] = evaluate_f64_floor_divide,
        .evaluate[ORD__WIDE] = evaluate_wide_floor_divide,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 9 (modulus)",
        .claims = CLAIMS_modulus,
        .evaluate[ORD_BIT] = evaluate_bit_modulus,
        .evaluate[ORD_I8] = evaluate_i8_modulus,
        .evaluate[ORD_I16] = evaluate_i16_modulus,
        .evaluate[ORD_I32] = evaluate_i32_modulus,
        .evaluate[ORD_I64] = evaluate_i64_modulus,
        .evaluate[ORD_U8] = evaluate_u8_modulus,
        .evaluate[ORD_U16] = evaluate_u16_modulus,
        .evaluate[ORD_U32] = evaluate_u32_modulus,
        .evaluate[ORD_U64] = evaluate_u64_modulus,
        .evaluate[ORD_F32] = evaluate_f32_modulus,
        .evaluate[ORD_F64] = evaluate_f64_modulus,
        .evaluate[ORD__WIDE] = evaluate_wide_modulus,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 10 (power)",
        .claims = CLAIMS_power,
        .evaluate[ORD_F32] = evaluate_f32_power,
        .evaluate[ORD_F64] = evaluate_f64_power,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 11 (min)",
        .claims = CLAIMS_min,
        .evaluate[ORD_BIT] = evaluate_bit_min,
        .evaluate[ORD_I8] = evaluate_i8_min,
        .evaluate[ORD_I16] = evaluate_i16_min,
        .evaluate[ORD_I32] = evaluate_i32_min,
        .evaluate[ORD_I64] = evaluate_i64_min,
        .evaluate[ORD_U8] = evaluate_u8_min,
        .evaluate[ORD_U16] = evaluate_u16_min,
        .evaluate[ORD_U32] = evaluate_u32_min,
        .evaluate[ORD_U64] = evaluate_u64_min,
        .evaluate[ORD_F32] = evaluate_f32_min,
        .evaluate[ORD_F64] = evaluate_f64_min,
        .evaluate[ORD__WIDE] = evaluate_wide_min,
        .has_fold = true,
        .boolean = false,
        .identity = INFINITY,
    },
    {
        .place = "gen/tables/elementwise.lua: row 12 (max)",
        .claims = CLAIMS_max,
        .evaluate[ORD_BIT] = evaluate_bit_max,
        .evaluate[ORD_I8] = evaluate_i8_max,
        .evaluate[ORD_I16] = evaluate_i16_max,
        .evaluate[ORD_I32] = evaluate_i32_max,
        .evaluate[ORD_I64] = evaluate_i64_max,
        .evaluate[ORD_U8] = evaluate_u8_max,
        .evaluate[ORD_U16] = evaluate_u16_max,
        .evaluate[ORD_U32] = evaluate_u32_max,
        .evaluate[ORD_U64] = evaluate_u64_max,
        .evaluate[ORD_F32] = evaluate_f32_max,
        .evaluate[ORD_F64] = evaluate_f64_max,
        .evaluate[ORD__WIDE] = evaluate_wide_max,
        .has_fold = true,
        .boolean = false,
        .identity = -INFINITY,
    },
    {
        .place = "gen/tables/elementwise.lua: row 13 (less)",
        .claims = CLAIMS_less,
        .evaluate[ORD_BIT] = evaluate_bit_less,
        .evaluate[ORD_I8] = evaluate_i8_less,
        .evaluate[ORD_I16] = evaluate_i16_less,
        .evaluate[ORD_I32] = evaluate_i32_less,
        .evaluate[ORD_I64] = evaluate_i64_less,
        .evaluate[ORD_U8] = evaluate_u8_less,
        .evaluate[ORD_U16] = evaluate_u16_less,
        .evaluate[ORD_U32] = evaluate_u32_less,
        .evaluate[ORD_U64] = evaluate_u64_less,
        .evaluate[ORD_F32] = evaluate_f32_less,
        .evaluate[ORD_F64] = evaluate_f64_less,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 14 (less_equal)",
        .claims = CLAIMS_less_equal,
        .evaluate[ORD_BIT] = evaluate_bit_less_equal,
        .evaluate[ORD_I8] = evaluate_i8_less_equal,
        .evaluate[ORD_I16] = evaluate_i16_less_equal,
        .evaluate[ORD_I32] = evaluate_i32_less_equal,
        .evaluate[ORD_I64] = evaluate_i64_less_equal,
        .evaluate[ORD_U8] = evaluate_u8_less_equal,
        .evaluate[ORD_U16] = evaluate_u16_less_equal,
        .evaluate[ORD_U32] = evaluate_u32_less_equal,
        .evaluate[ORD_U64] = evaluate_u64_less_equal,
        .evaluate[ORD_F32] = evaluate_f32_less_equal,
        .evaluate[ORD_F64] = evaluate_f64_less_equal,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 15 (greater)",
        .claims = CLAIMS_greater,
        .evaluate[ORD_BIT] = evaluate_bit_greater,
        .evaluate[ORD_I8] = evaluate_i8_greater,
        .evaluate[ORD_I16] = evaluate_i16_greater,
        .evaluate[ORD_I32] = evaluate_i32_greater,
        .evaluate[ORD_I64] = evaluate_i64_greater,
        .evaluate[ORD_U8] = evaluate_u8_greater,
        .evaluate[ORD_U16] = evaluate_u16_greater,
        .evaluate[ORD_U32] = evaluate_u32_greater,
        .evaluate[ORD_U64] = evaluate_u64_greater,
        .evaluate[ORD_F32] = evaluate_f32_greater,
        .evaluate[ORD_F64] = evaluate_f64_greater,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 16 (greater_equal)",
        .claims = CLAIMS_greater_equal,
        .evaluate[ORD_BIT] = evaluate_bit_greater_equal,
        .evaluate[ORD_I8] = evaluate_i8_greater_equal,
        .evaluate[ORD_I16] = evaluate_i16_greater_equal,
        .evaluate[ORD_I32] = evaluate_i32_greater_equal,
        .evaluate[ORD_I64] = evaluate_i64_greater_equal,
        .evaluate[ORD_U8] = evaluate_u8_greater_equal,
        .evaluate[ORD_U16] = evaluate_u16_greater_equal,
        .evaluate[ORD_U32] = evaluate_u32_greater_equal,
        .evaluate[ORD_U64] = evaluate_u64_greater_equal,
        .evaluate[ORD_F32] = evaluate_f32_greater_equal,
        .evaluate[ORD_F64] = evaluate_f64_greater_equal,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 17 (equal)",
        .claims = CLAIMS_equal,
        .evaluate[ORD_BIT] = evaluate_bit_equal,
        .evaluate[ORD_I8] = evaluate_i8_equal,
        .evaluate[ORD_I16] = evaluate_i16_equal,
        .evaluate[ORD_I32] = evaluate_i32_equal,
        .evaluate[ORD_I64] = evaluate_i64_equal,
        .evaluate[ORD_U8] = evaluate_u8_equal,
        .evaluate[ORD_U16] = evaluate_u16_equal,
        .evaluate[ORD_U32] = evaluate_u32_equal,
        .evaluate[ORD_U64] = evaluate_u64_equal,
        .evaluate[ORD_F32] = evaluate_f32_equal,
        .evaluate[ORD_F64] = evaluate_f64_equal,
        .has_fold = true,
        .boolean = true,
        .identity = 1,
    },
    {
        .place = "gen/tables/elementwise.lua: row 18 (not_equal)",
        .claims = CLAIMS_not_equal,
        .evaluate[ORD_BIT] = evaluate_bit_not_equal,
        .evaluate[ORD_I8] = evaluate_i8_not_equal,
        .evaluate[ORD_I16] = evaluate_i16_not_equal,
        .evaluate[ORD_I32] = evaluate_i32_not_equal,
        .evaluate[ORD_I64] = evaluate_i64_not_equal,
        .evaluate[ORD_U8] = evaluate_u8_not_equal,
        .evaluate[ORD_U16] = evaluate_u16_not_equal,
        .evaluate[ORD_U32] = evaluate_u32_not_equal,
        .evaluate[ORD_U64] = evaluate_u64_not_equal,
        .evaluate[ORD_F32] = evaluate_f32_not_equal,
        .evaluate[ORD_F64] = evaluate_f64_not_equal,
        .has_fold = true,
        .boolean = true,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 19 (negate)",
        .claims = CLAIMS_negate,
        .evaluate[ORD_BIT] = evaluate_bit_negate,
        .evaluate[ORD_I8] = evaluate_i8_negate,
        .evaluate[ORD_I16] = evaluate_i16_negate,
        .evaluate[ORD_I32] = evaluate_i32_negate,
        .evaluate[ORD_I64] = evaluate_i64_negate,
        .evaluate[ORD_U8] = evaluate_u8_negate,
        .evaluate[ORD_U16] = evaluate_u16_negate,
        .evaluate[ORD_U32] = evaluate_u32_negate,
        .evaluate[ORD_U64] = evaluate_u64_negate,
        .evaluate[ORD_F32] = evaluate_f32_negate,
        .evaluate[ORD_F64] = evaluate_f64_negate,
        .evaluate[ORD__WIDE] = evaluate_wide_negate,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 20 (not)",
        .claims = CLAIMS_not,
        .evaluate[ORD_BIT] = evaluate_bit_not,
        .evaluate[ORD_I8] = evaluate_i8_not,
        .evaluate[ORD_I16] = evaluate_i16_not,
        .evaluate[ORD_I32] = evaluate_i32_not,
        .evaluate[ORD_I64] = evaluate_i64_not,
        .evaluate[ORD_U8] = evaluate_u8_not,
        .evaluate[ORD_U16] = evaluate_u16_not,
        .evaluate[ORD_U32] = evaluate_u32_not,
        .evaluate[ORD_U64] = evaluate_u64_not,
        .evaluate[ORD_F32] = evaluate_f32_not,
        .evaluate[ORD_F64] = evaluate_f64_not,
        .evaluate[ORD__WIDE] = evaluate_wide_not,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 21 (floor)",
        .claims = CLAIMS_floor,
        .evaluate[ORD_BIT] = evaluate_bit_floor,
        .evaluate[ORD_I8] = evaluate_i8_floor,
        .evaluate[ORD_I16] = evaluate_i16_floor,
        .evaluate[ORD_I32] = evaluate_i32_floor,
        .evaluate[ORD_I64] = evaluate_i64_floor,
        .evaluate[ORD_U8] = evaluate_u8_floor,
        .evaluate[ORD_U16] = evaluate_u16_floor,
        .evaluate[ORD_U32] = evaluate_u32_floor,
        .evaluate[ORD_U64] = evaluate_u64_floor,
        .evaluate[ORD_F32] = evaluate_f32_floor,
        .evaluate[ORD_F64] = evaluate_f64_floor,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 22 (ceiling)",
        .claims = CLAIMS_ceiling,
        .evaluate[ORD_BIT] = evaluate_bit_ceiling,
        .evaluate[ORD_I8] = evaluate_i8_ceiling,
        .evaluate[ORD_I16] = evaluate_i16_ceiling,
        .evaluate[ORD_I32] = evaluate_i32_ceiling,
        .evaluate[ORD_I64] = evaluate_i64_ceiling,
        .evaluate[ORD_U8] = evaluate_u8_ceiling,
        .evaluate[ORD_U16] = evaluate_u16_ceiling,
        .evaluate[ORD_U32] = evaluate_u32_ceiling,
        .evaluate[ORD_U64] = evaluate_u64_ceiling,
        .evaluate[ORD_F32] = evaluate_f32_ceiling,
        .evaluate[ORD_F64] = evaluate_f64_ceiling,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 23 (sign)",
        .claims = CLAIMS_sign,
        .evaluate[ORD_BIT] = evaluate_bit_sign,
        .evaluate[ORD_I8] = evaluate_i8_sign,
        .evaluate[ORD_I16] = evaluate_i16_sign,
        .evaluate[ORD_I32] = evaluate_i32_sign,
        .evaluate[ORD_I64] = evaluate_i64_sign,
        .evaluate[ORD_U8] = evaluate_u8_sign,
        .evaluate[ORD_U16] = evaluate_u16_sign,
        .evaluate[ORD_U32] = evaluate_u32_sign,
        .evaluate[ORD_U64] = evaluate_u64_sign,
        .evaluate[ORD_F32] = evaluate_f32_sign,
        .evaluate[ORD_F64] = evaluate_f64_sign,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 24 (abs)",
        .claims = CLAIMS_abs,
        .evaluate[ORD_BIT] = evaluate_bit_abs,
        .evaluate[ORD_I8] = evaluate_i8_abs,
        .evaluate[ORD_I16] = evaluate_i16_abs,
        .evaluate[ORD_I32] = evaluate_i32_abs,
        .evaluate[ORD_I64] = evaluate_i64_abs,
        .evaluate[ORD_U8] = evaluate_u8_abs,
        .evaluate[ORD_U16] = evaluate_u16_abs,
        .evaluate[ORD_U32] = evaluate_u32_abs,
        .evaluate[ORD_U64] = evaluate_u64_abs,
        .evaluate[ORD_F32] = evaluate_f32_abs,
        .evaluate[ORD_F64] = evaluate_f64_abs,
        .evaluate[ORD__WIDE] = evaluate_wide_abs,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 25 (sqrt)",
        .claims = CLAIMS_sqrt,
        .evaluate[ORD_F32] = evaluate_f32_sqrt,
        .evaluate[ORD_F64] = evaluate_f64_sqrt,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
    {
        .place = "gen/tables/elementwise.lua: row 26 (reciprocal)",
        .claims = CLAIMS_reciprocal,
        .evaluate[ORD_F32] = evaluate_f32_reciprocal,
        .evaluate[ORD_F64] = evaluate_f64_reciprocal,
        .has_fold = false,
        .boolean = false,
        .identity = 0,
    },
};
const size_t checked_row_count = sizeof checked_rows / sizeof *checked_rows;
