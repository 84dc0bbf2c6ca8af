using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The styles of a map's lines. Each is made once, and then looked up.</summary>
internal sealed class LineStyles(DiagramBuilder diagram)
{
    private const string TranscriptionDashes = "10,4,2,4,2,4";
    private const string TranslationDashes = "10,3,2,3";
    private const string UncertainDashes = "6,4";

    private readonly LineHeads heads = new(diagram);
    private readonly Dictionary<Key, Style> styles = [];

    private enum Part
    {
        PlainLink,
        HeadedLink,
        Spine,
        MergingSpine,
        SplittingSpine,
    }

    public Style OfLink(StoredLine line, Interaction kind, bool hasHead) =>
        Of(new Key(line.Color, line.Width, kind, hasHead ? Part.HeadedLink : Part.PlainLink));

    public Style OfSpine(StoredLine line, Interaction kind, Branching branching)
    {
        var part = branching switch
        {
            Branching.Merges => Part.MergingSpine,
            Branching.Splits => Part.SplittingSpine,
            _ => Part.Spine,
        };
        return Of(new Key(line.Color, line.Width, kind, part));
    }

    private Style Of(Key key)
    {
        if (!styles.TryGetValue(key, out var style))
        {
            style = diagram.StyleOf(LookOf(key));
            styles[key] = style;
        }
        return style;
    }

    private Presentation LookOf(Key key)
    {
        // The fill is the colour of filled heads.
        var pen = Shapes.Pen(key.Color, key.Width, key.Color.ToString()) with
        {
            Dashes = DashesOf(key.Kind),
        };
        if (key.Part == Part.PlainLink)
            return pen;
        if (key.Part == Part.HeadedLink)
            return pen with { EndHead = heads.Arrowhead(key.Kind) };

        var box = key.Kind.IsInfluence() ? null : heads.ProcessBox(key.Kind);
        var junction = heads.Junction(key.Kind);
        return key.Part switch
        {
            Part.MergingSpine => pen with { StartHead = junction, EndHead = box },
            Part.SplittingSpine => pen with { StartHead = box, EndHead = junction },
            _ => pen with { EndHead = box },
        };
    }

    private static string? DashesOf(Interaction kind) =>
        kind switch
        {
            Interaction.Transcription
            or Interaction.TranscriptionalActivation
            or Interaction.TranscriptionalInhibition => TranscriptionDashes,
            Interaction.Translation
            or Interaction.TranslationalActivation
            or Interaction.TranslationalInhibition => TranslationDashes,
            _ => kind.IsUncertain() ? UncertainDashes : null,
        };

    private readonly record struct Key(Color Color, double Width, Interaction Kind, Part Part);
}
