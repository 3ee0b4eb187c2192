-- Emits the reference page.

---@param output Output
return function(output)
  output.contents["docs/primitives.md"] = output:expand("project/primitives.md")
end
