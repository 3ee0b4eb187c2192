// Generated from templates/kernels/lookup.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Tables over unsorted keys. Each kernel gives every key's number, or -1 for one that is absent and
// not to be inserted.

// A branch is quicker while nearly all keys are new, or nearly none. If the table is also nearly
// empty, most keys need no probe beyond their home.
typedef enum { NO_INSERTION, AT_HOME, BY_BRANCH, WITHOUT_BRANCH } insertion;

VEC_INLINE void learn_mix(ord__slots *table, size_t added, size_t n) {
  table->is_mixed = ord__min(added, n - added) * ORD__KEYS_PER_SURPRISE > n;
}

VEC_INLINE insertion way_to_insert(const ord__slots *table) {
  if (table->is_mixed) return WITHOUT_BRANCH;
  return table->distinct * ORD__SLOTS_TO_STAY_HOME <= table->last_slot ? AT_HOME : BY_BRANCH;
}

// With a slot of 32 bits for every key in the range, and one more that stays free.
KERNEL void look_up_direct_32(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  const int32_t *keys = sought;
  uint32_t *slots = table->slots, distinct = (uint32_t)table->distinct;
  const uint32_t always = table->by_position;
  uint32_t label = always ? (uint32_t)table->insertions : distinct;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  const bool is_mixed = table->is_mixed;
  if (!insert) {
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) numbers[i] = (int64_t)slots[ord__min((uint64_t)keys[i] - low, outside)] - 1;
    return;
  }
  for (size_t i = 0; outside >= ORD__FETCHED_SLOTS && i < n; i++) __builtin_prefetch(&slots[(uint64_t)keys[i] - low], 1);
#pragma GCC unroll 4
  for (size_t i = 0; !is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot;
    if (held == 0) *slot = held = (always ? label + (uint32_t)i : distinct) + 1, distinct++;
    numbers[i] = (int64_t)held - 1;
  }
  for (size_t i = 0; is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot, is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    *slot = held |= label & -is_new;
    numbers[i] = (int64_t)held - 1;
  }
  learn_mix(table, distinct - table->distinct, n);
  table->distinct = distinct;
}

// The same slots as counters. Gives how often each key came before.
KERNEL void count_direct_32(uint32_t *restrict earlier, const ord__slots *table, const void *sought, size_t n) {
  const int32_t *keys = sought;
  uint32_t *counters = table->slots;
  const uint64_t low = (uint64_t)table->low;
  for (size_t i = 0; table->last_slot * sizeof *counters >= ORD__SECOND_CACHE && i < n; i++) __builtin_prefetch(&counters[(uint64_t)keys[i] - low], 1);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) earlier[i] = counters[(uint64_t)keys[i] - low]++;
}

typedef struct {
  int32_t key;
  uint32_t number;
} slot_32;

