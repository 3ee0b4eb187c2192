#include "algorithms/locate/locate_unsorted.h"

#include "algorithms/locate/locate_block.h"

static bool make_bin_table(ord__call *call, const ord__locating *l, ord__bin_table *table) {
  const ord__keys *haystack = &l->haystack;
  size_t length = haystack->length;
  size_t wanted =
      ord__min(ord__min(length, l->needles->count) / ORD__NEEDLES_PER_START, ORD__MOST_STARTS);
  table->range.low = ord__key_at(haystack, 0);
  table->range.span = (uint64_t)ord__key_at(haystack, length - 1) - (uint64_t)table->range.low;
  unsigned bits = ord__bit_length(table->range.span);
  table->shift = bits - (unsigned)ord__min(bits, ord__bit_length(wanted));
  size_t count = (size_t)(table->range.span >> table->shift) + 1;
  table->starts = ord__scratch(call, (count + 1) * sizeof *table->starts);
  if (!table->starts) return false;
  ord__note(call, "table of ranks");
  ord__search_block keys;
  for (size_t done = 0; done < count; done += ORD__SEARCH_BLOCK) {
    size_t n = ord__min(count - done, ORD__SEARCH_BLOCK);
    kernel_progression(ord__key_type(haystack->type), keys.at,
                       (uint64_t)table->range.low + (done << table->shift),
                       (uint64_t)1 << table->shift, n);
    ord__bin_sorted_keys(table->starts + done, haystack, (ord__bracket){0, length}, keys.at, n);
  }
  table->starts[count] = (int64_t)length;
  table->span = 0;
  for (size_t i = 0; i < count; i++) {
    table->span = ord__max(table->span, (size_t)(table->starts[i + 1] - table->starts[i]));
  }
  for (size_t i = 0; i < count; i++) {
    table->starts[i] = (int64_t)ord__min((size_t)table->starts[i], length - table->span);
  }
  return true;
}

bool ord__locate_unsorted(ord__call *call, const ord__locating *l) {
  size_t count = l->needles->count, length = l->haystack.length;
  int64_t origin = 0;
  ord__bin_table table = {&origin, {0, 0}, 0, length};
  ord__note(call, "binary search");
  if (count >= ORD__SEARCH_BLOCK && length >= 4 * (size_t)ORD__NEEDLES_PER_START &&
      !make_bin_table(call, l, &table)) {
    return false;
  }
  for (size_t done = 0; done < count; done += ORD__SEARCH_BLOCK) {
    ord__locate_block(l, done, ord__min(count - done, ORD__SEARCH_BLOCK), (ord__bracket){0, length},
                      &table);
  }
  return true;
}
