using HarfBuzzSharp;

namespace SbmlTools.Imaging;

internal sealed record BracketPair(int Open, int Close);

/// <summary>Definition BD16 of UAX #9: which brackets belong together.</summary>
internal static class BidiBrackets
{
    private const int DeepestNesting = 63;

    /// <summary>The pairs, in the order in which they open.</summary>
    public static IEnumerable<BracketPair> Find(int[] characters, BidiClass[] classes)
    {
        var unicode = UnicodeFunctions.Default;
        var pairs = new List<BracketPair>();
        var open = new List<int>();
        for (var i = 0; i < characters.Length; i++)
        {
            var mirror = unicode.GetMirroring(characters[i]);
            if (classes[i] != BidiClass.ON || mirror == characters[i])
                continue;
            var category = unicode.GetGeneralCategory(characters[i]);
            if (category == UnicodeGeneralCategory.OpenPunctuation)
                open.Add(i);
            if (open.Count > DeepestNesting)
                return [];
            if (category != UnicodeGeneralCategory.ClosePunctuation)
                continue;
            var match = open.FindLastIndex(place => Canonical(characters[place]) == Canonical(mirror));
            if (match < 0)
                continue;
            pairs.Add(new(open[match], i));
            open.RemoveRange(match, open.Count - match);
        }
        return pairs.OrderBy(pair => pair.Open);
    }

    /// <summary>Unicode has the angle bracket twice.</summary>
    private static int Canonical(int opening) => opening == 0x2329 ? 0x3008 : opening;
}
