BeforeAll {
    $root = Split-Path $PSScriptRoot
    Import-Module "$root/build/Build.psm1" -DisableNameChecking
}

Describe 'The module' {
    It 'has the recorded surface' {
        Compare-Object (Get-Content "$PSScriptRoot/surface.txt") (& "$PSScriptRoot/Get-Surface.ps1") | Should -BeNullOrEmpty
    }

    It 'installs from a package of at most 40 MB, and then draws and has its help' -Tag Once -Skip:$IsWindows {
        $package = New-Package "$TestDrive/repository"
        (Get-Item $package).Length | Should -BeLessThan 40e6
        $homes = $env:HOME, $env:XDG_DATA_HOME
        try {
            $env:HOME, $env:XDG_DATA_HOME = "$TestDrive/home", (New-Item "$TestDrive/home/.local/share" -ItemType Directory).FullName
            $null = Invoke-PowerShell -Command "Import-Module '$root/build/Build.psm1'; Install-BuiltPackage '$package'"
            $base, $synopsis, $failures = Invoke-PowerShell -WorkingDirectory $TestDrive -Command "
                Get-Item '$root/examples/maps/egfr.xml' | Export-SbmlSvg a.svg
                Get-Item '$root/examples/maps/egfr.xml' | Export-SbmlImage a.png
                (Get-Module SbmlTools).ModuleBase, (Get-Help Export-SbmlSvg).Synopsis; `$Error.Exception.Message
                Remove-Item '$TestDrive/home/.local/share/powershell/Modules/SbmlTools/*/bin/imaging/*/*Skia*'"
            $withoutSkia = Invoke-PowerShell -WorkingDirectory $TestDrive -Command "
                try { Get-Item '$root/examples/maps/egfr.xml' | Export-SbmlImage b.png -ErrorAction Stop } catch { `$_.FullyQualifiedErrorId }
                Get-Item '$root/examples/maps/egfr.xml' | Export-SbmlSvg b.svg"
        }
        finally {
            $env:HOME, $env:XDG_DATA_HOME = $homes
        }
        $failures | Should -BeNullOrEmpty
        $base | Should -BeLike "$TestDrive/home/*"
        $synopsis | Should -Be 'Draws a map as SVG.'
        $withoutSkia | Should -BeLike 'ImagingUnavailable,*'
        'a.svg', 'a.png', 'b.svg' | ForEach-Object { "$TestDrive/$_" | Should -Exist }
    }
}
