// One call of a primitive: its name for errors, its scratch and its result.
//
// A primitive's code frees nothing. It returns NULL after an error, or else the array that it made
// last, an argument, or a temporary, and ord__end turns that into a result that the caller owns.
#ifndef ORD__CALL_H
#define ORD__CALL_H

#include "array/compact.h"
#include "base/allocation.h"
#include "base/settings.h"

enum { ORD__PATH_BYTES = 120 };

// How much scratch is in use. A copy of it marks a point that ord__rewind can go back to.
typedef struct {
  size_t stack_used;
  ord__block *blocks;  // the scratch that did not fit the stack, newest first
} ord__mark;

typedef struct {
  const char *name;
  const ord_array *w, *x;
  ord_array *made;  // the one array that the call owns
  ord__mark scratch;
  unsigned depth;  // how many uses of ORD__TEMPORARY are open; above 0, new arrays are temporaries
  unsigned watch;  // ORD__TRACING and ORD__CHECKING, as they were when the call began
  ord_trace_event event;  // this and `path` are set only if `watch` is not 0
  char path[ORD__PATH_BYTES];
  _Alignas(ORD__LINE) char stack[ORD__CALL_STACK];  // the first scratch, which needs no allocation
} ord__call;

// Evaluates an expression that gives an array, so that every array it makes is a temporary. This is
// how one primitive uses another.
#define ORD__TEMPORARY(call, expression) ((call)->depth++, ord__leave_temporary(call, expression))

static inline ord_array *ord__leave_temporary(ord__call *call, ord_array *x) {
  call->depth--;
  return x;
}

// Inlines all that a function calls, though Clang goes only one level down.
#define ORD__INLINE_ALL __attribute__((flatten))

// Records an error under the call's name, and yields NULL, which also serves as false.
#define ORD__FAIL(call, ...) ord__fail((call)->name, __VA_ARGS__)

// Records the error that the data has proved a flag false, and yields NULL, which also serves as
// false. It is for a method that cannot go on within its buffers.
#define ORD__FAIL_ON_FALSE_FLAG(call) \
  ORD__FAIL(call, ORD_ERROR_FLAG, "an argument is flagged as sorted, but is out of order")

// These are the rarely used parts of ord__begin, ord__end and ord__note. A call is watched if it is
// traced or its flags are checked.
bool ord__begin_watched(ord__call *call, int arity, ord_array *w, ord_array *x);
ord_array *ord__end_watched(ord__call *call, ord_array *result);
void ord__note_watched(ord__call *call, const char *method);
ord_array *ord__end_slowly(ord__call *call, ord_array *result);

// Does what ord__begin does, but leaves compact arguments as they are, for code that can work on
// their forms. That code must call ord__write_arguments before it goes the ordinary way.
static inline bool ord__begin_compact(ord__call *call, const char *name, int arity, ord_array *w,
                                      ord_array *x, bool takes_lists) {
  if (!w || !x) return ord__fail_on_null(name);
  if (!takes_lists && (w->type == ORD_LIST || x->type == ORD_LIST)) {
    return ord__fail(name, ORD_ERROR_TYPE, "does not take a list of arrays");
  }
  call->name = name;
  call->w = w;
  call->x = x;
  call->made = NULL;
  call->scratch = (ord__mark){0, NULL};
  call->depth = 0;
  call->watch = ord__watch();
  return !call->watch || ord__begin_watched(call, arity, w, x);
}

static inline bool ord__has_compact_argument(const ord__call *call) {
  return ord__is_compact(call->w) || ord__is_compact(call->x);
}

static inline void ord__write_arguments(const ord__call *call) {
  ord__write_out(call->w);
  ord__write_out(call->x);
}

