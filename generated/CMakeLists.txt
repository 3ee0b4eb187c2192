# Generated from templates/project/CMakeLists.txt by gen/build. Do not edit.
#
# For add_subdirectory, or FetchContent with SOURCE_SUBDIR generated. It defines ordflag::static and the shared
# ordflag::ordflag, and needs only GCC or Clang, this folder and ../runtime.
cmake_minimum_required(VERSION 3.13...3.25)
project(ordflag LANGUAGES C)

if(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  message(FATAL_ERROR "ordflag needs GCC or Clang, not ${CMAKE_C_COMPILER_ID}")
endif()

set(ORDFLAG_C_FLAGS "" CACHE STRING "Further flags for compiling ordflag, such as -O0 for a quick and slow build")
get_filename_component(root "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)

# ---- The settings of the project above. Changing them here changes them for this folder alone.

# Its flags stay if they describe the machine or serve debugging and hardening. Those that steer the optimizer go,
# since they could change results or leave the kernels scalar.
set(harmless_options "(no-)?(sanitize|omit-frame|stack-|cf-protection|use-ld|diagnostics|color)|[a-z]+-prefix-map")
function(ordflag_drop_optimizer_flags variable)
  string(REGEX MATCHALL "[^ \t]+" words "${${variable}}")
  set(kept "")
  foreach(word IN LISTS words)
    # An option such as -Xlinker passes the next word on, so it must not lose that.
    if(NOT word MATCHES "^-(O|f|mfpmath)" OR word MATCHES "^-f(${harmless_options})"
        OR kept MATCHES " -(X[a-z]+|mllvm)$")
      string(APPEND kept " ${word}")
    endif()
  endforeach()
  set(${variable} "${kept}" PARENT_SCOPE)
endfunction()

string(TOUPPER "${CMAKE_BUILD_TYPE};${CMAKE_CONFIGURATION_TYPES}" build_types)
list(TRANSFORM build_types PREPEND _)
foreach(suffix "" ${build_types})
  ordflag_drop_optimizer_flags(CMAKE_C_FLAGS${suffix})
  ordflag_drop_optimizer_flags(CMAKE_SHARED_LINKER_FLAGS${suffix})
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION${suffix} OFF)
endforeach()
foreach(property COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_OPTIONS)
  set_property(DIRECTORY PROPERTY ${property} "")
endforeach()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD OFF)

# ---- The objects, which both libraries share

if(ORDFLAG_C_FLAGS MATCHES "-O[01g]")
  set(level -DORD__UNTUNED)
else()
  set(level -O3)
endif()
set(objects "")

# ordflag_compile(NAME BEFORE AFTER SOURCE...): BEFORE and AFTER are the flags around ORDFLAG_C_FLAGS.
function(ordflag_compile name before after)
  list(TRANSFORM ARGN PREPEND "${root}/" OUTPUT_VARIABLE sources)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${sources})
  set_property(TARGET ${name} PROPERTY LINK_LIBRARIES "")
  target_include_directories(${name} PRIVATE "${root}/.")
  target_include_directories(${name} PRIVATE "${root}/runtime")
  target_include_directories(${name} PRIVATE "${root}/generated/runtime/include")
  # Warnings are off, since the project above may have chosen others and made them errors.
  string(JOIN " " flags -w
    -std=c11 -O2 -fPIC -fno-plt -fvisibility=hidden -ffunction-sections -fdata-sections
    "${before} ${ORDFLAG_C_FLAGS} ${after}"
    -fwrapv -fno-strict-aliasing -fsigned-char -fno-fast-math -ffp-contract=off
    -fno-math-errno -fno-trapping-math)
  target_compile_options(${name} PRIVATE "SHELL:${flags}")
  set(objects ${objects} $<TARGET_OBJECTS:${name}> PARENT_SCOPE)
endfunction()

