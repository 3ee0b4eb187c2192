-- The elementwise primitives, with their table, fold and scan forms. docs/extending.md explains the
-- fields. Every claim made here is proved, with two exceptions. The signs of exp and log are those of the
-- system's libm, so they stay undecided and the library verifies them. And `sampled = { "overflow" }` lets
-- a test for overflow that z3 cannot decide stand on samples. No other table may use that field.

local INF = math.huge
local NEVER = "0"
-- Rounding makes ties, so arithmetic is strict only in these.
local INTEGERS = { "integer" }

-- An infinity on one side keeps its place, as long as the other side has none that could cancel it.
local difference_signs = {
  { signs = "+?", w = "any", strict = INTEGERS },
  { signs = "?-", x = "number", strict = INTEGERS },
}
local product_signs = {
  { signs = "+?", x = "nonnegative" },
  { signs = "-?", x = "nonpositive" },
  { signs = "?+", w = "nonnegative" },
  { signs = "?-", w = "nonpositive" },
  -- A factor that is not 0 makes no NaN of an infinity, and no ties among integers.
  { signs = "+?", w = "any", x = "positive", strict = INTEGERS },
  { signs = "-?", w = "number", x = "negative", strict = INTEGERS },
  { signs = "?+", w = "positive", x = "any", strict = INTEGERS },
  { signs = "?-", w = "negative", x = "number", strict = INTEGERS },
}
local product_cases = {
  { x = 1, w = "any", gives = "w" },
  { w = 1, x = "any", gives = "x" },
  { x = 0, gives = 0 },
  { w = 0, gives = 0 },
}
-- A wrapped product is at least 2^32 from the true one, and rounding moves that far less.
local ROUNDED_PRODUCT_DIFFERS = "fabsf((float)w * (float)x - (float)r) > 0x1p30f"
local product_overflow = {
  i16 = "(int16_t)(w * x >> 16) != r >> 15",
  -- As a test for 0, Clang makes this scalar.
  u16 = "((int16_t)((uint32_t)w * x >> 16) | (int16_t)-((uint32_t)w * x >> 16)) < 0",
  i32 = ROUNDED_PRODUCT_DIFFERS,
  u32 = ROUNDED_PRODUCT_DIFFERS,
}
local quotient_signs = {
  { signs = "+?", w = "any", x = "positive" },
  { signs = "-?", w = "number", x = "negative" },
  { signs = "?-", w = "nonnegative", x = "positive" },
  { signs = "?-", w = "nonnegative", x = "negative" },
  { signs = "?+", w = "nonpositive", x = "positive" },
  { signs = "?+", w = "nonpositive", x = "negative" },
}
local unchanged_integers = { { types = { "integer" }, gives = "x" } }

