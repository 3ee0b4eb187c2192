// Making, keeping and freeing arrays.
#include "array/array.h"

#include "base/allocation.h"
#include "base/per_thread.h"
#include "base/settings.h"

// How to give a wrapped array's data back to the host. It is stored after the shape.
typedef struct {
  void (*done)(void *);
  void *context;
} loan;

static loan *loan_of(ord_array *x) { return (loan *)(x->shape + x->rank); }

bool ord__count_shape(const char *name, size_t rank, const size_t *shape, size_t *count) {
  if (rank > ORD_MAX_RANK) {
    return ord__fail(name, ORD_ERROR_LIMIT, "rank %zu is past the limit of %d", rank, ORD_MAX_RANK);
  }
  size_t product = 1;
  bool empty = false;
  for (size_t axis = 0; axis < rank; axis++) {
    empty |= shape[axis] == 0;
    if (__builtin_mul_overflow(product, ord__max(shape[axis], 1), &product) ||
        product > ORD_MAX_ELEMENTS) {
      return ord__fail(name, ORD_ERROR_LIMIT,
                       "axis %zu takes the array past the limit of %zu elements", axis,
                       ORD_MAX_ELEMENTS);
    }
  }
  *count = empty ? 0 : product;
  return true;
}

// Returns the most bytes to skip before data of this size, so that it can start on a cache line or,
// if it is large, at a chosen line of a page. The number also serves as a mask.
static size_t padding_for(size_t bytes) {
  if (bytes < ORD__ALIGN_FROM) return 0;
  return bytes < ORD__PLACE_FROM ? ORD__LINE - 1 : ORD__PAGE - 1;
}

// Returns where data starts, given that `padding` bytes from `earliest` are to spare.
static void *placed(char *earliest, size_t padding, size_t page_offset) {
  size_t wanted_offset = page_offset / ORD__LINE * ORD__LINE;
  return earliest + ((wanted_offset - (uintptr_t)earliest) & padding);
}

ord_array *ord__allocate_array(const char *name, ord_type type, size_t rank, const size_t *shape,
                               size_t page_offset) {
  size_t count = 0;
  if (!ord__count_elements(name, rank, shape, &count)) return NULL;
  size_t header = ord__header_bytes(rank), bytes = ord__bytes(type, count);
  size_t padding = padding_for(bytes);
  ord_array *x = ord__allocate(name, header + padding + bytes + ORD__SLACK);
  if (!x) return NULL;
  ord__init(x, ORD__OWNED, type, rank, shape, count);
  x->data = placed((char *)x + header, padding, page_offset);
  return x;
}

ord_array *ord__reserve_list(const char *name, ord_type type, size_t length, size_t form_bytes,
                             size_t page_offset) {
  size_t header = ord__header_bytes(1) + form_bytes, bytes = ord__bytes(type, length);
  size_t padding = padding_for(bytes);
  ord_array *x = ord__reserve(name, header + padding + bytes + ORD__SLACK, header);
  if (!x) return NULL;
  ord__init(x, ORD__COMPACT, type, 1, &length, length);
  x->data = placed((char *)x + header, padding, page_offset);
  return x;
}

bool ord__need_element_type(const char *name, ord_type type) {
  return (unsigned)type < ORD__ELEMENT_TYPES ||
         ord__fail(name, ORD_ERROR_TYPE, "type code %d is not an element type", (int)type);
}

// Checks the arguments of ord_new or ord_wrap, and sets *count. Returns false after an error.
static bool check_description(const char *name, ord_type type, size_t rank, const size_t *shape,
                              const void *data, size_t *count) {
  ord__settle();
  if (!ord__need_element_type(name, type)) return false;
  if (rank > 0 && !shape) {
    return ord__fail(name, ORD_ERROR_ARGUMENT, "the shape is NULL for rank %zu", rank);
  }
  if (!ord__count_shape(name, rank, shape, count)) return false;
  return data || *count == 0 ||
         ord__fail(name, ORD_ERROR_ARGUMENT, "the data is NULL for %zu elements", *count);
}

ord_array *ord_new(ord_type type, size_t rank, const size_t *shape, const void *data) {
  size_t count = 0;
  if (!check_description("new", type, rank, shape, data, &count)) return NULL;
  ord_array *x = ord__allocate_array("new", type, rank, shape, 0);
  if (x && count) memcpy(x->data, data, ord__bytes(type, count));
  return x;
}

ord_array *ord_wrap(ord_type type, size_t rank, const size_t *shape, const void *data,
                    void (*done)(void *), void *context) {
  size_t count = 0;
  if (!check_description("wrap", type, rank, shape, data, &count)) return NULL;
  bool aligned = (uintptr_t)data % ord__bytes(type, 1) == 0;
  if (count && !aligned) {
    return ord__fail("wrap", ORD_ERROR_ARGUMENT, "%s data must be aligned to %zu bytes",
                     ord__types[type].name, ord__width(type));
  }
  ord_array *x = ord__allocate("wrap", ord__header_bytes(rank) + sizeof(loan));
  if (!x) return NULL;
  ord__init(x, ORD__WRAPPED, type, rank, shape, count);
  // Even an empty array has a sound address, so that no code need test for one.
  x->data = data && aligned ? (void *)data : x;
  *loan_of(x) = (loan){done, context};
  return x;
}

ord_array *ord_scalar_i64(int64_t value) { return ord_new(ORD_I64, 0, NULL, &value); }
ord_array *ord_scalar_u64(uint64_t value) { return ord_new(ORD_U64, 0, NULL, &value); }
ord_array *ord_scalar_f64(double value) { return ord_new(ORD_F64, 0, NULL, &value); }

// Returns the array that counts the references to x: its list if x is an item, and otherwise x.
static ord_array *reference_holder(ord_array *x) { return x->storage == ORD__ITEM ? x->owner : x; }

ord_array *ord_retain(ord_array *x) {
  if (x) ord__add_reference(&reference_holder(x)->references);
  return x;
}

// A host's callback may release another wrapped array, whose callback may do so in turn, as when a
// column has passed to and fro between two libraries. Past this depth the callbacks run one after
// another instead of one inside another, so that a chain of any length fits the stack.
enum { MOST_NESTED_CALLBACKS = 16 };

static ORD__PER_THREAD struct {
  ord_array *waiting;  // wrapped arrays have no owner, so that field links them
  unsigned depth;
} ending_loans;

// Gives a wrapped array's data back to the host, and frees the array. If the callbacks are too deep
// already, it leaves both to the innermost call of this function.
static __attribute__((noinline)) void end_loan(ord_array *x) {
  x->owner = ending_loans.waiting;
  ending_loans.waiting = x;
  if (ending_loans.depth == MOST_NESTED_CALLBACKS) return;
  ending_loans.depth++;
  while ((x = ending_loans.waiting)) {
    ending_loans.waiting = x->owner;
    loan_of(x)->done(loan_of(x)->context);
    ord__free(x);
  }
  ending_loans.depth--;
}

void ord_release(ord_array *x) {
  // Freeing an array drops its reference to its owner, which may then be freed in turn.
  while (x) {
    x = reference_holder(x);
    if (!ord__drop_reference(&x->references)) return;
    if (x->storage == ORD__WRAPPED && loan_of(x)->done) {
      end_loan(x);
      return;
    }
    ord_array *owner = x->owner;
    ord__free(x);
    x = owner;
  }
}
