#include "algorithms/translate.h"

#include "algorithms/runs.h"

bool ord__spans_few_values(ord__call *call, const ord_array *x, ord__span *span) {
  *span = ord__integer_span(call, x);
  return (size_t)(span->high - span->low) < x->count / ORD__ELEMENTS_PER_VALUE;
}

ord_array *ord__possible_values(ord__call *call, const ord_array *x, ord__span span) {
  size_t count = (size_t)(span.high - span.low) + 1;
  ord_array *values = ORD__TEMPORARY(call, ord__make_flat(call, x->type, count));
  if (!values) return NULL;
  if (x->type == ORD_BIT) {
    ord__switch_bits(values, (size_t)!span.low, true);
  } else {
    kernel_progression(x->type, values->data, (uint64_t)span.low, 1, count);
  }
  ord__add_flags(values, ORD_ASC);
  return values;
}

// Translates an array of bits. A clear bit takes entry 0 and a set bit entry `last`, which is also
// 0 if all the bits are equal.
static void translate_bits(ord_array *result, const ord_array *x, const ord_array *entries,
                           size_t last) {
  size_t n = x->count;
  if (entries->type != ORD_BIT) {
    ord__elements pair;
    ord__transfer(ord__buffer(&pair, entries->type), ord__at(entries, 0), 1);
    ord__transfer((ord__place){&pair, 1, entries->type}, ord__at(entries, last), 1);
    kernel_choose(entries->type, result->data, x->data, n, &pair);
    return;
  }
  bool for_clear = ord__bit(entries->data, 0), for_set = ord__bit(entries->data, last);
  if (for_clear == for_set) {
    ord__fill_bits(result->data, 0, n, for_set ? UINT8_MAX : 0);
    return;
  }
  ord__copy(result, 0, x, 0, n);
  if (for_clear) kernel_invert_bits(result->data, n);
}

// Translates bytes into bytes or bits, by shuffles of the `length` entries within vectors.
static void shuffle(ord_array *result, const ord_array *x, const ord_array *entries, size_t length,
                    uint8_t low) {
  uint8_t padded[UINT8_MAX + 1] = {0};
  memcpy(padded, entries->data, ord__bytes(entries->type, length));
  if (entries->type == ORD_BIT) {
    // An element outside the span could read the spare bits after the entries.
    if (length % 8) padded[length / 8] &= (uint8_t)ord__low_bits(length % 8);
    kernel_translate_to_bits(result->data, padded, x->data, x->count, low);
  } else {
    kernel_translate_bytes(result->data, padded, length, x->data, x->count, low);
  }
}

// Translates bytes into elements of two bytes, by a shuffle for each of those.
static void shuffle_pairs(ord_array *result, const ord_array *x, const ord_array *entries,
                          size_t length, uint8_t low) {
  uint8_t tables[2][UINT8_MAX + 1] = {{0}}, halves[2][ORD__BLOCK_BYTES];
  for (size_t i = 0; i < 2 * length; i++)
    tables[i % 2][i / 2] = ((const uint8_t *)entries->data)[i];
  for (size_t done = 0; done < x->count; done += ORD__BLOCK_BYTES) {
    const size_t n = ord__min(x->count - done, ORD__BLOCK_BYTES);
    for (size_t half = 0; half < 2; half++) {
      kernel_translate_bytes(halves[half], tables[half], length, (const uint8_t *)x->data + done, n,
                             low);
    }
    kernel_join_bytes((uint16_t *)result->data + done, halves[0], halves[1], n);
  }
}

// Translates by loading each element's entry. For a result of bits, the entries must be bytes.
static void gather(ord_array *result, const ord_array *x, const ord_array *entries, int32_t low) {
  enum { STEP = ORD__BLOCK_BYTES / sizeof(int32_t) };
  int32_t at[STEP + ORD__SLACK];
  uint8_t bytes[STEP];
  bool packs = result->type == ORD_BIT, are_indices = low == 0 && !ord__element_flags(x);
  for (size_t done = 0; done < x->count; done += STEP) {
    size_t n = ord__min(x->count - done, STEP);
    ord__convert(ord__buffer(at, ORD_I32), ord__at(x, done), n);
    if (!are_indices) kernel_bound_indices(at, at, n, low, entries->count);
    char *out = ord__pointer(ord__at(result, done));
    kernel_gather(entries->type, packs ? (void *)bytes : out, entries->data, at, n);
    if (packs) kernel_pack(out, bytes, n);
  }
}

// Returns the length of run from which filling each run beats the method that would serve instead.
static size_t least_run_to_fill(bool shuffles, ord_type result_type) {
  if (shuffles) return ORD__RUN_TO_SKIP_READING;
  return result_type == ORD_BIT ? ORD__RUN_TO_REPEAT : ORD__RUN_TO_FILL;
}

ord_array *ord__translate(ord__call *call, const ord_array *x, ord__span span,
                          const ord_array *entries) {
  if (!entries) return NULL;
  ord__note(call, "translate");
  size_t length = (size_t)(span.high - span.low) + 1;
  bool shuffles = ord__types[x->type].bits == 8 && ord__types[entries->type].bits <= 8;
  if (x->type != ORD_BIT && ord__has_long_runs(x, least_run_to_fill(shuffles, entries->type))) {
    return ord__select_by_runs(call, x->rank, x->shape, x, (int64_t)span.low, entries);
  }
  ord_array *result = ord__make(call, entries->type, x->rank, x->shape);
  if (!result) return NULL;
  if (x->type == ORD_BIT) {
    translate_bits(result, x, entries, length - 1);
  } else if (shuffles) {
    shuffle(result, x, entries, length, (uint8_t)span.low);
  } else if (ord__types[x->type].bits == 8 && ord__types[entries->type].bits == 16 &&
             length <= ORD__PAIRS_TO_SHUFFLE) {
    shuffle_pairs(result, x, entries, length, (uint8_t)span.low);
  } else {
    if (entries->type == ORD_BIT) {
      ord_array *bytes = ORD__TEMPORARY(call, ord__make_flat(call, ORD_U8, length));
      if (!bytes) return NULL;
      ord__copy(bytes, 0, entries, 0, length);
      entries = bytes;
    }
    gather(result, x, entries, (int32_t)span.low);
  }
  return result;
}

ord_array *ord__by_values(ord__call *call, ord__dyad *primitive, ord_array *w, const ord_array *x,
                          ord__span span) {
  ord_array *values = ord__possible_values(call, x, span);
  if (!values) return NULL;
  return ord__translate(call, x, span, ORD__TEMPORARY(call, primitive(call, w, values)));
}
