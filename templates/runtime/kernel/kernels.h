// The kernels as the runtime calls them. A kernel reads past an input only where it asks for padding or
// slack. It may write up to ORD__SLACK bytes past its output, unless it says that it writes no slack.
#ifndef ORD__KERNELS_H
#define ORD__KERNELS_H

#include "kernel/kernel_types.h"
#include "base/settings.h"
$ for _, k in ipairs(kernels) do

typedef ${k.result}ord__${k.name}_kernel(${k.parameters});
ORD__DECLARE_TABLES(ord__${k.name}_kernel, ${k.name})
${k.comment}static inline ${k.result}kernel_${k.name}(${k.type_parameter}${k.parameters}) {
  static ord__${k.name}_kernel *const *const tables[] = {ORD__TABLES(${k.name})};
  ${k.returning}tables[ord__isa()][${k.index}](${k.arguments});
}
$ end

#endif
