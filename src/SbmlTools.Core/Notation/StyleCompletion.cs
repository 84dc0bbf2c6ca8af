using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;
using static SbmlTools.Notation.DefaultNotation;

namespace SbmlTools.Notation;

/// <summary>Gives the default look to the glyphs that no style covers.</summary>
internal sealed class StyleCompletion(List<SbmlGlyph> glyphs, Network model, StyleSheet styles)
{
    private readonly HashSet<SbmlGlyph?> withParts =
    [
        .. glyphs
            .Where(glyph => glyph.IsPart && glyph.TypedKind != GlyphKind.Text)
            .Select(part => part.Parent),
    ];

    public void Complete()
    {
        foreach (var glyph in glyphs)
        {
            if (styles.Find(glyph) is null)
                styles.Assign(glyph, StyleOf(glyph));
        }
    }

    private RenderGroup StyleOf(SbmlGlyph glyph) =>
        glyph switch
        {
            { TypedKind: GlyphKind.Text } => FitLabel(glyph, IsDark(glyph.Parent)),
            { TypedKind: GlyphKind.Link } => StyleLink(glyph),
            { TypedKind: GlyphKind.Compartment } => CompartmentStyle,
            { Curve: not null } => new RenderGroup(Line),
            { TypedKind: GlyphKind.Reaction } => new RenderGroup(
                Line with
                {
                    Fill = Shapes.White,
                },
                Shapes.FullRectangle()
            ),
            { Meaning.Entity: { } entity } => StyleSpecies(entity.Class, glyph.Bounds ?? default),
            _ => StyleFigure(withParts.Contains(glyph)),
        };

    private bool IsDark(SbmlGlyph? node) =>
        node is not null && Appearance.Of(node, styles).Fill is { IsDark: true };

    private RenderGroup StyleLink(SbmlGlyph link)
    {
        if (link.Curve is null)
            return new RenderGroup(Presentation.Unset);

        var side = link.TypedRole.Side() ?? SideOfFreeRole(link.FreeRole);
        TurnToHead(link, side);
        if (side == ParticipantSide.Modifier)
            return new RenderGroup(ControlLine(link.Effect()));

        var hasHead =
            side == ParticipantSide.Product || (side == ParticipantSide.Reactant && IsAlsoMade(link));
        return new RenderGroup(hasHead ? Line with { EndHead = ProductHead } : Line);
    }

    /// <summary>Turns a link's curve so that its end is where the head belongs.</summary>
    private static void TurnToHead(SbmlGlyph link, ParticipantSide? side)
    {
        if (link.Target is null && link.Parent?.Extent is null)
            return;

        // A general glyph that is only a bundle of links has no centre to point at: its link is the whole
        // arrow.
        var hasHub = link.Parent is { TypedKind: GlyphKind.Reaction } or { Extent: not null };
        var outward = LinkGeometry.FromHub(link);
        link.Curve = side == ParticipantSide.Modifier && hasHub ? outward.Reversed() : outward;
    }

    /// <summary>
    /// Whether the model, or the role that the file drew it with, says that a reactant is made too.
    /// </summary>
    private bool IsAlsoMade(SbmlGlyph link)
    {
        var reaction = model.Find(link.Parent?.ModelId) as SbmlReaction;
        return reaction is { Reversible: true, StatesReversible: true }
            || link.ObjectRole is "product" or "sideproduct";
    }

    private static ParticipantSide? SideOfFreeRole(string? role) =>
        role?.ToLowerInvariant() switch
        {
            "output" or "target" or "production" => ParticipantSide.Product,
            _ => null,
        };
}
