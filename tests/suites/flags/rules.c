// The flag rules of gen/tables/structural.lua, on every short array over a small alphabet: no flag
// is false, each flag that a clause promises is set, and no clause would survive a flip or a lost
// guard. The terms are written again here, with whole passes where the library looks at ends.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/expect.h"

enum { BOTH = ORD_ASC | ORD_DSC, MOST_TERMS = 6, MOST_ARRAYS = 640 };

typedef enum { OF_FLAGS, OF_ITEMS, OF_FIRST_ITEM } scope;

typedef struct {
  const char *primitive;
  scope scope;
  const char *terms[MOST_TERMS];
} clause;

#define PRIMITIVE(name)
#define CLAUSE(name, scope, ...) {#name, scope, {__VA_ARGS__}},
static const clause CLAUSES[] = {
#include "../../../generated/checks/check_rules.h"
};
#undef PRIMITIVE
#undef CLAUSE

#define PRIMITIVE(name) #name,
#define CLAUSE(...)
static const char *const PRIMITIVES[] = {
#include "../../../generated/checks/check_rules.h"
};

// ---- Order, by definition

static long double element(const ord_array *x, size_t i) {
  int64_t whole = 0;
  double real = 0;
  if (ord_type_of(x) < ORD_F32) return ord_get_i64(x, i, &whole), (long double)whole;
  return ord_get_f64(x, i, &real), real;
}

static size_t length(const ord_array *x) { return ord_rank(x) ? ord_shape(x)[0] : 1; }

static unsigned compare_stretches(const ord_array *a, size_t i, size_t m, const ord_array *b,
                                  size_t j, size_t n) {
  for (size_t k = 0; k < m && k < n; k++) {
    long double p = element(a, i + k), q = element(b, j + k);
    if (p < q || (isnan(q) && !isnan(p))) return ORD_ASC;
    if (p > q || (isnan(p) && !isnan(q))) return ORD_DSC;
  }
  return (m <= n ? ORD_ASC : 0U) | (m >= n ? ORD_DSC : 0U);
}

static unsigned pair_flags(ord_array *x, size_t i, size_t j) {
  if (ord_type_of(x) == ORD_LIST) {
    const ord_array *a = ord_item(x, i), *b = ord_item(x, j);
    return compare_stretches(a, 0, ord_element_count(a), b, 0, ord_element_count(b));
  }
  size_t size = ord_element_count(x) / length(x);
  return compare_stretches(x, i * size, size, x, j * size, size);
}

static unsigned true_flags(ord_array *x) {
  unsigned flags = BOTH;
  for (size_t i = 1; i < length(x); i++) flags &= pair_flags(x, i - 1, i);
  return flags;
}

// ---- The terms

typedef struct {
  ord_array *w, *x, *result;
  unsigned w_flags, x_flags;
} outcome;

static unsigned swapped(unsigned flags) { return (flags & 1) << 1 | flags >> 1; }
static unsigned guard(bool holds) { return holds ? BOTH : 0; }

static unsigned seam(ord_array *result, long double at) {
  return at > 0 && at < length(result) ? pair_flags(result, (size_t)at - 1, (size_t)at) : BOTH;
}

static bool is_one_sided(const ord_array *w) {
  size_t negatives = 0;
  for (size_t i = 0; i < ord_element_count(w); i++) negatives += element(w, i) < 0;
  return negatives == 0 || negatives == ord_element_count(w);
}

static bool holds(const ord_array *x, size_t value) {
  for (size_t i = 0; i < ord_element_count(x); i++) {
    if (element(x, i) == value) return true;
  }
  return false;
}

static bool may_round(const ord_array *part, const ord_array *result) {
  return ord_type_of(part) == ORD_I64 && ord_type_of(result) == ORD_F64;
}

static bool keeps_cells(const ord_array *x, const ord_array *result) {
  const size_t rank = ord_rank(x);
  return rank == 0 || (rank == ord_rank(result) && memcmp(ord_shape(x) + 1, ord_shape(result) + 1,
                                                          (rank - 1) * sizeof(size_t)) == 0);
}

static bool turns_wholly(const ord_array *w, const ord_array *x) {
  for (size_t axis = 0; axis < ord_element_count(w); axis++) {
    if (ord_shape(x)[axis] > 0 && fmodl(element(w, axis), ord_shape(x)[axis]) != 0) return false;
  }
  return true;
}

