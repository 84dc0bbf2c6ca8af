using System.Collections.Concurrent;
using System.Diagnostics;

namespace SbmlTools.Tests;

/// <summary>The optional corpus of real files, and the programs that judge our output.</summary>
internal static class Corpus
{
    public const string Python = "/usr/bin/python3";

    private const string FindJudgesScript = """
        import libsbml, numpy, PIL, shutil
        assert all(map(shutil.which, ['rsvg-convert', 'sfdp', 'pdftoppm']))
        """;

    private static readonly string[] DocumentFolders =
    [
        "celldesigner",
        "layout",
        "render",
        "jdesigner",
        "sbgn",
        "plain",
        "wild/sbgn",
        "wild/qual",
    ];

    private static readonly Lazy<List<SbmlDocument>> All = new(LoadDocuments);

    public static Lazy<bool> HasJudges { get; } = new(AreJudgesInstalled);

    public static string Shared
    {
        get
        {
            var named = Environment.GetEnvironmentVariable("SBMLTOOLS_SHARED");
            return string.IsNullOrEmpty(named) ? Path.GetFullPath(Path.Combine(Root, "..", "shared")) : named;
        }
    }

    public static List<SbmlDocument> Documents => All.Value;

    public static IEnumerable<SbmlDocument> Maps => Documents.Where(d => d.FindLayout() is not null);

    public static string PathOf(string name) => Path.Combine(Shared, "corpus", name);

    public static string Tool(string name) => Path.Combine(Root, "tests", "judges", name);

    public static IEnumerable<string> Files(params string[] folders) =>
        folders
            .SelectMany(folder => Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories))
            .Where(file => Path.GetExtension(file) is ".xml" or ".sbgn" or ".nwt" or ".gz")
            .Order(StringComparer.Ordinal);

    /// <summary>
    /// Whether a map's diagram or references are broken. Many real maps break only SBML's rules of form, with
    /// an empty list or a file name for the model's id, and are read, drawn and converted all the same.
    /// </summary>
    public static bool IsDamaged(SbmlDocument map) =>
        map.Check()
            .Any(one => one.Severity == "Error" && one.Code != "IllegalId" && !IsRuleOfModel(one.Code));

    /// <summary>
    /// Whether a code is the number of a rule of SBML, other than those of Layout and Render.
    /// </summary>
    public static bool IsRuleOfModel(string code) =>
        int.TryParse(code, out var number) && number / 100_000 is not (60 or 13);

    /// <summary>Runs a check on every item, and lists all that fail it.</summary>
    public static void Each<T>(IEnumerable<T> items, Action<T> check)
    {
        var failures = new ConcurrentBag<string>();
        var count = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(items, options, item =>
        {
            Interlocked.Increment(ref count);
            if (Record.Exception(() => check(item)) is { } failure)
                failures.Add($"{NameOf(item)}: {failure.Message}");
        });
        Assert.NotEqual(0, count);
        Assert.True(failures.IsEmpty, string.Join("\n", failures.Order()));
    }

    /// <summary>Runs a program, which has to succeed, and returns what it prints.</summary>
    public static string Judge(string program, params string[] arguments)
    {
        var (exitCode, output) = Run(program, arguments);
        Assert.True(exitCode == 0, output);
        return output;
    }

    private static string NameOf(object item) => (item as SbmlDocument)?.Path ?? item.ToString();

    private static List<SbmlDocument> LoadDocuments()
    {
        var files = Files(DocumentFolders)
            .Where(file => !file.Contains("/ER/") && !file.Contains("/stylesheets/"));
        return [.. files.Select(file => SbmlDocument.Load(file))];
    }

    private static bool AreJudgesInstalled() =>
        File.Exists(Python) && Run(Python, "-c", FindJudgesScript).ExitCode == 0;

    private static (int ExitCode, string Output) Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, process.ExitCode == 0 ? output : output + errors.Result);
    }
}
