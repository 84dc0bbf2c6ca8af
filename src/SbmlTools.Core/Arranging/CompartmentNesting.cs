using SbmlTools.Model;

namespace SbmlTools.Arranging;

/// <summary>
/// Makes the tree of compartments. It follows what the model says is outside each. Where the model says
/// nothing, it goes by their names: organelles in the cytosol, that in the periplasm, and that in the medium.
/// </summary>
internal sealed class CompartmentNesting
{
    private const int DeepestNesting = 32;

    /// <summary>The names of each shell of a cell, from the outside in.</summary>
    private static readonly string[][] ShellNames =
    [
        ["e", "extracellular", "outside", "medium", "environment", "external"],
        ["p", "periplasm"],
        ["c", "cytosol", "cytoplasm", "cell"],
    ];

    /// <summary>A compartment with one of these in its name goes in the innermost shell.</summary>
    private static readonly string[] OrganelleStems =
    [
        "nucle",
        "mitochond",
        "golgi",
        "reticulum",
        "lysosom",
        "peroxisom",
        "vacuol",
        "endosom",
        "plastid",
        "chloroplast",
        "vesicle",
    ];

    private readonly Dictionary<string, Compartment> byId = [];

    /// <param name="model">The model.</param>
    /// <param name="isFlat">Puts every compartment straight on the page.</param>
    public CompartmentNesting(Network model, bool isFlat)
    {
        foreach (var element in model.Compartments)
            byId.TryAdd(element.Id, new Compartment(element));

        var isStated = model.Compartments.Exists(element => element.Outside is not null);
        var shells = Array.ConvertAll(ShellNames, FindByName);
        foreach (var compartment in Compartments)
        {
            Compartment? parent = null;
            if (!isFlat)
                parent = isStated ? StatedParent(compartment, model) : ParentByName(compartment, shells);
            compartment.Parent = parent ?? Page;
            compartment.Parent.Children.Add(compartment);
        }
    }

    public Compartment Page { get; } = new(element: null);

    /// <summary>All but the page.</summary>
    public IEnumerable<Compartment> Compartments => byId.Values;

    public Compartment Holding(SbmlSpecies species) =>
        byId.GetValueOrDefault(species.Compartment ?? "") ?? Page;

    private Compartment? StatedParent(Compartment compartment, Network model)
    {
        var element = compartment.Element!;
        var around = model.Around(element).Take(DeepestNesting).ToList();
        var isSound = around.Count is > 0 and < DeepestNesting && !around.Contains(element);
        return isSound ? byId[around[0].Id] : null;
    }

    /// <summary>
    /// The shells run from the outermost in, with null for one that the model lacks. A shell lies in those
    /// before it, an organelle in all of them, and anything else in none.
    /// </summary>
    private static Compartment? ParentByName(Compartment compartment, Compartment?[] shells)
    {
        var isShell = shells.Contains(compartment);
        if (!isShell && !IsOrganelle(compartment.Element!))
            return null;

        var shellsAround = shells.TakeWhile(shell => shell != compartment);
        return shellsAround.LastOrDefault(shell => shell is not null);
    }

    private static bool IsOrganelle(SbmlCompartment element) =>
        OrganelleStems.Any(stem => element.Label.Contains(stem, StringComparison.OrdinalIgnoreCase));

    private Compartment? FindByName(string[] names) =>
        Compartments.FirstOrDefault(compartment => IsCalled(compartment.Element!, names));

    private static bool IsCalled(SbmlCompartment element, string[] names)
    {
        var firstWord = element.Label.Split(' ', '_')[0];
        return names.Contains(element.Id, StringComparer.OrdinalIgnoreCase)
            || names.Contains(firstWord, StringComparer.OrdinalIgnoreCase);
    }
}
