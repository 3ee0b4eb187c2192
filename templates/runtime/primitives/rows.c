// The public functions of the elementwise rows, and what each hands to the runtime.
#include "primitives/accumulation/accumulate.h"
#include "generated/runtime/flags/row_claims.h"
#include "primitives/elementwise/elementwise_short.h"
#include "generated/runtime/kernel/expressions.h"
$ for _, row in ipairs(catalog.rows) do
$ local name = row.name
$ local passes = text.map({ "pass", "unchecked" }, function(form)
$   return #text.map(row.types, function(t) return c["has_" .. form](row, t) or nil end) > 0 and form or nil
$ end)

// ---- ${name}

ORD__DECLARE_TABLES(ord__map_kernel, row_map_${name})
$ for _, form in ipairs(passes) do
ORD__DECLARE_TABLES(ord__pass_kernel, row_${form}_${name})
$ end
static const ord__row row_${name} = {
    .claims = CLAIMS_${name},
    .map = {ORD__TABLES(row_map_${name})},
$ for _, form in ipairs(passes) do
    .${form} = {ORD__TABLES(row_${form}_${name})},
$ end
$ if row.promote then
    .wide = wide_${name},
$ end
$ if row.refusal then
    .refusal = ${text.c_string(row.refusal)},
$ end
    .costly = ${row.costly},
};

$ if row.arity == 1 then
ORD__INLINE_ALL ord_array *ord_${name}(ord_array *x) { return ord__call_short("${name}", &row_${name}, x, x); }
$ else
ORD__INLINE_ALL ord_array *ord_${name}(ord_array *w, ord_array *x) { return ord__call_short("${name}", &row_${name}, w, x); }
ord_array *ord_${name}_table(ord_array *w, ord_array *x) { return ord__call_table("${name}_table", &row_${name}, w, x); }
$ end
$ local boolean = row.fold and row.fold.boolean or false
$ local typed = row.types[#row.types].kind ~= "bit"
$ if row.fold then

$ if typed then
ORD__DECLARE_TABLES(ord__accumulate_kernel, row_fold_${name})
$ end
static const ord__accumulation fold_form_${name} = {&row_${name}, {${typed and "ORD__TABLES(row_fold_" .. name .. ")" or "NULL"}}, ${text.c_number(row.fold.identity)}, ${boolean}};
ord_array *ord_${name}_fold(ord_array *x) { return ord__call_fold("${name}_fold", &fold_form_${name}, x); }
$ end
$ if row.scan then

$ if typed then
ORD__DECLARE_TABLES(ord__accumulate_kernel, row_scan_${name})
$ end
static const ord__accumulation scan_form_${name} = {&row_${name}, {${typed and "ORD__TABLES(row_scan_" .. name .. ")" or "NULL"}}, 0, ${boolean}};
ord_array *ord_${name}_scan(ord_array *x) { return ord__call_scan("${name}_scan", &scan_form_${name}, x, false); }
ord_array *ord_${name}_reverse_scan(ord_array *x) { return ord__call_scan("${name}_reverse_scan", &scan_form_${name}, x, true); }
$ end
$ end
