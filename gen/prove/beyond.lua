-- Giving up on C that the prover does not model. Its claims are then undecided, which is no error.

local beyond = {}

---@param format string says what the code does, such as "it has a loop"
---@param ... any
---@return any never since it does not return, a call can stand for a value of any type
function beyond.raise(format, ...) error({ beyond = format:format(...) }, 0) end

--- Runs a function, and returns its result or else the reason why it gave up.
---@generic T
---@param attempt fun(): T
---@return T? result
---@return string? reason
function beyond.try(attempt)
  local succeeded, outcome = pcall(attempt)
  if succeeded then return outcome, nil end
  if type(outcome) == "table" and outcome.beyond then return nil, outcome.beyond end
  error(outcome, 0)
end

return beyond
