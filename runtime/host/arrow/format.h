// What an Arrow format string says about the values of a column.
#ifndef ORD__ARROW_FORMAT_H
#define ORD__ARROW_FORMAT_H

#include "base/number.h"

// Code compares kinds by their order, so each group must stay together.
typedef enum {
  // These are stored as a list of the format's `type` is.
  ORD__PLAIN,  // booleans, integers, float32 and float64
  ORD__DATE,
  ORD__TIME_OF_DAY,
  ORD__TIMESTAMP,
  ORD__DURATION,
  ORD__MONTHS,
  // These are numbers that are stored in another way.
  ORD__DECIMAL,
  ORD__INT128,  // this and the next are Polars' own, and not in Arrow's specification
  ORD__UINT128,
  ORD__FLOAT16,
  ORD__BOOL8,  // an extension type, so no format string gives it
  ORD__NULLS,
  // These are text or binary.
  ORD__OFFSET_BYTES,
  ORD__VIEWED_BYTES,
  ORD__FIXED_BYTES,
  // No list holds these.
  ORD__SPLIT_INTERVAL,
  ORD__NESTED,
  ORD__UNKNOWN,
} ord__format_kind;

typedef struct {
  ord__format_kind kind;
  ord_type type;  // of the list that holds the numbers
  size_t width;   // the bytes of each stored value, offset or view, which is 0 for booleans
  int64_t tick;   // the nanoseconds in one unit of a time
  int32_t precision, scale;
  bool has_zone, is_utf8;
} ord__format;

#define ORD__NANOSECONDS_IN_DAY INT64_C(86400000000000)

// A view is a length, and then either the bytes or their first four, a buffer and an offset.
enum { ORD__MOST_INLINE_BYTES = 12 };
typedef struct {
  int32_t length;
  char prefix[4];
  int32_t buffer, offset;
} ord__text_view;

ord__format ord__read_format(const char *text);

static inline bool ord__is_bytes(const ord__format *format) {
  return format->kind >= ORD__OFFSET_BYTES && format->kind <= ORD__FIXED_BYTES;
}

// Returns whether the stored values are the elements of a list of the format's `type`.
static inline bool ord__is_stored_as_list(const ord__format *format) {
  return format->kind <= ORD__MONTHS || (format->kind == ORD__DECIMAL && format->width == 8);
}

// Returns 10 to a power that is not negative, or 10^19 if that is less. No i64 reaches 10^19.
static inline ord__wide ord__power_of_ten(int64_t exponent) {
  ord__wide power = 1;
  for (int64_t i = 0; i < exponent && i < 19; i++) power *= 10;
  return power;
}

#endif
