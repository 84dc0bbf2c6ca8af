#Requires -Version 7.4
<#
.SYNOPSIS
    Builds, tests and packages SbmlTools. Without PowerShell 7, use build.sh.
.PARAMETER Task
    build    Builds the module, after which Import-Module ./SbmlTools.psd1 works.
    run      Draws a file, or an example, and says where the SVG is.
    test     Runs the tests, and says which it had to skip.
    golden   Shows how the output differs from the reviewed files in tests/golden. 'golden accept' replaces them.
    sweep    Draws every file of the corpus and looks for faults, with the large models that 'test' leaves out.
    shell    Opens PowerShell with the module imported.
    package  Makes artifacts/SbmlTools.<version>.nupkg.
    install  Installs that package for the current user.
    lint     Checks formatting, analyzers and types.
    format   Formats the C# code.
    help     Makes en-US from docs/cmdlets.
    gallery  Draws the pictures in docs from the examples.
    surface  Records the cmdlets, parameters and codes in pester/surface.txt.
    bench    Runs the benchmarks, or those whose name matches the argument.
#>
param(
    [ValidateSet('build', 'run', 'test', 'golden', 'sweep', 'shell', 'package', 'install', 'lint', 'format', 'help', 'gallery', 'surface', 'bench')]
    [string] $Task = 'build',
    [string] $Argument
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$ProgressPreference = 'SilentlyContinue'
$caller = $env:SBMLTOOLS_CALLER_DIRECTORY ?? $PWD.Path
Import-Module "$PSScriptRoot/build/Build.psm1" -Force
$manifest = "$PSScriptRoot/SbmlTools.psd1"

Push-Location $PSScriptRoot
try {
    if ($Task -notin 'lint', 'format', 'help', 'golden', 'sweep') {
        Build-Module
    }
    switch ($Task) {
        'run' {
            Import-Module $manifest
            $file = $Argument ? [IO.Path]::GetFullPath($Argument, $caller) : "$PSScriptRoot/examples/maps/egfr.xml"
            Import-SbmlDocument -LiteralPath $file | Export-SbmlSvg artifacts/pictures/ -PassThru | ForEach-Object { "Drew $($_.FullName)" }
        }
        'test' { exit (& ./build/Invoke-Tests.ps1) }
        'golden' { ./build/Show-Golden.ps1 -Accept:($Argument -eq 'accept') }
        'sweep' { dotnet test tests/SbmlTools.Tests --configuration Release --filter Category=Sweep --environment SBMLTOOLS_SWEEP=full }
        'shell' { Invoke-PowerShell -NoExit -WorkingDirectory $caller -Command "Import-Module '$($manifest.Replace("'", "''"))'" }
        'package' { "Made $(New-Package)" }
        'install' { Install-BuiltPackage (New-Package) }
        'lint' {
            dotnet build SbmlTools.sln --configuration Release --verbosity quiet
            dotnet csharpier check .
            if (Restore-BrowserTools) { npm --prefix tests/browser run --silent lint } else { 'Skipped the lint of the page script, which needs npm with a registry.' }
        }
        'format' { dotnet csharpier format . }
        'help' { ./build/ConvertTo-Maml.ps1 -Pages docs/cmdlets -Destination en-US/SbmlTools.dll-Help.xml }
        'gallery' {
            Import-Module $manifest
            ./examples/New-Gallery.ps1 -Destination docs/pictures
        }
        'surface' {
            Import-Module $manifest
            ./pester/Get-Surface.ps1 | Set-Content pester/surface.txt
        }
        'bench' { dotnet run --project tests/SbmlTools.Benchmarks --configuration Release -- $PSScriptRoot ($Argument ? $Argument : '.') @(Get-PowerShellCommand) }
    }
}
catch {
    $Host.UI.WriteErrorLine($_)
    exit 1
}
finally {
    Pop-Location
}
