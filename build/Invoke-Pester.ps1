# Runs the Pester suite against one build. A process can load only one, so each gets its own.
param(
    [string] $PesterManifest,
    [string] $Framework,
    [string] $Report
)

$root = Split-Path $PSScriptRoot

# PowerShell 7 loads the net8.0 build, so any other needs a copy of the module whose manifest names it.
function Copy-ModuleForFramework {
    $copy = New-Item "$root/artifacts/$Framework/SbmlTools" -ItemType Directory -Force
    Copy-Item "$root/bin", "$root/en-US" -Destination $copy -Recurse -Force
    $manifest = (Get-Content "$root/SbmlTools.psd1") -replace 'bin/net8\.0', "bin/$Framework"
    Set-Content "$copy/SbmlTools.psd1" -Value $manifest
    $copy.FullName
}

# The tag Once marks the tests that need not be repeated for a second build.
if ($Framework -eq 'net8.0') {
    $moduleFolder = $root
    $excludedTags = @()
}
else {
    $moduleFolder = Copy-ModuleForFramework
    $excludedTags = @('Once')
}

Import-Module $PesterManifest, "$moduleFolder/SbmlTools.psd1"
$ProgressPreference = 'SilentlyContinue'
Invoke-Pester -Configuration @{
    Run        = @{ Path = "$root/pester"; Exit = $true }
    Filter     = @{ ExcludeTag = $excludedTags }
    TestResult = @{ Enabled = $true; OutputFormat = 'JUnitXml'; OutputPath = $Report }
}
