using System.Xml.Linq;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Writes the render information of one list of layouts.</summary>
/// <param name="layoutXml">The dialect of Layout, from which Level 3 takes the box of a line ending.</param>
/// <param name="xml">The dialect of Render.</param>
/// <param name="all">All the render information of the list, global and local.</param>
internal sealed class RenderWriter(
    LayoutDialect layoutXml,
    LayoutDialect xml,
    IReadOnlyList<RenderInformation> all
)
{
    private readonly RenderShapeWriter shapes = new(xml, [.. all.SelectMany(PaintIdsOf)]);
    private readonly IdPool styleIds = new(all.SelectMany(IdsOf));

    public XNamespace Namespace => xml.Namespace;

    /// <param name="name">The name of the list element.</param>
    /// <param name="list">What it holds.</param>
    /// <param name="idsFor">Gives what an entry of a style's id list has become.</param>
    public XElement? WriteList(
        string name,
        IEnumerable<RenderInformation> list,
        Func<string, IEnumerable<string>> idsFor
    )
    {
        var element = xml.List(name, list.Select(information => WriteInformation(information, idsFor)));
        // libSBML takes a list with no version for one from before the text anchors were settled, and moves
        // its texts.
        element?.Add(xml.OwnDeclaration(), xml.Attr("versionMajor", 1), xml.Attr("versionMinor", 0));
        return element;
    }

    private static IEnumerable<string> PaintIdsOf(RenderInformation information) =>
        information.Colors.Keys.Concat(information.Gradients.Keys);

    private static IEnumerable<string> IdsOf(RenderInformation information) =>
        PaintIdsOf(information).Concat(information.LineEndings.Keys).Append(information.Id);

    private XElement WriteInformation(RenderInformation information, Func<string, IEnumerable<string>> idsFor)
    {
        var referenceExists = all.Any(other => other.Id == information.Reference);
        var styles = information.Styles.Select(style => WriteStyle(style, information.Defaults, idsFor));
        return xml.Element(
            "renderInformation",
            xml.IdAttr("id", information.Id),
            xml.Attr("name", information.Name),
            xml.Attr("programName", information.ProgramName),
            xml.Attr("programVersion", information.ProgramVersion),
            xml.IdAttr("referenceRenderInformation", referenceExists ? information.Reference : null),
            shapes.Paint("backgroundColor", information.Background ?? information.DefaultBackground),
            WriteDefinitions("listOfColorDefinitions", information.Colors, WriteColor),
            WriteDefinitions("listOfGradientDefinitions", information.Gradients, WriteGradient),
            WriteDefinitions("listOfLineEndings", information.LineEndings, WriteLineEnding),
            xml.List("listOfStyles", styles)
        );
    }

    private XElement? WriteDefinitions<T>(
        string name,
        Dictionary<string, T> byId,
        Func<string, T, XElement> write
    ) => xml.List(name, byId.Select(entry => write(entry.Key, entry.Value)));

    private XElement WriteColor(string id, Color color) =>
        xml.Element("colorDefinition", xml.IdAttr("id", id), xml.Attr("value", color));

    private XElement WriteGradient(string id, Gradient gradient) =>
        xml.Element(
            gradient is LinearGradient ? "linearGradient" : "radialGradient",
            xml.IdAttr("id", id),
            xml.Attr("spreadMethod", Words.Lower(gradient.Spread)),
            GeometryOf(gradient),
            gradient.Stops.Select(WriteStop)
        );

    private XAttribute?[] GeometryOf(Gradient gradient) =>
        gradient switch
        {
            LinearGradient linear =>
            [
                .. shapes.Point("x1", "y1", linear.From),
                .. shapes.Point("x2", "y2", linear.To),
            ],
            RadialGradient radial =>
            [
                .. shapes.Point("cx", "cy", radial.Center),
                .. shapes.Point("fx", "fy", radial.Focus),
                xml.Attr("r", radial.Radius),
            ],
            _ => [],
        };

    private XElement WriteStop(GradientStop stop) =>
        xml.Element(
            "stop",
            xml.Attr("offset", Numbers.Short(stop.Percent, RenderShapeWriter.Decimals) + "%"),
            shapes.Paint("stop-color", stop.Color)
        );

    private XElement WriteLineEnding(string id, LineEnding ending) =>
        xml.Element(
            "lineEnding",
            xml.IdAttr("id", id),
            xml.Attr("enableRotationalMapping", ending.Rotates),
            (xml.IsPackage ? layoutXml : xml).BoundingBox(ending.Box),
            shapes.Write(ending.Group)
        );

    private XElement WriteStyle(Style style, Presentation defaults, Func<string, IEnumerable<string>> idsFor)
    {
        // Level 2 has no default values, so each style states them.
        var group = style.Group;
        if (!group.IsEmpty)
            group = group with { Look = group.Look.Over(defaults) };
        return xml.Element(
            "style",
            xml.Attr("id", styleIds.Take(style.Id ?? "style")),
            WordList("roleList", style.Roles),
            WordList("typeList", TypeWords(style.Types)),
            WordList("idList", style.Ids.SelectMany(idsFor)),
            shapes.Write(group)
        );
    }

    private static string[] TypeWords(GlyphTypes types) =>
        types == GlyphTypes.None ? [] : XmlValues.SplitList(types.ToString().ToUpperInvariant());

    private XAttribute? WordList(string name, IEnumerable<string> words)
    {
        var text = string.Join(" ", words.Distinct());
        return text.Length > 0 ? xml.Attr(name, text) : null;
    }
}
