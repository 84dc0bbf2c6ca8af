using System.Text;
using SbmlTools.Scenes;

namespace SbmlTools.Imaging;

/// <summary>The characters of one line that take room, as code points in reading order.</summary>
internal sealed class TextLine
{
    private readonly List<bool?> raisedByCharacter = [];

    private TextLine(SceneText text, int start, int end)
    {
        var characters = new List<int>();
        var index = start;
        while (index < end)
        {
            var character = CharacterAt(text.Text, index);
            var next = index + (char.IsSurrogatePair(text.Text, index) ? 2 : 1);

            // As in SVG, spaces at the ends of a line, and all but one in a row, take no room.
            var isAtEdge = characters.Count == 0 || next == end;
            var isCollapsed = character == ' ' && (isAtEdge || char.IsWhiteSpace(text.Text[next]));
            if (!isCollapsed)
            {
                characters.Add(character);
                raisedByCharacter.Add(IsRaisedAt(text, index));
            }
            index = next;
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
            yield return new TextLine(text, start, start + line.Length);
            start += line.Length + 1;
        }
    }

    /// <summary>True in a superscript, false in a subscript, and null on the baseline.</summary>
    public bool? IsRaised(int index) => raisedByCharacter[index];

    public string Substring(int start, int end)
    {
        var text = new StringBuilder();
        for (var i = start; i < end; i++)
            text.Append(char.ConvertFromUtf32(Characters[i]));
        return text.ToString();
    }

    /// <summary>What cannot be drawn, a control character or half a surrogate pair, is a space.</summary>
    private static int CharacterAt(string text, int index)
    {
        if (char.IsSurrogatePair(text, index))
            return char.ConvertToUtf32(text, index);
        if (char.IsControl(text[index]) || char.IsSurrogate(text[index]))
            return ' ';
        return text[index];
    }

    private static bool? IsRaisedAt(SceneText text, int index)
    {
        foreach (var script in text.Scripts)
        {
            if (index >= script.Start && index < script.Start + script.Length)
                return script.IsRaised;
        }
        return null;
    }
}
