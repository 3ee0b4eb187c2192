-- Rows that use each optional field in ways that no built-in row does.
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
}