static unsigned fill_seam(const outcome *o) {
  if (ord_element_count(o->w) == 0) return BOTH;
  return seam(o->result, element(o->w, 0) < 0 ? -element(o->w, 0) - length(o->x) : length(o->x));
}

static unsigned first_elements(ord_array *pair) {
  const size_t size = ord_element_count(pair) / 2;
  const bool decide = size < 2 || compare_stretches(pair, 0, 1, pair, size, 1) != BOTH;
  return decide ? true_flags(pair) : 0;
}

static unsigned term(const char *name, const outcome *o) {
  size_t rank = ord_rank(o->result), cells = length(o->result);
  long double w_cells = ord_rank(o->w) == rank ? length(o->w) : 1;
#define TERM(text, flags) \
  if (name[0] == #text[0] && strcmp(name, #text) == 0) return flags
  TERM(ascending, ORD_ASC);
  TERM(descending, ORD_DSC);
  TERM(both, BOTH);
  TERM(w, o->w_flags);
  TERM(x, o->x_flags);
  TERM(w_swapped, swapped(o->w_flags));
  TERM(x_swapped, swapped(o->x_flags));
  TERM(w_agrees, ord_rank(o->w) == rank ? o->w_flags : BOTH);
  TERM(x_agrees, ord_rank(o->x) == rank ? o->x_flags : BOTH);
  TERM(w_constant, guard(o->w_flags == BOTH));
  TERM(x_constant, guard(o->x_flags == BOTH));
  TERM(x_ascending, guard(o->x_flags & ORD_ASC));
  TERM(x_descending, guard(o->x_flags & ORD_DSC));
  TERM(x_sorted, guard(o->x_flags));
  TERM(shared, o->w_flags & o->x_flags);
  TERM(w_ascending, guard(o->w_flags & ORD_ASC));
  TERM(w_sorted, guard(o->w_flags));
  TERM(no_miss, guard(!holds(o->result, length(o->w))));
  TERM(w_is_list, guard(ord_rank(o->w) == 1));
  TERM(w_has_cells, guard(ord_rank(o->w) > 0));
  TERM(x_is_flat, guard(ord_rank(o->x) < 2));
  TERM(result_is_list, guard(rank == 1));
  TERM(ends_equal, guard(cells == 0 || pair_flags(o->result, 0, cells - 1) == BOTH));
  TERM(one_sided, guard(is_one_sided(o->w)));
  TERM(whole_turns, guard(turns_wholly(o->w, o->x)));
  TERM(whole_cells, guard(keeps_cells(o->x, o->result)));
  TERM(no_cycle, guard(ord_element_count(o->result) <= ord_element_count(o->x)));
  TERM(no_rounded_tuples,
       guard(rank == 1 || !(may_round(o->w, o->result) || may_round(o->x, o->result))));
  TERM(fill_seam, fill_seam(o));
  TERM(first_seam, seam(o->result, 1));
  TERM(last_seam, seam(o->result, (long double)cells - 1));
  TERM(first_elements, first_elements(o->result));
  TERM(seam_after_w, seam(o->result, w_cells));
  TERM(seam_before_w, seam(o->result, cells - w_cells));
  fail_msg("the term %s has no definition here", name);
  return 0;
}

// ---- The arrays

static ord_array *arrays[MOST_ARRAYS];
static size_t array_count;

// Once with its true flags and, if that makes a difference, once without.
static void add_array(const char *text) {
  ord_array *with = flagged(text), *without = unflagged(text);
  assert_true(array_count + 2 <= MOST_ARRAYS);
  arrays[array_count++] = with;
  if (ord_flags(with) == ord_flags(without)) {
    ord_release(without);
  } else {
    arrays[array_count++] = without;
  }
}

static void add_every(const char *head, size_t count, const char *const *alphabet, size_t letters) {
  for (size_t word = 0; word < (size_t)pow((double)letters, (double)count); word++) {
    char text[200];
    size_t used = (size_t)snprintf(text, sizeof text, "%s:", head);
    for (size_t i = 0, rest = word; i < count; i++, rest /= letters) {
      used += (size_t)snprintf(text + used, sizeof text - used, " %s", alphabet[rest % letters]);
    }
    add_array(text);
  }
}

static void make_arrays(void) {
  static const char *const SMALL[] = {"0", "1", "2", "-1", "3", "4", "-2", "-4"};
  static const char *const FLOATS[] = {"-0.0", "0.0", "1", "nan"};
  add_every("i8 ()", 1, SMALL, 8);
  for (size_t count = 0; count <= 3; count++) add_every("i8", count, SMALL, 4);
  for (size_t count = 1; count <= 2; count++) add_every("f64", count, FLOATS, 4);
  add_every("bit", 4, SMALL, 2);
  add_every("i8 (1 2)", 2, SMALL, 2);
  add_every("i8 (2 2)", 4, SMALL, 3);
  // Rows whose first columns round to the same float.
  add_array("i64 (2 2): 9007199254740992 1 9007199254740993 0");
  add_array("f64 (0 2):");
}

// ---- The test

// For each clause, whether a case has refuted it with its source flipped, or without each guard.
static bool refuted[COUNT_OF(CLAUSES)][MOST_TERMS];

static void judge_clause(size_t i, const outcome *o, ord_array *subject, unsigned truth) {
  unsigned values[MOST_TERMS] = {0}, promised = BOTH;
  size_t count = 0;
  for (; CLAUSES[i].terms[count]; count++) {
    promised &= values[count] = term(CLAUSES[i].terms[count], o);
  }
  if (promised & ~ord_flags(subject)) {
    fail_msg("%s: clause %zu is not kept", CLAUSES[i].primitive, i);
  }
  for (size_t changed = 0; changed < count; changed++) {
    unsigned claimed = changed == 0 ? swapped(values[0]) : values[0];
    for (size_t k = 1; k < count; k++) claimed &= k == changed ? BOTH : values[k];
    refuted[i][changed] |= (claimed & ~truth) != 0;
  }
}

static void judge(const char *name, const outcome *o, ord_array *subject, size_t first,
                  size_t end) {
  unsigned truth = true_flags(subject);
  if (ord_flags(subject) & ~truth) fail_msg("%s sets a false flag", name);
  for (size_t i = first; i < end; i++) {
    bool applies = (CLAUSES[i].scope == OF_FLAGS) == (subject == o->result);
    if (applies && CLAUSES[i].scope == OF_FIRST_ITEM) applies = subject == ord_item(o->result, 0);
    if (applies) judge_clause(i, o, subject, truth);
  }
}

// A new array, since Bins adds flags to its argument.
static ord_array *fresh(const ord_array *x) {
  ord_array *copy = ord_new(ord_type_of(x), ord_rank(x), ord_shape(x), ord_data(x));
  ord_assume(copy, ord_flags(x));
  return copy;
}

static size_t try_primitive(const char *name) {
  const ord_primitive *primitive = ord_find_primitive(name, 0);
  size_t first = 0, results = 0;
  while (first < COUNT_OF(CLAUSES) && strcmp(CLAUSES[first].primitive, name) != 0) first++;
  size_t end = first;
  while (end < COUNT_OF(CLAUSES) && strcmp(CLAUSES[end].primitive, name) == 0) end++;
  for (size_t i = 0; i < (primitive->arity == 2 ? array_count : 1); i++) {
    for (size_t j = 0; j < array_count; j++) {
      ORD_AUTO ord_array *w = fresh(arrays[i]);
      ORD_AUTO ord_array *x = fresh(arrays[j]);
      outcome o = {w, x, NULL, ord_flags(w), ord_flags(x)};
      ORD_AUTO ord_array *result = o.result =
          primitive->arity == 2 ? primitive->dyadic(w, x) : primitive->monadic(x);
      if (!result) continue;
      results++;
      judge(name, &o, result, first, end);
      for (size_t k = 0; ord_type_of(result) == ORD_LIST && k < length(result); k++) {
        judge(name, &o, ord_item(result, k), first, end);
      }
    }
  }
  return results;
}

TEST(every_rule_is_true_and_kept) {
  make_arrays();
  for (size_t i = 0; i < COUNT_OF(PRIMITIVES); i++) assert_true(try_primitive(PRIMITIVES[i]) > 0);
  while (array_count > 0) ord_release(arrays[--array_count]);
}

TEST(every_flip_and_every_lost_guard_is_refuted) {
  for (size_t i = 0; i < COUNT_OF(CLAUSES); i++) {
    // Both flags, flipped, are both flags.
    for (size_t k = strcmp(CLAUSES[i].terms[0], "both") == 0; CLAUSES[i].terms[k]; k++) {
      if (!refuted[i][k]) {
        fail_msg("%s: nothing depends on %s", CLAUSES[i].primitive, CLAUSES[i].terms[k]);
      }
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_rule_is_true_and_kept),
                                     cmocka_unit_test(every_flip_and_every_lost_guard_is_refuted)};
  return RUN_TESTS(tests);
}
