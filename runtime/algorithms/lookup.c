#include "algorithms/lookup.h"

#include <time.h>

#include "algorithms/key_blocks.h"
#include "array/compare.h"

// Odd numbers with well-mixed bits, for hashing.
static const uint64_t GOLDEN_RATIO = 0x9e3779b97f4a7c15, FIXED_SEED = 0xd6e8feb86659fd93;

// Returns a hash of the key. Multiplying carries low bits upward, and shifting brings them back.
static uint64_t mix(uint64_t key, uint64_t seed) {
  uint64_t mixed = (key ^ seed) * GOLDEN_RATIO;
  mixed = (mixed ^ mixed >> 32) * (seed | 1);
  return mixed ^ mixed >> 29;
}

uint64_t ord__secret_seed(void) {
  static _Atomic uint64_t seed;
  uint64_t value = atomic_load_explicit(&seed, memory_order_relaxed);
  if (value) return value;
  struct timespec now = {0, 0};
  (void)timespec_get(&now, TIME_UTC);
  value = mix((uintptr_t)&now ^ (uint64_t)now.tv_nsec << 32, FIXED_SEED);
  value = mix(value ^ (uintptr_t)&seed ^ (uint64_t)now.tv_sec, FIXED_SEED) | 1;
  atomic_store_explicit(&seed, value, memory_order_relaxed);
  return value;
}

static ord_type slot_type(const ord__table *table) {
  return table->kind == ORD__HASHED_CELLS ? ORD_I64 : ord__key_type(table->type);
}

// Returns a size for a hash table: a power of 2 of which this many keys fill at most half.
static size_t slots_for(size_t keys) { return (size_t)2 << ord__bit_length(ord__max(keys, 1) - 1); }

// Moves a hash table's keys into this many new slots. Returns false after an error.
static bool resize(ord__call *call, ord__table *table, size_t slots) {
  ord__slots larger = table->slots;
  larger.last_slot = slots - 1;
  larger.slots =
      ord__zeroed_scratch(call, 2 * (slots + ORD__PROBE_GROUP) * ord__width(slot_type(table)));
  if (!larger.slots) return false;
  if (larger.distinct) kernel_rehash(slot_type(table), &larger, &table->slots);
  table->slots = larger;
  return true;
}

// Grows a hash table if inserting this many keys could fill over half of it. Returns false after an
// error.
static bool make_room(ord__call *call, ord__table *table, size_t keys) {
  size_t slots = table->slots.last_slot + 1;
  if (2 * ord__min(table->slots.distinct + keys, table->length) <= slots) return true;
  size_t enough = slots_for(table->length), larger = ORD__HASH_GROWTH * slots;
  // Growing to just short of enough would only mean growing again.
  return resize(call, table, 2 * larger >= enough ? enough : larger);
}

static ord__table_kind choose_kind(const ord__table *table, ord__key_range range) {
  // The more work there is, the wider a range of keys is worth a slot for each. Lookups count too,
  // since clearing a slot is much cheaper than hashing, as long as the slots stay in cache.
  enum { PROBES_PER_CELL = 4, LEAST_WEIGHT = 16 };
  size_t weight = table->length + ord__min(table->probes / PROBES_PER_CELL, ORD__FIRST_HASH_SLOTS) +
                  LEAST_WEIGHT;
  if (!table->wants_numbers && range.span / ORD__BITMAP_SPREAD < weight) return ORD__BITMAP;
  // A direct table keeps its numbers in 32 bits, and so does a hash table of 32-bit keys.
  bool numbers_fit = table->length < UINT32_MAX;
  if (range.span / ORD__DIRECT_SPREAD < weight && range.span < UINT32_MAX &&
      (numbers_fit || !table->wants_firsts)) {
    return ORD__DIRECT;
  }
  return numbers_fit ? ORD__HASHED : ORD__HASHED_CELLS;
}

// Returns how many slots a hash table starts with. Many lookups earn it spare slots, so that fewer
// keys collide. A long source starts small, since it may have few distinct cells, unless the size
// that holds them all is not much larger.
static size_t first_slots(const ord__table *table) {
  enum { MOST_SPARE = 8, NEARLY_ENOUGH = 4 };
  size_t keys = ord__max(table->length, ord__min(table->probes, MOST_SPARE * table->length));
  size_t first = ord__min(slots_for(keys), ORD__FIRST_HASH_SLOTS);
  size_t enough = slots_for(table->length);
  return NEARLY_ENOUGH * first >= enough ? ord__max(first, enough) : first;
}

