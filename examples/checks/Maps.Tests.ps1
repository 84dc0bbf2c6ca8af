# One test for each map in a folder. Copy this file, and add the rules of your own project.
param([string] $Folder = "$PSScriptRoot/../maps", [string] $Report)

BeforeDiscovery {
    $extensions = '.xml', '.sbml', '.sbgn', '.sbgnml', '.nwt', '.inoh', '.gz', '.omex'
    $maps = Get-ChildItem -LiteralPath $Folder -Recurse -File -ErrorAction Stop |
        Where-Object { $_.Extension -in $extensions -and $_.FullName -ne $Report }
    if (-not $maps) { throw "There are no maps in $Folder." }
}

Describe 'Maps' {
    It '<_.Name> is sound' -ForEach $maps {
        $_ | Test-SbmlDocument -ErrorAction Stop | Should -BeTrue
    }
}
