using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Arranging;

/// <summary>Lays a model out: stress for the shape or, where that leaves a tangle, annealing; then fewer crossings, and side compounds last.</summary>
internal sealed class Arranger(
    Func<Graph> newGraph,
    IReadOnlyList<SbmlGlyph> existing,
    int seed,
    CancellationToken cancellation
)
{
    private const int MostAttempts = 40;

    /// <summary>Crossings on the average edge: so many that annealing is worth a try, and so many that nothing else is.</summary>
    private const double Tangled = 0.1;
    private const double Hopeless = 10;

    /// <summary>Stress gives straighter chains and rounder cycles, so annealing has to beat it by this factor.</summary>
    private const double Handicap = 1.25;

    /// <param name="whole">The model.</param>
    /// <param name="partial">A diagram to keep and add to. It is returned itself if it lacks nothing.</param>
    /// <param name="options">The options.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static SbmlLayout LayOut(
        Network whole,
        SbmlLayout? partial,
        SbmlLayoutOptions options,
        CancellationToken cancellation
    )
    {
        var model = partial?.Network ?? whole;
        if (partial is null && model.Species.Count == 0)
        {
            throw model.Source.Origin.Failure(
                SbmlError.NoLayout,
                "The file has no diagram, and no species to make one of."
            );
        }
        var existing = partial is null ? [] : Drawing.Of(partial).Glyphs;
        var sides = SideCompounds.Find(model, options.SideCompounds, options.MainCompounds);
        var graph = NewGraph();
        if (partial is not null && graph.Nodes.TrueForAll(n => n.Placed is not null))
            return partial;

        var isLayered =
            options.Algorithm == LayoutAlgorithm.Layered
            || (options.Algorithm == LayoutAlgorithm.Auto && IsSignalling(graph));
        var best = new Arranger(NewGraph, existing, options.Seed, cancellation).Best(
            graph.Nodes.Count + graph.Edges.Count / 4 + 1,
            isLayered
        );
        return new ArrangedDrawing(best, model, partial, existing).Draw();

        Graph NewGraph() => new GraphBuilder(model, sides, existing).Build();
    }

    /// <summary>Signalling is mostly one thing acting on another, where metabolism is one thing becoming another.</summary>
    private static bool IsSignalling(Graph graph) =>
        graph.Nodes.Count < 400
        && graph.Edges.Count(e => e.Side == ParticipantSide.Modifier) is var controls and > 0
        && 3 * controls >= graph.Nodes.Count(n => n.IsReaction)
        && graph.Nodes.Sum(n => n.Satellites.Count) < controls;

    /// <summary>Where a layout settles is a matter of luck, and a small graph can afford to try several times.</summary>
    private Graph Best(int size, bool isLayered)
    {
        Graph? best = null;
        var (least, mayAnneal) = (double.MaxValue, !isLayered && existing.Count == 0);
        for (
            var attempt = 0;
            attempt < Math.Clamp(2500 / size, 1, MostAttempts) && (least > 0 || attempt < 4);
            attempt++
        )
        {
            var (graph, dice) = (newGraph(), DiceFor(attempt));
            PlaceByStress(graph, isLayered, dice);
            if (mayAnneal && Tangle(graph) > Hopeless)
                break;
            Keep(graph, Finish(graph, dice));
        }
        var annealings =
            mayAnneal && (best is null || Tangle(best) > Tangled) ? Math.Clamp(7000 / size, 1, 5) : 0;
        for (var attempt = 0; attempt < annealings; attempt++)
        {
            var (graph, dice) = (newGraph(), DiceFor(attempt));
            Annealing.Place(graph, dice, cancellation);
            Keep(graph, Handicap * Finish(graph, dice));
        }
        return best!;

        void Keep(Graph graph, double faults)
        {
            if (best is null || faults < least)
                (best, least) = (graph, faults);
        }
    }

    private Dice DiceFor(int attempt) => new((long)seed * MostAttempts + attempt);

    private void PlaceByStress(Graph graph, bool isLayered, Dice dice)
    {
        if (isLayered)
            FlowOrder.Mark(graph);
        var scraps = Components.LayOut(graph, isLayered, dice, cancellation);
        if (existing.Count > 0)
            return;
        Loosening.Apply([.. graph.Nodes.Except(scraps.SelectMany(part => part))], graph);
        Components.Scatter(scraps, graph);
        RoomPacking.Pack(graph, cancellation);
    }

    /// <summary>The crossings on the average edge, from a sample of them.</summary>
    private static double Tangle(Graph graph)
    {
        var (edges, stride) = (new EdgeGrid(graph), graph.Edges.Count / 500 + 1);
        return graph
            .Edges.Where((_, i) => i % stride == 0)
            .Select(e => edges.Crossings(e.From.At, e.To.At))
            .DefaultIfEmpty()
            .Average();
    }

    /// <summary>Gives every node a place of its own, and returns the faults that remain.</summary>
    private double Finish(Graph graph, Dice dice)
    {
        var space = new Space();
        foreach (
            var box in existing
                .Where(g =>
                    g.TypedKind is GlyphKind.Species or GlyphKind.Reaction || g.Meaning.Entity is not null
                )
                .Select(g => g.Bounds)
                .OfType<Box>()
        )
        {
            space.Add(
                new(graph.Nodes[0].Element, graph.Page, new(box.Width, box.Height)) { At = box.Center }
            );
        }
        foreach (var node in graph.Nodes.Where(n => n.Placed is null))
        {
            cancellation.ThrowIfCancellationRequested();
            space.Settle(node);
        }

        var edges = new EdgeGrid(graph);
        new Untangling(graph, space, edges, dice, cancellation).Run();
        foreach (var reaction in graph.Nodes.Where(n => n.Satellites.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            Satellites.Place(reaction, space, edges);
        }
        if (existing.Count == 0)
            RoomPacking.Tighten(graph);
        return graph
            .Edges.Concat(graph.Nodes.SelectMany(n => n.Satellites))
            .Sum(edge =>
            {
                cancellation.ThrowIfCancellationRequested();
                var (from, to) = (edge.From.At, edge.To.At);
                return edges.Crossings(from, to) / 2.0
                    + 0.4 * space.Pierced(from, to, edge.From, edge.To)
                    + (edge.RunsDown && to.Y < from.Y ? 0.3 : 0)
                    + 0.02 * Math.Max(0, from.DistanceTo(to) / graph.Spacing - 2);
            });
    }
}
