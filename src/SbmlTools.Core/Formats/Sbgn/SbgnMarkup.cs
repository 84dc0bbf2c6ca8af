using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Markup;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbgn;

/// <summary>The ids, colours and small elements of one map that is being written.</summary>
internal sealed class SbgnMarkup(DiagramView view, IdPool pool)
{
    private static readonly XNamespace Render = SbmlNamespaces.Package("render");

    private readonly Dictionary<SbmlGlyph, string> ids = [];
    private readonly Dictionary<
        (Color? Fill, Color? Stroke, double? Width, double? FontSize),
        List<string>
    > styles = [];

    public static XNamespace Namespace { get; } = "http://sbgn.org/libsbgn/0.3";

    public DiagramView View => view;

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XElement BoundingBox(Box box) =>
        Element("bbox", Attr("x", box.X), Attr("y", box.Y), Attr("w", box.Width), Attr("h", box.Height));

    public static XElement Point(string name, SbmlPoint point, params object?[] content) =>
        Element(name, Attr("x", point.X), Attr("y", point.Y), content);

    public static XElement? Label(string? text, Box? box = null) =>
        text is null
            ? null
            : Element("label", Attr("text", text), box is { } place ? BoundingBox(place) : null);

    public string NewId(string wanted) => pool.Take(wanted);

    public string IdOf(SbmlGlyph glyph) =>
        ids.TryGetValue(glyph, out var id) ? id : ids[glyph] = pool.Take(glyph.Id);

    /// <summary>The id of a glyph, which is also put on the list of its colours.</summary>
    public XAttribute Styled(SbmlGlyph glyph)
    {
        var look = view.LookOf(glyph);
        // The fill of a line is that of its arrowhead, and the fill of a double wall is that of the wall alone.
        var hasArea =
            glyph.Meaning.Entity is not null
            || (look.Body is not null && glyph.Meaning.WallThickness is null);
        var key = (
            hasArea ? look.Fill : null,
            look.Stroke is { A: > 0 } stroke ? stroke : (Color?)null,
            look.StrokeWidth is > 0 ? look.StrokeWidth : null,
            view.FontSizeOf(glyph)
        );
        (styles.TryGetValue(key, out var members) ? members : styles[key] = []).Add(IdOf(glyph));
        return new("id", IdOf(glyph));
    }

    /// <summary>Notes, cross-references, and whatever of the model SBGN-ML has no place for.</summary>
    public static object?[] Documentation(
        string id,
        SbmlElement? element,
        object? meaning,
        XElement? render = null
    ) =>
        [
            element?.Notes is { } notes ? SbmlFile.NotesOf(notes, Namespace) : null,
            ListOf(
                Namespace + "extension",
                [
                    render,
                    ListOf(Namespace + "annotation", [RdfWriter.Describe(id, element)]),
                    MeaningAnnotation.Element(
                        MeaningAnnotation.RootName,
                        Attr("element", element?.Id is { Length: > 0 } own ? own : null),
                        Attr("name", element?.Name),
                        meaning
                    )
                        is var kept
                    && (kept.HasAttributes || kept.HasElements)
                        ? kept
                        : null,
                ]
            ),
        ];

    public XElement RenderInformation()
    {
        var colors = styles
            .Keys.SelectMany(s => new[] { s.Fill, s.Stroke })
            .OfType<Color>()
            .Distinct()
            .Select((color, i) => (color, i))
            .ToDictionary(c => c.color, c => $"color_{Numbers.Whole(c.i + 1)}");
        return new(
            Render + "renderInformation",
            Attr("id", "colors"),
            Attr("programName", Styles.RenderInformation.OwnProgram),
            Attr("backgroundColor", view.Background),
            ListOf(
                Render + "listOfColorDefinitions",
                colors.Select(c => new XElement(
                    Render + "colorDefinition",
                    Attr("id", c.Value),
                    Attr("value", c.Key)
                ))
            ),
            ListOf(
                Render + "listOfStyles",
                styles.Select(
                    (style, i) =>
                        new XElement(
                            Render + "style",
                            Attr("id", $"style_{Numbers.Whole(i + 1)}"),
                            Attr("idList", string.Join(" ", style.Value)),
                            new XElement(
                                Render + "g",
                                Attr("stroke", style.Key.Stroke is { } stroke ? colors[stroke] : null),
                                Attr("stroke-width", style.Key.Width),
                                Attr("fill", style.Key.Fill is { } fill ? colors[fill] : null),
                                Attr("font-size", style.Key.FontSize)
                            )
                        )
                )
            )
        );
    }
}
