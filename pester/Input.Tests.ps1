BeforeDiscovery {
    $readingCommands = @(
        'Import-SbmlDocument'
        'Get-SbmlSpecies'
        'Get-SbmlReaction'
        'Get-SbmlCompartment'
        'Get-SbmlAnnotation'
        'Get-SbmlLayout'
        'Get-SbmlGlyph'
        'Get-SbmlStyle'
    )
}

BeforeAll {
    $maps = Convert-Path "$PSScriptRoot/../examples/maps"
    $map = Join-Path $maps egfr.xml
    $manifest = Join-Path (Get-Module SbmlTools).ModuleBase SbmlTools.psd1
}

Describe 'Input' {
    It 'may be a path, a file, a document or a layout' {
        $inputs = $map, (Get-Item $map), (Import-SbmlDocument $map), (Get-SbmlLayout $map)

        $species = $inputs | Get-SbmlSpecies -Id egf

        $species.Name | Should -Be EGF, EGF, EGF, EGF
    }

    Context 'with an awkward name' {
        BeforeAll {
            [IO.File]::Copy($map, "$TestDrive/carte [é] 1.txt")
        }

        It 'may have spaces, brackets and accents in its path, on a PSDrive' {
            Import-SbmlDocument -LiteralPath 'TestDrive:/carte [é] 1.txt' |
                Export-SbmlSvg 'TestDrive:/out [1]/'

            Test-Path -LiteralPath "$TestDrive/out [1]/carte [é] 1.svg" | Should -BeTrue
        }

        It 'is found by a wildcard' {
            $document = Import-SbmlDocument 'TestDrive:/carte*.txt'

            $document.Id | Should -Be egfr_signalling
        }
    }

    It 'comes out in the order that it went in' {
        $files = 1..12 | ForEach-Object { Get-ChildItem $maps }

        $documents = $files | Import-SbmlDocument -ThrottleLimit 8

        $documents.Path | Should -Be $files.FullName
    }

    It 'gives one <Id> error for a bad file in a batch, and goes on' -ForEach @(
        @{ Id = 'FileNotFound'; Content = $null }
        @{ Id = 'EmptyFile'; Content = '' }
        @{ Id = 'MalformedXml'; Content = '<sbml><model' }
        @{ Id = 'NotXml'; Content = 'hello' }
    ) {
        $badFile = "$TestDrive/$Id.xml"
        if ($null -ne $Content) {
            Set-Content $badFile -Value $Content -NoNewline
        }

        $map, $badFile, "$maps/jak-stat.inoh" |
            Export-SbmlSvg "$TestDrive/$Id/" -ErrorVariable failures -ErrorAction SilentlyContinue

        $failures.Count | Should -Be 1
        $failures[0].FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failures" | Should -BeLike "*$Id.xml*"
        (Get-ChildItem "$TestDrive/$Id").Name | Should -Be egfr.svg, jak-stat.svg
    }

    It 'gives one warning for any number of repairs' {
        $xml = (Get-Content $map) -replace ' w="70.0"', ' w="wide"'

        $null = Import-SbmlDocument -Content $xml -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings.Count | Should -Be 1
    }

    It 'is let go of when the pipeline is stopped' {
        $endlessPipeline = "
            Import-Module '$manifest'
            & { while (`$true) { '$maps/respiration.xml' } } | New-SbmlLayout"
        $shell = [powershell]::Create().AddScript($endlessPipeline)
        $results = [Management.Automation.PSDataCollection[psobject]]::new()
        $run = $shell.BeginInvoke[psobject, psobject]($null, $results)
        while ($results.Count -eq 0 -and -not $run.IsCompleted) {
            Start-Sleep -Milliseconds 50
        }

        $shell.Stop()

        $shell.InvocationStateInfo.State | Should -Be Stopped
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-SbmlSpecies {0} -Name Vem'; Word = 'Vemurafenib' }
        @{ Line = 'Import-SbmlDocument {0} | Select-SbmlNetwork -Compartment nuc'; Word = 'nucleus' }
        @{ Line = 'Get-SbmlDiagnostic {0} -Code Stale'; Word = 'StaleDiagram' }
    ) {
        $typed = $Line -f "'$map'"

        $completion = TabExpansion2 -InputScript $typed -CursorColumn $typed.Length

        $completion.CompletionMatches.CompletionText | Should -Contain $Word
    }
}

Describe 'What <_> gives' -ForEach $readingCommands {
    BeforeAll {
        $objects = & $_ $map

        # The dashes under a table's headings, without colours or padding. They show which columns it has.
        function Get-HeadingRule([object[]] $Rows, [int] $Width) {
            $rule = $Rows |
                Out-String -Width $Width -Stream |
                Where-Object { $_ -match '---' } |
                Select-Object -First 1
            $withoutColours = "$rule" -replace '\e\[[\d;]*m'
            $withoutColours.Trim() -replace '\s+', ' '
        }
    }

    It 'names its source' {
        $objects[0].Path | Should -Be $map
    }

    It 'has a table that fits 80 columns' {
        $wide = Get-HeadingRule -Rows $objects -Width 200
        $narrow = Get-HeadingRule -Rows $objects -Width 80

        $wide | Should -Not -BeNullOrEmpty
        $narrow | Should -Be $wide
    }

    It 'has CSV with no type names in place of values' {
        $csv = $objects | ConvertTo-Csv

        $csv | Should -Not -Match 'SbmlTools\.\w+["`]|System\.'
    }

    It 'has JSON that is complete and reads back' {
        $json = $objects[0] | ConvertTo-Json -Depth 20 -WarningAction Stop

        ($json | ConvertFrom-Json).Path | Should -Be $map
    }
}
