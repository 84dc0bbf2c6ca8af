# Draws the pictures of the manual.
param([string] $Destination = 'gallery')

$signalling = Import-SbmlDocument "$PSScriptRoot/maps/egfr.xml"
$expression = "$PSScriptRoot/expression.csv"

# This model comes without a diagram, so it is laid out first.
$metabolism = New-SbmlLayout "$PSScriptRoot/maps/respiration.xml"
$fluxOverlay = @{
    Data    = "$PSScriptRoot/fluxes.tsv"
    Palette = '#6baed6', '#08306b' # From light to dark blue.
    Minimum = 0
}

$pictures = [ordered]@{
    celldesigner = $signalling
    expression   = $signalling | Add-SbmlOverlay -Data $expression -Value log2FC_1h, log2FC_6h
    groups       = $signalling | Add-SbmlOverlay -Data $expression -Value Group
    dark         = $signalling | Set-SbmlStyle -Theme Dark
    sbgn         = $signalling | Convert-SbmlLayout -To Sbgn -WarningAction Ignore
    inoh         = Import-SbmlDocument "$PSScriptRoot/maps/jak-stat.inoh"
    fluxes       = $metabolism | Add-SbmlOverlay @fluxOverlay
}

foreach ($name in $pictures.Keys) {
    $pictures[$name] | Export-SbmlSvg "$Destination/$name.svg" -Force
}
