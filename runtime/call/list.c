#include "call/list.h"

bool ord__start_list(ord__call *call, ord__list_builder *builder, size_t length, ord_type type,
                     const ord_array *like, ord_array *viewed, size_t payload_bytes) {
  size_t count = 0;
  if (!ord__count_shape(call->name, 1, &length, &count)) return false;
  size_t items = length * ord__header_bytes(like->rank);
  ord_array *list =
      ord__allocate(call->name, ord__header_bytes(1) + items + payload_bytes + ORD__SLACK);
  if (!list) return false;
  ord__init(list, ORD__OWNED, ORD_LIST, 1, &length, length);
  list->data = (char *)list + ord__header_bytes(1);
  list->owner = viewed ? ord__retain_data(viewed) : NULL;
  builder->list = call->made = list;
  builder->payload = (char *)list->data + items;
  builder->type = type;
  builder->rank = like->rank;
  builder->cell_size = ord__cell_size(like);
  builder->cell_shape = like->shape + 1;
  return true;
}
