-- Emits the list of what Ninja builds, and the checksum by which gen/tools/refresh knows it is current.

local files = require("support.files")
local text = require("support.text")

---@param output Output
return function(output)
  ---@param folder string
  ---@param pattern string
  ---@return string[]
  local function sources(folder, pattern)
    return text.map(output.list(output.root .. "/" .. folder), function(path)
      return path:find(pattern) and folder .. "/" .. path or nil
    end)
  end

  local kernels, plain = {}, sources("runtime", "%.c$")
  for _, path in ipairs(text.sorted_keys(output.contents)) do
    if path:find("^generated/kernels/") then
      kernels[#kernels + 1] = path
    elseif path:find("%.c$") and not path:find("^generated/checks/") then
      plain[#plain + 1] = path
    end
  end
  local inputs = sources("gen", "%.lua$")
  for _, path in ipairs(sources("templates", "")) do inputs[#inputs + 1] = path end
  output:add("project/targets.ninja", {
    kernels = kernels, plain = plain, inputs = inputs, checker = sources("gen/check", "%.c$"),
    headers = sources("runtime/include", "%.h$"),
  }, "targets.ninja")
  output.contents["generated/checksum"] =
    files.output_of(("sh %s --checksum"):format(text.shell_word(output.root .. "/gen/tools/refresh")))
end
