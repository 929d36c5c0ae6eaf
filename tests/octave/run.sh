#!/usr/bin/env bash
# run.sh BUILD   Installs that build, and runs the Octave tests against the copy. Every folder has an awkward name.
set -euo pipefail
tests=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

export PREFIX="$scratch/my tools" TMPDIR="$scratch/it's \$(a) \"temp\", a:b=c" SADDLEBENCH_OFFLINE=1
mkdir "$TMPDIR" "$scratch/my work"
cmake --install "$1" --prefix "$PREFIX" >/dev/null
cd "$scratch/my work"
env -u SADDLEBENCH_PROGRAM TESTS="$tests" octave-cli --norc --quiet --eval "
    addpath(fullfile(getenv('PREFIX'), 'share', 'saddlebench', 'octave'));
    [passed, total] = test(fullfile(getenv('TESTS'), 'interface.tst'), 'quiet', stdout);
    printf('%d of %d Octave tests passed\n', passed, total);
    exit(total == 0 || passed < total);"
[ -z "$(ls -A "$TMPDIR")" ] || { echo "files were left in the temporary folder" >&2 && exit 1; }
