// Seeded choices. A fuzzer steers them by giving a script of bytes, which is used up first.
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define PICK(source, array) ((array)[random_below(source, COUNT_OF(array))])

typedef struct {
  uint64_t state;
  const uint8_t *script;
  size_t script_left;
} random_source;

// The same three values always give the same choices.
random_source random_seeded(uint64_t seed, const char *topic, uint64_t index);

// A source without a script, for bulk data.
random_source random_fork(random_source *source);

uint64_t random_up_to(random_source *source, uint64_t most);
size_t random_below(random_source *source, size_t bound);
size_t random_between(random_source *source, size_t least, size_t most);

// Each power of two from 1 to most is as likely a size as any other.
size_t random_magnitude(random_source *source, size_t most);

bool random_percent(random_source *source, unsigned percent);

uint64_t mix_bits(uint64_t value);

#endif
