using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Selecting;

/// <summary>Finds the ids of the species and reactions that a selection takes in. No step is taken through a side compound.</summary>
internal sealed class NetworkWalk
{
    private readonly SbmlDocument document;
    private readonly SbmlSelection selection;
    private readonly CancellationToken cancellation;
    private readonly Network model;
    private readonly HashSet<string> sides;
    private readonly ILookup<string, Step> stepsOf;
    private readonly List<Step> steps;

    /// <summary>A reaction or a transition.</summary>
    private sealed record Step(string Id, bool IsReversible, List<SbmlParticipant> Parts);

    public NetworkWalk(SbmlDocument document, SbmlSelection selection, CancellationToken cancellation)
    {
        (this.document, this.selection, this.cancellation, model) = (
            document,
            selection,
            cancellation,
            document.Network
        );
        // Being in many reactions makes a protein a hub worth passing through, and only a small molecule a side compound.
        sides = SideCompounds.Find(
            model,
            selection.SideCompounds,
            selection.MainCompounds.Concat(
                model
                    .Species.Where(s =>
                        s.Entity.Class
                            is not (
                                SpeciesClass.Unspecified
                                or SpeciesClass.SimpleMolecule
                                or SpeciesClass.Ion
                                or SpeciesClass.Degraded
                            )
                    )
                    .Select(s => s.Id)
                    .Except(selection.SideCompounds)
            )
        );
        steps =
        [
            .. model.Reactions.Select(r => new Step(
                r.Id,
                r.Reversible && !r.Interaction.IsInfluence(),
                [.. r.Participants]
            )),
            .. model.Transitions.Select(t => new Step(t.Id, false, t.Participants)),
        ];
        stepsOf = steps
            .SelectMany(s => s.Parts.Select(p => p.Species).Distinct(), (step, species) => (step, species))
            .ToLookup(x => x.species, x => x.step);
    }

    public HashSet<string> Run()
    {
        var rooms = selection.Compartments.ToHashSet();
        var housed = model
            .Species.Where(s => s.Compartment is { } id && rooms.Contains(id))
            .Select(s => s.Id)
            .ToHashSet();
        var (seeds, named) = (Wholes(selection.Species), selection.Reactions.ToHashSet());
        var chosen = steps.Where(s => named.Contains(s.Id)).ToList();
        HashSet<Step> taken =
        [
            .. chosen,
            .. steps.Where(s => s.Parts.Count > 0 && s.Parts.TrueForAll(p => housed.Contains(p.Species))),
            .. Paths(),
        ];
        foreach (var isDownstream in (bool[])[true, false])
        {
            if (
                selection.Direction
                == (isDownstream ? NetworkDirection.Upstream : NetworkDirection.Downstream)
            )
            {
                continue;
            }
            taken.UnionWith(Spread(seeds, selection.Depth ?? 1, isDownstream));
            taken.UnionWith(
                Spread(
                    [
                        .. chosen
                            .SelectMany(s => Beyond(s, null, isDownstream))
                            .Where(id => !sides.Contains(id)),
                    ],
                    selection.Depth ?? 0,
                    isDownstream
                )
            );
        }
        HashSet<string> ids =
        [
            .. seeds,
            .. housed,
            .. taken.Select(s => s.Id),
            .. taken.SelectMany(s => s.Parts).Select(p => p.Species),
        ];
        return ids.Count > 0
            ? ids
            : throw Failure(SbmlError.ElementNotFound, "Nothing in the model is selected.");
    }

    /// <summary>A member of a complex stands for the species that holds it.</summary>
    private HashSet<string> Wholes(IEnumerable<string> ids)
    {
        var wanted = ids.ToHashSet();
        return
        [
            .. model
                .Species.Where(s =>
                    wanted.Contains(s.Id) || s.GetAllComponents().Any(member => wanted.Contains(member.Id))
                )
                .Select(s => s.Id),
        ];
    }

    /// <summary>The species on the far side of a step from a species, or from the step itself.</summary>
    private static IEnumerable<string> Beyond(Step step, string? species, bool isDownstream)
    {
        var entries = step
            .Parts.Where(p => species is null || p.Species == species)
            .Select(p => p.Side)
            .ToList();
        return step
            .Parts.Where(exit =>
                entries.Exists(entry => isDownstream ? Leads(entry, exit.Side) : Leads(exit.Side, entry))
                || (species is null && (exit.Side == ParticipantSide.Product) == isDownstream)
            )
            .Select(p => p.Species);

        bool Leads(ParticipantSide from, ParticipantSide to) =>
            from != to
            && (to == ParticipantSide.Product || (to == ParticipantSide.Reactant && step.IsReversible));
    }

    private static bool Enters(Step step, string species, bool isDownstream) =>
        step.Parts.Exists(p =>
            p.Species == species
            && (
                p.Side == ParticipantSide.Modifier
                    ? isDownstream
                    : step.IsReversible || (p.Side == ParticipantSide.Reactant) == isDownstream
            )
        );

    private HashSet<Step> Spread(HashSet<string> start, int depth, bool isDownstream)
    {
        var (found, seen, front) = (new HashSet<Step>(), new HashSet<string>(start), start.ToList());
        for (var level = 0; level < depth && front.Count > 0; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            // With no direction, the walk may turn at every step.
            var isFree = selection.Direction == NetworkDirection.Both;
            var met = front
                .SelectMany(
                    species => stepsOf[species].Where(s => isFree || Enters(s, species, isDownstream)),
                    (species, step) => (species, step)
                )
                .ToList();
            found.UnionWith(met.Select(m => m.step));
            front =
            [
                .. met.SelectMany(m =>
                        isFree ? m.step.Parts.Select(p => p.Species) : Beyond(m.step, m.species, isDownstream)
                    )
                    .Where(id => !sides.Contains(id) && seen.Add(id)),
            ];
        }
        return found;
    }

    private List<Step> Paths()
    {
        var (from, to) = (Wholes(selection.From), Wholes(selection.To));
        if (from.Count + to.Count == 0)
            return [];
        var (levels, arrivals, front) = (
            from.ToDictionary(id => id, _ => 0),
            new List<(string From, Step Step, string To)>(),
            from.ToList()
        );
        for (var level = 1; front.Count > 0 && !arrivals.Exists(a => to.Contains(a.To)); level++)
        {
            cancellation.ThrowIfCancellationRequested();
            var next = front
                .SelectMany(species =>
                    stepsOf[species]
                        .SelectMany(step =>
                            Beyond(step, species, isDownstream: true)
                                .Select(far => (From: species, Step: step, To: far))
                        )
                )
                .Where(a => !levels.ContainsKey(a.To) && (to.Contains(a.To) || !sides.Contains(a.To)))
                .ToList();
            arrivals.AddRange(next);
            front = [.. next.Select(a => a.To).Where(id => levels.TryAdd(id, level))];
        }

        // Back from the ends, the later steps first, keeping those that lead to one.
        var (onPath, path) = (new HashSet<string>(to.Except(from)), new List<Step>());
        foreach (var (start, step, _) in Enumerable.Reverse(arrivals).Where(a => onPath.Contains(a.To)))
        {
            onPath.Add(start);
            path.Add(step);
        }
        return path.Count > 0
            ? path
            : throw Failure(
                SbmlError.NoPath,
                $"No path leads from {string.Join(", ", selection.From.Take(3))} to {string.Join(", ", selection.To.Take(3))} without passing through a side compound."
            );
    }

    private SbmlException Failure(SbmlError error, string cause) =>
        new(error, document.Path, document.Origin.Description, default, cause, null);
}
