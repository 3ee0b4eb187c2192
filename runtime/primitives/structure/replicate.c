#include "primitives/structure/replicate.h"

#include "algorithms/runs.h"
#include "algorithms/sum.h"
#include "array/outlet.h"
#include "call/arguments.h"
#include "generated/runtime/primitives/structure/family.h"

// A result that is being filled with repeats. What is repeated is the cells of x or, if x is NULL,
// the progression first, first + step, ...
typedef struct {
  const ord_array *x;
  uint64_t first, step;
  size_t cell_size;
  ord_array *result;
  size_t written;  // how many elements of the result are done
} spreading;

static bool has_single_numbers(const spreading *s) {
  return s->cell_size == 1 && s->result->type != ORD_BIT;
}

static bool has_single_bits(const spreading *s) {
  return s->cell_size == 1 && s->result->type == ORD_BIT;
}

// Returns whether the result has room for this many more copies of each of n cells. Only a false
// flag makes the counts add up to more than its length, or lets a negative one come as a huge one.
static bool has_room(const spreading *s, size_t n, size_t times) {
  return (ord__unsigned_wide)(n * s->cell_size) * times <= s->result->count - s->written;
}

// Returns n of the elements to repeat, starting at `from`. Those of a progression go in the buffer.
static const void *source_elements(const spreading *s, ord__integers *buffer, size_t from,
                                   size_t n) {
  if (s->x) return ord__address(s->x, from);
  kernel_progression(s->result->type, buffer->at, s->first + from * s->step, s->step, n);
  return buffer->at;
}

static void repeat_cell(spreading *s, size_t cell, size_t times) {
  if (!has_room(s, 1, times)) return;
  ord__repeat_cell(ord__at(s->result, s->written), ord__at(s->x, cell * s->cell_size), s->cell_size,
                   times);
  s->written += times * s->cell_size;
}

// Repeats each element from `from` up to `end`, making a block of the result at a time. A block
// must have room for all the copies of one element. Every block of a progression is the first one
// plus a constant, so only the first is made by repeating.
static void repeat_in_blocks(spreading *s, size_t from, size_t end, size_t times) {
  ord_type type = s->result->type;
  ord__integers buffer, pattern;
  ord__outlet outlet;
  ord__open_outlet(&outlet, ord__address(s->result, s->written),
                   ord__bytes(type, s->result->count));
  size_t step = ORD__BLOCK_BYTES / ord__width(type) / times;
  if (s->x && !outlet.streams) step = end - from;
  if (!s->x) {
    step = ord__min(step, ORD__BLOCK);
    size_t n = ord__min(step, end - from);
    kernel_repeat(type, pattern.at, source_elements(s, &buffer, from, n), n, times);
  }
  for (size_t at = from; at < end; at += step) {
    size_t n = ord__min(end - at, step);
    if (s->x) {
      kernel_repeat(type, ord__next_piece(&outlet), ord__address(s->x, at), n, times);
    } else {
      kernel_offset(type, ord__next_piece(&outlet), pattern.at, n * times, (at - from) * s->step);
    }
    const void *read_next = s->x ? ord__address(s->x, at + n) : (char *)pattern.at;
    ord__send_piece(&outlet, ord__bytes(type, n * times), (uintptr_t)read_next);
  }
  ord__close_outlet(&outlet);
  s->written += (end - from) * times;
}

