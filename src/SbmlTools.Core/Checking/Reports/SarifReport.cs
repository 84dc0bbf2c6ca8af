using SbmlTools.Text;
using static SbmlTools.Text.JsonText;

namespace SbmlTools.Checking.Reports;

/// <summary>Writes SARIF 2.1.0. Viewers group results themselves, so every finding is one.</summary>
internal static class SarifReport
{
    private const string Schema = "https://json.schemastore.org/sarif-2.1.0.json";

    public static string Write(IReadOnlyList<CheckedFile> files, string root)
    {
        var findings = files.SelectMany(file => file.FailuresAndFindings).ToList();
        var rules = findings
            .GroupBy(finding => finding.Code)
            .OrderBy(rule => rule.Key, StringComparer.Ordinal);
        var driver = MemberLines(
            ("name", Quote(nameof(SbmlTools))),
            ("version", Quote(typeof(SarifReport).Assembly.GetName().Version?.ToString(fieldCount: 3))),
            ("rules", ItemLines(rules.Select(WriteRule)))
        );
        var run = MemberLines(
            ("tool", MemberLines(("driver", driver))),
            ("results", ItemLines(findings.Select(finding => WriteResult(finding, root))))
        );
        return MemberLines(
                ("$schema", Quote(Schema)),
                ("version", Quote("2.1.0")),
                ("runs", ItemLines([run]))
            ) + "\n";
    }

    private static string WriteRule(IGrouping<string, SbmlDiagnostic> rule) =>
        Members(
            ("id", Quote(rule.Key)),
            ("defaultConfiguration", Members(("level", LevelOf(rule.Max(finding => finding.TypedSeverity)))))
        );

    private static string WriteResult(SbmlDiagnostic finding, string root) =>
        Members(
            ("ruleId", Quote(finding.Code)),
            ("level", LevelOf(finding.TypedSeverity)),
            ("message", Members(("text", Quote(CheckedFile.MessageOf(finding))))),
            ("locations", $"[{WriteLocation(finding, root)}]"),
            ("partialFingerprints", Members(("sbmlTools/v1", Quote(finding.Fingerprint)))),
            ("occurrenceCount", finding.Occurrences > 1 ? Number(finding.Occurrences) : null),
            ("properties", finding.Rule is null ? null : Members(("rule", Quote(finding.Rule))))
        );

    private static string? LevelOf(DiagnosticSeverity severity) =>
        Quote(severity == DiagnosticSeverity.Information ? "note" : Words.Lower(severity));

    private static string WriteLocation(SbmlDiagnostic finding, string root)
    {
        var element = Members(
            ("name", Quote(finding.ElementName ?? finding.ElementId)),
            ("fullyQualifiedName", Quote(finding.ElementId))
        );
        return Members(
            ("physicalLocation", WritePlace(finding, root)),
            ("logicalLocations", finding.ElementId is null ? null : $"[{element}]")
        );
    }

    private static string? WritePlace(SbmlDiagnostic finding, string root)
    {
        if (finding.Path is not { } path)
            return null;
        var region = Members(("startLine", Number(finding.Line)), ("startColumn", Number(finding.Column)));
        return Members(
            ("artifactLocation", Members(("uri", Quote(UriOf(ReportPaths.Below(root, path)))))),
            ("region", CheckedFile.HasLineInFile(finding) ? region : null)
        );
    }

    private static string UriOf(string path)
    {
        var escaped = string.Join("/", path.Split('/').Select(Uri.EscapeDataString));
        if (!Path.IsPathRooted(path))
            return escaped;

        // The colon of a drive stays, and a network path brings its own host.
        var absolute = escaped.Replace("%3A", ":");
        return absolute.StartsWith("//", StringComparison.Ordinal)
            ? "file:" + absolute
            : "file:///" + absolute.TrimStart('/');
    }
}
