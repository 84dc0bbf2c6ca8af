using System.Text;
using SbmlTools.Text;

namespace SbmlTools.Checking.Reports;

/// <summary>
/// Writes the workflow commands that GitHub Actions shows as annotations when a step prints them.
/// </summary>
internal static class GitHubReport
{
    public static string Write(IReadOnlyList<CheckedFile> files, string root)
    {
        var text = new StringBuilder();
        foreach (var finding in files.SelectMany(file => Repeats.FoldHints(file.FailuresAndFindings)))
        {
            var properties = string.Join(",", PropertiesOf(finding, root));
            var message = Escape(CheckedFile.MessageOf(finding));
            text.Append("::").Append(CommandOf(finding)).Append(' ').Append(properties);
            text.Append("::").Append(message).Append('\n');
        }
        return text.ToString();
    }

    private static string CommandOf(SbmlDiagnostic finding) =>
        finding.TypedSeverity == DiagnosticSeverity.Information
            ? "notice"
            : Words.Lower(finding.TypedSeverity);

    private static IEnumerable<string> PropertiesOf(SbmlDiagnostic finding, string root)
    {
        if (finding.Path is { } path)
            yield return Property("file", ReportPaths.Below(root, path));
        if (CheckedFile.HasLineInFile(finding))
        {
            yield return Property("line", Numbers.Whole(finding.Line!.Value));
            yield return Property("col", Numbers.Whole(finding.Column!.Value));
        }
        yield return Property("title", CheckedFile.TitleOf(finding));
    }

    private static string Property(string name, string value) =>
        $"{name}={Escape(value).Replace(":", "%3A").Replace(",", "%2C")}";

    /// <summary>A line break in a map's text would otherwise start a command of its own.</summary>
    private static string Escape(string text) =>
        text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");
}
