-- The library functions that the prover knows. Each depends on its arguments alone.

local libm = {}

---@param names string
---@return table<string, boolean>
local function set_of(names)
  local set = {}
  for name in names:gmatch("%S+") do set[name] = true end
  return set
end

-- IEEE 754 or C fixes the results of these, so they are the same on every system.
local EXACT = set_of([[fabs floor ceil trunc round rint nearbyint sqrt fmin fmax copysign fmod remainder fma fdim ldexp
  scalbn frexp modf nextafter lround llround lrint llrint ilogb logb nan isnan abs labs llabs div ldiv lldiv memcpy memset]])
-- These are exact too, but only the compiler has them, so without its prefix they are the user's own names.
local EXACT_BUILT_INS = set_of([[inf huge_val isinf_sign isfinite signbit isnormal fpclassify isless islessequal isgreater
  isgreaterequal isunordered expect popcount popcountl popcountll parityll clz clzl clzll ctz ctzl ctzll bswap16 bswap32
  bswap64 add_overflow sub_overflow mul_overflow]])

-- The last digits of these depend on the system's libm, and even on the CPU that it finds itself on.
local INEXACT = set_of([[exp exp2 expm1 log log2 log10 log1p pow cbrt hypot sin cos tan asin acos atan atan2 sinh cosh
  tanh asinh acosh atanh erf erfc tgamma lgamma]])

---@param stem? string
---@return boolean
local function is_known(stem) return EXACT[stem] or EXACT_BUILT_INS[stem] or INEXACT[stem] or false end

--- A function's name without the compiler's prefix, and without the suffix of its float version.
---@param name string
---@return string stem
---@return boolean is_float
function libm.stem(name)
  name = name:gsub("^__builtin_", "")
  local shorter = name:match("^(.*)f$")
  if is_known(shorter) and not is_known(name) then return shorter, true end
  return name, false
end

---@param name string
---@return boolean
function libm.is_exact(name)
  local stem = libm.stem(name)
  return EXACT[stem] or name:find("^__builtin_") and EXACT_BUILT_INS[stem] or false
end

---@param name string
---@return boolean
function libm.is_inexact(name) return INEXACT[libm.stem(name)] or false end

return libm
