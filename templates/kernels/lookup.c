// Tables over unsorted keys. Each kernel gives every key's number, or -1 for one that is absent and
// not to be inserted.
$ for _, width in ipairs(types.key_widths) do
$ local K, U = "int" .. width .. "_t", "uint" .. width .. "_t"

// With a slot of 32 bits for every key in the range, and one more that stays free.
KERNEL void look_up_direct_${width}(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  const ${K} *keys = sought;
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
  ${K} key;
  ${U} number;
} slot_${width};

// The first slot that holds this key or is free. Looking at several at once, it seldom has to go on,
// so its branch is predicted.
VEC_INLINE slot_${width} *probe_${width}(slot_${width} *slots, uint64_t last, uint64_t at, ${K} key) {
  enum { LANES = VEC_LANES(${K}) };
  vec_i${width} keys_only;
  for (size_t k = 0; k < LANES; k++) keys_only[k] = k % 2 ? 0 : -1;
  for (vec_i${width} stop = key & keys_only;; at = (at + ORD__PROBE_GROUP) & last) {
    unsigned stops = 0;
    for (size_t k = 0; k < 2 * ORD__PROBE_GROUP; k += LANES) {
      stops |= vec_bits((vec_i8)(VEC_AT(vec_i${width}, (${K} *)(slots + at) + k) == stop), sizeof key) << k;
    }
    if (__builtin_expect(stops != 0, 1)) return slots + at + (unsigned)__builtin_ctz(stops) / 2;
  }
}

// By linear probing. There must be room for every key to be new.
KERNEL void look_up_hashed_${width}(int64_t *restrict numbers, ord__slots *table, const void *sought, size_t n, bool insert) {
  enum { AHEAD = 24 };
  const ${K} *keys = sought;
  slot_${width} *slots = table->slots;
  const uint64_t last = table->last_slot, seed = table->seed;
  const ${U} always = table->by_position;
  ${U} distinct = (${U})table->distinct, label = always ? (${U})table->insertions : distinct;
#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++) {
    uint64_t at = ord__hash((uint64_t)keys[i], seed) & last;
    VEC_KEEP_SCALAR(at);
    numbers[i] = (int64_t)at;
  }
  for (size_t i = 0; i < ord__min(n, AHEAD); i++) __builtin_prefetch(&slots[numbers[i]]);
  size_t i = 0;
$ for _, inserts in ipairs({ true, false }) do for _, fetches in ipairs({ true, false }) do
  for (; ${inserts and "" or "!"}insert && i${fetches and " + AHEAD" or ""} < n; i++) {
$ if fetches then
    const slot_${width} *ahead = &slots[numbers[i + AHEAD]];
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + ORD__PROBE_GROUP - 1);
$ end
    slot_${width} *slot = probe_${width}(slots, last, (uint64_t)numbers[i], keys[i]);
    ${U} held = slot->number;
$ if inserts then
    ${U} is_new = held == 0;
    distinct += is_new;
    label += is_new | always;
    held |= label & -is_new;
    *slot = (slot_${width}){keys[i], held};
$ end
    numbers[i] = (int64_t)held - 1;
  }
$ end end
  table->distinct = distinct;
}

// Moves every key of a hash table into a larger, empty one.
KERNEL void rehash_${width}(const ord__slots *larger, const ord__slots *table) {
  const slot_${width} *slots = table->slots;
  for (size_t i = 0; i < table->last_slot + ORD__PROBE_GROUP; i++) {
    if (!slots[i].number) continue;
    uint64_t at = ord__hash((uint64_t)slots[i].key, larger->seed) & larger->last_slot;
    *probe_${width}(larger->slots, larger->last_slot, at, slots[i].key) = slots[i];
  }
}

// With a bit for every key in the range, and one more that stays clear. Writes a byte for each key:
// whether it is present or, if inserting, whether it is new.
KERNEL void look_up_bitmap_${width}(uint8_t *restrict marks, const ord__slots *table, const void *sought, size_t n, bool insert) {
  const ${K} *keys = sought;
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
$ end
