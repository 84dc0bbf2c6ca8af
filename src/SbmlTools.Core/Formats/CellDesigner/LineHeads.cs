using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Heads;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// CellDesigner's arrowheads, process boxes and marks for branch points. All are line endings, so that they
/// turn with their line. Each method defines the ending in the diagram and gives its id.
/// </summary>
internal sealed class LineHeads(DiagramBuilder diagram)
{
    private const double CatalysisGap = 1.5;
    private const double InhibitionGap = 3;
    private const double HollowHeadGap = 2;
    private const double AssociationRadius = 3;
    private const double DissociationRadius = 5;
    private const double DissociationInnerRadius = 3;

    /// <summary>A box that holds the largest of the arrowheads.</summary>
    private static readonly Box HeadBox = Behind(length: 22, width: 10);

    private static readonly Presentation Medium = new() { StrokeWidth = 2 };
    private static readonly Presentation Thick = new() { StrokeWidth = 3 };
    private static readonly Presentation Core = WhiteFill with { StrokeWidth = 0 };

    // With its outline it comes to 15 by 10.
    private static readonly RenderPath FilledTriangle = Triangle(13, 8.6, tip: 1.5);

    /// <summary>
    /// How far short of its end point a line stops, to leave the head clear of what it points at.
    /// </summary>
    public static double GapOf(Interaction kind)
    {
        if (!kind.IsInfluence())
            return 0;
        return kind.Basic() switch
        {
            BasicEffect.Catalysis => CatalysisGap,
            BasicEffect.Inhibition => InhibitionGap,
            _ => kind is Interaction.PhysicalStimulation or Interaction.Modulation ? HollowHeadGap : 0,
        };
    }

    public string ProcessBox(Interaction kind) =>
        kind switch
        {
            Interaction.KnownTransitionOmitted => BoxWith("cd_omitted", TwoSlashes()),
            Interaction.Truncation => BoxWith("cd_truncation", Zigzag()),
            _ => BoxWith("cd_process"),
        };

    /// <summary>The mark where the arms of a reaction meet.</summary>
    public string? Junction(Interaction kind) =>
        kind switch
        {
            Interaction.HeterodimerAssociation => diagram.Ending("cd_association", Dot),
            Interaction.Dissociation => diagram.Ending("cd_dissociation", DoubleCircle),
            _ => null,
        };

    public string Arrowhead(Interaction kind) =>
        kind switch
        {
            Interaction.Transport => Solid("cd_transport", FilledTriangle, Bar(10, at: 19)),
            Interaction.Catalysis or Interaction.UnknownCatalysis => Hollow(
                "cd_catalysis",
                Circle(new SbmlPoint(-3, 0), 3)
            ),
            Interaction.NegativeInfluence or Interaction.UnknownNegativeInfluence => Solid(
                "cd_negative",
                Bar(10).With(Thick)
            ),
            Interaction.PositiveInfluence or Interaction.UnknownPositiveInfluence => Solid(
                "cd_positive",
                Chevron(10, 10, tip: 2).With(Medium)
            ),
            Interaction.PhysicalStimulation => Hollow("cd_stimulation", Triangle(8, 8)),
            Interaction.Trigger => Hollow("cd_trigger", Triangle(15, 10), Bar(9, at: 20)),
            Interaction.Modulation => Hollow("cd_modulation", Diamond(12, 8)),
            Interaction.ReducedPhysicalStimulation or Interaction.UnknownReducedPhysicalStimulation => Solid(
                "cd_reducedStimulation",
                CoredTriangle()
            ),
            Interaction.ReducedTrigger or Interaction.UnknownReducedTrigger => Solid(
                "cd_reducedTrigger",
                [.. CoredTriangle(), Bar(9, at: 20).With(Thick)]
            ),
            Interaction.ReducedModulation or Interaction.UnknownReducedModulation => Solid(
                "cd_reducedModulation",
                CoredDiamond()
            ),
            Interaction.TranscriptionalActivation or Interaction.TranslationalActivation => Solid(
                "cd_activation",
                Chevron(10, 10)
            ),
            _ when kind.Basic() == BasicEffect.Inhibition => Solid("cd_inhibition", Bar(10)),
            _ => Solid("cd_product", FilledTriangle),
        };

    /// <summary>A head in the colour of its line.</summary>
    private string Solid(string id, params RenderShape[] shapes) =>
        diagram.Ending(id, () => Heads.Of(HeadBox, fill: null, shapes));

    private string Hollow(string id, params RenderShape[] shapes) =>
        diagram.Ending(id, () => Heads.Of(HeadBox, White, shapes));

    private string BoxWith(string id, params RenderShape[] marks)
    {
        var box = Behind(ProcessSegment.BoxSize, ProcessSegment.BoxSize);
        return diagram.Ending(id, () => Heads.Of(box, White, [Rectangle(box), .. marks]));
    }

    private static RenderShape[] TwoSlashes() =>
        [
            Polyline(new SbmlPoint(-8, -3.5), new SbmlPoint(-5, 3.5)),
            Polyline(new SbmlPoint(-5, -3.5), new SbmlPoint(-2, 3.5)),
        ];

    private static RenderPath Zigzag() =>
        Polyline(
            new SbmlPoint(-7, 5),
            new SbmlPoint(-6.5, -2),
            new SbmlPoint(-3.5, 2),
            new SbmlPoint(-3, -5)
        );

    private static LineEnding Dot()
    {
        var box = Box.Around(center: default, 2 * AssociationRadius, 2 * AssociationRadius);
        return Heads.Of(box, fill: null, Circle(center: default, AssociationRadius));
    }

    private static LineEnding DoubleCircle()
    {
        var box = Box.Around(center: default, 2 * DissociationRadius, 2 * DissociationRadius);
        var outer = Circle(center: default, DissociationRadius);
        var inner = Circle(center: default, DissociationInnerRadius);
        return Heads.Of(box, White, outer, inner);
    }

    private static RenderShape[] CoredTriangle() => [FilledTriangle, Triangle(7.2, 4, tip: 4.8).With(Core)];

    private static RenderShape[] CoredDiamond() => [Diamond(15, 10), Diamond(8, 5, tip: 3.5).With(Core)];
}