// Returns the range of the keys to be inserted. Each may become an address, so the range is
// measured even if the source is sorted, which takes little time beside inserting them.
static ord__key_range range_of_source(const ord__table *table) {
  ord_type from = table->source->type;
  ord__elements ends = ord__measured_extremes(table->source);
  // A false flag may have chosen too narrow a type, in which the keys wrap and can lie anywhere.
  for (size_t end = 0; from != table->type && end < 2; end++) {
    if (!ord__fits(table->type, ord__load(from, &ends, end)))
      return (ord__key_range){0, UINT64_MAX};
  }
  return ord__range_of_keys(ends, from, table->type, 0);
}

bool ord__open_table(ord__call *call, ord__table *table) {
  static const char *const NAMES[] = {"bitmap", "lookup table", "hash", "hash of cells"};
  ord__key_range range = {0, 0};
  bool keyed = table->type != ORD__BY_VALUE;
  if (keyed && table->length) range = range_of_source(table);
  table->kind = keyed ? choose_kind(table, range) : ORD__HASHED_CELLS;
  ord__note(call, NAMES[table->kind]);
  table->slots = (ord__slots){.last_slot = range.span, .low = range.low};
  table->most_distinct =
      table->kind == ORD__DIRECT ? ord__min(table->length, range.span + 1) : table->length;
  table->firsts = NULL;
  table->slots.by_position = table->wants_firsts && table->kind != ORD__HASHED_CELLS;
  if (table->kind == ORD__HASHED_CELLS) {
    table->firsts = ord__scratch(call, table->most_distinct * sizeof *table->firsts);
    if (!table->firsts) return false;
  }
  if (table->kind >= ORD__HASHED) {
    table->slots.seed = ord__secret_seed();
    return resize(call, table, first_slots(table));
  }
  // There are span + 1 possible keys, and one more bit or slot stays empty for all the others.
  size_t bytes = table->kind == ORD__BITMAP ? (range.span / 64 + 2) * sizeof(uint64_t)
                                            : (range.span + 2) * sizeof(uint32_t);
  table->slots.slots = ord__zeroed_scratch(call, bytes);
  return table->slots.slots;
}

// Returns a hash of a cell's values. Equal values must hash alike whatever their types, so a whole
// float is hashed as an integer. A tag tells apart the values that share a 64-bit word.
static uint64_t hash_of_cell(const ord__table *table, const ord_array *x, size_t cell) {
  enum { OTHER_FLOAT = 2 };  // an integer's tag is 1 if it is negative, and otherwise 0
  uint64_t hash = 0;
  for (size_t i = cell * table->cell_size; i < (cell + 1) * table->cell_size; i++) {
    ord__number value = ord__element(x, i);
    uint64_t word = (uint64_t)value.whole, tag = value.whole < 0;
    if (value.is_real && value.real == trunc(value.real) && value.real >= -0x1p63 &&
        value.real < 0x1p64) {
      tag = value.real < 0;
      word = tag ? (uint64_t)(int64_t)value.real : (uint64_t)value.real;
    } else if (value.is_real) {
      tag = OTHER_FLOAT;
      word = (uint64_t)ord__key_f64(&value.real, 0);
    }
    hash = mix(hash ^ word, table->slots.seed) + tag;
    hash = mix(hash, table->slots.seed);
  }
  return hash;
}

// Returns the number of one cell in a table of hashed cells, or -1 if it is absent and stays so.
static int64_t number_cell(ord__table *table, const ord_array *x, size_t cell, bool insert) {
  size_t size = table->cell_size;
  // If two different cells share a hash, the later one takes the next key up.
  for (uint64_t key = hash_of_cell(table, x, cell);; key++) {
    int64_t number = 0, next = (int64_t)table->slots.distinct;
    kernel_look_up_hashed(ORD_I64, &number, &table->slots, &key, 1, insert);
    if (number == next) table->firsts[number] = (int64_t)cell;
    if (number < 0 || number == next ||
        ord__equal_prefix(table->source, (size_t)table->firsts[number] * size, x, cell * size,
                          size) == size) {
      return number;
    }
  }
}

bool ord__number_cells(ord__call *call, ord__table *table, const ord_array *x, size_t from,
                       size_t n, bool insert, int64_t *numbers) {
  if (insert && table->kind >= ORD__HASHED && !make_room(call, table, n)) return false;
  if (table->kind == ORD__HASHED_CELLS) {
    for (size_t i = 0; i < n; i++) numbers[i] = number_cell(table, x, from + i, insert);
    return true;
  }
  ord__integers keys;
  table->slots.insertions = from;
  ord__read_keys(keys.at, table->type, ord__at(x, from), n, 0);
  if (table->kind == ORD__DIRECT) {
    kernel_look_up_direct(slot_type(table), numbers, &table->slots, keys.at, n, insert);
  } else {
    kernel_look_up_hashed(slot_type(table), numbers, &table->slots, keys.at, n, insert);
  }
  return true;
}

