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
    private readonly Dictionary<string, Surplus> surplusByElement = [];

    /// <summary>The elements of the reaction in hand, some more than once.</summary>
    private readonly List<Surplus> touched = [];

    private sealed record Composition((Surplus Element, double Count)[] Atoms, double? Charge);

    /// <summary>
    /// How many atoms of one element the reaction in hand makes. A composition points at these directly,
    /// since a large model would otherwise look up a quarter of a million symbols.
    /// </summary>
    private sealed class Surplus(string symbol)
    {
        public string Symbol => symbol;
        public double Atoms { get; set; }
    }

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
        touched.ForEach(static element => element.Atoms = 0);
        touched.Clear();
        double? charge = 0;
        foreach (var part in reaction.Participants)
        {
            if (part.Side == ParticipantSide.Modifier)
                continue;
            if (part.Stoichiometry is not { } amount || CompositionOf(part.Species) is not { } composition)
                return;

            var made = part.Side == ParticipantSide.Product ? amount : -amount;
            foreach (var (element, count) in composition.Atoms)
            {
                element.Atoms += made * count;
                touched.Add(element);
            }
            charge += made * composition.Charge;
        }

        if (touched.Exists(static element => IsNoticeable(element.Atoms)))
            Report(DiagnosticCode.MassImbalance, reaction, "mass", DescribeSurplus());
        if (charge is { } chargeMade && IsNoticeable(chargeMade))
            Report(DiagnosticCode.ChargeImbalance, reaction, "charge", Signed(chargeMade));
    }

    private static bool IsNoticeable(double amount) => Math.Abs(amount) > Tolerance;

    private static string Signed(double amount) =>
        (amount > 0 ? "+" : "") + Numbers.Short(amount, DecimalsShown);

    private string DescribeSurplus()
    {
        var unbalanced = touched.Distinct().Where(element => IsNoticeable(element.Atoms));
        var sorted = unbalanced.OrderBy(element => element.Symbol, StringComparer.Ordinal);
        return string.Join(", ", sorted.Select(element => $"{Signed(element.Atoms)} {element.Symbol}"));
    }

    private void Report(DiagnosticCode code, SbmlReaction reaction, string what, string difference) =>
        log.Add(
            code,
            $"The reaction '{reaction.Id}' does not balance in {what}: products less reactants come to '{difference}'.",
            reaction.Position,
            reaction.Id
        );

    private Composition? CompositionOf(string speciesId)
    {
        if (compositions.TryGetValue(speciesId, out var known))
            return known;

        var species = model.Find(speciesId) as SbmlSpecies;
        var atoms = ChemicalFormula
            .Parse(species?.Formula)
            ?.Select(atom => (SurplusOf(atom.Element), atom.Count));
        var composition = atoms is null ? null : new Composition([.. atoms], species!.Charge);
        compositions[speciesId] = composition;
        return composition;
    }

    private Surplus SurplusOf(string symbol)
    {
        if (!surplusByElement.TryGetValue(symbol, out var surplus))
            surplusByElement[symbol] = surplus = new Surplus(symbol);
        return surplus;
    }
}