return {
  { name = "add", glyph = "+", description = "w plus x", method = "sum",
    expr = "w + x", promote = true,
    -- A comparison saves an instruction, but baseline vectors have none for 64 bits.
    overflow = { signed = "(-(r < w) ^ x) < 0", i64 = "((w ^ r) & (x ^ r)) < 0", unsigned = "r < w" },
    where = { { signs = "+?", w = "any", strict = INTEGERS }, { signs = "?+", x = "any", strict = INTEGERS } },
    trivial = { { x = 0, w = "any", gives = "w" }, { w = 0, x = "any", gives = "x" } },
    fold = { identity = 0, associative = true, description = "the sum of %s" }, f64_totals = true,
    scan = { { order = "ascending", x = { 0, INF } }, { order = "descending", x = { -INF, 0 } } } },

  { name = "subtract", glyph = "-", description = "w minus x",
    expr = "w - x", promote = true,
    overflow = { signed = "(-(r > w) ^ x) < 0", i64 = "((w ^ x) & (w ^ r)) < 0", unsigned = "w < x" },
    where = difference_signs,
    trivial = { { x = 0, w = "any", gives = "w" }, { same = true, gives = 0 } } },

  { name = "span", glyph = "¬", description = "1 + (w - x), the count of integers from x to w",
    expr = "1 + (w - x)", promote = true,
    where = difference_signs,
    trivial = { { types = { "integer" }, x = 1, gives = "w" }, { same = true, gives = 1 } } },

  { name = "multiply", glyph = "×", description = "w times x",
    expr = "w * x", promote = true, overflow = product_overflow, sampled = { "overflow" },
    where = product_signs, trivial = product_cases,
    fold = { identity = 1, description = "the product of %s" }, f64_totals = true,
    scan = { { order = "descending", x = "bit" } } },

  { name = "and", glyph = "∧", description = "Logical and, extended to all numbers as w × x",
    expr = "w * x", promote = true, overflow = product_overflow, sampled = { "overflow" },
    where = product_signs, trivial = product_cases,
    fold = { identity = 1, boolean = true, associative = true, description = "whether all of %s are 1" },
    scan = { { order = "descending", x = "bit" } } },

  { name = "or", glyph = "∨", description = "Logical or, extended to all numbers as (w + x) - w × x",
    expr = "(w + x) - w * x", promote = true,
    signs = "++", domain = "bit",
    trivial = {
      { x = 0, w = "finite", gives = "w" },
      { w = 0, x = "finite", gives = "x" },
      { types = { "integer" }, x = 1, w = "finite", gives = 1 },
      { types = { "integer" }, w = 1, x = "finite", gives = 1 },
    },
    fold = { identity = 0, boolean = true, associative = true, description = "whether any of %s is 1" },
    scan = { { order = "ascending", x = "bit" } } },

  { name = "divide", glyph = "÷", description = "w divided by x, as a float", types = { "float" },
    expr = "w / x",
    where = quotient_signs, trivial = { { x = 1, w = "any", gives = "w" } } },

  { name = "floor_divide", glyph = "⌊∘÷", description = "w divided by x, rounded down",
    method = "quotient", costly = true,
    expr = {
      signed = "x == -1 ? -w : w / x - (w % x != 0 && (w < 0) != (x < 0))",
      unsigned = "w / x",
      float = "floor(w / x)",
    },
    promote = true, overflow = { signed = "(w & x & r) < 0", unsigned = NEVER }, sampled = { "overflow" },
    refuse = { integer = "x == 0" }, refusal = "integer division by 0",
    where = quotient_signs, trivial = { { types = { "integer" }, x = 1, gives = "w" } } },

  { name = "modulus", glyph = "|", description = "The remainder of x divided by w, with the sign of w",
    method = "remainder", costly = true,
    expr = {
      signed = "w == -1 ? 0 : x % w + (x % w != 0 && (w < 0) != (x < 0) ? w : 0)",
      unsigned = "x % w",
      float = "fmod(x, w) + (fmod(x, w) != 0 && (w < 0) != (x < 0) ? w : 0)",
    },
    promote = true, overflow = NEVER,
    refuse = { integer = "w == 0" }, refusal = "integer remainder by 0" },

  { name = "power", glyph = "⋆", description = "w to the power x, as a float", types = { "float" },
    -- Nothing can be proved of pow itself, and some C libraries do get these cases wrong for a signalling NaN.
    expr = "x == 0 || w == 1 ? 1 : x == 1 ? w : pow(w, x)", costly = true, domain = "any",
    trivial = { { x = 1, gives = "w" }, { x = 0, gives = 1 }, { w = 1, gives = 1 } } },

  { name = "min", glyph = "⌊", description = "The lesser of w and x, or NaN if either is", method = "min",
    expr = { integer = "w < x ? w : x", float = "w < x || w != w ? w : x" }, promote = true, overflow = NEVER,
    signs = "++", domain = "any",
    trivial = {
      { x = INF, gives = "w" },
      { w = INF, gives = "x" },
      { x = -INF, w = "number", gives = -INF },
      { w = -INF, x = "number", gives = -INF },
      { same = true, gives = "x" },
    },
    fold = { identity = INF, associative = true, description = "the least of %s" },
    scan = { { order = "descending", x = "number" } } },

  { name = "max", glyph = "⌈", description = "The greater of w and x, or NaN if either is", method = "max",
    expr = { integer = "w > x ? w : x", float = "w > x || w != w ? w : x" }, promote = true, overflow = NEVER,
    signs = "++", domain = "any",
    trivial = {
      { x = -INF, gives = "w" },
      { w = -INF, gives = "x" },
      { x = INF, w = "number", gives = INF },
      { w = INF, x = "number", gives = INF },
      { same = true, gives = "x" },
    },
    fold = { identity = -INF, associative = true, description = "the greatest of %s" },
    scan = { { order = "ascending" } } },

  { name = "less", glyph = "<", description = "Whether w is less than x", method = "comparison",
    expr = "w < x", result = "bit", signs = "-+", domain = "number",
    trivial = { { same = true, x = "any", gives = 0 } } },

  { name = "less_equal", glyph = "≤", description = "Whether w is at most x", method = "comparison",
    expr = "w <= x", result = "bit", signs = "-+", domain = "number",
    trivial = { { same = true, gives = 1 } } },

  { name = "greater", glyph = ">", description = "Whether w is greater than x", method = "comparison",
    expr = "w > x", result = "bit", signs = "+-", domain = "number",
    trivial = { { same = true, x = "any", gives = 0 } } },

  { name = "greater_equal", glyph = "≥", description = "Whether w is at least x", method = "comparison",
    expr = "w >= x", result = "bit", signs = "+-", domain = "number",
    trivial = { { same = true, gives = 1 } } },

  { name = "equal", glyph = "=", description = "Whether w equals x", method = "comparison",
    expr = "w == x", result = "bit", domain = "number",
    trivial = { { same = true, gives = 1 } },
    fold = { identity = 1, boolean = true, associative = true, description = "whether an even number of %s are 0" },
    scan = {} },

  { name = "not_equal", glyph = "≠", description = "Whether w differs from x", method = "comparison",
    expr = "w != x", result = "bit", domain = "number",
    trivial = { { same = true, gives = 0 } },
    fold = { identity = 0, boolean = true, associative = true, description = "whether an odd number of %s are 1" },
    scan = {} },

  { name = "negate", glyph = "-", description = "Minus x",
    expr = "-x", promote = true, overflow = { signed = "(x & r) < 0", unsigned = "x != 0" },
    signs = "-", domain = "number", strict = true },

  { name = "not", glyph = "¬", description = "Logical not, extended to all numbers as 1 - x",
    expr = "1 - x", promote = true, overflow = { signed = "(x & r) < 0", unsigned = "x > 1" },
    signs = "-", domain = "number", strict = INTEGERS },

  { name = "floor", glyph = "⌊", description = "x rounded down",
    expr = { integer = "x", float = "floor(x)" },
    signs = "+", domain = "any", trivial = unchanged_integers },

  { name = "ceiling", glyph = "⌈", description = "x rounded up",
    expr = { integer = "x", float = "ceil(x)" },
    signs = "+", domain = "any", trivial = unchanged_integers },

  { name = "sign", glyph = "×", description = "-1, 0 or 1 by the sign of x, or NaN",
    expr = { integer = "(x > 0) - (x < 0)", float = "x > 0 ? 1 : x < 0 ? -1 : x" },
    signs = "+", domain = "any" },

  { name = "abs", glyph = "|", description = "The magnitude of x",
    expr = { integer = "x < 0 ? -x : x", float = "fabs(x)" },
    promote = true, overflow = { signed = "r < 0", unsigned = NEVER },
    where = { { signs = "-", x = { -INF, 0 }, strict = true } }, trivial = { { x = { 0, INF }, gives = "x" } } },

  { name = "sqrt", glyph = "√", description = "The square root of x, as a float", types = { "float" },
    expr = "sqrt(x)", costly = true, signs = "+", domain = { 0, INF } },

  { name = "reciprocal", glyph = "÷", description = "1 divided by x, as a float", types = { "float" },
    expr = "1 / x", where = { { signs = "-", x = "positive" }, { signs = "-", x = "negative" } } },

  { name = "exp", glyph = "⋆", description = "e to the power x, as a float", types = { "float" },
    expr = "exp(x)", costly = true, signs = "+", domain = "any" },

  { name = "log", glyph = "⋆⁼", description = "The natural logarithm of x, as a float", types = { "float" },
    expr = "log(x)", costly = true, signs = "+", domain = { 0, INF } },
}
