# Shows how today's output differs from the reviewed files in tests/golden and, with -Accept, replaces them by it.
param([switch] $Accept)

$PSNativeCommandUseErrorActionPreference = $false
$root = Split-Path $PSScriptRoot
$reviewed = Join-Path $root tests golden
$received = Join-Path $root artifacts golden
$page = Join-Path $root artifacts golden.html

# The tests leave in $received whatever is not as it was reviewed.
if (Test-Path $received) { Remove-Item $received -Recurse }
$null = New-Item $received -ItemType Directory
$log = dotnet test "$root/tests/SbmlTools.Tests" --configuration Release --tl:off --verbosity quiet --filter 'Category=Golden' 2>&1
$hasFailed = $LASTEXITCODE -ne 0
$names = @(Get-ChildItem $received -Recurse -File | ForEach-Object { [IO.Path]::GetRelativePath($received, $_.FullName) })
if (-not $names) {
    if ($hasFailed) { throw $log -join "`n" }
    return 'Every golden file is as it was reviewed.'
}

$rows = foreach ($name in $names) {
    $old = Join-Path $reviewed $name
    $new = Join-Path $received $name
    if (Test-Path $old) {
        git --no-pager diff --no-index -- $old $new | Out-Host
    }
    else {
        Write-Host "New: $new"
    }
    if ($name -like '*.svg') {
        $images = foreach ($file in $old, $new) {
            $data = (Test-Path $file) ? [Convert]::ToBase64String([IO.File]::ReadAllBytes($file)) : ''
            "<td><img alt='none' src='data:image/svg+xml;base64,$data'>"
        }
        "<tr><th>$name$images"
    }
    if ($Accept) {
        $null = New-Item (Split-Path $old) -ItemType Directory -Force
        Copy-Item $new $old
    }
}
if ($rows) {
    Set-Content $page "<!doctype html><title>Golden pictures</title><table border><tr><th><th>Reviewed<th>Now$rows</table>"
    "The pictures are side by side in $page"
}
if (-not $Accept) {
    throw "$($names.Count) golden files differ. If every change is right, run './build.sh golden accept'."
}
"Accepted $($names.Count) golden files."
