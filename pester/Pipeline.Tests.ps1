BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $manifest = Join-Path (Get-Module SbmlTools).ModuleBase SbmlTools.psd1

    function Get-Bytes([SbmlTools.SbmlDocument] $Document) {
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
    It 'so -PipelineVariable names the file of each result of <_>' -ForEach Import-SbmlDocument, Get-SbmlSpecies, New-SbmlLayout {
        $pairs = Get-ChildItem $maps -PipelineVariable file | & $_ | ForEach-Object { $_.Path -eq $file.FullName }
        $pairs | Should -Contain $true
        $pairs | Should -Not -Contain $false
    }

    It 'and the reference of each comparison' {
        $pairs = Get-ChildItem $maps -PipelineVariable file | Compare-SbmlDocument "$maps/egfr.xml" |
            ForEach-Object { $_.Path -eq $file.FullName }
        $pairs | Should -Contain $true
        $pairs | Should -Not -Contain $false
    }

    It 'so a temporary file is read before it is deleted' {
        $documents = 1..20 | ForEach-Object {
            $copy = Copy-Item "$maps/egfr.xml" "$TestDrive/temporary.xml" -PassThru
            $copy
            $copy.Delete()
        } | Import-SbmlDocument -ErrorAction Stop
        $documents.Count | Should -Be 20
    }

    It 'so an upstream throw drops nothing from <_>' -ForEach Export-SbmlSvg, Export-SbmlDocument {
        $command = $_
        { & { Get-ChildItem $maps; throw 'Gone' } | & $command "$TestDrive/$command/" } | Should -Throw Gone
        (Get-ChildItem "$TestDrive/$command").BaseName | Should -Be (Get-ChildItem $maps).BaseName
    }

    It 'unless -ThrottleLimit is given' {
        # The first input cannot be read until the second has been taken.
        $null = mkfifo "$TestDrive/slow.xml"
        $documents = & {
            "$TestDrive/slow.xml"
            "$maps/egfr.xml"
            sh -c "cat '$maps/respiration.xml' > '$TestDrive/slow.xml'"
        } | Import-SbmlDocument -ThrottleLimit 2
        $documents.Id | Should -Be (Import-SbmlDocument "$maps/respiration.xml", "$maps/egfr.xml").Id
    } -Skip:$IsWindows
}

Describe 'A serialised document' {
    BeforeAll {
        $edited = Select-SbmlNetwork "$maps/egfr.xml" -Species MAPK1 |
            Add-SbmlOverlay -Data @{ MAPK1 = 1; "No$([char]1)such <gene>" = 2 } -WarningAction Ignore
    }

    It 'comes back from Export-Clixml as it was' {
        $back = Copy-ThroughClixml $edited

        $back | Should -BeOfType SbmlTools.SbmlDocument
        Get-Bytes $back | Should -BeExactly (Get-Bytes $edited)
        $back.Path | Should -Be $edited.Path
        $back.Diagnostics.Code | Should -Contain UnmatchedKeys
        $back.Diagnostics.Message | Should -Be $edited.Diagnostics.Message
    }

    It 'goes into a job and comes back from it' {
        $back = Start-Job { Import-Module $using:manifest; $using:edited | Convert-SbmlLayout -To Sbgn -WarningAction Ignore } |
            Receive-Job -Wait -AutoRemoveJob

        Get-Bytes $back | Should -BeExactly (Get-Bytes ($edited | Convert-SbmlLayout -To Sbgn -WarningAction Ignore))
    }

    It 'keeps the properties that were added to it' {
        $labelled = 'one', 'two' | ForEach-Object { Import-SbmlDocument "$maps/egfr.xml" | Add-Member Batch $_ -PassThru }
        (Copy-ThroughClixml $labelled).Batch | Should -Be one, two
    }

    It 'needs no file' {
        $parsed = Import-SbmlDocument -Content (Get-Content "$maps/jak-stat.inoh")
        Get-Bytes (Copy-ThroughClixml $parsed) | Should -BeExactly (Get-Bytes $parsed)
    }

    It 'may be a layout, which keeps its document' {
        $layouts = Copy-ThroughClixml (Get-SbmlLayout "$maps/jak-stat.inoh")

        $layouts.Id | Should -Be full, reduced
        ($layouts[1] | Get-SbmlGlyph).Id | Should -Be (Get-SbmlGlyph "$maps/jak-stat.inoh" -Layout reduced).Id
    }

    It 'keeps every public property of <_> for a session without the module' -ForEach SbmlDocument, SbmlLayout {
        $type = "SbmlTools.$_" -as [type]
        $kept = (Get-TypeData $type.FullName).PropertySerializationSet.ReferencedProperties
        $kept -notlike 'SbmlTools*' | Should -Be $type.GetProperties().Name
    }

    It 'shows nothing new in lists, CSV or JSON' {
        $shown = ($edited | Format-List * | Out-String), ($edited | ConvertTo-Csv), ($edited | ConvertTo-Json -WarningAction Ignore)
        "$shown" | Should -Not -Match SbmlToolsContent
    }

    It 'is refused when its content is damaged' {
        $edited | Export-Clixml "$TestDrive/damaged.clixml"
        (Get-Content "$TestDrive/damaged.clixml" -Raw) -replace 'H4sI....', 'H4sI!' | Set-Content "$TestDrive/damaged.clixml"
        { Import-Clixml "$TestDrive/damaged.clixml" | Get-SbmlSpecies -ErrorAction Stop } | Should -Throw '*damaged*' -ErrorId 'InvalidInput,*'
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
        { & $Copy | Get-SbmlSpecies -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidInput,*'
    }

    It 'stands for the file, with one warning, when that is all it has' {
        $row = [pscustomobject]@{ Path = $part.Path }
        $documents = $row, $row | Import-SbmlDocument -WarningVariable warnings -WarningAction SilentlyContinue

        $documents[0].Species.Count | Should -BeGreaterThan $part.Species.Count
        $warnings.Count | Should -Be 1
    }

    It 'stands for the file in silence when it comes from Select-String or Resolve-Path' {
        $items = (Select-String MAPK1 "$maps/egfr.xml" -List), (Resolve-Path "$maps/egfr.xml")
        ($items | Import-SbmlDocument -WarningAction Stop).Id | Should -Be egfr_signalling, egfr_signalling
    }
}
