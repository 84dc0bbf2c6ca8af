using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A species of the model, or a member of a complex.</summary>
public sealed class SbmlSpecies : SbmlElement
{
    internal SbmlSpecies(IModelSource source)
        : base(source) { }

    public override string Id { get; internal set; } = "";
    public override string? Name { get; internal set; }

    /// <summary>The name of a <see cref="SpeciesClass"/>.</summary>
    public string Class => Entity.Class.ToString();

    /// <summary>For a protein: Generic, Receptor, IonChannel or Truncated.</summary>
    public string? ProteinType => Entity.Class == SpeciesClass.Protein ? Entity.ProteinType.ToString() : null;

    /// <summary>The protein, gene or RNA of which this species is one state, where the file says.</summary>
    public SbmlMolecule? Molecule => Entity.Molecule;

    /// <summary>The id of the compartment.</summary>
    public string? Compartment { get; internal set; }

    /// <summary>Inside, OuterSurface, Transmembrane, InnerSurface or InsideOfMembrane.</summary>
    public string? PositionToCompartment { get; internal set; }

    public double? InitialAmount { get; internal set; }
    public double? InitialConcentration { get; internal set; }
    public bool BoundaryCondition { get; internal set; }
    public bool Constant { get; internal set; }

    /// <summary>Whether this is a species of the Qualitative Models package.</summary>
    public bool Qualitative { get; internal set; }

    /// <summary>The number of identical copies bound together: 2 for a homodimer.</summary>
    public int Multimer => Entity.Multimer;

    public bool Hypothetical => Entity.Hypothetical;

    /// <summary>A state of the whole molecule, such as "open".</summary>
    public string? StructuralState => Entity.StructuralState;

    /// <summary>The residues that are in some state.</summary>
    public SbmlList<SbmlModification> Modifications =>
        Entity.Residues.Where(r => r.State != SbmlModification.Empty).ToSbmlList();

    public SbmlList<SbmlRegion> Regions => Entity.Regions.ToSbmlList();

    /// <summary>The direct members of a complex.</summary>
    public SbmlList<SbmlSpecies> Components { get; internal set; } = SbmlList<SbmlSpecies>.Empty;

    /// <summary>For a member, the id of its complex.</summary>
    public string? ComplexId { get; internal set; }

    /// <summary>The name of the compartment or, if that has none, its id.</summary>
    public string? CompartmentName => Model.Find(Compartment)?.Label ?? Compartment;

    /// <summary>The chemical formula, such as <c>C6H12O6</c>.</summary>
    public string? Formula => StatedFormula ?? CobraNotes.FormulaOf(this);

    public double? Charge => StatedCharge ?? CobraNotes.ChargeOf(this);

    /// <summary>The id of its <see cref="SbmlSpeciesType"/>.</summary>
    public string? SpeciesType => (Archetype as SbmlSpeciesType)?.Id;

    /// <summary>For a qualitative species, the level that it starts at.</summary>
    public int? InitialLevel { get; internal set; }

    /// <summary>For a qualitative species, its highest level: 1 in a Boolean model.</summary>
    public int? MaxLevel { get; internal set; }

    internal string? StatedFormula { get; set; }
    internal double? StatedCharge { get; set; }

    internal override ElementKind ElementKind => ElementKind.Species;

    /// <summary>Where the file names the complex, if that is not on the element itself.</summary>
    internal SourcePosition? ComplexIdAt { get; set; }

    internal Entity Entity { get; set; } = Entity.Unspecified;

    /// <summary>The members of a complex to any depth, each before its own members.</summary>
    public IEnumerable<SbmlSpecies> GetAllComponents()
    {
        if (Components.Count == 0)
            yield break;

        // A stack, since complexes may nest deeper than iterators can. Pushing backwards keeps the order.
        var pending = new Stack<SbmlSpecies>(Components.Reverse());
        while (pending.Count > 0)
        {
            var member = pending.Pop();
            yield return member;
            for (var i = member.Components.Count - 1; i >= 0; i--)
                pending.Push(member.Components[i]);
        }
    }
}
