BeforeAll {
    $root = Split-Path $PSScriptRoot
    Import-Module "$root/build/Build.psm1" -DisableNameChecking
    $requiredModules = "$((Get-Module Pester).ModuleBase)/Pester.psd1", "$root/SbmlTools.psd1"

    # The exit codes that Invoke-MapChecks.ps1 documents.
    $mostFailuresCounted = 254
    $couldNotCheck = 255

    # Checks the test's $folder in a process that can find no other module.
    # Returns the exit code as a CI system sees it.
    function Invoke-MapChecks(
        [string] $Report = "$folder.xml",
        [string[]] $Modules = $requiredModules,
        [string] $Options
    ) {
        $moduleList = $Modules -join "', '"
        $null = Invoke-PowerShell -Command "
            `$env:PSModulePath = `"`$PSHOME/Modules`"
            Import-Module '$moduleList'
            & '$root/examples/checks/Invoke-MapChecks.ps1' -Folder '$folder' -Report '$Report' $Options
            exit `$LASTEXITCODE" 2>&1
        $LASTEXITCODE
    }
}

Describe 'The example data checks' -Tag Once {
    BeforeEach {
        $folder = Join-Path $TestDrive (New-Guid)
        Copy-Item "$root/examples/maps" -Destination $folder -Recurse
    }

    It 'pass sound maps' {
        Invoke-MapChecks | Should -Be 0
    }

    It 'do not take their own report for a map' {
        $firstExitCode = Invoke-MapChecks -Report "$folder/report.xml"
        $secondExitCode = Invoke-MapChecks -Report "$folder/report.xml"

        $firstExitCode | Should -Be 0
        $secondExitCode | Should -Be 0
    }

    It 'fail a broken map, with its line in a JUnit report' {
        $broken = (Get-Content "$folder/egfr.xml") -replace 'alias="a_egf"', 'alias="gone"'
        Set-Content "$folder/broken.xml" -Value $broken

        $exitCode = Invoke-MapChecks -Report "$folder.xml"

        $exitCode | Should -Be 1
        $report = [xml](Get-Content "$folder.xml")
        $report.testsuites.tests | Should -Be 4
        $report.testsuites.failures | Should -Be 1
        $report.SelectSingleNode('//failure').message | Should -BeLike "*line *'gone'*"
    }

    It 'give <Expected> for a map with warnings and <Options>' -ForEach @(
        @{ Options = '-FailOn Warning'; Expected = 1 }
        @{ Options = "-FailOn Warning -ExcludeCode 'GlyphOverlap,pd10131'"; Expected = 0 }
        @{ Options = '-FailOn Warning -Baseline FOLDER/known.json'; Expected = 0 }
        @{ Options = '-Baseline FOLDER/missing.json'; Expected = 255 }
        @{ Options = '-FailOn Hint'; Expected = 255 }
    ) {
        Remove-Item "$folder/*"
        Set-Content "$folder/lone.sbgn" -Value "<sbgn><map language='process description'>
            <glyph id='A' class='complex'><bbox x='0' y='0' w='9' h='9'/></glyph></map></sbgn>"
        Get-SbmlDiagnostic "$folder/lone.sbgn" | Export-SbmlReport "$folder/known.json"

        Invoke-MapChecks -Options $Options.Replace('FOLDER', $folder) | Should -Be $Expected
    }

    It 'look at every extension of SBGN-ML' {
        Set-Content "$folder/a.sbgn", "$folder/b.sbgnml", "$folder/c.nwt" -Value '<sbgn><map'

        Invoke-MapChecks | Should -Be 3
    }

    It 'fail on exactly 256 failures' {
        foreach ($number in 1..256) {
            Set-Content "$folder/$number.xml" -Value 'broken'
        }

        Invoke-MapChecks | Should -Be $mostFailuresCounted
    }

    It 'fail without <_>' -ForEach Pester, SbmlTools {
        $otherModules = $requiredModules -notlike "*$_.psd1"

        Invoke-MapChecks -Modules $otherModules | Should -Be $couldNotCheck
    }

    It 'fail when the report cannot be written' {
        $pathUnderAFile = "$folder/egfr.xml/report.xml"

        Invoke-MapChecks -Report $pathUnderAFile | Should -Be $couldNotCheck
    }

    It 'fail on a folder without maps' {
        Remove-Item "$folder/*"

        Invoke-MapChecks | Should -Be $couldNotCheck
    }
}
