# Makes the MAML help from the PlatyPS pages: with Microsoft.PowerShell.PlatyPS where that is installed, and
# by itself elsewhere.
#
# By itself, it cuts each page at its headings, reads the facts of each parameter from the YAML block under
# that parameter's heading, and fills in the XML templates below. It knows only as much Markdown and YAML as
# the pages use. The result is parsed and written again, so the indentation of a template does not matter.
param(
    [string] $Pages,
    [string] $Destination,
    [switch] $WithoutPlatyPS
)

#region Reading a page

# The text under each heading of one level, by the title of the heading.
function Split-Section([string] $Markdown, [int] $Level) {
    $marker = '#' * $Level
    $pattern = "(?ms)^$marker (?<title>[^\n]+)\n(?<body>.*?)(?=^$marker |\z)"
    $sections = [ordered]@{}
    foreach ($match in [regex]::Matches($Markdown, $pattern)) {
        $title = $match.Groups['title'].Value
        $sections[$title] = $match.Groups['body'].Value.Trim()
    }
    $sections
}

# The value of every "Key: value" line. A key of a parameter set comes once for each set.
function Get-YamlValues([string] $Yaml, [string] $Key) {
    foreach ($match in [regex]::Matches($Yaml, "(?m)^[ -]*${Key}: (?<value>.*)$")) {
        $match.Groups['value'].Value.Trim("'")
    }
}

function Get-YamlValue([string] $Yaml, [string] $Key) {
    @(Get-YamlValues $Yaml -Key $Key)[0]
}

# The "- item" lines under a key.
function Get-YamlList([string] $Yaml, [string] $Key) {
    $match = [regex]::Match($Yaml, "(?m)^${Key}:\n(?:- (?<item>.*)\n)+")
    $match.Groups['item'].Captures.Value
}

function Read-Parameter([string] $Heading, [string] $Body) {
    $fullTypeName = Get-YamlValue $Body -Key Type
    $underlyingTypeName = $fullTypeName -replace '^System\.Nullable`1\[(.*)\]$', '$1'

    [pscustomobject]@{
        Name              = $Heading.TrimStart('-')
        Description       = $Body
        TypeName          = $underlyingTypeName -replace '^.*\.'
        Sets              = @(Get-YamlValues $Body -Key Name)
        Position          = Get-YamlValue $Body -Key Position
        IsRequired        = Get-YamlValue $Body -Key IsRequired
        IsPiped           = 'true' -in (Get-YamlValues $Body -Key ValueFromPipeline)
        SupportsWildcards = Get-YamlValue $Body -Key SupportsWildcards
        DefaultValue      = Get-YamlValue $Body -Key DefaultValue
        Aliases           = Get-YamlList $Body -Key Aliases
        AcceptedValues    = Get-YamlList $Body -Key AcceptedValues
    }
}

function Read-Parameters([string] $Section) {
    foreach ($entry in (Split-Section $Section -Level 3).GetEnumerator()) {
        # The heading of the common parameters has no dash.
        if ($entry.Key -like '-*') {
            Read-Parameter -Heading $entry.Key -Body $entry.Value
        }
    }
}

#endregion

#region Writing MAML

function ConvertTo-XmlText([string] $Text) {
    [Security.SecurityElement]::Escape($Text)
}

# A plain paragraph for each paragraph or list item. Blocks of code are left out.
function Format-Prose([string] $Markdown) {
    $withoutCodeBlocks = $Markdown -replace '(?s)```.*?```'
    $withoutLinks = $withoutCodeBlocks -replace '\[([^\]]+)\]\([^)]+\)', '$1'
    $plainText = $withoutLinks -replace '`'

    foreach ($paragraph in $plainText -split '\n\n|\n(?=- )') {
        $line = $paragraph.Trim() -replace '\s*\n\s*', ' '
        if ($line) {
            "<maml:para>$(ConvertTo-XmlText $line)</maml:para>"
        }
    }
}

function Format-ParameterValues([pscustomobject] $Parameter) {
    if ($Parameter.AcceptedValues) {
        '<command:parameterValueGroup>'
        foreach ($value in $Parameter.AcceptedValues) {
            "<command:parameterValue required='false' variableLength='false'>$value</command:parameterValue>"
        }
        '</command:parameterValueGroup>'
    }

    $type = $Parameter.TypeName
    if ($type -ne 'SwitchParameter') {
        "<command:parameterValue required='true' variableLength='false'>$type</command:parameterValue>"
    }
}

function Format-Parameter([pscustomobject] $Parameter) {
    $pipelineInput = $Parameter.IsPiped ? 'True (ByValue)' : 'False'
    "<command:parameter
        required='$($Parameter.IsRequired)'
        variableLength='false'
        globbing='$($Parameter.SupportsWildcards)'
        pipelineInput='$pipelineInput'
        position='$($Parameter.Position)'
        aliases='$($Parameter.Aliases -join ', ')'>
        <maml:name>$($Parameter.Name)</maml:name>
        <maml:description>$(Format-Prose $Parameter.Description)</maml:description>
        $(Format-ParameterValues $Parameter)
        <dev:type><maml:name>$($Parameter.TypeName)</maml:name></dev:type>
        <dev:defaultValue>$(ConvertTo-XmlText $Parameter.DefaultValue)</dev:defaultValue>
    </command:parameter>"
}

