#include "support/cases.h"

#include <string.h>

#include "reference/compare.h"
#include "reference/families.h"
#include "support/settings.h"

// ---- Main arguments

static ref_array *any_subject(generator *g, size_t count, int order) {
  return any_values(g, any_frame(g, any_type(g), count), order);
}

static const ref_array *any_array(generator *g) { return any_subject(g, any_length(g), ANY_ORDER); }

static const ref_array *any_list(generator *g) {
  ord_type type = any_type(g);
  return any_values(g, ref_new_vector(type, any_length(g)), ANY_ORDER);
}

static const ref_array *mostly_ascending(generator *g) {
  size_t count = any_length(g);
  return any_subject(g, count, random_percent(&g->random, 93) ? ORD_ASC : ANY_ORDER);
}

static const ref_array *mostly_descending(generator *g) {
  size_t count = any_length(g);
  return any_subject(g, count, random_percent(&g->random, 93) ? ORD_DSC : ANY_ORDER);
}

// For results that grow with the square of the length.
static const ref_array *short_array(generator *g) {
  size_t length = any_length(g);
  return any_subject(g, length % (length > 5000 ? 600 : 70), ANY_ORDER);
}

static const ref_array *booleans(generator *g) {
  const ref_array *frame = any_frame(g, ORD_BIT, any_length(g));
  return any_counts(g, frame->rank, frame->shape, 0, 1);
}

// A long product overflows at once unless nearly all its factors are 1 or -1.
static const ref_array *factors(generator *g) {
  if (random_percent(&g->random, 50)) return any_array(g);
  ord_type type = any_type(g);
  ref_array *x = any_frame(g, type, any_length(g));
  bool has_negatives = ref_is_signed(x->type) || ref_is_float(x->type);
  palette colours =
      palette_between(&g->random, x->type, -has_negatives, x->type == ORD_BIT ? 1 : 3);
  colours.usual_step = random_percent(&g->random, 70) || !has_negatives ? 1 + has_negatives : 0;
  colours.rarity = 1 + x->count / random_magnitude(&g->random, 64);
  fill_in_runs(g, x, &colours);
  return arranged(g, x, ANY_ORDER);
}

// Repeat counts for this many cells, with a sum that stays affordable.
static const ref_array *repeats(generator *g, size_t rank, size_t length, size_t cell_size) {
  size_t most = 2 * g->most / (length * cell_size + 1) + 2;
  size_t high = random_percent(&g->random, 45) ? 1 : random_magnitude(&g->random, most);
  return any_counts(g, rank, &length, random_percent(&g->random, 15), high);
}

static const ref_array *keys(generator *g, size_t length, int least) {
  size_t high = random_magnitude(&g->random, length + 200);
  ref_int low = random_percent(&g->random, 15) ? (ref_int)random_up_to(&g->random, high) : least;
  return any_counts(g, 1, &length, low, high);
}

static const ref_array *any_repeats(generator *g) {
  size_t length = any_length(g);
  return repeats(g, 1, random_percent(&g->random, 30) ? related_length(g, length) : length, 1);
}

static const ref_array *any_indices(generator *g) { return keys(g, any_length(g), 0); }

static const ref_array *any_keys(generator *g) {
  size_t length = any_length(g);
  return keys(g, length, -random_percent(&g->random, 50));
}

static const ref_array *any_count(generator *g) {
  size_t length = any_length(g);
  return any_counts(g, 0, NULL, length, length);
}

// Of rank 0 to 3 with axes of 0 to 3, whatever the primitive takes.
static const ref_array *tiny_array(generator *g) {
  size_t shape[3];
  size_t rank = random_below(&g->random, 4);
  for (size_t axis = 0; axis < rank; axis++) shape[axis] = random_below(&g->random, 4);
  if (random_percent(&g->random, 50)) return any_counts(g, rank, shape, 0, 2);
  return any_values(g, ref_new(any_type(g), rank, shape), ANY_ORDER);
}

