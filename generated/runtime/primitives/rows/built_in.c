// Generated from templates/runtime/primitives/rows.c by gen/build. Do not edit.
// The public functions of the elementwise rows, and what each hands to the runtime.
#include "primitives/accumulation/accumulate.h"
#include "primitives/elementwise/elementwise_short.h"
#include "primitives/grouped/grouped.h"
// These come last, so that no macro in a row's own helpers can disturb the headers above.
#include "generated/runtime/flags/row_claims.h"
#include "generated/runtime/kernel/expressions.h"

// ---- add

ORD__DECLARE_TABLES(ord__map_kernel, row_map_add)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_add)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_add)
static const ord__row row_add = {
    .claims = CLAIMS_add,
    .map = {ORD__TABLES(row_map_add)},
    .pass = {ORD__TABLES(row_pass_add)},
    .unchecked = {ORD__TABLES(row_unchecked_add)},
    .wide = wide_add,
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_add)
static const ord__accumulation fold_form_add = {
    .row = &row_add,
    .kernels = {ORD__TABLES(row_fold_add)},
    .identities[ORD_BIT] = {.whole = 0},
    .identities[ORD_I8] = {.whole = 0},
    .identities[ORD_I16] = {.whole = 0},
    .identities[ORD_I32] = {.whole = 0},
    .identities[ORD_I64] = {.whole = 0},
    .identities[ORD_U8] = {.whole = 0},
    .identities[ORD_U16] = {.whole = 0},
    .identities[ORD_U32] = {.whole = 0},
    .identities[ORD_U64] = {.whole = 0},
    .identities[ORD_F32] = {.whole = 0},
    .identities[ORD_F64] = {.whole = 0},
    .identities[ORD__WIDE] = {.whole = 0},
    .boolean = false,
    .f64_totals = true,
    .adds_floats = true,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_add)
static const ord__accumulation scan_form_add = {
    .row = &row_add,
    .kernels = {ORD__TABLES(row_scan_add)},
    .boolean = false,
    .f64_totals = true,
    .adds_floats = true,
};

ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_add)
static const ord__grouped_fold grouped_form_add = {
    .fold = &fold_form_add,
    .moving = {ORD__TABLES(row_moving_add)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_add(ord_array *w, ord_array *x) {
  return ord__call_long("add", &row_add, w, x);
}
ORD__INLINE_ALL ord_array *ord_add(ord_array *w, ord_array *x) {
  return ord__call_short("add", &row_add, w, x, call_long_add);
}
ord_array *ord_add_table(ord_array *w, ord_array *x) {
  return ord__call_table("add_table", &row_add, w, x);
}
ord_array *ord_add_fold(ord_array *x) {
  return ord__call_fold("add_fold", &fold_form_add, x);
}
ord_array *ord_sum(ord_array *x) { return ord__call_sum("sum", &fold_form_add, x); }
ord_array *ord_add_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("add_by", &grouped_form_add, w, x);
}
ord_array *ord_add_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("add_moving", &grouped_form_add, w, x);
}
ord_array *ord_add_scan(ord_array *x) {
  return ord__call_scan("add_scan", &scan_form_add, x, false);
}
ord_array *ord_add_reverse_scan(ord_array *x) {
  return ord__call_scan("add_reverse_scan", &scan_form_add, x, true);
}

// ---- subtract

