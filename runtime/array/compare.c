#include "array/compare.h"

#include "array/elements.h"

// Returns the length of the equal prefix of two stretches of bits.
static size_t equal_bits(const void *w, size_t w_at, const void *x, size_t x_at, size_t n) {
  size_t done = 0;
  if (w_at % 8 == 0 && x_at % 8 == 0) {
    const char *w_bytes = (const char *)w + w_at / 8, *x_bytes = (const char *)x + x_at / 8;
    done = 8 * kernel_mismatch(ORD_U8, w_bytes, x_bytes, n / 8);
  }
  for (; done < n; done += ORD__BIT_STRIDE) {
    size_t count = ord__min(n - done, ORD__BIT_STRIDE);
    uint64_t differing =
        ord__load_bits(w, w_at + done, count) ^ ord__load_bits(x, x_at + done, count);
    if (differing) return done + (size_t)__builtin_ctzll(differing);
  }
  return n;
}

// Returns the length of the equal prefix, converting w a block at a time to the type of x. That
// type must hold every value of w's.
static size_t equal_converted(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                              size_t n) {
  ord__integers block;
  for (size_t done = 0; done < n; done += ORD__BLOCK) {
    size_t count = ord__min(n - done, ORD__BLOCK);
    const void *converted = ord__read_as(x->type, block.at, w, w_at + done, count);
    size_t equal = kernel_mismatch(x->type, converted, ord__address(x, x_at + done), count);
    if (equal < count) return done + equal;
  }
  return n;
}

size_t ord__equal_prefix(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                         size_t n) {
  if (w->type == x->type) {
    if (x->type == ORD_BIT) return equal_bits(w->data, w_at, x->data, x_at, n);
    return kernel_mismatch(x->type, ord__address(w, w_at), ord__address(x, x_at), n);
  }
  if (n > ORD__SMALL_RESULT) {
    if (ord__includes(x->type, w->type)) return equal_converted(w, w_at, x, x_at, n);
    if (ord__includes(w->type, x->type)) return equal_converted(x, x_at, w, w_at, n);
  }
  size_t i = 0;
  while (i < n && ord__compare_numbers(ord__element(w, w_at + i), ord__element(x, x_at + i)) == 0) {
    i++;
  }
  return i;
}

int ord__compare_stretches(const ord_array *w, size_t w_at, const ord_array *x, size_t x_at,
                           size_t n) {
  // The first pair that differs decides, or else the last pair does.
  size_t i = n > 1 ? ord__equal_prefix(w, w_at, x, x_at, n - 1) : 0;
  if (i == n) return 0;
  if (w->type != x->type) {
    return ord__compare_numbers(ord__element(w, w_at + i), ord__element(x, x_at + i));
  }
  int64_t left = ord__key(x->type, w->data, w_at + i), right = ord__key(x->type, x->data, x_at + i);
  return (left > right) - (left < right);
}
