#include "host/frames/words.h"

static const uint64_t SIGN = (uint64_t)1 << 63;

// A word has its most significant byte first, and orders as an unsigned integer. Flipping the sign
// makes a signed integer order that way, and a float too if the other bits flip when it is
// negative.
uint64_t ord__word_of_number(ord_type type, ord__number number) {
  uint64_t bits = (uint64_t)number.whole;
  if (number.is_real) {
    const double real = isnan(number.real) ? NAN : number.real;
    memcpy(&bits, &real, sizeof bits);
    if (bits & SIGN) bits ^= ~SIGN;
  }
  return __builtin_bswap64(type == ORD_U64 ? bits : bits ^ SIGN);
}

static ord__number number_of_word(ord_type type, uint64_t word) {
  if (type == ORD_U64) return ord__whole(__builtin_bswap64(word));
  uint64_t bits = __builtin_bswap64(word) ^ SIGN;
  if (!ord__is_float(type)) return ord__whole((int64_t)bits);
  if (bits & SIGN) bits ^= ~SIGN;
  double real = 0;
  memcpy(&real, &bits, sizeof real);
  return ord__real(real);
}

ord_array *ord__numbers_of_words(const char *name, const ord__words *words, ord_type type) {
  ord_array *numbers = ord__allocate_array(name, type, 1, &words->count, 0);
  if (!numbers) return NULL;
  memset(numbers->data, 0, ord__bytes(type, words->count));
  for (size_t code = 0; code < words->count; code++) {
    const uint64_t word = ord__load_word(ord__word_at(words, code).bytes, 0);
    ord__store(type, numbers->data, code, number_of_word(type, word));
  }
  return numbers;
}
