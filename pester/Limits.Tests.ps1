BeforeAll {
    Import-Module "$PSScriptRoot/../build/Build.psm1" -DisableNameChecking
    $manifest = Join-Path (Get-Module SbmlTools).ModuleBase SbmlTools.psd1

    # Runs a command in a process that is refused more memory, has small stacks, and is ended after two minutes. Gives its errors.
    function Invoke-Capped([long] $Megabytes, [string] $Command) {
        $program, [string[]] $first = Get-PowerShellCommand
        $script = "`$ProgressPreference = `$ErrorActionPreference = `$WarningPreference = 'SilentlyContinue'; Import-Module '$manifest'
            `$null = $Command; `$Error.Reverse(); `$Error | ForEach-Object { `$_.FullyQualifiedErrorId.Split(',')[0] + ': ' + `$_.Exception.Message }; exit 0"
        $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]]($first + '-NoProfile', '-Command', $script))
        $start.WorkingDirectory, $start.RedirectStandardOutput = $folder, $true
        $start.Environment.DOTNET_GCHeapHardLimit = '{0:x}' -f ($Megabytes * 1MB)
        $start.Environment.DOTNET_Thread_DefaultStackSize = '{0:x}' -f 512KB
        $process = [Diagnostics.Process]::Start($start)
        $output = $process.StandardOutput.ReadToEndAsync()
        if (-not $process.WaitForExit(120000)) {
            $process.Kill($true)
            throw "It did not end: $Command"
        }
        $process.ExitCode | Should -Be 0
        $output.Result -split '\r?\n' -ne ''
    }

    function Write-Spaces([IO.Stream] $Stream, [int] $Megabytes) {
        $Stream.Write([Text.Encoding]::ASCII.GetBytes('<sbml>'))
        $block = [Text.Encoding]::ASCII.GetBytes(' ' * 1MB)
        1..$Megabytes | ForEach-Object { $Stream.Write($block) }
        $Stream.Dispose()
    }

    function Write-Map([string] $Name, [int] $Glyphs, [string] $Shapes) {
        $box = '<boundingBox><position x="0" y="0"/><dimensions width="90" height="90"/></boundingBox>'
        Set-Content "$folder/$Name" "<sbml level='2' version='4'><model><annotation><listOfLayouts xmlns='http://projects.eml.org/bcb/sbml/level2'><layout id='l'>
            <annotation><listOfRenderInformation xmlns='http://projects.eml.org/bcb/sbml/render/level2'><renderInformation id='r'><listOfStyles>
            <style typeList='ANY'><g fill='#ff0000'>$Shapes</g></style></listOfStyles></renderInformation></listOfRenderInformation></annotation>
            <listOfSpeciesGlyphs>$(1..$Glyphs | ForEach-Object { "<speciesGlyph id='g$_'>$box</speciesGlyph>" })</listOfSpeciesGlyphs></layout></listOfLayouts></annotation></model></sbml>"
    }
}

Describe 'Under a cap on memory and time' -Tag Once {
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
    }

    It 'more than 1 GiB of XML is refused: plain, in gzip, and spread over an archive' {
        $sparse = [IO.File]::Create("$folder/plain.xml")
        $sparse.SetLength(1GB + 1)
        $sparse.Dispose()
        Write-Spaces ([IO.Compression.GZipStream]::new([IO.File]::Create("$folder/endless.gz"), [IO.Compression.CompressionLevel]::Fastest)) 1024
        $zip = [IO.Compression.ZipFile]::Open("$folder/many.zip", 'Create')
        1..11 | ForEach-Object { Write-Spaces $zip.CreateEntry("$_.xml", 'Fastest').Open() 100 }
        $zip.Dispose()

        $errors = Invoke-Capped 200 'Import-SbmlDocument *'
        $errors | Should -HaveCount 3
        $errors | Should -BeLike 'LimitExceeded: *1 GiB of XML*'
    }

    It 'nesting is read to 2,000 levels and no deeper' {
        foreach ($depth in 1997, 1998, 2000000) {
            Set-Content "$folder/$depth.xml" "<sbml level='2' version='4'><model><notes>$('<a>' * $depth)$('</a>' * $depth)</notes></model></sbml>"
        }
        $errors = Invoke-Capped 200 'Import-SbmlDocument * | Test-SbmlDocument -ErrorAction Ignore'
        $errors | Should -HaveCount 2
        $errors[0] | Should -BeLike 'LimitExceeded: *1998.xml*2,000 levels*'
        $errors[1] | Should -BeLike 'LimitExceeded: *2000000.xml*2,000 levels*'
    }

    It 'complexes nested up to that limit are read, converted and drawn' {
        Set-Content "$folder/deep.sbgn" "<sbgn><map>$("<glyph class='complex'><bbox x='0' y='0' w='9' h='9'/>" * 1980)$('</glyph>' * 1980)</map></sbgn>"
        Invoke-Capped 500 "Convert-SbmlLayout deep.sbgn -To CellDesigner | Convert-SbmlLayout -To Sbgn | Export-SbmlSvg deep.svg" | Should -BeNullOrEmpty
        Select-Xml -Path "$folder/deep.svg" -XPath '//*[@class="species"]' | Should -HaveCount 1980
    }

    It 'entities that would multiply are not expanded' {
        $entities = 1..30 | ForEach-Object { "<!ENTITY e$_ '&e$($_ - 1);&e$($_ - 1);&e$($_ - 1);'>" }
        Set-Content "$folder/entities.xml" "<!DOCTYPE sbml [<!ENTITY e0 'ha'>$entities]><sbml><model name='&e30;'/></sbml>"
        Invoke-Capped 200 'Import-SbmlDocument entities.xml' | Should -BeLike 'MalformedXml: *never expanded*'
    }

    It 'a PNG of more than 500 megapixels is refused' {
        Write-Map map.xml 1 '<rectangle x="0" y="0" width="90" height="90"/>'
        Invoke-Capped 200 "'map.xml' | Export-SbmlImage map.png -Width 22500" | Should -BeLike 'LimitExceeded: *map.xml*500 megapixels*'
        "$folder/map.png" | Should -Not -Exist
    }

    It 'a small file that asks for more than 5 million shapes is refused by every picture cmdlet' {
        Write-Map map.xml 3000 ('<rectangle x="0" y="0" width="9" height="9"/>' * 3000)
        $errors = Invoke-Capped 200 "'Svg', 'Html', 'Image' | ForEach-Object { 'map.xml' | & Export-Sbml`$_ pictures/ }"
        $errors | Should -HaveCount 3
        $errors | Should -BeLike 'LimitExceeded: *map.xml*5 million shapes*'
        "$folder/pictures" | Should -Not -Exist
    }

    It 'an image that is used until the SVG would pass 1 GiB is refused' {
        [IO.File]::WriteAllBytes("$folder/logo.png", [Text.Encoding]::Latin1.GetBytes("`u{89}PNG" + ' ' * 8MB))
        Write-Map map.xml 100 '<image x="0" y="0" width="9" height="9" href="logo.png"/>'

        # A buffer that doubles up to 1 GiB allocates 2 GiB in all, and the runtime needs room beyond that.
        Invoke-Capped 4000 "'map.xml' | Export-SbmlSvg map.svg" | Should -BeLike 'LimitExceeded: *map.xml*1 GiB*'
        "$folder/map.svg" | Should -Not -Exist
    }

    It 'a file that is within the limits but does not fit is an error of that file alone' {
        Write-Spaces ([IO.Compression.GZipStream]::new([IO.File]::Create("$folder/a.gz"), [IO.Compression.CompressionLevel]::Fastest)) 400
        Write-Map b.xml 1 '<rectangle x="0" y="0" width="9" height="9"/>'
        Invoke-Capped 200 'Get-ChildItem | Export-SbmlSvg pictures/' | Should -BeLike 'LimitExceeded: *a.gz*not enough memory*'
        "$folder/pictures/b.svg" | Should -Exist
    }
}
