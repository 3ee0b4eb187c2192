-- Changes a row so that nothing in the library leans on a claim that is undecided.
--
--   a sign, a trivial case, a scan's order   the runtime verifies the flag on each result
--   a strict sign                            the runtime verifies the flag on each result that holds tuples
--   a method                                 the row goes without it
--   an associative fold                      each window of the moving fold is folded on its own
--   a test for overflow                      the row computes in 128 bits, which defines its result
--   equal results for equal arguments        every flag is verified, even that of a constant argument

local types = require("read.types")
local verdicts = require("check.verdicts")

---@param case Case
local function distrust(case)
  local row, t, claim = case.row, case.type, case.claim
  if case.kind == "method" then
    row.method = nil
  elseif case.kind == "overflow" then
    -- With goes_wide, the kernel of this type calls the row's function in 128 bits, and tests whether that fits.
    row.code[t.name] = { expr = row.code.wide.expr, refuse = row.code.wide.refuse, goes_wide = true }
  elseif case.kind == "associative" then
    row.fold.is_undecided = true
  elseif case.kind == "pure" then
    row.impure[t] = true
  elseif claim then
    claim.undecided[case.moving or "x"][t] = true
  end
end

--- A scan's total may widen beyond the type that the scan starts in, up to 128 bits.
---@param row Row
local function distrust_widening_scans(row)
  for _, claim in ipairs(row.promote and row.scan or {}) do
    for _, t in ipairs(claim.undecided.x[types.wide] and row.types or {}) do
      claim.undecided.x[t] = t.kind ~= "float" or claim.undecided.x[t]
    end
  end
end

--- A comparison of types that do not meet, such as i64 and f64, runs the f64 kernel on stand-ins.
--- Its signs then rest on those of f64, over a domain that doubles can describe.
---@param row Row
local function distrust_mixed_comparisons(row)
  for _, claim in ipairs(row.method == "comparison" and row.signs or {}) do
    for _, undecided in pairs(claim.undecided) do
      undecided[types.wide] = undecided[types.named.f64] or claim.w.has_large_end or claim.x.has_large_end or nil
    end
  end
end

---@param trial Trial
return function(trial)
  for _, case in ipairs(trial.cases) do
    if verdicts.kind_of(case) == "undecided" then distrust(case) end
  end
  distrust_widening_scans(trial.row)
  distrust_mixed_comparisons(trial.row)
  trial.row.cases = trial.cases
end
