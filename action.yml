name: CastAcceptance
description: Tests a web player's Cast button against a fake Chromecast.

inputs:
  url:
    description: The page with the player. It may come from the profile instead.
  receiver:
    description: The page of your own Web Receiver, to test with the player or alone.
  profile:
    description: A profile file in your repository, or a preset's name.
  tag:
    description: Only scenarios with these tags, such as "volume and not live".
  scenario:
    description: Only scenarios whose title contains this.
  browser:
    description: Chromium, Chrome, Edge or Firefox. The default is the first that starts.
  results:
    description: The folder for the reports.
    default: cast-results
  artifact:
    description: The name under which that folder is uploaded. Each job of a matrix needs its own.
    default: cast-results

runs:
  using: composite
  steps:
    - uses: actions/setup-dotnet@v5
      with:
        dotnet-version: 10.0.x
    # Inputs travel as variables, so that no shell reads them as commands.
    - shell: bash
      run: 'exec "$ACTION/run-tests.sh" -Results "$RESULTS" ${PROFILE:+-Profile "$PROFILE"} ${RECEIVER:+-Receiver "$RECEIVER"}'
      if: runner.os != 'Windows'
      env:
        ACTION: ${{ github.action_path }}
        CASTACCEPTANCE_COMMAND: ./run-tests.sh
        RESULTS: ${{ inputs.results }}
        PROFILE: ${{ inputs.profile }}
        RECEIVER: ${{ inputs.receiver }}
        CAST_Player__Url: ${{ inputs.url }}
        CAST_Run__Tag: ${{ inputs.tag }}
        CAST_Run__Scenario: ${{ inputs.scenario }}
        CAST_Browser__Name: ${{ inputs.browser }}
    - shell: pwsh
      run: '& "$env:ACTION/run-tests.ps1" -Results $env:RESULTS -Profile $env:PROFILE -Receiver $env:RECEIVER'
      if: runner.os == 'Windows'
      env:
        ACTION: ${{ github.action_path }}
        CASTACCEPTANCE_COMMAND: ./run-tests.ps1
        RESULTS: ${{ inputs.results }}
        PROFILE: ${{ inputs.profile }}
        RECEIVER: ${{ inputs.receiver }}
        CAST_Player__Url: ${{ inputs.url }}
        CAST_Run__Tag: ${{ inputs.tag }}
        CAST_Run__Scenario: ${{ inputs.scenario }}
        CAST_Browser__Name: ${{ inputs.browser }}
    - uses: actions/upload-artifact@v6
      if: always()
      with:
        name: ${{ inputs.artifact }}
        path: |
          ${{ inputs.results }}
          !${{ inputs.results }}/**/*.secrets.json
