namespace SbmlTools.Comparing;

/// <summary>The changes to a model that its diagram has to follow.</summary>
internal sealed class ModelChanges(IReadOnlyList<Difference> differences)
{
    private readonly HashSet<string?> addedOrRemoved =
    [
        .. differences.Where(one => one.Property is null).Select(one => one.Id),
    ];
    private readonly HashSet<string?> reshaped = [.. differences.Where(ChangesShape).Select(one => one.Id)];

    public bool CameOrWent(string? id) => addedOrRemoved.Contains(id);

    /// <summary>Whether an element changed in a way that gives it another outline or other lines.</summary>
    public bool WasReshaped(string? id) => reshaped.Contains(id);

    private static bool ChangesShape(Difference difference) =>
        difference.Property
            is ComparedProperty.Reactants
                or ComparedProperty.Products
                or ComparedProperty.Modifiers
                or ComparedProperty.Type
                or ComparedProperty.Class
                or ComparedProperty.ProteinType
                or ComparedProperty.Multimer
                or ComparedProperty.ComplexId;
}
