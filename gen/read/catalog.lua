-- Gathers the tables into the list of all primitives, and sees that no name is used twice.

local describe = require("read.describe")
local fields = require("read.fields")
local files = require("support.files")
local load_table = require("read.load_table")
local mistake = require("support.mistake")
local reserved = require("tables.reserved")
local schema = require("read.schema")
local terms = require("tables.terms")
local text = require("support.text")

---@class Primitive one public function
---@field name string
---@field glyph string
---@field description string
---@field arity integer
---@field section string
---@field result string the type of its result in words
---@field rule string its flag rule in words
---@field cost string
---@field sorted_cost? string
---@field gives_way? boolean it is left out if an added row has its name, as one may from before there was this form
---@field row? Row the elementwise row of which it is a form

---@class Catalog
---@field rows Row[] the elementwise rows
---@field built_in Row[] those of them in gen/tables/
---@field added Row[] those of them that users' tables hold
---@field symbols table<string, string> the C function of each built-in primitive
---@field displaced string[] the calls and types of the public headers whose names added rows have taken
---@field headers string[] the paths of the public headers that are written by hand
---@field families Family[]
---@field primitives Primitive[]

local ELEMENTWISE, STRUCTURAL = "gen/tables/elementwise.lua", "gen/tables/structural.lua"
local HEADERS = { "runtime/include/ordflag.h", "runtime/include/ordflag_arrow.h" }
local INTERFACE = "the library's interface"
local STRUCTURAL_FIELDS = {
  "name", "glyph", "arity", "description", "result", "takes_lists", "compact", "flags", "items", "first_item",
  "cost", "sorted_cost",
}

---@param name string
---@return boolean
local function is_new(name) return not reserved:find("%s" .. name .. "%s") end

---@param root string
---@return table<string, string> owners who has each name
local function interface_names(root)
  local owners = {}
  for _, header in ipairs(HEADERS) do
    local code = files.read(root .. "/" .. header):gsub("//[^\n]*", "")
    for name in code:gmatch("%f[%w_]ord_([%w_]+)") do owners[name] = INTERFACE end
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
  ---@type Catalog
  local catalog = {
    rows = {}, built_in = {}, added = {}, symbols = {}, displaced = {}, headers = HEADERS,
    families = require("tables.structural"), primitives = {},
  }
  local owners, waiting = interface_names(root), {}

  ---@param name string
  ---@return boolean
  local function is_new_built_in(name) return catalog.symbols[name] == "ord_" .. name and is_new(name) end

  --- A built-in primitive, call or type that is newer than the first release gives up its name to an added row.
  ---@param name string
  local function make_way_for(name)
    if owners[name] == INTERFACE and is_new(name) then
      table.insert(catalog.displaced, name)
      owners[name] = nil
    end
    if not is_new_built_in(name) then return end
    catalog.symbols[name], owners[name] = "ord__displaced_" .. name, nil
    catalog.primitives = text.map(catalog.primitives, function(other) return other.name ~= name and other or nil end)
  end

  --- A newer built-in primitive gives up its glyph too, so that a search by glyph still finds the added row.
  ---@param added Primitive
  local function make_way_for_glyph(added)
    for _, other in ipairs(catalog.primitives) do
      if other.glyph == added.glyph and other.arity == added.arity and is_new_built_in(other.name) then other.glyph = "" end
    end
  end

  ---@param place string
  ---@param primitive Primitive
  local function add(place, primitive)
    local name, is_added = primitive.name, primitive.row and primitive.row.is_added
    if is_added then
      make_way_for(name)
      make_way_for_glyph(primitive)
    end
    if owners[name] then mistake.raise(place, "the name ord_%s is taken by %s", name, owners[name]) end
    if not is_added then catalog.symbols[name] = "ord_" .. name end
    owners[name] = place
    table.insert(catalog.primitives, primitive)
  end

  ---@param file TableFile
  local function add_table(file)
    for number, source in ipairs(fields.list(file.shown, "the returned table", load_table(file.path, file.shown))) do
      local row = schema.row(file, number, source)
      table.insert(catalog.rows, row)
      table.insert(file.is_added and catalog.added or catalog.built_in, row)
      for _, form in ipairs(describe.forms(row)) do
        form.row = row
        if file.is_added and form.gives_way then table.insert(waiting, form) else add(row.place, form) end
      end
    end
  end

  add_table({ path = root .. "/" .. ELEMENTWISE, shown = ELEMENTWISE, is_added = false })
  for _, family in ipairs(catalog.families) do
    for _, row in ipairs(family.rows) do
      local place = ("%s: row %s"):format(STRUCTURAL, tostring(row.name))
      fields.record(place, "a row", row, STRUCTURAL_FIELDS)
      fields.required(place, "result", row.result, "string")
      check_rule(place, row.flags)
      check_rule(place, row.items)
      check_rule(place, row.first_item)
      add(place, describe.structural(family, row))
    end
  end
  for _, path in ipairs(table_paths) do add_table({ path = path, shown = path, is_added = true }) end
  for _, form in ipairs(waiting) do
    make_way_for(form.name)
    if owners[form.name] then form.row.omitted[form.name] = true else add(form.row.place, form) end
  end
  return catalog
end
