BeforeAll {
    $cascade = Convert-Path "$PSScriptRoot/../examples/models/cascade.xml"
    $packages = Convert-Path "$PSScriptRoot/../tests/cases/comp/packages.xml"
}

Describe 'A model with submodels' {
    It 'is flattened' {
        $flat = Expand-SbmlDocument $cascade -WarningVariable warnings

        $flat.Species.Count | Should -Be 7
        $flat.Reactions.Id | Should -Contain mek__on
        $flat.Submodels.Count | Should -Be 0
        $warnings | Should -BeNullOrEmpty
    }

    It 'is not listed in part without a warning, by <_>' -ForEach Get-SbmlSpecies, Get-SbmlReaction {
        $null = & $_ $cascade -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike '*submodels*Expand-SbmlDocument*'
    }

    It 'is drawn whole' {
        $picture = Export-SbmlSvg "$TestDrive/cascade.svg" -InputObject $cascade -PassThru

        Get-Content $picture -Raw | Should -Match 'data-model-id="erk__inactive"'
    }

    It 'is selected from by the ids of the flat model' {
        $part = Select-SbmlNetwork $cascade -Reaction mek__on

        $part.Species.Id | Sort-Object | Should -Be mek__inactive, pMEK, pRaf
    }

    It 'warns that no one diagram shows all of the flat model' {
        $null = Expand-SbmlDocument $packages -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike '*New-SbmlLayout*'
    }

    It 'is not replaced by its flat model without a warning' {
        $copy = Copy-Item $cascade -Destination "$TestDrive/own.xml" -PassThru

        Expand-SbmlDocument $copy |
            Export-SbmlDocument $copy -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike '*loses its submodels*'
    }

    It 'names an external model that is missing, and goes on to the next file' {
        $external = '<comp:listOfExternalModelDefinitions><comp:externalModelDefinition comp:id="far" ' +
            'comp:source="gone.xml"/></comp:listOfExternalModelDefinitions></sbml>'
        $text = (Get-Content $cascade -Raw).Replace('modelRef="tier"', 'modelRef="far"')
        Set-Content "$TestDrive/bad.xml" -Value $text.Replace('</sbml>', $external)

        $flat = Expand-SbmlDocument "$TestDrive/bad.xml", $cascade -ErrorVariable errors 2>$null

        $errors[0].FullyQualifiedErrorId | Should -BeLike 'FileNotFound,*'
        "$($errors[0])" | Should -BeLike "*bad.xml, line *'gone.xml'*"
        $flat.Path | Should -Be $cascade
    }
}

Describe 'The signed network' {
    It 'is listed round a species, by its name' {
        $edges = Get-SbmlInteraction $cascade -Species Ras

        "$($edges.Source) $($edges.Effect) $($edges.TargetName) $($edges.Reaction)" |
            Should -Be 'Ras Activation Raf-P raf__on'
    }

    It 'is written in the format that the extension names' {
        Export-SbmlGraph "$TestDrive/net.sif" -InputObject $cascade
        Export-SbmlGraph "$TestDrive/net.graphml" -InputObject $cascade

        Get-Content "$TestDrive/net.sif" | Should -Contain "Ras`tActivation`tpRaf"
        ([xml](Get-Content "$TestDrive/net.graphml")).graphml.graph.edge.Count | Should -Be 9
    }

    It 'needs -Format for any other extension' {
        $export = { Export-SbmlGraph "$TestDrive/net.txt" -InputObject $cascade }

        $export | Should -Throw -ErrorId 'InvalidInput,*'
    }

    It 'never replaces a model' {
        $copy = Copy-Item $cascade -Destination "$TestDrive/model.xml" -PassThru

        $export = { Export-SbmlGraph $copy -InputObject $cascade -Format GraphML -Force -ErrorAction Stop }

        $export | Should -Throw -ErrorId 'WouldReplaceModel,*'
    }
}
