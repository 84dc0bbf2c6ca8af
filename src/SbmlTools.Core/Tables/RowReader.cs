using System.Text;

namespace SbmlTools.Tables;

/// <summary>
/// Splits delimited text into rows of trimmed cells. A cell in quotes may hold separators and line breaks,
/// and two quotes in it stand for one. A quote in the middle of any other cell is itself.
/// </summary>
internal sealed class RowReader
{
    private readonly string text;
    private readonly char separator;
    private readonly StringBuilder cell = new();
    private int at;
    private int line = 1;
    private bool isDone;

    private RowReader(string text, char separator)
    {
        this.text = text;
        this.separator = separator;
    }

    public static IEnumerable<TableRow> Split(string text, char separator)
    {
        var reader = new RowReader(text, separator);
        List<string?> cells = [];
        var firstLine = reader.line;
        while (!reader.isDone)
        {
            var ending = reader.ReadCell();
            cells.Add(reader.cell.ToString().Trim());
            if (ending == separator)
                continue;
            yield return new TableRow(firstLine, cells);
            cells = [];
            firstLine = reader.line;
        }
    }

    /// <summary>
    /// Fills the cell, and gives the separator or line break after it.
    /// The end of the text counts as a line break.
    /// </summary>
    private char ReadCell()
    {
        cell.Clear();
        var isQuoted = false;
        while (at < text.Length)
        {
            var character = ReadCharacter();
            if (character == '"' && isQuoted && Accept('"'))
                cell.Append('"');
            else if (character == '"' && (isQuoted || string.IsNullOrWhiteSpace(cell.ToString())))
                isQuoted = !isQuoted;
            else if (!isQuoted && (character == separator || character is '\n' or '\r'))
                return character;
            else
                cell.Append(character);
        }
        isDone = true;
        return '\n';
    }

    /// <summary>A carriage return with a line feed is read as the line feed alone.</summary>
    private char ReadCharacter()
    {
        var character = text[at++];
        if (character == '\r' && Accept('\n'))
            character = '\n';
        if (character is '\n' or '\r')
            line++;
        return character;
    }

    private bool Accept(char wanted)
    {
        if (at == text.Length || text[at] != wanted)
            return false;
        at++;
        return true;
    }
}
