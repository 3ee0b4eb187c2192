-- Parses the part of C that the prover models: functions of numbers, with locals, branches and calls.

local beyond = require("prove.beyond")
local c_types = require("prove.c_types")

---@class Node an expression or a statement
---@field kind string
---@field text? string an operator, a name or a literal
---@field type? CType
---@field types? (CType|"default")[] for _Generic, the type that chooses each operand after the first
---@field [integer] Node its operands or statements

---@class FunctionNode
---@field result CType
---@field parameters {name: string, type: CType}[]
---@field body Node

---@class Parser
---@field tokens string[]
---@field at integer
---@field typedefs table<string, CType>
local Parser = {}
Parser.__index = Parser

local PRECEDENCE = {}
for level, operators in ipairs({ "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %" }) do
  for operator in operators:gmatch("%S+") do PRECEDENCE[operator] = level end
end
local UNARY = { ["-"] = true, ["+"] = true, ["~"] = true, ["!"] = true }
local LOOPS = { ["for"] = true, ["while"] = true, ["do"] = true, ["goto"] = true }
local FUNCTION_SPECIFIERS = { static = true, inline = true, __inline = true, __inline__ = true, extern = true }

---@param ahead? integer
---@return string
function Parser:peek(ahead) return self.tokens[self.at + (ahead or 0)] or "" end

---@return string
function Parser:take()
  self.at = self.at + 1
  return self:peek(-1)
end

---@param token string
---@return boolean
function Parser:accept(token)
  if self:peek() ~= token then return false end
  self:take()
  return true
end

---@return any never
function Parser:give_up()
  local near = table.concat(self.tokens, " ", math.max(1, self.at - 2), math.min(#self.tokens, self.at + 2))
  return beyond.raise('the prover cannot read "%s"', near)
end

---@param token string
function Parser:expect(token)
  if not self:accept(token) then self:give_up() end
end

---@return string
function Parser:name()
  local token = self:peek()
  if not token:find("^[%a_]") or self:starts_type(0) then self:give_up() end
  return self:take()
end

---@param ahead integer
---@return boolean
function Parser:starts_type(ahead)
  local token = self:peek(ahead)
  return token == "const" or c_types.WORDS[token] or self.typedefs[token] ~= nil
end

---@return CType
function Parser:type()
  local words, named = {}, nil
  while self:starts_type(0) do
    local token = self:take()
    if token ~= "const" then words[token], named = true, named or self.typedefs[token] end
  end
  if not next(words) then self:give_up() end
  return named or c_types.from_words(words)
end

---@return Node
function Parser:generic_selection()
  self:expect("(")
  local node = { kind = "generic", types = {}, self:conditional() }
  while self:accept(",") do
    node.types[#node + 1] = self:accept("default") and "default" or self:type()
    self:expect(":")
    node[#node + 1] = self:conditional()
  end
  self:expect(")")
  return node
end

---@return Node
function Parser:primary()
  if self:peek():find("^%.?%d") then return { kind = "number", text = self:take() } end
  if self:accept('""') then return { kind = "number", text = "0" } end -- the payload in the expansion of NAN
  if self:accept("_Generic") then return self:generic_selection() end
  if self:accept("(") then
    local inner = self:conditional()
    self:expect(")")
    return inner
  end
  local node = { kind = "name", text = self:name() }
  if not self:accept("(") then return node end
  node.kind = "call"
  while not self:accept(")") do
    if #node > 0 then self:expect(",") end
    node[#node + 1] = self:conditional()
  end
  return node
end

---@return Node
function Parser:unary()
  if UNARY[self:peek()] then
    local operator = self:take()
    return { kind = "unary", text = operator, self:unary() }
  end
  if self:peek() ~= "(" or not self:starts_type(1) then return self:primary() end
  self:take()
  local target = self:type()
  self:expect(")")
  return { kind = "cast", type = target, self:unary() }
end

---@param lowest integer the precedence of the loosest operator to take
---@return Node
function Parser:binary(lowest)
  local left = self:unary()
  while (PRECEDENCE[self:peek()] or 0) >= lowest do
    local operator = self:take()
    left = { kind = "binary", text = operator, left, self:binary(PRECEDENCE[operator] + 1) }
  end
  return left
end

---@return Node
function Parser:conditional()
  local condition = self:binary(1)
  if not self:accept("?") then return condition end
  local yes = self:conditional()
  self:expect(":")
  return { kind = "conditional", condition, yes, self:conditional() }
end

---@return Node
function Parser:declaration()
  local node = { kind = "declarations", type = self:type() }
  repeat
    local variable = { kind = "variable", text = self:name() }
    if self:accept("=") then variable[1] = self:conditional() end
    node[#node + 1] = variable
  until not self:accept(",")
  self:expect(";")
  return node
end

--- An assignment is a statement here, so that no expression has a side effect.
---@return Node
function Parser:assignment()
  local step = (self:peek() == "++" or self:peek() == "--") and self:take() or nil
  local variable = { kind = "name", text = self:name() }
  local operator, value = step or self:take(), nil
  if operator == "++" or operator == "--" then
    value = { kind = "binary", text = operator:sub(2), variable, { kind = "number", text = "1" } }
  elseif operator == "=" then
    value = self:conditional()
  elseif operator:find("=$") and PRECEDENCE[operator:sub(1, -2)] and not PRECEDENCE[operator] then
    value = { kind = "binary", text = operator:sub(1, -2), variable, self:conditional() }
  else
    self.at = self.at - 1
    self:give_up()
  end
  self:expect(";")
  return { kind = "assignment", text = variable.text, value }
end

---@return Node
function Parser:statement()
  if LOOPS[self:peek()] then beyond.raise("it has a loop") end
  if self:peek() == "switch" then beyond.raise("it has a switch") end
  if self:accept("{") then
    local block = { kind = "block" }
    while not self:accept("}") do block[#block + 1] = self:statement() end
    return block
  elseif self:accept("return") then
    local value = self:conditional()
    self:expect(";")
    return { kind = "return", value }
  elseif self:accept("if") then
    self:expect("(")
    local condition = self:conditional()
    self:expect(")")
    local yes = self:statement()
    return { kind = "if", condition, yes, self:accept("else") and self:statement() or { kind = "block" } }
  end
  return self:starts_type(0) and self:declaration() or self:assignment()
end

--- Parses a definition once. A constant becomes a function without parameters.
---@param definition Definition
---@return FunctionNode
return function(definition)
  if definition.parsed then return definition.parsed end
  local parser = setmetatable({ tokens = definition.tokens, at = 1, typedefs = definition.unit.typedefs }, Parser)
  while FUNCTION_SPECIFIERS[parser:peek()] do parser:take() end
  local result, parameters = parser:type(), {}
  parser:expect(definition.name)
  if parser:accept("=") then
    local value = parser:conditional()
    parser:expect(";")
    return { result = result, parameters = {}, body = { kind = "return", value } }
  end
  parser:expect("(")
  parser:accept("void")
  while not parser:accept(")") do
    if #parameters > 0 then parser:expect(",") end
    local parameter_type = parser:type()
    parameters[#parameters + 1] = { type = parameter_type, name = parser:name() }
  end
  definition.parsed = { result = result, parameters = parameters, body = parser:statement() }
  return definition.parsed
end
