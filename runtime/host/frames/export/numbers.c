// Exporting numbers in the way that their format stores them.
#include "array/elements.h"
#include "generated/runtime/host/arrow_formats.h"
#include "host/arrow/conform.h"
#include "host/arrow/exported.h"
#include "host/arrow/float16.h"
#include "host/frames/export/values.h"

static ord_array *as_float16(const char *name, const ord_array *floats, const ord_array *valid) {
  ORD_AUTO ord_array *halves = ord__allocate_array(name, ORD_U16, 1, floats->shape, 0);
  for (size_t i = 0; halves && i < floats->count; i++) {
    const float value = ((const float *)floats->data)[i];
    if (!ord__to_float16(value, (uint16_t *)halves->data + i) && ord__is_valid(valid, i)) {
      return ord__fail(name, ORD_ERROR_DOMAIN, "%s does not fit float16",
                       ord__show(ord__real(value), ORD_F32).text);
    }
  }
  return ord_retain(halves);
}

// Returns decimals of 128 or 256 bits, as several i64 each with the least significant first.
static ord_array *as_long_decimals(const char *name, const ord_array *scaled, size_t words) {
  ord_array *decimals = ord__allocate_array(name, ORD_I64, 1, (size_t[]){scaled->count * words}, 0);
  for (size_t i = 0; decimals && i < scaled->count; i++) {
    int64_t *out = (int64_t *)decimals->data + i * words;
    out[0] = ((const int64_t *)scaled->data)[i];
    for (size_t k = 1; k < words; k++) out[k] = out[0] < 0 ? -1 : 0;
  }
  return decimals;
}

static ord_array *as_stored(const char *name, const ord__format *format, ord_array *numbers,
                            const ord_array *valid) {
  ORD_AUTO ord_array *x = ord__conform(name, format, numbers, valid);
  if (!x || ord__is_stored_as_list(format)) return ord_retain(x);
  if (format->kind == ORD__FLOAT16) return as_float16(name, x, valid);
  if (format->kind == ORD__BOOL8) return ord__cast_valid(name, x, NULL, ORD_I8);
  if (format->width == sizeof(int32_t)) return ord__cast_valid(name, x, valid, ORD_I32);
  return as_long_decimals(name, x, format->width / sizeof(int64_t));
}

static bool export_nulls(ord__destination to, size_t length, const ord_array *valid) {
  if (length > 0 && (!valid || kernel_count_bits(valid->data, length) > 0)) {
    return ord__fail(to.name, ORD_ERROR_DOMAIN, "it has the null type, so every row must be null");
  }
  return ord__start_export(to.name, to.array, length, 0, 0, false);
}

bool ord__export_numbers(ord__destination to, const ord__format *format, ord_array *numbers,
                         const ord_array *valid) {
  if (format->kind == ORD__NULLS) return export_nulls(to, numbers->count, valid);
  ord__format plain;
  if (format->kind == ORD__INT128 || format->kind == ORD__UINT128) {
    // Only Polars reads its own formats, so these go back as Arrow's integers of 64 bits.
    to.schema->format = ord__arrow_formats[numbers->type == ORD_U64 ? ORD_U64 : format->type];
    plain = ord__read_format(to.schema->format);
    format = &plain;
  }
  ORD_AUTO ord_array *stored = as_stored(to.name, format, numbers, valid);
  if (!stored || !ord__start_export(to.name, to.array, numbers->count, 2, 0, false)) return false;
  ord__lend(to.array, 1, stored);
  return true;
}
