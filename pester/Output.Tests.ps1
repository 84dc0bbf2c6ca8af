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
        Copy-Item $document.Path "$TestDrive/model.xml"
        { $document | Export-SbmlSvg "$TestDrive/model.xml" -Force -ErrorAction Stop } | Should -Throw -ErrorId 'WouldReplaceModel,*'
        (Import-SbmlDocument "$TestDrive/model.xml").Id | Should -Be egfr_signalling
    }

    It 'never puts two inputs in one file' {
        { $document, $document | Export-SbmlSvg "$TestDrive/one.svg" -ErrorAction Stop } | Should -Throw -ErrorId 'OutputCollision,*'
        ($document, $document | Export-SbmlSvg "$TestDrive/two/" -PassThru -WarningAction Ignore).Name | Should -Be egfr.svg, egfr_2.svg
    }

    It 'honours -NoClobber and -WhatIf' {
        Set-Content "$TestDrive/old.svg" old
        { $document | Export-SbmlSvg "$TestDrive/old.svg" -NoClobber -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        $document | Export-SbmlSvg "$TestDrive/old.svg" -WhatIf
        Get-Content "$TestDrive/old.svg" | Should -Be old
    }

    It 'stays in its folder, whatever an archive calls its entries' {
        $archive = [IO.Compression.ZipFile]::Open("$TestDrive/maps.zip", 'Create')
        '../../up.xml', '..\..\back.xml' | ForEach-Object { $null = [IO.Compression.ZipFileExtensions]::CreateEntryFromFile($archive, $document.Path, $_) }
        $archive.Dispose()
        (Get-Item "$TestDrive/maps.zip" | Export-SbmlDocument "$TestDrive/a/b/" -PassThru).Directory.Name | Should -Be b, b
    }

    It 'is the SVG that the library gives' {
        Get-ChildItem $maps | Import-SbmlDocument | ForEach-Object {
            Get-Content ($_ | Export-SbmlSvg "$TestDrive/same/" -PassThru) -Raw | Should -BeExactly ([SbmlTools.SbmlPicture]::Draw($_.FindOrMakeLayout()).ToSvg())
        }
    }

    It 'is a page that Show-SbmlLayout hands to the browser, or names when there is none' {
        $browser, $env:BROWSER = $env:BROWSER, 'no-such-browser'
        try { $page = $document | Show-SbmlLayout -PassThru -WarningVariable warning -WarningAction SilentlyContinue }
        finally { $env:BROWSER = $browser }
        "$warning" | Should -BeLike "*No browser*$($page.Name)*"
        (Get-FileHash $page).Hash | Should -Be (Get-FileHash ($document | Export-SbmlHtml "$TestDrive/page.html" -PassThru)).Hash
        Remove-Item $page
    }

    It 'is a PNG of the width asked for, or a PDF' {
        $document | Export-SbmlImage "$TestDrive/map.png" -Width 513 -ErrorAction Stop
        $document | Export-SbmlImage "$TestDrive/map.pdf"
        [IO.File]::ReadAllBytes("$TestDrive/map.png")[16..19] | Should -Be 0, 0, 2, 1
        Get-Content "$TestDrive/map.pdf" -TotalCount 1 | Should -BeLike '%PDF*'
    }

    It 'lists the <Name>s there are when one is not found' -ForEach @{ Name = 'Layout' }, @{ Name = 'Style' } {
        $choice = @{ $Name = 'nope' }
        { $document | Export-SbmlSvg "$TestDrive/x.svg" @choice -ErrorAction Stop } | Should -Throw '*cd_*' -ErrorId "${Name}NotFound,*"
    }

    It 'warns once of what a conversion loses, and refuses with -Strict' {
        $null = $document | Convert-SbmlLayout -To JDesigner -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings.Count | Should -Be 1
        { $document | Convert-SbmlLayout -To JDesigner -Strict -ErrorAction Stop } | Should -Throw -ErrorId 'ConversionLoss,*'
    }

    It 'is false, with the findings in one error, for a broken map' {
        Import-SbmlDocument -Content ((Get-Content $document.Path) -replace 'species="atp"', 'species="gone"') -WarningAction Ignore |
            Test-SbmlDocument -ErrorVariable failures -ErrorAction SilentlyContinue | Should -BeExactly $false
        $failures.Count | Should -Be 1
        "$failures" | Should -BeLike '*UnknownSpecies*'
    }

    It 'is the same overlay from objects and from a hashtable' {
        $fromObjects = $document | Add-SbmlOverlay -Data ([pscustomobject]@{ Gene = 'EGF'; Level = 1.5 }, [pscustomobject]@{ Gene = 'FOS'; Level = -1 }) -Title T
        $fromTable = $document | Add-SbmlOverlay -Data @{ EGF = 1.5; FOS = -1 } -Title T
        $svg = $fromObjects, $fromTable | ForEach-Object { [SbmlTools.SbmlPicture]::Draw($_.Layouts[0]).ToSvg() }
        $svg[0] | Should -BeLike '*#b2182b*'
        $svg[1] | Should -BeExactly $svg[0]
    }
}
