#!/usr/bin/env bash
# run.sh [fit] [OPTION...]   Runs the benchmark on engineers' systems, or fits the costs, in an environment of its own.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../../.."

source .ci/environment.sh
enter_environment "$PWD/build/engineering" tools/bench/engineering/environment.yml tools/bench/engineering/run.sh "$@"

module=engineering
if [ "${1:-}" = fit ]; then module=engineering.fit && shift; fi
PYTHONPATH=tools/bench exec python -m $module "$@"
