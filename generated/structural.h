// Generated from templates/structural.h by gen/build. Do not edit.
// The runtime's side of each primitive that is not elementwise. The caller applies the flag rule.
#ifndef ORD__STRUCTURAL_H
#define ORD__STRUCTURAL_H

#include "call.h"

ord_array *ord__range(ord__call *call, ord_array *x);
ord_array *ord__windows(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__indices(ord__call *call, ord_array *x);
ord_array *ord__count_indices(ord__call *call, ord_array *x);
ord_array *ord__replicate(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__take(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__drop(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__prefixes(ord__call *call, ord_array *x);
ord_array *ord__suffixes(ord__call *call, ord_array *x);
ord_array *ord__reverse(ord__call *call, ord_array *x);
ord_array *ord__rotate(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__deshape(ord__call *call, ord_array *x);
ord_array *ord__reshape(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__select(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__join(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__shift_before(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__shift_after(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__group(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__group_indices(ord__call *call, ord_array *x);

ord_array *ord__sort_up(ord__call *call, ord_array *x);
ord_array *ord__sort_down(ord__call *call, ord_array *x);
ord_array *ord__grade_up(ord__call *call, ord_array *x);
ord_array *ord__grade_down(ord__call *call, ord_array *x);
ord_array *ord__bins_up(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__bins_down(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__lower_bound(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__match(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__not_match(ord__call *call, ord_array *w, ord_array *x);

ord_array *ord__index_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__progressive_index_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__member_of(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__find(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__classify(ord__call *call, ord_array *x);
ord_array *ord__occurrence_count(ord__call *call, ord_array *x);
ord_array *ord__mark_firsts(ord__call *call, ord_array *x);
ord_array *ord__deduplicate(ord__call *call, ord_array *x);

ord_array *ord__merge(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__union(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__intersect(ord__call *call, ord_array *w, ord_array *x);
ord_array *ord__without(ord__call *call, ord_array *w, ord_array *x);

#endif
