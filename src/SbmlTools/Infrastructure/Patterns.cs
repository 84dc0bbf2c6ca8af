using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>
/// The wildcards of one parameter. Each also matches itself, since names such as "[Ca2+]" are full of
/// brackets.
/// </summary>
internal sealed class Patterns
{
    private readonly HashSet<string>? literals;
    private readonly WildcardPattern[] wildcards = [];

    /// <param name="patterns">Null, for a parameter that was not given, matches everything.</param>
    public Patterns(IReadOnlyList<string>? patterns)
    {
        if (patterns is null)
            return;
        literals = new(patterns, StringComparer.OrdinalIgnoreCase);
        wildcards = [.. patterns.Where(HasWildcards).Select(Compile)];
    }

    public static bool HasWildcards(string text) => text.IndexOfAny(['*', '?', '[', '`']) >= 0;

    public bool Matches(string? text)
    {
        if (literals is null)
            return true;
        if (text is null)
            return false;
        return literals.Contains(text) || Array.Exists(wildcards, wildcard => wildcard.IsMatch(text));
    }

    private static WildcardPattern Compile(string pattern)
    {
        const WildcardOptions Options = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
        try
        {
            var wildcard = new WildcardPattern(pattern, Options);
            // The pattern is parsed on first use, which must not happen on several threads at once.
            wildcard.IsMatch("");
            return wildcard;
        }
        catch (WildcardPatternException)
        {
            return Compile(pattern.Replace("`", "``").Replace("[", "`[").Replace("]", "`]"));
        }
    }
}
