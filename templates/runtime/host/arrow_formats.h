// The format string by which the Arrow C data interface knows each element type.
#ifndef ORD__ARROW_FORMATS_H
#define ORD__ARROW_FORMATS_H

#include "base/number.h"

static const char ord__arrow_formats[ORD__ELEMENT_TYPES][2] = {
    $ for _, t in ipairs(types.all) do
    [${t.code}] = "${t.arrow}",
    $ end
};

#endif
