using SbmlTools.Compatibility;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// Makes the graph of a model: a node for each main compound and each reaction, and a copy of a side
/// compound for each reaction that it takes part in. With an existing diagram, the graph holds that
/// diagram's species as they are, and whatever the diagram lacks.
/// </summary>
internal sealed class GraphBuilder
{
    // An edge is longer, in spacings, for each further edge and each side compound at its two ends.
    private const int OrdinaryDegreeOfEnds = 4;
    private const float LengthPerFurtherEdge = 0.1f;
    private const int MostFurtherEdges = 12;
    private const float LengthPerSideCompound = 0.05f;
    private const int MostSideCompounds = 6;

    // The spacing is a gap and the mean width of a species,
    // or only a share of that width where the edges end at reactions.
    private const double DefaultSpeciesWidth = 60;
    private const double InfluenceGap = 60;
    private const double ShareOfSpeciesWidth = 0.4;
    private const double ReactionGap = 42;
    private const double ReactionGapWithSideCompounds = 52;

    /// <summary>The space that a reaction keeps free round its small square.</summary>
    private static readonly SbmlPoint ReactionSize = new(20, 20);

    private readonly Network model;
    private readonly HashSet<string> sideCompounds;
    private readonly CompartmentNesting nesting;
    private readonly Graph graph;

    /// <summary>The existing glyphs, by the id of what they show.</summary>
    private readonly ILookup<string?, SbmlGlyph> drawn;

    private readonly Dictionary<string, Node> speciesNodes = [];

    public GraphBuilder(Network model, HashSet<string> sideCompounds, IReadOnlyList<SbmlGlyph> existing)
    {
        this.model = model;
        this.sideCompounds = sideCompounds;
        nesting = new CompartmentNesting(model, isFlat: existing.Count > 0);
        graph = new Graph(nesting.Page);
        drawn = existing.Where(StandsAlone).ToLookup(glyph => glyph.ModelId);
    }

    public Graph Build()
    {
        foreach (var compartment in nesting.Compartments)
            compartment.Bounds = drawn[compartment.Element!.Id].FirstOrDefault()?.Bounds;

        var newReactions = model.Reactions.Where(reaction => !drawn.Contains(reaction.Id)).ToList();
        var participants = newReactions.SelectMany(reaction => reaction.Participants);
        var reacting = participants.Select(participant => participant.Species).ToHashSet();
        foreach (var species in model.Species)
        {
            var isDrawnAsCopies = sideCompounds.Contains(species.Id) && reacting.Contains(species.Id);
            if (!isDrawnAsCopies && !speciesNodes.ContainsKey(species.Id))
                AddSpecies(species);
        }
        foreach (var reaction in newReactions)
            AddReaction(reaction);
        foreach (var transition in model.Transitions)
            AddInfluences(transition);

        LengthenEdgesOfBusyNodes();
        graph.Spacing = ChooseSpacing();
        return graph;
    }

    /// <summary>Not a label, a line, or a member of a complex.</summary>
    private static bool StandsAlone(SbmlGlyph glyph) =>
        glyph.TypedKind is not (GlyphKind.Text or GlyphKind.Link) && glyph.Parent?.Meaning.Entity is null;

    private void AddSpecies(SbmlSpecies species)
    {
        var glyph = drawn[species.Id].FirstOrDefault(candidate => candidate.Bounds is not null);
        var size = glyph is null
            ? NewSize(species, isSideCompound: false)
            : new SbmlPoint(glyph.Width, glyph.Height);
        var node = new Node(species, nesting.Holding(species), size)
        {
            ExistingGlyph = glyph,
            At = glyph?.Bounds?.Center ?? default,
        };
        speciesNodes[species.Id] = node;
        Add(node);
    }

    private static SbmlPoint NewSize(SbmlSpecies species, bool isSideCompound) =>
        SpeciesLettering.For(isSideCompound).SizeOf(species);

