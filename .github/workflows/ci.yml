name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      # The listings in `tests/api` and some error messages are those of this release.
      - run: rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt && rustup override set 1.95
      - run: bash .ci/run
      - run: bash scripts/package.sh

  minimum-rust:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.89 --profile minimal
      # Only `bevy_math` needs a later one.
      - run: |
          features=$(cargo +1.89 metadata --no-deps --format-version 1 | jq -r '.packages[] | select(.name == "chevalley") | .features | keys - ["bevy_math"] | join(",")')
          cargo +1.89 check --workspace --locked --features "$features"
