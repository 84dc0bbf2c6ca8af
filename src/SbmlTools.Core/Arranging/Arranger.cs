using SbmlTools.Notation;

namespace SbmlTools.Arranging;

/// <summary>Lays a model out: stress for the shape, then compartments, then crossings, and side compounds last.</summary>
internal static class Arranger
{
    private const int MostAttempts = 40;

    /// <param name="document">The document.</param>
    /// <param name="partial">A diagram to keep and add to. It is returned itself if it lacks nothing.</param>
    /// <param name="options">The options.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static SbmlLayout LayOut(SbmlDocument document, SbmlLayout? partial, SbmlLayoutOptions options, CancellationToken cancellation)
    {
        var model = partial?.Network ?? document.Network;
        if (partial is null && model.Species.Count == 0)
            throw new SbmlException(SbmlError.NoLayout, document.Path, document.Origin.Description, default, "The file has no diagram, and no species to make one of.", null);
        var existing = partial is null ? [] : Drawing.Of(partial).Glyphs;
        var sides = SideCompounds.Find(model, options.SideCompounds, options.MainCompounds);
        var first = new GraphBuilder(model, sides, existing).Build();
        if (partial is not null && first.Nodes.TrueForAll(n => n.Placed is not null))
            return partial;

        var isLayered = options.Algorithm == LayoutAlgorithm.Layered || (options.Algorithm == LayoutAlgorithm.Auto && IsSignalling(first));
        // Where stress settles is a matter of luck, and a small graph can afford to try several times.
        var attempts = Math.Clamp(2500 / (first.Nodes.Count + first.Edges.Count / 4 + 1), 1, MostAttempts);
        var (best, least) = (first, double.MaxValue);
        for (var attempt = 0; attempt < attempts && (least > 0 || attempt < 4); attempt++)
        {
            var graph = attempt == 0 ? first : new GraphBuilder(model, sides, existing).Build();
            if (Arrange(graph, existing, isLayered, new((long)options.Seed * MostAttempts + attempt), attempts > 1, cancellation) is var faults && faults < least)
                (best, least) = (graph, faults);
        }
        return new ArrangedDrawing(best, model, partial, existing).Draw();
    }

    /// <summary>Signalling is mostly one thing acting on another, where metabolism is one thing becoming another.</summary>
    private static bool IsSignalling(Graph graph) => graph.Nodes.Count < 400 && graph.Edges.Count(e => e.Side == ParticipantSide.Modifier) is var controls and > 0
        && 3 * controls >= graph.Nodes.Count(n => n.IsReaction) && graph.Nodes.Sum(n => n.Satellites.Count) < controls;

    /// <summary>Places every node, and returns the faults that remain if they are wanted.</summary>
    private static double Arrange(Graph graph, IReadOnlyList<SbmlGlyph> existing, bool isLayered, Dice dice, bool isJudged, CancellationToken cancellation)
    {
        if (isLayered)
            FlowOrder.Mark(graph);
        var scraps = Components.LayOut(graph, isLayered, dice, cancellation);
        if (existing.Count == 0)
        {
            Loosening.Apply([.. graph.Nodes.Except(scraps.SelectMany(part => part))], graph);
            Components.Scatter(scraps, graph);
            RoomPacking.Pack(graph, cancellation);
        }

        var space = new Space();
        foreach (var box in existing.Where(g => g.TypedKind is GlyphKind.Species or GlyphKind.Reaction || g.Meaning.Entity is not null).Select(g => g.Bounds).OfType<Box>())
            space.Add(new(graph.Nodes[0].Element, graph.Page, new(box.Width, box.Height)) { At = box.Center });
        foreach (var node in graph.Nodes.Where(n => n.Placed is null))
        {
            if (existing.Count == 0)
                space.Add(node);
            else
                space.Settle(node);
        }

        var edges = new EdgeGrid(Components.Extent(graph.Nodes).Inflate(graph.Spacing), graph.Edges);
        new Untangling(graph, space, edges, dice, cancellation).Run();
        foreach (var reaction in graph.Nodes.Where(n => n.Satellites.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            Satellites.Place(reaction, space, edges);
        }
        if (existing.Count == 0)
            RoomPacking.Tighten(graph);
        return !isJudged ? 0 : graph.Edges.Concat(graph.Nodes.SelectMany(n => n.Satellites)).Sum(e =>
            edges.Crossings(e.From.At, e.To.At) / 2.0 + 0.4 * space.Pierced(e.From.At, e.To.At, e.From, e.To) + (e.RunsDown && e.To.At.Y < e.From.At.Y ? 0.3 : 0)
            + 0.02 * Math.Max(0, e.From.At.DistanceTo(e.To.At) / graph.Spacing - 2));
    }
}
