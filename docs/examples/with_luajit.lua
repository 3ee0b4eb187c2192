-- LuaJIT's FFI, with primitives looked up by name or glyph as an interpreter would.
-- Run it with the path of libordflag.so.

local ffi = require("ffi")

ffi.cdef([[
  typedef struct ord_array ord_array;
  typedef struct {
    const char *name, *glyph, *description;
    int arity;
    ord_array *(*monadic)(ord_array *);
    ord_array *(*dyadic)(ord_array *, ord_array *);
  } ord_primitive;
  const ord_primitive *ord_find_primitive(const char *name_or_glyph, int arity);
  ord_array *ord_new(int type, size_t rank, const size_t *shape, const void *data);
  void ord_release(ord_array *);
  unsigned ord_flags(const ord_array *);
  size_t ord_format(const ord_array *, char *text, size_t size);
  const char *ord_error_message(void);
]])

local ord = ffi.load(arg[1])
local ORD_F64, ORD_ASC = 10, 1

---@param array ffi.cdata*
---@return ffi.cdata*
local function owned(array)
  if array == nil then error(ffi.string(ord.ord_error_message()), 0) end
  return ffi.gc(array, function(unreachable) ord.ord_release(unreachable) end)
end

---@param numbers number[]
---@return ffi.cdata*
local function list(numbers)
  return owned(ord.ord_new(ORD_F64, 1, ffi.new("size_t[1]", #numbers), ffi.new("double[?]", #numbers, numbers)))
end

---@param name string
---@param first ffi.cdata*
---@param second? ffi.cdata*
---@return ffi.cdata*
local function apply(name, first, second)
  local primitive = ord.ord_find_primitive(name, second and 2 or 1)
  if primitive == nil then error("no such primitive: " .. name, 0) end
  return owned(second and primitive.dyadic(first, second) or primitive.monadic(first))
end

---@param array ffi.cdata*
---@return string
local function show(array)
  local size = ord.ord_format(array, nil, 0) + 1
  local text = ffi.new("char[?]", size)
  ord.ord_format(array, text, size)
  return ffi.string(text)
end

local sorted = apply("sort_up", list({ 30, 10, 40, 10 }))
local bins = apply("⍋", list({ 0, 25, 35 }), sorted)
assert(show(bins) == "[1, 1, 2, 3]" and ord.ord_flags(bins) == ORD_ASC)
print(show(sorted) .. " falls in bins " .. show(bins) .. ", known to ascend")
print(select(2, pcall(apply, "+", sorted, list({ 1, 2, 3 }))))
