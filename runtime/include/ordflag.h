// ordflag: array primitives that know when their data is sorted.
//
// Ownership: arguments are borrowed and results are owned; release each result once.
// Errors: a failed call returns NULL, changes nothing and leaks nothing. A NULL argument gives NULL
// and keeps the earlier error, so a chain of calls needs one check.
// Threads: arrays are immutable and may be shared freely. Any call may run on any thread at any
// time, unless its comment says otherwise. None may run in a signal handler, or on a thread that
// another copy of the C library started, as under dlmopen.
#ifndef ORDFLAG_H
#define ORDFLAG_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define ORD_API __attribute__((visibility("default")))
#else
#define ORD_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

// ---- Version

#define ORD_VERSION_MAJOR 0
#define ORD_VERSION_MINOR 1
#define ORD_VERSION_PATCH 0

// Returns the version of the linked library, as "major.minor.patch".
ORD_API const char *ord_version(void);

// Returns the name of the kernels in use: "portable", "avx2" or "neon". ORD_ISA=portable in the
// environment forces the first. The environment is read once, at the first call that needs it.
ORD_API const char *ord_isa(void);

// ---- Errors, kept per thread

typedef enum {
  ORD_OK,
  ORD_ERROR_ARGUMENT,  // a NULL or misaligned pointer, or unknown flag bits
  ORD_ERROR_TYPE,      // an unknown type code, or a type that the call does not take
  ORD_ERROR_SHAPE,     // ranks or lengths that do not fit together
  ORD_ERROR_DOMAIN,    // a value that the call does not take, such as a negative count
  ORD_ERROR_INDEX,     // an index out of range
  ORD_ERROR_OVERFLOW,  // an integer result that no 64-bit type holds
  ORD_ERROR_LIMIT,     // an array past ORD_MAX_RANK or ORD_MAX_ELEMENTS
  ORD_ERROR_MEMORY,    // the allocator returned NULL
  ORD_ERROR_FLAG       // a flag proved false, under ORD_CHECK=1 or by chance
} ord_status;

// Returns this thread's latest error. A call that succeeds leaves it as it is.
ORD_API ord_status ord_error(void);

// Returns the text of this thread's latest error, such as "add: lengths 3 and 4 differ", or "" if
// there is none. The text is valid until this thread's next error, or until the thread ends.
ORD_API const char *ord_error_message(void);

// Sets this thread's error back to ORD_OK, and its text to "".
ORD_API void ord_clear_error(void);

// ---- Arrays

typedef struct ord_array ord_array;

typedef enum {
  ORD_BIT,
  ORD_I8,
  ORD_I16,
  ORD_I32,
  ORD_I64,
  ORD_U8,
  ORD_U16,
  ORD_U32,
  ORD_U64,
  ORD_F32,
  ORD_F64,
  ORD_LIST  // a list of arrays, from group, group_indices, prefixes, suffixes or equal_pairs
} ord_type;

#define ORD_MAX_RANK 32
// The most that the axes of one array multiply to, leaving out those of length 0.
#define ORD_MAX_ELEMENTS ((size_t)1 << 48)

// Returns a new array with a copy of row-major data. Bits are packed low bit first. shape may be
// NULL for rank 0, and data may be NULL for an empty array.
ORD_API ord_array *ord_new(ord_type type, size_t rank, const size_t *shape, const void *data);

// Returns a new array that borrows data, laid out as for ord_new. The data must have its type's
// alignment and must not change. The library never writes it or reads past it. done(context), if
// not NULL, runs exactly once, on the thread that releases the last array or view that uses data.
// It may call the library, and must return rather than throw or jump. Where such callbacks release
// other wrapped arrays more than 16 deep, each further one runs after the one that caused it.
// If ord_wrap fails, the buffer is still the caller's and done is not called.
ORD_API ord_array *ord_wrap(ord_type type, size_t rank, const size_t *shape, const void *data,
                            void (*done)(void *), void *context);

// These return arrays of rank 0. In arithmetic an integer scalar counts by its value, not its type.
ORD_API ord_array *ord_scalar_i64(int64_t value);
ORD_API ord_array *ord_scalar_u64(uint64_t value);
ORD_API ord_array *ord_scalar_f64(double value);

