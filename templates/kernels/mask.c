// Kernels on packed bits: counting, copying and searching them, and turning them into positions and counts.

// Each bit position of a vector has its own count, and `digit` holds one binary digit of them all. Adds a and b to
// that digit, and returns the carries.
VEC_INLINE vec_u64 carry_save(vec_u64 *digit, vec_u64 a, vec_u64 b) {
  VEC_KEEP_VECTOR(a);
  VEC_KEEP_VECTOR(b);
  vec_u64 odd = a ^ b, carries = (a & b) | (odd & *digit);
  *digit ^= odd;
  return carries;
}

// Adds eight vectors to the three lowest binary digits of the counts, and returns the carries, each worth eight.
VEC_INLINE vec_u64 carry_eight(vec_u64 *digits, const vec_u64 *v) {
  vec_u64 fours[2];
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < 2; k++, v += 4) {
    vec_u64 twos = carry_save(digits, v[0], v[1]);
    fours[k] = carry_save(digits + 1, twos, carry_save(digits, v[2], v[3]));
  }
  return carry_save(digits + 2, fours[0], fours[1]);
}

VEC_INLINE size_t count_in_vector(vec_u64 v) {
  size_t count = 0;
  VEC_UNROLL_FULLY
  for (size_t k = 0; k < VEC_LANES(uint64_t); k++) count += (size_t)__builtin_popcountll(v[k]);
  return count;
}

VEC_INLINE size_t count_in_words(const uint8_t *bits, size_t words) {
  // Some CPUs count four words a cycle, but only if the additions do not wait for one another in a single sum.
  enum { SUMS = 4 };
  size_t counts[SUMS] = {0}, i = 0;
#pragma GCC unroll 2
  for (; i < words / SUMS * SUMS; i += SUMS) {
    for (size_t k = 0; k < SUMS; k++) counts[k] += (size_t)__builtin_popcountll(ord__load_word(bits, 8 * (i + k)));
  }
  for (; i < words; i++) counts[0] += (size_t)__builtin_popcountll(ord__load_word(bits, 8 * i));
  return counts[0] + counts[1] + counts[2] + counts[3];
}

// Returns how many of the first n bits are set. A long list goes by Harley and Seal's method: sixteen vectors are
// added bit by bit, and only the carries are counted.
KERNEL size_t count_bits(const uint8_t *bits, size_t n) {
  enum { DIGITS = 4, WORDS = VEC_LANES(uint64_t) << DIGITS };
  size_t count = 0, i = 0;
  if (n >= ORD__CARRY_SAVE_FROM) {
    i = -(uintptr_t)bits % VEC_BYTES / 8;
    count = count_in_words(bits, i);
    vec_u64 digits[DIGITS] = {{0}};
    size_t carries = 0;
    for (; i + WORDS <= n / 64; i += WORDS) {
      const vec_u64 *v = (const vec_u64 *)(bits + 8 * i);
      vec_u64 eights = carry_eight(digits, v);
      carries += count_in_vector(carry_save(digits + 3, eights, carry_eight(digits, v + 8)));
    }
    VEC_UNROLL_FULLY
    for (size_t k = 1; k <= DIGITS; k++) carries = 2 * carries + count_in_vector(digits[DIGITS - k]);
    count += carries;
  }
  count += count_in_words(bits + 8 * i, n / 64 - i);
  return count + (size_t)__builtin_popcountll(ord__load_bits(bits, n / 64 * 64, n % 64));
}

