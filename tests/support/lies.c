#include "support/lies.h"

#include <stdlib.h>

#include "support/quick_order.h"

// Each way to spoil an order changes an array of at least two cells in place.
typedef void spoiling(random_source *r, ref_array *x);

// A cell other than the first and the last, where there is one.
static size_t inner_cell(random_source *r, const ref_array *x) {
  size_t length = x->shape[0];
  if (length < 3) return 1;
  size_t distance =
      random_percent(r, 20) ? random_magnitude(r, length - 2) : random_between(r, 1, length - 2);
  return random_percent(r, 50) ? distance : length - 1 - distance;
}

// Makes a cell a copy of another, or gives it an element that is extreme or just beyond an end.
static void spike(random_source *r, ref_array *x, size_t cell) {
  size_t at = cell * x->cell_size + random_below(r, x->cell_size);
  size_t end = random_percent(r, 50) ? 0 : x->count - 1;
  int beyond = (int)random_magnitude(r, 2000) * (random_percent(r, 50) ? 1 : -1);
  switch (random_below(r, 4)) {
    case 0:
      x->data[at] = extreme_value(r, x->type);
      break;
    case 1:
      x->data[at] = ref_is_float(x->type) ? (ref_value){.f = (float)(x->data[end].f + beyond)}
                                          : nearest_value(x, end, x->type, beyond);
      break;
    default:
      ref_copy_cell(x, cell, x, random_below(r, x->shape[0]));
  }
}

static void add_spikes(random_source *r, ref_array *x) {
  for (size_t spikes = random_magnitude(r, 12); spikes > 0; spikes--) spike(r, x, inner_cell(r, x));
}

// Vectors, windows and samples read cells a power of 2 apart, and so may see only these spikes.
static void add_regular_spikes(random_source *r, ref_array *x) {
  size_t period = (size_t)2 << random_below(r, 10), first = inner_cell(r, x) % period;
  spike(r, x, first);
  for (size_t i = first; i + 1 < x->shape[0]; i += period) ref_copy_cell(x, i, x, first);
}

// A spike that is wide enough to be a run.
static void add_plateau(random_source *r, ref_array *x) {
  size_t first = inner_cell(r, x), end = first + random_magnitude(r, x->shape[0] - 1 - first);
  spike(r, x, first);
  for (size_t i = first; i < end; i++) ref_copy_cell(x, i, x, first);
}

// From some cell on, the list goes over earlier cells again, as a clock does that is set back. It
// does so once, or over and over.
static void step_back(random_source *r, ref_array *x) {
  size_t first = inner_cell(r, x), step = random_magnitude(r, first);
  size_t end = x->shape[0] - random_percent(r, 50);
  if (random_percent(r, 50)) {
    for (size_t i = first; i < end; i++) ref_copy_cell(x, i, x, i - step);
  } else {
    for (size_t i = end; i-- > first;) ref_copy_cell(x, i, x, i - step);
  }
}

// Some or all of the inner cells take the value of another that is near, or anywhere.
static void add_noise(random_source *r, ref_array *x) {
  size_t length = x->shape[0], reach = random_magnitude(r, length), gap = random_magnitude(r, 256);
  random_source bulk = random_fork(r);
  for (size_t i = 1; i + 1 < length; i += random_between(&bulk, 1, gap)) {
    size_t other = (i + length - reach / 2 + random_up_to(&bulk, reach)) % length;
    ref_copy_cell(x, i, x, other);
  }
}

// Turns a stretch around, which may be all but the ends.
static void reverse_stretch(random_source *r, ref_array *x) {
  bool is_whole = random_percent(r, 40);
  size_t first = is_whole ? 1 : inner_cell(r, x);
  size_t last = is_whole ? x->shape[0] - 2 : inner_cell(r, x);
  ref_array *held = ref_new_like(x, 1, 0);
  for (; first < last; first++, last--) {
    ref_copy_cell(held, 0, x, first);
    ref_copy_cell(x, first, x, last);
    ref_copy_cell(x, last, held, 0);
  }
}

