#!/usr/bin/env bash
# packages.sh GROUP...   Installs those Debian packages of these groups that are missing, naming them first.
set -euo pipefail

# Where names are joined by |, any of them serves, and the first is installed if none is there.
declare -A groups=(
    [make]="make|make-guile"
    [build]="g++ cmake ninja-build pkgconf|pkg-config libeigen3-dev libsuitesparse-dev libmumps-seq-dev
             libopenblas-dev|libopenblas-pthread-dev|libopenblas-openmp-dev|libopenblas-serial-dev
             liblapacke-dev libfmt-dev libyaml-cpp-dev nlohmann-json3-dev libcli11-dev
             libcurl4-openssl-dev|libcurl4-gnutls-dev|libcurl4-nss-dev ca-certificates
             libarchive-dev libmatio-dev libhdf5-dev libssl-dev zlib1g-dev gnuplot-nox|gnuplot-qt|gnuplot-x11"
    [test]="libgtest-dev libgmock-dev librapidcheck-dev"
    [pages]="chromium texlive-latex-base texlive-latex-recommended"
    [python]="python3-dev pybind11-dev python3-numpy python3-scipy"
    [pytest]="python3-pytest python3-pandas"
    [octave]="octave"
    [scipy]="python3-numpy python3-scipy"
    [bench]="libbenchmark-dev libspectra-dev"
    [lint]="clang-format clang-tidy libomp-14-dev jq flake8 mypy python3-numpy"
    [fuzz]="clang-14 libclang-rt-14-dev"
    [package]="dpkg-dev file git python3"
    [petsc]="petsc-dev openmpi-bin python3"
    [fenics]="python3-dolfin python3-scipy"
)

wanted=()
for group in "$@"; do
    read -r -d '' -a names <<<"${groups[$group]?is no group of packages}" || true
    wanted+=("${names[@]}")
done

if ! command -v dpkg-query >/dev/null; then
    echo "This system has no apt. If something is not found below, install what Debian 12 calls:" >&2
    echo "  ${wanted[*]%%|*}" >&2
    exit 0
fi

read -r -a candidates <<<"${wanted[*]//|/ }"
installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "${candidates[@]}" 2>/dev/null || true)
missing=()
for choices in "${wanted[@]}"; do
    grep -qxF "installed ${choices//|/$'\n'installed }" <<<"$installed" || missing+=("${choices%%|*}")
done
[ ${#missing[@]} -gt 0 ] || exit 0

install=(install --no-remove --no-install-recommends "${missing[@]}")
give_up() {
    echo "$1 As root, run:" >&2
    echo "  apt-get update && apt-get ${install[*]}" >&2
    echo "If you have them from elsewhere, add PACKAGES=skip to the make command." >&2
    exit 1
}

echo "These packages are missing, and will be installed: ${missing[*]}" >&2
command -v apt-get >/dev/null || give_up "There is no apt-get."
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120)
if [ "$(id -u)" -ne 0 ]; then
    # sudo may ask for a password only where somebody can type it.
    sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v 2>/dev/null; } || give_up "This user may not install them."
    apt=(sudo "${apt[@]}")
fi
"${apt[@]}" update || echo "The package lists could not all be updated; trying with the old ones." >&2
"${apt[@]}" --yes "${install[@]}" ||
    give_up "apt-get failed. It may remove nothing, so it also fails if one of your packages conflicts with these."
