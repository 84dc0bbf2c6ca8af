namespace SbmlTools.Model;

internal enum LogicGate
{
    And,
    Or,
    Not,
    Unknown,
    Delay,
}

/// <summary>One logic gate of a <see cref="GatedControl"/>.</summary>
/// <param name="Operator">What it does with its inputs.</param>
/// <param name="Species">The ids of the species that feed it.</param>
/// <param name="Gates">The gates that feed it, by their places in the control's list.</param>
internal sealed record Gate(LogicGate Operator, IReadOnlyList<string> Species, IReadOnlyList<int> Gates)
{
    public bool IsSameAs(Gate other) =>
        Operator == other.Operator
        && Species.SequenceEqual(other.Species)
        && Gates.SequenceEqual(other.Gates);

    /// <summary>As in "And(a, b, #1)", given the words for the gates that feed it.</summary>
    public string Describe(IEnumerable<string> feeders)
    {
        var inputs = Species.OrderBy(id => id, StringComparer.Ordinal).Concat(feeders);
        return $"{Operator}({string.Join(", ", inputs)})";
    }
}