// Of rank 2 to 4, with axes of every proportion.
static const ref_array *any_block(generator *g) {
  if (random_percent(&g->random, 25)) return any_array(g);
  size_t shape[4], rest = any_length(g) + 1;
  const size_t rank = random_percent(&g->random, 60) ? 2 : random_between(&g->random, 3, 4);
  for (size_t axis = 0; axis < rank; axis++) {
    shape[axis] = axis + 1 < rank ? random_magnitude(&g->random, rest) : rest;
    rest /= shape[axis];
  }
  return any_values(g, ref_new(any_type(g), rank, shape), ANY_ORDER);
}

static const ref_array *array_or_block(generator *g) {
  return random_percent(&g->random, 60) ? any_array(g) : any_block(g);
}

// ---- Second arguments, for a main argument x of rank 1 or more

static ord_type partner_type(generator *g, const ref_array *x) {
  return random_percent(&g->random, 65) ? x->type : any_type(g);
}

// Of the same shape, and equal but for a few elements.
static ref_array *near_copy(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  ref_array *copy = ref_new(partner_type(g, x), x->rank, x->shape);
  for (size_t i = 0; i < x->count; i++) copy->data[i] = nearest_value(x, i, copy->type, 0);
  for (size_t changes = random_below(r, 3); changes > 0 && x->count > 0; changes--) {
    size_t i = random_percent(r, 25) ? x->count - 1 : random_below(r, x->count);
    copy->data[i] = nearest_value(x, i, copy->type, random_percent(r, 50) ? 1 : -1);
  }
  copy->flags = random_percent(r, 85) ? ref_true_flags(copy) : 0;
  return copy;
}

static const ref_array *agreeing(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  if (random_percent(r, 4)) return x;
  if (random_percent(r, 8)) return near_copy(g, x);
  const size_t ranks[] = {0, x->rank, x->rank, random_up_to(r, x->rank)};
  size_t rank = PICK(r, ranks);
  ref_array *partner = ref_new(partner_type(g, x), rank, x->shape);
  if (rank > 0 || x->count == 0 || random_percent(r, 70)) return any_values(g, partner, ANY_ORDER);
  partner->data[0] = nearest_value(x, random_below(r, x->count), partner->type, 0);
  return partner;
}

static const ref_array *of_same_shape(generator *g, const ref_array *x) {
  if (random_percent(&g->random, 30)) return agreeing(g, x);
  return any_values(g, ref_new(partner_type(g, x), x->rank, x->shape), ANY_ORDER);
}

static const ref_array *table_side(generator *g, const ref_array *x) {
  ord_type type = partner_type(g, x);
  if (random_percent(&g->random, 8)) return any_values(g, ref_new(type, 0, NULL), ANY_ORDER);
  size_t count = random_up_to(&g->random, g->most / (x->count + 1) + 3);
  return any_values(g, any_frame(g, type, count), ANY_ORDER);
}

static const ref_array *like_cells(generator *g, const ref_array *x) {
  if (random_percent(&g->random, 3)) return x;
  size_t length = related_length(g, x->count) / (x->cell_size ? x->cell_size : 1);
  return cells_near(g, x, partner_type(g, x), length);
}

// Cells like those of x, under no, one or two outer axes.
static const ref_array *needles(generator *g, const ref_array *x) {
  const ref_array *cells = like_cells(g, x);
  if (cells->shape[0] == 0 || random_percent(&g->random, 85)) return cells;
  size_t columns = random_between(&g->random, 1, 3);
  size_t outer[] = {cells->shape[0] / columns, columns};
  size_t outer_rank = random_percent(&g->random, 60) || x->rank == ORD_MAX_RANK ? 0 : 2;
  ref_array *framed = ref_new_nested(cells->type, outer_rank, outer, x->rank - 1, x->shape + 1);
  framed->data = cells->data;
  framed->flags = ref_true_flags(framed);
  return framed;
}

