#include "algorithms/runs.h"

#include "algorithms/gallop.h"

// Returns the distance between the keys of the two ends. For floats it counts the floats between.
static uint64_t key_span(const ord__keys *keys) {
  return (uint64_t)ord__key_at(keys, keys->length - 1) - (uint64_t)ord__key_at(keys, 0);
}

static void start(ord__call *call, ord__runs *runs, const ord_array *x) {
  ord__note(call, "runs");
  runs->count = 0;
  runs->edges[0] = 0;
  runs->x = x;
  runs->keys = ord__keys_of(x, ord__direction(ord__flags(x)));
  runs->compared = 0;
  runs->stride = 0;
  runs->divisor = 0;
  runs->are_short = false;
  runs->may_count = !ord__is_float(x->type);
}

void ord__start_runs(ord__call *call, ord__runs *runs, const ord_array *x) {
  start(call, runs, x);
  if (x->count == 0 || x->count != ord__length(x) || ord__is_float(x->type) || ord__has_runs(x)) {
    return;
  }
  size_t most_values = ord__bytes(x->type, x->count) / ORD__RUN_TO_BISECT;
  bool has_few_values = x->type == ORD_BIT || key_span(&runs->keys) < most_values;
  runs->divisor = has_few_values ? 1 : 0;
  runs->reached = ord__key_at(&runs->keys, 0);
}

void ord__start_quotient_runs(ord__call *call, ord__runs *runs, const ord_array *x,
                              uint64_t divisor) {
  start(call, runs, x);
  runs->divisor = divisor;
  runs->reached = ord__key_at(&runs->keys, 0);
}

static void add_edge(ord__runs *runs, size_t edge) { runs->edges[++runs->count] = (int64_t)edge; }

// Finds a batch of runs by searching for each multiple of the divisor after the value at `from`.
static void search_values(ord__runs *runs, size_t from) {
  enum { BATCH = ORD__BLOCK / 2 };
  const ord__keys *keys = &runs->keys;
  // Inverting a value inverts its quotient, so descending runs too end at multiples of the divisor.
  ord__wide past_multiple = 0;
  if (runs->divisor > 1) {
    past_multiple = (ord__load_whole(keys->type, keys->data, from) ^ keys->flip) % runs->divisor;
    if (past_multiple < 0) past_multiple += runs->divisor;
  }
  int64_t first = ord__key_at(keys, from), last = ord__key_at(keys, keys->length - 1);
  ord__wide next = first - past_multiple + runs->divisor;
  int64_t sought[BATCH + ORD__SLACK / sizeof(int64_t)], bins[BATCH];
  size_t count = next > last ? 0 : ord__min((uint64_t)(last - next) / runs->divisor, BATCH - 1) + 1;
  // Only a false flag leads back to a value that has been passed. Seeking it again could take a
  // batch for every element, so the rest of the list becomes one run.
  if (first < runs->reached) count = 0;
  if (count > 0) {
    runs->reached = (int64_t)(next + (ord__wide)(count - 1) * runs->divisor);
    size_t end = ord__min(ord__max(ord__bin(keys, runs->reached, false), from), keys->length - 1);
    kernel_progression(ord__key_type(keys->type), sought, (uint64_t)next, runs->divisor, count);
    ord__bin_sorted_keys(bins, keys, (ord__bracket){from, end}, sought, count);
  }
  // A value that does not occur has the same bin as the next, and must not make an empty run.
  size_t found = 0;
  for (size_t i = 0; i < count; i++) {
    runs->edges[found + 1] = bins[i];
    found += bins[i] > runs->edges[found];
  }
  runs->count = found;
  if (count < BATCH || found == 0) add_edge(runs, keys->length);
}

