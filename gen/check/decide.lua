-- Brings each claim of some rows to one of three states: refuted, proved or undecided.
--
--   1. The compiled expressions run on samples, or on every value of a small domain.
--   2. What is neither refuted nor exhausted goes to z3, in one form after another.
--   3. Arguments that z3 offers against a claim refute it only if the compiled expression agrees.

local beyond = require("prove.beyond")
local files = require("support.files")
local literals = require("prove.literals")
local mistake = require("support.mistake")
local question = require("prove.question")
local solver = require("prove.solver")
local text = require("support.text")
local trials = require("check.trials")
local types = require("read.types")
local verdicts = require("check.verdicts")

---@type Form[]
local FORMS = { "linear", "vectors", "nonlinear" }
-- Each literal adds six samples, and the pairs of samples grow with the square of their number.
local MOST_LITERALS = 48

--- What the functions behind a case use.
---@param trial Trial
---@param t Type
---@return Reach
local function reach_of(trial, t)
  local names = {}
  for _, computed in ipairs(trial.row.promote and t.kind ~= "float" and { t, types.wide } or { t }) do
    local id = computed.name .. "_" .. trial.row.name
    text.append(names, { "value_" .. id, "fault_" .. id })
  end
  return trial.program.unit:reach(names)
end

--- The numbers that a row's C mentions, since its behaviour tends to change at them.
---@param trial Trial
---@return string[]
local function literals_of(trial)
  local values, seen = {}, {}
  for _, t in ipairs(trial.row.evaluated) do
    for _, written in ipairs(reach_of(trial, t).numbers) do
      local _, value = literals.read(written)
      local decimal = type(value) == "number" and text.c_number(value) or value and tostring(value)
      if decimal and not seen[decimal] and #values < MOST_LITERALS then values[#values + 1], seen[decimal] = decimal, true end
    end
  end
  return values
end

--- A helper that is not static would be defined once for each file of the row, and the library would not link.
---@param trial Trial
local function need_static_helpers(trial)
  for _, name in ipairs(text.sorted_keys(trial.program.unit.definitions)) do
    local definition = trial.program.unit.definitions[name]
    if not definition.is_static and not name:find("^_") and not name:find("^checked_") then
      mistake.raise(trial.row.place, "the helper %s must be static, or else be in a file that sources names", name)
    end
  end
end

--- Whether a row's expression only compares w with x, and so is a comparison by its very form.
---@param row Row
---@return boolean
local function only_compares(row)
  for _, t in ipairs(row.types) do
    local code = row.code[t.name]
    local rest = code.expr:gsub(" ", ""):gsub("!%(", "("):gsub("[wx][<>=!]=[wx]", "@"):gsub("[wx][<>][wx]", "@")
    if code.refuse or code.expr ~= row.code.f64.expr or rest:gsub("&&", ""):gsub("||", ""):find("[^@()]") then return false end
  end
  return true
end

---@param findings Finding[]
local function record(findings)
  for _, finding in ipairs(findings) do
    local case, trial = finding.case, finding.trial
    if finding.kind == "refuted" then
      case.state = verdicts.refuted(finding.message)
    elseif finding.kind == "truncates" and not trial.warning then
      trial.warning = finding.message .. '; add types = { "float" } to keep the fraction, or name the integer types'
    elseif finding.kind == "exhausted" then
      -- The libm and the state of the program that runs the row may not be those of this machine, and a
      -- variable that is not set may hold something else there.
      local reach = reach_of(trial, case.type)
      if not (reach.inexact or reach.foreign or reach.unset) then case.state = verdicts.proved("exhaustion") end
    end
  end
end

---@param trial Trial
local function decide_by_reading(trial)
  for _, case in ipairs(trial.cases) do
    if case.kind == "pure" then
      local foreign = reach_of(trial, case.type).foreign
      case.state = foreign and verdicts.undecided("it uses " .. foreign) or verdicts.proved("its form")
    elseif case.kind == "method" and not case.state and trial.row.method == "comparison" and only_compares(trial.row) then
      case.state = verdicts.proved("its form")
    end
  end
end

---@class OpenCase
---@field trial Trial
---@field case Case
---@field reason? string why it is still open
---@field has_products? boolean

--- The question to ask of a case in one form, unless there is none or it needs no asking.
---@param open OpenCase
---@param form Form
---@return string?
local function script_for(open, form)
  if open.case.state or form == "nonlinear" and not open.has_products then return nil end
  local asked, reason = beyond.try(function() return question(open.trial.program.unit, open.case, form) end)
  if not asked then
    open.reason = open.reason or reason
    return nil
  end
  open.has_products = open.has_products or asked.has_products
  if asked.is_settled then open.case.state = verdicts.proved("its ranges") end
  if not solver.is_installed() then open.reason = verdicts.NO_SOLVER end
  return solver.is_installed() and not asked.is_settled and asked.script or nil
