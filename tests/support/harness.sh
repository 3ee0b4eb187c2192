# shellcheck shell=bash
# Builds and runs test programs, for tests/run, tests/coverage and tests/fuzz/run. They source this
# from the root of the checkout, and every path here is relative to it, so none holds a space.

passed=0
failed=0
back_ends=(best portable)
jobs=$(getconf _NPROCESSORS_ONLN)
sanitizers="-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer"
# A test asks malloc for more than there is.
export ASAN_OPTIONS=allocator_may_return_null=1:${ASAN_OPTIONS-}
export UBSAN_OPTIONS=${UBSAN_OPTIONS:-print_stacktrace=1}

# quietly COMMAND...: shows the output only if the command fails.
quietly() {
  local output
  output=$("$@" 2>&1) || { grep -v '^\[[0-9]*/[0-9]*\] ' <<<"$output" >&2; return 1; }
}

# Clang, with the runtimes of its sanitizers, fuzzer and profiler.
require_clang() {
  gen/tools/require lua ninja cmocka clang
  gen/tools/require "$(clang -print-resource-dir)/lib/linux=libclang-rt-dev"
}

# build_library FOLDER: with CC and CFLAGS from the environment.
build_library() {
  echo "building the library in $1/"
  if [ "$1" = build ]; then
    quietly gen/build --no-example
  else
    quietly gen/build --out "$1"
  fi
}

# One build serves the suites and the fuzzer. Only the library reports coverage, so that the reference's
# branches steer nothing. Tracing its comparisons would cost much and find little, as the fuzzer's input
# holds choices more than values.
build_sanitized_library() {
  CC=clang CFLAGS="-O1 -gline-tables-only $sanitizers -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp" \
    build_library build/sanitize
}

# build_programs FOLDER LIBRARY_FOLDER SOURCE...: makes FOLDER/NAME from each NAME.c, with CC, CFLAGS
# and LDFLAGS from the environment. The fuzzer and the standalone program do without cmocka.
build_programs() {
  local folder=$1 library=$2 source shared=()
  shift 2
  mkdir -p "$folder"
  {
    echo "builddir = $folder"
    echo "compiler = ${CC:-cc}"
    echo "flags = ${CFLAGS-}"
    echo "library = $library"
    echo "libraries = ${LDFLAGS-}"
    echo "include tests/build.ninja"
    for source in tests/reference/*.c tests/support/*.c "$@"; do
      echo "build $folder/objects/${source%.c}.o: compile $source"
    done
    for source in tests/reference/*.c tests/support/*.c; do
      [ "$source" = tests/support/expect.c ] || shared+=("$folder/objects/${source%.c}.o")
    done
    for source; do
      local program cmocka=
      program=$folder/$(basename "$source" .c)
      if [[ $source != tests/fuzz/* && $source != tests/support/* ]]; then
        cmocka=$folder/objects/tests/support/expect.o
      fi
      echo "build $program: link $folder/objects/${source%.c}.o $cmocka ${shared[*]} $library/libordflag.a"
      [ -z "$cmocka" ] || echo "  libraries = \$libraries -lcmocka"
      echo "default $program"
    done
  } >"$folder/build.ninja"
  echo "building the tests in $folder/"
  quietly ninja -k 0 -f "$folder/build.ninja"
}

# run_logged PROGRAM BACK_END [ARGUMENT]...: BACK_END is "portable", or "best" for the CPU's choice.
# Runs under $emulator if that is set. The time limit only turns a hang into a failure.
run_logged() {
  local program=$1 back_end=$2 status=0
  shift 2
  # shellcheck disable=SC2086
  ORD_ISA=${back_end#best} LLVM_PROFILE_FILE=$program.$back_end.%m.profraw \
    timeout --foreground "${ORD_TEST_TIMEOUT:-1800}" ${emulator-} "$program" "$@" \
    >"$program.$back_end.log" 2>&1 || status=$?
  echo "$status" >"$program.$back_end.status"
}

# tally PROGRAM BACK_END [LABEL]: adds a finished run to the totals, and shows what its failures printed.
tally() {
  local log=$1.$2.log status begun good bad
  status=$(cat "$1.$2.status")
  begun=$(grep -c '^\[ RUN      \]' "$log" || true)
  good=$(grep -c '^\[       OK \]' "$log" || true)
  bad=$((begun - good))
  if [ "$status" != 0 ] && [ "$bad" = 0 ]; then bad=1; fi
  if [ "$bad" != 0 ]; then
    grep -v -E '^(digest |\[(=+| RUN +| +OK | +PASSED +)\])' "$log" | head -n 200 || true
    echo "exit status $status; the whole output is in $log"
  fi
  record "$(basename "$1") (${3:-$2})" "$good" "$bad"
}

# record LABEL PASSED FAILED
record() {
  printf '%-36s %5d ok%s\n' "$1" "$2" "$([ "$3" = 0 ] || echo ", $3 FAILED")"
  passed=$((passed + $2))
  failed=$((failed + $3))
}

# compare_digests PROGRAM: the results that it hashed must not depend on the back end.
compare_digests() {
  [ ${#back_ends[@]} = 2 ] && grep -q '^digest ' "$1.best.log" || return 0
  if diff <(grep '^digest ' "$1.best.log") <(grep '^digest ' "$1.portable.log"); then
    record "same results on both back ends" 1 0
  else
    record "same results on both back ends" 0 1
  fi
}

# tally_all PROGRAM
tally_all() {
  local back_end
  for back_end in "${back_ends[@]}"; do tally "$1" "$back_end"; done
  compare_digests "$1"
}

# run_programs FOLDER SOURCE...: runs each program on each of $back_ends, $jobs at a time.
run_programs() {
  local folder=$1 source program back_end programs=()
  shift
  for source; do programs+=("$folder/$(basename "$source" .c)"); done
  export -f run_logged
  for program in "${programs[@]}"; do
    for back_end in "${back_ends[@]}"; do echo "$program $back_end"; done
  done | xargs -n 2 -P "$jobs" bash -c 'run_logged "$@"' run
  for program in "${programs[@]}"; do tally_all "$program"; done
}

# Prints the totals, and succeeds if something passed and nothing failed.
finish() {
  echo "$passed passed, $failed failed"
  [ "$failed" = 0 ] && [ "$passed" != 0 ]
}
