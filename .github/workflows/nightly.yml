name: Nightly

on:
  schedule:
    - cron: '23 2 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  long:
    uses: ./.github/workflows/ci.yml
    with:
      long: true
