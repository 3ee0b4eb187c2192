// For each byte of a mask, one number for each of its eight bits.
#include "kernel/byte_tables.h"
$ for _, lookup in ipairs(lookups) do

_Alignas(64) const uint8_t ord__${lookup.name}[256][8] = {
    $ for _, line in ipairs(lookup.lines) do
    ${line}
    $ end
};
$ end
