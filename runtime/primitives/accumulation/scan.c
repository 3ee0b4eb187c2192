// Scans, which give the total so far at each cell, starting from the first cell or from the last.
#include "algorithms/sum.h"
#include "call/compact_result.h"
#include "flags/signs.h"
#include "generated/runtime/primitives/structure/family.h"
#include "primitives/accumulation/accumulate.h"
#include "primitives/elementwise/exact.h"

typedef struct {
  const ord__accumulation *form;
  ord_array *x;
  bool backward;
  ord__verifier *verifier;  // takes the result's pieces if a flag must be verified, or else is NULL
} scanning;

static bool is_extreme(ord__method method) {
  return method == ORD__METHOD_MIN || method == ORD__METHOD_MAX;
}

// Scans `count` more cells, after the `done` that the result has. If x has another type, they are
// converted into the result and scanned in place. Returns false if the kernel does.
static bool scan_stretch(const scanning *s, ord__accumulate_kernel *kernel, ord_array *result,
                         size_t done, size_t count) {
  const ord_array *x = s->x;
  size_t size = ord__cell_size(x),
         first = (s->backward ? x->shape[0] - done - count : done - 1) * size;
  size_t fresh = s->backward ? first : first + size;
  if (x->type != result->type) ord__copy(result, fresh, x, fresh, count * size);
  const void *cells = ord__address(x->type == result->type ? x : result, first);
  return kernel(ord__address(result, first), cells, count + 1, size, s->backward);
}

// Scans a stretch by the plain kernel, or for a list by one that verifies the order for as long as
// that holds. Returns false on a fault.
static bool scan_verifying(const scanning *s, ord__accumulate_kernel *plain, ord_array *result,
                           size_t done, size_t count) {
  ord__verifier *v = s->verifier;
  if (v->cell_size > 1) {
    if (!scan_stretch(s, plain, result, done, count)) return false;
    size_t first = s->backward ? result->shape[0] - done - count : done - 1;
    ord__verify_cells(v, ord__at(result, first * v->cell_size), count + 1);
    return true;
  }
  bool totals_ascend = (v->order == ORD_ASC) != s->backward;
  ord__accumulate_kernel *const *kernels =
      (totals_ascend ? s->form->ascending : s->form->descending)[ord__isa()];
  v->written = done + count;
  if (v->order && scan_stretch(s, kernels[result->type], result, done, count)) return true;
  v->order = 0;
  return scan_stretch(s, plain, result, done, count);
}

// Runs the row's kernel a stretch at a time, so that an overflow shows early. Each stretch starts
// from the last total of the one before. Returns false on a fault.
static bool run_kernel(const scanning *s, ord_array *result) {
  ord__accumulate_kernel *kernel = s->form->kernels[ord__isa()][result->type];
  const ord_array *x = s->x;
  size_t length = x->shape[0], size = ord__cell_size(x), start = s->backward ? x->count - size : 0;
  // Tuples are verified after each stretch, which must then still be in cache.
  size_t elements = s->verifier && size > 1 ? ORD__BLOCK : ORD__CHECK_INTERVAL;
  size_t step = ord__max(elements / size, 1);
  ord__copy(result, start, x, start, size);
  if (s->verifier) ord__restart_verifier(s->verifier);
  for (size_t done = 1; done < length; done += step) {
    size_t count = ord__min(step, length - done);
    if (!(s->verifier ? scan_verifying : scan_stretch)(s, kernel, result, done, count))
      return false;
  }
  return true;
}

// Scans in one type, as an ord__attempt.
static bool scan_in_type(ord__call *call, const void *context, ord_type type, ord_array **result) {
  const scanning *s = context;
  const ord_array *x = s->x;
  if (x->count <= ORD__SMALL_RESULT) {
    // A small result starts in scratch, so that the call allocates once even if it must widen.
    *result = ORD__TEMPORARY(call, ord__make(call, type, x->rank, x->shape));
  } else {
    *result = ord__make(call, type, x->rank, x->shape);
  }
  if (!*result) return true;
  bool is_sum = s->form->row->claims.method == ORD__METHOD_SUM && !ord__is_float(type);
  return is_sum && x->rank == 1 && !s->backward ? ord__running_sum(*result, x)
                                                : run_kernel(s, *result);
}