ordflag_compile(ordflag_avx2_kernels "" "${level} -DORD__COMPILING_avx2"
  generated/kernels/columns.c
  generated/kernels/convert.c
  generated/kernels/divide.c
  generated/kernels/edges.c
  generated/kernels/equality.c
  generated/kernels/extremes.c
  generated/kernels/fill.c
  generated/kernels/gather.c
  generated/kernels/grade.c
  generated/kernels/grouped.c
  generated/kernels/joins.c
  generated/kernels/lookup.c
  generated/kernels/mask.c
  generated/kernels/merge.c
  generated/kernels/move.c
  generated/kernels/order.c
  generated/kernels/presorted.c
  generated/kernels/reverse.c
  generated/kernels/row_accumulate_1.c
  generated/kernels/row_accumulate_2.c
  generated/kernels/row_accumulate_3.c
  generated/kernels/row_accumulate_4.c
  generated/kernels/row_grouped_1.c
  generated/kernels/row_grouped_2.c
  generated/kernels/row_grouped_3.c
  generated/kernels/row_grouped_4.c
  generated/kernels/row_map_1.c
  generated/kernels/row_map_2.c
  generated/kernels/row_map_3.c
  generated/kernels/row_map_4.c
  generated/kernels/search.c
  generated/kernels/sort.c
  generated/kernels/sum.c
  generated/kernels/tally.c
  generated/kernels/translate.c
  generated/kernels/transpose.c
  generated/kernels/verify.c
  generated/kernels/walk.c)

ordflag_compile(ordflag_avx2_passes "-falign-loops=64" "${level} -DORD__COMPILING_avx2"
  generated/kernels/row_pass_1.c
  generated/kernels/row_pass_2.c
  generated/kernels/row_pass_3.c
  generated/kernels/row_pass_4.c)

ordflag_compile(ordflag_neon_kernels "" "${level} -DORD__COMPILING_neon"
  generated/kernels/columns.c
  generated/kernels/convert.c
  generated/kernels/divide.c
  generated/kernels/edges.c
  generated/kernels/equality.c
  generated/kernels/extremes.c
  generated/kernels/fill.c
  generated/kernels/gather.c
  generated/kernels/grade.c
  generated/kernels/grouped.c
  generated/kernels/joins.c
  generated/kernels/lookup.c
  generated/kernels/mask.c
  generated/kernels/merge.c
  generated/kernels/move.c
  generated/kernels/order.c
  generated/kernels/presorted.c
  generated/kernels/reverse.c
  generated/kernels/row_accumulate_1.c
  generated/kernels/row_accumulate_2.c
  generated/kernels/row_accumulate_3.c
  generated/kernels/row_accumulate_4.c
  generated/kernels/row_grouped_1.c
  generated/kernels/row_grouped_2.c
  generated/kernels/row_grouped_3.c
  generated/kernels/row_grouped_4.c
  generated/kernels/row_map_1.c
  generated/kernels/row_map_2.c
  generated/kernels/row_map_3.c
  generated/kernels/row_map_4.c
  generated/kernels/search.c
  generated/kernels/sort.c
  generated/kernels/sum.c
  generated/kernels/tally.c
  generated/kernels/translate.c
  generated/kernels/transpose.c
  generated/kernels/verify.c
  generated/kernels/walk.c)

ordflag_compile(ordflag_neon_passes "-falign-loops=64" "${level} -DORD__COMPILING_neon"
  generated/kernels/row_pass_1.c
  generated/kernels/row_pass_2.c
  generated/kernels/row_pass_3.c
  generated/kernels/row_pass_4.c)

