// ord_frame_align, which puts two columns on one scale.
//
//   text, and ordered dictionaries of one format   codes among the words of both
//   times                                          the finer of the two units
//   decimals, with one another or with integers    the greater of the two scales
//   other numbers                                  as they are, since mixed types compare exactly
//
// The work is done by primitives, so long runs stay runs. Flags are kept too, unless the numbers
// under nulls must be zeroed.
#include "host/arrow/utf8.h"
#include "host/frames/frame.h"
#include "host/frames/lexicon.h"

static const char NAME[] = "frame_align";

// Returns what a column measures. Only columns for which this is the same text can be aligned.
static const char *measure_of(const ord__format *format) {
  if (ord__is_bytes(format)) return "text";
  if (format->has_zone) return "a timestamp with a time zone";
  switch (format->kind) {
    case ORD__DATE:
    case ORD__TIMESTAMP:
      return "a date or timestamp without a time zone";
    case ORD__TIME_OF_DAY:
      return "a time of day";
    case ORD__DURATION:
      return "a duration";
    case ORD__MONTHS:
      return "a number of months";
    default:
      return "a number";
  }
}

// Returns a column's measure, or a narrower one if that is what sets it apart from the other.
static const char *measure_beside(const ord__field *field, const ord__field *other) {
  if (field->format.kind == ORD__DECIMAL && ord__is_float(other->format.type)) return "a decimal";
  if (other->format.kind == ORD__DECIMAL && ord__is_float(field->format.type)) return "a float";
  // DuckDB spells a UUID out as text, which would never equal its bytes.
  if (field->is_uuid && other->format.is_utf8) return "the 16 bytes of a UUID";
  return measure_of(&field->format);
}

static bool need_one_measure(const ord__field *a, const ord__field *b) {
  const char *a_is = measure_beside(a, b), *b_is = measure_beside(b, a);
  return strcmp(a_is, b_is) == 0 ||
         ord__fail(NAME, ORD_ERROR_TYPE,
                   "\"%.*s\" is %s and \"%.*s\" is %s, so no scale holds both",
                   ord__whole_characters(a->schema.name, 40), a->schema.name, a_is,
                   ord__whole_characters(b->schema.name, 40), b->schema.name, b_is);
}

// Returns the number in the lexicon of each of a column's words, or NULL after an error. A column
// with no words still has the code 0 under its nulls, so it gets the list 0.
static ord_array *number_words(ord__lexicon *lexicon, const ord__frame_column *column) {
  const ord__words *words = &column->lists->words;
  ORD_AUTO ord_array *list =
      ord__allocate_array(NAME, ORD_I32, 1, (size_t[]){ord__max(words->count, 1)}, 0);
  if (!list) return NULL;
  int32_t *numbers = list->data;
  numbers[0] = 0;
  for (size_t code = 0; code < words->count; code++) {
    const ord__word word = ord__word_at(words, code);
    numbers[code] = ord__number_word(lexicon, word, word.length);
    if (numbers[code] < 0) return NULL;
  }
  if (column->field->is_ordered && !ord__keep_order(lexicon, numbers, words->count)) return NULL;
  return ord_retain(list);
}

static ord_array *recoded(const ord__frame_column *column, ord_array *numbers, ord_array *codes) {
  ORD_AUTO ord_array *new_codes = ord_select(numbers, codes);
  ord_detect(new_codes);
  return ord_select(column->lists->values, new_codes);
}

// If only one column is ordered it must be `a`, so that the words that it lacks come after its own.
static void align_codes(const ord__frame_column *a, const ord__frame_column *b, ord_array **w,
                        ord_array **x) {
  ord__lexicon lexicon;
  ORD_AUTO ord_array *a_numbers =
      ord__open_lexicon(NAME, &lexicon) ? number_words(&lexicon, a) : NULL;
  ORD_AUTO ord_array *b_numbers = a_numbers ? number_words(&lexicon, b) : NULL;
  ORD_AUTO ord_array *codes =
      b_numbers ? ord__assign_codes(&lexicon, a->field->is_ordered, NULL) : NULL;
  ord__close_lexicon(&lexicon);
  *w = codes ? recoded(a, a_numbers, codes) : NULL;
  *x = *w ? recoded(b, b_numbers, codes) : NULL;
}

