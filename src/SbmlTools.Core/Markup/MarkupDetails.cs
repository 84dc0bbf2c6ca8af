using System.Text.RegularExpressions;
using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>
/// Itemizes XML without knowing what it means. Prefixes, comments, spacing, the spelling of numbers and the
/// order of attributes and of elements with ids make no difference.
/// </summary>
/// <param name="coverageOf">
/// The coverage of an element, given that of its parent. Null leaves the element out.
/// </param>
internal sealed class MarkupDetails(Func<XElement, Coverage, Coverage?> coverageOf)
{
    private static readonly Regex DecimalComma = new(@"^[-+]?\d+,\d+$", RegexOptions.CultureInvariant);

    /// <summary>The elements in which diagrams give places and sizes.</summary>
    private static readonly HashSet<string> Places =
    [
        .. "position dimensions start end basePoint1 basePoint2 bounds bbox next point port graphics".Split(
            ' '
        ),
    ];

    public static XElement Load(Document document)
    {
        using var reader = XmlModelSource.TextOf(document).OpenReader(keepLayout: false);
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }

    /// <summary>The attributes that say something, and do not only declare a namespace or a schema.</summary>
    public static IEnumerable<XAttribute> AttributesOf(XElement element) =>
        element
            .Attributes()
            .Where(attribute =>
                !attribute.IsNamespaceDeclaration && attribute.Name.LocalName != "schemaLocation"
            );

    /// <summary>
    /// A text with single spaces and, if it is a number, a colour or a truth value, in one spelling.
    /// </summary>
    public static string Normalize(string value)
    {
        var text = Words.WithSingleSpaces(value);

        // A long row of digits may be a code, of which a double would lose the end.
        if (text.All(char.IsDigit))
            return text;
        if (text.Contains(',') && DecimalComma.IsMatch(text))
            text = text.Replace(',', '.');
        if (Numbers.TryParse(text, out var number))
            return Numbers.Exact(number == 0 ? 0 : number);

        if (text is ['#', ..] && Color.Parse(text) is { } color)
            return color.ToString();

        var lower = text.ToLowerInvariant();
        return lower is "true" or "false" or "inf" or "-inf" ? lower : text;
    }

    /// <summary>The text directly in an element. Null if there is none.</summary>
    public static string? TextOf(XElement element) => TextOf(element, Normalize);

    private static string? TextOf(XElement element, Func<string, string> spell)
    {
        var text = string.Concat(element.Nodes().OfType<XText>().Select(node => node.Value));
        return string.IsNullOrWhiteSpace(text) ? null : spell(text);
    }

    /// <param name="element">The XML.</param>
    /// <param name="inherited">The coverage of its parent.</param>
    /// <param name="isAnnotation">
    /// Whether it is in an annotation. In one that nothing covers, "1.10" may be a version and no number.
    /// </param>
    public Detail? Of(XElement element, Coverage inherited, bool isAnnotation = false)
    {
        if (coverageOf(element, inherited) is not { } coverage)
            return null;

        var keepsSpelling = isAnnotation && coverage == Coverage.None;
        Func<string, string> spell = keepsSpelling ? Words.WithSingleSpaces : Normalize;
        List<Detail> parts = [];
        foreach (var attribute in AttributesOf(element))
            parts.Add(OfAttribute(attribute, coverage, spell));
        foreach (var child in element.Elements())
        {
            if (Of(child, coverage, isAnnotation || HoldsAnnotations(element)) is { } part)
                parts.Add(part);
        }

        var name = element.Name.LocalName;
        var id = element.AttributeNamed("id");
        return new Detail(id is null ? name : $"{name}[{id.Value.Trim()}]", coverage, TextOf(element, spell))
        {
            Parts = parts,
            IsIncidental = HoldsAnnotations(element),
        };
    }

    private static bool HoldsAnnotations(XElement element) =>
        SbmlFile.IsAnnotation(element) || element.Name.LocalName == "extension";

    private static Detail OfAttribute(XAttribute attribute, Coverage coverage, Func<string, string> spell)
    {
        // The value of xsi:type is a name, whose prefix is as free as any other.
        var isName = attribute.Name == (XNamespace)TolerantNamespaces.SchemaInstance + "type";
        var value = isName ? attribute.Value.Substring(attribute.Value.IndexOf(':') + 1) : attribute.Value;
        return new Detail(attribute.Name.LocalName, coverage, spell(value))
        {
            IsCoordinate =
                coverage == Coverage.ByDocument && Places.Contains(attribute.Parent!.Name.LocalName),
        };
    }
}
