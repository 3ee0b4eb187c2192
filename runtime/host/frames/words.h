// The distinct values of a coded column, in the order of their codes. Each is a string of bytes,
// called a word. In a dictionary of numbers, a word is eight bytes that order as the number does.
#ifndef ORD__FRAMES_WORDS_H
#define ORD__FRAMES_WORDS_H

#include "array/array.h"

typedef struct {
  size_t count;
  ord_array *starts;  // count + 1 positions in `bytes`, as i64
  ord_array *bytes;
} ord__words;

typedef struct {
  const char *bytes;
  size_t length;
} ord__word;

static inline ord__word ord__word_at(const ord__words *words, size_t code) {
  const int64_t *start = (const int64_t *)words->starts->data + code;
  return (ord__word){(const char *)words->bytes->data + start[0], (size_t)(start[1] - start[0])};
}

// Returns a negative number, 0 or a positive one as a comes before, with or after b.
static inline int ord__compare_words(ord__word a, ord__word b) {
  const int order = memcmp(a.bytes, b.bytes, ord__min(a.length, b.length));
  return order ? order : (a.length > b.length) - (a.length < b.length);
}

// Returns the eight bytes of the word for an element of this type.
uint64_t ord__word_of_number(ord_type type, ord__number number);

// Returns the list of the numbers that the words stand for, or NULL after an error.
ord_array *ord__numbers_of_words(const char *name, const ord__words *words, ord_type type);

#endif
