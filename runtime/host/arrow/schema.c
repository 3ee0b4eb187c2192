#include "host/arrow/schema.h"

#include <string.h>

#include "base/allocation.h"

// The limit on depth keeps a schema that contains itself from using up the stack.
enum { MOST_LEVELS = 64, MOST_CHILDREN = INT32_MAX };

// Metadata is a number of pairs, and then each key and each value as a length and its bytes. The
// numbers have 32 bits and need not be aligned.
static int64_t number_at(const char *metadata) {
  int32_t number = 0;
  memcpy(&number, metadata, sizeof number);
  return number;
}

static const char *next_string(const char *string) {
  return string + sizeof(int32_t) + number_at(string);
}

// Returns the bytes that metadata takes, or 0 if a number in it is negative.
static size_t metadata_bytes(const char *metadata) {
  if (number_at(metadata) < 0) return 0;
  const char *string = metadata + sizeof(int32_t);
  for (int64_t i = 0; i < 2 * number_at(metadata); i++, string = next_string(string)) {
    if (number_at(string) < 0) return 0;
  }
  return (size_t)(string - metadata);
}

static bool string_is(const char *string, const char *text) {
  const size_t length = strlen(text);
  return (size_t)number_at(string) == length && memcmp(string + sizeof(int32_t), text, length) == 0;
}

bool ord__is_extension(const struct ArrowSchema *schema, const char *extension) {
  if (!schema->metadata) return false;
  const char *key = schema->metadata + sizeof(int32_t);
  for (int64_t i = 0; i < number_at(schema->metadata); i++, key = next_string(next_string(key))) {
    if (string_is(key, "ARROW:extension:name")) return string_is(next_string(key), extension);
  }
  return false;
}

static bool is_sound(const struct ArrowSchema *schema, int level) {
  if (!schema || !schema->release || !schema->format || level == MOST_LEVELS) return false;
  if (schema->metadata && !metadata_bytes(schema->metadata)) return false;
  if ((uint64_t)schema->n_children > MOST_CHILDREN) return false;
  for (int64_t i = 0; i < schema->n_children; i++) {
    if (!schema->children || !is_sound(schema->children[i], level + 1)) return false;
  }
  return !schema->dictionary || is_sound(schema->dictionary, level + 1);
}

bool ord__is_sound_schema(const struct ArrowSchema *schema) { return is_sound(schema, 0); }

// A consumer may have moved a child or the dictionary away, which leaves it marked as released.
static void release_schema(struct ArrowSchema *schema) {
  struct ArrowSchema *inner = schema->private_data;
  for (int64_t i = 0; i < schema->n_children + (schema->dictionary != NULL); i++) {
    if (inner[i].release) inner[i].release(&inner[i]);
  }
  ord__free(inner);
  schema->release = NULL;
}

// Copies bytes to *room, moves *room past them, and returns the copy.
static const char *append(char **room, const char *bytes, size_t count) {
  memcpy(*room, bytes, count);
  *room += count;
  return *room - count;
}

bool ord__make_schema(const char *name, const struct ArrowSchema *like,
                      struct ArrowSchema *schema) {
  const char *title = like->name ? like->name : "";
  const size_t children = (size_t)like->n_children, inside = children + (like->dictionary != NULL);
  const size_t metadata = like->metadata ? metadata_bytes(like->metadata) : 0;
  const size_t format_bytes = strlen(like->format) + 1, title_bytes = strlen(title) + 1;
  // One block holds the schemas inside, the pointers to the children, and the strings.
  struct ArrowSchema *inner =
      ord__allocate(name, inside * sizeof *inner + children * sizeof(void *) + metadata +
                              format_bytes + title_bytes);
  if (!inner) return false;
  memset(inner, 0, inside * sizeof *inner);
  struct ArrowSchema **pointers = (struct ArrowSchema **)(inner + inside);
  for (size_t i = 0; i < children; i++) pointers[i] = &inner[i];
  struct ArrowSchema made = {.flags = like->flags,
                             .n_children = like->n_children,
                             .children = children ? pointers : NULL,
                             .dictionary = like->dictionary ? &inner[children] : NULL,
                             .release = release_schema,
                             .private_data = inner};
  char *room = (char *)(pointers + children);
  if (metadata) made.metadata = append(&room, like->metadata, metadata);
  made.format = append(&room, like->format, format_bytes);
  made.name = append(&room, title, title_bytes);
  *schema = made;
  return true;
}

bool ord__copy_schema(const char *name, const struct ArrowSchema *like,
                      struct ArrowSchema *schema) {
  struct ArrowSchema copy;
  if (!ord__make_schema(name, like, &copy)) return false;
  bool copied = !like->dictionary || ord__copy_schema(name, like->dictionary, copy.dictionary);
  for (int64_t i = 0; copied && i < copy.n_children; i++) {
    copied = ord__copy_schema(name, like->children[i], copy.children[i]);
  }
  if (copied) {
    *schema = copy;
  } else {
    release_schema(&copy);
  }
  return copied;
}
