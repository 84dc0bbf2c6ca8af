BeforeAll {
    $root = Split-Path $PSScriptRoot
    Import-Module "$root/build/Build.psm1" -DisableNameChecking
    $modules = "$((Get-Module Pester).ModuleBase)/Pester.psd1", "$root/SbmlTools.psd1"

    # Runs the checks in a process that can find no other module, and gives the exit code as a CI system sees it.
    function Invoke-MapChecks([string] $Report = "$folder.xml", [string[]] $Module = $modules) {
        $null = Invoke-PowerShell -Command "
            `$env:PSModulePath = `"`$PSHOME/Modules`"
            Import-Module '$($Module -join "', '")'
            & '$root/examples/checks/Invoke-MapChecks.ps1' '$folder' '$Report'
            exit `$LASTEXITCODE" 2>&1
        $LASTEXITCODE
    }
}

Describe 'The example data checks' -Tag Once {
    BeforeEach {
        $folder = (Copy-Item "$root/examples/maps" "$TestDrive/$(New-Guid)" -Recurse -PassThru)[0].FullName
    }

    It 'pass sound maps' {
        Invoke-MapChecks | Should -Be 0
    }

    It 'do not take their own report for a map' {
        1..2 | ForEach-Object { Invoke-MapChecks -Report "$folder/report.xml" } | Should -Be 0, 0
    }

    It 'fail a broken map, with its line in a JUnit report' {
        (Get-Content "$folder/egfr.xml") -replace 'alias="a_egf"', 'alias="gone"' | Set-Content "$folder/broken.xml"

        Invoke-MapChecks | Should -Be 1
        $report = [xml](Get-Content "$folder.xml")
        $report.testsuites.tests, $report.testsuites.failures | Should -Be 4, 1
        $report.SelectSingleNode('//failure').message | Should -BeLike "*line *'gone'*"
    }

    It 'look at every extension of SBGN-ML' {
        'a.sbgn', 'b.sbgnml', 'c.nwt' | ForEach-Object { Set-Content "$folder/$_" '<sbgn><map' }
        Invoke-MapChecks | Should -Be 3
    }

    It 'fail on exactly 256 failures' {
        1..256 | ForEach-Object { Set-Content "$folder/$_.xml" 'broken' }
        Invoke-MapChecks | Should -Be 254
    }

    It 'fail without <_>' -ForEach Pester, SbmlTools {
        Invoke-MapChecks -Module ($modules -notlike "*$_.psd1") | Should -Be 255
    }

    It 'fail when the report cannot be written' {
        Invoke-MapChecks -Report "$folder/egfr.xml/report.xml" | Should -Be 255
    }

    It 'fail on a folder without maps' {
        Remove-Item "$folder/*"
        Invoke-MapChecks | Should -Be 255
    }
}
