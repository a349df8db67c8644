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
  checks: write

jobs:
  all:
    runs-on: ubuntu-latest
    # As root on Debian, run-tests.sh installs whatever the tests need.
    container: debian:12
    timeout-minutes: 120
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: ./run-tests.sh -All ${{ inputs.long && '-Long' || '' }} -Results out
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: results
          path: out
      - uses: mikepenz/action-junit-report@v5
        if: always()
        with:
          report_paths: out/junit.xml
          # A pull request from a fork may not write checks.
          annotate_only: ${{ github.event_name == 'pull_request' }}