// The first slot that holds this key or is free. Looking at several at once, it seldom has to go on,
// so its branch is predicted.
VEC_INLINE slot_32 *probe_32(slot_32 *slots, uint64_t last, uint64_t at, int32_t key) {
  enum { LANES = VEC_LANES(int32_t) };
  vec_i32 keys_only;
  for (size_t k = 0; k < LANES; k++) keys_only[k] = k % 2 ? 0 : -1;
  for (vec_i32 stop = key & keys_only;; at = (at + ORD__PROBE_GROUP) & last) {
    uint64_t stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      stops |= (uint64_t)vec_bits((vec_i8)(VEC_AT(vec_i32, (int32_t *)(slots + at) + k) == stop), sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (uint64_t)__builtin_ctzll(stops) / 2;
  }
}

// Where the probe for each key starts. With any less mixing, keys that differ only in their top bits
// fall in long clusters under one seed in a hundred.
VEC_INLINE void find_homes_32(int64_t *restrict homes, const ord__slots *table, const int32_t *keys, size_t n) {
  const uint32_t mask = (uint32_t)(table->seed >> 32), factor = (uint32_t)table->seed | 1;
  const unsigned shift = (unsigned)__builtin_clzll(table->last_slot);
  for (size_t i = 0; i < n; i++) {
    uint32_t mixed = ((uint32_t)keys[i] ^ mask) * 0x9e3779b1;
    mixed = (mixed ^ mixed >> 16) * factor;
    homes[i] = (int64_t)((uint64_t)((mixed ^ mixed >> 15) * 0x9e3779b1) << 32 >> shift);
  }
}

// Turns the homes of the keys from `from` to `end` into their numbers.
VEC_INLINE void number_keys_32(int64_t *restrict numbers, ord__slots *table, const int32_t *keys, size_t from, size_t end, insertion way, bool fetches) {
  slot_32 *slots = table->slots, spare;
  const uint64_t last = table->last_slot;
  const uint32_t by_position = -(uint32_t)table->by_position, first = (uint32_t)table->insertions;
  uint32_t distinct = (uint32_t)table->distinct;
#pragma GCC unroll 2
  for (size_t i = from; i < end; i++) {
    if (fetches) {
      const slot_32 *ahead = &slots[numbers[i + ORD__HASH_AHEAD]];
      __builtin_prefetch(ahead);
      __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
    }
    slot_32 *slot = slots + numbers[i];
    if (way != AT_HOME || __builtin_expect(slot->key != keys[i] && slot->number, 0)) {
      slot = probe_32(slots, last, (uint64_t)numbers[i], keys[i]);
    }
    uint32_t held = slot->number;
    if (way == WITHOUT_BRANCH) {
      uint32_t is_new = held == 0;
      held |= ((by_position ? first + (uint32_t)i : distinct) + 1) & -is_new;
      distinct += is_new;
      // A probe would wait for a store to a slot that it reads, so a repeated key stores elsewhere.
      *(slot_32 *)VEC_IF_EQUAL((int32_t)is_new, (int32_t)0, (uintptr_t)&spare, (uintptr_t)slot) = (slot_32){keys[i], held};
    } else if (way != NO_INSERTION && held == 0) {
      held = (by_position ? first + (uint32_t)i : distinct) + 1;
      distinct++;
      *slot = (slot_32){keys[i], held};
    }
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
}

// By linear probing. There must be room for every key to be new.
KERNEL void look_up_hashed_32(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  const int32_t *keys = sought;
  const size_t before = table->distinct;
  const size_t fetched = table->last_slot >= ORD__FETCHED_SLOTS && n > ORD__HASH_AHEAD ? n - ORD__HASH_AHEAD : 0;
  find_homes_32(numbers, table, keys, n);
  for (size_t i = 0; fetched && i < ORD__HASH_AHEAD; i++) __builtin_prefetch((slot_32 *)table->slots + numbers[i]);
  switch (insert ? way_to_insert(table) : NO_INSERTION) {
    case NO_INSERTION:
      number_keys_32(numbers, table, keys, 0, fetched, NO_INSERTION, true);
      number_keys_32(numbers, table, keys, fetched, n, NO_INSERTION, false);
      break;
    case AT_HOME:
      number_keys_32(numbers, table, keys, 0, fetched, AT_HOME, true);
      number_keys_32(numbers, table, keys, fetched, n, AT_HOME, false);
      break;
    case BY_BRANCH:
      number_keys_32(numbers, table, keys, 0, fetched, BY_BRANCH, true);
      number_keys_32(numbers, table, keys, fetched, n, BY_BRANCH, false);
      break;
    case WITHOUT_BRANCH:
      number_keys_32(numbers, table, keys, 0, fetched, WITHOUT_BRANCH, true);
      number_keys_32(numbers, table, keys, fetched, n, WITHOUT_BRANCH, false);
      break;
  }
  if (insert) learn_mix(table, table->distinct - before, n);
}

// Moves every key of a hash table into a larger, empty one.
KERNEL void rehash_32(const ord__slots *larger, const ord__slots *table) {
  enum { BATCH = 64 };
  const slot_32 *slots = table->slots;
  for (size_t i = 0, end = table->last_slot + ORD__PROBE_GROUP; i < end;) {
    int32_t keys[BATCH];
    uint32_t numbers[BATCH];
    int64_t homes[BATCH];
    size_t n = 0;
    for (; i < end && n < BATCH; n += slots[i++].number != 0) keys[n] = slots[i].key, numbers[n] = slots[i].number;
    find_homes_32(homes, larger, keys, n);
    for (size_t k = 0; k < n; k++) {
      *probe_32(larger->slots, larger->last_slot, (uint64_t)homes[k], keys[k]) = (slot_32){keys[k], numbers[k]};
    }
  }
}

// With a bit for every key in the range, and one more that stays clear. Writes a byte for each key:
// whether it is present or, if inserting, whether it is new.
KERNEL void look_up_bitmap_32(uint8_t *restrict marks, const ord__slots *table, const void *sought, size_t n, bool insert) {
  const int32_t *keys = sought;
  uint64_t *words = table->slots;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  if (!insert) {
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      uint64_t at = ord__min((uint64_t)keys[i] - low, outside);
      VEC_KEEP_SCALAR(at);
      marks[i] = words[at / 64] >> at % 64 & 1;
    }
    return;
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    uint64_t at = (uint64_t)keys[i] - low, word = words[at / 64];
    marks[i] = ~word >> at % 64 & 1;
    words[at / 64] = word | (uint64_t)1 << at % 64;
  }
}

// With a slot of 32 bits for every key in the range, and one more that stays free.
KERNEL void look_up_direct_64(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  const int64_t *keys = sought;
  uint32_t *slots = table->slots, distinct = (uint32_t)table->distinct;
  const uint32_t always = table->by_position;
  uint32_t label = always ? (uint32_t)table->insertions : distinct;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  const bool is_mixed = table->is_mixed;
  if (!insert) {
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) numbers[i] = (int64_t)slots[ord__min((uint64_t)keys[i] - low, outside)] - 1;
    return;
  }
  for (size_t i = 0; outside >= ORD__FETCHED_SLOTS && i < n; i++) __builtin_prefetch(&slots[(uint64_t)keys[i] - low], 1);
#pragma GCC unroll 4
  for (size_t i = 0; !is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot;
    if (held == 0) *slot = held = (always ? label + (uint32_t)i : distinct) + 1, distinct++;
    numbers[i] = (int64_t)held - 1;
  }
  for (size_t i = 0; is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot, is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    *slot = held |= label & -is_new;
    numbers[i] = (int64_t)held - 1;
  }
  learn_mix(table, distinct - table->distinct, n);
  table->distinct = distinct;
}