end

---@param folder string
---@param programs Program[]
---@param open_cases OpenCase[]
---@param form Form
local function ask_in_form(folder, programs, open_cases, form)
  local asked, scripts, orders = {}, {}, {}
  for _, open in ipairs(open_cases) do
    local script = script_for(open, form)
    if script then asked[#asked + 1], scripts[#scripts + 1] = open, script end
  end
  for i, answer in ipairs(solver.ask(folder, scripts)) do
    local open = asked[i]
    if answer.verdict == "unsat" then open.case.state = verdicts.proved("z3") end
    if answer.verdict == "sat" then orders[#orders + 1] = { trial = open.trial, case = open.case, values = answer.values } end
    open.reason = "z3 found neither a proof nor a counterexample"
  end
  if #orders > 0 then record(trials.run(folder, programs, orders, true)) end
end

--- A promoting row gives in each integer type what it gives in 128 bits, so a strict sign that is proved there holds
--- in all of them. Asked about the narrow types themselves, z3 gives up on products.
---@param open OpenCase
local function take_wide_proof(open)
  local case = open.case
  if case.state or case.kind ~= "strict" or case.type.kind == "float" then return end
  for _, other in ipairs(open.trial.cases) do
    local is_twin = other.type == types.wide and other.claim == case.claim and other.moving == case.moving
    if is_twin and verdicts.kind_of(other) == "proved" then case.state = other.state end
  end
end

---@param trial Trial
---@return boolean
local function is_refuted(trial)
  for _, case in ipairs(trial.cases) do
    if verdicts.kind_of(case) == "refuted" then return true end
  end
  return false
end

---@param open OpenCase
local function leave_undecided(open)
  local case, reach = open.case, reach_of(open.trial, open.case.type)
  if case.row.sampled[case.kind] and case.row.code[case.type.name].overflow then
    case.state = verdicts.SAMPLED
  else
    case.state = verdicts.undecided(reach.inexact and "it calls " .. reach.inexact or assert(open.reason))
  end
end

---@param trial Trial
local function withdraw_proofs_of_varying_code(trial)
  local macro = trial.own_code and trial.own_code.varies_with
  for _, case in ipairs(macro and trial.cases or {}) do
    if verdicts.kind_of(case) == "proved" then case.state = verdicts.undecided("its C varies with the macro " .. macro) end
  end
end

--- A promoting row's result is what it computes in 128 bits, so a helper that wraps sooner hides an overflow.
---@param trial Trial
local function warn_of_narrow_helpers(trial)
  local unit, code = assert(trial.program.unit), trial.row.code.wide
  for name in (code and code.expr or ""):gmatch("([%a_][%w_]*) ?%(") do
    local definition = unit:find(name)
    local result = definition and table.concat(definition.tokens, " "):match("^(.-) " .. name .. " %(")
    if result and not (result:find("__int128") or result:find("ord__wide") or result:find("_Bool$")) then
      trial.warning = trial.warning
        or ("promote cannot see an overflow inside %s; let it take and return __int128"):format(name)
    end
  end
end

---@param output Output
---@param folder string
---@param all Trial[]
---@param finds_all boolean
local function decide(output, folder, all, finds_all)
  local programs = trials.build(output, folder, all)
  for _, trial in ipairs(all) do need_static_helpers(trial) end
  local orders = text.map(all, function(trial) return { trial = trial, values = literals_of(trial) } end)
  record(trials.run(folder, programs, orders, finds_all))
  local open_cases = {}
  for _, trial in ipairs(all) do
    decide_by_reading(trial)
    for _, case in ipairs((finds_all or not is_refuted(trial)) and trial.cases or {}) do
      if not case.state and case.kind ~= "defined" then open_cases[#open_cases + 1] = { trial = trial, case = case } end
    end
  end
  for _, form in ipairs(FORMS) do
    ask_in_form(folder, programs, open_cases, form)
    for _, open in ipairs(open_cases) do take_wide_proof(open) end
  end
  for _, open in ipairs(open_cases) do
    if not open.case.state then leave_undecided(open) end
  end
  for _, trial in ipairs(all) do
    withdraw_proofs_of_varying_code(trial)
    warn_of_narrow_helpers(trial)
  end
end

--- Sets the state of each case. Without `finds_all`, it leaves a row at its first false claim.
---@param output Output it holds the generated headers that the rows' C needs
---@param all Trial[]
---@param finds_all boolean
return function(output, all, finds_all)
  if #all == 0 then return end
  files.in_scratch_folder(function(folder)
    for _, path in ipairs(text.sorted_keys(output.contents)) do files.update(folder .. "/" .. path, output.contents[path]) end
    decide(output, folder, all, finds_all)
  end)
end