// Often x's own neighbours in its order, so that a seam keeps the flags.
static const ref_array *continuation(generator *g, const ref_array *x) {
  if (x->count == 0 || random_percent(&g->random, 70)) return needles(g, x);
  size_t end = random_percent(&g->random, 50) ? 0 : x->shape[0] - 1;
  ord_type type = partner_type(g, x);
  return cells_near(g, ref_slice(x, end, 1, 0), type,
                    related_length(g, x->shape[0]) / x->cell_size);
}

static const ref_array *match_partner(generator *g, const ref_array *x) {
  return random_percent(&g->random, 85) ? near_copy(g, x) : like_cells(g, x);
}

static const ref_array *pattern(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  if (random_percent(r, 20)) return like_cells(g, x);
  if (x->count > 0 && random_percent(r, 10)) {
    ref_array *scalar = ref_new(partner_type(g, x), 0, NULL);
    scalar->data[0] = nearest_value(x, random_below(r, x->count), scalar->type, 0);
    return scalar;
  }
  size_t start = random_up_to(r, x->shape[0]);
  size_t length = random_magnitude(r, random_percent(r, 60) ? 6 : x->shape[0]);
  if (length > x->shape[0] - start) length = x->shape[0] - start;
  ref_array *part = ref_slice(x, start, length, 0);
  part->flags = ref_true_flags(part);
  return random_percent(r, 40) ? near_copy(g, part) : part;
}

static ref_int amount(random_source *r, ref_int length) {
  ref_int small = random_below(r, 10);
  ref_int large = random_up_to(r, (size_t)length * 5 / 4 + 3);
  const ref_int sizes[] = {small, large, large, length - small / 3, length + small / 3};
  ref_int size = PICK(r, sizes);
  return random_percent(r, 50) ? -size : size;
}

// One count, or a list with one for each of some leading axes, and now and then one more.
static const ref_array *amounts(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  if (random_percent(r, x->rank > 1 ? 30 : 80)) {
    ref_int size = amount(r, x->shape[0]);
    return any_counts(g, 0, NULL, size, size);
  }
  size_t length = random_percent(r, 50) ? x->rank : random_up_to(r, x->rank + 1);
  ref_array *counts =
      ref_new_vector(random_percent(r, 70) ? ORD_I32 : ORD_F64, length > 4 ? 4 : length);
  for (size_t axis = 0; axis < counts->count; axis++) {
    const ref_int along = axis < x->rank ? x->shape[axis] : 1;
    ref_set_integer(counts, axis, random_percent(r, 25) ? along : amount(r, along));
  }
  counts->flags = ref_true_flags(counts);
  return counts;
}

static const ref_array *window_width(generator *g, const ref_array *x) {
  size_t most = 2 * g->most / (x->count + 1) + 3;
  ref_int width = random_magnitude(&g->random, most) - 1;
  if (random_percent(&g->random, 20)) width = (ref_int)x->shape[0] + 1 - width;
  return any_counts(g, random_percent(&g->random, 20), &(size_t){1}, width, width);
}

static const ref_array *repeats_for(generator *g, const ref_array *x) {
  return repeats(g, random_percent(&g->random, 80), x->shape[0], x->cell_size);
}

static const ref_array *keys_for(generator *g, const ref_array *x) {
  size_t length = x->shape[0] + random_percent(&g->random, 12);
  return keys(g, length, -random_percent(&g->random, 50));
}

