// A hash table that numbers words as they are first met, and then gives each number its code.
#ifndef ORD__FRAMES_LEXICON_H
#define ORD__FRAMES_LEXICON_H

#include "host/frames/words.h"

// A word is compared by its head first, which is all of it for most keys and symbols.
enum { ORD__HEAD_BYTES = 16 };

typedef struct {
  uint64_t head[2];   // the first bytes, followed by zeros
  const char *bytes;  // all the bytes, borrowed, if there are more than the head holds
  size_t length;
} ord__entry;

// A statement by an ordered dictionary that one word comes straight before another.
typedef struct {
  int32_t before, after;
} ord__link;

typedef struct {
  const char *name;  // what errors are recorded under
  uint64_t seeds[2];
  // A slot is 0 if it is free. Otherwise its high half is a hash, and its low half is a number + 1.
  uint64_t *slots;
  size_t slot_mask;
  ord__entry *entries;  // by number
  size_t count, room;
  ord__link *links;
  size_t link_count, link_room;
} ord__lexicon;

// Starts an empty lexicon, which must be closed even if this returns false after an error.
bool ord__open_lexicon(const char *name, ord__lexicon *lexicon);
void ord__close_lexicon(ord__lexicon *lexicon);

// Adds a word that is not yet there. Returns its number, or -1 after an error.
int32_t ord__add_entry(ord__lexicon *lexicon, const ord__entry *entry, uint32_t hash);

// Notes that the words with these numbers must have their codes in this order. It passes over
// negative numbers and repeats. Returns false after an error.
bool ord__keep_order(ord__lexicon *lexicon, const int32_t *numbers, size_t count);

static inline ord__word ord__word_of_entry(const ord__entry *entry) {
  const bool is_long = entry->length > ORD__HEAD_BYTES;
  return (ord__word){is_long ? entry->bytes : (const char *)entry->head, entry->length};
}

// Returns the two halves of a product combined, so that every bit depends on both factors.
static inline uint64_t ord__folded_product(uint64_t a, uint64_t b) {
  const ord__unsigned_wide product = (ord__unsigned_wide)a * b;
  return (uint64_t)product ^ (uint64_t)(product >> 64);
}

ORD__INLINE uint32_t ord__hash_entry(const uint64_t *seeds, const ord__entry *entry) {
  uint64_t hash = ord__folded_product(entry->head[0] ^ seeds[0], entry->head[1] ^ seeds[1]);
  for (size_t at = ORD__HEAD_BYTES; at < entry->length; at += ORD__HEAD_BYTES) {
    // The last step overlaps the one before, so that it reads nothing past the word.
    const size_t from = ord__min(at, entry->length - ORD__HEAD_BYTES);
    hash = ord__folded_product(ord__load_word(entry->bytes, from) ^ seeds[0],
                               ord__load_word(entry->bytes, from + 8) ^ hash);
  }
  return (uint32_t)ord__folded_product(hash ^ entry->length, seeds[1]);
}

// Returns a word's number, or -1 after an error. A word longer than the head must last as long as
// the lexicon. `readable` is how many bytes may be read from its start, at least its length.
ORD__INLINE int32_t ord__number_word(ord__lexicon *lexicon, ord__word word, size_t readable) {
  // Masking a whole head takes no branch on the length, which would often be mispredicted.
  // Reading MASKS from byte n gives 16 - n bytes of ones, and then zeros.
  static const uint64_t MASKS[] = {UINT64_MAX, UINT64_MAX, 0, 0};
  const char *head = word.bytes;
  char padded[ORD__HEAD_BYTES];
  if (readable < ORD__HEAD_BYTES) {
    memset(padded, 0, sizeof padded);
    head = memcpy(padded, word.bytes, word.length);
  }
  const size_t unused = ORD__HEAD_BYTES - ord__min(word.length, ORD__HEAD_BYTES);
  const ord__entry sought = {{ord__load_word(head, 0) & ord__load_word(MASKS, unused),
                              ord__load_word(head, 8) & ord__load_word(MASKS, unused + 8)},
                             word.bytes,
                             word.length};
  const uint32_t hash = ord__hash_entry(lexicon->seeds, &sought);
  for (size_t at = hash;; at++) {
    const uint64_t slot = lexicon->slots[at & lexicon->slot_mask];
    if (!slot) {
      // Only this copy has its address taken, so `sought` can stay in registers.
      const ord__entry added = sought;
      return ord__add_entry(lexicon, &added, hash);
    }
    if (slot >> 32 != hash) continue;
    const uint32_t number = (uint32_t)slot - 1;
    const ord__entry *entry = &lexicon->entries[number];
    const uint64_t difference = (entry->head[0] ^ sought.head[0]) |
                                (entry->head[1] ^ sought.head[1]) | (entry->length ^ word.length);
    if (!difference &&
        (word.length <= ORD__HEAD_BYTES || memcmp(entry->bytes, word.bytes, word.length) == 0)) {
      return (int32_t)number;
    }
  }
}

// Returns a list with the code of each number, or NULL after an error. Codes follow the order of
// the bytes, or if `is_ordered` what ord__keep_order noted and then the order of the numbers. An
// empty lexicon gives the list 0. Unless `words` is NULL it is filled in, even in part on failure.
ord_array *ord__assign_codes(const ord__lexicon *lexicon, bool is_ordered, ord__words *words);

#endif
