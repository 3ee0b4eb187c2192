// Folds, which combine the cells from the last to the first: a - (b - c) for a fold by subtraction.
#include "algorithms/stand_ins.h"
#include "algorithms/sum.h"
#include "primitives/accumulation/accumulate.h"
#include "primitives/accumulation/fold_runs.h"
#include "primitives/elementwise/exact.h"

typedef struct {
  const ord__accumulation *form;
  const ord_array *x;
} folding;

// Makes the fold of no cells, which is one cell filled with the row's identity. An identity that is
// not an integer, such as the infinity of min, makes the fold of integers an f64.
static ord_array *identity_cell(ord__call *call, ord__number value, const ord_array *x,
                                ord_type type) {
  if (type == ORD__WIDE) type = x->type;
  if (!ord__is_float(type)) {
    type = value.is_real ? ORD_F64 : ord__promoted(type, value.whole, value.whole);
  }
  ord_array *result = ord__make(call, type, x->rank - 1U, x->shape + 1);
  if (result) ord__fill_number(result, 0, result->count, value);
  return result;
}

// Folds by the row's kernel in one type, as an ord__attempt. The totals are a temporary, since
// their type may yet change.
static bool fold_in_type(ord__call *call, const void *context, ord_type type, ord_array **result) {
  const folding *f = context;
  const ord_array *x = f->x;
  ord__accumulate_kernel *kernel = f->form->kernels[ord__isa()][type];
  *result = ORD__TEMPORARY(call, ord__make(call, type, x->rank - 1U, x->shape + 1));
  if (!*result) return true;
  if (ord__has_runs(x)) return ord__fold_runs(*result, kernel, x);
  ord__write_out(x);
  ord__any_block block;
  size_t size = (*result)->count, room = ORD__BLOCK_BYTES / ord__width(type);
  size_t cells_per_block = ord__max(room / size, 1), remaining = x->shape[0] - 1;
  ord__copy(*result, 0, x, remaining * size, size);
  while (remaining > 0) {
    size_t count = ord__min(cells_per_block, remaining);
    remaining -= count;
    // A cell longer than a block goes in strips.
    for (size_t column = 0; column < size; column += room) {
      size_t strip = ord__min(room, size - column);
      const void *part = ord__read_as(type, block.at, x, remaining * size + column, count * strip);
      if (!kernel(ord__address(*result, column), part, count, strip, true)) return false;
    }
  }
  return true;
}

// Returns whether the row has a proved claim that this w decides a step whatever the total so far,
// as 0 does for a product. If so, it sets *total to the value of that step.
static bool absorbs(const ord__claims *claims, ord__wide w, ord__wide *total) {
  const ord__domain any_integer = {-0x1p1000, 0x1p1000, false, true};
  for (size_t i = 0; i < claims->trivial_count; i++) {
    const ord__trivial_claim *claim = &claims->trivial[i];
    unsigned proved = claim->types & ~claim->undecided & ~claims->impure;
    if (claim->gives == ORD__GIVES_CONSTANT && !claim->same && ord__has_type(proved, ORD__WIDE) &&
        ord__covers_integers(&claim->w, w, w) && ord__within(&any_integer, &claim->x.reals)) {
      *total = claim->constant.whole;
      return true;
    }
  }
  return false;
}

bool ord__fold_exactly(ord__call *call, const ord__row *row, ord__wide element,
                       ord__exact_total *total) {
  if (total->is_lost) {
    total->is_lost = !absorbs(&row->claims, element, &total->value);
  } else if (row->wide(element, total->value, &total->value)) {
    ord__wide magnitude = total->value < 0 ? -total->value : total->value;
    total->is_lost = row->claims.method != ORD__METHOD_SUM && !ord__is_64_bits(magnitude);
  } else {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s", row->refusal);
  }
  return true;
}

