#include "generated/runtime/base/isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "kernel/simd/vector.h"
#include "kernel/pass_loops.h"

${body}
$ for _, k in ipairs(kernels) do
${k.result}(*const ORD__TABLE(${k.name})[${k.typed and "ORD__ELEMENT_TYPES" or 1}])(${k.parameters}) = {
$ if not k.typed then
    ${k.name},
$ end
$ for _, t in ipairs(types.all) do if k.variants[t.name] then
    [${t.code}] = ${k.variants[t.name]},
$ end end
};
$ end

VEC_END_OF_FILE
#endif
