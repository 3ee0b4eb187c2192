// Elementwise kernels for long lists. A step is a loop of fixed length, which the compiler turns into a few vectors,
// with a scalar argument kept in a register. row_map.c has the kernels for what is left over.
#include "kernel/verifying_loop.h"
#include "${expressions}"
$ for _, k in ipairs(number_passes) do

// Computes one step of numbers. A lane of the answer is negative if an element faults.
VEC_INLINE vec_i8 step_${k.name}(${k.result} *restrict to, const ${k.type} *left, const ${k.type} *right,
    ${k.type} scalar, ord__scalar_side side) {
  enum { COUNT = VEC_STEP_BYTES / sizeof *right };
  $ if k.checks then
  _Alignas(VEC_BYTES) ${k.mask} faults[COUNT];
  $ end
  ${k.type} held[${k.arity}][COUNT];
  $ if k.is_dyadic then
  if (side != ORD__SCALAR_W) left = vec_read_step(held[1], left);
  $ else
  (void)left;
  $ end
  if (side != ORD__SCALAR_X) right = vec_read_step(held[0], right);
  VEC_STEP_LOOP
  for (size_t i = 0; i < COUNT; i++) {
    $ if k.is_dyadic then
    ${k.type} w = side == ORD__SCALAR_W ? scalar : left[i];
    $ end
    ${k.type} x = side == ORD__SCALAR_X ? scalar : right[i];
    ${k.result} r = ${k.value};
    to[i] = r;
    $ if k.checks then
    faults[i] = ${k.fault};
    $ end
  }
  $ if k.checks then
  return vec_union(faults, sizeof faults);
  $ else
  return (vec_i8){0};
  $ end
}

// Computes n numbers in one loop, and returns false if one faults. Rounding n tells the compiler that no tail is left.
VEC_INLINE bool long_${k.name}(${k.result} *restrict to, const ${k.type} *left, const ${k.type} *right,
    size_t n, ${k.type} scalar, ord__scalar_side side) {
  ${k.mask} faults = 0;
  $ if not k.is_dyadic then
  (void)left;
  $ end
  VEC_LONG_LOOP
  for (size_t i = 0; i < n / ORD__PASS_GROUP * ORD__PASS_GROUP; i++) {
    $ if k.is_dyadic then
    ${k.type} w = side == ORD__SCALAR_W ? scalar : left[i];
    $ end
    ${k.type} x = side == ORD__SCALAR_X ? scalar : right[i];
    ${k.result} r = ${k.value};
    to[i] = r;
    $ if k.checks then
    faults |= ${k.fault};
    $ end
  }
  $ if k.checks then
  // Without this, Clang gathers the faults in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
  $ end
  return faults >= 0;
}

// Runs the whole pass with the scalar on this side. It is inlined, so that each side gets its own loop.
VEC_INLINE bool ${k.name}(void *restrict results, const ${k.type} *w, const ${k.type} *x,
    ord__pass pass, ord__scalar_side side) {
  const ${k.type} scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, ${k.arity}, side);
  if (vec_prefers_long_loop(pass)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      ${k.result} *to = (${k.result} *)results + at;
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!long_${k.name}(to, w + lists.w_stride * at, x + lists.x_stride * at, n, scalar, side)) return false;
    }
    return true;
  }
  return VEC_MAP(pass, lists, ${k.result}, ${k.checks}, to, at,
                 step_${k.name}(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}
$ end
$ for _, k in ipairs(verifying_passes) do

VEC_INLINE vec_i8 is_in_order_${k.name}(vec_i8 a, vec_i8 b) {
  $ if k.gives_floats then
  return (vec_i8)((${k.vector})a <= (${k.vector})b);
  $ else
  // Without this, GCC would make the test "at most", which takes two instructions for integers.
  vec_i8 is_above = (vec_i8)((${k.vector})a > (${k.vector})b);
  VEC_KEEP_VECTOR(is_above);
  return ~is_above;
  $ end
}

// Runs the whole pass as the function for ${k.plain} does, and verifies the order of the results
// on the way. A NaN counts as out of order.
VEC_INLINE bool ${k.name}(void *restrict results, const ${k.type} *w, const ${k.type} *x,
    ord__pass pass, ord__scalar_side side) {
  const ${k.type} scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, ${k.arity}, side);
  return VEC_MAP_VERIFYING(pass, lists, ${k.result}, ${k.checks}, is_in_order_${k.name}, to, at,
                           step_${k.plain}(to, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side));
}
$ end
$ for _, k in ipairs(bit_passes) do

// Computes 64 bits, each as a mask as wide as an element. Returns false if an element faults.
VEC_INLINE bool step_${k.name}(${k.mask} *restrict masks, const ${k.type} *left, const ${k.type} *right,
    ${k.type} scalar, ord__scalar_side side) {
  $ if k.checks then
  _Alignas(VEC_BYTES) ${k.mask} faults[64];
  $ end
  $ if not k.is_dyadic then
  (void)left;
  $ end
  for (size_t i = 0; i < 64; i++) {
    $ if k.is_dyadic then
    ${k.type} w = side == ORD__SCALAR_W ? scalar : left[i];
    $ end
    ${k.type} x = side == ORD__SCALAR_X ? scalar : right[i];
    ${k.result} r = ${k.value};
    masks[i] = -(${k.mask})r;
    $ if k.checks then
    faults[i] = ${k.fault};
    $ end
  }
  $ if k.checks then
  return !vec_any_sign(vec_union(faults, sizeof faults), sizeof *faults);
  $ else
  return true;
  $ end
}

// Runs the whole pass with the scalar on this side, and packs the masks of each step into a word.
VEC_INLINE bool ${k.name}(void *restrict results, const ${k.type} *w, const ${k.type} *x,
    ord__pass pass, ord__scalar_side side) {
  const ${k.type} scalar = side == ORD__SCALAR_W ? *w : *x;
  const vec_lists lists = vec_lists_of(results, w, x, sizeof *x, ${k.arity}, side);
  VEC_FOR_WORDS(at, pass, lists) {
    _Alignas(VEC_BYTES) ${k.mask} masks[64];
    if (!step_${k.name}(masks, w + lists.w_stride * at, x + lists.x_stride * at, scalar, side)) return false;
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
  }
  return true;
}
$ end
$ for _, k in ipairs(monadic_passes) do

// Applies the row to a list, and returns false if an element faults.
KERNEL bool row_${k.name}(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  ORD__ASSERT(pass->side == ORD__NO_SCALAR);
  return ${k.name}(out, w, x, *pass, ORD__NO_SCALAR);
}
$ end
$ for _, k in ipairs(dyadic_passes) do

// Applies the row to two lists, or to a list and a scalar, and returns false if an element faults.
KERNEL bool row_${k.name}(void *out, const void *w, const void *x, const ord__pass *pass) {
  ORD__ASSERT(pass->count > 0 && pass->count % ORD__PASS_GROUP == 0);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_W) return ${k.name}(out, w, x, *pass, ORD__SCALAR_W);
  if (VEC_SPECIALIZES && pass->side == ORD__SCALAR_X) return ${k.name}(out, w, x, *pass, ORD__SCALAR_X);
  return ${k.name}(out, w, x, *pass, VEC_SPECIALIZES ? ORD__NO_SCALAR : pass->side);
}
$ end
