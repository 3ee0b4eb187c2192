#include "primitives/elementwise/elementwise_blocks.h"
#include "array/elements.h"
#include "array/outlet.h"

_Static_assert((size_t)ORD__PAGE <= ORD__BLOCK_BYTES,
               "two blocks must hold one at any offset in a page");

static ord__place source(const ord__operand *operand, size_t i) {
  return (ord__place){(void *)operand->data, i, operand->type};
}

// Writes n positions, from `first` on, of the list in which each element of the operand comes
// operand->each times over.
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

// Writes n positions, from `first` on, of the list that goes through the operand over and over.
static void stage_cycled(ord__place out, const ord__operand *operand, size_t first, size_t n) {
  size_t from = first % operand->count, head = ord__min(n, operand->count - from);
  ord__transfer(out, source(operand, from), head);
  if (head == n) return;
  ord__transfer(ord__after(out, head), source(operand, 0), ord__min(n - head, from));
  ord__cycle(out, operand->count, n);
}

// Whether a kernel can read the operand as a list where it lies.
static bool is_direct(const ord__application *a, const ord__operand *operand) {
  return operand->type == a->type && operand->count == a->count;
}

// The operand's elements for n positions of the result, from `first` on. They are staged, which
// means written to the block in the kernel's type, unless they can be read where they lie.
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
  const ord__operand *left;  // For a monadic row this is the right operand.
  ord__place out;
  size_t block_length;  // How many elements are staged at a time.
  char *w_block, *x_block;
  unsigned *order;    // What a verifying kernel is to verify, or NULL if the kernel is another.
  const void *w, *x;  // The elements for the current block.
} feeding;

static inline feeding feeding_of(const ord__application *a, void *out) {
  return (feeding){.a = a,
                   .left = a->row->claims.arity == 1 ? &a->right : &a->left,
                   .out = ord__buffer(out, ord__result_type(&a->row->claims, a->type))};
}

// Bits are few enough to be verified afterwards.
static bool verifies(const feeding *f) { return f->a->verifier && f->out.type != ORD_BIT; }

static bool is_staged_list(const ord__application *a, const ord__operand *operand) {
  return operand->count > 1 && !is_direct(a, operand);
}

static ord__scalar_side scalar_side(const feeding *f) {
  return f->a->right.count == 1 ? ORD__SCALAR_X
         : f->left->count == 1  ? ORD__SCALAR_W
                                : ORD__NO_SCALAR;
}

static bool has_two_lists(const feeding *f) {
  return scalar_side(f) == ORD__NO_SCALAR && f->left->data != f->a->right.data;
}

// The bytes that a pass over this many positions reads and writes.
static inline size_t bytes_moved(const feeding *f, size_t count) {
  return ord__bytes(f->out.type, count) + ord__bytes(f->a->type, (1 + has_two_lists(f)) * count);
}

// Points f->w and f->x at the operands' elements for n positions, from `first` on. A scalar is
// staged only once, to this length.
static inline void stage_both(feeding *f, size_t first, size_t n, size_t scalar_length) {
  const ord__operand *left = f->left, *right = &f->a->right;
  if (!f->x || right->count > 1) {
    f->x = stage(f->a, right, f->x_block, first, right->count == 1 ? scalar_length : n);
  }
  if (left == right) {
    f->w = f->x;
  } else if (!f->w || left->count > 1) {
    f->w = stage(f->a, left, f->w_block, first, left->count == 1 ? scalar_length : n);
  }
}

// Runs the kernel for long lists on the first `count` positions, a block at a time.
static bool feed_blocks(feeding *f, ord__pass_kernel *kernel, size_t count) {
  ord__pass pass = ord__plan_in_blocks(f->out.data, bytes_moved(f, count));
  pass.side = scalar_side(f);
  pass.order = f->order;
  // Any other kernel leaves each block in cache for the verifier.
  const bool verifies_blocks = verifies(f) && !f->order;
  if (verifies_blocks) pass = (ord__pass){.side = pass.side};
  bool is_faultless = true;
  for (size_t done = 0; is_faultless && done < count; done += f->block_length) {
    pass.count = ord__min(f->block_length, count - done);
    stage_both(f, done, pass.count, 1);
    is_faultless = kernel(ord__pointer(ord__after(f->out, done)), f->w, f->x, &pass);
    if (verifies_blocks && is_faultless)
      ord__verify_piece(f->a->verifier, ord__after(f->out, done), pass.count);
  }
  ord__end_pass(&pass);
  if (f->order && is_faultless) {
    size_t tail = ord__has_late_stores(pass) ? 0 : ORD__VERIFYING_LAG / ord__width(f->out.type);
    ord__verify_part_ends(f->a->verifier, f->out, count, f->block_length, tail);
  }
  return is_faultless;
}

// The data of an operand that needs no block. A scalar of another type is converted into `scalar`.
static const char *unstaged_data(const ord__application *a, const ord__operand *operand,
                                 void *scalar) {
  if (operand->type == a->type) return operand->data;
  ord__convert(ord__buffer(scalar, a->type), source(operand, 0), 1);
  return scalar;
}

