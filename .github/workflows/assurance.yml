# The scheduled check. docs/assurance.md lists the variables and secrets to set.
name: Assurance

on:
  schedule:
    # Off the hour, when GitHub is most likely to delay or drop a run.
    - cron: '7,37 * * * *'
  workflow_dispatch:
    inputs:
      test-mail:
        description: Only send a test mail
        type: boolean

permissions:
  contents: read
  checks: write

# Each run starts from the state that the one before it saved.
concurrency:
  group: assurance
  cancel-in-progress: false

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      # A cache cannot be overwritten, so each run saves a new one and restores the latest.
      - uses: actions/cache/restore@v4
        with:
          path: assurance-state
          key: assurance-state-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: assurance-state-
      - run: ./run-tests.sh ${{ inputs.test-mail && '-TestMail' || '-Assurance' }} -Results out
        env:
          HEADLESS: 'true'
          CAST_Player__Url: ${{ secrets.PLAYER_URL || vars.PLAYER_URL }}
          CAST_Assurance__StateDirectory: ${{ github.workspace }}/assurance-state
          CAST_Assurance__Smtp__User: ${{ secrets.SMTP_USER }}
          CAST_Assurance__Smtp__Password: ${{ secrets.SMTP_PASSWORD }}
          CAST_Assurance__PingUrl: ${{ secrets.PING_URL }}
      # Above all after a failure: that is when there is an incident to remember.
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: assurance-state
          key: assurance-state-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: results
          path: out
          retention-days: 14
      - uses: mikepenz/action-junit-report@v5
        if: always() && !inputs.test-mail
        with:
          report_paths: out/junit.xml
