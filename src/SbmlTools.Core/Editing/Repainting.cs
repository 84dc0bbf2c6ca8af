using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Editing;

/// <summary>
/// A copy of a layout whose looks can be changed. They become one more render information, in front of the
/// layout's own, so that the change is ordinary SBML Render and can be taken off again.
/// </summary>
internal sealed class Repainting
{
    /// <summary>
    /// The layer of legends and whatever else belongs to the changed look, and goes with it.
    /// </summary>
    public const string LayerName = "SbmlTools";

    private const string StyleId = "custom";

    /// <summary>Lies behind a name whose stripes are both dark and pale, so that no ink would do.</summary>
    private const string PlateFill = "#ffffffb8";

    private const double PlateMargin = 2;
    private const double PlateCornerRadius = 3;

    /// <summary>
    /// A text in a node's style that is smaller than this is a mark, such as a residue's, and not its name.
    /// </summary>
    private const double SmallestNameSize = 11;

    /// <summary>A reaction's small box would be filled by the outline that its lines can have.</summary>
    private const double WidestOutlineOnALine = 2;

    private readonly SbmlLayout layout;
    private readonly DiagramBuilder diagram;
    private readonly Dictionary<SbmlGlyph, RenderGroup> looks = [];
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> children;
    private readonly Lazy<Box> extent;

    public Repainting(SbmlLayout layout, CancellationToken cancellation)
    {
        this.layout = layout;
        var drawing = Drawing.Of(layout);
        Glyphs = Drawing.Copy(drawing.Glyphs);
        children = Glyphs.ToLookup(glyph => glyph.Parent);
        diagram = new DiagramBuilder(FreeStyleId(layout), Glyphs.Select(glyph => glyph.Id));
        Paints = new PaintBox(drawing.Styles, diagram);
        for (var i = 0; i < Glyphs.Count; i++)
            looks[Glyphs[i]] = Paints.Import(drawing.Styles.Find(drawing.Glyphs[i]));

        Background = drawing.Styles.Background;
        extent = new Lazy<Box>(() => Measure(drawing, layout.Origin, cancellation));
        Log = new DiagnosticLog(layout.Path);
    }

    public List<SbmlGlyph> Glyphs { get; }
    public Network Model => layout.Network;
    public PaintBox Paints { get; }
    public Color Background { get; set; }
    public DiagnosticLog Log { get; }

    /// <summary>The area that the map covered before anything was added.</summary>
    public Box Extent => extent.Value;

    /// <summary>Takes a layout's changed look and its legends off. Null if it has none.</summary>
    public static LayoutEdit? Undo(SbmlLayout layout)
    {
        if (!layout.LocalStyles.Any(IsRepainted))
            return null;
        var authorsGlyphs = layout.Glyphs.Where(glyph => glyph.Meaning.Layer != LayerName).ToList();
        var plain = layout.With(Drawing.Copy(authorsGlyphs));
        plain.LocalStyles = [.. AuthorsOf(layout.LocalStyles)];
        return new LayoutEdit(layout, plain);
    }

    /// <summary>Fills a node with one colour or with stripes, and keeps its name readable.</summary>
    public void Fill(SbmlGlyph node, IReadOnlyList<Color> stripes)
    {
        if (node.Meaning.View is GlyphView.Hidden or GlyphView.Borderless)
            return;
        looks[node] = ShapeEdits.WithFill(WithoutPlates(looks[node]), Paints.Stripes(stripes));

        var readableInk = Palettes.InkOn(stripes);
        var ink = (readableInk ?? Color.Black).ToString();
        var labels = ChildrenOf(node, GlyphKind.Text).ToList();
        if (labels.Count == 0)
            looks[node] = WithNameIn(ink, looks[node]);

        foreach (var label in labels.Where(label => LiesOn(node, label)))
        {
            Restyle(label, look => look with { Stroke = ink });
            if (readableInk is null)
                AddPlate(node, label);
        }
    }

    /// <summary>
    /// Colours or widens the outline of a node, or the lines of a reaction. Its modifiers take the colour
    /// but keep their width.
    /// </summary>
    public void Stroke(SbmlGlyph glyph, Color? color, double? width)
    {
        var isLine = glyph.TypedKind is GlyphKind.Reaction or GlyphKind.Link || glyph.Curve is not null;
        var parts = ChildrenOf(glyph, GlyphKind.Link).Prepend(glyph);
        foreach (var part in parts.Where(part => part.Meaning.View != GlyphView.Hidden))
        {
            var keepsWidth = part != glyph && part.TypedRole.IsModifier();
            StrokePart(part, color, keepsWidth ? null : width, isLine);
        }
    }

    public void SetFontSize(SbmlGlyph glyph, double size)
    {
        foreach (var label in children[glyph].Prepend(glyph).Where(part => part.TypedKind == GlyphKind.Text))
            Restyle(label, look => look with { FontSize = size });
    }

    public void MapColors(Func<Color, Color> change)
    {
        var recoloring = new Recoloring(Paints, change);
        foreach (var glyph in Glyphs)
            looks[glyph] = recoloring.Apply(looks[glyph]);
        Background = change(Background);
    }

