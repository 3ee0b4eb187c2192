-- Gathers the tables into the list of all primitives, and sees that no name is used twice.

local describe = require("read.describe")
local fields = require("read.fields")
local files = require("support.files")
local load_table = require("read.load_table")
local mistake = require("support.mistake")
local schema = require("read.schema")
local terms = require("tables.terms")
local text = require("support.text")

---@class Primitive one public function
---@field name string
---@field glyph string
---@field description string
---@field arity integer
---@field section string
---@field rule string its flag rule in words
---@field cost string
---@field sorted_cost? string

---@class Catalog
---@field rows Row[] the elementwise rows
---@field added Row[] those of them that users' tables hold
---@field families Family[]
---@field primitives Primitive[]

local ELEMENTWISE, STRUCTURAL = "gen/tables/elementwise.lua", "gen/tables/structural.lua"
local HEADERS = { "runtime/include/ordflag.h", "runtime/include/ordflag_arrow.h" }
local STRUCTURAL_FIELDS = { "name", "glyph", "arity", "description", "takes_lists", "flags", "items", "cost", "sorted_cost" }

---@param root string
---@return table<string, string> owners who has each name
local function interface_names(root)
  local owners = {}
  for _, header in ipairs(HEADERS) do
    local code = files.read(root .. "/" .. header):gsub("//[^\n]*", "")
    for name in code:gmatch("%f[%w_]ord_([%w_]+)") do owners[name] = "the library's interface" end
  end
  return owners
end

---@param place string
---@param rule any
local function check_rule(place, rule)
  for _, clause in ipairs(fields.list(place, "a flag rule", rule)) do
    for i, term in ipairs(fields.list(place, "a clause", clause)) do
      fields.choice(place, i == 1 and "source" or "guard", term, text.sorted_keys(i == 1 and terms.sources or terms.guards))
    end
  end
end

---@param root string the checkout, or the installed copy of it
---@param table_paths string[] users' tables
---@return Catalog
return function(root, table_paths)
  local catalog = { rows = {}, added = {}, families = require("tables.structural"), primitives = {} }
  local owners = interface_names(root)

  ---@param place string
  ---@param primitive Primitive
  local function add(place, primitive)
    local owner = owners[primitive.name]
    if owner then mistake.raise(place, "the name ord_%s is taken by %s", primitive.name, owner) end
    owners[primitive.name] = place
    table.insert(catalog.primitives, primitive)
  end

  ---@param path string
  ---@param shown string
  local function add_table(path, shown)
    for number, source in ipairs(fields.list(shown, "the returned table", load_table(path, shown))) do
      local row = schema.row(shown, number, source)
      table.insert(catalog.rows, row)
      if shown ~= ELEMENTWISE then table.insert(catalog.added, row) end
      for _, form in ipairs(describe.forms(row)) do add(row.place, form) end
    end
  end

  add_table(root .. "/" .. ELEMENTWISE, ELEMENTWISE)
  for _, family in ipairs(catalog.families) do
    for _, row in ipairs(family.rows) do
      local place = ("%s: row %s"):format(STRUCTURAL, tostring(row.name))
      fields.record(place, "a row", row, STRUCTURAL_FIELDS)
      check_rule(place, row.flags)
      check_rule(place, row.items)
      add(place, describe.structural(family, row))
    end
  end
  for _, path in ipairs(table_paths) do add_table(path, path) end
  return catalog
end
