using SbmlTools.Converting;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Editing;

/// <summary>
/// A copy of a layout whose looks can be changed. They become one more render information, in front of the layout's own,
/// so that the change is ordinary SBML Render and can be taken off again.
/// </summary>
internal sealed class Repainting
{
    private const string StyleId = "custom";

    /// <summary>Lies behind a name whose stripes are both dark and pale, so that no ink would do.</summary>
    private const string PlateFill = "#ffffffb8";

    /// <summary>The layer of legends and whatever else belongs to the changed look, and goes with it.</summary>
    public const string LayerName = "SbmlTools";

    private readonly SbmlDocument document;
    private readonly SbmlLayout layout;
    private readonly bool isChosen;
    private readonly CancellationToken cancellation;
    private readonly DiagramBuilder diagram;
    private readonly Dictionary<SbmlGlyph, RenderGroup> looks;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> children;
    private readonly Lazy<Box> extent;

    /// <param name="document">The document.</param>
    /// <param name="chosen">One of its layouts. Null takes the richest, or lays the model out.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Repainting(SbmlDocument document, SbmlLayout? chosen, CancellationToken cancellation)
    {
        (this.document, layout, isChosen, this.cancellation) = (
            document,
            chosen ?? document.FindOrMakeLayout(cancellation),
            chosen is not null,
            cancellation
        );
        var drawing = Drawing.Of(layout);
        Glyphs = Drawing.Copy(drawing.Glyphs);
        children = Glyphs.ToLookup(g => g.Parent);
        var authorsIds = layout
            .LocalStyles.Concat(layout.GlobalStyles)
            .Where(s => !IsRepainted(s))
            .Select(s => s.Id);
        diagram = new(new IdPool(authorsIds).Take(StyleId), Glyphs.Select(g => g.Id));
        Paints = new(drawing.Styles, diagram);
        looks = Glyphs
            .Zip(drawing.Glyphs, (copy, glyph) => (copy, glyph))
            .ToDictionary(p => p.copy, p => Paints.Import(drawing.Styles.Find(p.glyph)));
        Background = drawing.Styles.Background;
        var unheard = new DiagnosticLog(null);
        extent = new(() =>
            new SceneBuilder(
                drawing.Styles,
                new(layout.Path, document.ArchiveEntry, unheard),
                unheard,
                cancellation
            )
                .Build(drawing.Glyphs, static _ => { })
                .ViewBox
        );
        Log = new(document.Path);
    }

    public List<SbmlGlyph> Glyphs { get; }
    public Network Model => layout.Network;
    public PaintBox Paints { get; }
    public Color Background { get; set; }
    public DiagnosticLog Log { get; }

    /// <summary>The area that the map covered before anything was added.</summary>
    public Box Extent => extent.Value;

    /// <summary>The document with a layout's changed look, and its legends, taken off.</summary>
    public static SbmlDocument Undo(SbmlDocument document, SbmlLayout? chosen, CancellationToken cancellation)
    {
        if ((chosen ?? document.FindLayout()) is not { } layout || !layout.LocalStyles.Any(IsRepainted))
            return document;
        var plain = layout.With(Drawing.Copy([.. layout.Glyphs.Where(g => g.Meaning.Layer != LayerName)]));
        plain.LocalStyles = [.. layout.LocalStyles.Where(s => !IsRepainted(s))];
        return Converter.Edit(
            document,
            new(layout, plain) { DropsOthers = chosen is not null },
            cancellation
        );
    }

    /// <summary>Fills a node with one colour or with stripes, and keeps its name readable.</summary>
    public void Fill(SbmlGlyph node, IReadOnlyList<Color> stripes)
    {
        if (node.Meaning.View is GlyphView.Hidden or GlyphView.Borderless)
            return;
        var labels = children[node].Where(g => g.TypedKind == GlyphKind.Text).ToList();
        var readable = Palettes.InkOn(stripes);
        var ink = (readable ?? Color.Black).ToString();
        var look = ShapeEdits.WithFill(
            looks[node] with
            {
                Children = new([.. looks[node].Children.Where(shape => shape.Look.Fill != PlateFill)]),
            },
            Paints.Stripes(stripes)
        );
        looks[node] =
            labels.Count > 0
                ? look
                : ShapeEdits.Map(look, (shape, own) =>
                    shape is RenderText && own.FontSize is not { Absolute: < 11 }
                        ? own with
                        {
                            Stroke = ink,
                        }
                        : own
                );
        foreach (
            var label in labels.Where(l => l.Bounds is { } box && node.Bounds?.Contains(box.Center) == true)
        )
        {
            Restyle(label, own => own with { Stroke = ink });
            if (readable is null)
            {
                looks[node] = looks[node] with
                {
                    Children = new([.. looks[node].Children, PlateBehind(label, node.Bounds!.Value)]),
                };
            }
        }
    }

