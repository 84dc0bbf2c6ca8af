# Runs Maps.Tests.ps1 and writes a JUnit report.
# The exit code is 0 if every map passes, and otherwise the number of maps that failed, up to 254.
# It is 255 if the checks could not be run or the report could not be written.
param(
    [string] $Folder = "$PSScriptRoot/../maps",
    [string] $Report = 'map-checks.xml',

    # These three are those of Test-SbmlDocument.
    [string] $FailOn = 'Error',
    [string[]] $ExcludeCode = @(),
    [string] $Baseline
)

$ErrorActionPreference = 'Stop'

# Systems keep only the last byte of an exit code, so 256 failures would read as success.
$mostFailuresCounted = 254
$couldNotCheck = 255

function Import-RequiredModules {
    $loadedPester = Get-Module Pester | Where-Object Version -GE '5.0'
    if (-not $loadedPester) {
        Import-Module Pester -MinimumVersion 5.0
    }

    # Without SbmlTools this throws. Every map would otherwise be counted as broken.
    $null = Get-Command Test-SbmlDocument
}

function Get-CheckOptions {
    # pwsh -File hands a list over as one text.
    $options = @{ FailOn = $FailOn; ExcludeCode = @($ExcludeCode -split ',').ForEach{ $_.Trim() } }
    if ($Baseline) {
        $options.Baseline = Convert-Path -LiteralPath $Baseline
    }

    # With a wrong option or a damaged baseline this throws. Every map would otherwise be counted as broken.
    @() | Test-SbmlDocument @options
    $options
}

function Invoke-MapTests([string] $ReportPath) {
    # A report left by an earlier run must not pass for this one's.
    if (Test-Path -LiteralPath $ReportPath -PathType Leaf) {
        Clear-Content -LiteralPath $ReportPath
    }

    $parameters = @{ Folder = $Folder; Report = $ReportPath; Options = Get-CheckOptions }
    $tests = New-PesterContainer -Path "$PSScriptRoot/Maps.Tests.ps1" -Data $parameters
    $result = Invoke-Pester -Configuration @{
        Run        = @{ Container = $tests; PassThru = $true }
        Output     = @{ Verbosity = 'Detailed'; StackTraceVerbosity = 'None' }
        TestResult = @{ Enabled = $true; OutputFormat = 'JUnitXml'; OutputPath = $ReportPath }
    }

    $reportFile = [IO.FileInfo] $ReportPath
    if (-not $reportFile.Exists -or $reportFile.Length -eq 0) {
        throw "The report $ReportPath could not be written."
    }
    $result
}

try {
    Import-RequiredModules

    # Unlike Resolve-Path, this takes a file that does not exist yet.
    $reportPath = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Report)
    $result = Invoke-MapTests -ReportPath $reportPath

    if ($result.FailedCount -gt 0) {
        exit [Math]::Min($result.FailedCount, $mostFailuresCounted)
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