// Finds edges among values with few gaps. The ends of the windows show which window holds each
// value's edge, and a count of the lanes below the value gives its place there. Returns false,
// having found none, if the values ahead rise too fast for this or too little of the list is left.
static bool count_lanes(ord__runs *runs) {
  const ord__keys *keys = &runs->keys;
  size_t width = ord__width(keys->type), window = ORD__COUNTED_WINDOW / width;
  size_t known = runs->compared;
  // Step back so that the windows are whole cache lines. At the start of the list there may be no
  // room for that, and then a single window goes first.
  size_t lead = (uintptr_t)ord__address(runs->x, known + 1) % ORD__LINE / width;
  size_t from = lead > known ? known : known - lead;
  size_t windows =
      ord__min((keys->length - 1 - from) / window, lead > known ? 1 : ORD__WINDOWS_TO_COUNT);
  for (; windows > 0; windows /= 2) {
    size_t n = windows * window;
    uint64_t rise = (uint64_t)ord__key_at(keys, from + n) - (uint64_t)ord__key_at(keys, from);
    if (rise > n / ORD__RUN_TO_WINDOW) return false;
    // There might be more edges than a batch holds, so try half as many windows.
    if (rise >= ORD__BLOCK) continue;
    runs->count = kernel_counted_edges(keys->type, runs->edges + 1, keys, from, n, known);
    runs->compared = from + n;
    // Under a false flag the last edge may lie just beyond the windows.
    if (ord__run_start(runs, runs->count) > runs->compared) runs->count--;
    runs->may_count = runs->count + 1 >= rise / 2;
    return true;
  }
  return false;
}

// Finds edges by comparing neighbours: all of them if the runs are short or the list is nearly
// done, and otherwise only those in windows whose ends differ.
static void compare_neighbours(ord__runs *runs) {
  const ord_array *x = runs->x;
  size_t at = runs->compared, count = ord__min(x->count - 1 - at, ORD__BLOCK);
  if (runs->are_short || count < ORD__RUN_WINDOW) {
    uint8_t differs[ORD__BLOCK / 8 + ORD__SLACK];
    kernel_differences(x->type, differs, ord__address(x, at), ord__address(x, at + 1), count);
    ord__prefetch(x, at + count, ORD__BLOCK);
    runs->count = kernel_positions(ORD_I64, runs->edges + 1, differs, count, at + 1);
    runs->compared = at + count;
    if (count < ORD__BLOCK) add_edge(runs, x->count);
  } else {
    runs->count =
        kernel_window_edges(x->type, runs->edges + 1, x->data, &runs->compared, x->count - 1);
  }
}

// Finds the edges in the next stretch by reading every window or every element, and chooses the
// method for the stretch after it by how long the runs were.
static void read_on(ord__runs *runs) {
  const ord_array *x = runs->x;
  size_t at = runs->compared;
  if (!runs->may_count || !count_lanes(runs)) compare_neighbours(runs);
  size_t passed = runs->compared - at;
  runs->are_short = runs->count * ORD__RUN_TO_WINDOW > passed;
  if ((runs->count + 1) * 2 * ORD__RUN_TO_BISECT <= ord__bytes(x->type, passed)) {
    runs->stride = ORD__RUN_TO_BISECT / ord__width(x->type);
  }
}

// Gallops to each edge after runs->compared and before `edge`. Returns false if there prove to be
// more than a few, or if a false flag sends a gallop outside those positions.
static bool add_edges_before(ord__runs *runs, size_t edge) {
  enum { FEW = 3 };
  const ord__keys *keys = &runs->keys;
  int64_t last = ord__key_at(keys, edge - 1), key = ord__key_at(keys, runs->compared);
  for (int found = 0; key != last; found++) {
    if (found == FEW) return false;
    size_t next = ord__bin_near(keys, key, true, runs->compared, runs->stride / 4);
    if (next == runs->compared || next >= edge) return false;
    runs->compared = next;
    add_edge(runs, runs->compared);
    key = ord__key_at(keys, runs->compared);
  }
  return true;
}

