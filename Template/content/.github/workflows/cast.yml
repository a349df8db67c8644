# Runs the scenarios on each push, and shows findings as annotations and in the job summary.
# The CastAcceptance packages must be on a NuGet source that this job can reach.
name: Cast

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  scenarios:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: dotnet run -- --results out
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: cast-results
          path: |
            out
            !out/**/*.secrets.json
