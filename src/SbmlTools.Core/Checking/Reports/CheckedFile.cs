using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Checking.Reports;

/// <summary>What a report says of one file.</summary>
internal sealed class CheckedFile(string? path)
{
    /// <summary>Null for documents that were parsed from text.</summary>
    public string? Path => path;

    public List<SbmlDiagnostic> Findings { get; } = [];

    /// <summary>Why the file, or a model in it, could not be checked.</summary>
    public List<SbmlDiagnostic> Failures { get; } = [];

    public IEnumerable<SbmlDiagnostic> FailuresAndFindings => Failures.Concat(Findings);

    /// <summary>A line of what is packed is not a line of the file that a viewer would show.</summary>
    public static bool HasLineInFile(SbmlDiagnostic finding) =>
        finding is { Line: not null, ArchiveEntry: null, Path: { } path }
        && !path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The message, with as much of its place as the file and the line beside it cannot say.
    /// </summary>
    public static string MessageOf(SbmlDiagnostic finding)
    {
        List<string> place = [];
        if (finding.ArchiveEntry is { } entry)
            place.Add(entry);
        if (finding.Line is { } line && !HasLineInFile(finding))
            place.Add($"line {Numbers.Whole(line)}");
        return place.Count == 0 ? finding.Message : $"{string.Join(", ", place)}: {finding.Message}";
    }

    /// <summary>The code, and the rule where that is another.</summary>
    public static string TitleOf(SbmlDiagnostic finding) =>
        finding.Rule is { } rule && rule != finding.Code ? $"{finding.Code} ({rule})" : finding.Code;

    /// <summary>A failure is reported as an Error whose code is its error id.</summary>
    public void AddFailure(SbmlException failure)
    {
        var position = new SourcePosition(failure.Line ?? 0, failure.Column ?? 0);
        Failures.Add(
            new SbmlDiagnostic(
                failure.Error.ToString(),
                code: null,
                DiagnosticSeverity.Error,
                failure.Cause,
                position,
                elementId: null,
                path
            )
        );
    }
}
