-- Checks on the values of a row's fields. Each raises a mistake at `place` or returns the value.

local mistake = require("support.mistake")
local text = require("support.text")

local fields = {}

---@param value string
---@return boolean
local function is_utf8(value)
  local tail = "[\128-\191]"
  local rest = value:gsub("[\194-\223]" .. tail, ""):gsub("[\224-\239]" .. tail:rep(2), "")
  return not rest:gsub("[\240-\244]" .. tail:rep(3), ""):find("[\128-\255]")
end

---@param place string
---@param label string
---@param value any
---@param kind type
---@return any
function fields.required(place, label, value, kind)
  if value == nil then mistake.raise(place, "%s is missing", label) end
  if type(value) ~= kind then mistake.raise(place, "%s must be a %s, not a %s", label, kind, type(value)) end
  if value ~= value then mistake.raise(place, "%s must not be NaN", label) end
  if kind == "string" and not is_utf8(value) then
    mistake.raise(place, "%s is not UTF-8; save the file as UTF-8", label)
  end
  return value
end

---@param place string
---@param label string
---@param value any
---@param kind type
---@return any
function fields.optional(place, label, value, kind)
  if value == nil then return nil end
  return fields.required(place, label, value, kind)
end

---@param place string
---@param label string what the choice is of
---@param value any
---@param known string[]
---@return string
function fields.choice(place, label, value, known)
  for _, name in ipairs(known) do
    if name == value then return name end
  end
  if value == nil then mistake.raise(place, "%s is missing", label) end
  local shown = type(value) == "table" and "{...}" or tostring(value)
  return mistake.raise(place, 'unknown %s "%s"; %s', label, shown, text.suggestion(shown, known))
end

---@param place string
---@param label string
---@param value any
---@param known string[]
---@return table
function fields.record(place, label, value, known)
  fields.required(place, label, value, "table")
  for _, key in ipairs(text.sorted_keys(value)) do
    if type(key) ~= "string" then mistake.raise(place, "%s holds a value without a field name", label) end
    fields.choice(place, "field", key, known)
  end
  return value
end

--- A list without gaps or named fields; empty if the value is nil.
---@param place string
---@param label string
---@param value any
---@return any[]
function fields.list(place, label, value)
  local list, length = fields.optional(place, label, value, "table") or {}, 0
  for _ in ipairs(list) do length = length + 1 end
  if length ~= #text.sorted_keys(list) then
    mistake.raise(place, "%s must be a list, as in { { ... }, { ... } }, with no named fields or gaps", label)
  end
  return list
end

return fields
