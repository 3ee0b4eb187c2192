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
---@field foreign table<string, "variable"|"function"> the variables, and the functions that are only declared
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
local STATEMENTS = { ["return"] = true, ["else"] = true, ["do"] = true, ["goto"] = true, case = true, sizeof = true }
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

--- The names that a declaration has inside parentheses, as a pointer to a function does.
---@private
---@param tokens string[]
---@param has_no_other boolean it declares nothing outside them, so a name needs no star to count
---@return string[]
function Unit:names_in_parentheses(tokens, has_no_other)
  local names, depth, opening = {}, 0, nil
  for _, token in ipairs(tokens) do
    local is_declared = opening == "*" or opening == "(" and has_no_other and #names == 0
    if is_declared and is_name(token) and not self.typedefs[token] then names[#names + 1] = token end
    depth = depth + (DEPTH_STEP[token] or 0)
    local goes_on = opening and (token == "(" or token == "*" or KEYWORDS[token])
    opening = goes_on and (token == "*" and token or opening) or token == "(" and depth == 1 and token or nil
  end
  return names
end

---@private
---@param tokens string[]
---@param outer string[]
function Unit:add_declaration(tokens, outer)
  local has, names, is_called = {}, {}, {}
  for i, token in ipairs(outer) do
    if is_name(token) and not self.typedefs[token] and ENDS_A_DECLARATOR[outer[i + 1]] and not has["="] then
      names[#names + 1], is_called[token] = token, outer[i + 1] == "("
    end
    has[token] = true
    if token == "," then has["="] = nil end
  end
  if has.typedef then return self:add_typedef(tokens) end
  local is_function = tokens[#tokens] == "}"
  local is_constant = has.const and has["="] and not has["*"] and not has.volatile
  for _, name in ipairs(is_function and {} or self:names_in_parentheses(tokens, #names == 0)) do
    self.foreign[name] = "variable"
  end
  for _, name in ipairs(names) do
    if is_function or is_constant then
      self.definitions[name] = {
        name = name, unit = self, tokens = tokens, is_static = has.static or false, is_function = is_function,
      }
    else
      self.foreign[name] = is_called[name] and "function" or "variable"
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
---@field unset? boolean whether some variable is declared without a value

--- The names that a function declares, and whether it declares any in its body without a value.
---@param definition Definition
---@return table<string, boolean>
---@return boolean
local function locals_of(definition)
  local tokens, typedefs = definition.tokens, definition.unit.typedefs
  local names, has_unset, is_inside = {}, false, false
  local depth, declaring, has_value = 0, nil, false
  for i, token in ipairs(tokens) do
    local before = tokens[i - 1]
    -- Two names in a row can only be a type and what it declares.
    local follows_type = before and (c_types.WORDS[before] or typedefs[before] or is_name(before) and not STATEMENTS[before])
    if follows_type and is_name(token) and not typedefs[token] then
      names[token] = true
      if is_inside and not declaring then declaring, has_value = depth, false end
    end
    if depth == declaring then
      has_unset = has_unset or (token == "," or token == ";") and not has_value
      has_value = token == "=" or has_value and token ~= ","
      declaring = token ~= ";" and declaring or nil
    end
    is_inside = is_inside or token == "{"
    depth = depth + (DEPTH_STEP[token] or 0)
  end
  return names, has_unset
end

--- Whether the word `static` at this place in a function declares something that may change.
---@param tokens string[]
---@param at integer
---@return boolean
local function declares_state(tokens, at)
  local is_constant = tokens[at - 1] == "const"
  repeat
    at = at + 1
    if tokens[at] == "*" then return true end
    is_constant = is_constant or tokens[at] == "const"
  until tokens[at] == "=" or tokens[at] == ";" or not tokens[at]
  return not is_constant
end

---@param names string[]
---@return Reach
function Unit:reach(names)
  local reach, seen = { numbers = {} }, {}

  ---@param definition Definition?
  local function visit(definition)
    if not definition or seen[definition] then return end
    seen[definition] = true
    local tokens, unit, is_inside = definition.tokens, definition.unit, false
    local locals, has_unset = locals_of(definition)
    reach.unset = reach.unset or has_unset
    for i, token in ipairs(tokens) do
      is_inside = is_inside or token == "{" or token == "="
      -- A local variable may have the name of a function of the C library, which it then hides.
      local is_hidden = locals[token] and unit.foreign[token] == "function" and tokens[i + 1] ~= "("
      if token:find("^%.?%d") then
        if not seen[token] then table.insert(reach.numbers, token) end
        seen[token] = true
      elseif unit:find(token) then
        visit(unit:find(token))
      elseif is_inside and not is_hidden then
        local is_variable = unit.foreign[token] == "variable"
        local is_state = is_variable or STATEFUL[token] or token == "static" and declares_state(tokens, i)
        local is_function = not is_variable and (unit.foreign[token] or token:find("^__builtin_"))
        if is_function and libm.is_inexact(token) then
          reach.inexact = reach.inexact or token
        elseif is_state or is_function and not libm.is_exact(token) then
          reach.foreign = reach.foreign or token
        end
      end
    end
  end

  for _, name in ipairs(names) do visit(self:find(name)) end
  return reach
end

return Unit
