# Writes the pages that page.test.mjs opens.
param([string] $Destination)

$ErrorActionPreference = 'Stop'
$root = "$PSScriptRoot/../.."
Import-Module "$root/SbmlTools.psd1"

# A page for each example.
Get-ChildItem "$root/examples/maps" | Export-SbmlHtml "$Destination/"

# A map with code in a species' name, in its title and in a cross-reference. None of it may run.
$markup = [Security.SecurityElement]::Escape('</script><img src=x onerror="window.ran=1">')
$xml = Get-Content "$root/examples/maps/egfr.xml" -Raw
$xml = $xml.Replace('"EGF"', "`"$markup`"")
$xml = $xml.Replace('EGFR signalling', $markup)
$xml = $xml.Replace('https://identifiers.org/uniprot/P01133', 'javascript:window.ran=1')
Import-SbmlDocument -Content $xml | Export-SbmlHtml "$Destination/markup.html"

# The largest real map, if the corpus is there.
$sharedFolder = $env:SBMLTOOLS_SHARED ? $env:SBMLTOOLS_SHARED : "$root/../shared"
Get-Item "$sharedFolder/corpus/celldesigner/*.xml" -ErrorAction Ignore |
    Sort-Object Length |
    Select-Object -Last 1 |
    Export-SbmlHtml "$Destination/largest.html" -WarningAction Ignore
