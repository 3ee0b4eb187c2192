// The growth of a lexicon. lexicon_order.c gives its codes.
#include "host/frames/lexicon.h"

#include "algorithms/lookup.h"

// While the table fits the cache it is kept sparse, since each collision is a mispredicted branch.
enum { FIRST_ROOM = 16, SPARSE_SLOTS_PER_WORD = 16, SPARSE_UP_TO = 1 << 16 };

// Replaces a block, which may be NULL, by a larger one that starts with its first `used` bytes.
static void *enlarged(const char *name, void *block, size_t used, size_t size) {
  void *larger = ord__allocate(name, size);
  if (larger && block) {
    memcpy(larger, block, used);
    ord__free(block);
  }
  return larger;
}

static void put_slot(uint64_t *slots, size_t mask, uint64_t slot) {
  size_t at = slot >> 32;
  while (slots[at & mask]) at++;
  slots[at & mask] = slot;
}

static bool make_room(ord__lexicon *lexicon, size_t room) {
  if (room > INT32_MAX) {
    return ord__fail(lexicon->name, ORD_ERROR_LIMIT, "there are more than %zu distinct values",
                     lexicon->count);
  }
  ord__entry *entries = enlarged(lexicon->name, lexicon->entries, lexicon->count * sizeof *entries,
                                 room * sizeof *entries);
  if (!entries) return false;
  lexicon->entries = entries;
  const size_t size = ord__max(2 * room, ord__min(SPARSE_SLOTS_PER_WORD * room, SPARSE_UP_TO));
  uint64_t *slots = ord__allocate(lexicon->name, size * sizeof *slots);
  if (!slots) return false;
  memset(slots, 0, size * sizeof *slots);
  if (lexicon->slots) {
    for (size_t at = 0; at <= lexicon->slot_mask; at++) {
      if (lexicon->slots[at]) put_slot(slots, size - 1, lexicon->slots[at]);
    }
    ord__free(lexicon->slots);
  }
  lexicon->slots = slots;
  lexicon->slot_mask = size - 1;
  lexicon->room = room;
  return true;
}

bool ord__open_lexicon(const char *name, ord__lexicon *lexicon) {
  const uint64_t seed = ord__secret_seed();
  *lexicon = (ord__lexicon){.name = name, .seeds = {seed, ord__folded_product(seed, ~seed) | 1}};
  return make_room(lexicon, FIRST_ROOM);
}

void ord__close_lexicon(ord__lexicon *lexicon) {
  if (lexicon->slots) ord__free(lexicon->slots);
  if (lexicon->entries) ord__free(lexicon->entries);
  if (lexicon->links) ord__free(lexicon->links);
}

int32_t ord__add_entry(ord__lexicon *lexicon, const ord__entry *entry, uint32_t hash) {
  if (lexicon->count == lexicon->room && !make_room(lexicon, 2 * lexicon->room)) return -1;
  lexicon->entries[lexicon->count++] = *entry;
  put_slot(lexicon->slots, lexicon->slot_mask, (uint64_t)hash << 32 | lexicon->count);
  return (int32_t)lexicon->count - 1;
}

bool ord__keep_order(ord__lexicon *lexicon, const int32_t *numbers, size_t count) {
  if (lexicon->link_count + count > lexicon->link_room) {
    const size_t room = 2 * lexicon->link_count + count;
    ord__link *links = enlarged(lexicon->name, lexicon->links, lexicon->link_count * sizeof *links,
                                room * sizeof *links);
    if (!links) return false;
    lexicon->links = links;
    lexicon->link_room = room;
  }
  ORD_AUTO ord_array *seen = ord__allocate_array(lexicon->name, ORD_BIT, 1, &lexicon->count, 0);
  if (!seen) return false;
  memset(seen->data, 0, ord__bytes(ORD_BIT, seen->count));
  int32_t before = -1;
  for (size_t i = 0; i < count; i++) {
    if (numbers[i] < 0 || ord__bit(seen->data, (size_t)numbers[i])) continue;
    ord__set_bit(seen->data, (size_t)numbers[i], true);
    if (before >= 0) lexicon->links[lexicon->link_count++] = (ord__link){before, numbers[i]};
    before = numbers[i];
  }
  return true;
}
