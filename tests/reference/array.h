// The reference's arrays: one wide value per element, whatever the type.
#ifndef TESTS_REFERENCE_ARRAY_H
#define TESTS_REFERENCE_ARRAY_H

#include "reference/arena.h"
#include "reference/types.h"

enum { REF_BOTH = ORD_ASC | ORD_DSC };

// Larger arrays are REF_TOO_LARGE.
enum { REF_MOST_ELEMENTS = 1 << 20 };

typedef union {
  ref_int i;  // bits and integers
  double f;   // floats
} ref_value;

// How closely the library's result must follow the type of the reference's.
typedef enum { REF_EXACT_TYPE, REF_ANY_INTEGER, REF_ANY_SIGNED } ref_type_rule;

typedef struct ref_array {
  ord_type type;
  ref_type_rule type_rule;
  unsigned flags;
  size_t rank;
  const size_t *shape;
  size_t count;
  size_t cell_size;  // elements in one major cell
  ref_value *data;
  const struct ref_array **items;  // in place of data, for an ORD_LIST
} ref_array;

// ---- New arrays, with no flags and with their elements unset

ref_array *ref_new(ord_type type, size_t rank, const size_t *shape);
ref_array *ref_new_vector(ord_type type, ref_int length);
ref_array *ref_new_indices(size_t rank, const size_t *shape);

// Its shape is the outer axes followed by the inner ones.
ref_array *ref_new_nested(ord_type type, size_t outer_rank, const size_t *outer, size_t inner_rank,
                          const size_t *inner);

// An array with the type and the cell shape of x.
ref_array *ref_new_like(const ref_array *x, ref_int length, unsigned flags);

// ---- Arrays made from others

ref_array *ref_scalar(ord_type type, ref_int value);

// A second header on the same elements.
ref_array *ref_alias(const ref_array *x, unsigned flags);
ref_array *ref_slice(const ref_array *x, size_t start, size_t length, unsigned flags);
ref_array *ref_pick_cells(const ref_array *x, const size_t *positions, size_t length,
                          unsigned flags);
void ref_copy_cell(ref_array *to, size_t i, const ref_array *from, size_t j);

// ---- Reading

// The number of major cells. Refuses a scalar.
static inline size_t ref_length(const ref_array *x) {
  ref_need(x->rank > 0);
  return x->shape[0];
}

static inline double ref_real_at(const ref_array *x, size_t i) {
  return ref_is_float(x->type) ? x->data[i].f : (double)x->data[i].i;
}

static inline void ref_set_integer(ref_array *x, size_t i, ref_int value) {
  x->data[i] = ref_is_float(x->type) ? (ref_value){.f = (double)value} : (ref_value){.i = value};
}

// Element i, cut off at REF_HUGE. Refuses a fraction, an infinity and NaN.
ref_int ref_whole_at(const ref_array *x, size_t i);

bool ref_same_axes(size_t a_rank, const size_t *a, size_t b_rank, const size_t *b);
bool ref_same_shape(const ref_array *a, const ref_array *b);

#endif
