using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>Checks that each element at the top of an annotation has a namespace of its own.</summary>
internal sealed class AnnotationChecks(XmlScanner xml, LineCounter lines, RuleReport report)
{
    private readonly HashSet<string> used = [];

    /// <summary>The scanner is on the root when this is made.</summary>
    private readonly HashSet<string?> rootPrefixes =
    [
        .. Enumerable.Range(0, xml.AttributeCount).Select(index => xml.AttributeName(index).Declares?.Text),
    ];

    public void Check(Component owner)
    {
        used.Clear();
        var depth = xml.Enter();
        while (xml.NextChild(depth))
        {
            CheckNamespace(owner);
            xml.SkipContent();
        }
    }

    private void CheckNamespace(Component owner)
    {
        var prefix = xml.Name.Prefix;
        var declaresNone = !DeclaresNamespace();
        var inheritsSbml = declaresNone && prefix.Text.Length == 0 && report.Binds(10403);

        // libSBML looks for a declaration only on the element and on the root.
        if (inheritsSbml || (declaresNone && !rootPrefixes.Contains(prefix.Text)))
            Report(10401, owner, "that does not declare its namespace. Declare it there, or on <sbml>.");
        if (inheritsSbml || (report.Binds(10403) && xml.DeclaredNamespaces().Any(CoreVersions.IsNamespace)))
            Report(10403, owner, "that uses the namespace of SBML, which no annotation may.");
        if (prefix.Uri is { Length: > 0 } uri && !used.Add(uri))
            Report(10402, owner, $"that is the second in the namespace {uri}. Put both into one element.");
    }

    private bool DeclaresNamespace()
    {
        for (var i = 0; i < xml.AttributeCount; i++)
        {
            if (xml.AttributeName(i).Declares is not null)
                return true;
        }
        return false;
    }

    private void Report(int rule, Component owner, string fault) =>
        report.AddAt(lines.At(xml.NameOffset), rule, owner, $"has a <{xml.Name}> in its annotation {fault}");
}
