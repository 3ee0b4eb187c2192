// What the runtime knows of each element type. Included by runtime/base/number.h.
#ifndef ORD__TYPES_H
#define ORD__TYPES_H

static const ord__type_facts ord__types[] = {
    $ for _, f in ipairs(facts) do
    [${f.type.code}] = {.name = "${f.type.name}", .bits = ${f.type.bits}, .least = ${f.least}, .most = ${f.most},
        .domain = {${f.type.least}, (double)${f.type.most}, .nan = ${f.is_float}, .whole = ${f.is_integer}},
        .wider = {${f.wider}}},
    $ end
    [ORD_LIST] = {.name = "list", .wider = {ORD__WIDE}},
    [ORD__WIDE] = {.name = "128-bit", .wider = {ORD__WIDE}},
};

// A key is a signed integer that orders as its element does: NaN is last and -0 is 0.
$ for _, f in ipairs(facts) do
$ local t = f.type
$ if f.key_form == "bit" then
static inline ${t.key} ord__key_${t.name}(const void *data, size_t i) {
  return ((const uint8_t *)data)[i / 8] >> (i % 8) & 1;
}
$ elseif f.key_form == "float" then
static inline ${t.key} ord__key_${t.name}(const void *data, size_t i) {
  ${t.key} bits = ((const ${t.key} *)data)[i];
  ${t.key} size = bits & INT${t.bits}_MAX;
  ${t.key} negative = -(${t.key})(bits < 0);
  ${t.key} is_nan = -(${t.key})(size > ${f.infinity});
  return (((size ^ negative) - negative) & ~is_nan) | (is_nan & INT${t.bits}_MAX);
}
$ elseif f.key_form == "offset" then
static inline ${t.key} ord__key_${t.name}(const void *data, size_t i) {
  return ((const ${t.key} *)data)[i] ^ INT${t.bits}_MIN;
}
$ else
static inline ${t.key} ord__key_${t.name}(const void *data, size_t i) { return ((const ${t.c} *)data)[i]; }
$ end
$ end

static inline __attribute__((always_inline)) int64_t ord__key(ord_type type, const void *data, size_t i) {
  switch (type) {
    $ for _, t in ipairs(types.all) do
    case ${t.code}: return ord__key_${t.name}(data, i);
    $ end
    default: __builtin_unreachable();
  }
}

// Reads an element of an integer type.
static inline ord__wide ord__load_whole(ord_type type, const void *data, size_t i) {
  switch (type) {
    case ORD_BIT: return ord__key_bit(data, i);
    $ for _, t in ipairs(types.integers) do
    case ${t.code}: return ((const ${t.c} *)data)[i];
    $ end
    default: __builtin_unreachable();
  }
}

// Reads an element of any type, rounded where a double cannot hold it.
static inline double ord__load_real(ord_type type, const void *data, size_t i) {
  switch (type) {
    case ORD_BIT: return ord__key_bit(data, i);
    $ for _, t in ipairs(types.numbers) do
    case ${t.code}: return (double)((const ${t.c} *)data)[i];
    $ end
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
    $ for _, t in ipairs(types.numbers) do
    case ${t.code}: ((${t.c} *)data)[i] = (${t.c})value; break;
    $ end
    default: __builtin_unreachable();
  }
}

static inline void ord__store_real(ord_type type, void *data, size_t i, double value) {
  switch (type) {
    $ for _, t in ipairs(types.floats) do
    case ${t.code}: ((${t.c} *)data)[i] = (${t.c})value; break;
    $ end
    default: ord__store_whole(type, data, i, (ord__wide)value);
  }
}

#endif
