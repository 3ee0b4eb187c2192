// Scopes, which own arrays so that the calls that make them can nest.
#include "array/array.h"

// With this many, a scope is just small enough for the quickest way to allocate.
enum { ARRAYS_PER_SCOPE = (ORD__SHELF_BYTES - sizeof(ord__block)) / sizeof(void *) - 2 };

// A full scope moves its contents to a new one, which it links as `earlier`. So the caller's
// pointer stays valid, and growing takes the same time at any size.
struct ord_scope {
  ord_scope *earlier;
  size_t count;
  ord_array *arrays[ARRAYS_PER_SCOPE];
};

ord_scope *ord_scope_new(void) {
  ord_scope *scope = ord__allocate("scope_new", sizeof *scope);
  if (!scope) return NULL;
  scope->earlier = NULL;
  scope->count = 0;
  return scope;
}

// The scope is whole at each release, since a wrapped array's callback may still put arrays in it.
void ord_scope_release(ord_scope *scope) {
  if (!scope) return;
  for (;;) {
    while (scope->count > 0) ord_release(scope->arrays[--scope->count]);
    ord_scope *earlier = scope->earlier;
    if (!earlier) break;
    *scope = *earlier;
    ord__free(earlier);
  }
  ord__free(scope);
}

// Makes room for one more array. Returns false after an error.
static bool make_room(ord_scope *scope) {
  if (!scope) return ord__fail_on_null("own");
  if (scope->count < ARRAYS_PER_SCOPE) return true;
  ord_scope *earlier = ord__allocate("own", sizeof *earlier);
  if (!earlier) return false;
  *earlier = *scope;
  scope->earlier = earlier;
  scope->count = 0;
  return true;
}

ord_array *ord_own(ord_scope *scope, ord_array *x) {
  if (!x) return ord__fail_on_null("own");
  if (!make_room(scope)) {
    ord_release(x);
    return NULL;
  }
  return scope->arrays[scope->count++] = x;
}

ord_array *ord_own_i64(ord_scope *scope, int64_t value) {
  return ord_own(scope, ord_scalar_i64(value));
}

ord_array *ord_own_f64(ord_scope *scope, double value) {
  return ord_own(scope, ord_scalar_f64(value));
}
