// Generated from templates/kernels/lookup.c by gen/build. Do not edit.
#include "isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "simd/vector.h"

// Tables over unsorted keys. Each kernel gives every key's number, or -1 for one that is absent and
// not to be inserted.

// With a slot of 32 bits for every key in the range, and one more that stays free.
KERNEL void look_up_direct_32(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  const int32_t *keys = sought;
  uint32_t *slots = table->slots, distinct = (uint32_t)table->distinct;
  const uint32_t always = table->by_position;
  uint32_t label = always ? (uint32_t)table->insertions : distinct;
  const uint64_t low = (uint64_t)table->low, outside = table->last_slot + 1;
  if (!insert) {
    for (size_t i = 0; i < n; i++) numbers[i] = (int64_t)slots[ord__min((uint64_t)keys[i] - low, outside)] - 1;
    return;
  }
  for (size_t i = 0; i < n; i++) __builtin_prefetch(&slots[(uint64_t)keys[i] - low], 1);
  for (size_t i = 0; i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot, is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    *slot = held |= label & -is_new;
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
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
    unsigned stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      stops |= vec_bits((vec_i8)(VEC_AT(vec_i32, (int32_t *)(slots + at) + k) == stop), sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (unsigned)__builtin_ctz(stops) / 2;
  }
}

// By linear probing. There must be room for every key to be new.
KERNEL void look_up_hashed_32(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  enum { AHEAD = 24 };
  const int32_t *keys = sought;
  slot_32 *slots = table->slots;
  const uint64_t last = table->last_slot, seed = table->seed;
  const uint32_t always = table->by_position;
  uint32_t distinct = (uint32_t)table->distinct, label = always ? (uint32_t)table->insertions : distinct;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    uint64_t at = ord__hash((uint64_t)keys[i], seed) & last;
    VEC_KEEP_SCALAR(at);
    numbers[i] = (int64_t)at;
  }
  for (size_t i = 0; i < ord__min(n, AHEAD); i++) __builtin_prefetch(&slots[numbers[i]]);
  size_t i = 0;
  for (; insert && i + AHEAD < n; i++) {
    const slot_32 *ahead = &slots[numbers[i + AHEAD]];
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
    slot_32 *slot = probe_32(slots, last, (uint64_t)numbers[i], keys[i]);
    uint32_t held = slot->number;
    uint32_t is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    held |= label & -is_new;
    *slot = (slot_32){keys[i], held};
    numbers[i] = (int64_t)held - 1;
  }
  for (; insert && i < n; i++) {
    slot_32 *slot = probe_32(slots, last, (uint64_t)numbers[i], keys[i]);
    uint32_t held = slot->number;
    uint32_t is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    held |= label & -is_new;
    *slot = (slot_32){keys[i], held};
    numbers[i] = (int64_t)held - 1;
  }
  for (; !insert && i + AHEAD < n; i++) {
    const slot_32 *ahead = &slots[numbers[i + AHEAD]];
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
    slot_32 *slot = probe_32(slots, last, (uint64_t)numbers[i], keys[i]);
    uint32_t held = slot->number;
    numbers[i] = (int64_t)held - 1;
  }
  for (; !insert && i < n; i++) {
    slot_32 *slot = probe_32(slots, last, (uint64_t)numbers[i], keys[i]);
    uint32_t held = slot->number;
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
}

// Moves every key of a hash table into a larger, empty one.
KERNEL void rehash_32(const ord__slots *larger, const ord__slots *table) {
  const slot_32 *slots = table->slots;
  for (size_t i = 0; i < table->last_slot + ORD__PROBE_GROUP; i++) {
    if (!slots[i].number) continue;
    uint64_t at = ord__hash((uint64_t)slots[i].key, larger->seed) & larger->last_slot;
    *probe_32(larger->slots, larger->last_slot, at, slots[i].key) = slots[i];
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
  if (!insert) {
    for (size_t i = 0; i < n; i++) numbers[i] = (int64_t)slots[ord__min((uint64_t)keys[i] - low, outside)] - 1;
    return;
  }
  for (size_t i = 0; i < n; i++) __builtin_prefetch(&slots[(uint64_t)keys[i] - low], 1);
  for (size_t i = 0; i < n; i++) {
    uint32_t *slot = &slots[(uint64_t)keys[i] - low], held = *slot, is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    *slot = held |= label & -is_new;
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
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
    unsigned stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      stops |= vec_bits((vec_i8)(VEC_AT(vec_i64, (int64_t *)(slots + at) + k) == stop), sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (unsigned)__builtin_ctz(stops) / 2;
  }
}

// By linear probing. There must be room for every key to be new.
KERNEL void look_up_hashed_64(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  enum { AHEAD = 24 };
  const int64_t *keys = sought;
  slot_64 *slots = table->slots;
  const uint64_t last = table->last_slot, seed = table->seed;
  const uint64_t always = table->by_position;
  uint64_t distinct = (uint64_t)table->distinct, label = always ? (uint64_t)table->insertions : distinct;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    uint64_t at = ord__hash((uint64_t)keys[i], seed) & last;
    VEC_KEEP_SCALAR(at);
    numbers[i] = (int64_t)at;
  }
  for (size_t i = 0; i < ord__min(n, AHEAD); i++) __builtin_prefetch(&slots[numbers[i]]);
  size_t i = 0;
  for (; insert && i + AHEAD < n; i++) {
    const slot_64 *ahead = &slots[numbers[i + AHEAD]];
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
    slot_64 *slot = probe_64(slots, last, (uint64_t)numbers[i], keys[i]);
    uint64_t held = slot->number;
    uint64_t is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    held |= label & -is_new;
    *slot = (slot_64){keys[i], held};
    numbers[i] = (int64_t)held - 1;
  }
  for (; insert && i < n; i++) {
    slot_64 *slot = probe_64(slots, last, (uint64_t)numbers[i], keys[i]);
    uint64_t held = slot->number;
    uint64_t is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    held |= label & -is_new;
    *slot = (slot_64){keys[i], held};
    numbers[i] = (int64_t)held - 1;
  }
  for (; !insert && i + AHEAD < n; i++) {
    const slot_64 *ahead = &slots[numbers[i + AHEAD]];
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
    slot_64 *slot = probe_64(slots, last, (uint64_t)numbers[i], keys[i]);
    uint64_t held = slot->number;
    numbers[i] = (int64_t)held - 1;
  }
  for (; !insert && i < n; i++) {
    slot_64 *slot = probe_64(slots, last, (uint64_t)numbers[i], keys[i]);
    uint64_t held = slot->number;
    numbers[i] = (int64_t)held - 1;
  }
  table->distinct = distinct;
}

// Moves every key of a hash table into a larger, empty one.
KERNEL void rehash_64(const ord__slots *larger, const ord__slots *table) {
  const slot_64 *slots = table->slots;
  for (size_t i = 0; i < table->last_slot + ORD__PROBE_GROUP; i++) {
    if (!slots[i].number) continue;
    uint64_t at = ord__hash((uint64_t)slots[i].key, larger->seed) & larger->last_slot;
    *probe_64(larger->slots, larger->last_slot, at, slots[i].key) = slots[i];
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

void (*const ORD__TABLE(look_up_direct)[ORD_LIST])(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) = {
    [ORD_I32] = look_up_direct_32,
    [ORD_I64] = look_up_direct_64,
    [ORD_U32] = look_up_direct_32,
    [ORD_U64] = look_up_direct_64,
    [ORD_F32] = look_up_direct_32,
    [ORD_F64] = look_up_direct_64,
};
void (*const ORD__TABLE(look_up_hashed)[ORD_LIST])(int64_t *numbers, ord__slots *table, const void *sought, size_t n, bool insert) = {
    [ORD_I32] = look_up_hashed_32,
    [ORD_I64] = look_up_hashed_64,
    [ORD_U32] = look_up_hashed_32,
    [ORD_U64] = look_up_hashed_64,
    [ORD_F32] = look_up_hashed_32,
    [ORD_F64] = look_up_hashed_64,
};
void (*const ORD__TABLE(rehash)[ORD_LIST])(const ord__slots *larger, const ord__slots *table) = {
    [ORD_I32] = rehash_32,
    [ORD_I64] = rehash_64,
    [ORD_U32] = rehash_32,
    [ORD_U64] = rehash_64,
    [ORD_F32] = rehash_32,
    [ORD_F64] = rehash_64,
};
void (*const ORD__TABLE(look_up_bitmap)[ORD_LIST])(uint8_t *marks, const ord__slots *table, const void *sought, size_t n, bool insert) = {
    [ORD_I32] = look_up_bitmap_32,
    [ORD_I64] = look_up_bitmap_64,
    [ORD_U32] = look_up_bitmap_32,
    [ORD_U64] = look_up_bitmap_64,
    [ORD_F32] = look_up_bitmap_32,
    [ORD_F64] = look_up_bitmap_64,
};

VEC_END_OF_FILE
#endif
