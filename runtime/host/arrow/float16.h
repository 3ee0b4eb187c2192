// Floats of 16 bits: a sign, 5 bits of exponent and 10 of fraction. An f32 holds each exactly.
#ifndef ORD__ARROW_FLOAT16_H
#define ORD__ARROW_FLOAT16_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static inline float ord__from_float16(uint16_t half) {
  const uint32_t exponent = half >> 10 & 31, fraction = half & 1023;
  float magnitude = (float)fraction * 0x1p-24F;
  if (exponent > 0) {
    const uint32_t bits = (exponent == 31 ? 255 : exponent + 127 - 15) << 23 | fraction << 13;
    memcpy(&magnitude, &bits, sizeof bits);
  }
  return half >> 15 ? -magnitude : magnitude;
}

// Sets *half, and returns whether it has exactly this value. Every NaN counts as equal.
static inline bool ord__to_float16(float value, uint16_t *half) {
  uint32_t bits = 0;
  memcpy(&bits, &value, sizeof bits);
  const float magnitude = fabsf(value);
  uint32_t rest = isnan(value) ? 0x7e00 : 0x7c00;
  if (magnitude < 0x1p-14F) {
    rest = (uint32_t)(magnitude * 0x1p24F);
  } else if (magnitude < 0x1p16F) {
    rest = ((bits & INT32_MAX) >> 13) - ((127 - 15) << 10);
  }
  *half = (uint16_t)(bits >> 31 << 15 | rest);
  return isnan(value) || ord__from_float16(*half) == value;
}

#endif
