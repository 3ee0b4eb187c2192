#include "host/registry.h"

#include <string.h>

size_t ord_primitive_count(void) { return ord__registry_length; }

const ord_primitive *ord_primitive_at(size_t i) {
  return i < ord__registry_length ? &ord__registry[i] : NULL;
}

const ord_primitive *ord_find_primitive(const char *name_or_glyph, int arity) {
  if (!name_or_glyph || !*name_or_glyph) return NULL;
  for (size_t i = 0; i < ord__registry_length; i++) {
    const ord_primitive *primitive = &ord__registry[i];
    if (arity != 0 && arity != primitive->arity) continue;
    if (strcmp(name_or_glyph, primitive->name) == 0) return primitive;
    if (strcmp(name_or_glyph, primitive->glyph) == 0) return primitive;
  }
  return NULL;
}
