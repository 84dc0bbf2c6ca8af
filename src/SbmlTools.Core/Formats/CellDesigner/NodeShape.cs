using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The sixteen places where a line can be pinned, counter-clockwise from east.</summary>
internal enum Anchor
{
    E,
    ENE,
    NE,
    NNE,
    N,
    NNW,
    NW,
    WNW,
    W,
    WSW,
    SW,
    SSW,
    S,
    SSE,
    SE,
    ESE,
}

/// <summary>The outline of a species alias: where its anchors are, and where a line is cut.</summary>
internal sealed class NodeShape(Entity entity, Box bounds, bool isActive)
{
    public const double CopyShift = 6;
    public const double HaloGap = 4;
    public const double Corner = 5;
    public const double ResidueRadius = 8;

    public Box Bounds => bounds;

    /// <summary>The front copy of a multimer, or the whole of anything else.</summary>
    public Box Front => FrontOf(bounds, entity.Multimer);

    /// <summary>As many copies as leave the front one a size.</summary>
    public static int CopiesIn(Box bounds, int multimer) =>
        (int)
            Math.Max(
                1,
                Math.Min(
                    Math.Min(multimer, 64),
                    Math.Ceiling(Math.Min(bounds.Width, bounds.Height) / CopyShift)
                )
            );

    public static Box FrontOf(Box bounds, int multimer) =>
        CopyShift * (CopiesIn(bounds, multimer) - 1) is var spare
            ? bounds with
            {
                Width = bounds.Width - spare,
                Height = bounds.Height - spare,
            }
            : default;

    /// <summary>The box of the round classes' outline, which need not fill the alias.</summary>
    public static Box? EllipseOf(SpeciesClass kind, Box box) =>
        kind switch
        {
            SpeciesClass.SimpleMolecule or SpeciesClass.Unknown => box,
            SpeciesClass.Ion => Box.Around(
                box.Center,
                Math.Min(box.Width, box.Height),
                Math.Min(box.Width, box.Height)
            ),
            SpeciesClass.Degraded => Math.Max(
                Math.Min(box.Width, box.Height) - 10,
                Math.Min(box.Width, box.Height) / 2
            )
                is var size
                ? Box.Around(box.Center, size, size)
                : null,
            _ => null,
        };

    /// <summary>The corners of the classes that are neither round nor a plain box.</summary>
    public static SbmlPoint[]? PolygonOf(Entity entity, Box box)
    {
        var slant = new SbmlPoint(Math.Min(box.Height, box.Width / 2), 0);
        return entity.Class switch
        {
            SpeciesClass.Rna => [box.At(0, 0) + slant, box.At(1, 0), box.At(1, 1) - slant, box.At(0, 1)],
            SpeciesClass.AntisenseRna =>
            [
                box.At(0, 0),
                box.At(1, 0) - slant,
                box.At(1, 1),
                box.At(0, 1) + slant,
            ],
            SpeciesClass.Phenotype => Polygons.Hexagon(box),
            SpeciesClass.Complex => Polygons.CutCorners(box, Corner),
            SpeciesClass.Protein when entity.ProteinType == ProteinType.Receptor =>
            [
                box.At(0, 0),
                box.At(0.5, 0.2),
                box.At(1, 0),
                box.At(1, 0.8),
                box.At(0.5, 1),
                box.At(0, 0.8),
            ],
            SpeciesClass.Protein when entity.ProteinType == ProteinType.Truncated =>
            [
                box.At(0, 0),
                box.At(1, 0),
                box.At(1, 0.6),
                box.At(0.8, 0.4),
                box.At(0.8, 1),
                box.At(0, 1),
            ],
            _ => null,
        };
    }

    public SbmlPoint AnchorPoint(Anchor anchor)
    {
        var (box, angle) = (Front, (int)anchor * Math.PI / 8);
        if (EllipseOf(entity.Class, box) is { } round)
            return round.At((1 + Math.Cos(angle)) / 2, (1 - Math.Sin(angle)) / 2);

        var (u, v) = OutlineAngle.ToPoint(new(0, 0, 1, 1), angle);
        var inward = (int)anchor % 4 == 2 ? new SbmlPoint(1 - 2 * u, 1 - 2 * v) : default;
        var slant = Math.Min(box.Height, box.Width / 2);
        var point = Math.Min(box.Height, box.Width) / 2 * Math.Abs(2 * v - 1);
        return entity.Class switch
        {
            SpeciesClass.Phenotype => box.At(0, v) + new SbmlPoint(point + u * (box.Width - 2 * point), 0),
            SpeciesClass.Rna => box.At(0, v) + new SbmlPoint(slant * (1 - v) + u * (box.Width - slant), 0),
            SpeciesClass.AntisenseRna => box.At(0, v) + new SbmlPoint(slant * v + u * (box.Width - slant), 0),
            SpeciesClass.Protein when entity.ProteinType == ProteinType.Receptor => box.At(
                u,
                0.8 * v + 0.2 * (1 - Math.Abs(2 * u - 1))
            ),
            SpeciesClass.Complex => box.At(u, v) + inward * (Corner / 2),
            SpeciesClass.Protein => box.At(u, v) + inward * 1.5,
            _ => box.At(u, v),
        };
    }

    /// <summary>Cuts off each end of a line that runs on to the centre.</summary>
    public Curve Clip(Curve line)
    {
        if (line.End == bounds.Center)
            line = line.TrimEnd(Contains);
        return line.Start == bounds.Center ? line.TrimStart(Contains) : line;
    }

    private bool Contains(SbmlPoint point) =>
        point == bounds.Center
        || bounds.Center.DistanceTo(point) < bounds.Center.DistanceTo(Exit(bounds.Center, point));

    /// <summary>Where a line that sets out from a point in the shape toward another crosses the outline.</summary>
    public SbmlPoint Exit(SbmlPoint from, SbmlPoint toward)
    {
        var direction = (toward - from).Unit;
        var reach = 0.0;
        for (var copy = CopiesIn(bounds, entity.Multimer) - 1; copy >= 0; copy--)
        {
            var box = Front.Offset(new(copy * CopyShift, copy * CopyShift)).Inflate(isActive ? HaloGap : 0);
            reach = Math.Max(
                reach,
                EllipseOf(entity.Class, box) is { } round ? Rays.ExitOfEllipse(round, from, direction)
                    : PolygonOf(entity, box) is { } corners ? Rays.ExitOfPolygon(corners, from, direction)
                    : Rays.ExitOfBox(box, from, direction)
            );
        }
        for (var i = 0; i < entity.Residues.Count; i++)
        {
            if (entity.Residues[i].Angle is { } angle)
            {
                reach = Math.Max(
                    reach,
                    Rays.ExitOfEllipse(
                        Box.Around(OutlineAngle.ToPoint(Front, angle), 2 * ResidueRadius, 2 * ResidueRadius),
                        from,
                        direction
                    )
                );
            }
        }
        return from + direction * reach;
    }
}