// Scans f32 by way of a block of f64, in which the last total of each stretch waits, unrounded, for
// the next. Cells longer than a block go in strips. Returns NULL after an error.
static ord_array *scan_in_f64(ord__call *call, const scanning *s) {
  enum { ROOM = ORD__BLOCK_BYTES / sizeof(double) };
  const ord_array *x = s->x;
  ord__accumulate_kernel *kernel = s->form->kernels[ord__isa()][ORD_F64];
  ord_array *result = ord__make(call, ORD_F32, x->rank, x->shape);
  const size_t length = x->shape[0], size = ord__cell_size(x), start = s->backward ? length - 1 : 0;
  ord__note(call, "kernel");
  ord__any_block block;
  for (size_t column = 0; result && column < size; column += ROOM / 2) {
    const size_t strip = ord__min(ROOM / 2, size - column),
                 step = strip < size ? 1 : ROOM / size - 1;
    const ord__place totals = ord__buffer(block.at, ORD_F64);
    ord__place carried = totals;
    ord__copy(result, start * size + column, x, start * size + column, strip);
    ord__transfer(carried, ord__at(x, start * size + column), strip);
    for (size_t done = 1; done < length; done += step) {
      const size_t count = ord__min(step, length - done), n = count * strip;
      const size_t first = (s->backward ? length - done - count : done) * size + column;
      const ord__place fresh = ord__after(totals, s->backward ? 0 : strip);
      memmove(ord__pointer(ord__after(totals, s->backward ? n : 0)), ord__pointer(carried),
              strip * sizeof(double));
      ord__convert(fresh, ord__at(x, first), n);
      if (!kernel(block.at, block.at, count + 1, strip, s->backward)) {
        return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s", s->form->row->refusal);
      }
      ord__convert(ord__at(result, first), fresh, n);
      carried = ord__after(totals, s->backward ? 0 : n);
    }
  }
  return result;
}

static bool produce_totals(ord__sink *sink, const void *context) {
  const scanning *s = context;
  size_t length = s->x->shape[0], size = ord__cell_size(s->x);
  for (size_t column = 0; column < size; column++) {
    ord__wide total = 0;
    for (size_t i = 0; i < length; i++) {
      size_t at = (s->backward ? length - 1 - i : i) * size + column;
      ord__wide cell = ord__element(s->x, at).whole;
      if (i == 0) {
        total = cell;
      } else if (!ord__evaluate_exactly(sink->call, s->form->row, total, cell, &total)) {
        return false;
      }
      ord__emit(sink, at, total);
    }
  }
  return true;
}

// Scans a sorted list by min or max. Such a list either sets a record at every step, and is its own
// scan, or never does, and gives its starting element throughout. Returns false if this does not
// apply. Otherwise it sets *result, which is NULL after an error.
static bool scan_sorted_extremes(ord__call *call, const scanning *s, bool is_max,
                                 ord_array **result) {
  ord_array *x = s->x;
  unsigned flags = s->backward ? ord__swapped(ord__flags(x)) : ord__flags(x);
  // NaN sorts as the greatest, but wins a minimum too.
  if (!flags || (!is_max && ord__known_range(x).nan)) return false;
  bool sets_records = flags & (is_max ? ORD_ASC : ORD_DSC);
  ord__note(call, sets_records ? "argument" : "fill");
  const ord__place start = ord__at(x, s->backward ? x->count - 1 : 0);
  *result = sets_records ? x : ord__make_filled(call, start, 1, x->shape);
  return true;
}

static ord_array *scan(ord__call *call, const scanning *s, ord_type type);

// Scans backward by reversing x, scanning that forward and reversing the result, for the sake of
// the fast methods that only go forward.
static ord_array *scan_reversed(ord__call *call, const scanning *s, ord_type type) {
  scanning forward = {s->form, ORD__TEMPORARY(call, ord__reverse(call, s->x)), false, NULL};
  if (!forward.x) return NULL;
  ord__add_flags(forward.x, ord__swapped(ord__flags(s->x)));
  ord_array *result = ORD__TEMPORARY(call, scan(call, &forward, type));
  return result ? ord__reverse(call, result) : NULL;
}

static ord_array *running_extreme(ord__call *call, const ord_array *x, ord_type type, bool is_max) {
  ord_array *result = ord__make(call, type, 1, x->shape);
  if (!result) return NULL;
  if (is_max) {
    kernel_running_max(type, result->data, x->data, x->count);
  } else {
    kernel_running_min(type, result->data, x->data, x->count);
  }
  return result;
}

// Returns whether the elements are narrow and many enough for two reversals and a vector scan to
// take less time than going backward one element at a time.
static bool repays_reversals(const ord_array *x, ord_type type) {
  return type != ORD__WIDE && ord__width(type) <= sizeof(int32_t) && x->count >= ORD__SHORTCUT_FROM;
}

