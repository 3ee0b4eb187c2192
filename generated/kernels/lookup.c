// Generated from templates/kernels/lookup.c by gen/build. Do not edit.
#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

// Looking up unsorted keys in an ord__slots, and inserting them. There are three kinds of table:
//
//   direct   a slot of 32 bits for every key in a range, and one more that stays free for keys outside it
//   hashed   slots that hold a key and its number, searched by linear probing from the key's home slot
//   bitmap   a bit for every key in a range, and one more that stays clear for keys outside it

// How a hash table takes in a block of keys.
typedef enum {
  NO_INSERTION,
  AT_HOME,         // BY_BRANCH for a table so empty that most keys need no probe beyond their home
  BY_BRANCH,       // quicker while nearly all keys are new, or nearly none, since the branch is then predicted
  WITHOUT_BRANCH,  // quicker for a mix of new and old keys
} insertion;

// Records whether a branch on new keys would have been mispredicted often, as a guide for the next block.
VEC_INLINE void learn_mix(ord__slots *table, size_t added, size_t n) {
  table->is_mixed = ord__min(added, n - added) * ORD__KEYS_PER_SURPRISE > n;
}

VEC_INLINE insertion way_to_insert(const ord__slots *table) {
  if (table->is_mixed) return WITHOUT_BRANCH;
  return table->distinct * ORD__SLOTS_TO_STAY_HOME <= table->last_slot ? AT_HOME : BY_BRANCH;
}

// Whether each of n keys is within the range of a direct table or a bitmap. It reads them all, so only assertions ask.
#define ARE_IN_RANGE(table, keys, n) __extension__({ \
  size_t i_ = 0; \
  while (i_ < (n) && (uint64_t)(keys)[i_] - (uint64_t)(table)->low <= (table)->last_slot) i_++; \
  i_ == (n); \
})

// Writes the number of each of n keys in a direct table. An absent key gets a new number if `insert`, and otherwise
// -1. Keys to be inserted must be within the range of the table.
KERNEL void look_up_direct_32(int64_t *restrict numbers, ord__slots *table, const void *sought,
    size_t n, bool insert) {
  const int32_t *keys = sought;
  ORD__ASSERT(!insert || ARE_IN_RANGE(table, keys, n));
  uint32_t *slots = table->slots, distinct = (uint32_t)table->distinct;
  const uint32_t by_position = table->by_position;
  uint32_t latest = by_position ? (uint32_t)table->insertions : distinct;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  const bool is_mixed = table->is_mixed;
  if (!insert) {
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) numbers[i] = (int64_t)slots[ord__min((uint64_t)keys[i] - low, outside)] - 1;
    return;
  }
  for (size_t i = 0; outside >= ORD__FETCHED_SLOTS && i < n; i++) {
    __builtin_prefetch(&slots[(uint64_t)keys[i] - low], 1);
  }
#pragma GCC unroll 4
  for (size_t i = 0; !is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot;
    if (held == 0) *slot = held = (by_position ? latest + (uint32_t)i : distinct) + 1, distinct++;
    numbers[i] = (int64_t)held - 1;
  }
  for (size_t i = 0; is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot, is_new = held == 0;
    distinct += is_new;
    latest += is_new | by_position;
    *slot = held |= latest & -is_new;
    numbers[i] = (int64_t)held - 1;
  }
  learn_mix(table, distinct - table->distinct, n);
  table->distinct = distinct;
}

// Writes the number of each of n keys in a direct table. An absent key gets a new number if `insert`, and otherwise
// -1. Keys to be inserted must be within the range of the table.
KERNEL void look_up_direct_64(int64_t *restrict numbers, ord__slots *table, const void *sought,
    size_t n, bool insert) {
  const int64_t *keys = sought;
  ORD__ASSERT(!insert || ARE_IN_RANGE(table, keys, n));
  uint32_t *slots = table->slots, distinct = (uint32_t)table->distinct;
  const uint32_t by_position = table->by_position;
  uint32_t latest = by_position ? (uint32_t)table->insertions : distinct;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  const bool is_mixed = table->is_mixed;
  if (!insert) {
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) numbers[i] = (int64_t)slots[ord__min((uint64_t)keys[i] - low, outside)] - 1;
    return;
  }
  for (size_t i = 0; outside >= ORD__FETCHED_SLOTS && i < n; i++) {
    __builtin_prefetch(&slots[(uint64_t)keys[i] - low], 1);
  }
