// Chooses how to search a sorted haystack, and handles the cases that need no kernel of their own.
#include "algorithms/locate/locate.h"

#include "algorithms/locate/locate_sorted.h"
#include "algorithms/locate/locate_unsorted.h"
#include "algorithms/numbering.h"

static void locate_one(ord__call *call, const ord__locating *l) {
  ord__note(call, "binary search");
  int64_t key = ord__needle_key(l, 0);
  size_t length = l->haystack.length,
         bin = ord__bin(&l->haystack, key, l->question == ORD__THROUGH);
  if (l->question == ORD__FIRST && bin < length && ord__key_at(&l->haystack, bin) != key) {
    bin = length;
  }
  ord_array *answers = l->answers;
  if (answers->type == ORD_BIT) {
    *(uint8_t *)answers->data = bin < length;
  } else {
    ord__store_whole(answers->type, answers->data, 0, bin);
  }
}

static void locate_by_comparison(ord__call *call, const ord__search *s, unsigned direction,
                                 const ord__locating *l) {
  ord__note(call, s->order ? "gallop by comparison" : "binary search by comparison");
  ord__cell_search search = {s->haystack,
                             s->needles,
                             0,
                             s->cell_size,
                             direction == ORD_ASC ? -1 : 1,
                             l->question == ORD__THROUGH};
  ord__integers block;
  for (size_t done = 0, bin = 0; done < s->count; done += ORD__BLOCK) {
    size_t n = ord__min(s->count - done, ORD__BLOCK);
    for (size_t i = 0; i < n; i++) {
      search.needle = l->backward ? s->count - 1 - done - i : done + i;
      ord__bracket range = {0, s->length};
      if (s->order) {
        range =
            ord__gallop(ord__cell_comes_before, &search, bin, s->length, s->length / s->count + 1);
      }
      size_t at = bin = ord__bisect(ord__cell_comes_before, &search, range);
      if (l->skips) at += (size_t)ord__element(l->skips, search.needle).whole;
      if (l->question == ORD__FIRST) {
        // From the bin on, the cells that do not come after the needle are its equals.
        ord__cell_search through = search;
        through.inclusive = true;
        if (at >= s->length || !ord__cell_comes_before(&through, at)) at = s->length;
      }
      block.at[i] = (int64_t)at;
    }
    ord__write_answers(l->answers, done, block.at, n, s->length);
  }
}

// The kernels read the haystack in its own type, so to use that of the needles it must be
// converted.
static bool settle_type(ord__call *call, ord__search *s) {
  if (s->type == ORD__BY_VALUE || s->type == s->haystack->type) return true;
  if (ord__bytes(s->type, s->length) >
      ord__bytes(s->haystack->type, s->length) + ord__bytes(s->type, s->count)) {
    s->type = ORD__BY_VALUE;
    return true;
  }
  s->haystack = ORD__TEMPORARY(call, ord__converted(call, s->haystack, s->type));
  return s->haystack;
}

static __attribute__((noinline)) void reverse_in_place(ord_array *answers, size_t count) {
  ord__any_block front;
  size_t width = ord__width(answers->type);
  for (size_t first = 0, n = 0; count - first >= 2; first += n, count -= n) {
    n = ord__min((count - first) / 2, ORD__BLOCK_BYTES / width);
    kernel_reverse(answers->type, front.at, ord__address(answers, first), n);
    kernel_reverse(answers->type, ord__address(answers, first), ord__address(answers, count - n),
                   n);
    memcpy(ord__address(answers, count - n), front.at, n * width);
  }
}

static const ord_array *count_occurrences(ord__call *call, const ord__search *s) {
  size_t shape[ORD_MAX_RANK];
  memcpy(shape, s->haystack->shape, s->haystack->rank * sizeof *shape);
  shape[0] = s->count;
  ord_array *cells = ORD__TEMPORARY(call, ord__view(call, s->needles, 0, s->haystack->rank, shape));
  if (!cells) return NULL;
  ord__add_flags(cells, s->order);
  return ORD__TEMPORARY(call,
                        ord__number_in_order(call, cells, ord__position_type(s->count), true));
}

bool ord__locate(ord__call *call, ord__search *s, unsigned direction, ord__question question,
                 ord_array *answers) {
  if (s->length == 0 || s->count == 0) {
    ord__fill_answers(answers, 0, s->count, 0, 0);
    return true;
  }
  if (!settle_type(call, s)) return false;
  size_t enough =
      s->length / ORD__MERGE_RATIO >= s->count ? ORD__NEEDLES_TO_BRACKET : ORD__SMALL_RESULT;
  bool sorted = s->order && (s->count > enough || s->type == ORD__BY_VALUE);
  ord__locating l = {.haystack = ord__keys_of(s->haystack, direction),
                     .needles = s->needles,
                     .backward = sorted && !(s->order & direction),
                     .is_progressive = question == ORD__FIRST_UNUSED,
                     .question = question == ORD__FIRST_UNUSED ? ORD__FIRST : question,
                     .answers = answers};
  if (l.is_progressive && (!sorted || l.backward || s->type == ORD__BY_VALUE)) {
    l.skips = count_occurrences(call, s);
    if (!l.skips) return false;
  }
  if (sorted && s->type != ORD__BY_VALUE && ord__is_worth_swapping(&l)) {
    ord__note(call, "search the needles and fill");
    ord__locate_by_swapping(&l);
    return true;
  }
  if (l.backward && answers->type == ORD_BIT)
    l.answers = ORD__TEMPORARY(call, ord__make_flat(call, ORD_BIT, s->count));
  if (!l.answers) return false;
  if (s->type == ORD__BY_VALUE) {
    locate_by_comparison(call, s, direction, &l);
  } else if (s->count == 1) {
    locate_one(call, &l);
  } else if (sorted) {
    ord__locate_sorted(call, &l);
  } else if (!ord__locate_unsorted(call, &l)) {
    return false;
  }
  if (l.answers != answers) {
    kernel_reverse_bits(answers->data, l.answers->data, s->count);
  } else if (l.backward) {
    reverse_in_place(answers, s->count);
  }
  return true;
}
