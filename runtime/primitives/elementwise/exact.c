#include "primitives/elementwise/exact.h"

ord_array *ord__produce_exactly(ord__call *call, ord_type type, size_t rank, const size_t *shape,
                                ord__producer *produce, const void *context) {
  ord__note(call, "128-bit");
  ord__sink sink = {call, NULL, {0, 0}};
  if (!produce(&sink, context)) return NULL;
  type = ord__type_for_span(call, type, sink.span);
  if (type == ORD__WIDE) return NULL;
  sink.result = ord__make(call, type, rank, shape);
  if (!sink.result) return NULL;
  memset(sink.result->data, 0, ord__bytes(type, sink.result->count));
  produce(&sink, context);
  return sink.result;
}

void ord__emit(ord__sink *sink, size_t i, ord__wide value) {
  if (sink->result) ord__store_whole(sink->result->type, sink->result->data, i, value);
  // Every type holds the 0 that the span starts from.
  if (value < sink->span.low) sink->span.low = value;
  if (value > sink->span.high) sink->span.high = value;
}

bool ord__evaluate_exactly(ord__call *call, const ord__row *row, ord__wide w, ord__wide x,
                           ord__wide *value) {
  if (!row->wide(w, x, value)) return ORD__FAIL(call, ORD_ERROR_DOMAIN, "%s", row->refusal);
  if (ord__is_64_bits(*value)) return true;
  bool dyadic = row->claims.arity == 2;
  return ORD__FAIL(call, ORD_ERROR_OVERFLOW, "overflow: the result for %s%s%s does not fit 64 bits",
                   dyadic ? ord__show(ord__whole(w), ORD_I64).text : "", dyadic ? " and " : "",
                   ord__show(ord__whole(x), ORD_I64).text);
}
