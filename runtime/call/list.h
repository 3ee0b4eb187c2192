// Building an ORD_LIST. Its items lie inside it, so the whole list is one allocation.
#ifndef ORD__LIST_H
#define ORD__LIST_H

#include "call/call.h"

typedef struct {
  ord_array *list;
  char *payload;  // room for the data of the items that are not views
  ord_type type;  // this and the fields below describe every item
  size_t rank, cell_size;
  const size_t *cell_shape;
} ord__list_builder;

// Makes the call's result a list of `length` items, each still to be set by ord__set_item. The call
// must have made no other result. The items have this type, and cells shaped like those of `like`.
// They all view the data of `viewed`, which the list keeps alive, or if that is NULL they all lie
// in the payload. Returns false after an error.
bool ord__start_list(ord__call *call, ord__list_builder *builder, size_t length, ord_type type,
                     const ord_array *like, ord_array *viewed, size_t payload_bytes);

// Makes item i an array of `cells` cells at `data`, which is in the payload or the viewed array.
static inline void ord__set_item(const ord__list_builder *builder, size_t i, size_t cells,
                                 void *data) {
  ord_array *list = builder->list;
  size_t rank = builder->rank;
  ord_array *item = (ord_array *)((char *)list->data + i * ord__header_bytes(rank));
  ord__init(item, ORD__ITEM, builder->type, 1, &cells, cells * builder->cell_size);
  item->data = data;
  item->owner = list;
  if (rank == 1) return;
  item->rank = (uint8_t)rank;
  memcpy(item->shape + 1, builder->cell_shape, (rank - 1) * sizeof *item->shape);
}

#endif
