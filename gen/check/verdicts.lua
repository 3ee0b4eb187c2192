-- The state of each claim, and the file that keeps those states between runs of the generator.
--
-- A state is a phrase whose first word is its kind: "proved by z3", "undecided: it has a loop",
-- "refuted: ...", or "sampled", which only a built-in row's test for overflow can be.

local files = require("support.files")
local text = require("support.text")

local verdicts = {}

verdicts.PATH = "generated/checks/verdicts.txt"
verdicts.SAMPLED = "sampled"
verdicts.NO_SOLVER = "z3 is not on the PATH, or not where $Z3 says"

---@param means string
---@return string
function verdicts.proved(means) return "proved by " .. means end

---@param reason string
---@return string
function verdicts.undecided(reason) return "undecided: " .. reason end

---@param counterexample string
---@return string
function verdicts.refuted(counterexample) return "refuted: " .. counterexample end

---@param case Case
---@return "proved"|"sampled"|"undecided"|"refuted"|nil
function verdicts.kind_of(case) return case.state and case.state:match("^%l+") end

---@class Group the types for which one claim has one state
---@field label string
---@field kind CaseKind
---@field state string
---@field types string[] their names

---@param cases Case[]
---@param state_of? fun(case: Case): string? a coarser state to group by; nil leaves the case out
---@return Group[] groups with those of each claim together
function verdicts.grouped(cases, state_of)
  local labels, by_label, groups = {}, {}, {}
  for _, case in ipairs(cases) do
    local state = case.state
    if state and state_of then state = state_of(case) end
    if state then
      if not by_label[case.label] then labels[#labels + 1], by_label[case.label] = case.label, {} end
      local of_label = by_label[case.label]
      if not of_label[state] then
        of_label[state] = { label = case.label, kind = case.kind, state = state, types = {} }
        table.insert(of_label, of_label[state])
      end
      table.insert(of_label[state].types, case.type.name)
    end
  end
  for _, label in ipairs(labels) do text.append(groups, by_label[label]) end
  return groups
end

---@class Record what an earlier run decided about a row
---@field states table<string, string> by label and type
---@field warning? string
---@field lacked_solver? boolean

--- Adds the records in the file under this folder, if there is one, by their rows' fingerprints.
---@param records table<string, Record>
---@param folder string
function verdicts.load(records, folder)
  local record = { states = {} }
  for line in (files.try_read(folder .. "/" .. verdicts.PATH) or ""):gmatch("[^\n]+") do
    local fingerprint, warning = line:match("^[%w_]+ (%d+)$"), line:match("^  warning: (.*)$")
    local label, names, state = line:match("^  (.-) | (.-) | (.*)$")
    if fingerprint then
      record = { states = {} }
      records[fingerprint] = record
    elseif warning then
      record.warning = warning
    elseif label then
      for name in names:gmatch("%S+") do record.states[label .. " | " .. name] = state end
      record.lacked_solver = record.lacked_solver or state == verdicts.undecided(verdicts.NO_SOLVER)
    end
  end
end

--- Gives a row's cases their recorded states. Returns false, and changes nothing, if any is missing.
---@param trial Trial
---@param record Record
---@return boolean
function verdicts.restore(trial, record)
  local function state_of(case) return record.states[case.label .. " | " .. case.type.name] end
  for _, case in ipairs(trial.cases) do
    if case.kind ~= "defined" and not state_of(case) then return false end
  end
  for _, case in ipairs(trial.cases) do case.state = state_of(case) end
  trial.warning = record.warning
  return true
end

---@param output Output
---@param all Trial[]
function verdicts.save(output, all)
  local rows = text.map(all, function(trial)
    local lines = text.map(verdicts.grouped(trial.cases), function(group)
      return { label = group.label, types = table.concat(group.types, " "), state = group.state }
    end)
    return { name = trial.row.name, fingerprint = trial.fingerprint, warning = trial.warning, lines = lines }
  end)
  output:add("checks/verdicts.txt", { rows = rows })
end

return verdicts
