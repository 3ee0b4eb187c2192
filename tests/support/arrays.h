// Random arrays, thick with runs, orders, edges of blocks and type limits.
#ifndef TESTS_SUPPORT_ARRAYS_H
#define TESTS_SUPPORT_ARRAYS_H

#include "reference/array.h"
#include "support/palette.h"
#include "support/random.h"

typedef struct {
  random_source random;
  size_t least, most;  // the usual number of elements in the main argument
} generator;

enum { ANY_ORDER = -1 };

ord_type any_type(generator *g);
size_t any_length(generator *g);

// A length for a second argument, from about length down to a ten-thousandth of it.
size_t related_length(generator *g, size_t length);

// An array of rank 1 to 3, most often a list, with its elements unset.
ref_array *any_frame(generator *g, ord_type type, size_t count);

// Sets the elements of x in runs of equal cells.
void fill_in_runs(generator *g, ref_array *x, const palette *colours);

// x in an order (ORD_ASC, ORD_DSC or ANY_ORDER), most often with all the flags that are true.
ref_array *arranged(generator *g, ref_array *x, int order);

// Fills a frame with values of any character and arranges it.
ref_array *any_values(generator *g, ref_array *frame, int order);

// Cells like those of x, many of them taken from x or from just beside its values.
ref_array *cells_near(generator *g, const ref_array *x, ord_type type, size_t length);

// Whole numbers from low to high in any type that holds them. Now and then one of them is just
// outside that range, or is not whole.
ref_array *any_counts(generator *g, size_t rank, const size_t *shape, ref_int low, ref_int high);

#endif
