#include "support/arrays.h"

#include "reference/compare.h"
#include "support/quick_order.h"

ord_type any_type(generator *g) { return (ord_type)random_below(&g->random, REF_ELEMENT_TYPES); }

size_t any_length(generator *g) {
  random_source *r = &g->random;
  size_t length = random_between(r, g->least, g->most);
  if (random_percent(r, 60)) length = g->least + random_magnitude(r, g->most - g->least) - 1;
  if (random_percent(r, 35)) {
    size_t power = 1;
    while (power * 2 <= length) power *= 2;
    length = power - 1 + random_below(r, 3);
  }
  return length;
}

size_t related_length(generator *g, size_t length) {
  random_source *r = &g->random;
  if (random_percent(r, 15)) return length;
  if (random_percent(r, 25)) return any_length(g);
  size_t shorter = random_magnitude(r, length + 1);
  return shorter - random_percent(r, 20);
}

ref_array *any_frame(generator *g, ord_type type, size_t count) {
  random_source *r = &g->random;
  size_t shape[3] = {count};
  size_t rank = random_percent(r, 20) ? 2 + random_percent(r, 25) : 1;
  for (size_t axis = 1; axis < rank; axis++) {
    shape[axis] = random_percent(r, 30) ? random_magnitude(r, shape[0]) : random_between(r, 1, 4);
    shape[0] /= shape[axis];
    if (random_percent(r, 4)) shape[axis] = 0;
  }
  return ref_new(type, rank, shape);
}

typedef struct {
  random_source random;
  size_t mean;
  bool regular;
  size_t left;
} run_plan;

static run_plan plan_runs(generator *g, size_t cells) {
  run_plan runs = {.random = random_fork(&g->random), .mean = 1};
  if (random_percent(&g->random, 45)) runs.mean = random_magnitude(&g->random, cells);
  if (random_percent(&g->random, 4)) runs.mean = 4 * cells + 1;
  runs.regular = random_percent(&g->random, 30);
  return runs;
}

static bool run_starts(run_plan *runs) {
  bool starts = runs->left == 0;
  if (starts) {
    bool fixed = runs->regular || runs->mean == 1;
    runs->left = fixed ? runs->mean : random_between(&runs->random, 1, 2 * runs->mean - 1);
  }
  runs->left--;
  return starts;
}

void fill_in_runs(generator *g, ref_array *x, const palette *colours) {
  size_t cells = x->rank ? x->shape[0] : 1;
  size_t size = x->cell_size;
  run_plan runs = plan_runs(g, cells);
  // A fuzzer's script sets each element of a short array, but only the plan of a long one.
  random_source *source = x->count <= 24 ? &g->random : &runs.random;
  bool shared_prefixes = size > 1 && random_percent(&g->random, 50);
  for (size_t i = 0; i < cells; i++) {
    size_t kept = size;
    if (run_starts(&runs)) kept = i > 0 && shared_prefixes ? random_below(source, size) : 0;
    for (size_t k = 0; k < size; k++) {
      x->data[i * size + k] =
          k < kept ? x->data[(i - 1) * size + k] : palette_draw(colours, source);
    }
  }
}

// Orders that look sorted to a quick glance, or that upset a sort's choice of pivots.
static ref_array *nearly_sorted(random_source *r, const ref_array *x) {
  const ref_array *sorted = in_order(x, random_percent(r, 50));
  size_t length = x->shape[0];
  size_t *positions = ref_allocate(length, sizeof *positions);
  enum { ONE_MISPLACED, ORGAN_PIPE, SAWTOOTH, PATTERNS };
  size_t pattern = random_below(r, PATTERNS);
  size_t teeth = 1 + random_magnitude(r, length);
  for (size_t i = 0; i < length; i++) {
    positions[i] = pattern == SAWTOOTH ? i * teeth % length : i;
    if (pattern == ORGAN_PIPE) positions[i] = 2 * i < length ? 2 * i : 2 * (length - i) - 1;
  }
  if (pattern == ONE_MISPLACED) {
    size_t from = random_below(r, length);
    positions[random_percent(r, 30) ? length - 1 : random_below(r, length)] = from;
  }
  return ref_pick_cells(sorted, positions, length, 0);
}

