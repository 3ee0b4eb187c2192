// What a C programmer would write without the library: loops, qsort and binary search, with no
// check for overflow, into memory that is already there. Masks are bytes. It is compiled for each
// use, with W, X and R the types of the two arguments and of the result.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifndef R
#define W int32_t
#define X int32_t
#define R int32_t
#endif

// w has m elements and x has n. A monadic primitive ignores w.
#define PRIMITIVE(name)                                                  \
  void plain_##name(R *restrict out, __attribute__((unused)) const W *w, \
                    __attribute__((unused)) size_t m, const X *x,        \
                    __attribute__((unused)) size_t n)

#define ELEMENTWISE(name, expression)                                \
  static R name##_of(W a, X b) { return expression; }                \
  PRIMITIVE(name) {                                                  \
    if (m == n) {                                                    \
      for (size_t i = 0; i < n; i++) out[i] = name##_of(w[i], x[i]); \
    } else if (n == 1) {                                             \
      for (size_t i = 0; i < m; i++) out[i] = name##_of(w[i], x[0]); \
    } else {                                                         \
      for (size_t i = 0; i < n; i++) out[i] = name##_of(w[0], x[i]); \
    }                                                                \
  }

ELEMENTWISE(add, a + b)
ELEMENTWISE(subtract, a - b)
ELEMENTWISE(multiply, (a) * (b))
ELEMENTWISE(and, (a != 0) & (b != 0))
ELEMENTWISE(floor_divide, a / b)
ELEMENTWISE(min, a < b ? a : b)
ELEMENTWISE(less, a < b)
ELEMENTWISE(equal, a == b)
ELEMENTWISE(greater_equal, a >= b)

#define ACCUMULATION(name, expression)                                        \
  static R name##_step(R total, X next) { return expression; }                \
  PRIMITIVE(name##_fold) {                                                    \
    R total = x[0];                                                           \
    for (size_t i = 1; i < n; i++) total = name##_step(total, x[i]);          \
    *out = total;                                                             \
  }                                                                           \
  PRIMITIVE(name##_scan) {                                                    \
    R total = out[0] = x[0];                                                  \
    for (size_t i = 1; i < n; i++) out[i] = total = name##_step(total, x[i]); \
  }

ACCUMULATION(add, total + next)
ACCUMULATION(min, next < total ? next : total)
ACCUMULATION(max, next > total ? next : total)
ACCUMULATION(not_equal, total != next)

static void *allocated(size_t count, size_t size) {
  void *memory = calloc(count + 1, size);
  if (!memory) abort();
  return memory;
}

PRIMITIVE(negate) {
  for (size_t i = 0; i < n; i++) out[i] = -x[i];
}

PRIMITIVE(reverse) {
  for (size_t i = 0; i < n; i++) out[i] = x[n - 1 - i];
}

PRIMITIVE(drop) { memcpy(out, x + (size_t)*w, (n - (size_t)*w) * sizeof *x); }

PRIMITIVE(join) {
  memcpy(out, w, m * sizeof *w);
  memcpy(out + m, x, n * sizeof *x);
}

PRIMITIVE(select) {
  for (size_t i = 0; i < m; i++) out[i] = x[(size_t)w[i]];
}

PRIMITIVE(replicate) {
  for (size_t i = 0; i < n; i++) {
    for (size_t k = 0; k < (size_t)w[i]; k++) *out++ = x[i];
  }
}

PRIMITIVE(indices) {
  for (size_t i = 0; i < n; i++) {
    for (size_t k = 0; k < (size_t)x[i]; k++) *out++ = (R)i;
  }
}

PRIMITIVE(count_indices) {
  X most = 0;
  for (size_t i = 0; i < n; i++) most = x[i] > most ? x[i] : most;
  memset(out, 0, ((size_t)most + 1) * sizeof *out);
  for (size_t i = 0; i < n; i++) out[(size_t)x[i]]++;
}

// The groups one after another.
PRIMITIVE(group) {
  W most = 0;
  for (size_t i = 0; i < n; i++) most = w[i] > most ? w[i] : most;
  size_t *starts = allocated((size_t)most + 1, sizeof *starts);
  for (size_t i = 0; i < n; i++) starts[(size_t)w[i] + 1]++;
  for (size_t key = 0; key < (size_t)most; key++) starts[key + 1] += starts[key];
  for (size_t i = 0; i < n; i++) out[starts[(size_t)w[i]]++] = x[i];
  free(starts);
}

PRIMITIVE(match) { *out = memcmp(w, x, n * sizeof *x) == 0; }

