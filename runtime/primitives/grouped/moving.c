// A moving fold gives, for each element of x, the row's fold of a window that ends there. w is the
// windows' width, or a list of their starts.
//
//   min or max of sorted x        the argument, or the element at each start
//   min or max of a fixed width   vector code (templates/kernels/extremes.c)
//   any associative fold          each window from a suffix and a prefix (ord__window_state)
//   one not proved to be so       each window on its own
//
// After an overflow it starts again in a wider type, and at last in 128 bits.
#include "array/elements.h"
#include "primitives/elementwise/exact.h"
#include "primitives/grouped/grouped.h"
#include "primitives/structure/select.h"

typedef struct {
  const ord__grouped_fold *form;
  ord_array *starts;  // NULL if the windows have one width
  size_t width;       // that width, or a bound on any
  ord_array *x;
  bool *are_finite;  // for sums of f64, it is cleared once one is not
} moving;

// Returns the starts of the n windows from position `first` on, where n is at most ORD__BLOCK.
static const int64_t *read_starts(const moving *m, ord__integers *block, size_t first, size_t n) {
  if (m->starts) return ord__read_as(ORD_I64, block->at, m->starts, first, n);
  kernel_window_starts(block->at, first, n, m->width);
  return block->at;
}

// Records why some start is wrong, and returns false.
static bool report_start(ord__call *call, const ord_array *starts) {
  for (size_t i = 0;; i++) {
    const ord__number start = ord__element(starts, i);
    const ord__number_text text = ord__show(start, starts->type);
    if (ord__compare_numbers(start, ord__whole(i)) > 0) {
      return ORD__FAIL(call, ORD_ERROR_DOMAIN, "window %zu starts at %s, after its end", i,
                       text.text);
    }
    if (ord__compare_numbers(start, i > 0 ? ord__element(starts, i - 1) : ord__whole(0)) < 0) {
      return ORD__FAIL(call, ORD_ERROR_DOMAIN, "window %zu starts at %s, before %s", i, text.text,
                       i > 0 ? "the one before it does" : "x does");
    }
  }
}

// Checks every start, whatever its flags say, since each becomes an address. Returns false after an
// error.
static bool need_starts(ord__call *call, const moving *m) {
  const ord_array *starts = m->starts;
  ord__span span = {0, 0};
  if (ord__is_float(starts->type) && !ord__need_whole(call, "start", starts, &span)) return false;
  if (!ord__holds(ORD_I64, span.low, span.high)) return report_start(call, starts);
  ord__integers block;
  // The blocks overlap by one start, so that every pair is compared.
  for (size_t done = 0; done < starts->count; done += ORD__BLOCK - 1) {
    const size_t n = ord__min(starts->count - done, ORD__BLOCK);
    if (!kernel_are_window_starts(read_starts(m, &block, done, n), done, n))
      return report_start(call, starts);
  }
  return true;
}

// Checks w, and sets the windows from it. Returns false after an error.
static bool need_windows(ord__call *call, moving *m, ord_array *w) {
  m->width = m->x->count;
  if (w->rank > 0) {
    m->starts = w;
    return ord__need_rank(call, "w", w, 1) && ord__need_same_axes(call, w->shape, m->x->shape, 1) &&
           need_starts(call, m);
  }
  ord__span span;
  if (!ord__need_whole(call, "width", w, &span)) return false;
  if (span.low < m->width) m->width = (size_t)span.low;
  return span.low > 0 || ORD__FAIL(call, ORD_ERROR_DOMAIN, "a width must be at least 1, not %s",
                                   ord__show(ord__element(w, 0), w->type).text);
}

