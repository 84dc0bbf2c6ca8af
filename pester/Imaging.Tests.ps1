BeforeAll {
    $root = Split-Path $PSScriptRoot
    Import-Module "$root/build/Build.psm1" -DisableNameChecking
    $map = "$root/tests/SbmlTools.Tests/Pictures/right-to-left.xml"
    $module = (Get-Module SbmlTools).ModuleBase
}

Describe 'Text shaping' {
    It 'writes Hebrew and Arabic that Poppler reads back (needs pdftotext and DejaVu Sans)' -Skip:(
        -not (Get-Command pdftotext -ErrorAction Ignore) -or
        -not (Get-ChildItem /usr/share/fonts -Recurse -Filter DejaVuSans.ttf -ErrorAction Ignore)
    ) {
        Import-SbmlDocument $map | Export-SbmlImage "$TestDrive/map.pdf"
        pdftotext -enc UTF-8 "$TestDrive/map.pdf" "$TestDrive/map.txt"
        $text = Get-Content "$TestDrive/map.txt" -Raw -Encoding utf8
        $names = (Get-SbmlSpecies $map).Name
        $names | Should -HaveCount 2
        $names | ForEach-Object { $text | Should -MatchExactly $_ }
    }

    It 'keeps HarfBuzzSharp apart from other modules' -Tag Once {
        Import-SbmlDocument $map | Export-SbmlImage "$TestDrive/map.png"
        $contexts = [Runtime.Loader.AssemblyLoadContext]::All |
            Where-Object { $_.Assemblies.FullName -like 'HarfBuzzSharp,*' }
        $contexts.Name | Should -Be 'SbmlTools.Imaging'
    }

    It 'ships HarfBuzz wherever it ships Skia, with its notice' -Tag Once {
        $skia = Get-ChildItem "$module/bin/imaging/*/libSkiaSharp.*"
        $skia | Should -HaveCount 5
        $skia.FullName -replace 'libSkiaSharp', 'libHarfBuzzSharp' | Should -Exist
        "$module/bin/imaging/THIRD-PARTY-NOTICES.txt" | Should -FileContentMatch '^# HarfBuzz'
    }

    It 'gives an error, and the host lives on, when <Files> is <State>' -ForEach @(
        @{ Files = '*/libHarfBuzzSharp.*'; State = 'missing' }
        @{ Files = '*/libHarfBuzzSharp.*'; State = 'damaged' }
        @{ Files = 'HarfBuzzSharp.dll'; State = 'missing' }
    ) {
        $copy = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        Copy-Item "$module/SbmlTools.psd1", "$module/bin" $copy -Recurse
        $libraries = Get-ChildItem "$copy/bin/imaging/$Files"
        $libraries | Remove-Item
        if ($State -eq 'damaged') { Set-Content $libraries.FullName 'not a library' }

        $errorId, $lastWords = Invoke-PowerShell -Command "
            Import-Module '$copy/SbmlTools.psd1'
            try { Get-Item '$map' | Export-SbmlImage '$copy/map.png' -ErrorAction Stop }
            catch { `$_.FullyQualifiedErrorId }
            [GC]::Collect()
            [GC]::WaitForPendingFinalizers()
            'alive'"

        $errorId | Should -BeLike 'ImagingUnavailable,*'
        $lastWords | Should -Be 'alive'
        $LASTEXITCODE | Should -Be 0
        "$copy/map.png" | Should -Not -Exist
    }
}
