-- Puts rows into words: the public functions that each yields, with their flag rules and costs.

local methods = require("tables.methods")
local terms = require("tables.terms")
local text = require("support.text")

local describe = {}

---@param parts string[]
---@return string
local function sentence(parts)
  return #parts > 0 and table.concat(parts, "; ") or "none"
end

--- Where a claim applies, as words to follow it.
---@param row Row
---@param claim SignClaim|TrivialClaim
---@return string
function describe.condition(row, claim)
  local conditions = {}
  if claim.same then conditions[1] = "w and x are one array" end
  for _, argument in ipairs((row.arity == 1 or claim.same) and { "x" } or { "w", "x" }) do
    if not claim[argument].nan then conditions[#conditions + 1] = argument .. " is " .. claim[argument].text end
  end
  if claim.types and #claim.types < #row.evaluated then
    local names = text.map(claim.types, function(t) return t.name ~= "wide" and t.name or nil end)
    local list = table.concat(names, " "):gsub("^bit i8 i16 i32 i64 u8 u16 u32 u64$", "an integer")
    conditions[#conditions + 1] = "the type is " .. list
  end
  return #conditions > 0 and " where " .. table.concat(conditions, ", ") or ""
end

---@param row Row
---@return string
local function elementwise_rule(row)
  local parts = text.map(row.signs, function(claim)
    return "signs " .. claim.signs:sub(-row.arity) .. describe.condition(row, claim)
  end)
  for _, claim in ipairs(row.trivial) do
    parts[#parts + 1] = (type(claim.gives) == "string" and "as " .. claim.gives or "both") .. describe.condition(row, claim)
  end
  return sentence(parts)
end

---@param row Row
---@param reversed boolean
---@return string
local function scan_rule(row, reversed)
  return sentence(text.map(row.scan, function(claim)
    local order = (claim.order == "ascending") ~= reversed and "ascending" or "descending"
    return order .. (claim.x.nan and "" or " where x is " .. claim.x.text)
  end))
end

--- The folds by key and over a moving window, which have no glyph in BQN.
---@param row Row
---@param forms Primitive[]
local function add_grouped_forms(row, forms)
  local is_extreme, fold = row.method == "min" or row.method == "max", row.name .. "_fold"
  table.insert(forms, {
    name = row.name .. "_by", glyph = "", arity = 2, section = "grouped", gives_way = true,
    description = ("For each distinct cell of w, the %s of the elements of the list x that have that key"):format(fold),
    rule = is_extreme and "as x where w has a flag, x is not NaN" or "none", cost = "O(n)",
    sorted_cost = is_extreme and "O(n), by runs; O(r log(n/r)) if x is sorted too" or "O(n), by runs",
  })
  table.insert(forms, row.fold.associative and {
    name = row.name .. "_moving", glyph = "", arity = 2, section = "grouped", gives_way = true,
    description = ("The %s of each window of the list x that ends at an element; w is a width, or each window's start")
      :format(fold),
    rule = is_extreme and "as x where x is not NaN" or "none", cost = row.fold.is_undecided and "O(n × width)" or "O(n)",
    sorted_cost = is_extreme and "The argument, or a selection" or nil,
  } or nil)
  table.insert(forms, row.method == "sum" and not row.is_added and {
    name = "sum", glyph = "", arity = 1, section = "accumulations", rule = "none", cost = "O(n)",
    description = fold .. ", but with floats added in an order that vectorizes", sorted_cost = methods.sum.fold_cost,
  } or nil)
end

---@param row Row
---@return Primitive[]
function describe.forms(row)
  local method = methods[row.method] or {}
  local forms = { {
    name = row.name, glyph = row.glyph, description = row.description, arity = row.arity, section = "elementwise",
    rule = elementwise_rule(row), cost = "O(n)",
    sorted_cost = method.sorted_cost or row.costly and "O(n), one evaluation for each run" or nil,
  } }

  ---@param suffix string
  ---@param modifier string
  ---@param form table the fields that differ by form
  local function add(suffix, modifier, form)
    local operand = row.glyph:find("∘") and "(" .. row.glyph .. ")" or row.glyph
    form.name, form.glyph = row.name .. suffix, row.glyph ~= "" and operand .. modifier or ""
    forms[#forms + 1] = form
  end

  if row.arity == 2 then
    add("_table", "⌜", {
      description = row.name .. " of each element of w with each element of x", arity = 2, section = "tables",
      rule = "those of " .. row.name .. ", with x as a scalar", cost = "O(s)",
    })
  end
  local cells = row.fold and row.fold.boolean and "the cells of x, which holds only 0 and 1" or "the cells of x"
  if row.fold then
    add("_fold", "˝", {
      description = ("%s between %s, from the last"):format(row.name, cells), arity = 1, section = "accumulations",
      rule = "none", cost = "O(n)", sorted_cost = method.fold_cost or "O(log n) for bits",
    })
  end
  if row.fold then add_grouped_forms(row, forms) end
  for _, reversed in ipairs(row.scan and { false, true } or {}) do
    add(reversed and "_reverse_scan" or "_scan", reversed and "`⌾⌽" or "`", {
      description = ("The running %s of %s, from the %s"):format(row.name, cells, reversed and "last" or "first"),
      arity = 1, section = "accumulations", rule = scan_rule(row, reversed), cost = "O(n)",
      sorted_cost = method.scan_cost and method.scan_cost:gsub("%a+scending", function(order)
        return (order == "ascending") ~= reversed and "ascending" or "descending"
      end) or "O(log n) and a fill for bits",
    })
  end
  return forms
end

---@param rule string[][]?
---@param subject string
---@return string[]
local function structural_clauses(rule, subject)
  return text.map(rule or {}, function(clause)
    local guards = text.map(clause, function(term) return terms.guards[term] end)
    local source = clause[2] == "w_agrees" and "either order" or terms.sources[clause[1]]
    return subject .. source .. (#guards > 0 and " where " .. table.concat(guards, ", ") or "")
  end)
end

---@param family Family
---@param row StructuralRow
---@return Primitive
function describe.structural(family, row)
  local parts = structural_clauses(row.flags, "")
  for _, part in ipairs(structural_clauses(row.items, "each item ")) do parts[#parts + 1] = part end
  text.append(parts, structural_clauses(row.first_item, "the first item "))
  return {
    name = row.name, glyph = row.glyph, description = row.description, arity = row.arity, section = family.name,
    rule = sentence(parts), cost = row.cost, sorted_cost = row.sorted_cost,
  }
end

return describe
