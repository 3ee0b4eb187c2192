#include "host/arrow/format.h"

#include <string.h>

#include "generated/runtime/host/arrow_formats.h"

enum { MICROSECOND = 1000, MILLISECOND = 1000000, SECOND = 1000000000 };

// A format that ends in a colon may go on with a time zone.
static const struct {
  char text[8];
  ord__format_kind kind;
  ord_type type;
  size_t width;
  int64_t tick;
} FORMATS[] = {
    {"tdD", ORD__DATE, ORD_I32, 4, ORD__NANOSECONDS_IN_DAY},
    {"tdm", ORD__DATE, ORD_I64, 8, MILLISECOND},
    {"tts", ORD__TIME_OF_DAY, ORD_I32, 4, SECOND},
    {"ttm", ORD__TIME_OF_DAY, ORD_I32, 4, MILLISECOND},
    {"ttu", ORD__TIME_OF_DAY, ORD_I64, 8, MICROSECOND},
    {"ttn", ORD__TIME_OF_DAY, ORD_I64, 8, 1},
    {"tss:", ORD__TIMESTAMP, ORD_I64, 8, SECOND},
    {"tsm:", ORD__TIMESTAMP, ORD_I64, 8, MILLISECOND},
    {"tsu:", ORD__TIMESTAMP, ORD_I64, 8, MICROSECOND},
    {"tsn:", ORD__TIMESTAMP, ORD_I64, 8, 1},
    {"tDs", ORD__DURATION, ORD_I64, 8, SECOND},
    {"tDm", ORD__DURATION, ORD_I64, 8, MILLISECOND},
    {"tDu", ORD__DURATION, ORD_I64, 8, MICROSECOND},
    {"tDn", ORD__DURATION, ORD_I64, 8, 1},
    {"tiM", ORD__MONTHS, ORD_I32, 4, 0},
    {"tiD", ORD__SPLIT_INTERVAL, ORD_I64, 8, 0},
    {"tin", ORD__SPLIT_INTERVAL, ORD_I64, 16, 0},
    {"_pli128", ORD__INT128, ORD_I64, 16, 0},
    {"_plu128", ORD__UINT128, ORD_U64, 16, 0},
    {"e", ORD__FLOAT16, ORD_F32, 2, 0},
    {"n", ORD__NULLS, ORD_I8, 0, 0},
    {"u", ORD__OFFSET_BYTES, ORD_U8, 4, 0},
    {"z", ORD__OFFSET_BYTES, ORD_U8, 4, 0},
    {"U", ORD__OFFSET_BYTES, ORD_U8, 8, 0},
    {"Z", ORD__OFFSET_BYTES, ORD_U8, 8, 0},
    {"vu", ORD__VIEWED_BYTES, ORD_U8, sizeof(ord__text_view), 0},
    {"vz", ORD__VIEWED_BYTES, ORD_U8, sizeof(ord__text_view), 0},
};

static const ord__format UNKNOWN = {.kind = ORD__UNKNOWN};

// Reads the separator and then an integer of 32 bits, and moves *text past them.
static bool read_integer(const char **text, char separator, int32_t *value) {
  if (**text != separator) return false;
  const bool is_negative = (*text)[1] == '-';
  const char *first = *text + 1 + is_negative;
  int64_t magnitude = 0;
  for (*text = first; **text >= '0' && **text <= '9'; ++*text) {
    magnitude = 10 * magnitude + (**text - '0');
    if (magnitude > INT32_MAX) return false;
  }
  *value = (int32_t)(is_negative ? -magnitude : magnitude);
  return *text > first;
}

// Reads what follows the "d" of "d:precision,scale" or "d:precision,scale,bits".
static ord__format read_decimal(const char *text) {
  static const struct {
    int32_t bits, most_digits;
  } WIDTHS[] = {{32, 9}, {64, 18}, {128, 38}, {256, 76}};
  ord__format format = {.kind = ORD__DECIMAL, .type = ORD_I64};
  int32_t bits = 128;
  if (!read_integer(&text, ':', &format.precision) || !read_integer(&text, ',', &format.scale) ||
      (*text && !read_integer(&text, ',', &bits)) || *text || format.precision < 1) {
    return UNKNOWN;
  }
  format.width = (size_t)bits / 8;
  for (size_t i = 0; i < sizeof WIDTHS / sizeof *WIDTHS; i++) {
    if (bits == WIDTHS[i].bits && format.precision <= WIDTHS[i].most_digits) return format;
  }
  return UNKNOWN;
}

// Reads what follows the "w" of "w:bytes".
static ord__format read_fixed_bytes(const char *text) {
  int32_t width = 0;
  if (!read_integer(&text, ':', &width) || *text || width < 0) return UNKNOWN;
  return (ord__format){.kind = ORD__FIXED_BYTES, .type = ORD_U8, .width = (size_t)width};
}

ord__format ord__read_format(const char *text) {
  if (text[0] == '+') return (ord__format){.kind = ORD__NESTED};
  if (text[0] == 'd') return read_decimal(text + 1);
  if (text[0] == 'w') return read_fixed_bytes(text + 1);
  for (unsigned type = 0; type < ORD__ELEMENT_TYPES; type++) {
    if (strcmp(text, ord__arrow_formats[type]) != 0) continue;
    return (ord__format){.kind = ORD__PLAIN, .type = type, .width = ord__width(type)};
  }
  for (size_t i = 0; i < sizeof FORMATS / sizeof *FORMATS; i++) {
    const size_t length = strlen(FORMATS[i].text);
    if (strncmp(text, FORMATS[i].text, length) != 0) continue;
    if (text[length] && text[length - 1] != ':') continue;
    ord__format format = {.kind = FORMATS[i].kind,
                          .type = FORMATS[i].type,
                          .width = FORMATS[i].width,
                          .tick = FORMATS[i].tick,
                          .has_zone = text[length] != '\0'};
    format.is_utf8 = ord__is_bytes(&format) && strpbrk(text, "uU");
    return format;
  }
  return UNKNOWN;
}
