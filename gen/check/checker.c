// Tests each row on every pair of its samples, type by type, and prints the first counterexample.
// With --all it prints one for every row that has one.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the way to ask for sigsetjmp
#define _POSIX_C_SOURCE 200809L

#include "gen/check/checker.h"

#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A row's result for one pair. A promoting row's is its exact one, where a 64-bit type holds that.
typedef struct {
  ord__number w, x, result;
  bool valid;
} trial;

typedef struct {
  char text[4 * ORD__NUMBER_TEXT];
} phrase;

// In statics, so that a trap in an expression can still be reported.
static const checked_row *row;
static ord_type type;
static trial running;
static samples values;
static sigjmp_buf refuted;

static phrase inputs(const trial *t) {
  phrase out;
  bool dyadic = row->claims.arity == 2;
  (void)snprintf(out.text, sizeof out.text, "%s%s%sx = %s", dyadic ? "w = " : "",
                 dyadic ? ord__show(t->w, type).text : "", dyadic ? ", " : "",
                 ord__show(t->x, type).text);
  return out;
}

static phrase outcome(const trial *t) {
  phrase out = inputs(t);
  size_t used = strlen(out.text);
  ord_type shown = ord__result_type(&row->claims, type);
  (void)snprintf(out.text + used, sizeof out.text - used, " gives %s",
                 t->valid ? ord__show(t->result, shown).text : "no result");
  return out;
}

__attribute__((noreturn, format(printf, 1, 2))) static void refute(const char *format, ...) {
  (void)fprintf(stderr, "%s: for %s, ", row->place,
                type == ORD__WIDE ? "i64 with u64" : ord__types[type].name);
  va_list arguments;
  va_start(arguments, format);
  (void)vfprintf(stderr, format, arguments);
  va_end(arguments);
  (void)fputc('\n', stderr);
  siglongjmp(refuted, 1);
}

// The signal comes from the expression itself, never from inside the C library.
static void on_trap(int signal) {
  (void)signal;
  refute("expr is undefined in C at %s; change it, or give refuse a condition for this",
         inputs(&running).text);
}

static bool equal(ord__number a, ord__number b) { return ord__compare_numbers(a, b) == 0; }

static bool promotes(void) { return row->evaluate[ORD__WIDE] && !ord__is_float(type); }

static trial run(ord_type in, ord__number w, ord__number x) {
  running = (trial){.w = w, .x = x};
  running.valid = row->evaluate[in](w, x, &running.result);
  return running;
}

static trial attempt(ord__number w, ord__number x) {
  trial t = run(promotes() ? ORD__WIDE : type, w, x);
  if (promotes()) {
    t.valid = t.valid && (ord__fits(ORD_I64, t.result) || ord__fits(ORD_U64, t.result));
  }
  return t;
}

static bool belongs(ord__number value, const ord__domain *domain) {
  if (ord__is_nan(value)) return domain->nan;
  double real = value.is_real ? value.real : (double)value.whole;
  return domain->low <= real && real <= domain->high && (!domain->whole || real == trunc(real));
}

static void check_promotion(const trial *exact) {
  if (!promotes() || type == ORD__WIDE) return;
  trial narrow = run(type, exact->w, exact->x);
  bool fits = exact->valid && ord__fits(type, exact->result);
  if (narrow.valid != fits || (fits && !equal(narrow.result, exact->result))) {
    refute("overflow is misjudged: %s in 128 bits, but %s in this type", outcome(exact).text,
           outcome(&narrow).text);
  }
}

static void check_trivial(const trial *t) {
  for (size_t i = 0; i < row->claims.trivial_count; i++) {
    const ord__trivial_claim *claim = &row->claims.trivial[i];
    if (!ord__has_type(claim->types, type) || (claim->same && !equal(t->w, t->x))) continue;
    if (!belongs(t->w, &claim->w) || !belongs(t->x, &claim->x)) continue;
    ord__number claimed = claim->gives == ORD__GIVES_CONSTANT ? ord__real(claim->constant)
                          : claim->gives == ORD__GIVES_W      ? t->w
                                                              : t->x;
    if (!t->valid || !equal(t->result, claimed)) {
      refute("trivial case %zu is false: %s, not %s", i + 1, outcome(t).text,
             ord__show(claimed, type).text);
    }
  }
}

// w is the total so far. A step that keeps the order must also stay in the domain, for the next
// one.
static void check_scan(const trial *t) {
  for (size_t i = 0; t->valid && i < row->claims.scan_count; i++) {
    const ord__scan_claim *claim = &row->claims.scan[i];
    if (!belongs(t->w, &claim->x) || !belongs(t->x, &claim->x)) continue;
    bool up = claim->order == ORD_ASC;
    if (ord__compare_numbers(t->result, t->w) == (up ? -1 : 1)) {
      refute("the scan is not %s: %s", up ? "ascending" : "descending", outcome(t).text);
    }
    if (!belongs(t->result, &claim->x)) refute("the scan leaves its domain: %s", outcome(t).text);
  }
}

