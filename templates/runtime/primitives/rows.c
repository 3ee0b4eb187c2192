// The public functions of the elementwise rows, and what each hands to the runtime.
#include "primitives/accumulation/accumulate.h"
#include "generated/runtime/flags/row_claims.h"
#include "primitives/elementwise/elementwise_short.h"
#include "generated/runtime/kernel/expressions.h"
$ for _, row in ipairs(rows) do

// ---- ${row.name}

ORD__DECLARE_TABLES(ord__map_kernel, row_map_${row.name})
$ for _, form in ipairs(row.passes) do
ORD__DECLARE_TABLES(ord__pass_kernel, row_${form}_${row.name})
$ end
static const ord__row row_${row.name} = {
    .claims = CLAIMS_${row.name},
    .map = {ORD__TABLES(row_map_${row.name})},
    $ for _, form in ipairs(row.passes) do
    .${form} = {ORD__TABLES(row_${form}_${row.name})},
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

$ if a.has_kernels then
ORD__DECLARE_TABLES(ord__accumulate_kernel, row_${a.form}_${row.name})
$ end
static const ord__accumulation ${a.form}_form_${row.name} = {
    .row = &row_${row.name},
    $ if a.has_kernels then
    .kernels = {ORD__TABLES(row_${a.form}_${row.name})},
    $ end
    .identity = ${a.identity},
    .boolean = ${a.boolean},
};
$ end

$ if row.is_dyadic then
ORD__INLINE_ALL ord_array *ord_${row.name}(ord_array *w, ord_array *x) {
  return ord__call_short("${row.name}", &row_${row.name}, w, x);
}
ord_array *ord_${row.name}_table(ord_array *w, ord_array *x) {
  return ord__call_table("${row.name}_table", &row_${row.name}, w, x);
}
$ else
ORD__INLINE_ALL ord_array *ord_${row.name}(ord_array *x) {
  return ord__call_short("${row.name}", &row_${row.name}, x, x);
}
$ end
$ if row.has_fold then
ord_array *ord_${row.name}_fold(ord_array *x) {
  return ord__call_fold("${row.name}_fold", &fold_form_${row.name}, x);
}
$ end
$ if row.has_scan then
ord_array *ord_${row.name}_scan(ord_array *x) {
  return ord__call_scan("${row.name}_scan", &scan_form_${row.name}, x, false);
}
ord_array *ord_${row.name}_reverse_scan(ord_array *x) {
  return ord__call_scan("${row.name}_reverse_scan", &scan_form_${row.name}, x, true);
}
$ end
$ end
