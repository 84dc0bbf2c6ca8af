using SbmlTools.Geometry;
using SbmlTools.Styles;

namespace SbmlTools.Scenes;

/// <summary>Turns the relative steps of a Render path into a curve in a viewport.</summary>
internal static class PathTracing
{
    /// <summary>Null for a path that draws nothing.</summary>
    public static Curve? Trace(RenderPath path, Box viewport)
    {
        if (path.Steps.Count < 2)
            return null;
        return IsPolyline(path) ? TracePoints(path, viewport) : TraceSegments(path, viewport);
    }

    private static bool IsPolyline(RenderPath path)
    {
        for (var i = 1; i < path.Steps.Count; i++)
        {
            if (path.Steps[i] is not { Control1: null, Control2: null, Jumps: false })
                return false;
        }
        return true;
    }

    /// <summary>Most paths are a few straight lines, which take less memory as points.</summary>
    private static Curve TracePoints(RenderPath path, Box viewport)
    {
        var points = new SbmlPoint[path.Steps.Count];
        for (var i = 0; i < points.Length; i++)
            points[i] = path.Steps[i].To.In(viewport);
        return Curve.Along(points);
    }

    private static Curve? TraceSegments(RenderPath path, Box viewport)
    {
        var segments = new List<Segment>(path.Steps.Count);
        var from = path.Steps[0].To.In(viewport);
        for (var i = 1; i < path.Steps.Count; i++)
        {
            var step = path.Steps[i];
            var to = step.To.In(viewport);

            // One control point alone stands for both.
            if ((step.Control1 ?? step.Control2) is { } first)
            {
                var second = step.Control2 ?? first;
                segments.Add(Segment.Bezier(from, first.In(viewport), second.In(viewport), to));
            }
            else if (!step.Jumps)
            {
                segments.Add(Segment.Line(from, to));
            }
            from = to;
        }
        return segments.Count > 0 ? new Curve(segments) : null;
    }
}
