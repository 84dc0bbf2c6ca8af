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

    /// <summary>
    /// As in "Inhibition of c by And(a, #1), #1 Not(b)". The gates are numbered as they are met from the
    /// first, so that the order of a file makes no difference.
    /// </summary>
    public override string ToString()
    {
        List<int> met = [0];
        Dictionary<int, int> numbers = new() { [0] = 0 };
        List<string> texts = [];
        for (var number = 0; number < met.Count; number++)
        {
            var gate = Gates[met[number]];
            var feeders = gate
                .Gates.OrderBy(place => Gates[place].Describe([]), StringComparer.Ordinal)
                .ToList();
            foreach (var place in feeders)
            {
                if (numbers.TryAdd(place, met.Count))
                    met.Add(place);
            }
            var text = gate.Describe(feeders.Select(place => $"#{numbers[place]}"));
            texts.Add(number == 0 ? text : $"#{number} {text}");
        }

        var target = Product is null ? "" : $" of {Product}";
        return $"{Effect}{target} by {string.Join(", ", texts)}";
    }
}
