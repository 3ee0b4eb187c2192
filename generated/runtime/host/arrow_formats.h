// Generated from templates/runtime/host/arrow_formats.h by gen/build. Do not edit.
// The format string by which the Arrow C data interface knows each element type.
#ifndef ORD__ARROW_FORMATS_H
#define ORD__ARROW_FORMATS_H

#include "base/number.h"

static const char ord__arrow_formats[ORD__ELEMENT_TYPES][2] = {
    [ORD_BIT] = "b",
    [ORD_I8] = "c",
    [ORD_I16] = "s",
    [ORD_I32] = "i",
    [ORD_I64] = "l",
    [ORD_U8] = "C",
    [ORD_U16] = "S",
    [ORD_U32] = "I",
    [ORD_U64] = "L",
    [ORD_F32] = "f",
    [ORD_F64] = "g",
};

#endif
