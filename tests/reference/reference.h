// A plain second implementation of every primitive, which the tests hold the library against.
// It takes only constants from ordflag.h and calls nothing in the library.
#ifndef TESTS_REFERENCE_REFERENCE_H
#define TESTS_REFERENCE_REFERENCE_H

#include "reference/array.h"
#include "reference/operations.h"

typedef enum {
  REF_DYAD,
  REF_TABLE,
  REF_MONAD,
  REF_FOLD,
  REF_SCAN,
  REF_REVERSE_SCAN,
  REF_FOLD_BY,
  REF_MOVING,
  REF_OWN_FUNCTION
} ref_form;

typedef struct {
  const char *name;
  ref_form form;
  ref_operation operation;  // for every form but REF_OWN_FUNCTION
  ref_array *(*monadic)(const ref_array *x);
  ref_array *(*dyadic)(const ref_array *w, const ref_array *x);
} ref_primitive;

size_t ref_primitive_count(void);
const ref_primitive *ref_primitive_at(size_t i);
const ref_primitive *ref_find_primitive(const char *name);
int ref_arity(const ref_primitive *primitive);

// Whether a zero in the result may have either sign.
bool ref_leaves_zero_open(const ref_primitive *primitive);

// The flags of *result are the least that the library owes. w is NULL for one argument.
ref_outcome ref_apply(const ref_primitive *primitive, const ref_array *w, const ref_array *x,
                      ref_precision precision, const ref_array **result);

#endif
