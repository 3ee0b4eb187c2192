#include "primitives/elementwise/elementwise_exact.h"
#include "array/elements.h"
#include "primitives/elementwise/exact.h"

// Steps through an operand in the order in which the result uses it, without dividing.
typedef struct {
  const ord__operand *operand;
  size_t at, used;  // the current element, and how many times it has been read
} reader;

static ord__number next(reader *r) {
  ord__number value = ord__load(r->operand->type, r->operand->data, r->at);
  if (++r->used == r->operand->each) {
    r->used = 0;
    r->at = r->at + 1 == r->operand->count ? 0 : r->at + 1;
  }
  return value;
}

static bool produce(ord__sink *sink, const void *context) {
  const ord__application *a = context;
  reader w = {&a->left, 0, 0}, x = {&a->right, 0, 0};
  for (size_t i = 0; i < a->count; i++) {
    ord__wide value = 0;
    if (!ord__evaluate_exactly(sink->call, a->row, next(&w).whole, next(&x).whole, &value)) {
      return false;
    }
    ord__emit(sink, i, value);
  }
  return true;
}

// A comparison depends only on how its arguments are ordered. So each pair becomes -1, 0, 1 or NaN,
// and the row's f64 kernel compares that with 0.
static ord_array *compare(ord__call *call, const ord__application *a) {
  ord__note(call, "exact comparison");
  ord_array *result = ord__make(call, ORD_BIT, a->rank, a->shape);
  double orders[ORD__BLOCK], zeros[ORD__BLOCK] = {0};
  reader w = {&a->left, 0, 0}, x = {&a->right, 0, 0};
  for (size_t done = 0; result && done < a->count; done += ORD__BLOCK) {
    size_t n = ord__min(a->count - done, ORD__BLOCK);
    for (size_t i = 0; i < n; i++) {
      ord__number left = next(&w), right = next(&x);
      orders[i] =
          ord__is_nan(left) || ord__is_nan(right) ? NAN : (double)ord__compare_numbers(left, right);
    }
    ord__map_kernel_for(a->row, ORD_F64)(ord__pointer(ord__at(result, done)), orders, zeros, n);
  }
  return result;
}

ord_array *ord__map_exactly(ord__call *call, const ord__application *a) {
  if (a->row->claims.method == ORD__METHOD_COMPARISON) return compare(call, a);
  // A table can be far larger than its arguments, and a whole pass comes before its type is known.
  // So one that memory cannot hold even in the narrowest type is refused first.
  if (a->count > ORD__BLOCK && a->count > ord__max(a->left.count, a->right.count) &&
      !ord__make(call, a->type == ORD__WIDE ? ORD_I64 : a->type, a->rank, a->shape)) {
    return NULL;
  }
  return ord__produce_exactly(call, a->type, a->rank, a->shape, produce, a);
}