// Returns how many of n sorted bits are set, by a search for the word in which they change. n is at least 64.
KERNEL size_t count_sorted_bits(const uint8_t *bits, size_t n) {
  ORD__ASSERT(n >= 64);
  const int64_t first = -(int64_t)(bits[0] & 1);
  size_t low = 0, words = n / 64;
  // Each step goes one of four ways without a branch, since the wait for each load is the whole cost.
  for (; words >= 4; words -= 3 * (words / 4)) {
    size_t quarter = words / 4 * 8;
    size_t lower = VEC_IF_EQUAL((int64_t)ord__load_word(bits + quarter - 8, low), first, low + quarter, low);
    size_t upper = VEC_IF_EQUAL((int64_t)ord__load_word(bits + 3 * quarter - 8, low), first,
                                low + 3 * quarter, low + 2 * quarter);
    low = VEC_IF_EQUAL((int64_t)ord__load_word(bits + 2 * quarter - 8, low), first, upper, lower);
  }
  size_t count = first ? 8 * low : n / 64 * 64 - 8 * low - 64 * words;
  for (size_t i = 0; i < words; i++) count += (size_t)__builtin_popcountll(ord__load_word(bits, low + 8 * i));
  // The bits after the last whole word are read as the top of the last eight bytes, so that no load passes the end.
  uint64_t tail = ord__load_word(bits, (n + 7) / 8 - 8) << -n % 8 >> 1 >> (63 - n % 64);
  return count + (size_t)__builtin_popcountll(tail);
}

// Copies n bits from position `from` to position `at` of `out`. It keeps the bits before them, but not those after.
KERNEL void copy_bits(void *restrict out, size_t at, const uint8_t *bits, size_t from, size_t n) {
  size_t head = ord__min(n, -at % 8);
  if (head) ord__append_bits(out, at, ord__load_bits(bits, from, head));
  uint8_t *bytes = (uint8_t *)out + (at + head) / 8;
  size_t shift = (from + head) % 8, rest = n - head, i = 0;
  bits += (from + head) / 8;
  if (shift == 0) {
    memcpy(bytes, bits, (rest + 7) / 8);
    return;
  }
  for (; 8 * (i + VEC_BYTES) <= rest; i += VEC_BYTES) {
    vec_u64 low = VEC_AT(const vec_u64, bits + i), high = VEC_AT(const vec_u64, bits + i + 1);
    VEC_AT(vec_u64, bytes + i) = low >> shift | high << (8 - shift);
  }
  for (; 8 * i < rest; i += ORD__BIT_STRIDE / 8) {
    ord__store_word(bytes, i, ord__load_bits(bits + i, shift, ord__min(rest - 8 * i, ORD__BIT_STRIDE)));
  }
}

// Replaces n bits by their or with those of `other` if `adds`, and otherwise by their and. Both lists need slack.
KERNEL void combine_bits(uint8_t *restrict bits, const uint8_t *other, size_t n, bool adds) {
  for (size_t i = 0; 8 * i < n; i += VEC_BYTES) {
    vec_u8 a = VEC_AT(vec_u8, bits + i), b = VEC_AT(const vec_u8, other + i);
    VEC_AT(vec_u8, bits + i) = adds ? a | b : a & b;
  }
}

// Inverts n bits in place, and the rest of their last byte.
KERNEL void invert_bits(uint8_t *bits, size_t n) {
  for (size_t i = 0; i < (n + 7) / 8; i++) bits[i] = (uint8_t)~bits[i];
}

// Adds the kept bits of a word to the `filled` that are pending, and stores them at *to, which moves on by whole words.
VEC_INLINE void compress_word(char **to, uint64_t *pending, size_t *filled, uint64_t word, uint64_t kept) {
  word = vec_extract_bits(word, kept);
  *pending |= word << *filled;
  ord__store_word(*to, 0, *pending);
  size_t total = *filled + (size_t)__builtin_popcountll(kept);
  *pending = VEC_IF_LESS((int64_t)total, (int64_t)64, *pending, word >> 1 >> (63 - *filled));
  *to += total / 64 * 8;
  *filled = total % 64;
}

// Writes those of n bits whose bit in the mask is set, from position `at` of `out`. Returns how many there were.
KERNEL size_t compress_bits(void *restrict out, size_t at, const void *data, const uint8_t *mask, size_t n) {
  char *to = (char *)out + at / 8;
  size_t filled = at % 8, i = 0;
  uint64_t pending = filled ? (uint8_t)*to & ord__low_bits(filled) : 0;
#pragma GCC unroll 2
  for (; i < n / 64 * 8; i += 8) {
    compress_word(&to, &pending, &filled, ord__load_word(data, i), ord__load_word(mask, i));
  }
  compress_word(&to, &pending, &filled, ord__load_bits(data, 8 * i, n % 64), ord__load_bits(mask, 8 * i, n % 64));
  ord__store_word(to, 0, pending);
  return 8 * (size_t)(to - (char *)out) + filled - at;
}

