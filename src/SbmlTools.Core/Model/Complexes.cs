using SbmlTools.Diagnostics;

namespace SbmlTools.Model;

internal static class Complexes
{
    /// <summary>Puts each member in the complex that its <see cref="SbmlSpecies.ComplexId"/> names.</summary>
    public static void Nest(Network model, IReadOnlyList<SbmlSpecies> members, DiagnosticLog log)
    {
        if (members.Count == 0)
            return;
        // Working outward from the model's own species never reaches a cycle, and gives each member one place.
        var waiting = members.GroupBy(m => m.ComplexId ?? "").ToDictionary(g => g.Key, g => g.ToList());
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

        var strays = waiting.Values.SelectMany(m => m).ToList();
        var strayIds = strays.Select(m => m.Id).ToHashSet();
        foreach (var member in strays)
        {
            if (member.ComplexId is not null && strayIds.Contains(member.ComplexId))
            {
                log.Add(
                    DiagnosticCode.CyclicReference,
                    $"The member '{member.Id}' is in the complex '{member.ComplexId}', which is in a cycle or in no species of the model.",
                    member.Position,
                    member.Id
                );
            }
            else
            {
                log.Dangling(
                    "member",
                    member.Id,
                    "complex",
                    member.ComplexId,
                    member.ComplexIdAt ?? member.Position
                );
            }
        }
        model.Reindex();
    }
}
