-- Reads the options of CPPFLAGS and CFLAGS that decide what a row's C says.

---@class PreprocessorOption
---@field name string -D, -U, -I, -iquote or -include
---@field value string

---@return PreprocessorOption[] options in the order given
return function()
  local options = {}
  local next_word = ((os.getenv("CPPFLAGS") or "") .. " " .. (os.getenv("CFLAGS") or "")):gmatch("%S+")
  for word in next_word do
    local name = word:match("^%-[DUI]") or (word == "-include" or word == "-iquote") and word
    if name then options[#options + 1] = { name = name, value = name ~= word and word:sub(3) or next_word() or "" } end
  end
  return options
end
