BeforeAll {
    $root = Split-Path $PSScriptRoot
    $fermentation = "$root/examples/models/fermentation.xml"
    $dosing = "$root/examples/models/dosing.xml"
    $p53 = "$root/examples/models/p53.xml"
}

Describe 'A metabolic model' {
    It 'finds a gene by <Value>' -ForEach @(
        @{ Value = 'G_g3' }, @{ Value = 'g3' }, @{ Value = 'GENC' }, @{ Value = 'ncbigene:900003' }, @{ Value = '*nC' }
    ) {
        $gem = "$root/tests/cases/model/gem.xml"

        (Get-SbmlGene $gem -Id $Value).Id | Should -Be 'G_g3'
        (Get-SbmlReaction $gem -Gene $Value).Id | Should -Be 'R_TWO', 'R_THREE'
        (Select-SbmlNetwork $gem -Gene $Value).Reactions.Id | Should -Be 'R_TWO', 'R_THREE'
    }

    It 'lists and selects the reactions of a group' {
        $expected = 'R_LDH_D', 'R_D_LACt'

        (Get-SbmlGroup $fermentation -Name 'Lactate production').Members | Should -Be $expected
        (Get-SbmlReaction $fermentation -Group 'Lactate production').Id | Should -Be $expected
        (Select-SbmlNetwork $fermentation -Group lactate).Reactions.Id | Should -Be $expected
    }

    It 'names the nearest group when one is misspelt' {
        $warning = Get-SbmlReaction $fermentation -Group glycolisis 3>&1

        "$warning" | Should -BeLike "*Did you mean 'glycolysis'?"
        { Select-SbmlNetwork $fermentation -Group glycolisis -ErrorAction Stop } | Should -Throw "*'glycolysis'*"
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-SbmlReaction $fermentation -Gene pf'; Expected = 'pfkA', 'pfkB' }
        @{ Line = 'Select-SbmlNetwork $fermentation -Group ex'; Expected = 'exchange', 'Exchange' }
        @{ Line = 'Get-SbmlEvent $dosing -Id s'; Expected = 'second_dose' }
    ) {
        $typed = $ExecutionContext.InvokeCommand.ExpandString($Line)

        (TabExpansion2 $typed $typed.Length).CompletionMatches.ListItemText | Should -Be $Expected
    }

    It 'takes an empty list for false' {
        Get-SbmlReaction $fermentation | Where-Object Genes | Should -HaveCount 6
    }

    It 'keeps its values in CSV and JSON' {
        $row = Get-SbmlReaction $fermentation -Id R_PFK | ConvertTo-Csv | ConvertFrom-Csv
        $gene = Get-SbmlGene $fermentation -Name pfkA | ConvertTo-Json | ConvertFrom-Json

        $row.Genes | Should -Be 'G_b3916; G_b1723'
        $gene.Label, $gene.Reactions[0] | Should -Be 'b3916', 'R_PFK'
    }
}

Describe 'Mathematics and logic' {
    It 'lists local parameters after the others' {
        (Get-SbmlParameter $dosing).Id | Should -Be 'dose', 'level', 'exposure', 'ka', 'ke'
    }

    It 'lists rules by kind and by variable' {
        (Get-SbmlRule $dosing -Kind RateRule, InitialAssignment).Id | Should -Be 'swallowed', 'exposure'
        (Get-SbmlRule $dosing -Id level).Formula | Should -Be 'absorbed / plasma'
    }

    It 'lists the transitions that a species is in' {
        (Get-SbmlTransition $p53 -Species Mdm2).Id | Should -Be 'to_p53', 'to_Mdm2'
    }
}

Describe 'Get-SbmlReaction -IncludeComponent' {
    It 'adds the reactions of the complexes that hold a species' {
        $map = Import-SbmlDocument "$root/examples/maps/egfr.xml"
        $complex = $map.Species | Where-Object { $_.Components.Count } | Select-Object -First 1
        $member = $complex.Components[0].Id

        $map | Get-SbmlReaction -Species $member | Should -BeNullOrEmpty
        ($map | Get-SbmlReaction -Species $member -IncludeComponent).Id |
            Should -Be ($map | Get-SbmlReaction -Species $complex.Id).Id
    }
}
