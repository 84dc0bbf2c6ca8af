using System.Xml;
using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

internal sealed class CoreBenchmarks(Inputs inputs)
{
    private const string LibSbmlRead = "import libsbml, sys, timeit; print(1000 * sorted(timeit.repeat(lambda: libsbml.readSBMLFromFile(sys.argv[1]), number=1, repeat=3))[1])";

    public void Read()
    {
        Console.WriteLine("| File | libSBML ms | Bare ms | Read ms | libSBML ÷ read | Read ÷ bare | To SVG ÷ libSBML | Check ÷ read |");
        (string, int)[] files = [("navicell_caf_cell_master", 30), ("casq_map_ra_190521", 45), ("escher_iJO1366_central_metabolism", 20), ("iJO1366", 115), ("Recon3D", 350)];
        var gains = new List<double>();
        foreach (var path in files.Select(f => inputs.Find(f.Item1, f.Item2)))
        {
            var document = SbmlDocument.Load(path);
            double theirs = Ask(Python, "-c", LibSbmlRead, path), bare = Mean(() => BarePass(path), seconds: 1), read = Mean(() => SbmlDocument.Load(path));
            var svg = document.FindLayout() is null ? "no diagram" : $"{Mean(() => Draw(SbmlDocument.Load(path))) / theirs:F2}";
            var check = Mean(() => SbmlDocument.Load(path).Check()) - read;
            gains.Add(theirs / read);
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(path)} | {theirs:F0} | {bare:F1} | {read:F1} | {theirs / read:F1} | {read / bare:F2} | {svg} | {check / read:F2} |");
        }
        Console.WriteLine($"libSBML ÷ read, geometric mean: {Math.Exp(gains.Average(Math.Log)):F1}");
    }

    public void Scale()
    {
        string[] paths = [inputs.Generate(50), inputs.Generate(500)];
        Console.WriteLine($"| Step, from {new FileInfo(paths[0]).Length / 1e6:F1} to {new FileInfo(paths[1]).Length / 1e6:F0} MB | ms | ms, ten times | Time | Allocation |");
        (string Name, Action<SbmlDocument> Work)[] steps =
        [
            ("Read", d => SbmlDocument.Load(d.Path)), ("Draw", d => Draw(d)), ("Convert", d => d.Convert(DiagramFormat.SbmlLayout)), ("Check", d => d.Check()), ("Compare", d => SbmlDifference.Between(d, d)),
        ];
        foreach (var (name, work) in steps)
        {
            var costs = Array.ConvertAll(paths, path =>
            {
                var document = SbmlDocument.Load(path);
                var (time, before) = (Mean(() => work(document), seconds: 2), GC.GetAllocatedBytesForCurrentThread());
                work(document);
                return (Time: time, Bytes: (double)GC.GetAllocatedBytesForCurrentThread() - before);
            });
            Console.WriteLine($"| {name} | {costs[0].Time:F0} | {costs[1].Time:F0} | {costs[1].Time / costs[0].Time:F1} | {costs[1].Bytes / costs[0].Bytes:F1} |");
        }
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
