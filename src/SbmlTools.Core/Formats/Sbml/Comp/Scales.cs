using System.Xml.Linq;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// A conversion factor: a parameter of some instance, or else a product that was given an id.
/// </summary>
internal sealed record Factor(string Id, Part? Parameter);

/// <summary>A new parameter that is an inner submodel's factor times that of the submodel round it.</summary>
internal sealed record FactorProduct(string Id, Factor Inner, Factor Outer);

/// <summary>
/// What turns an instance's time and extent into those of the main model. Null stands for 1.
/// </summary>
internal sealed record Scale(Factor? Time, Factor? Extent)
{
    public static Scale None { get; } = new(null, null);
}

/// <summary>
/// The time and extent conversion factors of every instance. Those of nested submodels multiply, and each
/// product becomes a parameter of the flat model, under the id that libSBML gives it.
/// </summary>
internal sealed class Scales
{
    private readonly Substitutions substitutions;
    private readonly CompModel main;
    private readonly Dictionary<Instance, Scale> scales = [];
    private readonly Dictionary<Instance, List<FactorProduct>> products = [];
    private readonly HashSet<string> productIds = [];

    /// <exception cref="CompException">A factor is no parameter.</exception>
    public Scales(List<Instance> instances, Substitutions substitutions)
    {
        this.substitutions = substitutions;
        main = instances[0].Model;
        foreach (var instance in instances)
        {
            products[instance] = [];
            scales[instance] = instance.Submodel is { } submodel ? ScaleOf(submodel) : Scale.None;
        }
    }

    public Scale this[Instance instance] => scales[instance];

    /// <summary>The products that the submodels of an instance need.</summary>
    public List<FactorProduct> ProductsIn(Instance instance) => products[instance];

    private Scale ScaleOf(Part submodel)
    {
        var outer = scales[submodel.Instance];
        return new Scale(
            Combine(submodel, "timeConversionFactor", outer.Time),
            Combine(submodel, "extentConversionFactor", outer.Extent)
        );
    }

    private Factor? Combine(Part submodel, string attribute, Factor? outer)
    {
        var holder = submodel.Instance;
        if (References.Factor(submodel.Element, attribute, holder.Model) is not XElement parameter)
            return outer;
        var inner = new Factor(substitutions.IdOf(holder[parameter]), holder[parameter]);
        if (outer is null)
            return inner;

        var product = new FactorProduct(NewId($"{inner.Id}_times_{outer.Id}", holder), inner, outer);
        products[holder].Add(product);
        return new Factor(product.Id, Parameter: null);
    }

    /// <summary>A second product of the same factors repeats the whole name, as it does in libSBML.</summary>
    private string NewId(string wanted, Instance holder)
    {
        var id = wanted;
        for (var number = 1; IsTaken(id, holder) || !productIds.Add(id); number++)
            id += $"{wanted}_{Numbers.Whole(number)}";
        return id;
    }

    private bool IsTaken(string id, Instance holder)
    {
        var hasPrefix = id.StartsWith(holder.Prefix, StringComparison.Ordinal);
        var isInHolder = hasPrefix && holder.Model.Find(id.Substring(holder.Prefix.Length)) is not null;
        return isInHolder || main.Find(id) is not null;
    }
}
