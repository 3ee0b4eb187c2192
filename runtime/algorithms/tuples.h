// Packing tuples into integers that compare as they do, so that the methods for lists serve them.
// Each column gets just the bits that the span of its keys needs, and the first column the highest
// ones.
#ifndef ORD__TUPLES_H
#define ORD__TUPLES_H

#include "call/call.h"

// What is known of the columns of some tuples, as elements of one type.
typedef struct {
  ord_type type;
  size_t size;
  ord__column at[ORD__MOST_COLUMNS];
} ord__columns;

// Measures the columns of the tuples of this size in w and in x, which may be one array. A column
// ascends or descends only if it does in both. Returns false, and reads nothing, if the tuples are
// too few, too wide or of types that cannot be packed.
bool ord__measure_columns(ord__columns *columns, size_t size, const ord_array *w,
                          const ord_array *x);

// Returns how many bits the columns from `first` up to `end` take when they are packed.
unsigned ord__packed_bits(const ord__columns *columns, size_t first, size_t end);

// Returns a temporary with one integer for each tuple of x, packed from those columns, or NULL
// after an error. They must fit 64 bits. The result has this rank, and the leading axes of x.
ord_array *ord__pack_columns(ord__call *call, const ord__columns *columns, size_t first, size_t end,
                             const ord_array *x, size_t rank);

// Sets parts[0] to the packed first column of a matrix, flagged if it ascends, and parts[1] to the
// rest, which must fit 64 bits. Returns false after an error.
bool ord__pack_first_and_rest(ord__call *call, ord_array **parts, const ord__columns *columns,
                              const ord_array *x);

// Returns a temporary list whose elements compare as the cells of x do, and which has its flags.
// Where that does not pay or they do not fit, it returns x. Returns NULL after an error.
ord_array *ord__packed(ord__call *call, ord_array *x);

#endif
