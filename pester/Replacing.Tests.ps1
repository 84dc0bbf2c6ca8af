BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $cases = Convert-Path "$PSScriptRoot/../tests/cases/drawing"
    $quiet = @{ ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }

    function Get-Hash([string] $Path) {
        (Get-FileHash -LiteralPath $Path).Hash
    }

    function Get-Entry([string] $Archive, [string] $Name) {
        $zip = [IO.Compression.ZipFile]::OpenRead($Archive)
        try {
            [IO.StreamReader]::new($zip.GetEntry($Name).Open()).ReadToEnd()
        }
        finally {
            $zip.Dispose()
        }
    }
}

Describe 'A batch that is written into its own folder' {
    BeforeAll {
        # Makes twin.xml what a conversion of an older twin.sbgn left, and gives its hash.
        function Set-EarlierResult {
            Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout | Export-SbmlDocument "$folder/twin.xml" -WarningAction Ignore
            (Get-Content "$folder/twin.xml") -replace 'FromSbgn', 'Earlier' | Set-Content "$folder/twin.xml"
            Get-Hash "$folder/twin.xml"
        }
    }

    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        Copy-Item "$cases/twin.sbgn" $folder
        Copy-Item "$maps/respiration.xml" "$folder/twin.xml"
        $original = Get-Hash "$folder/twin.xml"
    }

    It 'replaces no input when <Name>' -ForEach @(
        @{ Name = 'a wildcard names them'; Source = { Convert-SbmlLayout "$folder/*" -To SbmlLayout } }
        @{ Name = 'the other comes first'; Source = { "$folder/twin.sbgn", "$folder/twin.xml" | Convert-SbmlLayout -To SbmlLayout } }
        @{ Name = 'the other comes last'; Source = { "$folder/twin.xml", "$folder/twin.sbgn" | Convert-SbmlLayout -To SbmlLayout } }
        @{ Name = 'they are documents already'; Source = { $all = Convert-SbmlLayout "$folder/*" -To SbmlLayout; $all } }
        @{ Name = 'each has a pipeline of its own'; Source = { Get-ChildItem $folder | ForEach-Object { $_ | Convert-SbmlLayout -To SbmlLayout } } }
    ) {
        & $Source | Export-SbmlDocument $folder -ErrorVariable failures @quiet

        Get-Hash "$folder/twin.xml" | Should -Be $original
        $failures.FullyQualifiedErrorId -replace ',.*' | Should -Be WouldReplaceModel, WouldReplaceModel
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'keeps an input that failed on the way' {
        Set-Content "$folder/twin.xml" '<sbml><model'
        Get-ChildItem $folder | Convert-SbmlLayout -To SbmlLayout @quiet | Export-SbmlDocument $folder @quiet
        Get-Content "$folder/twin.xml" | Should -Be '<sbml><model'
    }

    It 'keeps an input that is named as the one output' {
        Get-ChildItem $folder | Export-SbmlDocument "$folder/twin.xml" -WarningAction Ignore -ErrorAction SilentlyContinue
        Get-Hash "$folder/twin.xml" | Should -Be $original
    }

    It 'keeps an input that is reached through a link' -Skip:$IsWindows -Tag Once {
        $link = New-Item "$folder.link" -ItemType SymbolicLink -Value $folder
        Get-ChildItem $folder | Convert-SbmlLayout -To SbmlLayout | Export-SbmlDocument $link.FullName @quiet
        $link.Delete()
        Get-Hash "$folder/twin.xml" | Should -Be $original
    }

    It 'reads every input before -Force replaces it' {
        Get-ChildItem $folder | Convert-SbmlLayout -To SbmlLayout | Export-SbmlDocument $folder -Force @quiet

        (Get-SbmlSpecies "$folder/twin.xml").Name | Should -Be FromSbgn
        (Get-SbmlSpecies "$folder/twin_2.xml").Id | Should -Be (Get-SbmlSpecies "$maps/respiration.xml").Id
    }

    It 'can be run again after its source has changed' {
        Remove-Item "$folder/twin.xml"
        foreach ($name in 'First', 'Second', 'Second') {
            (Get-Content "$cases/twin.sbgn") -replace 'FromSbgn', $name | Set-Content "$folder/twin.sbgn"
            $written = Convert-SbmlLayout "$folder/*.sbgn" -To SbmlLayout | Export-SbmlDocument $folder -PassThru -ErrorAction Stop
            (Get-SbmlSpecies $written).Name | Should -Be $name
        }
    }

    It 'can be run again on its own results' {
        Remove-Item "$folder/twin.xml"
        1..2 | ForEach-Object { Convert-SbmlLayout "$folder/*" -To SbmlLayout | Export-SbmlDocument $folder -ErrorAction Stop }
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'replaces no other model when <Name>' -ForEach @(
        @{ Name = 'a loop exports each file'; Inputs = { Get-ChildItem $folder } }
        @{ Name = 'a check has filtered it out'; Inputs = { Get-ChildItem $folder | Where-Object { (Import-SbmlDocument $_).Format -eq 'Sbgn' } } }
        @{ Name = 'it is never reached'; Inputs = { Get-ChildItem $folder | Select-Object -First 1 } }
    ) {
        $failures = foreach ($file in & $Inputs) {
            $file | Convert-SbmlLayout -To SbmlLayout -WarningAction Ignore | Export-SbmlDocument $folder -ErrorAction Continue 2>&1
        }

        Get-Hash "$folder/twin.xml" | Should -Be $original
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'WouldReplaceModel,*'
        "$($failures[0])" | Should -BeLike '*another model*-Force*'
    }

    It 'keeps a damaged model that it was not given' {
        Set-Content "$folder/twin.xml" '<sbml><model'
        Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout | Export-SbmlDocument $folder @quiet
        Get-Content "$folder/twin.xml" | Should -Be '<sbml><model'
    }

    It 'leaves the old file and no draft when the pipeline ends early' {
        $original = Set-EarlierResult
        $source = { Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout; throw 'Gone' }
        { & $source | Export-SbmlDocument $folder } | Should -Throw Gone

        Get-Hash "$folder/twin.xml" | Should -Be $original
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'writes nothing with -WhatIf' {
        $original = Set-EarlierResult
        Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout | Export-SbmlDocument $folder -WhatIf @quiet
        Get-Hash "$folder/twin.xml" | Should -Be $original
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'passes files on in input order, though one had to wait' {
        $null = Set-EarlierResult
        $written = "$folder/twin.sbgn", "$maps/egfr.xml" | Convert-SbmlLayout -To SbmlLayout |
            Export-SbmlDocument $folder -PassThru @quiet
        $written.Name | Should -Be twin.xml, egfr.xml
    }

    It 'may use a scratch file over and over' {
        $ids = Import-SbmlDocument "$maps/egfr.xml", "$maps/respiration.xml" | ForEach-Object {
            $_ | Export-SbmlDocument "$folder/scratch.xml" -ErrorAction Stop -WarningAction Ignore
            (Import-SbmlDocument "$folder/scratch.xml").Id
        }
        $ids | Should -Be (Import-SbmlDocument "$maps/egfr.xml", "$maps/respiration.xml").Id
    }

    It 'may replace a file that was only compared with' {
        $null = Set-EarlierResult
        Get-Item "$folder/twin.sbgn" | Where-Object { Compare-SbmlDocument "$folder/twin.xml" $_ } |
            Convert-SbmlLayout -To SbmlLayout | Export-SbmlDocument $folder -ErrorAction Stop -WarningAction Ignore
        (Get-SbmlSpecies "$folder/twin.xml").Name | Should -Be FromSbgn
    }
}

Describe 'Replacing a file' {
    BeforeEach {
        $map = (Copy-Item "$maps/egfr.xml" "$TestDrive/$(New-Guid).xml" -PassThru).FullName
    }

    It 'warns that a restyled CellDesigner map loses its annotations' {
        Set-SbmlStyle $map -Theme Dark | Export-SbmlDocument $map -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings | Should -BeLike "$map*every CellDesigner annotation*-To CellDesigner*"
        (Get-SbmlLayout $map).Format | Should -Be SbmlLayout
    }

    It 'warns before it writes, so that -WarningAction Stop saves the file' {
        { Set-SbmlStyle $map -Theme Dark | Export-SbmlDocument $map -WarningAction Stop 3> $null } | Should -Throw
        Get-Hash $map | Should -Be (Get-Hash "$maps/egfr.xml")
    }

    It 'says that the model goes when SBML gives way to another kind of file' {
        Copy-Item "$PSScriptRoot/../tests/fixtures/kinetics.xml" $map
        Import-SbmlDocument "$cases/twin.sbgn" | Export-SbmlDocument $map -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*loses its SBML model, with kinetic laws*'
    }

    It 'is silent when the format stays' {
        Set-SbmlStyle $map -Id egf -Fill red | Convert-SbmlLayout -To CellDesigner -WarningAction Ignore |
            Export-SbmlDocument $map -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
        Get-Hash $map | Should -Not -Be (Get-Hash "$maps/egfr.xml")
    }

    It 'names what else an archive held' {
        $archive = (Copy-Item "$cases/two-models.omex" $TestDrive -PassThru).FullName
        $master = [SbmlTools.SbmlDocument]::Load($archive)
        { $master | Export-SbmlDocument $archive -ErrorAction Stop } | Should -Throw -ErrorId 'WouldReplaceModel,*'

        $master | Export-SbmlDocument $archive -Force -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*loses draft.xml*'
    }

    It 'never takes an image that the map draws without -Force' {
        $folder = "$TestDrive/$(New-Guid)"
        [IO.Compression.ZipFile]::ExtractToDirectory("$cases/two-models.omex", $folder)
        $image = "$folder/maps/dot.png"
        $original = Get-Hash $image

        { Get-Item "$folder/maps/main.xml" | Export-SbmlImage $image -ErrorAction Stop } | Should -Throw -ErrorId 'WouldReplaceModel,*'
        Get-Hash $image | Should -Be $original
    }

    It 'never takes the table of an overlay without -Force' {
        Set-Content "$TestDrive/data.txt" "Gene,Value`nEGF,1"
        { Add-SbmlOverlay $map -Data "$TestDrive/data.txt" | Export-SbmlSvg "$TestDrive/data.txt" -ErrorAction Stop } |
            Should -Throw -ErrorId 'WouldReplaceModel,*'
    }
}

Describe 'The name of an output' {
    It '<Name> from <Command> gives <Count> warnings' -ForEach @(
        @{ Command = 'Export-SbmlDocument'; Name = 'x.sbgn'; Count = 1 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.SBGN.gz'; Count = 1 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.svg'; Count = 1 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.zip'; Count = 1 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.sbml'; Count = 0 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.xml.gz'; Count = 0 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.omex'; Count = 0 }
        @{ Command = 'Export-SbmlDocument'; Name = 'x.v2'; Count = 0 }
        @{ Command = 'Export-SbmlSvg'; Name = 'x.png'; Count = 1 }
        @{ Command = 'Export-SbmlSvg'; Name = 'x.svg.gz'; Count = 1 }
        @{ Command = 'Export-SbmlSvg'; Name = 'x.SVG'; Count = 0 }
        @{ Command = 'Export-SbmlHtml'; Name = 'x.pdf'; Count = 1 }
        @{ Command = 'Export-SbmlHtml'; Name = 'x.htm'; Count = 0 }
    ) {
        $path = "$TestDrive/$(New-Guid)$Name"
        Get-Item "$maps/egfr.xml" | & $Command $path -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings.Count | Should -Be $Count
        $warnings | ForEach-Object { $_ | Should -BeLike '*extension*contradicts*' }
        $path | Should -Exist
    }

    It 'warns of a PDF that is called a PNG' {
        Get-Item "$maps/egfr.xml" | Export-SbmlImage "$TestDrive/x.png" -Format Pdf -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*content is PDF*.png*'
    }

    It 'makes a COMBINE archive of .omex' {
        Get-Item "$maps/egfr.xml" | Export-SbmlDocument "$TestDrive/study.omex"

        $master = ([xml](Get-Entry "$TestDrive/study.omex" manifest.xml)).omexManifest.content | Where-Object master -EQ true
        $master.location, $master.format | Should -Be './study.xml', 'http://identifiers.org/combine.specifications/sbml'
        Get-Entry "$TestDrive/study.omex" study.xml | Should -BeExactly (Get-Content "$maps/egfr.xml" -Raw)
    }
}
