using System.Globalization;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>
/// Sets a line that needs no shaping: one glyph for each character, from left to right. A new run starts
/// wherever the typeface or the size changes.
/// </summary>
internal static class PlainLine
{
    public static bool CanSet(TextLine line) => Array.TrueForAll(line.Characters, IsPlain);

    public static List<GlyphRun> Set(TextLine line)
    {
        var faces = Array.ConvertAll(line.Characters, character => Typefaces.For(line.Font, character));
        var runs = new List<GlyphRun>();
        var start = 0;
        while (start < faces.Length)
        {
            var end = EndOfRun(line, faces, start);
            runs.Add(SetRun(line, faces[start], start, end));
            start = end;
        }
        return runs;
    }

    private static int EndOfRun(TextLine line, SKTypeface[] faces, int start)
    {
        var end = start + 1;
        while (end < faces.Length && faces[end] == faces[start] && line.IsRaised(end) == line.IsRaised(start))
            end++;
        return end;
    }

    private static GlyphRun SetRun(TextLine line, SKTypeface face, int start, int end)
    {
        var text = line.Substring(start, end);
        var isRaised = line.IsRaised(start);
        using var font = Typefaces.Sized(face, line.Font, isRaised);
        return new GlyphRun(SKTextBlob.Create(text, font), font.MeasureText(text), isRaised);
    }

    private static bool IsPlain(int character) =>
        IsInPlainBlock(character) && !IsMarkOrJoiner((char)character);

    private static bool IsMarkOrJoiner(char character) =>
        char.GetUnicodeCategory(character)
            is UnicodeCategory.Format
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark;

    private static bool IsInPlainBlock(int character) =>
        character switch
        {
            // Latin, Greek, Cyrillic and Armenian.
            < 0x0590 => true,
            // More Latin and Greek, punctuation, symbols, Chinese and Japanese.
            >= 0x1D00 and <= 0x9FFF => true,
            // Korean syllables.
            >= 0xAC00 and <= 0xD7A3 => true,
            // Private use, more Chinese, and Latin ligatures.
            >= 0xE000 and <= 0xFB06 => true,
            // Full-width forms.
            >= 0xFF00 and <= 0xFFFF => true,
            _ => false,
        };
}
