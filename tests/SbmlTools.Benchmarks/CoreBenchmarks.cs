using System.Xml;
using System.Xml.Linq;
using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

internal sealed class CoreBenchmarks(Inputs inputs)
{
    public void Read()
    {
        Console.WriteLine(
            "| File | libSBML ms | Bare ms | Read ms | libSBML ÷ read | Read ÷ bare | To SVG ÷ libSBML | Check ÷ read |"
        );
        var gains = new List<double>();
        foreach (var path in inputs.LargeFiles())
        {
            Action[] drawing = SbmlDocument.Load(path).FindLayout() is null
                ? []
                : [() => Draw(SbmlDocument.Load(path))];
            var times = Compare([
                () => BarePass(path),
                () => SbmlDocument.Load(path),
                () => SbmlDocument.Load(path).Check(),
                .. drawing,
            ]);
            double theirs = LibSbmlRead(path),
                bare = times[0],
                read = times[1],
                check = times[2] - read;
            var svg = drawing.Length == 0 ? "no diagram" : $"{times[3] / theirs:F2}";
            gains.Add(theirs / read);
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(path)} | {theirs:F0} | {bare:F1} | {read:F1} | {theirs / read:F1} | {read / bare:F2} | {svg} | {check / read:F2} |"
            );
        }
        Console.WriteLine($"libSBML ÷ read, geometric mean: {GeometricMean(gains):F1}");
    }

    public void Scale()
    {
        string[] paths = [inputs.Generate(50), inputs.Generate(500)];
        Console.WriteLine(
            $"| Step, from {new FileInfo(paths[0]).Length / 1e6:F1} to {new FileInfo(paths[1]).Length / 1e6:F0} MB | ms | ms, ten times | Time | Allocation |"
        );
        (string Name, Action<SbmlDocument> Work)[] steps =
        [
            ("Read", d => SbmlDocument.Load(d.Path)),
            ("Draw", d => Draw(d)),
            ("Convert", d => d.Convert(DiagramFormat.SbmlLayout)),
            ("Check", d => d.Check()),
            ("Compare", d => SbmlDifference.Between(d, d)),
            ("For comparison, XDocument.Load", d => XDocument.Load(d.Path)),
        ];
        var documents = Array.ConvertAll(paths, path => SbmlDocument.Load(path));
        foreach (var (name, work) in steps)
        {
            var works = Array.ConvertAll(documents, document => new Action(() => work(document)));
            var (times, bytes) = (Compare(works), Array.ConvertAll(works, Allocation));
            Console.WriteLine(
                $"| {name} | {times[0]:F1} | {times[1]:F0} | {times[1] / times[0]:F1} | {bytes[1] / bytes[0]:F1} |"
            );
        }
    }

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
        SbmlPicture.DrawSvg(document.FindLayout(), null, svg, default);
    }

    private static void BarePass(string path)
    {
        using var reader = XmlReader.Create(path);
        while (reader.Read()) { }
    }
}
