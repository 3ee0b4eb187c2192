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
    field = primitive.arity == 1 and "monadic" or "dyadic", is_added = primitive.row ~= nil and primitive.row.is_added,
  }
end

---@param output Output
---@param catalog Catalog
return function(output, catalog)
  local all = text.map(catalog.primitives, declaration_of)
  -- The library's own files see only the built-in primitives, so that they need not be compiled again.
  local built_in = text.map(all, function(declaration) return not declaration.is_added and declaration or nil end)
  output:add("runtime/include/ordflag_primitives.h", { primitives = built_in })
  if #catalog.added > 0 then
    output:add("runtime/include/ordflag_primitives.h", { primitives = all }, "added/ordflag_primitives.h")
  end
  output:add("runtime/host/registry.c", { primitives = all })
end
