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
    private readonly Dictionary<FlatStyle, List<string>> idsByStyle = [];

    /// <summary>As much of a glyph's look as is written.</summary>
    private readonly record struct FlatStyle(
        Color? Fill,
        Color? Stroke,
        double? StrokeWidth,
        double? FontSize
    );

    public static XNamespace Namespace { get; } = "http://sbgn.org/libsbgn/0.3";

    public DiagramView View => view;

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XElement BoundingBox(Box box) =>
        Element("bbox", Attr("x", box.X), Attr("y", box.Y), Attr("w", box.Width), Attr("h", box.Height));

    public static XElement Point(string name, SbmlPoint point, params object?[] content) =>
        Element(name, Attr("x", point.X), Attr("y", point.Y), content);

    public static XElement? Label(string? text, Box? box = null)
    {
        if (text is null)
            return null;
        return Element("label", Attr("text", text), box is { } place ? BoundingBox(place) : null);
    }

    public string NewId(string wanted) => pool.Take(wanted);

    public string IdOf(SbmlGlyph glyph)
    {
        if (ids.TryGetValue(glyph, out var id))
            return id;
        id = pool.Take(glyph.Id);
        ids[glyph] = id;
        return id;
    }

    /// <summary>The id of a glyph, which is also put on the list of its colours.</summary>
    public XAttribute Styled(SbmlGlyph glyph)
    {
        var style = StyleOf(glyph);
        if (!idsByStyle.TryGetValue(style, out var members))
        {
            members = [];
            idsByStyle[style] = members;
        }
        var id = IdOf(glyph);
        members.Add(id);
        return new XAttribute("id", id);
    }

    /// <summary>Notes, cross-references, and whatever of the model SBGN-ML has no place for.</summary>
    public static object?[] Documentation(
        string id,
        SbmlElement? element,
        object? meaning,
        XElement? render = null
    )
    {
        var notes = element?.Notes is { } text ? SbmlFile.NotesOf(text, Namespace) : null;
        var crossReferences = ListOf(Namespace + "annotation", [RdfWriter.Describe(id, element)]);
        var extension = ListOf(
            Namespace + "extension",
            [render, crossReferences, OwnAnnotation(element, meaning)]
        );
        return [notes, extension];
    }

    /// <summary>The same for the process, gate or arc that stands for a reaction.</summary>
    public static object?[] Documentation(string id, ProcessView process)
    {
        var listed = process.Reaction?.Modifiers.Select(modifier => modifier.Species) ?? [];
        var undrawn = listed.Except(process.Modifiers.Select(arm => arm.Node.ModelId)).ToList();
        object?[] meaning =
        [
            Attr("interaction", process.Kind),
            MeaningAnnotation.Flag("reversible", process.Reaction?.Reversible == true),
            Attr("modifiers", undrawn.Count > 0 ? string.Join(" ", undrawn) : null),
        ];
        return Documentation(id, process.Reaction, meaning);
    }

    /// <summary>The same for an arc that stands for no element of the model.</summary>
    public static object?[] MeaningOnly(XAttribute? meaning) => Documentation(id: "", element: null, meaning);

    /// <summary>The render extension, for all the glyphs that have been <see cref="Styled"/>.</summary>
    public XElement RenderInformation()
    {
        var colorIds = NameColors();
        var colors = colorIds.Select(entry => WriteColor(entry.Value, entry.Key));
        var styles = idsByStyle.Select((entry, i) => WriteStyle(i + 1, entry.Key, entry.Value, colorIds));
        return new XElement(
            Render + "renderInformation",
            Attr("id", "colors"),
            Attr("programName", Styles.RenderInformation.OwnProgram),
            Attr("backgroundColor", view.Background),
            ListOf(Render + "listOfColorDefinitions", colors),
            ListOf(Render + "listOfStyles", styles)
        );
    }

    /// <summary>Null if it would be empty.</summary>
    private static XElement? OwnAnnotation(SbmlElement? element, object? meaning)
    {
        var annotation = MeaningAnnotation.Element(
            MeaningAnnotation.RootName,
            Attr("element", element?.Id is { Length: > 0 } id ? id : null),
            Attr("name", element?.Name),
            meaning
        );
        return annotation.HasAttributes || annotation.HasElements ? annotation : null;
    }

    private FlatStyle StyleOf(SbmlGlyph glyph)
    {
        var look = view.LookOf(glyph);
        // The fill of a line is that of its arrowhead, and the fill of a double wall is that of the wall
        // alone.
        var hasArea =
            glyph.Meaning.Entity is not null
            || (look.Body is not null && glyph.Meaning.WallThickness is null);
        return new FlatStyle(
            Fill: hasArea ? look.Fill : null,
            Stroke: look.Stroke is { A: > 0 } ? look.Stroke : null,
            StrokeWidth: look.StrokeWidth is > 0 ? look.StrokeWidth : null,
            FontSize: view.FontSizeOf(glyph)
        );
    }

    private Dictionary<Color, string> NameColors()
    {
        var used = idsByStyle.Keys.SelectMany(style => new[] { style.Fill, style.Stroke }).OfType<Color>();
        Dictionary<Color, string> colorIds = [];
        foreach (var color in used.Distinct())
            colorIds.Add(color, $"color_{Numbers.Whole(colorIds.Count + 1)}");
        return colorIds;
    }

    private static XElement WriteColor(string id, Color color) =>
        new(Render + "colorDefinition", Attr("id", id), Attr("value", color));

    private static XElement WriteStyle(
        int number,
        FlatStyle style,
        List<string> members,
        Dictionary<Color, string> colorIds
    )
    {
        var group = new XElement(
            Render + "g",
            Attr("stroke", style.Stroke is { } stroke ? colorIds[stroke] : null),
            Attr("stroke-width", style.StrokeWidth),
            Attr("fill", style.Fill is { } fill ? colorIds[fill] : null),
            Attr("font-size", style.FontSize)
        );
        return new XElement(
            Render + "style",
            Attr("id", $"style_{Numbers.Whole(number)}"),
            Attr("idList", string.Join(" ", members)),
            group
        );
    }
}
