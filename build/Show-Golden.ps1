# Shows how today's output differs from the reviewed files in tests/golden.
# With -Accept, it replaces them by that output.
param([switch] $Accept)

$PSNativeCommandUseErrorActionPreference = $false
$root = Split-Path $PSScriptRoot
$reviewedFolder = Join-Path $root tests golden
$receivedFolder = Join-Path $root artifacts golden
$comparisonPage = Join-Path $root artifacts golden.html

# Runs the golden tests, which leave in the received folder whatever is not as it was reviewed.
function Find-ChangedFiles {
    if (Test-Path $receivedFolder) {
        Remove-Item $receivedFolder -Recurse
    }
    $null = New-Item $receivedFolder -ItemType Directory

    $options = @(
        '--configuration', 'Release'
        '--tl:off'
        '--verbosity', 'quiet'
        '--filter', 'Category=Golden'
    )
    $log = dotnet test "$root/tests/SbmlTools.Tests" @options 2>&1
    $hasFailed = $LASTEXITCODE -ne 0

    $files = Get-ChildItem $receivedFolder -Recurse -File
    if ($hasFailed -and -not $files) {
        throw $log -join "`n"
    }

    foreach ($file in $files) {
        $name = [IO.Path]::GetRelativePath($receivedFolder, $file.FullName)
        [pscustomobject]@{
            Name     = $name
            Reviewed = Join-Path $reviewedFolder $name
            Received = Join-Path $receivedFolder $name
        }
    }
}

function Show-Difference([pscustomobject] $Change) {
    if (Test-Path $Change.Reviewed) {
        git --no-pager diff --no-index -- $Change.Reviewed $Change.Received | Out-Host
    }
    else {
        Write-Host "New: $($Change.Received)"
    }
}

# The picture is embedded, so that the page still shows the reviewed one once it has been replaced.
function Format-PictureCell([string] $Path) {
    $data = ''
    if (Test-Path $Path) {
        $data = [Convert]::ToBase64String([IO.File]::ReadAllBytes($Path))
    }
    "<td><img alt='none' src='data:image/svg+xml;base64,$data'>"
}

function Write-ComparisonPage([pscustomobject[]] $Pictures) {
    $rows = foreach ($picture in $Pictures) {
        $reviewedCell = Format-PictureCell $picture.Reviewed
        $receivedCell = Format-PictureCell $picture.Received
        "<tr><th>$($picture.Name)$reviewedCell $receivedCell"
    }
    $table = "<table border><tr><th><th>Reviewed<th>Now$rows</table>"
    Set-Content $comparisonPage -Value "<!doctype html><title>Golden pictures</title>$table"
}

$changes = @(Find-ChangedFiles)
if ($changes.Count -eq 0) {
    return 'Every golden file is as it was reviewed.'
}

foreach ($change in $changes) {
    Show-Difference $change
}

$pictures = $changes | Where-Object Name -Like '*.svg'
if ($pictures) {
    Write-ComparisonPage $pictures
    "The pictures are side by side in $comparisonPage"
}

if (-not $Accept) {
    throw "$($changes.Count) golden files differ. If every change is right, run './build.sh golden accept'."
}

foreach ($change in $changes) {
    $null = New-Item (Split-Path $change.Reviewed) -ItemType Directory -Force
    Copy-Item $change.Received -Destination $change.Reviewed
}
"Accepted $($changes.Count) golden files."
