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
}
