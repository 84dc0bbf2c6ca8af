#!/usr/bin/env bash
# Restores the pinned PowerShell and hands over to build.ps1, which lists the tasks.
set -euo pipefail

export DOTNET_NOLOGO=1
export DOTNET_CLI_TELEMETRY_OPTOUT=1
export POWERSHELL_TELEMETRY_OPTOUT=1
export POWERSHELL_UPDATECHECK=Off

# dotnet finds the pinned tools only from within the checkout, but a path in the arguments is the caller's.
export SBMLTOOLS_CALLER_DIRECTORY=$PWD
cd "$(dirname "$0")"

if ! restore_log=$(dotnet tool restore 2>&1); then
    echo "$restore_log" >&2
    exit 1
fi
exec dotnet pwsh -NoLogo -NoProfile -File build.ps1 "$@"