// Repeats each bit of n bytes up to eight times, by a table of what each byte becomes.
KERNEL void repeat_bits(uint8_t *restrict out, const uint8_t *bytes, size_t n, size_t times) {
  ORD__ASSERT(times <= 8);
  uint64_t repeated[UINT8_MAX + 1];
  repeated[0] = 0;
  for (size_t bit = 0; bit < 8; bit++) {
    const uint64_t copies = ord__low_bits(times) << bit * times;
    for (size_t lower = 0; lower < (size_t)1 << bit; lower++) repeated[(1U << bit) + lower] = repeated[lower] | copies;
  }
#pragma GCC unroll 8
  for (size_t i = 0; i < n; i++, out += times) ord__store_word(out, 0, repeated[bytes[i]]);
}

// Writes the bits at n positions, which must be in range.
KERNEL void gather_bits(uint8_t *restrict out, const uint8_t *bits, const int32_t *at, size_t n) {
  for (size_t i = 0; i < n; i += ORD__LINE) {
    // Only the loads are scalar. Each bit is then picked from its byte in vectors.
    const size_t count = ord__min(n - i, ORD__LINE);
    uint32_t bytes[ORD__LINE];
#pragma GCC unroll 8
    for (size_t k = 0; k < count; k++) {
      uint32_t byte = bits[(uint32_t)at[i + k] / 8];
      VEC_KEEP_SCALAR(byte);
      bytes[k] = byte;
    }
    VEC_PACK_BITS(out + i / 8, count, int32_t, k, bytes[k] >> (uint32_t)at[i + k] % 8 & 1);
  }
}

// Takes the running count of set bits at n positions from `first`, with the count before them at index -1. Writes how
// many earlier bits equal each one.
KERNEL void count_equal_bits(int32_t *restrict out, const int32_t *counts, size_t n, int32_t first) {
  for (int32_t i = 0; i < (int32_t)n; i++) out[i] = counts[i] != counts[i - 1] ? counts[i - 1] : first + i - counts[i];
}

// Repeats each of n bits from position `from` as often as its count says, which is at most ORD__BIT_STRIDE. It writes
// them from position `at` of `out`, and returns the position after the last.
KERNEL size_t replicate_bits(void *restrict out, size_t at, const void *data, size_t from, const int64_t *counts,
    size_t n) {
  uint64_t pending = at % 8 ? ((uint8_t *)out)[at / 8] & ord__low_bits(at % 8) : 0;
  for (size_t i = 0; i < n; i++) {
    ORD__ASSERT(counts[i] <= ORD__BIT_STRIDE);
    size_t filled = at % 8 + (size_t)counts[i];
    pending |= (-(uint64_t)ord__bit(data, from + i) & ord__low_bits((size_t)counts[i])) << at % 8;
    ord__store_word(out, at / 8, pending);
    pending >>= filled & ~(size_t)7;
    at += (size_t)counts[i];
  }
  return at;
}

// Returns the first position from `from` on whose bit has this value, or n.
KERNEL size_t find_bit_value(const uint8_t *bits, size_t from, size_t n, bool value) {
  uint64_t other = value ? 0 : UINT64_MAX;
  for (size_t i = from; i < n;) {
    size_t count = ord__min(n - i, ORD__BIT_STRIDE - i % 8);
    uint64_t found = (ord__load_bits(bits, i, count) ^ other) & ord__low_bits(count);
    if (found) return i + (size_t)__builtin_ctzll(found);
    i += count;
    // This skips ahead by vectors. It runs only after the first word, since the next few words then hold the answer
    // or the end.
    for (bool first = i == from + count; first && i + 8 * 4 * VEC_BYTES <= n; i += 8 * 4 * VEC_BYTES) {
      vec_u64 differing = {0};
      for (size_t k = 0; k < 4; k++) differing |= VEC_AT(const vec_u64, bits + i / 8 + k * VEC_BYTES) ^ other;
      if (vec_bits((vec_i8)((vec_u8)differing != 0), 1)) break;
    }
  }
  return n;
}

