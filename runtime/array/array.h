// The inside of an array: its layout, its flags, and how one is made.
#ifndef ORD__ARRAY_H
#define ORD__ARRAY_H

#include <stdatomic.h>

#include "base/allocation.h"
#include "base/failure.h"
#include "kernel/kernel_types.h"

enum { ORD__BOTH = ORD_ASC | ORD_DSC };

// Where an array and its data lie, which decides what releasing it must do.
typedef enum {
  ORD__OWNED,       // the data follows the shape
  ORD__COMPACT,     // a form follows the shape, and then room for the data (array/compact.h)
  ORD__WRAPPED,     // the data is the host's, and its callback follows the shape
  ORD__VIEW,        // the data is the owner's
  ORD__ITEM,        // it lies inside its owner, a list of arrays, which counts its references
  ORD__IN_SCRATCH,  // it is a temporary, and counts no references
} ord__storage;

struct ord_array {
  atomic_size_t references;
  atomic_uchar flags;  // flags are only ever added, but another thread may add one at any time
  uint8_t type, rank, storage;
  size_t count;      // of elements, or of items
  void *data;        // in a list of arrays, the items stand here one after another
  ord_array *owner;  // kept alive by this array, unless this is an item
  size_t shape[];
};

static inline size_t ord__header_bytes(size_t rank) {
  return sizeof(ord_array) + rank * sizeof(size_t);
}

// Returns the number of cells. A scalar counts as one.
static inline size_t ord__length(const ord_array *x) { return x->rank ? x->shape[0] : 1; }

// Returns the number of elements in one cell.
static inline size_t ord__cell_size(const ord_array *x) {
  size_t size = 1;
  for (size_t axis = 1; axis < x->rank; axis++) size *= x->shape[axis];
  return size;
}

// Returns how many cells `part` gives to a join of this rank. A part of lower rank is one cell.
static inline size_t ord__cells_in(const ord_array *part, size_t rank) {
  return part->rank == rank ? part->shape[0] : 1;
}

static inline bool ord__is_compact(const ord_array *x) { return x->storage == ORD__COMPACT; }

// Returns a word whose low bytes are element i of a compact list.
uint64_t ord__compact_element(const ord_array *x, size_t i);

// Returns element i. This is the one way to read an array that may be compact and not yet written.
static inline ord__number ord__element(const ord_array *x, size_t i) {
  const void *data = x->data;
  ord__elements element;
  if (ord__is_compact(x)) {
    element.words[0] = ord__compact_element(x, i);
    data = &element;
    i = 0;
  }
  return ord__load(x->type, data, i);
}

// Returns the address of element i. x must not be of bits.
static inline char *ord__address(const ord_array *x, size_t i) {
  return (char *)x->data + i * ord__width(x->type);
}

// Returns item i of a list of arrays. All items have one rank, so they are evenly spaced.
static inline ord_array *ord__item(const ord_array *list, size_t i) {
  return (ord_array *)((char *)list->data + i * ord__header_bytes(((ord_array *)list->data)->rank));
}

static inline unsigned ord__flags(const ord_array *x) {
  return atomic_load_explicit(&x->flags, memory_order_relaxed);
}

// Returns the flags of the elements in row-major order. They are known only where each cell is one
// element, since sorted tuples need not have sorted elements.
static inline unsigned ord__element_flags(const ord_array *x) {
  return x->rank < 2 || x->count == x->shape[0] ? ord__flags(x) : 0;
}

// Returns the flags with ascending and descending exchanged.
static inline unsigned ord__swapped(unsigned flags) { return (flags & ORD_ASC) << 1 | flags >> 1; }

// Returns one of the flags, preferring ORD_ASC. At least one must be set.
static inline unsigned ord__direction(unsigned flags) {
  return flags & ORD_ASC ? ORD_ASC : ORD_DSC;
}

// Adds flags to an array that other threads may be using.
static inline void ord__add_flags(ord_array *x, unsigned flags) {
  if (flags & ~ord__flags(x)) atomic_fetch_or_explicit(&x->flags, flags, memory_order_relaxed);
}

// Adds flags without a locked instruction, to an array that no other thread can see yet.
static inline void ord__add_first_flags(ord_array *x, unsigned flags) {
  atomic_store_explicit(&x->flags, (uint8_t)(ord__flags(x) | flags), memory_order_relaxed);
}

// Fills in every field but `data`. `count` must be the product of the shape.
ORD__INLINE void ord__init(ord_array *x, ord__storage storage, ord_type type, size_t rank,
                           const size_t *shape, size_t count) {
  atomic_init(&x->references, 1);
  atomic_init(&x->flags, rank == 0 || count < 2 || shape[0] < 2 ? ORD__BOTH : 0);
  x->type = (uint8_t)type;
  x->rank = (uint8_t)rank;
  x->storage = (uint8_t)storage;
  x->count = count;
  x->owner = NULL;
  if (rank > 0) x->shape[0] = shape[0];
  if (rank > 1) memcpy(x->shape + 1, shape + 1, (rank - 1) * sizeof *shape);
}

// Returns false after an error if the type is ORD_LIST or an unknown code.
bool ord__need_element_type(const char *name, ord_type type);

// Sets *count to the product of a shape. Returns false after an error if the rank or the product is
// past its limit.
bool ord__count_shape(const char *name, size_t rank, const size_t *shape, size_t *count);

// Does what ord__count_shape does, but without a call for a scalar or a list.
static inline bool ord__count_elements(const char *name, size_t rank, const size_t *shape,
                                       size_t *count) {
  *count = rank == 1 ? shape[0] : 1;
  return (rank <= 1 && *count <= ORD_MAX_ELEMENTS) || ord__count_shape(name, rank, shape, count);
}

// Returns a new scalar or short list with at least these flags and its data not yet written, or
// NULL after an error. It neither checks the count nor aligns the data to a cache line.
ORD__INLINE ord_array *ord__allocate_short(const char *name, ord_type type, size_t rank,
                                           size_t count, unsigned flags) {
  ord_array *x =
      ord__allocate(name, ord__header_bytes(rank) + ord__bytes(type, count) + ORD__SLACK);
  if (!x) return NULL;
  ord__init(x, ORD__OWNED, type, rank, &count, count);
  if (flags) atomic_init(&x->flags, (uint8_t)(count < 2 ? ORD__BOTH : flags));
  x->data = x->shape + rank;
  return x;
}

// Returns a new array of any rank and size with its data not yet written, or NULL after an error.
// Data of ORD__PLACE_FROM bytes or more starts on the cache line that has this offset in a page.
ord_array *ord__allocate_array(const char *name, ord_type type, size_t rank, const size_t *shape,
                               size_t page_offset);

// Returns a new compact list with `form_bytes` after its shape, or NULL after an error. Its data is
// placed as by ord__allocate_array, but is only reserved (base/allocation.h).
ord_array *ord__reserve_list(const char *name, ord_type type, size_t length, size_t form_bytes,
                             size_t page_offset);

// Returns a new reference to the array that holds x's data itself. That array has no owner, so
// views and lists never form a chain. The items of a list that has an owner all view that owner.
static inline ord_array *ord__retain_data(ord_array *x) {
  if (x->storage == ORD__ITEM) x = x->owner;
  return ord_retain(x->owner ? x->owner : x);
}

#endif
