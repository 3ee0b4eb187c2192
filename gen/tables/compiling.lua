-- How the library is compiled. The builds by Ninja and by CMake, and the checks of claims, all take it from here.

return {
  -- The number in the shared library's soname.
  abi_version = 0,
  include_folders = { ".", "runtime", "generated/runtime/include" },
  flags = {
    library = "-std=c11 -O2 -fPIC -fno-plt -fvisibility=hidden -ffunction-sections -fdata-sections",
    -- Results and proofs depend on these, so they follow the user's flags: expressions wrap, kernels shared by
    -- width read floats as integers, and char and the rounding of floats are the same on every CPU.
    semantics = "-fwrapv -fno-strict-aliasing -fsigned-char -fno-fast-math -ffp-contract=off",
    -- Neither changes a value, and without them loops that round or take roots are not vectorized.
    vectorizable = "-fno-math-errno -fno-trapping-math",
    -- Copying small structs as vectors stalls on the stores just made, which doubles the time of a small call.
    short_calls = "-fno-tree-slp-vectorize",
    -- The loop of a pass is short, and takes up to a quarter longer in cache if it spans one more line of code.
    short_loops = "-falign-loops=64",
    -- A packager's -O2 would leave the kernels scalar, so they get `tuned` after the user's flags. They get
    -- `untuned` instead if those flags match the pattern `unoptimized`, as in a checking build.
    tuned = "-O3", untuned = "-DORD__UNTUNED", unoptimized = "-O[01g]",
    -- With a fast-math flag the link would add start-up code that flushes subnormals in the whole process.
    no_flush = "-O2 -fno-fast-math -fno-unsafe-math-optimizations",
  },
}
