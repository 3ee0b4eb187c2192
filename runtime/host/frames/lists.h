// A column once it has been read.
#ifndef ORD__FRAMES_LISTS_H
#define ORD__FRAMES_LISTS_H

#include "host/frames/words.h"

// Each list is owned, and starts as NULL. A reader that fails may have set some.
typedef struct {
  ord_array *values;
  ord_array *valid;  // NULL if no row is null
  ord__words words;  // if the column is coded
} ord__lists;

// Releases the lists, and frees the block that holds them. It may be NULL.
static inline void ord__free_lists(ord__lists *lists) {
  if (!lists) return;
  ord_release(lists->values);
  ord_release(lists->valid);
  ord_release(lists->words.starts);
  ord_release(lists->words.bytes);
  ord__free(lists);
}

#endif