#pragma GCC unroll 4
  for (size_t i = 0; !is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot;
    if (held == 0) *slot = held = (by_position ? latest + (uint32_t)i : distinct) + 1, distinct++;
    numbers[i] = (int64_t)held - 1;
  }
  for (size_t i = 0; is_mixed && i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot, is_new = held == 0;
    distinct += is_new;
    latest += is_new | by_position;
    *slot = held |= latest & -is_new;
    numbers[i] = (int64_t)held - 1;
  }
  learn_mix(table, distinct - table->distinct, n);
  table->distinct = distinct;
}

// Writes how often each of n keys has come before, using the slots of a direct table as counters. The keys must be
// within the range of the table.
KERNEL void count_direct_32(uint32_t *restrict earlier, const ord__slots *table, const void *sought,
    size_t n) {
  const int32_t *keys = sought;
  ORD__ASSERT(ARE_IN_RANGE(table, keys, n));
  uint32_t *counters = table->slots;
  const uint64_t low = (uint64_t)table->low;
  for (size_t i = 0; table->last_slot * sizeof *counters >= ORD__SECOND_CACHE && i < n; i++) {
    __builtin_prefetch(&counters[(uint64_t)keys[i] - low], 1);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) earlier[i] = counters[(uint64_t)keys[i] - low]++;
}

// Writes how often each of n keys has come before, using the slots of a direct table as counters. The keys must be
// within the range of the table.
KERNEL void count_direct_64(uint32_t *restrict earlier, const ord__slots *table, const void *sought,
    size_t n) {
  const int64_t *keys = sought;
  ORD__ASSERT(ARE_IN_RANGE(table, keys, n));
  uint32_t *counters = table->slots;
  const uint64_t low = (uint64_t)table->low;
  for (size_t i = 0; table->last_slot * sizeof *counters >= ORD__SECOND_CACHE && i < n; i++) {
    __builtin_prefetch(&counters[(uint64_t)keys[i] - low], 1);
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) earlier[i] = counters[(uint64_t)keys[i] - low]++;
}

typedef struct {
  int32_t key;
  uint32_t number;
} slot_32;

// Returns the first slot from `at` on that holds this key or is free. It looks at a group of slots at once, so it
// seldom has to go on and its branch is predicted.
VEC_INLINE slot_32 *probe_32(slot_32 *slots, uint64_t last, uint64_t at, int32_t key) {
  enum { LANES = VEC_LANES(int32_t) };
  vec_i32 keys_only;
  for (size_t k = 0; k < LANES; k++) keys_only[k] = k % 2 ? 0 : -1;
  // A probe stops at a slot whose key is this one, or whose number is 0.
  for (vec_i32 stop = key & keys_only;; at = (at + ORD__PROBE_GROUP) & last) {
    uint64_t stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      vec_i32 is_stop = VEC_AT(vec_i32, (int32_t *)(slots + at) + k) == stop;
      stops |= (uint64_t)vec_bits((vec_i8)is_stop, sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (uint64_t)__builtin_ctzll(stops) / 2;
  }
}

// Writes the home of each key: the slot where its probe starts. With any less mixing, keys that differ only in their
// top bits fall in long clusters under one seed in a hundred.
VEC_INLINE void find_homes_32(int64_t *restrict homes, const ord__slots *table, const int32_t *keys,
    size_t n) {
  ORD__ASSERT(table->last_slot > 0 && (table->last_slot & (table->last_slot + 1)) == 0);
  const uint32_t mask = (uint32_t)(table->seed >> (64 - 32));
  const uint32_t factor = (uint32_t)table->seed | 1;
  const unsigned shift = (unsigned)__builtin_clzll(table->last_slot);
  for (size_t i = 0; i < n; i++) {
    uint32_t mixed = ((uint32_t)keys[i] ^ mask) * 0x9e3779b1;
    mixed = (mixed ^ mixed >> 16) * factor;
    homes[i] = (int64_t)((uint64_t)((mixed ^ mixed >> 15) * 0x9e3779b1) << 32 >> shift);
  }
}

// Replaces the home of each key from `from` to `end` by its number. If it `fetches`, ORD__HASH_AHEAD more homes must
// follow.
VEC_INLINE void number_keys_32(int64_t *restrict numbers, ord__slots *table, const int32_t *keys,
    size_t from, size_t end, insertion way, bool fetches) {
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
      uintptr_t target = VEC_IF_EQUAL((int32_t)is_new, (int32_t)0, (uintptr_t)&spare, (uintptr_t)slot);
      *(slot_32 *)target = (slot_32){keys[i], held};
    } else if (way != NO_INSERTION && held == 0) {
      held = (by_position ? first + (uint32_t)i : distinct) + 1;
      distinct++;
      *slot = (slot_32){keys[i], held};
    }
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
}

