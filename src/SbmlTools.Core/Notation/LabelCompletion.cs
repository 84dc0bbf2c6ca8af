using SbmlTools.Layouts;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Notation;

/// <summary>Names the nodes that would otherwise show no text, and places texts whose box or alignment is not given.</summary>
internal sealed class LabelCompletion(List<SbmlGlyph> glyphs, StyleSheet styles)
{
    public void Complete()
    {
        var texts = glyphs.Where(g => g.TypedKind == GlyphKind.Text).ToList();
        var nodes = glyphs
            .Where(g =>
                g.TypedKind is GlyphKind.Species or GlyphKind.Compartment or GlyphKind.Other
                && g.Bounds is { HasArea: true }
            )
            .ToList();
        Adopt([.. texts.Where(t => t.Parent is null)], nodes);
        foreach (var text in texts)
        {
            MendUnsetSize(text);
            Place(text);
        }

        var labelled = texts.Select(t => t.Parent).ToHashSet();
        var named = texts.Where(t => t.Parent is null).Select(t => t.ModelId).ToHashSet();
        IdPool? ids = null;
        foreach (
            var node in nodes.Where(n =>
                n.Label is not null
                && !labelled.Contains(n)
                && !named.Contains(n.ModelId)
                && WantsLabel(n, texts.Count > 0)
            )
        )
        {
            ids ??= new(glyphs.Select(g => g.Id));
            var label = new SbmlGlyph(ids.Take(node.Id + "_label"), GlyphKind.Text)
            {
                Parent = node,
                ModelId = node.ModelId,
                Label = node.Label,
                Bounds = node.Bounds,
            };
            glyphs.Add(label);
            styles.Assign(label, DefaultNotation.FitLabel(label, OnDark(node)));
        }
    }

    /// <summary>A text that names no glyph but lies on a species is that species' label.</summary>
    private static void Adopt(List<SbmlGlyph> free, List<SbmlGlyph> nodes)
    {
        const long MostComparisons = 20_000_000;
        var species = nodes.Where(n => n.TypedKind == GlyphKind.Species).ToList();
        var byModelId = nodes.ToLookup(n => n.ModelId);
        foreach (var text in free)
        {
            var candidates =
                text.ModelId is not null ? byModelId[text.ModelId]
                : (long)free.Count * species.Count < MostComparisons ? species
                : [];
            text.Parent = text.Bounds is { } box
                ? candidates.LastOrDefault(n => n.Bounds!.Value.Contains(box.Center))
                : candidates.FirstOrDefault(n => n.ModelId == text.ModelId);
        }
    }

    /// <summary>Old versions of libSBML write a size of 0 for a style that sets none. A style that hides a text on purpose has a colour.</summary>
    private void MendUnsetSize(SbmlGlyph text)
    {
        if (styles.Find(text) is { Look: { FontSize: { Absolute: 0, Percent: 0 }, Stroke: null } look } style)
            styles.Assign(text, style with { Look = look with { FontSize = DefaultNotation.FontSize } });
    }

    private void Place(SbmlGlyph text)
    {
        var owner = text.Parent?.Extent;
        var hadBox = text.Bounds is not null;
        text.Bounds ??= owner;
        if (
            text.Bounds is not { } box
            || owner is not { } ownerBox
            || styles.Find(text) is not { IsEmpty: false } style
        )
        {
            return;
        }
        // The specification leaves a missing anchor to the reader. On a node, centred is what authors saw.
        var look = style.Look.Over(styles.Defaults);
        if (
            text.Parent?.TypedKind == GlyphKind.Compartment
            || box.Intersect(ownerBox) is not { } common
            || look is { Anchor: not null, VerticalAnchor: not null }
        )
        {
            return;
        }
        if (look.VerticalAnchor is null)
            text.Bounds = box with { Y = common.Y, Height = common.Height };
        var fillsNode = !hadBox || Math.Abs(box.Center.X - ownerBox.Center.X) < 1;
        styles.Assign(
            text,
            style with
            {
                Look = look with
                {
                    VerticalAnchor = look.VerticalAnchor ?? VerticalAnchor.Middle,
                    Anchor = look.Anchor ?? (fillsNode ? TextAnchor.Middle : null),
                },
            }
        );
    }

    /// <summary>Reactome gives each compartment that it does not show a dot, all in one place.</summary>
    private static bool IsDot(SbmlGlyph node) =>
        node is { TypedKind: GlyphKind.Compartment, Width: <= 1, Height: <= 1 };

    /// <summary>Where an author styled a node and labelled others, the bare node is bare on purpose.</summary>
    private bool WantsLabel(SbmlGlyph node, bool layoutHasTexts) =>
        node.Meaning.Entity?.Class != SpeciesClass.Degraded
        && node.Curve is null
        && !IsDot(node)
        && styles.Find(node) switch
        {
            null => true,
            var style => !layoutHasTexts
                && !style.IsEmpty
                && !style.Descendants().Any(shape => shape is RenderText { Text.Length: > 0 }),
        };

    private bool OnDark(SbmlGlyph node) => Appearance.Of(node, styles).Fill is { IsDark: true };
}
