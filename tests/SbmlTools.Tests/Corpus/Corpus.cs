using System.Collections.Concurrent;
using System.Diagnostics;

namespace SbmlTools.Tests;

/// <summary>The optional corpus of real files, and the programs that judge our output.</summary>
internal static class Corpus
{
    public const string Python = "/usr/bin/python3";

    private static readonly Lazy<List<SbmlDocument>> All = new(() =>
        [
            .. Files(
                    "celldesigner",
                    "layout",
                    "render",
                    "jdesigner",
                    "sbgn",
                    "plain",
                    "wild/sbgn",
                    "wild/qual"
                )
                .Where(f => !f.Contains("/ER/") && !f.Contains("/stylesheets/"))
                .Select(f => SbmlDocument.Load(f)),
        ]
    );

    public static Lazy<bool> HasJudges { get; } =
        new(() =>
            File.Exists(Python)
            && Run(
                Python,
                "-c",
                "import libsbml, numpy, PIL, shutil; assert all(map(shutil.which, ['rsvg-convert', 'sfdp', 'pdftoppm']))"
            ).ExitCode == 0
        );

    public static string Shared =>
        Environment.GetEnvironmentVariable("SBMLTOOLS_SHARED") is { Length: > 0 } named
            ? named
            : Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static List<SbmlDocument> Documents => All.Value;

    public static IEnumerable<SbmlDocument> Maps => Documents.Where(d => d.FindLayout() is not null);

    public static string PathOf(string name) => Path.Combine(Shared, "corpus", name);

    public static string Tool(string name) => Path.Combine(Root, "tests", "judges", name);

    public static IEnumerable<string> Files(params string[] folders) =>
        folders
            .SelectMany(f => Directory.GetFiles(PathOf(f), "*", SearchOption.AllDirectories))
            .Where(f => Path.GetExtension(f) is ".xml" or ".sbgn" or ".nwt" or ".gz")
            .Order(StringComparer.Ordinal);

    /// <summary>Runs a check on every item, and lists all that fail it.</summary>
    public static void Each<T>(IEnumerable<T> items, Action<T> check)
    {
        var (failures, count) = (new ConcurrentBag<string>(), 0);
        Parallel.ForEach(items, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, item =>
        {
            Interlocked.Increment(ref count);
            if (Record.Exception(() => check(item)) is { } failure)
                failures.Add($"{(item as SbmlDocument)?.Path ?? item.ToString()}: {failure.Message}");
        });
        Assert.NotEqual(0, count);
        Assert.True(failures.IsEmpty, string.Join("\n", failures.Order()));
    }

    public static string Judge(string program, params string[] arguments)
    {
        var (exitCode, output) = Run(program, arguments);
        Assert.True(exitCode == 0, output);
        return output;
    }

    private static (int ExitCode, string Output) Run(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        var (errors, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return (process.ExitCode, process.ExitCode == 0 ? output : output + errors.Result);
    }
}

internal sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute(bool needsJudges = false) =>
        Skip =
            !Directory.Exists(Corpus.PathOf("")) ? "it needs the corpus, which docs/testing.md describes."
            : needsJudges && !Corpus.HasJudges.Value
                ? "it needs libSBML, librsvg, Graphviz and Poppler, which .ci/run installs."
            : null;
}
