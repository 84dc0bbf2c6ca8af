using SbmlTools.Geometry;
using SkiaSharp;

namespace SbmlTools.Tests;

/// <summary>A drawn picture, read in diagram coordinates.</summary>
internal sealed class Pixels
{
    /// <summary>Pixels for each unit of the diagram.</summary>
    private const double UsualScale = 2;

    /// <summary>Two pixels are the same if no channel differs by more than this.</summary>
    private const int SameColorDistance = 16;

    /// <summary>
    /// A pixel has a colour if every channel is nearer than this, so that soft edges count.
    /// </summary>
    private const int CoveredDistance = 100;

    /// <summary>The share of their pixels in which two pictures may differ and still look alike.</summary>
    private const double MostUnlikeShare = 0.001;

    private readonly Box view;
    private readonly SKColor[] colors;
    private readonly double scale;
    private readonly int width;

    public Pixels(SbmlPicture picture, double scale = UsualScale)
    {
        using var bitmap = SKBitmap.Decode(picture.ToImage(new SbmlImageOptions { Scale = scale }));
        this.scale = scale;
        view = picture.Scene.ViewBox;
        colors = bitmap.Pixels;
        width = bitmap.Width;
    }

    public SKColor this[double x, double y]
    {
        get
        {
            var column = (int)((x - view.X) * scale);
            var row = (int)((y - view.Y) * scale);
            return colors[row * width + column];
        }
    }

    /// <summary>The largest difference in any channel.</summary>
    public static int Distance(SKColor a, SKColor b)
    {
        var red = Math.Abs(a.Red - b.Red);
        var green = Math.Abs(a.Green - b.Green);
        var blue = Math.Abs(a.Blue - b.Blue);
        return Math.Max(red, Math.Max(green, blue));
    }

    public static double ShareThatDiffers(SKColor[] a, SKColor[] b, int tolerance)
    {
        if (a.Length != b.Length)
            return 1;
        var differing = a.Where((color, i) => Distance(color, b[i]) > tolerance).Count();
        return (double)differing / a.Length;
    }

    /// <summary>Next to no pixel differs.</summary>
    public static void ExpectAlike(SbmlPicture expected, SbmlPicture actual, double scale = UsualScale)
    {
        var share = new Pixels(expected, scale).ShareThatDiffers(new Pixels(actual, scale));
        Assert.InRange(share, 0, MostUnlikeShare);
    }

    /// <summary>No pixel differs.</summary>
    public static void ExpectSame(SbmlPicture expected, SbmlPicture actual, double scale = UsualScale) =>
        Assert.Equal(0, new Pixels(expected, scale).ShareThatDiffers(new Pixels(actual, scale)));

    public double ShareThatDiffers(Pixels other) => ShareThatDiffers(colors, other.colors, SameColorDistance);

    public void Expect(string color, double x, double y, int tolerance = 0)
    {
        var found = this[x, y];
        var isNear = Distance(SKColor.Parse(color), found) <= tolerance;
        Assert.True(isNear, $"Expected {color} at {x},{y} and found {found}");
    }

    /// <summary>The box around all that has a colour.</summary>
    public Box Covering(string color)
    {
        var wanted = SKColor.Parse(color);
        var found = Enumerable
            .Range(0, colors.Length)
            .Where(i => Distance(colors[i], wanted) < CoveredDistance)
            .ToList();
        var left = found.Min(i => i % width);
        var right = found.Max(i => i % width) + 1;
        var top = found[0] / width;
        var bottom = found[^1] / width + 1;
        return new Box(
            view.X + left / scale,
            view.Y + top / scale,
            (right - left) / scale,
            (bottom - top) / scale
        );
    }
}
