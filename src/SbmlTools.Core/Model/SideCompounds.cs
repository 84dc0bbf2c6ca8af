using System.Text.RegularExpressions;
using SbmlTools.Compatibility;

namespace SbmlTools.Model;

/// <summary>Finds the currency of a model: what takes part everywhere, and so says nothing of how a pathway runs.</summary>
internal static class SideCompounds
{
    private const int FewestReactionsOfAHub = 15;

    private static readonly HashSet<string> Names = new(
        (
            "atp;adp;amp;gtp;gdp;ctp;cmp;utp;udp;nad;nadh;nadp;nadph;fad;fadh2;h;h2o;h2o2;o2;co2;pi;ppi;coa;nh3;nh4;hco3;na1;water;proton;hydron;oxygen;carbon dioxide;"
            + "phosphate;orthophosphate;inorganic phosphate;diphosphate;pyrophosphate;coenzyme a;coash;coa-sh;ammonia;ammonium;bicarbonate;hydrogen peroxide;"
            + "adenosine triphosphate;adenosine diphosphate;adenosine monophosphate;emptyset;empty set;sink;source"
        ).Split(';'),
        StringComparer.OrdinalIgnoreCase
    );

    // ATP, ADP, AMP, NAD, NADH, NADP, NADPH, water, proton, oxygen, carbon dioxide, phosphate, diphosphate and coenzyme A, in KEGG and then in ChEBI.
    private static readonly HashSet<string> Identifiers =
    [
        "C00002",
        "C00008",
        "C00020",
        "C00003",
        "C00004",
        "C00006",
        "C00005",
        "C00001",
        "C00080",
        "C00007",
        "C00011",
        "C00009",
        "C00013",
        "C00010",
        .. "15422 30616 16761 456216 16027 456215 15846 57540 16908 57945 18009 58349 16474 57783 15377 15378 24636 15379 16526 18367 43474 33019 15346 57287"
            .Split(' ')
            .Select(n => "CHEBI:" + n),
    ];

    /// <summary>A BiGG prefix, a compartment suffix, or a charge.</summary>
    private static readonly Regex Trimmings = new(
        @"^M_|_[a-z]\d?$|\s*\[[^\]]*\]$|\(\d?[-+]\)$|[+⁺]$",
        RegexOptions.CultureInvariant
    );

    public static HashSet<string> Find(Network model, IEnumerable<string> added, IEnumerable<string> removed)
    {
        var degrees = model
            .Reactions.SelectMany(r => r.Participants.Select(p => p.Species).Distinct())
            .ToLookup(id => id);
        var hub = Math.Max(FewestReactionsOfAHub, 0.8 * Math.Sqrt(model.Reactions.Count));
        var found = model
            .Species.Where(s =>
                !s.Qualitative && (degrees[s.Id].Count() > hub || IsCurrency(s, degrees[s.Id].Count()))
            )
            .Select(s => s.Id)
            .Concat(added)
            .ToHashSet();
        found.ExceptWith(removed);
        return found;
    }

    private static bool IsCurrency(SbmlSpecies species, int degree) =>
        species.Entity.Class switch
        {
            SpeciesClass.Degraded => true,
            // A lone letter is as likely a name from the alphabet, unless the model is full of it.
            SpeciesClass.Unspecified or SpeciesClass.SimpleMolecule or SpeciesClass.Ion => IsNamed(
                species.Id,
                degree
            )
                || IsNamed(species.Name, degree)
                || (
                    degree > 1
                    && species.Annotations.Any(a => a.Qualifier == "is" && Identifiers.Contains(a.Identifier))
                ),
            _ => false,
        };

    private static bool IsNamed(string? name, int degree) =>
        name is not null
        && (name.Length > 1 || degree > 4)
        && Names.Contains(Trimmings.Replace(name.Trim(), "").Replace('₂', '2'));
}
