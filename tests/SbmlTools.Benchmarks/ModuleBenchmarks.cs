using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

/// <summary>What shows only in a new PowerShell process.</summary>
internal sealed class ModuleBenchmarks(Inputs inputs, string[] powerShell)
{
    private const string LibSbmlMemory = """
        import libsbml, os, sys
        resident = lambda: int(open('/proc/self/statm').read().split()[1]) * os.sysconf('SC_PAGESIZE')
        before = resident(); document = libsbml.readSBMLFromFile(sys.argv[1]); print(resident() - before)
        """;

    private string Import =>
        $"$ProgressPreference = 'SilentlyContinue'; Import-Module '{inputs.Root}/SbmlTools.psd1';";

    /// <summary>The runtime takes some dozens of calls to finish compiling, and few users make that many.</summary>
    public void Prompt()
    {
        Console.WriteLine(
            "| File | libSBML ms | First Import-SbmlDocument, ms | Middle of the next nine, ms | libSBML ÷ first | libSBML ÷ next |"
        );
        var gains = new List<(double First, double Next)>();
        foreach (var path in inputs.LargeFiles())
        {
            var timed =
                $"(Measure-Command {{ Import-SbmlDocument '{path}' -WarningAction Ignore }}).TotalMilliseconds -as [int]";
            double theirs = LibSbmlRead(path),
                first = Run($"{Import} {timed}"),
                next = Run(
                    $"{Import} (0..9 | ForEach-Object {{ {timed} }} | Select-Object -Skip 1 | Sort-Object)[4]"
                );
            gains.Add((theirs / first, theirs / next));
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(path)} | {theirs:F0} | {first:F0} | {next:F0} | {theirs / first:F1} | {theirs / next:F1} |"
            );
        }
        Console.WriteLine(
            $"Geometric means: {GeometricMean(gains.Select(g => g.First)):F1} and {GeometricMean(gains.Select(g => g.Next)):F1}"
        );
    }

    public void Start()
    {
        var map = inputs.Generate(3);
        var times = Compare(
            () => Run("0"),
            () => Run($"{Import} '{map}' | Export-SbmlSvg '{inputs.Scratch}/start.svg'; 0")
        );
        double empty = times[0],
            drawing = times[1];
        Console.WriteLine(
            $"An empty start takes {empty:F0} ms, and one that draws a {new FileInfo(map).Length / 1000} KB map {drawing:F0} ms: {drawing / empty:F2} times as long."
        );
    }

    public void Memory()
    {
        var model = inputs.Find("Recon3D", 350);
        var theirs = Ask(Python, "-c", LibSbmlMemory, model);
        var ours = Run(
            $"""
            {Import} $null = Import-SbmlDocument '{inputs.Generate(1)}'; $before = [Environment]::WorkingSet
            $document = Import-SbmlDocument '{model}'; [Environment]::WorkingSet - $before
            """
        );
        Console.WriteLine(
            $"Reading {Path.GetFileName(model)} adds {ours / 1e6:F0} MB of resident memory, and in libSBML {theirs / 1e6:F0} MB: {ours / theirs:F2} of it."
        );
    }

    public void Folder()
    {
        var (map, folder) = (
            inputs.Generate(3),
            Directory.CreateDirectory(Path.Combine(inputs.Scratch, "folder")).FullName
        );
        for (var i = 0; i < 1000; i++)
            File.Copy(map, Path.Combine(folder, $"{i}.xml"));
        double one = Run($"{Import} {Timed(1)}") / 1000,
            two = Run($"{Import} {Timed(2)}") / 1000;
        Console.WriteLine(
            $"In a new process, 1,000 maps to SVG take {one:F1} s one at a time and {two:F1} s two at a time: {one / two:F2} times as fast."
        );
        var gain =
            Run(
                $"{Import} 1..3 | ForEach-Object {{ {Export(2)} }}; (1..5 | ForEach-Object {{ [int](100 * {Timed(1)} / {Timed(2)}) }} | Sort-Object)[2]"
            ) / 100;
        Console.WriteLine(
            $"After three such runs, when the runtime has stopped compiling, two at a time are {gain:F2} times as fast (the middle of five pairs)."
        );
        Console.WriteLine(
            $"The live heap is {LiveHeap(100) / 1e6:F0} MB at the 100th file and {LiveHeap(1000) / 1e6:F0} MB at the 1,000th."
        );

        string Export(int limit) =>
            $"Get-ChildItem '{folder}' | Export-SbmlSvg '{inputs.Scratch}/svg/' -ThrottleLimit {limit}";
        string Timed(int limit) => $"[int](Measure-Command {{ {Export(limit)} }}).TotalMilliseconds";
        double LiveHeap(int count) =>
            Run(
                $"{Import} {Export(2)} -PassThru | Select-Object -Index {count - 1} | ForEach-Object {{ [GC]::GetTotalMemory($true) }}"
            );
    }

    private double Run(string script) => Ask([.. powerShell, "-NoProfile", "-Command", script]);
}
