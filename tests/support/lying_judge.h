// Judges a call whose arguments may have false flags. Any answer or error will do, provided that
//
//   - it is the same whatever filled the new blocks and the stack, so that none of it is
//     uninitialized, and that goes for the spare bits of a last byte too;
//   - the call asks for memory in proportion to its arguments, or to what it takes without flags;
//   - it leaks nothing, and stays within its buffers, as the guards or the sanitizers see it.
//
// Faults are described on stderr.
#ifndef TESTS_SUPPORT_LYING_JUDGE_H
#define TESTS_SUPPORT_LYING_JUDGE_H

#include "support/judge.h"
#include "support/ledger.h"

// Installs the ledger that judge_lie needs. Closing it returns false after a leak or an overrun.
ledger *open_lying_books(void);
bool close_lying_books(ledger *books);

// For arguments that are in the library already, with the values and flags that c gives. Releases
// them.
verdict judge_lie(ledger *books, test_case c, arguments live);

// Judges one case from start to finish, with books of its own.
bool survives(test_case c);

#endif
