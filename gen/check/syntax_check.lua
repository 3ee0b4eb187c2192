-- Compiles the C of added rows on its own, so that an error in it names its row and not a line of
-- generated code.

local c = require("emit.c_forms")
local files = require("support.files")
local mistake = require("support.mistake")
local text = require("support.text")

local STRICT = "-std=c11 -fsyntax-only -Werror=implicit-function-declaration -Werror=int-conversion"

---@param output Output
---@param rows Row[]
return function(output, rows)
  local pieces = {}
  for _, row in ipairs(rows) do
    for _, t in ipairs(row.evaluated) do
      for _, field in ipairs({ "expr", "overflow", "refuse" }) do
        local code = row.code[t.name][field]
        local parameters = c.parameters(row.arity, "const " .. t.c .. " ") .. (field == "overflow" and ", " .. t.c .. " r" or "")
        pieces[#pieces + 1] = code and { row = row, type = t, field = field, code = code, parameters = parameters }
      end
    end
  end
  local path = os.tmpname()
  local file = assert(io.open(path, "wb"))
  file:write(output:expand("checks/syntax_check.c", { pieces = pieces }))
  file:close()
  local report = files.output_of(("LC_ALL=C ${CC:-cc} %s -x c %s || echo failed"):format(STRICT, text.shell_word(path)))
  os.remove(path)
  if not report:find("failed\n$") then return end
  local number, cause = report:match("piece_(%d+):%d+:%d+: error: ([^\n]*)")
  local piece = pieces[tonumber(number)]
  if not piece then return mistake.raise("the C compiler", "%s", report) end
  mistake.raise(piece.row.place, 'C error in %s "%s" for %s: %s', piece.field, piece.code,
    piece.type.name == "wide" and "128-bit integers" or piece.type.name, (cause:gsub(" %[%-W.*", "")))
end
