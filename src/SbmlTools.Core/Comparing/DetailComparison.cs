using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Comparing;

/// <summary>
/// Finds what differs between two files of one format and has no typed comparison, so that "no differences"
/// is true. It walks the two trees of details side by side. A change becomes a row of the element that it is
/// in, with its path below that element as the property, unless a typed row already speaks for it.
/// </summary>
/// <param name="typed">What the comparison of typed objects found.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class DetailComparison(IReadOnlyList<Difference> typed, CancellationToken cancellation)
{
    /// <summary>Of a whole subtree that came or went, a row shows this many characters.</summary>
    private const int LongestDescription = 300;

    private const int MostOfLastResort = 10;

    private readonly HashSet<(ElementKind, string)> ownersWithRows =
    [
        .. typed.Select(row => (row.Kind, row.Id)),
    ];
    private readonly List<Difference> found = [];
    private readonly List<Difference> lastResort = [];

    private readonly record struct Place(SbmlElement Owner, string Path)
    {
        public Place Enter(Detail detail)
        {
            if (detail.Owner is { } owner)
                return new Place(owner, "");
            return this with { Path = Path.Length == 0 ? detail.Name : $"{Path}/{detail.Name}" };
        }
    }

    public List<Difference> Run(Document before, Document after, bool withDiagrams)
    {
        if (before.Format != after.Format || before.Bytes.SequenceEqual(after.Bytes))
            return [];

        var old = before.Format.Itemize(before, after, withDiagrams);
        var current = after.Format.Itemize(after, before, withDiagrams);
        CompareParts(old.Parts, current.Parts, new Place(after.Network, old.Name));
        return typed.Count + found.Count > 0 ? found : FirstOfLastResort(after.Network);
    }

    /// <summary>A program that writes a diagram anew changes its markup in thousands of places.</summary>
    private List<Difference> FirstOfLastResort(Network model)
    {
        if (lastResort.Count <= MostOfLastResort)
            return lastResort;

        var rest = new Difference(ChangeKind.Changed, ElementKind.Model, model.Id)
        {
            Property = ComparedProperty.Markup,
            After = Plural.Count(lastResort.Count - MostOfLastResort, "more difference"),
        };
        return [.. lastResort.Take(MostOfLastResort), rest];
    }

    private void CompareParts(IReadOnlyList<Detail> olds, IReadOnlyList<Detail> currents, Place place)
    {
        cancellation.ThrowIfCancellationRequested();
        if (HaveSameNames(olds, currents))
        {
            for (var i = 0; i < olds.Count; i++)
                Compare(olds[i], currents[i], place);
            return;
        }

        var oldsByName = olds.ToLookup(detail => detail.Name);
        var currentsByName = currents.ToLookup(detail => detail.Name);
        foreach (var name in olds.Concat(currents).Select(detail => detail.Name).Distinct())
        {
            var oldsOfName = oldsByName[name].ToList();
            var currentsOfName = currentsByName[name].ToList();
            for (var i = 0; i < Math.Max(oldsOfName.Count, currentsOfName.Count); i++)
                Compare(oldsOfName.ElementAtOrDefault(i), currentsOfName.ElementAtOrDefault(i), place);
        }
    }

    private static bool HaveSameNames(IReadOnlyList<Detail> olds, IReadOnlyList<Detail> currents)
    {
        if (olds.Count != currents.Count)
            return false;
        for (var i = 0; i < olds.Count; i++)
        {
            if (olds[i].Name != currents[i].Name)
                return false;
        }
        return true;
    }

    private void Compare(Detail? old, Detail? current, Place parent)
    {
        var either = (current ?? old)!;
        var isInBoth = old is not null && current is not null;
        if (!isInBoth && !either.IsIncidental)
        {
            Report(either, parent.Enter(either), Describe(old), Describe(current));
            return;
        }

        if (isInBoth && !HaveSameValue(old!, current!))
            Report(either, parent.Enter(either), old!.Value, current!.Value);
        if (old?.Parts.Count > 0 || current?.Parts.Count > 0)
            CompareParts(old?.Parts ?? [], current?.Parts ?? [], parent.Enter(either));
    }

    private static bool HaveSameValue(Detail old, Detail current)
    {
        if (old.Value == current.Value)
            return true;
        return current.IsCoordinate
            && Numbers.TryParse(old.Value ?? "", out var before)
            && Numbers.TryParse(current.Value ?? "", out var after)
            && Math.Abs(before - after) <= GlyphComparison.Tolerance;
    }

    private static string? Describe(Detail? detail)
    {
        if (detail is null)
            return null;
        var text = detail.ToString();
        if (text.Length > LongestDescription)
            return text.Substring(0, LongestDescription) + "…";
        return text.Length > 0 ? text : detail.Name;
    }

    private void Report(Detail detail, Place place, string? before, string? after)
    {
        var row = new Difference(ChangeKind.Changed, place.Owner.ElementKind, place.Owner.Key)
        {
            Path = place.Path.Length > 0 ? place.Path : detail.Name,
            Before = before,
            After = after,
        };
        switch (detail.Coverage)
        {
            case Coverage.None:
            case Coverage.ByOwner when !ownersWithRows.Contains((row.Kind, row.Id)):
                found.Add(row);
                break;
            case Coverage.ByDocument:
                lastResort.Add(row);
                break;
        }
    }
}
