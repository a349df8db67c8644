name: CastAcceptance
description: Tests a web player's Cast button against a fake Chromecast.

inputs:
  url:
    description: The page with the player. It may come from the profile instead.
  receiver:
    description: The page of your own Web Receiver, to test with the player or alone.
  profile:
    description: A profile file in your repository, or a preset's name.
  features:
    description: A feature file or a folder of them, to run in place of the ready-made suite.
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
    # Inputs travel as variables, so that no shell reads them as commands.
    - id: packed
      shell: bash
      run: '"$ACTION/Build/action.sh" fetch'
      env:
        ACTION: ${{ github.action_path }}
        REPOSITORY: ${{ github.action_repository }}
        VERSION: ${{ github.action_ref }}
    - uses: actions/setup-dotnet@v5
      if: steps.packed.outputs.program == ''
      with:
        dotnet-version: 10.0.x
    - shell: bash
      run: 'exec "$ACTION/Build/action.sh" run'
      env:
        ACTION: ${{ github.action_path }}
        PROGRAM: ${{ steps.packed.outputs.program }}
        INPUT_URL: ${{ inputs.url }}
        INPUT_RECEIVER: ${{ inputs.receiver }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_FEATURES: ${{ inputs.features }}
        INPUT_TAG: ${{ inputs.tag }}
        INPUT_SCENARIO: ${{ inputs.scenario }}
        INPUT_BROWSER: ${{ inputs.browser }}
        INPUT_RESULTS: ${{ inputs.results }}
    - uses: actions/upload-artifact@v6
      if: always()
      with:
        name: ${{ inputs.artifact }}
        path: |
          ${{ inputs.results }}
          !${{ inputs.results }}/**/*.secrets.json