static void check_method(const trial *t) {
  trial defined = *t;
  if (row->claims.method == ORD__METHOD_COMPARISON) {
    double order =
        ord__is_nan(t->w) || ord__is_nan(t->x) ? NAN : (double)ord__compare_numbers(t->w, t->x);
    defined = run(ORD_F64, ord__real(order), ord__real(0));
    if (!t->valid) refute("a comparison may not refuse: %s", outcome(t).text);
  } else if (!by_definition(row->claims.method, type, t->w, t->x, &defined.valid,
                            &defined.result)) {
    return;
  } else if (defined.valid && promotes()) {
    defined.valid = ord__fits(ORD_I64, defined.result) || ord__fits(ORD_U64, defined.result);
  }
  if (defined.valid != t->valid || (t->valid && !equal(defined.result, t->result))) {
    refute("expr is not its method: %s, but by the method %s", outcome(t).text,
           outcome(&defined).text);
  }
}

// A fold starts from the last cell, so the identity stands on the right.
static void check_identity(const trial *t) {
  static const ord__domain BITS = {0, 1, false, true};
  if (!row->has_fold || !equal(t->x, ord__real(row->identity)) ||
      (row->boolean && !belongs(t->w, &BITS))) {
    return;
  }
  if (!t->valid || !equal(t->result, t->w)) {
    refute("fold.identity is no identity: %s", outcome(t).text);
  }
}

static void check_pairs(void) {
  for (size_t i = 0; i < (row->claims.arity == 2 ? values.count : 1); i++) {
    for (size_t j = 0; j < values.count; j++) {
      trial t = attempt(values.at[row->claims.arity == 2 ? i : j], values.at[j]);
      check_promotion(&t);
      check_trivial(&t);
      check_scan(&t);
      check_method(&t);
      check_identity(&t);
    }
  }
}

// Holds one argument still and moves the other up through its domain.
static void check_sign_along(const ord__sign_claim *claim, bool moving_w, ord__number still) {
  unsigned sign = moving_w ? claim->w_sign : claim->x_sign;
  trial last = {.valid = false};
  for (size_t i = 0; i < values.count; i++) {
    ord__number moving = values.at[i];
    if (!belongs(moving, moving_w ? &claim->w : &claim->x)) continue;
    trial t = moving_w ? attempt(moving, still) : attempt(still, moving);
    // Signs combine by way of the pairs in between, so those must have results.
    if (!running.valid) {
      refute("a sign is claimed where refuse holds, at %s; narrow its domain", inputs(&t).text);
    }
    if (!t.valid) continue;
    int step = last.valid ? ord__compare_numbers(t.result, last.result) : 0;
    // -0 and 0 may come in either order, so their results must tie.
    if (step == (sign == ORD_ASC ? -1 : 1) ||
        (step != 0 && equal(moving, moving_w ? last.w : last.x))) {
      refute("the sign %c of %s is false: %s, but %s", sign == ORD_ASC ? '+' : '-',
             moving_w ? "w" : "x", outcome(&last).text, outcome(&t).text);
    }
    last = t;
  }
}

static void check_signs(const ord__sign_claim *claim) {
  for (size_t i = 0; i < (row->claims.arity == 2 ? values.count : 1); i++) {
    if (claim->w_sign && belongs(values.at[i], &claim->x)) {
      check_sign_along(claim, true, values.at[i]);
    }
    if (claim->x_sign && belongs(values.at[i], &claim->w)) {
      check_sign_along(claim, false, values.at[i]);
    }
  }
}

static bool row_holds(void) {
  if (sigsetjmp(refuted, 1)) return false;
  for (type = ORD_BIT; type <= ORD__WIDE; type++) {
    if (!row->evaluate[type]) continue;
    draw_samples(&values, type, row);
    check_pairs();
    for (size_t i = 0; i < row->claims.sign_count; i++) check_signs(&row->claims.signs[i]);
  }
  return true;
}

int main(int count, char **arguments) {
  bool all = count > 1 && strcmp(arguments[1], "--all") == 0, failed = false;
  struct sigaction trap = {.sa_handler = on_trap};
  sigaction(SIGFPE, &trap, NULL);
  sigaction(SIGILL, &trap, NULL);
  sigaction(SIGTRAP, &trap, NULL);
  for (size_t i = 0; i < checked_row_count && (all || !failed); i++) {
    row = &checked_rows[i];
    failed |= !row_holds();
  }
  return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
