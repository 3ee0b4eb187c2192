// The public accessors.
#include "array/compact.h"

ord_type ord_type_of(const ord_array *x) { return x ? x->type : ORD_BIT; }
size_t ord_rank(const ord_array *x) { return x ? x->rank : 0; }
const size_t *ord_shape(const ord_array *x) { return x ? x->shape : NULL; }
size_t ord_element_count(const ord_array *x) { return x ? x->count : 0; }
unsigned ord_flags(const ord_array *x) { return x ? ord__flags(x) : 0; }

const void *ord_data(const ord_array *x) {
  if (!x || x->type == ORD_LIST) return NULL;
  ord__write_out(x);
  return x->data;
}

// Checks that x has an item i if `of_list`, or else an element i. Returns false after an error.
static bool check_position(const char *name, const ord_array *x, size_t i, bool of_list) {
  if (!x) return ord__fail_on_null(name);
  if ((x->type == ORD_LIST) != of_list) {
    return ord__fail(name, ORD_ERROR_TYPE, "does not take an array of type %s",
                     ord__types[x->type].name);
  }
  return i < x->count || ord__fail(name, ORD_ERROR_INDEX, "index %zu is out of range for %zu %s", i,
                                   x->count, of_list ? "items" : "elements");
}

ord_array *ord_item(ord_array *list, size_t i) {
  return check_position("item", list, i, true) ? ord__item(list, i) : NULL;
}

// Stores element i of x in *value as `type`, which must hold it exactly for the call to succeed.
static ord_status get_element(const char *name, const ord_array *x, size_t i, ord_type type,
                              void *value) {
  if (!check_position(name, x, i, false)) return ord_error();
  ord__number element = ord__element(x, i);
  if (!value) {
    ord__fail(name, ORD_ERROR_ARGUMENT, "the place for the value is NULL");
  } else if (!ord__fits(type, element)) {
    ord__fail(name, ORD_ERROR_DOMAIN, "%s does not fit %s", ord__show(element, x->type).text,
              ord__types[type].name);
  } else {
    ord__store(type, value, 0, element);
    return ORD_OK;
  }
  return ord_error();
}

ord_status ord_get_i64(const ord_array *x, size_t i, int64_t *value) {
  return get_element("get_i64", x, i, ORD_I64, value);
}

ord_status ord_get_u64(const ord_array *x, size_t i, uint64_t *value) {
  return get_element("get_u64", x, i, ORD_U64, value);
}

ord_status ord_get_f64(const ord_array *x, size_t i, double *value) {
  return get_element("get_f64", x, i, ORD_F64, value);
}
