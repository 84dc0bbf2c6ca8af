using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Pictures;

/// <summary>Writes a scene as SVG 1.1 with presentation attributes only: no script, no style sheet, no outside reference.</summary>
internal sealed class SvgWriter(Utf8Text svg)
{
    private readonly Dictionary<GradientPaint, string> gradients = [];

    public static string Write(Scene scene, bool isFile = true)
    {
        using var svg = new Utf8Text();
        new SvgWriter(svg).Finish(scene, isFile);
        return svg.ToString();
    }

    /// <summary>Writes the scene's nodes after any that were written already, and only then what has to stand before them all.</summary>
    public void Finish(Scene scene, bool isFile = true)
    {
        foreach (var node in scene.Nodes)
            WriteNode(node);
        using var head = new Utf8Text();
        var view = scene.ViewBox;
        head.Append(isFile ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" : "")
            .Append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
            .Attribute("width", view.Width)
            .Attribute("height", view.Height)
            .Append(" viewBox=")
            .AppendPoint('"', view.TopLeft)
            .AppendPoint(' ', new(view.Width, view.Height))
            .Append("\">\n");
        if (scene.Title is { } title)
            head.Append("<title>").AppendEscaped(title).Append("</title>\n");
        if (gradients.Count > 0)
            head.Define(gradients);
        if (scene.Background.A > 0)
        {
            head.Append("<rect class=\"background\"")
                .Placed(view)
                .Colored("fill", "fill-opacity", scene.Background)
                .Append("/>\n");
        }
        svg.Prepend(head).Append("</svg>\n");
    }

    public void WriteNode(SceneNode node)
    {
        switch (node)
        {
            case SceneGroup group:
                svg.Append("<g")
                    .Attribute("class", group.Kind)
                    .Attribute("data-id", group.Id)
                    .Attribute("data-model-id", group.ModelId)
                    .Append("><title>")
                    .AppendEscaped(group.Title)
                    .Append("</title>\n");
                foreach (var child in group.Children)
                    WriteNode(child);
                svg.Append("</g>\n");
                break;
            case ScenePath path:
                WritePath(path);
                break;
            case SceneText text:
                WriteText(text);
                break;
            case SceneImage image:
                svg.Append("<image")
                    .Placed(image.Bounds)
                    .Transformed("transform", image.Transform)
                    .Append(" preserveAspectRatio=\"none\" xlink:href=\"data:")
                    .Append(image.Image.MediaType)
                    .Append(";base64,")
                    .Append(Convert.ToBase64String(image.Image.Bytes))
                    .Append("\"/>\n");
                break;
        }
    }

    private void WritePath(ScenePath path)
    {
        WriteOutline(path.Outline);
        if (path.Fill is SolidPaint solid)
            svg.Colored("fill", "fill-opacity", solid.Color);
        else
            svg.Attribute("fill", path.Fill is GradientPaint gradient ? $"url(#{IdOf(gradient)})" : "none");
        svg.Attribute("fill-rule", path.EvenOdd ? "evenodd" : null);
        if (path.Pen is { } pen)
        {
            svg.Colored("stroke", "stroke-opacity", pen.Color)
                .Attribute("stroke-width", pen.Width)
                .Attribute("stroke-dasharray", pen.Dashes.Length > 0 ? pen.Dashes : null);
        }
        svg.Transformed("transform", path.Transform).Append("/>\n");
    }

    private string IdOf(GradientPaint gradient)
    {
        if (!gradients.TryGetValue(gradient, out var id))
            gradients[gradient] = id = "gradient" + Numbers.Whole(gradients.Count + 1);
        return id;
    }

    private void WriteOutline(Outline outline)
    {
        var box = outline.Bounds;
        switch (outline)
        {
            case BoxOutline rounded:
                svg.Append("<rect").Placed(box);
                if (rounded is { RadiusX: > 0, RadiusY: > 0 })
                    svg.Attribute("rx", rounded.RadiusX).Attribute("ry", rounded.RadiusY);
                break;
            case EllipseOutline:
                svg.Append("<ellipse")
                    .Attribute("cx", box.Center.X)
                    .Attribute("cy", box.Center.Y)
                    .Attribute("rx", box.Width / 2)
                    .Attribute("ry", box.Height / 2);
                break;
            case CurveOutline { Curve.Segments: var segments } curve:
                svg.Append("<path d=\"");
                for (var i = 0; i < segments.Count; i++)
                {
                    var segment = segments[i];
                    if (i == 0 || !Curve.Joins(segments[i - 1].End, segment.Start))
                        svg.AppendPoint('M', segment.Start);
                    if (segment.IsBezier)
                        svg.AppendPoint('C', segment.Control1).AppendPoint(' ', segment.Control2);
                    svg.AppendPoint(segment.IsBezier ? ' ' : 'L', segment.End);
                }
                svg.Append(curve.IsClosed ? "Z\"" : "\"");
                break;
        }
    }

    private void WriteText(SceneText text)
    {
        var font = text.Font;
        svg.Append("<text")
            .Attribute("x", text.Position.X)
            .Attribute("y", text.Position.Y)
            .Attribute("font-family", font.Family)
            .Attribute("font-size", font.Size)
            .Attribute("font-weight", font.Bold ? "bold" : null)
            .Attribute("font-style", font.Italic ? "italic" : null)
            .Attribute("text-decoration", font.Underline ? "underline" : null)
            .Attribute(
                "text-anchor",
                text.Anchor switch
                {
                    TextAnchor.Middle => "middle",
                    TextAnchor.End => "end",
                    _ => null,
                }
            )
            .Colored("fill", "fill-opacity", text.Color)
            .Transformed("transform", text.Transform)
            .Append('>');
        var lines = text.Text.Split('\n');
        for (int i = 0, start = 0; i < lines.Length; start += lines[i++].Length + 1)
        {
            if (lines.Length > 1)
            {
                svg.Append("<tspan")
                    .Attribute("x", text.Position.X)
                    .Attribute("y", text.Position.Y + i * TextMetrics.LineHeight * font.Size)
                    .Append('>');
            }
            WriteLine(text, start, start + lines[i].Length);
            svg.Append(lines.Length > 1 ? "</tspan>" : "");
        }
        svg.Append("</text>\n");
    }

    /// <summary>Scripts move by dy and back, since not every viewer knows baseline-shift.</summary>
    private void WriteLine(SceneText text, int start, int end)
    {
        var shift = 0.0;
        foreach (var run in text.Scripts)
        {
            int from = Math.Max(run.Start, start),
                to = Math.Min(run.Start + run.Length, end);
            if (from >= to)
                continue;
            WriteRun(from, 0);
            WriteRun(to, text.ShiftOf(run.IsRaised));
        }
        WriteRun(end, 0);

        void WriteRun(int until, double offset)
        {
            if (until <= start)
                return;
            var moves = offset != 0 || shift != 0;
            if (moves)
            {
                svg.Append("<tspan")
                    .Attribute("dy", offset - shift)
                    .Attribute("font-size", text.Font.Size * (offset == 0 ? 1 : SceneText.ScriptScale))
                    .Append('>');
            }
            svg.AppendEscaped(text.Text.Substring(start, until - start)).Append(moves ? "</tspan>" : "");
            (start, shift) = (until, offset);
        }
    }
}
