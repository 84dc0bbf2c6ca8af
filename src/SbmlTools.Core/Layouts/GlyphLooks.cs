using SbmlTools.Styles;

namespace SbmlTools.Layouts;

/// <summary>The colours and the font of a glyph. What it does not have, or no style gives, is null.</summary>
internal sealed record GlyphLook
{
    public static GlyphLook None { get; } = new();

    public string? Fill { get; init; }
    public string? Stroke { get; init; }
    public double? StrokeWidth { get; init; }
    public GlyphFont? Font { get; init; }
}

internal sealed record GlyphFont(string Family, double Size, string Color, bool Bold, bool Italic);

/// <summary>
/// Works out what a layout's default styles make of its glyphs, when a script first asks. An attribute that
/// a style leaves out has the value that it is painted with.
/// </summary>
internal sealed class GlyphLooks(SbmlLayout layout)
{
    private const string UsualFamily = "sans-serif";

    private readonly StyleSheet styles = new(layout, chosen: null);
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> children = layout.Glyphs.ToLookup(glyph => glyph.Parent);
    private readonly Dictionary<SbmlGlyph, GlyphLook> known = [];

    public GlyphLook Of(SbmlGlyph glyph)
    {
        // Threads share a document, and a style sheet remembers what it has looked up.
        lock (known)
        {
            if (!known.TryGetValue(glyph, out var look))
            {
                look = PaintOf(glyph) with { Font = FontOf(glyph) };
                known[glyph] = look;
            }
            return look;
        }
    }

    /// <summary>
    /// SBGN draws each unit as a glyph of its own. Other formats draw them as part of the node.
    /// </summary>
    public List<string> UnitsOfInformationOf(SbmlGlyph glyph)
    {
        var marks = children[glyph].Where(child => child.Meaning.Figure == Figure.Information);
        List<string> drawn =
        [
            .. marks.Select(mark => mark.Label).OfType<string>().Where(text => text.Length > 0),
        ];
        return drawn.Count > 0 ? drawn : [.. glyph.Meaning.InfoUnits.Select(unit => unit.Text)];
    }

    private static string Spell(Color? color) =>
        color is { A: > 0 } visible ? visible.ToString() : Presentation.NoPaint;

    private GlyphLook PaintOf(SbmlGlyph glyph)
    {
        if (styles.Find(glyph) is not { } style || glyph.TypedKind == GlyphKind.Text)
            return GlyphLook.None;

        var appearance = Appearance.Of(glyph, styles);
        var fill = appearance.Body is null ? null : Spell(appearance.Fill);
        if (FindLine(glyph, style, appearance.Look) is not { } line)
        {
            return new GlyphLook
            {
                Fill = fill,
                Stroke = Presentation.NoPaint,
                StrokeWidth = 0,
            };
        }
        return new GlyphLook
        {
            Fill = fill,
            Stroke = InkOf(line),
            StrokeWidth = line.StrokeWidth ?? Presentation.UsualStrokeWidth,
        };
    }

    /// <summary>
    /// A compartment's wall is a band without an outline, between lines that are shapes of their own.
    /// </summary>
    private Presentation? FindLine(SbmlGlyph glyph, RenderGroup style, Presentation bodyLook)
    {
        if (HasLine(bodyLook))
            return bodyLook;
        if (glyph.TypedKind != GlyphKind.Compartment)
            return null;
        return LooksOf(style, styles.Defaults, shape => shape is not RenderText).FirstOrDefault(HasLine);
    }

    /// <summary>A colour without a width, or a width without a colour, still means a line.</summary>
    private static bool HasLine(Presentation look) =>
        look.StrokeWidth != 0 && (look.Stroke is not null || look.StrokeWidth is not null);

    private string InkOf(Presentation look)
    {
        var color = look.Stroke is null ? null : styles.Definitions.FindPaint(look.Stroke).Color;
        return Spell(color ?? Color.Black);
    }

    /// <summary>A node has the font of its label, or else of the first text in its own style.</summary>
    private GlyphFont? FontOf(SbmlGlyph glyph)
    {
        var label = children[glyph].Prepend(glyph).FirstOrDefault(one => one.TypedKind == GlyphKind.Text);
        if (label is not null && styles.Find(label) is { } labelStyle)
            return FontOf(labelStyle.Look.Over(styles.Defaults), label);
        if (styles.Find(glyph) is not { } style)
            return null;
        var texts = LooksOf(style, styles.Defaults, shape => shape is RenderText);
        return texts.Select(look => FontOf(look, glyph)).FirstOrDefault();
    }

    private GlyphFont FontOf(Presentation look, SbmlGlyph box) =>
        new(
            look.FontFamily ?? UsualFamily,
            look.FontSize?.Of(box.Height) ?? Presentation.UsualFontSize,
            InkOf(look),
            Bold: look.Bold ?? false,
            Italic: look.Italic ?? false
        );

    /// <summary>The looks of some of the shapes in a style, with all that they inherit.</summary>
    private static IEnumerable<Presentation> LooksOf(
        RenderShape shape,
        Presentation inherited,
        Func<RenderShape, bool> isWanted
    )
    {
        var look = shape.Look.Over(inherited);
        if (shape is RenderGroup group)
            return group.Children.SelectMany(child => LooksOf(child, look, isWanted));
        return isWanted(shape) ? [look] : [];
    }
}
