-- Emits the public declaration of each primitive, and the table by which interpreters find it.

local c = require("emit.c_forms")
local text = require("support.text")

---@param primitive Primitive
---@return table
local function declaration_of(primitive)
  local glyph = primitive.glyph ~= "" and " (BQN " .. primitive.glyph .. ")" or ""
  return {
    name = primitive.name, arity = primitive.arity, parameters = c.parameters(primitive.arity, "ord_array *"),
    comment = text.c_comment(primitive.description .. glyph),
    rule = primitive.rule ~= "none" and primitive.rule:gsub("; ", "\n//   ") or nil,
    quoted_glyph = text.c_string(primitive.glyph), quoted_description = text.c_string(primitive.description),
    field = primitive.arity == 1 and "monadic" or "dyadic",
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local names = { primitives = text.map(catalog.primitives, declaration_of) }
  output:add("runtime/include/ordflag_primitives.h", names)
  output:add("runtime/host/registry.c", names)
end
