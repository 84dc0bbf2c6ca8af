using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Heads;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>CellDesigner's dashes, arrowheads and process boxes.</summary>
internal sealed class LineStyles(DiagramBuilder diagram)
{
    private static readonly Presentation Thick = new() { StrokeWidth = 3 };

    // With its outline it comes to 15 by 10.
    private static readonly RenderPath FilledTriangle = Triangle(13, 8.6, 1.5);

    private readonly Dictionary<Key, Style> styles = [];

    private enum Part
    {
        Plain,
        Headed,
        Spine,
        MergingSpine,
        SplittingSpine,
    }

    private readonly record struct Key(Color Color, double Width, Interaction Kind, Part Part);

    /// <summary>How far short of its end point a line stops, to leave the head clear of what it points at.</summary>
    public static double GapOf(Interaction kind) =>
        !kind.IsInfluence()
            ? 0
            : kind.Basic() switch
            {
                BasicEffect.Catalysis => 1.5,
                BasicEffect.Inhibition => 3,
                _ => kind is Interaction.PhysicalStimulation or Interaction.Modulation ? 2 : 0,
            };

    public Style OfLink(StoredLine line, Interaction kind, bool hasHead) =>
        Of(new(line.Color, line.Width, kind, hasHead ? Part.Headed : Part.Plain));

    public Style OfSpine(StoredLine line, Interaction kind, ReactionSkeleton skeleton) =>
        Of(
            new(
                line.Color,
                line.Width,
                kind,
                skeleton.Merges ? Part.MergingSpine
                    : skeleton.Splits ? Part.SplittingSpine
                    : Part.Spine
            )
        );

    private Style Of(Key key)
    {
        if (styles.TryGetValue(key, out var known))
            return known;
        var (box, junction) =
            key.Part < Part.Spine
                ? default
                : (key.Kind.IsInfluence() ? null : ProcessBox(key.Kind), Junction(key.Kind));
        // The fill is the colour of filled heads.
        return styles[key] = diagram.StyleOf(
            Pen(key.Color, key.Width, key.Color.ToString()) with
            {
                Dashes = DashesOf(key.Kind),
                StartHead = key.Part switch
                {
                    Part.MergingSpine => junction,
                    Part.SplittingSpine => box,
                    _ => null,
                },
                EndHead = key.Part switch
                {
                    Part.Headed => HeadOf(key.Kind),
                    Part.SplittingSpine => junction,
                    _ => box,
                },
            }
        );
    }

    private string ProcessBox(Interaction kind)
    {
        var box = Behind(ProcessSegment.BoxSize, ProcessSegment.BoxSize);
        return kind switch
        {
            Interaction.KnownTransitionOmitted => diagram.Ending("cd_omitted", () =>
                Heads.Of(
                    box,
                    White,
                    Rectangle(box),
                    Polyline(new(-8, -3.5), new(-5, 3.5)),
                    Polyline(new(-5, -3.5), new(-2, 3.5))
                )
            ),
            Interaction.Truncation => diagram.Ending("cd_truncation", () =>
                Heads.Of(
                    box,
                    White,
                    Rectangle(box),
                    Polyline(new(-7, 5), new(-6.5, -2), new(-3.5, 2), new(-3, -5))
                )
            ),
            _ => diagram.Ending("cd_process", () => Heads.Of(box, White, Rectangle(box))),
        };
    }

    /// <summary>The mark where the arms of a reaction meet.</summary>
    private string? Junction(Interaction kind) =>
        kind switch
        {
            Interaction.HeterodimerAssociation => diagram.Ending("cd_association", () =>
                Heads.Of(Box.Around(default, 6, 6), null, Circle(default, 3))
            ),
            Interaction.Dissociation => diagram.Ending("cd_dissociation", () =>
                Heads.Of(Box.Around(default, 10, 10), White, Circle(default, 5), Circle(default, 3))
            ),
            _ => null,
        };

    private static string? DashesOf(Interaction kind) =>
        kind switch
        {
            Interaction.Transcription
            or Interaction.TranscriptionalActivation
            or Interaction.TranscriptionalInhibition => "10,4,2,4,2,4",
            Interaction.Translation
            or Interaction.TranslationalActivation
            or Interaction.TranslationalInhibition => "10,3,2,3",
            _ => kind.IsUncertain() ? "6,4" : null,
        };

    private string HeadOf(Interaction kind) =>
        kind switch
        {
            Interaction.Transport => Head("transport", null, FilledTriangle, Bar(10, 19)),
            Interaction.Catalysis or Interaction.UnknownCatalysis => Head(
                "catalysis",
                White,
                Circle(new(-3, 0), 3)
            ),
            Interaction.NegativeInfluence or Interaction.UnknownNegativeInfluence => Head(
                "negative",
                null,
                Bar(10).With(Thick)
            ),
            Interaction.PositiveInfluence or Interaction.UnknownPositiveInfluence => Head(
                "positive",
                null,
                Chevron(10, 10, 2).With(Thick with { StrokeWidth = 2 })
            ),
            Interaction.PhysicalStimulation => Head("stimulation", White, Triangle(8, 8)),
            Interaction.Trigger => Head("trigger", White, Triangle(15, 10), Bar(9, 20)),
            Interaction.Modulation => Head("modulation", White, Diamond(12, 8)),
            Interaction.ReducedPhysicalStimulation or Interaction.UnknownReducedPhysicalStimulation => Head(
                "reducedStimulation",
                null,
                CoredTriangle()
            ),
            Interaction.ReducedTrigger or Interaction.UnknownReducedTrigger => Head(
                "reducedTrigger",
                null,
                [.. CoredTriangle(), Bar(9, 20).With(Thick)]
            ),
            Interaction.ReducedModulation or Interaction.UnknownReducedModulation => Head(
                "reducedModulation",
                null,
                Diamond(15, 10),
                Diamond(8, 5, 3.5).With(WhiteFill with { StrokeWidth = 0 })
            ),
            Interaction.TranscriptionalActivation or Interaction.TranslationalActivation => Head(
                "activation",
                null,
                Chevron(10, 10)
            ),
            _ => kind.Basic() == BasicEffect.Inhibition
                ? Head("inhibition", null, Bar(10))
                : Head("product", null, FilledTriangle),
        };

    private static RenderShape[] CoredTriangle() =>
        [FilledTriangle, Triangle(7.2, 4, 4.8).With(WhiteFill with { StrokeWidth = 0 })];

    private string Head(string name, string? fill, params RenderShape[] shapes) =>
        diagram.Ending("cd_" + name, () => Heads.Of(Behind(22, 10), fill, shapes));
}
