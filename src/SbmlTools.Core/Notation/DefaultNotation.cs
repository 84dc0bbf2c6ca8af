using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Notation;

/// <summary>
/// Our own look, for glyphs that no style covers and for new layouts: shapes by class, heads by role.
/// </summary>
internal static class DefaultNotation
{
    public const double FontSize = 12;
    public const string Ink = "#37424e";
    public const string LabelInk = "#1b2430";
    public const string ProductHead = "SbmlTools_product";

    private const double LineWidth = 1.25;
    private const double HeadLength = 9;
    private const double ProductHeadWidth = 0.75 * HeadLength;
    private const string InhibitionInk = "#b23a3a";
    private const string FigureInk = "#7b8794";

    /// <summary>Nearly clear, so that nested compartments get darker.</summary>
    private const string AreaTint = "#7f9cb814";

    private const double CompartmentCornerRadius = 12;
    private const double CompartmentLabelInset = 10;
    private const double FigureCornerRadius = 3;

    /// <summary>
    /// A text whose box covers this share of its node is written on the node, and not beside it.
    /// </summary>
    private const double ShareOfALabelOnItsNode = 0.8;

    private const double LabelMargin = 1.5;
    private const double SmallestSizeOnANode = 7;
    private const double SmallestSizeOfAFreeText = 9;

    public static Presentation Line { get; } =
        new()
        {
            Stroke = Ink,
            StrokeWidth = LineWidth,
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
                Fill = AreaTint,
            },
            FullRectangle(CompartmentCornerRadius)
        );

    public static Presentation CompartmentLettering { get; } =
        Lettering(FontSize + 1, "#5a6672", TextAnchor.Start, VerticalAnchor.Top) with
        {
            Italic = true,
        };

    /// <summary>The line endings that these looks name.</summary>
    public static RenderInformation Definitions { get; } = DefineHeads();

    public static Presentation ControlLine(Interaction effect)
    {
        var basic = effect.Basic();
        return Line with
        {
            EndHead = HeadOf(basic),
            Stroke = basic == BasicEffect.Inhibition ? InhibitionInk : Ink,
        };
    }

    /// <summary>A test for being within a margin of a node's outline.</summary>
    public static Func<SbmlPoint, bool> Inside(SbmlGlyph node, double margin) =>
        EntityShapes.Inside(
            node.Meaning.Entity?.Class ?? SpeciesClass.Unspecified,
            node.Extent!.Value,
            margin
        );

    /// <summary>Wraps a text to its box, and gives the look in which it fits.</summary>
    public static RenderGroup FitLabel(SbmlGlyph text, bool onDark = false)
    {
        var color = onDark ? White : LabelInk;
        if (text is not { Label: { } label, Bounds: { HasArea: true } box })
            return new RenderGroup(Lettering(FontSize, color, TextAnchor.Start, VerticalAnchor.Top));

        var isOnOwner =
            text.Parent?.Bounds is { } owner
            && owner.Intersect(box)?.Area > ShareOfALabelOnItsNode * owner.Area;
        if (isOnOwner && text.Parent?.TypedKind == GlyphKind.Compartment)
        {
            var inset = Math.Min(CompartmentLabelInset, Math.Min(box.Width, box.Height) / 4);
            text.Bounds = box.Inflate(-inset);
            return new RenderGroup(CompartmentLettering);
        }

        var space = isOnOwner ? box.Inflate(-LabelMargin) : box;
        var smallest = isOnOwner ? SmallestSizeOnANode : SmallestSizeOfAFreeText;
        var (wrapped, size) = TextMetrics.Fit(label, space, FontSize, smallest);
        text.Label = wrapped;
        return new RenderGroup(Lettering(size, color));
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
        var look = new Presentation
        {
            Fill = fill,
            Stroke = stroke,
            StrokeWidth = LineWidth,
        };
        return new RenderGroup(look, EntityShapes.Of(kind, box.Local()));
    }

    /// <summary>
    /// A box for a glyph that stands for nothing known. One with parts of its own is left clear.
    /// </summary>
    public static RenderGroup StyleFigure(bool hasParts)
    {
        var look = Line with { Stroke = FigureInk, Fill = hasParts ? Presentation.NoPaint : AreaTint };
        return new RenderGroup(look, FullRectangle(FigureCornerRadius));
    }

    private static string HeadOf(BasicEffect effect) => "SbmlTools_" + Words.Lower(effect);

    private static RenderInformation DefineHeads()
    {
        var definitions = new RenderInformation("SbmlTools_default");
        definitions.LineEndings[ProductHead] = Heads.Arrow(HeadLength, ProductHeadWidth, Ink);
        foreach (BasicEffect effect in Enum.GetValues(typeof(BasicEffect)))
            definitions.LineEndings[HeadOf(effect)] = Heads.OfEffect(effect, HeadLength);
        return definitions;
    }
}