// The kernel for long lists takes only whole groups. This covers the positions after the last one
// by a group that overlaps it. w and x are the data of the whole pass.
static inline bool feed_last_group(const feeding *f, ord__pass_kernel *kernel, const char *w,
                                   const char *x) {
  const size_t count = f->a->count, rest = count % ORD__PASS_GROUP, last = count - ORD__PASS_GROUP;
  const ord__pass pass = {.count = ORD__PASS_GROUP, .side = scalar_side(f), .order = f->order};
  if (pass.side != ORD__SCALAR_W) w += last * ord__width(f->a->type);
  if (pass.side != ORD__SCALAR_X) x += last * ord__width(f->a->type);
  if (f->out.type != ORD_BIT) return kernel(ord__pointer(ord__after(f->out, last)), w, x, &pass);
  ord__unsigned_wide bits = 0;
  _Static_assert(8 * sizeof bits == ORD__PASS_GROUP, "one integer holds a group of bits");
  bool is_faultless = kernel(&bits, w, x, &pass);
  bits >>= ORD__PASS_GROUP - rest;
  memcpy((char *)f->out.data + (count - rest) / 8, &bits, sizeof bits);
  return is_faultless;
}

// Runs the kernel for long lists on all positions, where no list needs a block.
static bool feed_whole(const feeding *f, ord__pass_kernel *kernel) {
  const ord__application *a = f->a;
  const size_t width = ord__width(a->type), count = a->count - a->count % ORD__PASS_GROUP;
  _Alignas(ORD__LINE) char scalar[ORD__LINE + ORD__SLACK];
  const char *x = unstaged_data(a, &a->right, scalar);
  const char *w = f->left == &a->right ? x : unstaged_data(a, f->left, scalar);
  ord__pass pass = {.count = count, .side = scalar_side(f), .order = f->order};
  if (f->out.type == ORD_BIT) {
    ord__plan_packing(&pass, width, bytes_moved(f, count));
  } else {
    ord__plan_map(&pass, f->out.data, width, bytes_moved(f, count), has_two_lists(f));
  }
  bool is_faultless = kernel(f->out.data, w, x, &pass);
  ord__end_pass(&pass);
  if (!is_faultless || (count < a->count && !feed_last_group(f, kernel, w, x))) return false;
  if (f->order) {
    ord__verify_part_ends(a->verifier, f->out, a->count, ord__verified_part(pass),
                          ORD__VERIFYING_LAG / width + ORD__PASS_GROUP);
  }
  return true;
}

// Runs the kernel for any length on the positions from `done` on.
static bool feed_map(feeding *f, size_t done) {
  const ord__application *a = f->a;
  ord__map_kernel *kernel = ord__map_kernel_for(a->row, a->type);
  bool needs_blocks = verifies(f) || !is_direct(a, f->left) || !is_direct(a, &a->right);
  size_t step = needs_blocks ? f->block_length : ORD__CHECK_INTERVAL;
  // This kernel takes a scalar as a whole block of copies.
  f->w = f->x = NULL;
  for (; done < a->count; done += step) {
    size_t n = ord__min(step, a->count - done);
    stage_both(f, done, n, n);
    if (!kernel(ord__pointer(ord__after(f->out, done)), f->w, f->x, n)) return false;
    if (verifies(f)) ord__verify_piece(a->verifier, ord__after(f->out, done), n);
  }
  return true;
}

// This stays out of line so that calls which need no blocks do not reserve them on the stack.
static __attribute__((noinline)) bool feed_staged(const feeding *start, ord__pass_kernel *kernel) {
  feeding f = *start;
  const ord__application *a = f.a;
  ord__any_block blocks[2];
  f.w_block = blocks[0].at, f.x_block = blocks[1].at;
  // A load waits for a recent store at the same offset in another page. So where one block is
  // enough, it goes half a page from the result, as the arguments do.
  if (is_direct(a, &a->left) || is_direct(a, &a->right)) {
    size_t gap = ((uintptr_t)f.out.data + ORD__PAGE / 2 - (uintptr_t)blocks) % ORD__PAGE;
    f.w_block = f.x_block = (char *)blocks + gap / ORD__LINE * ORD__LINE;
  }
  size_t widest = ord__max(ord__types[a->type].bits, ord__types[f.out.type].bits);
  f.block_length = (size_t)8 * ORD__BLOCK_BYTES >> __builtin_ctzll(widest);
  size_t whole = kernel ? a->count - a->count % ORD__PASS_GROUP : 0;
  return (whole == 0 || feed_blocks(&f, kernel, whole)) && feed_map(&f, whole);
}

// Returns the kernel that verifies the order of a long list as it writes it, or NULL if none does.
static ord__pass_kernel *verifying_kernel(const ord__application *a) {
  ord__pass_kernel *const *kernels = a->row->verifying[ord__isa()];
  return kernels && a->verifier->cell_size == 1 ? kernels[a->type] : NULL;
}

bool ord__map_blocks(const ord__application *a, bool checked, void *out) {
  feeding f = feeding_of(a, out);
  ord__pass_kernel *kernel = ord__pass_kernel_for(a->row, a->type, checked);
  if (verifies(&f)) {
    if (!verifying_kernel(a)) return feed_staged(&f, kernel);
    kernel = verifying_kernel(a);
    f.order = &a->verifier->order;
  }
  bool is_whole = kernel && a->count >= ORD__PASS_GROUP && !is_staged_list(a, f.left) &&
                  !is_staged_list(a, &a->right);
  return is_whole ? feed_whole(&f, kernel) : feed_staged(&f, kernel);
}
