// Index of, Progressive index of and Member of.
//
//   many needles of few possible values      translate.h
//   sorted haystack, sorted or few needles   locate.h
//   a handful of needles                     a vector pass for each, up to its first match
//   a handful of cells                       a vector pass over the needles for each
//   fewer needles than cells                 a table of the needles, and a pass over the cells
//   anything else                            a table of the haystack
#include "algorithms/locate/locate.h"
#include "algorithms/lookup.h"
#include "algorithms/runs.h"
#include "algorithms/sift.h"
#include "algorithms/translate.h"
#include "generated/runtime/primitives/search/family.h"

static bool sorted_search_pays(const ord__search *s) {
  if (!ord__flags(s->haystack)) return false;
  if (s->order || s->type == ORD__BY_VALUE) {
    return s->order || s->count < s->length / ORD__TUPLES_TO_BISECT;
  }
  return s->count * (ord__bit_length(s->length) + ORD__STEPS_TO_CONFIRM) <=
         ORD__STEPS_PER_LOOKUP * (s->length + s->count + ORD__LOOKUPS_TO_OPEN);
}

static bool locate(ord__call *call, ord__search *s, ord__question question, ord_array *answers) {
  return ord__locate(call, s, ord__direction(ord__flags(s->haystack)), question, answers);
}

static size_t first_match(const ord_array *haystack, const ord_array *needles, size_t needle) {
  size_t length = haystack->count;
  ord__number sought = ord__element(needles, needle);
  if (haystack->type == ORD_BIT) {
    return kernel_find_bit_value(haystack->data, 0, length, sought.whole != 0 || sought.real != 0);
  }
  ord__matches found;
  for (size_t done = 0; done < length; done += ORD__SIFT_STEP / 2) {
    size_t n = ord__min(length - done, ORD__SIFT_STEP / 2);
    ord__match_value(found.bits, haystack, done, n, sought);
    size_t at = kernel_find_bit_value(found.bits, 0, n, true);
    if (at < n) return done + at;
  }
  return length;
}

static ord__table table_of(ord__call *call, const ord__search *s, const ord_array *source) {
  bool of_needles = source == s->needles && source != s->haystack;
  return (ord__table){.source = source,
                      .length = of_needles ? s->count : s->length,
                      .probes = of_needles ? s->length : s->count,
                      .cell_size = s->cell_size,
                      .type = ord__lookup_type(call, s->type, s->haystack, s->needles),
                      .wants_numbers = true};
}

// Passes over the haystack, giving each cell's position to the first needle that waits for its
// value.
static bool search_by_needles(ord__call *call, const ord__search *s, bool progressive,
                              ord_array *answers) {
  ord__table table = table_of(call, s, s->needles);
  // By needle: its value's number, and later the next needle with that value.
  int64_t *links = ord__scratch(call, s->count * sizeof *links);
  int64_t *positions = links ? ord__scratch(call, s->count * sizeof *positions) : NULL;
  if (!positions || !ord__open_table(call, &table)) return false;
  for (size_t done = 0; done < s->count; done += ORD__BLOCK) {
    size_t n = ord__min(s->count - done, ORD__BLOCK);
    if (!ord__number_cells(call, &table, s->needles, done, n, true, links + done)) return false;
  }
  int64_t *waiting = ord__scratch(call, table.slots.distinct * sizeof *waiting);
  if (!waiting) return false;
  for (size_t number = 0; number < table.slots.distinct; number++) waiting[number] = -1;
  for (size_t i = s->count; i-- > 0;) {
    int64_t number = links[i];
    links[i] = waiting[number];
    waiting[number] = (int64_t)i;
    positions[i] = (int64_t)s->length;
  }
  ord__integers numbers;
  uint8_t found[ORD__BLOCK / 8 + ORD__SLACK];
  for (size_t done = 0, left = s->count; done < s->length && left > 0; done += ORD__BLOCK) {
    size_t n = ord__min(s->length - done, ORD__BLOCK);
    ord__integers hits;
    ord__number_cells(call, &table, s->haystack, done, n, false, numbers.at);
    kernel_mark_found(found, numbers.at, n, -1);
    for (size_t hit = 0, count = kernel_positions(ORD_I64, hits.at, found, n, 0); hit < count;
         hit++) {
      int64_t *first = &waiting[numbers.at[hits.at[hit]]];
      while (*first >= 0) {
        positions[*first] = (int64_t)done + hits.at[hit];
        *first = links[*first];
        left--;
        if (progressive) break;
      }
    }
  }
  for (size_t done = 0; done < s->count; done += ORD__BLOCK) {
    ord__write_answers(answers, done, positions + done, ord__min(s->count - done, ORD__BLOCK),
                       s->length);
  }
  return true;
}

static bool search_by_haystack(ord__call *call, const ord__search *s, ord_array *answers) {
  ord__table table = table_of(call, s, s->haystack);
  table.wants_numbers = table.wants_firsts = answers->type != ORD_BIT;
  if (!ord__open_table(call, &table) || !ord__insert_all(call, &table, NULL)) return false;
  if (answers->type == ORD_BIT) {
    ord__mark_present(call, &table, s->needles, answers);
    return true;
  }

  ord__integers block;
  for (size_t done = 0; done < s->count; done += ORD__BLOCK) {
    size_t n = ord__min(s->count - done, ORD__BLOCK);
    ord__find_firsts(call, &table, s->needles, done, n, block.at);
    ord__write_answers(answers, done, block.at, n, s->length);
  }
  return true;
}