// Writes the number of each of n keys in a hash table. An absent key gets a new number if `insert`, and otherwise -1.
// The number of slots must be a power of 2, with room for all the new keys and a free slot to end each probe.
KERNEL void look_up_hashed_32(int64_t *restrict numbers, ord__slots *table, const void *sought,
    size_t n, bool insert) {
  const int32_t *keys = sought;
  ORD__ASSERT(table->distinct <= table->last_slot);
  const size_t before = table->distinct;
  const size_t fetched = table->last_slot >= ORD__FETCHED_SLOTS && n > ORD__HASH_AHEAD ? n - ORD__HASH_AHEAD : 0;
  find_homes_32(numbers, table, keys, n);
  for (size_t i = 0; fetched && i < ORD__HASH_AHEAD; i++) {
    __builtin_prefetch((slot_32 *)table->slots + numbers[i]);
  }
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

typedef struct {
  int64_t key;
  uint64_t number;
} slot_64;

// Returns the first slot from `at` on that holds this key or is free. It looks at a group of slots at once, so it
// seldom has to go on and its branch is predicted.
VEC_INLINE slot_64 *probe_64(slot_64 *slots, uint64_t last, uint64_t at, int64_t key) {
  enum { LANES = VEC_LANES(int64_t) };
  vec_i64 keys_only;
  for (size_t k = 0; k < LANES; k++) keys_only[k] = k % 2 ? 0 : -1;
  // A probe stops at a slot whose key is this one, or whose number is 0.
  for (vec_i64 stop = key & keys_only;; at = (at + ORD__PROBE_GROUP) & last) {
    uint64_t stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      vec_i64 is_stop = VEC_AT(vec_i64, (int64_t *)(slots + at) + k) == stop;
      stops |= (uint64_t)vec_bits((vec_i8)is_stop, sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (uint64_t)__builtin_ctzll(stops) / 2;
  }
}

// Writes the home of each key: the slot where its probe starts. With any less mixing, keys that differ only in their
// top bits fall in long clusters under one seed in a hundred.
VEC_INLINE void find_homes_64(int64_t *restrict homes, const ord__slots *table, const int64_t *keys,
    size_t n) {
  ORD__ASSERT(table->last_slot > 0 && (table->last_slot & (table->last_slot + 1)) == 0);
  const uint64_t mask = (uint64_t)(table->seed >> (64 - 64));
  const uint64_t factor = (uint64_t)table->seed | 1;
  const unsigned shift = (unsigned)__builtin_clzll(table->last_slot);
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    ord__unsigned_wide product = (ord__unsigned_wide)((uint64_t)keys[i] ^ mask) * 0x9e3779b97f4a7c15;
    uint64_t home = ((uint64_t)product ^ (uint64_t)(product >> 64)) * factor >> shift;
    VEC_KEEP_SCALAR(home);
    homes[i] = (int64_t)home;
  }
}

// Replaces the home of each key from `from` to `end` by its number. If it `fetches`, ORD__HASH_AHEAD more homes must
// follow.
VEC_INLINE void number_keys_64(int64_t *restrict numbers, ord__slots *table, const int64_t *keys,
    size_t from, size_t end, insertion way, bool fetches) {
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
      uintptr_t target = VEC_IF_EQUAL((int64_t)is_new, (int64_t)0, (uintptr_t)&spare, (uintptr_t)slot);
      *(slot_64 *)target = (slot_64){keys[i], held};
    } else if (way != NO_INSERTION && held == 0) {
      held = (by_position ? first + (uint64_t)i : distinct) + 1;
      distinct++;
      *slot = (slot_64){keys[i], held};
    }
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
}

