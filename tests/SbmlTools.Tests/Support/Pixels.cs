using SbmlTools.Compatibility;
using SbmlTools.Geometry;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>A drawn picture, read in diagram coordinates.</summary>
internal sealed class Pixels
{
    private readonly SbmlPicture picture;
    private readonly SKColor[] colors;
    private readonly double scale;
    private readonly int width;

    public Pixels(SbmlPicture picture, double scale = 2)
    {
        (this.picture, this.scale) = (picture, scale);
        using var bitmap = SKBitmap.Decode(picture.ToImage(new() { Scale = scale }));
        (colors, width) = (bitmap.Pixels, bitmap.Width);
    }

    public SKColor this[double x, double y] =>
        colors[
            (int)((y - picture.Scene.ViewBox.Y) * scale) * width
                + (int)((x - picture.Scene.ViewBox.X) * scale)
        ];

    public static int Distance(SKColor a, SKColor b) =>
        Math.Max(Math.Abs(a.Red - b.Red), Math.Max(Math.Abs(a.Green - b.Green), Math.Abs(a.Blue - b.Blue)));

    public static double ShareThatDiffers(SKColor[] a, SKColor[] b, int tolerance) =>
        a.Length == b.Length
            ? a.Where((color, i) => Distance(color, b[i]) > tolerance).Count() / (double)a.Length
            : 1;

    public double ShareThatDiffers(Pixels other) => ShareThatDiffers(colors, other.colors, 16);

    public void Expect(string color, double x, double y, int tolerance = 0) =>
        Assert.True(
            Distance(SKColor.Parse(color), this[x, y]) <= tolerance,
            $"Expected {color} at {x},{y} and found {this[x, y]}"
        );

    /// <summary>The box around all that has a colour.</summary>
    public Box Covering(string color)
    {
        var wanted = SKColor.Parse(color);
        var found = Enumerable.Range(0, colors.Length).Where(i => Distance(colors[i], wanted) < 100).ToList();
        int left = found.Min(i => i % width),
            top = found[0] / width;
        return new(
            picture.Scene.ViewBox.X + left / scale,
            picture.Scene.ViewBox.Y + top / scale,
            (found.Max(i => i % width) + 1 - left) / scale,
            (found[^1] / width + 1 - top) / scale
        );
    }
}
