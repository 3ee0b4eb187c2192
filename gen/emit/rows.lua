-- Emits what the elementwise rows need besides their kernels: expressions, claims and public functions.

local c = require("emit.c_forms")
local expressions = require("emit.expressions")
local row_claims = require("emit.row_claims")
local row_units = require("emit.row_units")
local text = require("support.text")

local SUFFIXES = {
  plain = "", table = "_table", fold = "_fold", scan = "_scan", reverse_scan = "_reverse_scan", by = "_by", moving = "_moving",
}

--- The fields of ord__row that hold kernels for long lists, of which this row has some.
---@param row Row
---@return string[]
local function passes_of(row)
  return text.map({ "pass", "unchecked", "verifying" }, function(form)
    for _, t in ipairs(row.types) do
      if c["has_" .. form](row, t) then return form end
    end
  end)
end

--- A fold or a scan, as ord__accumulation describes it.
---@param row Row
---@param form "fold"|"scan"
---@return table?
local function accumulation_of(row, form)
  if not row[form] then return nil end
  local tables = { { field = "kernels", name = form } }
  for _, order in ipairs(form == "scan" and c.undecided_orders(row) or {}) do
    table.insert(tables, { field = order, name = order })
  end
  return {
    form = form,
    -- Bits go by a truth table, so a row of bits alone has no kernels.
    kernel_tables = row.types[#row.types].kind ~= "bit" and tables or {},
    identities = text.map(form == "fold" and row.evaluated or {}, function(t)
      return { code = t.code, value = c.constant(row.fold.identities[t.name]) }
    end),
    boolean = row.fold ~= nil and row.fold.boolean, f64_totals = row.f64_totals or false,
    adds_floats = c.is_built_in_sum(row),
  }
end

---@param row Row
---@param catalog Catalog
---@return table
local function functions_of(row, catalog)
  local symbols = {}
  for form, suffix in pairs(SUFFIXES) do
    symbols[form] = not row.is_added and catalog.symbols[row.name .. suffix] or "ord_" .. row.name .. suffix
  end
  symbols.sum = c.is_built_in_sum(row) and catalog.symbols.sum or nil
  return {
    symbols = symbols,
    has_by = row.fold ~= nil and not row.omitted[row.name .. "_by"],
    has_moving = row.fold ~= nil and row.fold.associative and not row.omitted[row.name .. "_moving"],
    group_kernels = text.map({ "runs", "slots", "moving" }, function(form)
      local has_them = not c.is_built_in_sum(row)
      if form == "moving" then has_them = row.fold ~= nil and row.fold.associative and not row.fold.is_undecided end
      return has_them and form or nil
    end),
    name = row.name, is_dyadic = row.arity == 2, passes = passes_of(row), promotes = row.promote,
    refusal = row.refusal and text.c_string(row.refusal), costly = row.costly,
    accumulations = text.map({ "fold", "scan" }, function(form) return accumulation_of(row, form) end),
    has_fold = row.fold ~= nil, has_scan = row.scan ~= nil,
  }
end

--- Writes the public functions of some rows, with the two headers that they and their kernels need.
---@param output Output
---@param catalog Catalog
---@param unit RowUnit
local function add_unit(output, catalog, unit)
  output.contents[unit.expressions] = expressions.header(output, unit.rows)
  output.contents[unit.claims] = output:expand("runtime/flags/row_claims.h", { rows = text.map(unit.rows, row_claims.of_row) })
  local rows = text.map(unit.rows, function(row) return functions_of(row, catalog) end)
  output.contents[unit.functions] = output:expand("runtime/primitives/rows.c", { unit = unit, rows = rows })
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local is_written, count = {}, 0
  for _, unit in ipairs(row_units(catalog)) do
    add_unit(output, catalog, unit)
    for _, path in ipairs(unit.rows[1].helpers.sources) do
      if not is_written[path] then
        is_written[path], count = true, count + 1
        output:add("runtime/primitives/source.c", { path = path }, ("added/source_%d.c"):format(count))
      end
    end
  end
end
