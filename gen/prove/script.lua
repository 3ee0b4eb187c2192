-- The declarations and assumptions of one question to z3.
--
-- Whatever is assumed must be true for every input, even of code in a branch that is not taken. An
-- assumption that ruled an input out would prove any claim about it.

local smt = require("prove.smt")

---@class Script
---@field lines string[]
---@field names table<string, string> by the term or the key that they stand for
---@field families table<string, table[]>
local Script = {}
Script.__index = Script

---@return Script
function Script.new() return setmetatable({ lines = {}, names = {}, families = {} }, Script) end

--- A value that z3 may choose. The same key gives the same one again.
---@param sort string
---@param key? string
---@return string name
---@return boolean is_new
function Script:unknown(sort, key)
  if self.names[key] then return self.names[key], false end
  local name = "u" .. #self.lines
  table.insert(self.lines, ("(declare-const %s %s)"):format(name, sort))
  if key then self.names[key] = name end
  return name, true
end

--- A short name for a term, so that using it twice does not double the text.
---@param sort string
---@param term string
---@return string
function Script:named(sort, term)
  if not term:find(" .* ") then return term end
  if not self.names[term] then
    self.names[term] = "t" .. #self.lines
    table.insert(self.lines, ("(define-fun %s () %s %s)"):format(self.names[term], sort, term))
  end
  return self.names[term]
end

---@param fact string
function Script:assume(fact)
  if fact ~= "true" then table.insert(self.lines, smt.apply("assert", fact)) end
end

--- Adds one use of a function to its family, and assumes a fact about it and each earlier use, both ways.
---@generic T
---@param family string
---@param use T
---@param fact fun(first: T, second: T): string
function Script:relate(family, use, fact)
  self.families[family] = self.families[family] or {}
  for _, earlier in ipairs(self.families[family]) do self:assume(smt.all(fact(earlier, use), fact(use, earlier))) end
  table.insert(self.families[family], use)
end

--- The value at `argument` of a function of which z3 knows only that it never decreases.
---@param family string names the function
---@param sort string
---@param argument string
---@return string value
---@return boolean is_new
function Script:monotone(family, sort, argument)
  local value, is_new = self:unknown(sort, family .. " " .. argument)
  if is_new then
    self:relate(family, { argument = argument, value = value }, function(first, second)
      return smt.implies(smt.at_most(first.argument, second.argument), smt.at_most(first.value, second.value))
    end)
  end
  return value, is_new
end

---@return string
function Script:text() return table.concat(self.lines, "\n") .. "\n" end

return Script
