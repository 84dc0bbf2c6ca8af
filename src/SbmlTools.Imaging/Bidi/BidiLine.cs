namespace SbmlTools.Imaging;

/// <summary>
/// Unicode's bidirectional algorithm (UAX #9) for one line of a left-to-right paragraph, as SVG's text is.
/// Each character gets a level: even levels run to the right, and odd ones to the left.
/// </summary>
internal static class BidiLine
{
    public static int[] LevelsOf(int[] characters)
    {
        var classes = Array.ConvertAll(characters, BidiClasses.Of);
        var embeddings = new BidiEmbeddings(classes);
        var levels = new int[characters.Length];
        foreach (var sequence in embeddings.Sequences())
            sequence.Resolve(characters, levels);

        // A joiner has to stay in the run of the letter before it.
        for (var i = 1; i < levels.Length; i++)
        {
            if (classes[i].IsPassedOver())
                levels[i] = levels[i - 1];
        }

        // L1: blanks at the end of the line run as the paragraph does. Joiners stay where they are.
        for (var i = levels.Length - 1; i >= 0 && IsBlank(classes[i]); i--)
        {
            if (classes[i] != BidiClass.BN)
                levels[i] = 0;
        }
        return levels;
    }

    /// <summary>L2: puts items that are in reading order into their order from left to right.</summary>
    public static void Reorder<T>(List<T> items, Func<T, int> levelOf)
    {
        var highest = items.Select(levelOf).DefaultIfEmpty().Max();
        for (var level = highest; level > 0; level--)
        {
            var start = 0;
            for (var end = 0; end <= items.Count; end++)
            {
                if (end < items.Count && levelOf(items[end]) >= level)
                    continue;
                items.Reverse(start, end - start);
                start = end + 1;
            }
        }
    }

    public static bool IsRightToLeft(int level) => level % 2 == 1;

    public static BidiClass DirectionOf(int level) => IsRightToLeft(level) ? BidiClass.R : BidiClass.L;

    private static bool IsBlank(BidiClass kind) =>
        kind == BidiClass.WS || kind.IsIsolateControl() || kind.IsPassedOver();
}
