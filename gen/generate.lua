-- Expands the tables and templates.
--
--   lua gen/generate.lua [--table FILE]... [--into DIR]
--
-- Writes DIR/generated/ and DIR/docs/primitives.md; DIR is the checkout by default. Nothing is
-- written unless all of it can be.

local root = arg[0]:match("^(.*)/gen/[^/]*$") or arg[0]:match("^gen/") and "." or ".."
package.path = root .. "/gen/?.lua"

local mistake = require("support.mistake")

-- The list for Ninja comes last, since it names what the others made.
local EMITTERS = {
  "emit.types", "emit.isas", "emit.byte_tables", "emit.kernels", "emit.rows", "emit.families", "emit.interface",
  "emit.reference", "emit.ninja",
}

---@return string[] table_paths
---@return string destination
local function read_arguments()
  local table_paths, destination = {}, root
  for i = 1, #arg, 2 do
    if arg[i] == "--table" and arg[i + 1] then
      table_paths[#table_paths + 1] = arg[i + 1]
    elseif arg[i] == "--into" and arg[i + 1] then
      destination = arg[i + 1]
    else
      mistake.raise("usage", "generate.lua [--table FILE]... [--into DIR]")
    end
  end
  return table_paths, destination
end

local function main()
  local table_paths, destination = read_arguments()
  local catalog = require("read.catalog")(root, table_paths)
  local output = require("emit.output").new(root, catalog)
  for _, emitter in ipairs(EMITTERS) do require(emitter)(output, catalog) end
  if #catalog.added > 0 then require("check.syntax_check")(output, catalog.added) end
  output:write(destination)
end

local succeeded, failure = pcall(main)
if not succeeded then
  io.stderr:write(type(failure) == "table" and failure.message or failure, "\n")
  os.exit(1)
end
