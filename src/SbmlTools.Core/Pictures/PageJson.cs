using System.Globalization;
using System.Text;

namespace SbmlTools.Pictures;

/// <summary>Writes the entries of a page as the JSON that its script reads.</summary>
internal static class PageJson
{
    public static string Write(IEnumerable<PageEntry> entries) => List(entries.Select(Entry));

    private static string Entry(PageEntry entry)
    {
        var statedFacts = entry.Facts.Where(fact => !string.IsNullOrEmpty(fact.Value));
        string[] members =
        [
            Member("id", Quote(entry.Id)),
            Member("name", Quote(entry.Name)),
            Member("kind", Quote(entry.Kind)),
            Member("facts", Pairs(statedFacts!)),
            Member("links", Pairs(entry.Links)),
            Member("neighbours", Pairs(entry.Neighbours)),
        ];
        return "{" + string.Join(",", members) + "}\n";
    }

    private static string Member(string name, string json) => $"\"{name}\":{json}";

    private static string Pairs(IEnumerable<(string First, string Second)> pairs) =>
        List(pairs.Select(pair => $"[{Quote(pair.First)},{Quote(pair.Second)}]"));

    private static string List(IEnumerable<string> items) => $"[{string.Join(",", items)}]";

    /// <summary>A JSON string with nothing in it that HTML could take for the end of its element.</summary>
    private static string Quote(string text)
    {
        var json = new StringBuilder("\"");
        foreach (var character in text)
        {
            if (character is < ' ' or '"' or '\\' or '<' or '>' or '&')
                json.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
            else
                json.Append(character);
        }
        return json.Append('"').ToString();
    }
}
