name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
    inputs:
      long:
        description: Add the exhaustive runs
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    # As root on Debian, run-tests.sh installs whatever the tests need.
    container:
      image: debian:12
      # Some tests make network namespaces, and fail where they cannot.
      options: --privileged
    timeout-minutes: 180
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: ./run-tests.sh -All ${{ inputs.long && '-Long' || '' }} -Results out
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: results
          path: |
            out
            !out/**/*.secrets.json

  # The main job as users run it: through the action, on each system, and not as root.
  action:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          artifact: results-${{ matrix.system }}

  workflows:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: docker://rhysd/actionlint:1.7.7
