namespace SbmlTools.Model;

/// <summary>Species that act together through logic gates, as in "A and B inhibit C".</summary>
/// <param name="Gates">
/// The first gives the result, and the others feed it or one another. It is a list and not a tree, since a
/// map may use one gate twice or join gates in a cycle.
/// </param>
/// <param name="Effect">What the result does.</param>
/// <param name="Product">
/// The species that it acts on. Null if it acts on the reaction, as a modifier does.
/// </param>
internal sealed record GatedControl(IReadOnlyList<Gate> Gates, Interaction Effect, string? Product)
{
    public bool IsSameAs(GatedControl other)
    {
        if (Effect != other.Effect || Product != other.Product || Gates.Count != other.Gates.Count)
            return false;
        return Enumerable.Range(0, Gates.Count).All(i => Gates[i].IsSameAs(other.Gates[i]));
    }
}
