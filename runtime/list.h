// Building an ORD_LIST. Its items lie inside it, so the whole list is one allocation.
#ifndef ORD__LIST_H
#define ORD__LIST_H

#include "call.h"

typedef struct {
  ord_array *list;
  char *payload;  // for the data of items that are not views
  ord_type type;
  size_t rank, cell_size;
  size_t shape[ORD_MAX_RANK];
} ord__list_builder;

// A list whose items have this type and cells like those of `like`. It keeps `viewed` alive, unless
// that is NULL. False after an error.
bool ord__start_list(ord__call *call, ord__list_builder *builder, size_t length, ord_type type,
                     const ord_array *like, ord_array *viewed, size_t payload_bytes);

static inline void ord__set_item(ord__list_builder *builder, size_t i, size_t cells, void *data) {
  ord_array *item =
      (ord_array *)((char *)builder->list->data + i * ord__header_bytes(builder->rank));
  builder->shape[0] = cells;
  ord__init(item, ORD__ITEM, builder->type, builder->rank, builder->shape,
            cells * builder->cell_size);
  item->data = data;
  item->owner = builder->list;
}

#endif
