-- The element types with what follows from their table, and the groups that templates loop over.

local text = require("support.text")

---@class Type: TypeRow
---@field code string its ord_type
---@field unsigned string the C unsigned integer of its width
---@field signed string the C signed integer of its width
---@field key string the C type of its order-preserving key
---@field names string[] what a row may call it, most specific first

local types = {}

types.all = require("tables.types") --[[@as Type[] ]]
---@type table<string, Type>
types.named = {}
types.group_names = { "integer", "signed", "unsigned", "float" }

for _, t in ipairs(types.all) do
  local width = math.max(t.bits, 8)
  t.code = "ORD_" .. t.name:upper()
  t.signed, t.unsigned = ("int%d_t"):format(width), ("uint%d_t"):format(width)
  t.key = t.bits == 64 and "int64_t" or "int32_t"
  t.names = { t.name, t.kind == "bit" and "unsigned" or t.kind, t.kind ~= "float" and "integer" or nil }
  types.named[t.name] = t
end

--- Stands for any mix of integer types, i64 with u64 included, in a promoting row.
---@type Type
types.wide = {
  name = "wide", arrow = "", kind = "signed", bits = 128, c = "ord__wide", least = "INT64_MIN", most = "UINT64_MAX",
  code = "ORD__WIDE", signed = "ord__wide", unsigned = "ord__wide", key = "ord__wide", names = { "signed", "integer" },
}

---@param ... string kinds
---@return Type[]
function types.of_kind(...)
  local wanted = " " .. table.concat({ ... }, " ") .. " "
  return text.map(types.all, function(t) return wanted:find(" " .. t.kind .. " ", 1, true) and t or nil end)
end

types.numbers = types.of_kind("signed", "unsigned", "float")
types.integers = types.of_kind("signed", "unsigned")
types.floats = types.of_kind("float")
types.widths = { 8, 16, 32, 64 }
types.key_widths = { 32, 64 }

return types
