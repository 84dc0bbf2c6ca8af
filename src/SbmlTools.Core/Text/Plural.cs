namespace SbmlTools.Text;

internal static class Plural
{
    /// <summary>"1 glyph", "2 glyphs".</summary>
    public static string Count(int count, string noun)
    {
        var ending = count == 1 ? "" : "s";
        return $"{Numbers.Whole(count)} {noun}{ending}";
    }
}
