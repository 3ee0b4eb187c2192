// NOLINTNEXTLINE(bugprone-reserved-identifier): the way to ask for sigsetjmp
#define _POSIX_C_SOURCE 200809L

#include "gen/check/claims.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "gen/check/checker.h"

// One evaluation of a row.
typedef struct {
  ord__number w, x, result;
  bool valid;
} trial;

// How many adjacent values a sign is followed through from each sample. A function that rises over
// the reals may still fall between two adjacent floats, where no far-flung sample would show it.
enum { MONADIC_WALK = 128, DYADIC_WALK = 48 };

typedef struct {
  char text[4 * ORD__NUMBER_TEXT];
} phrase;

volatile size_t evaluations;
volatile sig_atomic_t is_out_of_time;

// These are static, so that a trap in an expression can still be reported.
static const checked_row *row;
static const checked_case *claim;
static trial running;
static sigjmp_buf refuted;
static samples w_values, x_values;

static void report(const char *kind, const char *message) {
  // The line break comes first, since a helper may have printed something and not ended its line.
  printf("\nordflag %s %td %td %s", kind, row - checked_rows + 1, claim - row->cases + 1, message);
}

static phrase inputs(const trial *t) {
  phrase out;
  bool dyadic = row->arity == 2;
  (void)snprintf(out.text, sizeof out.text, "%s%s%sx = %s", dyadic ? "w = " : "",
                 dyadic ? ord__show(t->w, claim->type).text : "", dyadic ? ", " : "",
                 ord__show(t->x, claim->type).text);
  return out;
}

static phrase outcome(const trial *t) {
  phrase out = inputs(t);
  size_t used = strlen(out.text);
  ord_type shown = row->result == ORD__AS_COMPUTED ? claim->type : row->result;
  (void)snprintf(out.text + used, sizeof out.text - used, " gives %s",
                 t->valid ? ord__show(t->result, shown).text : "no result");
  return out;
}

__attribute__((noreturn, format(printf, 1, 2))) static void refute(const char *format, ...) {
  char message[4 * sizeof(phrase)];
  int used = snprintf(message, sizeof message, "for %s, ",
                      claim->type == ORD__WIDE ? "i64 with u64" : ord__types[claim->type].name);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(message + used, sizeof message - (size_t)used, format, arguments);
  va_end(arguments);
  report("refuted", message);
  siglongjmp(refuted, 1);
}

void refute_running(const char *problem) {
  refute("expr %s at %s; change it, or give refuse a condition for this", problem,
         inputs(&running).text);
}

static bool equal(ord__number a, ord__number b) { return ord__compare_numbers(a, b) == 0; }

static bool promotes(void) { return row->evaluate[ORD__WIDE] && !ord__is_float(claim->type); }

static trial run(checked_function *function, ord__number w, ord__number x) {
  running.w = w;
  running.x = x;
  evaluations++;
  running.valid = function(w, x, &running.result);
  return running;
}

// Gives what the primitive does. A promoting row widens its result until it is the one in 128 bits,
// and fails if no 64-bit type holds that.
static trial attempt(checked_function *const *functions, ord__number w, ord__number x) {
  if (!promotes()) return run(functions[claim->type], w, x);
  trial t = run(functions[ORD__WIDE], w, x);
  t.valid = t.valid && INT64_MIN <= t.result.whole && t.result.whole <= UINT64_MAX;
  return t;
}

// Running the expression is the test, since what C leaves undefined traps. Returns false once it
// has reported a fraction that is lost in an integer, which need be said only once.
static bool check_defined(ord__number w, ord__number x, bool looks_for_fractions) {
  trial t = run(row->evaluate[claim->type], w, x);
  if (!looks_for_fractions || !t.valid) return looks_for_fractions;
  ord__number real = run(row->unstored[claim->type], w, x).result;
  if (!isfinite(real.real) || real.real == trunc(real.real)) return true;
  char message[2 * sizeof(phrase)];
  (void)snprintf(message, sizeof message, "for %s, %s, not %s", ord__types[claim->type].name,
                 outcome(&t).text, ord__show(real, ORD_F64).text);
  report("truncates", message);
  return false;
}

static void check_overflow(const trial *exact) {
  trial narrow = run(row->evaluate[claim->type], exact->w, exact->x);
  bool fits = exact->valid && ord__fits(claim->type, exact->result);
  if (narrow.valid != fits || (fits && !equal(narrow.result, exact->result))) {
    refute("overflow is misjudged: %s in 128 bits, but %s in this type", outcome(exact).text,
           outcome(&narrow).text);
  }
}

