#include "array/elements.h"

#include "generated/runtime/kernel/conversions.h"

static void convert_numbers(ord__place out, ord__place in, size_t n) {
  ord__conversion *convert = ord__conversion_between(in.type, out.type);
  if (convert) {
    convert(ord__pointer(out), ord__pointer(in), n);
  } else {
    memcpy(ord__pointer(out), ord__pointer(in), n * ord__width(out.type));
  }
}

// Each bit chooses between a 0 and a 1 of the new type. The kernel starts at a whole byte, so any
// bits before the first one go separately.
static void convert_from_bits(ord__place out, ord__place in, size_t n) {
  ord__elements zero_and_one = {{0}};
  ord__store(out.type, &zero_and_one, 1, ord__whole(1));
  size_t head = ord__min(n, -in.at % 8);
  uint8_t first = head ? (uint8_t)ord__load_bits(in.data, in.at, head) : 0;
  if (head) kernel_choose(out.type, ord__pointer(out), &first, head, &zero_and_one);
  kernel_choose(out.type, ord__pointer(ord__after(out, head)),
                (const uint8_t *)in.data + (in.at + head) / 8, n - head, &zero_and_one);
}

// Converts a block at a time to bytes, and packs those into bits.
static void convert_to_bits(ord__place out, ord__place in, size_t n) {
  ord__any_block bytes;
  uint8_t bits[ORD__BLOCK_BYTES / 8 + ORD__SLACK];
  for (size_t done = 0; done < n; done += ORD__BLOCK_BYTES) {
    size_t count = ord__min(n - done, ORD__BLOCK_BYTES);
    convert_numbers(ord__buffer(bytes.at, ORD_U8), ord__after(in, done), count);
    kernel_pack(bits, (uint8_t *)bytes.at, count);
    kernel_copy_bits(out.data, out.at + done, bits, 0, count);
  }
}

void ord__convert(ord__place out, ord__place in, size_t n) {
  if (out.type == ORD_BIT && in.type == ORD_BIT) {
    kernel_copy_bits(out.data, out.at, in.data, in.at, n);
  } else if (n == 1 && out.type != ORD_BIT) {
    ord__store(out.type, out.data, out.at, ord__load(in.type, in.data, in.at));
  } else if (in.type == ORD_BIT) {
    convert_from_bits(out, in, n);
  } else if (out.type == ORD_BIT) {
    convert_to_bits(out, in, n);
  } else {
    convert_numbers(out, in, n);
  }
}

void ord__fill_bits(void *out, size_t at, size_t n, uint8_t pattern) {
  const uint64_t in_every_byte = 0x0101010101010101U;
  ord__append_bits(out, at, (pattern * in_every_byte) >> (at % 8));
  if (n <= ORD__BIT_STRIDE) return;
  char *rest = (char *)out + at / 8 + 1;
  if ((at + n) / 8 < ORD__MEMSET_FROM) {
    kernel_fill(ORD_U8, rest, &pattern, (n + 7) / 8);
  } else {
    memset(rest, pattern, (n + 7) / 8);
  }
}

static void fill_with(ord__place out, ord__number value, size_t n) {
  if (out.type == ORD_BIT) {
    ord__fill_bits(out.data, out.at, n, value.whole != 0 || value.real != 0 ? UINT8_MAX : 0);
    return;
  }
  ord__elements element;
  ord__store(out.type, &element, 0, value);
  kernel_fill(out.type, ord__pointer(out), &element, n);
}

void ord__fill(ord__place out, ord__place in, size_t n) {
  if (out.type == in.type && out.type != ORD_BIT) {
    kernel_fill(out.type, ord__pointer(out), ord__pointer(in), n);
  } else {
    fill_with(out, ord__load(in.type, in.data, in.at), n);
  }
}

void ord__fill_number(ord_array *out, size_t at, size_t n, ord__number value) {
  fill_with(ord__at(out, at), value, n);
}

void ord__cycle(ord__place start, size_t period, size_t n) {
  // The stretch that is copied doubles until it is a block long, and then stays in cache.
  for (size_t done = period; done < n;) {
    size_t count = ord__min(period, n - done);
    if (start.type == ORD_BIT && count < ORD__BIT_STRIDE) {
      ord__append_bits(start.data, start.at + done, ord__load_bits(start.data, start.at, count));
    } else {
      ord__transfer(ord__after(start, done), start, count);
    }
    done += count;
    if (ord__bytes(start.type, period) < ORD__BLOCK_BYTES) period = done;
  }
}
