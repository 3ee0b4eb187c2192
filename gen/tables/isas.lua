-- The back ends. Each kernel source is compiled once for each, against runtime/kernel/simd/NAME.h, and
-- comes out empty where `built_if` is false. The last one that the CPU supports is chosen.
--
-- A list of features says both what the compiler may use and what the CPU is tested for. So it must also
-- name each feature that the compiler turns on along with another, since a virtual CPU can mask any one.
-- Three of those have no test of their own in every compiler, and need none: crc32 is part of sse4.2, the
-- test for avx covers xsave, and f16c converts only half-precision floats, which no kernel has.

---@class Isa
---@field name string
---@field built_if string a preprocessor condition
---@field features string[] what it needs beyond the architecture's baseline, as the compiler names them
---@field extension? IsaExtension

--- Further features, which a few functions of a back end use if the CPU has them all.
---@class IsaExtension
---@field name string
---@field features string[]

---@type Isa[]
return {
  { name = "portable", built_if = "1", features = {} },
  { name = "avx2", built_if = "defined(__x86_64__)",
    features = { "sse3", "ssse3", "sse4.1", "sse4.2", "popcnt", "avx", "avx2", "bmi", "bmi2" },
    extension = { name = "avx512", features = { "fma", "avx512f", "avx512bw", "avx512vbmi2" } } },
  { name = "neon", built_if = "defined(__aarch64__)", features = {} },
}