static void check_trivial(const trial *t) {
  ord__number claimed = claim->gives == ORD__GIVES_W ? t->w : t->x;
  if (claim->gives == ORD__GIVES_CONSTANT) claimed = claim->constant;
  if (t->valid && equal(t->result, claimed)) return;
  if (claim->kind == CASE_IDENTITY) refute("fold.identity is no identity: %s", outcome(t).text);
  refute("trivial case %d is false: %s, not %s", claim->number, outcome(t).text,
         ord__show(claimed, claim->type).text);
}

// w is the total so far. A step that keeps the order must also stay in the domain, for the next.
static void check_scan(const trial *t) {
  if (!t->valid) return;
  if (ord__compare_numbers(t->result, t->w) == (claim->ascends ? -1 : 1)) {
    refute("the scan is not %s: %s", claim->ascends ? "ascending" : "descending", outcome(t).text);
  }
  if (!belongs(t->result, &claim->x)) refute("the scan leaves its domain: %s", outcome(t).text);
}

static void check_method(const trial *t) {
  trial defined = attempt(row->by_method, t->w, t->x);
  if (defined.valid != t->valid || (t->valid && !equal(defined.result, t->result))) {
    refute("expr is not its method: %s, but by the method %s", outcome(t).text,
           outcome(&defined).text);
  }
}

static void check_pair(ord__number w, ord__number x) {
  trial t = attempt(row->evaluate, w, x);
  if (claim->kind == CASE_OVERFLOW) check_overflow(&t);
  if (claim->kind == CASE_TRIVIAL || claim->kind == CASE_IDENTITY) check_trivial(&t);
  if (claim->kind == CASE_SCAN) check_scan(&t);
  if (claim->kind == CASE_METHOD) check_method(&t);
}

static bool has_one_argument(void) { return row->arity == 1 || claim->same; }

static void check_pairs(void) {
  bool looks_for_fractions = row->unstored[claim->type] != NULL;
  for (size_t i = 0; i < (has_one_argument() ? 1 : w_values.count); i++) {
    for (size_t j = 0; j < x_values.count && !is_out_of_time; j++) {
      ord__number x = x_values.at[j], w = has_one_argument() ? x : w_values.at[i];
      if (claim->kind == CASE_DEFINED) {
        looks_for_fractions = check_defined(w, x, looks_for_fractions);
      } else {
        check_pair(w, x);
      }
    }
  }
}

// Here a total may pass 64 bits, as it may on its way through a fold.
static trial combine(trial w, trial x) {
  if (!w.valid || !x.valid) return w.valid ? x : w;
  trial t = run(row->evaluate[promotes() ? ORD__WIDE : claim->type], w.result, x.result);
  // A result that is a bit goes back in as a number of this type.
  if (ord__is_float(claim->type) && !t.result.is_real) t.result = ord__real((double)t.result.whole);
  return t;
}

static void check_triple(const ord__number *values) {
  const trial a = {.result = values[0], .valid = true}, b = {.result = values[1], .valid = true},
              c = {.result = values[2], .valid = true};
  trial left = combine(combine(a, b), c), right = combine(a, combine(b, c));
  if (left.valid == right.valid && (!left.valid || equal(left.result, right.result))) return;
  refute(
      "the fold is not associative: for %s, %s and %s, the first two first give %s, but the last "
      "two first give %s",
      ord__show(a.result, claim->type).text, ord__show(b.result, claim->type).text,
      ord__show(c.result, claim->type).text,
      left.valid ? ord__show(left.result, claim->type).text : "no result",
      right.valid ? ord__show(right.result, claim->type).text : "no result");
}

static bool is_hinted(ord__number value, const hints *extra) {
  long double exact = value.is_real ? value.real : (long double)value.whole;
  for (size_t i = 0; i < extra->count; i++) {
    if (exact == extra->at[i]) return true;
  }
  return false;
}

// Tries every triple of the hinted samples and of some others. Returns whether that was all of
// them.
static bool check_triples(const hints *extra) {
  enum { OTHERS = 48 };
  ord__number chosen[MOST_HINTS + 2 * OTHERS];
  size_t count = 0, stride = x_values.count / OTHERS + 1;
  for (size_t i = 0; i < x_values.count && count < sizeof chosen / sizeof *chosen; i++) {
    bool is_end = i + 1 == x_values.count;
    if (i % stride == 0 || is_end || is_hinted(x_values.at[i], extra))
      chosen[count++] = x_values.at[i];
  }
  for (size_t i = 0; i < count * count * count && !is_out_of_time; i++) {
    check_triple(
        (ord__number[]){chosen[i / count / count], chosen[i / count % count], chosen[i % count]});
  }
  return count == x_values.count;
}

// The results so far as one argument rises and the other stands still.
typedef struct {
  ord__number still;
  trial last;         // the last one that is valid
  trial last_of_any;  // it may lie beyond 64 bits
  bool has_begun;
  bool is_monotone;  // also through the results beyond 64 bits
} climb;

