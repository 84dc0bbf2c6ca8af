using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>
/// Makes Skia's shader for a gradient. A gradient's points are fractions of the box that it fills, so the
/// shader gets a matrix that stretches the unit square over that box.
/// </summary>
internal static class SkiaGradients
{
    public static SKShader CreateShader(GradientPaint gradient, Box box)
    {
        var unitSquareToBox = new Matrix(box.Width, 0, 0, box.Height, box.X, box.Y);
        if (gradient is LinearPaint linear)
            return CreateLinear(linear, unitSquareToBox);
        return CreateRadial((RadialPaint)gradient, unitSquareToBox);
    }

    private static SKShader CreateLinear(LinearPaint gradient, Matrix unitSquareToBox) =>
        SKShader.CreateLinearGradient(
            gradient.From.ToSkia(),
            gradient.To.ToSkia(),
            ColorsOf(gradient),
            OffsetsOf(gradient),
            TileModeOf(gradient),
            unitSquareToBox.ToSkia()
        );

    /// <summary>Skia has only circles, so the gradient is made on the unit circle and stretched.</summary>
    private static SKShader CreateRadial(RadialPaint gradient, Matrix unitSquareToBox)
    {
        var center = gradient.Center;
        var unitCircleToEllipse = new Matrix(gradient.RadiusX, 0, 0, gradient.RadiusY, center.X, center.Y);
        var focusOffset = gradient.Focus - center;
        var focus = new SbmlPoint(focusOffset.X / gradient.RadiusX, focusOffset.Y / gradient.RadiusY);
        return SKShader.CreateTwoPointConicalGradient(
            start: focus.ToSkia(),
            startRadius: 0,
            end: SKPoint.Empty,
            endRadius: 1,
            ColorsOf(gradient),
            OffsetsOf(gradient),
            TileModeOf(gradient),
            (unitSquareToBox * unitCircleToEllipse).ToSkia()
        );
    }

    private static SKColor[] ColorsOf(GradientPaint gradient) =>
        [.. gradient.Stops.Select(stop => stop.Color.ToSkia())];

    private static float[] OffsetsOf(GradientPaint gradient) =>
        [.. gradient.Stops.Select(stop => (float)stop.Offset)];

    private static SKShaderTileMode TileModeOf(GradientPaint gradient) =>
        gradient.Spread switch
        {
            SpreadMethod.Reflect => SKShaderTileMode.Mirror,
            SpreadMethod.Repeat => SKShaderTileMode.Repeat,
            _ => SKShaderTileMode.Clamp,
        };
}
