# shellcheck shell=sh
# What the scripts of this folder share: a scratch folder outside the checkout, and counting.

root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
passed=0 failed=0

# check NAME COMMAND...: runs it in the scratch folder, where any failing step fails it.
check() {
  name=$1
  shift
  set +e
  (
    set -e
    cd "$scratch"
    "$@"
  ) >"$scratch/log" 2>&1
  status=$?
  set -e
  if [ "$status" = 0 ]; then
    passed=$((passed + 1))
    echo "ok      $name"
  else
    failed=$((failed + 1))
    echo "FAILED  $name"
    tail -n 40 "$scratch/log"
  fi
}

finish() {
  echo "$passed passed, $failed failed"
  [ "$failed" = 0 ]
}

# block PAGE LANGUAGE [N]: the Nth block of code in that language on a page of the manual.
block() {
  awk -v fence="\`\`\`$2" -v wanted="${3:-1}" '
    inside && $0 == "```" { exit }
    inside { print }
    $0 == fence && ++seen == wanted { inside = 1 }' "$root/$1"
}
