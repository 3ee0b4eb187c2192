// For each byte of a mask, one number for each of its eight bits.
#include "kernel/byte_tables.h"
$ local function bit(byte, k) return math.floor(byte / 2 ^ k) % 2 end
$ local function positions(byte)
$   local row = {}
$   for k = 0, 7 do if bit(byte, k) == 1 then row[#row + 1] = k end end
$   return #row > 0 and row or { 0 }
$ end
$ local function running(first, step) return function(byte)
$   local row, value = {}, first
$   for k = 0, 7 do value = step(value, bit(byte, k)); row[k + 1] = ("%d"):format(value) end
$   return row
$ end end
$ for _, lookup in ipairs({
$   { "set_positions", positions },
$   { "running_counts", running(0, function(count, set) return count + set end) },
$   { "since_set", running(0, function(distance, set) return set == 1 and 0 or distance + 1 end) },
$   { "none_set_yet", running(255, function(mask, set) return set == 1 and 0 or mask end) },
$ }) do

_Alignas(64) const uint8_t ord__${lookup[1]}[256][8] = {
$ for byte = 0, 255, 4 do
$ local rows = {}
$ for k = 0, 3 do rows[k + 1] = "{" .. table.concat(lookup[2](byte + k), ",") .. "}," end
    ${table.concat(rows, " ")}
$ end
};
$ end
