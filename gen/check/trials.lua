-- Compiles rows together with the checker in this folder, and runs their claims on real values.

local Unit = require("prove.unit")
local check_rows = require("emit.check_rows")
local compiling = require("tables.compiling")
local files = require("support.files")
local jobs = require("support.jobs")
local mistake = require("support.mistake")
local syntax_check = require("check.syntax_check")
local preprocessor_options = require("support.preprocessor_options")
local text = require("support.text")

local trials = {}

local CHECKER_SOURCES = { "gen/check/checker.c", "gen/check/claims.c", "gen/check/samples.c", "runtime/base/number.c" }
-- What C leaves undefined differs between scalar and vector code, so the checker traps on it.
local TRAPS = "-fsanitize=shift-exponent,float-cast-overflow,integer-divide-by-zero,builtin -fsanitize-undefined-trap-on-error"
-- Rows are compiled this many to a program, so that a long table uses every processor.
local ROWS_PER_PROGRAM = 8

---@class Trial one row being checked
---@field row Row
---@field cases Case[]
---@field program? Program
---@field own_code? OwnCode for an added row
---@field warning? string
---@field fingerprint? string

---@class Program rows that share their helpers, with the checker
---@field path string
---@field trials Trial[]
---@field unit? Unit their C, as the compiler sees it

--- Those of the user's flags for the library that decide what its C says, as words for the shell.
---@return string
function trials.macro_flags()
  return table.concat(text.map(preprocessor_options(), function(option)
    return text.shell_word(option.name) .. " " .. text.shell_word(option.value)
  end), " ")
end

--- The command that compiles for this machine, with the settings on which results depend.
---@param root string
---@return string
function trials.compiler(root)
  local semantics = compiling.flags.semantics
  local includes = text.map(compiling.include_folders, function(folder)
    return "-I" .. text.shell_word(folder == "." and root or root .. "/" .. folder)
  end)
  return ("${CC_FOR_BUILD:-${CC:-cc}} -std=c11 -w %s %s %s"):format(semantics, table.concat(includes, " "), trials.macro_flags())
end

---@param folder string
---@param all Trial[]
---@return Program[]
local function programs_for(folder, all)
  local programs, open = {}, {}
  for _, trial in ipairs(all) do
    local helpers = trial.row.helpers
    -- An added row may have the name of a built-in one, so the two kinds never share a program.
    local key = table.concat(helpers.headers, "\n") .. "\0" .. (helpers.code or "") .. "\0"
      .. table.concat(helpers.sources, "\n") .. "\0" .. tostring(trial.row.is_added)
    if not open[key] or #open[key].trials == ROWS_PER_PROGRAM then
      open[key] = { path = ("%s/rows_%d"):format(folder, #programs + 1), trials = {} }
      programs[#programs + 1] = open[key]
    end
    trial.program = open[key]
    table.insert(open[key].trials, trial)
  end
  return programs
end

---@param program Program
---@param report string what the compiler or the linker printed
local function raise_build_error(program, report)
  local missing = report:match("undefined reference to [`']([%w_]+)'") or report:match("undefined symbol: ([%w_]+)")
  local place = program.trials[1].row.place
  if missing then mistake.raise(place, "nothing defines %s; name its C file in sources", missing) end
  mistake.raise(place, "C error: %s", report:match("[^\n]*error[^\n]*") or report)
end

---@param folder string
---@param commands string[]
---@param programs Program[] the one to blame for each command
---@return JobResult[]
local function run_all(folder, commands, programs)
  local results = jobs.run(folder, commands)
  for i, result in ipairs(results) do
    if not result.succeeded then raise_build_error(programs[i] or programs[1], result.output) end
  end
  return results
end

---@param compiler string
---@param folder string
---@param programs Program[]
local function read_units(compiler, folder, programs)
  for _, program in ipairs(programs) do
    local paths = text.append({ program.path .. ".c" }, program.trials[1].row.helpers.sources)
    local commands = text.map(paths, function(path) return ("%s -E -P -x c %s"):format(compiler, text.shell_word(path)) end)
    local units = {}
    for i, result in ipairs(run_all(folder, commands, { program })) do units[i] = Unit.new(result.output, units) end
    program.unit = units[1]
  end
end

--- Builds a checker for each few rows, and reads their C for the prover.
---@param output Output
---@param folder string
---@param all Trial[]
---@return Program[]
function trials.build(output, folder, all)
  -- The headers that the generator is about to write come before those of its last run.
  local compiler = trials.compiler(output.root):gsub(" %-I", function() return " -I" .. text.shell_word(folder) .. " -I" end, 1)
  local programs = programs_for(folder, all)
  syntax_check(output, compiler, folder, programs)
  local compiles = text.map(programs, function(program)
    files.write(program.path .. ".c", check_rows(output, program.trials))
    local path = text.shell_word(program.path)
    return ("%s %s -c %s.c -o %s.o"):format(compiler, TRAPS, path, path)
  end)
  local objects = {}
  for i, source in ipairs(CHECKER_SOURCES) do
    objects[i] = text.shell_word(("%s/checker_%d.o"):format(folder, i))
    table.insert(compiles, ("%s -O1 -c %s -o %s"):format(compiler, text.shell_word(output.root .. "/" .. source), objects[i]))
  end
  run_all(folder, compiles, programs)
  run_all(folder, text.map(programs, function(program)
    local path, sources = text.shell_word(program.path), text.map(program.trials[1].row.helpers.sources, text.shell_word)
    return ("%s %s %s.o %s -x c %s -lm -o %s")
      :format(compiler, TRAPS, path, table.concat(objects, " "), table.concat(sources, " "), path)
  end), programs)
  read_units(compiler, folder, programs)
  return programs
end

---@class Order a request to try one row's claims
---@field trial Trial
---@field case? Case all of the row's, if there is none
---@field values string[] numbers to sample around, besides the usual ones

---@param list any[]
---@param wanted any
---@return integer position from 1, or 0 if it is not there
local function position_in(list, wanted)
  for i, item in ipairs(list) do
    if item == wanted then return i end
  end
  return 0
end

---@class Finding
---@field kind "refuted"|"exhausted"|"truncates"
---@field case Case
---@field trial Trial
---@field message string

--- Runs the checkers. checker.c describes what they read, and claims.h what they print.
---@param folder string
---@param programs Program[]
---@param orders Order[]
---@param finds_all boolean whether to go on with a row after its first false claim
---@return Finding[]
function trials.run(folder, programs, orders, finds_all)
  local commands = text.map(programs, function(program)
    local lines = text.map(orders, function(order)
      local trial = order.trial
      return trial.program == program and ("%d %d %d %s\n"):format(position_in(program.trials, trial),
        position_in(trial.cases, order.case), #order.values, table.concat(order.values, " ")) or nil
    end)
    files.write(program.path .. ".orders", table.concat(lines))
    local path = text.shell_word(program.path)
    return ("%s %s <%s.orders"):format(path, finds_all and "--all" or "", path)
  end)
  local findings = {}
  for i, result in ipairs(jobs.run(folder, commands)) do
    if not result.output:find("\ndone\n$") then
      mistake.raise(programs[i].trials[1].row.place, "its checks did not finish; to cross-compile, set CC_FOR_BUILD. %s",
        result.output:match("([^\n]*)\n?$"))
    end
    for kind, row, case, message in result.output:gmatch("\nordflag (%l+) (%d+) (%d+) ?([^\n]*)") do
      local trial = programs[i].trials[tonumber(row)]
      findings[#findings + 1] = { kind = kind, trial = trial, case = trial.cases[tonumber(case)], message = message }
    end
  end
  return findings
end

return trials
