BeforeDiscovery {
    $root = Split-Path $PSScriptRoot
    $commands = Get-Command -Module SbmlTools |
        ForEach-Object { @{ Name = $_.Name } }
    $pagesWithExamples = Get-ChildItem "$root/README.md", "$root/docs/*.md" |
        Where-Object { Select-String -Pattern '```powershell' -Path $_.FullName -Quiet } |
        ForEach-Object { @{ Page = $_.Name; Path = $_.FullName } }
}

BeforeAll {
    $root = Split-Path $PSScriptRoot

    # The examples read from examples/ and write into the current folder. None may open a real browser.
    Copy-Item "$root/examples" -Destination $TestDrive -Recurse
    Push-Location $TestDrive
    $originalBrowser = $env:BROWSER
    $env:BROWSER = 'no-such-browser'

    # The name and time of everything that was written lately under the current folder.
    function Get-RecentWrites {
        $anHourAgo = (Get-Date).AddHours(-1)
        Get-ChildItem -Recurse |
            Where-Object LastWriteTime -GT $anHourAgo |
            ForEach-Object { "$_ $($_.LastWriteTime.Ticks)" }
    }

    function Assert-ExampleRuns([string] $Code) {
        $ErrorActionPreference = 'Stop'
        $WarningPreference = 'SilentlyContinue'
        $earlierWrites = @(Get-RecentWrites)

        $output = Invoke-Expression $Code

        # Its page goes to a browser, and not into this folder.
        if ($Code -match 'Show-SbmlLayout') {
            return
        }
        $newWrites = Get-RecentWrites | Where-Object { $_ -notin $earlierWrites }
        $effects = @($output) + @($newWrites)
        $effects | Should -Not -BeNullOrEmpty -Because "this should give or write something: $Code"
    }

    # This and the next give the same line for a parameter whose help is right.
    function Format-RealParameter([Management.Automation.ParameterMetadata] $Parameter) {
        $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
        $firstSet = @($Parameter.ParameterSets.Values)[0]
        $position = $firstSet.Position -lt 0 ? 'Named' : $firstSet.Position
        $supportsWildcards = [bool] $Parameter.Attributes.Where{ $_ -is [SupportsWildcards] }
        $facts = @(
            $Parameter.Name
            $type.Name
            $firstSet.IsMandatory
            $position
            $firstSet.ValueFromPipeline
            $supportsWildcards
        )
        $facts -join ' '
    }

    function Format-DocumentedParameter([psobject] $Parameter) {
        $facts = @(
            $Parameter.name
            $Parameter.type.name -replace '^.*\.'
            $Parameter.required
            $Parameter.position
            $Parameter.pipelineInput -like 'True*'
            $Parameter.globbing
        )
        $facts -join ' '
    }

    # The files that a page's relative links point to.
    function Get-LinkTargets([IO.FileInfo] $Page) {
        $lines = $Page | Select-String -Pattern '\]\((?!http)(?<target>[^)#]+)' -AllMatches
        foreach ($link in $lines.Matches) {
            Join-Path $Page.DirectoryName $link.Groups['target'].Value
        }
    }
}

AfterAll {
    Pop-Location
    $env:BROWSER = $originalBrowser
}

Describe 'The help of <Name>' -ForEach $commands {
    It 'describes exactly the real parameters' {
        $real = (Get-Command $Name).Parameters.Values |
            Where-Object Name -NotIn ([Management.Automation.PSCmdlet]::CommonParameters) |
            Sort-Object Name |
            ForEach-Object { Format-RealParameter $_ }

        $documented = (Get-Help $Name).parameters.parameter |
            Where-Object { $_.description.Text } |
            Sort-Object name |
            ForEach-Object { Format-DocumentedParameter $_ }

        $documented | Should -Be $real
    }

    It 'has examples that run' {
        $examples = (Get-Help $Name).examples.example.code

        $examples | Should -Not -BeNullOrEmpty
        foreach ($example in $examples) {
            Assert-ExampleRuns $example
        }
    }
}

Describe 'The manual' {
    It 'has examples that run in <Page>' -ForEach $pagesWithExamples {
        $markdown = Get-Content $Path -Raw
        $codeBlocks = [regex]::Matches($markdown, '(?s)```powershell\r?\n(?<code>.*?)```')

        foreach ($codeBlock in $codeBlocks) {
            Assert-ExampleRuns $codeBlock.Groups['code'].Value
        }
    }

    It 'has no broken link' -Tag Once {
        $pages = Get-ChildItem "$root/README.md", "$root/docs/*.md", "$root/docs/cmdlets/*.md"

        $targets = $pages | ForEach-Object { Get-LinkTargets $_ }

        $targets | Should -Exist
    }

    It 'is what en-US was made from' -Tag Once {
        $helpFile = "$TestDrive/help.xml"

        & "$root/build/ConvertTo-Maml.ps1" -Pages "$root/docs/cmdlets" -Destination $helpFile -WithoutPlatyPS

        Get-Content $helpFile | Should -Be (Get-Content "$root/en-US/SbmlTools.dll-Help.xml")
    }
}