    public SbmlGlyph AddFigure(string id, Box? box, Presentation look, params RenderShape[] shapes)
    {
        var figure = new SbmlGlyph(diagram.NewId(id), GlyphKind.Other)
        {
            Bounds = box,
            Meaning = new GlyphMeaning { Figure = Figure.Rectangle, Layer = LayerName },
        };
        Add(figure, new RenderGroup(look, shapes));
        return figure;
    }

    public void AddText(string text, Box box, Presentation look)
    {
        var note = new SbmlGlyph(diagram.NewId("legend_text"), GlyphKind.Text)
        {
            Label = text,
            Bounds = box,
            Meaning = new GlyphMeaning { Figure = Figure.Note, Layer = LayerName },
        };
        Add(note, new RenderGroup(look));
    }

    public LayoutEdit ToEdit()
    {
        foreach (var glyph in Glyphs)
            diagram.Add(glyph, looks[glyph]);
        diagram.Render.Background = Background.ToString();

        var painted = layout.With(Glyphs);
        painted.IsComplete = true;
        painted.LocalStyles = [diagram.Render, .. AuthorsOf(layout.LocalStyles)];
        return new LayoutEdit(layout, painted) { Notices = Log.Entries };
    }

    /// <summary>An author may have a style with the same id, so the program's name has to fit too.</summary>
    private static bool IsRepainted(RenderInformation style)
    {
        var hasOurId = style.Id == StyleId || style.Id.StartsWith(StyleId + "_", StringComparison.Ordinal);
        return hasOurId && style.ProgramName == RenderInformation.OwnProgram;
    }

    private static IEnumerable<RenderInformation> AuthorsOf(IEnumerable<RenderInformation> styles) =>
        styles.Where(style => !IsRepainted(style));

    private static string FreeStyleId(SbmlLayout layout)
    {
        var taken = AuthorsOf(layout.LocalStyles.Concat(layout.GlobalStyles)).Select(style => style.Id);
        return new IdPool(taken).Take(StyleId);
    }

    /// <summary>
    /// Shapes and texts may reach beyond their glyphs' boxes, so only drawing tells the true extent.
    /// </summary>
    private static Box Measure(Drawing drawing, DocumentOrigin origin, CancellationToken cancellation)
    {
        var unheard = new DiagnosticLog(null);
        var builder = new SceneBuilder(
            drawing.Styles,
            new ImageFolder(origin, unheard),
            unheard,
            cancellation
        );
        return builder.Build(drawing.Glyphs, static _ => { }).ViewBox;
    }

    private static RenderGroup WithoutPlates(RenderGroup style) =>
        style.WithChildren(style.Children.Where(shape => shape.Look.Fill != PlateFill));

    /// <summary>For a node whose name is a text in its own style.</summary>
    private static RenderGroup WithNameIn(string ink, RenderGroup style) =>
        ShapeEdits.Map(style, (shape, look) => IsName(shape) ? look with { Stroke = ink } : look);

    private static bool IsName(RenderShape shape) =>
        shape is RenderText && shape.Look.FontSize is not { Absolute: < SmallestNameSize };

    private static bool LiesOn(SbmlGlyph node, SbmlGlyph label) =>
        node.Bounds is { } nodeBox && label.Bounds is { } labelBox && nodeBox.Contains(labelBox.Center);

    private IEnumerable<SbmlGlyph> ChildrenOf(SbmlGlyph glyph, GlyphKind kind) =>
        children[glyph].Where(child => child.TypedKind == kind);

    private void StrokePart(SbmlGlyph part, Color? color, double? width, bool isOnLine)
    {
        var style = looks[part];
        if (part.Curve is not null)
        {
            looks[part] = style with { Look = LineEdits.Restyle(style.Look, color, width, Paints) };
            return;
        }
        var outlineWidth = isOnLine ? Math.Min(width ?? 1, WidestOutlineOnALine) : width;
        looks[part] = ShapeEdits.WithOutline(style, color?.ToString(), outlineWidth);
    }

    private void AddPlate(SbmlGlyph node, SbmlGlyph label)
    {
        var text = label.Label ?? "";
        var fontSize = looks[label].Look.FontSize?.Absolute ?? DefaultNotation.FontSize;
        var center = label.Bounds!.Value.Center - node.Bounds!.Value.TopLeft;
        var box = Box.Around(
            center,
            TextMetrics.Width(text, fontSize) + 2 * PlateMargin,
            TextMetrics.Height(text, fontSize)
        );

        var look = new Presentation { Fill = PlateFill, Stroke = Presentation.NoPaint };
        var plate = Shapes.Rectangle(box, PlateCornerRadius).With(look);
        looks[node] = looks[node].WithChildren([.. looks[node].Children, plate]);
    }

    private void Add(SbmlGlyph glyph, RenderGroup look)
    {
        Glyphs.Add(glyph);
        looks[glyph] = look;
    }

    /// <summary>A label that its style hides stays hidden.</summary>
    private void Restyle(SbmlGlyph label, Func<Presentation, Presentation> change)
    {
        var style = looks[label];
        var hasNoSize = style.Look.FontSize is { Absolute: 0, Percent: 0 };
        var isHidden = style.IsEmpty || hasNoSize || style.Look.Stroke == Presentation.NoPaint;
        if (!isHidden)
            looks[label] = style with { Look = change(style.Look) };
    }
}
