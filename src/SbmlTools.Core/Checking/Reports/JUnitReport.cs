using System.Xml.Linq;
using SbmlTools.Text;

namespace SbmlTools.Checking.Reports;

/// <summary>
/// Writes JUnit XML: a suite for each file, and in it a test for each kind of finding. A file without
/// findings has one test that passes.
/// </summary>
internal sealed class JUnitReport(string root, DiagnosticSeverity failOn)
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";
    private const char Replacement = '\uFFFD';

    public string Write(IReadOnlyList<CheckedFile> files)
    {
        var suites = Counted("testsuites", nameof(SbmlTools), files.Select(WriteSuite));
        return $"{Declaration}\n{suites.ToString().Replace("\r\n", "\n")}\n";
    }

    private XElement WriteSuite(CheckedFile file)
    {
        var name = Legal(file.Path is { } path ? ReportPaths.Below(root, path) : "(text)");
        List<XElement> tests = [];
        foreach (var failure in file.Failures)
            tests.Add(Test(name, failure.Code, Verdict("error", [failure])));
        foreach (var kind in file.Findings.GroupBy(CheckedFile.TitleOf))
            tests.Add(Test(name, kind.Key, Outcome([.. kind])));
        if (tests.Count == 0)
            tests.Add(Test(name, "No findings", outcome: null));
        return Counted("testsuite", name, tests);
    }

    private XElement Outcome(List<SbmlDiagnostic> findings)
    {
        var shown = Repeats.FoldHints(findings);
        var fails = findings.Exists(finding => finding.TypedSeverity >= failOn);
        return fails ? Verdict("failure", shown) : new XElement("system-out", Listing(shown));
    }

    private static XElement Test(string file, string name, XElement? outcome) =>
        new("testcase", new XAttribute("classname", file), new XAttribute("name", Legal(name)), outcome);

    private static XElement Verdict(string name, List<SbmlDiagnostic> findings)
    {
        var more = findings.Count > 1 ? $" (and {Numbers.Whole(findings.Count - 1)} more)" : "";
        return new XElement(
            name,
            new XAttribute("type", findings[0].Severity),
            new XAttribute("message", Line(findings[0]) + more),
            Listing(findings)
        );
    }

    private static string Listing(List<SbmlDiagnostic> findings) => string.Join("\n", findings.Select(Line));

    private static string Line(SbmlDiagnostic finding) =>
        Legal(finding.ArchiveEntry is { } entry ? $"{entry}, {finding}" : finding.ToString());

    private static XElement Counted(string element, string name, IEnumerable<XElement> content)
    {
        var group = new XElement(element, new XAttribute("name", name), content);
        group.SetAttributeValue("tests", group.Descendants("testcase").Count());
        group.SetAttributeValue("failures", group.Descendants("failure").Count());
        group.SetAttributeValue("errors", group.Descendants("error").Count());
        return group;
    }

    /// <summary>The name of a file, or the fault in one, may have characters that XML cannot hold.</summary>
    private static string Legal(string text) => Words.ForXml(text, Replacement);
}