// Returns x in another element type, with its flags. Fails with ORD_ERROR_DOMAIN if a value would
// change.
ORD_API ord_array *ord_cast(ord_array *x, ord_type type);

// Returns x in another element type, with each value rounded to the nearest that the type has, and
// ties to even. A value too large for f32 becomes infinite. For an integer type, NaN or a rounded
// value out of range fails with ORD_ERROR_DOMAIN. A list keeps its flags. Cells of several elements
// may lose theirs, since rounding can make two first elements equal.
ORD_API ord_array *ord_cast_rounded(ord_array *x, ord_type type);

// ord_retain adds a reference and returns x. ord_release drops one, and frees x with the last. Both
// accept NULL.
ORD_API ord_array *ord_retain(ord_array *x);
ORD_API void ord_release(ord_array *x);

#if defined(__GNUC__)
static inline void ord__release_variable(ord_array **variable) { ord_release(*variable); }
// `ORD_AUTO ord_array *sum = ord_add(w, x);` releases sum when it leaves scope (GCC and Clang).
#define ORD_AUTO __attribute__((cleanup(ord__release_variable), unused))
#endif

// ---- Scopes. A scope owns the arrays that are put in it, so that calls can nest:
//
//   ord_scope *s = ord_scope_new();
//   ord_array *late = ord_own(s, ord_sum(ord_own(s, ord_greater(times, ord_own_i64(s, 3600)))));
//   ...
//   ord_scope_release(s);
//
// Only one thread at a time may use a scope. Its arrays may be shared like any others.

typedef struct ord_scope ord_scope;

// Returns an empty scope, or NULL if memory has run out. That needs no check of its own, since the
// calls below take a NULL scope.
ORD_API ord_scope *ord_scope_new(void);

// Releases each array in the scope, the latest first, and frees the scope. It accepts NULL. To keep
// an array for longer, call ord_retain on it first.
ORD_API void ord_scope_release(ord_scope *scope);

// Gives the caller's reference to x to the scope, and returns x, now borrowed from the scope. If
// the scope is NULL or cannot grow, it releases x and returns NULL. Either way the reference is no
// longer the caller's.
ORD_API ord_array *ord_own(ord_scope *scope, ord_array *x);

// These return a scalar that is borrowed from the scope.
ORD_API ord_array *ord_own_i64(ord_scope *scope, int64_t value);
ORD_API ord_array *ord_own_f64(ord_scope *scope, double value);

#if defined(__GNUC__)
static inline void ord__release_scope(ord_scope **variable) { ord_scope_release(*variable); }
// `ORD_AUTO_SCOPE ord_scope *s = ord_scope_new();` releases s at the closing brace (GCC and Clang).
#define ORD_AUTO_SCOPE __attribute__((cleanup(ord__release_scope), unused))
#endif

// ---- Reading. Pointers are borrowed from x. For a NULL x these return 0 or NULL.

ORD_API ord_type ord_type_of(const ord_array *x);
ORD_API size_t ord_rank(const ord_array *x);
ORD_API const size_t *ord_shape(const ord_array *x);
ORD_API size_t ord_element_count(const ord_array *x);

// Returns the elements in row-major order, or NULL for an ORD_LIST. Bits start at the low bit of
// the first byte, and the spare bits of the last byte may hold anything. A long result may
// have its elements written only now, which takes O(n) once and cannot fail. A thread that asks
// meanwhile waits for the one that writes.
ORD_API const void *ord_data(const ord_array *x);

// Returns item i of an ORD_LIST, borrowed. Retaining an item keeps its whole list alive.
ORD_API ord_array *ord_item(ord_array *list, size_t i);

// These store element i, counted in row-major order, in *value. They fail with ORD_ERROR_DOMAIN if
// *value cannot hold it exactly.
ORD_API ord_status ord_get_i64(const ord_array *x, size_t i, int64_t *value);
ORD_API ord_status ord_get_u64(const ord_array *x, size_t i, uint64_t *value);
ORD_API ord_status ord_get_f64(const ord_array *x, size_t i, double *value);