// Repeats each bit from `from` up to `end`. Whole bytes go by a table if there are many and the
// count is small. Other bits are widened to bytes, repeated and packed again.
static void repeat_bits(spreading *s, size_t from, size_t end, size_t times) {
  if (times <= 8 && end - from >= ORD__REPEAT_TABLE_FROM && from % 8 == 0 && s->written % 8 == 0) {
    const size_t whole = (end - from) / 8;
    kernel_repeat_bits((uint8_t *)s->result->data + s->written / 8,
                       (const uint8_t *)s->x->data + from / 8, whole, times);
    from += 8 * whole;
    s->written += 8 * whole * times;
  }
  ord__any_block bytes, copies;
  for (size_t step = ORD__BLOCK_BYTES / times; from < end; from += step) {
    size_t n = ord__min(end - from, step);
    ord__convert(ord__buffer(bytes.at, ORD_U8), ord__at(s->x, from), n);
    kernel_repeat(ORD_U8, copies.at, bytes.at, n, times);
    kernel_pack(bytes.at, (uint8_t *)copies.at, n * times);
    kernel_copy_bits(s->result->data, s->written, (uint8_t *)bytes.at, 0, n * times);
    s->written += n * times;
  }
}

// Repeats n bits, each by its own count. The kernel takes counts up to ORD__BIT_STRIDE, and a fill
// serves each larger one.
static void replicate_bits(spreading *s, size_t from, const int64_t *times, size_t n) {
  for (size_t i = 0; i < n;) {
    size_t first = i, total = 0;
    while (i < n && (size_t)times[i] <= ORD__BIT_STRIDE) total += (size_t)times[i++];
    if (!has_room(s, 1, total)) return;
    s->written = kernel_replicate_bits(s->result->data, s->written, s->x->data, from + first,
                                       times + first, i - first);
    for (; i < n && (size_t)times[i] > ORD__BIT_STRIDE; i++) {
      repeat_cell(s, from + i, (size_t)times[i]);
    }
  }
}

// Repeats each cell from `from` up to `end` the same number of times.
static void repeat_each(spreading *s, size_t from, size_t end, size_t times) {
  if (times == 0 || !has_room(s, end - from, times)) return;
  if (times == 1 && s->x) {
    ord__copy(s->result, s->written, s->x, from * s->cell_size, (end - from) * s->cell_size);
    s->written += (end - from) * s->cell_size;
  } else if (has_single_bits(s) && times < ORD__RUN_TO_REPEAT) {
    repeat_bits(s, from, end, times);
  } else if (!has_single_numbers(s)) {
    for (; from < end; from++) repeat_cell(s, from, times);
  } else if (times <= ORD__BLOCK) {
    repeat_in_blocks(s, from, end, times);
  } else {
    ord__integers buffer;
    for (; from < end; from++) {
      kernel_fill(s->result->type, ord__address(s->result, s->written),
                  source_elements(s, &buffer, from, 1), times);
      s->written += times;
    }
  }
}

static void spread_by_runs(ord__call *call, spreading *s, const ord_array *counts) {
  ord__runs runs;
  for (ord__start_runs(call, &runs, counts); ord__next_runs(&runs);) {
    for (size_t i = 0; i < runs.count; i++) {
      size_t from = ord__run_start(&runs, i);
      repeat_each(s, from, ord__run_start(&runs, i + 1), (size_t)ord__element(counts, from).whole);
    }
  }
}

static void spread_by_cells(spreading *s, const ord_array *counts) {
  ord__integers count_block, buffer;
  for (size_t from = 0; from < counts->count; from += ORD__BLOCK) {
    size_t n = ord__min(counts->count - from, ORD__BLOCK);
    const int64_t *times = ord__read_as(ORD_I64, count_block.at, counts, from, n);
    if (has_single_numbers(s)) {
      s->written += kernel_replicate(s->result->type, ord__address(s->result, s->written),
                                     s->result->count - s->written,
                                     source_elements(s, &buffer, from, n), times, n);
    } else if (has_single_bits(s)) {
      replicate_bits(s, from, times, n);
    } else {
      for (size_t i = 0; i < n; i++) repeat_cell(s, from + i, (size_t)times[i]);
    }
  }
}

// Repeats each cell as often as its own count says. A count that does not fit is passed over, so
// the result is whole only if it ends up full. Returns false after an error.
static bool spread(ord__call *call, spreading *s, const ord_array *counts) {
  if (ord__has_long_runs(counts, ORD__RUN_TO_REPEAT)) {
    spread_by_runs(call, s, counts);
  } else {
    spread_by_cells(s, counts);
  }
  return s->written == s->result->count || ORD__FAIL_ON_FALSE_FLAG(call);
}

