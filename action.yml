name: Validate a wordnet
description: Checks a wordnet with wnconvert, and annotates the pull request with what it finds.
branding:
  icon: check-circle
  color: green

inputs:
  path:
    description: The file, folder or archive to check. For several, give one on each line.
    required: true
  profile:
    description: The project whose house rules apply, oewn or omw.
  select:
    description: The only codes or groups to report, separated by commas.
  ignore:
    description: Codes or groups not to report, separated by commas.
  fail-on-warning:
    description: Whether a warning fails the step, true or false.
    default: "false"
  baseline:
    description: A baseline, whose findings are not reported again.
  settings:
    description: The settings file, if it is not .wnconvert.json.
  base:
    description: The wordnet that the input extends or is a part of.
  ili-index:
    description: The Interlingual Index, against which ILI ids are checked.

runs:
  using: composite
  steps:
    - uses: actions/setup-dotnet@v4
      with:
        dotnet-version: 10.0.x
    - name: Build wnconvert
      shell: bash
      working-directory: ${{ github.action_path }}
      run: dotnet build src/Cli --configuration Release --output "$RUNNER_TEMP/wnconvert" --nologo --verbosity quiet
    - name: Validate
      shell: bash
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_SELECT: ${{ inputs.select }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_FAIL_ON_WARNING: ${{ inputs.fail-on-warning }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SETTINGS: ${{ inputs.settings }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_ILI_INDEX: ${{ inputs.ili-index }}
      run: bash "$GITHUB_ACTION_PATH/action/validate.sh" "$RUNNER_TEMP/wnconvert/wnconvert.dll"
