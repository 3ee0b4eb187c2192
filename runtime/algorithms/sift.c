#include "algorithms/sift.h"

void ord__match_value(void *out, const ord_array *x, size_t from, size_t n, ord__number value) {
  ord__elements sought = {{0}};
  ord__store(x->type, &sought, 0, value);
  if (x->type != ORD_BIT) {
    kernel_matches(x->type, out, ord__address(x, from), &sought, n);
    return;
  }
  kernel_copy_bits(out, 0, x->data, from, n);
  if (!ord__bit(&sought, 0)) kernel_invert_bits(out, n);
}

size_t ord__count_value(const ord_array *x, ord__number value) {
  size_t count = 0;
  ord__matches found;
  for (size_t done = 0; done < x->count; done += ORD__SIFT_STEP) {
    size_t n = ord__min(x->count - done, ORD__SIFT_STEP);
    ord__match_value(found.bits, x, done, n, value);
    count += kernel_count_bits(found.bits, n);
  }
  return count;
}

size_t ord__sift(ord__place out, const ord_array *keys, ord__number value, const ord_array *x) {
  size_t count = 0;
  ord__matches found;
  for (size_t done = 0; done < keys->count; done += ORD__SIFT_STEP) {
    size_t n = ord__min(keys->count - done, ORD__SIFT_STEP);
    ord__place to = ord__after(out, count);
    ord__match_value(found.bits, keys, done, n, value);
    if (!x) {
      count += kernel_positions(out.type, ord__pointer(to), found.bits, n, done);
    } else if (x->type == ORD_BIT) {
      count += kernel_compress_bits(to.data, to.at, ord__pointer(ord__at(x, done)), found.bits, n);
    } else {
      count += kernel_compress(out.type, ord__pointer(to), ord__address(x, done), found.bits, n);
    }
  }
  return count;
}

void ord__sift_answers(ord_array *answers, const ord_array *haystack, const ord_array *needles) {
  const bool are_bits = answers->type == ORD_BIT;
  ord__matches found = {{0}};
  for (size_t done = 0; done < needles->count; done += ORD__SIFT_STEP) {
    size_t n = ord__min(needles->count - done, ORD__SIFT_STEP);
    uint8_t *out = (uint8_t *)ord__pointer(ord__at(answers, done));
    ord__fill_number(answers, done, n, ord__whole(are_bits ? 0 : haystack->count));
    // Go from the last cell to the first, so that the earliest equal one overwrites the others.
    for (size_t cell = haystack->count; cell-- > 0;) {
      ord__number value = ord__element(haystack, cell);
      if (!ord__fits(needles->type, value)) continue;
      ord__match_value(found.bits, needles, done, n, value);
      if (are_bits) {
        kernel_combine_bits(out, found.bits, n, true);
      } else {
        kernel_put_where(out, found.bits, n, (uint8_t)cell);
      }
    }
  }
}
