-- Compiles each piece of a row's C on its own, so that an error in it names its row and not a line of
-- generated code.

local c = require("emit.c_forms")
local files = require("support.files")
local jobs = require("support.jobs")
local mistake = require("support.mistake")
local text = require("support.text")

local STRICT = "-fsyntax-only -Werror=implicit-function-declaration -Werror=int-conversion"

---@class Piece
---@field row Row
---@field type Type
---@field field string
---@field code string
---@field parameters string

---@param program Program
---@return Piece[]
local function pieces_of(program)
  local pieces = {}
  for _, trial in ipairs(program.trials) do
    local row = trial.row
    for _, t in ipairs(row.evaluated) do
      for _, field in ipairs({ "expr", "overflow", "refuse" }) do
        local code = row.code[t.name][field]
        local parameters = c.parameters(row.arity, "const " .. t.c .. " ") .. (field == "overflow" and ", " .. t.c .. " r" or "")
        pieces[#pieces + 1] = code and { row = row, type = t, field = field, code = code, parameters = parameters }
      end
    end
  end
  return pieces
end

---@param pieces Piece[]
---@param report string
local function raise_error(pieces, report)
  local file, line, cause = report:match("([^\n]-):(%d+):%d+: [%l ]*error: ([^\n]*)")
  if not file then return mistake.raise("the C compiler", "%s", report) end
  cause = cause:gsub(" %[%-W.*", "")
  local piece = pieces[tonumber(file:match("^piece_(%d+)$"))]
  if not piece then return mistake.raise(pieces[1].row.place, "C error in %s, line %s: %s", file, line, cause) end
  mistake.raise(piece.row.place, 'C error in %s "%s" for %s: %s', piece.field, piece.code,
    piece.type.name == "wide" and "128-bit integers" or piece.type.name, cause)
end

---@param output Output
---@param compiler string
---@param folder string
---@param programs Program[]
return function(output, compiler, folder, programs)
  local pieces = text.map(programs, pieces_of)
  local commands = {}
  for i, program in ipairs(programs) do
    local path = program.path .. "_syntax.c"
    files.write(path, output:expand("checks/syntax_check.c", { pieces = pieces[i], helpers = pieces[i][1].row.helpers }))
    -- Silencing warnings would silence those that are made errors too.
    commands[i] = ("%s %s %s"):format(compiler:gsub(" %-w ", " ", 1), STRICT, text.shell_word(path))
  end
  for i, result in ipairs(jobs.run(folder, commands)) do
    if not result.succeeded then raise_error(pieces[i], result.output) end
  end
end
