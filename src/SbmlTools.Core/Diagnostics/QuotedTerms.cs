namespace SbmlTools.Diagnostics;

/// <summary>
/// Finds what a message has between apostrophes, which is where messages put ids and values.
/// </summary>
internal static class QuotedTerms
{
    private const char Quote = '\'';

    /// <summary>Each term, with the index after its closing quote.</summary>
    public static IEnumerable<(string Text, int End)> In(string message)
    {
        int? start = null;
        for (var at = message.IndexOf(Quote); at >= 0; at = message.IndexOf(Quote, at + 1))
        {
            // The apostrophe of "the map's" neither opens nor closes.
            if (start is null && !IsInWord(message, at - 1))
            {
                start = at + 1;
            }
            else if (start is { } first && !IsInWord(message, at + 1))
            {
                yield return (message.Substring(first, at - first), at + 1);
                start = null;
            }
        }
    }

    private static bool IsInWord(string text, int index) =>
        index >= 0 && index < text.Length && char.IsLetterOrDigit(text[index]);
}
