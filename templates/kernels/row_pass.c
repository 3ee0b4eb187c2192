// Elementwise kernels for long lists. A step is a loop of fixed length for the compiler to turn into
// a few vectors, with a scalar kept in a register. row_map.c has the kernels for what is left over.
#include "expressions.h"
$ for _, row in ipairs(rows) do for _, t in ipairs(row.types) do
$ for _, form in ipairs({ c.has_pass(row, t) and "pass" or false, c.has_unchecked(row, t) and "unchecked" }) do if form then
$ local id, result, name = t.name .. "_" .. row.name, row.result or t, form .. "_" .. row.name .. "_" .. t.name
$ local checked = form == "pass" and c.can_fault(row, t)
$ local sign, arguments = checked and c.fault_sign(row, t), c.arguments(row, "w", "x")

VEC_INLINE bool ${name}(void *restrict out, const ${t.c} *left, const ${t.c} *right, ord__pass pass, ord__scalar_side side) {
  enum { STEP = ${result.kind == "bit" and "64" or "VEC_STEP_BYTES / sizeof *right"} };
  const ${t.c} scalar = side == ORD__SCALAR_W ? *left : *right;
  VEC_IN_STRANDS(at, pass.count, pass.strand, STEP) {
$ local gives_numbers = result.kind ~= "bit"
    _Alignas(VEC_BYTES) ${gives_numbers and result.c or t.signed} results[STEP];
$ if checked then
    _Alignas(VEC_BYTES) ${t.signed} faults[STEP];
$ end
$ if gives_numbers then
    ${result.c} *to = VEC_HOLDS_STEPS || pass.streams ? results : (${result.c} *)out + at;
    ${t.c} arguments[${row.arity}][STEP];
$ if row.arity == 2 then
    const ${t.c} *ws = side == ORD__SCALAR_W ? left : vec_read_step(arguments[1], left + at);
$ end
    const ${t.c} *xs = side == ORD__SCALAR_X ? right : vec_read_step(arguments[0], right + at);
    VEC_STEP_LOOP
$ end
    for (size_t k = 0; k < STEP; k++) {
$ if row.arity == 2 then
      ${t.c} w = side == ORD__SCALAR_W ? scalar : ${gives_numbers and "ws[k]" or "left[at + k]"};
$ end
      ${t.c} x = side == ORD__SCALAR_X ? scalar : ${gives_numbers and "xs[k]" or "right[at + k]"};
      ${result.c} r = value_${id}(${arguments});
      ${gives_numbers and "to[k] = r" or "results[k] = -(" .. t.signed .. ")r"};
$ if checked then
      faults[k] = ${sign and "(" .. t.signed .. ")" .. sign or ("-(%s)fault_%s(%s, r)"):format(t.signed, id, arguments)};
$ end
    }
$ if checked then
    if (vec_any_negative(faults, STEP, sizeof *faults)) return false;
$ end
$ if gives_numbers then
    // One branch for both, since a second slows a pass in cache by an eighth.
    if (__builtin_expect(!(pass.streams | pass.fetches), 1)) {
      if (VEC_HOLDS_STEPS) vec_write_step((${result.c} *)out + at, results, false);
      continue;
    }
    if (to == results) vec_write_step((${result.c} *)out + at, results, pass.streams);
$ else
    ord__store_word(out, at / 8, vec_pack_masks(results, sizeof *results));
$ end
    if (__builtin_expect(!pass.fetches, 1)) continue;
$ if row.arity == 2 then
    if (side != ORD__SCALAR_W) vec_fetch(left + at, ORD__FETCH_AHEAD, STEP * sizeof *left);
$ end
    if (side != ORD__SCALAR_X) vec_fetch(right + at, ORD__FETCH_AHEAD, STEP * sizeof *right);
$ if gives_numbers then
    vec_fetch((${result.c} *)out + at, ORD__FETCH_AHEAD, VEC_STEP_BYTES);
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
