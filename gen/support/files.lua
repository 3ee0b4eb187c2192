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

--- Replaces a file in one step, and only if it would change, so that its time stamp stays.
---@param path string
---@param contents string
function files.update(path, contents)
  if files.try_read(path) == contents then return end
  os.execute("mkdir -p " .. text.shell_word(path:match("^(.*)/") or "."))
  local draft = path .. ".draft"
  local file = io.open(draft, "wb")
  if not (file and file:write(contents) and file:close() and os.rename(draft, path)) then
    os.remove(draft)
    mistake.raise(path, "cannot be written")
  end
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

return files