ordflag_compile(ordflag_portable_kernels "" "${level} -DORD__COMPILING_portable"
  generated/kernels/columns.c
  generated/kernels/convert.c
  generated/kernels/divide.c
  generated/kernels/edges.c
  generated/kernels/equality.c
  generated/kernels/extremes.c
  generated/kernels/fill.c
  generated/kernels/gather.c
  generated/kernels/grade.c
  generated/kernels/grouped.c
  generated/kernels/joins.c
  generated/kernels/lookup.c
  generated/kernels/mask.c
  generated/kernels/merge.c
  generated/kernels/move.c
  generated/kernels/order.c
  generated/kernels/presorted.c
  generated/kernels/reverse.c
  generated/kernels/row_accumulate_1.c
  generated/kernels/row_accumulate_2.c
  generated/kernels/row_accumulate_3.c
  generated/kernels/row_accumulate_4.c
  generated/kernels/row_grouped_1.c
  generated/kernels/row_grouped_2.c
  generated/kernels/row_grouped_3.c
  generated/kernels/row_grouped_4.c
  generated/kernels/row_map_1.c
  generated/kernels/row_map_2.c
  generated/kernels/row_map_3.c
  generated/kernels/row_map_4.c
  generated/kernels/search.c
  generated/kernels/sort.c
  generated/kernels/sum.c
  generated/kernels/tally.c
  generated/kernels/translate.c
  generated/kernels/transpose.c
  generated/kernels/verify.c
  generated/kernels/walk.c)

ordflag_compile(ordflag_portable_passes "-falign-loops=64" "${level} -DORD__COMPILING_portable"
  generated/kernels/row_pass_1.c
  generated/kernels/row_pass_2.c
  generated/kernels/row_pass_3.c
  generated/kernels/row_pass_4.c)

