// A table that numbers the distinct cells of unsorted data in order of first occurrence.
//
//   keys in a narrow range    a slot for each possible key, or a bit if no number is wanted
//   other keys                a hash table, with a secret seed so that no input is its worst
//   rows, or unlike types     the same over a hash of each cell's values, confirmed by comparing
#ifndef ORD__LOOKUP_H
#define ORD__LOOKUP_H

#include "algorithms/search.h"
#include "array/elements.h"
#include "call/call.h"

typedef enum { ORD__BITMAP, ORD__DIRECT, ORD__HASHED, ORD__HASHED_CELLS } ord__table_kind;

typedef struct {
  // Set by the caller.
  const ord_array *source;  // whose cells are inserted, in order
  size_t length, cell_size;
  size_t probes;       // how many other cells will be looked up
  ord_type type;       // that holds every cell, or ORD__BY_VALUE
  bool wants_numbers;  // else the table is used only for marks
  bool wants_firsts;   // for ord__find_firsts, or for quicker marks

  ord__table_kind kind;
  ord__slots slots;
  int64_t *firsts;  // by number, each cell's first position, unless that is the number
  size_t most_distinct;
} ord__table;

// These return false after an error, which only inserting can cause. n is at most ORD__BLOCK.
bool ord__open_table(ord__call *call, ord__table *table);

// Gives each of n cells its number, or -1 if it is absent and not to be inserted.
bool ord__number_cells(ord__call *call, ord__table *table, const ord_array *x, size_t from,
                       size_t n, bool insert, int64_t *numbers);

// Gives each of n cells the first position of its equal in the source, or else the source's length.
void ord__find_firsts(ord__call *call, ord__table *table, const ord_array *x, size_t from, size_t n,
                      int64_t *positions);

static inline bool ord__can_count_in(const ord__table *table) {
  return table->kind == ORD__DIRECT && table->length <= UINT32_MAX;
}

// Gives each cell of the source the number of equal cells before it. The slots serve as counters,
// so the table is of no further use.
void ord__count_in_table(ord__table *table, ord_array *counts);

// The type in which to look up these two, or x alone if given twice. Whole floats become integers,
// whose narrow range may need no hashing.
ord_type ord__lookup_type(ord__call *call, ord_type type, const ord_array *w, const ord_array *x);

// Inserts all the cells of the source, and writes a bit for each that is new unless `marks` is
// NULL.
bool ord__insert_all(ord__call *call, ord__table *table, ord_array *marks);

// Writes a bit for each cell of x: whether the table holds it.
void ord__mark_present(ord__call *call, ord__table *table, const ord_array *x, ord_array *marks);

#endif
