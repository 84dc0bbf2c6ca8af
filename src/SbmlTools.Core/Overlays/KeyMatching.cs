using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Overlays;

/// <summary>
/// Finds the rows of a table that are about each glyph, by the ids, names and identifiers of what it shows.
/// </summary>
internal sealed class KeyMatching
{
    private readonly Network model;
    private readonly ILookup<SbmlElement, int> rowsOf;

    /// <param name="model">The model.</param>
    /// <param name="keys">The key of each row. Null matches nothing.</param>
    public KeyMatching(Network model, string?[] keys)
    {
        this.model = model;
        var elementsByKey = model
            .Species.Concat(model.Components)
            .Concat<SbmlElement>(model.Reactions)
            .SelectMany(KeysOf, (element, key) => (Element: element, Key: key.Trim()))
            .ToLookup(entry => entry.Key, entry => entry.Element, StringComparer.OrdinalIgnoreCase);

        List<(SbmlElement Element, int Row)> matches = [];
        for (var row = 0; row < keys.Length; row++)
        {
            if (keys[row] is not { } key)
                continue;
            foreach (var element in elementsByKey[key].Distinct())
                matches.Add((element, row));
        }
        rowsOf = matches.ToLookup(match => match.Element, match => match.Row);
    }

    /// <summary>A complex that hides its members shows their data too.</summary>
    public List<int> RowsFor(SbmlGlyph glyph)
    {
        if (model.Find(glyph.ModelId) is not { } element)
            return [];
        if (element is not SbmlSpecies complex || glyph.Meaning.View != GlyphView.Brief)
            return [.. rowsOf[element]];

        var withMembers = complex.GetAllComponents().Prepend(complex);
        return [.. withMembers.SelectMany(species => rowsOf[species]).Distinct()];
    }

    private static IEnumerable<string> KeysOf(SbmlElement element)
    {
        string?[] names =
        [
            element.Id,
            WithoutBiggPrefix(element.Id),
            element.Name?.Replace('\n', ' '),
            element.StoredName,
            (element as SbmlSpecies)?.Molecule?.Name,
        ];
        foreach (var name in names.OfType<string>())
            yield return name;

        foreach (var reference in element.Annotations.Where(SaysWhatItIs))
        {
            // Notes give both a gene's HGNC and its Entrez number, and bare numbers in tables are Entrez's.
            if (reference is not { FromNotes: true, Database: "hgnc" })
                yield return reference.Identifier;
            yield return reference.ToString();
        }
    }

    /// <summary>Genome-scale models put R_ or M_ before the ids that tables use.</summary>
    private static string? WithoutBiggPrefix(string id) =>
        id is ['R' or 'M', '_', ..] ? id.Substring(2) : null;

    /// <summary>A citation or a place says nothing of what the element is.</summary>
    private static bool SaysWhatItIs(SbmlAnnotation reference) =>
        reference.Database is not ("pubmed" or "doi" or "taxonomy") && reference.Qualifier != "occursIn";
}
