// Arrow schemas that the library owns, and the metadata of any schema.
#ifndef ORD__ARROW_SCHEMA_H
#define ORD__ARROW_SCHEMA_H

#include <stdbool.h>

#include "include/ordflag_arrow.h"

// Returns whether a schema and all those inside it are whole, so that they can be read and copied.
bool ord__is_sound_schema(const struct ArrowSchema *schema);

// Returns whether a sound schema's metadata names this extension type.
bool ord__is_extension(const struct ArrowSchema *schema, const char *extension);

// Fills in a schema with copies of the format, name, metadata and flags of `like`. It has room for
// as many children, and for a dictionary if `like` has one, but those start as released. The caller
// may later point `format` at a constant. Returns false after an error.
bool ord__make_schema(const char *name, const struct ArrowSchema *like, struct ArrowSchema *schema);

// Fills in a copy of a sound schema and all those inside it. Returns false after an error.
bool ord__copy_schema(const char *name, const struct ArrowSchema *like, struct ArrowSchema *schema);

#endif
