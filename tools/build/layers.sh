#!/usr/bin/env bash
# layers.sh [ROOT]   Checks that includes point one way, and that no folder is crowded.
set -euf -o pipefail
cd "${1:-$(dirname "${BASH_SOURCE[0]}")/../..}"

# A file may include those of its own layer and of earlier ones. The headers at the root of matrices/ and solvers/ are
# the public types, and come first. The sources beside them put the subfolders together, and come later.
layers=(
    matrices/*.hpp matrices/{support,formats,structure,generators/elements,generators} matrices/*.cpp
    solvers/*.hpp solvers/{settings,kernels/machine,kernels,structure,structure/fields,structure/modes,krylov}
    solvers/backends/{factoring,multigrid} solvers/backends solvers/formula/{language,problems,algebra,derivation,steps}
    solvers/{problems,preconditioners,solve,choice/search,choice}
    solvers/*.cpp solvers/{analysis,analysis/claims,petsc} matrices/sources
    tools/support tools/harness/{methods,records,regression,experiments,execution,refutation}
    tools/report/*.hpp tools/report/{data,layout,tables,figures,summary} tools/report/*.cpp tools/{cli,bench,python}
)
most_files=26

status=0
find matrices solvers tools -name '*.[ch]pp' -print0 | xargs -0 grep -HnE '^#include (<saddlebench/|"tools/)' |
    awk -F: -v list="${layers[*]}" '
        function layer(path,    pattern) {
            pattern = path
            sub(/[^\/]*\./, "*.", pattern)
            if (pattern in rank) return rank[pattern]
            while (sub(/\/[^\/]*$/, "", path)) if (path in rank) return rank[path]
            return 0
        }
        BEGIN { for (i = split(list, names, " "); i > 0; i--) rank[names[i]] = i }
        {
            included = $3
            gsub(/^#include (<saddlebench\/|")|[>"].*/, "", included)
            if (layer($1) == 0) fault = "its folder is in no layer of tools/build/layers.sh"
            else if (layer(included) > layer($1)) fault = "includes " included ", of a later layer"
            else next
            print $1 ":" $2 ": " fault
            failed = 1
        }
        END { exit failed }' || status=1

find matrices solvers tools tests docs experiments -type f -printf '%h\n' | sort | uniq -c |
    awk -v most=$most_files '$1 > most { print $2 ": " $1 " files; give it subfolders"; failed = 1 } END { exit failed }' ||
    status=1
exit $status
