#include "primitives/structure/select.h"

#include <stdlib.h>

#include "algorithms/runs.h"
#include "algorithms/translate.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"

// Selects what the kernels cannot: tuples, bits, and cells of a list too long for 32-bit indices.
// Negative indices count from the end.
static void gather_cells(ord_array *result, const ord_array *indices, const ord_array *x) {
  ord__integers block;
  size_t size = ord__cell_size(x), length = x->shape[0];
  for (size_t done = 0; done < indices->count; done += ORD__BLOCK) {
    size_t n = ord__min(indices->count - done, ORD__BLOCK);
    const int64_t *at = ord__read_as(ORD_I64, block.at, indices, done, n);
    uint8_t bits[ORD__BLOCK];
    bool single_bits = size == 1 && x->type == ORD_BIT;
    for (size_t i = 0; i < n; i++) {
      size_t cell = ord__min((size_t)at[i] + (at[i] < 0 ? length : 0), length - 1);
      if (single_bits) {
        bits[i] = ord__bit(x->data, cell);
      } else {
        ord__copy(result, (done + i) * size, x, cell * size, size);
      }
    }
    if (single_bits) kernel_pack((char *)result->data + done / 8, bits, n);
  }
}

static bool suits_kernels(const ord_array *x) {
  return x->type != ORD_BIT && x->count == x->shape[0] && x->count <= INT32_MAX;
}

// Whether sorted indices may each be one more than the last.
static bool may_be_consecutive(const ord_array *indices, size_t from, size_t n) {
  return ord__load_real(indices->type, indices->data, from + n - 1) -
             ord__load_real(indices->type, indices->data, from) ==
         (double)(n - 1);
}

// Reads n indices as 32-bit positions in x. `wraps` says that some may be negative, and so count
// from the end.
static const int32_t *read_indices(int32_t *block, const ord_array *indices, size_t from, size_t n,
                                   const ord_array *x, bool wraps) {
  const int32_t *at = ord__read_as(ORD_I32, block, indices, from, n);
  if (!wraps) return at;
  kernel_wrap_indices(block, at, n, (int32_t)x->count);
  return block;
}

// Selects from a list of bits by indices that 32 bits hold.
static void gather_bits(ord_array *result, const ord_array *indices, const ord_array *x,
                        bool wraps) {
  enum { STEP = ORD__BLOCK_BYTES / sizeof(int32_t) };
  int32_t block[STEP + ORD__SLACK];
  for (size_t done = 0; done < indices->count; done += STEP) {
    const size_t n = ord__min(indices->count - done, STEP);
    const int32_t *at = read_indices(block, indices, done, n, x, wraps);
    if (ord__element_flags(indices)) {
      kernel_bound_indices(block, at, n, 0, x->count);
      at = block;
    }
    kernel_gather_bits((uint8_t *)result->data + done / 8, x->data, at, n);
  }
}

// Whether sorted indices are close enough to shuffle. A shuffle serves a group that spans no more
// cells than it has indices, and nearly every group must do so for that branch to be predicted.
static bool are_dense(const int32_t *at, size_t n) {
  return 3 * (size_t)labs((long)at[n - 1] - at[0]) <= 2 * n;
}

static void shuffle(ord__call *call, ord_array *result, size_t from, const int32_t *at, size_t n,
                    const ord_array *x) {
  ord__note(call, "shuffle");
  size_t bytes = ord__bytes(result->type, result->count) + result->count * sizeof *at;
  ord__pass pass = ord__plan_shuffle(n, result->data, bytes);
  kernel_gather_sorted(x->type, ord__address(result, from), x->data, x->count, at, &pass);
}

// Gathers by n positions, any of which may be out of range. The kernel that checks them takes whole
// groups, and those that it leaves are bounded in `block`, which may be `at` itself.
static void gather_bounded(ord_array *result, size_t from, const int32_t *at, size_t n,
                           const ord_array *x, int32_t *block) {
  size_t done =
      kernel_gather_within(x->type, ord__address(result, from), x->data, x->count, at, n, false);
  if (done == n) return;
  kernel_bound_indices(block + done, at + done, n - done, 0, x->count);
  kernel_gather(x->type, ord__address(result, from + done), x->data, block + done, n - done);
}

