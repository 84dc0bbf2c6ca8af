namespace SbmlTools;

/// <summary>A site on a molecule and the state it is in.</summary>
public sealed record SbmlModification
{
    internal const string Empty = "Empty";

    private static readonly (string State, string Symbol)[] Symbols =
    [
        (Empty, ""),
        ("Phosphorylated", "P"),
        ("Acetylated", "Ac"),
        ("Ubiquitinated", "Ub"),
        ("Methylated", "Me"),
        ("Hydroxylated", "OH"),
        ("Glycosylated", "G"),
        ("Myristoylated", "My"),
        ("Palmitoylated", "Pa"),
        ("Prenylated", "Pr"),
        ("Sulfated", "S"),
        ("Protonated", "H"),
        ("Unknown", "?"),
        ("DontCare", "*"),
    ];

    internal SbmlModification(string residueId, string? residue, string state)
    {
        ResidueId = residueId;
        Residue = residue;
        State = state;
    }

    public string ResidueId { get; }

    /// <summary>The name of the site, such as Ser15.</summary>
    public string? Residue { get; }

    /// <summary>
    /// Phosphorylated, Acetylated and so on; a state that has no such name is given as the file has it.
    /// </summary>
    public string State { get; internal init; }

    /// <summary>
    /// Where on the outline the site is drawn: radians counter-clockwise from east, with the corners at odd
    /// multiples of π/4.
    /// </summary>
    internal double? Angle { get; init; }

    /// <summary>The short form that diagrams show.</summary>
    internal string Symbol => Array.Find(Symbols, row => row.State == State).Symbol ?? State;

    internal bool HasStandardState => Array.Exists(Symbols, row => row.State == State);

    public override string ToString() => Residue is { Length: > 0 } ? $"{State}@{Residue}" : State;

    /// <summary>The state that a word or a symbol from any format stands for.</summary>
    internal static string StateOf(string? text)
    {
        var word = text?.Trim() ?? "";

        // CellDesigner's own spellings.
        word = word.ToLowerInvariant() switch
        {
            "palmytoylated" => "Palmitoylated",
            "don't care" => "DontCare",
            _ => word,
        };
        foreach (var (state, symbol) in Symbols)
        {
            if (symbol == word || state.Equals(word, StringComparison.OrdinalIgnoreCase))
                return state;
        }
        return word;
    }
}
