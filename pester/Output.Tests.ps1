BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $document = Import-SbmlDocument "$maps/egfr.xml"
}

Describe 'Output' {
    It 'is the same bytes for a document that was only read' {
        $document | Export-SbmlDocument "$TestDrive/copy.xml"

        (Get-FileHash "$TestDrive/copy.xml").Hash | Should -Be (Get-FileHash $document.Path).Hash
    }

    It 'never replaces a model with a picture, even by force' {
        Copy-Item $document.Path -Destination "$TestDrive/model.xml"

        $export = { $document | Export-SbmlSvg "$TestDrive/model.xml" -Force -ErrorAction Stop }

        $export | Should -Throw -ErrorId 'WouldReplaceModel,*'
        (Import-SbmlDocument "$TestDrive/model.xml").Id | Should -Be egfr_signalling
    }

    It 'never puts two inputs in one file' {
        $export = { $document, $document | Export-SbmlSvg "$TestDrive/one.svg" -ErrorAction Stop }

        $export | Should -Throw -ErrorId 'OutputCollision,*'
    }

    It 'numbers two inputs of one name in a folder' {
        $files = $document, $document | Export-SbmlSvg "$TestDrive/two/" -PassThru -WarningAction Ignore

        $files.Name | Should -Be egfr.svg, egfr_2.svg
    }

    It 'honours -NoClobber' {
        Set-Content "$TestDrive/old.svg" -Value old

        $export = { $document | Export-SbmlSvg "$TestDrive/old.svg" -NoClobber -ErrorAction Stop }

        $export | Should -Throw -ErrorId 'FileExists,*'
        Get-Content "$TestDrive/old.svg" | Should -Be old
    }

    It 'honours -WhatIf' {
        Set-Content "$TestDrive/old.svg" -Value old

        $document | Export-SbmlSvg "$TestDrive/old.svg" -WhatIf

        Get-Content "$TestDrive/old.svg" | Should -Be old
    }

    It 'stays in its folder, whatever an archive calls its entries' {
        $zip = [IO.Compression.ZipFile]::Open("$TestDrive/maps.zip", 'Create')
        foreach ($entryName in '../../up.xml', '..\..\back.xml') {
            $null = [IO.Compression.ZipFileExtensions]::CreateEntryFromFile($zip, $document.Path, $entryName)
        }
        $zip.Dispose()

        $files = Get-Item "$TestDrive/maps.zip" | Export-SbmlDocument "$TestDrive/a/b/" -PassThru

        $files.Directory.Name | Should -Be b, b
    }

    It 'is the SVG that the library gives' {
        $examples = Get-ChildItem $maps | Import-SbmlDocument
        foreach ($example in $examples) {
            $expected = [SbmlTools.SbmlPicture]::Draw($example.FindOrMakeLayout()).ToSvg()

            $file = $example | Export-SbmlSvg "$TestDrive/same/" -PassThru

            Get-Content $file -Raw | Should -BeExactly $expected
        }
    }

    It 'is a page that Show-SbmlLayout hands to the browser, or names when there is none' {
        $exported = $document | Export-SbmlHtml "$TestDrive/page.html" -PassThru
        $originalBrowser = $env:BROWSER
        $env:BROWSER = 'no-such-browser'

        try {
            $shown = $document |
                Show-SbmlLayout -PassThru -WarningVariable warnings -WarningAction SilentlyContinue
        }
        finally {
            $env:BROWSER = $originalBrowser
        }

        "$warnings" | Should -BeLike "*No browser*$($shown.Name)*"
        (Get-FileHash $shown).Hash | Should -Be (Get-FileHash $exported).Hash
        Remove-Item $shown
    }

    It 'is a PNG of the width asked for' {
        $document | Export-SbmlImage "$TestDrive/map.png" -Width 513 -ErrorAction Stop

        # A PNG holds its width in these four bytes, the highest first. 513 is 2 * 256 + 1.
        $widthBytes = [IO.File]::ReadAllBytes("$TestDrive/map.png")[16..19]
        $widthBytes | Should -Be 0, 0, 2, 1
    }

    It 'is a PDF when its name says so' {
        $document | Export-SbmlImage "$TestDrive/map.pdf"

        Get-Content "$TestDrive/map.pdf" -TotalCount 1 | Should -BeLike '%PDF*'
    }

    It 'lists the <Name>s there are when one is not found' -ForEach @(
        @{ Name = 'Layout' }
        @{ Name = 'Style' }
    ) {
        $choice = @{ $Name = 'nope' }

        $export = { $document | Export-SbmlSvg "$TestDrive/x.svg" @choice -ErrorAction Stop }

        $export | Should -Throw -ExpectedMessage '*cd_*' -ErrorId "${Name}NotFound,*"
    }

    It 'warns once of what a conversion loses' {
        $null = $document |
            Convert-SbmlLayout -To JDesigner -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings.Count | Should -Be 1
    }

    It 'refuses with -Strict a conversion that loses something' {
        $convert = { $document | Convert-SbmlLayout -To JDesigner -Strict -ErrorAction Stop }

        $convert | Should -Throw -ErrorId 'ConversionLoss,*'
    }

    It 'is false, with the findings in one error, for a broken map' {
        $xml = (Get-Content $document.Path) -replace 'species="atp"', 'species="gone"'
        $broken = Import-SbmlDocument -Content $xml -WarningAction Ignore

        $isSound = $broken | Test-SbmlDocument -ErrorVariable failures -ErrorAction SilentlyContinue

        $isSound | Should -BeExactly $false
        $failures.Count | Should -Be 1
        "$failures" | Should -BeLike '*UnknownSpecies*'
    }

    It 'is the same overlay from objects and from a hashtable' {
        $objects = @(
            [pscustomobject]@{ Gene = 'EGF'; Level = 1.5 }
            [pscustomobject]@{ Gene = 'FOS'; Level = -1 }
        )
        $hashtable = @{ EGF = 1.5; FOS = -1 }
        $colourOfHighestValue = '#b2182b'

        $fromObjects = $document | Add-SbmlOverlay -Data $objects -Title T
        $fromHashtable = $document | Add-SbmlOverlay -Data $hashtable -Title T

        $svgFromObjects = [SbmlTools.SbmlPicture]::Draw($fromObjects.Layouts[0]).ToSvg()
        $svgFromHashtable = [SbmlTools.SbmlPicture]::Draw($fromHashtable.Layouts[0]).ToSvg()
        $svgFromObjects | Should -BeLike "*$colourOfHighestValue*"
        $svgFromHashtable | Should -BeExactly $svgFromObjects
    }
}