// Finds the edges of long runs by reading keys a stride apart, and searching between each two that
// differ. That beats a gallop, whose loads wait for one another, because the loads of samples and
// of a batch of searches overlap. If the runs prove short, it sets the stride to 0.
static void sample(ord__runs *runs) {
  enum { SAMPLES = 64, SAMPLES_PER_RUN = 3 };
  const ord__keys *keys = &runs->keys;
  ord_type key_type = ord__key_type(keys->type);
  size_t from = runs->compared, left = keys->length - 1 - from;
  size_t stride = ord__max(ord__min(runs->stride, left), 1);
  size_t samples = ord__min(left / stride, SAMPLES), count = 0;
  int64_t sought[SAMPLES] = {0}, edges[SAMPLES], before = ord__key_at(keys, from);
  for (size_t i = 0; i < samples; i++) {
    int64_t key = ord__key_at(keys, from + (i + 1) * stride);
    sought[count] = key;
    edges[count] = (int64_t)(from + i * stride + 1);
    count += key != before;
    before = key;
  }
  int32_t narrow[SAMPLES];
  if (key_type == ORD_I32) kernel_to_int32(ORD_I64, narrow, sought, count);
  kernel_bisect(keys->type, edges, keys, stride - 1, key_type == ORD_I32 ? (void *)narrow : sought,
                count);
  for (size_t i = 0; i < count; i++) {
    if (!add_edges_before(runs, (size_t)edges[i])) {
      runs->stride = 0;
      return;
    }
    runs->compared = (size_t)edges[i];
    add_edge(runs, runs->compared);
  }
  runs->compared = from + samples * stride;
  if (runs->compared == keys->length - 1) add_edge(runs, keys->length);
  // With a few samples to each run, two edges seldom fall between the same two samples.
  runs->stride = samples * stride / (SAMPLES_PER_RUN * runs->count + 1);
  if (runs->stride * ord__width(keys->type) < ORD__RUN_TO_BISECT / 2) runs->stride = 0;
}

static void gallop_tuples(ord__runs *runs, size_t from) {
  const ord_array *x = runs->x;
  ord__cell_search search = {.sorted = x,
                             .needles = x,
                             .cell_size = ord__cell_size(x),
                             .earlier_order = runs->keys.flip ? 1 : -1,
                             .inclusive = true};
  while (from < x->shape[0] && runs->count < ORD__BLOCK) {
    search.needle = from;
    ord__bracket range = ord__gallop(ord__cell_comes_before, &search, from + 1, x->shape[0], 1);
    from = ord__bisect(ord__cell_comes_before, &search, range);
    add_edge(runs, from);
  }
}

// Takes the edges that a compact list holds, but for any between floats that are equal.
static void copy_edges(ord__runs *runs, size_t from) {
  const ord_type type = runs->x->type;
  const ord__form *form = ord__form_of(runs->x);
  for (size_t next = ord__run_holding(form, from) + 1;
       next <= form->runs && runs->count < ORD__BLOCK; next++) {
    if (!ord__is_float(type) || next == form->runs ||
        ord__key(type, form->values, next - 1) != ord__key(type, form->values, next)) {
      add_edge(runs, (size_t)form->edges[next]);
    }
  }
}

bool ord__next_runs(ord__runs *runs) {
  size_t from = ord__run_start(runs, runs->count), length = ord__length(runs->x);
  if (from == length) return false;
  runs->edges[0] = (int64_t)from;
  runs->count = 0;
  if (runs->divisor) {
    search_values(runs, from);
  } else if (ord__has_runs(runs->x)) {
    copy_edges(runs, from);
  } else if (runs->x->count == length) {
    while (runs->count == 0) {
      if (runs->stride) {
        sample(runs);
      } else {
        read_on(runs);
      }
    }
  } else {
    gallop_tuples(runs, from);
  }
  return true;
}

void ord__run_values(const ord__runs *runs, void *out) {
  kernel_gather_far(runs->x->type, out, runs->x->data, runs->edges, runs->count);
}

