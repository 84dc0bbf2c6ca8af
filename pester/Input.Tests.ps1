BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $map = Join-Path $maps egfr.xml
}

Describe 'Input' {
    It 'may be a path, a file, a document or a layout' {
        $map, (Get-Item $map), (Import-SbmlDocument $map), (Get-SbmlLayout $map) | Get-SbmlSpecies -Id egf | ForEach-Object Name | Should -Be EGF, EGF, EGF, EGF
    }

    It 'may have spaces, brackets and accents in its path, on a PSDrive' {
        [IO.File]::Copy($map, "$TestDrive/carte [é] 1.txt")
        Import-SbmlDocument -LiteralPath 'TestDrive:/carte [é] 1.txt' | Export-SbmlSvg 'TestDrive:/out [1]/'
        Test-Path -LiteralPath "$TestDrive/out [1]/carte [é] 1.svg" | Should -BeTrue
        (Import-SbmlDocument 'TestDrive:/carte*.txt').Id | Should -Be egfr_signalling
    }

    It 'comes out in the order that it went in' {
        $files = 1..12 | ForEach-Object { Get-ChildItem $maps }
        ($files | Import-SbmlDocument -ThrottleLimit 8).Path | Should -Be $files.FullName
    }

    It 'gives one <Id> error for a bad file in a batch, and goes on' -ForEach @(
        @{ Id = 'FileNotFound'; Content = $null }
        @{ Id = 'EmptyFile'; Content = '' }
        @{ Id = 'MalformedXml'; Content = '<sbml><model' }
        @{ Id = 'NotXml'; Content = 'hello' }
    ) {
        if ($null -ne $Content) { Set-Content "$TestDrive/$Id.xml" $Content -NoNewline }
        $map, "$TestDrive/$Id.xml", "$maps/jak-stat.inoh" | Export-SbmlSvg "$TestDrive/$Id/" -ErrorVariable failures -ErrorAction SilentlyContinue
        $failures.Count | Should -Be 1
        $failures[0].FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failures" | Should -BeLike "*$Id.xml*"
        (Get-ChildItem "$TestDrive/$Id").Name | Should -Be egfr.svg, jak-stat.svg
    }

    It 'gives one warning for any number of repairs' {
        $null = Import-SbmlDocument -Content ((Get-Content $map) -replace ' w="70.0"', ' w="wide"') -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings.Count | Should -Be 1
    }

    It 'is let go of when the pipeline is stopped' {
        $shell = [powershell]::Create().AddScript("Import-Module '$((Get-Module SbmlTools).ModuleBase)/SbmlTools.psd1'; & { while (1) { '$maps/respiration.xml' } } | New-SbmlLayout")
        $results = [Management.Automation.PSDataCollection[psobject]]::new()
        $run = $shell.BeginInvoke[psobject, psobject]($null, $results)
        while ($results.Count -eq 0 -and -not $run.IsCompleted) { Start-Sleep -Milliseconds 50 }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be Stopped
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-SbmlSpecies {0} -Name Vem'; Word = 'Vemurafenib' }
        @{ Line = 'Import-SbmlDocument {0} | Select-SbmlNetwork -Compartment nuc'; Word = 'nucleus' }
        @{ Line = 'Get-SbmlDiagnostic {0} -Code Stale'; Word = 'StaleDiagram' }
    ) {
        $text = $Line -f "'$map'"
        (TabExpansion2 $text $text.Length).CompletionMatches.CompletionText | Should -Contain $Word
    }
}

Describe 'What <_> gives' -ForEach Import-SbmlDocument, Get-SbmlSpecies, Get-SbmlReaction, Get-SbmlCompartment, Get-SbmlAnnotation, Get-SbmlLayout, Get-SbmlGlyph, Get-SbmlStyle {
    It 'has a table that fits 80 columns, readable CSV and JSON, and its source' {
        $objects = & $_ $map
        $objects[0].Path | Should -Be $map
        $wide, $narrow = 200, 80 | ForEach-Object { ($objects | Out-String -Width $_ -Stream) -match '---' -replace '\e\[[\d;]*m' -replace '\s+', ' ' | Select-Object -First 1 }
        $wide | Should -Not -BeNullOrEmpty
        $narrow.Trim() | Should -Be $wide.Trim()
        $objects | ConvertTo-Csv | Should -Not -Match 'SbmlTools\.\w+["`]|System\.'
        $objects[0] | ConvertTo-Json -Depth 20 -WarningAction Stop | ConvertFrom-Json | ForEach-Object Path | Should -Be $map
    }
}
