using System.Text.RegularExpressions;
using SbmlTools.Benchmarks;

// Arguments: the repository, a pattern for the benchmarks to run, and the command that starts PowerShell.
var scratch = Directory.CreateTempSubdirectory("sbmltools-bench");
try
{
    var inputs = new Inputs(args[0], scratch.FullName);
    var (core, module) = (new CoreBenchmarks(inputs), new ModuleBenchmarks(inputs, args[2..]));
    (string Name, Action Run)[] all =
    [
        ("read", core.Read),
        ("scale", core.Scale),
        ("prompt", module.Prompt),
        ("start", module.Start),
        ("memory", module.Memory),
        ("folder", module.Folder),
        ("layout", new LayoutBenchmarks(inputs).Run),
    ];
    foreach (var (name, run) in all.Where(b => Regex.IsMatch(b.Name, args[1])))
    {
        Console.WriteLine($"\n## {name}");
        run();
    }
}
finally
{
    scratch.Delete(recursive: true);
}
