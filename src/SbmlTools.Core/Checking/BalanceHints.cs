using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Checking;

/// <summary>
/// Finds reactions that make or destroy atoms or charge. Exchanges and biomass reactions do so on purpose,
/// and a reaction is judged only if all of its species have a formula.
/// </summary>
internal sealed class BalanceHints(Network model, DiagnosticLog log)
{
    /// <summary>Smaller sums come from the rounding of stoichiometries.</summary>
    private const double Tolerance = 1e-6;

    private const int DecimalsShown = 6;
    private const string BiomassTerm = "SBO:0000629";

    private readonly Dictionary<string, Composition?> compositions = [];
    private readonly Dictionary<string, double> surplus = [];

    private sealed record Composition(List<(string Element, double Count)> Atoms, double? Charge);

    public void Run()
    {
        foreach (var reaction in model.Reactions.Where(ShouldBalance))
            Check(reaction);
    }

    private static bool ShouldBalance(SbmlReaction reaction)
    {
        var isExchange = reaction.Reactants.Count == 0 || reaction.Products.Count == 0;
        var isBiomass =
            reaction.SboTerm == BiomassTerm || MentionsBiomass(reaction.Id) || MentionsBiomass(reaction.Name);
        return !isExchange && !isBiomass;
    }

    private static bool MentionsBiomass(string? text) =>
        text?.Contains("biomass", StringComparison.OrdinalIgnoreCase) == true;

    private void Check(SbmlReaction reaction)
    {
        surplus.Clear();
        double? charge = 0;
        foreach (var part in reaction.Participants)
        {
            if (part.Side == ParticipantSide.Modifier)
                continue;
            if (part.Stoichiometry is not { } amount || CompositionOf(part.Species) is not { } composition)
                return;

            var made = part.Side == ParticipantSide.Product ? amount : -amount;
            foreach (var (element, count) in composition.Atoms)
                surplus[element] = surplus.GetValueOrDefault(element) + made * count;
            charge += made * composition.Charge;
        }

        if (surplus.Values.Any(IsNoticeable))
            Report(DiagnosticCode.MassImbalance, reaction, "mass", DescribeSurplus());
        if (charge is { } chargeMade && IsNoticeable(chargeMade))
            Report(DiagnosticCode.ChargeImbalance, reaction, "charge", Signed(chargeMade));
    }

    private static bool IsNoticeable(double amount) => Math.Abs(amount) > Tolerance;

    private static string Signed(double amount) =>
        (amount > 0 ? "+" : "") + Numbers.Short(amount, DecimalsShown);

    private string DescribeSurplus()
    {
        var unbalanced = surplus
            .Where(atoms => IsNoticeable(atoms.Value))
            .OrderBy(atoms => atoms.Key, StringComparer.Ordinal);
        return string.Join(", ", unbalanced.Select(atoms => $"{Signed(atoms.Value)} {atoms.Key}"));
    }

    private void Report(DiagnosticCode code, SbmlReaction reaction, string what, string difference) =>
        log.Add(
            code,
            $"The reaction '{reaction.Id}' does not balance in {what}: products less reactants come to {difference}.",
            reaction.Position,
            reaction.Id
        );

    private Composition? CompositionOf(string speciesId)
    {
        if (compositions.TryGetValue(speciesId, out var known))
            return known;

        var species = model.Find(speciesId) as SbmlSpecies;
        var atoms = ChemicalFormula.Parse(species?.Formula);
        var composition = atoms is null ? null : new Composition(atoms, species!.Charge);
        compositions[speciesId] = composition;
        return composition;
    }
}
