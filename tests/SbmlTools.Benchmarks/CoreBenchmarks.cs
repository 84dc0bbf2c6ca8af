using System.Xml;
using System.Xml.Linq;
using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

/// <summary>The core library in this process, once the runtime has stopped compiling it.</summary>
internal sealed class CoreBenchmarks(Inputs inputs)
{
    private const double Megabyte = 1e6;

    public void Read()
    {
        Console.WriteLine(
            "| File | libSBML ms | Bare ms | Read ms "
                + "| libSBML ÷ read | Read ÷ bare | To SVG ÷ libSBML | Check ÷ read |"
        );
        var gains = new List<double>();
        foreach (var path in inputs.LargeFiles())
        {
            var (bare, read, check, toSvg) = TimeReading(path);
            var libSbml = LibSbmlRead(path);
            var svgCell = toSvg is null ? "no diagram" : $"{toSvg / libSbml:F2}";
            gains.Add(libSbml / read);
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(path)} | {libSbml:F0} | {bare:F1} | {read:F1} "
                    + $"| {libSbml / read:F1} | {read / bare:F2} | {svgCell} | {check / read:F2} |"
            );
        }
        Console.WriteLine($"libSBML ÷ read, geometric mean: {GeometricMean(gains):F1}");
    }

    public void Scale()
    {
        var smallPath = inputs.Generate(copies: 50);
        var largePath = inputs.Generate(copies: 500);
        Console.WriteLine(
            $"| Step, from {Megabytes(smallPath):F1} to {Megabytes(largePath):F0} MB "
                + "| ms | ms, ten times | Time | Allocation |"
        );
        (string Name, Action<SbmlDocument> Work)[] steps =
        [
            ("Read", map => SbmlDocument.Load(map.Path)),
            ("Draw", map => Draw(map)),
            ("Convert", map => map.Convert(DiagramFormat.SbmlLayout)),
            ("Check", map => map.Check()),
            ("Compare", map => SbmlDifference.Between(map, map)),
            ("For comparison, XDocument.Load", map => XDocument.Load(map.Path)),
        ];
        var small = SbmlDocument.Load(smallPath);
        var large = SbmlDocument.Load(largePath);
        foreach (var (name, work) in steps)
            PrintGrowth(name, () => work(small), () => work(large));
    }

    private static ReadingTimes TimeReading(string path)
    {
        var hasDiagram = SbmlDocument.Load(path).FindLayout() is not null;
        List<Action> works =
        [
            () => BarePass(path),
            () => SbmlDocument.Load(path),
            () => SbmlDocument.Load(path).Check(),
        ];
        if (hasDiagram)
            works.Add(() => Draw(SbmlDocument.Load(path)));

        var times = Compare([.. works]);
        return new ReadingTimes(
            Bare: times[0],
            Read: times[1],
            Check: times[2] - times[1],
            ToSvg: hasDiagram ? times[3] : null
        );
    }

    private static void PrintGrowth(string step, Action onSmall, Action onLarge)
    {
        var times = Compare(onSmall, onLarge);
        var smallTime = times[0];
        var largeTime = times[1];
        var smallBytes = Allocation(onSmall);
        var largeBytes = Allocation(onLarge);
        Console.WriteLine(
            $"| {step} | {smallTime:F1} | {largeTime:F0} "
                + $"| {largeTime / smallTime:F1} | {largeBytes / smallBytes:F1} |"
        );
    }

    private static double Megabytes(string path) => new FileInfo(path).Length / Megabyte;

    private static double Allocation(Action work)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>What Export-SbmlSvg does, short of the disk.</summary>
    private static void Draw(SbmlDocument document)
    {
        using var svg = new Pictures.Utf8Text();
        SbmlPicture.DrawSvg(document.FindLayout(), options: null, svg, CancellationToken.None);
    }

    private static void BarePass(string path)
    {
        using var reader = XmlReader.Create(path);
        while (reader.Read()) { }
    }

    /// <summary>In milliseconds. ToSvg includes the reading, and Check does not.</summary>
    private sealed record ReadingTimes(double Bare, double Read, double Check, double? ToSvg);
}