bool ord__spread(ord__call *call, ord_array *result, const ord_array *counts, uint64_t first,
                 uint64_t step) {
  return spread(call, &(spreading){.first = first, .step = step, .cell_size = 1, .result = result},
                counts);
}

// Returns where the set bits of a sorted mask start, given how many there are.
static size_t first_kept(const ord_array *mask, size_t kept) {
  return ord__flags(mask) & ORD_DSC || kept == 0 ? 0 : mask->count - kept;
}

ord_array *ord__compress(ord__call *call, const ord_array *mask, ord_array *x) {
  size_t n = mask->count, size = ord__cell_size(x);
  if (ord__flags(mask)) {
    size_t kept = (size_t)ord__sum(call, mask);
    return ord__slice(call, x, first_kept(mask, kept), kept);
  }
  // A mask that picks an interval out of sorted values has one stretch of set bits, and gives a
  // view. Looking for a second stretch is cheap, since most other masks show one soon.
  size_t first = kernel_find_bit_value(mask->data, 0, n, true);
  size_t gap = kernel_find_bit_value(mask->data, first, n, false);
  if (kernel_find_bit_value(mask->data, gap, n, true) == n) {
    return ord__slice(call, x, first == n ? 0 : first, gap - first);
  }
  size_t kept = kernel_count_bits(mask->data, n);
  ord_array *result = ord__make_cells(call, x->type, kept, x);
  if (!result) return NULL;
  ord__note(call, "compress");
  if (size == 1 && x->type == ORD_BIT) {
    kernel_compress_bits(result->data, 0, x->data, mask->data, n);
  } else if (size == 1) {
    kernel_compress(x->type, result->data, x->data, mask->data, n);
  } else {
    for (size_t at = 0, end = 0; at < result->count;) {
      size_t from = kernel_find_bit_value(mask->data, end, n, true);
      end = kernel_find_bit_value(mask->data, from, n, false);
      ord__copy(result, at, x, from * size, (end - from) * size);
      at += (end - from) * size;
    }
  }
  return result;
}

ord_array *ord__checked_counts(ord__call *call, ord_array *counts) {
  ord__span span;
  if (counts->type == ORD_BIT) return counts;
  if (!ord__need_at_least(call, "count", counts, 0, &span)) return NULL;
  size_t most = ord__as_length(span.high), count = 0;
  if (!ord__count_shape(call->name, 1, &most, &count)) return NULL;
  ord_type type = ord__is_float(counts->type) ? ord__index_type(most) : counts->type;
  if (most <= 1) type = ORD_BIT;
  return ORD__TEMPORARY(call, ord__converted(call, counts, type));
}

// Returns the length of the result for these counts. A sum by runs takes one element's word for a
// whole run, so a false flag could make it huge. A sum that is large or negative is therefore made
// again from every count.
static size_t total_of(ord__call *call, const ord_array *counts) {
  ord__wide total = ord__sum(call, counts);
  bool is_modest = total >= 0 && total <= (ord__wide)counts->count * ORD__COUNT_TO_DISTRUST;
  if (!is_modest && ord__flags(counts)) {
    total = kernel_sum(counts->type, counts->data, counts->count);
  }
  return total < 0 ? 0 : ord__as_length(total);
}