    private void AddReaction(SbmlReaction reaction)
    {
        if (ChooseCompartment(reaction) is not { } compartment)
            return;

        var node = new Node(reaction, compartment, ReactionSize);
        Add(node);
        foreach (var participant in reaction.Participants)
        {
            if (model.Find(participant.Species) is SbmlSpecies species)
                AddParticipant(node, participant, species);
        }
        if (!node.IsPool)
            return;

        // One edge still holds a pool to the rest.
        foreach (var edge in node.Edges.Where(edge => !edge.Other(node).IsSideCompound).Skip(1))
            edge.IsWeak = true;
    }

    /// <summary>
    /// A transport lies where most of its lines end, and on a tie outside the wall.
    /// Null for a reaction that names no species of the model.
    /// </summary>
    private Compartment? ChooseCompartment(SbmlReaction reaction)
    {
        var species = reaction
            .Participants.Select(participant => model.Find(participant.Species))
            .OfType<SbmlSpecies>();
        var busiestFirst = species
            .GroupBy(nesting.Holding)
            .OrderByDescending(members => members.Count())
            .ThenBy(members => members.Key.Depth);
        return busiestFirst.FirstOrDefault()?.Key;
    }

    private void AddParticipant(Node reaction, SbmlParticipant participant, SbmlSpecies species)
    {
        var end = sideCompounds.Contains(species.Id) ? NewCopy(species) : speciesNodes[species.Id];
        var isProduct = participant.Side == ParticipantSide.Product;
        var edge = isProduct ? new Edge(reaction, end, participant) : new Edge(end, reaction, participant);
        if (end.IsSideCompound && end.Compartment == reaction.Compartment)
        {
            reaction.SideEdges.Add(edge);
            return;
        }

        // A copy across a wall cannot simply be set beside its reaction, so it is laid out like any node.
        if (end.IsSideCompound)
            Add(end);
        Connect(edge);
    }

    private Node NewCopy(SbmlSpecies species) =>
        new(species, nesting.Holding(species), NewSize(species, isSideCompound: true))
        {
            IsSideCompound = true,
        };

    private void AddInfluences(SbmlTransition transition)
    {
        var bySide = transition
            .Participants.Where(participant => speciesNodes.ContainsKey(participant.Species))
            .ToLookup(participant => participant.Side);
        foreach (var input in bySide[ParticipantSide.Modifier])
        {
            foreach (var output in bySide[ParticipantSide.Product])
            {
                var from = speciesNodes[input.Species];
                var to = speciesNodes[output.Species];
                if (!from.IsFixed || !to.IsFixed)
                    Connect(new Edge(from, to, input) { Transition = transition });
            }
        }
    }

    private void Add(Node node)
    {
        graph.Nodes.Add(node);
        node.Compartment.Nodes.Add(node);
    }

    private void Connect(Edge edge)
    {
        graph.Edges.Add(edge);
        edge.From.Edges.Add(edge);
        edge.To.Edges.Add(edge);
    }

    /// <summary>Busy nodes need more space round them.</summary>
    private void LengthenEdgesOfBusyNodes()
    {
        var degrees = graph.Nodes.ToDictionary(node => node, node => node.Edges.Count(edge => !edge.IsWeak));
        foreach (var edge in graph.Edges.Where(edge => edge.Transition is null))
        {
            var furtherEdges = degrees[edge.From] + degrees[edge.To] - OrdinaryDegreeOfEnds;
            var sideEdges = edge.From.SideEdges.Count + edge.To.SideEdges.Count;
            edge.IdealLength +=
                LengthPerFurtherEdge * Math.Clamp(furtherEdges, 0, MostFurtherEdges)
                + LengthPerSideCompound * Math.Min(MostSideCompounds, sideEdges);
        }
    }

    private double ChooseSpacing()
    {
        var meanWidth = speciesNodes
            .Values.Select(node => node.Size.X)
            .DefaultIfEmpty(DefaultSpeciesWidth)
            .Average();
        if (graph.Edges.Exists(edge => edge.Transition is not null))
            return meanWidth + InfluenceGap;

        var hasSideCompounds = graph.Nodes.Exists(node => node.SideEdges.Count > 0);
        var gap = hasSideCompounds ? ReactionGapWithSideCompounds : ReactionGap;
        return ShareOfSpeciesWidth * meanWidth + gap;
    }
}
