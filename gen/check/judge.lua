-- Finds the state of every claim in the catalog, from the records of earlier runs where a row has not changed.

local cases_of = require("check.cases")
local check_rows = require("emit.check_rows")
local decide = require("check.decide")
local own_code_of = require("check.own_code")
local solver = require("prove.solver")
local text = require("support.text")
local verdicts = require("check.verdicts")

--- All that a row's verdicts depend on. CI proves the built-in rows again, so that a change to the
--- generator need not; an added row's record lasts only as long as the generator that made it.
---@param output Output
---@param trial Trial
---@return string
local function fingerprint_of(output, trial)
  local row = trial.row
  local parts = { check_rows(output, { trial }):gsub("//[^\n]*", "") .. "" }
  text.append(parts, text.sorted_keys(row.sampled))
  if trial.own_code then
    text.append(parts, { output:checksum(), trial.own_code.preprocessed, trial.own_code.varies_with })
  end
  return text.fingerprint(table.concat(parts, "\n"))
end

---@class JudgeOptions
---@field folders string[] where earlier runs have left records
---@field finds_all boolean whether to go on with a row after its first false claim

---@param output Output
---@param rows Row[]
---@param options JudgeOptions
---@return Trial[]
return function(output, rows, options)
  local records, open = {}, {}
  for _, folder in ipairs(options.folders) do verdicts.load(records, folder) end
  local all = text.map(rows, function(row)
    ---@type Trial
    local trial = { row = row, cases = cases_of(row), own_code = row.is_added and own_code_of(output, row) or nil }
    trial.fingerprint = fingerprint_of(output, trial)
    local record = records[trial.fingerprint]
    local is_current = record and not (record.lacked_solver and solver.is_installed())
    if not (is_current and verdicts.restore(trial, record)) then open[#open + 1] = trial end
    return trial
  end)
  decide(output, open, options.finds_all)
  return all
end
