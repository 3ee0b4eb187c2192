// Compact lists at any size. The library makes them only of long runs and long progressions, unless
// a test lowers its bounds.
#ifndef TESTS_SUPPORT_COMPACT_H
#define TESTS_SUPPORT_COMPACT_H

#include "support/cases.h"

typedef enum {
  AS_SHIPPED,
  ALWAYS,     // every result that can be compact is so
  SOMETIMES,  // runs must average four bytes, so that many results start compact and then spill
} compaction;

// Which results the library holds compactly, and which arguments lend_arguments does.
typedef struct {
  compaction results;
  bool w, x;
} forms;

#define USUAL_FORMS ((forms){AS_SHIPPED, false, false})

// Any but the usual ones.
forms any_forms(random_source *r);

// Returns the forms that were in use before.
forms use_forms(forms wanted);
forms forms_in_use(void);
bool are_forms_usual(void);

// Returns x with these flags, as `lend` does. If `compactly` and x is a list of two or more
// elements, it is held as runs or as a progression, and not yet written.
ord_array *lend_as(bool compactly, const ref_array *x, unsigned flags);

// Returns the case, often with an argument replaced by a progression of its length and type.
test_case with_progression(random_source *r, test_case c);

// Returns a numbered case. For one in five it also puts unusual forms in use, which the caller must
// undo, and may bring in a progression.
test_case numbered_case_in_forms(const ref_primitive *primitive, size_t index);

#endif