// Writes the number of each of n keys in a hash table. An absent key gets a new number if `insert`, and otherwise -1.
// The number of slots must be a power of 2, with room for all the new keys and a free slot to end each probe.
KERNEL void look_up_hashed_64(int64_t *restrict numbers, ord__slots *table, const void *sought,
    size_t n, bool insert) {
  const int64_t *keys = sought;
  ORD__ASSERT(table->distinct <= table->last_slot);
  const size_t before = table->distinct;
  const size_t fetched = table->last_slot >= ORD__FETCHED_SLOTS && n > ORD__HASH_AHEAD ? n - ORD__HASH_AHEAD : 0;
  find_homes_64(numbers, table, keys, n);
  for (size_t i = 0; fetched && i < ORD__HASH_AHEAD; i++) {
    __builtin_prefetch((slot_64 *)table->slots + numbers[i]);
  }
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

// Copies every key of a hash table, with its number, into a larger table that is empty.
KERNEL void rehash_32(const ord__slots *larger, const ord__slots *table) {
  ORD__ASSERT(larger->last_slot > table->last_slot);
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
      slot_32 *slot = probe_32(larger->slots, larger->last_slot, (uint64_t)homes[k], keys[k]);
      *slot = (slot_32){keys[k], numbers[k]};
    }
  }
}

// Copies every key of a hash table, with its number, into a larger table that is empty.
KERNEL void rehash_64(const ord__slots *larger, const ord__slots *table) {
  ORD__ASSERT(larger->last_slot > table->last_slot);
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
      slot_64 *slot = probe_64(larger->slots, larger->last_slot, (uint64_t)homes[k], keys[k]);
      *slot = (slot_64){keys[k], numbers[k]};
    }
  }
}

// Writes a byte for each of n keys, 0 or 1: whether it is in a bitmap or, if `insert`, whether it is new there. Keys
// to be inserted must be within the range of the bitmap.
KERNEL void look_up_bitmap_32(uint8_t *restrict marks, const ord__slots *table, const void *sought,
    size_t n, bool insert) {
  const int32_t *keys = sought;
  ORD__ASSERT(!insert || ARE_IN_RANGE(table, keys, n));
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

// Writes a byte for each of n keys, 0 or 1: whether it is in a bitmap or, if `insert`, whether it is new there. Keys
// to be inserted must be within the range of the bitmap.
KERNEL void look_up_bitmap_64(uint8_t *restrict marks, const ord__slots *table, const void *sought,
    size_t n, bool insert) {
  const int64_t *keys = sought;
  ORD__ASSERT(!insert || ARE_IN_RANGE(table, keys, n));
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

// Sets table[keys[i]] to the first such i among n keys of 16 bits, or to 1 if it `only_marks` them.
KERNEL void enter_shorts_8(void *restrict table, const uint16_t *keys, size_t n, bool only_marks) {
  uint8_t *entries = table;
#pragma GCC unroll 8
  for (size_t i = 0; only_marks && i < n; i++) entries[keys[i]] = 1;
#pragma GCC unroll 8
  for (size_t i = only_marks ? 0 : n; i-- > 0;) entries[keys[i]] = (uint8_t)i;
}

// Sets results[i] = table[keys[i]] for n keys of 16 bits. Writes no slack.
KERNEL void look_up_shorts_8(void *restrict results, const void *table, const uint16_t *keys, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint8_t entry = ((const uint8_t *)table)[keys[i]];
    VEC_KEEP_SCALAR(entry);
    ((uint8_t *)results)[i] = entry;
  }
}

// Sets table[keys[i]] to the first such i among n keys of 16 bits, or to 1 if it `only_marks` them.
KERNEL void enter_shorts_16(void *restrict table, const uint16_t *keys, size_t n, bool only_marks) {
  uint16_t *entries = table;
#pragma GCC unroll 8
  for (size_t i = 0; only_marks && i < n; i++) entries[keys[i]] = 1;
#pragma GCC unroll 8
  for (size_t i = only_marks ? 0 : n; i-- > 0;) entries[keys[i]] = (uint16_t)i;
}

// Sets results[i] = table[keys[i]] for n keys of 16 bits. Writes no slack.
KERNEL void look_up_shorts_16(void *restrict results, const void *table, const uint16_t *keys, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint16_t entry = ((const uint16_t *)table)[keys[i]];
    VEC_KEEP_SCALAR(entry);
    ((uint16_t *)results)[i] = entry;
  }
}

