using SbmlTools.Diagnostics;

namespace SbmlTools.Model;

internal static class Complexes
{
    /// <summary>Puts each member in the complex that its <see cref="SbmlSpecies.ComplexId"/> names.</summary>
    public static void Nest(Network model, IReadOnlyList<SbmlSpecies> members, DiagnosticLog log)
    {
        if (members.Count == 0)
            return;

        // Working inward from the model's own species never reaches a cycle, and gives each member one place.
        var waiting = members
            .GroupBy(member => member.ComplexId ?? "")
            .ToDictionary(group => group.Key, group => group.ToList());
        var pending = new Queue<SbmlSpecies>(model.Species);
        while (pending.Count > 0)
        {
            var complex = pending.Dequeue();
            if (!waiting.TryGetValue(complex.Id, out var inside))
                continue;
            waiting.Remove(complex.Id);
            complex.Components = inside.ToSbmlList();
            foreach (var member in inside)
            {
                member.Compartment ??= complex.Compartment;
                pending.Enqueue(member);
            }
        }

        ReportUnplaced([.. waiting.Values.SelectMany(inside => inside)], log);
        model.Reindex();
    }

    private static void ReportUnplaced(List<SbmlSpecies> unplaced, DiagnosticLog log)
    {
        HashSet<string?> unplacedIds = [.. unplaced.Select(member => member.Id)];
        foreach (var member in unplaced)
        {
            if (!unplacedIds.Contains(member.ComplexId))
            {
                log.Dangling(
                    "member",
                    member.Id,
                    "complex",
                    member.ComplexId,
                    member.ComplexIdAt ?? member.Position
                );
                continue;
            }
            var message =
                $"The member '{member.Id}' is in the complex '{member.ComplexId}', "
                + "which is in a cycle or in no species of the model.";
            log.Add(DiagnosticCode.CyclicReference, message, member.Position, member.Id);
        }
    }
}
