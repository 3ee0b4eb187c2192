// Generated from templates/runtime/base/types.h by gen/build. Do not edit.
// What the runtime knows of each element type. Included by runtime/base/number.h.
#ifndef ORD__TYPES_H
#define ORD__TYPES_H

static const ord__type_facts ord__types[] = {
    [ORD_BIT] = {.name = "bit", .bits = 1, .least = 0, .most = 1,
        .domain = {0, (double)1, .nan = false, .whole = true},
        .wider = {ORD_I8, ORD_I16, ORD_I32, ORD_I64, ORD_U64, ORD__WIDE}},
    [ORD_I8] = {.name = "i8", .bits = 8, .least = INT8_MIN, .most = INT8_MAX,
        .domain = {INT8_MIN, (double)INT8_MAX, .nan = false, .whole = true},
        .wider = {ORD_I16, ORD_I32, ORD_I64, ORD_U64, ORD__WIDE}},
    [ORD_I16] = {.name = "i16", .bits = 16, .least = INT16_MIN, .most = INT16_MAX,
        .domain = {INT16_MIN, (double)INT16_MAX, .nan = false, .whole = true},
        .wider = {ORD_I32, ORD_I64, ORD_U64, ORD__WIDE}},
    [ORD_I32] = {.name = "i32", .bits = 32, .least = INT32_MIN, .most = INT32_MAX,
        .domain = {INT32_MIN, (double)INT32_MAX, .nan = false, .whole = true},
        .wider = {ORD_I64, ORD_U64, ORD__WIDE}},
    [ORD_I64] = {.name = "i64", .bits = 64, .least = INT64_MIN, .most = INT64_MAX,
        .domain = {INT64_MIN, (double)INT64_MAX, .nan = false, .whole = true},
        .wider = {ORD_U64, ORD__WIDE}},
    [ORD_U8] = {.name = "u8", .bits = 8, .least = 0, .most = UINT8_MAX,
        .domain = {0, (double)UINT8_MAX, .nan = false, .whole = true},
        .wider = {ORD_U16, ORD_I16, ORD_U32, ORD_I32, ORD_U64, ORD_I64, ORD__WIDE}},
    [ORD_U16] = {.name = "u16", .bits = 16, .least = 0, .most = UINT16_MAX,
        .domain = {0, (double)UINT16_MAX, .nan = false, .whole = true},
        .wider = {ORD_U32, ORD_I32, ORD_U64, ORD_I64, ORD__WIDE}},
    [ORD_U32] = {.name = "u32", .bits = 32, .least = 0, .most = UINT32_MAX,
        .domain = {0, (double)UINT32_MAX, .nan = false, .whole = true},
        .wider = {ORD_U64, ORD_I64, ORD__WIDE}},
    [ORD_U64] = {.name = "u64", .bits = 64, .least = 0, .most = UINT64_MAX,
        .domain = {0, (double)UINT64_MAX, .nan = false, .whole = true},
        .wider = {ORD_I64, ORD__WIDE}},
    [ORD_F32] = {.name = "f32", .bits = 32, .least = 0, .most = 0,
        .domain = {-INFINITY, (double)INFINITY, .nan = true, .whole = false},
        .wider = {ORD__WIDE}},
    [ORD_F64] = {.name = "f64", .bits = 64, .least = 0, .most = 0,
        .domain = {-INFINITY, (double)INFINITY, .nan = true, .whole = false},
        .wider = {ORD__WIDE}},
    [ORD_LIST] = {.name = "list", .wider = {ORD__WIDE}},
    [ORD__WIDE] = {.name = "128-bit", .wider = {ORD__WIDE}},
};

// A key is a signed integer that orders as its element does: NaN is last and -0 is 0.
static inline int32_t ord__key_bit(const void *data, size_t i) {
  return ((const uint8_t *)data)[i / 8] >> (i % 8) & 1;
}
static inline int32_t ord__key_i8(const void *data, size_t i) { return ((const int8_t *)data)[i]; }
static inline int32_t ord__key_i16(const void *data, size_t i) { return ((const int16_t *)data)[i]; }
static inline int32_t ord__key_i32(const void *data, size_t i) { return ((const int32_t *)data)[i]; }
static inline int64_t ord__key_i64(const void *data, size_t i) { return ((const int64_t *)data)[i]; }
static inline int32_t ord__key_u8(const void *data, size_t i) { return ((const uint8_t *)data)[i]; }
static inline int32_t ord__key_u16(const void *data, size_t i) { return ((const uint16_t *)data)[i]; }
static inline int32_t ord__key_u32(const void *data, size_t i) {
  return ((const int32_t *)data)[i] ^ INT32_MIN;
}
static inline int64_t ord__key_u64(const void *data, size_t i) {
  return ((const int64_t *)data)[i] ^ INT64_MIN;
}
static inline int32_t ord__key_f32(const void *data, size_t i) {
  int32_t bits = ((const int32_t *)data)[i];
  int32_t size = bits & INT32_MAX;
  int32_t negative = -(int32_t)(bits < 0);
  int32_t is_nan = -(int32_t)(size > 0x7f800000);
  return (((size ^ negative) - negative) & ~is_nan) | (is_nan & INT32_MAX);
}
static inline int64_t ord__key_f64(const void *data, size_t i) {
  int64_t bits = ((const int64_t *)data)[i];
  int64_t size = bits & INT64_MAX;
  int64_t negative = -(int64_t)(bits < 0);
  int64_t is_nan = -(int64_t)(size > 0x7ff0000000000000);
  return (((size ^ negative) - negative) & ~is_nan) | (is_nan & INT64_MAX);
}

