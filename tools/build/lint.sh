#!/usr/bin/env bash
# lint.sh [FOLDER...]   Checks layers and formatting, and runs clang-tidy, on the whole tree or on some folders.
#
# Most of clang-tidy's time goes to Eigen's and GoogleTest's headers. So the files that share a target and
# their flags are included into one unity file, which pays for those headers once.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

work=build/lint
folders=("$@")
[ $# -gt 0 ] || folders=(matrices solvers tools tests docs)
mapfile -t folders < <(realpath --relative-to=. "${folders[@]}")

mapfile -t files < <(find "${folders[@]}" -type f \( -name '*.[ch]pp' -o -name '*.[ch]' \) | sort)
if [ ${#files[@]} -eq 0 ]; then
    echo "lint: no source files in ${folders[*]}" >&2
    exit 2
fi

status=0
bash tools/build/layers.sh || status=1
clang-format --dry-run --Werror "${files[@]}" || status=1

if [[ ${files[*]} =~ /(petsc|peer)/ ]] && ! pkg-config --exists PETSc; then
    echo "lint: PETSc is not installed, so its parts are left out; 'make lint PETSC=1' has them" >&2
    mapfile -t files < <(printf '%s\n' "${files[@]}" | grep -vE '/(petsc|peer)/')
fi

# The flags come from builds that are configured with the optional parts on, and never compiled.
any_in() { if [[ ${files[*]} =~ /($1)/ ]]; then echo ON; else echo OFF; fi; }
cmake -S . -B $work/all -G Ninja -DSADDLEBENCH_BENCH="$(any_in bench)" \
    -DSADDLEBENCH_PYTHON="$(any_in python)" -DPython_EXECUTABLE="$(command -v "${PYTHON:-python3}")" \
    -DSADDLEBENCH_PETSC="$(any_in 'petsc|peer')" >/dev/null
databases=("$work/all/compile_commands.json")
if [ "$(any_in fuzz)" = ON ]; then
    cmake -S tests/matrices/fuzz -B $work/fuzz -G Ninja -DCMAKE_CXX_COMPILER=clang++-14 \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON >/dev/null
    databases+=("$work/fuzz/compile_commands.json")
fi

units=$(mktemp -d "$PWD/$work/units.XXXXXX")
trap 'rm -rf "$units"' EXIT
printf '%s\n' "${files[@]}" | grep -E '\.(c|cpp)$' | sed "s|^|$PWD/|" >"$units/wanted" || true

# One entry for each unity file, the largest first so that the processors finish together.
jq --slurp --rawfile wanted "$units/wanted" --arg units "$units" '
    ($wanted | split("\n")) as $wanted
    | add | map(select(.file | IN($wanted[]))) | unique_by(.file)
    | map(.target = (.command | capture("CMakeFiles/(?<name>[^/]+)\\.dir/").name)
          | .flags = (.command | sub(" -o .*$"; "") | gsub(" -Werror"; "")))
    | group_by([.target, .flags]) | sort_by(-length) | to_entries
    | map(.value[0] as $first | "\($units)/\(.key)-\($first.target).\($first.file | sub(".*\\."; ""))" as $file
          | {directory: $first.directory, file: $file, sources: [.value[].file],
             command: "\($first.flags) -Wno-unknown-warning-option -c \"\($file)\""})
' "${databases[@]}" >"$units/plan.json"
jq 'map(del(.sources))' "$units/plan.json" >"$units/compile_commands.json"

jq -r '.[] | .file as $file | .sources[] | "\($file)\t\(.)"' "$units/plan.json" |
    while IFS=$'\t' read -r unit source; do echo "#include \"$source\"" >>"$unit"; done

unbuilt=$(jq -r '.[].sources[]' "$units/plan.json" | sort | comm -13 - <(sort "$units/wanted"))
if [ -n "$unbuilt" ]; then
    printf 'lint: no target builds these, so their flags are unknown:\n%s\n' "$unbuilt" >&2
    status=1
fi

# To clang-tidy the included .cpp files are headers, so the filter decides whose faults are reported.
tidy() {
    local start=$SECONDS report result=0
    report=$(clang-tidy --quiet -p "$(dirname "$1")" --config-file=.clang-tidy --header-filter="$filter" "$1" 2>&1) ||
        result=1
    grep -vE '^[0-9]+ (warning|error)s?.* generated\.$|^$' <<<"$report" || true
    echo "lint: $(basename "$1" | cut -d- -f2-) took $((SECONDS - start)) s"
    return $result
}
root=$(sed 's/[][\.*^$+?(){}|]/\\&/g' <<<"$PWD")
filter="^$root/($work/[a-z]+/include/saddlebench/)?($(IFS='|' && echo "${folders[*]}"))(/|\$)"
export -f tidy
export filter
jq -r '.[].file' "$units/plan.json" |
    xargs -r -d '\n' -n 1 -P "${JOBS:-$(nproc)}" bash -c 'tidy "$0"' || status=1
exit $status
