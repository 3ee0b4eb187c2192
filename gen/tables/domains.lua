-- The named sets of values on which a claim can hold. Each is an interval, so that the two ends of
-- a sorted argument show whether all of it lies inside.

---@class NamedDomain
---@field low number
---@field high number
---@field nan? boolean NaN belongs too, and comes last
---@field whole? boolean only elements of an integer type belong
---@field text string

local LARGEST, SMALLEST = 1.7976931348623157e308, 4.9406564584124654e-324

---@type table<string, NamedDomain>
return {
  any = { low = -math.huge, high = math.huge, nan = true, text = "anything" },
  number = { low = -math.huge, high = math.huge, text = "not NaN" },
  finite = { low = -LARGEST, high = LARGEST, text = "finite" },
  nonnegative = { low = 0, high = LARGEST, text = "finite and ≥ 0" },
  nonpositive = { low = -LARGEST, high = 0, text = "finite and ≤ 0" },
  positive = { low = SMALLEST, high = LARGEST, text = "finite and > 0" },
  negative = { low = -LARGEST, high = -SMALLEST, text = "finite and < 0" },
  bit = { low = 0, high = 1, whole = true, text = "0 or 1 in an integer type" },
}
