using SbmlTools.Text;

namespace SbmlTools.Checking;

/// <summary>
/// Keeps findings that come by the hundred from burying the rest. Findings are of one kind if they have the
/// same file, code, rule and severity.
/// </summary>
internal static class Repeats
{
    /// <summary>Up to this many findings of a kind are worth reading one by one.</summary>
    private const int Few = 5;

    /// <summary>More hints of a kind than this fill several screens.</summary>
    private const int Flood = 100;

    private readonly record struct Kind(
        string? Path,
        string? Entry,
        string Code,
        string? Rule,
        string Severity
    );

    /// <summary>One finding for each kind, the most serious first.</summary>
    public static List<SbmlDiagnostic> Summarize(IEnumerable<SbmlDiagnostic> findings) =>
        Fold(findings, mostListed: _ => 1);

    /// <summary>Each message once, and only the first of a kind that has more than a few.</summary>
    public static List<SbmlDiagnostic> FoldAll(IEnumerable<SbmlDiagnostic> findings) =>
        Fold(findings, mostListed: _ => Few);

    /// <summary>The same, but every distinct error and warning stays.</summary>
    public static List<SbmlDiagnostic> FoldHints(IEnumerable<SbmlDiagnostic> findings) =>
        Fold(findings, mostListed: finding => IsHint(finding) ? Few : int.MaxValue);

    /// <summary>All the findings, with the hints that come in floods moved to the end.</summary>
    public static IEnumerable<SbmlDiagnostic> FloodsLast(IReadOnlyList<SbmlDiagnostic> findings)
    {
        var hints = findings.Where(IsHint).GroupBy(hint => hint.Code);
        var floods = hints.Where(kind => kind.Count() > Flood).Select(kind => kind.Key).ToHashSet();
        return findings.OrderBy(finding => IsHint(finding) && floods.Contains(finding.Code));
    }

    private static bool IsHint(SbmlDiagnostic finding) =>
        finding.TypedSeverity == DiagnosticSeverity.Information;

    private static Kind KindOf(SbmlDiagnostic finding) =>
        new(finding.Path, finding.ArchiveEntry, finding.Code, finding.Rule, finding.Severity);

    private static List<SbmlDiagnostic> Fold(
        IEnumerable<SbmlDiagnostic> findings,
        Func<SbmlDiagnostic, int> mostListed
    )
    {
        List<SbmlDiagnostic> shown = [];
        foreach (var kind in findings.GroupBy(KindOf))
        {
            var byMessage = kind.GroupBy(finding => finding.Message).ToList();
            if (byMessage.Count > mostListed(kind.First()))
                shown.Add(FirstWithCount([.. kind], "of this kind"));
            else
                shown.AddRange(byMessage.Select(same => FirstWithCount([.. same], "times")));
        }
        return
        [
            .. shown.OrderByDescending(finding => finding.TypedSeverity).ThenBy(finding => finding.Order),
        ];
    }

    private static SbmlDiagnostic FirstWithCount(List<SbmlDiagnostic> findings, string unit)
    {
        if (findings.Count == 1)
            return findings[0];
        var count = findings.Sum(finding => finding.Occurrences);
        return findings[0].StandingFor(count, $"{Numbers.Whole(count)} {unit}");
    }
}