static const ref_array *indices_into(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  ref_int length = x->shape[0];
  ref_int reach = random_magnitude(r, x->shape[0]);
  ref_int start = length > reach ? random_up_to(r, (uint64_t)(length - reach)) : 0;
  const ref_range ranges[] = {{0, length - 1}, {0, length - 1}, {-length, length - 1},
                              {-length, -1},   {0, reach - 1},  {start, start + reach - 1}};
  ref_range range = PICK(r, ranges);
  if (random_percent(r, 8)) {
    return ref_iota(ref_scalar(ORD_I64, reach));  // Consecutive indices, which make a copy.
  }
  size_t count = random_percent(r, 50) ? any_length(g) : related_length(g, x->count);
  const ref_array *frame = any_frame(g, ORD_BIT, count / (x->cell_size + !x->cell_size));
  size_t rank = random_percent(r, 5) ? 0 : frame->rank;
  return any_counts(g, rank, frame->shape, range.low, range.high);
}

static const ref_array *new_shape(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  size_t count = random_percent(r, 50) ? any_length(g) : related_length(g, x->count);
  const ref_array *frame = any_frame(g, ORD_BIT, count);
  size_t axes = random_percent(r, 5) ? 0 : frame->rank;
  size_t rank = axes != 1 || random_percent(r, 50);
  ref_array *shape = ref_new(random_percent(r, 70) ? ORD_I32 : ORD_F64, rank, &axes);
  for (size_t axis = 0; axis < axes; axis++) ref_set_integer(shape, axis, frame->shape[axis]);
  return shape;
}

static const ref_array *any_size_of_array(generator *g) {
  if (random_percent(&g->random, 15)) {
    return any_values(g, ref_new(any_type(g), 0, NULL), ANY_ORDER);
  }
  return any_subject(g, related_length(g, any_length(g)), ANY_ORDER);
}

// ---- Arguments for the folds by key and over windows, and for the joins

static const ref_array *boolean_list(generator *g) {
  size_t length = any_length(g);
  return any_counts(g, 1, &length, 0, 1);
}

static const ref_array *factor_list(generator *g) { return ref_deshape(factors(g)); }

// As many cells as x has: lists or short tuples, of any character.
static const ref_array *keys_beside(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  const size_t shape[] = {x->shape[0] + random_percent(r, 2), random_below(r, 4)};
  const size_t rank = random_percent(r, 25) ? 2 : 1;
  if (random_percent(r, 50)) return any_values(g, ref_new(any_type(g), rank, shape), ANY_ORDER);
  return any_counts(g, rank, shape, 0, random_magnitude(r, x->shape[0] + 1));
}

// A width, or starts that move on unevenly. The reference folds each window, so long lists get
// narrow ones.
static const ref_array *windows_over(generator *g, const ref_array *x) {
  random_source *r = &g->random;
  const size_t length = x->shape[0], reach = random_magnitude(r, length > 2000 ? 70 : length + 2);
  if (random_percent(r, 50)) return any_counts(g, 0, NULL, reach, reach);
  static const ord_type TYPES[] = {ORD_I32, ORD_U32, ORD_I64, ORD_F64};
  ref_array *starts = ref_new_vector(PICK(r, TYPES), length);
  random_source bulk = random_fork(r);
  for (size_t i = 0, start = 0; i < length; i++) {
    size_t back = random_below(&bulk, reach);
    if (i > back + start) start = i - back;
    ref_set_integer(starts, i, start);
  }
  if (length > 0 && random_percent(r, 8))
    ref_set_integer(starts, random_below(r, length), random_up_to(r, length));
  starts->flags = random_percent(r, 70) ? ref_true_flags(starts) : 0;
  return starts;
}

static const ref_array *timed_tuples(generator *g) {
  random_source *r = &g->random;
  const size_t size = random_percent(r, 5) ? 17 : random_between(r, 2, 3),
               shape[] = {any_length(g) / size, size};
  if (random_percent(r, 50)) return any_values(g, ref_new(any_type(g), 2, shape), ANY_ORDER);
  return any_counts(g, 2, shape, 0, random_magnitude(r, shape[0] + 1));
}

