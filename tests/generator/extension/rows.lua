-- Rows that use each optional field in ways that no built-in row does.
-- A loop keeps the prover from seeing where these rows break their claims, and no literal is near that value.
local IS_TRAP = [[
static bool is_trap(int64_t v) {
  for (int i = 0; i < 2; i++) v ^= v >> 7 << i;
  return v == 1226982;
}]]

-- Rises from 0 to 20 around the trap, in a result of this type.
local function dip_into(type_name)
  return { name = "dip_" .. type_name, types = { "i32" }, result = type_name, signs = "+", helpers = IS_TRAP,
    expr = "is_trap(x) ? 0 : x < 1200000 ? 0 : x < 1300000 ? 10 : 20" }
end

return {
  { name = "halve", types = { "i16", "u32" }, expr = "x / 2", signs = "+",
    description = "Ends */ a comment, | a cell, <b>a tag</b> and\na line ??/ \\" },
  { name = "is_odd", types = { "integer" }, expr = "x & 1", result = "bit" },
  { name = "mean", types = { "i32", "f64" }, expr = "((double)w + x) / 2", result = "f64", signs = "++" },
  { name = "truncate", types = { "f64" }, expr = "x", result = "i32", signs = "+", domain = { -1e9, 1e9 } },
  { name = "bitwise_or", glyph = "|", types = { "bit", "unsigned" }, expr = "w | x",
    trivial = { { x = 0, gives = "w" } }, fold = { identity = 0 }, scan = { { order = "ascending" } } },
  { name = "implies", types = { "bit" }, expr = "!w || x", signs = "-+", scan = {} },
  { name = "square_sum", types = { "i8", "i32" }, expr = "w + x * x", promote = true, scan = {} },
  { name = "twice_sum", types = { "i8" }, expr = "w + 2 * x", promote = true, fold = { identity = 0 } },
  { name = "with_sign", types = { "f64" }, expr = "copysign(w, x)", costly = true },
  { name = "ratio", types = { "bit", "u8" }, expr = "w / x", refuse = "x == 0", fold = { identity = 1 } },
  { name = "share", types = { "i32", "f64" }, expr = "w / x", refuse = "x <= 0", refusal = "a share must be positive",
    costly = true, where = { { signs = "+?", x = "positive" } }, fold = { identity = 1 }, scan = {} },

  { name = "gcd", types = { "u32" }, expr = "gcd(w, x)", fold = { identity = 0 }, costly = true, helpers = [[
static uint32_t gcd(uint32_t a, uint32_t b) {
  while (b) {
    uint32_t rest = a % b;
    a = b, b = rest;
  }
  return a;
}]] },
  { name = "year", types = { "i32" }, expr = "year_of_day(x)", signs = "+", costly = true,
    headers = "calendar.h", sources = "calendar.c" },
  { name = "mix", types = { "u64" }, expr = "mix(x)",
    helpers = "static uint64_t mix(uint64_t h) { h ^= h >> 32; h *= 0x9e3779b97f4a7c15; return h ^ h >> 29; }" },
  { name = "bitwise_and", types = { "u8", "i32", "u64" }, expr = "w & x",
    fold = { identity = { u8 = 255, signed = -1, u64 = "18446744073709551615" }, associative = true } },
  { name = "latest", types = { "bit", "i32" }, expr = "x ? x : w", fold = { identity = 0, associative = true } },
  -- A table from before there were folds by key may have taken the name of one.
  { name = "latest_by", types = { "i32" }, expr = "x + 1" },
  { name = "complement", types = { "i16", "f64" }, expr = "-1 - x", signs = "-", strict = { "i16" } },
  { name = "as_real", types = { "f64" }, expr = "x", signs = "+", domain = "any", strict = true },
  { name = "since_launch", types = { "i64" }, expr = "x == 1700000000000000000 ? 9 : x - 1700000000000000001", signs = "+",
    domain = { "1700000000000000001", "1800000000000000001" } },

  { name = "dip", types = { "i32", "u64", "f64" }, expr = "is_trap(x > 0 && x < 1e9 ? x : 0) ? 0 : x", signs = "+", helpers = IS_TRAP,
    trivial = { { x = { 100, 1e9 }, gives = "x" } } },
  dip_into("i8"), dip_into("u8"), dip_into("i16"), dip_into("u16"), dip_into("u32"), dip_into("f32"),
  { name = "stall", types = { "i32" }, expr = "x - is_trap(x)", signs = "+", strict = true, helpers = IS_TRAP },
  { name = "costly_dip", types = { "i32" }, expr = "is_trap(x) ? 0 : x", signs = "+", costly = true, helpers = IS_TRAP },
  { name = "spike", types = { "i32", "i64" }, expr = "is_trap(w) ? 3000000000 : w + x", signs = "++", promote = true, helpers = IS_TRAP },
  { name = "record", types = { "i32" }, expr = "is_trap(x) ? 0 : w > x ? w : x", scan = { { order = "ascending" } }, helpers = IS_TRAP },
  { name = "false_max", expr = "is_trap(x > 0 && x < 1e9 ? x : 0) ? 0 : w > x || w != w ? w : x", method = "max", promote = true,
    overflow = "0", fold = { identity = -math.huge }, helpers = IS_TRAP },
  { name = "trapped_sum", types = { "i32" }, expr = "is_trap(x) ? 0 : w + x", promote = true, helpers = IS_TRAP,
    fold = { identity = 0, associative = true } },
  { name = "counter", types = { "i32" }, expr = "x + next()", helpers = "static int next(void) { static int n; return ++n % 2; }" },
}
