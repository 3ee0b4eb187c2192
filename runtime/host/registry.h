// The generated table of all primitives.
#ifndef ORD__REGISTRY_H
#define ORD__REGISTRY_H

#include "include/ordflag.h"

extern const ord_primitive ord__registry[];
extern const size_t ord__registry_length;

#endif
