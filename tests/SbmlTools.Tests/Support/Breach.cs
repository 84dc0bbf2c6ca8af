namespace SbmlTools.Tests;

/// <summary>
/// A row of <c>fixtures/rules/breaches.tsv</c>: one edit of a valid file, and the rule under which libSBML
/// refuses the result.
/// </summary>
internal sealed record Breach(string File, string Rule, string Text, string Replacement)
{
    public static string Folder => Path.Combine(Root, "tests", "fixtures", "rules");

    public static List<Breach> All() =>
        [
            .. System
                .IO.File.ReadLines(Path.Combine(Folder, "breaches.tsv"))
                .Skip(1)
                .Select(line => line.Split('\t'))
                .Select(cells => new Breach(cells[0], cells[1], cells[2], cells[3])),
        ];

    public static string ValidText(string file) => System.IO.File.ReadAllText(Path.Combine(Folder, file));

    /// <summary>Writes the broken file, beside the one that comp.xml refers to, and gives its path.</summary>
    public string Write(Scratch scratch, string name)
    {
        scratch.Write("level3.xml", ValidText("level3.xml"));
        return scratch.Write(name, ValidText(File).With(Text, Replacement));
    }
}
