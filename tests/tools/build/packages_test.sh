#!/usr/bin/env bash
# packages_test.sh SCRIPT   Runs the package installer on a PATH that holds only stand-ins for apt and its helpers.
set -euo pipefail

script=$1
bin=$(mktemp -d)
trap 'rm -rf "$bin"' EXIT
for tool in env grep; do ln -s "$(command -v $tool)" "$bin"; done

stand_in() { printf '#!/bin/sh\n%s\n' "$2" >"$bin/$1" && chmod +x "$bin/$1"; }
expect() {
    local status=0 output
    output=$(PATH=$bin "$BASH" "$script" fuzz 2>&1 </dev/null) || status=$?
    [[ $status -eq $2 && $output == $3 ]] && return
    printf '%s: exit %s, and printed\n%s\n' "$1" $status "$output" >&2
    exit 1
}

expect "no apt" 0 "*no apt*clang-14 libclang-rt-14-dev"

stand_in dpkg-query 'echo installed clang-14; echo config-files libclang-rt-14-dev; exit 1'
stand_in apt-get 'echo "apt-get $*"'
stand_in id 'echo 1000'
expect "no right" 1 "*may not install*--no-install-recommends libclang-rt-14-dev?If*"

stand_in id 'echo 0'
expect "root" 0 "These packages are missing*: libclang-rt-14-dev*update*install*recommends libclang-rt-14-dev"

stand_in apt-get 'exit 100'
expect "apt fails" 1 "*apt-get failed*"

stand_in dpkg-query 'echo installed clang-14; echo installed libclang-rt-14-dev'
expect "nothing missing" 0 ""
