#include "support/bridge.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/compact.h"
#include "support/guarded.h"

typedef struct {
  void *buffer;
  size_t size;
  bool guard_start;
  unsigned char original[];
} loan;

static size_t loans;

size_t buffers_on_loan(void) { return loans; }

size_t packed_size(const ref_array *x) { return (x->count * ref_type_bits(x->type) + 7) / 8; }

static void store(void *data, ord_type type, size_t i, ref_value value) {
  switch (type) {
    case ORD_BIT:
      ((uint8_t *)data)[i / 8] &= (uint8_t) ~(1U << i % 8);
      ((uint8_t *)data)[i / 8] |= (uint8_t)(value.i << i % 8);
      break;
    case ORD_I8:
    case ORD_U8:
      ((uint8_t *)data)[i] = (uint8_t)value.i;
      break;
    case ORD_I16:
    case ORD_U16:
      ((uint16_t *)data)[i] = (uint16_t)value.i;
      break;
    case ORD_I32:
    case ORD_U32:
      ((uint32_t *)data)[i] = (uint32_t)value.i;
      break;
    case ORD_F32:
      ((float *)data)[i] = (float)value.f;
      break;
    case ORD_F64:
      ((double *)data)[i] = value.f;
      break;
    default:
      ((uint64_t *)data)[i] = (uint64_t)value.i;
  }
}

static ref_int load_integer(const void *data, ord_type type, size_t i) {
  switch (type) {
    case ORD_BIT:
      return ((const uint8_t *)data)[i / 8] >> i % 8 & 1;
    case ORD_I8:
      return ((const int8_t *)data)[i];
    case ORD_I16:
      return ((const int16_t *)data)[i];
    case ORD_I32:
      return ((const int32_t *)data)[i];
    case ORD_I64:
      return ((const int64_t *)data)[i];
    case ORD_U8:
      return ((const uint8_t *)data)[i];
    case ORD_U16:
      return ((const uint16_t *)data)[i];
    case ORD_U32:
      return ((const uint32_t *)data)[i];
    default:
      return ((const uint64_t *)data)[i];
  }
}

static void end_loan(void *context) {
  loan *ended = context;
  if (memcmp(ended->buffer, ended->original, ended->size) != 0) {
    (void)fputs("the library wrote to a wrapped buffer\n", stderr);
    abort();
  }
  guarded_free(ended->buffer, ended->size, ended->guard_start);
  free(ended);
  loans--;
}

ord_array *lend(const ref_array *x, unsigned flags) {
  static const uint8_t junk[] = {0xff, 0xaa, 0x00, 0x55, 0xff};
  size_t size = packed_size(x);
  loan *begun = malloc(sizeof *begun + size);
  // Reading too far is the likelier mistake, and reading before the start the rarer.
  bool guard_start = mix_bits(size + flags) % 4 == 0;
  void *buffer = guarded_allocate(size, guard_start);
  if (!begun || !buffer) abort();
  memset(buffer, junk[x->count % COUNT_OF(junk)], size);
  for (size_t i = 0; i < x->count; i++) store(buffer, x->type, i, x->data[i]);
  *begun = (loan){buffer, size, guard_start};
  memcpy(begun->original, buffer, size);
  loans++;
  ord_array *wrapped = ord_wrap(x->type, x->rank, x->shape, buffer, end_loan, begun);
  if (!wrapped) end_loan(begun);
  ord_assume(wrapped, flags);
  return wrapped;
}

static ref_array *read_elements(ord_array *x) {
  ord_type type = ord_type_of(x);
  ref_array *copy = ref_new(type, ord_rank(x), ord_shape(x));
  copy->flags = ord_flags(x);
  const void *data = ord_data(x);
  for (size_t i = 0; type != ORD_LIST && i < copy->count; i++) {
    if (ref_is_integer(type)) {
      copy->data[i].i = load_integer(data, type, i);
    } else {
      copy->data[i].f = type == ORD_F32 ? ((const float *)data)[i] : ((const double *)data)[i];
    }
  }
  return copy;
}

ref_array *read_back(ord_array *x) {
  ref_array *copy = read_elements(x);
  for (size_t i = 0; copy->type == ORD_LIST && i < copy->count; i++) {
    copy->items[i] = read_elements(ord_item(x, i));
  }
  return copy;
}

bool can_be_lent(test_case c) { return c.x->type != ORD_LIST && (!c.w || c.w->type != ORD_LIST); }

arguments lend_arguments(test_case c, bool with_flags) {
  arguments lent = {NULL, lend_as(forms_in_use().x, c.x, with_flags ? c.x->flags : 0)};
  if (c.w)
    lent.w = c.w == c.x ? ord_retain(lent.x)
                        : lend_as(forms_in_use().w, c.w, with_flags ? c.w->flags : 0);
  return lent;
}

void release_arguments(arguments lent) {
  ord_release(lent.w);
  ord_release(lent.x);
}

ord_array *call_library(const char *name, arguments lent) {
  const ord_primitive *primitive = ord_find_primitive(name, 0);
  if (!primitive) {
    (void)fprintf(stderr, "the library has no primitive named %s\n", name);
    abort();
  }
  return primitive->arity == 2 ? primitive->dyadic(lent.w, lent.x) : primitive->monadic(lent.x);
}
