using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The outline of a species alias: where its anchors are, and where a line is cut.
/// A multimer is a stack of copies within the bounds, with the front one at the top left.
/// </summary>
internal sealed class NodeShape(Entity entity, Box bounds, bool isActive)
{
    /// <summary>How far outside an active species its dashed outline is.</summary>
    public const double HaloGap = 4;

    /// <summary>The radius of a protein's corners, and how much is cut from those of a complex.</summary>
    public const double CornerSize = 5;

    public const double ResidueRadius = 8;

    /// <summary>How far right and down each copy of a multimer is from the one before it.</summary>
    private const double CopyShift = 6;

    private const int MostCopies = 64;

    /// <summary>How much smaller than its alias the circle of a degraded species is.</summary>
    private const double DegradedMargin = 10;

    /// <summary>How far inward, in x and in y, the middle of a protein's rounded corner is.</summary>
    private const double RoundCornerInset = 1.5;

    /// <summary>The depth of a receptor's notch and of its point, as a share of its height.</summary>
    private const double ReceptorNotch = 0.2;

    /// <summary>The length of a receptor's sides, as a share of its height.</summary>
    private const double ReceptorSide = 0.8;

    private static readonly Box UnitSquare = new(0, 0, 1, 1);

    public Box Bounds => bounds;

    /// <summary>As many copies as leave the front one a size.</summary>
    public static int CopiesIn(Box bounds, int multimer)
    {
        var wanted = Math.Min(multimer, MostCopies);
        var fitting = Math.Ceiling(Math.Min(bounds.Width, bounds.Height) / CopyShift);
        return (int)Math.Max(1, Math.Min(wanted, fitting));
    }

    /// <summary>The front copy of a multimer, or the whole of anything else.</summary>
    public static Box FrontOf(Box bounds, int multimer)
    {
        var stackDepth = CopyShift * (CopiesIn(bounds, multimer) - 1);
        return new Box(bounds.X, bounds.Y, bounds.Width - stackDepth, bounds.Height - stackDepth);
    }

    /// <summary>The box of one copy of a multimer. The front one is number 0.</summary>
    public static Box CopyOf(Box front, int number) =>
        front.Offset(new SbmlPoint(number * CopyShift, number * CopyShift));

    /// <summary>The box of the round classes' outline, which need not fill the alias.</summary>
    public static Box? EllipseOf(SpeciesClass kind, Box box) =>
        kind switch
        {
            SpeciesClass.SimpleMolecule or SpeciesClass.Unknown => box,
            SpeciesClass.Ion => CircleIn(box),
            SpeciesClass.Degraded => DegradedCircleIn(box),
            _ => null,
        };

    /// <summary>The corners of the classes that are neither round nor a plain box.</summary>
    public static SbmlPoint[]? PolygonOf(Entity entity, Box box) =>
        entity.Class switch
        {
            SpeciesClass.Rna => RnaCorners(box),
            SpeciesClass.AntisenseRna => AntisenseRnaCorners(box),
            SpeciesClass.Phenotype => Polygons.Hexagon(box),
            SpeciesClass.Complex => Polygons.CutCorners(box, CornerSize),
            SpeciesClass.Protein when entity.ProteinType == ProteinType.Receptor => ReceptorCorners(box),
            SpeciesClass.Protein when entity.ProteinType == ProteinType.Truncated => TruncatedCorners(box),
            _ => null,
        };

    public SbmlPoint AnchorPoint(Anchor anchor)
    {
        var box = FrontOf(bounds, entity.Multimer);
        var angle = Anchors.AngleOf(anchor);
        if (EllipseOf(entity.Class, box) is { } ellipse)
            return ellipse.At((1 + Math.Cos(angle)) / 2, (1 - Math.Sin(angle)) / 2);

        // The anchor's place on a plain box, as shares of the width and height, is bent to fit the shape.
        var (x, y) = OutlineAngle.ToPoint(UnitSquare, angle);
        var inward = Anchors.IsCorner(anchor) ? new SbmlPoint(1 - 2 * x, 1 - 2 * y) : default;
        return entity.Class switch
        {
            SpeciesClass.Phenotype => OnHexagon(box, x, y),
            SpeciesClass.Rna => OnParallelogram(box, x, y, lean: 1 - y),
            SpeciesClass.AntisenseRna => OnParallelogram(box, x, y, lean: y),
            SpeciesClass.Protein when entity.ProteinType == ProteinType.Receptor => OnReceptor(box, x, y),
            SpeciesClass.Protein => box.At(x, y) + inward * RoundCornerInset,
            SpeciesClass.Complex => box.At(x, y) + inward * (CornerSize / 2),
            _ => box.At(x, y),
        };
    }

