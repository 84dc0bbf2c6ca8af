# Draws the pictures of the manual.
param([string] $Destination = 'gallery')

$signalling = Import-SbmlDocument "$PSScriptRoot/maps/egfr.xml"
$metabolism = New-SbmlLayout "$PSScriptRoot/maps/respiration.xml"
$pictures = [ordered]@{
    celldesigner = $signalling
    expression   = $signalling | Add-SbmlOverlay -Data "$PSScriptRoot/expression.csv" -Value log2FC_1h, log2FC_6h
    groups       = $signalling | Add-SbmlOverlay -Data "$PSScriptRoot/expression.csv" -Value Group
    dark         = $signalling | Set-SbmlStyle -Theme Dark
    sbgn         = $signalling | Convert-SbmlLayout -To Sbgn -WarningAction Ignore
    inoh         = Import-SbmlDocument "$PSScriptRoot/maps/jak-stat.inoh"
    fluxes       = $metabolism | Add-SbmlOverlay -Data "$PSScriptRoot/fluxes.tsv" -Palette '#6baed6', '#08306b' -Minimum 0
}
foreach ($name in $pictures.Keys) {
    $pictures[$name] | Export-SbmlSvg "$Destination/$name.svg" -Force
}
