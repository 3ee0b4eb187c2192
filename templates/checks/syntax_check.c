// Never linked: each piece of an added row stands under its own file name, which an error then gives.
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
__extension__ typedef __int128 ord__wide;
$ for i, piece in ipairs(pieces) do
#line 1 "piece_${i}"
double piece_${i}(${piece.parameters}) { return (double)(${piece.code}); }
$ end
