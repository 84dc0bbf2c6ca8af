using System.Collections.Concurrent;
using System.Text;
using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace SbmlTools.Imaging;

/// <summary>Has HarfBuzz choose and place glyphs.</summary>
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
        // Given the whole line, HarfBuzz joins letters to those of the runs on either side.
        buffer.AddUtf32(line.Characters, run.Start, run.End - run.Start);
        buffer.Direction = BidiLine.IsRightToLeft(run.Level) ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.Script = run.Script;
        // Kept as spaces of no width, joiners and directional marks would break up words in a PDF.
        buffer.Flags = BufferFlags.RemoveDefaultIgnorables;
        var font = FontOf(run.Face);
        font.Shape(buffer);
        font.GetScale(out var unitsPerEm, out _);

        var isRaised = line.IsRaised(run.Start);
        using var sized = Typefaces.Sized(run.Face, line.Font, isRaised);
        var scale = sized.Size / unitsPerEm;
        var points = new List<SKPoint>();
        var width = 0f;
        foreach (var position in buffer.GlyphPositions)
        {
            var y = -position.YOffset * scale;
            points.Add(new(width + position.XOffset * scale + y * sized.SkewX, y));
            width += position.XAdvance * scale;
        }
        return new(Build(line, run, buffer.GlyphInfos, [.. points], sized), width, isRaised);
    }

    /// <summary>The glyphs carry their text, so that a PDF gives back letters and not their forms.</summary>
    private static SKTextBlob? Build(
        TextLine line,
        ShapingRun run,
        GlyphInfo[] glyphs,
        SKPoint[] points,
        SKFont sized
    )
    {
        if (glyphs.Length == 0)
            return null;
        var utf8 = new List<byte>();
        var offsets = new uint[run.End - run.Start];
        for (var i = run.Start; i < run.End; i++)
        {
            offsets[i - run.Start] = (uint)utf8.Count;
            utf8.AddRange(Encoding.UTF8.GetBytes(line.Substring(i, i + 1)));
        }

        using var builder = new SKTextBlobBuilder();
        var target = builder.AllocatePositionedTextRun(sized, glyphs.Length, utf8.Count);
        target.SetGlyphs(Array.ConvertAll(glyphs, glyph => (ushort)glyph.Codepoint));
        target.SetPositions(points);
        target.SetClusters(Array.ConvertAll(glyphs, glyph => offsets[glyph.Cluster - run.Start]));
        target.SetText(utf8.ToArray());
        return builder.Build();
    }

    private static HarfBuzzSharp.Font FontOf(SKTypeface typeface) =>
        Fonts.GetOrAdd(typeface, _ => new(() => Open(typeface))).Value;

    private static HarfBuzzSharp.Font Open(SKTypeface typeface)
    {
        using var stream = typeface.OpenStream(out var indexInFile);
        using var data = stream is null ? SKData.Empty : SKData.Create(stream);
        using var blob = new Blob(data.Data, (int)data.Size, MemoryMode.Duplicate);
        using var face = new Face(blob, indexInFile);
        return new(face);
    }
}
