// The searches for equal cells. Index of gives the first position in w of each cell of x, or the
// length of w if there is none. Progressive index of gives each position out only once. Member of
// tells whether each cell of w occurs in x.
//
//   many unsorted needles of 16 bits         a table with an entry for every value (by_slots.h)
//   many needles of few possible values      one search for each value (translate.h)
//   sorted haystack, sorted or few needles   gallops, merges or binary searches (locate.h)
//   a handful of needles                     a vector pass for each, up to its first match
//   a handful of cells in the haystack       a vector pass over the needles for each (sift.h)
//   far fewer needles than cells             a table of the needles, and a pass over the haystack
//   anything else                            a table of the haystack (lookup.h), and for a
//                                            progressive search chains of its equal cells
//
// Many tuples are first packed into integers, where they fit (tuples.h).
#include "algorithms/locate/locate.h"
#include "algorithms/lookup.h"
#include "algorithms/runs.h"
#include "algorithms/sift.h"
#include "algorithms/translate.h"
#include "generated/runtime/primitives/search/family.h"
#include "primitives/search/by_slots.h"

// Returns whether the haystack is sorted, and searching it by its order beats building a table.
static bool sorted_search_pays(const ord__search *s) {
  if (!ord__flags(s->haystack)) return false;
  if (s->order) return true;
  if (s->type == ORD__BY_VALUE) return s->count < s->length / ORD__TUPLES_TO_BISECT;
  return s->count * (ord__bit_length(s->length) + ORD__STEPS_TO_CONFIRM) <=
         ORD__STEPS_PER_LOOKUP * (s->length + s->count + ORD__LOOKUPS_TO_OPEN);
}

static bool locate(ord__call *call, ord__search *s, ord__question question, ord_array *answers) {
  return ord__locate(call, s, ord__direction(ord__flags(s->haystack)), question, answers);
}

// Returns the first position of one needle in the haystack, or the haystack's length if it is
// absent.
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

// Describes a lookup table, still to be opened, that will hold `source`: the needles or the
// haystack.
static ord__table table_of(ord__call *call, const ord__search *s, const ord_array *source) {
  bool of_needles = source == s->needles && source != s->haystack;
  return (ord__table){.source = source,
                      .length = of_needles ? s->count : s->length,
                      .probes = of_needles ? s->length : s->count,
                      .cell_size = s->cell_size,
                      .type = ord__lookup_type(call, s->type, s->haystack, s->needles),
                      .wants_numbers = true};
}

