-- An index of one preprocessed C file: its type names, its functions, and what each function depends on.

local c_types = require("prove.c_types")
local libm = require("prove.libm")
local tokenize = require("prove.tokens")

---@class Definition a function with a body, or a constant with an initializer
---@field name string
---@field unit Unit
---@field tokens string[]
---@field is_static boolean
---@field is_function boolean
---@field parsed? FunctionNode

---@class Unit
---@field typedefs table<string, CType> those that name an arithmetic type
---@field definitions table<string, Definition>
---@field foreign table<string, boolean> variables, and functions that are only declared
---@field linked Unit[] the other files of the program
local Unit = {}
Unit.__index = Unit

local DEPTH_STEP = { ["("] = 1, ["["] = 1, ["{"] = 1, [")"] = -1, ["]"] = -1, ["}"] = -1 }
local ENDS_A_DECLARATOR = {
  ["("] = true, ["["] = true, ["="] = true, [","] = true, [";"] = true, __asm__ = true, __attribute__ = true,
}
local KEYWORDS = {}
for word in ([[__attribute__ __extension__ __inline __inline__ inline static extern const volatile void struct union enum
  typedef _Alignas _Noreturn _Thread_local _Static_assert __asm__]]):gmatch("%S+") do
  KEYWORDS[word] = true
end
local QUALIFIERS = { __extension__ = true, typedef = true, const = true }
-- With any of these in its body, a function may give different results for the same arguments.
local STATEFUL = { extern = true, volatile = true, __volatile__ = true, asm = true, __asm = true, __asm__ = true }

---@param token string
---@return boolean
local function is_name(token) return token:find("^[%a_]") ~= nil and not c_types.WORDS[token] and not KEYWORDS[token] end

--- Splits a file into its top-level declarations, each with the tokens that stand outside all brackets.
---@param tokens string[]
---@return {tokens: string[], outer: string[]}[]
local function declarations_in(tokens)
  local declarations, current, depth, has_value = {}, { tokens = {}, outer = {} }, 0, false
  for _, token in ipairs(tokens) do
    table.insert(current.tokens, token)
    if depth == 0 then table.insert(current.outer, token) end
    has_value = has_value or depth == 0 and token == "="
    depth = depth + (DEPTH_STEP[token] or 0)
    local outer = current.outer
    local ends_a_body = token == "}" and not has_value and outer[#outer - 1] == "(" and outer[#outer - 2] ~= "__attribute__"
    if depth == 0 and (token == ";" or ends_a_body) then
      declarations[#declarations + 1], current, has_value = current, { tokens = {}, outer = {} }, false
    end
  end
  return declarations
end

---@private
---@param tokens string[]
function Unit:add_typedef(tokens)
  local words, named = {}, nil
  for i = 1, #tokens - 2 do
    local token = tokens[i]
    if not (c_types.WORDS[token] or self.typedefs[token] or QUALIFIERS[token]) then return end
    words[token], named = true, named or self.typedefs[token]
  end
  self.typedefs[tokens[#tokens - 1]] = named or c_types.from_words(words)
end

---@private
---@param tokens string[]
---@param outer string[]
function Unit:add_declaration(tokens, outer)
  local has, names = {}, {}
  for i, token in ipairs(outer) do
    if is_name(token) and not self.typedefs[token] and ENDS_A_DECLARATOR[outer[i + 1]] and not has["="] then
      names[#names + 1] = token
    end
    has[token] = true
    if token == "," then has["="] = nil end
  end
  if has.typedef then return self:add_typedef(tokens) end
  local is_function = tokens[#tokens] == "}"
  local is_constant = has.const and has["="] and not has["*"] and not has.volatile
  -- A pointer to a function has its name inside parentheses.
  for i = 1, is_function and 0 or #tokens - 3 do
    if tokens[i] == "(" and tokens[i + 1] == "*" and tokens[i + 3] == ")" and #names == 0 then
      self.foreign[tokens[i + 2]] = true
    end
  end
  for _, name in ipairs(names) do
    if is_function or is_constant then
      self.definitions[name] = {
        name = name, unit = self, tokens = tokens, is_static = has.static or false, is_function = is_function,
      }
    else
      self.foreign[name] = true
    end
  end
end

---@param source string
---@param linked? Unit[]
---@return Unit
function Unit.new(source, linked)
  local unit = setmetatable({ typedefs = {}, definitions = {}, foreign = {}, linked = linked or {} }, Unit)
  for _, declaration in ipairs(declarations_in(tokenize(source))) do
    unit:add_declaration(declaration.tokens, declaration.outer)
  end
  return unit
end

--- What a name means in this file: its own definition, or one that another file exports.
---@param name string
---@return Definition?
function Unit:find(name)
  if self.definitions[name] or not self.foreign[name] then return self.definitions[name] end
  for _, other in ipairs(self.linked) do
    local definition = other.definitions[name]
    if definition and not definition.is_static then return definition end
  end
  return nil
end

---@class Reach what some functions use, directly or through others
---@field numbers string[] their numeric literals
---@field inexact? string a function of libm whose result may differ between systems
---@field foreign? string state, or code that cannot be seen, on which a result may depend

---@param names string[]
---@return Reach
function Unit:reach(names)
  local reach, seen = { numbers = {} }, {}

  ---@param definition Definition?
  local function visit(definition)
    if not definition or seen[definition] then return end
    seen[definition] = true
    local tokens, unit, is_inside = definition.tokens, definition.unit, false
    for i, token in ipairs(tokens) do
      is_inside = is_inside or token == "{" or token == "="
      if token:find("^%.?%d") then
        if not seen[token] then table.insert(reach.numbers, token) end
        seen[token] = true
      elseif unit:find(token) then
        visit(unit:find(token))
      elseif libm.is_inexact(token) then
        reach.inexact = reach.inexact or tokens[i + 1] == "(" and token or nil
      elseif is_inside and not libm.is_exact(token) then
        local is_state = STATEFUL[token] or token == "static" and tokens[i + 1] ~= "const"
        if is_state or unit.foreign[token] or token:find("^__builtin_") then reach.foreign = reach.foreign or token end
      end
    end
  end

  for _, name in ipairs(names) do visit(self:find(name)) end
  return reach
end

return Unit