static void gather_elements(ord__call *call, ord_array *result, const ord_array *indices,
                            const ord_array *x, bool wraps, bool sorted) {
  enum { STEP = ORD__BLOCK_BYTES / sizeof(int32_t) };
  int32_t block[STEP + ORD__SLACK];
  // A shuffle of 64-bit elements takes as many instructions as their loads.
  bool shuffles = sorted && ord__width(x->type) < 8;
  for (size_t done = 0, n = 0; done < indices->count; done += n) {
    n = ord__min(indices->count - done, ORD__SHUFFLE_STRETCH);
    if (shuffles && indices->type == ORD_I32 && !wraps && done % ORD__SHUFFLE_STRETCH == 0 &&
        are_dense((const int32_t *)indices->data + done, n)) {
      shuffle(call, result, done, (const int32_t *)indices->data + done, n, x);
      continue;
    }
    n = ord__min(n, STEP);
    bool may_copy = sorted && may_be_consecutive(indices, done, n);
    if (indices->type == ORD_I64 && !wraps && !shuffles && !may_copy) {
      ord__note(call, "gather");
      const int64_t *far = (const int64_t *)indices->data + done;
      size_t within = kernel_gather_far_within(x->type, ord__address(result, done), x->data,
                                               x->count, far, n, false);
      if (within == n) continue;
      done += within;
      n -= within;
    }
    const int32_t *at = read_indices(block, indices, done, n, x, wraps);
    if (shuffles && are_dense(at, n)) {
      shuffle(call, result, done, at, n, x);
    } else if (may_copy && (uint32_t)at[0] + n <= x->count && kernel_is_consecutive(at, n)) {
      ord__note(call, "copy");
      ord__copy(result, done, x, (size_t)at[0], n);
    } else {
      ord__note(call, "gather");
      gather_bounded(result, done, at, n, x, block);
    }
  }
}

// Whether most neighbouring indices are so far apart that the cache cannot hold what they select.
static bool are_scattered(const ord_array *indices, const ord_array *x) {
  enum { SAMPLES = 16 };
  const ord__wide far = ORD__SCATTERED_BYTES / ord__width(x->type);
  if (indices->count < ORD__GATHER_AHEAD_FROM || x->count <= far) return false;
  size_t leaps = 0;
  for (size_t k = 0; k < SAMPLES; k++) {
    size_t i = k * (indices->count / SAMPLES);
    ord__wide leap = ord__load_whole(indices->type, indices->data, i + 1) -
                     ord__load_whole(indices->type, indices->data, i);
    leaps += leap >= far || leap <= -far;
  }
  return 2 * leaps > SAMPLES;
}

// Selects with a kernel that checks each index itself, and returns how many cells it wrote. It
// stops short of the first index that is negative or out of range.
static size_t gather_within(ord_array *result, const ord_array *indices, const ord_array *x) {
  size_t width = ord__width(indices->type);
  if (width < 4) return 0;
  bool is_scattered = ord__minds_scattering() && are_scattered(indices, x);
  if (width == 4) {
    return kernel_gather_within(x->type, result->data, x->data, x->count, indices->data,
                                indices->count, is_scattered);
  }
  return kernel_gather_far_within(x->type, result->data, x->data, x->count, indices->data,
                                  indices->count, is_scattered);
}

// Selects by indices that have not been checked, and returns false if one is out of range. Those
// that gather_within leaves are checked a block at a time just before their use, so that they come
// from memory only once.
static bool gather_checking(ord__call *call, ord_array *result, const ord_array *indices,
                            const ord_array *x) {
  enum { STEP = 2 * ORD__BLOCK_BYTES / sizeof(int32_t) };
  int32_t block[STEP + ORD__SLACK];
  ord__wide length = x->count;
  ord__note(call, "gather");
  for (size_t done = gather_within(result, indices, x); done < indices->count; done += STEP) {
    size_t n = ord__min(indices->count - done, STEP);
    ord__elements ends;
    kernel_bounds(indices->type, &ends, ord__address(indices, done), n);
    ord__wide low = ord__load_whole(indices->type, &ends, 0);
    if (low < -length || ord__load_whole(indices->type, &ends, 1) >= length) return false;
    const int32_t *at = read_indices(block, indices, done, n, x, low < 0);
    kernel_gather(x->type, ord__address(result, done), x->data, at, n);
  }
  return true;
}

