// Folds and scans of bits, by a function that is given as its truth table.
#include "algorithms/sum.h"
#include "call/bounds.h"
#include "call/compact_result.h"
#include "primitives/accumulation/accumulate.h"

// In a truth table, bit 2w + x is the function's value for w and x.
enum { AND = 0x8, OR = 0xe, XOR = 0x6, XNOR = 0x9 };

bool ord__ignores_repeats(const ord__accumulation *form, ord_type type) {
  const ord__method method = form->row->claims.method;
  unsigned table = 0;
  if (method == ORD__METHOD_MIN || method == ORD__METHOD_MAX) return true;
  return type == ORD_BIT && ord__truth_table(form->row, &table) && (table == AND || table == OR);
}

static bool step(unsigned table, bool w, bool x) { return table >> (2 * w + x) & 1; }

// Applies the function to n pairs of bits from w and x, and writes the results at `out`.
static void combine(unsigned table, ord__place out, ord__place w, ord__place x, size_t n) {
  for (size_t done = 0; done < n; done += ORD__BIT_STRIDE) {
    size_t count = ord__min(n - done, ORD__BIT_STRIDE);
    uint64_t word = ord__by_truth_table(table, ord__load_bits(w.data, w.at + done, count),
                                        ord__load_bits(x.data, x.at + done, count));
    ord__append_bits(out.data, out.at + done, word);
  }
}

// Folds by any function, from the last cell to the first and for a word of columns at a time.
static ord_array *fold_cells(ord__call *call, unsigned table, const ord_array *x) {
  ord_array *result = ord__make(call, ORD_BIT, x->rank - 1U, x->shape + 1);
  if (!result) return NULL;
  size_t size = result->count, length = x->shape[0];
  for (size_t done = 0; done < size; done += ORD__BIT_STRIDE) {
    size_t count = ord__min(size - done, ORD__BIT_STRIDE);
    uint64_t total = ord__load_bits(x->data, (length - 1) * size + done, count);
    for (size_t i = length - 1; i-- > 0;) {
      total = ord__by_truth_table(table, ord__load_bits(x->data, i * size + done, count), total);
    }
    ord__append_bits(result->data, done, total);
  }
  return result;
}

ord_array *ord__fold_bits(ord__call *call, unsigned table, const ord_array *x) {
  if (x->rank > 1) return fold_cells(call, table, x);
  ord__wide value = 0;
  if (table == AND || table == OR) {
    ord__span span = ord__integer_span(call, x);
    value = table == AND ? span.low : span.high;
  } else if (table == XOR || table == XNOR) {
    // XOR gives the parity of the ones. XNOR also inverts the total at each of its steps.
    value = (ord__sum(call, x) + (table == XNOR ? x->count - 1 : 0)) % 2;
  } else {
    return fold_cells(call, table, x);
  }
  return ord__make_integer(call, ORD_BIT, value);
}

// Scans the positions from `from` up to `end`, where x holds only this bit. Over such a run the
// result is constant or alternates, so its first two bits give a pattern to fill with.
static void scan_run(unsigned table, void *out, size_t from, size_t end, bool bit) {
  if (from == 0) ord__append_bits(out, from++, bit);
  bool first = step(table, ord__bit(out, from - 1), bit), second = step(table, first, bit);
  // These are the bits of a byte that lie an even distance from `from`.
  uint8_t in_step = from % 2 ? 0xaa : 0x55;
  uint8_t pattern = (uint8_t)((first ? in_step : 0) | (second ? ~in_step : 0));
  ord__fill_bits(out, from, end - from, pattern);
}

static bool repays_search(const ord_array *x) {
  return x->count > ORD__SEARCH_FROM_BITS && ord__element_flags(x);
}

// Returns the length of the first run of sorted bits.
static size_t first_edge(ord__call *call, const ord_array *x) {
  ord__note(call, "runs");
  size_t ones = kernel_count_sorted_bits(x->data, x->count);
  return ord__bit(x->data, 0) ? ones : x->count - ones;
}

static void scan_forward(ord__call *call, unsigned table, ord_array *result, const ord_array *x) {
  size_t n = x->count, size = ord__cell_size(x);
  if (repays_search(x)) {
    bool first = ord__bit(x->data, 0);
    size_t edge = first_edge(call, x);
    scan_run(table, result->data, 0, edge, first);
    if (edge < n) scan_run(table, result->data, edge, n, !first);
  } else if (size == 1 && (table == XOR || table == XNOR)) {
    kernel_running_parity(result->data, x->data, n, table == XNOR);
  } else {
    ord__copy(result, 0, x, 0, size);
    for (size_t at = size; at < n; at += size) {
      combine(table, ord__at(result, at), ord__at(result, at - size), ord__at(x, at), size);
    }
  }
}

ord_array *ord__scan_bits(ord__call *call, unsigned table, const ord_array *x) {
  if (x->count == x->shape[0] && (table == AND || table == OR)) {
    // The first 1 decides an OR for good, as the first 0 does an AND.
    const bool deciding = table == OR;
    const size_t at = repays_search(x) && ord__bit(x->data, 0) != deciding
                          ? first_edge(call, x)
                          : kernel_find_bit_value(x->data, 0, x->count, deciding);
    return ord__make_switch(call, x, at, deciding);
  }
  ord_array *result = ord__make(call, ORD_BIT, x->rank, x->shape);
  if (result) scan_forward(call, table, result, x);
  return result;
}
