# Sourced by the other scripts, which set $root. Everything goes into .tools/ and .venv/ of the checkout.
# shellcheck shell=bash disable=SC2154

tools=$root/.tools
venv=$root/.venv
python=$venv/bin/python
uv_version=0.13.5

say() { echo "$*" >&2; }
have() { command -v "$1" >/dev/null; }
is_new_enough() { "$1" -c 'import sys; sys.exit(not (3, 14, 2) <= sys.version_info < (3, 15))' 2>/dev/null; }

install_on_system() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  if ! have apt-get || ! have "${sudo[0]:-apt-get}"; then
    say "Please install this first (the names are Debian's): $*"
    exit 1
  fi
  say "Installing on this system with ${sudo[0]:+sudo }apt-get: $*"
  local apt=(${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  "${apt[@]}" update || true # one broken source fails the update, though the others may do
  "${apt[@]}" install --yes --no-install-recommends "$@" >/dev/null
}

# Sets $uv if there is one already. One before 0.10 may not know our Python.
find_uv() {
  for uv in "$venv/bin/uv" "$tools/python/bin/uv" "$tools/uv/bin/uv" uv; do
    [[ $("$uv" --version 2>/dev/null) =~ ^uv\ ([1-9]|0\.[1-9][0-9]) ]] && return
  done
  return 1
}

install_uv() {
  local seed=python3
  have python3.14 && python3.14 -c 'import ensurepip' 2>/dev/null && seed=python3.14
  "$seed" -c 'import ensurepip' 2>/dev/null || install_on_system ca-certificates python3-venv
  say "Installing uv into $tools/uv"
  uv=$tools/uv/bin/uv
  "$seed" -m venv --clear "$tools/uv" && "$tools/uv/bin/python" -m pip install --quiet "uv==$uv_version"
}

# Each of these sets $base to a Python 3.14, or fails.
python_already_here() {
  for base in "$tools/python/bin/python" python3.14 python3; do
    is_new_enough "$base" && base=$(command -v "$base") && return
  done
  return 1
}

python_from_uv() {
  say "Getting Python 3.14 with uv"
  local managed=(env UV_PYTHON_INSTALL_DIR="$tools/uv-python" "$uv" python)
  "${managed[@]}" install --no-bin 3.14 && base=$("${managed[@]}" find --system 3.14) && is_new_enough "$base"
}

python_from_conda_forge() {
  local conda
  base=$tools/python/bin/python
  for conda in micromamba conda; do
    have "$conda" || continue
    say "Getting Python 3.14 from conda-forge with $conda"
    rm -rf "$tools/python"
    MAMBA_ROOT_PREFIX=${MAMBA_ROOT_PREFIX:-$tools/mamba} "$conda" create --quiet --yes --prefix "$tools/python" \
      --override-channels --channel conda-forge python=3.14 uv >/dev/null && is_new_enough "$base" && return
  done
  return 1
}

# What is installed already is tried first; uv is fetched for this only if nothing else served.
find_python() {
  python_already_here && return
  if find_uv; then
    python_from_uv || python_from_conda_forge
  else
    python_from_conda_forge || { install_uv && python_from_uv; }
  fi
}

install_group() {
  if ! is_new_enough "$python"; then
    if ! find_python; then
      say "Could not get Python 3.14 (3.14.2 or later). Put it, or micromamba, on PATH and try again."
      exit 1
    fi
    rm -rf "$venv"
    find_uv || install_uv
    "$uv" venv --quiet --no-project --python "$base" "$venv"
  fi
  find_uv || install_uv
  # Two of Home Assistant's requirements come as source only.
  have c++ || install_on_system g++
  say "Installing Home Assistant and the \"$1\" packages into $venv"
  cd "$root" || exit
  local packages=(--requirements pyproject.toml)
  [ "$1" = run ] || packages+=(--group "$1")
  "$uv" pip install --quiet --python "$venv" "${packages[@]}"
  rm -f "$venv/pixel-chain-requirements.txt"
  "$python" -m workbench.requirements
}

# Makes $python ready to `run` the command, or for a dependency group too. It costs nothing while the pins stand.
ensure_environment() {
  local record=$venv/pixel-chain-$1.txt pins
  pins=$(sed -n '/^dependencies/,/^\[tool/p' "$root/pyproject.toml" | cat - "$root/workbench/requirements.py" | cksum)
  is_ready() { [ -x "$python" ] && [ "$(cat "$record" 2>/dev/null)" = "$pins $root" ]; }
  is_ready && return
  mkdir -p "$tools"
  (
    ! have flock || flock 9
    is_ready && exit
    install_group "$1" >&2
    echo "$pins $root" >"$record"
  ) 9>"$tools/environment.lock"
}
