#include "support/chain.h"

#include <stdio.h>

#include "support/judge.h"

enum { SHELF_SIZE = 4 };

// The latest arrays of a chain, which it owns.
typedef struct {
  ord_array *arrays[SHELF_SIZE];
  size_t added;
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

static ord_array *live_argument(const ref_array *x, const ref_array *subject, ord_array *shelved) {
  if (!x) return NULL;
  return x == subject ? ord_retain(shelved) : lend(x, x->flags);
}

static verdict judge_first_call(generator *g, shelf *s, const ref_primitive *primitive) {
  test_case c = any_case(g, primitive);
  arguments live = lend_arguments(c, true);
  shelve(s, ord_retain(live.x));
  return judge_call(c, live);
}

static verdict judge_next_call(generator *g, shelf *s, const ref_primitive *primitive) {
  ord_array *shelved = from_shelf(&g->random, s);
  const ref_array *subject = read_back(shelved);
  bool is_list = subject->type == ORD_LIST;
  if (is_list && random_percent(&g->random, 70)) primitive = ref_find_primitive("match");
  if (ref_arity(primitive) == 2 && (is_list || random_percent(&g->random, 25))) {
    ord_array *other = from_shelf(&g->random, s);
    test_case c = {primitive, other == shelved ? subject : read_back(other), subject};
    return judge_call(c, (arguments){ord_retain(other), ord_retain(shelved)});
  }
  test_case c = case_around(g, primitive, subject);
  arguments live = {live_argument(c.w, subject, shelved), live_argument(c.x, subject, shelved)};
  return judge_call(c, live);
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

bool run_chain(generator *g, size_t calls, uint64_t *digest) {
  shelf s = {.added = 0};
  size_t loans = buffers_on_loan();
  bool passed = true;
  for (size_t call = 0; call < calls && passed; call++) {
    ref_free_all();
    const ref_primitive *primitive = any_primitive(&g->random);
    verdict v = call ? judge_next_call(g, &s, primitive) : judge_first_call(g, &s, primitive);
    passed = v.passed;
    *digest = mix_bits(*digest + v.digest);
    if (!passed) (void)fprintf(stderr, "  at call %zu of a chain\n", call + 1);
    if (passed && v.result && !may_differ_by_back_end(primitive, v.result)) {
      keep_result(g, &s, v.result);
    }
    ord_release(v.result);
  }
  for (size_t i = 0; i < SHELF_SIZE; i++) ord_release(s.arrays[i]);
  if (buffers_on_loan() == loans) return passed;
  (void)fputs("a chain leaked a wrapped buffer\n", stderr);
  return false;
}
