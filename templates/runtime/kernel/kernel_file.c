#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

${body}
$ for _, k in ipairs(kernels) do
${k.result}(*const ORD__TABLE(${prefix}${k.name})[${k.table_length}])(${k.parameters}) = {
    $ for _, entry in ipairs(k.entries) do
    [${entry.index}] = ${entry.variant},
    $ end
};
$ end

VEC_END_OF_FILE
#endif
