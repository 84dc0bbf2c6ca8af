# Runs Maps.Tests.ps1 and writes a JUnit report.
# The exit code is 0 if every map passes, and otherwise the number of maps that failed, up to 254.
# It is 255 if the checks could not be run or the report could not be written.
param([string] $Folder = "$PSScriptRoot/../maps", [string] $Report = 'map-checks.xml')

# Systems keep only the last byte of an exit code, so 256 failures would read as success.
$mostCounted = 254
$couldNotCheck = 255
$ErrorActionPreference = 'Stop'

try {
    if (-not (Get-Module Pester | Where-Object Version -GE '5.0')) {
        Import-Module Pester -MinimumVersion 5.0
    }
    $null = Get-Command Test-SbmlDocument

    # A report left by an earlier run must not pass for this one's.
    $reportPath = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Report)
    if (Test-Path -LiteralPath $reportPath -PathType Leaf) {
        Clear-Content -LiteralPath $reportPath
    }

    $tests = New-PesterContainer -Path "$PSScriptRoot/Maps.Tests.ps1" -Data @{ Folder = $Folder; Report = $reportPath }
    $result = Invoke-Pester -Configuration @{
        Run        = @{ Container = $tests; PassThru = $true }
        Output     = @{ Verbosity = 'Detailed'; StackTraceVerbosity = 'None' }
        TestResult = @{ Enabled = $true; OutputFormat = 'JUnitXml'; OutputPath = $reportPath }
    }

    $written = [IO.FileInfo] $reportPath
    if (-not $written.Exists -or $written.Length -eq 0) {
        throw "The report $reportPath could not be written."
    }
    if ($result.FailedCount -gt 0) {
        exit [Math]::Min($result.FailedCount, $mostCounted)
    }
    if ($result.Result -ne 'Passed' -or $result.PassedCount -eq 0) {
        throw 'The tests did not run to their end.'
    }
    exit 0
}
catch {
    $Host.UI.WriteErrorLine("The maps were not checked. $_")
    exit $couldNotCheck
}
