-- Running shell commands, one for each processor at a time.

local files = require("support.files")
local text = require("support.text")

local jobs = {}

---@class JobResult
---@field succeeded boolean
---@field output string what it printed on both streams

---@param folder string where the commands and their output are kept
---@param commands string[]
---@return JobResult[]
function jobs.run(folder, commands)
  if #commands == 0 then return {} end
  local numbers, results = {}, {}
  for i, command in ipairs(commands) do
    numbers[i] = ("%d"):format(i)
    local job = text.shell_word(("%s/job_%d"):format(folder, i))
    files.write(("%s/job_%d"):format(folder, i), ("{ %s\n} >%s.output 2>&1\necho $? >%s.status\n"):format(command, job, job))
  end
  files.write(folder .. "/jobs", table.concat(numbers, "\n") .. "\n")
  files.output_of(('LC_ALL=C xargs -P "$(getconf _NPROCESSORS_ONLN)" -I @@ sh %s@@ <%s')
    :format(text.shell_word(folder .. "/job_"), text.shell_word(folder .. "/jobs")))
  for i in ipairs(commands) do
    local job = ("%s/job_%d"):format(folder, i)
    results[i] = { succeeded = files.read(job .. ".status") == "0\n", output = files.read(job .. ".output") }
    -- A later job that is interrupted must not be taken for this one.
    os.remove(job .. ".status")
  end
  return results
end

return jobs
