// ord_get_elements, which converts a stretch of an array into the caller's buffer.
//
// That buffer has no slack, so the kernels that may write some write to a block on the stack. They
// are those that make bits, and those that make the elements of a compact list, which thus stays
// unwritten.
#include "array/elements.h"
#include "call/bounds.h"

static const char NAME[] = "get_elements";

// Returns where n elements of x can be read. If x is unwritten they are made in the block, and
// there must be at most ORD__BLOCK of them.
static ord__place readable(const ord_array *x, size_t from, size_t n, ord__integers *block) {
  if (!ord__is_unwritten(x)) return ord__at(x, from);
  const ord__form *form = ord__form_of(x);
  const ord__place made = ord__buffer(block->at, ord__type_in_bytes(x->type));
  if (ord__is_progression(x)) {
    const uint64_t step = (uint64_t)form->step;
    kernel_progression(x->type, block->at, form->first + from * step, step, n);
    return made;
  }
  for (size_t run = ord__run_holding(form, from), done = 0; done < n; run++) {
    const size_t end = ord__min((size_t)form->edges[run + 1] - from, n);
    ord__fill(ord__after(made, done), (ord__place){form->values, run, made.type}, end - done);
    done = end;
  }
  return made;
}

// Returns the first element that the type does not hold, of which there must be one. An error names
// that one, so that its text does not depend on the blocks in which a compact list is read.
static ord__number first_misfit(const ord_array *x, ord_type type) {
  size_t i = 0;
  while (i + 1 < x->count && ord__fits(type, ord__element(x, i))) i++;
  return ord__element(x, i);
}

// Returns false after an error if the type does not hold one of the elements.
static bool check_values(const ord_array *x, size_t first, size_t count, ord_type type) {
  if (ord__includes(type, x->type)) return true;
  // Reading is not traced, so this call serves only to say that nothing watches it.
  ord__call call;
  call.watch = 0;
  ord__integers block;
  ord__number misfit;
  const size_t step = ord__is_unwritten(x) ? ORD__BLOCK : count;
  for (size_t done = 0; done < count; done += step) {
    ord_array part = {.type = x->type, .count = ord__min(count - done, step)};
    part.data = ord__pointer(readable(x, first + done, part.count, &block));
    ord__add_first_flags(&part, ord__element_flags(x));
    if (!ord__all_fit(&call, &part, type, &misfit)) {
      return ord__fail(NAME, ORD_ERROR_DOMAIN, "%s does not fit %s",
                       ord__show(first_misfit(&part, type), x->type).text, ord__types[type].name);
    }
  }
  return true;
}

// Returns false after an error if the arguments do not describe elements of x and a buffer.
static bool check_request(const ord_array *x, size_t first, size_t count, ord_type type,
                          const void *buffer) {
  if (!x) return ord__fail_on_null(NAME);
  if (x->type == ORD_LIST) return ord__fail(NAME, ORD_ERROR_TYPE, "does not take a list of arrays");
  if (!ord__need_element_type(NAME, type)) return false;
  if (first > x->count || count > x->count - first) {
    return ord__fail(NAME, ORD_ERROR_INDEX, "%zu from index %zu is out of range for %zu elements",
                     count, first, x->count);
  }
  if (count == 0) return true;
  if (!buffer) return ord__fail(NAME, ORD_ERROR_ARGUMENT, "the buffer is NULL");
  return (uintptr_t)buffer % ord__bytes(type, 1) == 0 ||
         ord__fail(NAME, ORD_ERROR_ARGUMENT, "a buffer of %s must be aligned to %zu bytes",
                   ord__types[type].name, ord__width(type));
}

// Writes up to ORD__BLOCK elements as bits, in just the bytes that they take.
static void store_bits(char *out, ord__place in, size_t n) {
  uint8_t bits[ORD__BLOCK / 8 + ORD__SLACK] = {0};
  ord__transfer(ord__buffer(bits, ORD_BIT), in, n);
  bits[n / 8] &= (uint8_t)((1U << n % 8) - 1);
  memcpy(out, bits, ord__bytes(ORD_BIT, n));
}

ord_status ord_get_elements(const ord_array *x, size_t first, size_t count, ord_type type,
                            void *buffer) {
  if (!check_request(x, first, count, type, buffer)) return ord_error();
  if (!check_values(x, first, count, type)) return ord_error();
  ord__integers block;
  const size_t step = ord__is_unwritten(x) || type == ORD_BIT ? ORD__BLOCK : count;
  for (size_t done = 0; done < count; done += step) {
    const size_t n = ord__min(count - done, step);
    const ord__place out = {buffer, done, type}, in = readable(x, first + done, n, &block);
    if (type == ORD_BIT) {
      store_bits(ord__pointer(out), in, n);
    } else {
      ord__transfer(out, in, n);
    }
  }
  return ORD_OK;
}
