using System.Xml.Linq;
using SbmlTools.Geometry;
using SbmlTools.Notation;
using static SbmlTools.Formats.Sbgn.SbgnMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbgn;

/// <summary>The two ports of a process or a gate.</summary>
internal sealed record HubPorts(Port In, Port Out);

/// <summary>
/// Adds the processes and gates of a map to its glyphs. In SBGN they lie level or upright, with a port on
/// either side, so each is turned to the nearer of the two from the way that its lines run.
/// </summary>
internal sealed class SbgnHubWriter(SbgnMarkup markup, List<XElement> glyphs)
{
    /// <summary>The side of a hub that has no box of its own, or one outside the two limits.</summary>
    private const double UsualSize = 12;

    private const double SmallestSize = 8;
    private const double LargestSize = 60;

    /// <summary>The direction of a line is taken at its first point this far from the centre.</summary>
    private const double LeavingDistance = 3;

    private const int StepsPerBezier = 4;

    private readonly Dictionary<SbmlGlyph, HubPorts> ports = [];

    /// <summary>Null for a glyph that was not written as a hub.</summary>
    public HubPorts? PortsOf(SbmlGlyph glyph) => ports.GetValueOrDefault(glyph);

    public void AddGate(SbmlGlyph gate)
    {
        var center = gate.Bounds!.Value.Center;
        var output = markup.View.ChildrenOf(gate, GlyphKind.Link).FirstOrDefault()?.Curve;
        var axis = output is null ? default : output.Start - center;
        Add(gate, SbgnClasses.Of(gate.Meaning.Gate!.Value), center, axis, process: null);
    }

    public void AddProcess(ProcessView process)
    {
        var glyphClass = process.Glyph.Meaning.Gate is { } gate
            ? SbgnClasses.Of(gate)
            : SbgnClasses.OfProcess(process.Kind);
        Add(process.Glyph, glyphClass, process.Center, AxisOf(process), process);
    }

    /// <summary>
    /// A curve made to start at a port. A start far from the hub, such as a branch point, stays as a bend.
    /// </summary>
    public static Curve StartAt(Port port, SbmlGlyph hub, Curve curve)
    {
        var reach = 2 * Math.Max(UsualSize, hub.Bounds?.Width ?? 0);
        if (curve.Start.DistanceTo(port.At) > reach)
            return new Curve([Segment.Line(port.At, curve.Start), .. curve.Segments]);

        var first = curve.Segments[0];
        var moved = first with { Start = port.At, Control1 = first.IsBezier ? first.Control1 : port.At };
        return new Curve([moved, .. curve.Segments.Skip(1)]);
    }

    /// <summary>
    /// From the reactants to the products: along the reaction's own curve, if that runs so.
    /// </summary>
    private static SbmlPoint AxisOf(ProcessView process)
    {
        var axis = Heading(process.Products, process.Center) - Heading(process.Reactants, process.Center);
        if (process.Glyph.Curve is not { } spine)
            return axis;
        var alongSpine = spine.End - spine.Start;
        return alongSpine.Dot(axis) > 0 ? alongSpine : axis;
    }

    /// <summary>The direction in which the main lines of one side leave the centre.</summary>
    private static SbmlPoint Heading(List<Arm> arms, SbmlPoint center)
    {
        var main = arms.Exists(arm => !arm.IsSide) ? arms.Where(arm => !arm.IsSide) : arms;
        SbmlPoint sum = default;
        foreach (var arm in main)
        {
            var clear = arm
                .Curve.Flatten(StepsPerBezier)
                .Where(point => point.DistanceTo(center) > LeavingDistance);
            sum += (clear.DefaultIfEmpty(arm.Curve.End).First() - center).Unit;
        }
        return sum;
    }

    private void Add(
        SbmlGlyph glyph,
        string glyphClass,
        SbmlPoint center,
        SbmlPoint axis,
        ProcessView? process
    )
    {
        var box = BoxOf(glyph, center);
        var isUpright = Math.Abs(axis.Y) > Math.Abs(axis.X);
        var toOutlet = OutletOffset(box, axis, isUpright);
        var id = markup.IdOf(glyph);
        var inlet = new Port(markup.NewId(id + "_in"), box.Center - toOutlet);
        var outlet = new Port(markup.NewId(id + "_out"), box.Center + toOutlet);
        ports[glyph] = new HubPorts(inlet, outlet);
        glyphs.Add(
            Element(
                "glyph",
                markup.Styled(glyph),
                Attr("class", glyphClass),
                Attr("orientation", isUpright ? SbgnShapes.Vertical : SbgnShapes.Horizontal),
                process is null ? null : Documentation(id, process),
                BoundingBox(box),
                Point("port", inlet.At, Attr("id", inlet.Id)),
                Point("port", outlet.At, Attr("id", outlet.Id))
            )
        );
    }

    private static Box BoxOf(SbmlGlyph hub, SbmlPoint center)
    {
        if (hub.Bounds is { } own && IsUsable(own.Width) && IsUsable(own.Height))
            return own;
        return Box.Around(center, UsualSize, UsualSize);

        static bool IsUsable(double side) => side is >= SmallestSize and <= LargestSize;
    }

    private static SbmlPoint OutletOffset(Box box, SbmlPoint axis, bool isUpright)
    {
        if (isUpright)
            return new SbmlPoint(0, Math.Sign(axis.Y) * box.Height);
        return new SbmlPoint(axis.X < 0 ? -box.Width : box.Width, 0);
    }
}
