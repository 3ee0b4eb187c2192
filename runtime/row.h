// An elementwise row as the generator hands it over.
#ifndef ORD__ROW_H
#define ORD__ROW_H

#include "isas.h"
#include "kernel_types.h"

// gen/tables/methods.lua says what each means.
typedef enum {
  ORD__METHOD_NONE,
  ORD__METHOD_SUM,
  ORD__METHOD_MIN,
  ORD__METHOD_MAX,
  ORD__METHOD_COMPARISON,
  ORD__METHOD_QUOTIENT,
  ORD__METHOD_REMAINDER
} ord__method;

// Within these domains, the order that the result takes as one argument ascends, or 0.
typedef struct {
  ord__domain w, x;
  unsigned w_sign, x_sign;
} ord__sign_claim;

typedef enum { ORD__GIVES_W, ORD__GIVES_X, ORD__GIVES_CONSTANT } ord__gives;

// Within these domains the result equals an argument or a constant, though a zero's sign may
// differ.
typedef struct {
  ord__domain w, x;
  unsigned types;
  bool same;  // only where w and x are one array
  ord__gives gives;
  double constant;
} ord__trivial_claim;

// A step of the scan stays within this domain and moves this way.
typedef struct {
  ord__domain x;
  unsigned order;
} ord__scan_claim;

typedef struct {
  int arity;
  unsigned types;   // a bit for each type that it computes in, and ORD__WIDE's if it promotes
  ord_type result;  // ORD_LIST for the type that it computes in
  ord__method method;
  const ord__sign_claim *signs;
  size_t sign_count;
  const ord__trivial_claim *trivial;
  size_t trivial_count;
  const ord__scan_claim *scan;
  size_t scan_count;
} ord__claims;

static inline bool ord__has_type(unsigned types, ord_type type) { return types >> type & 1; }

static inline ord_type ord__result_type(const ord__claims *claims, ord_type computed) {
  return claims->result == ORD_LIST ? computed : claims->result;
}

// Each kernel returns false if an element overflowed or was refused. A monadic one ignores w.
typedef bool ord__map_kernel(void *out, const void *w, const void *x, size_t n);
typedef bool ord__pass_kernel(void *out, const void *w, const void *x, const ord__pass *pass);

typedef struct {
  ord__claims claims;
  ord__map_kernel *const *map[ORD__ISA_COUNT];
  // Either may be NULL, or lack a type. The second reports no fault.
  ord__pass_kernel *const *pass[ORD__ISA_COUNT], *const *unchecked[ORD__ISA_COUNT];
  bool (*wide)(ord__wide w, ord__wide x, ord__wide *result);  // false if refused
  const char *refusal;
  bool costly;
} ord__row;

// Goes through `count` cells of `size` elements, from the last if `backward`. A fold combines them
// into the cell at `out`. A scan writes every cell but the one it starts from, and may run in
// place.
typedef bool ord__accumulate_kernel(void *out, const void *x, size_t count, size_t size,
                                    bool backward);

// The fold or the scan of a row.
typedef struct {
  const ord__row *row;
  ord__accumulate_kernel *const *kernels[ORD__ISA_COUNT];
  double identity;
  bool boolean;  // takes only 0 and 1
} ord__accumulation;

#endif
