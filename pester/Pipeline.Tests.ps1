BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $manifest = Join-Path (Get-Module SbmlTools).ModuleBase SbmlTools.psd1

    # The bytes that a document saves, as one string that Should can compare.
    function Get-SavedBytes([SbmlTools.SbmlDocument] $Document) {
        $stream = [IO.MemoryStream]::new()
        $Document.Save($stream)
        [Convert]::ToBase64String($stream.ToArray())
    }

    function Copy-ThroughClixml([object] $Item) {
        $Item | Export-Clixml "$TestDrive/item.clixml"
        Import-Clixml "$TestDrive/item.clixml"
    }
}

Describe 'A piped item is finished before the next is taken' {
    It 'so -PipelineVariable names the file of each result of <Command>' -ForEach @(
        @{ Command = 'Import-SbmlDocument' }
        @{ Command = 'Get-SbmlSpecies' }
        @{ Command = 'New-SbmlLayout' }
    ) {
        $namesItsFile = Get-ChildItem $maps -PipelineVariable file |
            & $Command |
            ForEach-Object { $_.Path -eq $file.FullName }

        $namesItsFile | Should -Contain $true
        $namesItsFile | Should -Not -Contain $false
    }

    It 'and the reference of each comparison' {
        $namesItsFile = Get-ChildItem $maps -PipelineVariable file |
            Compare-SbmlDocument "$maps/egfr.xml" |
            ForEach-Object { $_.Path -eq $file.FullName }

        $namesItsFile | Should -Contain $true
        $namesItsFile | Should -Not -Contain $false
    }

    It 'so a temporary file is read before it is deleted' {
        $passOnThenDelete = {
            $copy = Copy-Item "$maps/egfr.xml" -Destination "$TestDrive/temporary.xml" -PassThru
            $copy
            $copy.Delete()
        }

        $documents = 1..20 |
            ForEach-Object $passOnThenDelete |
            Import-SbmlDocument -ErrorAction Stop

        $documents.Count | Should -Be 20
    }

    It 'so an upstream throw drops nothing from <Command>' -ForEach @(
        @{ Command = 'Export-SbmlSvg' }
        @{ Command = 'Export-SbmlDocument' }
    ) {
        $failingSource = {
            Get-ChildItem $maps
            throw 'Gone'
        }

        $export = { & $failingSource | & $Command "$TestDrive/$Command/" }

        $export | Should -Throw -ExpectedMessage Gone
        (Get-ChildItem "$TestDrive/$Command").BaseName | Should -Be (Get-ChildItem $maps).BaseName
    }

    It 'unless -ThrottleLimit is given' -Skip:$IsWindows {
        # The first input is a named pipe, which cannot be read until the second has been taken.
        $null = mkfifo "$TestDrive/slow.xml"
        $source = {
            "$TestDrive/slow.xml"
            "$maps/egfr.xml"
            sh -c "cat '$maps/respiration.xml' > '$TestDrive/slow.xml'"
        }

        $documents = & $source | Import-SbmlDocument -ThrottleLimit 2

        $documents.Id | Should -Be (Import-SbmlDocument "$maps/respiration.xml", "$maps/egfr.xml").Id
    }
}

