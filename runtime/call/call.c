#include "call/call.h"

#include "array/elements.h"

static size_t round_up_to_lines(size_t bytes) {
  return (bytes + ORD__LINE - 1) / ORD__LINE * ORD__LINE;
}

void *ord__scratch(ord__call *call, size_t bytes) {
  bytes = round_up_to_lines(bytes + ORD__SLACK);
  if (bytes <= ORD__CALL_STACK - call->scratch.stack_used) {
    call->scratch.stack_used += bytes;
    return call->stack + call->scratch.stack_used - bytes;
  }
  char *memory = ord__allocate(call->name, bytes + ORD__LINE);
  if (!memory) return NULL;
  ord__block *block = (ord__block *)memory - 1;
  block->next = call->scratch.blocks;
  call->scratch.blocks = block;
  size_t to_next_line = -(uintptr_t)memory % ORD__LINE;
  return memory + to_next_line;
}

void *ord__zeroed_scratch(ord__call *call, size_t bytes) {
  void *memory = ord__scratch(call, bytes);
  return memory ? memset(memory, 0, bytes) : NULL;
}

void ord__rewind(ord__call *call, ord__mark mark) {
  while (call->scratch.blocks != mark.blocks) {
    ord__block *block = call->scratch.blocks;
    call->scratch.blocks = block->next;
    ord__free(block + 1);
  }
  call->scratch.stack_used = mark.stack_used;
}

ord_array *ord__make_temporary(ord__call *call, ord_type type, size_t rank, const size_t *shape,
                               void *data) {
  size_t count = 0;
  if (!ord__count_elements(call->name, rank, shape, &count)) return NULL;
  size_t header = round_up_to_lines(ord__header_bytes(rank));
  ord_array *x = ord__scratch(call, header + (data ? 0 : ord__bytes(type, count)));
  if (!x) return NULL;
  ord__init(x, ORD__IN_SCRATCH, type, rank, shape, count);
  x->data = data ? data : (char *)x + header;
  return x;
}

// Returns the offset in a page that is furthest from those of both arguments, because a load waits
// for a recent store at the same offset in another page. An argument of one element is ignored.
static size_t page_offset_apart(const ord__call *call) {
  uintptr_t w = (uintptr_t)(call->w->count > 1 ? call->w : call->x)->data;
  uintptr_t x = (uintptr_t)(call->x->count > 1 ? call->x : call->w)->data;
  size_t gap = (x - w) % ORD__PAGE;
  return w + gap / 2 + (gap < ORD__PAGE / 2 ? ORD__PAGE / 2 : 0);
}

ord_array *ord__make_slowly(ord__call *call, ord_type type, size_t rank, const size_t *shape) {
  if (call->depth) return ord__make_temporary(call, type, rank, shape, NULL);
  if (call->made) ord_release(call->made);
  return call->made = ord__allocate_array(call->name, type, rank, shape, page_offset_apart(call));
}

ord_array *ord__make_compact(ord__call *call, ord_type type, size_t length, size_t most_runs) {
  if (call->made) ord_release(call->made);
  call->made = ord__allocate_compact(call->name, type, length, most_runs, page_offset_apart(call));
  return call->made;
}

// Fills in and returns `shape`, as that of `like` but with `length` cells.
static const size_t *shape_with_length(size_t *shape, size_t length, const ord_array *like) {
  shape[0] = length;
  if (like->rank > 1) memcpy(shape + 1, like->shape + 1, (like->rank - 1U) * sizeof *shape);
  return shape;
}

ord_array *ord__make_tuples(ord__call *call, ord_type type, size_t length, const ord_array *like) {
  size_t shape[ORD_MAX_RANK];
  return ord__make(call, type, like->rank, shape_with_length(shape, length, like));
}

ord_array *ord__view(ord__call *call, ord_array *x, size_t first, size_t rank,
                     const size_t *shape) {
  if (x->type == ORD_BIT && first % 8 != 0) {
    ord__note(call, "shifted copy");
    ord_array *copy = ord__make(call, ORD_BIT, rank, shape);
    if (copy) ord__copy(copy, 0, x, first, copy->count);
    return copy;
  }
  char *data = (char *)x->data + ord__bytes(x->type, first);
  if (call->depth || x->storage == ORD__IN_SCRATCH) {
    return ord__make_temporary(call, x->type, rank, shape, data);
  }
  ord__note(call, "view");
  size_t count = 0;
  if (!ord__count_elements(call->name, rank, shape, &count)) return NULL;
  ord_array *view = ord__allocate(call->name, ord__header_bytes(rank));
  if (!view) return NULL;
  ord__init(view, ORD__VIEW, x->type, rank, shape, count);
  view->data = data;
  view->owner = ord__retain_data(x);
  if (call->made) ord_release(call->made);
  return call->made = view;
}

ord_array *ord__slice(ord__call *call, ord_array *x, size_t first, size_t length) {
  if (length == x->shape[0]) {
    ord__note(call, "argument");
    return x;
  }
  size_t shape[ORD_MAX_RANK];
  ord_array *part =
      ord__view(call, x, first * ord__cell_size(x), x->rank, shape_with_length(shape, length, x));
  // Only a temporary takes the flags here, since a result gets them from its row's rule.
  if (part && call->depth) ord__add_flags(part, ord__flags(x));
  return part;
}

// Returns a copy of a temporary, with its flags, that can outlive the call, or NULL after an error.
static ord_array *lasting_copy(const ord__call *call, const ord_array *x) {
  ord_array *copy = ord__allocate_array(call->name, x->type, x->rank, x->shape, 0);
  if (!copy) return NULL;
  ord__copy(copy, 0, x, 0, x->count);
  atomic_init(&copy->flags, (uint8_t)ord__flags(x));
  return copy;
}

ord_array *ord__end_slowly(ord__call *call, ord_array *result) {
  if (result != call->made) {
    bool temporary = result && result->storage == ORD__IN_SCRATCH;
    result = temporary ? lasting_copy(call, result) : ord_retain(result);
    ord_release(call->made);
  }
  ord__rewind(call, (ord__mark){0, NULL});
  return call->watch ? ord__end_watched(call, result) : result;
}