// Few cells, since each may pair with every cell of x.
static const ref_array *few_like_cells(generator *g, const ref_array *x) {
  return cells_near(g, x, partner_type(g, x),
                    random_magnitude(&g->random, 3 * g->most / (x->shape[0] + 1) + 80) - 1);
}

// ---- Which primitive gets what

typedef enum { SUBJECT_IS_X, SUBJECT_IS_W, SUBJECT_IS_EITHER } subject_side;

typedef struct {
  const char *name;
  const ref_array *(*subject)(generator *g);
  const ref_array *(*partner)(generator *g, const ref_array *subject);
  subject_side side;
} recipe;

static const recipe recipes[] = {
    {"multiply_fold", factors, NULL, SUBJECT_IS_X},
    {"multiply_scan", factors, NULL, SUBJECT_IS_X},
    {"multiply_reverse_scan", factors, NULL, SUBJECT_IS_X},
    {"range", any_count, NULL, SUBJECT_IS_X},
    {"indices", any_repeats, NULL, SUBJECT_IS_X},
    {"count_indices", any_indices, NULL, SUBJECT_IS_X},
    {"group_indices", any_keys, NULL, SUBJECT_IS_X},
    {"prefixes", short_array, NULL, SUBJECT_IS_X},
    {"suffixes", short_array, NULL, SUBJECT_IS_X},
    {"windows", any_array, window_width, SUBJECT_IS_X},
    {"replicate", any_array, repeats_for, SUBJECT_IS_X},
    {"take", array_or_block, amounts, SUBJECT_IS_X},
    {"drop", array_or_block, amounts, SUBJECT_IS_X},
    {"rotate", array_or_block, amounts, SUBJECT_IS_X},
    {"transpose", any_block, NULL, SUBJECT_IS_X},
    {"reshape", any_size_of_array, new_shape, SUBJECT_IS_X},
    {"select", any_array, indices_into, SUBJECT_IS_X},
    {"group", any_array, keys_for, SUBJECT_IS_X},
    {"join", any_array, continuation, SUBJECT_IS_EITHER},
    {"couple", any_array, of_same_shape, SUBJECT_IS_EITHER},
    {"shift_before", any_array, continuation, SUBJECT_IS_X},
    {"shift_after", any_array, continuation, SUBJECT_IS_X},
    {"match", any_array, match_partner, SUBJECT_IS_EITHER},
    {"not_match", any_array, match_partner, SUBJECT_IS_EITHER},
    {"find", any_list, pattern, SUBJECT_IS_X},
    {"bins_up", mostly_ascending, needles, SUBJECT_IS_W},
    {"lower_bound", mostly_ascending, needles, SUBJECT_IS_W},
    {"bins_down", mostly_descending, needles, SUBJECT_IS_W},
    {"index_of", any_array, needles, SUBJECT_IS_EITHER},
    {"progressive_index_of", any_array, needles, SUBJECT_IS_EITHER},
    {"member_of", any_array, needles, SUBJECT_IS_EITHER},
    {"multiply_by", factor_list, keys_beside, SUBJECT_IS_X},
    {"first_by", any_array, keys_beside, SUBJECT_IS_X},
    {"last_by", any_array, keys_beside, SUBJECT_IS_X},
    {"beside", any_array, keys_beside, SUBJECT_IS_EITHER},
    {"as_of", any_array, needles, SUBJECT_IS_EITHER},
    {"as_of_by", timed_tuples, like_cells, SUBJECT_IS_EITHER},
    {"equal_pairs", any_array, few_like_cells, SUBJECT_IS_EITHER},
};

