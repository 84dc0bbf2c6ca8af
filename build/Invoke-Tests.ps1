# Runs xunit, Pester against both builds, and the browser tests, and adds up the reports that they write.
# It returns the exit code and nothing else, so whatever the suites print goes straight to the host.
# build.ps1 calls it from the root of the checkout, with Build.psm1 imported.
$PSNativeCommandUseErrorActionPreference = $false

$resultsFolder = "$PWD/artifacts/test-results"
$total = @{
    Passed  = 0
    Failed  = 0
    Skipped = [Collections.Generic.List[string]]::new()
}

function Test-FontInstalled {
    if (-not $IsLinux) {
        return $true
    }

    $fonts = Get-ChildItem /usr/share/fonts -Recurse -Include *.ttf, *.otf, *.ttc, *.pfb -ErrorAction Ignore
    [bool] $fonts
}

# A suite that wrote no report reads as one without tests.
function Read-Report([string] $Path) {
    if (-not (Test-Path $Path)) {
        return [xml] '<none/>'
    }

    # Coloured messages hold the escape character, which XML forbids.
    $text = (Get-Content $Path -Raw) -replace '\e'
    [xml] $text
}

function Add-Suite([int] $Passed, [object[]] $Failures, [int] $ExitCode) {
    $total.Passed += $Passed

    if ($Failures.Count -eq 0) {
        # A suite that ends badly without a failed test, or runs none, counts as one failure.
        if ($ExitCode -ne 0 -or $Passed -eq 0) {
            $total.Failed += 1
        }
        return
    }

    $excused = 0
    if (-not $hasFont) {
        $excused = $Failures.Where{ $_.OuterXml -match 'No font is installed' }.Count
    }
    if ($excused -gt 0) {
        $tests = "$excused tests, shown above as failed, that draw text in a PNG or PDF"
        $total.Skipped.Add("${tests}: this machine has no font.")
    }
    $total.Failed += $Failures.Count - $excused
}

function Add-TrxReport([string] $Path, [int] $ExitCode) {
    $results = @((Read-Report $Path).TestRun.Results.UnitTestResult)
    $passed = $results.Where{ $_.outcome -eq 'Passed' }
    $failed = $results.Where{ $_.outcome -eq 'Failed' }
    $skipped = $results.Where{ $_.outcome -eq 'NotExecuted' }

    Add-Suite -Passed $passed.Count -Failures @($failed) -ExitCode $ExitCode
    foreach ($test in $skipped) {
        $total.Skipped.Add("$($test.testName): $($test.Output.ErrorInfo.Message)")
    }
}

function Add-JUnitReport([string] $Path, [int] $ExitCode) {
    $report = Read-Report $Path
    $passed = $report.SelectNodes('//testcase[not(failure|error|skipped)]')
    $failed = $report.SelectNodes('//testcase[failure|error]')
    $skipped = $report.SelectNodes('//testcase[skipped]')

    Add-Suite -Passed $passed.Count -Failures @($failed) -ExitCode $ExitCode
    foreach ($test in $skipped) {
        $total.Skipped.Add($test.name)
    }
}

function Invoke-XunitSuite {
    $options = @(
        '--configuration', 'Release'
        '--tl:off'
        '--verbosity', 'quiet'
        '--logger', 'console;verbosity=minimal'
        '--logger', 'trx;LogFileName=xunit.trx'
        '--results-directory', $resultsFolder
    )
    dotnet test tests/SbmlTools.Tests @options | Out-Host
    Add-TrxReport -Path "$resultsFolder/xunit.trx" -ExitCode $LASTEXITCODE
}

function Invoke-PesterSuites {
    $pesterManifest = Get-PesterPath
    foreach ($framework in 'net8.0', 'netstandard2.0') {
        $report = "$resultsFolder/$framework.xml"
        $arguments = @(
            '-PesterManifest', $pesterManifest
            '-Framework', $framework
            '-Report', $report
        )
        Invoke-PowerShell -File build/Invoke-Pester.ps1 @arguments | Out-Host
        Add-JUnitReport -Path $report -ExitCode $LASTEXITCODE
    }
}

function Invoke-BrowserSuite {
    $browser = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore |
        Select-Object -First 1
    $canRun = $browser -and $hasFont -and (Restore-BrowserTools)
    if (-not $canRun) {
        $total.Skipped.Add('The browser tests: they need Chromium, a font, and npm with a registry.')
        return
    }

    $pagesFolder = "$resultsFolder/pages"
    Invoke-PowerShell -File tests/browser/New-Pages.ps1 -Destination $pagesFolder | Out-Host
    if ($LASTEXITCODE -ne 0) {
        # Without its page, a test would only be skipped.
        $total.Failed += 1
    }

    $env:SBMLTOOLS_CHROMIUM = $browser.Source
    $env:SBMLTOOLS_PAGES = $pagesFolder
    $report = "$resultsFolder/browser.xml"
    $reporters = @(
        '--test-reporter=spec', '--test-reporter-destination=stdout'
        '--test-reporter=junit', "--test-reporter-destination=$report"
    )
    node --test @reporters tests/browser/page.test.mjs | Out-Host
    Add-JUnitReport -Path $report -ExitCode $LASTEXITCODE
}

if (Test-Path $resultsFolder) {
    Remove-Item $resultsFolder -Recurse
}
$null = New-Item $resultsFolder -ItemType Directory
$hasFont = Test-FontInstalled

Invoke-XunitSuite
Invoke-PesterSuites
Invoke-BrowserSuite

foreach ($description in $total.Skipped) {
    Write-Host "Skipped $description"
}
Write-Host "$($total.Passed) passed, $($total.Failed) failed"

if ($total.Failed -gt 0) {
    return 1
}
return 0