static ord_array *scan(ord__call *call, const scanning *s, ord_type type) {
  ord_array *x = s->x, *result = NULL;
  ord__method method = x->rank == 1 ? s->form->row->claims.method : ORD__METHOD_NONE;
  if (x->count == 0 || x->shape[0] == 1) {
    return type == ORD__WIDE ? x : ord__converted(call, x, type);
  }
  if (is_extreme(method) && scan_sorted_extremes(call, s, method == ORD__METHOD_MAX, &result)) {
    return result;
  }
  unsigned table = 0;
  bool gives_bits = type == ORD_BIT && ord__truth_table(s->form->row, &table);
  bool is_integer_sum = method == ORD__METHOD_SUM && !ord__is_float(type);
  bool is_quicker_forward =
      type == ORD_BIT ? gives_bits || is_integer_sum
                      : (is_extreme(method) || is_integer_sum) && repays_reversals(x, type);
  if (s->backward && is_quicker_forward) return scan_reversed(call, s, type);
  if (gives_bits) return ord__scan_bits(call, table, x);
  if (is_extreme(method) && !s->backward) {
    return running_extreme(call, x, type, method == ORD__METHOD_MAX);
  }
  if (is_integer_sum && !s->backward && ord__running_sum_shortcut(call, x, &result)) return result;
  if (ord__type_of_totals(s->form, type) != type) return scan_in_f64(call, s);
  if (ord__attempt_in_turn(call, s->form->row, type, scan_in_type, s, &result)) {
    // Bits are scanned as bytes, but the result goes back to bits if they hold it.
    bool may_be_bits = type == ORD_BIT && result && result->type == ORD_I8;
    return may_be_bits ? ord__narrowed(call, result, type) : result;
  }
  if (s->verifier) ord__restart_verifier(s->verifier);
  return ord__produce_exactly(call, type, x->rank, x->shape, produce_totals, s);
}

// A minimum or a maximum passes NaN on, so the cell where it ends shows whether x held any.
static bool ends_without_nan(const scanning *s, const ord_array *result) {
  size_t size = ord__cell_size(result), first = s->backward ? 0 : result->count - size;
  for (size_t i = first; i < first + size; i++) {
    if (ord__is_nan(ord__element(result, i))) return false;
  }
  return true;
}

// Returns the flags that the row claims for a scan in `type` of values in this range. It leaves out
// any claim that is undecided in a distrusted type.
static unsigned claimed_flags(const scanning *s, const ord__domain *range, ord_type type,
                              unsigned distrusted) {
  const ord__claims *claims = &s->form->row->claims;
  unsigned flags = 0;
  for (size_t i = 0; i < claims->scan_count; i++) {
    const ord__scan_claim *claim = &claims->scan[i];
    if ((claim->undecided | claims->impure) & distrusted) continue;
    if (ord__lies_within(s->x, range, &claim->x, type)) flags |= claim->order;
  }
  return s->backward ? ord__swapped(flags) : flags;
}

// Scans in `type`, and gives the result the flags that are proved or turn out to be true.
static ord_array *scan_with_flags(ord__call *call, scanning s, ord_type type) {
  const ord__claims *claims = &s.form->row->claims;
  ord__domain range = s.form->boolean ? ord__types[ORD_BIT].domain : ord__known_range(s.x);
  // The scan of a minimum or a maximum shows afterwards whether there was a NaN.
  const bool may_have_nan = range.nan && is_extreme(claims->method);
  if (may_have_nan) range.nan = false;
  // Rounding keeps an order, so it is the claims for the totals that count.
  const unsigned distrusted = 1U << ord__type_of_totals(s.form, type);
  unsigned proved = claimed_flags(&s, &range, type, distrusted);
  unsigned unverified = claimed_flags(&s, &range, type, 0) & ~proved;
  ord__verifier verifier = ord__verifier_of(unverified, unverified ? ord__cell_size(s.x) : 0);
  s.verifier = unverified && !proved ? &verifier : NULL;
  ord_array *result = scan(call, &s, type);
  if (!result || result->count == 0) return result;
  if (may_have_nan && !ends_without_nan(&s, result)) {
    range.nan = true;
    proved = claimed_flags(&s, &range, type, distrusted);
  }
  ord__add_flags(result, proved);
  if (unverified) {
    ord__note(call, "verified");
    ord__add_verified_flags(&verifier, result);
  }
  return result;
}

ord_array *ord__call_scan(const char *name, const ord__accumulation *form, ord_array *x,
                          bool backward) {
  ord__call call;
  if (!ord__begin(&call, name, 1, x, x, false)) return NULL;
  ord_type type = ORD_BIT;
  if (!ord__start_accumulation(&call, form, x, &type)) return ord__end(&call, NULL);
  return ord__end(&call, scan_with_flags(&call, (scanning){form, x, backward, NULL}, type));
}
