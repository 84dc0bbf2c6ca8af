namespace SbmlTools;

public enum DiagnosticSeverity { Information, Warning, Error }

/// <summary>A repair, a guess or a loss, and where in the file it arose.</summary>
public sealed class SbmlDiagnostic
{
    internal SbmlDiagnostic(DiagnosticCode code, string message, SourcePosition position, string? elementId, string? path)
    {
        TypedCode = code;
        Message = message;
        (Line, Column) = position.IsKnown ? (position.Line, position.Column) : ((int?)null, (int?)null);
        ElementId = elementId;
        Path = path;
    }

    /// <summary>The name of a <see cref="DiagnosticSeverity"/>.</summary>
    public string Severity => TypedSeverity.ToString();

    /// <summary>A name for the kind of finding that stays the same from release to release.</summary>
    public string Code => TypedCode.ToString();

    public string Message { get; }
    public int? Line { get; }
    public int? Column { get; }
    public string? ElementId { get; }
    public string? Path { get; }

    internal DiagnosticCode TypedCode { get; }
    internal DiagnosticSeverity TypedSeverity => TypedCode.Severity();

    public override string ToString() => Line is { } line ? $"line {Numbers.Whole(line)}: {Message} [{Code}]" : $"{Message} [{Code}]";
}
