using System.Text.RegularExpressions;
using SbmlTools.Compatibility;

namespace SbmlTools.Model;

/// <summary>
/// Finds the currency of a model: what takes part everywhere, and so says nothing of how a pathway runs.
/// A species is one if it is in very many reactions, or has the name or identifier of a usual one.
/// </summary>
internal static class SideCompounds
{
    private const int FewestReactionsOfAHub = 15;

    /// <summary>
    /// In a large model, a hub is in more reactions than this times the square root of their number.
    /// </summary>
    private const double HubFactor = 0.8;

    /// <summary>
    /// A lone letter, such as H, is as likely a name from the alphabet, unless the model is full of it.
    /// </summary>
    private const int FewestReactionsOfALetter = 5;

    private const string KnownNames =
        "atp;adp;amp;gtp;gdp;ctp;cmp;utp;udp;nad;nadh;nadp;nadph;fad;fadh2;"
        + "h;h2o;h2o2;o2;co2;pi;ppi;coa;nh3;nh4;hco3;na1;water;proton;hydron;oxygen;carbon dioxide;"
        + "phosphate;orthophosphate;inorganic phosphate;diphosphate;pyrophosphate;"
        + "coenzyme a;coash;coa-sh;ammonia;ammonium;bicarbonate;hydrogen peroxide;"
        + "adenosine triphosphate;adenosine diphosphate;adenosine monophosphate;"
        + "emptyset;empty set;sink;source";

    /// <summary>The KEGG identifier of each, and then those of its forms in ChEBI.</summary>
    private static readonly string[] KnownIdentifiers =
    [
        "C00002 CHEBI:15422 CHEBI:30616", // ATP
        "C00008 CHEBI:16761 CHEBI:456216", // ADP
        "C00020 CHEBI:16027 CHEBI:456215", // AMP
        "C00003 CHEBI:15846 CHEBI:57540", // NAD
        "C00004 CHEBI:16908 CHEBI:57945", // NADH
        "C00006 CHEBI:18009 CHEBI:58349", // NADP
        "C00005 CHEBI:16474 CHEBI:57783", // NADPH
        "C00001 CHEBI:15377", // water
        "C00080 CHEBI:15378 CHEBI:24636", // proton
        "C00007 CHEBI:15379", // oxygen
        "C00011 CHEBI:16526", // carbon dioxide
        "C00009 CHEBI:18367 CHEBI:43474", // phosphate
        "C00013 CHEBI:33019", // diphosphate
        "C00010 CHEBI:15346 CHEBI:57287", // coenzyme A
    ];

    private static readonly HashSet<string> Names = new(
        KnownNames.Split(';'),
        StringComparer.OrdinalIgnoreCase
    );
    private static readonly HashSet<string> Identifiers =
    [
        .. KnownIdentifiers.SelectMany(row => row.Split(' ')),
    ];

    /// <summary>A BiGG prefix, a compartment suffix, or a charge.</summary>
    private static readonly Regex Trimmings = new(
        @"^M_|_[a-z]\d?$|\s*\[[^\]]*\]$|\(\d?[-+]\)$|[+⁺]$",
        RegexOptions.CultureInvariant
    );

    /// <param name="model">The model.</param>
    /// <param name="added">Ids to take for side compounds too.</param>
    /// <param name="removed">Ids never to take for side compounds.</param>
    public static HashSet<string> Find(Network model, IEnumerable<string> added, IEnumerable<string> removed)
    {
        var uses = model.Reactions.SelectMany(SpeciesOf).ToLookup(id => id);
        var hubThreshold = Math.Max(FewestReactionsOfAHub, HubFactor * Math.Sqrt(model.Reactions.Count));

        HashSet<string> found = [];
        foreach (var species in model.Species.Where(species => !species.Qualitative))
        {
            var reactionCount = uses[species.Id].Count();
            if (reactionCount > hubThreshold || IsCurrency(species, reactionCount))
                found.Add(species.Id);
        }
        found.UnionWith(added);
        found.ExceptWith(removed);
        return found;
    }

    private static IEnumerable<string> SpeciesOf(SbmlReaction reaction) =>
        reaction.Participants.Select(part => part.Species).Distinct();

    private static bool IsCurrency(SbmlSpecies species, int reactionCount)
    {
        var kind = species.Entity.Class;
        if (kind == SpeciesClass.Degraded)
            return true;
        if (kind is not (SpeciesClass.Unspecified or SpeciesClass.SimpleMolecule or SpeciesClass.Ion))
            return false;
        if (IsKnownName(species.Id, reactionCount) || IsKnownName(species.Name, reactionCount))
            return true;
        return reactionCount > 1 && species.Annotations.Any(IsKnownIdentity);
    }

    private static bool IsKnownIdentity(SbmlAnnotation reference) =>
        reference.Qualifier == "is" && Identifiers.Contains(reference.Identifier);

    private static bool IsKnownName(string? name, int reactionCount)
    {
        if (name is null || (name.Length <= 1 && reactionCount < FewestReactionsOfALetter))
            return false;
        var bare = Trimmings.Replace(name.Trim(), "").Replace('₂', '2');
        return Names.Contains(bare);
    }
}