ORD__DECLARE_TABLES(ord__map_kernel, row_map_subtract)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_subtract)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_subtract)
static const ord__row row_subtract = {
    .claims = CLAIMS_subtract,
    .map = {ORD__TABLES(row_map_subtract)},
    .pass = {ORD__TABLES(row_pass_subtract)},
    .unchecked = {ORD__TABLES(row_unchecked_subtract)},
    .wide = wide_subtract,
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_subtract(ord_array *w, ord_array *x) {
  return ord__call_long("subtract", &row_subtract, w, x);
}
ORD__INLINE_ALL ord_array *ord_subtract(ord_array *w, ord_array *x) {
  return ord__call_short("subtract", &row_subtract, w, x, call_long_subtract);
}
ord_array *ord_subtract_table(ord_array *w, ord_array *x) {
  return ord__call_table("subtract_table", &row_subtract, w, x);
}

// ---- span

ORD__DECLARE_TABLES(ord__map_kernel, row_map_span)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_span)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_span)
static const ord__row row_span = {
    .claims = CLAIMS_span,
    .map = {ORD__TABLES(row_map_span)},
    .pass = {ORD__TABLES(row_pass_span)},
    .unchecked = {ORD__TABLES(row_unchecked_span)},
    .wide = wide_span,
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_span(ord_array *w, ord_array *x) {
  return ord__call_long("span", &row_span, w, x);
}
ORD__INLINE_ALL ord_array *ord_span(ord_array *w, ord_array *x) {
  return ord__call_short("span", &row_span, w, x, call_long_span);
}
ord_array *ord_span_table(ord_array *w, ord_array *x) {
  return ord__call_table("span_table", &row_span, w, x);
}

// ---- multiply

ORD__DECLARE_TABLES(ord__map_kernel, row_map_multiply)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_multiply)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_multiply)
static const ord__row row_multiply = {
    .claims = CLAIMS_multiply,
    .map = {ORD__TABLES(row_map_multiply)},
    .pass = {ORD__TABLES(row_pass_multiply)},
    .unchecked = {ORD__TABLES(row_unchecked_multiply)},
    .wide = wide_multiply,
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_multiply)
static const ord__accumulation fold_form_multiply = {
    .row = &row_multiply,
    .kernels = {ORD__TABLES(row_fold_multiply)},
    .identities[ORD_BIT] = {.whole = 1},
    .identities[ORD_I8] = {.whole = 1},
    .identities[ORD_I16] = {.whole = 1},
    .identities[ORD_I32] = {.whole = 1},
    .identities[ORD_I64] = {.whole = 1},
    .identities[ORD_U8] = {.whole = 1},
    .identities[ORD_U16] = {.whole = 1},
    .identities[ORD_U32] = {.whole = 1},
    .identities[ORD_U64] = {.whole = 1},
    .identities[ORD_F32] = {.whole = 1},
    .identities[ORD_F64] = {.whole = 1},
    .identities[ORD__WIDE] = {.whole = 1},
    .boolean = false,
    .f64_totals = true,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_multiply)
static const ord__accumulation scan_form_multiply = {
    .row = &row_multiply,
    .kernels = {ORD__TABLES(row_scan_multiply)},
    .boolean = false,
    .f64_totals = true,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_multiply)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_multiply)
static const ord__grouped_fold grouped_form_multiply = {
    .fold = &fold_form_multiply,
    .runs = {ORD__TABLES(row_runs_multiply)},
    .slots = {ORD__TABLES(row_slots_multiply)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_multiply(ord_array *w, ord_array *x) {
  return ord__call_long("multiply", &row_multiply, w, x);
}
ORD__INLINE_ALL ord_array *ord_multiply(ord_array *w, ord_array *x) {
  return ord__call_short("multiply", &row_multiply, w, x, call_long_multiply);
}
ord_array *ord_multiply_table(ord_array *w, ord_array *x) {
  return ord__call_table("multiply_table", &row_multiply, w, x);
}
ord_array *ord_multiply_fold(ord_array *x) {
  return ord__call_fold("multiply_fold", &fold_form_multiply, x);
}
ord_array *ord_multiply_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("multiply_by", &grouped_form_multiply, w, x);
}
ord_array *ord_multiply_scan(ord_array *x) {
  return ord__call_scan("multiply_scan", &scan_form_multiply, x, false);
}
ord_array *ord_multiply_reverse_scan(ord_array *x) {
  return ord__call_scan("multiply_reverse_scan", &scan_form_multiply, x, true);
}

// ---- and

ORD__DECLARE_TABLES(ord__map_kernel, row_map_and)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_and)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_and)
static const ord__row row_and = {
    .claims = CLAIMS_and,
    .map = {ORD__TABLES(row_map_and)},
    .pass = {ORD__TABLES(row_pass_and)},
    .unchecked = {ORD__TABLES(row_unchecked_and)},
    .wide = wide_and,
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_and)
static const ord__accumulation fold_form_and = {
    .row = &row_and,
    .kernels = {ORD__TABLES(row_fold_and)},
    .identities[ORD_BIT] = {.whole = 1},
    .identities[ORD_I8] = {.whole = 1},
    .identities[ORD_I16] = {.whole = 1},
    .identities[ORD_I32] = {.whole = 1},
    .identities[ORD_I64] = {.whole = 1},
    .identities[ORD_U8] = {.whole = 1},
    .identities[ORD_U16] = {.whole = 1},
    .identities[ORD_U32] = {.whole = 1},
    .identities[ORD_U64] = {.whole = 1},
    .identities[ORD_F32] = {.whole = 1},
    .identities[ORD_F64] = {.whole = 1},
    .identities[ORD__WIDE] = {.whole = 1},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_and)