static bool find_firsts(ord__call *call, ord__search *s, ord_array *answers) {
  bool may_sift = s->cell_size == 1 && s->count >= ORD__SMALL_RESULT &&
                  s->length <= ORD__BYTES_TO_SIFT / ord__bytes(s->needles->type, 1);
  bool sifts_sooner =
      may_sift && s->length * ord__bytes(s->needles->type, s->count) <= ORD__SIFT_BEFORE_SEARCH;
  if (!sifts_sooner && sorted_search_pays(s)) return locate(call, s, ORD__FIRST, answers);
  if (s->type == s->haystack->type && s->count <= ORD__FEW_NEEDLES) {
    ord__note(call, "scan");
    int64_t positions[ORD__FEW_NEEDLES];
    for (size_t i = 0; i < s->count; i++) {
      positions[i] = (int64_t)first_match(s->haystack, s->needles, i);
    }
    ord__write_answers(answers, 0, positions, s->count, s->length);
    return true;
  }
  if (may_sift) {
    _Static_assert(ORD__BYTES_TO_SIFT <= INT8_MAX, "each answer must be a byte");
    ord__note(call, "sift");
    ord__sift_answers(answers, s->haystack, s->needles);
    return true;
  }
  // Many needles in a narrow type are hit so often that following the hits takes longer.
  bool are_often_hit = ord__types[s->haystack->type].bits <= 16 && s->type != ORD__BY_VALUE &&
                       s->count >= ORD__NEEDLES_OFTEN_HIT;
  return s->count < s->length / ORD__REVERSE_RATIO && !are_often_hit
             ? search_by_needles(call, s, false, answers)
             : search_by_haystack(call, s, answers);
}

// A table of 16-bit values takes a gather, which is slower than sifting a handful of cells.
static bool translating_pays(ord__call *call, const ord_array *haystack, const ord_array *needles,
                             ord__span *span) {
  bool sifts = ord__types[needles->type].bits == 16 && haystack->count <= ORD__SIFT_BEFORE_GATHER &&
               !ord__has_long_runs(needles, ORD__RUN_TO_SKIP_READING / 2);
  return haystack->rank == 1 && !sifts && ord__has_few_values(call, needles, span);
}

ord_array *ord__index_of(ord__call *call, ord_array *w, ord_array *x) {
  ord__search s;
  ord__span span;
  if (translating_pays(call, w, x, &span)) {
    return ord__by_values(call, ord__index_of, w, x, span);
  }
  if (!ord__start_search(call, &s, w, x)) return NULL;
  ord_array *answers = ord__make_answers(call, &s, ord__index_type(s.length));
  return answers && find_firsts(call, &s, answers) ? answers : NULL;
}

static ord_array *mark_members(ord__call *call, ord_array *haystack, ord_array *needles) {
  ord__search s;
  if (!ord__start_search(call, &s, haystack, needles)) return NULL;
  ord_array *answers = ord__make_answers(call, &s, ORD_BIT);
  return answers && find_firsts(call, &s, answers) ? answers : NULL;
}

ord_array *ord__member_of(ord__call *call, ord_array *w, ord_array *x) {
  ord__span span;
  return translating_pays(call, x, w, &span) ? ord__by_values(call, mark_members, x, w, span)
                                             : mark_members(call, x, w);
}

// With needles to spare, each run of the haystack keeps a cursor instead.
static bool hand_out_runs(ord__call *call, ord__search *s, ord_array *answers) {
  size_t length = s->length;
  const ord_array *starts = ORD__TEMPORARY(call, ord__run_starts(call, s->haystack));
  size_t *cursors = starts ? ord__scratch(call, (length + 1) * sizeof *cursors) : NULL;
  if (!cursors || !find_firsts(call, s, answers)) return false;
  ord__count_up(ord__buffer(cursors, ORD_U64), 0, length + 1);
  ord__integers block;
  for (size_t done = 0; done < s->count; done += ORD__BLOCK) {
    size_t n = ord__min(s->count - done, ORD__BLOCK);
    const int64_t *firsts = ord__read_as(ORD_I64, block.at, answers, done, n);
    for (size_t i = 0; i < n; i++) {
      size_t *cursor = &cursors[firsts[i]], at = *cursor;
      block.at[i] = (int64_t)at;
      if (at < length) {
        *cursor = at + 1 == length || ord__bit(starts->data, at + 1) ? length : at + 1;
      }
    }
    ord__write_answers(answers, done, block.at, n, length);
  }
  return true;
}

ord_array *ord__progressive_index_of(ord__call *call, ord_array *w, ord_array *x) {
  ord__search s;
  if (!ord__start_search(call, &s, w, x)) return NULL;
  ord_array *answers = ord__make_answers(call, &s, ord__index_type(s.length));
  if (!answers) return NULL;
  bool done = ord__flags(w) && s.length < s.count / ORD__NEEDLES_PER_CURSOR
                  ? hand_out_runs(call, &s, answers)
              : sorted_search_pays(&s) ? locate(call, &s, ORD__FIRST_UNUSED, answers)
                                       : search_by_needles(call, &s, true, answers);
  return done ? answers : NULL;
}
