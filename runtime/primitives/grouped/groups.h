// Dividing positions into groups by their keys. The groups come in order of first occurrence.
//
//   sorted keys, flagged or not   each run is a group
//   integers close together       each possible key has a slot
//   any others                    the keys are numbered by a hash table, and each number has a slot
//
// Tuples are first packed into integers, where they fit (algorithms/tuples.h).
#ifndef ORD__GROUPS_H
#define ORD__GROUPS_H

#include "algorithms/runs.h"

typedef struct {
  // The keys are flagged if `are_runs`. Otherwise they are integers, whose slot is their value less
  // `low`.
  ord_array *keys;
  bool are_runs;
  size_t room;  // the number of slots, or a bound on that of the runs
  int64_t low;
  const ord_array *order;  // the slot of each group, or NULL if the slots are the groups
} ord__groups;

// Groups the cells of `keys`, of which there must be some. They may be compact. Returns false after
// an error.
bool ord__find_groups(ord__call *call, ord__groups *groups, ord_array *keys);

// Gives slots to groups that are runs. Returns false after an error.
bool ord__number_groups(ord__call *call, ord__groups *groups);

// Returns the n keys from position `from` of groups that have slots, where n is at most ORD__BLOCK.
static inline const int64_t *ord__slot_keys(const ord__groups *groups, ord__integers *block,
                                            size_t from, size_t n) {
  return ord__read_as(groups->keys->type == ORD_U64 ? ORD_U64 : ORD_I64, block->at, groups->keys,
                      from, n);
}

// Returns a temporary list with an element for each slot or possible run, or NULL after an error.
static inline ord_array *ord__make_for_groups(ord__call *call, const ord__groups *groups,
                                              ord_type type) {
  return ORD__TEMPORARY(call, ord__make_flat(call, type, groups->room));
}

// Takes a list with an element for each slot, and returns a temporary with one for each group, or
// NULL after an error.
ord_array *ord__from_slots(ord__call *call, const ord__groups *groups, ord_array *values);

// Writes at `out` an element for each run of a batch. Returns false on a fault.
typedef bool ord__run_visitor(const void *context, const ord__runs *runs, ord__place out);

// Makes a temporary list of this type from what the visitor writes for each batch of runs. Returns
// false on a fault. Otherwise it sets *result, which is NULL after an error.
bool ord__from_runs(ord__call *call, const ord__groups *groups, ord_type type,
                    ord__run_visitor *visit, const void *context, ord_array **result);

// Returns a temporary with the position of the first or the last cell of each group of runs, or
// NULL after an error.
ord_array *ord__run_ends(ord__call *call, const ord__groups *groups, bool wants_last);

#endif
