#!/usr/bin/env bash
# run.sh BUILD_DIR SECONDS [NAME...]   Runs each fuzzer for so long, and prints how many inputs it tried.
# The corpus, the log and any input that fails are left in BUILD_DIR/NAME/.
set -euo pipefail
seeds=$(dirname "${BASH_SOURCE[0]}")/seeds
build=$1
seconds=$2
names=("${@:3}")
[ ${#names[@]} -gt 0 ] || mapfile -t names < <(ls "$seeds")

status=0
for name in "${names[@]}"; do
    work=$build/$name
    mkdir -p "$work/corpus"
    if "$build/fuzz-$name" "$work/corpus" "$seeds/$name" -max_total_time="$seconds" -max_len=2048 \
        -print_final_stats=1 -artifact_prefix="$work/" >"$work/log" 2>&1; then
        echo "$name: no fault in $(awk '/number_of_executed_units/ { print $2 }' "$work/log") inputs"
    else
        echo "$name: FAILED; see $work/log"
        status=1
    fi
done
exit $status
