namespace SbmlTools;

public enum DiagnosticSeverity { Information, Warning, Error }

/// <summary>A fault, a repair, a guess, a hint or a loss, and where in the file it arose.</summary>
public sealed class SbmlDiagnostic
{
    private readonly int? rule;

    internal SbmlDiagnostic(DiagnosticCode code, string message, SourcePosition position, string? elementId, string? path)
        : this(code.Describe().Severity, message, position, elementId, path) => TypedCode = code;

    /// <summary>A breach of a numbered rule of a specification.</summary>
    internal SbmlDiagnostic(int rule, DiagnosticSeverity severity, string message, SourcePosition position, string? elementId, string? path)
        : this(severity, message, position, elementId, path) => this.rule = rule;

    private SbmlDiagnostic(DiagnosticSeverity severity, string message, SourcePosition position, string? elementId, string? path)
    {
        (TypedSeverity, Message, ElementId, Path) = (severity, message, elementId, path);
        if (position.IsKnown)
            (Line, Column) = (position.Line, position.Column);
    }

    /// <summary>The name of a <see cref="DiagnosticSeverity"/>.</summary>
    public string Severity => TypedSeverity.ToString();

    /// <summary>A name or a rule number for the kind of finding, which stays the same from release to release.</summary>
    public string Code => TypedCode?.ToString() ?? Numbers.Whole(rule ?? 0);

    public string Message { get; }
    public int? Line { get; }
    public int? Column { get; }
    public string? ElementId { get; }
    public string? Path { get; }

    internal DiagnosticCode? TypedCode { get; }
    internal DiagnosticSeverity TypedSeverity { get; }
    internal bool IsLoss => TypedCode?.IsLoss() == true;

    public override string ToString() => Line is { } line ? $"line {Numbers.Whole(line)}: {Message} [{Code}]" : $"{Message} [{Code}]";

    internal SbmlDiagnostic WithAdvice() => TypedCode is { } code ? new(code, $"{Message} {code.Describe().Advice}", new(Line ?? 0, Column ?? 0), ElementId, Path) : this;
}
