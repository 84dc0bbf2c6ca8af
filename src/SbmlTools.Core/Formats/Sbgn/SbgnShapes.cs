using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.Sbgn;

/// <summary>The shapes of SBGN's glyphs.</summary>
internal static class SbgnShapes
{
    public const double MultimerShift = 5;

    private const double CloneShare = 0.3;

    /// <summary>The part of an entity in which its name is centred.</summary>
    public static Box Front(StoredGlyph glyph, Box box) =>
        glyph.Class.EndsWith(SbgnClasses.Multimer, StringComparison.Ordinal)
        && Math.Min(box.Width, box.Height) > 2 * MultimerShift
            ? box with
            {
                Width = box.Width - MultimerShift,
                Height = box.Height - MultimerShift,
            }
            : box;

    /// <summary>A test for being within a margin of a glyph's outline.</summary>
    public static Func<SbmlPoint, bool> Inside(StoredGlyph glyph, double margin)
    {
        var box = glyph.Bounds!.Value;
        if (SbgnClasses.EntityOf(glyph.Class) is { } kind)
            return EntityShapes.Inside(kind, box, margin);
        var isRound = glyph.IsGate || glyph.Class is "association" or "dissociation";
        return isRound ? box.Inflate(margin).EllipseContains : box.Inflate(margin).Contains;
    }

    public static Box AboveCloneMarker(Box box) => box with { Height = box.Height - CloneHeight(box) };

    public static List<RenderShape> OfEntity(StoredGlyph glyph, Box box)
    {
        var (kind, front) = (SbgnClasses.EntityOf(glyph.Class)!.Value, Front(glyph, box));
        var shapes = new List<RenderShape>();
        foreach (
            var copy in front == box
                ? [box]
                : new[] { front.Offset(new(MultimerShift, MultimerShift)), front }
        )
        {
            var body = EntityShapes.Of(kind, copy);
            shapes.AddRange(body);
            if (glyph.IsClone)
            {
                shapes.AddRange([
                    CloneMarker(kind, copy).With(new() { Fill = "#6b7280", StrokeWidth = 0 }),
                    body[0].With(NoFill),
                ]);
            }
        }
        if (glyph.Details.CloneLabel is { } label)
        {
            shapes.Add(
                Caption(
                    new(front.Center.X, front.Bottom - CloneHeight(front) / 2),
                    label,
                    TextMetrics.Fit(label, front with { Height = CloneHeight(front) }, 12, 6).FontSize,
                    White
                )
            );
        }
        return shapes;
    }

    /// <summary>A process or a gate, with a stub to each of its ports.</summary>
    public static List<RenderShape> OfHub(StoredGlyph glyph, Box bounds, string ink)
    {
        var box = bounds.Local();
        var size = Math.Min(box.Width, box.Height);
        List<RenderShape> shapes =
        [
            .. glyph
                .Ports.Where(p => !bounds.Contains(p.At))
                .Select(p =>
                    Polyline(
                        box.Center,
                        new(Math.Round(p.At.X - bounds.X, 3), Math.Round(p.At.Y - bounds.Y, 3))
                    )
                ),
        ];
        shapes.AddRange(
            glyph.Class switch
            {
                "association" => [Ellipse(box).With(new() { Fill = ink })],
                "dissociation" => [Ellipse(box), Ellipse(box.Inflate(-size / 5))],
                "omitted process" =>
                [
                    Rectangle(box),
                    Polyline(box.At(0.25, 0.2), box.At(0.5, 0.8)),
                    Polyline(box.At(0.5, 0.2), box.At(0.75, 0.8)),
                ],
                "uncertain process" => [Rectangle(box), Caption(box.Center, "?", 0.8 * size, ink)],
                "process" => [Rectangle(box)],
                "delay" => [Ellipse(box), Caption(box.Center, "τ", 0.6 * size, ink)],
                "equivalence" =>
                [
                    Ellipse(box),
                    Caption(box.Center, glyph.Own is null ? "≡" : "?", 0.6 * size, ink),
                ],
                _ => [Ellipse(box), Caption(box.Center, glyph.Class.ToUpperInvariant(), 0.36 * size, ink)],
            }
        );
        return shapes;
    }

    public static RenderShape[] OfFigure(StoredGlyph glyph, Figure figure, Box bounds)
    {
        var box = bounds.Local();
        return figure switch
        {
            Figure.StateVariable => [Stadium(box)],
            Figure.Tag or Figure.Terminal => [Polygon(Polygons.Tag(box, PointingOf(glyph)))],
            Figure.Information when SbgnClasses.EntityOf(glyph.Details.Entity ?? "") is { } kind =>
                EntityShapes.Of(kind, box),
            Figure.Note => Annotation(box, glyph.Callout?.Tip - bounds.TopLeft),
            _ => [Rectangle(box)],
        };
    }

    public static Side PointingOf(StoredGlyph glyph) =>
        Words.Parse<Side>(glyph.Details.Orientation)
        ?? (glyph.Details.Orientation == "vertical" ? Side.Down : Side.Right);

    private static double CloneHeight(Box box) => Math.Min(CloneShare * box.Height, 20);

    /// <summary>The band across the bottom of a shape, traced a few rows at a time.</summary>
    private static RenderPath CloneMarker(SpeciesClass kind, Box box)
    {
        const int Rows = 8;
        var corner = Math.Min(10, Math.Min(box.Width, box.Height) / 4);
        var inside = kind switch
        {
            SpeciesClass.Protein or SpeciesClass.Gene or SpeciesClass.Rna => point =>
                box.Inflate(-corner).DistanceTo(point) <= corner,
            SpeciesClass.Complex => point => Polygons.Contains(Polygons.CutCorners(box, corner), point),
            SpeciesClass.PerturbingAgent => point => Polygons.Contains(EntityShapes.Notched(box), point),
            _ => EntityShapes.Inside(kind, box, 0),
        };
        var right = Enumerable
            .Range(0, Rows + 1)
            .Select(row => box.Bottom - 0.01 - CloneHeight(box) * Math.Pow(1 - (double)row / Rows, 2))
            .Select(y => Curve.Line(new(box.Right + 1, y), new(box.Center.X, y)).TrimEnd(inside).End)
            .Select(p => new SbmlPoint(Math.Round(p.X, 2), Math.Round(p.Y, 2)))
            .ToList();
        return Polygon([
            .. right,
            .. Enumerable.Reverse(right).Select(p => p with { X = 2 * box.Center.X - p.X }),
        ]);
    }

    /// <summary>A sheet with a folded corner, and a wedge to what it is about.</summary>
    private static RenderShape[] Annotation(Box box, SbmlPoint? tip)
    {
        var fold = Math.Min(20, Math.Min(box.Width, box.Height) / 4);
        SbmlPoint top = new(box.Right - fold, box.Y),
            side = new(box.Right, box.Y + fold);
        RenderShape[] sheet =
        [
            Polygon(box.At(0, 0), top, side, box.At(1, 1), box.At(0, 1)),
            Polygon(top, side, new(top.X, side.Y)),
        ];
        if (tip is not { } point || box.Contains(point))
            return sheet;
        var across = (point - box.Center).Unit.Normal * fold;
        return [Polygon(point, box.Center + across, box.Center - across), .. sheet];
    }
}
