-- Rows whose false claims a few scattered samples would miss. Each comment gives sorted input on which it shows.
return {
  -- 1729985800 + i.
  { name = "local_time", types = { "i64" }, signs = "+", domain = { 0, 4e9 },
    expr = "x + (x >= 1711846800 && x < 1729990800 ? 7200 : 3600)" },
  -- 1700000000 + i.
  { name = "second_of_day", types = { "i64" }, signs = "+", domain = { 1700000000, 1700086500 }, expr = "x % 86400" },
  -- 9950 + i / 100, for i below 10,000.
  { name = "discounted", types = { "f64" }, signs = "+", expr = "x >= 10000 ? x * 0.98 : x" },
  -- Consecutive days.
  { name = "month", types = { "i32" }, signs = "+", domain = { 0, 100000 },
    expr = "(int)(x / 365.25) * 12 + x % 365 / 31" },
  -- 1230000 + i.
  { name = "hole", types = { "i32", "i64" }, signs = "+", expr = "x == 1234567 ? 0 : x" },
  -- These three rise over the reals, but fall between some adjacent doubles.
  { name = "smooth_step", types = { "f64" }, signs = "+", domain = { 0, 1 }, expr = "x * x * (3 - 2 * x)" },
  { name = "ratio", types = { "f64" }, signs = "+", domain = { 0, 1000 }, expr = "x / (1 + x)" },
  { name = "logistic", types = { "f64" }, signs = "+", domain = { -30, 30 }, expr = "exp(x) / (1 + exp(x))" },
}
