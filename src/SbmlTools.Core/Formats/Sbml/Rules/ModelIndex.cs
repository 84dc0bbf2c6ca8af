namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>The components of one model, by their names and their ids.</summary>
internal sealed class ModelIndex(Component root)
{
    private readonly ChunkedList<Component> components = new();
    private readonly Dictionary<string, ChunkedList<Component>> byName = [];

    public Component Root => root;

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Component> Components => components;

    // The spaces of ids, which IdChecks fills. Each has the first use of an id.
    public Dictionary<string, Component> Ids { get; } = [];
    public Dictionary<string, Component> UnitIds { get; } = [];
    public Dictionary<string, Component> PortIds { get; } = [];
    public Dictionary<string, Component> MetaIds { get; } = [];

    // Those of packages that have no tables here.
    public HashSet<string> OtherIds { get; } = [];
    public HashSet<string> OtherMetaIds { get; } = [];

    /// <summary>Later uses of ids. A reference to one of them is no second fault.</summary>
    public Dictionary<(string Id, string Name), Component> Repeats { get; } = [];

    public void Add(Component element)
    {
        components.Add(element);
        if (!byName.TryGetValue(element.Name, out var named))
        {
            named = new();
            byName[element.Name] = named;
        }
        named.Add(element);
    }

    public IReadOnlyList<Component> All(string name) => byName.TryGetValue(name, out var named) ? named : [];

    public Component? Find(string? id) => id is not null && Ids.TryGetValue(id, out var found) ? found : null;

    public Component? FindByMetaId(string metaId) =>
        MetaIds.TryGetValue(metaId, out var found) ? found : null;

    public Component? Find(string? id, string name)
    {
        if (Find(id) is not { } first)
            return null;
        if (first.Name == name)
            return first;
        return Repeats.TryGetValue((id!, name), out var later) ? later : null;
    }

    /// <summary>The rules that set a variable, in the order of the file.</summary>
    public IEnumerable<Component> VariableRules() =>
        All("listOfRules").SelectMany(list => list.Children()).Where(rule => rule.Variable is not null);

    /// <summary>Those of the <see cref="VariableRules"/> that set a value and not a rate.</summary>
    public IEnumerable<Component> AssignmentRules() => VariableRules().Where(rule => !IsRateRule(rule));

    public static bool IsRateRule(Component rule) => rule.Name == "rateRule" || rule["type"] == "rate";
}
