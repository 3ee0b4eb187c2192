#include "algorithms/locate/locate_merge.h"

#include "algorithms/locate/locate_block.h"

// Cells past the range that come along: the merge reads two groups, and so does its confirmation.
enum { MARGIN = 4 * ORD__MERGE_GROUP };

// Both sides are merged as their keys plus a shift, in this type.
typedef struct {
  ord_type type;
  int64_t shift;
} key_form;

typedef struct {
  const ord__locating *l;
  size_t from, n;
  ord__bracket range;
  ord__keys window;  // the haystack from the start of the range
  const void *keys;
  ord__search_block key_block, bins;
  _Alignas(64) char buffer[ORD__MERGE_BYTES + (MARGIN + 2 * ORD__MERGE_GROUP) * sizeof(int64_t)];
} merging;

// A merge counts positions in 32 bits from the start of the range, and confirms none among bits.
bool ord__is_mergeable(const ord__locating *l, size_t from, size_t n, ord__bracket range) {
  ord_type key_type = ord__key_type(l->haystack.type);
  size_t span = range.high - range.low;
  if (span > ORD__MERGE_RATIO * n || span * ord__width(key_type) > ORD__MERGE_BYTES) return false;
  if (l->is_progressive && l->needles->count > INT32_MAX / 2) return false;
  // The greatest key would match the padding, and has no next one to be raised to.
  bool avoids_greatest = l->answers->type == ORD_BIT || l->question == ORD__THROUGH;
  return l->haystack.type != ORD_BIT &&
         !(avoids_greatest && ord__needle_key(l, from + n - 1) == ord__greatest_key(key_type));
}

// Keys of 64 bits, such as times, mostly lie close enough to merge in 32, which is twice as fast.
static key_form choose_form(const merging *m, size_t end) {
  const ord__keys *haystack = &m->l->haystack;
  if (ord__key_type(haystack->type) == ORD_I32) return (key_form){ORD_I32, 0};
  int64_t low = ord__needle_key(m->l, m->from), high = ord__needle_key(m->l, m->from + m->n - 1);
  if (ord__key_at(haystack, end - 1) > high) high = ord__key_at(haystack, end - 1);
  bool are_close = (uint64_t)high - (uint64_t)low < UINT32_MAX;
  return are_close ? (key_form){ORD_I32, INT32_MIN - low} : (key_form){ORD_I64, 0};
}

static bool has_form(const ord__keys *list, key_form form) {
  return list->type == form.type && !list->flip && !form.shift;
}

static void read_in_form(void *out, const ord__keys *list, size_t from, size_t n, key_form form) {
  (form.type == ord__key_type(list->type) ? kernel_keys : kernel_narrow_keys)(
      list->type, out, list->data, from, n, list->flip, form.shift);
}

static void read_needles(merging *m, key_form form) {
  const ord__locating *l = m->l;
  ord__keys list = {l->needles->data, l->needles->count, l->haystack.flip, l->needles->type};
  size_t from = m->from, n = m->n;
  if (list.type != l->haystack.type || l->backward) {
    ord__read_needles(l, from, n, m->buffer, &m->bins);
    list = (ord__keys){m->buffer, n, 0, ord__key_type(l->haystack.type)};
    from = 0;
  }
  // The bin of the next key counts a needle's equals too.
  form.shift += l->question == ORD__THROUGH;
  if (has_form(&list, form) && n % ORD__MERGE_GROUP == 0 &&
      from + n + ORD__MERGE_GROUP <= list.length) {
    m->keys = (const char *)list.data + from * ord__width(form.type);
    return;
  }
  m->keys = m->key_block.at;
  read_in_form(m->key_block.at, &list, from, n, form);
  ord__pad_keys(form.type, m->key_block.at, n, ord__key(form.type, m->keys, n - 1));
}

static void read_window(merging *m, size_t end, key_form form) {
  const ord__keys *haystack = &m->l->haystack;
  m->window = (ord__keys){m->buffer, end - m->range.low, 0, form.type};
  if (has_form(haystack, form) && end == m->range.high + MARGIN) {
    m->window.data = (const char *)haystack->data + m->range.low * ord__width(form.type);
    m->window.length = haystack->length - m->range.low;
    return;
  }
  read_in_form(m->buffer, haystack, m->range.low, m->window.length, form);
  ord__pad_keys(form.type, m->buffer, m->window.length, ord__greatest_key(form.type));
}

// Writes each bin plus the equals that its needle passes over, and returns the most of those.
static size_t pass_over_equals(const merging *m, int32_t *at, const int32_t *bins) {
  const ord__locating *l = m->l;
  if (!l->skips) {
    return kernel_skip_repeats(m->window.type, at, bins, m->keys, m->n,
                               ord__equals_before(l, m->from));
  }
  const void *skips = ord__address(l->skips, ord__first_needle(l, m->from, m->n));
  return kernel_skip_bins(l->skips->type, at, bins, skips, m->n, l->backward);
}

// No position is past `last`, which only passing over equals can take beyond the window.
static void confirm(merging *m, int32_t *at, const int32_t *bins, size_t last) {
  const ord__locating *l = m->l;
  if (last < m->window.length || m->range.low + m->window.length == l->haystack.length) {
    kernel_confirm_bins(m->window.type, at, bins, &m->window, 0, last, m->keys, m->n);
    return;
  }
  ord__read_needles(l, m->from, m->n, m->key_block.at, (ord__search_block *)m->buffer);
  kernel_confirm_bins(l->haystack.type, at, bins, &l->haystack, m->range.low, last, m->key_block.at,
                      m->n);
}

void ord__locate_by_merge(const ord__locating *l, size_t from, size_t n, ord__bracket range) {
  merging m;
  m.l = l, m.from = from, m.n = n, m.range = range;
  const ord__keys *haystack = &l->haystack;
  size_t end = ord__min(range.high + MARGIN, haystack->length);
  key_form form = choose_form(&m, end);
  read_needles(&m, form);
  read_window(&m, end, form);
  const ord__upcoming upcoming = {
      (uintptr_t)haystack->data + ord__bytes(haystack->type, range.high),
      (uintptr_t)l->needles->data + ord__bytes(l->needles->type, ord__first_needle(l, from + n, n)),
      form.type != ord__key_type(haystack->type)};
  if (l->answers->type == ORD_BIT) {
    uint8_t *marks = (uint8_t *)m.bins.at;
    kernel_mark_among(form.type, marks, m.window.data, m.keys, n, &upcoming);
    kernel_copy_bits(l->answers->data, from, marks, 0, n);
    return;
  }
  int32_t *bins = (int32_t *)m.bins.at, *at = bins;
  kernel_bin_among(form.type, bins, m.window.data, m.keys, n, &upcoming);
  size_t last = range.high - range.low;
  if (l->is_progressive) {
    at += ORD__SEARCH_BLOCK + ORD__MERGE_GROUP;
    last += pass_over_equals(&m, at, bins);
  }
  if (l->question == ORD__FIRST) confirm(&m, at, bins, last);
  kernel_write_bins(l->answers->type, ord__address(l->answers, from), at, n, range.low,
                    haystack->length);
}