static const ord__accumulation scan_form_and = {
    .row = &row_and,
    .kernels = {ORD__TABLES(row_scan_and)},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_and)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_and)
ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_and)
static const ord__grouped_fold grouped_form_and = {
    .fold = &fold_form_and,
    .runs = {ORD__TABLES(row_runs_and)},
    .slots = {ORD__TABLES(row_slots_and)},
    .moving = {ORD__TABLES(row_moving_and)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_and(ord_array *w, ord_array *x) {
  return ord__call_long("and", &row_and, w, x);
}
ORD__INLINE_ALL ord_array *ord_and(ord_array *w, ord_array *x) {
  return ord__call_short("and", &row_and, w, x, call_long_and);
}
ord_array *ord_and_table(ord_array *w, ord_array *x) {
  return ord__call_table("and_table", &row_and, w, x);
}
ord_array *ord_and_fold(ord_array *x) {
  return ord__call_fold("and_fold", &fold_form_and, x);
}
ord_array *ord_and_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("and_by", &grouped_form_and, w, x);
}
ord_array *ord_and_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("and_moving", &grouped_form_and, w, x);
}
ord_array *ord_and_scan(ord_array *x) {
  return ord__call_scan("and_scan", &scan_form_and, x, false);
}
ord_array *ord_and_reverse_scan(ord_array *x) {
  return ord__call_scan("and_reverse_scan", &scan_form_and, x, true);
}

// ---- or

ORD__DECLARE_TABLES(ord__map_kernel, row_map_or)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_or)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_or)
static const ord__row row_or = {
    .claims = CLAIMS_or,
    .map = {ORD__TABLES(row_map_or)},
    .pass = {ORD__TABLES(row_pass_or)},
    .unchecked = {ORD__TABLES(row_unchecked_or)},
    .wide = wide_or,
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_or)
static const ord__accumulation fold_form_or = {
    .row = &row_or,
    .kernels = {ORD__TABLES(row_fold_or)},
    .identities[ORD_BIT] = {.whole = 0},
    .identities[ORD_I8] = {.whole = 0},
    .identities[ORD_I16] = {.whole = 0},
    .identities[ORD_I32] = {.whole = 0},
    .identities[ORD_I64] = {.whole = 0},
    .identities[ORD_U8] = {.whole = 0},
    .identities[ORD_U16] = {.whole = 0},
    .identities[ORD_U32] = {.whole = 0},
    .identities[ORD_U64] = {.whole = 0},
    .identities[ORD_F32] = {.whole = 0},
    .identities[ORD_F64] = {.whole = 0},
    .identities[ORD__WIDE] = {.whole = 0},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_or)
static const ord__accumulation scan_form_or = {
    .row = &row_or,
    .kernels = {ORD__TABLES(row_scan_or)},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_or)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_or)
ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_or)
static const ord__grouped_fold grouped_form_or = {
    .fold = &fold_form_or,
    .runs = {ORD__TABLES(row_runs_or)},
    .slots = {ORD__TABLES(row_slots_or)},
    .moving = {ORD__TABLES(row_moving_or)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_or(ord_array *w, ord_array *x) {
  return ord__call_long("or", &row_or, w, x);
}
ORD__INLINE_ALL ord_array *ord_or(ord_array *w, ord_array *x) {
  return ord__call_short("or", &row_or, w, x, call_long_or);
}
ord_array *ord_or_table(ord_array *w, ord_array *x) {
  return ord__call_table("or_table", &row_or, w, x);
}
ord_array *ord_or_fold(ord_array *x) {
  return ord__call_fold("or_fold", &fold_form_or, x);
}
ord_array *ord_or_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("or_by", &grouped_form_or, w, x);
}
ord_array *ord_or_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("or_moving", &grouped_form_or, w, x);
}
ord_array *ord_or_scan(ord_array *x) {
  return ord__call_scan("or_scan", &scan_form_or, x, false);
}
ord_array *ord_or_reverse_scan(ord_array *x) {
  return ord__call_scan("or_reverse_scan", &scan_form_or, x, true);
}

// ---- divide

