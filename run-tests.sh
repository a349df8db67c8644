#!/usr/bin/env bash
# Makes sure of a browser and of PowerShell, then hands its arguments to run-tests.ps1 or straight to the program.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# The report gives the command that runs a scenario again.
export CASTACCEPTANCE_COMMAND=${CASTACCEPTANCE_COMMAND:-$(printf %q "$0")}

has() {
  for program in "$@"; do
    if command -v "$program" >/dev/null 2>&1 || [ -d "/Applications/$program.app" ]; then return 0; fi
  done
  return 1
}

for argument in "$@"; do
  case $argument in -h | -[Hh][Ee][Ll][Pp] | --help) exec cat "$root/Build/help.txt" ;; esac
done

if ! has dotnet; then
  echo "The .NET 10 SDK is missing. Install it from https://dot.net and run this again." >&2
  exit 2
fi

browser=${CAST_Browser__Name:-} all=false pack=false unattended=false elsewhere=${CAST_Browser__Grid:-}${CAST_Browser__Path:-} previous=
for argument in "$@"; do
  argument=$(printf %s "${argument/#--/-}" | tr '[:upper:]' '[:lower:]')
  case $previous in -browser) browser=$argument ;; -grid) elsewhere=yes ;; esac
  case $argument in -all | -long) all=true ;; -pack) pack=true elsewhere=yes ;; esac
  # The scheduled check goes on without a browser, so that it can mail that it has none.
  case $argument in -assurance | -testmail | -test-mail) unattended=true ;; esac
  previous=$argument
done

# Ubuntu, which the official .NET image is, has Chromium and Firefox only as snaps, and a container cannot run those.
ubuntu=false
if grep -qsE '^ID(_LIKE)?=.*ubuntu' /etc/os-release; then ubuntu=true; fi
chrome_package=https://dl.google.com/linux/direct/google-chrome-stable_current_amd64.deb

missing=() download=
if [[ $browser == [Ff]irefox ]] || $all; then
  [ -n "$elsewhere" ] || $ubuntu || has firefox firefox-esr Firefox || missing+=(firefox-esr)
  # Debian's Firefox only recommends the library that it decodes H.264 with.
  if [ -z "$elsewhere" ] && has apt-get && ! compgen -G '/usr/lib/*/libavcodec.so.*' >/dev/null; then missing+=(libavcodec-extra); fi
fi
if { [[ $browser != [Ff]irefox ]] || $all; } && [ -z "$elsewhere" ]; then
  if ! has chromium chromium-browser google-chrome google-chrome-stable microsoft-edge "Google Chrome" Chromium "Microsoft Edge"; then
    if $ubuntu; then missing+=(google-chrome-stable); else missing+=(chromium chromium-driver chromium-headless-shell fonts-dejavu-core); fi
  elif has chromium && has apt-get && ! $ubuntu && ! has chromedriver google-chrome && [ -z "${CAST_Browser__Driver:-}" ]; then
    missing+=(chromium-driver)
  fi
fi
if $all; then
  if has apt-get && has chromium && ! $ubuntu && [ "$(id -u)" = 0 ]; then has chromium-headless-shell || missing+=(chromium-headless-shell); fi
  has node || missing+=(nodejs npm)
  has ffmpeg || missing+=(ffmpeg)
  has java || missing+=(default-jre-headless)
  if has apt-get; then
    /usr/bin/python3 -c 'import pychromecast' 2>/dev/null || missing+=(python3-pychromecast)
    PATH=$PATH:/usr/sbin:/sbin has ip || missing+=(iproute2)
  fi
fi

if $pack && ! has npm; then missing+=(nodejs npm); fi

if [ ${#missing[@]} -gt 0 ]; then
  if [ "$(id -u)" = 0 ] && has apt-get; then
    echo "Installing ${missing[*]}"
    apt-get update -qq || $unattended
    if [[ ${missing[*]} == *google-chrome* ]]; then
      download=$(mktemp -d)
      trap 'rm -rf "$download"' EXIT
      has curl || apt-get install -y -qq ca-certificates curl >/dev/null || $unattended
      curl -fsSL -o "$download/chrome.deb" "$chrome_package" || $unattended
      missing=("${missing[@]/google-chrome-stable/$download/chrome.deb}")
    fi
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null || $unattended
    # The trap does not run if the program takes this shell's place.
    if [ -n "$download" ]; then rm -rf "$download"; fi
  else
    echo "Missing: ${missing[*]}. On Debian or Ubuntu, install with this command, then run again:" >&2
    if [[ ${missing[*]} == *google-chrome* ]]; then echo "  curl -fsSLo chrome.deb $chrome_package &&" >&2; fi
    echo "  sudo apt-get update && sudo apt-get install -y ${missing[*]/google-chrome-stable/./chrome.deb}" >&2
    if [ "$(uname)" = Darwin ]; then echo "On macOS: brew install --cask google-chrome firefox" >&2; fi
    $unattended || exit 2
  fi
fi

# PowerShell takes a second to start, and has nothing to do if there is nothing to build.
program=$root/artifacts/bin/Features/debug/CastAcceptance.Features.dll
if ! $all && ! $pack && changed=$(cd "$root" && find "$program" Directory.* global.json \
  Assurance Browsing Build Core FakeCast Features Player Runner StepDefinitions Stubs Support Web -newer "$program.sources" 2>/dev/null) && [ -z "$changed" ]; then
  exec dotnet "$program" "$@"
fi

# A local tool is found from the current folder, so the caller's folder is passed on for relative paths.
export CASTACCEPTANCE_FROM=$PWD POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off
cd "$root"
script=(-NoLogo -NoProfile -NonInteractive -File run-tests.ps1)
for argument in "$@"; do
  # PowerShell would cut --url=https://… at its colon.
  case $argument in --*=*) script+=("${argument%%=*}" "${argument#*=}") ;; *) script+=("$argument") ;; esac
done

# Starting the tool directly saves starting the .NET command line twice, and leaves no process between a signal and the run.
version=$(sed -n 's/.*"powershell": { "version": "\([^"]*\)".*/\1/p' .config/dotnet-tools.json)
start_if_restored() {
  for pwsh in "${NUGET_PACKAGES:-${HOME:-}/.nuget/packages}/powershell/$version"/tools/*/any/unix/pwsh.dll; do
    if [ -f "$pwsh" ]; then exec dotnet "$pwsh" "${script[@]}"; fi
  done
}

start_if_restored
restored=$(dotnet tool restore 2>&1) || { echo "PowerShell could not be installed as a local .NET tool: $restored" >&2; exit 2; }
start_if_restored
exec dotnet tool run pwsh -- "${script[@]}"
