using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Glyphs of one typeface and size, ready to be drawn from their left end.</summary>
/// <param name="Glyphs">Null if there is nothing to draw.</param>
/// <param name="Width">How far to the right the next run starts.</param>
/// <param name="IsRaised">True in a superscript, false in a subscript, and null on the baseline.</param>
internal sealed record GlyphRun(SKTextBlob? Glyphs, float Width, bool? IsRaised);
