#!/usr/bin/env bash
# Restores the pinned PowerShell and hands over to build.ps1, which lists the tasks.
set -euo pipefail

export SBMLTOOLS_CALLER_DIRECTORY=$PWD DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off
cd "$(dirname "$0")"
if ! restored=$(dotnet tool restore 2>&1); then
    echo "$restored" >&2
    exit 1
fi
exec dotnet pwsh -NoLogo -NoProfile -File build.ps1 "$@"
