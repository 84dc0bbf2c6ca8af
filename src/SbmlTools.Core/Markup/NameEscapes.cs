namespace SbmlTools.Markup;

/// <summary>
/// The words that CellDesigner writes between underscores in a name, and what each stands for.
/// </summary>
internal static class NameEscapes
{
    public const string Subscript = "sub";
    public const string Superscript = "super";
    public const string EndOfSubscript = "end" + Subscript;
    public const string EndOfSuperscript = "end" + Superscript;

    // The characters that Unicode has raised and lowered forms of, and those forms in the same order.
    public const string PlainDigits = "0123456789+-=()";
    public const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾";
    public const string LoweredDigits = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎";

    private const string GreekLetters = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
        + "nu xi omicron pi rho sigma tau upsilon phi chi psi omega";

    private static readonly Dictionary<string, char> Characters = ListCharacters();

    public static char? CharacterOf(string word) =>
        Characters.TryGetValue(word, out var character) ? character : null;

    public static string? WordFor(char character) =>
        Characters.FirstOrDefault(entry => entry.Value == character).Key;

    private static Dictionary<string, char> ListCharacters()
    {
        var characters = new Dictionary<string, char>
        {
            ["br"] = '\n',
            ["BR"] = '\n',
            ["space"] = ' ',
            ["plus"] = '+',
            ["minus"] = '-',
            ["slash"] = '/',
            ["underscore"] = '_',
        };
        var names = GreekNames.Split(' ');
        for (var i = 0; i < names.Length; i++)
        {
            var capitalized = char.ToUpperInvariant(names[i][0]) + names[i].Substring(1);
            characters[names[i]] = GreekLetters[i];
            characters[capitalized] = char.ToUpperInvariant(GreekLetters[i]);
        }
        return characters;
    }
}