// The same slots as counters. Gives how often each key came before.
KERNEL void count_direct_64(uint32_t *restrict earlier, const ord__slots *table, const void *sought, size_t n) {
  const int64_t *keys = sought;
  uint32_t *counters = table->slots;
  const uint64_t low = (uint64_t)table->low;
  for (size_t i = 0; table->last_slot * sizeof *counters >= ORD__SECOND_CACHE && i < n; i++) __builtin_prefetch(&counters[(uint64_t)keys[i] - low], 1);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) earlier[i] = counters[(uint64_t)keys[i] - low]++;
}

typedef struct {
  int64_t key;
  uint64_t number;
} slot_64;

// The first slot that holds this key or is free. Looking at several at once, it seldom has to go on,
// so its branch is predicted.
VEC_INLINE slot_64 *probe_64(slot_64 *slots, uint64_t last, uint64_t at, int64_t key) {
  enum { LANES = VEC_LANES(int64_t) };
  vec_i64 keys_only;
  for (size_t k = 0; k < LANES; k++) keys_only[k] = k % 2 ? 0 : -1;
  for (vec_i64 stop = key & keys_only;; at = (at + ORD__PROBE_GROUP) & last) {
    uint64_t stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      stops |= (uint64_t)vec_bits((vec_i8)(VEC_AT(vec_i64, (int64_t *)(slots + at) + k) == stop), sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (uint64_t)__builtin_ctzll(stops) / 2;
  }
}

// Where the probe for each key starts. With any less mixing, keys that differ only in their top bits
// fall in long clusters under one seed in a hundred.
VEC_INLINE void find_homes_64(int64_t *restrict homes, const ord__slots *table, const int64_t *keys, size_t n) {
  const uint64_t mask = (uint64_t)(table->seed >> 0), factor = (uint64_t)table->seed | 1;
  const unsigned shift = (unsigned)__builtin_clzll(table->last_slot);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    ord__unsigned_wide product = (ord__unsigned_wide)((uint64_t)keys[i] ^ mask) * 0x9e3779b97f4a7c15;
    uint64_t home = ((uint64_t)product ^ (uint64_t)(product >> 64)) * factor >> shift;
    VEC_KEEP_SCALAR(home);
    homes[i] = (int64_t)home;
  }
}

