using System.Text;
using System.Xml;
using System.Xml.Linq;
using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Xml;

/// <summary>
/// Builds and changes XML trees so that what was there keeps its layout and what is new is indented.
/// </summary>
internal static class XmlEditing
{
    private const int DeepestIndent = 32;
    private const int Decimals = 6;

    /// <summary>An attribute with a value in XML's own spelling, or nothing for a null value.</summary>
    public static XAttribute? Attr(XName name, object? value) =>
        value switch
        {
            null => null,
            double number => new XAttribute(name, Numbers.Short(number, Decimals)),
            Enum word => new XAttribute(name, word.ToString()),
            _ => new XAttribute(name, value),
        };

    /// <summary>A list element, or nothing if it would be empty.</summary>
    public static XElement? ListOf(XName name, IEnumerable<XElement?> items) =>
        new XElement(name, items) is { HasElements: true } list ? list : null;

    public static XElement? Child(this XElement? parent, string localName) =>
        parent?.Elements().FirstOrDefault(e => e.Name.LocalName == localName);

    public static string? Get(this XElement element, XName attribute) =>
        element.Attribute(attribute)?.Value.Trim();

    /// <summary>The first attribute of a name, in any namespace.</summary>
    public static XAttribute? AttributeNamed(this XElement element, string localName) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == localName);

    public static bool IsList(this XElement element) =>
        element.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal);

    /// <summary>Nowhere, for an element that was not loaded from a file.</summary>
    public static SourcePosition Position(this XElement element)
    {
        IXmlLineInfo line = element;
        return line.HasLineInfo() ? new SourcePosition(line.LineNumber, line.LinePosition) : default;
    }

    public static void SetIfMissing(this XElement element, XName attribute, object value) =>
        element.SetAttributeValue(attribute, element.Attribute(attribute)?.Value ?? value);

    /// <summary>Removes an attribute and gives the value it had.</summary>
    public static string? TakeAttribute(this XElement element, XName attribute)
    {
        var value = element.Get(attribute);
        element.SetAttributeValue(attribute, null);
        return value;
    }

    /// <summary>Removes an element with the line that it stood on.</summary>
    public static void Detach(this XElement element)
    {
        if (element.Parent is null)
            return;
        if (element.PreviousNode is XText space && IsBlank(space))
            space.Remove();
        element.Remove();
    }

    /// <summary>
    /// Removes all the children that fit. XLinq walks the siblings for each single removal, which long lists
    /// cannot afford.
    /// </summary>
    public static void DetachChildren(this XElement parent, Func<XElement, bool> fits)
    {
        var kept = new List<XNode>();
        var found = false;
        foreach (var node in parent.Nodes())
        {
            if (node is not XElement child || !fits(child))
            {
                kept.Add(node);
                continue;
            }
            found = true;
            if (kept is [.., var previous] && IsBlank(previous))
                kept.RemoveAt(kept.Count - 1);
        }
        if (!found)
            return;
        parent.RemoveNodes();
        if (!kept.TrueForAll(IsBlank))
            parent.Add(kept);
    }

    /// <summary>Adds a child on a line of its own, before another or at the end.</summary>
    public static XElement Insert(this XElement parent, XElement child, XElement? before = null)
    {
        var depth = parent.Ancestors().Count() + 1;
        Indent(child, depth);
        if (before is not null)
        {
            before.AddBeforeSelf(child, NewLine(depth));
            return child;
        }
        if (parent.LastNode is XText space && IsBlank(space))
            space.Value = NewLine(depth);
        else
            parent.Add(NewLine(depth));
        parent.Add(child, NewLine(depth - 1));
        return child;
    }

    public static XDocument ToDocument(XElement root)
    {
        Indent(root, depth: 0);
        return new XDocument(root);
    }

    public static byte[] ToBytes(XDocument document)
    {
        using var bytes = new MemoryStream();
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            NewLineHandling = NewLineHandling.Entitize,
            OmitXmlDeclaration = true,
        };
        var declaration = Encoding.ASCII.GetBytes("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        bytes.Write(declaration, 0, declaration.Length);
        using (var writer = XmlWriter.Create(bytes, settings))
        {
            foreach (var node in document.Nodes().Where(n => n is not XText))
            {
                node.WriteTo(writer);
                writer.WriteWhitespace("\n");
            }
        }
        return bytes.ToArray();
    }

    private static bool IsBlank(XNode node) => node is XText text && string.IsNullOrWhiteSpace(text.Value);

    private static string NewLine(int depth) => "\n" + new string(' ', 2 * Math.Min(depth, DeepestIndent));

    private static void Indent(XElement element, int depth)
    {
        if (depth > DeepestIndent || !element.HasElements || element.Nodes().Any(node => node is XText))
            return;
        var children = element.Nodes().ToList();
        var line = NewLine(depth + 1);
        element.RemoveNodes();
        foreach (var child in children)
        {
            if (child is XElement inner)
                Indent(inner, depth + 1);
            element.Add(new XText(line));
            element.Add(child);
        }
        element.Add(new XText(NewLine(depth)));
    }
}
