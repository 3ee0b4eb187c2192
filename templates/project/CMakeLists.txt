#
# For add_subdirectory, or FetchContent with SOURCE_SUBDIR generated. It defines ordflag::static and the shared
# ordflag::ordflag, and needs only GCC or Clang, this folder and ../runtime.
cmake_minimum_required(VERSION 3.13...3.25)
project(ordflag LANGUAGES C)

if(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  message(FATAL_ERROR "ordflag needs GCC or Clang, not ${var"CMAKE_C_COMPILER_ID"}")
endif()

set(ORDFLAG_C_FLAGS "" CACHE STRING "Further flags for compiling ordflag, such as -O0 for a quick and slow build")
get_filename_component(root "${var"CMAKE_CURRENT_SOURCE_DIR"}" DIRECTORY)

# ---- The settings of the project above. Changing them here changes them for this folder alone.

# Its flags stay if they describe the machine or serve debugging and hardening. Those that steer the optimizer go,
# since they could change results or leave the kernels scalar.
set(harmless_options "(no-)?(sanitize|omit-frame|stack-|cf-protection|use-ld|diagnostics|color)|[a-z]+-prefix-map")
function(ordflag_drop_optimizer_flags variable)
  string(REGEX MATCHALL "[^ \t]+" words "${var(var"variable")}")
  set(kept "")
  foreach(word IN LISTS words)
    # An option such as -Xlinker passes the next word on, so it must not lose that.
    if(NOT word MATCHES "^-(O|f|mfpmath)" OR word MATCHES "^-f(${var"harmless_options"})"
        OR kept MATCHES " -(X[a-z]+|mllvm)$")
      string(APPEND kept " ${var"word"}")
    endif()
  endforeach()
  set(${var"variable"} "${var"kept"}" PARENT_SCOPE)
endfunction()

string(TOUPPER "${var"CMAKE_BUILD_TYPE"};${var"CMAKE_CONFIGURATION_TYPES"}" build_types)
list(TRANSFORM build_types PREPEND _)
foreach(suffix "" ${var"build_types"})
  ordflag_drop_optimizer_flags(CMAKE_C_FLAGS${var"suffix"})
  ordflag_drop_optimizer_flags(CMAKE_SHARED_LINKER_FLAGS${var"suffix"})
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION${var"suffix"} OFF)
endforeach()
foreach(property COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_OPTIONS)
  set_property(DIRECTORY PROPERTY ${var"property"} "")
endforeach()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD OFF)

# ---- The objects, which both libraries share

if(ORDFLAG_C_FLAGS MATCHES "${flags.unoptimized}")
  set(level ${flags.untuned})
else()
  set(level ${flags.tuned})
endif()
set(objects "")

# ordflag_compile(NAME BEFORE AFTER SOURCE...): BEFORE and AFTER are the flags around ORDFLAG_C_FLAGS.
function(ordflag_compile name before after)
  list(TRANSFORM ARGN PREPEND "${var"root"}/" OUTPUT_VARIABLE sources)
  add_library(${var"name"} OBJECT EXCLUDE_FROM_ALL ${var"sources"})
  set_property(TARGET ${var"name"} PROPERTY LINK_LIBRARIES "")
  $ for _, folder in ipairs(compiling.include_folders) do
  target_include_directories(${var"name"} PRIVATE "${var"root"}/${folder}")
  $ end
  # Warnings are off, since the project above may have chosen others and made them errors.
  string(JOIN " " flags -w
    ${flags.library}
    "${var"before"} ${var"ORDFLAG_C_FLAGS"} ${var"after"}"
    ${flags.semantics}
    ${flags.vectorizable})
  target_compile_options(${var"name"} PRIVATE "SHELL:${var"flags"}")
  set(objects ${var"objects"} $<TARGET_OBJECTS:${var"name"}> PARENT_SCOPE)
endfunction()
$ for _, group in ipairs(groups) do

$ if group.isa then
$ local alignment = group.has_short_loops and flags.short_loops or ""
ordflag_compile(ordflag_${group.name} "${alignment}" "${var"level"} -DORD__COMPILING_${group.isa}"
$ else
ordflag_compile(ordflag_${group.name} "${flags.short_calls}" ""
$ end
  ${table.concat(group.sources, "\n  ")})
$ end

# ---- The libraries

add_library(ordflag_static STATIC ${var"objects"})
add_library(ordflag_shared SHARED ${var"objects"})
add_library(ordflag::static ALIAS ordflag_static)
add_library(ordflag::ordflag ALIAS ordflag_shared)
set_target_properties(ordflag_static ordflag_shared PROPERTIES
  OUTPUT_NAME ordflag
  LINKER_LANGUAGE C
  LINK_LIBRARIES m
  INTERFACE_INCLUDE_DIRECTORIES "${var"root"}/${declarations};${var"root"}/runtime/include")
set_target_properties(ordflag_static PROPERTIES INTERFACE_LINK_LIBRARIES m)
set_target_properties(ordflag_shared PROPERTIES INTERFACE_LINK_LIBRARIES "" SOVERSION ${compiling.abi_version})
target_link_options(ordflag_shared PRIVATE
  "SHELL:${var"ORDFLAG_C_FLAGS"} ${flags.no_flush}")
if(NOT APPLE)
  target_link_options(ordflag_shared PRIVATE LINKER:-Bsymbolic-functions)
endif()

# Inside another project, only the library that it links is built.
if(NOT CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set_target_properties(ordflag_static ordflag_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
