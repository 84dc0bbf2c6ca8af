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
            if (character == '"')
                isQuoted = ReadQuote(isQuoted);
            else if (!isQuoted && EndsCell(character))
                return character;
            else
                cell.Append(character);
        }
        isDone = true;
        return '\n';
    }

    /// <summary>
    /// Gives whether what follows is quoted. A doubled quote within quotes is text, as is one after text.
    /// </summary>
    private bool ReadQuote(bool isQuoted)
    {
        var closes = isQuoted && !Accept('"');
        if (closes)
            return false;
        var opens = !isQuoted && string.IsNullOrWhiteSpace(cell.ToString());
        if (opens)
            return true;
        cell.Append('"');
        return isQuoted;
    }

    private bool EndsCell(char character) => character == separator || character is '\n' or '\r';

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
