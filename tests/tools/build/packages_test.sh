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
    output=$(PATH=$bin "$BASH" "$script" "${groups[@]}" 2>&1 </dev/null) || status=$?
    [[ $status -eq $2 && $output == $3 ]] && return
    printf '%s: exit %s, and printed\n%s\n' "$1" $status "$output" >&2
    exit 1
}

groups=(fuzz)
expect "no apt" 0 "*no apt*clang-14 libclang-rt-14-dev"

stand_in dpkg-query 'echo installed clang-14; echo config-files libclang-rt-14-dev; exit 1'
stand_in apt-get 'echo "apt-get $*"'
stand_in id 'echo 1000'
expect "no right" 1 "*may not install*--no-remove --no-install-recommends libclang-rt-14-dev?If*"

stand_in id 'echo 0'
expect "root" 0 "These packages are missing*: libclang-rt-14-dev*update*install --no-remove*recommends libclang-rt-14-dev"

stand_in apt-get 'exit 100'
expect "apt fails" 1 "*apt-get failed*"

stand_in dpkg-query 'echo installed clang-14; echo installed libclang-rt-14-dev'
expect "nothing missing" 0 ""

# dpkg-query, on a system that has all that it is asked about but for these packages.
lacking() { stand_in dpkg-query "for name; do case ' $* ' in *\" \$name \"*) ;; *) echo installed \$name ;; esac; done"; }
groups=(make build)
stand_in apt-get 'echo "apt-get $*"'

lacking make gnuplot-nox gnuplot-x11 libcurl4-openssl-dev libcurl4-nss-dev pkgconf libopenblas-dev
expect "make-guile, gnuplot-qt and libcurl4-gnutls-dev serve" 0 ""

lacking gnuplot-nox gnuplot-qt libcurl4-openssl-dev libcurl4-gnutls-dev
expect "gnuplot-x11 and libcurl4-nss-dev serve" 0 ""

lacking gnuplot-nox gnuplot-qt gnuplot-x11
expect "no gnuplot at all" 0 "*installed: gnuplot-nox?apt-get*--no-install-recommends gnuplot-nox"
