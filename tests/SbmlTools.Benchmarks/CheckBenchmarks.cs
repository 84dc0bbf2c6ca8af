using static SbmlTools.Benchmarks.Timing;

namespace SbmlTools.Benchmarks;

/// <summary>
/// A full check of a genome-scale model, from its file on, against the same work in libSBML.
/// </summary>
internal sealed class CheckBenchmarks(Inputs inputs)
{
    /// <summary>
    /// It turns off what SbmlTools does not check, and prints the middle one of three times.
    /// </summary>
    private const string LibSbmlCheckScript = """
        import libsbml, sys, timeit
        def check():
            document = libsbml.readSBMLFromFile(sys.argv[1])
            for unchecked in ('UNITS_CONSISTENCY', 'SBO_CONSISTENCY', 'MODELING_PRACTICE'):
                document.setConsistencyChecks(getattr(libsbml, 'LIBSBML_CAT_' + unchecked), False)
            document.checkConsistency()
        print(1000 * sorted(timeit.repeat(check, number=1, repeat=3))[1])
        """;

    public void Run()
    {
        Console.WriteLine("| File | libSBML ms | Read and check ms | libSBML ÷ read and check |");
        string[] paths =
        [
            inputs.Find("iJO1366", copiesInstead: 115),
            inputs.Find("Recon3D", copiesInstead: 350),
        ];
        foreach (var path in paths)
        {
            var ours = Compare(() => SbmlDocument.Load(path).Check())[0];
            var libSbml = Ask(Python, "-c", LibSbmlCheckScript, path);
            var name = Path.GetFileNameWithoutExtension(path);
            Console.WriteLine($"| {name} | {libSbml:F0} | {ours:F1} | {libSbml / ours:F1} |");
        }
    }
}
