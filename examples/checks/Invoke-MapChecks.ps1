# Runs Maps.Tests.ps1 and writes a JUnit report. The exit code is the number of maps that failed.
param([string] $Folder = "$PSScriptRoot/../maps", [string] $Report = 'map-checks.xml')

$result = Invoke-Pester -Configuration @{
    Run        = @{ Container = New-PesterContainer -Path "$PSScriptRoot/Maps.Tests.ps1" -Data @{ Folder = $Folder }; PassThru = $true }
    Output     = @{ Verbosity = 'Detailed'; StackTraceVerbosity = 'None' }
    TestResult = @{ Enabled = $true; OutputFormat = 'JUnitXml'; OutputPath = $Report }
}
exit $result.FailedCount + $result.FailedContainersCount
