using System.Text.RegularExpressions;
using SbmlTools.Benchmarks;

// Arguments: the repository, a pattern for the benchmarks to run, and the command that starts PowerShell.
var scratch = Directory.CreateTempSubdirectory("sbmltools-bench");
try
{
    var inputs = new Inputs(root: args[0], scratch.FullName);
    var pattern = args[1];
    var core = new CoreBenchmarks(inputs);
    var module = new ModuleBenchmarks(inputs, powerShell: args[2..]);
    (string Name, Action Run)[] all =
    [
        ("read", core.Read),
        ("check", new CheckBenchmarks(inputs).Run),
        ("scale", core.Scale),
        ("prompt", module.Prompt),
        ("start", module.Start),
        ("memory", module.Memory),
        ("folder", module.Folder),
        ("layout", new LayoutBenchmarks(inputs).Run),
    ];
    foreach (var (name, run) in all.Where(part => Regex.IsMatch(part.Name, pattern)))
    {
        Console.WriteLine($"\n## {name}");
        run();
    }
}
finally
{
    scratch.Delete(recursive: true);
}
