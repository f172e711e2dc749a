# shellcheck shell=bash
# Tools of a known version. Each comes prebuilt through what the user has, and is compiled only as
# the last way.

# locked_version CRATE
locked_version() {
  awk -F'"' -v crate="$1" '$1 == "name = " { name = $2 } $1 == "version = " && name == crate { print $2 }' Cargo.lock
}

# Sets, for the tool whose command is $1: the `version` to get, a pattern of the versions that are
# `accepted`, its `crate` and `conda` package if it has them, and the `root` where it is kept.
describe_tool() {
  crate=$1 conda=$1
  case $1 in
    trunk) version=0.21.14 accepted='0.21.1[4-9]' ;;
    wasm-pack) version=0.14.0 accepted='0.1[45].*' ;;
    geckodriver) version=0.37.1 accepted='*' ;;
    actionlint) version=1.7.12 accepted='1.*' crate= ;;
    cargo-fuzz) version=0.13.2 accepted='0.13.*' conda= ;;
    # The tool must be of exactly the version that the crate is built with.
    wasm-bindgen) version=$(locked_version wasm-bindgen) accepted=$version crate=wasm-bindgen-cli conda= ;;
  esac
  root=$CACHE/${crate:-$1}-$version
}

# shellcheck disable=SC2053 # The right side is a pattern.
is_accepted() { [[ -n $1 && $1 == $accepted ]]; }

# Links a tool's commands from the folder $2, whose other programs stay off the PATH.
link_tool() {
  mkdir -p "$root/bin" && ln -sf "$2/$1"* "$root/bin"
}

from_binstall() {
  [ -n "$crate" ] && have cargo-binstall &&
    cargo binstall --no-confirm --force --disable-strategies compile --root "$root" "$crate@$version"
}

from_conda() {
  local program
  [ -n "$conda" ] && program=$(first_command micromamba mamba conda) &&
    "$program" create --yes --quiet --prefix "$root/conda" --override-channels --channel conda-forge "$conda<=$version" &&
    link_tool "$1" "$root/conda/bin"
}

# Homebrew has one version of each tool, and installs it for the whole system. So it comes last,
# and is asked for its version first.
from_homebrew() {
  have brew && is_accepted "$(brew info --formula "$1" | first_version)" &&
    brew install --formula "$1" && link_tool "$1" "$(brew --prefix "$1")/bin"
}

# Unoptimised, these tools build several times as fast, and run fast enough. Only wasm-bindgen has
# a default feature to drop: TLS, for browsers on other machines.
compile_tool() {
  local flags=(--version "$version" --root "$root")
  if [ "$crate" = wasm-bindgen-cli ]; then flags+=(--no-default-features --bin wasm-bindgen --bin wasm-bindgen-test-runner); fi
  install_unoptimised "${flags[@]}" --locked || {
    # A mirror of crates.io may lack a version that the tool's own lock file names.
    say "Trying $crate again, with the newest dependencies that fit"
    install_unoptimised "${flags[@]}"
  } || die "$crate $version did not compile"
  rm -rf "$root/target"
}

install_unoptimised() {
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    CARGO_TARGET_DIR=$root/target cargo install --quiet --force "$crate" "$@"
}

# Puts a tool on the PATH, where it will be after `await_background`. Fails if there is no way.
start_tool() {
  local version accepted crate conda root way
  describe_tool "$1"
  is_accepted "$(version_of "$1")" && return
  PATH=$root/bin:$PATH
  is_accepted "$(version_of "$root/bin/$1")" && return
  say "Looking for a prebuilt $1 $version"
  for way in binstall conda homebrew; do
    "from_$way" "$1" >&2 && is_accepted "$(version_of "$root/bin/$1")" && return
    # Cargo would write through a link that was left behind.
    rm -rf "${root:?}/bin" "$root/conda"
  done
  [ -n "$crate" ] || return 1
  say "None was found through cargo-binstall, conda or Homebrew, so $crate is compiled (minutes, once)"
  in_background compile_tool
}

install_node_packages() {
  say "Installing the npm packages"
  npm ci --no-audit --no-fund
  cp package-lock.json node_modules/.installed
}

start_node_packages() {
  need_node
  cmp -s package-lock.json node_modules/.installed || in_background install_node_packages
  PATH=$PWD/node_modules/.bin:$PATH
}

# All that Trunk needs. It runs offline, so that it never fetches a tool by itself.
start_site_tools() {
  need_wasm_target
  start_node_packages
  start_tool wasm-bindgen
  start_tool trunk
  with_wasm cargo fetch --quiet --locked
}
