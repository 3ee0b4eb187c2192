// Feeds a kernel, which takes two lists of one type, from operands of any type and shape.
#include "elements.h"
#include "elementwise.h"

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

// The operand's elements for n positions of the result.
static inline const void *stage(const ord__application *a, const ord__operand *operand, char *block,
                                size_t first, size_t n) {
  if (is_direct(a, operand)) return ord__pointer(source(operand, first));
  ord__place out = ord__buffer(block, a->type);
  if (operand->count <= 1) {
    ord__fill(out, source(operand, 0), n);
  } else if (operand->count == a->count) {
    ord__convert(out, source(operand, first), n);
  } else if (operand->each > 1) {
    stage_repeated(out, operand, first, n);
  } else {
    stage_cycled(out, operand, first, n);
  }
  return block;
}

typedef struct {
  const ord__application *a;
  const ord__operand *left;  // the right one too, for a monadic row
  ord__place out;
  size_t step;  // elements at a time, where an operand is staged
  char *w_block, *x_block;
} feeding;

static ord__pass plan(const feeding *f, size_t count) {
  const ord__application *a = f->a;
  const ord__operand *left = f->left, *right = &a->right;
  bool two_lists = left->count != 1 && right->count != 1 && left->data != right->data;
  size_t width = ord__width(a->type),
         bytes = ord__bytes(f->out.type, count) + (two_lists ? 2 : 1) * count * width;
  if ((left->count > 1 && !is_direct(a, left)) || (right->count > 1 && !is_direct(a, right))) {
    return (ord__pass){.count = f->step, .streams = ord__pass_streams(f->out.data, bytes)};
  }
  if (f->out.type == ORD_BIT) {
    // A step of a comparison is 64 elements, however wide.
    return (ord__pass){.count = count,
                       .strand = ord__strand_length(count, width) / 64 * 64,
                       .fetches = ord__pass_fetches(bytes)};
  }
  return ord__plan_pass(f->out.data, count, width, bytes, two_lists);
}

// Runs the kernel for long lists on the first `count` positions.
static bool feed_pass(feeding *f, ord__pass_kernel *kernel, size_t count) {
  const ord__application *a = f->a;
  const ord__operand *left = f->left, *right = &a->right;
  ord__pass pass = plan(f, count);
  pass.side = right->count == 1 ? ORD__SCALAR_X : left->count == 1 ? ORD__SCALAR_W : ORD__NO_SCALAR;
  const size_t step = pass.count;
  bool is_sound = true;
  const void *w = NULL, *x = NULL;
  for (size_t done = 0; is_sound && done < count; done += step) {
    pass.count = ord__min(step, count - done);
    if (!x || right->count > 1)
      x = stage(a, right, f->x_block, done, right->count == 1 ? 1 : pass.count);
    if (!w || left->count > 1)
      w = left == right ? x : stage(a, left, f->w_block, done, left->count == 1 ? 1 : pass.count);
    is_sound = kernel(ord__pointer(ord__after(f->out, done)), w, x, &pass);
  }
  if (pass.streams) kernel_end_streams();
  return is_sound;
}

// Runs the kernel for any length on the positions from `done` on.
static bool feed_map(feeding *f, size_t done) {
  const ord__application *a = f->a;
  const ord__operand *left = f->left, *right = &a->right;
  ord__map_kernel *kernel = ord__map_kernel_for(a->row, a->type);
  size_t step = is_direct(a, left) && is_direct(a, right) ? ORD__CHECK_INTERVAL : f->step;
  const void *w = NULL, *x = NULL;
  for (; done < a->count; done += step) {
    size_t n = ord__min(step, a->count - done);
    if (!x || right->count > 1) x = stage(a, right, f->x_block, done, n);
    if (!w || left->count > 1) w = left == right ? x : stage(a, left, f->w_block, done, n);
    if (!kernel(ord__pointer(ord__after(f->out, done)), w, x, n)) return false;
  }
  return true;
}

bool ord__map_blocks(const ord__application *a, bool checked, void *out) {
  ord__any_block blocks[2];
  feeding f = {.a = a, .w_block = blocks[0].at, .x_block = blocks[1].at};
  // Where only one is needed it goes half a page from the result, as the arguments do.
  if (is_direct(a, &a->left) || is_direct(a, &a->right)) {
    size_t gap = ((uintptr_t)out + ORD__PAGE / 2 - (uintptr_t)blocks) % ORD__PAGE;
    f.w_block = f.x_block = (char *)blocks + gap / ORD__LINE * ORD__LINE;
  }
  f.left = a->row->claims.arity == 1 ? &a->right : &a->left;
  f.out = ord__buffer(out, ord__result_type(&a->row->claims, a->type));
  size_t widest = ord__max(ord__types[a->type].bits, ord__types[f.out.type].bits);
  f.step = (size_t)8 * ORD__BLOCK_BYTES >> __builtin_ctzll(widest);
  ord__pass_kernel *pass = ord__pass_kernel_for(a->row, a->type, checked);
  size_t whole = pass ? a->count - a->count % ORD__PASS_GROUP : 0;
  return (whole == 0 || feed_pass(&f, pass, whole)) && feed_map(&f, whole);
}
