// Transpose moves the first axis to the end. That is the transpose of a matrix whose rows are the
// cells of x.
//
//   one row or column, or none   a view
//   bits                         squares of bits, in words
//   fewer rows or columns        a strided copy for each of them, a block at a time
//     than a vector has lanes
//   anything else                squares of vectors, in tiles that stay in cache
#include "array/elements.h"
#include "generated/runtime/primitives/structure/family.h"

static void transpose_narrow(ord_array *result, const ord_array *x, size_t rows, size_t columns) {
  const bool has_few_rows = rows < columns;
  const size_t few = ord__min(rows, columns), many = ord__max(rows, columns);
  const size_t step = ORD__BLOCK_BYTES / (few * ord__width(x->type));
  for (size_t done = 0; done < many; done += step) {
    const size_t n = ord__min(many - done, step);
    for (size_t i = 0; i < few; i++) {
      // Of x and the result, one has these n elements side by side, and the other `few` apart.
      const size_t together = i * many + done, apart = done * few + i;
      kernel_copy_column(x->type, ord__address(result, has_few_rows ? apart : together),
                         has_few_rows ? few : 1, ord__address(x, has_few_rows ? together : apart),
                         has_few_rows ? 1 : few, n);
    }
  }
}

ord_array *ord__transpose(ord__call *call, ord_array *x) {
  if (x->rank < 2) {
    ord__note(call, "argument");
    return x;
  }
  const size_t rows = x->shape[0], columns = ord__cell_size(x);
  size_t shape[ORD_MAX_RANK];
  memcpy(shape, x->shape + 1, (x->rank - 1U) * sizeof *shape);
  shape[x->rank - 1] = rows;
  if (rows < 2 || columns < 2) return ord__view(call, x, 0, x->rank, shape);
  ord_array *result = ord__make(call, x->type, x->rank, shape);
  if (!result) return NULL;
  if (x->type == ORD_BIT) {
    kernel_transpose_bits(result->data, x->data, rows, columns);
  } else if (rows == 2) {
    kernel_pair_up(x->type, result->data, x->data, ord__address(x, columns), columns);
  } else if (ord__min(rows, columns) * ord__width(x->type) < ORD__TRANSPOSE_SQUARE_BYTES) {
    transpose_narrow(result, x, rows, columns);
  } else {
    kernel_transpose(x->type, result->data, x->data, rows, columns);
  }
  return result;
}
