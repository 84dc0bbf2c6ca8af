using HarfBuzzSharp;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>A stretch of a line with one direction, script, typeface and size.</summary>
/// <param name="Start">The index of its first character.</param>
/// <param name="End">The index after its last character.</param>
/// <param name="Level">Its direction and nesting, as <see cref="BidiLine"/> gives them.</param>
/// <param name="Script">Its writing system, such as Arabic.</param>
/// <param name="Face">The typeface that has its characters.</param>
internal sealed record ShapingRun(int Start, int End, int Level, Script Script, SKTypeface Face)
{
    public int Length => End - Start;
}
