#include "primitives/ordering/grade_ties.h"

#include "array/compare.h"
#include "array/elements.h"

// Up to this many cells, comparing them takes less time than a radix sort.
enum { FEW_TO_COMPARE = 4 };

// Reads entry i of a list of packed keys or of indices.
static size_t entry_at(const ord__grading *g, const char *packed, size_t i) {
  return (size_t)ord__load_whole(g->packed_type, packed, i);
}

// Returns whether the cell at index `first` belongs strictly after the one at `second`, judging
// from `column` on.
static bool comes_after(const ord__grading *g, size_t first, size_t second, size_t column) {
  size_t size = g->cell_size;
  int order = ord__compare_stretches(g->x, first * size + column, g->x, second * size + column,
                                     size - column);
  return order == (g->keys.flip ? -1 : 1);
}

// Sorts indices stably by comparing their cells from `column` on.
static void merge_sort(const ord__grading *g, char *indices, size_t n, size_t column) {
  if (n < 2) return;
  size_t half = n / 2, width = ord__width(g->packed_type);
  merge_sort(g, indices, half, column);
  merge_sort(g, indices + half * width, n - half, column);
  ord__copy_bytes(g->spare, indices, half * width);
  for (size_t left = 0, right = half, out = 0; left < half; out++) {
    size_t index = entry_at(g, g->spare, left);
    if (right < n && comes_after(g, index, entry_at(g, indices, right), column)) {
      index = entry_at(g, indices, right++);
    } else {
      left++;
    }
    ord__store_whole(g->packed_type, indices, out, index);
  }
}

void ord__order_ties(const ord__grading *g, char *packed, size_t n, size_t column) {
  ord_type type = g->packed_type;
  size_t width = ord__width(type);
  for (size_t i = 1; column < g->cell_size && i < n; i++) {
    i = kernel_next_tie(type, packed, i, n, g->index_bits);
    if (i == n) break;
    size_t first = i - 1, lead = entry_at(g, packed, first) >> g->index_bits;
    while (i < n && entry_at(g, packed, i) >> g->index_bits == lead) i++;
    kernel_unpack_indices(type, packed + first * width, packed + first * width, i - first,
                          g->index_bits);
    ord__order_indices(g, packed + first * width, i - first, column);
  }
}

void ord__order_indices(const ord__grading *g, char *indices, size_t n, size_t column) {
  if (n <= FEW_TO_COMPARE || column >= ORD__RADIX_COLUMNS) {
    merge_sort(g, indices, n, column);
    return;
  }
  int64_t low = INT64_MAX, high = INT64_MIN;
  for (size_t i = 0; i < n; i++) {
    int64_t key = ord__key_at(&g->keys, entry_at(g, indices, i) * g->cell_size + column);
    low = key < low ? key : low;
    high = key > high ? key : high;
  }
  unsigned dropped = ord__bits_to_drop(g, (uint64_t)high - (uint64_t)low);
  uint64_t sign = (uint64_t)1 << (ord__types[g->packed_type].bits - 1);
  for (size_t i = 0; i < n; i++) {
    size_t index = entry_at(g, indices, i);
    uint64_t distance =
        (uint64_t)ord__key_at(&g->keys, index * g->cell_size + column) - (uint64_t)low;
    ord__store_whole(g->packed_type, indices, i,
                     (((distance >> dropped) << g->index_bits) | index) ^ sign);
  }
  kernel_sort(g->packed_type, indices, g->spare, n);
  // If bits were dropped, cells that tie may still differ in this column.
  ord__order_ties(g, indices, n, dropped ? column : column + 1);
  kernel_unpack_indices(g->packed_type, indices, indices, n, g->index_bits);
}
