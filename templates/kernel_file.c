#include "isas.h"
#ifdef ORD__BACK_END
#include ORD__BACK_END
#include "simd/vector.h"

${body}
$ for _, k in ipairs(kernels) do
${k.result}(*const ORD__TABLE(${k.name})[${k.typed and "ORD_LIST" or 1}])(${k.parameters}) = {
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
