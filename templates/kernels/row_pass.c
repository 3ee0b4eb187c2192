// Elementwise kernels for long lists. A step is a loop of fixed length for the compiler to turn into
// a few vectors, with a scalar kept in a register. row_map.c has the kernels for what is left over.
#include "generated/runtime/kernel/expressions.h"
$ for _, row in ipairs(rows) do for _, t in ipairs(row.types) do
$ for _, form in ipairs({ c.has_pass(row, t) and "pass" or false, c.has_unchecked(row, t) and "unchecked" }) do if form then
$ local id, result, name = t.name .. "_" .. row.name, row.result or t, form .. "_" .. row.name .. "_" .. t.name
$ local checked, gives_numbers = form == "pass" and c.can_fault(row, t), result.kind ~= "bit"
$ local sign, arguments = checked and c.fault_sign(row, t), c.arguments(row, "w", "x")
$ local fault = checked and (sign and "(" .. t.signed .. ")" .. sign or ("-(%s)fault_%s(%s, r)"):format(t.signed, id, arguments))
$ local OUT = gives_numbers and result.c or t.signed

// ${gives_numbers and "Half a step." or "The masks of a step."}${checked and " A lane of the answer is negative for a fault." or ""}
VEC_INLINE ${checked and "vec_i8" or "void"} step_${name}(${OUT} *restrict to, const ${t.c} *left, const ${t.c} *right, ${t.c} scalar, ord__scalar_side side) {
  enum { COUNT = ${gives_numbers and "VEC_HALF_BYTES / sizeof *right" or "64"} };
$ if checked then
  _Alignas(VEC_BYTES) ${t.signed} faults[COUNT];
$ end
$ if row.arity == 1 then
  (void)left;
$ end
$ if gives_numbers then
  ${t.c} arguments[${row.arity}][COUNT];
$ if row.arity == 2 then
  if (side != ORD__SCALAR_W) left = vec_read_half(arguments[1], left);
$ end
  if (side != ORD__SCALAR_X) right = vec_read_half(arguments[0], right);
  VEC_HALF_LOOP
$ end
  for (size_t k = 0; k < COUNT; k++) {
$ if row.arity == 2 then
    ${t.c} w = side == ORD__SCALAR_W ? scalar : left[k];
$ end
    ${t.c} x = side == ORD__SCALAR_X ? scalar : right[k];
    ${result.c} r = value_${id}(${arguments});
    to[k] = ${gives_numbers and "r" or "-(" .. t.signed .. ")r"};
$ if checked then
    faults[k] = ${fault};
$ end
  }
$ if checked then
  return vec_union(faults, sizeof faults);
$ end
}
$ if gives_numbers then

// For a compiler that does not hold steps, and so does better in cache with one long loop.
VEC_INLINE bool stretch_${name}(${OUT} *restrict to, const ${t.c} *left, const ${t.c} *right, size_t n, ${t.c} scalar, ord__scalar_side side) {
  ${t.signed} faults = 0;
$ if row.arity == 1 then
  (void)left;
$ end
  VEC_LONG_LOOP
  for (size_t k = 0; k < n / ORD__PASS_GROUP * ORD__PASS_GROUP; k++) {
$ if row.arity == 2 then
    ${t.c} w = side == ORD__SCALAR_W ? scalar : left[k];
$ end
    ${t.c} x = side == ORD__SCALAR_X ? scalar : right[k];
    ${result.c} r = to[k] = value_${id}(${arguments});
    ${checked and "faults |= " .. fault or "(void)r"};
  }
$ if checked then
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
$ end
  return faults >= 0;
}
$ end

VEC_INLINE bool ${name}(void *restrict results, const ${t.c} *left, const ${t.c} *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = ${gives_numbers and "VEC_STEP_BYTES / sizeof *right" or "64"} };
  const ${t.c} scalar = side == ORD__SCALAR_W ? *left : *right;
  const size_t of_left = side != ORD__SCALAR_W, of_right = side != ORD__SCALAR_X;
$ if gives_numbers then
  ${OUT} *out = results;
  if (!VEC_HOLDS_STEPS && !(pass.strand | pass.streams | pass.fetches)) {
    for (size_t at = 0; at < pass.count; at += ORD__CHECK_INTERVAL) {
      size_t n = ord__min(pass.count - at, ORD__CHECK_INTERVAL);
      if (!stretch_${name}(out + at, left + of_left * at, right + of_right * at, n, scalar, side)) return false;
    }
    return true;
  }
  VEC_IN_HALVES(at, other, pass, STEP) {
    _Alignas(VEC_BYTES) ${OUT} step[STEP];
    const bool is_held = VEC_HOLDS_STEPS || pass.streams;
    ${checked and "vec_i8 faults = " or ""}step_${name}(is_held ? step : out + at, left + of_left * at, right + of_right * at, scalar, side);
    ${checked and "faults |= " or ""}step_${name}(is_held ? step + STEP / 2 : out + other, left + of_left * other, right + of_right * other, scalar, side);
$ if checked then
    if (vec_any_sign(faults, sizeof *right)) return false;
$ end
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step(out + at, out + other, step, ORD__NO_STREAM);
      continue;
    }
    if (is_held) vec_write_step(out + at, out + other, step, pass.streams);
$ else
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
    _Alignas(VEC_BYTES) ${OUT} masks[STEP];
    ${checked and "vec_i8 faults = " or ""}step_${name}(masks, left + of_left * at, right + of_right * at, scalar, side);
$ if checked then
    if (vec_any_sign(faults, sizeof *right)) return false;
$ end
    ord__store_word(results, at / 8, vec_pack_masks(masks, sizeof *masks));
$ end
    if (__builtin_expect(!pass.fetches, 1)) continue;
$ if row.arity == 2 then
    if (of_left) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
$ end
    if (of_right) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
$ if gives_numbers then
    vec_fetch(out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
$ end
  }
  return true;
}

KERNEL bool row_${name}(void *out, const void *w, const void *x, const ord__pass *pass) {
$ for _, side in ipairs(row.arity == 2 and { "ORD__SCALAR_W", "ORD__SCALAR_X" } or {}) do
  if (VEC_SPECIALIZES && pass->side == ${side}) return ${name}(out, w, x, *pass, ${side});
$ end
  return ${name}(out, w, x, *pass, ${row.arity == 2 and "!VEC_SPECIALIZES ? pass->side : " or ""}ORD__NO_SCALAR);
}
$ end end end end
