using SbmlTools.Text;

namespace SbmlTools.Diagnostics;

/// <summary>Collects the diagnostics of one reading, drawing or conversion.</summary>
internal sealed class DiagnosticLog(string? path)
{
    private const int MostListed = 3;

    private readonly List<SbmlDiagnostic> entries = [];
    private readonly HashSet<string> reportedOnce = [];

    public string? Path { get; } = path;

    /// <summary>How errors name the file, where the path is not enough.</summary>
    public string? Description { get; init; }

    /// <summary>
    /// False for a text that is in no file yet, whose lines would be taken for the source's.
    /// </summary>
    public bool GivesLines { get; init; } = true;

    public IReadOnlyList<SbmlDiagnostic> Entries => entries;

    /// <summary>Forgets everything, for a reading that starts again.</summary>
    public void Clear()
    {
        entries.Clear();
        reportedOnce.Clear();
    }

    /// <summary>The words by which a message points at a second place.</summary>
    public string PlaceOf(SourcePosition position) =>
        GivesLines ? $"on line {Numbers.Whole(position.Line)}" : "elsewhere in the document";

    public SbmlException Failure(
        SbmlError error,
        SourcePosition position,
        string cause,
        Exception? inner = null
    ) => new(error, Path, Description ?? Path, GivesLines ? position : default, cause, inner);

    public void Add(
        DiagnosticCode code,
        string message,
        SourcePosition position = default,
        string? elementId = null,
        string? rule = null
    ) =>
        entries.Add(
            new SbmlDiagnostic(code, message, position, elementId, Path, rule) { GivesLine = GivesLines }
        );

    /// <summary>A warning of a rule that good maps often break.</summary>
    public void AddConvention(string rule, string message, SourcePosition position, string? elementId) =>
        AddRule(rule, DiagnosticSeverity.Warning, message, position, elementId);

    /// <summary>A breach of one of libSBML's rules. It has a named code too if one covers the rule.</summary>
    public void AddRule(
        int rule,
        DiagnosticSeverity severity,
        string message,
        SourcePosition position,
        string? elementId,
        DiagnosticCode? code = null
    ) => AddRule(Numbers.Whole(rule), severity, message, position, elementId, code);

    public void AddRule(
        string rule,
        DiagnosticSeverity severity,
        string message,
        SourcePosition position,
        string? elementId,
        DiagnosticCode? code = null
    ) =>
        entries.Add(
            new SbmlDiagnostic(rule, code, severity, message, position, elementId, Path)
            {
                GivesLine = GivesLines,
            }
        );

    /// <summary>For a producer's habit, which would otherwise be reported on every line.</summary>
    public void AddOnce(
        DiagnosticCode code,
        string message,
        SourcePosition position = default,
        string? elementId = null
    )
    {
        if (reportedOnce.Add(message))
            Add(code, message, position, elementId);
    }

    public void Dangling(
        string owner,
        string? ownerId,
        string target,
        string? targetId,
        SourcePosition position,
        string? rule = null
    ) =>
        Add(
            DiagnosticCode.DanglingReference,
            $"The {owner} '{ownerId}' refers to the {target} '{targetId}', which does not exist.",
            position,
            ownerId,
            rule
        );

    /// <summary>Reports what a conversion could not keep, if there is any of it.</summary>
    public void Lost(DiagnosticCode code, string what, IEnumerable<string> elementIds)
    {
        var ids = elementIds.Distinct().ToList();
        if (ids.Count == 0)
            return;

        var more = ids.Count > MostListed ? $" and {Numbers.Whole(ids.Count - MostListed)} more" : "";
        var message = $"{what} ({string.Join(", ", ids.Take(MostListed))}{more}).";
        entries.Add(new(code, message, default, ids[0], Path) { Subjects = ids });
    }
}
