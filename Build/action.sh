#!/usr/bin/env bash
# The GitHub action's two jobs. "fetch" gets the packed program of this version, if it has a release. "run" runs the scenarios.
set -euo pipefail

if [ "$1" = fetch ]; then
  case $RUNNER_OS in Windows) system=win32 ;; macOS) system=darwin ;; *) system=linux ;; esac
  name=fakecast-$system-$(printf %s "$RUNNER_ARCH" | tr '[:upper:]' '[:lower:]')
  cd "$RUNNER_TEMP"
  if [[ $VERSION == v* ]] && curl -fsSLo "$name.tar.gz" "$GITHUB_SERVER_URL/$REPOSITORY/releases/download/$VERSION/$name.tar.gz"; then
    tar -xzf "$name.tar.gz"
    echo "program=$PWD/$name/fakecast" >>"$GITHUB_OUTPUT"
  else
    echo "This version has no packed program, so it is built from source."
  fi
  exit
fi

# An input that is empty leaves the caller's CAST_ variable, or its settings file, to decide.
words=()
for option in url receiver profile tag scenario browser results; do
  variable=INPUT_$(printf %s "$option" | tr '[:lower:]' '[:upper:]')
  if [ -n "${!variable:-}" ]; then words+=("--$option" "${!variable}"); fi
done
if [ -n "${INPUT_FEATURES:-}" ]; then words+=("$INPUT_FEATURES"); fi

# Git's shell on Windows would take a value that begins with a slash for a path.
export CASTACCEPTANCE_COMMAND='fakecast test' MSYS_NO_PATHCONV=1
if [ -n "${PROGRAM:-}" ]; then exec "$PROGRAM" test "${words[@]}"; fi
export CASTACCEPTANCE_COMMAND=./run-tests.sh
if [ "$RUNNER_OS" = Windows ]; then exec pwsh -File "$ACTION/run-tests.ps1" "${words[@]}"; fi
exec "$ACTION/run-tests.sh" "${words[@]}"
