using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools;

public enum DiagnosticSeverity
{
    Information,
    Warning,
    Error,
}

/// <summary>A fault, a repair, a guess, a hint or a loss, and where in the file it arose.</summary>
public sealed class SbmlDiagnostic
{
    /// <summary>
    /// The message as it was raised, without the advice, names or count that are added to it.
    /// </summary>
    private readonly string plainMessage;

    private bool lacksAdvice;
    private string? fingerprint;

    internal SbmlDiagnostic(
        DiagnosticCode code,
        string message,
        SourcePosition position,
        string? elementId,
        string? path,
        string? rule = null
    )
        : this(rule, code, code.Describe().Severity, message, position, elementId, path) =>
        lacksAdvice = true;

    /// <summary>A breach of a numbered rule of a specification.</summary>
    internal SbmlDiagnostic(
        string? rule,
        DiagnosticCode? code,
        DiagnosticSeverity severity,
        string message,
        SourcePosition position,
        string? elementId,
        string? path
    )
    {
        Rule = rule;
        TypedCode = code;
        TypedSeverity = severity;
        plainMessage = message;
        Message = message;
        ElementId = elementId;
        Path = path;
        Position = position;
    }

    /// <summary>The name of a <see cref="DiagnosticSeverity"/>.</summary>
    public string Severity => TypedSeverity.ToString();

    /// <summary>
    /// A name or a rule number for the kind of finding, which stays the same from release to release.
    /// </summary>
    public string Code => TypedCode?.ToString() ?? Rule!;

    /// <summary>
    /// The number or id that libSBML or libSBGN has for the rule that is broken, if any is.
    /// </summary>
    public string? Rule { get; }

    public string Message { get; private set; }

    /// <summary>The line in <see cref="Path"/>. Null in a document that was converted or edited.</summary>
    public int? Line => GivesLine && Position.IsKnown ? Position.Line : null;

    public int? Column => Line is null ? null : Position.Column;
    public string? ElementId { get; }

    /// <summary>
    /// What people call the element: its name or label or, for a reaction without one, its equation.
    /// </summary>
    public string? ElementName { get; private set; }

    public string? Path { get; }

    /// <summary>The name of the entry, if <see cref="Path"/> is an archive.</summary>
    public string? ArchiveEntry { get; private set; }

    /// <summary>How many findings this stands for. It is 1, except in a summary.</summary>
    public int Occurrences { get; private set; } = 1;

    /// <summary>
    /// Tells the finding from others in its file, on whatever line it is. Baselines go by it.
    /// </summary>
    public string Fingerprint => fingerprint ??= Fingerprints.Of(Code, ElementId, plainMessage);

    /// <summary>The place in the document's own text.</summary>
    internal SourcePosition Position { get; }

    /// <summary>Sorts by line, with the findings that have no place last.</summary>
    internal int Order => Position.IsKnown ? Position.Line : int.MaxValue;

    /// <summary>For a loss, every element that it is about. The message lists only the first few.</summary>
    internal IReadOnlyList<string> Subjects { get; init; } = [];

    internal bool GivesLine { get; init; } = true;
    internal DiagnosticCode? TypedCode { get; }
    internal DiagnosticSeverity TypedSeverity { get; }
    internal bool IsLoss => TypedCode?.IsLoss() == true;

    public override string ToString() =>
        Line is { } line ? $"line {Numbers.Whole(line)}: {Message} [{Code}]" : $"{Message} [{Code}]";

    /// <summary>A finding from its properties, as they come out of a job or a CSV file.</summary>
    internal static SbmlDiagnostic Restore(Func<string, string?> property, DiagnosticSeverity severity)
    {
        var code = property(nameof(Code));
        var namedCode = Words.Parse<DiagnosticCode>(code);
        var position = new SourcePosition(Whole(nameof(Line)) ?? 0, Whole(nameof(Column)) ?? 1);
        return new SbmlDiagnostic(
            namedCode is null ? code : property(nameof(Rule)),
            namedCode,
            severity,
            property(nameof(Message)) ?? "",
            position,
            property(nameof(ElementId)),
            property(nameof(Path))
        )
        {
            ElementName = property(nameof(ElementName)),
            ArchiveEntry = property(nameof(ArchiveEntry)),
            Occurrences = Whole(nameof(Occurrences)) ?? 1,
            fingerprint = property(nameof(Fingerprint)),
        };

        int? Whole(string name) =>
            Numbers.TryParseCoordinate(property(name) ?? "", out var value) ? (int)value : null;
    }

    /// <summary>The message of a rule comes with its own advice.</summary>
    internal SbmlDiagnostic WithAdvice()
    {
        if (!lacksAdvice || TypedCode is not { } code)
            return this;
        var copy = Saying($"{Message} {code.Describe().Advice}");
        copy.lacksAdvice = false;
        return copy;
    }

    internal SbmlDiagnostic WithNames(string message, string? elementName, string? archiveEntry)
    {
        var copy = Saying(message);
        copy.ElementName = elementName;
        copy.ArchiveEntry = archiveEntry;
        return copy;
    }

    /// <summary>This finding as the one that is shown for several.</summary>
    internal SbmlDiagnostic StandingFor(int occurrences, string remark)
    {
        var copy = Saying($"{Message} ({remark})");
        copy.Occurrences = occurrences;
        return copy;
    }

    private SbmlDiagnostic Saying(string message)
    {
        var copy = (SbmlDiagnostic)MemberwiseClone();
        copy.Message = message;
        return copy;
    }
}
