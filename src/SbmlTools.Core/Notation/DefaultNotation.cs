using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Notation;

/// <summary>The look of glyphs that no style covers: shapes by class, arrowheads by role.</summary>
internal sealed class DefaultNotation(List<SbmlGlyph> glyphs, Network model, StyleSheet styles)
{
    public const double FontSize = 12;
    public const string Ink = "#37424e";
    public const string LabelInk = "#1b2430";

    public const string ProductHead = "SbmlTools_product";

    private const double HeadSize = 9;

    public static Presentation Line { get; } =
        new()
        {
            Stroke = Ink,
            StrokeWidth = 1.25,
            Dashes = "",
            StartHead = Presentation.NoPaint,
            EndHead = Presentation.NoPaint,
        };

    public static RenderGroup CompartmentStyle { get; } =
        new(
            new Presentation
            {
                Stroke = "#9aa7b3",
                StrokeWidth = 2,
                Fill = "#7f9cb814",
            },
            FullRectangle(12)
        );

    public static Presentation CompartmentLettering { get; } =
        Lettering(FontSize + 1, "#5a6672", TextAnchor.Start, VerticalAnchor.Top) with
        {
            Italic = true,
        };

    public static RenderInformation Definitions { get; } = Define();

    public static Presentation ControlLine(Interaction effect) =>
        Line with
        {
            EndHead = HeadOf(effect.Basic()),
            Stroke = effect.Basic() == BasicEffect.Inhibition ? "#b23a3a" : Ink,
        };

    public static Func<SbmlPoint, bool> Inside(SbmlGlyph node, double margin) =>
        EntityShapes.Inside(
            node.Meaning.Entity?.Class ?? SpeciesClass.Unspecified,
            node.Extent!.Value,
            margin
        );

    /// <summary>Wraps a text to its box and gives it the size at which it fits.</summary>
    public static RenderGroup FitLabel(SbmlGlyph text, bool onDark = false)
    {
        var color = onDark ? White : LabelInk;
        if (text is not { Label: { } label, Bounds: { HasArea: true } box })
            return new(Lettering(FontSize, color, TextAnchor.Start, VerticalAnchor.Top));
        var isOnOwner = text.Parent?.Bounds is { } owner && owner.Intersect(box)?.Area > 0.8 * owner.Area;
        if (isOnOwner && text.Parent?.TypedKind == GlyphKind.Compartment)
        {
            text.Bounds = box.Inflate(-Math.Min(10, Math.Min(box.Width, box.Height) / 4));
            return new(CompartmentLettering);
        }
        (text.Label, var size) = TextMetrics.Fit(
            label,
            isOnOwner ? box.Inflate(-1.5) : box,
            FontSize,
            isOnOwner ? 7 : 9
        );
        return new(Lettering(size, color));
    }

    public void StyleTheRest()
    {
        var holders = glyphs
            .Where(g => g.IsPart && g.TypedKind != GlyphKind.Text)
            .Select(g => g.Parent)
            .ToHashSet();
        foreach (var glyph in glyphs.Where(g => styles.Find(g) is null))
        {
            styles.Assign(
                glyph,
                glyph.TypedKind switch
                {
                    GlyphKind.Text => FitLabel(
                        glyph,
                        glyph.Parent is { } owner && Appearance.Of(owner, styles).Fill is { IsDark: true }
                    ),
                    GlyphKind.Link => StyleLink(glyph),
                    GlyphKind.Compartment => CompartmentStyle,
                    _ when glyph.Curve is not null => new(Line),
                    GlyphKind.Reaction => new(Line with { Fill = White }, FullRectangle()),
                    _ when glyph.Meaning.Entity is { } entity => StyleSpecies(
                        entity.Class,
                        glyph.Bounds ?? default
                    ),
                    _ => new(
                        Line with
                        {
                            Stroke = "#7b8794",
                            Fill = holders.Contains(glyph) ? Presentation.NoPaint : "#7f9cb814",
                        },
                        FullRectangle(3)
                    ),
                }
            );
        }
    }

    public static RenderGroup StyleSpecies(SpeciesClass kind, Box box)
    {
        var (fill, stroke) = kind switch
        {
            SpeciesClass.Protein => ("#dcefd9", "#4c8447"),
            SpeciesClass.Gene => ("#fdf2c6", "#a5861d"),
            SpeciesClass.Rna or SpeciesClass.AntisenseRna => ("#fde3cd", "#b36f33"),
            SpeciesClass.Drug or SpeciesClass.PerturbingAgent => ("#fadbe0", "#ad4f60"),
            SpeciesClass.Phenotype => ("#e9def5", "#7a58a3"),
            SpeciesClass.Complex or SpeciesClass.Unknown or SpeciesClass.Degraded => ("#eef0f2", "#5f6b77"),
            _ => ("#dfecf9", "#44719f"),
        };
        return new(
            new Presentation
            {
                Fill = fill,
                Stroke = stroke,
                StrokeWidth = 1.25,
            },
            EntityShapes.Of(kind, box.Local())
        );
    }

    /// <summary>Turns the curve so that its end is where the head belongs.</summary>
    private RenderGroup StyleLink(SbmlGlyph link)
    {
        if (link.Curve is null)
            return new(Presentation.Unset);
        var side = link.TypedRole.Side() ?? SideOfFreeRole(link.FreeRole);
        // A general glyph that is only a bundle of links has no centre for a modifier to point at: the link is the whole arrow.
        var pointsAtHub =
            side == ParticipantSide.Modifier
            && link.Parent is { TypedKind: GlyphKind.Reaction } or { Extent: not null };
        if (link.Target is not null || link.Parent?.Extent is not null)
            link.Curve = pointsAtHub ? LinkGeometry.FromHub(link).Reversed() : LinkGeometry.FromHub(link);

        return new(
            side switch
            {
                ParticipantSide.Product => Line with { EndHead = ProductHead },
                ParticipantSide.Reactant
                    when model.Find(link.Parent?.ModelId)
                        is SbmlReaction { Reversible: true, StatesReversible: true } => Line with
                {
                    EndHead = ProductHead,
                },
                ParticipantSide.Reactant when link.ObjectRole is "product" or "sideproduct" => Line with
                {
                    EndHead = ProductHead,
                },
                ParticipantSide.Modifier => ControlLine(link.Effect()),
                _ => Line,
            }
        );
    }

    private static ParticipantSide? SideOfFreeRole(string? role) =>
        role?.ToLowerInvariant() switch
        {
            "output" or "target" or "production" => ParticipantSide.Product,
            _ => null,
        };

    private static string HeadOf(BasicEffect effect) => "SbmlTools_" + Words.Lower(effect);

    private static RenderInformation Define()
    {
        var definitions = new RenderInformation("SbmlTools_default");
        definitions.LineEndings[ProductHead] = Heads.Arrow(HeadSize, 0.75 * HeadSize, Ink);
        foreach (
            var effect in (BasicEffect[])
                [
                    BasicEffect.Modulation,
                    BasicEffect.Stimulation,
                    BasicEffect.Catalysis,
                    BasicEffect.Inhibition,
                    BasicEffect.Trigger,
                ]
        )
        {
            definitions.LineEndings[HeadOf(effect)] = Heads.OfEffect(effect, HeadSize);
        }
        return definitions;
    }
}
