-- True claims that stay undecided in a build without z3, from the dearest expression to the cheapest.
return {
  { name = "logarithm", types = { "f64" }, expr = "log(x)", signs = "+", domain = "nonnegative" },
  { name = "minute", types = { "i64" }, expr = "x - x % 60", signs = "+" },
  { name = "celsius", types = { "f64" }, expr = "(x - 32) / 1.8", signs = "+" },
  { name = "midpoint", types = { "i32", "i64" }, expr = "(w >> 1) + (x >> 1)", signs = "++" },
  { name = "clamp", types = { "i32", "f64" }, expr = "x < 0 ? 0 : x > 1000000 ? 1000000 : x", signs = "+" },
  { name = "bitwise_or", types = { "u64" }, expr = "w | x", scan = { { order = "ascending" } } },
  { name = "plain_or", types = { "u64" }, expr = "w | x", scan = {} },
}
