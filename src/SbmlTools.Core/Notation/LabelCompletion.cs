using SbmlTools.Layouts;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Notation;

/// <summary>
/// Names the nodes that would otherwise show no text, and places texts whose box or alignment is not given.
/// </summary>
internal sealed class LabelCompletion(List<SbmlGlyph> glyphs, StyleSheet styles)
{
    /// <summary>Beyond this many pairs, free texts are not held against every species.</summary>
    private const long MostComparisons = 20_000_000;

    public void Complete()
    {
        var texts = glyphs.FindAll(glyph => glyph.TypedKind == GlyphKind.Text);
        var nodes = glyphs.FindAll(IsNodeWithArea);
        Adopt(texts.FindAll(text => text.Parent is null), nodes);
        foreach (var text in texts)
        {
            MendUnsetSize(text);
            Place(text);
        }
        AddMissingLabels(nodes, texts);
    }

    private static bool IsNodeWithArea(SbmlGlyph glyph) =>
        glyph
            is {
                TypedKind: GlyphKind.Species or GlyphKind.Compartment or GlyphKind.Other,
                Bounds.HasArea: true
            };

    /// <summary>A text that names no glyph but lies on a species is that species' label.</summary>
    private static void Adopt(List<SbmlGlyph> freeTexts, List<SbmlGlyph> nodes)
    {
        var species = nodes.FindAll(node => node.TypedKind == GlyphKind.Species);
        if ((long)freeTexts.Count * species.Count >= MostComparisons)
            species.Clear();

        var byModelId = nodes.ToLookup(node => node.ModelId);
        foreach (var text in freeTexts)
        {
            var candidates = text.ModelId is null ? species : byModelId[text.ModelId];
            if (text.Bounds is { } box)
                text.Parent = candidates.LastOrDefault(node => node.Bounds!.Value.Contains(box.Center));
            else
                text.Parent = candidates.FirstOrDefault(node => node.ModelId == text.ModelId);
        }
    }

    /// <summary>
    /// Old versions of libSBML write a size of 0 for a style that sets none. A style that hides a text on
    /// purpose has a colour.
    /// </summary>
    private void MendUnsetSize(SbmlGlyph text)
    {
        if (styles.Find(text) is not { } style)
            return;
        if (style.Look is { FontSize: { Absolute: 0, Percent: 0 }, Stroke: null })
        {
            styles.Assign(
                text,
                style with
                {
                    Look = style.Look with { FontSize = DefaultNotation.FontSize },
                }
            );
        }
    }

    /// <summary>
    /// The specification leaves a missing anchor to the reader. On a node, centred is what authors saw.
    /// </summary>
    private void Place(SbmlGlyph text)
    {
        if (text.Parent?.Extent is not { } node)
            return;
        var hadBox = text.Bounds is not null;
        var box = text.Bounds ?? node;
        text.Bounds = box;

        if (text.Parent.TypedKind == GlyphKind.Compartment || box.Intersect(node) is not { } overlap)
            return;
        if (styles.Find(text) is not { IsEmpty: false } style)
            return;
        var look = style.Look.Over(styles.Defaults);
        if (look is { Anchor: not null, VerticalAnchor: not null })
            return;

        if (look.VerticalAnchor is null)
        {
            text.Bounds = box with { Y = overlap.Y, Height = overlap.Height };
            look = look with { VerticalAnchor = VerticalAnchor.Middle };
        }
        var isCenteredOnNode = !hadBox || Math.Abs(box.Center.X - node.Center.X) < 1;
        if (look.Anchor is null && isCenteredOnNode)
            look = look with { Anchor = TextAnchor.Middle };
        styles.Assign(text, style with { Look = look });
    }

    private void AddMissingLabels(List<SbmlGlyph> nodes, List<SbmlGlyph> texts)
    {
        var labelled = texts.Select(text => text.Parent).ToHashSet();
        var namedByFreeText = texts
            .Where(text => text.Parent is null)
            .Select(text => text.ModelId)
            .ToHashSet();
        var unlabelled = nodes.Where(node =>
            !labelled.Contains(node) && !namedByFreeText.Contains(node.ModelId)
        );

        IdPool? ids = null;
        foreach (var node in unlabelled.Where(node => WantsLabel(node, layoutHasTexts: texts.Count > 0)))
        {
            ids ??= new IdPool(glyphs.Select(glyph => glyph.Id));
            var label = new SbmlGlyph(ids.Take(node.Id + "_label"), GlyphKind.Text)
            {
                Parent = node,
                ModelId = node.ModelId,
                Label = node.Label,
                Bounds = node.Bounds,
            };
            glyphs.Add(label);
            var isOnDark = Appearance.Of(node, styles).Fill is { IsDark: true };
            styles.Assign(label, DefaultNotation.FitLabel(label, isOnDark));
        }
    }

    private bool WantsLabel(SbmlGlyph node, bool layoutHasTexts)
    {
        var isSink = node.Meaning.Entity?.Class == SpeciesClass.Degraded;
        if (node.Label is null || node.Curve is not null || isSink || IsDot(node))
            return false;
        if (styles.Find(node) is not { } style)
            return true;

        // Where an author styled a node and labelled others, the bare node is bare on purpose.
        if (layoutHasTexts || style.IsEmpty)
            return false;
        return !style.Descendants().Any(shape => shape is RenderText { Text.Length: > 0 });
    }

    /// <summary>Reactome gives each compartment that it does not show a dot, all in one place.</summary>
    private static bool IsDot(SbmlGlyph node) =>
        node is { TypedKind: GlyphKind.Compartment, Width: <= 1, Height: <= 1 };
}