ORD__DECLARE_TABLES(ord__map_kernel, row_map_divide)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_divide)
static const ord__row row_divide = {
    .claims = CLAIMS_divide,
    .map = {ORD__TABLES(row_map_divide)},
    .pass = {ORD__TABLES(row_pass_divide)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_divide(ord_array *w, ord_array *x) {
  return ord__call_long("divide", &row_divide, w, x);
}
ORD__INLINE_ALL ord_array *ord_divide(ord_array *w, ord_array *x) {
  return ord__call_short("divide", &row_divide, w, x, call_long_divide);
}
ord_array *ord_divide_table(ord_array *w, ord_array *x) {
  return ord__call_table("divide_table", &row_divide, w, x);
}

// ---- floor_divide

ORD__DECLARE_TABLES(ord__map_kernel, row_map_floor_divide)
static const ord__row row_floor_divide = {
    .claims = CLAIMS_floor_divide,
    .map = {ORD__TABLES(row_map_floor_divide)},
    .wide = wide_floor_divide,
    .refusal = "integer division by 0",
    .costly = true,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_floor_divide(ord_array *w, ord_array *x) {
  return ord__call_long("floor_divide", &row_floor_divide, w, x);
}
ORD__INLINE_ALL ord_array *ord_floor_divide(ord_array *w, ord_array *x) {
  return ord__call_short("floor_divide", &row_floor_divide, w, x, call_long_floor_divide);
}
ord_array *ord_floor_divide_table(ord_array *w, ord_array *x) {
  return ord__call_table("floor_divide_table", &row_floor_divide, w, x);
}

// ---- modulus

ORD__DECLARE_TABLES(ord__map_kernel, row_map_modulus)
static const ord__row row_modulus = {
    .claims = CLAIMS_modulus,
    .map = {ORD__TABLES(row_map_modulus)},
    .wide = wide_modulus,
    .refusal = "integer remainder by 0",
    .costly = true,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_modulus(ord_array *w, ord_array *x) {
  return ord__call_long("modulus", &row_modulus, w, x);
}
ORD__INLINE_ALL ord_array *ord_modulus(ord_array *w, ord_array *x) {
  return ord__call_short("modulus", &row_modulus, w, x, call_long_modulus);
}
ord_array *ord_modulus_table(ord_array *w, ord_array *x) {
  return ord__call_table("modulus_table", &row_modulus, w, x);
}

// ---- power

ORD__DECLARE_TABLES(ord__map_kernel, row_map_power)
static const ord__row row_power = {
    .claims = CLAIMS_power,
    .map = {ORD__TABLES(row_map_power)},
    .costly = true,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_power(ord_array *w, ord_array *x) {
  return ord__call_long("power", &row_power, w, x);
}
ORD__INLINE_ALL ord_array *ord_power(ord_array *w, ord_array *x) {
  return ord__call_short("power", &row_power, w, x, call_long_power);
}
ord_array *ord_power_table(ord_array *w, ord_array *x) {
  return ord__call_table("power_table", &row_power, w, x);
}

// ---- min

ORD__DECLARE_TABLES(ord__map_kernel, row_map_min)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_min)
static const ord__row row_min = {
    .claims = CLAIMS_min,
    .map = {ORD__TABLES(row_map_min)},
    .pass = {ORD__TABLES(row_pass_min)},
    .wide = wide_min,
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_min)
static const ord__accumulation fold_form_min = {
    .row = &row_min,
    .kernels = {ORD__TABLES(row_fold_min)},
    .identities[ORD_BIT] = {.real = INFINITY, .is_real = true},
    .identities[ORD_I8] = {.real = INFINITY, .is_real = true},
    .identities[ORD_I16] = {.real = INFINITY, .is_real = true},
    .identities[ORD_I32] = {.real = INFINITY, .is_real = true},
    .identities[ORD_I64] = {.real = INFINITY, .is_real = true},
    .identities[ORD_U8] = {.real = INFINITY, .is_real = true},
    .identities[ORD_U16] = {.real = INFINITY, .is_real = true},
    .identities[ORD_U32] = {.real = INFINITY, .is_real = true},
    .identities[ORD_U64] = {.real = INFINITY, .is_real = true},
    .identities[ORD_F32] = {.real = INFINITY, .is_real = true},
    .identities[ORD_F64] = {.real = INFINITY, .is_real = true},
    .identities[ORD__WIDE] = {.real = INFINITY, .is_real = true},
    .boolean = false,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_min)
static const ord__accumulation scan_form_min = {
    .row = &row_min,
    .kernels = {ORD__TABLES(row_scan_min)},
    .boolean = false,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_min)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_min)
ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_min)
static const ord__grouped_fold grouped_form_min = {
    .fold = &fold_form_min,
    .runs = {ORD__TABLES(row_runs_min)},
    .slots = {ORD__TABLES(row_slots_min)},
    .moving = {ORD__TABLES(row_moving_min)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_min(ord_array *w, ord_array *x) {
  return ord__call_long("min", &row_min, w, x);
}
ORD__INLINE_ALL ord_array *ord_min(ord_array *w, ord_array *x) {
  return ord__call_short("min", &row_min, w, x, call_long_min);
}
ord_array *ord_min_table(ord_array *w, ord_array *x) {
  return ord__call_table("min_table", &row_min, w, x);
}
ord_array *ord_min_fold(ord_array *x) {
  return ord__call_fold("min_fold", &fold_form_min, x);
}
ord_array *ord_min_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("min_by", &grouped_form_min, w, x);
}
ord_array *ord_min_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("min_moving", &grouped_form_min, w, x);
}
ord_array *ord_min_scan(ord_array *x) {
  return ord__call_scan("min_scan", &scan_form_min, x, false);
}
ord_array *ord_min_reverse_scan(ord_array *x) {
  return ord__call_scan("min_reverse_scan", &scan_form_min, x, true);
}

// ---- max

ORD__DECLARE_TABLES(ord__map_kernel, row_map_max)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_max)
static const ord__row row_max = {
    .claims = CLAIMS_max,
    .map = {ORD__TABLES(row_map_max)},
    .pass = {ORD__TABLES(row_pass_max)},
    .wide = wide_max,
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_max)
static const ord__accumulation fold_form_max = {
    .row = &row_max,
    .kernels = {ORD__TABLES(row_fold_max)},
    .identities[ORD_BIT] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_I8] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_I16] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_I32] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_I64] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_U8] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_U16] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_U32] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_U64] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_F32] = {.real = -INFINITY, .is_real = true},
    .identities[ORD_F64] = {.real = -INFINITY, .is_real = true},
    .identities[ORD__WIDE] = {.real = -INFINITY, .is_real = true},
    .boolean = false,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_max)
