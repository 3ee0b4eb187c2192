// The inside of a frame. It keeps its chunks as they came, and reads a column when first asked.
//
//   sources.c   takes the chunks from the producer, and field.c reads each column's schema
//   frame.c     cuts a column's piece from each chunk, which pieces.c checks
//   reading.c   turns the pieces into lists, through numbers.c or, for text, codes.c
//   lexicon.c   finds the distinct values that codes stand for, which words.h stores
//   align.c, literals.c and export/ work on the lists
#ifndef ORD__FRAMES_FRAME_H
#define ORD__FRAMES_FRAME_H

#include "host/frames/reading.h"

// A record batch, or a part of the only column.
typedef struct ord__chunk {
  struct ord__chunk *next;
  struct ArrowArray array;  // a copy to read from, since `keeper` owns the array and releases it
  ord_array *keeper;
} ord__chunk;

struct ord_frame {
  size_t width, length, chunk_count;
  bool is_struct;
  ord__chunk *first, *last;
  struct {
    ord__field field;
    ord__lists *_Atomic lists;  // NULL until the column is read, and then it never changes
  } columns[];
};

// A column that a public function is working on.
typedef struct {
  char name[80];  // what errors are recorded under: the function, and the column's name
  const ord__field *field;
  const ord__lists *lists;  // NULL until ord__read_lists
} ord__frame_column;

// Finds a column of a type that can be read. Returns false after an error.
bool ord__find_column(const char *function, const ord_frame *frame, size_t i,
                      ord__frame_column *column);

// Sets the lists of a column that was found, reading them if need be. Returns false after an error.
bool ord__read_lists(ord_frame *frame, size_t i, ord__frame_column *column);

#endif