ref_array *arranged(generator *g, ref_array *x, int order) {
  enum { AS_DRAWN = 0, NEARLY_SORTED = 4 };
  static const int orders[] = {AS_DRAWN, AS_DRAWN, ORD_ASC, ORD_ASC,
                               ORD_ASC,  ORD_DSC,  ORD_DSC, NEARLY_SORTED};
  random_source *r = &g->random;
  if (order == ANY_ORDER) order = PICK(r, orders);
  if (x->rank > 0 && x->shape[0] > 1) {
    if (order == ORD_ASC || order == ORD_DSC) x = in_order(x, order == ORD_DSC);
    if (order == NEARLY_SORTED) x = nearly_sorted(r, x);
  }
  x->flags = ref_true_flags(x);
  if (random_percent(r, 15)) x->flags &= (unsigned)random_below(r, REF_BOTH);
  return x;
}

static void scatter_zero_signs(random_source *source, ref_array *x) {
  random_source signs = random_fork(source);
  for (size_t i = 0; i < x->count; i++) {
    if (x->data[i].f == 0) x->data[i].f = random_percent(&signs, 50) ? 0.0 : -0.0;
  }
}

ref_array *any_values(generator *g, ref_array *frame, int order) {
  random_source *r = &g->random;
  palette colours = palette_any(r, frame->type, frame->count);
  if (frame->rank == 0 && random_percent(r, 40)) {
    // The identities and the absorbing values are here.
    bool has_negatives = ref_is_signed(frame->type) || ref_is_float(frame->type);
    colours = palette_between(r, frame->type, -has_negatives, frame->type == ORD_BIT ? 1 : 2);
  }
  fill_in_runs(g, frame, &colours);
  if (frame->count > 0 && random_percent(r, 12)) {
    size_t position = random_below(r, frame->count);
    frame->data[position] = extreme_value(r, frame->type);
  }
  if (ref_is_float(frame->type) && random_percent(r, 30)) scatter_zero_signs(r, frame);
  return arranged(g, frame, order);
}

ref_array *cells_near(generator *g, const ref_array *x, ord_type type, size_t length) {
  static const unsigned miss_percents[] = {0, 5, 50, 50, 100};
  random_source *r = &g->random;
  ref_array *near = ref_new_like(x, length, 0);
  near->type = type;
  if (x->count == 0 || random_percent(r, 15)) return any_values(g, near, ANY_ORDER);

  size_t size = x->cell_size;
  size_t reach = random_percent(r, 30) ? random_magnitude(r, x->shape[0]) : x->shape[0];
  size_t first = random_up_to(r, x->shape[0] - reach);
  unsigned miss_percent = PICK(r, miss_percents);
  run_plan runs = plan_runs(g, length);
  size_t cell = 0;
  int nudge = 0;
  for (size_t i = 0; i < length; i++) {
    if (run_starts(&runs)) {
      cell = first + random_below(&runs.random, reach);
      nudge = random_percent(&runs.random, 50) ? 1 : -1;
      if (!random_percent(&runs.random, miss_percent)) nudge = 0;
    }
    for (size_t k = 0; k < size; k++) {
      near->data[i * size + k] = nearest_value(x, cell * size + k, type, k + 1 == size ? nudge : 0);
    }
  }
  if (length > 0 && random_percent(r, 15)) near->data[0] = extreme_value(r, type);
  return arranged(g, near, ANY_ORDER);
}

static void spoil_one_count(random_source *r, ref_array *x, ref_int low, ref_int high) {
  size_t i = random_below(r, x->count);
  ref_int outside = random_percent(r, 50) ? low - 1 : high + 1;
  bool fits = ref_is_float(x->type) || ref_type_holds(x->type, (ref_range){outside, outside});
  if (fits && random_percent(r, 60)) {
    ref_set_integer(x, i, outside);
  } else if (ref_is_float(x->type) && random_percent(r, 50)) {
    x->data[i].f += 0.5;
  } else {
    x->data[i] = extreme_value(r, x->type);
  }
}

ref_array *any_counts(generator *g, size_t rank, const size_t *shape, ref_int low, ref_int high) {
  random_source *r = &g->random;
  if (high < low) high = low;
  ord_type type = high <= 1 && random_percent(r, 40) ? ORD_BIT : any_type(g);
  while (!ref_is_float(type) && !ref_type_holds(type, (ref_range){low, high})) type = any_type(g);
  ref_array *x = ref_new(type, rank, shape);
  palette colours = palette_between(r, type, low, high);
  fill_in_runs(g, x, &colours);
  if (x->count > 0 && random_percent(r, 6)) spoil_one_count(r, x, low, high);
  return arranged(g, x, ANY_ORDER);
}
