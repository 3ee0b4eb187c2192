-- Emits the kernels and their dispatch tables.
--
-- A template in templates/kernels/ defines a kernel as `KERNEL result NAME_SUFFIX(parameters) {`.
-- The suffix is a type (i32), or a width (32) for the types of that width that have no kernel of their own.
-- A kernel without a suffix serves no particular type. Every NAME gets a table for each back end, and a
-- function kernel_NAME that the runtime calls, declared under the comment of its first definition. Kernels
-- named row_* belong to one elementwise row and are reached through that row.

local files = require("support.files")
local row_units = require("emit.row_units")
local text = require("support.text")
local types = require("read.types")

---@class Kernel
---@field name string
---@field comment string
---@field result string
---@field returning string "return ", unless it has no result
---@field parameters string
---@field arguments string the parameters' names
---@field type_parameter string by which kernel_NAME chooses a variant, if there are several
---@field index string where kernel_NAME looks in the table
---@field table_length string
---@field entries {index: string, variant: string}[]

-- Spreads the elementwise kernels over files, so that they compile in parallel.
local ROWS_PER_FILE = 7
-- A kernel's comment is looked for in this many bytes before it.
local LONGEST_COMMENT = 1200

---@param name string
---@param is_typed boolean
---@param before string the source that comes before its first definition
---@param result string
---@param list string its parameters, in their parentheses
---@return Kernel
local function new_kernel(name, is_typed, before, result, list)
  local parameters = list:sub(2, -2):gsub("%s+", " "):gsub("^ ", ""):gsub("restrict ", "")
  local names = {}
  for parameter in (parameters .. ","):gmatch("([%w_]+),") do
    names[#names + 1] = parameter ~= "void" and parameter or nil
  end
  return {
    name = name, comment = (before:match(".*\n\n(//.*)$") or ""):gsub("\n[^/].*", "\n"),
    result = result, returning = result == "void " and "" or "return ",
    parameters = parameters, arguments = table.concat(names, ", "),
    type_parameter = is_typed and "ord_type type, " or "", index = is_typed and "type" or "0",
    table_length = is_typed and "ORD__ELEMENT_TYPES" or "1", entries = {},
  }
end

---@param source string
---@return Kernel[]
local function kernels_in(source)
  local kernels, named = {}, {}
  for at, result, variant, list in source:gmatch("()\nKERNEL ([^(]-)([%w_]+)(%b()) {") do
    local stem, suffix = variant:match("^(.*)_(%w+)$")
    local served = text.map(types.all, function(t) return (t.name == suffix or t.bits == tonumber(suffix or "")) and t or nil end)
    local name = #served > 0 and stem or variant
    if not named[name] then
      local position = at --[[@as integer]]
      named[name] = new_kernel(name, #served > 0, source:sub(math.max(1, position - LONGEST_COMMENT), position), result, list)
      kernels[#kernels + 1] = named[name]
    end
    if #served == 0 then table.insert(named[name].entries, { index = "0", variant = variant }) end
    for _, t in ipairs(served) do
      local has_its_own = t.name ~= suffix and source:find(("%s_%s("):format(stem, t.name), 1, true)
      if not has_its_own then table.insert(named[name].entries, { index = t.code, variant = variant }) end
    end
  end
  return kernels
end

--- Expands a kernel template, with the names that gen/variants/NAME.lua works out if there is such a module.
---@param output Output
---@param template string
---@param unit? RowUnit for an elementwise template
---@param rows? Row[] those of the unit that this file holds
---@return string
local function expand(output, template, unit, rows)
  local name = template:match("([^/]*)%.c$")
  local names = files.try_read(("%s/gen/variants/%s.lua"):format(output.root, name)) and require("variants." .. name)(rows) or {}
  names.expressions = unit and unit.expressions
  return output:expand("kernels/" .. template, names)
end

--- Writes a file of kernels with their tables, and returns the kernels.
---@param output Output
---@param path string
---@param source string
---@param prefix string it starts the name of each table
---@return Kernel[]
local function add_file(output, path, source, prefix)
  local kernels, banner, body = kernels_in(source), source:match("^([^\n]*\n)(.*)$")
  local wrapped = output:expand("runtime/kernel/kernel_file.c", { body = body, kernels = kernels, prefix = prefix })
  output.contents[path] = banner .. wrapped:gsub("^[^\n]*\n", "")
  return kernels
end

---@param output Output
---@param template string
---@param unit RowUnit
local function add_built_in_rows(output, template, unit)
  for part = 1, math.ceil(#unit.rows / ROWS_PER_FILE) do
    local rows = {}
    for i = 1, ROWS_PER_FILE do rows[i] = unit.rows[(part - 1) * ROWS_PER_FILE + i] end
    local path = ("generated/kernels/%s_%d.c"):format(template:match("([^/]*)%.c$"), part)
    add_file(output, path, expand(output, template, unit, rows), unit.prefix)
  end
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local shared, row_templates, units = {}, {}, row_units(catalog)
  for _, template in ipairs(output.list(output.root .. "/templates/kernels")) do
    if template:find("^rows/") then
      table.insert(row_templates, template)
      add_built_in_rows(output, template, units[1])
    else
      text.append(shared, add_file(output, "generated/kernels/" .. template:match("[^/]*$"), expand(output, template), ""))
    end
  end
  for i = 2, #units do
    local sources = text.map(row_templates, function(template) return expand(output, template, units[i], units[i].rows) end)
    add_file(output, units[i].kernels, table.concat(sources, "\n"), units[i].prefix)
  end
  output:add("runtime/kernel/kernels.h", { kernels = shared })
end
