# Runs the Pester suite against one build. A process can load only one, so each gets its own.
param([string] $Pester, [string] $Framework, [string] $Report)

$root = Split-Path $PSScriptRoot
$module = $root
if ($Framework -ne 'net8.0') {
    $module = New-Item "$root/artifacts/$Framework/SbmlTools" -ItemType Directory -Force
    Copy-Item "$root/bin", "$root/en-US" $module -Recurse -Force
    (Get-Content "$root/SbmlTools.psd1") -replace 'bin/net8\.0', "bin/$Framework" | Set-Content "$module/SbmlTools.psd1"
}
Import-Module $Pester, "$module/SbmlTools.psd1"
$ProgressPreference = 'SilentlyContinue'
Invoke-Pester -Configuration @{
    Run        = @{ Path = "$root/pester"; Exit = $true }
    Filter     = @{ ExcludeTag = $Framework -eq 'net8.0' ? 'None' : 'Once' }
    TestResult = @{ Enabled = $true; OutputFormat = 'JUnitXml'; OutputPath = $Report }
}