// Turns the homes of the keys from `from` to `end` into their numbers.
VEC_INLINE void number_keys_64(int64_t *restrict numbers, ord__slots *table, const int64_t *keys, size_t from, size_t end, insertion way, bool fetches) {
  slot_64 *slots = table->slots, spare;
  const uint64_t last = table->last_slot;
  const uint64_t by_position = -(uint64_t)table->by_position, first = (uint64_t)table->insertions;
  uint64_t distinct = (uint64_t)table->distinct;
#pragma GCC unroll 2
  for (size_t i = from; i < end; i++) {
    if (fetches) {
      const slot_64 *ahead = &slots[numbers[i + ORD__HASH_AHEAD]];
      __builtin_prefetch(ahead);
      __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
    }
    slot_64 *slot = slots + numbers[i];
    if (way != AT_HOME || __builtin_expect(slot->key != keys[i] && slot->number, 0)) {
      slot = probe_64(slots, last, (uint64_t)numbers[i], keys[i]);
    }
    uint64_t held = slot->number;
    if (way == WITHOUT_BRANCH) {
      uint64_t is_new = held == 0;
      held |= ((by_position ? first + (uint64_t)i : distinct) + 1) & -is_new;
      distinct += is_new;
      // A probe would wait for a store to a slot that it reads, so a repeated key stores elsewhere.
      *(slot_64 *)VEC_IF_EQUAL((int64_t)is_new, (int64_t)0, (uintptr_t)&spare, (uintptr_t)slot) = (slot_64){keys[i], held};
    } else if (way != NO_INSERTION && held == 0) {
      held = (by_position ? first + (uint64_t)i : distinct) + 1;
      distinct++;
      *slot = (slot_64){keys[i], held};
    }
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
}

// By linear probing. There must be room for every key to be new.
KERNEL void look_up_hashed_64(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  const int64_t *keys = sought;
  const size_t before = table->distinct;
  const size_t fetched = table->last_slot >= ORD__FETCHED_SLOTS && n > ORD__HASH_AHEAD ? n - ORD__HASH_AHEAD : 0;
  find_homes_64(numbers, table, keys, n);
  for (size_t i = 0; fetched && i < ORD__HASH_AHEAD; i++) __builtin_prefetch((slot_64 *)table->slots + numbers[i]);
  switch (insert ? way_to_insert(table) : NO_INSERTION) {
    case NO_INSERTION:
      number_keys_64(numbers, table, keys, 0, fetched, NO_INSERTION, true);
      number_keys_64(numbers, table, keys, fetched, n, NO_INSERTION, false);
      break;
    case AT_HOME:
      number_keys_64(numbers, table, keys, 0, fetched, AT_HOME, true);
      number_keys_64(numbers, table, keys, fetched, n, AT_HOME, false);
      break;
    case BY_BRANCH:
      number_keys_64(numbers, table, keys, 0, fetched, BY_BRANCH, true);
      number_keys_64(numbers, table, keys, fetched, n, BY_BRANCH, false);
      break;
    case WITHOUT_BRANCH:
      number_keys_64(numbers, table, keys, 0, fetched, WITHOUT_BRANCH, true);
      number_keys_64(numbers, table, keys, fetched, n, WITHOUT_BRANCH, false);
      break;
  }
  if (insert) learn_mix(table, table->distinct - before, n);
}

// Moves every key of a hash table into a larger, empty one.
KERNEL void rehash_64(const ord__slots *larger, const ord__slots *table) {
  enum { BATCH = 64 };
  const slot_64 *slots = table->slots;
  for (size_t i = 0, end = table->last_slot + ORD__PROBE_GROUP; i < end;) {
    int64_t keys[BATCH];
    uint64_t numbers[BATCH];
    int64_t homes[BATCH];
    size_t n = 0;
    for (; i < end && n < BATCH; n += slots[i++].number != 0) keys[n] = slots[i].key, numbers[n] = slots[i].number;
    find_homes_64(homes, larger, keys, n);
    for (size_t k = 0; k < n; k++) {
      *probe_64(larger->slots, larger->last_slot, (uint64_t)homes[k], keys[k]) = (slot_64){keys[k], numbers[k]};
    }
  }
}

// With a bit for every key in the range, and one more that stays clear. Writes a byte for each key:
// whether it is present or, if inserting, whether it is new.
KERNEL void look_up_bitmap_64(uint8_t *restrict marks, const ord__slots *table, const void *sought, size_t n, bool insert) {
  const int64_t *keys = sought;
  uint64_t *words = table->slots;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  if (!insert) {
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
      uint64_t at = ord__min((uint64_t)keys[i] - low, outside);
      VEC_KEEP_SCALAR(at);
      marks[i] = words[at / 64] >> at % 64 & 1;
    }
    return;
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    uint64_t at = (uint64_t)keys[i] - low, word = words[at / 64];
    marks[i] = ~word >> at % 64 & 1;
    words[at / 64] = word | (uint64_t)1 << at % 64;
  }
}

