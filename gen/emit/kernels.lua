-- Emits the kernels and their dispatch tables.
--
-- A template in templates/kernels/ defines a kernel as `KERNEL result NAME_SUFFIX(parameters) {`.
-- The suffix is a type (i32), or a width (32) for the types of that width that have no kernel of their own.
-- A kernel without a suffix serves no particular type. Every NAME gets a table for each back end, and a
-- function kernel_NAME that the runtime calls, declared under the comment of its first definition. Kernels
-- named row_* belong to one elementwise row and are reached through that row.

local files = require("support.files")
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

--- The names that gen/variants/NAME.lua works out for the template NAME.c, if there is such a module.
---@param output Output
---@param template string
---@param rows? Row[] those that this file of an elementwise template holds
---@return table
local function variants_of(output, template, rows)
  local name = template:gsub("%.c$", "")
  if not files.try_read(("%s/gen/variants/%s.lua"):format(output.root, name)) then return { rows = rows } end
  return require("variants." .. name)(rows)
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local shared = {}

  ---@param template string
  ---@param file string
  ---@param rows? Row[]
  local function add(template, file, rows)
    local source = output:expand("kernels/" .. template, variants_of(output, template, rows))
    local kernels = kernels_in(source)
    local banner, body = source:match("^([^\n]*\n)(.*)$")
    local wrapped = output:expand("runtime/kernel/kernel_file.c", { body = body, kernels = kernels }):gsub("^[^\n]*\n", "")
    output.contents["generated/kernels/" .. file] = banner .. wrapped
    for _, kernel in ipairs(kernels) do
      if not kernel.name:find("^row_") then shared[#shared + 1] = kernel end
    end
  end

  for _, template in ipairs(output.list(output.root .. "/templates/kernels")) do
    if not template:find("^row_") then
      add(template, template)
    else
      for part = 1, math.ceil(#catalog.rows / ROWS_PER_FILE) do
        local rows = {}
        for i = 1, ROWS_PER_FILE do rows[i] = catalog.rows[(part - 1) * ROWS_PER_FILE + i] end
        add(template, template:gsub("%.c$", ("_%d.c"):format(part)) .. "", rows)
      end
    end
  end
  output:add("runtime/kernel/kernels.h", { kernels = shared })
end
