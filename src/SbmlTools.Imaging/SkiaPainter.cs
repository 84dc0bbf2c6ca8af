using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;
using SkiaSharp;

namespace SbmlTools.Imaging;

/// <summary>Paints a scene as a viewer would paint its SVG.</summary>
internal sealed class SkiaPainter(SKCanvas canvas, CancellationToken cancellation)
{
    public static SKColor ColorOf(Color color) => new(color.R, color.G, color.B, color.A);

    public void Paint(Scene scene, double scale)
    {
        canvas.DrawColor(ColorOf(scene.Background), SKBlendMode.SrcOver);
        canvas.Scale((float)scale);
        canvas.Translate(PointOf(scene.ViewBox.TopLeft * -1));
        foreach (var node in scene.Nodes)
            Paint(node);
    }

    private static SKPoint PointOf(SbmlPoint point) => new((float)point.X, (float)point.Y);

    private static SKRect RectOf(Box box) =>
        SKRect.Create((float)box.X, (float)box.Y, (float)box.Width, (float)box.Height);

    private static SKMatrix MatrixOf(Matrix m) =>
        new((float)m.A, (float)m.C, (float)m.E, (float)m.B, (float)m.D, (float)m.F, 0, 0, 1);

    private void Paint(SceneNode node)
    {
        cancellation.ThrowIfCancellationRequested();
        canvas.Save();
        if (node is SceneLeaf { Transform: { } transform })
            canvas.Concat(MatrixOf(transform));
        if (node is SceneGroup group)
            group.Children.ForEach(Paint);
        else if (node is ScenePath path)
            PaintPath(path);
        else if (node is SceneText text)
            SkiaText.Paint(canvas, text);
        else if (node is SceneImage image)
            PaintImage(image);
        canvas.Restore();
    }

    private void PaintImage(SceneImage image)
    {
        using var decoded = SKImage.FromEncodedData(image.Image.Bytes);
        if (decoded is not null && (long)decoded.Width * decoded.Height <= Limits.Pixels)
        {
            canvas.DrawImage(
                decoded,
                RectOf(image.Bounds),
                new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear)
            );
        }
    }

    private void PaintPath(ScenePath shape)
    {
        using var path = Trace(shape.Outline);
        path.FillType = shape.EvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        if (shape.Fill is { } fill)
        {
            using var shader = fill is GradientPaint gradient
                ? ShaderOf(gradient, shape.Outline.Bounds)
                : null;
            using var paint = new SKPaint
            {
                IsAntialias = true,
                Color = fill is SolidPaint solid ? ColorOf(solid.Color) : SKColors.Black,
                Shader = shader,
            };
            canvas.DrawPath(path, paint);
        }
        if (shape.Pen is not { } pen)
            return;
        float[] dashes =
        [
            .. XmlValues
                .SplitList(pen.Dashes)
                .Select(text => Numbers.TryParse(text, out var length) ? (float)length : 0),
        ];
        using var effect =
            dashes.Length == 0
                ? null
                : SKPathEffect.CreateDash(dashes.Length % 2 == 0 ? dashes : [.. dashes, .. dashes], 0);
        using var stroke = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            Color = ColorOf(pen.Color),
            StrokeWidth = (float)pen.Width,
            StrokeMiter = 4,
            PathEffect = effect,
        };
        canvas.DrawPath(path, stroke);
    }

    private static SKPath Trace(Outline outline)
    {
        var path = new SKPath();
        if (outline is BoxOutline { Bounds.HasArea: true } box)
        {
            using var rounded = new SKRoundRect(RectOf(box.Bounds), (float)box.RadiusX, (float)box.RadiusY);
            // From the top edge, so that dashes fall where SVG has them.
            path.AddRoundRect(rounded, SKPathDirection.Clockwise, 0);
        }
        if (outline is EllipseOutline { Bounds.HasArea: true })
            path.AddOval(RectOf(outline.Bounds));
        if (outline is not CurveOutline { Curve.Segments: var segments } curve)
            return path;
        for (var i = 0; i < segments.Count; i++)
        {
            if (i == 0 || !Curve.Joins(segments[i - 1].End, segments[i].Start))
                path.MoveTo(PointOf(segments[i].Start));
            if (segments[i].IsBezier)
            {
                path.CubicTo(
                    PointOf(segments[i].Control1),
                    PointOf(segments[i].Control2),
                    PointOf(segments[i].End)
                );
            }
            else
            {
                path.LineTo(PointOf(segments[i].End));
            }
        }
        if (curve.IsClosed)
            path.Close();
        return path;
    }

    private static SKShader ShaderOf(GradientPaint gradient, Box box)
    {
        SKColor[] colors = [.. gradient.Stops.Select(stop => ColorOf(stop.Color))];
        float[] offsets = [.. gradient.Stops.Select(stop => (float)stop.Offset)];
        var tiling = gradient.Spread switch
        {
            SpreadMethod.Reflect => SKShaderTileMode.Mirror,
            SpreadMethod.Repeat => SKShaderTileMode.Repeat,
            _ => SKShaderTileMode.Clamp,
        };
        var toBox = new Matrix(box.Width, 0, 0, box.Height, box.X, box.Y);
        if (gradient is LinearPaint linear)
        {
            return SKShader.CreateLinearGradient(
                PointOf(linear.From),
                PointOf(linear.To),
                colors,
                offsets,
                tiling,
                MatrixOf(toBox)
            );
        }
        var radial = (RadialPaint)gradient;
        var focus = radial.Focus - radial.Center;
        return SKShader.CreateTwoPointConicalGradient(
            PointOf(new(focus.X / radial.RadiusX, focus.Y / radial.RadiusY)),
            0,
            default,
            1,
            colors,
            offsets,
            tiling,
            MatrixOf(
                toBox * new Matrix(radial.RadiusX, 0, 0, radial.RadiusY, radial.Center.X, radial.Center.Y)
            )
        );
    }
}
