# The scheduled check. docs/assurance.md lists the variables and secrets to set.
name: Assurance

on:
  schedule:
    # Off the hour, when GitHub is most likely to delay or drop a run.
    - cron: '7,37 * * * *'
  workflow_dispatch:
    inputs:
      test-mail:
        description: Only send a test to each destination
        type: boolean

permissions:
  contents: read
  actions: write

# Each run starts from the state that the one before it saved.
concurrency:
  group: assurance
  cancel-in-progress: false

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      # A cache cannot be overwritten, so each run saves a new one and restores the latest.
      - uses: actions/cache/restore@v5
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
          CAST_Assurance__Smtp__OAuth__ClientSecret: ${{ secrets.SMTP_CLIENT_SECRET }}
          CAST_Assurance__Webhook__Url: ${{ secrets.WEBHOOK_URL }}
          CAST_Assurance__PingUrl: ${{ secrets.PING_URL }}
      # Above all after a failure: that is when there is an incident to remember.
      - uses: actions/cache/save@v5
        if: always()
        with:
          path: assurance-state
          key: assurance-state-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: results
          path: |
            out
            !out/**/*.secrets.json
          retention-days: 14
      # GitHub turns off the schedule of a public repository that has been idle for 60 days. Enabling it restarts the count.
      - run: gh workflow enable assurance.yml
        if: always() && github.event_name == 'schedule'
        continue-on-error: true
        env:
          GH_TOKEN: ${{ github.token }}
