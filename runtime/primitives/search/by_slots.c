#include "primitives/search/by_slots.h"

enum { SHORT_VALUES = UINT16_MAX + 1 };

bool ord__repays_full_table(const ord_array *haystack, const ord_array *needles) {
  return ord__types[haystack->type].bits == 16 && needles->type == haystack->type &&
         haystack->rank == 1 && haystack->count <= INT32_MAX && !ord__element_flags(needles) &&
         needles->count >= SHORT_VALUES / ORD__ENTRIES_PER_NEEDLE &&
         (!ord__flags(haystack) || haystack->count <= needles->count);
}

bool ord__search_full_table(ord__call *call, const ord__search *s, ord_array *answers) {
  const bool are_bits = answers->type == ORD_BIT;
  const ord_type type = ord__type_in_bytes(answers->type);
  ord_array *table = ORD__TEMPORARY(call, ord__make_flat(call, type, SHORT_VALUES));
  if (!table) return false;
  ord__note(call, "full table");
  ord__fill_number(table, 0, SHORT_VALUES, ord__whole(are_bits ? 0 : s->length));
  kernel_enter_shorts(type, table->data, s->haystack->data, s->length, are_bits);
  if (!are_bits) {
    kernel_look_up_shorts(type, answers->data, table->data, s->needles->data, s->count);
    return true;
  }
  ord__any_block bytes;
  for (size_t done = 0; done < s->count; done += ORD__BLOCK_BYTES) {
    const size_t n = ord__min(s->count - done, ORD__BLOCK_BYTES);
    kernel_look_up_shorts(type, bytes.at, table->data, (const uint16_t *)s->needles->data + done,
                          n);
    kernel_pack(ord__pointer(ord__at(answers, done)), (uint8_t *)bytes.at, n);
  }
  return true;
}

// Writes the slots of n cells of x, or -1 for one that has none. Without a table, a slot is the
// element's distance from the least of its type. Returns false after an error.
static bool read_slots(ord__call *call, ord__table *table, int32_t *slots, const ord_array *x,
                       size_t from, size_t n, bool insert) {
  if (!table) {
    kernel_keys(x->type, slots, x->data, from, n, 0, -ord__types[x->type].least);
    return true;
  }
  ord__integers numbers;
  if (!ord__number_cells(call, table, x, from, n, insert, numbers.at)) return false;
  kernel_to_int32(ORD_I64, slots, numbers.at, n);
  return true;
}

bool ord__search_by_chains(ord__call *call, const ord__search *s, ord__table *table,
                           ord_array *answers) {
  const unsigned bits = ord__types[s->haystack->type].bits;
  const bool are_own_slots = bits <= 16 && s->cell_size == 1 &&
                             s->needles->type == s->haystack->type &&
                             s->count >= ((size_t)1 << bits) / 2;
  if (are_own_slots) table = NULL;
  int32_t *links = ord__scratch(call, (s->length + 1) * sizeof *links);
  if (!links || (table && !ord__open_table(call, table))) return false;
  ord__note(call, "chains");
  for (size_t done = 0; done < s->length; done += ORD__BLOCK) {
    const size_t n = ord__min(s->length - done, ORD__BLOCK);
    if (!read_slots(call, table, links + done, s->haystack, done, n, true)) return false;
  }
  // The first head is that of slot -1, whose chain stays empty.
  const size_t slots = 1 + (table ? table->slots.distinct : (size_t)1 << bits);
  int32_t *heads = ord__scratch(call, slots * sizeof *heads);
  if (!heads) return false;
  links[s->length] = (int32_t)s->length;
  kernel_fill(ORD_I32, heads, &links[s->length], slots);
  kernel_link_chains(heads + 1, links, s->length);
  int32_t block[ORD__BLOCK + ORD__SLACK];
  for (size_t done = 0; done < s->count; done += ORD__BLOCK) {
    const size_t n = ord__min(s->count - done, ORD__BLOCK);
    read_slots(call, table, block, s->needles, done, n, false);
    kernel_take_from_chains(block, n, heads + 1, links);
    ord__transfer(ord__at(answers, done), ord__buffer(block, ORD_I32), n);
  }
  return true;
}
