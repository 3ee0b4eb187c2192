-- The element types, in the order of ord_type. `twice` is a signed type of twice the width, in
-- which a promoting row finds out whether its result fits. `wider` lists the types that a result
-- moves through when it does not; the last is the other 64-bit type.

---@class TypeRow
---@field name string
---@field kind "bit"|"signed"|"unsigned"|"float"
---@field bits integer
---@field c string the C type of one value
---@field arrow string its format in the Arrow C data interface
---@field least string
---@field most string
---@field twice? string
---@field wider? string

---@type TypeRow[]
return {
  { name = "bit", arrow = "b", kind = "bit", bits = 1, c = "uint8_t", least = "0", most = "1", twice = "int",
    wider = "i8 i16 i32 i64 u64" },
  { name = "i8", arrow = "c", kind = "signed", bits = 8, c = "int8_t", least = "INT8_MIN", most = "INT8_MAX",
    twice = "int16_t", wider = "i16 i32 i64 u64" },
  { name = "i16", arrow = "s", kind = "signed", bits = 16, c = "int16_t", least = "INT16_MIN", most = "INT16_MAX",
    twice = "int32_t", wider = "i32 i64 u64" },
  { name = "i32", arrow = "i", kind = "signed", bits = 32, c = "int32_t", least = "INT32_MIN", most = "INT32_MAX",
    twice = "int64_t", wider = "i64 u64" },
  { name = "i64", arrow = "l", kind = "signed", bits = 64, c = "int64_t", least = "INT64_MIN", most = "INT64_MAX",
    twice = "ord__wide", wider = "u64" },
  { name = "u8", arrow = "C", kind = "unsigned", bits = 8, c = "uint8_t", least = "0", most = "UINT8_MAX",
    twice = "int16_t", wider = "u16 i16 u32 i32 u64 i64" },
  { name = "u16", arrow = "S", kind = "unsigned", bits = 16, c = "uint16_t", least = "0", most = "UINT16_MAX",
    twice = "int32_t", wider = "u32 i32 u64 i64" },
  { name = "u32", arrow = "I", kind = "unsigned", bits = 32, c = "uint32_t", least = "0", most = "UINT32_MAX",
    twice = "int64_t", wider = "u64 i64" },
  { name = "u64", arrow = "L", kind = "unsigned", bits = 64, c = "uint64_t", least = "0", most = "UINT64_MAX",
    twice = "ord__wide", wider = "i64" },
  { name = "f32", arrow = "f", kind = "float", bits = 32, c = "float", least = "-INFINITY", most = "INFINITY" },
  { name = "f64", arrow = "g", kind = "float", bits = 64, c = "double", least = "-INFINITY", most = "INFINITY" },
}