void ord__gather(ord__call *call, ord_array *result, const ord_array *indices, const ord_array *x) {
  if (suits_kernels(x)) {
    gather_elements(call, result, indices, x, false, false);
  } else {
    gather_cells(result, indices, x);
  }
}

// Checks that w holds indices of the cells of x, and sets *span to their span. Returns false after
// an error.
static bool need_indices(ord__call *call, const ord_array *w, const ord_array *x, ord__span *span) {
  if (!ord__need_whole(call, "index", w, span)) return false;
  ord__wide length = x->shape[0];
  if (w->count == 0 || (span->low >= -length && span->high < length)) return true;
  ord__elements ends = ord__extremes(call, w);
  return ORD__FAIL(call, ORD_ERROR_INDEX, "index %s is out of range for length %zu",
                   ord__show(ord__load(w->type, &ends, span->high >= length), w->type).text,
                   x->shape[0]);
}

ord_array *ord__select(ord__call *call, ord_array *w, ord_array *x) {
  ord__span span;
  if (!ord__need_cells(call, "x", x)) return NULL;
  size_t shape[2 * ORD_MAX_RANK], rank = w->rank + x->rank - 1U, count = 0;
  memcpy(shape, w->shape, w->rank * sizeof *shape);
  memcpy(shape + w->rank, x->shape + 1, (x->rank - 1U) * sizeof *shape);
  if (!ord__count_shape(call->name, rank, shape, &count)) return NULL;
  bool is_narrow =
      w->type == ORD_BIT || (ord__width(w->type) == 1 && ord__types[x->type].bits <= 16);
  if (is_narrow && x->rank == 1 && ord__has_few_values(call, w, &span) && span.low >= 0 &&
      span.high < x->count) {
    size_t first = (size_t)span.low;
    return ord__translate(
        call, w, span,
        ORD__TEMPORARY(call, ord__slice(call, x, first, (size_t)span.high + 1 - first)));
  }
  if (suits_kernels(x) && !ord__element_flags(w) && w->type != ORD_BIT && !ord__is_float(w->type)) {
    ord_array *result = ord__make(call, x->type, rank, shape);
    if (!result || gather_checking(call, result, w, x)) return result;
  }
  if (!need_indices(call, w, x, &span)) return NULL;
  if (count > 0 && (suits_kernels(x) ? ord__has_runs_to_fill(w, ORD__RUN_TO_FILL)
                                     : ord__has_long_runs(w, ORD__RUN_TO_SKIP_SCALAR))) {
    return ord__select_by_runs(call, rank, shape, w, 0, x);
  }
  ord_array *result = ord__make(call, x->type, rank, shape);
  if (!result || count == 0) return result;
  if (suits_kernels(x)) {
    bool sorted = ord__element_flags(w) && (span.low < 0) == (span.high < 0);
    gather_elements(call, result, w, x, span.low < 0, sorted);
  } else if (x->rank == 1 && x->count <= INT32_MAX) {
    gather_bits(result, w, x, span.low < 0);
  } else {
    gather_cells(result, w, x);
  }
  return result;
}

ord_array *ord__select_from_any(ord__call *call, ord_array *w, ord_array *x) {
  if (!ord__is_unwritten(x) || w->count > x->count / ORD__ELEMENTS_PER_PICK + 1) {
    ord__write_out(x);
    return ord__select(call, w, x);
  }
  ord__span span;
  ord__note(call, "pick");
  ord_array *result =
      need_indices(call, w, x, &span) ? ord__make(call, x->type, w->rank, w->shape) : NULL;
  for (size_t i = 0; result && i < w->count; i++) {
    const double index = ord__load_real(w->type, w->data, i);
    // A false flag can hide an index that is out of range.
    const double at =
        fmin(fmax(index < 0 ? index + (double)x->count : index, 0), (double)x->count - 1);
    ord__put_run(result, i, i + 1, ord__element(x, (size_t)at));
  }
  return result;
}
