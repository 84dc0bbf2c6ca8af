using SbmlTools.Model;

namespace SbmlTools.Layouts;

/// <summary>
/// Reads the logic that a diagram draws. A gate is either a reaction's own glyph, whose reactants act on its
/// products, or a glyph of its own that gathers modifiers, or other gates, on their way to a reaction.
/// </summary>
internal sealed class DrawnGates
{
    private readonly Network model;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> linksFromSpecies;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> linksFromGates;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> outputs;

    private DrawnGates(SbmlLayout layout)
    {
        model = layout.Network;
        var links = layout.OfKind(GlyphKind.Link).ToList();
        linksFromSpecies = links.Where(link => link.ModelId is not null).ToLookup(GateFedBy);
        linksFromGates = links
            .Where(link => IsGate(link.Parent) && IsGate(link.Target))
            .ToLookup(link => link.Target);
        outputs = links.Where(link => IsGate(link.Parent)).ToLookup(ReactionControlledBy);
    }

    /// <summary>
    /// The controls of each reaction that has any. Of a reaction that is drawn twice, the first glyph counts.
    /// </summary>
    public static Dictionary<SbmlReaction, List<GatedControl>> Of(SbmlLayout layout) =>
        layout.Glyphs.Any(IsGate) ? new DrawnGates(layout).ReadControls() : [];

    /// <summary>The reactions whose logic, as the model has it, none of some layouts shows.</summary>
    public static List<SbmlReaction> NotShownIn(IEnumerable<SbmlLayout> layouts, Network model)
    {
        var gated = model.Reactions.FindAll(reaction => reaction.Controls.Count > 0);
        if (gated.Count == 0)
            return gated;

        var drawings = layouts.Select(Of).ToList();
        return gated.FindAll(reaction => !drawings.Exists(drawn => Shows(drawn, reaction)));
    }

    private static bool Shows(Dictionary<SbmlReaction, List<GatedControl>> drawn, SbmlReaction reaction)
    {
        if (!drawn.TryGetValue(reaction, out var controls) || controls.Count != reaction.Controls.Count)
            return false;
        return reaction.Controls.All(control => controls.Exists(control.IsSameAs));
    }

    private static bool IsGate(SbmlGlyph? glyph) => glyph?.Meaning.Gate is not null;

    /// <summary>Null for a link that brings its species to no gate.</summary>
    private static SbmlGlyph? GateFedBy(SbmlGlyph link)
    {
        if (link.Meaning.Via is { } gate)
            return gate;
        var isReactant = link.TypedRole.Side() == ParticipantSide.Reactant;
        return isReactant && IsGate(link.Parent) ? link.Parent : null;
    }

    /// <summary>
    /// For a link of a gate, the reaction glyph whose control it ends. Null for any other link.
    /// </summary>
    private static SbmlGlyph? ReactionControlledBy(SbmlGlyph link)
    {
        if (link.TypedRole.Side() == ParticipantSide.Product)
            return link.Parent;
        var endsAtProcess = link.Target is { TypedKind: GlyphKind.Reaction, Meaning.Gate: null };
        return endsAtProcess ? link.Target : null;
    }

    private Dictionary<SbmlReaction, List<GatedControl>> ReadControls()
    {
        Dictionary<SbmlReaction, List<GatedControl>> controls = [];
        foreach (var links in outputs)
        {
            if (model.Find(links.Key?.ModelId) is SbmlReaction reaction)
                controls.TryAdd(reaction, [.. links.Select(ReadControl)]);
        }
        return controls;
    }

    /// <summary>Works back from the last gate, numbering each gate as it is first met.</summary>
    private GatedControl ReadControl(SbmlGlyph output)
    {
        List<SbmlGlyph> glyphs = [output.Parent!];
        Dictionary<SbmlGlyph, int> places = new() { [output.Parent!] = 0 };
        List<Gate> gates = [];
        for (var i = 0; i < glyphs.Count; i++)
        {
            var feeders = linksFromGates[glyphs[i]].Select(link => link.Parent!).ToList();
            foreach (var feeder in feeders)
            {
                if (places.TryAdd(feeder, glyphs.Count))
                    glyphs.Add(feeder);
            }
            var species = linksFromSpecies[glyphs[i]]
                .Select(link => link.ModelId!)
                .OrderBy(id => id, StringComparer.Ordinal);
            gates.Add(
                new Gate(
                    glyphs[i].Meaning.Gate!.Value,
                    [.. species],
                    feeders.ConvertAll(feeder => places[feeder])
                )
            );
        }

        var actsOnProduct = output.TypedRole.Side() == ParticipantSide.Product;
        return new GatedControl(gates, output.Effect(), actsOnProduct ? output.ModelId : null);
    }
}
