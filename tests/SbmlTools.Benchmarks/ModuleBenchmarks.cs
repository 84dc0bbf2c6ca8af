using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

/// <summary>What shows only in a new PowerShell process.</summary>
internal sealed class ModuleBenchmarks(Inputs inputs, string[] powerShell)
{
    private const double Megabyte = 1e6;
    private const int MapsInFolder = 1000;

    private const string LibSbmlMemory = """
        import libsbml, os, sys
        resident = lambda: int(open('/proc/self/statm').read().split()[1]) * os.sysconf('SC_PAGESIZE')
        before = resident()
        document = libsbml.readSBMLFromFile(sys.argv[1])
        print(resident() - before)
        """;

    private string Import =>
        $"$ProgressPreference = 'SilentlyContinue'; Import-Module '{inputs.Root}/SbmlTools.psd1';";

    private string MapFolder => Path.Combine(inputs.Scratch, "folder");

    /// <summary>
    /// The runtime takes some dozens of calls to finish compiling, and few users make that many.
    /// </summary>
    public void Prompt()
    {
        Console.WriteLine(
            "| File | libSBML ms | First Import-SbmlDocument, ms | Middle of the next nine, ms "
                + "| libSBML ÷ first | libSBML ÷ next |"
        );
        var firstGains = new List<double>();
        var nextGains = new List<double>();
        foreach (var path in inputs.LargeFiles())
        {
            var read = $"Import-SbmlDocument '{path}' -WarningAction Ignore";
            var timedRead = $"(Measure-Command {{ {read} }}).TotalMilliseconds -as [int]";
            var nextNine = $"0..9 | ForEach-Object {{ {timedRead} }} | Select-Object -Skip 1";

            var libSbml = LibSbmlRead(path);
            var first = Run($"{Import} {timedRead}");
            var next = Run($"{Import} ({nextNine} | Sort-Object)[4]");

            firstGains.Add(libSbml / first);
            nextGains.Add(libSbml / next);
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(path)} | {libSbml:F0} | {first:F0} | {next:F0} "
                    + $"| {libSbml / first:F1} | {libSbml / next:F1} |"
            );
        }
        Console.WriteLine(
            $"Geometric means: {GeometricMean(firstGains):F1} and {GeometricMean(nextGains):F1}"
        );
    }

    public void Start()
    {
        var map = inputs.Generate(copies: 3);
        var times = Compare(
            () => Run("0"),
            () => Run($"{Import} '{map}' | Export-SbmlSvg '{inputs.Scratch}/start.svg'; 0")
        );
        var empty = times[0];
        var drawing = times[1];
        var kilobytes = new FileInfo(map).Length / 1000;
        Console.WriteLine(
            $"An empty start takes {empty:F0} ms, and one that draws a {kilobytes} KB map {drawing:F0} ms: "
                + $"{drawing / empty:F2} times as long."
        );
    }

    public void Memory()
    {
        var model = inputs.Find("Recon3D", copiesInstead: 350);
        var libSbml = Ask(Python, "-c", LibSbmlMemory, model);

        // A small map is read first, so that loading the module's code does not count.
        var small = inputs.Generate(copies: 1);
        var ours = Run(
            $"""
            {Import} $null = Import-SbmlDocument '{small}'; $before = [Environment]::WorkingSet
            $document = Import-SbmlDocument '{model}'; [Environment]::WorkingSet - $before
            """
        );
        Console.WriteLine(
            $"Reading {Path.GetFileName(model)} adds {ours / Megabyte:F0} MB of resident memory, "
                + $"and in libSBML {libSbml / Megabyte:F0} MB: {ours / libSbml:F2} of it."
        );
    }

    public void Folder()
    {
        var map = inputs.Generate(copies: 3);
        Directory.CreateDirectory(MapFolder);
        for (var i = 0; i < MapsInFolder; i++)
            File.Copy(map, Path.Combine(MapFolder, $"{i}.xml"));

        PrintColdGain();
        PrintWarmGain();
        Console.WriteLine(
            $"The live heap is {LiveHeapAt(100) / Megabyte:F0} MB at the 100th file "
                + $"and {LiveHeapAt(MapsInFolder) / Megabyte:F0} MB at the 1,000th."
        );
    }

    private void PrintColdGain()
    {
        var secondsByOne = Run($"{Import} {TimedExport(atATime: 1)}") / 1000;
        var secondsByTwo = Run($"{Import} {TimedExport(atATime: 2)}") / 1000;
        Console.WriteLine(
            $"In a new process, 1,000 maps to SVG take {secondsByOne:F1} s one at a time "
                + $"and {secondsByTwo:F1} s two at a time: {secondsByOne / secondsByTwo:F2} times as fast."
        );
    }

    private void PrintWarmGain()
    {
        var warmUp = $"1..3 | ForEach-Object {{ {Export(atATime: 2)} }}";
        var percentOfOnePair = $"[int](100 * {TimedExport(atATime: 1)} / {TimedExport(atATime: 2)})";
        var middleOfFive = $"(1..5 | ForEach-Object {{ {percentOfOnePair} }} | Sort-Object)[2]";
        var gain = Run($"{Import} {warmUp}; {middleOfFive}") / 100;
        Console.WriteLine(
            "After three such runs, when the runtime has stopped compiling, "
                + $"two at a time are {gain:F2} times as fast (the middle of five pairs)."
        );
    }

    private double LiveHeapAt(int fileNumber)
    {
        var thatFile = $"{Export(atATime: 2)} -PassThru | Select-Object -Index {fileNumber - 1}";
        return Run($"{Import} {thatFile} | ForEach-Object {{ [GC]::GetTotalMemory($true) }}");
    }

    private string Export(int atATime) =>
        $"Get-ChildItem '{MapFolder}' | Export-SbmlSvg '{inputs.Scratch}/svg/' -ThrottleLimit {atATime}";

    private string TimedExport(int atATime) =>
        $"[int](Measure-Command {{ {Export(atATime)} }}).TotalMilliseconds";

    /// <summary>The number that a script prints in a new process.</summary>
    private double Run(string script) => Ask([.. powerShell, "-NoProfile", "-Command", script]);
}
