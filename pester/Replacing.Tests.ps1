BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $cases = Convert-Path "$PSScriptRoot/../tests/cases/drawing"
    $quiet = @{ ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }

    function Get-Hash([string] $Path) {
        (Get-FileHash -LiteralPath $Path).Hash
    }

    function Get-ArchiveEntry([string] $Archive, [string] $Name) {
        $zip = [IO.Compression.ZipFile]::OpenRead($Archive)
        try {
            $reader = [IO.StreamReader]::new($zip.GetEntry($Name).Open())
            $reader.ReadToEnd()
        }
        finally {
            $zip.Dispose()
        }
    }
}

Describe 'A batch that is written into its own folder' {
    BeforeAll {
        # Makes twin.xml what a conversion of an older twin.sbgn left.
        function Set-EarlierResult {
            Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout |
                Export-SbmlDocument "$folder/twin.xml" -WarningAction Ignore
            $earlier = (Get-Content "$folder/twin.xml") -replace 'FromSbgn', 'Earlier'
            Set-Content "$folder/twin.xml" -Value $earlier
        }
    }

    # Converted to SBML, twin.sbgn takes the name twin.xml, which an unrelated model already has.
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        Copy-Item "$cases/twin.sbgn" -Destination $folder
        Copy-Item "$maps/respiration.xml" -Destination "$folder/twin.xml"
        $originalHash = Get-Hash "$folder/twin.xml"
    }

    It 'replaces no input when <Name>' -ForEach @(
        @{
            Name   = 'a wildcard names them'
            Source = { Convert-SbmlLayout "$folder/*" -To SbmlLayout }
        }
        @{
            Name   = 'the other comes first'
            Source = { "$folder/twin.sbgn", "$folder/twin.xml" | Convert-SbmlLayout -To SbmlLayout }
        }
        @{
            Name   = 'the other comes last'
            Source = { "$folder/twin.xml", "$folder/twin.sbgn" | Convert-SbmlLayout -To SbmlLayout }
        }
        @{
            Name   = 'they are documents already'
            Source = {
                $documents = Convert-SbmlLayout "$folder/*" -To SbmlLayout
                $documents
            }
        }
        @{
            Name   = 'each has a pipeline of its own'
            Source = { Get-ChildItem $folder | ForEach-Object { $_ | Convert-SbmlLayout -To SbmlLayout } }
        }
    ) {
        & $Source | Export-SbmlDocument $folder -ErrorVariable failures @quiet

        Get-Hash "$folder/twin.xml" | Should -Be $originalHash
        $failures.FullyQualifiedErrorId -replace ',.*' | Should -Be WouldReplaceModel, WouldReplaceModel
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'keeps an input that failed on the way' {
        Set-Content "$folder/twin.xml" -Value '<sbml><model'

        Get-ChildItem $folder |
            Convert-SbmlLayout -To SbmlLayout @quiet |
            Export-SbmlDocument $folder @quiet

        Get-Content "$folder/twin.xml" | Should -Be '<sbml><model'
    }

    It 'keeps an input that is named as the one output' {
        Get-ChildItem $folder |
            Export-SbmlDocument "$folder/twin.xml" -WarningAction Ignore -ErrorAction SilentlyContinue

        Get-Hash "$folder/twin.xml" | Should -Be $originalHash
    }

    It 'keeps an input that is reached through a link' -Skip:$IsWindows -Tag Once {
        $link = New-Item "$folder.link" -ItemType SymbolicLink -Value $folder

        Get-ChildItem $folder |
            Convert-SbmlLayout -To SbmlLayout |
            Export-SbmlDocument $link.FullName @quiet
        $link.Delete()

        Get-Hash "$folder/twin.xml" | Should -Be $originalHash
    }

    It 'reads every input before -Force replaces it' {
        Get-ChildItem $folder |
            Convert-SbmlLayout -To SbmlLayout |
            Export-SbmlDocument $folder -Force @quiet

        (Get-SbmlSpecies "$folder/twin.xml").Name | Should -Be FromSbgn
        (Get-SbmlSpecies "$folder/twin_2.xml").Id | Should -Be (Get-SbmlSpecies "$maps/respiration.xml").Id
    }

    It 'can be run again after its source has changed' {
        Remove-Item "$folder/twin.xml"
        foreach ($speciesName in 'First', 'Second', 'Second') {
            $source = (Get-Content "$cases/twin.sbgn") -replace 'FromSbgn', $speciesName
            Set-Content "$folder/twin.sbgn" -Value $source

            $written = Convert-SbmlLayout "$folder/*.sbgn" -To SbmlLayout |
                Export-SbmlDocument $folder -PassThru -ErrorAction Stop

            (Get-SbmlSpecies $written).Name | Should -Be $speciesName
        }
    }

    It 'can be run again on its own results' {
        Remove-Item "$folder/twin.xml"

        Convert-SbmlLayout "$folder/*" -To SbmlLayout | Export-SbmlDocument $folder -ErrorAction Stop
        Convert-SbmlLayout "$folder/*" -To SbmlLayout | Export-SbmlDocument $folder -ErrorAction Stop

        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'replaces no other model when <Name>' -ForEach @(
        @{
            Name   = 'a loop exports each file'
            Inputs = { Get-ChildItem $folder }
        }
        @{
            Name   = 'a check has filtered it out'
            Inputs = { Get-ChildItem $folder | Where-Object { (Import-SbmlDocument $_).Format -eq 'Sbgn' } }
        }
        @{
            Name   = 'it is never reached'
            Inputs = { Get-ChildItem $folder | Select-Object -First 1 }
        }
    ) {
        $failures = foreach ($file in & $Inputs) {
            $file |
                Convert-SbmlLayout -To SbmlLayout -WarningAction Ignore |
                Export-SbmlDocument $folder -ErrorAction Continue 2>&1
        }

        Get-Hash "$folder/twin.xml" | Should -Be $originalHash
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'WouldReplaceModel,*'
        "$($failures[0])" | Should -BeLike '*another model*-Force*'
    }

    It 'keeps a damaged model that it was not given' {
        Set-Content "$folder/twin.xml" -Value '<sbml><model'

        Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout | Export-SbmlDocument $folder @quiet

        Get-Content "$folder/twin.xml" | Should -Be '<sbml><model'
    }

    It 'leaves the old file and no draft when the pipeline ends early' {
        Set-EarlierResult
        $earlierHash = Get-Hash "$folder/twin.xml"
        $failingSource = {
            Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout
            throw 'Gone'
        }

        $export = { & $failingSource | Export-SbmlDocument $folder }

        $export | Should -Throw -ExpectedMessage Gone
        Get-Hash "$folder/twin.xml" | Should -Be $earlierHash
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'writes nothing with -WhatIf' {
        Set-EarlierResult
        $earlierHash = Get-Hash "$folder/twin.xml"

        Convert-SbmlLayout "$folder/twin.sbgn" -To SbmlLayout | Export-SbmlDocument $folder -WhatIf @quiet

        Get-Hash "$folder/twin.xml" | Should -Be $earlierHash
        (Get-ChildItem $folder -Force).Name | Should -Be twin.sbgn, twin.xml
    }

    It 'passes files on in input order, though one had to wait' {
        Set-EarlierResult

        $written = "$folder/twin.sbgn", "$maps/egfr.xml" |
            Convert-SbmlLayout -To SbmlLayout |
            Export-SbmlDocument $folder -PassThru @quiet

        $written.Name | Should -Be twin.xml, egfr.xml
    }

    It 'may use a scratch file over and over' {
        $sources = "$maps/egfr.xml", "$maps/respiration.xml"

        $ids = Import-SbmlDocument $sources | ForEach-Object {
            $_ | Export-SbmlDocument "$folder/scratch.xml" -ErrorAction Stop -WarningAction Ignore
            (Import-SbmlDocument "$folder/scratch.xml").Id
        }

        $ids | Should -Be (Import-SbmlDocument $sources).Id
    }

    It 'may replace a file that was only compared with' {
        Set-EarlierResult

        Get-Item "$folder/twin.sbgn" |
            Where-Object { Compare-SbmlDocument "$folder/twin.xml" $_ } |
            Convert-SbmlLayout -To SbmlLayout |
            Export-SbmlDocument $folder -ErrorAction Stop -WarningAction Ignore

        (Get-SbmlSpecies "$folder/twin.xml").Name | Should -Be FromSbgn
    }
}

Describe 'Replacing a file' {
    BeforeEach {
        $map = (Copy-Item "$maps/egfr.xml" -Destination "$TestDrive/$(New-Guid).xml" -PassThru).FullName
    }

    It 'warns that a restyled CellDesigner map loses its annotations' {
        Set-SbmlStyle $map -Theme Dark |
            Export-SbmlDocument $map -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings | Should -BeLike "$map*every CellDesigner annotation*-To CellDesigner*"
        (Get-SbmlLayout $map).Format | Should -Be SbmlLayout
    }

    It 'warns before it writes, so that -WarningAction Stop saves the file' {
        $export = { Set-SbmlStyle $map -Theme Dark | Export-SbmlDocument $map -WarningAction Stop 3> $null }

        $export | Should -Throw
        Get-Hash $map | Should -Be (Get-Hash "$maps/egfr.xml")
    }

    It 'says that the model goes when SBML gives way to another kind of file' {
        Copy-Item "$PSScriptRoot/../tests/fixtures/kinetics.xml" -Destination $map

        Import-SbmlDocument "$cases/twin.sbgn" |
            Export-SbmlDocument $map -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings | Should -BeLike '*loses its SBML model, with kinetic laws*'
    }

    It 'is silent when the format stays' {
        Set-SbmlStyle $map -Id egf -Fill red |
            Convert-SbmlLayout -To CellDesigner -WarningAction Ignore |
            Export-SbmlDocument $map -WarningVariable warnings

        $warnings | Should -BeNullOrEmpty
        Get-Hash $map | Should -Not -Be (Get-Hash "$maps/egfr.xml")
    }

    Context 'that is an archive of two models' {
        BeforeEach {
            $archive = (Copy-Item "$cases/two-models.omex" -Destination $TestDrive -PassThru).FullName
            $master = [SbmlTools.SbmlDocument]::Load($archive)
        }

        It 'is refused without -Force' {
            $export = { $master | Export-SbmlDocument $archive -ErrorAction Stop }

            $export | Should -Throw -ErrorId 'WouldReplaceModel,*'
        }

        It 'names what else the archive held' {
            $master |
                Export-SbmlDocument $archive -Force -WarningVariable warnings -WarningAction SilentlyContinue

            $warnings | Should -BeLike '*loses draft.xml*'
        }
    }

    It 'never takes an image that the map draws without -Force' {
        $folder = "$TestDrive/$(New-Guid)"
        [IO.Compression.ZipFile]::ExtractToDirectory("$cases/two-models.omex", $folder)
        $image = "$folder/maps/dot.png"
        $originalHash = Get-Hash $image

        $export = { Get-Item "$folder/maps/main.xml" | Export-SbmlImage $image -ErrorAction Stop }

        $export | Should -Throw -ErrorId 'WouldReplaceModel,*'
        Get-Hash $image | Should -Be $originalHash
    }

    It 'never takes the table of an overlay without -Force' {
        $table = "$TestDrive/data.txt"
        Set-Content $table -Value "Gene,Value`nEGF,1"

        $export = { Add-SbmlOverlay $map -Data $table | Export-SbmlSvg $table -ErrorAction Stop }

        $export | Should -Throw -ErrorId 'WouldReplaceModel,*'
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
        foreach ($warning in $warnings) {
            $warning | Should -BeLike '*extension*contradicts*'
        }
        $path | Should -Exist
    }

    It 'warns of a PDF that is called a PNG' {
        $path = "$TestDrive/x.png"

        Get-Item "$maps/egfr.xml" |
            Export-SbmlImage $path -Format Pdf -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings | Should -BeLike '*content is PDF*.png*'
    }

    It 'makes a COMBINE archive of .omex' {
        $archive = "$TestDrive/study.omex"

        Get-Item "$maps/egfr.xml" | Export-SbmlDocument $archive

        $manifest = [xml](Get-ArchiveEntry $archive -Name manifest.xml)
        $master = $manifest.omexManifest.content | Where-Object master -EQ true
        $master.location | Should -Be './study.xml'
        $master.format | Should -Be 'http://identifiers.org/combine.specifications/sbml'
        Get-ArchiveEntry $archive -Name study.xml | Should -BeExactly (Get-Content "$maps/egfr.xml" -Raw)
    }
}
