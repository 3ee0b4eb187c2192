#include "support/random.h"

// The output function of SplitMix64.
uint64_t mix_bits(uint64_t value) {
  value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9;
  value = (value ^ value >> 27) * 0x94d049bb133111eb;
  return value ^ value >> 31;
}

random_source random_seeded(uint64_t seed, const char *topic, uint64_t index) {
  for (; *topic; topic++) seed = mix_bits(seed + (unsigned char)*topic);
  return (random_source){.state = mix_bits(seed + index)};
}

random_source random_fork(random_source *source) {
  return (random_source){.state = mix_bits(source->state + random_up_to(source, UINT16_MAX))};
}

uint64_t random_up_to(random_source *source, uint64_t most) {
  uint64_t bits = 0;
  source->state += 0x9e3779b97f4a7c15;
  if (source->script_left == 0) bits = mix_bits(source->state);
  for (uint64_t rest = most; rest && source->script_left; rest >>= 8, source->script_left--) {
    bits = bits << 8 | *source->script++;
  }
  return most == UINT64_MAX ? bits : bits % (most + 1);
}

size_t random_below(random_source *source, size_t bound) { return random_up_to(source, bound - 1); }

size_t random_between(random_source *source, size_t least, size_t most) {
  return least + random_up_to(source, most - least);
}

size_t random_magnitude(random_source *source, size_t most) {
  size_t ceiling = most;
  size_t halvings = 0;
  while (most >> halvings > 1) halvings++;
  ceiling >>= random_up_to(source, halvings);
  return ceiling ? random_between(source, ceiling / 2 + 1, ceiling) : 1;
}

bool random_percent(random_source *source, unsigned percent) {
  return random_below(source, 100) >= 100 - percent;
}
