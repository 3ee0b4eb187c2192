// A lookup table that numbers the distinct cells of unsorted data in order of first occurrence.
//
//   keys in a narrow range     a slot for each possible key, or a bit if no number is wanted
//   other keys                 a hash table, with a secret seed so that no input is its worst
//   tuples, or unlike types    a hash table over each cell's values, confirmed by comparing cells
#ifndef ORD__LOOKUP_H
#define ORD__LOOKUP_H

#include "array/elements.h"
#include "call/call.h"

typedef enum {
  ORD__BITMAP,        // a bit for each possible key
  ORD__DIRECT,        // a slot for each possible key
  ORD__HASHED,        // a hash table of keys
  ORD__HASHED_CELLS,  // a hash table of the hashes of whole cells
} ord__table_kind;

typedef struct {
  // Set by the caller.
  const ord_array *source;   // the array whose cells are inserted, in order
  size_t length, cell_size;  // how many cells the source has, and the elements in each
  size_t probes;             // how many other cells will be looked up
  ord_type type;             // a type that holds every cell, or ORD__BY_VALUE
  bool wants_numbers;        // if false, the table need only tell whether a cell is in it
  // ord__find_firsts needs this, and it makes ord__insert_all quicker at marking. Cells are then
  // numbered by their first position in the source, unless the kind is ORD__HASHED_CELLS.
  bool wants_firsts;

  // Set by ord__open_table.
  ord__table_kind kind;
  ord__slots slots;
  int64_t *firsts;       // the first position of each number's cell; NULL unless ORD__HASHED_CELLS
  size_t most_distinct;  // a bound on how many distinct cells the source has
} ord__table;

// Returns the process's seed for hashing, which comes from the clock and from addresses that the
// system randomizes. It changes no result.
uint64_t ord__secret_seed(void);

// Chooses the kind of table, and sets it up empty in scratch. Returns false after an error.
bool ord__open_table(ord__call *call, ord__table *table);

// Writes the number of each of n cells of x, at most ORD__BLOCK. A cell that is absent gets a new
// number if `insert`, and otherwise -1. The table must not be a bitmap. Returns false after an
// error, which only inserting can cause.
bool ord__number_cells(ord__call *call, ord__table *table, const ord_array *x, size_t from,
                       size_t n, bool insert, int64_t *numbers);

// Writes, for each of n cells of x, the first position of its equal in the source, or the source's
// length if it has none. n is at most ORD__BLOCK.
void ord__find_firsts(ord__call *call, ord__table *table, const ord_array *x, size_t from, size_t n,
                      int64_t *positions);

// Returns whether ord__count_in_table can use this table, whose slots have 32 bits.
static inline bool ord__can_count_in(const ord__table *table) {
  return table->kind == ORD__DIRECT && table->length <= UINT32_MAX;
}

// Writes, for each cell of the source, how many equal cells come before it. The slots of the empty
// table serve as the counters, so it is of no further use.
void ord__count_in_table(ord__table *table, ord_array *counts);

// Returns the type in which to look up the elements of w and x, given a `type` that holds them. For
// one array, pass it twice. Long arrays of whole floats become integers, whose narrow range may
// need no hashing.
ord_type ord__lookup_type(ord__call *call, ord_type type, const ord_array *w, const ord_array *x);

// Inserts all the cells of the source. Unless `marks` is NULL, it writes a bit there for each cell,
// set if the cell is the first of its value. Returns false after an error.
bool ord__insert_all(ord__call *call, ord__table *table, ord_array *marks);

// Writes a bit for each cell of x, set if the table holds it.
void ord__mark_present(ord__call *call, ord__table *table, const ord_array *x, ord_array *marks);

#endif
