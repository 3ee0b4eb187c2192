// Elementwise kernels for any length. They are plain loops for the compiler to vectorize: the runtime
// hands them a scalar or an argument of another type as a block of this type. Bits use the row's truth table.
#include "generated/runtime/kernel/expressions.h"
$ for _, row in ipairs(rows) do for _, t in ipairs(row.types) do
$ if not c.is_identity(row, t) then
$ local id, result = t.name .. "_" .. row.name, row.result or t
$ local checked = c.can_fault(row, t)
$ local function at(i) return c.arguments(row, "w[" .. i .. "]", "x[" .. i .. "]") end

KERNEL bool row_map_${row.name}_${t.name}(void *restrict results, const void *left, const void *right, size_t n) {
  const ${t.c} ${row.arity == 2 and "*w = left, " or ""}*x = right;
  ${t.unsigned} faults = 0;
$ if t.kind == "bit" then
  unsigned values = 0, faulty = 0;
  // Unrolled, the tables are constants.
#pragma GCC unroll 4
  for (uint8_t pair = 0; pair < 4; pair++) {
    uint8_t r = value_${id}(${c.arguments(row, "pair / 2", "pair % 2")});
    values |= (unsigned)r << pair;
$ if checked then
    faulty |= (unsigned)fault_${id}(${c.arguments(row, "pair / 2", "pair % 2")}, r) << pair;
$ end
  }
$ local function pair(i) return (row.arity == 2 and "w[" .. i .. "]" or "0") .. ", x[" .. i .. "]" end
  uint8_t *out = results;
  size_t i = 0;
  vec_u8 faulty_lanes = {0};
  for (; i + VEC_BYTES <= n / 8; i += VEC_BYTES) {
    vec_u8 xs = VEC_AT(const vec_u8, x + i), ws = ${row.arity == 2 and "VEC_AT(const vec_u8, w + i)" or "{0}"};
    VEC_AT(vec_u8, out + i) = ORD__BY_TRUTH_TABLE(values, ws, xs);
    faulty_lanes |= ORD__BY_TRUTH_TABLE(faulty, ws, xs);
  }
  faults = faulty && vec_bits((vec_i8)(faulty_lanes != 0), 1);
  for (; i < n / 8; i++) {
    out[i] = (uint8_t)ord__by_truth_table(values, ${pair("i")});
    faults |= (uint8_t)ord__by_truth_table(faulty, ${pair("i")});
  }
  if (n % 8) {
    out[n / 8] = (uint8_t)ord__by_truth_table(values, ${pair("n / 8")});
    faults |= (uint8_t)(ord__by_truth_table(faulty, ${pair("n / 8")}) & ord__low_bits(n % 8));
  }
$ elseif result.kind == "bit" then
$ if checked then
  for (size_t i = 0; i < n; i++) faults |= fault_${id}(${at("i")}, 0);
$ end
  VEC_PACK_BITS(results, n, ${t.signed}, i, value_${id}(${at("i")}));
$ else
  ${result.c} *out = results;
$ local sign = checked and c.fault_sign(row, t)
  for (size_t i = 0; i < n; i++) {
    ${result.c} r = value_${id}(${at("i")});
$ if sign then
    faults |= (${t.unsigned})${sign:gsub("[wx]", "%0[i]")};
$ elseif checked then
    faults |= fault_${id}(${at("i")}, r);
$ end
    out[i] = r;
  }
$ if checked then
  // Or Clang gathers them in 32-bit lanes.
  VEC_KEEP_SCALAR(faults);
$ end
$ if sign then
  faults >>= ${t.bits - 1};
$ end
$ end
  return !faults;
}
$ end end end
