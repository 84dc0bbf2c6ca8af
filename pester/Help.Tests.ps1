BeforeDiscovery {
    $root = Split-Path $PSScriptRoot
    $commands = Get-Command -Module SbmlTools | ForEach-Object { @{ Name = $_.Name } }
    $pages = Get-ChildItem "$root/README.md", "$root/docs/*.md" | Where-Object { Select-String '```powershell' $_.FullName -Quiet } | ForEach-Object { @{ Page = $_.Name; Path = $_.FullName } }
}

BeforeAll {
    $root = Split-Path $PSScriptRoot
    Copy-Item "$root/examples" $TestDrive -Recurse
    Push-Location $TestDrive
    $browser, $env:BROWSER = $env:BROWSER, 'no-such-browser'

    function Invoke-Example([string] $Code) {
        $ErrorActionPreference, $WarningPreference = 'Stop', 'SilentlyContinue'
        $before = @(Get-ChildItem -Recurse | Where-Object LastWriteTime -GT (Get-Date).AddHours(-1) | ForEach-Object { "$_ $($_.LastWriteTime.Ticks)" })
        $output = Invoke-Expression $Code
        $written = Get-ChildItem -Recurse | Where-Object LastWriteTime -GT (Get-Date).AddHours(-1) | Where-Object { "$_ $($_.LastWriteTime.Ticks)" -notin $before }
        if ($Code -notmatch 'Show-SbmlLayout') { @($output) + @($written) | Should -Not -BeNullOrEmpty -Because "this should give or write something: $Code" }
    }
}

AfterAll {
    Pop-Location
    $env:BROWSER = $browser
}

Describe 'The help of <Name>' -ForEach $commands {
    It 'describes exactly the real parameters' {
        $real = (Get-Command $Name).Parameters.Values | Where-Object Name -NotIn ([Management.Automation.PSCmdlet]::CommonParameters) | Sort-Object Name | ForEach-Object {
            $type, $set = ([Nullable]::GetUnderlyingType($_.ParameterType) ?? $_.ParameterType), @($_.ParameterSets.Values)[0]
            "$($_.Name) $($type.Name) $($set.IsMandatory) $($set.Position -lt 0 ? 'Named' : $set.Position) $($set.ValueFromPipeline) $([bool]$_.Attributes.Where{ $_ -is [SupportsWildcards] })"
        }
        (Get-Help $Name).parameters.parameter | Where-Object { $_.description.Text } | Sort-Object name | ForEach-Object {
            "$($_.name) $($_.type.name -replace '^.*\.') $($_.required) $($_.position) $($_.pipelineInput -like 'True*') $($_.globbing)"
        } | Should -Be $real
    }

    It 'has examples that run' {
        $examples = (Get-Help $Name).examples.example.code
        $examples | Should -Not -BeNullOrEmpty
        $examples | ForEach-Object { Invoke-Example $_ }
    }
}

Describe 'The manual' {
    It 'has examples that run in <Page>' -ForEach $pages {
        [regex]::Matches((Get-Content $Path -Raw), '(?s)```powershell\r?\n(.*?)```') | ForEach-Object { Invoke-Example $_.Groups[1].Value }
    }

    It 'has no broken link' -Tag Once {
        Get-ChildItem "$root/README.md", "$root/docs/*.md", "$root/docs/cmdlets/*.md" | Select-String '\]\((?!http)([^)#]+)' -AllMatches | ForEach-Object {
            foreach ($link in $_.Matches) { Join-Path (Split-Path $_.Path) $link.Groups[1].Value | Should -Exist }
        }
    }

    It 'is what en-US was made from' -Tag Once {
        & "$root/build/ConvertTo-Maml.ps1" -Pages "$root/docs/cmdlets" -Destination "$TestDrive/help.xml" -WithoutPlatyPS
        Get-Content "$TestDrive/help.xml" | Should -Be (Get-Content "$root/en-US/SbmlTools.dll-Help.xml")
    }
}
