// Feeds a kernel, which takes two lists of one type, from operands of any type and shape.
#include "elementwise.h"
#include "outlet.h"

_Static_assert((size_t)ORD__PAGE <= ORD__BLOCK_BYTES,
               "two blocks must hold one at any offset in a page");

static ord__place source(const ord__operand *operand, size_t i) {
  return (ord__place){(void *)operand->data, i, operand->type};
}

// Each element `each` times, from position `first` of the result.
static void stage_repeated(ord__place out, const ord__operand *operand, size_t first, size_t n) {
  size_t each = operand->each, from = first / each, done = ord__min(n, each - first % each);
  ord__fill(out, source(operand, from++), done);
  size_t whole = (n - done) / each;
  if (out.type != ORD_BIT && whole > 1) {
    ord__any_block converted;
    ord__transfer(ord__buffer(converted.at, out.type), source(operand, from), whole);
    kernel_repeat(out.type, ord__pointer(ord__after(out, done)), converted.at, whole, each);
    from += whole;
    done += whole * each;
  }
  for (; done < n; done += each) {
    ord__fill(ord__after(out, done), source(operand, from++), ord__min(each, n - done));
  }
}

// The elements over and over, likewise.
static void stage_cycled(ord__place out, const ord__operand *operand, size_t first, size_t n) {
  size_t from = first % operand->count, head = ord__min(n, operand->count - from);
  ord__transfer(out, source(operand, from), head);
  if (head == n) return;
  ord__transfer(ord__after(out, head), source(operand, 0), ord__min(n - head, from));
  ord__cycle(out, operand->count, n);
}

static bool is_direct(const ord__application *a, const ord__operand *operand) {
  return operand->type == a->type && operand->count == a->count;
}

// The operand's elements for n positions of the result. Blocks come in order, none longer than the
// first.
static inline const void *stage(const ord__application *a, const ord__operand *operand, char *block,
                                size_t first, size_t n) {
  if (is_direct(a, operand)) return ord__pointer(source(operand, first));
  ord__place out = ord__buffer(block, a->type);
  if (operand->count == 1) {
    if (first == 0) ord__fill(out, source(operand, 0), n);
  } else if (operand->each > 1) {
    stage_repeated(out, operand, first, n);
  } else {
    stage_cycled(out, operand, first, n);
  }
  return block;
}

bool ord__map_blocks(const ord__application *a, ord__map_kernel *kernel, void *out) {
  ord__any_block blocks[2];
  char *w_block = blocks[0].at, *x_block = blocks[1].at;
  // Where only one is needed it goes half a page from the result, as the arguments do.
  if (is_direct(a, &a->left) || is_direct(a, &a->right)) {
    size_t gap = ((uintptr_t)out + ORD__PAGE / 2 - (uintptr_t)blocks) % ORD__PAGE;
    w_block = x_block = (char *)blocks + gap / ORD__LINE * ORD__LINE;
  }
  ord__outlet outlet;
  ord_type result_type = ord__result_type(&a->row->claims, a->type);
  ord__open_outlet(&outlet, out, ord__bytes(result_type, a->count));
  bool monadic = a->row->claims.arity == 1, is_sound = true;
  size_t widest = ord__max(ord__types[a->type].bits, ord__types[result_type].bits);
  size_t step = (size_t)8 * ORD__BLOCK_BYTES >> __builtin_ctzll(widest);
  if (!outlet.streams && is_direct(a, &a->right) && (monadic || is_direct(a, &a->left)))
    step = ORD__CHECK_INTERVAL;
  for (size_t done = 0; is_sound && done < a->count; done += step) {
    size_t n = ord__min(step, a->count - done);
    const void *x = stage(a, &a->right, x_block, done, n);
    const void *w = monadic ? x : stage(a, &a->left, w_block, done, n);
    is_sound = kernel(ord__next_piece(&outlet), w, x, n);
    ord__send_piece(&outlet, ord__bytes(result_type, n),
                    (uintptr_t)(is_direct(a, &a->right) ? x : w) + ORD__BLOCK_BYTES);
  }
  ord__close_outlet(&outlet);
  return is_sound;
}