// Starts a call, and has the elements of its arguments written, so that no later code need know of
// compact lists. A monadic call passes x twice, and `takes_lists` allows lists of arrays. Returns
// false after an error, and the call then needs no ord__end.
static inline bool ord__begin(ord__call *call, const char *name, int arity, ord_array *w,
                              ord_array *x, bool takes_lists) {
  if (!ord__begin_compact(call, name, arity, w, x, takes_lists)) return false;
  ord__write_arguments(call);
  return true;
}

// Ends a call and frees its scratch. Returns `result` as an array that the caller owns, or NULL
// after an error.
static inline ord_array *ord__end(ord__call *call, ord_array *result) {
  bool plain = result == call->made && !call->scratch.blocks && !call->watch;
  return plain ? result : ord__end_slowly(call, result);
}

// Adds flags to a result, which may be an argument that other threads share.
static inline void ord__flag_result(const ord__call *call, ord_array *result, unsigned flags) {
  if (result == call->made) {
    ord__add_first_flags(result, flags);
  } else {
    ord__add_flags(result, flags);
  }
}

// Adds the name of a method to the path that the trace shows.
static inline void ord__note(ord__call *call, const char *method) {
  if (call->watch) ord__note_watched(call, method);
}

// These return scratch that is aligned to a cache line and followed by slack, or NULL after an
// error.
void *ord__scratch(ord__call *call, size_t bytes);
void *ord__zeroed_scratch(ord__call *call, size_t bytes);

// Frees the scratch and the temporaries made since call->scratch was `mark`.
void ord__rewind(ord__call *call, ord__mark mark);

// ---- New arrays
//
// Each function here returns NULL after an error, and the ord__make functions leave the data for
// the caller to write, unless they are given a value. The call owns one array at a time, so making
// one that is not a temporary frees the one made before.

ord_array *ord__make_slowly(ord__call *call, ord_type type, size_t rank, const size_t *shape);

static inline ord_array *ord__make(ord__call *call, ord_type type, size_t rank,
                                   const size_t *shape) {
  size_t count = rank ? shape[0] : 1;
  if (call->depth || call->made || rank > 1 || count > ORD__SMALL_RESULT) {
    return ord__make_slowly(call, type, rank, shape);
  }
  return call->made = ord__allocate_short(call->name, type, rank, count, 0);
}

static inline ord_array *ord__make_flat(ord__call *call, ord_type type, size_t length) {
  return ord__make(call, type, 1, &length);
}

// Returns a temporary over `data`, or with room for its own if that is NULL.
ord_array *ord__make_temporary(ord__call *call, ord_type type, size_t rank, const size_t *shape,
                               void *data);

// Returns a compact list within the limits, for the functions of call/compact_result.h to complete.
ord_array *ord__make_compact(ord__call *call, ord_type type, size_t length, size_t most_runs);

ord_array *ord__make_tuples(ord__call *call, ord_type type, size_t length, const ord_array *like);

// Returns an array of `length` cells that are shaped like those of `like`.
static inline ord_array *ord__make_cells(ord__call *call, ord_type type, size_t length,
                                         const ord_array *like) {
  return like->rank < 2 ? ord__make_flat(call, type, length)
                        : ord__make_tuples(call, type, length, like);
}

// Returns a scalar with this value, which the integer type must hold.
static inline ord_array *ord__make_integer(ord__call *call, ord_type type, ord__wide value) {
  ord_array *result = ord__make(call, type, 0, NULL);
  // Any narrower type finds its value in the low bytes, and the rest fall in the slack.
  if (result) ord__store_word(result->data, 0, (uint64_t)value);
  return result;
}

// Returns x's elements from `first` on, in another shape. The result is a view, unless it would
// start at a bit inside a byte, and then it is a copy.
ord_array *ord__view(ord__call *call, ord_array *x, size_t first, size_t rank, const size_t *shape);

// Returns `length` cells of x from cell `first`, by ord__view, or x itself if that is all of them.
ord_array *ord__slice(ord__call *call, ord_array *x, size_t first, size_t length);

#endif
