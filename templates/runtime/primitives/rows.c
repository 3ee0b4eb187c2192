// The public functions of the elementwise rows, and what each hands to the runtime.
#include "primitives/accumulation/accumulate.h"
#include "primitives/elementwise/elementwise_short.h"
#include "primitives/grouped/grouped.h"
// These come last, so that no macro in a row's own helpers can disturb the headers above.
#include "${unit.claims}"
#include "${unit.expressions}"
$ for _, name in ipairs(unit.rows[1].is_added and catalog.displaced or {}) do
#undef ord_${name}  // the name is now that of an added row
$ end
$ for _, row in ipairs(rows) do

// ---- ${row.name}

ORD__DECLARE_TABLES(ord__map_kernel, ${unit.prefix}row_map_${row.name})
$ for _, form in ipairs(row.passes) do
ORD__DECLARE_TABLES(ord__pass_kernel, ${unit.prefix}row_${form}_${row.name})
$ end
static const ord__row row_${row.name} = {
    .claims = CLAIMS_${row.name},
    .map = {ORD__TABLES(${unit.prefix}row_map_${row.name})},
    $ for _, form in ipairs(row.passes) do
    .${form} = {ORD__TABLES(${unit.prefix}row_${form}_${row.name})},
    $ end
    $ if row.promotes then
    .wide = wide_${row.name},
    $ end
    $ if row.refusal then
    .refusal = ${row.refusal},
    $ end
    .costly = ${row.costly},
};
$ for _, a in ipairs(row.accumulations) do

$ for _, kernels in ipairs(a.kernel_tables) do
ORD__DECLARE_TABLES(ord__accumulate_kernel, ${unit.prefix}row_${kernels.name}_${row.name})
$ end
static const ord__accumulation ${a.form}_form_${row.name} = {
    .row = &row_${row.name},
    $ for _, kernels in ipairs(a.kernel_tables) do
    .${kernels.field} = {ORD__TABLES(${unit.prefix}row_${kernels.name}_${row.name})},
    $ end
    $ for _, identity in ipairs(a.identities) do
    .identities[${identity.code}] = ${identity.value},
    $ end
    .boolean = ${a.boolean},
    .f64_totals = ${a.f64_totals},
    .adds_floats = ${a.adds_floats},
};
$ end
$ if row.has_fold then

$ for _, form in ipairs(row.group_kernels) do
ORD__DECLARE_TABLES(ord__${form}_kernel, ${unit.prefix}row_${form}_${row.name})
$ end
static const ord__grouped_fold grouped_form_${row.name} = {
    .fold = &fold_form_${row.name},
    $ for _, form in ipairs(row.group_kernels) do
    .${form} = {ORD__TABLES(${unit.prefix}row_${form}_${row.name})},
    $ end
};
$ end

static ORD__INLINE_ALL __attribute__((noinline)) ord_array *call_long_${row.name}(ord_array *w, ord_array *x) {
  return ord__call_long("${row.name}", &row_${row.name}, w, x);
}
$ if row.is_dyadic then
${unit.export}ORD__INLINE_ALL ord_array *${row.symbols.plain}(ord_array *w, ord_array *x) {
  return ord__call_short("${row.name}", &row_${row.name}, w, x, call_long_${row.name});
}
${unit.export}ord_array *${row.symbols.table}(ord_array *w, ord_array *x) {
  return ord__call_table("${row.name}_table", &row_${row.name}, w, x);
}
$ else
${unit.export}ORD__INLINE_ALL ord_array *${row.symbols.plain}(ord_array *x) {
  return ord__call_short("${row.name}", &row_${row.name}, x, x, call_long_${row.name});
}
$ end
$ if row.has_fold then
${unit.export}ord_array *${row.symbols.fold}(ord_array *x) {
  return ord__call_fold("${row.name}_fold", &fold_form_${row.name}, x);
}
$ end
$ if row.symbols.sum then
ord_array *${row.symbols.sum}(ord_array *x) { return ord__call_sum("sum", &fold_form_${row.name}, x); }
$ end
$ if row.has_by then
${unit.export}ord_array *${row.symbols.by}(ord_array *w, ord_array *x) {
  return ord__call_fold_by("${row.name}_by", &grouped_form_${row.name}, w, x);
}
$ end
$ if row.has_moving then
${unit.export}ord_array *${row.symbols.moving}(ord_array *w, ord_array *x) {
  return ord__call_moving("${row.name}_moving", &grouped_form_${row.name}, w, x);
}
$ end
$ if row.has_scan then
${unit.export}ord_array *${row.symbols.scan}(ord_array *x) {
  return ord__call_scan("${row.name}_scan", &scan_form_${row.name}, x, false);
}
${unit.export}ord_array *${row.symbols.reverse_scan}(ord_array *x) {
  return ord__call_scan("${row.name}_reverse_scan", &scan_form_${row.name}, x, true);
}
$ end
$ end
