using System.Collections.Concurrent;
using System.Text;
using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace SbmlTools.Imaging;

/// <summary>
/// Shapes text: has HarfBuzz choose the glyphs of a run and place them. That joins Arabic letters, forms
/// ligatures and puts marks on their letters, none of which Skia does by itself.
/// </summary>
internal static class Shaper
{
    private const uint MissingGlyph = 0;

    // Typefaces are kept for the life of the process, and so are these. Threads may share them.
    private static readonly ConcurrentDictionary<SKTypeface, Lazy<HarfBuzzSharp.Font>> Fonts = new();

    /// <summary>Whether there are glyphs for all of a text, if need be by composing its letters.</summary>
    public static bool CanShape(SKTypeface typeface, string text)
    {
        using var buffer = new Buffer();
        buffer.AddUtf16(text);
        buffer.GuessSegmentProperties();
        FontOf(typeface).Shape(buffer);
        return Array.TrueForAll(buffer.GlyphInfos, glyph => glyph.Codepoint != MissingGlyph);
    }

    public static GlyphRun Shape(TextLine line, ShapingRun run)
    {
        using var buffer = new Buffer();
        Load(buffer, line, run);
        var shapingFont = FontOf(run.Face);
        shapingFont.Shape(buffer);

        var isRaised = line.IsRaised(run.Start);
        using var drawingFont = Typefaces.Sized(run.Face, line.Font, isRaised);
        shapingFont.GetScale(out var unitsPerEm, out _);
        var scale = drawingFont.Size / unitsPerEm;
        var points = PlaceGlyphs(buffer.GlyphPositions, scale, drawingFont.SkewX, out var width);
        var blob = BuildBlob(line, run, buffer.GlyphInfos, points, drawingFont);
        return new GlyphRun(blob, width, isRaised);
    }

    private static void Load(Buffer buffer, TextLine line, ShapingRun run)
    {
        // Given the whole line, HarfBuzz joins letters to those of the runs on either side.
        buffer.AddUtf32(line.Characters, run.Start, run.Length);
        buffer.Direction = BidiLine.IsRightToLeft(run.Level) ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.Script = run.Script;
        // Kept as spaces of no width, joiners and directional marks would break up words in a PDF.
        buffer.Flags = BufferFlags.RemoveDefaultIgnorables;
    }

    /// <summary>Turns advances and offsets, in the font's units, into points from the left end.</summary>
    private static SKPoint[] PlaceGlyphs(GlyphPosition[] positions, float scale, float skew, out float width)
    {
        var points = new SKPoint[positions.Length];
        width = 0;
        for (var i = 0; i < positions.Length; i++)
        {
            // HarfBuzz's y runs up, and Skia's down.
            var y = -positions[i].YOffset * scale;
            // A mark above or below a slanted letter follows the slant.
            var x = width + positions[i].XOffset * scale + y * skew;
            points[i] = new SKPoint(x, y);
            width += positions[i].XAdvance * scale;
        }
        return points;
    }

    /// <summary>The glyphs carry their text, so that a PDF gives back letters and not their forms.</summary>
    private static SKTextBlob? BuildBlob(
        TextLine line,
        ShapingRun run,
        GlyphInfo[] glyphs,
        SKPoint[] points,
        SKFont font
    )
    {
        if (glyphs.Length == 0)
            return null;

        // HarfBuzz ties a glyph to the index of a character, and Skia to an offset in the run's UTF-8.
        var utf8 = new List<byte>();
        var utf8Offsets = new uint[run.Length];
        for (var i = run.Start; i < run.End; i++)
        {
            utf8Offsets[i - run.Start] = (uint)utf8.Count;
            utf8.AddRange(Encoding.UTF8.GetBytes(line.Substring(i, i + 1)));
        }

        using var builder = new SKTextBlobBuilder();
        var target = builder.AllocatePositionedTextRun(font, glyphs.Length, utf8.Count);
        // After shaping, Codepoint holds the number of a glyph.
        target.SetGlyphs(Array.ConvertAll(glyphs, glyph => (ushort)glyph.Codepoint));
        target.SetPositions(points);
        target.SetClusters(Array.ConvertAll(glyphs, glyph => utf8Offsets[glyph.Cluster - run.Start]));
        target.SetText(utf8.ToArray());
        return builder.Build();
    }

    private static HarfBuzzSharp.Font FontOf(SKTypeface typeface) =>
        Fonts.GetOrAdd(typeface, _ => new Lazy<HarfBuzzSharp.Font>(() => Open(typeface))).Value;

    private static HarfBuzzSharp.Font Open(SKTypeface typeface)
    {
        using var stream = typeface.OpenStream(out var indexInFile);
        using var data = stream is null ? SKData.Empty : SKData.Create(stream);
        using var blob = new Blob(data.Data, (int)data.Size, MemoryMode.Duplicate);
        using var face = new Face(blob, indexInFile);
        return new HarfBuzzSharp.Font(face);
    }
}
