using System.Text.RegularExpressions;
using SbmlTools.Diagnostics;
using SbmlTools.Model;

namespace SbmlTools.Markup;

/// <summary>
/// Programs that start from a CellDesigner map leave its escapes in names, and drop all else that shows where
/// they came from. Most escapes are also ordinary parts of names, as in "IR_beta_pY", so a file is decoded
/// only if it has one that is not.
/// </summary>
internal static class LeftoverEscapes
{
    private static readonly string[] Telltales =
    [
        "_space_",
        "_underscore_",
        "_slash_",
        "_endsub",
        "_endsuper",
        "_br_",
    ];

    /// <summary>Places in a body or a cell whose names end in the word "space".</summary>
    private static readonly Lazy<Regex> PlainWords = new(() =>
        new(
            "(cellular|membrane|membranous|plasmic|stitial|nuclear|vascular|synaptic|luminal|thylakoid|arachnoid|dead|state)_space_",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        )
    );

    /// <summary>
    /// Decodes the names of a model if they have escapes, and gives the element that showed it.
    /// </summary>
    public static SbmlElement? Decode(Network model)
    {
        var named = model
            .Species.Concat<SbmlElement>(model.Compartments)
            .Concat(model.Reactions)
            .Concat(model.Transitions);

        // A name that repeats its id was made by a program that has no spaces to escape.
        var telltale = named.FirstOrDefault(e =>
            e.Name != e.Id && HasTelltale(e.Name, e is SbmlSpecies { Qualitative: true })
        );
        if (telltale is null)
            return null;
        foreach (var element in named.Where(e => e.Name is not null && e.Name != e.Id))
            element.Name = EscapedName.Decode(element.Name!).Text;
        return telltale;
    }

    /// <param name="name">A name.</param>
    /// <param name="trustsBreaks">
    /// Whether "_br_" counts. In kinetic models it is as often short for "brain".
    /// </param>
    public static bool HasTelltale(string? name, bool trustsBreaks)
    {
        if (name is null || !name.Contains('_'))
            return false;
        foreach (var telltale in Telltales)
        {
            if (!name.Contains(telltale, StringComparison.Ordinal) || (telltale == "_br_" && !trustsBreaks))
                continue;
            if (PlainWords.Value.Replace(name, "").Contains(telltale, StringComparison.Ordinal))
                return true;
        }
        return false;
    }

    public static void Report(DiagnosticLog log, string? name, SourcePosition position, string id) =>
        log.Add(
            DiagnosticCode.NameDecoded,
            $"Names such as '{name}' have CellDesigner's escapes, which were decoded.",
            position,
            id
        );
}
