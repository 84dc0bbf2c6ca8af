using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// Finds the elements that the values of parameters name, and keeps a word on each that names none.
/// </summary>
internal sealed class ElementSearch
{
    private readonly List<string> misses = [];

    /// <summary>A sentence for each value without wildcards that found nothing.</summary>
    public IReadOnlyList<string> Misses => misses;

    /// <summary>What a value names as it stands or else, as a pattern, matches by id or name.</summary>
    public static List<T> Matching<T>(IReadOnlyList<T> elements, string value)
        where T : SbmlElement
    {
        var named = ElementFinder.Find(elements, value);
        if (named.Count > 0 || !Patterns.HasWildcards(value))
            return named;

        var pattern = new Patterns([value]);
        return [.. elements.Where(element => ElementFinder.WordsFor(element).Any(pattern.Matches))];
    }

    /// <summary>Names the nearest ids and names, if any are near.</summary>
    public static string DescribeMiss(IEnumerable<SbmlElement> elements, string value, string what)
    {
        var miss = $"No {what} has an id or a name that matches '{value}'.";
        var nearest = ElementFinder.Nearest(elements, value);
        return nearest.Count == 0
            ? miss
            : $"{miss} Did you mean {Words.Alternatives(nearest.Select(word => $"'{word}'"))}?";
    }

    public HashSet<T> Find<T>(IReadOnlyList<T> elements, string[] values, string what)
        where T : SbmlElement
    {
        HashSet<T> found = [];
        foreach (var value in values)
        {
            var matching = Matching(elements, value);
            if (matching.Count == 0 && !Patterns.HasWildcards(value))
                misses.Add(DescribeMiss(elements, value, what));
            found.UnionWith(matching);
        }
        return found;
    }

    public HashSet<string> KeysOf(IReadOnlyList<SbmlElement> elements, string[] values, string what) =>
        [.. Find(elements, values, what).Select(element => element.Key)];
}
