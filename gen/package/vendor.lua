-- Copies what generated/CMakeLists.txt builds from into a folder that needs nothing outside itself.
--
--   lua gen/package/vendor.lua TREE FOLDER
--
-- TREE holds generated/ and runtime/. Added rows include their helpers by absolute path, and were proved under the
-- macros of CPPFLAGS and CFLAGS. So those files are copied to FOLDER/helpers/, and the macros are written into the C.

package.path = arg[0]:gsub("[^/]*$", "") .. "../?.lua"

local Output = require("emit.output")
local files = require("support.files")
local text = require("support.text")

local options = require("support.preprocessor_options")()
local contents = {} ---@type table<string, string> by path in the folder
local copies, copy_count = {}, 0 ---@type table<string, string>, integer

--- Where the compiler finds an included file, unless that is among the library's headers or the system's.
---@param name string
---@param is_quoted boolean
---@param beside? string the folder of the file that includes it
---@return string?
local function find(name, is_quoted, beside)
  local candidates = { name:find("^/") and name or is_quoted and beside and beside .. "/" .. name or nil }
  for _, wanted in ipairs(is_quoted and { "-iquote", "-I" } or { "-I" }) do
    for _, option in ipairs(options) do
      local is_searched = option.name == wanted and not option.value:find("^/usr/include/*$")
      if is_searched then table.insert(candidates, option.value .. "/" .. name) end
    end
  end
  for _, path in ipairs(candidates) do
    if files.try_read(path) then return path end
  end
  return nil
end

--- Copies the user's files that some C includes, under any condition, and returns it with the copies' names.
---@param code string
---@param beside? string the folder that the C came from
---@return string
local function with_copied_includes(code, beside)
  return (code:gsub('(#[ \t]*include[ \t]*)(["<])([^\n">]+)[">]', function(directive, opening, name)
    local path = find(name, opening == '"', beside)
    if not path then return nil end
    -- One file may be reached by several paths, and must still be one file for `#pragma once`.
    local folder = files.output_of(("CDPATH= cd %s && pwd -P"):format(text.shell_word(path:match("^.*/")))):gsub("\n$", "")
    local base = path:match("[^/]*$")
    local real_path = folder .. "/" .. base
    if not copies[real_path] then
      copy_count = copy_count + 1
      local copy = ("helpers/%d_%s"):format(copy_count, base)
      copies[real_path] = copy
      contents[copy] = with_copied_includes(files.read(path), folder)
    end
    return ('%s"%s"'):format(directive, copies[real_path])
  end))
end

--- The lines of C that do what the options -D, -U and -include do.
---@return string
local function options_as_lines()
  local macros, includes = {}, {}
  for _, option in ipairs(options) do
    if option.name == "-D" then
      local name, value = option.value:match("^([^=]*)=(.*)")
      table.insert(macros, ("#define %s %s\n"):format(name or option.value, value or "1"))
    elseif option.name == "-U" then
      table.insert(macros, ("#undef %s\n"):format(option.value))
    elseif option.name == "-include" then
      table.insert(includes, with_copied_includes(('#include "%s"\n'):format(option.value), "."))
    end
  end
  return table.concat(text.append(macros, includes))
end

---@param tree string
---@param destination string
local function main(tree, destination)
  for _, folder in ipairs({ "generated", "runtime" }) do
    for _, name in ipairs(Output.list(tree .. "/" .. folder)) do
      local path = folder .. "/" .. name
      if name:find("%.[ch]$") or name == "CMakeLists.txt" then
        local code = files.read(tree .. "/" .. path)
        if path:find("^generated/added/") then
          code = (name:find("%.c$") and options_as_lines() or "") .. with_copied_includes(code)
        end
        contents[path] = code
      end
    end
  end
  Output.replace(destination, contents, { "generated", "runtime", "helpers" })
end

local succeeded, failure = pcall(main, arg[1], arg[2])
if not succeeded then
  io.stderr:write(type(failure) == "table" and failure.message or failure, "\n")
  os.exit(1)
end
