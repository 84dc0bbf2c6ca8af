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

    private string Import => $"$ProgressPreference = 'SilentlyContinue'; Import-Module '{inputs.Root}/SbmlTools.psd1';";

    public void Start()
    {
        var map = inputs.Generate(3);
        double empty = Mean(() => Run("0")), drawing = Mean(() => Run($"{Import} '{map}' | Export-SbmlSvg '{inputs.Scratch}/start.svg'; 0"));
        Console.WriteLine($"An empty start takes {empty:F0} ms, and one that draws a {new FileInfo(map).Length / 1000} KB map {drawing:F0} ms: {drawing / empty:F2} times as long.");
    }

    public void Memory()
    {
        var model = inputs.Find("Recon3D", 350);
        var theirs = Ask(Python, "-c", LibSbmlMemory, model);
        var ours = Run($"""
            {Import} $null = Import-SbmlDocument '{inputs.Generate(1)}'; $before = [Environment]::WorkingSet
            $document = Import-SbmlDocument '{model}'; [Environment]::WorkingSet - $before
            """);
        Console.WriteLine($"Reading {Path.GetFileName(model)} adds {ours / 1e6:F0} MB of resident memory, and in libSBML {theirs / 1e6:F0} MB: {ours / theirs:F2} of it.");
    }

    public void Folder()
    {
        var (map, folder) = (inputs.Generate(3), Directory.CreateDirectory(Path.Combine(inputs.Scratch, "folder")).FullName);
        for (var i = 0; i < 1000; i++)
            File.Copy(map, Path.Combine(folder, $"{i}.xml"));
        double one = Seconds(1), two = Seconds(2);
        Console.WriteLine($"1,000 maps to SVG take {one:F1} s one at a time and {two:F1} s two at a time: {one / two:F2} times as fast.");
        Console.WriteLine($"The live heap is {LiveHeap(100) / 1e6:F0} MB at the 100th file and {LiveHeap(1000) / 1e6:F0} MB at the 1,000th.");

        string Export(int limit) => $"Get-ChildItem '{folder}' | Export-SbmlSvg '{inputs.Scratch}/svg/' -ThrottleLimit {limit}";
        double Seconds(int limit) => Run($"{Import} {Export(limit)}; (Measure-Command {{ {Export(limit)}; {Export(limit)}; {Export(limit)} }}).TotalMilliseconds -as [int]") / 3000;
        double LiveHeap(int count) => Run($"{Import} {Export(2)} -PassThru | Select-Object -Index {count - 1} | ForEach-Object {{ [GC]::GetTotalMemory($true) }}");
    }

    private double Run(string script) => Ask([.. powerShell, "-NoProfile", "-Command", script]);
}
