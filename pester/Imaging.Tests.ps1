BeforeDiscovery {
    $poppler = Get-Command pdftotext -ErrorAction Ignore
    $dejaVuSans = Get-ChildItem /usr/share/fonts -Recurse -Filter DejaVuSans.ttf -ErrorAction Ignore
    $cannotRun = -not $poppler -or -not $dejaVuSans
}

BeforeAll {
    $root = Split-Path $PSScriptRoot
    Import-Module "$root/build/Build.psm1" -DisableNameChecking
    $map = "$root/tests/SbmlTools.Tests/Pictures/right-to-left.xml"
    $moduleFolder = (Get-Module SbmlTools).ModuleBase
}

Describe 'Text shaping' {
    It 'writes Hebrew and Arabic that Poppler reads back (needs pdftotext and DejaVu Sans)' -Skip:$cannotRun {
        $names = (Get-SbmlSpecies $map).Name

        Import-SbmlDocument $map | Export-SbmlImage "$TestDrive/map.pdf"

        pdftotext -enc UTF-8 "$TestDrive/map.pdf" "$TestDrive/map.txt"
        $text = Get-Content "$TestDrive/map.txt" -Raw -Encoding utf8
        $names | Should -HaveCount 2
        foreach ($name in $names) {
            $text | Should -MatchExactly $name
        }
    }

    It 'keeps HarfBuzzSharp apart from other modules' -Tag Once {
        Import-SbmlDocument $map | Export-SbmlImage "$TestDrive/map.png"

        $contexts = [Runtime.Loader.AssemblyLoadContext]::All |
            Where-Object { $_.Assemblies.FullName -like 'HarfBuzzSharp,*' }
        $contexts.Name | Should -Be 'SbmlTools.Imaging'
    }

    It 'ships HarfBuzz wherever it ships Skia, with its notice' -Tag Once {
        $platformCount = 5

        $skiaLibraries = Get-ChildItem "$moduleFolder/bin/imaging/*/libSkiaSharp.*"

        $skiaLibraries | Should -HaveCount $platformCount
        $skiaLibraries.FullName -replace 'libSkiaSharp', 'libHarfBuzzSharp' | Should -Exist
        "$moduleFolder/bin/imaging/THIRD-PARTY-NOTICES.txt" | Should -FileContentMatch '^# HarfBuzz'
    }

    It 'gives an error, and the host lives on, when <Files> is <State>' -ForEach @(
        @{ Files = '*/libHarfBuzzSharp.*'; State = 'missing' }
        @{ Files = '*/libHarfBuzzSharp.*'; State = 'damaged' }
        @{ Files = 'HarfBuzzSharp.dll'; State = 'missing' }
    ) {
        $copy = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        Copy-Item "$moduleFolder/SbmlTools.psd1", "$moduleFolder/bin" -Destination $copy -Recurse
        $libraries = Get-ChildItem "$copy/bin/imaging/$Files"
        $libraries | Remove-Item
        if ($State -eq 'damaged') {
            Set-Content $libraries.FullName -Value 'not a library'
        }

        # A finalizer that called the broken library would end the process.
        $errorId, $lastLine = Invoke-PowerShell -Command "
            Import-Module '$copy/SbmlTools.psd1'
            try { Get-Item '$map' | Export-SbmlImage '$copy/map.png' -ErrorAction Stop }
            catch { `$_.FullyQualifiedErrorId }
            [GC]::Collect()
            [GC]::WaitForPendingFinalizers()
            'alive'"

        $errorId | Should -BeLike 'ImagingUnavailable,*'
        $lastLine | Should -Be 'alive'
        $LASTEXITCODE | Should -Be 0
        "$copy/map.png" | Should -Not -Exist
    }
}
