# Runs xunit, Pester against both builds, and the browser test. Returns the exit code.
$PSNativeCommandUseErrorActionPreference = $false
$results = "$PWD/artifacts/test-results"
if (Test-Path $results) { Remove-Item $results -Recurse }
$null = New-Item $results -ItemType Directory
$total = @{ Passed = 0; Failed = 0; Skipped = [Collections.Generic.List[string]]::new() }
$lacksFonts = $IsLinux -and -not (Get-ChildItem /usr/share/fonts -Recurse -Include *.ttf, *.otf, *.ttc, *.pfb -ErrorAction Ignore)

# A suite that ends badly without a failed test, or runs none, counts as one failure.
function Add-Suite([int] $Passed, [object[]] $Failures, [int] $ExitCode) {
    $unable = $Failures.Where{ $lacksFonts -and $_.OuterXml -match 'No font is installed' }
    if ($unable) { $total.Skipped.Add("$($unable.Count) tests, shown above as failed, that draw text in a PNG or PDF: this machine has no font.") }
    $total.Passed += $Passed
    $total.Failed += $Failures ? $Failures.Count - $unable.Count : [int]($ExitCode -ne 0 -or $Passed -eq 0)
}

function Read-Report([string] $Name) {
    if (Test-Path "$results/$Name") { [xml]((Get-Content "$results/$Name" -Raw) -replace '\e') } else { [xml]'<none/>' }
}

function Add-JUnitSuite([string] $Name, [int] $ExitCode) {
    $report = Read-Report $Name
    Add-Suite $report.SelectNodes('//testcase[not(failure|error|skipped)]').Count @($report.SelectNodes('//testcase[failure|error]')) $ExitCode
    $report.SelectNodes('//testcase[skipped]') | ForEach-Object { $total.Skipped.Add($_.name) }
}

dotnet test tests/SbmlTools.Tests --configuration Release --tl:off --verbosity quiet --logger 'console;verbosity=minimal' --logger 'trx;LogFileName=xunit.trx' --results-directory $results | Out-Host
$outcomes = @((Read-Report xunit.trx).TestRun.Results.UnitTestResult)
Add-Suite $outcomes.Where{ $_.outcome -eq 'Passed' }.Count @($outcomes.Where{ $_.outcome -eq 'Failed' }) $LASTEXITCODE
$outcomes.Where{ $_.outcome -eq 'NotExecuted' } | ForEach-Object { $total.Skipped.Add("$($_.testName): $($_.Output.ErrorInfo.Message)") }

$pester = Get-PesterPath
foreach ($framework in 'net8.0', 'netstandard2.0') {
    Invoke-PowerShell -File build/Invoke-Pester.ps1 $pester $framework "$results/$framework.xml" | Out-Host
    Add-JUnitSuite "$framework.xml" $LASTEXITCODE
}

$browser = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore | Select-Object -First 1
if ($browser -and -not $lacksFonts -and (Restore-BrowserTools)) {
    Invoke-PowerShell -File tests/browser/New-Pages.ps1 "$results/pages" | Out-Host
    $env:SBMLTOOLS_CHROMIUM, $env:SBMLTOOLS_PAGES = $browser.Source, "$results/pages"
    node --test --test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit "--test-reporter-destination=$results/browser.xml" tests/browser/page.test.mjs | Out-Host
    Add-JUnitSuite browser.xml $LASTEXITCODE
}
else {
    $total.Skipped.Add('The browser tests: they need Chromium, a font, and npm with a registry.')
}

$total.Skipped | ForEach-Object { Write-Host "Skipped $_" }
Write-Host "$($total.Passed) passed, $($total.Failed) failed"
[int]($total.Failed -gt 0)