static bool produce_totals(ord__sink *sink, const void *context) {
  const folding *f = context;
  for (size_t column = 0, size = ord__cell_size(f->x); column < size; column++) {
    size_t i = f->x->shape[0] - 1;
    ord__exact_total total = {ord__element(f->x, i * size + column).whole, false};
    while (i-- > 0) {
      if (!ord__fold_exactly(sink->call, f->form->row, ord__element(f->x, i * size + column).whole,
                             &total))
        return false;
    }
    if (!ord__need_total(sink->call, &total)) return false;
    ord__emit(sink, column, total.value);
  }
  return true;
}

// Finds the least or the greatest element of a list.
static ord_array *fold_extreme(ord__call *call, const ord_array *x, bool greatest) {
  ord_array *result = ord__make(call, x->type, 0, NULL);
  unsigned flags = ord__flags(x);
  if (result && flags) {
    ord__note(call, "ends");
    size_t high = flags & ORD_ASC ? x->count - 1 : 0;
    // NaN sorts as the greatest, but wins a minimum too.
    bool has_nan = ord__is_float(x->type) && ord__is_nan(ord__element(x, high));
    ord__copy(result, 0, x, greatest || has_nan ? high : x->count - 1 - high, 1);
  } else if (result && greatest) {
    kernel_greatest(x->type, result->data, x->data, x->count);
  } else if (result) {
    kernel_least(x->type, result->data, x->data, x->count);
  }
  return result;
}

static ord_array *sum(ord__call *call, const ord_array *x) {
  ord__wide total = ord__sum(call, x);
  ord_type type = ord__type_for_span(call, x->type, (ord__span){total, total});
  return type == ORD__WIDE ? NULL : ord__make_integer(call, type, total);
}

// x may be compact.
static ord_array *fold(ord__call *call, const ord__accumulation *form, ord_array *x) {
  ord_type type = ORD_BIT;
  unsigned table = 0;
  if (!ord__start_accumulation(call, form, x, &type)) return NULL;
  if (x->shape[0] == 0) return identity_cell(call, form->identities[type], x, type);
  if (x->count == 0) {
    return ord__make(call, type == ORD__WIDE ? x->type : type, x->rank - 1U, x->shape + 1);
  }
  ord__method method = x->rank == 1 ? form->row->claims.method : ORD__METHOD_NONE;
  if (method == ORD__METHOD_SUM && !ord__is_float(type)) return sum(call, x);
  if (type == ORD_BIT && ord__truth_table(form->row, &table)) {
    if (ord__is_compact(x)) x = ord__shortened_bits(call, x);
    return x ? ord__fold_bits(call, table, x) : NULL;
  }
  if (method == ORD__METHOD_MIN || method == ORD__METHOD_MAX) {
    if (ord__is_compact(x)) x = ord__stand_in(call, x);
    return x ? fold_extreme(call, x, method == ORD__METHOD_MAX) : NULL;
  }
  folding f = {form, x};
  ord_array *result = NULL;
  if (ord__attempt_in_turn(call, form->row, ord__type_of_totals(form, type), fold_in_type, &f,
                           &result)) {
    return result && ord__is_float(type) ? ord__converted(call, result, type)
                                         : ord__narrowed(call, result, type);
  }
  return ord__produce_exactly(call, type, x->rank - 1U, x->shape + 1, produce_totals, &f);
}

ord_array *ord__call_fold(const char *name, const ord__accumulation *form, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, name, 1, x, x, false)) return NULL;
  return ord__end(&call, fold(&call, form, x));
}

ord_array *ord__call_sum(const char *name, const ord__accumulation *form, ord_array *x) {
  ord__call call;
  if (!ord__begin_compact(&call, name, 1, x, x, false)) return NULL;
  // The fold of tuples and that of integers are vector code already.
  if (x->rank != 1 || x->count == 0 || !ord__is_float(x->type))
    return ord__end(&call, fold(&call, form, x));
  ord__write_out(x);
  ord_array *result = ord__make(&call, x->type, 0, NULL);
  if (result)
    ord__store_real(x->type, result->data, 0, kernel_sum_floats(x->type, x->data, x->count));
  return ord__end(&call, result);
}
