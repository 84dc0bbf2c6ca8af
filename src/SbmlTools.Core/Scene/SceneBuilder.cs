namespace SbmlTools.Scenes;

/// <summary>Puts styled glyphs in paint order and turns each into a group.</summary>
internal sealed class SceneBuilder(StyleSheet styles, ImageFolder images, CancellationToken cancellation)
{
    private const double Margin = 10;

    private static readonly string[] KindNames = ["compartment", "species", "reaction", "link", "text", "other"];

    private readonly ShapePainter painter = new(styles.Definitions, images, styles.Background);
    private readonly Dictionary<SbmlGlyph, List<SbmlGlyph>> attached = [];

    /// <summary>With <paramref name="take"/>, each node is handed over as it is made, and the scene keeps none.</summary>
    public Scene Build(IReadOnlyList<SbmlGlyph> glyphs, Action<SceneNode>? take = null)
    {
        var (roots, budget) = (new List<SbmlGlyph>(), new ShapeBudget(styles));
        foreach (var glyph in glyphs)
        {
            if (glyph.Meaning.View == GlyphView.Hidden)
                continue;
            budget.Spend(glyph);
            if (glyph.Parent is not { } owner || !(glyph.IsPart || glyph.TypedKind is GlyphKind.Link or GlyphKind.Text))
                roots.Add(glyph);
            else if (attached.TryGetValue(owner, out var siblings))
                siblings.Add(glyph);
            else
                attached[owner] = [glyph];
        }
        var nodes = new List<SceneNode>();
        take ??= nodes.Add;
        foreach (var root in InPaintOrder(roots))
            take(BuildGroup(root));
        // A hair less than the margin, so that an edge on a whole number rounds the same way however it was computed.
        var content = (painter.Bounds ?? default).Inflate(Margin - 0.001);
        var viewBox = Box.Between(new(Math.Floor(content.X), Math.Floor(content.Y)), new(Math.Ceiling(content.Right), Math.Ceiling(content.Bottom)));
        return new(nodes, viewBox) { Background = styles.Background };
    }

    /// <summary>Compartments, species, reactions, other objects and free texts; a greater z, where given, is further in front.</summary>
    private static IEnumerable<SbmlGlyph> InPaintOrder(List<SbmlGlyph> roots)
    {
        // A curve has nowhere to give a z, so it goes with the frontmost box.
        var front = roots.Max(g => g.Z) is { } z and > 0 ? z : 0;
        return roots
            .OrderBy(g => g.Z is { } own and not 0 ? own : g.TypedKind is GlyphKind.Compartment or GlyphKind.Species ? 0 : front)
            .ThenBy(g => g.TypedKind == GlyphKind.Text ? int.MaxValue : (int)g.TypedKind)
            .ThenByDescending(g => g.Order ?? double.MaxValue);
    }

    private SceneGroup BuildGroup(SbmlGlyph glyph)
    {
        cancellation.ThrowIfCancellationRequested();
        var title = glyph.Label ?? (glyph.TypedKind == GlyphKind.Link ? glyph.Role + ": " + (glyph.Target?.Label ?? glyph.ModelId ?? glyph.Id) : glyph.ModelId ?? glyph.Id);
        var group = new SceneGroup(glyph.Id, glyph.ModelId, KindNames[(int)glyph.TypedKind], title.Replace('\n', ' '));
        var parts = attached.GetValueOrDefault(glyph);
        AddGroups(parts, group, kind => kind == GlyphKind.Link);
        Paint(glyph, group.Children);
        AddGroups(parts, group, kind => kind is not (GlyphKind.Link or GlyphKind.Text));
        AddGroups(parts, group, kind => kind == GlyphKind.Text);
        return group;
    }

    private void AddGroups(List<SbmlGlyph>? parts, SceneGroup into, Func<GlyphKind, bool> wanted)
    {
        for (var i = 0; i < parts?.Count; i++)
        {
            if (wanted(parts[i].TypedKind))
                into.Children.Add(BuildGroup(parts[i]));
        }
    }

    private void Paint(SbmlGlyph glyph, List<SceneNode> into)
    {
        if (glyph is { TypedKind: GlyphKind.Species, Bounds: { } place })
            painter.Cover(place);
        if (styles.Find(glyph) is not { IsEmpty: false } style)
            return;
        if (glyph is { TypedKind: GlyphKind.Text, Bounds: { } textBox, Label: { } label })
            painter.PaintLabel(label, glyph.Meaning.Scripts, style.Look.Over(styles.Defaults), style.Transform, textBox, into);
        else if (glyph.Curve is { } curve)
            painter.PaintCurve(curve, style.Look.Over(styles.Defaults), style.Transform, into);
        else if (glyph is { TypedKind: not GlyphKind.Text, Bounds: { } box })
            painter.PaintShapes(style, styles.Defaults, box, into);
    }
}
