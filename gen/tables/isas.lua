-- The back ends. Each kernel source is compiled once for each, against runtime/kernel/simd/NAME.h, and
-- comes out empty where `built_if` is false. The last one that the CPU supports is chosen.

---@class Isa
---@field name string
---@field built_if string a preprocessor condition
---@field supported_if string a C expression, evaluated once

---@type Isa[]
return {
  { name = "portable", built_if = "1", supported_if = "true" },
  { name = "avx2", built_if = "defined(__x86_64__)",
    supported_if = '(__builtin_cpu_init(), __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))' },
  { name = "neon", built_if = "defined(__aarch64__)", supported_if = "true" },
}
