using System.Globalization;
using System.Text;

namespace SbmlTools.Text;

/// <summary>Puts JSON together from its parts. Windows PowerShell's runtime has no library for it.</summary>
internal static class JsonText
{
    private const string Indent = "  ";

    /// <summary>Null for null, so that the member that would hold it is left out.</summary>
    public static string? Quote(string? text)
    {
        if (text is null)
            return null;
        var json = new StringBuilder("\"");
        foreach (var character in text)
        {
            if (character is '"' or '\\')
                json.Append('\\').Append(character);
            else if (character < ' ')
                json.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
            else
                json.Append(character);
        }
        return json.Append('"').ToString();
    }

    public static string? Number(int? value) => value is { } known ? Numbers.Whole(known) : null;

    /// <summary>An object on one line, without the members that are null.</summary>
    public static string Members(params (string Name, string? Json)[] members) =>
        "{ " + string.Join(", ", Written(members)) + " }";

    /// <summary>The same with a line for each member.</summary>
    public static string MemberLines(params (string Name, string? Json)[] members) =>
        Lines('{', Written(members), '}');

    /// <summary>An array with a line for each item.</summary>
    public static string ItemLines(IEnumerable<string> items) => Lines('[', items, ']');

    private static IEnumerable<string> Written((string Name, string? Json)[] members) =>
        members
            .Where(member => member.Json is not null)
            .Select(member => $"{Quote(member.Name)}: {member.Json}");

    private static string Lines(char open, IEnumerable<string> parts, char close)
    {
        var content = string.Join(",\n", parts).Replace("\n", "\n" + Indent);
        return content.Length == 0 ? $"{open}{close}" : $"{open}\n{Indent}{content}\n{close}";
    }
}
