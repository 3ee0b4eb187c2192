-- Decides what the tables claim, and expands the tables and templates.
--
--   lua gen/generate.lua [--table FILE]... [--into DIR] [--check] [--prove] [--reuse]
--
-- Writes DIR/generated/ and DIR/docs/primitives.md; DIR is the checkout by default. Nothing is
-- written unless all of it can be.
--
--   --check   print the state of each claim, of the added rows if there are any, and write nothing
--   --prove   decide every claim again, even where generated/ has a verdict on it
--   --reuse   take the objects that have not changed from DIR/build/reused

local root = arg[0]:match("^(.*)/gen/[^/]*$") or arg[0]:match("^gen/") and "." or ".."
package.path = root .. "/gen/?.lua"

local judge = require("check.judge")
local mistake = require("support.mistake")
local report = require("check.report")
local trust = require("check.trust")
local verdicts = require("check.verdicts")

-- The checks compile the rows against these headers.
local EMITTERS_BEFORE_CHECKS = { "emit.types", "emit.isas", "emit.byte_tables", "emit.interface" }
-- The lists for CMake and Ninja come last, since they name what the others made.
local EMITTERS_AFTER_CHECKS = { "emit.kernels", "emit.rows", "emit.families", "emit.reference", "emit.cmake", "emit.ninja" }
local SWITCHES = { ["--check"] = true, ["--prove"] = true, ["--reuse"] = true }

---@class Options
---@field tables string[]
---@field destination string
---@field only_checks? boolean
---@field proves? boolean
---@field reuses? boolean

---@return Options
local function read_options()
  local tables, destination, given, i = {}, root, {}, 1
  while arg[i] do
    if SWITCHES[arg[i]] then
      given[arg[i]] = true
    elseif arg[i] == "--table" and arg[i + 1] then
      table.insert(tables, arg[i + 1])
    elseif arg[i] == "--into" and arg[i + 1] then
      destination = arg[i + 1]
    else
      mistake.raise("usage", "generate.lua [--table FILE]... [--into DIR] [--check] [--prove] [--reuse]")
    end
    i = i + (SWITCHES[arg[i]] and 1 or 2)
  end
  return {
    tables = tables, destination = destination,
    only_checks = given["--check"], proves = given["--prove"], reuses = given["--reuse"],
  }
end

---@param stream file*
---@param lines string[]
local function print_lines(stream, lines)
  for _, line in ipairs(lines) do stream:write(line, "\n") end
  stream:flush()
end

--- Raises the first claim that is false.
---@param output Output
---@param catalog Catalog
---@param options Options
---@return Trial[]
local function check_claims(output, catalog, options)
  local trials = judge(output, options.only_checks and #options.tables > 0 and catalog.added or catalog.rows, {
    folders = options.proves and {} or { root, options.destination }, finds_all = options.only_checks or false,
  })
  if options.only_checks then print_lines(io.stdout, report.states(trials)) end
  local refutation = report.refutation(trials)
  if options.only_checks or not refutation then print_lines(io.stderr, report.warnings(trials)) end
  if refutation then error({ message = refutation }) end
  if not options.only_checks then print_lines(io.stderr, report.undecided(trials)) end
  return trials
end

local function main()
  local options = read_options()
  local catalog = require("read.catalog")(root, options.tables)
  local output = require("emit.output").new(root, catalog)
  for _, emitter in ipairs(EMITTERS_BEFORE_CHECKS) do require(emitter)(output, catalog) end
  local trials = check_claims(output, catalog, options)
  if options.only_checks then return end
  verdicts.save(output, trials)
  for _, trial in ipairs(trials) do trust(trial) end
  for _, emitter in ipairs(EMITTERS_AFTER_CHECKS) do require(emitter)(output, catalog, options) end
  output:write(options.destination)
end

local succeeded, failure = pcall(main)
if not succeeded then
  io.stderr:write(type(failure) == "table" and failure.message or failure, "\n")
  os.exit(1)
end