// Puts the needles in a table, and passes over the haystack. Each cell gives its position to all
// the needles that still wait for its value, or only to the first of them if `progressive`.
static bool search_by_needles(ord__call *call, const ord__search *s, bool progressive,
                              ord_array *answers) {
  ord__table table = table_of(call, s, s->needles);
  // For each needle this holds first the number that the table gives its value, and later the next
  // needle with that value, or -1.
  int64_t *links = ord__scratch(call, s->count * sizeof *links);
  int64_t *positions = links ? ord__scratch(call, s->count * sizeof *positions) : NULL;
  if (!positions || !ord__open_table(call, &table)) return false;
  for (size_t done = 0; done < s->count; done += ORD__BLOCK) {
    size_t n = ord__min(s->count - done, ORD__BLOCK);
    if (!ord__number_cells(call, &table, s->needles, done, n, true, links + done)) return false;
  }
  // For each value's number this holds the first needle that has no position yet, or -1.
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
  for (size_t done = 0, n = 0, unanswered = s->count; done < s->length && unanswered > 0;
       done += n) {
    // The blocks start short, since a haystack of few values answers every needle early.
    n = ord__min(s->length - done, ord__min(done / 2 + ORD__SMALL_RESULT, ORD__BLOCK));
    ord__integers hits;
    ord__number_cells(call, &table, s->haystack, done, n, false, numbers.at);
    kernel_mark_found(found, numbers.at, n, -1);
    size_t hit_count = kernel_positions(ORD_I64, hits.at, found, n, 0);
    for (size_t hit = 0; hit < hit_count; hit++) {
      int64_t *first = &waiting[numbers.at[hits.at[hit]]];
      while (*first >= 0) {
        positions[*first] = (int64_t)done + hits.at[hit];
        *first = links[*first];
        unanswered--;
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

// Puts the haystack in a table, and looks each needle up in it.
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

// Answers each needle with its first position in the haystack or, if the answers are bits, with
// whether it has one. Returns false after an error.
static bool find_firsts(ord__call *call, ord__search *s, ord_array *answers) {
  const bool repays_full_table = ord__repays_full_table(s->haystack, s->needles);
  const size_t most_to_sift = repays_full_table
                                  ? ORD__SIFT_BEFORE_GATHER
                                  : ORD__BYTES_TO_SIFT / ord__bytes(s->needles->type, 1);
  bool may_sift = s->cell_size == 1 && s->count >= ORD__SMALL_RESULT && s->length <= most_to_sift;
  if (repays_full_table && !may_sift) return ord__search_full_table(call, s, answers);
  bool sifts_sooner =
      may_sift && s->length * ord__bytes(s->needles->type, s->count) <= ORD__SIFT_BEFORE_SEARCH;
  if (!sifts_sooner && !repays_full_table && sorted_search_pays(s))
    return locate(call, s, ORD__FIRST, answers);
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
  // When many needles are sought in a narrow type, so many cells match one that following the
  // matches takes longer than a table of the haystack.
  bool are_often_hit = ord__types[s->haystack->type].bits <= 16 && s->type != ORD__BY_VALUE &&
                       s->count >= ORD__NEEDLES_OFTEN_HIT;
  return s->count < s->length / ORD__REVERSE_RATIO && !are_often_hit
             ? search_by_needles(call, s, false, answers)
             : search_by_haystack(call, s, answers);
}

// Returns whether to search once for each possible value of the needles, which *span then holds.
// Translating 16-bit needles reads a table for each, which is slower than a vector pass for each of
// a handful of cells.
static bool translating_pays(ord__call *call, const ord_array *haystack, const ord_array *needles,
                             ord__span *span) {
  bool sifts = ord__types[needles->type].bits == 16 && haystack->count <= ORD__SIFT_BEFORE_GATHER &&
               !ord__has_long_runs(needles, ORD__RUN_TO_SKIP_READING / 2);
  return haystack->rank == 1 && !sifts && !ord__repays_full_table(haystack, needles) &&
         ord__has_few_values(call, needles, span);
}

ord_array *ord__index_of(ord__call *call, ord_array *w, ord_array *x) {
  ord__search s;
  ord__span span;
  if (translating_pays(call, w, x, &span)) {
    return ord__by_values(call, ord__index_of, w, x, span);
  }
  if (!ord__start_packed_search(call, &s, w, x)) return NULL;
  ord_array *answers = ord__make_answers(call, &s, ord__index_type(s.length));
  return answers && find_firsts(call, &s, answers) ? answers : NULL;
}

static ord_array *mark_members(ord__call *call, ord_array *haystack, ord_array *needles) {
  ord__search s;
  if (!ord__start_packed_search(call, &s, haystack, needles)) return NULL;
  ord_array *answers = ord__make_answers(call, &s, ORD_BIT);
  return answers && find_firsts(call, &s, answers) ? answers : NULL;
}

ord_array *ord__member_of(ord__call *call, ord_array *w, ord_array *x) {
  ord__span span;
  return translating_pays(call, x, w, &span) ? ord__by_values(call, mark_members, x, w, span)
                                             : mark_members(call, x, w);
}

// Computes Progressive index of for a sorted haystack and far more needles than cells. Each needle
// finds the start of its run, where a cursor holds the run's next unused position, or the
// haystack's length once all are used.
static bool search_by_cursors(ord__call *call, ord__search *s, ord_array *answers) {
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
  if (!ord__start_packed_search(call, &s, w, x)) return NULL;
  ord_array *answers = ord__make_answers(call, &s, ord__index_type(s.length));
  if (!answers) return NULL;
  bool done = false;
  if (ord__flags(w) && s.length < s.count / ORD__NEEDLES_PER_CURSOR) {
    done = search_by_cursors(call, &s, answers);
  } else if (sorted_search_pays(&s)) {
    done = locate(call, &s, ORD__FIRST_UNUSED, answers);
  } else if (s.count >= s.length / ORD__REVERSE_RATIO && s.length < INT32_MAX) {
    ord__table table = table_of(call, &s, s.haystack);
    done = ord__search_by_chains(call, &s, &table, answers);
  } else {
    done = search_by_needles(call, &s, true, answers);
  }
  return done ? answers : NULL;
}
