using SbmlTools.Diagnostics;
using SbmlTools.Geometry;

namespace SbmlTools.Layouts;

/// <summary>
/// The area that a map's nodes cover, by which a stray coordinate is known.
/// One such number makes the picture so large that the map in it cannot be seen.
/// </summary>
internal sealed class MapArea
{
    /// <summary>
    /// Reactome's lines stop well short of their nodes. Beyond this, no reader could tell what a line points
    /// at.
    /// </summary>
    public const double LongestGap = 120;

    /// <summary>A smaller map counts as this large, since a loop may swing far out from two nodes.</summary>
    private const double SmallestSize = 500;

    /// <summary>How many times its own size from the map a line may go.</summary>
    private const double LineReach = 4;

    /// <summary>The same for what may stand apart on purpose, such as a title or a key.</summary>
    private const double FigureReach = 20;

    /// <summary>
    /// How many times as long as the map a compartment round it may be, and still be shown whole.
    /// </summary>
    private const double FrameReach = 4;

    private readonly double size;
    private readonly Box forLines;
    private readonly Box forFigures;

    public MapArea(Box nodes)
    {
        size = Math.Max(SmallestSize, Math.Max(nodes.Width, nodes.Height));
        Nodes = nodes;
        forLines = nodes.Inflate(LineReach * size);
        forFigures = nodes.Inflate(FigureReach * size);
    }

    public Box Nodes { get; }

    /// <summary>Null for a map without nodes, in which nothing can be called stray.</summary>
    public static MapArea? Of(IEnumerable<Box> nodes) => Box.Covering(nodes) is { } box ? new(box) : null;

    public static void ReportLine(DiagnosticLog log, string what, string? id, SourcePosition position) =>
        log.Add(
            DiagnosticCode.GeometryRepaired,
            $"The {what} '{id}' has a point far outside the map; it is drawn without that point.",
            position,
            id
        );

    public bool IsStray(SbmlPoint point) => !forLines.Contains(point);

    public bool IsStrayFigure(Box box) => !forFigures.Contains(box);

    /// <summary>
    /// Whether a compartment holds the whole map as a speck, as when a part was cut from a larger map.
    /// </summary>
    public bool IsSpeckIn(Box frame) =>
        frame.Contains(Nodes) && Math.Max(frame.Width, frame.Height) > FrameReach * size;

    public bool IsStray(Curve curve)
    {
        if (curve.Segments is PointChain chain)
            return Array.Exists(chain.Points, IsStray);
        return curve.Segments.Any(s =>
            IsStray(s.Start) || IsStray(s.End) || IsStray(s.Control1) || IsStray(s.Control2)
        );
    }

    /// <summary>
    /// A curve without its stray points. An end that is stray, or that was aimed at a stray bend,
    /// is replaced by the one given for it.
    /// </summary>
    public Curve WithoutStrays(Curve curve, SbmlPoint start, SbmlPoint end)
    {
        var points = curve.Vertices();
        var bends = points.Skip(1).Take(points.Count - 2).Where(point => !IsStray(point));
        var keepsStart = !IsStray(points[0]) && !IsStray(points[1]);
        var keepsEnd = !IsStray(points[points.Count - 1]) && !IsStray(points[points.Count - 2]);
        var first = keepsStart ? curve.Start : start;
        var last = keepsEnd ? curve.End : end;
        return Curve.Through([first, .. bends, last]);
    }
}
