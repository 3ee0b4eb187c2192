#include "bounds.h"

#include "elements.h"

ord__elements ord__extremes(ord__call *call, const ord_array *x) {
  ord__elements ends = {{0}};
  unsigned flags = ord__element_flags(x);
  if (flags) {
    if (x->count > 1) ord__note(call, "ends");
    size_t lowest = flags & ORD_ASC ? 0 : x->count - 1;
    ord__transfer((ord__place){&ends, 0, x->type}, ord__at(x, lowest), 1);
    ord__transfer((ord__place){&ends, 1, x->type}, ord__at(x, x->count - 1 - lowest), 1);
  } else if (x->type == ORD_BIT) {
    bool first = ord__bit(x->data, 0);
    bool mixed = kernel_find_bit_value(x->data, 0, x->count, !first) < x->count;
    ord__set_bit(&ends, 0, first && !mixed);
    ord__set_bit(&ends, 1, first || mixed);
  } else {
    kernel_bounds(x->type, &ends, x->data, x->count);
  }
  return ends;
}

ord__span ord__integer_span(ord__call *call, const ord_array *x) {
  if (x->count == 0) return (ord__span){0, 0};
  ord__elements ends = ord__extremes(call, x);
  return (ord__span){ord__load_whole(x->type, &ends, 0), ord__load_whole(x->type, &ends, 1)};
}

static bool fit_one_by_one(const ord_array *x, ord_type type, ord__number *misfit) {
  for (size_t i = 0; i < x->count; i++) {
    *misfit = ord__element(x, i);
    if (!ord__fits(type, *misfit)) return false;
  }
  return true;
}

static bool survive_f32(const ord_array *x) {
  ord__integers narrow, back;
  for (size_t done = 0; done < x->count; done += ORD__BLOCK) {
    size_t count = ord__min(x->count - done, ORD__BLOCK);
    kernel_to_float32(ORD_F64, narrow.at, ord__address(x, done), count);
    kernel_to_float64(ORD_F32, back.at, narrow.at, count);
    if (kernel_mismatch(ORD_F64, back.at, ord__address(x, done), count) < count) return false;
  }
  return true;
}

bool ord__all_fit(ord__call *call, const ord_array *x, ord_type type, ord__number *misfit) {
  if (x->count == 0 || ord__includes(type, x->type)) return true;
  if (x->count == 1) return fit_one_by_one(x, type, misfit);
  if (ord__is_float(x->type)) {
    if (ord__is_float(type)) return survive_f32(x) || fit_one_by_one(x, type, misfit);
    if (!kernel_all_whole(x->type, x->data, x->count)) return fit_one_by_one(x, type, misfit);
  } else if (ord__is_float(type)) {
    ord__wide exact = (ord__wide)1 << (type == ORD_F32 ? 24 : 53);
    ord__span span = ord__integer_span(call, x);
    return (-exact <= span.low && span.high <= exact) || fit_one_by_one(x, type, misfit);
  }
  ord__elements ends = ord__extremes(call, x);
  *misfit = ord__load(x->type, &ends, 0);
  if (!ord__fits(type, *misfit)) return false;
  *misfit = ord__load(x->type, &ends, 1);
  return ord__fits(type, *misfit);
}

ord_array *ord__converted(ord__call *call, ord_array *x, ord_type type) {
  if (x->type == type) return x;
  ord_array *result = ord__make(call, type, x->rank, x->shape);
  if (!result) return NULL;
  ord__copy(result, 0, x, 0, x->count);
  // Rounding makes ties, and a tie in one column exposes the next.
  bool may_round = ord__is_float(type) && !ord__includes(type, x->type);
  ord__add_flags(result, may_round ? ord__element_flags(x) : ord__flags(x));
  return result;
}

static ord_array *cast(ord__call *call, ord_array *x, ord_type type) {
  if ((unsigned)type >= ORD_LIST) {
    return ORD__FAIL(call, ORD_ERROR_TYPE, "type code %d is not an element type", (int)type);
  }
  ord__number misfit;
  if (!ord__all_fit(call, x, type, &misfit)) {
    return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s does not fit %s", ord__show(misfit, x->type).text,
                     ord__types[type].name);
  }
  ord_array *result = ord__converted(call, x, type);
  if (result) ord__add_flags(result, ord__flags(x));
  return result;
}

ord_array *ord_cast(ord_array *x, ord_type type) {
  ord__call call;
  if (!ord__begin(&call, "cast", 1, x, x, false)) return NULL;
  return ord__end(&call, cast(&call, x, type));
}

ord_type ord__common_mixed_type(const ord_array *w, const ord_array *x) {
  if (ord__is_float(w->type) || ord__is_float(x->type)) return ORD_F64;
  // A scalar counts by its value. Of two, the one with the wider type does.
  if (w->rank == 0 && (x->rank > 0 || ord__types[w->type].bits > ord__types[x->type].bits)) {
    const ord_array *scalar = w;
    w = x;
    x = scalar;
  }
  if (x->rank == 0) {
    ord__wide value = ord__load_whole(x->type, x->data, 0);
    return ord__holds(w->type, value, value) ? w->type : ord__including(w->type, value, value);
  }
  if (ord__includes(x->type, w->type)) return x->type;
  return ord__including(w->type, ord__types[x->type].least, ord__types[x->type].most);
}

ord_type ord__type_for_span(ord__call *call, ord_type type, ord__span span) {
  type = ord__promoted(type == ORD__WIDE ? ORD_I64 : type, span.low, span.high);
  if (type == ORD__WIDE && span.low == span.high) {
    ORD__FAIL(call, ORD_ERROR_OVERFLOW, "overflow: %s does not fit 64 bits",
              ord__show(ord__whole(span.low), type).text);
  } else if (type == ORD__WIDE) {
    ORD__FAIL(call, ORD_ERROR_OVERFLOW, "overflow: no 64-bit type holds both %s and %s",
              ord__show(ord__whole(span.low), type).text,
              ord__show(ord__whole(span.high), type).text);
  }
  return type;
}
