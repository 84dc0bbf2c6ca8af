using SbmlTools.Model;

namespace SbmlTools.Selecting;

/// <summary>
/// Finds the ids of the species and reactions that a selection takes in: the named ones, those within some
/// steps of them, those of whole compartments, groups and genes, and those on the shortest paths between two
/// sets of species. No walk goes on through a side compound, since nearly everything is one step from ATP
/// or water.
/// </summary>
internal sealed class NetworkWalk
{
    private const int MostNamedInAnError = 3;

    private readonly Network model;
    private readonly SbmlSelection selection;
    private readonly CancellationToken cancellation;
    private readonly HashSet<string> sideCompounds;
    private readonly List<Step> steps;
    private readonly ILookup<string, Step> stepsOf;

    /// <summary>One move of a search: from a species, through a step, to another species.</summary>
    private readonly record struct Move(string From, Step Step, string To);

    public NetworkWalk(Network model, SbmlSelection selection, CancellationToken cancellation)
    {
        this.model = model;
        this.selection = selection;
        this.cancellation = cancellation;
        sideCompounds = FindSideCompounds();
        steps = [.. model.Reactions.Select(Step.Of), .. model.Transitions.Select(Step.Of)];
        stepsOf = steps
            .SelectMany(step => step.Species.Distinct(), (step, species) => (Step: step, Species: species))
            .ToLookup(use => use.Species, use => use.Step);
    }

    public HashSet<string> Run()
    {
        var seeds = WithMembersAsComplexes(selection.Species);
        var members = MembersOfChosenGroups();
        var inCompartments = SpeciesIn([.. selection.Compartments, .. members]);
        HashSet<string> reactionIds =
        [
            .. selection.Reactions,
            .. members,
            .. ReactionsOf([.. selection.Genes, .. members]),
        ];
        var namedSteps = steps.FindAll(step => reactionIds.Contains(step.Id));
        var enclosedSteps = steps.Where(step =>
            step.Parts.Count > 0 && step.Species.All(inCompartments.Contains)
        );

        HashSet<Step> taken = [.. namedSteps, .. enclosedSteps, .. ShortestPaths()];
        foreach (var way in WaysToWalk())
        {
            var besideNamedSteps = namedSteps.SelectMany(step => step.Beyond(way)).Except(sideCompounds);
            taken.UnionWith(Spread(seeds, selection.Depth ?? 1, way));
            taken.UnionWith(Spread([.. besideNamedSteps], selection.Depth ?? 0, way));
        }

        HashSet<string> ids =
        [
            .. seeds,
            .. inCompartments,
            .. members.Where(id => model.Find(id) is SbmlSpecies),
            .. taken.Select(step => step.Id),
            .. taken.SelectMany(step => step.Species),
        ];
        if (ids.Count == 0)
            throw model.Source.Origin.Failure(SbmlError.ElementNotFound, "Nothing in the model is selected.");
        return ids;
    }

    /// <summary>
    /// Being in many reactions makes a protein a hub worth passing through, and only a small molecule a side
    /// compound.
    /// </summary>
    private HashSet<string> FindSideCompounds()
    {
        var large = model
            .Species.Where(species => !MayBeSmallMolecule(species))
            .Select(species => species.Id);
        var main = selection.MainCompounds.Concat(large.Except(selection.SideCompounds));
        return SideCompounds.Find(model, selection.SideCompounds, main);
    }

    private static bool MayBeSmallMolecule(SbmlSpecies species) =>
        species.Entity.Class
            is SpeciesClass.Unspecified
                or SpeciesClass.SimpleMolecule
                or SpeciesClass.Ion
                or SpeciesClass.Degraded;

    /// <summary>A member of a complex stands for the species that holds it.</summary>
    private HashSet<string> WithMembersAsComplexes(IEnumerable<string> ids)
    {
        var wanted = ids.ToHashSet();
        return [.. model.Species.Where(IsOrHoldsWanted).Select(species => species.Id)];

        bool IsOrHoldsWanted(SbmlSpecies species) =>
            wanted.Contains(species.Id)
            || species.GetAllComponents().Any(member => wanted.Contains(member.Id));
    }