// Returns a column's numbers, which for a dictionary are its values and not their codes.
static ord_array *numbers_of(const ord__frame_column *column) {
  const ord__lists *lists = column->lists;
  if (lists->words.count == 0) return ord_retain(lists->values);
  ORD_AUTO ord_array *by_code =
      ord__numbers_of_words(NAME, &lists->words, column->field->format.type);
  ord_detect(by_code);
  return ord_select(lists->values, by_code);
}

// Returns false after an error unless an i64 holds this extreme of a column times the factor.
static bool need_room(const ord__frame_column *column, ord_array *owned_extreme, ord__wide factor) {
  ORD_AUTO ord_array *extreme = owned_extreme;
  if (!extreme) return false;
  const ord__number value = ord__element(extreme, 0);
  return (value.whole >= INT64_MIN / factor && value.whole <= INT64_MAX / factor) ||
         ord__fail(column->name, ORD_ERROR_OVERFLOW,
                   "%s overflows 64 bits on the finer scale of the other column",
                   ord__show(value, extreme->type).text);
}

// Returns what a format's numbers are multiplied by to bring them to the scale that it shares with
// the other.
static ord__wide factor_of(const ord__format *format, const ord__format *other) {
  if (format->tick) return format->tick > other->tick ? format->tick / other->tick : 1;
  return ord__power_of_ten((int64_t)other->scale - format->scale);
}

static ord_array *rescaled(const ord__frame_column *column, const ord__format *other) {
  const ord__wide factor = factor_of(&column->field->format, other);
  ORD_AUTO ord_array *numbers = numbers_of(column);
  if (!numbers || factor == 1) return ord_retain(numbers);
  // Whatever lies under a null becomes 0, so that it cannot overflow.
  ord_array *valid = column->lists->valid;
  ORD_AUTO ord_array *known = valid ? ord_multiply(numbers, valid) : ord_retain(numbers);
  if (numbers->count > 0 && (!need_room(column, ord_min_fold(known), factor) ||
                             !need_room(column, ord_max_fold(known), factor))) {
    return NULL;
  }
  ORD_AUTO ord_array *wide = ord_cast(known, ORD_I64);
  // Only zeros have room for a factor that no i64 holds, and any factor will do for them.
  ORD_AUTO ord_array *scalar = ord_scalar_i64(factor > INT64_MAX ? 1 : (int64_t)factor);
  return ord_multiply(wide, scalar);
}

static bool shares_codes(const ord__field *a, const ord__field *b) {
  if (ord__is_bytes(&a->format)) return true;
  return a->has_dictionary && b->has_dictionary && (a->is_ordered || b->is_ordered) &&
         strcmp(a->format_text, b->format_text) == 0;
}

static bool align(ord_frame *a_frame, size_t i, ord_frame *b_frame, size_t j, ord_array **w,
                  ord_array **x) {
  ord__frame_column a, b;
  if (!ord__find_column(NAME, a_frame, i, &a) || !ord__find_column(NAME, b_frame, j, &b)) {
    return false;
  }
  // A column of the null type has no values, so it is on every scale.
  const bool any_scale = a.field->format.kind == ORD__NULLS || b.field->format.kind == ORD__NULLS;
  if (!any_scale && !need_one_measure(a.field, b.field)) return false;
  if (!ord__read_lists(a_frame, i, &a) || !ord__read_lists(b_frame, j, &b)) return false;
  if (any_scale) {
    *w = ord_retain(a.lists->values);
    *x = ord_retain(b.lists->values);
  } else if (!shares_codes(a.field, b.field)) {
    *w = rescaled(&a, &b.field->format);
    *x = *w ? rescaled(&b, &a.field->format) : NULL;
  } else if (b.field->is_ordered && !a.field->is_ordered) {
    align_codes(&b, &a, x, w);
  } else {
    align_codes(&a, &b, w, x);
  }
  return *w && *x;
}

ord_status ord_frame_align(ord_frame *a, size_t i, ord_frame *b, size_t j, ord_array **w,
                           ord_array **x) {
  if (w) *w = NULL;
  if (x) *x = NULL;
  if (!w || !x) {
    ord__fail(NAME, ORD_ERROR_ARGUMENT, "a place for a result is NULL");
    return ORD_ERROR_ARGUMENT;
  }
  if (align(a, i, b, j, w, x)) return ORD_OK;
  ord_release(*w);
  ord_release(*x);
  *w = *x = NULL;
  return ord_error();
}
