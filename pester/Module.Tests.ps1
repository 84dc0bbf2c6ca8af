BeforeAll {
    $root = Split-Path $PSScriptRoot
    Import-Module "$root/build/Build.psm1" -DisableNameChecking
}

Describe 'The module' {
    It 'has the recorded surface' {
        $recorded = Get-Content "$PSScriptRoot/surface.txt"

        $actual = & "$PSScriptRoot/Get-Surface.ps1"

        Compare-Object $recorded $actual | Should -BeNullOrEmpty
    }
}

Describe 'The package' -Tag Once -Skip:$IsWindows {
    BeforeAll {
        # Runs a command in a new PowerShell, for a user whose home is the folder given.
        function Invoke-WithHome([string] $HomeFolder, [string] $Command) {
            $originalHome = $env:HOME
            $originalDataHome = $env:XDG_DATA_HOME
            try {
                $env:HOME = $HomeFolder
                $env:XDG_DATA_HOME = "$HomeFolder/.local/share"
                Invoke-PowerShell -WorkingDirectory $TestDrive -Command $Command
            }
            finally {
                $env:HOME = $originalHome
                $env:XDG_DATA_HOME = $originalDataHome
            }
        }

        $map = "$root/examples/maps/egfr.xml"
        $package = New-Package -Destination "$TestDrive/repository"
        $userHome = "$TestDrive/home"
        $null = New-Item "$userHome/.local/share" -ItemType Directory
        $null = Invoke-WithHome $userHome -Command "
            Import-Module '$root/build/Build.psm1'
            Install-BuiltPackage -Package '$package'"
    }

    It 'is at most 40 MB' {
        (Get-Item $package).Length | Should -BeLessThan 40e6
    }

    It 'installs, and then draws' {
        $moduleFolder, $failures = Invoke-WithHome $userHome -Command "
            Get-Item '$map' | Export-SbmlSvg a.svg
            Get-Item '$map' | Export-SbmlImage a.png
            (Get-Module SbmlTools).ModuleBase
            `$Error.Exception.Message"

        $failures | Should -BeNullOrEmpty
        $moduleFolder | Should -BeLike "$userHome/*"
        "$TestDrive/a.svg" | Should -Exist
        "$TestDrive/a.png" | Should -Exist
    }

    It 'installs with its help' {
        $synopsis, $failures = Invoke-WithHome $userHome -Command '
            (Get-Help Export-SbmlSvg).Synopsis
            $Error.Exception.Message'

        $failures | Should -BeNullOrEmpty
        $synopsis | Should -Be 'Draws a map as SVG.'
    }

    It 'refuses a PNG without Skia, and still draws an SVG' {
        $homeWithoutSkia = "$TestDrive/other-home"
        Copy-Item $userHome -Destination $homeWithoutSkia -Recurse
        Remove-Item "$homeWithoutSkia/.local/share/powershell/Modules/SbmlTools/*/bin/imaging/*/*Skia*"

        $errorId = Invoke-WithHome $homeWithoutSkia -Command "
            try { Get-Item '$map' | Export-SbmlImage b.png -ErrorAction Stop }
            catch { `$_.FullyQualifiedErrorId }
            Get-Item '$map' | Export-SbmlSvg b.svg"

        $errorId | Should -BeLike 'ImagingUnavailable,*'
        "$TestDrive/b.svg" | Should -Exist
    }
}
