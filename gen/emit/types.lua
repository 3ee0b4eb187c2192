-- Emits what the runtime knows of each element type, and the names of the methods.

local methods = require("tables.methods")
local text = require("support.text")
local types = require("read.types")

---@class TypeFacts
---@field type Type
---@field is_float boolean
---@field is_integer boolean
---@field least string the least integer of the type, or 0 for a float
---@field most string
---@field wider string the codes of the types that an overflowing result moves through
---@field key_form "bit"|"float"|"offset"|"plain" how an element becomes its key
---@field infinity? string the bits of a float's infinity

local INFINITY_BITS = { f32 = "0x7f800000", f64 = "0x7ff0000000000000" }

---@param t Type
---@return TypeFacts
local function facts_of(t)
  local is_float, wider = t.kind == "float", {}
  for name in (t.wider or ""):gmatch("%w+") do wider[#wider + 1] = types.named[name].code end
  wider[#wider + 1] = types.wide.code
  -- A narrower unsigned element fits a signed key as it is.
  local needs_offset = t.kind == "unsigned" and t.bits >= 32
  return {
    type = t, is_float = is_float, is_integer = not is_float,
    least = is_float and "0" or t.least, most = is_float and "0" or t.most, wider = table.concat(wider, ", "),
    key_form = is_float and "float" or t.kind == "bit" and "bit" or needs_offset and "offset" or "plain",
    infinity = INFINITY_BITS[t.name],
  }
end

---@param output Output
return function(output)
  output:add("runtime/base/types.h", { facts = text.map(types.all, facts_of) })
  output:add("runtime/kernel/conversions.h")
  output:add("runtime/host/arrow_formats.h")
  output:add("runtime/flags/methods.h", { methods = text.map(text.sorted_keys(methods), function(name)
    return { name = name:upper(), meaning = methods[name].meaning }
  end) })
end