static void climb_to(climb *c, ord__number moving) {
  trial t = claim->moves_w ? attempt(row->evaluate, moving, c->still)
                           : attempt(row->evaluate, c->still, moving);
  // Signs combine by way of the pairs in between, so those must have results.
  if (!running.valid) {
    refute("a sign is claimed where refuse holds, at %s; narrow its domain", inputs(&t).text);
  }
  const int backward = claim->ascends ? -1 : 1;
  if (promotes() && c->has_begun) {
    c->is_monotone &= ord__compare_numbers(t.result, c->last_of_any.result) != backward;
  }
  c->last_of_any = t;
  c->has_begun = true;
  if (!t.valid) return;
  int step = c->last.valid ? ord__compare_numbers(t.result, c->last.result) : 0;
  const bool has_moved = c->last.valid && !equal(moving, claim->moves_w ? c->last.w : c->last.x);
  // -0 and 0 may come in either order, so their results must tie.
  if (step == backward || (step != 0 && !has_moved)) {
    refute("the sign %c of %s is false: %s, but %s", claim->ascends ? '+' : '-',
           claim->moves_w ? "w" : "x", outcome(&c->last).text, outcome(&t).text);
  }
  if (claim->kind == CASE_STRICT && has_moved && step == 0) {
    refute("the sign %c of %s is not strict: %s, and %s", claim->ascends ? '+' : '-',
           claim->moves_w ? "w" : "x", outcome(&c->last).text, outcome(&t).text);
  }
  c->last = t;
}

static void walk_from(ord__number start, ord__number still) {
  const ord__claim_domain *domain = claim->moves_w ? &claim->w : &claim->x;
  climb c = {.still = still};
  for (int step = 0; step < (row->arity == 1 ? MONADIC_WALK : DYADIC_WALK); step++) {
    climb_to(&c, start);
    if (!step_up(&start, claim->type) || !belongs(start, domain)) return;
  }
}

// Returns false if the results beyond 64 bits go the wrong way. That makes no flag false, but the
// runtime could not then bound a result by those at its ends.
static bool check_sign(bool is_exhaustive) {
  const samples *moving = claim->moves_w ? &w_values : &x_values;
  const samples *still = claim->moves_w ? &x_values : &w_values;
  bool is_monotone = true;
  for (size_t i = 0; i < still->count; i++) {
    climb c = {.still = still->at[i], .is_monotone = true};
    for (size_t j = 0; j < moving->count && !is_out_of_time; j++) {
      climb_to(&c, moving->at[j]);
    }
    is_monotone &= c.is_monotone;
  }
  if (is_exhaustive || still->count == 0) return is_monotone;
  for (size_t j = 0; j < moving->count && !is_out_of_time; j++) {
    // A stride that is prime to most counts pairs each start with a far-off value.
    enum { STRIDE = 101 };
    walk_from(moving->at[j], still->at[j * STRIDE % still->count]);
  }
  return is_monotone;
}

static void check_case(const hints *extra) {
  ord__wide w_count = has_one_argument() ? 1 : count_values(claim->type, &claim->w);
  ord__wide x_count = count_values(claim->type, &claim->x);
  bool is_exhaustive = w_count == 0 || x_count == 0 ||
                       (w_count <= MOST_SAMPLES && w_count * x_count <= MOST_SAMPLES);
  if (w_count == 0 || x_count == 0) {
    w_values.count = x_values.count = 0;
  } else if (is_exhaustive) {
    list_values(&x_values, claim->type, &claim->x);
    if (!has_one_argument()) list_values(&w_values, claim->type, &claim->w);
  } else {
    draw_samples(&x_values, claim->type, &claim->x, extra, has_one_argument());
    if (!has_one_argument()) draw_samples(&w_values, claim->type, &claim->w, extra, false);
  }
  // The one value of a missing argument is never read.
  if (has_one_argument()) w_values.count = 1;
  if (claim->kind == CASE_SIGN || claim->kind == CASE_STRICT) {
    is_exhaustive &= check_sign(is_exhaustive);
  } else if (claim->kind == CASE_ASSOCIATIVE) {
    is_exhaustive &= check_triples(extra);
  } else {
    check_pairs();
  }
  if (is_exhaustive && !is_out_of_time && claim->kind != CASE_DEFINED) {
    report("exhausted", "");
  }
}

bool case_holds(size_t row_number, size_t case_number, const hints *extra) {
  row = &checked_rows[row_number - 1];
  claim = &row->cases[case_number - 1];
  if (sigsetjmp(refuted, 1)) return false;
  // No sample can show that a result depends on its arguments alone.
  if (claim->kind != CASE_PURE) check_case(extra);
  return true;
}