    private HashSet<string> MembersOfChosenGroups() =>
        selection.Groups.Count == 0 ? [] : model.Grouping.AllMembersOf(selection.Groups);

    private IEnumerable<string> ReactionsOf(List<string> geneIds) =>
        geneIds.SelectMany(gene => model.Genetics.ReactionsOf(gene));

    private HashSet<string> SpeciesIn(HashSet<string?> chosen)
    {
        return
        [
            .. model
                .Species.Where(species => chosen.Contains(species.Compartment))
                .Select(species => species.Id),
        ];
    }

    private NetworkDirection[] WaysToWalk() =>
        selection.Direction switch
        {
            NetworkDirection.Downstream or NetworkDirection.Upstream => [selection.Direction],
            _ => [NetworkDirection.Downstream, NetworkDirection.Upstream],
        };

    /// <summary>The steps within a distance of some species, by a breadth-first search.</summary>
    private HashSet<Step> Spread(HashSet<string> start, int depth, NetworkDirection way)
    {
        HashSet<Step> found = [];
        HashSet<string> seen = [.. start];
        var front = start.ToList();
        for (var distance = 0; distance < depth && front.Count > 0; distance++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<string> reached = [];
            foreach (var species in front)
                StepFrom(species, way, found, reached);

            front = [.. reached.Distinct().Where(id => !sideCompounds.Contains(id) && !seen.Contains(id))];
            seen.UnionWith(front);
        }
        return found;
    }

    private void StepFrom(string species, NetworkDirection way, HashSet<Step> found, List<string> reached)
    {
        // With no direction, the walk may turn at every step.
        var mayTurn = selection.Direction == NetworkDirection.Both;
        foreach (var step in stepsOf[species].Where(step => mayTurn || step.CanBeEntered(species, way)))
        {
            found.Add(step);
            reached.AddRange(mayTurn ? step.Species : step.Beyond(species, way));
        }
    }

    /// <summary>
    /// The steps of all the shortest paths downstream, from the selection's sources to its targets.
    /// </summary>
    private List<Step> ShortestPaths()
    {
        var sources = WithMembersAsComplexes(selection.From);
        var targets = WithMembersAsComplexes(selection.To);
        if (sources.Count + targets.Count == 0)
            return [];

        // Going back over the moves, the later first, keeps those that lead to a target.
        HashSet<string> onPath = [.. targets.Except(sources)];
        List<Step> path = [];
        foreach (var move in Enumerable.Reverse(SearchUntilTarget(sources, targets)))
        {
            if (!onPath.Contains(move.To))
                continue;
            onPath.Add(move.From);
            path.Add(move.Step);
        }
        if (path.Count == 0)
            throw NoPath();
        return path;
    }

    /// <summary>
    /// The moves of a breadth-first search, up to the distance at which it first meets a target.
    /// </summary>
    private List<Move> SearchUntilTarget(HashSet<string> sources, HashSet<string> targets)
    {
        List<Move> moves = [];
        HashSet<string> seen = [.. sources];
        var front = sources.ToList();
        while (front.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var next = front.SelectMany(MovesFrom).Where(move => IsOpen(move.To)).ToList();
            moves.AddRange(next);

            front = [.. next.Select(move => move.To).Distinct()];
            seen.UnionWith(front);
            if (front.Exists(targets.Contains))
                break;
        }
        return moves;

        bool IsOpen(string species) =>
            !seen.Contains(species) && (targets.Contains(species) || !sideCompounds.Contains(species));
    }

    private IEnumerable<Move> MovesFrom(string species)
    {
        foreach (var step in stepsOf[species])
        {
            foreach (var far in step.Beyond(species, NetworkDirection.Downstream))
                yield return new Move(species, step, far);
        }
    }

    private SbmlException NoPath()
    {
        var from = string.Join(", ", selection.From.Take(MostNamedInAnError));
        var to = string.Join(", ", selection.To.Take(MostNamedInAnError));
        var bounds = model.HasBounds ? " or running against a flux bound" : "";
        var cause = $"No path leads from {from} to {to} without passing through a side compound{bounds}.";
        return model.Source.Origin.Failure(SbmlError.NoPath, cause);
    }
}
