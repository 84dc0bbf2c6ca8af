namespace SbmlTools.Model;

/// <summary>One model. Readers fill it; after that it does not change.</summary>
internal sealed class Network(IModelSource source) : SbmlElement(source)
{
    private Index? index;
    private Genetics? genetics;
    private Grouping? grouping;

    public List<SbmlCompartment> Compartments { get; } = [];
    public List<SbmlSpecies> Species { get; } = [];
    public List<SbmlReaction> Reactions { get; } = [];
    public List<SbmlParameter> Parameters { get; } = [];
    public List<SbmlTransition> Transitions { get; } = [];
    public List<SbmlRule> Rules { get; } = [];
    public List<SbmlEvent> Events { get; } = [];
    public List<UnitDefinition> Units { get; } = [];
    public List<SbmlSpeciesType> SpeciesTypes { get; } = [];
    public List<SbmlObjective> Objectives { get; } = [];

    /// <summary>The genes that the markup lists. <see cref="Genetics"/> has those of notes too.</summary>
    public List<SbmlGene> StatedGenes { get; } = [];

    /// <summary>The groups that the markup lists. <see cref="Grouping"/> has those of notes too.</summary>
    public List<SbmlGroup> StatedGroups { get; } = [];

    public Genetics Genetics => LazyInitializer.EnsureInitialized(ref genetics, () => new Genetics(this))!;
    public Grouping Grouping => LazyInitializer.EnsureInitialized(ref grouping, () => new Grouping(this))!;

    /// <summary>Whether the markup has gene rules, so that those in notes do not count.</summary>
    public bool StatesGeneRules => Reactions.Exists(reaction => reaction.StatedGeneRule is not null);

    /// <summary>Whether it is a model for flux balance analysis.</summary>
    public bool HasBounds =>
        Reactions.Exists(reaction => (reaction.LowerBound ?? reaction.UpperBound) is not null);

    /// <summary>
    /// The ids of everything else that a glyph may stand for: events, rules, groups and so on.
    /// </summary>
    public HashSet<string> OtherIds { get; } = [];

    /// <summary>Whether more of the model is in submodels, whose elements are not listed here.</summary>
    public bool HasSubmodels { get; set; }

    /// <summary>The elements that <see cref="Find"/> finds, and that diagrams are mostly about.</summary>
    public IEnumerable<SbmlElement> Elements =>
        Compartments.Concat<SbmlElement>(Species).Concat(Reactions).Concat(Parameters).Concat(Transitions);

    /// <summary>The rest of what the markup states, but for parts of other elements.</summary>
    public IEnumerable<SbmlElement> OtherElements =>
        Rules
            .Concat<SbmlElement>(Events)
            .Concat(Units)
            .Concat(SpeciesTypes)
            .Concat(Objectives)
            .Concat(StatedGenes)
            .Concat(StatedGroups);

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

    internal override ElementKind ElementKind => ElementKind.Model;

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

    /// <summary>Ends the reading, by telling each element which model it is in.</summary>
    public void AdoptElements()
    {
        foreach (var element in Elements.Concat(Components).Concat(OtherElements))
            element.Model = this;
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
