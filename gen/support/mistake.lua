-- A user's mistake, as opposed to a fault of the generator: it is reported as one line.

local mistake = {}

---@class Mistake
---@field message string

---@param place string the file, and the row where there is one
---@param format string
---@param ... any
---@return any never since it does not return, a call can stand for a value of any type
function mistake.raise(place, format, ...)
  error({ message = place .. ": " .. format:format(...):gsub("[\r\n]+", " ") }, 0)
end

return mistake
