# shellcheck shell=bash
# Rust itself, its components and its wasm target.

WASM=wasm32-unknown-unknown
# Set when Debian's Rust builds the wasm.
SYSROOT=

need_rust() {
  local least found advice="install it from https://rustup.rs"
  least=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  if have rustup; then advice="run: rustup update stable && rustup default stable"; fi
  found=$(version_of rustc)
  if ! have cargo || ! is_at_least "$found" "$least"; then
    die "Rust $least or later is needed, and ${found:-none} is installed; $advice"
  fi
  have cc || install_system linker
}

# need_component COMMAND COMPONENT
need_component() {
  cargo "$1" --version >/dev/null 2>&1 && return
  have rustup || die "Rust's $2 is needed; install it as you installed Rust, or use https://rustup.rs"
  say "Adding $2"
  rustup component add "$2"
}

need_wasm_target() {
  need_rust
  if [ ! -e "$CACHE/use-debian-rust" ]; then
    [ -d "$(rustc --print target-libdir --target $WASM)" ] && return
    say "Adding Rust's wasm target"
    have rustup && rustup target add $WASM && return
    [ "$SYSTEM" = debian ] ||
      die "Rust's wasm target is needed; with Rust from https://rustup.rs, run: rustup target add $WASM"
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
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $SYSROOT ${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS:-}" "$@"
}
