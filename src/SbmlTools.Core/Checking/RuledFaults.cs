using SbmlTools.Diagnostics;

namespace SbmlTools.Checking;

/// <summary>
/// The faults of which a numbered rule has spoken. The reader or another check may have seen the same fault,
/// and would say it twice.
/// </summary>
internal sealed class RuledFaults(IReadOnlyList<SbmlDiagnostic> breaches)
{
    private readonly HashSet<(SourcePosition Position, DiagnosticCode? Code)> named =
    [
        .. breaches.Select(breach => (breach.Position, breach.TypedCode)),
    ];

    private readonly HashSet<SourcePosition> inDiagrams =
    [
        .. breaches.Where(IsRuleOfDiagram).Select(breach => breach.Position),
    ];

    /// <summary>Whether a rule gives the same code to the same element.</summary>
    public bool Covers(SbmlDiagnostic finding)
    {
        var code =
            finding.TypedCode == DiagnosticCode.MissingId ? DiagnosticCode.IllegalId : finding.TypedCode;
        return named.Contains((finding.Position, code));
    }

    /// <summary>
    /// The rules of diagrams have no named codes, so any of them stands for the reader's word.
    /// </summary>
    public bool CoversRepair(SbmlDiagnostic finding) =>
        Covers(finding) || (HasRuleOfDiagram(finding) && inDiagrams.Contains(finding.Position));

    /// <summary>The numbers of Render are 13xxxxx, and those of Layout 60xxxxx.</summary>
    private static bool IsRuleOfDiagram(SbmlDiagnostic breach) =>
        breach.Rule is { Length: 7 } and (['1', '3', ..] or ['6', '0', ..]);

    private static bool HasRuleOfDiagram(SbmlDiagnostic finding) =>
        finding.TypedCode
            is DiagnosticCode.DanglingReference
                or DiagnosticCode.DuplicateId
                or DiagnosticCode.MissingId
                or DiagnosticCode.InvalidValue
                or DiagnosticCode.UndefinedLineEnding;
}
