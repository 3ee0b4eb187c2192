#define _POSIX_C_SOURCE 200809L  // NOLINT(bugprone-reserved-identifier): the way to ask for getpid

#include "array/compact.h"

#include <sched.h>
#include <unistd.h>

#include "array/elements.h"

ord_array *ord__allocate_compact(const char *name, ord_type type, size_t length, size_t most_runs,
                                 size_t page_offset) {
  const size_t edge_bytes = (most_runs + 1) * sizeof(int64_t);
  const size_t value_bytes = (ord__bytes(ord__type_in_bytes(type), most_runs) + 7) / 8 * 8;
  ord_array *x = ord__reserve_list(name, type, length, sizeof(ord__form) + edge_bytes + value_bytes,
                                   page_offset);
  if (!x) return NULL;
  ord__form *form = ord__form_of(x);
  atomic_init(&form->writer, ORD__UNWRITTEN);
  form->step = 0;
  form->runs = 0;
  form->most_runs = most_runs;
  form->edges = (int64_t *)(form + 1);
  form->edges[0] = 0;
  form->values = (char *)form->edges + edge_bytes;
  return x;
}

size_t ord__run_holding(const ord__form *form, size_t i) {
  size_t run = 0;
  for (size_t candidates = form->runs; candidates > 1; candidates -= candidates / 2) {
    if ((size_t)form->edges[run + candidates / 2] <= i) run += candidates / 2;
  }
  return run;
}

uint64_t ord__compact_element(const ord_array *x, size_t i) {
  const ord__form *form = ord__form_of(x);
  if (ord__is_progression(x)) return form->first + i * (uint64_t)form->step;
  const size_t width = ord__width(ord__type_in_bytes(x->type));
  const uint8_t *element = x->data;
  if (ord__is_unwritten(x)) {
    element = form->values;
    i = ord__run_holding(form, i);
  } else if (x->type == ORD_BIT) {
    return ord__bit(x->data, i);
  }
  uint64_t word = 0;
  for (size_t k = 0; k < width; k++) word |= (uint64_t)element[i * width + k] << 8 * k;
  return word;
}

static void fill_runs(const ord_array *x, const void *values, const int64_t *edges, size_t n) {
  if (x->type != ORD_BIT) {
    kernel_fill_runs(x->type, x->data, x->count, values, edges, n);
    return;
  }
  for (size_t i = 0; i < n; i++) {
    ord__fill_bits(x->data, (size_t)edges[i], (size_t)(edges[i + 1] - edges[i]),
                   ((const uint8_t *)values)[i] ? UINT8_MAX : 0);
  }
}

static void write_elements(const ord_array *x) {
  const ord__form *form = ord__form_of(x);
  ord__use_reserve((void *)x);
  if (ord__has_runs(x)) {
    fill_runs(x, form->values, form->edges, form->runs);
  } else {
    kernel_progression(x->type, x->data, form->first, (uint64_t)form->step, x->count);
  }
}

// The writer leaves the number of its process, since a child that is forked meanwhile has no such
// thread to wait for. The child sees another number than its own, and writes the elements itself.
void ord__write_out_slowly(const ord_array *x) {
  atomic_int *writer = &ord__form_of(x)->writer;
  int seen = atomic_load_explicit(writer, memory_order_acquire);
  if (seen == ORD__WRITTEN) return;
  const int self = ord__has_one_thread() ? ORD__ONLY_THREAD : (int)getpid();
  for (; seen != ORD__WRITTEN; seen = atomic_load_explicit(writer, memory_order_acquire)) {
    if (seen == self) {
      sched_yield();
    } else if (atomic_compare_exchange_strong(writer, &seen, self)) {
      write_elements(x);
      atomic_store_explicit(writer, ORD__WRITTEN, memory_order_release);
    }
  }
}

void ord__spill(ord_array *result) {
  if (!ord__is_compact(result)) return;
  write_elements(result);
  result->storage = ORD__OWNED;
}

void ord__put_runs(ord_array *result, const void *values, const int64_t *edges, size_t n) {
  ord__form *form = ord__form_of(result);
  if (ord__is_compact(result) && n <= form->most_runs - form->runs) {
    form->runs = kernel_append_runs(ord__type_in_bytes(result->type), form->values, form->edges,
                                    form->runs, values, edges, n);
  } else {
    ord__spill(result);
    fill_runs(result, values, edges, n);
  }
}

void ord__put_list_as_runs(ord_array *result, const ord_array *values, const int64_t *edges) {
  ord__integers block;
  for (size_t done = 0; done < values->count; done += ORD__BLOCK) {
    const size_t n = ord__min(values->count - done, ORD__BLOCK);
    ord__put_runs(result, ord__read_as(ord__type_in_bytes(values->type), block.at, values, done, n),
                  edges + done, n);
  }
}

void ord__put_run(ord_array *result, size_t from, size_t end, ord__number value) {
  ord__elements element;
  ord__store(ord__type_in_bytes(result->type), &element, 0, value);
  ord__put_runs(result, &element, (const int64_t[]){(int64_t)from, (int64_t)end}, 1);
}
