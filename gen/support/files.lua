-- Reading and writing whole files.

local mistake = require("support.mistake")
local text = require("support.text")

local files = {}

---@param path string
---@return string? contents
---@return string? cause
function files.try_read(path)
  local file, cause = io.open(path, "rb")
  if not file then return nil, cause and cause:sub(#path + 3) end
  local contents, read_cause = file:read("*a")
  file:close()
  return contents, read_cause
end

---@param path string
---@return string
function files.read(path)
  local contents, cause = files.try_read(path)
  return contents or mistake.raise(path, "cannot be read: %s", cause)
end

---@param path string in a folder that exists
---@param contents string
function files.write(path, contents)
  local file = io.open(path, "wb")
  if not (file and file:write(contents) and file:close()) then
    os.remove(path)
    mistake.raise(path, "cannot be written")
  end
end

--- Replaces a file in one step, and only if it would change, so that its time stamp stays.
---@param path string
---@param contents string
function files.update(path, contents)
  if files.try_read(path) == contents then return end
  os.execute("mkdir -p " .. text.shell_word(path:match("^(.*)/") or "."))
  files.write(path .. ".draft", contents)
  if not os.rename(path .. ".draft", path) then mistake.raise(path, "cannot be written") end
end

--- What a shell command prints on both streams.
---@param command string
---@return string
function files.output_of(command)
  local pipe = assert(io.popen("{ " .. command .. "; } 2>&1"))
  local output = pipe:read("*a")
  pipe:close()
  return output
end

---@param path string
---@return string
function files.absolute(path) return path:find("^/") and path or files.output_of("pwd"):gsub("\n$", "/") .. path end

--- Runs a function with a new folder, which is removed afterwards even if the function fails.
---@param use fun(folder: string)
function files.in_scratch_folder(use)
  local folder = files.output_of("mktemp -d"):gsub("\n$", "")
  if not folder:find("^/[^\n]*$") then mistake.raise("a scratch folder", "%s", folder) end
  local succeeded, failure = pcall(use, folder)
  os.execute("rm -rf " .. text.shell_word(folder))
  if not succeeded then error(failure, 0) end
end

return files