static const ord__accumulation scan_form_max = {
    .row = &row_max,
    .kernels = {ORD__TABLES(row_scan_max)},
    .boolean = false,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_max)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_max)
ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_max)
static const ord__grouped_fold grouped_form_max = {
    .fold = &fold_form_max,
    .runs = {ORD__TABLES(row_runs_max)},
    .slots = {ORD__TABLES(row_slots_max)},
    .moving = {ORD__TABLES(row_moving_max)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_max(ord_array *w, ord_array *x) {
  return ord__call_long("max", &row_max, w, x);
}
ORD__INLINE_ALL ord_array *ord_max(ord_array *w, ord_array *x) {
  return ord__call_short("max", &row_max, w, x, call_long_max);
}
ord_array *ord_max_table(ord_array *w, ord_array *x) {
  return ord__call_table("max_table", &row_max, w, x);
}
ord_array *ord_max_fold(ord_array *x) {
  return ord__call_fold("max_fold", &fold_form_max, x);
}
ord_array *ord_max_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("max_by", &grouped_form_max, w, x);
}
ord_array *ord_max_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("max_moving", &grouped_form_max, w, x);
}
ord_array *ord_max_scan(ord_array *x) {
  return ord__call_scan("max_scan", &scan_form_max, x, false);
}
ord_array *ord_max_reverse_scan(ord_array *x) {
  return ord__call_scan("max_reverse_scan", &scan_form_max, x, true);
}

// ---- less

