#include "flags/verify.h"

#include "array/compare.h"

// Compares n elements from `earlier` on with their partners in the next cell.
static void verify_pairs(ord__verifier *v, ord__place earlier, size_t n) {
  if (!v->order) return;
  const void *first = ord__pointer(earlier);
  const void *second = ord__pointer(ord__after(earlier, v->cell_size));
  bool holds = v->order == ORD_ASC ? kernel_are_in_order(earlier.type, first, second, n)
                                   : kernel_are_in_order(earlier.type, second, first, n);
  if (!holds) v->order = 0;
}

void ord__verify_piece(ord__verifier *v, ord__place piece, size_t n) {
  size_t behind = ord__min(v->written, v->cell_size);
  if (v->cell_size == 1) {
    // The piece before need not lie next to this one.
    int64_t key = ord__key(piece.type, piece.data, piece.at);
    if (behind && (v->order == ORD_ASC ? key < v->last_key : key > v->last_key)) v->order = 0;
    v->last_key = ord__key(piece.type, piece.data, piece.at + n - 1);
    behind = 0;
  }
  v->written += n;
  piece.at -= behind;
  if (behind + n > v->cell_size) verify_pairs(v, piece, behind + n - v->cell_size);
}

void ord__verify_part_ends(ord__verifier *v, ord__place list, size_t n, size_t part_length,
                           size_t tail) {
  for (size_t start = 0; start < n; start += part_length) {
    size_t end = ord__min(start + part_length, n), first = end - ord__min(end, tail + 1);
    verify_pairs(v, ord__after(list, first), ord__min(end, n - 1) - first);
  }
  v->written = n;
  v->last_key = ord__key(list.type, list.data, list.at + n - 1);
}

void ord__verify_cells(ord__verifier *v, ord__place cells, size_t count) {
  v->written = ord__max(v->written, v->cell_size) + (count - 1) * v->cell_size;
  verify_pairs(v, cells, (count - 1) * v->cell_size);
}

void ord__add_verified_flags(const ord__verifier *v, ord_array *result) {
  if (!(v->claimed & ~ord__flags(result))) return;
  if (!ord__flags(result)) {
    if (!v->order) return;
    if (v->written < result->count && !ord__detect(result, v->order)) return;
  }
  // With one order known, the two ends decide the other.
  ord__add_flags(result, v->claimed & ord__pair_flags(result, 0, result->shape[0] - 1));
}
