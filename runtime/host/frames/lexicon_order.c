// Putting the words of a lexicon in order, which gives them their codes.
#include "host/frames/lexicon.h"

// A word to be sorted. Its key is eight of its bytes, which settle most comparisons.
typedef struct {
  uint64_t key;
  int32_t number;
} sortable;

static ord__word word_of(const ord__lexicon *lexicon, int32_t number) {
  return ord__word_of_entry(&lexicon->entries[number]);
}

// Returns how many bytes all the words start with, as addresses and dates do. There must be a word.
static size_t shared_prefix(const ord__lexicon *lexicon) {
  const ord__word first = word_of(lexicon, 0);
  size_t shared = first.length;
  for (int32_t number = 1; (size_t)number < lexicon->count; number++) {
    const ord__word word = word_of(lexicon, number);
    const size_t most = ord__min(shared, word.length);
    for (shared = 0; shared < most && word.bytes[shared] == first.bytes[shared];) shared++;
  }
  return shared;
}

static bool comes_before(const ord__lexicon *lexicon, sortable a, sortable b) {
  if (a.key != b.key) return a.key < b.key;
  return ord__compare_words(word_of(lexicon, a.number), word_of(lexicon, b.number)) < 0;
}

// A merge sort into `out`. `spare` must start with the same items, and is left in any order.
static void sort_words(const ord__lexicon *lexicon, sortable *out, sortable *spare, size_t count) {
  if (count < 2) return;
  const size_t half = count / 2;
  sort_words(lexicon, spare, out, half);
  sort_words(lexicon, spare + half, out + half, count - half);
  size_t left = 0, right = half;
  while (left < half && right < count) {
    const bool takes_right = comes_before(lexicon, spare[right], spare[left]);
    *out++ = spare[takes_right ? right : left];
    right += takes_right;
    left += !takes_right;
  }
  memcpy(out, spare + (left < half ? left : right), (half - left + count - right) * sizeof *out);
}

static bool order_by_bytes(const ord__lexicon *lexicon, int32_t *order) {
  const size_t count = lexicon->count, skipped = shared_prefix(lexicon);
  sortable *items = ord__allocate(lexicon->name, 2 * count * sizeof *items);
  if (!items) return false;
  for (size_t i = 0; i < count; i++) {
    const ord__word word = word_of(lexicon, (int32_t)i);
    uint64_t bytes = 0;
    memcpy(&bytes, word.bytes + skipped, ord__min(word.length - skipped, sizeof bytes));
    items[i] = items[count + i] = (sortable){__builtin_bswap64(bytes), (int32_t)i};
  }
  sort_words(lexicon, items, items + count, count);
  for (size_t i = 0; i < count; i++) order[i] = items[i].number;
  ord__free(items);
  return true;
}

// A word in the search for an order that agrees with every link.
typedef struct {
  int64_t link;     // the next link to follow to a word that comes before this one, or -1
  int32_t awaited;  // the word that waits for this one to be placed, or -1
  enum { UNSEEN, WAITING, PLACED } state;
} node;

// Places a word after all that must come before it, searching in depth. `next_link` chains the
// links that end at one word. Returns false if the links go in a circle.
static bool place(const ord__lexicon *lexicon, node *nodes, const int64_t *next_link,
                  int32_t number, int32_t **order) {
  while (number >= 0) {
    node *word = &nodes[number];
    if (word->link < 0) {
      word->state = PLACED;
      *(*order)++ = number;
      number = word->awaited;
      continue;
    }
    word->state = WAITING;
    const int32_t before = lexicon->links[word->link].before;
    word->link = next_link[word->link];
    if (nodes[before].state == WAITING) return false;
    if (nodes[before].state == UNSEEN) {
      nodes[before].awaited = number;
      number = before;
    }
  }
  return true;
}

static bool order_by_links(const ord__lexicon *lexicon, int32_t *order) {
  const size_t count = lexicon->count;
  node *nodes =
      ord__allocate(lexicon->name, count * sizeof *nodes + lexicon->link_count * sizeof(int64_t));
  if (!nodes) return false;
  int64_t *next_link = (int64_t *)(nodes + count);
  for (size_t i = 0; i < count; i++) nodes[i] = (node){-1, -1, UNSEEN};
  for (size_t i = lexicon->link_count; i-- > 0;) {
    node *after = &nodes[lexicon->links[i].after];
    next_link[i] = after->link;
    after->link = (int64_t)i;
  }
  bool agree = true;
  for (size_t i = 0; agree && i < count; i++) {
    if (nodes[i].state == UNSEEN) agree = place(lexicon, nodes, next_link, (int32_t)i, &order);
  }
  ord__free(nodes);
  return agree || ord__fail(lexicon->name, ORD_ERROR_DOMAIN,
                            "the ordered dictionaries disagree on the order of their values");
}

static bool copy_words(const ord__lexicon *lexicon, const int32_t *order, ord__words *words) {
  words->count = lexicon->count;
  words->starts = ord__allocate_array(lexicon->name, ORD_I64, 1, (size_t[]){words->count + 1}, 0);
  if (!words->starts) return false;
  size_t total = 0;
  for (size_t i = 0; i < words->count; i++) total += lexicon->entries[i].length;
  words->bytes = ord__allocate_array(lexicon->name, ORD_U8, 1, &total, 0);
  if (!words->bytes) return false;
  int64_t *starts = words->starts->data;
  starts[0] = 0;
  for (size_t code = 0; code < words->count; code++) {
    const ord__word word = word_of(lexicon, order[code]);
    memcpy((char *)words->bytes->data + starts[code], word.bytes, word.length);
    starts[code + 1] = starts[code] + (int64_t)word.length;
  }
  return true;
}

ord_array *ord__assign_codes(const ord__lexicon *lexicon, bool is_ordered, ord__words *words) {
  const size_t count = lexicon->count;
  ORD_AUTO ord_array *in_order = ord__allocate_array(lexicon->name, ORD_I32, 1, &count, 0);
  if (!in_order) return NULL;
  int32_t *order = in_order->data;
  if (count > 0 && !(is_ordered ? order_by_links : order_by_bytes)(lexicon, order)) return NULL;
  if (words && !copy_words(lexicon, order, words)) return NULL;
  ord_array *codes = ord__allocate_array(lexicon->name, ord__position_type(count), 1,
                                         (size_t[]){ord__max(count, 1)}, 0);
  if (!codes) return NULL;
  ord__store_whole(codes->type, codes->data, 0, 0);
  for (size_t code = 0; code < count; code++) {
    ord__store_whole(codes->type, codes->data, (size_t)order[code], code);
  }
  return codes;
}
