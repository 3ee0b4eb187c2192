// UTF-8, which Arrow requires of text, names and formats.
#ifndef ORD__ARROW_UTF8_H
#define ORD__ARROW_UTF8_H

#include <stdbool.h>
#include <stddef.h>

bool ord__is_utf8(const char *text, size_t length);

// Returns how many bytes of a string to print, at most `most`, so that no character is cut in two.
int ord__whole_characters(const char *text, int most);

#endif
