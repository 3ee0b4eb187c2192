// Testing one claim in one type on pairs of values. Each finding is a line of output:
//
//   ordflag refuted|exhausted|truncates ROW CASE MESSAGE
#ifndef CLAIMS_H
#define CLAIMS_H

#include <signal.h>

#include "gen/check/samples.h"

// Tests a case, with rows and cases numbered from 1. Returns false if its claim is refuted.
bool case_holds(size_t row_number, size_t case_number, const hints *extra);

// For a signal handler: refutes the case at hand, and blames the evaluation that is running.
__attribute__((noreturn)) void refute_running(const char *problem);

extern volatile size_t evaluations;           // it keeps rising unless an expression hangs
extern volatile sig_atomic_t is_out_of_time;  // once this is set, sampling stops early

#endif
