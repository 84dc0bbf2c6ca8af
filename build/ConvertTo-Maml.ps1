# Makes the MAML help from the PlatyPS pages: with Microsoft.PowerShell.PlatyPS where that is installed, and by itself elsewhere.
param([string] $Pages, [string] $Destination, [switch] $WithoutPlatyPS)

$files = Get-ChildItem $Pages -Filter '*-*.md' | Sort-Object Name
if (-not $WithoutPlatyPS -and (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Import-MarkdownCommandHelp -Path $files.FullName | Export-MamlCommandHelp -OutputFolder artifacts/maml -Force | Copy-Item -Destination $Destination
    return
}

function Split-Section([string] $Text, [string] $Marker) {
    $sections = [ordered]@{}
    [regex]::Matches($Text, "(?ms)^$Marker ([^\n]+)\n(.*?)(?=^$Marker |\z)") | ForEach-Object { $sections[$_.Groups[1].Value] = $_.Groups[2].Value.Trim() }
    $sections
}

function Format-Text([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Prose([string] $Markdown) {
    ($Markdown -replace '(?s)```.*?```' -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`' -split '\n\n|\n(?=- )').Trim().Where{ $_ }.ForEach{
        "<maml:para>$(Format-Text ($_ -replace '\s*\n\s*', ' '))</maml:para>"
    } -join ''
}

function Get-Field([string] $Yaml, [string] $Name) { [regex]::Matches($Yaml, "(?m)^[ -]*${Name}: (.*)$").ForEach{ $_.Groups[1].Value.Trim("'") } }

function Get-List([string] $Yaml, [string] $Name) { [regex]::Match($Yaml, "(?m)^${Name}:\n(?:- (.*)\n)+").Groups[1].Captures.Value }

function Format-Parameter([string] $Name, [string] $Body) {
    $type = @(Get-Field $Body Type)[0]
    $short = $type -replace '^System\.Nullable`1\[(.*)\]$', '$1' -replace '^.*\.'
    $required = @(Get-Field $Body IsRequired)[0]
    $piped = 'true' -in (Get-Field $Body ValueFromPipeline) ? 'True (ByValue)' : 'False'
    $values = (Get-List $Body AcceptedValues).ForEach{ "<command:parameterValue required=`"false`" variableLength=`"false`">$_</command:parameterValue>" } -join ''
    "<command:parameter required=`"$required`" variableLength=`"false`" globbing=`"$(Get-Field $Body SupportsWildcards)`" pipelineInput=`"$piped`" position=`"$(@(Get-Field $Body Position)[0])`" aliases=`"$((Get-List $Body Aliases) -join ', ')`">"
    "<maml:name>$($Name.TrimStart('-'))</maml:name><maml:description>$(Format-Prose $Body)</maml:description>"
    if ($values) { "<command:parameterValueGroup>$values</command:parameterValueGroup>" }
    if ($short -ne 'SwitchParameter') { "<command:parameterValue required=`"true`" variableLength=`"false`">$short</command:parameterValue>" }
    "<dev:type><maml:name>$short</maml:name></dev:type><dev:defaultValue>$(Format-Text (Get-Field $Body DefaultValue))</dev:defaultValue></command:parameter>"
}

function Format-Types([string] $Section, [string] $Element) {
    "<command:${Element}s>"
    (Split-Section $Section '###').GetEnumerator().ForEach{
        "<command:$Element><dev:type><maml:name>$($_.Key)</maml:name></dev:type><maml:description>$(Format-Prose $_.Value)</maml:description></command:$Element>"
    }
    "</command:${Element}s>"
}

function Format-Command([string] $Name, [string] $Text) {
    $page = Split-Section $Text '##'
    $parameters = (Split-Section $page.PARAMETERS '###').GetEnumerator().Where{ $_.Key -like '-*' }
    $verb, $noun = $Name -split '-'
    "<command:command><command:details><command:name>$Name</command:name><command:verb>$verb</command:verb><command:noun>$noun</command:noun>"
    "<maml:description>$(Format-Prose $page.SYNOPSIS)</maml:description></command:details><maml:description>$(Format-Prose $page.DESCRIPTION)</maml:description><command:syntax>"
    foreach ($set in (Split-Section $page.SYNTAX '###').Keys -replace ' \(Default\)') {
        "<command:syntaxItem><maml:name>$Name</maml:name>"
        $parameters.Where{ (Get-Field $_.Value Name).Where{ $_ -in $set, '(All)' } } | Sort-Object { @(Get-Field $_.Value Position)[0] } -Stable | ForEach-Object { Format-Parameter $_.Key $_.Value }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    $parameters.ForEach{ Format-Parameter $_.Key $_.Value }
    '</command:parameters>'
    Format-Types $page.INPUTS inputType
    Format-Types $page.OUTPUTS returnValue
    "<maml:alertSet><maml:alert>$(Format-Prose $page.NOTES)</maml:alert></maml:alertSet><command:examples>"
    (Split-Section $page.EXAMPLES '###').GetEnumerator().ForEach{
        $code = [regex]::Match($_.Value, '(?s)```powershell\n(.*?)\n```').Groups[1].Value
        "<command:example><maml:title>$(Format-Text $_.Key)</maml:title><dev:code>$(Format-Text $code)</dev:code><dev:remarks>$(Format-Prose $_.Value)</dev:remarks></command:example>"
    }
    '</command:examples><command:relatedLinks>'
    [regex]::Matches($page['RELATED LINKS'], '\[([^\]]+)\]').ForEach{ "<maml:navigationLink><maml:linkText>$($_.Groups[1])</maml:linkText><maml:uri/></maml:navigationLink>" }
    '</command:relatedLinks></command:command>'
}

$schemas = 'http://schemas.microsoft.com/maml'
$commands = $files.ForEach{ Format-Command $_.BaseName (Get-Content $_ -Raw).Replace("`r", '') } -join ''
$help = [Xml.Linq.XElement]::Parse("<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>$commands</helpItems>")
Set-Content $Destination "<?xml version=`"1.0`" encoding=`"utf-8`"?>`n$help`n".Replace("`r", '') -NoNewline