static ord_array *take_starts(ord__call *call, const moving *m) {
  const ord_array *x = m->x;
  ord__note(call, "starts");
  ord_array *result = ord__make_flat(call, x->type, x->count);
  if (result && !m->starts) {
    ord__fill(ord__at(result, 0), ord__at(x, 0), m->width);
    ord__copy(result, m->width - 1, x, 0, x->count - m->width + 1);
  }
  if (result && m->starts) {
    const ord_array *starts = ORD__TEMPORARY(
        call, ord__converted(call, m->starts,
                             ord__is_float(m->starts->type) || m->starts->type == ORD_BIT
                                 ? ORD_I64
                                 : m->starts->type));
    if (!starts) return NULL;
    ord__gather(call, result, starts, x);
  }
  return result;
}

// Returns false if the vector code does not apply. Otherwise it sets *result, which is NULL after
// an error.
static bool try_vectors(ord__call *call, const moving *m, ord_array **result) {
  enum { WIDEST_VECTOR = 32 };
  const ord__method method = m->form->fold->row->claims.method;
  const ord_array *x = m->x;
  const size_t bytes = m->width * ord__width(x->type);
  if ((method != ORD__METHOD_MIN && method != ORD__METHOD_MAX) || m->starts ||
      bytes < WIDEST_VECTOR || x->count <= ORD__SMALL_RESULT)
    return false;
  const ord__mark mark = call->scratch;
  *result = ord__make_flat(call, x->type, x->count);
  void *spare = *result ? ord__scratch(call, bytes + WIDEST_VECTOR) : NULL;
  if (!spare) {
    *result = NULL;
    return true;
  }
  ord__note(call, "vectors");
  bool has_no_nan = (method == ORD__METHOD_MAX ? kernel_moving_max : kernel_moving_min)(
      x->type, (*result)->data, x->data, x->count, m->width, spare);
  ord__rewind(call, mark);
  return has_no_nan;
}

// Folds each of n windows on its own, as the definition does. Returns false on a fault.
static bool fold_each(ord__runs_kernel *kernel, ord_array *result, const ord_array *x,
                      const int64_t *starts, size_t first, size_t n) {
  for (size_t i = first; i < first + n; i++) {
    const int64_t edges[] = {starts[i - first], (int64_t)i + 1};
    if (!kernel(ord__address(result, i), x->data, edges, 1, SIZE_MAX)) return false;
  }
  return true;
}

static bool are_all_finite(const double *sums, size_t n) {
  double ends[2];
  kernel_bounds(ORD_F64, ends, sums, n);
  return isfinite(ends[0]) && isfinite(ends[1]);
}

// Folds in one type, as an ord__attempt. If another attempt follows, making its result frees this
// one's.
static bool fold_in_type(ord__call *call, const void *context, ord_type type, ord_array **result) {
  const moving *m = context;
  ord__moving_kernel *const *kernels = m->form->moving[ord__isa()];
  const ord_array *x = ORD__TEMPORARY(call, ord__converted(call, m->x, ord__type_in_bytes(type)));
  ord__window_state state = {.suffixes =
                                 x ? ord__scratch(call, ord__bytes(x->type, m->width)) : NULL};
  *result = NULL;
  if (!state.suffixes) return true;
  // A result that may yet change its type starts in scratch, so that a small call allocates once.
  *result = x->count <= ORD__SMALL_RESULT
                ? ORD__TEMPORARY(call, ord__make_flat(call, x->type, x->count))
                : ord__make_flat(call, x->type, x->count);
  ord__integers block;
  for (size_t done = 0; *result && done < x->count; done += ORD__BLOCK) {
    const size_t n = ord__min(x->count - done, ORD__BLOCK);
    const int64_t *starts = read_starts(m, &block, done, n);
    const bool is_faultless =
        kernels ? kernels[type]((*result)->data, x->data, starts, done, n, &state)
                : fold_each(m->form->runs[ord__isa()][type], *result, x, starts, done, n);
    if (!is_faultless) return false;
    if (m->are_finite && !are_all_finite((const double *)(*result)->data + done, n))
      *m->are_finite = false;
  }
  return true;
}

