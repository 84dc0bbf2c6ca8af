using System.Globalization;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Sets a line that needs no shaping: one glyph for each character, from left to right.</summary>
internal static class PlainLine
{
    public static bool CanSet(TextLine line) => Array.TrueForAll(line.Characters, IsPlain);

    public static List<GlyphRun> Set(TextLine line)
    {
        var faces = Array.ConvertAll(line.Characters, character => Typefaces.For(line.Font, character));
        var runs = new List<GlyphRun>();
        var start = 0;
        for (var end = 1; end <= faces.Length; end++)
        {
            var isRaised = line.IsRaised(start);
            if (end < faces.Length && faces[end] == faces[start] && line.IsRaised(end) == isRaised)
                continue;
            using var font = Typefaces.Sized(faces[start], line.Font, isRaised);
            var text = line.Substring(start, end);
            runs.Add(new(SKTextBlob.Create(text, font), font.MeasureText(text), isRaised));
            start = end;
        }
        return runs;
    }

    private static bool IsPlain(int character) =>
        IsInPlainBlock(character)
        && char.GetUnicodeCategory((char)character)
            is not (
                UnicodeCategory.Format
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark
            );

    private static bool IsInPlainBlock(int character) =>
        character
            is < 0x0590 // Latin, Greek, Cyrillic and Armenian
                or (>= 0x1D00 and <= 0x9FFF) // more Latin and Greek, punctuation, symbols, Chinese and Japanese
                or (>= 0xAC00 and <= 0xD7A3) // Korean syllables
                or (>= 0xE000 and <= 0xFB06) // private use, more Chinese, and Latin ligatures
                or (>= 0xFF00 and <= 0xFFFF); // full-width forms
}