PRIMITIVE(find) {
  for (size_t i = 0; i + m <= n; i++) out[i] = x[i] == w[0] && memcmp(w, x + i, m * sizeof *x) == 0;
}

static int ascending(const void *left, const void *right) {
  X a = *(const X *)left, b = *(const X *)right;
  return (a > b) - (a < b);
}

static int descending(const void *left, const void *right) { return ascending(right, left); }

PRIMITIVE(sort_up) { qsort(memcpy(out, x, n * sizeof *x), n, sizeof *x, ascending); }

PRIMITIVE(sort_down) { qsort(memcpy(out, x, n * sizeof *x), n, sizeof *x, descending); }

PRIMITIVE(merge) {
  plain_join(out, w, m, x, n);
  qsort(out, m + n, sizeof *x, ascending);
}

typedef struct {
  X value;
  size_t index;
} pair;

static int by_value_then_index(const void *left, const void *right) {
  const pair *a = left, *b = right;
  return a->value != b->value ? ascending(left, right)
                              : (a->index > b->index) - (a->index < b->index);
}

PRIMITIVE(grade_up) {
  pair *pairs = allocated(n, sizeof *pairs);
  for (size_t i = 0; i < n; i++) pairs[i] = (pair){x[i], i};
  qsort(pairs, n, sizeof *pairs, by_value_then_index);
  for (size_t i = 0; i < n; i++) out[i] = (R)pairs[i].index;
  free(pairs);
}

PRIMITIVE(bins_up) {
  for (size_t i = 0; i < n; i++) {
    size_t low = 0, high = m;
    while (low < high) {
      size_t middle = (low + high) / 2;
      if (w[middle] <= x[i]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    out[i] = (R)low;
  }
}

// A hash table from a value to a count or a position, in which 0 marks a free slot.
typedef struct {
  pair *slots;
  size_t last;
} table;

static table table_for(size_t n) {
  size_t slots = 2;
  while (slots < 2 * n) slots *= 2;
  return (table){allocated(slots, sizeof(pair)), slots - 1};
}

static size_t *entry(table t, X value) {
  size_t at = (size_t)((uint64_t)(int64_t)value * 0x9e3779b97f4a7c15 >> 32) & t.last;
  while (t.slots[at].index && t.slots[at].value != value) at = (at + 1) & t.last;
  t.slots[at].value = value;
  return &t.slots[at].index;
}

PRIMITIVE(index_of) {
  table t = table_for(m);
  for (size_t i = m; i-- > 0;) *entry(t, (X)w[i]) = i + 1;
  for (size_t i = 0; i < n; i++) {
    size_t found = *entry(t, x[i]);
    out[i] = (R)(found ? found - 1 : m);
  }
  free(t.slots);
}

PRIMITIVE(progressive_index_of) {
  table t = table_for(m);
  size_t *next = allocated(m, sizeof *next);
  for (size_t i = m; i-- > 0;) {
    size_t *first = entry(t, (X)w[i]);
    next[i] = *first ? *first : m + 1;
    *first = i + 1;
  }
  for (size_t i = 0; i < n; i++) {
    size_t *first = entry(t, x[i]), found = *first ? *first - 1 : m;
    if (found < m) *first = next[found];
    out[i] = (R)found;
  }
  free(next);
  free(t.slots);
}

static table set_of(const X *x, size_t n) {
  table t = table_for(n);
  for (size_t i = 0; i < n; i++) *entry(t, x[i]) = 1;
  return t;
}

PRIMITIVE(member_of) {
  table t = set_of(x, n);
  for (size_t i = 0; i < m; i++) out[i] = (R)*entry(t, (X)w[i]);
  free(t.slots);
}

PRIMITIVE(intersect) {
  table t = set_of(x, n);
  for (size_t i = 0; i < m; i++) {
    if (*entry(t, (X)w[i])) *out++ = w[i];
  }
  free(t.slots);
}

PRIMITIVE(deduplicate) {
  table t = table_for(n);
  for (size_t i = 0; i < n; i++) {
    if (!(*entry(t, x[i]))++) *out++ = x[i];
  }
  free(t.slots);
}

PRIMITIVE(occurrence_count) {
  table t = table_for(n);
  for (size_t i = 0; i < n; i++) out[i] = (R)(*entry(t, x[i]))++;
  free(t.slots);
}

PRIMITIVE(classify) {
  table t = table_for(n);
  for (size_t i = 0, distinct = 0; i < n; i++) {
    size_t *number = entry(t, x[i]);
    if (!*number) *number = ++distinct;
    out[i] = (R)(*number - 1);
  }
  free(t.slots);
}
