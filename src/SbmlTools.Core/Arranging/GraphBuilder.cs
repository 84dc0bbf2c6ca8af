using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>Makes the graph of a model. With an existing diagram, it holds that diagram's nodes as they are and whatever it lacks.</summary>
internal sealed class GraphBuilder(Network model, HashSet<string> sides, IReadOnlyList<SbmlGlyph> existing)
{
    public const double FontSize = 12;
    public const double SideFontSize = 9;

    /// <summary>The room that a reaction keeps free round its small square.</summary>
    private static readonly SbmlPoint ReactionSize = new(20, 20);

    private readonly (Room Page, Dictionary<string, Room> ById) rooms = Rooms.Of(
        model,
        nests: existing.Count == 0
    );
    private readonly ILookup<string?, SbmlGlyph> drawn = existing
        .Where(g => g.TypedKind is not (GlyphKind.Text or GlyphKind.Link) && g.Parent?.Meaning.Entity is null)
        .ToLookup(g => g.ModelId);
    private readonly Dictionary<string, Node> species = [];

    public static string LabelOf(Node node) => LabelOf(node.Element, node.IsSide);

    public Graph Build()
    {
        var graph = new Graph(rooms.Page);
        foreach (var room in rooms.ById.Values)
            room.Bounds = drawn[room.Compartment!.Id].Select(g => g.Bounds).FirstOrDefault();
        var active = model
            .Reactions.Where(r => !drawn.Contains(r.Id))
            .SelectMany(r => r.Participants)
            .Select(p => p.Species)
            .ToHashSet();
        foreach (var one in model.Species.Where(s => !sides.Contains(s.Id) || !active.Contains(s.Id)))
        {
            var glyph = drawn[one.Id].FirstOrDefault(g => g.Bounds is not null);
            if (!species.ContainsKey(one.Id))
            {
                species[one.Id] = Add(
                    graph,
                    new(
                        one,
                        RoomOf(one),
                        glyph is null ? SizeOf(one, isSide: false) : new(glyph.Width, glyph.Height)
                    )
                    {
                        Placed = glyph,
                        At = glyph?.Bounds?.Center ?? default,
                    }
                );
            }
        }
        foreach (var reaction in model.Reactions.Where(r => !drawn.Contains(r.Id)))
            AddReaction(graph, reaction);
        foreach (var transition in model.Transitions)
            AddInfluences(graph, transition);

        var degrees = graph.Nodes.ToDictionary(n => n, n => n.Edges.Count(e => !e.IsWeak));
        foreach (var edge in graph.Edges.Where(e => e.Transition is null))
        {
            edge.Span +=
                0.1f * Math.Clamp(degrees[edge.From] + degrees[edge.To] - 4, 0, 12)
                + 0.05f * Math.Min(6, edge.From.Satellites.Count + edge.To.Satellites.Count);
        }
        var widths = species.Values.Select(n => n.Size.X).DefaultIfEmpty(60).Average();
        graph.Spacing = graph.Edges.Exists(e => e.Transition is not null)
            ? widths + 60
            : 0.4 * widths + (graph.Nodes.Exists(n => n.Satellites.Count > 0) ? 52 : 42);
        return graph;
    }

    /// <summary>A side compound has room for a short name only, and the id of a genome-scale model is one.</summary>
    private static string LabelOf(SbmlElement element, bool isSide) =>
        isSide && element is { Label.Length: > 4, Id: ['M', '_', .., '_', _] id }
            ? id.Substring(2, Math.Max(1, id.Length - 4))
            : TextMetrics.Wrap(
                element.Label,
                isSide ? SideFontSize : FontSize,
                isSide ? 60 : 110,
                breaksAtHyphens: true
            );

    private static SbmlPoint SizeOf(SbmlSpecies one, bool isSide)
    {
        var (label, size) = (LabelOf(one, isSide), isSide ? SideFontSize : FontSize);
        var (width, height) = (TextMetrics.Width(label, size), TextMetrics.Height(label, size));
        // Round and pointed ends cut into the first and last of several lines.
        var ends =
            (height - size)
            * one.Entity.Class switch
            {
                SpeciesClass.SimpleMolecule or SpeciesClass.Ion or SpeciesClass.Drug => 0.5,
                SpeciesClass.Phenotype or SpeciesClass.PerturbingAgent or SpeciesClass.Unknown => 1,
                _ => 0,
            };
        return one.Entity.Class == SpeciesClass.Degraded
            ? new(18, 18)
            : new(
                Math.Ceiling(Math.Max(isSide ? 22 : 44, width + ends + (isSide ? 10 : 20))),
                Math.Ceiling(height + (isSide ? 7 : 14))
            );
    }

    private Room RoomOf(SbmlSpecies one) => rooms.ById.GetValueOrDefault(one.Compartment ?? "") ?? rooms.Page;

    private static Node Add(Graph graph, Node node)
    {
        graph.Nodes.Add(node);
        node.Room.Nodes.Add(node);
        return node;
    }

    private static void Connect(Graph graph, Edge edge)
    {
        graph.Edges.Add(edge);
        edge.From.Edges.Add(edge);
        edge.To.Edges.Add(edge);
    }

    private void AddReaction(Graph graph, SbmlReaction reaction)
    {
        var parts = reaction
            .Participants.Select(p => (Part: p, Species: (model.Find(p.Species) as SbmlSpecies)!))
            .Where(p => p.Species is not null)
            .ToList();
        if (parts.Count == 0)
            return;
        // A transport lies where most of its lines end, and on a tie outside the wall.
        var room = parts
            .GroupBy(p => RoomOf(p.Species))
            .OrderByDescending(g => g.Count())
            .ThenBy(g => g.Key.Depth)
            .First()
            .Key;
        var node = Add(graph, new(reaction, room, ReactionSize));
        foreach (var (part, one) in parts)
        {
            var isSide = sides.Contains(one.Id);
            var end = isSide ? new(one, RoomOf(one), SizeOf(one, isSide)) { IsSide = true } : species[one.Id];
            var edge =
                part.Side == ParticipantSide.Product ? new Edge(node, end, part) : new(end, node, part);
            if (isSide && end.Room == room)
            {
                node.Satellites.Add(edge);
                continue;
            }
            if (isSide)
                Add(graph, end);
            Connect(graph, edge);
        }
        // One edge still holds a pool to the rest.
        foreach (var edge in node.IsPool ? node.Edges.Where(e => !e.Other(node).IsSide).Skip(1) : [])
            edge.IsWeak = true;
    }

    private void AddInfluences(Graph graph, Transition transition)
    {
        var ends = transition.Participants.Where(p => species.ContainsKey(p.Species)).ToLookup(p => p.Side);
        foreach (
            var (input, output) in ends[ParticipantSide.Modifier]
                .SelectMany(_ => ends[ParticipantSide.Product], (input, output) => (input, output))
        )
        {
            if (species[input.Species].Placed is null || species[output.Species].Placed is null)
            {
                Connect(
                    graph,
                    new(species[input.Species], species[output.Species], input) { Transition = transition }
                );
            }
        }
    }
}
