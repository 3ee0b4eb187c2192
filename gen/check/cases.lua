-- Lists what there is to decide about a row: one case for each claim and type.

local describe = require("read.describe")
local methods = require("tables.methods")
local numbers = require("read.numbers")
local types = require("read.types")

---@alias CaseKind "defined"|"pure"|"overflow"|"trivial"|"scan"|"method"|"identity"|"associative"|"sign"|"strict"

---@class Case
---@field kind CaseKind "defined" only looks for what C leaves undefined, and gets no state
---@field label string the claim in words
---@field row Row
---@field type Type
---@field w Domain
---@field x Domain
---@field claim? SignClaim|StrictClaim|TrivialClaim|ScanClaim
---@field number? integer which of the row's trivial cases it is
---@field moving? "w"|"x" the argument that a sign is of
---@field ascends? boolean for a sign or a scan
---@field same? boolean
---@field gives? "w"|"x"|Number
---@field state? string see verdicts.lua

local ANY, BIT = numbers.named_domain("any"), numbers.named_domain("bit")

---@alias AddCase fun(kind: CaseKind, label: string, details: table)

---@param row Row
---@param t Type
---@param add AddCase
local function add_trivial_cases(row, t, add)
  for number, claim in ipairs(row.trivial) do
    local gives = type(claim.gives) == "string" and claim.gives or claim.gives.text
    for _, claimed in ipairs(claim.types) do
      if claimed == t then
        add("trivial", "it gives " .. gives .. describe.condition(row, claim),
          { claim = claim, number = number, w = claim.w, x = claim.x, same = claim.same, gives = claim.gives })
      end
    end
  end
end

---@param row Row
---@param t Type
---@param add AddCase
local function add_accumulations(row, t, add)
  for _, claim in ipairs(row.scan or {}) do
    add("scan", "the scan is " .. claim.order .. (claim.x.nan and "" or " where x is " .. claim.x.text),
      { claim = claim, w = claim.x, x = claim.x, ascends = claim.order == "ascending" })
  end
  if row.fold then
    local identity = row.fold.identities[t.name]
    -- A fold starts from the last cell, so the identity stands on the right.
    add("identity", "the fold's identity",
      { w = row.fold.boolean and BIT or ANY, x = numbers.interval(identity, identity), gives = "w" })
  end
  -- Floats round, so no sum of them is associative. The built-in one leaves their order open.
  if row.fold and row.fold.associative and not (row.method == "sum" and not row.is_added and t.kind == "float") then
    local domain = row.fold.boolean and BIT or ANY
    add("associative", "the fold is associative", { w = domain, x = domain })
  end
end

---@param row Row
---@param t Type
---@param add AddCase
local function add_signs(row, t, add)
  for _, claim in ipairs(row.signs) do
    local condition = describe.condition(row, claim)
    for i, moving in ipairs({ "w", "x" }) do
      local sign = claim.signs:sub(i, i)
      local function details(of) return { claim = of, w = claim.w, x = claim.x, moving = moving, ascends = sign == "+" } end
      if sign ~= "?" then add("sign", ("the sign %s of %s%s"):format(sign, moving, condition), details(claim)) end
      for _, claimed in ipairs(sign ~= "?" and claim.strict and claim.strict.types or {}) do
        if claimed == t then
          add("strict", ("the strict sign %s of %s%s"):format(sign, moving, condition), details(claim.strict))
        end
      end
    end
  end
end

---@param row Row
---@return Case[]
return function(row)
  local cases = {}
  for _, t in ipairs(row.evaluated) do
    ---@type AddCase
    local function add(kind, label, details)
      details.kind, details.label, details.row, details.type = kind, label, row, t
      details.w, details.x = details.w or ANY, details.x or ANY
      cases[#cases + 1] = details
    end

    add("defined", "C defines every result", {})
    add("pure", "equal arguments give equal results", {})
    if row.promote and t.kind ~= "float" and t ~= types.wide then add("overflow", "the test for overflow", {}) end
    add_trivial_cases(row, t, add)
    if row.method and (t.kind ~= "float" or methods[row.method].float_expr) then
      add("method", "the method " .. row.method, {})
    end
    add_accumulations(row, t, add)
    add_signs(row, t, add)
  end
  return cases
end
