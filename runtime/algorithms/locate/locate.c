// Chooses how to search a sorted haystack, and handles the cases that need no kernel of their own.
#include "algorithms/locate/locate.h"

#include "algorithms/locate/locate_sorted.h"
#include "algorithms/locate/locate_unsorted.h"
#include "algorithms/numbering.h"

static void locate_one(ord__call *call, const ord__locating *job) {
  ord__note(call, "binary search");
  int64_t key = ord__needle_key(job, 0);
  size_t length = job->haystack.length;
  size_t bin = ord__bin(&job->haystack, key, job->question == ORD__THROUGH);
  if (job->question == ORD__FIRST && bin < length && ord__key_at(&job->haystack, bin) != key) {
    bin = length;
  }
  ord_array *answers = job->answers;
  if (answers->type == ORD_BIT) {
    *(uint8_t *)answers->data = bin < length;
  } else {
    ord__store_whole(answers->type, answers->data, 0, bin);
  }
}

// Searches for each needle by comparing cells, for tuples or for types that share no keys. A sorted
// needle gallops on from the bin of the one before.
static void locate_by_comparison(ord__call *call, const ord__search *search, unsigned direction,
                                 const ord__locating *job) {
  ord__note(call, search->order ? "gallop by comparison" : "binary search by comparison");
  ord__cell_search sought = {.sorted = search->haystack,
                             .needles = search->needles,
                             .cell_size = search->cell_size,
                             .earlier_order = direction == ORD_ASC ? -1 : 1,
                             .inclusive = job->question == ORD__THROUGH};
  ord__integers block;
  for (size_t done = 0, bin = 0; done < search->count; done += ORD__BLOCK) {
    size_t n = ord__min(search->count - done, ORD__BLOCK);
    for (size_t i = 0; i < n; i++) {
      sought.needle = job->backward ? search->count - 1 - done - i : done + i;
      ord__bracket range = {0, search->length};
      if (search->order) {
        size_t step = search->length / search->count + 1;
        range = ord__gallop(ord__cell_comes_before, &sought, bin, search->length, step);
      }
      bin = ord__bisect(ord__cell_comes_before, &sought, range);
      size_t at = bin;
      if (job->skips) at += (size_t)ord__element(job->skips, sought.needle).whole;
      if (job->question == ORD__FIRST) {
        // From the bin on, the cells that do not come after the needle are its equals.
        ord__cell_search through = sought;
        through.inclusive = true;
        if (at >= search->length || !ord__cell_comes_before(&through, at)) at = search->length;
      }
      block.at[i] = (int64_t)at;
    }
    ord__write_answers(job->answers, done, block.at, n, search->length);
  }
}

// The kernels read the haystack in its own type, so a search in the needles' type must convert it.
// If the copy would be larger than both arguments together, the search compares by value instead.
// Returns false after an error.
static bool settle_type(ord__call *call, ord__search *search) {
  if (search->type == ORD__BY_VALUE || search->type == search->haystack->type) return true;
  size_t argument_bytes =
      ord__bytes(search->haystack->type, search->length) + ord__bytes(search->type, search->count);
  if (ord__bytes(search->type, search->length) > argument_bytes) {
    search->type = ORD__BY_VALUE;
    return true;
  }
  search->haystack = ORD__TEMPORARY(call, ord__converted(call, search->haystack, search->type));
  return search->haystack;
}

// Reverses answers that are not bits, by exchanging blocks from the two ends.
static __attribute__((noinline)) void reverse_in_place(ord_array *answers, size_t count) {
  ord__any_block front;
  size_t width = ord__width(answers->type);
  size_t first = 0, end = count;
  while (end - first >= 2) {
    size_t n = ord__min((end - first) / 2, ORD__BLOCK_BYTES / width);
    kernel_reverse(answers->type, front.at, ord__address(answers, first), n);
    kernel_reverse(answers->type, ord__address(answers, first), ord__address(answers, end - n), n);
    memcpy(ord__address(answers, end - n), front.at, n * width);
    first += n;
    end -= n;
  }
}

// Returns a temporary that gives each needle the count of equal needles before it, or NULL after an
// error.
static const ord_array *count_occurrences(ord__call *call, const ord__search *search) {
  size_t shape[ORD_MAX_RANK];
  memcpy(shape, search->haystack->shape, search->haystack->rank * sizeof *shape);
  shape[0] = search->count;
  ord_array *cells =
      ORD__TEMPORARY(call, ord__view(call, search->needles, 0, search->haystack->rank, shape));
  if (!cells) return NULL;
  ord__add_flags(cells, search->order);
  return ORD__TEMPORARY(call,
                        ord__number_in_order(call, cells, ord__position_type(search->count), true));
}

bool ord__locate(ord__call *call, ord__search *search, unsigned direction, ord__question question,
                 ord_array *answers) {
  if (search->length == 0 || search->count == 0) {
    ord__spill(answers);
    ord__fill_answers(answers, 0, search->count, 0, 0);
    return true;
  }
  if (!settle_type(call, search)) return false;
  // Using the needles' order takes time to set up, so a few keys are searched as if unsorted.
  bool are_sparse = search->length / ORD__MERGE_RATIO >= search->count;
  size_t enough = are_sparse ? ORD__NEEDLES_TO_BRACKET : ORD__SMALL_RESULT;
  bool sorted = search->order && (search->count > enough || search->type == ORD__BY_VALUE);
  ord__locating job = {.haystack = ord__keys_of(search->haystack, direction),
                       .needles = search->needles,
                       .backward = sorted && !(search->order & direction),
                       .is_progressive = question == ORD__FIRST_UNUSED,
                       .question = question == ORD__FIRST_UNUSED ? ORD__FIRST : question,
                       .answers = answers};
  if (job.is_progressive && (!sorted || job.backward || search->type == ORD__BY_VALUE)) {
    job.skips = count_occurrences(call, search);
    if (!job.skips) return false;
  }
  if (sorted && search->type != ORD__BY_VALUE && ord__is_worth_swapping(&job)) {
    ord__note(call, "search the needles and fill");
    ord__locate_by_swapping(&job);
    return true;
  }
  ord__spill(answers);
  // Backward answers are reversed at the end. Bits cannot be reversed in place, so they go through
  // a temporary.
  if (job.backward && answers->type == ORD_BIT) {
    job.answers = ORD__TEMPORARY(call, ord__make_flat(call, ORD_BIT, search->count));
  }
  if (!job.answers) return false;
  if (search->type == ORD__BY_VALUE) {
    locate_by_comparison(call, search, direction, &job);
  } else if (search->count == 1) {
    locate_one(call, &job);
  } else if (sorted) {
    ord__locate_sorted(call, &job);
  } else if (!ord__locate_unsorted(call, &job)) {
    return false;
  }
  if (job.answers != answers) {
    kernel_reverse_bits(answers->data, job.answers->data, search->count);
  } else if (job.backward) {
    reverse_in_place(answers, search->count);
  }
  return true;
}
