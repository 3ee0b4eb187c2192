#include "host/arrow/borrow.h"

static void release_moved(void *moved) {
  ((struct ArrowArray *)moved)->release(moved);
  ord__free(moved);
}

ord_array *ord__take_over(const char *name, struct ArrowArray *array, ord_type type, size_t length,
                          const void *data) {
  struct ArrowArray *moved = ord__allocate(name, sizeof *moved);
  if (!moved) return NULL;
  ord_array *x = ord_wrap(type, 1, &length, data, release_moved, moved);
  if (!x) {
    ord__free(moved);
    return NULL;
  }
  *moved = *array;
  array->release = NULL;
  return x;
}

ord_array *ord__borrow(const char *name, ord_type type, size_t length, const void *data,
                       ord_array *owner) {
  ord_array *view = ord__allocate(name, ord__header_bytes(1));
  if (!view) return NULL;
  ord__init(view, ORD__VIEW, type, 1, &length, length);
  view->owner = ord__retain_data(owner);
  // No list has NULL for its data, so an empty one takes an address that is never read.
  view->data = data ? (void *)data : view->owner;
  return view;
}
