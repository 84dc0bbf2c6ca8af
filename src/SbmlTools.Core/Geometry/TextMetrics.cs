namespace SbmlTools.Geometry;

/// <summary>
/// Sizes of text, as fractions of the font size, from the metrics that Helvetica, Arial and Liberation Sans
/// share. No font is consulted, so the same input gives the same picture everywhere.
/// </summary>
internal static class TextMetrics
{
    public const double Ascent = 0.8;
    public const double Descent = 0.2;
    public const double LineHeight = 1.2;

    /// <summary>The height above the baseline of the middle of a capital letter.</summary>
    public const double Midline = 0.35;

    // Widths are in thousandths of the font size. Chinese, Japanese and Korean characters are square.
    private const int FullWidth = 1000;
    private const int OtherWidth = 600;
    private const char FirstFullWidth = '\u2E80';

    /// <summary>A word may break at its hyphens if it is this many times as wide as the line.</summary>
    private const double FarTooLong = 1.4;

    /// <summary>A font that does not fit shrinks by its size divided by this, and by one at least.</summary>
    private const double ShrinkDivisor = 10;

    // csharpier-ignore
    private static readonly short[] AsciiWidths =
    [
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, // space to /
        556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, // 0 to ?
        1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778, // @ to O
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, // P to _
        333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, // ` to o
        556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584, // p to ~
    ];

    /// <summary>The width of the longest line.</summary>
    public static double Width(string text, double fontSize)
    {
        var widest = 0;
        var line = 0;
        foreach (var character in text)
        {
            line = character == '\n' ? 0 : line + WidthOf(character);
            widest = Math.Max(widest, line);
        }
        return widest * fontSize / FullWidth;
    }

    public static double Height(string text, double fontSize)
    {
        var breaks = 0;
        foreach (var character in text)
        {
            if (character == '\n')
                breaks++;
        }
        return (breaks * LineHeight + 1) * fontSize;
    }

    /// <summary>
    /// Breaks lines at spaces, and if asked after the hyphens of a word that is far too long, so that they
    /// fit a width where they can.
    /// </summary>
    public static string Wrap(string text, double fontSize, double width, bool breaksAtHyphens = false)
    {
        var lines = new List<string>();
        var line = "";
        foreach (var paragraph in text.Split('\n'))
        {
            foreach (var word in paragraph.Split(' '))
                AddWord(word);
            lines.Add(line);
            line = "";
        }
        return string.Join("\n", lines);

        void AddWord(string word)
        {
            var isBroken = breaksAtHyphens && Width(word, fontSize) > FarTooLong * width;
            var pieces = isBroken ? SplitAfterHyphens(word) : [word];
            for (var i = 0; i < pieces.Length; i++)
                AddPiece(pieces[i], separator: i == 0 ? " " : "");
        }

        void AddPiece(string piece, string separator)
        {
            if (line.Length == 0)
            {
                line = piece;
                return;
            }

            var longer = line + separator + piece;
            var isFull = Width(longer, fontSize) > width;
            if (isFull)
                lines.Add(line);
            line = isFull ? piece : longer;
        }
    }

    /// <summary>
    /// The largest size, down to a floor, at which the text fits a box, and the text wrapped for it.
    /// </summary>
    public static (string Text, double FontSize) Fit(string text, Box box, double largest, double smallest)
    {
        var size = largest;
        while (true)
        {
            var wrapped = Width(text, size) <= box.Width ? text : Wrap(text, size, box.Width);
            var fits = Width(wrapped, size) <= box.Width && Height(wrapped, size) <= box.Height;
            if (fits || size <= smallest)
                return (wrapped, size);

            var step = Math.Max(1, Math.Floor(size / ShrinkDivisor));
            size = Math.Max(smallest, size - step);
        }
    }

    private static int WidthOf(char character) =>
        character switch
        {
            >= ' ' and <= '~' => AsciiWidths[character - ' '],
            >= FirstFullWidth => FullWidth,
            _ => OtherWidth,
        };

    private static string[] SplitAfterHyphens(string word) =>
        word.Replace("-", "- ").Split([' '], StringSplitOptions.RemoveEmptyEntries);
}
