#include "host/arrow/exported.h"

// One block holds this, the arrays inside, the pointers to the children, the buffers and the lists.
typedef struct {
  size_t buffer_count, inner_count;
  ord_array **lists;
  struct ArrowArray inner[];
} holdings;

// A consumer may have moved a child or the dictionary away, which leaves it marked as released.
static void release_array(struct ArrowArray *array) {
  holdings *held = array->private_data;
  for (size_t i = 0; i < held->inner_count; i++) {
    if (held->inner[i].release) held->inner[i].release(&held->inner[i]);
  }
  for (size_t i = 0; i < held->buffer_count; i++) ord_release(held->lists[i]);
  ord__free(held);
  array->release = NULL;
}

bool ord__start_export(const char *name, struct ArrowArray *array, size_t length, size_t buffers,
                       size_t children, bool has_dictionary) {
  const size_t inside = children + has_dictionary;
  const size_t bytes =
      sizeof(holdings) + inside * sizeof *array + (children + 2 * buffers) * sizeof(void *);
  holdings *held = ord__allocate(name, bytes);
  if (!held) return false;
  memset(held, 0, bytes);
  struct ArrowArray **pointers = (struct ArrowArray **)(held->inner + inside);
  for (size_t i = 0; i < children; i++) pointers[i] = &held->inner[i];
  held->buffer_count = buffers;
  held->inner_count = inside;
  held->lists = (ord_array **)(pointers + children + buffers);
  *array = (struct ArrowArray){.length = (int64_t)length,
                               .n_buffers = (int64_t)buffers,
                               .n_children = (int64_t)children,
                               .buffers = (const void **)(pointers + children),
                               .children = children ? pointers : NULL,
                               .dictionary = has_dictionary ? &held->inner[children] : NULL,
                               .release = release_array,
                               .private_data = held};
  return true;
}

void ord__lend(struct ArrowArray *array, size_t i, ord_array *x) {
  ((holdings *)array->private_data)->lists[i] = ord_retain(x);
  array->buffers[i] = ord_data(x);
}

ord_array *ord__exported_buffer(const struct ArrowArray *array, size_t i) {
  if (array->release != release_array) return NULL;
  const holdings *held = array->private_data;
  return i < held->buffer_count ? held->lists[i] : NULL;
}
