-- What the build tells its user about the claims.

local text = require("support.text")
local verdicts = require("check.verdicts")

local report = {}

---@param names string[]
---@return string
function report.type_list(names) return (table.concat(names, " "):gsub("wide", "128-bit")) end

--- The first false claim, as the line that stops the build.
---@param all Trial[]
---@return string?
function report.refutation(all)
  for _, trial in ipairs(all) do
    for _, case in ipairs(trial.cases) do
      if verdicts.kind_of(case) == "refuted" then return trial.row.place .. ": " .. case.state:gsub("^refuted: ", "") end
    end
  end
  return nil
end

---@param all Trial[]
---@return string[]
function report.warnings(all)
  return text.map(all, function(trial) return trial.warning and ("%s: warning: %s"):format(trial.row.place, trial.warning) end)
end

--- A line for each added row that has undecided claims. Those of the built-in rows are no news to a user.
---@param all Trial[]
---@return string[]
function report.undecided(all)
  return text.map(all, function(trial)
    local groups = verdicts.grouped(trial.cases, function(case) return case.state:match("^undecided: (.*)") end)
    local claims = text.map(groups, function(group)
      return ("%s, for %s (%s)"):format(group.label, report.type_list(group.types), group.state)
    end)
    if #claims == 0 or not trial.row.is_added then return nil end
    return ("%s: undecided, so not taken on trust: %s"):format(trial.row.place, table.concat(claims, "; "))
  end)
end

--- Whether a group is worth a line: that a row is a plain function goes without saying.
---@param group Group
---@return boolean
function report.is_notable(group) return group.kind ~= "pure" or not group.state:find("^proved") end

--- Each claim with its state, under its row.
---@param all Trial[]
---@return string[]
function report.states(all)
  local lines = {}
  for _, trial in ipairs(all) do
    local before, label = #lines + 1, nil
    lines[before] = trial.row.place
    for _, group in ipairs(verdicts.grouped(trial.cases)) do
      if report.is_notable(group) then
        if group.label ~= label then lines[#lines + 1] = "  " .. group.label end
        label = group.label
        local state = group.state:gsub("^refuted: for .-, ", "refuted: ")
        lines[#lines + 1] = ("    %s: %s"):format(report.type_list(group.types), state)
      end
    end
    if #lines == before then lines[#lines + 1] = "  claims nothing" end
  end
  return lines
end

return report