ordflag_compile(ordflag_runtime "-fno-tree-slp-vectorize" ""
  generated/runtime/host/registry.c
  generated/runtime/kernel/byte_tables.c
  generated/runtime/primitives/grouped/family.c
  generated/runtime/primitives/joins/family.c
  generated/runtime/primitives/ordering/family.c
  generated/runtime/primitives/rows/built_in.c
  generated/runtime/primitives/search/family.c
  generated/runtime/primitives/sets/family.c
  generated/runtime/primitives/structure/family.c
  runtime/algorithms/bin_sorted_keys.c
  runtime/algorithms/gallop.c
  runtime/algorithms/locate/locate.c
  runtime/algorithms/locate/locate_block.c
  runtime/algorithms/locate/locate_merge.c
  runtime/algorithms/locate/locate_sorted.c
  runtime/algorithms/locate/locate_unsorted.c
  runtime/algorithms/lookup.c
  runtime/algorithms/numbering.c
  runtime/algorithms/runs.c
  runtime/algorithms/search.c
  runtime/algorithms/sift.c
  runtime/algorithms/stand_ins.c
  runtime/algorithms/sum.c
  runtime/algorithms/tally.c
  runtime/algorithms/translate.c
  runtime/algorithms/tuples.c
  runtime/array/array.c
  runtime/array/compact.c
  runtime/array/compare.c
  runtime/array/detect.c
  runtime/array/elements.c
  runtime/array/format.c
  runtime/array/read.c
  runtime/array/scope.c
  runtime/base/allocation.c
  runtime/base/block_cache.c
  runtime/base/failure.c
  runtime/base/number.c
  runtime/base/settings.c
  runtime/call/arguments.c
  runtime/call/bounds.c
  runtime/call/call.c
  runtime/call/common_type.c
  runtime/call/compact_result.c
  runtime/call/conversion.c
  runtime/call/list.c
  runtime/call/watch.c
  runtime/flags/verify.c
  runtime/host/arrow/batch.c
  runtime/host/arrow/borrow.c
  runtime/host/arrow/conform.c
  runtime/host/arrow/exported.c
  runtime/host/arrow/format.c
  runtime/host/arrow/lists.c
  runtime/host/arrow/schema.c
  runtime/host/arrow/stream.c
  runtime/host/arrow/utf8.c
  runtime/host/frames/align.c
  runtime/host/frames/codes.c
  runtime/host/frames/export/column.c
  runtime/host/frames/export/numbers.c
  runtime/host/frames/export/text.c
  runtime/host/frames/field.c
  runtime/host/frames/frame.c
  runtime/host/frames/lexicon.c
  runtime/host/frames/lexicon_order.c
  runtime/host/frames/literals.c
  runtime/host/frames/numbers.c
  runtime/host/frames/pieces.c
  runtime/host/frames/reading.c
  runtime/host/frames/sources.c
  runtime/host/frames/words.c
  runtime/host/registry.c
  runtime/kernel/passes.c
  runtime/primitives/accumulation/accumulate.c
  runtime/primitives/accumulation/accumulate_bits.c
  runtime/primitives/accumulation/fold.c
  runtime/primitives/accumulation/fold_runs.c
  runtime/primitives/accumulation/scan.c
  runtime/primitives/elementwise/conditions.c
  runtime/primitives/elementwise/elementwise.c
  runtime/primitives/elementwise/elementwise_blocks.c
  runtime/primitives/elementwise/elementwise_exact.c
  runtime/primitives/elementwise/elementwise_short.c
  runtime/primitives/elementwise/elementwise_sorted.c
  runtime/primitives/elementwise/exact.c
  runtime/primitives/elementwise/forecast.c
  runtime/primitives/elementwise/pairing.c
  runtime/primitives/grouped/compact_ends_by.c
  runtime/primitives/grouped/ends_by.c
  runtime/primitives/grouped/fold_by.c
  runtime/primitives/grouped/grouped.c
  runtime/primitives/grouped/groups.c
  runtime/primitives/grouped/moving.c
  runtime/primitives/grouped/sum_by.c
  runtime/primitives/joins/as_of.c
  runtime/primitives/joins/beside.c
  runtime/primitives/joins/equal_pairs.c
  runtime/primitives/ordering/bins.c
  runtime/primitives/ordering/grade.c
  runtime/primitives/ordering/grade_bit_tuples.c
  runtime/primitives/ordering/grade_strays.c
  runtime/primitives/ordering/grade_ties.c
  runtime/primitives/ordering/match.c
  runtime/primitives/ordering/merge_ascending.c
  runtime/primitives/ordering/presorted.c
  runtime/primitives/ordering/sort.c
  runtime/primitives/ordering/sort_list.c
  runtime/primitives/ordering/sort_tuples.c
  runtime/primitives/search/by_slots.c
  runtime/primitives/search/compact_self_search.c
  runtime/primitives/search/find.c
  runtime/primitives/search/index_of.c
  runtime/primitives/search/self_search.c
  runtime/primitives/sets/filter.c
  runtime/primitives/sets/merge.c
  runtime/primitives/sets/union.c
  runtime/primitives/structure/arrange.c
  runtime/primitives/structure/axes.c
  runtime/primitives/structure/cast.c
  runtime/primitives/structure/compact_masks.c
  runtime/primitives/structure/compact_structure.c
  runtime/primitives/structure/count_indices.c
  runtime/primitives/structure/get_elements.c
  runtime/primitives/structure/group.c
  runtime/primitives/structure/join.c
  runtime/primitives/structure/replicate.c
  runtime/primitives/structure/select.c
  runtime/primitives/structure/slice.c
  runtime/primitives/structure/transpose.c)

# ---- The libraries

add_library(ordflag_static STATIC ${objects})
add_library(ordflag_shared SHARED ${objects})
add_library(ordflag::static ALIAS ordflag_static)
add_library(ordflag::ordflag ALIAS ordflag_shared)
set_target_properties(ordflag_static ordflag_shared PROPERTIES
  OUTPUT_NAME ordflag
  LINKER_LANGUAGE C
  LINK_LIBRARIES m
  INTERFACE_INCLUDE_DIRECTORIES "${root}/generated/runtime/include;${root}/runtime/include")
set_target_properties(ordflag_static PROPERTIES INTERFACE_LINK_LIBRARIES m)
set_target_properties(ordflag_shared PROPERTIES INTERFACE_LINK_LIBRARIES "" SOVERSION 0)
target_link_options(ordflag_shared PRIVATE
  "SHELL:${ORDFLAG_C_FLAGS} -O2 -fno-fast-math -fno-unsafe-math-optimizations")
if(NOT APPLE)
  target_link_options(ordflag_shared PRIVATE LINKER:-Bsymbolic-functions)
endif()

# Inside another project, only the library that it links is built.
if(NOT CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set_target_properties(ordflag_static ordflag_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