void (*const ORD__TABLE(look_up_direct)[ORD__ELEMENT_TYPES])(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) = {
    [ORD_I32] = look_up_direct_32,
    [ORD_U32] = look_up_direct_32,
    [ORD_F32] = look_up_direct_32,
    [ORD_I64] = look_up_direct_64,
    [ORD_U64] = look_up_direct_64,
    [ORD_F64] = look_up_direct_64,
};
void (*const ORD__TABLE(count_direct)[ORD__ELEMENT_TYPES])(uint32_t *earlier, const ord__slots *table, const void *sought, size_t n) = {
    [ORD_I32] = count_direct_32,
    [ORD_U32] = count_direct_32,
    [ORD_F32] = count_direct_32,
    [ORD_I64] = count_direct_64,
    [ORD_U64] = count_direct_64,
    [ORD_F64] = count_direct_64,
};
void (*const ORD__TABLE(look_up_hashed)[ORD__ELEMENT_TYPES])(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) = {
    [ORD_I32] = look_up_hashed_32,
    [ORD_U32] = look_up_hashed_32,
    [ORD_F32] = look_up_hashed_32,
    [ORD_I64] = look_up_hashed_64,
    [ORD_U64] = look_up_hashed_64,
    [ORD_F64] = look_up_hashed_64,
};
void (*const ORD__TABLE(rehash)[ORD__ELEMENT_TYPES])(const ord__slots *larger, const ord__slots *table) = {
    [ORD_I32] = rehash_32,
    [ORD_U32] = rehash_32,
    [ORD_F32] = rehash_32,
    [ORD_I64] = rehash_64,
    [ORD_U64] = rehash_64,
    [ORD_F64] = rehash_64,
};
void (*const ORD__TABLE(look_up_bitmap)[ORD__ELEMENT_TYPES])(uint8_t *marks, const ord__slots *table, const void *sought, size_t n, bool insert) = {
    [ORD_I32] = look_up_bitmap_32,
    [ORD_U32] = look_up_bitmap_32,
    [ORD_F32] = look_up_bitmap_32,
    [ORD_I64] = look_up_bitmap_64,
    [ORD_U64] = look_up_bitmap_64,
    [ORD_F64] = look_up_bitmap_64,
};

VEC_END_OF_FILE
#endif
