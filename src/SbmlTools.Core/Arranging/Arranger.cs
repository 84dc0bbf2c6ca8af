using SbmlTools.Compatibility;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Arranging;

/// <summary>
/// Lays a model out. Stress minimisation gives the map its shape and, where that leaves a tangle, annealing
/// is tried too. Where either settles is a matter of luck, so each makes as many attempts as the size of the
/// graph allows. Every attempt is refined, and the one with the lowest cost is drawn.
/// </summary>
internal sealed class Arranger(
    Func<Graph> newGraph,
    IReadOnlyList<SbmlGlyph> existing,
    int seed,
    CancellationToken cancellation
)
{
    /// <summary>A budget divided by the size of the graph gives the number of attempts.</summary>
    private const int StressBudget = 2500;
    private const int AnnealingBudget = 7000;

    /// <summary>How many edges add as much to that size as one node.</summary>
    private const int EdgesPerNode = 4;

    private const int MostStressAttempts = 40;
    private const int MostAnnealingAttempts = 5;

    /// <summary>After this many attempts, a layout that costs nothing ends the search.</summary>
    private const int FewestStressAttempts = 4;

    /// <summary>Crossings on the average edge above which annealing is worth a try.</summary>
    private const double TangledCrossings = 0.1;

    /// <summary>Crossings on the average edge above which only annealing is.</summary>
    private const double HopelessCrossings = 10;

    private const int MostSampledEdges = 500;

    /// <summary>
    /// Stress gives straighter chains and rounder cycles, so annealing must win by this factor.
    /// </summary>
    private const double AnnealingHandicap = 1.25;

    /// <summary>A graph of this many nodes is not layered unless that is asked for.</summary>
    private const int TooManyNodesForLayers = 400;

    private const int MostReactionsPerModifier = 3;

    private Graph? best;
    private double bestCost = double.MaxValue;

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
        var sideCompounds = SideCompounds.Find(model, options.SideCompounds, options.MainCompounds);
        var graph = NewGraph();
        if (partial is not null && graph.Nodes.TrueForAll(node => node.IsFixed))
            return partial;

        var isLayered =
            options.Algorithm == LayoutAlgorithm.Layered
            || (options.Algorithm == LayoutAlgorithm.Auto && IsSignalling(graph));
        var size = graph.Nodes.Count + graph.Edges.Count / EdgesPerNode + 1;
        var arranged = new Arranger(NewGraph, existing, options.Seed, cancellation).FindBest(size, isLayered);
        return new ArrangedDrawing(arranged, model, partial, existing).Draw();

        Graph NewGraph() => new GraphBuilder(model, sideCompounds, existing).Build();
    }

    /// <summary>
    /// Signalling is mostly one thing acting on another, where metabolism is one thing becoming another.
    /// </summary>
    private static bool IsSignalling(Graph graph)
    {
        if (graph.Nodes.Count >= TooManyNodesForLayers)
            return false;

        var modifiers = graph.Edges.Count(edge => edge.Side == ParticipantSide.Modifier);
        var reactions = graph.Nodes.Count(node => node.IsReaction);
        var sideCompounds = graph.Nodes.Sum(node => node.SideEdges.Count);
        return modifiers > sideCompounds && reactions <= MostReactionsPerModifier * modifiers;
    }

    private Graph FindBest(int size, bool isLayered)
    {
        var mayAnneal = !isLayered && existing.Count == 0;
        TryStress(Math.Clamp(StressBudget / size, 1, MostStressAttempts), isLayered, mayAnneal);
        if (mayAnneal && (best is null || CrossingsPerEdge(best) > TangledCrossings))
            TryAnnealing(Math.Clamp(AnnealingBudget / size, 1, MostAnnealingAttempts));
        return best!;
    }

    private void TryStress(int attempts, bool isLayered, bool mayAnneal)
    {
        for (var attempt = 0; attempt < attempts; attempt++)
        {
            var canImprove = bestCost > 0;
            if (!canImprove && attempt >= FewestStressAttempts)
                return;

            var graph = newGraph();
            var random = RandomSourceFor(attempt);
            PlaceByStress(graph, isLayered, random);
            if (mayAnneal && CrossingsPerEdge(graph) > HopelessCrossings)
                return;
            KeepIfBest(graph, Refinement.Apply(graph, existing, random, cancellation));
        }
    }

    private void TryAnnealing(int attempts)
    {
        for (var attempt = 0; attempt < attempts; attempt++)
        {
            var graph = newGraph();
            var random = RandomSourceFor(attempt);
            Annealing.Place(graph, random, cancellation);
            KeepIfBest(graph, AnnealingHandicap * Refinement.Apply(graph, existing, random, cancellation));
        }
    }

    private void KeepIfBest(Graph graph, double cost)
    {
        if (best is null || cost < bestCost)
        {
            best = graph;
            bestCost = cost;
        }
    }

    private RandomSource RandomSourceFor(int attempt) => new((long)seed * MostStressAttempts + attempt);

    private void PlaceByStress(Graph graph, bool isLayered, RandomSource random)
    {
        if (isLayered)
            FlowOrder.Mark(graph);
        var fragments = ConnectedComponents.LayOut(graph, isLayered, random, cancellation);
        if (existing.Count > 0)
            return;

        var placed = graph.Nodes.Except(fragments.SelectMany(fragment => fragment)).ToList();
        Loosening.Apply(placed, graph);
        ConnectedComponents.PlaceOnRim(fragments, graph);
        CompartmentPacking.Pack(graph, cancellation);
    }

    /// <summary>An average over a sample of the edges.</summary>
    private static double CrossingsPerEdge(Graph graph)
    {
        var grid = new EdgeGrid(graph);
        var stride = graph.Edges.Count / MostSampledEdges + 1;
        var sample = graph.Edges.Where((_, i) => i % stride == 0);
        return sample.Select(edge => grid.Crossings(edge.From.At, edge.To.At)).DefaultIfEmpty().Average();
    }
}
