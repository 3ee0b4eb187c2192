#include "primitives/grouped/groups.h"

#include "algorithms/key_blocks.h"
#include "algorithms/tuples.h"
#include "array/compare.h"
#include "generated/runtime/primitives/search/family.h"
#include "primitives/structure/select.h"

// Returns a bound on the number of runs in sorted keys. A false flag may make it too low.
static size_t most_runs(ord__call *call, const ord_array *keys) {
  if (ord__flags(keys) == ORD__BOTH) return 1;
  if (ord__has_runs(keys)) return ord__form_of(keys)->runs;
  if (keys->count != keys->shape[0]) return keys->shape[0];
  return ord__min(ord__range_of_keys(ord__extremes(call, keys), keys->type, keys->type, 0).span,
                  keys->count - 1) +
         1;
}

static ord_array *classify(ord__call *call, ord_array *keys) {
  ord_array *numbers = NULL;
  if (ord__has_runs(keys) && ord__compact_classify(call, keys, &numbers)) return numbers;
  return ord__classify(call, keys);
}

bool ord__number_groups(ord__call *call, ord__groups *groups) {
  ord_array *numbers = ORD__TEMPORARY(call, classify(call, groups->keys));
  if (!numbers) return false;
  *groups = (ord__groups){.keys = numbers, .room = (size_t)ord__measured_span(numbers).high + 1};
  return true;
}

// Gives a slot to each integer of the keys' span. Returns false after an error.
static bool give_slots(ord__call *call, ord__groups *groups, ord__span span) {
  ord__note(call, "slots");
  groups->room = (size_t)(span.high - span.low) + 1;
  groups->low = (int64_t)span.low;
  const ord_array *distinct = ORD__TEMPORARY(call, ord__deduplicate(call, groups->keys));
  ord_array *order =
      distinct ? ORD__TEMPORARY(call, ord__make_flat(call, ORD_I64, distinct->count)) : NULL;
  if (!order) return false;
  ord__integers block;
  for (size_t done = 0; done < order->count; done += ORD__BLOCK) {
    const size_t n = ord__min(order->count - done, ORD__BLOCK);
    ord__transfer(ord__buffer(block.at, distinct->type == ORD_U64 ? ORD_U64 : ORD_I64),
                  ord__at(distinct, done), n);
    kernel_offset(ORD_I64, ord__address(order, done), block.at, n, -(uint64_t)groups->low);
  }
  groups->order = order;
  return true;
}

bool ord__find_groups(ord__call *call, ord__groups *groups, ord_array *keys) {
  if (ord__is_progression(keys)) ord__write_out(keys);
  keys = ord__packed(call, keys);
  if (!keys) return false;
  // The order in which floats are summed differs between runs and slots. So keys that are sorted
  // must go by runs even without a flag.
  *groups =
      (ord__groups){.keys = keys, .are_runs = ord__flags(keys) || ord__detect(keys, ORD__BOTH)};
  if (groups->are_runs) {
    groups->room = most_runs(call, keys);
    return true;
  }
  if (keys->rank == 1 && !ord__is_float(keys->type) && !ord__has_runs(keys)) {
    const ord__span span = ord__measured_span(keys);
    if (span.high - span.low < keys->count) return give_slots(call, groups, span);
  }
  return ord__number_groups(call, groups);
}

ord_array *ord__from_slots(ord__call *call, const ord__groups *groups, ord_array *values) {
  if (!groups->order) return values;
  ord_array *result =
      ORD__TEMPORARY(call, ord__make_flat(call, values->type, groups->order->count));
  if (result) ord__gather(call, result, groups->order, values);
  return result;
}

bool ord__from_runs(ord__call *call, const ord__groups *groups, ord_type type,
                    ord__run_visitor *visit, const void *context, ord_array **result) {
  ord_array *values = ord__make_for_groups(call, groups, type);
  *result = NULL;
  if (!values) return true;
  ord__runs runs;
  size_t count = 0;
  for (ord__start_runs(call, &runs, groups->keys); ord__next_runs(&runs); count += runs.count) {
    if (runs.count > groups->room - count) {
      ORD__FAIL_ON_FALSE_FLAG(call);
      return true;
    }
    if (!visit(context, &runs, ord__at(values, count))) return false;
  }
  *result = ORD__TEMPORARY(call, ord__view(call, values, 0, 1, &count));
  return true;
}

static bool write_ends(const void *context, const ord__runs *runs, ord__place out) {
  const bool wants_last = *(const bool *)context;
  kernel_offset(ORD_I64, ord__pointer(out), runs->edges + wants_last, runs->count,
                -(uint64_t)wants_last);
  return true;
}

ord_array *ord__run_ends(ord__call *call, const ord__groups *groups, bool wants_last) {
  ord_array *positions = NULL;
  ord__from_runs(call, groups, ORD_I64, write_ends, &wants_last, &positions);
  return positions;
}
