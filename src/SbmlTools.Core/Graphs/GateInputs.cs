using SbmlTools.Model;

namespace SbmlTools.Graphs;

/// <summary>
/// Gives each species behind some logic gates a sign. It works back from the last gate: "and" and "or" pass
/// the sign on, "not" turns it over, and an unknown gate loses it.
/// </summary>
internal static class GateInputs
{
    /// <summary>A gate, and the sign with which its result counts.</summary>
    private readonly record struct Visit(int Gate, int Sign);

    public static IEnumerable<Cause> Of(GatedControl control)
    {
        if (control.Gates.Count == 0)
            yield break;

        // Gates may be joined in a cycle, so each is visited only once with each sign.
        List<Visit> visits = [new Visit(Gate: 0, Sign: 1)];
        HashSet<Visit> seen = [.. visits];
        for (var i = 0; i < visits.Count; i++)
        {
            var gate = control.Gates[visits[i].Gate];
            var sign = visits[i].Sign * SignOf(gate.Operator);
            foreach (var species in gate.Species)
            {
                yield return Cause.Acting(species, control.Effect).Times(sign) with
                {
                    Gate = gate.Operator,
                };
            }
            visits.AddRange(gate.Gates.Select(feeder => new Visit(feeder, sign)).Where(seen.Add));
        }
    }

    private static int SignOf(LogicGate gate) =>
        gate switch
        {
            LogicGate.Not => -1,
            LogicGate.Unknown => 0,
            _ => 1,
        };
}
