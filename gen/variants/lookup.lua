-- The variants of templates/kernels/lookup.c.

local c = require("emit.c_forms")
local text = require("support.text")
local types = require("read.types")

---@class LookupWidth
---@field bits integer
---@field key string the C type of a key
---@field unsigned string the C type of a key's number in a hash table
---@field vector string the C type of a vector of keys
---@field slot string the C type of a slot of a hash table
---@field hashes_in_vectors boolean vectors can multiply keys of this width, so the hash keeps to that width

---@class LookupVariants
---@field key_widths LookupWidth[]
---@field entry_widths WidthNames[] those of a position among fewer than 2^31 cells
---@field ways_to_insert string[] the values of the template's enum `insertion`, each of which gets its own loops

---@param bits integer
---@return LookupWidth
local function key_width(bits)
  local key = types.named["i" .. bits]
  return {
    bits = bits, key = key.c, unsigned = key.unsigned, vector = "vec_" .. key.name, slot = "slot_" .. bits,
    hashes_in_vectors = bits == 32,
  }
end

---@return LookupVariants
return function()
  return {
    key_widths = text.map(types.key_widths, key_width),
    entry_widths = text.map({ 8, 16, 32 }, c.width_names),
    ways_to_insert = { "NO_INSERTION", "AT_HOME", "BY_BRANCH", "WITHOUT_BRANCH" },
  }
end