// Gives one end the value of another cell, so that the ends show too narrow a span.
static void narrow_the_ends(random_source *r, ref_array *x) {
  size_t last = x->shape[0] - 1, inward = random_magnitude(r, last + 1) - 1;
  if (random_percent(r, 50)) {
    ref_copy_cell(x, last, x, inward);
  } else {
    ref_copy_cell(x, 0, x, last - inward);
  }
}

// Makes sorted integers go by equal runs and steps of 1 from the first towards the last. Several
// methods serve only such lists, and random values seldom make one.
static void even_out(random_source *r, ref_array *x) {
  ref_int first = x->data[0].i, rise = x->data[x->count - 1].i - first;
  size_t run = random_magnitude(r, x->count);
  for (size_t i = 0; i < x->count; i++) {
    ref_int steps = i / run;
    x->data[i].i =
        first + (rise < 0 ? (-steps < rise ? rise : -steps) : (steps > rise ? rise : steps));
  }
}

const ref_array *falsified(random_source *r, const ref_array *x) {
  static spoiling *const spoilings[] = {add_spikes,      add_spikes,     add_regular_spikes,
                                        add_plateau,     step_back,      add_noise,
                                        reverse_stretch, narrow_the_ends};
  if (x->type == ORD_LIST || x->rank == 0 || x->shape[0] < 2 || x->count == 0) return x;
  unsigned order = x->flags == ORD_ASC || x->flags == ORD_DSC
                       ? x->flags
                       : (unsigned)random_between(r, ORD_ASC, ORD_DSC);
  if (random_percent(r, 8)) return ref_alias(x, (unsigned)random_between(r, ORD_ASC, REF_BOTH));
  ref_array *lie = ref_new_like(x, x->shape[0], order);
  const ref_array *sorted = x->flags & order ? x : in_order(x, order == ORD_DSC);
  for (size_t i = 0; i < x->count; i++) lie->data[i] = sorted->data[i];
  if (x->cell_size == 1 && !ref_is_float(x->type) && random_percent(r, 15)) even_out(r, lie);
  // The claim itself may be what is wrong: the opposite order, or both.
  bool is_misnamed = random_percent(r, 12);
  if (is_misnamed) lie->flags = random_percent(r, 50) ? order ^ REF_BOTH : REF_BOTH;
  for (size_t ways = !is_misnamed + random_percent(r, 35); ways > 0; ways--) {
    PICK(r, spoilings)(r, lie);
  }
  return lie;
}

test_case with_lies(random_source *r, test_case c) {
  enum { ON_W = 1, ON_X = 2 };
  if (!c.w || c.w == c.x) {
    const ref_array *x = falsified(r, c.x);
    return (test_case){c.primitive, c.w ? x : NULL, x};
  }
  size_t sides = c.w->count < 2 ? ON_X : c.x->count < 2 ? ON_W : random_between(r, 1, ON_W | ON_X);
  if (sides & ON_W) c.w = falsified(r, c.w);
  if (sides & ON_X) c.x = falsified(r, c.x);
  return c;
}

const ref_primitive *library_primitive_at(size_t i) {
  static ref_primitive *all;
  if (all) return &all[i];
  all = calloc(ord_primitive_count(), sizeof *all);
  if (!all) abort();
  for (size_t k = 0; k < ord_primitive_count(); k++) {
    const ord_primitive *entry = ord_primitive_at(k);
    const ref_primitive *known = ref_find_primitive(entry->name);
    // These two have no recipe of their own, so they stand for any primitive of their arity.
    all[k] = known ? *known : *ref_find_primitive(entry->arity == 2 ? "merge" : "sort_up");
    all[k].name = entry->name;
  }
  return &all[i];
}

const ref_primitive *any_library_primitive(random_source *r) {
  const ref_primitive *primitive = NULL;
  for (int tries = 0; tries < 3 && (!primitive || primitive->form != REF_OWN_FUNCTION); tries++) {
    primitive = library_primitive_at(random_below(r, ord_primitive_count()));
  }
  return primitive;
}
