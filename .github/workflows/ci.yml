name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # The workspace's rust-version: a newer clippy has new warnings.
      - run: rustup default 1.95
      - run: rustup target add {aarch64,powerpc}-unknown-linux-gnu wasm32-unknown-unknown thumbv6m-none-eabi x86_64-pc-windows-msvc
      - run: .ci/run

  vectors:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      ENA_TEST_DATA: /tmp/ena-test-data
    steps:
      - uses: actions/checkout@v4
      - run: rustup default 1.95
      - run: . .ci/setup && .ci/fetch-test-data "$ENA_TEST_DATA"
      # The data of these two is not published as files.
      - run: cargo test --locked -- --skip published_beacons --skip the_cfrg_drafts
