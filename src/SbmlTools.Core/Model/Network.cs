namespace SbmlTools;

/// <summary>A transition of a qualitative model. Its inputs are modifiers and its outputs are products.</summary>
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

    /// <summary>The ids of everything else that a glyph may stand for: events, rules, groups and so on.</summary>
    public HashSet<string> OtherIds { get; } = [];

    /// <summary>Where the lists of rules, events, functions and units are.</summary>
    public List<SourcePosition> StatementsAt { get; } = [];

    public IEnumerable<SbmlElement> Elements =>
        Compartments.Concat<SbmlElement>(Species).Concat(Reactions).Concat(Parameters).Concat(Transitions);

    /// <summary>The members of complexes, to any depth.</summary>
    public IEnumerable<SbmlSpecies> Components => Species.Where(s => s.Components.Count > 0).SelectMany(s => s.GetAllComponents());

    private Index Lookup => index ??= new Index(this);

    public SbmlElement? Find(string? id) => id is null ? null : Lookup.ById.GetValueOrDefault(id);

    public SbmlParticipant? FindParticipant(string? id) => id is null ? null : Lookup.Participants.GetValueOrDefault(id);

    public SbmlElement? FindByMetaId(string? metaId) => metaId is null ? null : Lookup.ByMetaId.Value.GetValueOrDefault(metaId);

    /// <summary>The compartments round one, from the inside out. A cycle is followed once.</summary>
    public IEnumerable<SbmlCompartment> Around(SbmlCompartment compartment)
    {
        var seen = new HashSet<SbmlCompartment>();
        while (Find(compartment.Outside) is SbmlCompartment outer && seen.Add(outer))
            yield return compartment = outer;
    }

    /// <summary>Call after adding elements or members to a model that has already been searched.</summary>
    public void Reindex() => index = null;

    private sealed class Index
    {
        public Index(Network network)
        {
            foreach (var element in network.Elements.Concat(network.Components))
                ById.TryAdd(element.Id, element);
            foreach (var participant in network.Reactions.SelectMany(r => r.Participants).Concat(network.Transitions.SelectMany(t => t.Participants)))
            {
                if (participant.Id is { } id)
                    Participants.TryAdd(id, participant);
            }
            ByMetaId = new(() => network.Elements.Where(e => e.MetaId is not null).GroupBy(e => e.MetaId!).ToDictionary(g => g.Key, g => g.First()));
        }

        public Dictionary<string, SbmlElement> ById { get; } = [];
        public Dictionary<string, SbmlParticipant> Participants { get; } = [];
        public Lazy<Dictionary<string, SbmlElement>> ByMetaId { get; }
    }
}
