-- The C that an added row brings with it: its expressions, its helpers and every file that those include.
--
-- The checks compile that C once, but the library compiles it for each back end and with other settings. A
-- proof holds only if it is the same C each time.

local expressions = require("emit.expressions")
local files = require("support.files")
local text = require("support.text")
local trials = require("check.trials")

---@class OwnCode
---@field preprocessed string it changes whenever anything that the row's C means does
---@field varies_with? string a macro by which that C may differ between one compilation and the next

--- Preprocesses a file, and adds to `written` the text of each file of the user's that it includes.
---@param root string
---@param path string
---@param written string[]
---@return string
local function preprocess(root, path, written)
  local result = files.output_of(("%s -E -x c %s"):format(trials.compiler(root), text.shell_word(path)))
  local is_read = {}
  for included, marks in result:gmatch('%f[^\n%z]# %d+ "([^\n]-)"([ %d]*)%f[\n]') do
    local is_ours = included:find(root .. "/runtime/", 1, true) == 1 or included:find(root .. "/generated/", 1, true) == 1
    -- The mark 1 opens an included file, and 3 says that it is a system header.
    if marks == " 1" and not is_ours and not is_read[included] then
      written[#written + 1], is_read[included] = files.try_read(included), true
    end
  end
  return (result:gsub("%f[^\n%z]# %d[^\n]*", ""))
end

--- The first macro that some C tests or uses, and that neither it nor the user's flags define.
---@param code string
---@return string?
local function outside_macro(code)
  code = "\n" .. code:gsub("\\\r?\n", " "):gsub("/%*.-%*/", " "):gsub("//[^\n]*", " ")
  local is_known = { defined = true, __cplusplus = true, __VA_ARGS__ = true }
  for name in code:gmatch("\n%s*#%s*define%s+([%w_]+)") do is_known[name] = true end
  for name in trials.macro_flags():gmatch("%-[DU][' ]*([%w_]+)") do is_known[name] = true end
  local used = {}
  for directive, condition in code:gmatch("\n%s*#%s*(%a+)([^\n]*)") do
    used[#used + 1] = (directive:find("^if") or directive:find("^elif")) and condition or nil
  end
  for name in code:gmatch("%f[%w_]__%u[%w_]*") do used[#used + 1] = name end
  for name in table.concat(used, " "):gmatch("%f[%w_][%a_][%w_]*") do
    if not is_known[name] then return name end
  end
  return nil
end

---@param output Output
---@param row Row
---@return OwnCode
return function(output, row)
  local helpers, written, preprocessed = row.helpers, { row.helpers.code }, {}
  for _, t in ipairs(row.evaluated) do
    local code = row.code[t.name]
    written[#written + 1] = table.concat({ code.expr, code.refuse or "", code.overflow or "" }, " ")
  end
  if helpers.code or #helpers.headers + #helpers.sources > 0 or trials.macro_flags() ~= "" then
    files.in_scratch_folder(function(folder)
      files.write(folder .. "/row.c", expressions.header(output, { row }))
      preprocessed[1] = preprocess(output.root, folder .. "/row.c", written)
    end)
  end
  for _, path in ipairs(helpers.sources) do
    written[#written + 1] = files.read(path)
    preprocessed[#preprocessed + 1] = preprocess(output.root, path, written)
  end
  return { preprocessed = table.concat(preprocessed), varies_with = outside_macro(table.concat(written, "\n")) }
end