// Returns a compact list of `total` elements, with a run for each count. Its value is the element
// of x, or if x is NULL its position. A scalar count serves every element of x. Returns NULL after
// an error.
static ord_array *repeat_as_runs(ord__call *call, ord_type type, size_t total,
                                 const ord_array *counts, const ord_array *x) {
  const size_t length = x ? x->count : counts->count;
  ord_array *result = ord__make_for_runs(call, type, 1, &total, length);
  if (!result) return NULL;
  ord__integers edges, block;
  edges.at[0] = 0;
  for (size_t done = 0; done < length; done += ORD__BLOCK) {
    const size_t n = ord__min(length - done, ORD__BLOCK);
    const int64_t *times = counts->rank ? ord__read_as(ORD_I64, block.at, counts, done, n) : NULL;
    for (size_t i = 0; i < n; i++) {
      const size_t count = times ? (size_t)times[i] : total / length;
      if (count > total - (size_t)edges.at[i]) return ORD__FAIL_ON_FALSE_FLAG(call);
      edges.at[i + 1] = edges.at[i] + (int64_t)count;
    }
    if (!x) ord__count_up(ord__buffer(block.at, type), done, n);
    ord__put_runs(result,
                  x ? ord__read_as(ord__type_in_bytes(type), block.at, x, done, n) : block.at,
                  edges.at, n);
    edges.at[0] = edges.at[n];
  }
  return (size_t)edges.at[0] == total ? result : ORD__FAIL_ON_FALSE_FLAG(call);
}

// Returns whether `total` repeats of the elements of x are worth holding as runs. Repeating finds
// no edges, so it takes half the time of other fills, and its runs must be twice as long.
static bool repeats_compactly(const ord__call *call, ord_type type, size_t total,
                              const ord_array *x) {
  return x->rank == 1 && 2 * x->count < ord__most_compact_runs(call, type, total);
}

ord_array *ord__indices(ord__call *call, ord_array *x) {
  ord_array *counts = ord__need_rank(call, "x", x, 1) ? ord__checked_counts(call, x) : NULL;
  if (!counts) return NULL;
  size_t total = total_of(call, counts);
  const ord_type type = ord__position_type(x->count);
  if (counts->type == ORD_BIT && ord__flags(counts)) {
    ord__note(call, "range");
    return ord__make_progression(call, type, total, first_kept(counts, total), 1);
  }
  if (repeats_compactly(call, type, total, x))
    return repeat_as_runs(call, type, total, counts, NULL);
  ord_array *result = ord__make_flat(call, type, total);
  if (!result) return NULL;
  if (counts->type != ORD_BIT) return ord__spread(call, result, counts, 0, 1) ? result : NULL;
  kernel_positions(type, result->data, counts->data, counts->count, 0);
  return result;
}

static ord_array *replicate_by_scalar(ord__call *call, const ord_array *w, ord_array *x) {
  ord__span span;
  if (!ord__need_at_least(call, "count", w, 0, &span)) return NULL;
  size_t times = ord__as_length(span.low), length = x->shape[0];
  if (times == 1) return ord__slice(call, x, 0, length);
  const size_t total = ord__as_length((ord__wide)times * length);
  if (repeats_compactly(call, x->type, total, x)) return repeat_as_runs(call, x->type, total, w, x);
  ord_array *result = ord__make_cells(call, x->type, total, x);
  if (result && result->count) {
    repeat_each(&(spreading){.x = x, .cell_size = ord__cell_size(x), .result = result}, 0, length,
                times);
  }
  return result;
}

ord_array *ord__replicate(ord__call *call, ord_array *w, ord_array *x) {
  if (!ord__need_cells(call, "x", x)) return NULL;
  if (w->rank == 0) return replicate_by_scalar(call, w, x);
  if (!ord__need_rank(call, "w", w, 1) || !ord__need_same_axes(call, w->shape, x->shape, 1)) {
    return NULL;
  }
  ord_array *counts = ord__checked_counts(call, w);
  if (!counts) return NULL;
  if (counts->type == ORD_BIT) return ord__compress(call, counts, x);
  const size_t total = total_of(call, counts);
  if (repeats_compactly(call, x->type, total, x))
    return repeat_as_runs(call, x->type, total, counts, x);
  ord_array *result = ord__make_cells(call, x->type, total, x);
  if (!result || result->count == 0) return result;
  spreading s = {.x = x, .cell_size = ord__cell_size(x), .result = result};
  return spread(call, &s, counts) ? result : NULL;
}
