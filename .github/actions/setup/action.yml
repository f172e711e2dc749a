name: Setup
description: Rust, Node.js, and the tools that the scripts got last time

runs:
  using: composite
  steps:
    - run: rustup update stable && rustup default stable
      shell: bash
    - uses: actions/setup-node@v6
      with:
        node-version: 24
        cache: npm
    - uses: actions/cache@v5
      with:
        path: ~/.cache/freefold
        key: tools-${{ github.job }}-${{ hashFiles('scripts/toolchain/tools.sh', 'Cargo.lock') }}
        restore-keys: tools-${{ github.job }}-
