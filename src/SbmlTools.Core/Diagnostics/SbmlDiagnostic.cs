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
    internal SbmlDiagnostic(
        DiagnosticCode code,
        string message,
        SourcePosition position,
        string? elementId,
        string? path
    )
        : this(code.Describe().Severity, message, position, elementId, path) => TypedCode = code;

    /// <summary>A breach of a numbered rule of a specification.</summary>
    internal SbmlDiagnostic(
        string rule,
        DiagnosticCode? code,
        DiagnosticSeverity severity,
        string message,
        SourcePosition position,
        string? elementId,
        string? path
    )
        : this(severity, message, position, elementId, path)
    {
        Rule = rule;
        TypedCode = code;
    }

    private SbmlDiagnostic(
        DiagnosticSeverity severity,
        string message,
        SourcePosition position,
        string? elementId,
        string? path
    )
    {
        TypedSeverity = severity;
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

    public string Message { get; }

    /// <summary>The line in <see cref="Path"/>. Null in a document that was converted or edited.</summary>
    public int? Line => GivesLine && Position.IsKnown ? Position.Line : null;

    public int? Column => Line is null ? null : Position.Column;
    public string? ElementId { get; }
    public string? Path { get; }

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

    internal SbmlDiagnostic WithAdvice()
    {
        // The message of a rule has its own advice.
        if (TypedCode is not { } code || Rule is not null)
            return this;
        return new(code, $"{Message} {code.Describe().Advice}", Position, ElementId, Path)
        {
            GivesLine = GivesLine,
        };
    }
}