function Format-Syntax([string] $Section, [string] $CommandName, [pscustomobject[]] $Parameters) {
    foreach ($heading in (Split-Section $Section -Level 3).Keys) {
        $set = $heading -replace ' \(Default\)'

        # As text, a numbered position sorts before 'Named'.
        $parametersOfSet = $Parameters |
            Where-Object { $set -in $_.Sets -or '(All)' -in $_.Sets } |
            Sort-Object Position -Stable |
            ForEach-Object { Format-Parameter $_ }

        "<command:syntaxItem>
            <maml:name>$CommandName</maml:name>
            $parametersOfSet
        </command:syntaxItem>"
    }
}

function Format-Types([string] $Section, [string] $Element) {
    foreach ($type in (Split-Section $Section -Level 3).GetEnumerator()) {
        "<command:$Element>
            <dev:type><maml:name>$($type.Key)</maml:name></dev:type>
            <maml:description>$(Format-Prose $type.Value)</maml:description>
        </command:$Element>"
    }
}

function Format-Examples([string] $Section) {
    foreach ($example in (Split-Section $Section -Level 3).GetEnumerator()) {
        $codeBlock = [regex]::Match($example.Value, '(?s)```powershell\n(?<code>.*?)\n```')
        "<command:example>
            <maml:title>$(ConvertTo-XmlText $example.Key)</maml:title>
            <dev:code>$(ConvertTo-XmlText $codeBlock.Groups['code'].Value)</dev:code>
            <dev:remarks>$(Format-Prose $example.Value)</dev:remarks>
        </command:example>"
    }
}

function Format-Links([string] $Section) {
    foreach ($link in [regex]::Matches($Section, '\[(?<text>[^\]]+)\]')) {
        "<maml:navigationLink>
            <maml:linkText>$($link.Groups['text'].Value)</maml:linkText>
            <maml:uri/>
        </maml:navigationLink>"
    }
}

function Format-Command([string] $Name, [string] $Markdown) {
    $page = Split-Section $Markdown -Level 2
    $parameters = @(Read-Parameters $page.PARAMETERS)
    $verb, $noun = $Name -split '-'

    "<command:command>
        <command:details>
            <command:name>$Name</command:name>
            <command:verb>$verb</command:verb>
            <command:noun>$noun</command:noun>
            <maml:description>$(Format-Prose $page.SYNOPSIS)</maml:description>
        </command:details>
        <maml:description>$(Format-Prose $page.DESCRIPTION)</maml:description>
        <command:syntax>
            $(Format-Syntax $page.SYNTAX -CommandName $Name -Parameters $parameters)
        </command:syntax>
        <command:parameters>$($parameters.ForEach{ Format-Parameter $_ })</command:parameters>
        <command:inputTypes>$(Format-Types $page.INPUTS -Element inputType)</command:inputTypes>
        <command:returnValues>$(Format-Types $page.OUTPUTS -Element returnValue)</command:returnValues>
        <maml:alertSet><maml:alert>$(Format-Prose $page.NOTES)</maml:alert></maml:alertSet>
        <command:examples>$(Format-Examples $page.EXAMPLES)</command:examples>
        <command:relatedLinks>$(Format-Links $page['RELATED LINKS'])</command:relatedLinks>
    </command:command>"
}

function Format-Help([IO.FileInfo[]] $Files) {
    $commands = foreach ($file in $Files) {
        $markdown = (Get-Content $file -Raw).Replace("`r", '')
        Format-Command -Name $file.BaseName -Markdown $markdown
    }

    $helpItems = [Xml.Linq.XElement]::Parse("
        <helpItems
            schema='maml'
            xmlns='http://msh'
            xmlns:maml='http://schemas.microsoft.com/maml/2004/10'
            xmlns:command='http://schemas.microsoft.com/maml/dev/command/2004/10'
            xmlns:dev='http://schemas.microsoft.com/maml/dev/2004/10'>
            $commands
        </helpItems>")

    # Lines end alike on every system, since the file is committed.
    $declaration = '<?xml version="1.0" encoding="utf-8"?>'
    "$declaration`n$helpItems`n".Replace("`r", '')
}

#endregion

$files = Get-ChildItem $Pages -Filter '*-*.md' | Sort-Object Name
$usesPlatyPS = -not $WithoutPlatyPS -and (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)
if ($usesPlatyPS) {
    Import-MarkdownCommandHelp -Path $files.FullName |
        Export-MamlCommandHelp -OutputFolder artifacts/maml -Force |
        Copy-Item -Destination $Destination
}
else {
    Set-Content $Destination -Value (Format-Help $files) -NoNewline
}
