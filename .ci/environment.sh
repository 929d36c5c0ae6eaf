# Sourced by the scripts that run in a conda-forge environment. It needs micromamba, mamba or conda.

# enter_environment PREFIX FILE SCRIPT [ARGUMENT...]
# Makes the environment if it is missing, and starts the script again inside it.
enter_environment() {
    [ "${CONDA_PREFIX:-}" != "$1" ] || return 0
    local tool
    tool=$(command -v micromamba mamba conda | head -n 1) || true
    [ -n "$tool" ] || { echo "None of micromamba, mamba and conda is installed." >&2 && exit 1; }
    [ -d "$1" ] || "$tool" env create --yes --quiet --prefix "$1" --file "$2"
    exec "$tool" run --prefix "$1" bash "${@:3}"
}
