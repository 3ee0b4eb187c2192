-- Puts questions to z3, which is a separate program: $Z3, or else z3 on the PATH.

local files = require("support.files")
local jobs = require("support.jobs")
local text = require("support.text")

local solver = {}

-- z3 counts its own steps, so a verdict does not depend on the speed of the machine. This many take a
-- few seconds.
local MOST_STEPS = 3000000
-- Enough decimal places to print the least double.
local OPTIONS = ("rlimit=%d pp.decimal=true pp.decimal_precision=340"):format(MOST_STEPS)

---@return string
local function program() return text.shell_word(os.getenv("Z3") or "z3") end

local is_installed = nil

---@return boolean
function solver.is_installed()
  if is_installed == nil then is_installed = files.output_of(program() .. " --version"):find("^Z3 version") ~= nil end
  return is_installed
end

---@class Answer
---@field verdict "unsat"|"sat"|"unknown" "unsat" means that no arguments make the claim fail
---@field values string[] after "sat", the arguments that z3 found, in decimal

---@param output string
---@return Answer
local function answer_in(output)
  -- An error in the script comes before the verdict, and makes that worthless.
  local verdict, rest = output:match("^(%l+)\n(.*)$")
  local values = {}
  for line in (verdict == "sat" and rest or ""):gmatch("[^\n]+") do
    values[#values + 1] = line:gsub("[()? ]", ""):match("^%-?[%d.]+$")
  end
  return { verdict = (verdict == "unsat" or verdict == "sat") and verdict or "unknown", values = values }
end

--- Each script gets a process of its own, so that no answer depends on the questions before it.
---@param folder string for the scripts
---@param scripts string[]
---@return Answer[]
function solver.ask(folder, scripts)
  local commands, places = {}, {}
  for _, script in ipairs(scripts) do
    if not places[script] then
      local path = ("%s/question_%d.smt2"):format(folder, #commands + 1)
      files.write(path, script)
      commands[#commands + 1] = ("%s %s %s"):format(program(), OPTIONS, text.shell_word(path))
      places[script] = #commands
    end
  end
  local results = jobs.run(folder, commands)
  return text.map(scripts, function(script) return answer_in(results[places[script]].output) end)
end

return solver
