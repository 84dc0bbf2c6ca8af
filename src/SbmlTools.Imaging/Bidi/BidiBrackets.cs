using HarfBuzzSharp;

namespace SbmlTools.Imaging;

/// <summary>The indexes of two brackets that belong together.</summary>
internal sealed record BracketPair(int Open, int Close);

/// <summary>
/// Definition BD16 of UAX #9: which brackets belong together. Opening brackets wait on a stack. A closing one
/// pairs with the latest of its own kind, and any that were opened after that one stay without a partner.
/// </summary>
internal static class BidiBrackets
{
    /// <summary>The standard pairs no brackets at all in text that nests them deeper.</summary>
    private const int DeepestNesting = 63;

    // Unicode has the opening angle bracket twice, and counts the two as one.
    private const int LeftPointingAngleBracket = 0x2329;
    private const int LeftAngleBracket = 0x3008;

    /// <summary>The pairs, in the order in which they open.</summary>
    public static IEnumerable<BracketPair> Find(int[] characters, BidiClass[] classes)
    {
        var unicode = UnicodeFunctions.Default;
        var pairs = new List<BracketPair>();
        var unclosed = new List<int>();
        for (var i = 0; i < characters.Length; i++)
        {
            var mirror = unicode.GetMirroring(characters[i]);
            var mayBeBracket = classes[i] == BidiClass.ON && mirror != characters[i];
            if (!mayBeBracket)
                continue;

            var category = unicode.GetGeneralCategory(characters[i]);
            if (category == UnicodeGeneralCategory.OpenPunctuation)
            {
                if (unclosed.Count == DeepestNesting)
                    return [];
                unclosed.Add(i);
            }
            else if (category == UnicodeGeneralCategory.ClosePunctuation)
            {
                var depth = unclosed.FindLastIndex(open => Canonical(characters[open]) == Canonical(mirror));
                if (depth < 0)
                    continue;
                pairs.Add(new BracketPair(unclosed[depth], i));
                unclosed.RemoveRange(depth, unclosed.Count - depth);
            }
        }
        return pairs.OrderBy(pair => pair.Open);
    }

    private static int Canonical(int opening) =>
        opening == LeftPointingAngleBracket ? LeftAngleBracket : opening;
}
