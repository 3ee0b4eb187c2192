// The seeded property tests, free of cmocka so that they also run where it is not installed.
// Each of the first two prints "digest NAME HASH", which must be the same on every back end.
#ifndef TESTS_SUPPORT_PROPERTIES_H
#define TESTS_SUPPORT_PROPERTIES_H

#include "reference/reference.h"

bool primitive_agrees_with_reference(const ref_primitive *primitive);
bool chains_agree_with_reference(void);

// These assume false flags, and hold each call to judge_lie. The answers may differ by back end.
bool primitive_survives_lies(const ref_primitive *primitive);
bool chains_survive_lies(void);

#endif
