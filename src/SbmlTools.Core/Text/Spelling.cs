namespace SbmlTools.Text;

internal static class Spelling
{
    /// <summary>
    /// How many letters have to be put in, taken out or replaced to make one text of another, in any letter
    /// case. This is Levenshtein's distance, worked out one row of its table at a time.
    /// </summary>
    public static int EditsBetween(string first, string second)
    {
        var above = Enumerable.Range(0, second.Length + 1).ToArray();
        var row = new int[above.Length];
        for (var i = 0; i < first.Length; i++)
        {
            row[0] = i + 1;
            for (var j = 0; j < second.Length; j++)
            {
                var isSame = char.ToUpperInvariant(first[i]) == char.ToUpperInvariant(second[j]);
                var byReplacing = above[j] + (isSame ? 0 : 1);
                var byAddingOrDropping = Math.Min(above[j + 1], row[j]) + 1;
                row[j + 1] = Math.Min(byReplacing, byAddingOrDropping);
            }
            (above, row) = (row, above);
        }
        return above[second.Length];
    }
}
