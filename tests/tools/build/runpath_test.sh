#!/usr/bin/env bash
# runpath_test.sh BINARY...   None seeks its libraries in the current folder, as an empty or a relative entry makes it.
set -euo pipefail
[ $# -gt 0 ] || { echo "no binary was given" >&2 && exit 1; }

folder='(/|\$ORIGIN)[^:]*'
status=0
for binary in "$@"; do
    section=$(readelf --dynamic "$binary")
    if grep -E '\((RUNPATH|RPATH)\)' <<<"$section" | grep -vE "\[$folder(:$folder)*\]$"; then
        echo "$binary seeks libraries in the current folder" >&2
        status=1
    fi
done
exit $status