ORD__DECLARE_TABLES(ord__map_kernel, row_map_less)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_less)
static const ord__row row_less = {
    .claims = CLAIMS_less,
    .map = {ORD__TABLES(row_map_less)},
    .pass = {ORD__TABLES(row_pass_less)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_less(ord_array *w, ord_array *x) {
  return ord__call_long("less", &row_less, w, x);
}
ORD__INLINE_ALL ord_array *ord_less(ord_array *w, ord_array *x) {
  return ord__call_short("less", &row_less, w, x, call_long_less);
}
ord_array *ord_less_table(ord_array *w, ord_array *x) {
  return ord__call_table("less_table", &row_less, w, x);
}

// ---- less_equal

ORD__DECLARE_TABLES(ord__map_kernel, row_map_less_equal)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_less_equal)
static const ord__row row_less_equal = {
    .claims = CLAIMS_less_equal,
    .map = {ORD__TABLES(row_map_less_equal)},
    .pass = {ORD__TABLES(row_pass_less_equal)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_less_equal(ord_array *w, ord_array *x) {
  return ord__call_long("less_equal", &row_less_equal, w, x);
}
ORD__INLINE_ALL ord_array *ord_less_equal(ord_array *w, ord_array *x) {
  return ord__call_short("less_equal", &row_less_equal, w, x, call_long_less_equal);
}
ord_array *ord_less_equal_table(ord_array *w, ord_array *x) {
  return ord__call_table("less_equal_table", &row_less_equal, w, x);
}

// ---- greater

ORD__DECLARE_TABLES(ord__map_kernel, row_map_greater)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_greater)
static const ord__row row_greater = {
    .claims = CLAIMS_greater,
    .map = {ORD__TABLES(row_map_greater)},
    .pass = {ORD__TABLES(row_pass_greater)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_greater(ord_array *w, ord_array *x) {
  return ord__call_long("greater", &row_greater, w, x);
}
ORD__INLINE_ALL ord_array *ord_greater(ord_array *w, ord_array *x) {
  return ord__call_short("greater", &row_greater, w, x, call_long_greater);
}
ord_array *ord_greater_table(ord_array *w, ord_array *x) {
  return ord__call_table("greater_table", &row_greater, w, x);
}

// ---- greater_equal

ORD__DECLARE_TABLES(ord__map_kernel, row_map_greater_equal)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_greater_equal)
static const ord__row row_greater_equal = {
    .claims = CLAIMS_greater_equal,
    .map = {ORD__TABLES(row_map_greater_equal)},
    .pass = {ORD__TABLES(row_pass_greater_equal)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_greater_equal(ord_array *w, ord_array *x) {
  return ord__call_long("greater_equal", &row_greater_equal, w, x);
}
ORD__INLINE_ALL ord_array *ord_greater_equal(ord_array *w, ord_array *x) {
  return ord__call_short("greater_equal", &row_greater_equal, w, x, call_long_greater_equal);
}
ord_array *ord_greater_equal_table(ord_array *w, ord_array *x) {
  return ord__call_table("greater_equal_table", &row_greater_equal, w, x);
}

// ---- equal

ORD__DECLARE_TABLES(ord__map_kernel, row_map_equal)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_equal)
static const ord__row row_equal = {
    .claims = CLAIMS_equal,
    .map = {ORD__TABLES(row_map_equal)},
    .pass = {ORD__TABLES(row_pass_equal)},
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_equal)
static const ord__accumulation fold_form_equal = {
    .row = &row_equal,
    .kernels = {ORD__TABLES(row_fold_equal)},
    .identities[ORD_BIT] = {.whole = 1},
    .identities[ORD_I8] = {.whole = 1},
    .identities[ORD_I16] = {.whole = 1},
    .identities[ORD_I32] = {.whole = 1},
    .identities[ORD_I64] = {.whole = 1},
    .identities[ORD_U8] = {.whole = 1},
    .identities[ORD_U16] = {.whole = 1},
    .identities[ORD_U32] = {.whole = 1},
    .identities[ORD_U64] = {.whole = 1},
    .identities[ORD_F32] = {.whole = 1},
    .identities[ORD_F64] = {.whole = 1},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_equal)
static const ord__accumulation scan_form_equal = {
    .row = &row_equal,
    .kernels = {ORD__TABLES(row_scan_equal)},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_equal)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_equal)
ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_equal)
static const ord__grouped_fold grouped_form_equal = {
    .fold = &fold_form_equal,
    .runs = {ORD__TABLES(row_runs_equal)},
    .slots = {ORD__TABLES(row_slots_equal)},
    .moving = {ORD__TABLES(row_moving_equal)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_equal(ord_array *w, ord_array *x) {
  return ord__call_long("equal", &row_equal, w, x);
}
ORD__INLINE_ALL ord_array *ord_equal(ord_array *w, ord_array *x) {
  return ord__call_short("equal", &row_equal, w, x, call_long_equal);
}
ord_array *ord_equal_table(ord_array *w, ord_array *x) {
  return ord__call_table("equal_table", &row_equal, w, x);
}
ord_array *ord_equal_fold(ord_array *x) {
  return ord__call_fold("equal_fold", &fold_form_equal, x);
}
ord_array *ord_equal_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("equal_by", &grouped_form_equal, w, x);
}
ord_array *ord_equal_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("equal_moving", &grouped_form_equal, w, x);
}
ord_array *ord_equal_scan(ord_array *x) {
  return ord__call_scan("equal_scan", &scan_form_equal, x, false);
}
ord_array *ord_equal_reverse_scan(ord_array *x) {
  return ord__call_scan("equal_reverse_scan", &scan_form_equal, x, true);
}

// ---- not_equal

ORD__DECLARE_TABLES(ord__map_kernel, row_map_not_equal)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_not_equal)
static const ord__row row_not_equal = {
    .claims = CLAIMS_not_equal,
    .map = {ORD__TABLES(row_map_not_equal)},
    .pass = {ORD__TABLES(row_pass_not_equal)},
    .costly = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_not_equal)
static const ord__accumulation fold_form_not_equal = {
    .row = &row_not_equal,
    .kernels = {ORD__TABLES(row_fold_not_equal)},
    .identities[ORD_BIT] = {.whole = 0},
    .identities[ORD_I8] = {.whole = 0},
    .identities[ORD_I16] = {.whole = 0},
    .identities[ORD_I32] = {.whole = 0},
    .identities[ORD_I64] = {.whole = 0},
    .identities[ORD_U8] = {.whole = 0},
    .identities[ORD_U16] = {.whole = 0},
    .identities[ORD_U32] = {.whole = 0},
    .identities[ORD_U64] = {.whole = 0},
    .identities[ORD_F32] = {.whole = 0},
    .identities[ORD_F64] = {.whole = 0},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_not_equal)
static const ord__accumulation scan_form_not_equal = {
    .row = &row_not_equal,
    .kernels = {ORD__TABLES(row_scan_not_equal)},
    .boolean = true,
    .f64_totals = false,
    .adds_floats = false,
};

ORD__DECLARE_TABLES(ord__runs_kernel, row_runs_not_equal)
ORD__DECLARE_TABLES(ord__slots_kernel, row_slots_not_equal)
ORD__DECLARE_TABLES(ord__moving_kernel, row_moving_not_equal)
static const ord__grouped_fold grouped_form_not_equal = {
    .fold = &fold_form_not_equal,
    .runs = {ORD__TABLES(row_runs_not_equal)},
    .slots = {ORD__TABLES(row_slots_not_equal)},
    .moving = {ORD__TABLES(row_moving_not_equal)},
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_not_equal(ord_array *w, ord_array *x) {
  return ord__call_long("not_equal", &row_not_equal, w, x);
}
ORD__INLINE_ALL ord_array *ord_not_equal(ord_array *w, ord_array *x) {
  return ord__call_short("not_equal", &row_not_equal, w, x, call_long_not_equal);
}
ord_array *ord_not_equal_table(ord_array *w, ord_array *x) {
  return ord__call_table("not_equal_table", &row_not_equal, w, x);
}
ord_array *ord_not_equal_fold(ord_array *x) {
  return ord__call_fold("not_equal_fold", &fold_form_not_equal, x);
}
ord_array *ord_not_equal_by(ord_array *w, ord_array *x) {
  return ord__call_fold_by("not_equal_by", &grouped_form_not_equal, w, x);
}
ord_array *ord_not_equal_moving(ord_array *w, ord_array *x) {
  return ord__call_moving("not_equal_moving", &grouped_form_not_equal, w, x);
}
ord_array *ord_not_equal_scan(ord_array *x) {
  return ord__call_scan("not_equal_scan", &scan_form_not_equal, x, false);
}
ord_array *ord_not_equal_reverse_scan(ord_array *x) {
  return ord__call_scan("not_equal_reverse_scan", &scan_form_not_equal, x, true);
}

// ---- negate

ORD__DECLARE_TABLES(ord__map_kernel, row_map_negate)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_negate)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_negate)
static const ord__row row_negate = {
    .claims = CLAIMS_negate,
    .map = {ORD__TABLES(row_map_negate)},
    .pass = {ORD__TABLES(row_pass_negate)},
    .unchecked = {ORD__TABLES(row_unchecked_negate)},
    .wide = wide_negate,
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_negate(ord_array *w, ord_array *x) {
  return ord__call_long("negate", &row_negate, w, x);
}
ORD__INLINE_ALL ord_array *ord_negate(ord_array *x) {
  return ord__call_short("negate", &row_negate, x, x, call_long_negate);
}

// ---- not

ORD__DECLARE_TABLES(ord__map_kernel, row_map_not)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_not)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_not)
static const ord__row row_not = {
    .claims = CLAIMS_not,
    .map = {ORD__TABLES(row_map_not)},
    .pass = {ORD__TABLES(row_pass_not)},
    .unchecked = {ORD__TABLES(row_unchecked_not)},
    .wide = wide_not,
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_not(ord_array *w, ord_array *x) {
  return ord__call_long("not", &row_not, w, x);
}
ORD__INLINE_ALL ord_array *ord_not(ord_array *x) {
  return ord__call_short("not", &row_not, x, x, call_long_not);
}

// ---- floor

ORD__DECLARE_TABLES(ord__map_kernel, row_map_floor)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_floor)
static const ord__row row_floor = {
    .claims = CLAIMS_floor,
    .map = {ORD__TABLES(row_map_floor)},
    .pass = {ORD__TABLES(row_pass_floor)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_floor(ord_array *w, ord_array *x) {
  return ord__call_long("floor", &row_floor, w, x);
}
ORD__INLINE_ALL ord_array *ord_floor(ord_array *x) {
  return ord__call_short("floor", &row_floor, x, x, call_long_floor);
}

// ---- ceiling

ORD__DECLARE_TABLES(ord__map_kernel, row_map_ceiling)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_ceiling)
static const ord__row row_ceiling = {
    .claims = CLAIMS_ceiling,
    .map = {ORD__TABLES(row_map_ceiling)},
    .pass = {ORD__TABLES(row_pass_ceiling)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_ceiling(ord_array *w, ord_array *x) {
  return ord__call_long("ceiling", &row_ceiling, w, x);
}
ORD__INLINE_ALL ord_array *ord_ceiling(ord_array *x) {
  return ord__call_short("ceiling", &row_ceiling, x, x, call_long_ceiling);
}

// ---- sign

ORD__DECLARE_TABLES(ord__map_kernel, row_map_sign)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_sign)
static const ord__row row_sign = {
    .claims = CLAIMS_sign,
    .map = {ORD__TABLES(row_map_sign)},
    .pass = {ORD__TABLES(row_pass_sign)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_sign(ord_array *w, ord_array *x) {
  return ord__call_long("sign", &row_sign, w, x);
}
ORD__INLINE_ALL ord_array *ord_sign(ord_array *x) {
  return ord__call_short("sign", &row_sign, x, x, call_long_sign);
}

// ---- abs

ORD__DECLARE_TABLES(ord__map_kernel, row_map_abs)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_abs)
ORD__DECLARE_TABLES(ord__pass_kernel, row_unchecked_abs)
static const ord__row row_abs = {
    .claims = CLAIMS_abs,
    .map = {ORD__TABLES(row_map_abs)},
    .pass = {ORD__TABLES(row_pass_abs)},
    .unchecked = {ORD__TABLES(row_unchecked_abs)},
    .wide = wide_abs,
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_abs(ord_array *w, ord_array *x) {
  return ord__call_long("abs", &row_abs, w, x);
}
ORD__INLINE_ALL ord_array *ord_abs(ord_array *x) {
  return ord__call_short("abs", &row_abs, x, x, call_long_abs);
}

// ---- sqrt

ORD__DECLARE_TABLES(ord__map_kernel, row_map_sqrt)
static const ord__row row_sqrt = {
    .claims = CLAIMS_sqrt,
    .map = {ORD__TABLES(row_map_sqrt)},
    .costly = true,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_sqrt(ord_array *w, ord_array *x) {
  return ord__call_long("sqrt", &row_sqrt, w, x);
}
ORD__INLINE_ALL ord_array *ord_sqrt(ord_array *x) {
  return ord__call_short("sqrt", &row_sqrt, x, x, call_long_sqrt);
}

// ---- reciprocal

ORD__DECLARE_TABLES(ord__map_kernel, row_map_reciprocal)
ORD__DECLARE_TABLES(ord__pass_kernel, row_pass_reciprocal)
static const ord__row row_reciprocal = {
    .claims = CLAIMS_reciprocal,
    .map = {ORD__TABLES(row_map_reciprocal)},
    .pass = {ORD__TABLES(row_pass_reciprocal)},
    .costly = false,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_reciprocal(ord_array *w, ord_array *x) {
  return ord__call_long("reciprocal", &row_reciprocal, w, x);
}
ORD__INLINE_ALL ord_array *ord_reciprocal(ord_array *x) {
  return ord__call_short("reciprocal", &row_reciprocal, x, x, call_long_reciprocal);
}

// ---- exp

ORD__DECLARE_TABLES(ord__map_kernel, row_map_exp)
static const ord__row row_exp = {
    .claims = CLAIMS_exp,
    .map = {ORD__TABLES(row_map_exp)},
    .costly = true,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_exp(ord_array *w, ord_array *x) {
  return ord__call_long("exp", &row_exp, w, x);
}
ORD__INLINE_ALL ord_array *ord_exp(ord_array *x) {
  return ord__call_short("exp", &row_exp, x, x, call_long_exp);
}

// ---- log

ORD__DECLARE_TABLES(ord__map_kernel, row_map_log)
static const ord__row row_log = {
    .claims = CLAIMS_log,
    .map = {ORD__TABLES(row_map_log)},
    .costly = true,
};

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_log(ord_array *w, ord_array *x) {
  return ord__call_long("log", &row_log, w, x);
}
ORD__INLINE_ALL ord_array *ord_log(ord_array *x) {
  return ord__call_short("log", &row_log, x, x, call_long_log);
}
