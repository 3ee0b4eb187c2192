#include "support/chain.h"

#include <stdio.h>

#include "support/compact.h"
#include "support/judge.h"
#include "support/lies.h"
#include "support/lying_judge.h"

enum { SHELF_SIZE = 4 };

// The latest arrays of a chain, which it owns.
typedef struct {
  ord_array *arrays[SHELF_SIZE];
  size_t added;
  ledger *lying_books;  // NULL unless the chain assumes false flags
} shelf;

static void shelve(shelf *s, ord_array *x) {
  ord_array **slot = &s->arrays[s->added++ % SHELF_SIZE];
  ord_release(*slot);
  *slot = x;
}

static ord_array *from_shelf(random_source *r, const shelf *s) {
  size_t held = s->added < SHELF_SIZE ? s->added : SHELF_SIZE;
  size_t age = random_percent(r, 50) ? random_below(r, held) : 0;
  return s->arrays[(s->added - 1 - age) % SHELF_SIZE];
}

static const ref_primitive *any_primitive(random_source *r) {
  static const char *const view_makers[] = {"drop",  "drop",     "take",
                                            "group", "suffixes", "replicate"};
  if (random_percent(r, 25)) return ref_find_primitive(PICK(r, view_makers));
  const ref_primitive *primitive = ref_primitive_at(random_below(r, ref_primitive_count()));
  // The forms of the elementwise primitives are many and much alike.
  if (primitive->form == REF_OWN_FUNCTION) return primitive;
  return ref_primitive_at(random_below(r, ref_primitive_count()));
}

// A shelved array has been read, and so written. One that is to be compact is therefore lent anew.
static ord_array *live_argument(bool compactly, const ref_array *x, const ref_array *subject,
                                ord_array *shelved) {
  if (!x) return NULL;
  if (x == subject && (!compactly || x->type == ORD_LIST)) return ord_retain(shelved);
  return lend_as(compactly, x, x->flags);
}

static verdict judge(const shelf *s, test_case c, arguments live) {
  return s->lying_books ? judge_lie(s->lying_books, c, live) : judge_call(c, live);
}

// Returns a case around a shelved subject, whose other argument may have false flags.
static test_case with_lying_partner(generator *g, test_case c, const ref_array *subject) {
  if (random_percent(&g->random, 50)) return c;
  if (c.w && c.w != subject) c.w = falsified(&g->random, c.w);
  if (c.x != subject) c.x = falsified(&g->random, c.x);
  return c;
}

static verdict judge_first_call(generator *g, shelf *s, const ref_primitive *primitive) {
  test_case c = any_case(g, primitive);
  if (!are_forms_usual()) c = with_progression(&g->random, c);
  if (s->lying_books) c = with_lies(&g->random, c);
  arguments live = lend_arguments(c, true);
  shelve(s, ord_retain(live.x));
  return judge(s, c, live);
}

static verdict judge_next_call(generator *g, shelf *s, const ref_primitive *primitive) {
  ord_array *shelved = from_shelf(&g->random, s);
  if (s->lying_books && random_percent(&g->random, 25)) {
    ord_assume(shelved, (unsigned)random_between(&g->random, ORD_ASC, REF_BOTH));
  }
  const ref_array *subject = read_back(shelved);
  bool is_list = subject->type == ORD_LIST;
  if (is_list && random_percent(&g->random, 70)) primitive = ref_find_primitive("match");
  if (ref_arity(primitive) == 2 && (is_list || random_percent(&g->random, 25))) {
    ord_array *other = from_shelf(&g->random, s);
    test_case c = {primitive, other == shelved ? subject : read_back(other), subject};
    return judge(s, c, (arguments){ord_retain(other), ord_retain(shelved)});
  }
  test_case c = case_around(g, primitive, subject);
  if (s->lying_books) c = with_lying_partner(g, c, subject);
  arguments live = {NULL, live_argument(forms_in_use().x, c.x, subject, shelved)};
  live.w = c.w == c.x ? ord_retain(live.x) : live_argument(forms_in_use().w, c.w, subject, shelved);
  return judge(s, c, live);
}

// A zero whose sign is left open would send the back ends down different chains.
static bool may_differ_by_back_end(const ref_primitive *primitive, ord_array *result) {
  if (!ref_leaves_zero_open(primitive) || !ref_is_float(ord_type_of(result))) return false;
  const ref_array *copy = read_back(result);
  for (size_t i = 0; i < copy->count; i++) {
    if (copy->data[i].f == 0) return true;
  }
  return false;
}

// Partners are made to an array's measure, so only a modest one can go on.
static bool is_modest(const generator *g, const ord_array *x) {
  size_t extent = 1;
  for (size_t axis = 0; axis < ord_rank(x); axis++)
    extent *= ord_shape(x)[axis] + !ord_shape(x)[axis];
  return extent <= 2 * g->most && ord_rank(x) <= 4;
}

static void keep_result(generator *g, shelf *s, ord_array *result) {
  size_t items = ord_type_of(result) == ORD_LIST ? ord_element_count(result) : 0;
  if (is_modest(g, result) && (!items || random_percent(&g->random, 25))) {
    shelve(s, ord_retain(result));
  }
  if (items) shelve(s, ord_retain(ord_item(result, random_below(&g->random, items))));
}

static bool run_calls(generator *g, size_t calls, uint64_t *digest, ledger *lying_books) {
  shelf s = {.lying_books = lying_books};
  size_t loans = buffers_on_loan();
  bool passed = true;
  const bool is_compact = random_percent(&g->random, 30);
  for (size_t call = 0; call < calls && passed; call++) {
    ref_free_all();
    if (is_compact) use_forms(any_forms(&g->random));
    const ref_primitive *primitive =
        lying_books ? any_library_primitive(&g->random) : any_primitive(&g->random);
    verdict v = call ? judge_next_call(g, &s, primitive) : judge_first_call(g, &s, primitive);
    passed = v.passed;
    *digest = mix_bits(*digest + v.digest);
    if (!passed) (void)fprintf(stderr, "  at call %zu of a chain\n", call + 1);
    // Under false flags the back ends need not agree, and a result may be too large to read back.
    if (passed && v.result && (lying_books || !may_differ_by_back_end(primitive, v.result))) {
      keep_result(g, &s, v.result);
    }
    ord_release(v.result);
  }
  use_forms(USUAL_FORMS);
  for (size_t i = 0; i < SHELF_SIZE; i++) ord_release(s.arrays[i]);
  if (buffers_on_loan() == loans) return passed;
  (void)fputs("a chain leaked a wrapped buffer\n", stderr);
  return false;
}

bool run_chain(generator *g, size_t calls, uint64_t *digest) {
  return run_calls(g, calls, digest, NULL);
}

bool run_lying_chain(generator *g, size_t calls) {
  uint64_t digest = 0;
  ledger *books = open_lying_books();
  bool passed = run_calls(g, calls, &digest, books);
  return close_lying_books(books) && passed;
}
