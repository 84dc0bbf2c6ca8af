# One test for each map in a folder. Copy this file, and add the rules of your own project.
param([string] $Folder = "$PSScriptRoot/../maps")

BeforeDiscovery {
    $maps = Get-ChildItem -LiteralPath $Folder -Recurse -File | Where-Object Extension -In .xml, .sbml, .sbgn, .inoh, .gz, .omex
    if (-not $maps) { throw "There are no maps in $Folder." }
}

Describe 'Maps' {
    It '<_.Name> is sound' -ForEach $maps {
        $_ | Test-SbmlDocument -ErrorAction Stop | Should -BeTrue
    }
}
