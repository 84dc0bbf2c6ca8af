using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools;

/// <summary>A species' part in a reaction.</summary>
public sealed class SbmlParticipant
{
    internal SbmlParticipant(string species, ParticipantSide side)
    {
        Species = species;
        Side = side;
        Stoichiometry = side == ParticipantSide.Modifier ? null : 1;
    }

    /// <summary>The id of the species.</summary>
    public string Species { get; }

    /// <summary>Null for a modifier, and where a formula gives the amount.</summary>
    public double? Stoichiometry { get; internal set; }

    /// <summary>
    /// Reactant, Product or Modifier; or, where the file says what a modifier does, Catalysis, Inhibition and
    /// so on.
    /// </summary>
    public string Role => Effect == Interaction.Unspecified ? Side.ToString() : Effect.ToString();

    internal string? Id { get; set; }
    internal string? MetaId { get; set; }
    internal ParticipantSide Side { get; }
    internal Interaction Effect { get; set; }
    internal SourcePosition Position { get; set; }

    public override string ToString() => WithAmount(Species);

    internal string WithAmount(string word) =>
        Stoichiometry is { } amount and not 1 ? $"{Numbers.Exact(amount)} {word}" : word;
}
