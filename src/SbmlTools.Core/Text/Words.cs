using System.Xml;

namespace SbmlTools.Text;

/// <summary>Enum members as the formats spell them: in any case, with or without separators.</summary>
internal static class Words
{
    private static readonly char[] Blanks = [' ', '\t', '\r', '\n'];

    public static T? Parse<T>(string? word)
        where T : struct, Enum
    {
        if (word is null)
            return null;
        var members = Table<T>.Members;
        var isKnown =
            members.TryGetValue(word, out var value) || members.TryGetValue(Letters(word), out value);
        return isKnown ? value : null;
    }

    public static string Name<T>(T value)
        where T : struct, Enum => Table<T>.Names[value];

    /// <summary>StateTransition as STATE_TRANSITION.</summary>
    public static string UpperSnake<T>(T value)
        where T : struct, Enum => Separate(value.ToString(), "_").ToUpperInvariant();

    public static string Lower<T>(T value, string separator = "")
        where T : struct, Enum => Separate(value.ToString(), separator).ToLowerInvariant();

    /// <summary>A text without its white space, which formats do not keep alike.</summary>
    public static string Squeezed(string? text) =>
        text is null ? "" : string.Concat(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A text with one space for each run of XML's white space, and none at its ends.</summary>
    public static string WithSingleSpaces(string text) =>
        string.Join(" ", text.Split(Blanks, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A text with a stand-in for each character that XML cannot hold.</summary>
    public static string ForXml(string text, char standIn)
    {
        var characters = text.ToCharArray();
        for (var i = 0; i < characters.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
                i++;
            else if (!XmlConvert.IsXmlChar(characters[i]))
                characters[i] = standIn;
        }
        return new string(characters);
    }

    private static string Letters(string word) => new([.. word.Where(char.IsLetterOrDigit)]);

    private static string Separate(string name, string separator) =>
        string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) ? separator + c : c.ToString()));

    private static class Table<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<string, T> Members = Build();

        public static readonly Dictionary<T, string> Names = Members
            .Values.Distinct()
            .ToDictionary(value => value, value => value.ToString());

        private static Dictionary<string, T> Build()
        {
            var members = new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase);
            foreach (T value in Enum.GetValues(typeof(T)))
            {
                members[UpperSnake(value)] = value;
                members[value.ToString()] = value;
            }
            return members;
        }
    }

    /// <summary>"A, B or C".</summary>
    public static string Alternatives(IEnumerable<string> words)
    {
        var all = words.ToList();
        if (all.Count < 2)
            return string.Concat(all);
        return $"{string.Join(", ", all.Take(all.Count - 1))} or {all[^1]}";
    }
}
