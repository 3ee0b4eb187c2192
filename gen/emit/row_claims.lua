-- Works out each row's claims as the C data of runtime/flags/claims.h.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

local row_claims = {}

local ORDERS = { ["+"] = "ORD_ASC", ["-"] = "ORD_DSC", ["?"] = "0", ascending = "ORD_ASC", descending = "ORD_DSC" }

--- A bit for each type that is a key of any of these sets.
---@param ... table<Type, boolean>
---@return string
local function type_set(...)
  local sets = { ... }
  return c.type_set(text.map(text.append({ types.wide }, types.all), function(t)
    for _, set in ipairs(sets) do
      if set[t] then return t end
    end
  end))
end

---@param claim SignClaim
---@return table
local function sign_of(claim)
  local strict = claim.strict or { types = {}, undecided = { w = {}, x = {} } }
  return {
    w = c.domain(claim.w), x = c.domain(claim.x),
    w_sign = ORDERS[claim.signs:sub(1, 1)], x_sign = ORDERS[claim.signs:sub(2)],
    w_undecided = type_set(claim.undecided.w), x_undecided = type_set(claim.undecided.x),
    strict = c.type_set(strict.types), strict_undecided = type_set(strict.undecided.w, strict.undecided.x),
  }
end

---@param claim TrivialClaim
---@return table
local function trivial_of(claim)
  return {
    w = c.domain(claim.w), x = c.domain(claim.x), types = c.type_set(claim.types), same = claim.same,
    gives = c.gives(claim.gives), constant = c.constant(claim.gives), undecided = type_set(claim.undecided.x),
  }
end

---@param claim ScanClaim
---@return table
local function scan_of(claim)
  return { x = c.domain(claim.x), order = ORDERS[claim.order], undecided = type_set(claim.undecided.x) }
end

--- The pointer and the count by which ord__claims refers to an array.
---@param name string
---@param items table[]
---@return string
local function reference(name, items) return #items > 0 and name .. ", " .. #items or "NULL, 0" end

--- What templates/runtime/flags/row_claims.h needs to know of a row.
---@param row Row
---@return table
function row_claims.of_row(row)
  local signs, trivial = text.map(row.signs, sign_of), text.map(row.trivial, trivial_of)
  local scan = text.map(row.scan or {}, scan_of)
  local undecided = text.map(text.append({ types.wide }, types.all), function(t) return c.is_undecided(row, t) and t or nil end)
  return {
    name = row.name, arity = row.arity, types = c.type_set(row.evaluated),
    result = row.result and row.result.code or "ORD__AS_COMPUTED", method = (row.method or "none"):upper(),
    signs = signs, trivial = trivial, scan = scan, impure = type_set(row.impure),
    undecided = c.type_set(undecided),
    sign_list = reference("signs_" .. row.name, signs), trivial_list = reference("trivial_" .. row.name, trivial),
    scan_list = reference("scan_" .. row.name, scan),
  }
end

return row_claims
