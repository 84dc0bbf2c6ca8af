using System.Text;
using System.Xml;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Turns XHTML notes into plain text, with a line for each paragraph, item or row.</summary>
internal sealed class NotesReader
{
    private static readonly HashSet<string> Blocks =
    [
        .. "p div br li tr h1 h2 h3 h4 h5 h6 pre table dt dd hr blockquote".Split(' '),
    ];

    private static readonly HashSet<string> Unseen = ["head", "script", "style", "RDF"];

    private readonly StringBuilder text = new();

    /// <summary>The name of the open element whose content is not shown, if there is one.</summary>
    private string? unseenElement;

    private int openParagraphs;

    /// <summary>Null if the notes have no words.</summary>
    public static string? Read(XmlCursor xml)
    {
        var reader = new NotesReader();
        foreach (var (type, value) in xml.Nodes(withBlanks: true))
        {
            if (type == XmlNodeType.Text)
                reader.AddText(value);
            else
                reader.AddTag(type, value, xml.IsEmptyElement);
        }
        return reader.ToLines();
    }

    private void AddText(string value)
    {
        if (unseenElement is not null)
            return;

        // Inside a paragraph, line ends are the file's layout. Outside one, they are the author's.
        text.Append(openParagraphs > 0 ? value.Replace('\n', ' ') : value);
    }

    private void AddTag(XmlNodeType type, string name, bool isEmpty)
    {
        var isStart = type == XmlNodeType.Element;
        var isParagraph = name is "p" or "li" or "td";
        if (isParagraph && !isEmpty)
            openParagraphs += isStart ? 1 : -1;

        if (unseenElement is not null)
        {
            if (type == XmlNodeType.EndElement && name == unseenElement)
                unseenElement = null;
            return;
        }

        if (isStart && !isEmpty && Unseen.Contains(name))
            unseenElement = name;
        else if (name is "td" or "th")
            text.Append(' ');
        else if (Blocks.Contains(name))
            text.Append('\n');
    }

    private string? ToLines()
    {
        var lines = text.ToString().Split('\n').Select(Words.WithSingleSpaces).Where(line => line.Length > 0);
        var notes = string.Join("\n", lines);
        return notes.Length > 0 ? notes : null;
    }
}