Describe 'A serialised document' {
    BeforeAll {
        # The key that matches nothing leaves a diagnostic, with characters that XML cannot hold as they are.
        $data = @{ MAPK1 = 1; "No$([char]1)such <gene>" = 2 }
        $edited = Select-SbmlNetwork "$maps/egfr.xml" -Species MAPK1 |
            Add-SbmlOverlay -Data $data -WarningAction Ignore
    }

    It 'comes back from Export-Clixml as it was' {
        $copy = Copy-ThroughClixml $edited

        $copy | Should -BeOfType SbmlTools.SbmlDocument
        Get-SavedBytes $copy | Should -BeExactly (Get-SavedBytes $edited)
        $copy.Path | Should -Be $edited.Path
        $copy.Diagnostics.Code | Should -Contain UnmatchedKeys
        $copy.Diagnostics.Message | Should -Be $edited.Diagnostics.Message
    }

    It 'goes into a job and comes back from it' {
        $job = Start-Job {
            Import-Module $using:manifest
            $using:edited | Convert-SbmlLayout -To Sbgn -WarningAction Ignore
        }
        $convertedInJob = $job | Receive-Job -Wait -AutoRemoveJob

        $convertedHere = $edited | Convert-SbmlLayout -To Sbgn -WarningAction Ignore
        Get-SavedBytes $convertedInJob | Should -BeExactly (Get-SavedBytes $convertedHere)
    }

    It 'keeps the properties that were added to it' {
        $labelled = foreach ($label in 'one', 'two') {
            Import-SbmlDocument "$maps/egfr.xml" |
                Add-Member -NotePropertyName Batch -NotePropertyValue $label -PassThru
        }

        $copies = Copy-ThroughClixml $labelled

        $copies.Batch | Should -Be one, two
    }

    It 'needs no file' {
        $parsed = Import-SbmlDocument -Content (Get-Content "$maps/jak-stat.inoh")

        $copy = Copy-ThroughClixml $parsed

        Get-SavedBytes $copy | Should -BeExactly (Get-SavedBytes $parsed)
    }

    It 'may be a layout, which keeps its document' {
        $layouts = Get-SbmlLayout "$maps/jak-stat.inoh"
        $reducedGlyphs = Get-SbmlGlyph "$maps/jak-stat.inoh" -Layout reduced

        $copies = Copy-ThroughClixml $layouts

        $copies.Id | Should -Be full, reduced
        ($copies[1] | Get-SbmlGlyph).Id | Should -Be $reducedGlyphs.Id
    }

    It 'keeps every public property of <_> for a session without the module' -ForEach @(
        'SbmlDocument'
        'SbmlLayout'
    ) {
        $type = "SbmlTools.$_" -as [type]

        $serialised = (Get-TypeData $type.FullName).PropertySerializationSet.ReferencedProperties

        $serialised -notlike 'SbmlTools*' | Should -Be $type.GetProperties().Name
    }

    It 'shows nothing new in lists, CSV or JSON' {
        $list = $edited | Format-List * | Out-String
        $csv = $edited | ConvertTo-Csv
        $json = $edited | ConvertTo-Json -WarningAction Ignore

        "$list $csv $json" | Should -Not -Match SbmlToolsContent
    }

    It 'is refused when its content is damaged' {
        $path = "$TestDrive/damaged.clixml"
        $edited | Export-Clixml $path
        # In Base64, every gzip stream starts with H4sI.
        $damaged = (Get-Content $path -Raw) -replace 'H4sI....', 'H4sI!'
        Set-Content $path -Value $damaged

        $read = { Import-Clixml $path | Get-SbmlSpecies -ErrorAction Stop }

        $read | Should -Throw -ExpectedMessage '*damaged*' -ErrorId 'InvalidInput,*'
    }
}

Describe 'An object with a Path' {
    BeforeAll {
        $part = Select-SbmlNetwork "$maps/egfr.xml" -Species MAPK1
    }

    It 'does not pass for a document when it is <Name>' -ForEach @(
        @{ Name = 'a choice of its properties'; Copy = { $part | Select-Object Path } }
        @{ Name = 'a row of CSV'; Copy = { $part | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'JSON'; Copy = { $part | ConvertTo-Json -WarningAction Ignore | ConvertFrom-Json } }
        @{ Name = 'a copy of a layout'; Copy = { $part.Layouts[0] | Select-Object Id, Path } }
        @{ Name = 'a serialised species'; Copy = { Copy-ThroughClixml $part.Species[0] } }
    ) {
        $read = { & $Copy | Get-SbmlSpecies -ErrorAction Stop }

        $read | Should -Throw -ErrorId 'InvalidInput,*'
    }

    It 'stands for the file, with one warning, when that is all it has' {
        $row = [pscustomobject]@{ Path = $part.Path }

        $documents = $row, $row |
            Import-SbmlDocument -WarningVariable warnings -WarningAction SilentlyContinue

        $documents[0].Species.Count | Should -BeGreaterThan $part.Species.Count
        $warnings.Count | Should -Be 1
    }

    It 'stands for the file in silence when it comes from Select-String or Resolve-Path' {
        $match = Select-String -Pattern MAPK1 -Path "$maps/egfr.xml" -List
        $resolvedPath = Resolve-Path "$maps/egfr.xml"

        $documents = $match, $resolvedPath | Import-SbmlDocument -WarningAction Stop

        $documents.Id | Should -Be egfr_signalling, egfr_signalling
    }
}
