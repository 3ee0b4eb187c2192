// Take, Drop and Rotate with a list w, which has a count for each of the leading axes of x.
#ifndef ORD__AXES_H
#define ORD__AXES_H

#include "call/call.h"

// Each of these reads w as its counts, and returns NULL after an error. Take and Drop give x as
// many leading axes of length 1 as it lacks, so they also serve a scalar x.
ord_array *ord__take_along_axes(ord__call *call, const ord_array *w, ord_array *x);
ord_array *ord__drop_along_axes(ord__call *call, const ord_array *w, ord_array *x);
ord_array *ord__rotate_along_axes(ord__call *call, const ord_array *w, ord_array *x);

#endif
