BeforeAll {
    Import-Module "$PSScriptRoot/../build/Build.psm1" -DisableNameChecking
    $manifest = Join-Path (Get-Module SbmlTools).ModuleBase SbmlTools.psd1

    $stackBytes = 512KB
    $timeLimit = [timespan]::FromMinutes(2)

    function Start-CappedPowerShell([string] $Script, [long] $HeapBytes) {
        $powerShell = Get-PowerShellCommand
        [string[]] $arguments = $powerShell.Arguments + @('-NoProfile', '-Command', $Script)
        $startInfo = [Diagnostics.ProcessStartInfo]::new($powerShell.Program, $arguments)
        $startInfo.WorkingDirectory = $folder
        $startInfo.RedirectStandardOutput = $true

        # The runtime reads these as hexadecimal.
        $startInfo.Environment.DOTNET_GCHeapHardLimit = '{0:x}' -f $HeapBytes
        $startInfo.Environment.DOTNET_Thread_DefaultStackSize = '{0:x}' -f $stackBytes
        [Diagnostics.Process]::Start($startInfo)
    }

    # Runs a command in the test's $folder, in a process with a capped heap, small stacks and a time limit.
    # Returns its errors in order, each as "Id: message".
    function Invoke-Capped([long] $HeapBytes, [string] $Command) {
        $script = "
            `$ProgressPreference = 'SilentlyContinue'
            `$ErrorActionPreference = 'SilentlyContinue'
            `$WarningPreference = 'SilentlyContinue'
            Import-Module '$manifest'
            `$null = $Command
            `$Error.Reverse()
            foreach (`$record in `$Error) {
                `$record.FullyQualifiedErrorId.Split(',')[0] + ': ' + `$record.Exception.Message
            }
            exit 0"
        $process = Start-CappedPowerShell -Script $script -HeapBytes $HeapBytes
        $output = $process.StandardOutput.ReadToEndAsync()
        if (-not $process.WaitForExit($timeLimit)) {
            $process.Kill(<# entireProcessTree #> $true)
            throw "It did not end: $Command"
        }

        $process.ExitCode | Should -Be 0
        $output.Result -split '\r?\n' | Where-Object { $_ -ne '' }
    }

    # Writes the start of an SBML file and then only spaces, which pack to almost nothing. Closes the stream.
    function Write-PaddedXml([IO.Stream] $Stream, [int] $Megabytes) {
        $Stream.Write([Text.Encoding]::ASCII.GetBytes('<sbml>'))
        $spaces = [Text.Encoding]::ASCII.GetBytes(' ' * 1MB)
        for ($i = 0; $i -lt $Megabytes; $i++) {
            $Stream.Write($spaces)
        }
        $Stream.Dispose()
    }

    function Write-PaddedGzip([string] $Path, [int] $Megabytes) {
        $file = [IO.File]::Create($Path)
        $gzip = [IO.Compression.GZipStream]::new($file, [IO.Compression.CompressionLevel]::Fastest)
        Write-PaddedXml -Stream $gzip -Megabytes $Megabytes
    }

    function Write-PaddedZip([string] $Path, [int] $EntryCount, [int] $MegabytesEach) {
        $zip = [IO.Compression.ZipFile]::Open($Path, 'Create')
        foreach ($number in 1..$EntryCount) {
            $entry = $zip.CreateEntry("$number.xml", 'Fastest')
            Write-PaddedXml -Stream $entry.Open() -Megabytes $MegabytesEach
        }
        $zip.Dispose()
    }

    function Write-SparseFile([string] $Path, [long] $Bytes) {
        $file = [IO.File]::Create($Path)
        $file.SetLength($Bytes)
        $file.Dispose()
    }

    # Writes a map with one style, which draws the shapes for every glyph.
    function Write-Map([string] $Path, [int] $GlyphCount, [string] $Shapes) {
        $box = '<boundingBox><position x="0" y="0"/><dimensions width="90" height="90"/></boundingBox>'
        $glyphs = foreach ($number in 1..$GlyphCount) {
            "<speciesGlyph id='g$number'>$box</speciesGlyph>"
        }
        Set-Content $Path -Value @"
<sbml level='2' version='4'><model><annotation>
  <listOfLayouts xmlns='http://projects.eml.org/bcb/sbml/level2'>
    <layout id='l'>
      <annotation>
        <listOfRenderInformation xmlns='http://projects.eml.org/bcb/sbml/render/level2'>
          <renderInformation id='r'>
            <listOfStyles><style typeList='ANY'><g fill='#ff0000'>$Shapes</g></style></listOfStyles>
          </renderInformation>
        </listOfRenderInformation>
      </annotation>
      <listOfSpeciesGlyphs>$glyphs</listOfSpeciesGlyphs>
    </layout>
  </listOfLayouts>
</annotation></model></sbml>
"@
    }
}

Describe 'Under a cap on memory and time' -Tag Once {
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
    }

    It 'more than 1 GiB of XML is refused: plain, in gzip, and spread over an archive' {
        Write-SparseFile "$folder/plain.xml" -Bytes (1GB + 1)
        Write-PaddedGzip "$folder/endless.gz" -Megabytes 1024
        Write-PaddedZip "$folder/many.zip" -EntryCount 11 -MegabytesEach 100

        $errors = Invoke-Capped -HeapBytes 200MB -Command 'Import-SbmlDocument *'

        $errors | Should -HaveCount 3
        $errors | Should -BeLike 'LimitExceeded: *1 GiB of XML*'
    }

    It 'nesting is read to 2,000 levels and no deeper' {
        # With sbml, model and notes around them, 1997 elements make 2,000 levels.
        foreach ($depth in 1997, 1998, 2000000) {
            $nested = ('<a>' * $depth) + ('</a>' * $depth)
            $xml = "<sbml level='2' version='4'><model><notes>$nested</notes></model></sbml>"
            Set-Content "$folder/$depth.xml" -Value $xml
        }
        $command = 'Import-SbmlDocument * | Test-SbmlDocument -ErrorAction Ignore'

        $errors = Invoke-Capped -HeapBytes 200MB -Command $command

        $errors | Should -HaveCount 2
        $errors[0] | Should -BeLike 'LimitExceeded: *1998.xml*2,000 levels*'
        $errors[1] | Should -BeLike 'LimitExceeded: *2000000.xml*2,000 levels*'
    }

    It 'complexes nested up to that limit are read, converted and drawn' {
        $depth = 1980
        $openingTags = "<glyph class='complex'><bbox x='0' y='0' w='9' h='9'/>" * $depth
        $closingTags = '</glyph>' * $depth
        Set-Content "$folder/deep.sbgn" -Value "<sbgn><map>$openingTags$closingTags</map></sbgn>"

        $errors = Invoke-Capped -HeapBytes 500MB -Command '
            Convert-SbmlLayout deep.sbgn -To CellDesigner |
                Convert-SbmlLayout -To Sbgn |
                Export-SbmlSvg deep.svg'

        $errors | Should -BeNullOrEmpty
        Select-Xml -Path "$folder/deep.svg" -XPath '//*[@class="species"]' | Should -HaveCount $depth
    }

    It 'entities that would multiply are not expanded' {
        $entities = foreach ($number in 1..30) {
            $previous = "&e$($number - 1);"
            "<!ENTITY e$number '$previous$previous$previous'>"
        }
        $xml = "<!DOCTYPE sbml [<!ENTITY e0 'ha'>$entities]><sbml><model name='&e30;'/></sbml>"
        Set-Content "$folder/entities.xml" -Value $xml

        $errors = Invoke-Capped -HeapBytes 200MB -Command 'Import-SbmlDocument entities.xml'

        $errors | Should -BeLike 'MalformedXml: *never expanded*'
    }

    It 'a PNG of more than 500 megapixels is refused' {
        Write-Map "$folder/map.xml" -GlyphCount 1 -Shapes '<rectangle x="0" y="0" width="90" height="90"/>'

        $errors = Invoke-Capped -HeapBytes 200MB -Command "'map.xml' | Export-SbmlImage map.png -Width 22500"

        $errors | Should -BeLike 'LimitExceeded: *map.xml*500 megapixels*'
        "$folder/map.png" | Should -Not -Exist
    }

    It 'a small file that asks for more than 5 million shapes is refused by every picture cmdlet' {
        $rectangles = '<rectangle x="0" y="0" width="9" height="9"/>' * 3000
        Write-Map "$folder/map.xml" -GlyphCount 3000 -Shapes $rectangles

        $errors = Invoke-Capped -HeapBytes 200MB -Command "
            'Export-SbmlSvg', 'Export-SbmlHtml', 'Export-SbmlImage' |
                ForEach-Object { 'map.xml' | & `$_ pictures/ }"

        $errors | Should -HaveCount 3
        $errors | Should -BeLike 'LimitExceeded: *map.xml*5 million shapes*'
        "$folder/pictures" | Should -Not -Exist
    }

    It 'an image that is used until the SVG would pass 1 GiB is refused' {
        $png = [Text.Encoding]::Latin1.GetBytes("`u{89}PNG" + ' ' * 8MB)
        [IO.File]::WriteAllBytes("$folder/logo.png", $png)
        $image = '<image x="0" y="0" width="9" height="9" href="logo.png"/>'
        Write-Map "$folder/map.xml" -GlyphCount 100 -Shapes $image

        # A buffer that doubles up to 1 GiB allocates 2 GiB in all, and the runtime needs room beyond that.
        $errors = Invoke-Capped -HeapBytes 4000MB -Command "'map.xml' | Export-SbmlSvg map.svg"

        $errors | Should -BeLike 'LimitExceeded: *map.xml*1 GiB*'
        "$folder/map.svg" | Should -Not -Exist
    }

    It 'a file that is within the limits but does not fit is an error of that file alone' {
        Write-PaddedGzip "$folder/a.gz" -Megabytes 400
        Write-Map "$folder/b.xml" -GlyphCount 1 -Shapes '<rectangle x="0" y="0" width="9" height="9"/>'

        $errors = Invoke-Capped -HeapBytes 200MB -Command 'Get-ChildItem | Export-SbmlSvg pictures/'

        $errors | Should -BeLike 'LimitExceeded: *a.gz*not enough memory*'
        "$folder/pictures/b.svg" | Should -Exist
    }
}
