using System.Text;
using System.Xml;
using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Decodes notes, cross-references and formulas from the kept bytes of a file.</summary>
internal sealed class ModelSource(XmlSource source, DocumentOrigin origin) : IModelSource
{
    private static readonly HashSet<string> Blocks =
    [
        "p",
        "div",
        "br",
        "li",
        "tr",
        "h1",
        "h2",
        "h3",
        "h4",
        "h5",
        "h6",
        "pre",
        "table",
        "dt",
        "dd",
        "hr",
        "blockquote",
    ];
    private static readonly HashSet<string> Unseen = ["head", "script", "style", "RDF"];

    public DocumentOrigin Origin => origin;

    public string? ReadNotes(SourcePosition position) => source.ReadElement(position, ReadNotes);

    public IEnumerable<Statement> ReadStatements(SourcePosition position) =>
        source.ReadElement(position, StatementReader.Read);

    public string? ReadFormula(SourcePosition position, bool isCanonical = false) =>
        source.ReadElement(position, MathMLReader.Read) is { } formula
            ? InfixWriter.Write(formula, isCanonical)
            : null;

    public IReadOnlyList<CrossReference> ReadCrossReferences(SourcePosition position) =>
        source.ReadElement(position, ReadCrossReferences);

    private static string? ReadNotes(XmlCursor xml)
    {
        var text = new StringBuilder();
        string? hiddenUntil = null;
        var flowing = 0;
        foreach (var (type, value) in xml.Nodes(withBlanks: true))
        {
            if (hiddenUntil is not null)
                hiddenUntil = type == XmlNodeType.EndElement && value == hiddenUntil ? null : hiddenUntil;
            else if (type == XmlNodeType.Text)
                text.Append(flowing > 0 ? value.Replace('\n', ' ') : value);
            else if (type == XmlNodeType.Element && Unseen.Contains(value) && !xml.IsEmptyElement)
                hiddenUntil = value;
            else if (value is "td" or "th")
                text.Append(' ');
            else if (Blocks.Contains(value))
                text.Append('\n');

            // Inside a paragraph, line ends are the file's layout. Outside one, they are the author's.
            if (type != XmlNodeType.Text && value is "p" or "li" or "td" && !xml.IsEmptyElement)
                flowing += type == XmlNodeType.Element ? 1 : -1;
        }
        var lines = text.ToString()
            .Split('\n')
            .Select(line =>
                string.Join(" ", line.Split([' ', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries))
            );
        return string.Join("\n", lines.Where(line => line.Length > 0)) is { Length: > 0 } notes
            ? notes
            : null;
    }

    private static List<CrossReference> ReadCrossReferences(XmlCursor xml)
    {
        var references = new List<CrossReference>();
        // Each open element, with the name of the nearest one that is not RDF's own scaffolding.
        var qualifiers = new Stack<string?>(8);
        qualifiers.Push(null);
        foreach (var (type, name) in xml.Tags())
        {
            if (type == XmlNodeType.EndElement)
                qualifiers.Pop();
            if (type != XmlNodeType.Element)
                continue;
            var qualifier = name is "Bag" or "Seq" or "Alt" or "li" or "Description"
                ? qualifiers.Peek()
                : name;
            if (qualifier is not null && xml.Token("resource") is { } uri)
                references.Add(new(qualifier, uri));
            if (!xml.IsEmptyElement)
                qualifiers.Push(qualifier);
        }
        return references;
    }
}
