// Never linked: each piece of an added row stands under its own file name, which an error then gives.
#include "kernel/expression_setting.h"
$ for _, path in ipairs(helpers.headers) do
#include "${path}"
$ end
$ if helpers.code then
#line 1 "helpers"
${helpers.code}
$ end
$ for i, piece in ipairs(pieces) do
#line 1 "piece_${i}"
double piece_${i}(${piece.parameters}) { return (double)(${piece.code}); }
$ end
