using System.Globalization;
using System.Text;
using SbmlTools.Compatibility;

namespace SbmlTools.Diagnostics;

/// <summary>
/// A fingerprint is a hash of a finding's code, its element, and the ids and values that its message quotes.
/// It has no line, path or wording in it, so it outlasts edits elsewhere in the file and reworded messages.
/// Released baselines hold these, so the recipe may not change.
/// </summary>
internal static class Fingerprints
{
    private const int BytesKept = 8;

    public static string Of(string code, string? elementId, string message)
    {
        var terms = QuotedTerms
            .In(message)
            .Select(term => term.Text)
            .Where(term => term != elementId)
            .Distinct()
            .OrderBy(term => term, StringComparer.Ordinal);
        string[] parts = [code, elementId ?? "", .. terms];
        var hash = Runtime.Sha256(Encoding.UTF8.GetBytes(string.Join("\n", parts)));
        return string.Concat(
            hash.Take(BytesKept).Select(part => part.ToString("x2", CultureInfo.InvariantCulture))
        );
    }
}