// Stores `count` elements from element `first` on, in row-major order, in a buffer of this type.
// The buffer needs the type's alignment, and may be NULL if count is 0. Bits are packed as in
// ord_data, with spare bits of 0. Nothing is written past those elements, and nothing at all on
// failure: ORD_ERROR_INDEX if x lacks one, or ORD_ERROR_DOMAIN if the type cannot hold one exactly.
// It allocates nothing, and never waits for another thread.
ORD_API ord_status ord_get_elements(const ord_array *x, size_t first, size_t count, ord_type type,
                                    void *buffer);

// Writes x as text, such as "[[1, 2], [3, 4]]", in the manner of snprintf: at most size bytes with
// the terminator, returning the length of the whole text, or SIZE_MAX if that is more. Floats read
// back to the same value.
ORD_API size_t ord_format(const ord_array *x, char *text, size_t size);

// Returns "bit", "i8" and so on up to "list", or NULL for an unknown code.
ORD_API const char *ord_type_name(ord_type type);

// ---- Flags

// The flags say that the major cells (the elements of a list, or the rows of a matrix) ascend or
// descend. Both together say that all are equal. Other bits are reserved.
enum { ORD_ASC = 1, ORD_DSC = 2 };

// Returns what is known of x's order. A flag that is set is true; one that is unset may be too.
ORD_API unsigned ord_flags(const ord_array *x);

// Scans x, stopping as soon as both orders are broken, and remembers and returns its true flags.
ORD_API unsigned ord_detect(ord_array *x);

// Sets flags on the caller's word. After a false claim, later calls may give wrong answers and
// false flags, or fail with ORD_ERROR_FLAG. They still touch only their own memory, and end in
// their usual time. With ORD_CHECK=1 in the environment, a false claim is reported on stderr and as
// ORD_ERROR_FLAG, and is not taken.
ORD_API void ord_assume(ord_array *x, unsigned flags);

// ---- Memory

// Routes all later arrays and scratch to the host; two NULLs restore malloc. Blocks need malloc's
// alignment, and each goes back to the allocator that gave it, with the size it was asked for. Both
// functions run on whichever thread calls the library, and must not call it. Do not set the
// allocator while another thread is in the library.
ORD_API ord_status ord_set_allocator(void *(*allocate)(size_t size, void *context),
                                     void (*release)(void *block, size_t size, void *context),
                                     void *context);

// Frees the blocks that the default allocator keeps for reuse, about 512 MiB at most. A host's
// blocks are never kept.
ORD_API void ord_empty_cache(void);

// ---- Tracing

// One finished call of a primitive or of a cast. Later versions may add fields at the end.
typedef struct {
  const char *name;
  const char *path;           // the method taken, such as "merge" or "view"; not a stable interface
  const ord_array *w, *x;     // w is NULL for a primitive of one argument
  unsigned w_flags, x_flags;  // as they were when the call began
  const ord_array *result;    // NULL if the call failed
} ord_trace_event;

// Calls back after each call, on the calling thread, with an event borrowed until the callback
// returns. NULL turns it off. ORD_TRACE=1 in the environment starts with a callback that prints to
// stderr. Do not set the callback while another thread is in the library.
ORD_API void ord_set_trace(void (*callback)(const ord_trace_event *event, void *context),
                           void *context);

// ---- The table of primitives, for interpreters

// One primitive's entry, which lives as long as the library. Later versions may add fields at the
// end.
typedef struct {
  const char *name;   // "add" for ord_add
  const char *glyph;  // its spelling in BQN as UTF-8, or ""
  const char *description;
  int arity;                                         // 1 or 2
  ord_array *(*monadic)(ord_array *x);               // NULL unless arity is 1
  ord_array *(*dyadic)(ord_array *w, ord_array *x);  // NULL unless arity is 2
} ord_primitive;

ORD_API size_t ord_primitive_count(void);

// Returns entry i, or NULL past the end. Positions may change between versions.
ORD_API const ord_primitive *ord_primitive_at(size_t i);

// Returns the first primitive with this name or glyph and this arity (0 for either), or NULL.
ORD_API const ord_primitive *ord_find_primitive(const char *name_or_glyph, int arity);

// ---- The primitives: w is the left argument and x the right

#include "ordflag_primitives.h"

#ifdef __cplusplus
}
#endif

#endif
