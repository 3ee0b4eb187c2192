// The types that arguments meet in and that results take.
#include "call/bounds.h"

ord_type ord__common_mixed_type(const ord_array *w, const ord_array *x) {
  if (ord__is_float(w->type) || ord__is_float(x->type)) return ORD_F64;
  // A scalar counts by its value and not by its type. Of two scalars, only the one with the wider
  // type does. The swap puts that scalar in x.
  if (w->rank == 0 && (x->rank > 0 || ord__types[w->type].bits > ord__types[x->type].bits)) {
    const ord_array *scalar = w;
    w = x;
    x = scalar;
  }
  if (x->rank == 0) {
    ord__wide value = ord__load_whole(x->type, x->data, 0);
    return ord__holds(w->type, value, value) ? w->type : ord__including(w->type, value, value);
  }
  if (ord__includes(x->type, w->type)) return x->type;
  return ord__including(w->type, ord__types[x->type].least, ord__types[x->type].most);
}

void ord__report_overflow(ord__call *call, ord__wide low, ord__wide high) {
  if (low == high) {
    ORD__FAIL(call, ORD_ERROR_OVERFLOW, "overflow: %s does not fit 64 bits",
              ord__show(ord__whole(low), ORD_I64).text);
  } else {
    ORD__FAIL(call, ORD_ERROR_OVERFLOW, "overflow: no 64-bit type holds both %s and %s",
              ord__show(ord__whole(low), ORD_I64).text, ord__show(ord__whole(high), ORD_I64).text);
  }
}