    /// <summary>Cuts off each end of a line that runs on to the centre.</summary>
    public Curve Clip(Curve line)
    {
        if (line.End == bounds.Center)
            line = line.TrimEnd(Contains);
        return line.Start == bounds.Center ? line.TrimStart(Contains) : line;
    }

    /// <summary>
    /// Where a line that sets out from a point in the shape toward another crosses the outline.
    /// All copies, the dashed outline of an active species and the residues count as part of the shape.
    /// </summary>
    public SbmlPoint Exit(SbmlPoint from, SbmlPoint toward)
    {
        var direction = (toward - from).Unit;
        var front = FrontOf(bounds, entity.Multimer);
        var distance = 0.0;
        for (var copy = CopiesIn(bounds, entity.Multimer) - 1; copy >= 0; copy--)
        {
            var box = CopyOf(front, copy).Inflate(isActive ? HaloGap : 0);
            distance = Math.Max(distance, DistanceOutOf(box, from, direction));
        }
        for (var i = 0; i < entity.Residues.Count; i++)
        {
            if (entity.Residues[i].Angle is not { } angle)
                continue;
            var residue = Box.Around(
                OutlineAngle.ToPoint(front, angle),
                2 * ResidueRadius,
                2 * ResidueRadius
            );
            distance = Math.Max(distance, Rays.ExitOfEllipse(residue, from, direction));
        }
        return from + direction * distance;
    }

    private double DistanceOutOf(Box copy, SbmlPoint from, SbmlPoint direction)
    {
        if (EllipseOf(entity.Class, copy) is { } ellipse)
            return Rays.ExitOfEllipse(ellipse, from, direction);
        if (PolygonOf(entity, copy) is { } corners)
            return Rays.ExitOfPolygon(corners, from, direction);
        return Rays.ExitOfBox(copy, from, direction);
    }

    private bool Contains(SbmlPoint point)
    {
        var center = bounds.Center;
        return point == center || center.DistanceTo(point) < center.DistanceTo(Exit(center, point));
    }

    private static Box CircleIn(Box box)
    {
        var diameter = Math.Min(box.Width, box.Height);
        return Box.Around(box.Center, diameter, diameter);
    }

    private static Box DegradedCircleIn(Box box)
    {
        var shorterSide = Math.Min(box.Width, box.Height);
        var diameter = Math.Max(shorterSide - DegradedMargin, shorterSide / 2);
        return Box.Around(box.Center, diameter, diameter);
    }

    /// <summary>How far the top edge of an RNA is shifted against its bottom edge.</summary>
    private static double SlantOf(Box box) => Math.Min(box.Height, box.Width / 2);

    private static SbmlPoint[] RnaCorners(Box box)
    {
        var slant = new SbmlPoint(SlantOf(box), 0);
        return [box.At(0, 0) + slant, box.At(1, 0), box.At(1, 1) - slant, box.At(0, 1)];
    }

    private static SbmlPoint[] AntisenseRnaCorners(Box box)
    {
        var slant = new SbmlPoint(SlantOf(box), 0);
        return [box.At(0, 0), box.At(1, 0) - slant, box.At(1, 1), box.At(0, 1) + slant];
    }

    private static SbmlPoint[] ReceptorCorners(Box box) =>
        [
            box.At(0, 0),
            box.At(0.5, ReceptorNotch),
            box.At(1, 0),
            box.At(1, ReceptorSide),
            box.At(0.5, 1),
            box.At(0, ReceptorSide),
        ];

    private static SbmlPoint[] TruncatedCorners(Box box) =>
        [box.At(0, 0), box.At(1, 0), box.At(1, 0.6), box.At(0.8, 0.4), box.At(0.8, 1), box.At(0, 1)];

    private static SbmlPoint OnHexagon(Box box, double x, double y)
    {
        var inset = Math.Min(box.Height, box.Width) / 2 * Math.Abs(2 * y - 1);
        return box.At(0, y) + new SbmlPoint(inset + x * (box.Width - 2 * inset), 0);
    }

    /// <summary>
    /// The lean is the share of the slant by which the row at that height is shifted right.
    /// </summary>
    private static SbmlPoint OnParallelogram(Box box, double x, double y, double lean)
    {
        var slant = SlantOf(box);
        return box.At(0, y) + new SbmlPoint(slant * lean + x * (box.Width - slant), 0);
    }

    private static SbmlPoint OnReceptor(Box box, double x, double y)
    {
        var dip = ReceptorNotch * (1 - Math.Abs(2 * x - 1));
        return box.At(x, ReceptorSide * y + dip);
    }
}
