using System.Xml.Linq;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Writes the render information of one list of layouts.</summary>
internal sealed class RenderWriter(
    LayoutDialect layout,
    LayoutDialect xml,
    IReadOnlyList<RenderInformation> all
)
{
    private readonly HashSet<string> paintIds =
    [
        .. all.SelectMany(i => i.Colors.Keys.Concat(i.Gradients.Keys)),
    ];
    private readonly IdPool styleIds = new(
        all.SelectMany(i => i.Colors.Keys.Concat(i.Gradients.Keys).Concat(i.LineEndings.Keys).Append(i.Id))
    );

    public XNamespace Namespace => xml.Namespace;

    public XElement? WriteList(
        string name,
        IEnumerable<RenderInformation> list,
        Func<string, IEnumerable<string>> idsFor
    )
    {
        var element = xml.List(name, list.Select(i => Write(i, idsFor)));
        // libSBML takes a list with no version for one from before the text anchors were settled, and moves its texts.
        element?.Add(
            xml.IsPackage ? null : new XAttribute("xmlns", Namespace.NamespaceName),
            xml.Attr("versionMajor", 1),
            xml.Attr("versionMinor", 0)
        );
        return element;
    }

    private XElement Write(RenderInformation information, Func<string, IEnumerable<string>> idsFor) =>
        xml.Element(
            "renderInformation",
            Id("id", information.Id),
            xml.Attr("name", information.Name),
            xml.Attr("programName", information.ProgramName),
            xml.Attr("programVersion", information.ProgramVersion),
            Id(
                "referenceRenderInformation",
                all.Any(i => i.Id == information.Reference) ? information.Reference : null
            ),
            Paint("backgroundColor", information.Background ?? information.DefaultBackground),
            xml.List(
                "listOfColorDefinitions",
                information.Colors.Select(c =>
                    xml.Element("colorDefinition", Id("id", c.Key), xml.Attr("value", c.Value))
                )
            ),
            xml.List("listOfGradientDefinitions", information.Gradients.Select(g => Write(g.Key, g.Value))),
            xml.List(
                "listOfLineEndings",
                information.LineEndings.Select(e =>
                    xml.Element(
                        "lineEnding",
                        Id("id", e.Key),
                        xml.Attr("enableRotationalMapping", e.Value.Rotates),
                        (xml.IsPackage ? layout : xml).BoundingBox(e.Value.Box),
                        Write(e.Value.Group)
                    )
                )
            ),
            xml.List(
                "listOfStyles",
                information.Styles.Select(style =>
                    xml.Element(
                        "style",
                        xml.Attr("id", styleIds.Take(style.Id ?? "style")),
                        Words("roleList", style.Roles),
                        Words("typeList", TypeWords(style.Types)),
                        Words("idList", style.Ids.SelectMany(idsFor)),
                        // Level 2 has no default values, so each style states them.
                        Write(
                            style.Group.IsEmpty
                                ? style.Group
                                : style.Group with
                                {
                                    Look = style.Group.Look.Over(information.Defaults),
                                }
                        )
                    )
                )
            )
        );

    private static string[] TypeWords(GlyphTypes types) =>
        types == GlyphTypes.None ? [] : XmlValues.SplitList(types.ToString().ToUpperInvariant());

    private XAttribute? Words(string name, IEnumerable<string> words) =>
        xml.Attr(name, string.Join(" ", words.Distinct()) is { Length: > 0 } text ? text : null);

    private XAttribute? Id(string name, string? id) =>
        xml.Attr(name, id is null ? null : IdPool.Legalize(id));

    /// <summary>A colour name that the file never defines is written as its value.</summary>
    private XAttribute? Paint(string name, string? paint) =>
        paint is not null && paintIds.Contains(paint)
            ? Id(name, paint)
            : xml.Attr(name, Color.Parse(paint)?.ToString() ?? paint);

    private XElement Write(string id, Gradient gradient) =>
        xml.Element(
            gradient is LinearGradient ? "linearGradient" : "radialGradient",
            Id("id", id),
            xml.Attr("spreadMethod", Text.Words.Lower(gradient.Spread)),
            gradient switch
            {
                LinearGradient linear => [Point("x1", "y1", linear.From), Point("x2", "y2", linear.To)],
                RadialGradient radial =>
                [
                    Point("cx", "cy", radial.Center),
                    Point("fx", "fy", radial.Focus),
                    xml.Attr("r", radial.Radius),
                ],
                _ => Array.Empty<object?>(),
            },
            gradient.Stops.Select(stop =>
                xml.Element(
                    "stop",
                    xml.Attr("offset", Numbers.Short(stop.Percent, 6) + "%"),
                    Paint("stop-color", stop.Color)
                )
            )
        );

    private XAttribute?[] Point(string x, string y, RenderPoint point) =>
        [xml.Attr(x, point.X), xml.Attr(y, point.Y)];

    private XAttribute?[] Place(Measure x, Measure y, Measure width, Measure height) =>
        [.. Point("x", "y", new(x, y)), .. Point("width", "height", new(width, height))];

    private XElement Write(RenderShape shape)
    {
        var element = shape switch
        {
            RenderGroup group => xml.Element("g", group.Children.SelectMany(WithoutGaps).Select(Write)),
            RenderRectangle r => xml.Element(
                "rectangle",
                Place(r.X, r.Y, r.Width, r.Height),
                xml.Attr("rx", r.RadiusX),
                xml.Attr("ry", r.RadiusY),
                xml.Attr("ratio", r.Ratio)
            ),
            RenderEllipse e => xml.Element(
                "ellipse",
                Point("cx", "cy", e.Center),
                xml.Attr("rx", e.RadiusX),
                xml.Attr("ry", e.RadiusY),
                xml.Attr("ratio", e.Ratio)
            ),
            RenderPath path => xml.Element(
                path.IsClosed ? "polygon" : "curve",
                xml.List("listOfElements", path.Steps.Select(Write))
            ),
            RenderText text => xml.Element("text", Point("x", "y", text.At), text.Text),
            RenderImage image => xml.Element(
                "image",
                Place(image.X, image.Y, image.Width, image.Height),
                xml.Attr("href", image.Href)
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };
        element.Add(Attributes(shape));
        return element;
    }

    /// <summary>A list of elements cannot jump, so a curve with gaps becomes several.</summary>
    private static IEnumerable<RenderShape> WithoutGaps(RenderShape shape)
    {
        if (shape is not RenderPath path || !path.Steps.Any(step => step.Jumps))
            return [shape];
        List<int> starts =
        [
            0,
            .. Enumerable.Range(1, path.Steps.Count - 1).Where(i => path.Steps[i].Jumps),
            path.Steps.Count,
        ];
        return Enumerable
            .Range(0, starts.Count - 1)
            .Select(piece =>
                path with
                {
                    Steps = new([.. path.Steps.Skip(starts[piece]).Take(starts[piece + 1] - starts[piece])]),
                    Look = path.Look with
                    {
                        StartHead = piece == 0 ? path.Look.StartHead : Presentation.NoPaint,
                        EndHead = piece == starts.Count - 2 ? path.Look.EndHead : Presentation.NoPaint,
                    },
                }
            );
    }

    private XElement Write(PathStep step) =>
        (step.Control1 ?? step.Control2) is { } first
            ? xml.Element(
                "element",
                Type("RenderCubicBezier"),
                Point("x", "y", step.To),
                Point("basePoint1_x", "basePoint1_y", first),
                Point("basePoint2_x", "basePoint2_y", step.Control2 ?? first)
            )
            : xml.Element("element", Type("RenderPoint"), Point("x", "y", step.To));

    private static XAttribute Type(string name) => new(LayoutDialect.SchemaInstance + "type", name);

    /// <summary>Only the attributes that the kind of shape may have.</summary>
    private List<XAttribute?> Attributes(RenderShape shape)
    {
        var look = shape.Look;
        List<XAttribute?> attributes =
        [
            xml.Attr(
                "transform",
                shape.Transform is { } m
                    ? string.Join(
                        ",",
                        new[] { m.A, m.B, m.C, m.D, m.E, m.F }.Select(v => Numbers.Short(v, 6))
                    )
                    : null
            ),
        ];
        if (shape is not RenderImage)
        {
            attributes.AddRange([
                Paint("stroke", look.Stroke),
                xml.Attr("stroke-width", look.StrokeWidth),
                xml.Attr("stroke-dasharray", look.Dashes is "" ? "0" : look.Dashes),
            ]);
        }
        if (shape is RenderGroup or RenderRectangle or RenderEllipse or RenderPath { IsClosed: true })
        {
            attributes.AddRange([
                Paint("fill", look.Fill),
                Choice("fill-rule", look.EvenOdd, "evenodd", "nonzero"),
            ]);
        }
        if (shape is RenderGroup or RenderPath { IsClosed: false })
            attributes.AddRange([Id("startHead", look.StartHead), Id("endHead", look.EndHead)]);
        if (shape is not (RenderGroup or RenderText))
            return attributes;
        return
        [
            .. attributes,
            xml.Attr("font-family", look.FontFamily),
            xml.Attr("font-size", look.FontSize),
            Choice("font-weight", look.Bold, "bold", "normal"),
            Choice("font-style", look.Italic, "italic", "normal"),
            xml.Attr("text-anchor", look.Anchor?.ToString().ToLowerInvariant()),
            xml.Attr("vtext-anchor", look.VerticalAnchor?.ToString().ToLowerInvariant()),
        ];
    }

    private XAttribute? Choice(string name, bool? value, string yes, string no) =>
        xml.Attr(
            name,
            value is { } set
                ? set
                    ? yes
                    : no
                : null
        );
}
