namespace SbmlTools.Geometry;

/// <summary>
/// Sizes of text, as fractions of the font size, from the metrics that Helvetica, Arial and Liberation Sans share.
/// No font is consulted, so the same input gives the same picture everywhere.
/// </summary>
internal static class TextMetrics
{
    public const double Ascent = 0.8;
    public const double Descent = 0.2;
    public const double LineHeight = 1.2;

    /// <summary>The height above the baseline of the middle of a capital letter.</summary>
    public const double Midline = 0.35;

    // In thousandths, from the space to the tilde.
    private static readonly short[] AsciiWidths =
    [
        278,
        278,
        355,
        556,
        556,
        889,
        667,
        191,
        333,
        333,
        389,
        584,
        278,
        333,
        278,
        278,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        278,
        278,
        584,
        584,
        584,
        556,
        1015,
        667,
        667,
        722,
        722,
        667,
        611,
        778,
        722,
        278,
        500,
        667,
        556,
        833,
        722,
        778,
        667,
        778,
        722,
        667,
        611,
        722,
        667,
        944,
        667,
        667,
        611,
        278,
        278,
        278,
        469,
        556,
        333,
        556,
        556,
        500,
        556,
        556,
        278,
        556,
        556,
        222,
        222,
        500,
        222,
        833,
        556,
        556,
        556,
        556,
        333,
        500,
        278,
        556,
        500,
        722,
        500,
        500,
        500,
        334,
        260,
        334,
        584,
    ];

    /// <summary>The width of the longest line.</summary>
    public static double Width(string text, double fontSize)
    {
        int widest = 0,
            line = 0;
        foreach (var c in text)
        {
            line =
                c == '\n'
                    ? 0
                    : line
                        + (
                            c is >= ' ' and <= '~' ? AsciiWidths[c - ' ']
                            : c >= 0x2E80 ? 1000
                            : 600
                        );
            widest = Math.Max(widest, line);
        }
        return widest * fontSize / 1000;
    }

    public static double Height(string text, double fontSize)
    {
        var breaks = 0;
        foreach (var c in text)
            breaks += c == '\n' ? 1 : 0;
        return (breaks * LineHeight + 1) * fontSize;
    }

    /// <summary>Breaks lines at spaces, and if asked after the hyphens of a word that is far too long, so that they fit a width where they can.</summary>
    public static string Wrap(string text, double fontSize, double width, bool breaksAtHyphens = false)
    {
        var lines = new List<string>();
        foreach (var paragraph in text.Split('\n'))
        {
            var line = "";
            foreach (var word in paragraph.Split(' '))
            {
                var pieces =
                    breaksAtHyphens && Width(word, fontSize) > 1.4 * width
                        ? word.Replace("-", "- ").Split([' '], StringSplitOptions.RemoveEmptyEntries)
                        : [word];
                for (var i = 0; i < pieces.Length; i++)
                {
                    var longer = line.Length == 0 || i > 0 ? line + pieces[i] : $"{line} {pieces[i]}";
                    var isFull = line.Length > 0 && Width(longer, fontSize) > width;
                    if (isFull)
                        lines.Add(line);
                    line = isFull ? pieces[i] : longer;
                }
            }
            lines.Add(line);
        }
        return string.Join("\n", lines);
    }

    /// <summary>The largest size, down to a floor, at which the text fits a box, and the text wrapped for it.</summary>
    public static (string Text, double FontSize) Fit(string text, Box box, double largest, double smallest)
    {
        for (var size = largest; ; size = Math.Max(smallest, size - Math.Max(1, Math.Floor(size / 10))))
        {
            var wrapped = Width(text, size) <= box.Width ? text : Wrap(text, size, box.Width);
            if (Width(wrapped, size) <= box.Width && Height(wrapped, size) <= box.Height)
                return (wrapped, size);
            if (size <= smallest)
                return (wrapped, size);
        }
    }
}
