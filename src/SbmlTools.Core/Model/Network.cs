using SbmlTools.Diagnostics;

namespace SbmlTools.Model;

/// <summary>
/// A transition of a qualitative model. Its inputs are modifiers and its outputs are products.
/// </summary>
internal sealed class Transition(IModelSource source) : SbmlElement(source)
{
    public List<SbmlParticipant> Participants { get; } = [];
}

/// <summary>One model. Readers fill it; after that it does not change.</summary>
internal sealed class Network(IModelSource source) : SbmlElement(source)
{
    private Index? index;

    public List<SbmlCompartment> Compartments { get; } = [];
    public List<SbmlSpecies> Species { get; } = [];
    public List<SbmlReaction> Reactions { get; } = [];
    public List<SbmlParameter> Parameters { get; } = [];
    public List<Transition> Transitions { get; } = [];

    /// <summary>
    /// The ids of everything else that a glyph may stand for: events, rules, groups and so on.
    /// </summary>
    public HashSet<string> OtherIds { get; } = [];

    /// <summary>Where the lists of rules, events, functions and units are.</summary>
    public List<SourcePosition> StatementsAt { get; } = [];

    public IEnumerable<SbmlElement> Elements =>
        Compartments.Concat<SbmlElement>(Species).Concat(Reactions).Concat(Parameters).Concat(Transitions);

    /// <summary>The members of complexes, to any depth.</summary>
    public IEnumerable<SbmlSpecies> Components =>
        Species.Where(s => s.Components.Count > 0).SelectMany(s => s.GetAllComponents());

    public IEnumerable<SbmlParticipant> Participants
    {
        get
        {
            foreach (var reaction in Reactions)
            {
                foreach (var participant in reaction.Participants)
                    yield return participant;
            }
            foreach (var participant in Transitions.SelectMany(t => t.Participants))
                yield return participant;
        }
    }

    private Index Lookup => index ??= new Index(this);

    public SbmlElement? Find(string? id) =>
        id is not null && Lookup.ById.TryGetValue(id, out var element) ? element : null;

    public SbmlParticipant? FindParticipant(string? id) =>
        id is null ? null : Lookup.Participants.Value.GetValueOrDefault(id);

    public SbmlElement? FindByMetaId(string? metaId) =>
        metaId is null ? null : Lookup.ByMetaId.Value.GetValueOrDefault(metaId);

    /// <summary>The compartments round one, from the inside out. A cycle is followed once.</summary>
    public IEnumerable<SbmlCompartment> Around(SbmlCompartment compartment)
    {
        var seen = new HashSet<SbmlCompartment>();
        while (Find(compartment.Outside) is SbmlCompartment outer && seen.Add(outer))
        {
            yield return outer;
            compartment = outer;
        }
    }

    /// <summary>
    /// The species of the model that holds a member at any depth, or else the species itself.
    /// </summary>
    public SbmlSpecies OutermostComplexOf(SbmlSpecies species)
    {
        while (Find(species.ComplexId) is SbmlSpecies complex && complex.Components.Contains(species))
            species = complex;
        return species;
    }

    /// <summary>Call after adding elements or members to a model that has already been searched.</summary>
    public void Reindex() => index = null;

    /// <summary>Of several elements with one id, the first is found.</summary>
    private sealed class Index
    {
        public Index(Network network)
        {
            ById = FirstOfEach([.. network.Elements.Concat(network.Components)], element => element.Id);
            Participants = new(() =>
                FirstOfEach([.. network.Participants.Where(part => part.Id is not null)], part => part.Id!)
            );
            ByMetaId = new(() =>
                FirstOfEach([.. network.Elements.Where(element => element.MetaId is not null)], element =>
                    element.MetaId!
                )
            );
        }

        public Dictionary<string, SbmlElement> ById { get; }
        public Lazy<Dictionary<string, SbmlParticipant>> Participants { get; }
        public Lazy<Dictionary<string, SbmlElement>> ByMetaId { get; }

        private static Dictionary<string, T> FirstOfEach<T>(T[] items, Func<T, string> key)
        {
            var firsts = new Dictionary<string, T>(items.Length);
            foreach (var item in items)
                firsts.TryAdd(key(item), item);
            return firsts;
        }
    }
}