void ord__run_integers(const ord__runs *runs, ord__integers *out) {
  ord_type type = runs->x->type;
  if (type == ORD_BIT) {
    for (size_t i = 0; i < runs->count; i++) {
      out->at[i] = ord__bit(runs->x->data, ord__run_start(runs, i));
    }
    return;
  }
  ord__integers values;
  ord__run_values(runs, values.at);
  ord__convert(ord__buffer(out->at, type == ORD_U64 ? ORD_U64 : ORD_I64),
               ord__buffer(values.at, type), runs->count);
}

bool ord__has_long_runs(const ord_array *x, size_t length) {
  unsigned flags = ord__element_flags(x);
  if (!flags || x->count < ORD__FEWEST_RUNS * length) return false;
  ord__keys keys = ord__keys_of(x, ord__direction(flags));
  if (key_span(&keys) < x->count / length) return true;
  if (x->count < 2 * length * ORD__RUN_SAMPLES) return false;
  // A sample that equals the element half a length before or after it is in a long enough run.
  size_t step = (x->count - length) / ORD__RUN_SAMPLES;
  for (size_t sample = 0; sample < ORD__RUN_SAMPLES; sample++) {
    size_t at = sample * step + step / 2;
    int64_t middle = ord__key_at(&keys, at + length / 2);
    if (ord__key_at(&keys, at) != middle && middle != ord__key_at(&keys, at + length)) return false;
  }
  return true;
}

ord_array *ord__run_starts(ord__call *call, const ord_array *x) {
  size_t length = ord__length(x);
  ord_array *starts = ord__make_flat(call, ORD_BIT, length);
  if (!starts || length == 0) return starts;
  if (x->count == length && x->type != ORD_BIT &&
      !ord__has_long_runs(x, 2 * ORD__RUN_TO_SKIP_NEIGHBOURS)) {
    ord__note(call, "neighbours");
    // Bit i compares elements i - 1 and i, and bit 0 is always set. Making the first byte
    // separately lets the kernel write all the others in place, with no shift.
    size_t head = ord__min(length, 8);
    uint8_t *bytes = starts->data;
    kernel_differences(x->type, bytes, x->data, ord__address(x, 1), head - 1);
    bytes[0] = (uint8_t)(bytes[0] << 1 | 1);
    kernel_differences(x->type, bytes + 1, ord__address(x, head - 1), ord__address(x, head),
                       length - head);
    return starts;
  }
  ord__fill_bits(starts->data, 0, length, 0);
  ord__runs runs;
  for (ord__start_runs(call, &runs, x); ord__next_runs(&runs);) {
    for (size_t i = 0; i < runs.count; i++) {
      ord__set_bit(starts->data, ord__run_start(&runs, i), true);
    }
  }
  return starts;
}

ord_array *ord__select_by_runs(ord__call *call, size_t rank, const size_t *shape,
                               const ord_array *w, int64_t low, const ord_array *x) {
  size_t size = ord__cell_size(x), length = x->shape[0];
  ord_array *result = ord__make_for_runs(call, x->type, rank, shape, SIZE_MAX);
  if (!result) return NULL;
  ord__runs runs;
  ord__integers cells, values;
  for (ord__start_runs(call, &runs, w); ord__next_runs(&runs);) {
    ord__run_integers(&runs, &cells);
    for (size_t i = 0; i < runs.count; i++) {
      size_t cell = (size_t)(cells.at[i] - low) + (cells.at[i] < low ? length : 0);
      cells.at[i] = (int64_t)ord__min(cell, length - 1);
    }
    if (size != 1) {
      for (size_t i = 0; i < runs.count; i++) {
        ord__repeat_cell(ord__at(result, ord__run_start(&runs, i) * size),
                         ord__at(x, (size_t)cells.at[i] * size), size, ord__run_length(&runs, i));
      }
      continue;
    }
    if (x->type == ORD_BIT) {
      uint8_t *bits = (uint8_t *)values.at;
      for (size_t i = 0; i < runs.count; i++) bits[i] = ord__bit(x->data, (size_t)cells.at[i]);
    } else {
      kernel_gather_far(x->type, values.at, x->data, cells.at, runs.count);
    }
    ord__put_runs(result, values.at, runs.edges, runs.count);
  }
  return result;
}
