using SbmlTools.Checking.Reports;

namespace SbmlTools.Commands;

/// <summary>
/// Gathers what goes into a report. A file that is clean or cannot be read sends nothing down the pipeline,
/// and a report that did not know of a broken file would pass it. So Get-SbmlDiagnostic tells of those to the
/// report that was opened last on its thread, which is the one at the end of its pipeline.
/// </summary>
internal sealed class OpenReport : IDisposable
{
    [ThreadStatic]
    private static List<OpenReport>? openOnThread;

    private readonly List<OpenReport> open = openOnThread ??= [];
    private readonly Dictionary<string, CheckedFile> byPath = [];

    public OpenReport() => open.Add(this);

    /// <summary>In the order in which they came.</summary>
    public List<CheckedFile> Files { get; } = [];

    public static void TellOfFile(string? path) => openOnThread?.LastOrDefault()?.FileAt(path);

    public static void TellOfFailure(SbmlException failure) =>
        openOnThread?.LastOrDefault()?.FileAt(failure.Path).AddFailure(failure);

    public CheckedFile FileAt(string? path)
    {
        if (byPath.TryGetValue(path ?? "", out var known))
            return known;
        var file = new CheckedFile(path);
        byPath[path ?? ""] = file;
        Files.Add(file);
        return file;
    }

    public void Dispose() => open.Remove(this);
}
