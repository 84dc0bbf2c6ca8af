# One test for each map in a folder. Copy this file, and add the rules of your own project.
param(
    [string] $Folder = "$PSScriptRoot/../maps",

    # The full path of the report, which is no map even if it is written into the folder.
    [string] $Report,

    # Parameters for Test-SbmlDocument, such as FailOn, ExcludeCode and Baseline.
    [hashtable] $Options = @{}
)

BeforeDiscovery {
    $extensions = '.xml', '.sbml', '.sbgn', '.sbgnml', '.nwt', '.inoh', '.gz', '.omex'
    $maps = Get-ChildItem -LiteralPath $Folder -Recurse -File -ErrorAction Stop |
        Where-Object Extension -In $extensions |
        Where-Object FullName -NE $Report
    if (-not $maps) {
        throw "There are no maps in $Folder."
    }
}

Describe 'Maps' {
    It '<_.Name> is sound' -ForEach $maps {
        $isSound = $_ | Test-SbmlDocument @Options -ErrorAction Stop

        $isSound | Should -BeTrue
    }
}
