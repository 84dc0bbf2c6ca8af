using SbmlTools.Geometry;
using SbmlTools.Scenes;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Pictures;

/// <summary>
/// Writes a scene as SVG 1.1 with presentation attributes only: no script, no style sheet, no outside
/// reference.
/// </summary>
internal sealed class SvgWriter(Utf8Text svg)
{
    private readonly Dictionary<GradientPaint, string> gradients = [];

    public static string Write(Scene scene, bool isFile = true)
    {
        using var svg = new Utf8Text();
        new SvgWriter(svg).Finish(scene, isFile);
        return svg.ToString();
    }

    /// <summary>
    /// Writes the scene's nodes after any that were written already, and only then what has to stand before
    /// them all.
    /// </summary>
    public void Finish(Scene scene, bool isFile = true)
    {
        foreach (var node in scene.Nodes)
            WriteNode(node);
        using var head = new Utf8Text();
        WriteHead(head, scene, isFile);
        svg.Prepend(head).Append("</svg>\n");
    }

    public void WriteNode(SceneNode node)
    {
        switch (node)
        {
            case SceneGroup group:
                WriteGroup(group);
                break;
            case ScenePath path:
                WritePath(path);
                break;
            case SceneText text:
                WriteText(text);
                break;
            case SceneImage image:
                WriteImage(image);
                break;
        }
    }

    private void WriteHead(Utf8Text head, Scene scene, bool isFile)
    {
        var view = scene.ViewBox;
        if (isFile)
            head.Append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        head.Append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
            .Attribute("width", view.Width)
            .Attribute("height", view.Height)
            .Append(" viewBox=")
            .AppendPoint('"', view.TopLeft)
            .AppendPoint(' ', new SbmlPoint(view.Width, view.Height))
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
    }

    private void WriteGroup(SceneGroup group)
    {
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
    }

    private void WriteImage(SceneImage image) =>
        svg.Append("<image")
            .Placed(image.Bounds)
            .Transformed("transform", image.Transform)
            .Append(" preserveAspectRatio=\"none\" xlink:href=\"data:")
            .Append(image.Image.MediaType)
            .Append(";base64,")
            .Append(Convert.ToBase64String(image.Image.Bytes))
            .Append("\"/>\n");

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
        {
            id = "gradient" + Numbers.Whole(gradients.Count + 1);
            gradients[gradient] = id;
        }
        return id;
    }

    /// <summary>Opens the element, and leaves its tag open for the paint.</summary>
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
            case CurveOutline curve:
                svg.Append("<path d=\"");
                WriteSegments(curve.Curve.Segments);
                svg.Append(curve.IsClosed ? "Z\"" : "\"");
                break;
        }
    }

    private void WriteSegments(IReadOnlyList<Segment> segments)
    {
        for (var i = 0; i < segments.Count; i++)
        {
            var segment = segments[i];
            if (i == 0 || !Curve.Joins(segments[i - 1].End, segment.Start))
                svg.AppendPoint('M', segment.Start);
            if (segment.IsBezier)
            {
                svg.AppendPoint('C', segment.Control1)
                    .AppendPoint(' ', segment.Control2)
                    .AppendPoint(' ', segment.End);
            }
            else
            {
                svg.AppendPoint('L', segment.End);
            }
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
            .Attribute("text-anchor", NameOf(text.Anchor))
            .Colored("fill", "fill-opacity", text.Color)
            .Transformed("transform", text.Transform)
            .Append('>');
        if (text.Text.Contains('\n'))
            WriteLines(text);
        else
            WriteLine(text, 0, text.Text.Length);
        svg.Append("</text>\n");
    }

    /// <summary>Null for the default.</summary>
    private static string? NameOf(TextAnchor anchor) =>
        anchor switch
        {
            TextAnchor.Middle => "middle",
            TextAnchor.End => "end",
            _ => null,
        };

    private void WriteLines(SceneText text)
    {
        var lines = text.Text.Split('\n');
        var start = 0;
        for (var i = 0; i < lines.Length; i++)
        {
            var end = start + lines[i].Length;
            var baseline = text.Position.Y + i * TextMetrics.LineHeight * text.Font.Size;
            svg.Append("<tspan").Attribute("x", text.Position.X).Attribute("y", baseline).Append('>');
            WriteLine(text, start, end);
            svg.Append("</tspan>");
            start = end + 1;
        }
    }

    private void WriteLine(SceneText text, int start, int end)
    {
        var written = start;
        var currentShift = 0.0;
        foreach (var script in text.Scripts)
        {
            var scriptStart = Math.Max(script.Start, start);
            var scriptEnd = Math.Min(script.Start + script.Length, end);
            if (scriptStart >= scriptEnd)
                continue;
            WriteUpTo(scriptStart, shift: 0);
            WriteUpTo(scriptEnd, text.ShiftOf(script.IsRaised));
        }
        WriteUpTo(end, shift: 0);

        void WriteUpTo(int index, double shift)
        {
            if (index <= written)
                return;
            WriteRun(text.Text.Substring(written, index - written), text.Font, currentShift, shift);
            written = index;
            currentShift = shift;
        }
    }

    /// <summary>Scripts move by dy and back, since not every viewer knows baseline-shift.</summary>
    private void WriteRun(string run, Font font, double shiftBefore, double shift)
    {
        if (shift == 0 && shiftBefore == 0)
        {
            svg.AppendEscaped(run);
            return;
        }

        var size = shift == 0 ? font.Size : font.Size * SceneText.ScriptScale;
        svg.Append("<tspan").Attribute("dy", shift - shiftBefore).Attribute("font-size", size).Append('>');
        svg.AppendEscaped(run).Append("</tspan>");
    }
}
