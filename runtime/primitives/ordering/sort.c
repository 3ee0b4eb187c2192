#include "primitives/ordering/sort.h"

#include "call/arguments.h"
#include "generated/runtime/primitives/ordering/family.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/ordering/sort_list.h"
#include "primitives/ordering/sort_tuples.h"
#include "primitives/structure/select.h"

bool ord__sort_into(ord__call *call, ord_array *result, const ord_array *x, bool down) {
  ord__mark mark = call->scratch;
  bool done = ord__cell_size(x) == 1 ? ord__sort_list(call, result, x, down)
                                     : ord__sort_short_tuples(call, result, x, down);
  // Scratch that was allocated is freed at once; what is on the stack is not worth a call.
  if (call->scratch.blocks != mark.blocks) ord__rewind(call, mark);
  return done;
}

static ord_array *sort(ord__call *call, ord_array *x, bool down) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  unsigned flags = ord__flags(x);
  if (flags & (down ? ORD_DSC : ORD_ASC)) return ord__slice(call, x, 0, x->shape[0]);
  // A list of bits is not reversed, since it sorts by just a count and two fills.
  if (flags && (x->type != ORD_BIT || x->rank > 1)) {
    ord__note(call, "reverse");
    return ord__reverse(call, x);
  }
  if (ord__sorts_in_place(x->type, ord__cell_size(x))) {
    ord_array *result = ord__make(call, x->type, x->rank, x->shape);
    return result && ord__sort_into(call, result, x, down) ? result : NULL;
  }
  const ord_array *order =
      ORD__TEMPORARY(call, down ? ord__grade_down(call, x) : ord__grade_up(call, x));
  if (!order) return NULL;
  ord_array *result = ord__make(call, x->type, x->rank, x->shape);
  if (result) ord__gather(call, result, order, x);
  return result;
}

ord_array *ord__ascending_as(ord__call *call, ord_array *x, ord_type type) {
  // Sorting takes less room before a conversion than after. But a conversion that rounds can put
  // tuples out of order, so it must come first.
  if (ord__is_float(type) && !ord__includes(type, x->type)) {
    x = ORD__TEMPORARY(call, ord__converted(call, x, type));
  }
  if (x) x = ORD__TEMPORARY(call, sort(call, x, false));
  if (x) x = ORD__TEMPORARY(call, ord__converted(call, x, type));
  if (x) ord__add_flags(x, ORD_ASC);
  return x;
}

ord_array *ord__sort_up(ord__call *call, ord_array *x) { return sort(call, x, false); }

ord_array *ord__sort_down(ord__call *call, ord_array *x) { return sort(call, x, true); }
