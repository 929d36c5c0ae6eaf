#!/usr/bin/env bash
# run.sh PART [OPTION...]   Runs one part of the benchmark on engineers' systems, in an environment of its own:
#   sfepy, getfem, skfem   that package's systems, against PARDISO and MUMPS
#   sequences              many loads and Newton's method, against PARDISO
#   growth                 a bent bracket with coordinates, at two sizes
#   programs               quadratic programs with dense rows, against SuperLU
#   fit                    fits the constants of the cost model
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../../.."

case "${1:-}" in
sfepy | getfem | skfem) package=$1 command=(engineering "$@") ;;
sequences | growth) package=getfem command=("engineering.$1" "${@:2}") ;;
programs | fit) package=skfem command=("engineering.$1" "${@:2}") ;;
*) sed -n '2,7s/^# //p' tools/bench/engineering/run.sh >&2 && exit 2 ;;
esac

source .ci/environment.sh
enter_environment "$PWD/build/engineering/$package" "tools/bench/engineering/with_$package/environment.yml" \
    tools/bench/engineering/run.sh "$@"
PYTHONPATH=tools/bench exec python -m "${command[@]}"