// Sets table[keys[i]] to the first such i among n keys of 16 bits, or to 1 if it `only_marks` them.
KERNEL void enter_shorts_32(void *restrict table, const uint16_t *keys, size_t n, bool only_marks) {
  uint32_t *entries = table;
#pragma GCC unroll 8
  for (size_t i = 0; only_marks && i < n; i++) entries[keys[i]] = 1;
#pragma GCC unroll 8
  for (size_t i = only_marks ? 0 : n; i-- > 0;) entries[keys[i]] = (uint32_t)i;
}

// Sets results[i] = table[keys[i]] for n keys of 16 bits. Writes no slack.
KERNEL void look_up_shorts_32(void *restrict results, const void *table, const uint16_t *keys, size_t n) {
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++) {
    uint32_t entry = ((const uint32_t *)table)[keys[i]];
    VEC_KEEP_SCALAR(entry);
    ((uint32_t *)results)[i] = entry;
  }
}

// Turns the slots of n positions into chains. links[i] is the slot of position i at first, and afterwards the next
// position with that slot. Each head must start as the mark for the end of a chain, and ends as its first position.
KERNEL void link_chains(int32_t *restrict heads, int32_t *restrict links, size_t n) {
#pragma GCC unroll 4
  for (size_t i = n; i-- > 0;) {
    int32_t *head = &heads[links[i]];
    links[i] = *head;
    *head = (int32_t)i;
  }
}

// Replaces each of n slots by the head of its chain, which then moves on. The end of a chain must link to itself.
KERNEL void take_from_chains(int32_t *restrict slots, size_t n, int32_t *restrict heads, const int32_t *links) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    int32_t *head = &heads[slots[i]];
    slots[i] = *head;
    *head = links[*head];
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
void (*const ORD__TABLE(enter_shorts)[ORD__ELEMENT_TYPES])(void *table, const uint16_t *keys, size_t n, bool only_marks) = {
    [ORD_I8] = enter_shorts_8,
    [ORD_U8] = enter_shorts_8,
    [ORD_I16] = enter_shorts_16,
    [ORD_U16] = enter_shorts_16,
    [ORD_I32] = enter_shorts_32,
    [ORD_U32] = enter_shorts_32,
    [ORD_F32] = enter_shorts_32,
};
void (*const ORD__TABLE(look_up_shorts)[ORD__ELEMENT_TYPES])(void *results, const void *table, const uint16_t *keys, size_t n) = {
    [ORD_I8] = look_up_shorts_8,
    [ORD_U8] = look_up_shorts_8,
    [ORD_I16] = look_up_shorts_16,
    [ORD_U16] = look_up_shorts_16,
    [ORD_I32] = look_up_shorts_32,
    [ORD_U32] = look_up_shorts_32,
    [ORD_F32] = look_up_shorts_32,
};
void (*const ORD__TABLE(link_chains)[1])(int32_t *heads, int32_t *links, size_t n) = {
    [0] = link_chains,
};
void (*const ORD__TABLE(take_from_chains)[1])(int32_t *slots, size_t n, int32_t *heads, const int32_t *links) = {
    [0] = take_from_chains,
};

VEC_END_OF_FILE
#endif
