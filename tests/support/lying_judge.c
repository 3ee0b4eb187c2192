#include "support/lying_judge.h"

#include <stdio.h>
#include <string.h>

#include "support/compact.h"
#include "support/path.h"
#include "support/settings.h"

// A larger block is refused, which keeps the cases quick.
enum { MOST_BYTES = 24 << 20 };

// What a call may ask for beyond twice what it does without flags. A lookup table takes the most.
enum { FIXED_BYTES = 1 << 20, BYTES_AN_ELEMENT = 160 };

typedef struct {
  ord_array *result;
  ord_status status;
  uint64_t digest;  // of the result, or else of the error's message
  size_t demand;    // the most bytes that the call held at once, or asked for in vain
} attempt;

ledger *open_lying_books(void) {
  static ledger books;  // Static, since the library still points to it if a crash skips the close.
  ledger_open(&books);
  books.most_bytes = MOST_BYTES;
  return &books;
}

bool close_lying_books(ledger *books) {
  if (ledger_close(books)) return true;
  (void)fputs(books->overrun ? "wrote past the end of a block\n" : "leaked a block\n", stderr);
  return false;
}

// Fills the part of the stack that the next call will use.
static __attribute__((noinline)) void soil_stack(unsigned char dirt) {
  unsigned char bytes[96 << 10];
  memset(bytes, dirt, sizeof bytes);
  __asm__ volatile("" : : "r"(bytes) : "memory");
}

static uint64_t digest_bytes(uint64_t digest, const unsigned char *bytes, size_t n) {
  for (; n >= sizeof digest; n -= sizeof digest, bytes += sizeof digest) {
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    digest = ((digest ^ word) * 0x9e3779b97f4a7c15) + (digest >> 32);
  }
  while (n > 0) digest = mix_bits(digest + bytes[--n]);
  return mix_bits(digest);
}

// Of a long item it reads only the two ends if `*allowance`, a number of bytes, has run out. The
// items of Prefixes overlap, and reading them all would take the square of the length.
static uint64_t digest_result(uint64_t digest, ord_array *x, size_t *allowance) {
  enum { END_BYTES = 8 };
  size_t count = ord_element_count(x);
  digest = mix_bits(digest + ord_type_of(x)) + ord_flags(x);
  digest = digest_bytes(digest, (const void *)ord_shape(x), ord_rank(x) * sizeof(size_t));
  if (ord_type_of(x) == ORD_LIST) {
    for (size_t i = 0; i < count; i++) digest = digest_result(digest, ord_item(x, i), allowance);
    return digest;
  }
  const unsigned char *data = ord_data(x);
  size_t bytes = (count * ref_type_bits(ord_type_of(x)) + 7) / 8;
  if (bytes > *allowance && bytes > END_BYTES) {
    return digest_bytes(digest_bytes(digest, data, END_BYTES), data + bytes - END_BYTES, END_BYTES);
  }
  *allowance -= bytes < *allowance ? bytes : *allowance;
  return digest_bytes(digest, data, bytes);
}

static attempt call_amid(unsigned char dirt, ledger *books, const char *name, arguments live) {
  size_t before = books->live_bytes, allowance = MOST_BYTES;
  books->dirt = dirt;
  ledger_restart(books);
  ord_clear_error();
  soil_stack(dirt);
  attempt made = {.result = call_library(name, live)};
  made.status = ord_error();
  made.demand = books->peak_bytes - before;
  if (books->largest_request > made.demand) made.demand = books->largest_request;
  made.digest = made.result ? digest_result(0, made.result, &allowance)
                            : random_seeded(0, ord_error_message(), 0).state;
  return made;
}

// A call that fails without flags shows nothing about the memory that its answer may take.
static bool is_greedy(ledger *books, test_case c, size_t demand) {
  size_t usual = FIXED_BYTES + BYTES_AN_ELEMENT * (c.x->count + (c.w ? c.w->count : 0));
  if (demand <= usual || !can_be_lent(c)) return false;
  arguments unflagged = lend_arguments(c, false);
  attempt honest = call_amid(0, books, c.primitive->name, unflagged);
  ord_release(honest.result);
  release_arguments(unflagged);
  return honest.status == ORD_OK && demand > usual + 2 * honest.demand;
}

static unsigned flags_of(arguments live) { return ord_flags(live.w) << 2 | ord_flags(live.x); }

verdict judge_lie(ledger *books, test_case c, arguments live) {
  if (test_is_verbose()) print_case(c, 0);
  const char *name = c.primitive->name, *fault = NULL;
  // An argument that has been written may take the next call another way.
  if (!are_forms_usual()) ord_release(call_amid(0, books, name, live).result);
  unsigned flags = flags_of(live);
  attempt first = call_amid(0, books, name, live);
  // An argument that has gained a flag may take the next call another way.
  while (flags != flags_of(live)) {
    flags = flags_of(live);
    ord_release(first.result);
    first = call_amid(0, books, name, live);
  }
  ord_release(first.result);
  attempt second = call_amid(UINT8_MAX, books, name, live);
  release_arguments(live);
  if (!second.result == (second.status == ORD_OK)) {
    fault = "must give either a result or an error";
  } else if (first.digest != second.digest) {
    fault = "the answer depends on uninitialized memory";
  } else if (books->overrun) {
    fault = "wrote past the end of a block";
  } else if (is_greedy(books, c, second.demand)) {
    fault = "asked for far more memory than without flags";
  }
  if (fault) {
    (void)fprintf(stderr, "%s: %s (false flags, path \"%s\", %s kernels, %zu bytes)\n", name, fault,
                  path_of(c, true), ord_isa(), second.demand);
    print_case(c, 0);
  }
  return (verdict){.passed = !fault, .result = second.result};
}

bool survives(test_case c) {
  size_t loans = buffers_on_loan();
  ledger *books = open_lying_books();
  verdict v = judge_lie(books, c, lend_arguments(c, true));
  ord_release(v.result);
  bool is_clean = close_lying_books(books) && buffers_on_loan() == loans;
  if (v.passed && !is_clean) print_case(c, 0);
  return v.passed && is_clean;
}
