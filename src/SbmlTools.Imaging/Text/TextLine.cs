using System.Text;
using SbmlTools.Scenes;

namespace SbmlTools.Imaging;

/// <summary>The characters of one line that take room, as code points in reading order.</summary>
internal sealed class TextLine
{
    private readonly List<bool?> raised = [];

    private TextLine(SceneText text, int start, int end)
    {
        var all = text.Text;
        var characters = new List<int>();
        for (int at = start, next; at < end; at = next)
        {
            next = at + (char.IsSurrogatePair(all, at) ? 2 : 1);
            var character = CharacterAt(all, at);
            // As in SVG, spaces at the ends of a line, and all but one in a row, take no room.
            if (character == ' ' && (characters.Count == 0 || next == end || char.IsWhiteSpace(all[next])))
                continue;
            characters.Add(character);
            raised.Add(IsRaisedAt(text, at));
        }
        Characters = [.. characters];
        Font = text.Font;
    }

    public int[] Characters { get; }

    public Font Font { get; }

    public static IEnumerable<TextLine> Split(SceneText text)
    {
        var start = 0;
        foreach (var line in text.Text.Split('\n'))
        {
            yield return new(text, start, start + line.Length);
            start += line.Length + 1;
        }
    }

    /// <summary>True in a superscript, false in a subscript, and null on the baseline.</summary>
    public bool? IsRaised(int index) => raised[index];

    public string Substring(int start, int end)
    {
        var text = new StringBuilder();
        for (var i = start; i < end; i++)
            text.Append(char.ConvertFromUtf32(Characters[i]));
        return text.ToString();
    }

    private static int CharacterAt(string text, int at)
    {
        if (char.IsSurrogatePair(text, at))
            return char.ConvertToUtf32(text, at);
        return char.IsControl(text[at]) || char.IsSurrogate(text[at]) ? ' ' : text[at];
    }

    private static bool? IsRaisedAt(SceneText text, int at)
    {
        foreach (var script in text.Scripts)
        {
            if (at >= script.Start && at < script.Start + script.Length)
                return script.IsRaised;
        }
        return null;
    }
}
