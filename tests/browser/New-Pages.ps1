# Writes the pages that page.test.mjs opens.
param([string] $Destination)

$ErrorActionPreference = 'Stop'
$root = "$PSScriptRoot/../.."
Import-Module "$root/SbmlTools.psd1"
Get-ChildItem "$root/examples/maps" | Export-SbmlHtml "$Destination/"

$markup = [Security.SecurityElement]::Escape('</script><img src=x onerror="window.ran=1">')
$text = (Get-Content "$root/examples/maps/egfr.xml" -Raw).Replace('"EGF"', "`"$markup`"").Replace('EGFR signalling', $markup).Replace('https://identifiers.org/uniprot/P01133', 'javascript:window.ran=1')
Import-SbmlDocument -Content $text | Export-SbmlHtml "$Destination/markup.html"

$largest = Get-Item "$root/../shared/corpus/celldesigner/*.xml" -ErrorAction Ignore | Sort-Object Length | Select-Object -Last 1
$largest | Export-SbmlHtml "$Destination/largest.html" -WarningAction Ignore
