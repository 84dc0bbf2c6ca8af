BeforeAll {
    $root = Split-Path $PSScriptRoot
    $sound = Get-Content "$root/examples/maps/egfr.xml" -Raw
    $broken = $sound -replace 'alias="a_egf"', 'alias="gone"'

    function New-Arcs([string[]] $Targets) {
        $arcs = $Targets.ForEach{ "<arc class='catalysis' source='A' target='$_'/>" } -join "`n"
        "<sbgn><map language='process description'>
        <glyph id='A' class='macromolecule'><bbox x='0' y='0' w='9' h='9'/></glyph>`n$arcs</map></sbgn>"
    }
}

Describe 'Reports and baselines' {
    BeforeEach {
        $folder = New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory
        Push-Location $folder
        $null = New-Item 'my maps' -ItemType Directory
        Set-Content 'my maps/broken.xml' -Value $broken
        Set-Content 'my maps/sound.xml' -Value $sound
        $fault = Get-SbmlDiagnostic 'my maps/broken.xml' -Severity Error
    }

    AfterEach {
        Pop-Location
    }

    Context 'Export-SbmlReport' {
        It 'writes SARIF with a relative address, a line and a rule' {
            $fault | Export-SbmlReport a.sarif

            $sarif = Get-Content a.sarif -Raw | ConvertFrom-Json
            $sarif.version | Should -Be '2.1.0'
            $sarif.runs[0].tool.driver.rules.id | Should -Be DanglingReference
            $result = $sarif.runs[0].results[0]
            $result.level | Should -BeExactly error
            $result.message.text | Should -BeExactly $fault.Message
            $result.locations[0].physicalLocation.artifactLocation.uri | Should -Be 'my%20maps/broken.xml'
            $result.locations[0].physicalLocation.region.startLine | Should -Be $fault.Line
        }

        It 'writes JUnit in which a clean file passes and an unreadable one does not' {
            Set-Content 'my maps/cut.xml' -Value '<sbml><model'

            Get-SbmlDiagnostic 'my maps/*' -Severity Error -ErrorAction Ignore | Export-SbmlReport a.xml

            $suites = ([xml](Get-Content a.xml)).testsuites.testsuite
            $suites.ForEach{ "$($_.name) $($_.tests) $($_.failures) $($_.errors)" } |
                Should -Be 'my maps/broken.xml 1 1 0', 'my maps/cut.xml 1 0 1', 'my maps/sound.xml 1 0 0'
        }

        It 'fails a JUnit test on a warning only with -FailOn Warning' {
            $warnings = Import-SbmlDocument -Content (New-Arcs A) -WarningAction Ignore |
                Get-SbmlDiagnostic -Code pd10110

            $warnings | Export-SbmlReport lenient.xml
            $warnings | Export-SbmlReport strict.xml -FailOn Warning

            ([xml](Get-Content lenient.xml)).testsuites.failures | Should -Be 0
            ([xml](Get-Content strict.xml)).testsuites.failures | Should -Be 1
        }

        It 'keeps the text of a map as text' {
            $message = "50% `"<b>`" \ `n::error::x"
            $place = @{ Line = 3; Path = "$folder/a,b" }
            $finding = $place + @{ Severity = 'Warning'; Code = 'c'; Message = $message }

            foreach ($name in 'a.txt', 'a.sarif', 'a.xml') {
                [pscustomobject] $finding | Export-SbmlReport $name
            }

            Get-Content a.txt |
                Should -BeExactly '::warning file=a%2Cb,line=3,col=1,title=c::50%25 "<b>" \ %0A::error::x'
            (Get-Content a.sarif -Raw | ConvertFrom-Json).runs.results.message.text |
                Should -BeExactly $message
            ([xml](Get-Content a.xml -Raw)).DocumentElement.InnerText |
                Should -BeExactly "line 3: $message [c]"
        }

        It 'writes a valid report of nothing' {
            foreach ($name in 'a.sarif', 'a.xml', 'a.txt', 'a.json') {
                @() | Export-SbmlReport $name
            }

            Get-Content a.sarif -Raw | Should -BeLike '*"results": `[`]*'
            ([xml](Get-Content a.xml)).testsuites.tests | Should -Be 0
            (Get-Item a.txt).Length | Should -Be 0
            Test-SbmlDocument 'my maps/sound.xml' -Baseline a.json | Should -BeTrue
        }

        It 'writes the same of findings that went through <Name>' -ForEach @(
            @{ Name = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
            @{ Name = 'JSON'; Trip = { $input | ConvertTo-Json | ConvertFrom-Json } }
            @{ Name = 'a job'; Trip = { $input | Export-Clixml trip.clixml; Import-Clixml trip.clixml } }
        ) {
            $fault | Export-SbmlReport direct.sarif

            $fault | & $Trip | Export-SbmlReport indirect.sarif

            Get-Content indirect.sarif | Should -Be (Get-Content direct.sarif)
        }

        It 'checks files itself, and gives each a report in a folder' {
            $written = Get-ChildItem 'my maps' | Export-SbmlReport out/ -Format Sarif -PassThru

            $written.Name | Should -Be broken.sarif, sound.sarif
            Get-Content out/broken.sarif -Raw | Should -BeLike '*DanglingReference*'
            Get-Content out/sound.sarif -Raw | Should -Not -BeLike '*DanglingReference*'
        }

        It 'refuses with <Id>' -ForEach @(
            @{ Id = 'WouldReplaceModel'; Parameters = @{ Path = 'my maps/sound.xml'; Force = $true } }
            @{ Id = 'FileExists'; Parameters = @{ Path = 'my maps/sound.xml'; NoClobber = $true } }
            @{ Id = 'InvalidInput'; Parameters = @{ Path = 'a.html' } }
            @{ Id = 'WriteFailed'; Parameters = @{ Path = 'missing/a.sarif' } }
        ) {
            { $fault | Export-SbmlReport @Parameters -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"

            Get-Content 'my maps/sound.xml' -Raw | Should -BeLike '*</sbml>*'
        }

        It 'writes nothing with -WhatIf' {
            $fault | Export-SbmlReport a.sarif -WhatIf

            'a.sarif' | Should -Not -Exist
        }
    }

    Context '-Baseline' {
        BeforeEach {
            Get-SbmlDiagnostic 'my maps/*' | Export-SbmlReport known.json
        }

        It 'accepts old findings on moved lines in another checkout' {
            $clone = "$folder-clone"
            Copy-Item $folder -Destination $clone -Recurse
            Set-Content "$clone/my maps/broken.xml" -Value ($broken -replace '<model ', "`n`n`n<model ")

            Test-SbmlDocument "$clone/my maps/broken.xml" -Baseline "$clone/known.json" | Should -BeTrue
            Get-SbmlDiagnostic "$clone/my maps/*" -Baseline "$clone/known.json" | Should -BeNullOrEmpty
        }

        It 'fails on another fault of the same kind in the same place' {
            Set-Content 'my maps/broken.xml' -Value ($broken -replace '"gone"', '"lost"')

            { Test-SbmlDocument 'my maps/broken.xml' -Baseline known.json -ErrorAction Stop } |
                Should -Throw "*1 new problem found*'lost'*"
        }

        It 'does not accept the same fault in another file' {
            Copy-Item 'my maps/broken.xml' 'my maps/copy.xml'

            Test-SbmlDocument 'my maps/copy.xml' -Baseline known.json -ErrorAction Ignore | Should -BeFalse
        }

        It 'counts repeats' {
            $reference = "<speciesReference species='gone'/>"
            $model = "<sbml xmlns='http://www.sbml.org/sbml/level2/version4' level='2' version='4'><model>
                <listOfReactions><reaction id='r'><listOfReactants>{0}</listOfReactants></reaction>
                </listOfReactions></model></sbml>"
            Set-Content model.xml -Value ($model -f ($reference * 2))
            Get-SbmlDiagnostic model.xml | Export-SbmlReport twice.json

            $newCounts = foreach ($copies in 1, 2, 3) {
                Set-Content model.xml -Value ($model -f ($reference * $copies))
                @(Get-SbmlDiagnostic model.xml -Baseline twice.json -Code UnknownSpecies).Count
            }

            $newCounts | Should -Be 0, 0, 1
        }

        It 'is read after another program has rewritten it' {
            $rewritten = Get-Content known.json -Raw | ConvertFrom-Json | ConvertTo-Json
            Set-Content known.json -Value ($rewritten -replace 'my maps/', 'my\u0020maps\/') -Encoding unicode

            Test-SbmlDocument 'my maps/broken.xml' -Baseline known.json | Should -BeTrue
        }

        It 'is refused with <Id> for <Text>' -ForEach @(
            @{ Id = 'InvalidData'; Line = 2; Text = "{`n<<<<<<< HEAD" }
            @{ Id = 'InvalidData'; Line = 1; Text = '{ "version": "2.1.0" }' }
            @{ Id = 'InvalidData'; Line = 1; Text = '{FORMAT,"version":1,"findings":[{}]}' }
            @{ Id = 'NotSupported'; Line = 1; Text = '{FORMAT,"version":2,"findings":[]}' }
        ) {
            Set-Content known.json -Value $Text.Replace('FORMAT', '"format":"SbmlTools baseline"')

            { Test-SbmlDocument 'my maps/sound.xml' -Baseline known.json } |
                Should -Throw "*known.json, line $Line,*" -ErrorId "$Id,*"
        }

        It 'warns when it was moved away from its maps' {
            Move-Item known.json 'my maps'

            $said = Get-SbmlDiagnostic 'my maps/sound.xml' -Severity Error -Baseline 'my maps/known.json' 3>&1

            $said | Should -BeLike '*relative to its folder*'
        }

        It 'is not replaced by what it leaves, nor made from a summary' {
            $ErrorActionPreference = 'Stop'
            $new = { Get-SbmlDiagnostic 'my maps/*' -Baseline known.json | Export-SbmlReport known.json }
            Set-Content arcs.sbgn -Value (New-Arcs A, A)
            $summed = { Get-SbmlDiagnostic arcs.sbgn -Summary | Export-SbmlReport known.json }

            $new | Should -Throw -ErrorId 'WouldReplaceModel,*'
            $summed | Should -Throw -ErrorId 'InvalidInput,*'
        }
    }

    Context 'Findings' {
        It 'are chosen by code or by rule' {
            Set-Content arcs.sbgn -Value (New-Arcs gone)

            (Get-SbmlDiagnostic arcs.sbgn -Code 00002).Code | Should -Be DanglingReference
            (Get-SbmlDiagnostic arcs.sbgn -Code DanglingReference).Rule | Should -Be '00002'
            Test-SbmlDocument arcs.sbgn -ExcludeCode 00002 | Should -BeTrue
        }

        It 'are all rows, and one with a count in a summary and in a failure' {
            Set-Content arcs.sbgn -Value (New-Arcs (1..30))

            Get-SbmlDiagnostic arcs.sbgn -Severity Error | Should -HaveCount 30
            (Get-SbmlDiagnostic arcs.sbgn -Severity Error -Summary).Occurrences | Should -Be 30
            { Test-SbmlDocument arcs.sbgn -ErrorAction Stop } |
                Should -Throw '*30 problems*(30 of this kind)*'
        }

        It 'are given for an Entity Relationship map, after its refusal' {
            $map = (New-Arcs A) -replace 'process description', 'entity relationship'
            Set-Content er.sbgn -Value ($map -replace 'catalysis', 'logic arc')

            $findings = Get-SbmlDiagnostic er.sbgn -ErrorVariable failure -ErrorAction SilentlyContinue

            $findings.Code | Should -Be er10109
            $failure.FullyQualifiedErrorId | Should -BeLike 'NotSupported,*'
        }
    }
}

Describe 'The look of a glyph' {
    It 'is readable in CSV, JSON and jobs' {
        $glyphs = Get-SbmlGlyph "$root/examples/maps/egfr.xml"
        $glyphs | Export-Clixml "$TestDrive/glyphs.clixml"

        $copies = @(
            , ($glyphs | ConvertTo-Csv | ConvertFrom-Csv)
            , ($glyphs | ConvertTo-Json -Depth 3 -WarningAction Ignore | ConvertFrom-Json)
            , (Import-Clixml "$TestDrive/glyphs.clixml")
        )

        foreach ($copy in $copies) {
            ($copy | Where-Object Id -EQ a_growth).Fill | Should -Be '#e0c9ff'
            "$(($copy | Where-Object Id -EQ a_receptor).Active)" | Should -Be True
            ($copy | Where-Object Id -EQ erk_on_glyph_a_atp).BasePoints | Out-String |
                Should -BeLike '*610*525*'
        }
    }
}
