using System.Globalization;
using System.Text;
using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Checking.Reports;

/// <summary>Reads JSON by recursive descent. A fault is an <c>InvalidData</c> with its line.</summary>
internal sealed class JsonReader(string text, DiagnosticLog log)
{
    private const int DeepestNesting = 64;
    private const int DigitsOfEscape = 4;

    private int at;
    private int line = 1;
    private int lineStart;

    private SourcePosition Position => new(line, at - lineStart + 1);

    public JsonValue ReadAll()
    {
        var value = ReadValue(depth: 0);
        SkipBlanks();
        if (at < text.Length)
            throw Expected("the end of the file");
        return value;
    }

    private JsonValue ReadValue(int depth)
    {
        SkipBlanks();
        var start = Position;
        if (depth > DeepestNesting)
            throw Expected($"no more than {Numbers.Whole(DeepestNesting)} levels");
        if (Take("{"))
            return new JsonValue(start) { Members = ReadMembers(depth) };
        if (Take("["))
            return new JsonValue(start) { Items = ReadItems(depth) };
        if (Take("\""))
            return new JsonValue(start) { Text = ReadRestOfString() };
        if (Take("true") || Take("false") || Take("null"))
            return new JsonValue(start);
        return new JsonValue(start) { Number = ReadNumber() };
    }

    private Dictionary<string, JsonValue> ReadMembers(int depth)
    {
        Dictionary<string, JsonValue> members = [];
        if (Take("}"))
            return members;
        do
        {
            Require("\"");
            var name = ReadRestOfString();
            Require(":");
            members[name] = ReadValue(depth + 1);
        } while (Take(","));
        Require("}");
        return members;
    }

    private List<JsonValue> ReadItems(int depth)
    {
        List<JsonValue> items = [];
        if (Take("]"))
            return items;
        do
        {
            items.Add(ReadValue(depth + 1));
        } while (Take(","));
        Require("]");
        return items;
    }

    private double ReadNumber()
    {
        var start = at;
        while (at < text.Length && text[at] is (>= '0' and <= '9') or '-' or '+' or '.' or 'e' or 'E')
            at++;
        if (!Numbers.TryParse(text.Substring(start, at - start), out var number))
            throw Expected("a value");
        return number;
    }

    private string ReadRestOfString()
    {
        var value = new StringBuilder();
        for (var next = NextInString(); next != '"'; next = NextInString())
            value.Append(next == '\\' ? ReadEscape() : next);
        return value.ToString();
    }

    private char NextInString()
    {
        if (at == text.Length || text[at] < ' ')
            throw Expected("the end of the string");
        return text[at++];
    }

    private char ReadEscape() =>
        NextInString() switch
        {
            '"' => '"',
            '\\' => '\\',
            '/' => '/',
            'b' => '\b',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'u' => ReadCodeUnit(),
            _ => throw Expected("an escape after the backslash"),
        };

    private char ReadCodeUnit()
    {
        var digits = string.Concat(Enumerable.Range(0, DigitsOfEscape).Select(_ => NextInString()));
        if (!int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit))
            throw Expected("four hexadecimal digits");
        return (char)unit;
    }

    private bool Take(string token)
    {
        SkipBlanks();
        if (string.CompareOrdinal(text, at, token, 0, token.Length) != 0)
            return false;
        at += token.Length;
        return true;
    }

    private void Require(string token)
    {
        if (!Take(token))
            throw Expected($"'{token}'");
    }

    private void SkipBlanks()
    {
        for (; at < text.Length && text[at] is ' ' or '\t' or '\r' or '\n'; at++)
        {
            if (text[at] != '\n')
                continue;
            line++;
            lineStart = at + 1;
        }
    }

    private SbmlException Expected(string what) =>
        log.Failure(SbmlError.InvalidData, Position, $"The file is not JSON: there should be {what} here.");
}