static recipe recipe_for(const ref_primitive *primitive) {
  for (size_t i = 0; i < COUNT_OF(recipes); i++) {
    if (strcmp(recipes[i].name, primitive->name) == 0) return recipes[i];
  }
  recipe usual = {primitive->name, any_array, NULL, SUBJECT_IS_EITHER};
  if (primitive->form == REF_DYAD) {
    usual.partner = agreeing;
  } else if (primitive->form == REF_TABLE) {
    usual.subject = any_size_of_array;
    usual.partner = table_side;
  } else if (primitive->form == REF_FOLD_BY || primitive->form == REF_MOVING) {
    usual.subject = ref_folds_booleans(primitive->operation) ? boolean_list : any_list;
    usual.partner = primitive->form == REF_MOVING ? windows_over : keys_beside;
    usual.side = SUBJECT_IS_X;
  } else if (primitive->dyadic) {
    usual.partner = like_cells;
  } else if (primitive->form != REF_OWN_FUNCTION && ref_folds_booleans(primitive->operation)) {
    usual.subject = booleans;
  }
  return usual;
}

typedef struct {
  generator *g;
  const recipe *plan;
  const ref_array *subject, *partner;
} pairing;

static void make_partner(void *context) {
  pairing *p = context;
  p->partner = p->plan->partner(p->g, p->subject->rank > 0 ? p->subject : ref_deshape(p->subject));
}

test_case case_around(generator *g, const ref_primitive *primitive, const ref_array *subject) {
  recipe plan = recipe_for(primitive);
  if (!plan.partner) return (test_case){primitive, NULL, subject};
  // The subject is its own partner if another would be too large, as one of empty cells may be.
  pairing pair = {g, &plan, subject, subject};
  ref_attempt(make_partner, &pair);
  const ref_array *partner = pair.partner;
  bool on_left = plan.side == SUBJECT_IS_W ||
                 (plan.side == SUBJECT_IS_EITHER && random_percent(&g->random, 50));
  return (test_case){primitive, on_left ? subject : partner, on_left ? partner : subject};
}

test_case any_case(generator *g, const ref_primitive *primitive) {
  if (g->least == 0 && random_percent(&g->random, 8)) {
    const ref_array *w = ref_arity(primitive) == 2 ? tiny_array(g) : NULL;
    return (test_case){primitive, w, tiny_array(g)};
  }
  recipe plan = recipe_for(primitive);
  const ref_array *subject = plan.subject(g);
  if (plan.side == SUBJECT_IS_W && random_percent(&g->random, 40)) {
    // Few boundaries and many needles, since a partner is seldom the longer.
    size_t step = random_magnitude(&g->random, subject->shape[0]);
    size_t length = subject->shape[0] / step;
    size_t *positions = ref_allocate(length, sizeof *positions);
    for (size_t i = 0; i < length; i++) positions[i] = i * step;
    const ref_array *boundaries = ref_pick_cells(subject, positions, length, subject->flags);
    ord_type type = partner_type(g, subject);
    return (test_case){primitive, boundaries, cells_near(g, subject, type, subject->shape[0])};
  }
  return case_around(g, primitive, subject);
}

generator numbered_generator(const char *topic, size_t index) {
  ref_free_all();
  generator g = {.random = random_seeded(test_seed(), topic, index), .least = 0, .most = 300};
  if (index % 4 == 3) g.least = 200, g.most = 5000;
  if (index % 16 == 15) g.least = 4000, g.most = 70000;
  return g;
}

test_case numbered_case(const ref_primitive *primitive, size_t index) {
  generator g = numbered_generator(primitive->name, index);
  return any_case(&g, primitive);
}

bool is_affordable(test_case c) {
  // Only a count, or a join, can make a result far larger than the arguments.
  static const char *const counted[] = {"range",   "indices",    "count_indices", "group_indices",
                                        "windows", "take",       "replicate",     "reshape",
                                        "group",   "equal_pairs"};
  for (size_t i = 0; i < COUNT_OF(counted); i++) {
    if (strcmp(counted[i], c.primitive->name) != 0) continue;
    const ref_array *result;
    return ref_apply(c.primitive, c.w, c.x, REF_ROUND_ONCE, &result) != REF_TOO_LARGE;
  }
  return true;
}
