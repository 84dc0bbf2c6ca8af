using SbmlTools.Model;

namespace SbmlTools.Formats.Inoh;

/// <summary>What the values of <c>Type</c> mean. The specification lists none in full, so they are known by the words in them.</summary>
internal static class InohTypes
{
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

    public static NodeRole RoleOf(string? type) =>
        type == "Diagram" ? NodeRole.Diagram
        : Has(type, "Process") ? NodeRole.Process
        : Has(type, "Event") || Has(type, "Pathway") ? NodeRole.Event
        : ClassOf(type) is not null ? NodeRole.Material
        : NodeRole.Plain;

    public static SpeciesClass? ClassOf(string? type) =>
        type is "Compound" or "Ion"
            ? type == "Ion"
                ? SpeciesClass.Ion
                : SpeciesClass.SimpleMolecule
            : Array.Find(Materials, m => Has(type, m.Word)) is { Word: not null } found
                ? found.Class
                : null;

    public static Interaction? EffectOf(string? type) =>
        Array.Find(Controls, c => Has(type, c.Word)) is { Word: not null } found ? found.Effect : null;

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
    private static bool Has(string? type, string word) =>
        type?.Replace("Generic", "").Replace(" ", "").Contains(word, StringComparison.OrdinalIgnoreCase)
        == true;
}