static inline __attribute__((always_inline)) int64_t ord__key(ord_type type, const void *data, size_t i) {
  switch (type) {
    case ORD_BIT: return ord__key_bit(data, i);
    case ORD_I8: return ord__key_i8(data, i);
    case ORD_I16: return ord__key_i16(data, i);
    case ORD_I32: return ord__key_i32(data, i);
    case ORD_I64: return ord__key_i64(data, i);
    case ORD_U8: return ord__key_u8(data, i);
    case ORD_U16: return ord__key_u16(data, i);
    case ORD_U32: return ord__key_u32(data, i);
    case ORD_U64: return ord__key_u64(data, i);
    case ORD_F32: return ord__key_f32(data, i);
    case ORD_F64: return ord__key_f64(data, i);
    default: __builtin_unreachable();
  }
}

// Reads an element of an integer type.
static inline ord__wide ord__load_whole(ord_type type, const void *data, size_t i) {
  switch (type) {
    case ORD_BIT: return ord__key_bit(data, i);
    case ORD_I8: return ((const int8_t *)data)[i];
    case ORD_I16: return ((const int16_t *)data)[i];
    case ORD_I32: return ((const int32_t *)data)[i];
    case ORD_I64: return ((const int64_t *)data)[i];
    case ORD_U8: return ((const uint8_t *)data)[i];
    case ORD_U16: return ((const uint16_t *)data)[i];
    case ORD_U32: return ((const uint32_t *)data)[i];
    case ORD_U64: return ((const uint64_t *)data)[i];
    default: __builtin_unreachable();
  }
}

// Reads an element of any type, rounded where a double cannot hold it.
static inline double ord__load_real(ord_type type, const void *data, size_t i) {
  switch (type) {
    case ORD_BIT: return ord__key_bit(data, i);
    case ORD_I8: return (double)((const int8_t *)data)[i];
    case ORD_I16: return (double)((const int16_t *)data)[i];
    case ORD_I32: return (double)((const int32_t *)data)[i];
    case ORD_I64: return (double)((const int64_t *)data)[i];
    case ORD_U8: return (double)((const uint8_t *)data)[i];
    case ORD_U16: return (double)((const uint16_t *)data)[i];
    case ORD_U32: return (double)((const uint32_t *)data)[i];
    case ORD_U64: return (double)((const uint64_t *)data)[i];
    case ORD_F32: return (double)((const float *)data)[i];
    case ORD_F64: return (double)((const double *)data)[i];
    default: __builtin_unreachable();
  }
}

// The type must hold the value, or else be a float and round it.
static inline void ord__store_whole(ord_type type, void *data, size_t i, ord__wide value) {
  uint8_t *bytes = data;
  switch (type) {
    case ORD_BIT:
      bytes[i / 8] = (uint8_t)((bytes[i / 8] & ~(1U << i % 8)) | (unsigned)value << i % 8);
      break;
    case ORD_I8: ((int8_t *)data)[i] = (int8_t)value; break;
    case ORD_I16: ((int16_t *)data)[i] = (int16_t)value; break;
    case ORD_I32: ((int32_t *)data)[i] = (int32_t)value; break;
    case ORD_I64: ((int64_t *)data)[i] = (int64_t)value; break;
    case ORD_U8: ((uint8_t *)data)[i] = (uint8_t)value; break;
    case ORD_U16: ((uint16_t *)data)[i] = (uint16_t)value; break;
    case ORD_U32: ((uint32_t *)data)[i] = (uint32_t)value; break;
    case ORD_U64: ((uint64_t *)data)[i] = (uint64_t)value; break;
    case ORD_F32: ((float *)data)[i] = (float)value; break;
    case ORD_F64: ((double *)data)[i] = (double)value; break;
    default: __builtin_unreachable();
  }
}

static inline void ord__store_real(ord_type type, void *data, size_t i, double value) {
  switch (type) {
    case ORD_F32: ((float *)data)[i] = (float)value; break;
    case ORD_F64: ((double *)data)[i] = (double)value; break;
    default: ord__store_whole(type, data, i, (ord__wide)value);
  }
}

#endif