void ord__find_firsts(ord__call *call, ord__table *table, const ord_array *x, size_t from, size_t n,
                      int64_t *positions) {
  const int64_t *firsts = table->firsts, missing = (int64_t)table->length;
  ord__number_cells(call, table, x, from, n, false, positions);
  for (size_t i = 0; firsts && i < n; i++) {
    if (positions[i] >= 0) positions[i] = firsts[positions[i]];
  }
  // This turns each -1 into `missing` without a branch.
  for (size_t i = 0; i < n; i++) positions[i] += (missing + 1) & (positions[i] >> 63);
}

void ord__count_in_table(ord__table *table, ord_array *counts) {
  ord__integers keys;
  uint32_t earlier[ORD__BLOCK];
  for (size_t done = 0; done < table->length; done += ORD__BLOCK) {
    size_t n = ord__min(table->length - done, ORD__BLOCK);
    ord__read_keys(keys.at, table->type, ord__at(table->source, done), n, 0);
    kernel_count_direct(slot_type(table), earlier, &table->slots, keys.at, n);
    ord__transfer(ord__at(counts, done), ord__buffer(earlier, ORD_U32), n);
  }
}

ord_type ord__lookup_type(ord__call *call, ord_type type, const ord_array *w, const ord_array *x) {
  if (!ord__is_float(type) || w->count + x->count < ORD__SHORTCUT_FROM) return type;
  bool are_whole =
      ord__all_fit(call, w, ORD_I32, NULL) && (w == x || ord__all_fit(call, x, ORD_I32, NULL));
  return are_whole ? ORD_I32 : type;
}

// Returns whether the table holds every possible key, so that the rest of the source adds nothing.
static bool is_full(const ord__table *table) {
  size_t keys = table->slots.last_slot + 1;
  if (table->kind == ORD__BITMAP) {
    return kernel_find_bit_value(table->slots.slots, 0, keys, false) == keys;
  }
  return table->kind == ORD__DIRECT && table->slots.distinct == keys;
}

// Writes a bit for each of n cells just inserted from position `from`, set if the cell was new.
// `next` is how many distinct cells the table held before them.
static void mark_new(const ord__table *table, ord_array *marks, size_t from, size_t n,
                     const int64_t *numbers, int64_t next) {
  char *out = ord__pointer(ord__at(marks, from));
  if (table->slots.by_position) {
    kernel_mark_own(out, numbers, n, (int64_t)from);
    return;
  }
  uint8_t bytes[ORD__BLOCK];
  for (size_t i = 0; i < n; i++) {
    bool is_new = numbers[i] == next;
    bytes[i] = is_new;
    next += is_new;
  }
  kernel_pack(out, bytes, n);
}

// Looks up `length` cells of x, and marks those that are present. With `insert` it adds the others
// and marks those instead, and `marks` may be NULL. Returns false after an error.
static bool mark_all(ord__call *call, ord__table *table, const ord_array *x, size_t length,
                     bool insert, ord_array *marks) {
  ord__integers block;
  uint8_t bytes[ORD__BLOCK];
  for (size_t done = 0; done < length; done += ORD__BLOCK) {
    size_t n = ord__min(length - done, ORD__BLOCK);
    int64_t next = (int64_t)table->slots.distinct;
    if (table->kind == ORD__BITMAP) {
      ord__read_keys(block.at, table->type, ord__at(x, done), n, 0);
      ord__prefetch(x, done + n, n);
      kernel_look_up_bitmap(slot_type(table), bytes, &table->slots, block.at, n, insert);
      if (marks) kernel_pack(ord__pointer(ord__at(marks, done)), bytes, n);
    } else {
      if (!ord__number_cells(call, table, x, done, n, insert, block.at)) return false;
      if (!insert) {
        kernel_mark_found(ord__pointer(ord__at(marks, done)), block.at, n, -1);
      } else if (marks) {
        mark_new(table, marks, done, n, block.at, next);
      }
    }
    // Only a small table is cheap enough to test after every block.
    if (insert && table->slots.last_slot <= UINT16_MAX && is_full(table)) {
      if (marks) ord__fill_bits(marks->data, done + n, length - done - n, 0);
      break;
    }
  }
  return true;
}

bool ord__insert_all(ord__call *call, ord__table *table, ord_array *marks) {
  return mark_all(call, table, table->source, table->length, true, marks);
}

void ord__mark_present(ord__call *call, ord__table *table, const ord_array *x, ord_array *marks) {
  mark_all(call, table, x, marks->count, false, marks);
}
