# shellcheck shell=sh disable=SC2154
# The checks of generated/CMakeLists.txt, for tests/package/run. The library is compiled once, without optimization.
# The flags of an ordinary build are checked in the commands that CMake writes, without running them.

# host_project: starts a CMakeLists.txt whose settings would break the library if they reached it.
host_project() {
  mkdir -p host/shadow/base
  echo '#error this header belongs to the host' >host/shadow/base/number.h
  cp first.c host
  cat <<'CMAKE'
cmake_minimum_required(VERSION 3.18)
project(host C)
set(CMAKE_C_STANDARD 99)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
string(APPEND CMAKE_C_FLAGS " -Ofast -fsingle-precision-constant -fno-tree-vectorize -funsigned-char")
include_directories(shadow)
add_compile_options(-ffinite-math-only -Werror)
add_compile_definitions(most_runs=1)
CMAKE
}

# Reads commands of the compiler, and prints for each its source, back end and standard, and then in order its flags
# other than those for warnings, headers and outputs.
flags_by_source() {
  awk '/ -c / {
    gsub(/[";,]/, "")
    source = isa = standard = flags = ""
    for (i = 1; i <= NF; i++) {
      if ($i ~ /\.c$/ && match($i, /(generated|runtime)\/.*/)) source = substr($i, RSTART)
      else if ($i ~ /^-DORD__COMPILING/) isa = $i
      else if ($i ~ /^-std/) standard = $i
      else if ($i ~ /^-[OfD]/) flags = flags " " $i
    }
    if (source != "") print source, isa, standard flags
  }' | LC_ALL=C sort
}

# compiles_as_ninja_does BUILD_TYPE
compiles_as_ninja_does() {
  ln -sfn "$root" checkout
  { host_project && block docs/installing.md cmake 2 | sed 's|vendor/ordflag/generated|../checkout/generated ordflag|'; } \
    >host.cmake
  mv host.cmake host/CMakeLists.txt
  rm -rf configured
  CFLAGS='' cmake -S host -B configured -DCMAKE_BUILD_TYPE="$1" -DCMAKE_C_FLAGS_RELEASE=-O3
  sed "s|$scratch||g" configured/compile_commands.json | flags_by_source >by-cmake
  ninja -C "$root" -t commands build/libordflag.a | sed 's/case.*esac//; s/$level/-O3/' | flags_by_source >by-ninja
  grep -q 'kernels/sort.c -DORD__COMPILING_avx2 .* -O3 -fwrapv ' by-ninja
  diff by-ninja by-cmake
}

build_host() {
  cmake --build fetched --parallel "$(getconf _NPROCESSORS_ONLN)"
}

# With stand-ins on the PATH that fail if the build runs Lua, Ninja or z3.
fetched_from_git() {
  mkdir absent
  for tool in lua lua5.4 luajit ninja z3; do ln -s /bin/false "absent/$tool"; done
  PATH=$scratch/absent:$PATH
  {
    host_project
    block docs/installing.md cmake 3 | sed "s|URL|\"file://$root\"|; s|COMMIT|$(git -C "$root" rev-parse HEAD)|"
    echo 'add_executable(first_shared first.c)
      target_link_libraries(first_shared ordflag::ordflag)
      add_executable(other other.c)
      target_link_libraries(other ordflag::static)'
  } >host.cmake
  mv host.cmake host/CMakeLists.txt
  printf '#include <ordflag.h>\n#include <stdio.h>\nint main(void) { puts(ord_isa()); }\n' >host/other.c
  cmake -S host -B fetched -G "Unix Makefiles" -DORDFLAG_C_FLAGS=-O0 -DFETCHCONTENT_UPDATES_DISCONNECTED=ON
  build_host
  for program in first first_shared; do prints_as_documented "fetched/$program"; done
  cc -I"$root/build/include" host/other.c "$root/build/libordflag.a" -lm -o other
  test "$(fetched/other)" = "$(./other)"
  nm -D --defined-only fetched/_deps/ordflag-build/libordflag.so.0 | awk '{ print $3 }' | LC_ALL=C sort |
    diff "$root/tests/package/symbols.txt" -
}

write_table_with_helpers() {
  mkdir -p table/lib table/searched
  echo 'return { { name = "scaled", types = { "i64" }, expr = "scale(x)", headers = "lib/a.h", sources = "lib/a.c" } }' \
    >table/rows.lua
  printf '#pragma once\nenum { FACTOR = 7 };\n' >table/factor.h
  printf '#include "../factor.h"\nlong scale(long x);\n' >table/lib/a.h
  printf '#include "a.h"\n#include "../lib/../factor.h"\nlong scale(long x) { return FACTOR * x; }\n' >table/lib/a.c
}

# The sources take the place of the fetched ones, and only those that differ are written, so that the objects of
# the built-in primitives serve again.
vendored_with_added_rows() {
  write_table_with_helpers
  "$root/gen/build" --table table/rows.lua --out added
  fetched=fetched/_deps/ordflag-src
  (cd "$fetched" && find . -type f) | while read -r file; do
    cmp -s "$fetched/$file" "added/ordflag-source/$file" || rm "$fetched/$file"
  done
  cp -Rn added/ordflag-source/. "$fetched" || true
  diff -r added/ordflag-source/generated "$fetched/generated"
  rm -r table added
  echo '#include <ordflag.h>
    int main(void) {
      int64_t value = 0;
      return ord_get_i64(ord_scaled(ord_scalar_i64(6)), 0, &value) || value != 42 || !ord_find_primitive("scaled", 1);
    }' >host/other.c
  cmake -DFETCHCONTENT_FULLY_DISCONNECTED=ON fetched
  build_host
  fetched/other
}

vendored_rows_keep_their_macros() {
  write_table_with_helpers
  echo 'enum { FACTOR = BASE + OFFSET };' >table/searched/sum.h
  echo 'enum { OFFSET = 2 };' >table/searched/first.h
  printf '#pragma once\n#include <sum.h>\n' >table/factor.h
  echo '_Static_assert(FACTOR == 7, "the macros are those of the build");' >>table/lib/a.c
  mkdir -p tree/generated/added
  echo "#include \"$scratch/table/lib/a.c\"" >tree/generated/added/source_1.c
  export CPPFLAGS="-DBASE=5 -I $scratch/table/searched -include $scratch/table/searched/first.h"
  "$("$root/gen/tools/require" --which lua)" "$root/gen/package/vendor.lua" tree sources
  rm -r table
  cc -fsyntax-only -Isources sources/generated/added/source_1.c
}
