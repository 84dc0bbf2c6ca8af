#Requires -Version 7.4
<#
.SYNOPSIS
    Builds, tests and packages SbmlTools. Without PowerShell 7, use build.sh.
.PARAMETER Task
    build    Builds the module, after which Import-Module ./SbmlTools.psd1 works.
    run      Draws a file, or an example, and says where the SVG is.
    test     Runs the tests, and says which it had to skip.
    golden   Shows how the output differs from the reviewed files in tests/golden.
             'golden accept' replaces them.
    sweep    Draws every file of the corpus and looks for faults,
             with the large models that 'test' leaves out.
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
    [ValidateSet(
        'build', 'run', 'test', 'golden', 'sweep', 'shell', 'package',
        'install', 'lint', 'format', 'help', 'gallery', 'surface', 'bench'
    )]
    [string] $Task = 'build',

    [string] $Argument
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/build/Build.psm1" -Force

$callerDirectory = $env:SBMLTOOLS_CALLER_DIRECTORY ?? $PWD.Path
$manifest = "$PSScriptRoot/SbmlTools.psd1"
$tasksWithoutModule = 'lint', 'format', 'help', 'golden', 'sweep'

function Invoke-Drawing([string] $Path) {
    $file = "$PSScriptRoot/examples/maps/egfr.xml"
    if ($Path) {
        $file = [IO.Path]::GetFullPath($Path, $callerDirectory)
    }

    Import-Module $manifest
    Import-SbmlDocument -LiteralPath $file |
        Export-SbmlSvg artifacts/pictures/ -PassThru |
        ForEach-Object { "Drew $($_.FullName)" }
}

function Invoke-Sweep {
    $options = @(
        '--configuration', 'Release'
        '--filter', 'Category=Sweep'
        '--environment', 'SBMLTOOLS_SWEEP=full'
    )
    dotnet test tests/SbmlTools.Tests @options
}

function Enter-Shell {
    $escapedManifest = $manifest.Replace("'", "''")
    Invoke-PowerShell -NoExit -WorkingDirectory $callerDirectory -Command "Import-Module '$escapedManifest'"
}

function Invoke-Lint {
    dotnet build SbmlTools.sln --configuration Release --verbosity quiet
    dotnet csharpier check .
    if (Restore-BrowserTools) {
        npm --prefix tests/browser run --silent lint
    }
    else {
        'Skipped the lint of the page script, which needs npm with a registry.'
    }
}

function Invoke-Benchmarks([string] $NamePattern) {
    if (-not $NamePattern) {
        $NamePattern = '.'
    }

    $powerShell = Get-PowerShellCommand
    $benchmarkArguments = @($PSScriptRoot, $NamePattern, $powerShell.Program) + $powerShell.Arguments
    dotnet run --project tests/SbmlTools.Benchmarks --configuration Release -- @benchmarkArguments
}

Push-Location $PSScriptRoot
try {
    if ($Task -notin $tasksWithoutModule) {
        Build-Module
    }

    switch ($Task) {
        'run' { Invoke-Drawing -Path $Argument }
        'test' {
            $exitCode = ./build/Invoke-Tests.ps1
            exit $exitCode
        }
        'golden' { ./build/Show-Golden.ps1 -Accept:($Argument -eq 'accept') }
        'sweep' { Invoke-Sweep }
        'shell' { Enter-Shell }
        'package' { "Made $(New-Package)" }
        'install' { Install-BuiltPackage -Package (New-Package) }
        'lint' { Invoke-Lint }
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
        'bench' { Invoke-Benchmarks -NamePattern $Argument }
    }
}
catch {
    $Host.UI.WriteErrorLine($_)
    exit 1
}
finally {
    Pop-Location
}
