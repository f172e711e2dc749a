# shellcheck shell=bash
# Sourced by the other scripts. Each need_* function installs what is missing, and says so.
# Tools are kept outside the checkout, by version, in $FREEFOLD_CACHE.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

CACHE=${FREEFOLD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/freefold}
WASM=wasm32-unknown-unknown
# Set when Debian's Rust builds the wasm.
SYSROOT=

say() { printf '\n==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Installs Debian packages: at once as root, and otherwise after asking.
apt_install() {
  have apt-get || die "please install these, or their equivalents, and run this again: $*"
  local as_root=(env) reply=
  if [ "$(id -u)" != 0 ]; then
    if [ -t 0 ]; then read -r -p "Install the Debian packages $* with sudo? [y/N] " reply; fi
    [ "$reply" = y ] || die "please run: sudo apt-get install $*"
    as_root=(sudo env)
  fi
  say "Installing the Debian packages $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need_command COMMAND PACKAGE...
need_command() { have "$1" || apt_install "${@:2}"; }

need_rust() {
  have cargo || die "Rust 1.95 or later is needed; see https://rustup.rs"
}

# need_component COMMAND COMPONENT
need_component() {
  cargo "$1" --version >/dev/null 2>&1 || { say "Adding $2" && rustup component add "$2"; }
}

need_wasm_target() {
  need_rust
  if [ ! -e "$CACHE/use-debian-rust" ]; then
    [ -d "$(rustc --print target-libdir --target $WASM)" ] && return
    say "Adding Rust's wasm target"
    have rustup && rustup target add $WASM && return
    say "rustup cannot add it here, so Debian's Rust will build the wasm"
  fi
  need_debian_wasm
  touch "$CACHE/use-debian-rust"
}

# Debian ships the source of the standard library but no wasm build of it, so it is built once.
need_debian_wasm() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
  local sysroot
  sysroot=$CACHE/sysroot-$(/usr/bin/rustc --version | cut -d' ' -f2)
  mkdir -p "$CACHE/debian-bin"
  ln -sf /usr/bin/{cargo,rustc,rustdoc,cargo-clippy,clippy-driver} "$CACHE/debian-bin"
  if [ ! -e "$sysroot/complete" ]; then
    say "Building the standard library for wasm (a few minutes, once)"
    local crate=$sysroot/crate lib=$sysroot/lib/rustlib/$WASM/lib
    mkdir -p "$crate/src" "$lib"
    : >"$crate/src/lib.rs"
    printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n[workspace]\n' >"$crate/Cargo.toml"
    (cd "$crate" && PATH=$CACHE/debian-bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
      RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
      cargo build --quiet --release --target $WASM -Zbuild-std=std,panic_abort,test)
    find "$crate/target/$WASM/release/deps" -name 'lib*.r*' ! -name 'libempty-*' -exec cp {} "$lib" \;
    rm -r "$crate"
    touch "$sysroot/complete"
  fi
  SYSROOT=$sysroot
}

# Runs a command that compiles for wasm.
with_wasm() {
  if [ -z "$SYSROOT" ]; then
    "$@"
    return
  fi
  # Cargo looks for clippy in its home first, unless that is on the PATH. And two compilers in one
  # target folder would keep rebuilding each other's macros.
  PATH=$CACHE/debian-bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin \
    CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/debian \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $SYSROOT" "$@"
}

# need_crate CRATE COMMAND VERSION [FLAG...]
need_crate() {
  have "$2" && [[ "$("$2" --version)" == *" $3"* ]] && return
  local root=$CACHE/$1-$3
  if [ ! -x "$root/bin/$2" ]; then
    say "Building $1 $3 (several minutes, once)"
    # These tools build far faster unoptimised, and run fast enough.
    CARGO_PROFILE_RELEASE_OPT_LEVEL=${OPT_LEVEL:-0} CARGO_PROFILE_RELEASE_LTO=off \
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 cargo install --quiet "$1" --version "$3" --root "$root" "${@:4}"
  fi
  PATH=$root/bin:$PATH
}

# locked_version CRATE
locked_version() { awk -F'"' -v crate="$1" '$1 == "name = " { name = $2 } $1 == "version = " && name == crate { print $2 }' Cargo.lock; }

# The tool must be of exactly the version that the crate is built with.
need_wasm_bindgen() {
  OPT_LEVEL=1 need_crate wasm-bindgen-cli wasm-bindgen "$(locked_version wasm-bindgen)"
}

need_wasm_pack() {
  need_wasm_target
  need_wasm_bindgen
  need_crate wasm-pack wasm-pack 0.15.1
}

need_node_packages() {
  need_command npm nodejs npm
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing the npm packages"
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

need_trunk() {
  need_wasm_target
  need_wasm_bindgen
  need_crate trunk trunk 0.21.14 --locked
  need_node_packages
  with_wasm cargo fetch --quiet --locked
}

# Sets CHROMIUM, unless it is set.
need_chromium() {
  if [ -z "${CHROMIUM:-}" ]; then
    have google-chrome || need_command chromium chromium
    CHROMIUM=$(command -v chromium || command -v google-chrome)
  fi
  export CHROMIUM
  need_command chromedriver chromium-driver
}
