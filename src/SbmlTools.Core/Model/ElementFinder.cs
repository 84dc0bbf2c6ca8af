using SbmlTools.Text;

namespace SbmlTools.Model;

/// <summary>
/// Finds elements by what a person calls them. The closest kind of match wins: an id, an id without its BiGG
/// prefix, a name, and then a cross-reference. Exact letter case comes before any case.
/// </summary>
internal static class ElementFinder
{
    private const int MostSuggestions = 3;

    private static readonly Func<SbmlElement, IEnumerable<string?>>[] KindsOfKey =
    [
        element => [element.Id, element.Key],
        element => [WithoutBiggPrefix(element.Id)],
        NamesOf,
        IdentifiersOf,
    ];

    public static List<T> Find<T>(IReadOnlyList<T> elements, string text)
        where T : SbmlElement
    {
        foreach (var keysOf in KindsOfKey)
        {
            var inAnyCase = elements
                .Where(element => keysOf(element).Contains(text, StringComparer.OrdinalIgnoreCase))
                .ToList();
            var exact = inAnyCase.FindAll(element => keysOf(element).Contains(text));
            if (inAnyCase.Count > 0)
                return exact.Count > 0 ? exact : inAnyCase;
        }
        return [];
    }

    /// <summary>The ids and names of an element, which wildcards are matched against.</summary>
    public static IEnumerable<string> WordsFor(SbmlElement element) =>
        NamesOf(element).Prepend(WithoutBiggPrefix(element.Id)).Prepend(element.Key).OfType<string>();

    /// <summary>The ids and names that a text may be a misspelling or a part of, the nearest first.</summary>
    public static List<string> Nearest(IEnumerable<SbmlElement> elements, string text)
    {
        var mostEdits = Math.Max(1, text.Length / 3);
        return
        [
            .. elements
                .SelectMany(WordsFor)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Select(word => (Word: word, Edits: Spelling.EditsBetween(text, word)))
                .Where(near =>
                    near.Edits <= mostEdits || near.Word.Contains(text, StringComparison.OrdinalIgnoreCase)
                )
                .OrderBy(near => near.Edits)
                .Select(near => near.Word)
                .Take(MostSuggestions),
        ];
    }

    /// <summary>Genome-scale models put R_, M_ or G_ before the ids that people use.</summary>
    private static string? WithoutBiggPrefix(string id) =>
        id is ['R' or 'M' or 'G', '_', _, ..] ? id.Substring(2) : null;

    private static IEnumerable<string?> NamesOf(SbmlElement element) =>
        [element.Name?.Replace('\n', ' '), (element as SbmlGene)?.Label];

    private static IEnumerable<string?> IdentifiersOf(SbmlElement element) =>
        element.Annotations.SelectMany(reference => new[] { reference.Identifier, reference.ToString() });
}