// A part of a window's sum may overflow where a sum from left to right does not. So a sum that is
// not finite is taken again, from elements that are scaled down too far for any part to overflow.
// Returns false after an error.
static bool mend_overflows(ord__call *call, const moving *m, ord_array *sums) {
  const size_t n = sums->count;
  const double scale = (double)((uint64_t)1 << ord__bit_length(n));
  moving scaled = *m;
  scaled.x = ORD__TEMPORARY(call, ord__make_flat(call, ORD_F64, n));
  if (!scaled.x) return false;
  for (size_t i = 0; i < n; i++)
    ((double *)scaled.x->data)[i] = ((const double *)m->x->data)[i] / scale;
  ord_array *small_sums = NULL;
  ORD__TEMPORARY(call, (fold_in_type(call, &scaled, ORD_F64, &small_sums), small_sums));
  double *out = sums->data;
  for (size_t i = 0; small_sums && i < n; i++) {
    if (!isfinite(out[i])) out[i] = ((const double *)small_sums->data)[i] * scale;
  }
  return small_sums;
}

static size_t start_of(const moving *m, size_t i) {
  ord__integers block;
  return (size_t)read_starts(m, &block, i, 1)[0];
}

// Integers add and subtract exactly, so each sum follows from the one before.
static bool produce_sums(ord__sink *sink, const void *context) {
  const moving *m = context;
  ord__wide sum = 0;
  for (size_t i = 0, start = 0; i < m->x->count; i++) {
    sum += ord__element(m->x, i).whole;
    for (size_t next = start_of(m, i); start < next; start++)
      sum -= ord__element(m->x, start).whole;
    ord__emit(sink, i, sum);
  }
  return true;
}

static bool produce_folds(ord__sink *sink, const void *context) {
  const moving *m = context;
  for (size_t i = 0; i < m->x->count; i++) {
    ord__exact_total total = {ord__element(m->x, i).whole, false};
    for (size_t at = i, start = start_of(m, i); at-- > start;) {
      if (!ord__fold_exactly(sink->call, m->form->fold->row, ord__element(m->x, at).whole, &total))
        return false;
    }
    if (!ord__need_total(sink->call, &total)) return false;
    ord__emit(sink, i, total.value);
  }
  return true;
}

static ord_array *fold_windows(ord__call *call, const ord__grouped_fold *form, ord_array *w,
                               ord_array *x) {
  moving m = {.form = form, .x = x};
  ord_type type = ORD_BIT;
  if (!ord__need_rank(call, "x", x, 1) || !need_windows(call, &m, w) ||
      !ord__start_accumulation(call, form->fold, x, &type))
    return NULL;
  if (x->count == 0) return ord__make_flat(call, type == ORD__WIDE ? x->type : type, 0);
  const unsigned flags = ord__flags_of_extremes(form->fold, x);
  ord_array *result = NULL;
  if (flags) {
    result = ord__extreme_is_last(form->fold, flags) ? ord__slice(call, x, 0, x->count)
                                                     : take_starts(call, &m);
    if (result) ord__add_flags(result, flags);
    return result;
  }
  if (try_vectors(call, &m, &result)) return result;
  bool are_finite = true;
  m.are_finite = type == ORD_F64 && form->fold->adds_floats ? &are_finite : NULL;
  if (ord__attempt_and_settle(call, form->fold, type, fold_in_type, &m, &result)) {
    return !result || are_finite || mend_overflows(call, &m, result) ? result : NULL;
  }
  const bool is_sum = form->fold->row->claims.method == ORD__METHOD_SUM;
  return ord__produce_exactly(call, type, 1, x->shape, is_sum ? produce_sums : produce_folds, &m);
}

ord_array *ord__call_moving(const char *name, const ord__grouped_fold *form, ord_array *w,
                            ord_array *x) {
  ord__call call;
  if (!ord__begin(&call, name, 2, w, x, false)) return NULL;
  return ord__end(&call, fold_windows(&call, form, w, x));
}
