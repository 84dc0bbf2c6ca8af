namespace SbmlTools.Imaging;

/// <summary>
/// Unicode's bidirectional algorithm (UAX #9) for one line of a left-to-right paragraph, as SVG's text is.
/// Each character gets a level: even levels run to the right, and odd ones to the left.
/// <see cref="BidiEmbeddings"/> follows the directional controls and cuts the line into sequences, and
/// <see cref="BidiSequence"/> settles the letters, numbers and punctuation of each. Reversing stretches by
/// their levels then gives the order on the page. Labels such as L1 and W4 name the standard's rules.
/// </summary>
internal static class BidiLine
{
    public const int ParagraphLevel = 0;

    public static int[] LevelsOf(int[] characters)
    {
        var classes = Array.ConvertAll(characters, BidiClasses.Of);
        var embeddings = new BidiEmbeddings(classes);
        var levels = new int[characters.Length];
        foreach (var sequence in embeddings.Sequences())
            sequence.Resolve(characters, levels);

        LevelPassedOverCharacters(classes, levels);
        ResetTrailingBlanks(classes, levels);
        return levels;
    }

    /// <summary>L2: puts items that are in reading order into their order from left to right.</summary>
    public static void Reorder<T>(List<T> items, Func<T, int> levelOf)
    {
        var highest = items.Select(levelOf).DefaultIfEmpty().Max();
        for (var level = highest; level > ParagraphLevel; level--)
            ReverseStretches(items, item => levelOf(item) >= level);
    }

    public static bool IsRightToLeft(int level) => level % 2 == 1;

    public static BidiClass DirectionOf(int level) => IsRightToLeft(level) ? BidiClass.R : BidiClass.L;

    /// <summary>They take the level before them, since a joiner has to stay in its letter's run.</summary>
    private static void LevelPassedOverCharacters(BidiClass[] classes, int[] levels)
    {
        for (var i = 1; i < levels.Length; i++)
        {
            if (classes[i].IsPassedOver())
                levels[i] = levels[i - 1];
        }
    }

    /// <summary>L1: blanks at the end of a line, joiners aside, run as the paragraph does.</summary>
    private static void ResetTrailingBlanks(BidiClass[] classes, int[] levels)
    {
        for (var i = levels.Length - 1; i >= 0 && IsBlank(classes[i]); i--)
        {
            if (classes[i] != BidiClass.BN)
                levels[i] = ParagraphLevel;
        }
    }

    private static void ReverseStretches<T>(List<T> items, Func<T, bool> belongs)
    {
        var start = 0;
        while (start < items.Count)
        {
            var end = start;
            while (end < items.Count && belongs(items[end]))
                end++;
            items.Reverse(start, end - start);
            start = end + 1;
        }
    }

    private static bool IsBlank(BidiClass kind) =>
        kind == BidiClass.WS || kind.IsIsolateControl() || kind.IsPassedOver();
}
