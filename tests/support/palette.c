#include "support/palette.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const double special_floats[] = {INFINITY, -INFINITY, NAN,     -NAN,   0.0,       -0.0,
                                        -0.0,     1e17,      -1e17,   0x1p63, -0x1p63,   0x1p64,
                                        DBL_MAX,  -DBL_MAX,  FLT_MAX, 0x1p53, 0x1p-1074, -0x1p-149};

static ref_int clamp(ref_int value, ref_range range) {
  if (value < range.low) return range.low;
  return value > range.high ? range.high : value;
}

static ref_value float_value(ord_type type, double value) {
  return (ref_value){.f = type == ORD_F32 ? (double)(float)value : value};
}

static void choose_skew(random_source *source, palette *colours) {
  if (!random_percent(source, 25)) return;
  colours->rarity = 1 + random_magnitude(source, 4096);
  const uint64_t steps[] = {0, colours->steps, random_up_to(source, colours->steps)};
  colours->usual_step = PICK(source, steps);
}

palette palette_between(random_source *source, ord_type type, ref_int low, ref_int high) {
  palette colours = {
      .type = type, .start = low, .stride = 1, .steps = (uint64_t)(high - low), .scale = 1};
  choose_skew(source, &colours);
  return colours;
}

static void choose_float_character(random_source *source, palette *colours, size_t count) {
  static const double scales[] = {1, 1, 1, 1, 0.5, 0.5, 0.1, 0.1, 1e-42, 1e-320, 1e33, 1e300};
  static const size_t special_counts[] = {0, 0, 0, 1, 2, 3};
  colours->scale = PICK(source, scales);
  colours->any_float_bits = random_percent(source, 5);
  colours->special_count = PICK(source, special_counts);
  colours->special_rarity = 1 + random_magnitude(source, random_percent(source, 50) ? 8 : count);
  for (size_t i = 0; i < colours->special_count; i++) {
    colours->specials[i] = PICK(source, special_floats);
  }
}

palette palette_any(random_source *source, ord_type type, size_t count) {
  ord_type stand_in = random_percent(source, 70) ? ORD_I16 : ORD_I64;
  ref_range limits = ref_type_range(ref_is_float(type) ? stand_in : type);
  ref_int whole = limits.high - limits.low;
  unsigned bits = ref_type_bits(type);

  ref_int any_width = whole >> random_below(source, bits);
  const ref_int spans[] = {1,         2,     3,         40,        1000, count / 8,
                           count / 3, count, 4 * count, any_width, whole};
  ref_int span = clamp(PICK(source, spans), (ref_range){1, whole});

  // Crossing a power of two is what outgrows a narrower type.
  ref_int power = (ref_int)1 << random_below(source, bits);
  const ref_int starts[] = {0,
                            0,
                            1,
                            -span / 2,
                            -span,
                            -span - 1,
                            limits.low,
                            limits.high - span,
                            power - span / 2,
                            -power - span / 2};
  ref_int start = clamp(PICK(source, starts), (ref_range){limits.low, limits.high - span});

  palette colours = {.type = type, .start = start, .stride = 1, .scale = 1};
  if (random_percent(source, 20)) {
    // Few values far apart, which share their low bits.
    colours.stride = clamp((ref_int)1 << random_below(source, bits), (ref_range){1, span});
  }
  colours.steps = (uint64_t)(span / colours.stride);
  choose_skew(source, &colours);
  if (ref_is_float(type)) choose_float_character(source, &colours, count);
  return colours;
}

static double any_float(random_source *source, ord_type type) {
  uint64_t bits = random_up_to(source, UINT64_MAX);
  double wide;
  float narrow;
  memcpy(&wide, &bits, sizeof wide);
  memcpy(&narrow, &bits, sizeof narrow);
  double value = type == ORD_F32 ? narrow : wide;
  // Keep the payload but not a signalling bit, on which pow's result depends.
  return isnan(value) ? value + value : value;
}

ref_value palette_draw(const palette *colours, random_source *source) {
  bool usual = colours->rarity && random_below(source, colours->rarity) > 0;
  uint64_t step = usual ? colours->usual_step : random_up_to(source, colours->steps);
  ref_int value = colours->start + colours->stride * step;
  if (!ref_is_float(colours->type)) return (ref_value){.i = value};
  if (colours->any_float_bits) return (ref_value){.f = any_float(source, colours->type)};
  if (colours->special_count && random_below(source, colours->special_rarity) == 0) {
    double special = colours->specials[random_below(source, colours->special_count)];
    return float_value(colours->type, special);
  }
  return float_value(colours->type, (double)(int64_t)value * colours->scale);
}

ref_value extreme_value(random_source *source, ord_type type) {
  if (ref_is_float(type)) return float_value(type, PICK(source, special_floats));
  ref_range limits = ref_type_range(type);
  return (ref_value){.i = random_percent(source, 50) ? limits.low : limits.high};
}

ref_value nearest_value(const ref_array *x, size_t i, ord_type type, int nudge) {
  if (ref_is_float(type)) {
    double value = ref_real_at(x, i);
    if (nudge == 0) return float_value(type, value);
    float towards = nudge < 0 ? -INFINITY : INFINITY;
    return (ref_value){.f = type == ORD_F32 ? nextafterf((float)value, towards)
                                            : nextafter(value, towards)};
  }
  ref_int value =
      ref_is_float(x->type) ? (ref_int)fmax(fmin(x->data[i].f, 0x1p65), -0x1p65) : x->data[i].i;
  return (ref_value){.i = clamp(value + nudge, ref_type_range(type))};
}