    /// <summary>Colours or widens the outline of a node, or the lines of a reaction. Its modifiers take the colour but keep their width.</summary>
    public void Stroke(SbmlGlyph glyph, Color? color, double? width)
    {
        var isLine = glyph.TypedKind is GlyphKind.Reaction or GlyphKind.Link || glyph.Curve is not null;
        foreach (
            var part in children[glyph]
                .Where(g => g.TypedKind == GlyphKind.Link)
                .Prepend(glyph)
                .Where(g => g.Meaning.View != GlyphView.Hidden)
        )
        {
            var own = part != glyph && part.TypedRole.IsModifier() ? null : width;
            looks[part] = part.Curve is not null
                ? looks[part] with
                {
                    Look = Paints.Line(looks[part].Look, color, own),
                }
                : ShapeEdits.WithOutline(
                    looks[part],
                    color?.ToString(),
                    isLine ? Math.Min(own ?? 1, 2) : own
                );
        }
    }

    public void SetFontSize(SbmlGlyph glyph, double size)
    {
        foreach (var label in children[glyph].Prepend(glyph).Where(g => g.TypedKind == GlyphKind.Text))
            Restyle(label, own => own with { FontSize = size });
    }

    public void MapColors(Func<Color, Color> change)
    {
        var recolor = Paints.Recoloring(change);
        foreach (var glyph in Glyphs)
            looks[glyph] = recolor(looks[glyph]);
        Background = change(Background);
    }

    public SbmlGlyph AddFigure(string id, Box? box, Presentation look, params RenderShape[] shapes) =>
        Add(
            new(diagram.NewId(id), GlyphKind.Other)
            {
                Bounds = box,
                Meaning = new() { Figure = Figure.Rectangle, Layer = LayerName },
            },
            new(look, shapes)
        );

    public void AddText(string text, Box box, Presentation look) =>
        Add(
            new(diagram.NewId("legend_text"), GlyphKind.Text)
            {
                Label = text,
                Bounds = box,
                Meaning = new() { Figure = Figure.Note, Layer = LayerName },
            },
            new(look)
        );

    public SbmlDocument ToDocument()
    {
        foreach (var glyph in Glyphs)
            diagram.Add(glyph, looks[glyph]);
        diagram.Render.Background = Background.ToString();
        var painted = layout.With(Glyphs);
        (painted.IsComplete, painted.LocalStyles) = (
            true,
            [diagram.Render, .. layout.LocalStyles.Where(s => !IsRepainted(s))]
        );
        return Converter.Edit(
            document,
            new(layout, painted) { DropsOthers = isChosen, Diagnostics = Log.Entries },
            cancellation
        );
    }

    /// <summary>An author may have a style with the same id, so the program's name has to fit too.</summary>
    private static bool IsRepainted(RenderInformation style) =>
        style.ProgramName == RenderInformation.OwnProgram
        && (style.Id == StyleId || style.Id.StartsWith(StyleId + "_", StringComparison.Ordinal));

    private RenderRectangle PlateBehind(SbmlGlyph label, Box node)
    {
        var (text, size) = (label.Label ?? "", looks[label].Look.FontSize?.Absolute ?? 12);
        var box = Box.Around(
            label.Bounds!.Value.Center - node.TopLeft,
            TextMetrics.Width(text, size) + 4,
            TextMetrics.Height(text, size)
        );
        return Shapes.Rectangle(box, 3).With(new() { Fill = PlateFill, Stroke = Presentation.NoPaint });
    }

    private SbmlGlyph Add(SbmlGlyph glyph, RenderGroup look)
    {
        Glyphs.Add(glyph);
        looks[glyph] = look;
        return glyph;
    }

    /// <summary>A label that its style hides stays hidden.</summary>
    private void Restyle(SbmlGlyph label, Func<Presentation, Presentation> change)
    {
        if (
            looks[label] is
            {
                IsEmpty: false,
                Look: { FontSize: not { Absolute: 0, Percent: 0 }, Stroke: not Presentation.NoPaint }
            } look
        )
        {
            looks[label] = look with { Look = change(look.Look) };
        }
    }
}
