// The flags that elementwise primitives and scans owe.
#ifndef TESTS_REFERENCE_SIGNS_H
#define TESTS_REFERENCE_SIGNS_H

#include "reference/array.h"
#include "reference/operations.h"

unsigned ref_dyad_flags(ref_operation operation, const ref_array *w, const ref_array *x);
unsigned ref_table_flags(ref_operation operation, const ref_array *w, const ref_array *x);
unsigned ref_monad_flags(ref_operation operation, const ref_array *x);
unsigned ref_scan_flags(ref_operation operation, const ref_array *x);

#endif
