#include "host/arrow/utf8.h"

#include <stdint.h>

static bool continues(char byte) { return ((uint8_t)byte & 0xc0) == 0x80; }

bool ord__is_utf8(const char *text, size_t length) {
  // The least code point that needs one, two or three bytes after its first.
  static const uint32_t LEAST[] = {0x80, 0x800, 0x10000};
  for (size_t at = 0; at < length;) {
    const uint8_t first = (uint8_t)text[at++];
    if (first < 0x80) continue;
    const size_t more = 1U + (first >= 0xe0) + (first >= 0xf0);
    if (first < 0xc0 || first >= 0xf8 || more > length - at) return false;
    uint32_t point = first & (0x3fU >> more);
    for (const size_t end = at + more; at < end; at++) {
      if (!continues(text[at])) return false;
      point = point << 6 | ((uint8_t)text[at] & 0x3f);
    }
    const bool is_surrogate = point >= 0xd800 && point <= 0xdfff;
    if (point < LEAST[more - 1] || point > 0x10ffff || is_surrogate) return false;
  }
  return true;
}

int ord__whole_characters(const char *text, int most) {
  int length = 0;
  while (length < most && text[length]) length++;
  while (length > 0 && continues(text[length])) length--;
  return length;
}
