@{
    RootModule           = if ($PSEdition -eq 'Core') {
        'bin/net8.0/SbmlTools.dll'
    }
    else {
        'bin/netstandard2.0/SbmlTools.dll'
    }
    ModuleVersion        = '0.1.0'
    GUID                 = '5f0c7d52-9a3e-4b7c-8e41-2d6b1f93a7c8'
    Author               = 'The SbmlTools authors'
    Copyright            = 'MIT licence'
    Description          = 'Reads, converts, checks and draws pathway maps:
SBML Layout and Render, CellDesigner, JDesigner, INOH and SBGN-ML.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Core', 'Desktop'
    # The type data names types of the core library, so that has to be loaded first.
    RequiredAssemblies   = if ($PSEdition -eq 'Core') {
        'bin/net8.0/SbmlTools.Core.dll'
    }
    else {
        'bin/netstandard2.0/SbmlTools.Core.dll'
    }
    FormatsToProcess     = 'bin/SbmlTools.Format.ps1xml'
    TypesToProcess       = 'bin/SbmlTools.Types.ps1xml'
    CmdletsToExport      = @(
        'Add-SbmlOverlay'
        'Compare-SbmlDocument'
        'Convert-SbmlLayout'
        'Expand-SbmlDocument'
        'Export-SbmlDocument'
        'Export-SbmlGraph'
        'Export-SbmlHtml'
        'Export-SbmlImage'
        'Export-SbmlReport'
        'Export-SbmlSvg'
        'Get-SbmlAnnotation'
        'Get-SbmlCompartment'
        'Get-SbmlDiagnostic'
        'Get-SbmlEvent'
        'Get-SbmlGene'
        'Get-SbmlGlyph'
        'Get-SbmlGroup'
        'Get-SbmlInteraction'
        'Get-SbmlLayout'
        'Get-SbmlParameter'
        'Get-SbmlReaction'
        'Get-SbmlRule'
        'Get-SbmlSpecies'
        'Get-SbmlStyle'
        'Get-SbmlTransition'
        'Import-SbmlDocument'
        'New-SbmlLayout'
        'Select-SbmlNetwork'
        'Set-SbmlStyle'
        'Show-SbmlLayout'
        'Test-SbmlDocument'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    PrivateData          = @{
        PSData = @{
            Tags = @(
                'SBML', 'CellDesigner', 'SBGN', 'SystemsBiology', 'Pathway', 'SVG'
                'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
            )
        }
    }
}
