# shellcheck shell=bash
# Counts of tests, by suite, and the closing line "N passed, N failed".

tally_rows=()
total_passed=0
total_failed=0
total_skipped=0

# tally NAME STATUS SECONDS PASSED FAILED SKIPPED
# A suite that exits with an error, or that runs nothing, has at least one failure.
tally() {
  local name=$1 status=$2 seconds=$3 passed=${4:-0} failed=${5:-0} skipped=${6:-0} verdict=ok
  if ((failed == 0 && (status != 0 || passed + skipped == 0))); then failed=1; fi
  ((failed == 0)) || verdict=FAILED
  total_passed=$((total_passed + passed))
  total_failed=$((total_failed + failed))
  total_skipped=$((total_skipped + skipped))
  tally_rows+=("$(printf '%-28s %7d %7d %8d %8d  %s' \
    "$name" "$passed" "$failed" "$skipped" "$seconds" "$verdict")")
}

# run_suite NAME COMMAND...
# The command may set `counts` to "PASSED FAILED SKIPPED". If it does not, it is one test, which
# exit status 77 skips.
run_suite() {
  local name=$1 started=$SECONDS status=0 counts=
  shift
  printf '\n== %s\n' "$name"
  "$@" </dev/null || status=$?
  ((status != 130)) || exit "$status"
  if ((status == 77)) && [[ -z $counts ]]; then
    status=0 counts='0 0 1'
  fi
  # shellcheck disable=SC2086 # Three numbers.
  tally "$name" "$status" $((SECONDS - started)) ${counts:-$((status == 0))}
}

# Fails if any test did.
close_tally() {
  printf '\n%-28s %7s %7s %8s %8s\n' '' passed failed skipped seconds
  printf '%s\n' "${tally_rows[@]}"
  printf '%-28s %7d %7d %8d\n\n' total "$total_passed" "$total_failed" "$total_skipped"
  printf '%d passed, %d failed\n' "$total_passed" "$total_failed"
  ((total_failed == 0))
}
