#include "primitives/elementwise/elementwise_short.h"

#include "array/elements.h"

ord_type ord__map_short_wider(const ord__row *row, const ord_array *list, const void *left,
                              const void *right, ord__short_list *results) {
  ord__short_list w, x;
  for (const uint8_t *type = ord__types[list->type].wider;
       ord__can_widen_to(row, *type, list->type); type++) {
    ord__convert(ord__buffer(w.words, *type), ord__buffer((void *)left, list->type), list->count);
    ord__convert(ord__buffer(x.words, *type), ord__buffer((void *)right, list->type), list->count);
    if (ord__map_kernel_for(row, *type)(results->words, w.words, x.words, list->count)) {
      return *type;
    }
  }
  return ORD__WIDE;
}
