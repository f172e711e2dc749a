// Where the scripts get their tools, and what they say when they cannot.

import { doesNotMatch, equal, match } from "node:assert/strict";
import { test } from "node:test";

import { machine } from "./machine.js";

const get = (tool) => `. scripts/toolchain.sh; start_tool ${tool}; await_background; ${tool} --version`;
const conda = (version) => `tool "$(after --prefix "$@")/bin/trunk" ${version}`;
const brew = (version) => `case $1 in
  info) echo "==> trunk: stable ${version} (bottled), HEAD" ;;
  install) tool "$HOME/brew/bin/trunk" ${version} ;;
  --prefix) echo "$HOME/brew" ;;
esac`;

for (const [way, mocks, call] of [
  ["the PATH", { trunk: "echo tool 0.21.14" }, /^trunk --version/m],
  [
    "cargo-binstall",
    { "cargo-binstall": "", cargo: 'tool "$(after --root "$@")/bin/trunk" 0.21.14' },
    /binstall .*--disable-strategies compile .* trunk@0.21.14/,
  ],
  ["micromamba", { micromamba: conda("0.21.14") }, /--override-channels --channel conda-forge trunk/],
  ["conda, when cargo-binstall fails", { "cargo-binstall": "", cargo: "exit 1", conda: conda("0.21.14") }, /^conda create/m],
  ["Homebrew, when the one on the PATH is old", { trunk: "echo trunk 0.17.5", brew: brew("0.21.14") }, /^brew install/m],
]) {
  test(`a tool comes from ${way}, and only once`, (t) => {
    const { run } = machine(t, mocks);
    const { stdout, calls } = run(get("trunk"));
    equal(stdout, "tool 0.21.14\n");
    match(calls, call);
    doesNotMatch(calls, /cargo install/);
    doesNotMatch(run(get("trunk")).calls, /install|create/);
  });
}

test("a prebuilt tool of another version is passed over", (t) => {
  const { stdout, calls } = machine(t, { micromamba: conda("0.20.0"), brew: brew("0.22.0") }).run(get("trunk"));
  equal(stdout, "tool 0.21.14\n");
  doesNotMatch(calls, /brew install/);
});

test("wasm-bindgen has the version in the lock file", (t) => {
  equal(machine(t, { "wasm-bindgen": "echo wasm-bindgen 0.2.7770" }).run(get("wasm-bindgen")).stdout, "tool 0.2.777\n");
});

test("a tool is compiled even if its own lock file cannot be followed", (t) => {
  const cargo = `case $* in *--locked*) exit 101 ;; esac; tool "$(after --root "$@")/bin/trunk" 0.21.14`;
  equal(machine(t, { cargo }).run(get("trunk")).stdout, "tool 0.21.14\n");
});

test("two tools and the page are compiled side by side", (t) => {
  // None of the three ends until all have begun.
  const cargo = `[ "$1" = fetch ] && exit
    until [ "$(grep -cE '^cargo (install|build)' "$HOME/log")" = 3 ]; do sleep 0.05; done
    if [ "$1" = install ]; then tool "$(after --root "$@")/bin/$(after --force "$@")" 1.0.0; fi`;
  const { status, calls } = machine(t, { cargo }).run("scripts/build");
  equal(status, 0);
  match(calls, /node site\/finish.js dist\n$/);
});

test("a failure stops the build, and what runs beside it", (t) => {
  const cargo = `case $* in
    install*wasm-bindgen*) exit 1 ;;
    install*) sleep 20; echo outlived >&2 ;;
  esac`;
  const { status, stderr, calls } = machine(t, { cargo }).run("scripts/build");
  equal(status, 1);
  match(stderr, /wasm-bindgen-cli 0.2.777 did not compile/);
  doesNotMatch(stderr + calls, /outlived|finish/);
});

const macos = { uname: "echo Darwin", brew: "" };
for (const [what, mocks, script, advice] of [
  ["an old Rust", { rustc: "echo rustc 1.9.0", rustup: "" }, "build", /or later is needed, and 1.9.0 is installed; run: rustup update/],
  ["no Rust", { rustc: null, cargo: null }, "build", /none is installed; install it from https:..rustup.rs/],
  ["an old Node.js", { node: "echo v18.19.0" }, "build", /Node.js 20 or later is needed, and 18.19.0/],
  ["Git Bash", { uname: "echo MINGW64_NT-10.0" }, "build", /WSL/],
  ["macOS with no wasm target", { ...macos, rustc: "echo rustc 1.100.0" }, "build", /rustup target add wasm32/],
  ["macOS with no ShellCheck", macos, "test", /brew install shellcheck/],
  ["Debian with no ShellCheck", { "apt-get": "" }, "test", /sudo apt-get install shellcheck/],
  ["another Linux with no ShellCheck", {}, "test", /ShellCheck is needed; please install it from your system's/],
]) {
  test(`${what} gets advice that fits`, (t) => {
    const { status, stderr } = machine(t, mocks).run(`scripts/${script}`);
    equal(status, 1);
    match(stderr, advice);
  });
}