// Writes the running exclusive or of n bits, with those at odd positions inverted if `alternate`.
KERNEL void running_parity(void *restrict out, const uint8_t *bits, size_t n, bool alternate) {
  uint64_t carry = alternate ? 0xaaaaaaaaaaaaaaaa : 0;
  size_t i = 0;
  for (; VEC_SHUFFLES && i + 8 * VEC_BYTES <= n; i += 8 * VEC_BYTES) {
    vec_u64 words = VEC_AT(const vec_u64, bits + i / 8);
    VEC_UNROLL_FULLY
    for (int k = 0; k < 6; k++) words ^= words << (1 << k);
    vec_u64 odd = words >> 63, through = (vec_u64)vec_running_sums((vec_i8)odd, 8);
    VEC_AT(vec_u64, (char *)out + i / 8) = words ^ -((through ^ odd) & 1) ^ carry;
    carry ^= -(through[VEC_LANES(uint64_t) - 1] & 1);
  }
  for (; i < n; i += 64) {
    uint64_t word = n - i >= 64 ? ord__load_word(bits, i / 8) : ord__load_bits(bits, i, n - i);
#pragma GCC unroll 6
    for (int shift = 1; shift < 64; shift *= 2) word ^= word << shift;
    ord__store_word(out, i / 8, word ^ carry);
    carry ^= -(word >> 63);
  }
}
$ for _, width in ipairs(types.widths) do

VEC_INLINE vec_i8 in_every_lane_${width}(uint64_t value) {
  return (vec_i8)VEC_ALL(vec_u${width}, (uint${width}_t)value);
}
$ end
$ for _, width in ipairs(types.widths) do

// Writes the position of each set bit among n, plus `first`. Returns how many it wrote.
KERNEL size_t positions_${width}(void *restrict results, const uint8_t *bits, size_t n, uint64_t first) {
  uint${width}_t *out = results;
  for (size_t i = 0; i < n; i += 64) {
    uint64_t word = n - i >= 64 ? ord__load_word(bits, i / 8) : ord__load_bits(bits, i, n - i);
    if (__builtin_popcountll(word) <= ORD__SPARSE_BITS || n - i < 64) {
      for (; word; word &= word - 1) *out++ = (uint${width}_t)(first + i + (size_t)__builtin_ctzll(word));
      continue;
    }
    vec_i8 bases = in_every_lane_${width}(first + i);
    VEC_KEEP_VECTOR(bases);
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++) {
      vec_widen8(out + vec_set_before(word, k), ord__set_positions[bits[i / 8 + k]],
                 vec_add(bases, in_every_lane_${width}(8 * k), sizeof *out), NULL, sizeof *out);
    }
    out += __builtin_popcountll(word);
  }
  return (size_t)(out - (uint${width}_t *)results);
}
$ end
$ for _, width in ipairs(types.widths) do

// Writes, for each of n bits, `before` plus the number of set bits up to and including it.
KERNEL void running_count_${width}(void *restrict results, const uint8_t *bits, size_t n, uint64_t before) {
#pragma GCC unroll 4
  for (size_t i = 0; i < (n + 7) / 8; i++) {
    vec_widen8((uint${width}_t *)results + 8 * i, ord__running_counts[bits[i]], in_every_lane_${width}(before),
               NULL, sizeof(uint${width}_t));
    before += (uint64_t)__builtin_popcount(bits[i]);
  }
}
$ end
$ for _, width in ipairs(types.widths) do

// Writes, for each of n bits, the distance back to the last set bit, or 0 if it is set. The first bit must be set.
KERNEL void since_set_${width}(void *restrict results, const uint8_t *bits, size_t n) {
  ORD__ASSERT(n == 0 || ord__bit(bits, 0));
  uint64_t distance = 0;
#pragma GCC unroll 4
  for (size_t i = 0; i < (n + 7) / 8; i++) {
    const uint8_t *since = ord__since_set[bits[i]], *keep = ord__none_set_yet[bits[i]];
    vec_widen8((uint${width}_t *)results + 8 * i, since, in_every_lane_${width}(distance), keep,
               sizeof(uint${width}_t));
    distance = since[7] + (distance & (uint64_t)(int8_t)keep[7]);
  }
}
$ end
