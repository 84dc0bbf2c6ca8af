using System.Xml.Linq;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// An element of one instance. Two submodels of one model have the same XML, and other parts.
/// </summary>
internal readonly record struct Part(Instance Instance, XElement Element);

/// <summary>The main model, or one use of a model as a submodel.</summary>
internal sealed class Instance
{
    private const string Divider = "__";

    private readonly Dictionary<XElement, Instance> bySubmodel = [];

    private Instance(CompModel model, string prefix, Part? submodel)
    {
        Model = model;
        Prefix = prefix;
        Submodel = submodel;
    }

    public CompModel Model { get; }

    /// <summary>What the flat model puts before its ids, such as "cell__nucleus__".</summary>
    public string Prefix { get; }

    /// <summary>The submodel element that asks for it. Null for the main model.</summary>
    public Part? Submodel { get; }

    public bool IsMain => Submodel is null;

    /// <summary>Every instance of a sound hierarchy, each before those inside it.</summary>
    public static List<Instance> AllOf(CompModel main, ModelLibrary library, CancellationToken cancellation)
    {
        List<Instance> all = [];
        Dictionary<CompModel, string[]> prefixesByModel = [];
        Add(new Instance(main, prefix: "", submodel: null));
        return all;

        void Add(Instance outer)
        {
            cancellation.ThrowIfCancellationRequested();
            all.Add(outer);
            if (!prefixesByModel.TryGetValue(outer.Model, out var prefixes))
                prefixes = prefixesByModel[outer.Model] = ChoosePrefixes(outer.Model);
            for (var i = 0; i < prefixes.Length; i++)
            {
                var submodel = outer.Model.Submodels[i];
                var inner = new Instance(
                    library.ModelOf(submodel),
                    outer.Prefix + prefixes[i],
                    outer[submodel]
                );
                outer.bySubmodel[submodel] = inner;
                Add(inner);
            }
        }
    }

    public Part this[XElement element] => new(this, element);

    public Part this[Place place] =>
        place.Submodels.Aggregate(this, (outer, submodel) => outer.bySubmodel[submodel])[place.Element];

    /// <summary>
    /// A prefix is the submodel's id and two underscores. If a name in the model already starts so, that
    /// submodel and those after it get a number, as they do in libSBML, so that both give the same ids.
    /// </summary>
    private static string[] ChoosePrefixes(CompModel model)
    {
        if (model.Submodels.Count == 0)
            return [];

        var ids = model.Submodels.ConvertAll(IdOf);
        RequireDistinctIds(model);
        var inUse = PrefixesInUse(model);
        var numbers = new int[ids.Count];
        var prefixes = new string[ids.Count];
        for (var i = 0; i < ids.Count; i++)
        {
            numbers[i] = i == 0 ? 0 : numbers[i - 1];
            while (!inUse.Add(PrefixOf(ids[i], numbers[i])))
                numbers[i]++;
            prefixes[i] = PrefixOf(ids[i], numbers[i]);
        }
        return prefixes;
    }

    private static void RequireDistinctIds(CompModel model)
    {
        if (
            model.Submodels.Find(submodel => model.FindSubmodel(IdOf(submodel)) != submodel) is not { } second
        )
        {
            return;
        }
        var message = $"Two submodels of {model} have the id '{IdOf(second)}'. Rename one of them.";
        throw new CompException(CompRule.IdsDiffer, second, message);
    }

    private static string PrefixOf(string id, int number) =>
        number == 0 ? id + Divider : id + Numbers.Whole(number) + Divider;

    /// <summary>Every beginning of an id or a metaid that ends in the divider.</summary>
    private static HashSet<string> PrefixesInUse(CompModel model)
    {
        HashSet<string> prefixes = [];
        var names = model.Components.SelectMany(element =>
            new[] { element.Own("id"), element.Own("metaid") }
        );
        var longest = model.Submodels.Max(submodel => PrefixOf(IdOf(submodel), int.MaxValue).Length);
        foreach (var name in names.OfType<string>())
        {
            for (var end = Divider.Length; end <= Math.Min(name.Length, longest); end++)
            {
                if (string.CompareOrdinal(name, end - Divider.Length, Divider, 0, Divider.Length) == 0)
                    prefixes.Add(name.Substring(0, end));
            }
        }
        return prefixes;
    }

    private static string IdOf(XElement submodel) =>
        submodel.Own("id")
        ?? throw new CompException(
            CompRule.SubmodelHasIdAndModel,
            submodel,
            $"A {submodel.Describe()} has no id."
        );
}
