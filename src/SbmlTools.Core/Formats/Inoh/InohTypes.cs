using SbmlTools.Model;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// What the values of <c>Type</c> mean. The specification lists none in full,
/// so they are known by the words in them.
/// </summary>
internal static class InohTypes
{
    public const string Diagram = "Diagram";
    public const string Process = "Process";
    public const string EventCompound = "EventCompound";
    public const string ReactantEdge = "In";
    public const string ProductEdge = "Out";

    /// <summary>An edge that has no direction.</summary>
    public const string Connected = "Connected";

    // In both lists, the first word that is in a type decides.
    private static readonly (string Word, SpeciesClass Class)[] Materials =
    [
        ("Complex", SpeciesClass.Complex),
        ("Protein", SpeciesClass.Protein),
        ("RNA", SpeciesClass.Rna),
        ("DNA", SpeciesClass.Gene),
        ("Gene", SpeciesClass.Gene),
        ("Chemical", SpeciesClass.SimpleMolecule),
        ("SmallMolecule", SpeciesClass.SimpleMolecule),
        ("Metabolite", SpeciesClass.SimpleMolecule),
        ("Material", SpeciesClass.Unspecified),
    ];

    private static readonly (string Word, Interaction Effect)[] Controls =
    [
        ("Cataly", Interaction.Catalysis),
        ("Inhibit", Interaction.Inhibition),
        ("Activat", Interaction.PhysicalStimulation),
        ("Stimulat", Interaction.PhysicalStimulation),
        ("Control", Interaction.Modulation),
        ("Regulat", Interaction.Modulation),
    ];

    public static NodeRole RoleOf(string? type)
    {
        if (type == Diagram)
            return NodeRole.Diagram;
        if (Has(type, Process))
            return NodeRole.Process;
        if (Has(type, "Event") || Has(type, "Pathway"))
            return NodeRole.Event;
        return ClassOf(type) is null ? NodeRole.Plain : NodeRole.Material;
    }

    /// <summary>Null for a type that is no material.</summary>
    public static SpeciesClass? ClassOf(string? type)
    {
        // These count only as a whole type, since they are also in words like EventCompound and Reaction.
        if (type == "Compound")
            return SpeciesClass.SimpleMolecule;
        if (type == "Ion")
            return SpeciesClass.Ion;
        foreach (var (word, speciesClass) in Materials)
        {
            if (Has(type, word))
                return speciesClass;
        }
        return null;
    }

    /// <summary>Null for an edge that controls nothing.</summary>
    public static Interaction? EffectOf(string? type)
    {
        foreach (var (word, effect) in Controls)
        {
            if (Has(type, word))
                return effect;
        }
        return null;
    }

    public static string TypeOf(SpeciesClass kind) =>
        kind switch
        {
            SpeciesClass.Protein => "Protein",
            SpeciesClass.Complex => "Complex",
            SpeciesClass.Gene => "DNA",
            SpeciesClass.Rna or SpeciesClass.AntisenseRna => "RNA",
            SpeciesClass.SimpleMolecule or SpeciesClass.Ion or SpeciesClass.Drug => "SmallMolecule",
            _ => "Material",
        };

    public static string TypeOf(Interaction effect) =>
        effect.Basic() switch
        {
            BasicEffect.Catalysis => "Catalyze",
            BasicEffect.Inhibition => "Inhibit",
            BasicEffect.Modulation => "Control",
            _ => "Activate",
        };

    /// <summary>Whether the word is in the type. "Generic" does not count as "Gene".</summary>
    private static bool Has(string? type, string word)
    {
        if (type is null)
            return false;
        var letters = type.Replace("Generic", "").Replace(" ", "");
        return letters.Contains(word, StringComparison.OrdinalIgnoreCase);
    }
}
