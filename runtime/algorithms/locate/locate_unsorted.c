#include "algorithms/locate/locate_unsorted.h"

#include "algorithms/locate/locate_block.h"

// Fills in a table of the bins of evenly spaced keys, in scratch. Returns false after an error.
static bool make_bin_table(ord__call *call, const ord__locating *job, ord__bin_table *bin_table) {
  const ord__keys *haystack = &job->haystack;
  size_t length = haystack->length;
  size_t wanted =
      ord__min(ord__min(length, job->needles->count) / ORD__NEEDLES_PER_START, ORD__MOST_STARTS);
  bin_table->range.low = ord__key_at(haystack, 0);
  bin_table->range.span =
      (uint64_t)ord__key_at(haystack, length - 1) - (uint64_t)bin_table->range.low;
  unsigned bits = ord__bit_length(bin_table->range.span);
  bin_table->shift = bits - (unsigned)ord__min(bits, ord__bit_length(wanted));
  size_t count = (size_t)(bin_table->range.span >> bin_table->shift) + 1;
  bin_table->starts = ord__scratch(call, (count + 1) * sizeof *bin_table->starts);
  if (!bin_table->starts) return false;
  ord__note(call, "table of ranks");
  ord__search_block keys;
  for (size_t done = 0; done < count; done += ORD__SEARCH_BLOCK) {
    size_t n = ord__min(count - done, ORD__SEARCH_BLOCK);
    kernel_progression(ord__key_type(haystack->type), keys.at,
                       (uint64_t)bin_table->range.low + (done << bin_table->shift),
                       (uint64_t)1 << bin_table->shift, n);
    ord__bin_sorted_keys(bin_table->starts + done, haystack, (ord__bracket){0, length}, keys.at, n);
  }
  bin_table->starts[count] = (int64_t)length;
  bin_table->span = 0;
  for (size_t i = 0; i < count; i++) {
    // The gap is signed, since a false flag can make the starts fall.
    int64_t gap = bin_table->starts[i + 1] - bin_table->starts[i];
    if (gap > (int64_t)bin_table->span) bin_table->span = (size_t)gap;
  }
  // Every search covers the whole span, so none may start nearer than that to the haystack's end.
  for (size_t i = 0; i < count; i++) {
    bin_table->starts[i] =
        (int64_t)ord__min((size_t)bin_table->starts[i], length - bin_table->span);
  }
  return true;
}

bool ord__locate_unsorted(ord__call *call, const ord__locating *job) {
  enum { FEWEST_STARTS = 4 };
  size_t count = job->needles->count, length = job->haystack.length;
  // Unless a real table pays, one with a single start makes every search cover the whole haystack.
  int64_t origin = 0;
  ord__bin_table bin_table = {.starts = &origin, .span = length};
  ord__note(call, "binary search");
  bool pays = count >= ORD__SEARCH_BLOCK && length / ORD__NEEDLES_PER_START >= FEWEST_STARTS;
  bool ends_agree =
      pays && ord__key_at(&job->haystack, 0) <= ord__key_at(&job->haystack, length - 1);
  if (ends_agree && !make_bin_table(call, job, &bin_table)) return false;
  for (size_t done = 0; done < count; done += ORD__SEARCH_BLOCK) {
    ord__locate_block(job, done, ord__min(count - done, ORD__SEARCH_BLOCK),
                      (ord__bracket){0, length}, &bin_table);
  }
  return true;
}
