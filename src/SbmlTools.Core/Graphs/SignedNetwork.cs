using SbmlTools.Model;

namespace SbmlTools.Graphs;

/// <summary>
/// A model as a graph of species. A reaction becomes an edge from each reactant and each modifier to each
/// product, and back again if it can run backward. Where it makes nothing, its modifiers act on what it
/// removes, with the opposite sign. The symbols for a source or a sink stand for no substance, and are left
/// out.
/// </summary>
internal sealed class SignedNetwork
{
    private const int MostEdges = 5_000_000;

    private readonly Network model;
    private readonly Dictionary<string, GraphNode> nodesById = [];

    /// <summary>The edges of the reaction in hand, which may list a species twice.</summary>
    private readonly HashSet<(Cause Cause, string Target)> seen = [];

    /// <exception cref="SbmlException">There would be too many edges.</exception>
    public SignedNetwork(Network model, CancellationToken cancellation)
    {
        this.model = model;
        foreach (var species in model.Species.Where(species => !IsSourceOrSink(species.Id)))
            NodeOf(species.Id);
        foreach (var reaction in model.Reactions)
        {
            cancellation.ThrowIfCancellationRequested();
            seen.Clear();
            AddReaction(reaction);
        }
        foreach (var transition in model.Transitions)
        {
            seen.Clear();
            AddTransition(transition, transition.Participants);
        }
    }

    public List<GraphNode> Nodes { get; } = [];
    public List<SbmlInteraction> Edges { get; } = [];

    private static Cause CauseOf(SbmlParticipant modifier) => Cause.Acting(modifier.Species, modifier.Effect);

    private void AddTransition(SbmlElement transition, IEnumerable<SbmlParticipant> participants)
    {
        var bySide = participants.ToLookup(participant => participant.Side);
        var inputs = bySide[ParticipantSide.Modifier].Select(CauseOf);
        Connect(transition, inputs, SpeciesOf(bySide[ParticipantSide.Product]));
    }

    private void AddReaction(SbmlReaction reaction)
    {
        var isProcess = reaction.Interaction == Interaction.Unspecified || reaction.Interaction.IsProcess();
        if (isProcess)
            AddProcess(reaction);
        else
            AddInfluence(reaction);
    }

    private void AddProcess(SbmlReaction reaction)
    {
        var reactants = SpeciesOf(reaction.Reactants);
        var products = SpeciesOf(reaction.Products);
        var modifiers = ModifiersOf(reaction);
        if (reaction.CanRunForward)
            Connect(reaction, reaction.Reactants.Select(Cause.Consumed).Concat(modifiers), products);
        if (reaction.CanRunBackward)
            Connect(reaction, reaction.Products.Select(Cause.Consumed).Concat(modifiers), reactants);
        else if (reaction.CanRunForward && products.Count == 0)
            Connect(reaction, modifiers.Select(modifier => modifier.Times(-1)), reactants);
    }

    /// <summary>
    /// To inhibit an inhibition is to activate, so a modifier's sign is multiplied by the influence's.
    /// </summary>
    private void AddInfluence(SbmlReaction reaction)
    {
        foreach (var product in SpeciesOf(reaction.Products))
        {
            var controls = reaction.Controls.Where(control => ActsOn(control, product, reaction)).ToList();
            var effect = controls.Count > 0 ? controls[0].Effect : reaction.Interaction;
            var gated = GatedCauses(controls, reaction);
            var direct = Ungated(reaction.Reactants, gated).Select(one => Cause.Acting(one.Species, effect));
            var modifiers = ModifiersOf(reaction, gated)
                .Select(modifier => modifier.Times(Cause.SignOf(effect)));
            Connect(reaction, gated.Concat(direct).Concat(modifiers), [product]);
        }
    }

    private bool ActsOn(GatedControl control, string product, SbmlReaction reaction) =>
        control.Product is { } drawn && ParticipantFor(drawn, reaction) == product;

    /// <param name="reaction">The reaction.</param>
    /// <param name="accountedFor">The species that act through the reaction's own gate.</param>
    private List<Cause> ModifiersOf(SbmlReaction reaction, List<Cause>? accountedFor = null)
    {
        var gated = GatedCauses(reaction.Controls.Where(control => control.Product is null), reaction);
        var direct = Ungated(reaction.Modifiers, [.. gated, .. accountedFor ?? []]);
        return [.. direct.Select(CauseOf), .. gated];
    }

    private static IEnumerable<SbmlParticipant> Ungated(
        IEnumerable<SbmlParticipant> all,
        List<Cause> gated
    ) => all.Where(participant => !gated.Exists(cause => cause.Species == participant.Species));

    private List<Cause> GatedCauses(IEnumerable<GatedControl> controls, SbmlReaction reaction) =>
        [
            .. controls
                .SelectMany(GateInputs.Of)
                .Select(cause => cause with { Species = ParticipantFor(cause.Species, reaction) }),
        ];

    /// <summary>A line of a gate may end on a member of the complex that takes part.</summary>
    private string ParticipantFor(string id, SbmlReaction reaction)
    {
        if (reaction.Participants.Any(participant => participant.Species == id))
            return id;
        return model.Find(id) is SbmlSpecies member ? model.OutermostComplexOf(member).Id : id;
    }

    private List<string> SpeciesOf(IEnumerable<SbmlParticipant> participants) =>
        [.. participants.Select(participant => participant.Species).Where(id => !IsSourceOrSink(id))];

    private bool IsSourceOrSink(string id) =>
        id.Length == 0 || model.Find(id) is SbmlSpecies { Entity.Class: SpeciesClass.Degraded };

    private void Connect(SbmlElement reaction, IEnumerable<Cause> causes, List<string> targets)
    {
        foreach (var cause in causes.Where(cause => !IsSourceOrSink(cause.Species)))
        {
            // A species on both sides of a reaction is not made from itself.
            foreach (var target in targets.Where(target => !cause.IsConsumed || target != cause.Species))
            {
                if (seen.Add((cause, target)))
                    Edges.Add(new SbmlInteraction(NodeOf(cause.Species), NodeOf(target), cause, reaction));
            }
            if (Edges.Count > MostEdges)
            {
                const string Excess = "The network has more than the limit of 5 million edges.";
                throw model.Source.Origin.Failure(SbmlError.LimitExceeded, Excess);
            }
        }
    }

    private GraphNode NodeOf(string id)
    {
        if (nodesById.TryGetValue(id, out var node))
            return node;
        node = nodesById[id] = new GraphNode(id, model.Find(id) as SbmlSpecies);
        Nodes.Add(node);
        return node;
    }
}
