#!/usr/bin/env bash
# The step of action.yml that validates. Usage: validate.sh WNCONVERT_DLL
# The action's inputs arrive as INPUT_* variables, and each becomes one argument.
set -euo pipefail

arguments=(validate --format github)

add() {
  if [[ -n $2 ]]; then
    arguments+=("$1=$2")
  fi
}

add --profile "${INPUT_PROFILE:-}"
add --select "${INPUT_SELECT:-}"
add --ignore "${INPUT_IGNORE:-}"
add --baseline "${INPUT_BASELINE:-}"
add --settings "${INPUT_SETTINGS:-}"
add --base "${INPUT_BASE:-}"
add --ili-index "${INPUT_ILI_INDEX:-}"

case ${INPUT_FAIL_ON_WARNING:-false} in
  true) arguments+=(--fail-on-warning) ;;
  false) ;;
  *)
    echo "::error title=wnconvert::fail-on-warning must be true or false."
    exit 2
    ;;
esac

arguments+=(--)
while IFS= read -r path; do
  path=${path%$'\r'}
  if [[ -n $path ]]; then
    arguments+=("$path")
  fi
done <<<"${INPUT_PATH:-}"

exec dotnet "$1" "${arguments[@]}"
