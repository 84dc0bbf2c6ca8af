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
    // The orientations of a process or a gate.
    public const string Horizontal = "horizontal";
    public const string Vertical = "vertical";

    /// <summary>How far the second copy of a multimer lies to the right of the first, and below it.</summary>
    private const double MultimerShift = 5;

    /// <summary>The share of an entity's height that its clone marker covers.</summary>
    private const double CloneShare = 0.3;

    private const double HighestCloneMarker = 20;
    private const string CloneFill = "#6b7280";
    private const double CloneFontSize = 12;
    private const double SmallestCloneFontSize = 6;

    private const double LargestEntityCorner = 10;
    private const double LargestNoteFold = 20;

    // The sizes of what a process or a gate shows, as shares of its own.
    private const double QuestionMarkShare = 0.8;
    private const double GateSymbolShare = 0.6;
    private const double GateWordShare = 0.36;

    /// <summary>The part of an entity in which its name is centred.</summary>
    public static Box Front(StoredGlyph glyph, Box box)
    {
        var showsSecondCopy = glyph.IsMultimer && Math.Min(box.Width, box.Height) > 2 * MultimerShift;
        if (!showsSecondCopy)
            return box;
        return box with { Width = box.Width - MultimerShift, Height = box.Height - MultimerShift };
    }

    /// <summary>The size of a rounded, cut or folded corner: at most a quarter of the shorter side.</summary>
    public static double CornerOf(Box box, double largest) =>
        Math.Min(largest, Math.Min(box.Width, box.Height) / 4);

    /// <summary>A test for being within a margin of a glyph's outline.</summary>
    public static Func<SbmlPoint, bool> Inside(StoredGlyph glyph, double margin)
    {
        var box = glyph.Bounds!.Value;
        if (SbgnClasses.EntityOf(glyph.Class) is { } kind)
            return EntityShapes.Inside(kind, box, margin);
        var isRound = glyph.IsGate || glyph.Class is GlyphClass.Association or GlyphClass.Dissociation;
        return isRound ? box.Inflate(margin).EllipseContains : box.Inflate(margin).Contains;
    }

    public static Box AboveCloneMarker(Box box) => box with { Height = box.Height - CloneHeight(box) };

    public static List<RenderShape> OfEntity(StoredGlyph glyph, Box box)
    {
        var front = Front(glyph, box);
        List<RenderShape> shapes = [];
        if (front != box)
            AddBody(shapes, glyph, front.Offset(new SbmlPoint(MultimerShift, MultimerShift)));
        AddBody(shapes, glyph, front);
        if (glyph.Details.CloneLabel is { } label)
            shapes.Add(CloneCaption(label, front));
        return shapes;
    }

    /// <summary>A process or a gate, with a stub to each of its ports.</summary>
    public static List<RenderShape> OfHub(StoredGlyph glyph, Box bounds, string ink)
    {
        var stubs = glyph.Ports.Where(port => !bounds.Contains(port.At)).Select(port => Stub(bounds, port));
        return [.. stubs, .. HubBody(glyph, bounds.Local(), ink)];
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

    public static Side PointingOf(StoredGlyph glyph)
    {
        var orientation = glyph.Details.Orientation;
        if (Words.Parse<Side>(orientation) is { } side)
            return side;
        return orientation == Vertical ? Side.Down : Side.Right;
    }

    private static void AddBody(List<RenderShape> shapes, StoredGlyph entity, Box box)
    {
        var kind = SbgnClasses.EntityOf(entity.Class)!.Value;
        var body = EntityShapes.Of(kind, box);
        shapes.AddRange(body);
        if (!entity.IsClone)
            return;
        shapes.Add(CloneMarker(kind, box).With(new Presentation { Fill = CloneFill, StrokeWidth = 0 }));
        // The marker covers part of the outline, which is drawn again.
        shapes.Add(body[0].With(NoFill));
    }

    private static RenderPath Stub(Box hub, Port port)
    {
        const int Decimals = 3;
        var x = Math.Round(port.At.X - hub.X, Decimals);
        var y = Math.Round(port.At.Y - hub.Y, Decimals);
        return Polyline(hub.Local().Center, new SbmlPoint(x, y));
    }

    private static RenderShape[] HubBody(StoredGlyph glyph, Box box, string ink)
    {
        var size = Math.Min(box.Width, box.Height);
        return glyph.Class switch
        {
            GlyphClass.Process => [Rectangle(box)],
            GlyphClass.OmittedProcess =>
            [
                Rectangle(box),
                Polyline(box.At(0.25, 0.2), box.At(0.5, 0.8)),
                Polyline(box.At(0.5, 0.2), box.At(0.75, 0.8)),
            ],
            GlyphClass.UncertainProcess => [Rectangle(box), Sign("?", QuestionMarkShare)],
            GlyphClass.Association => [Ellipse(box).With(new Presentation { Fill = ink })],
            GlyphClass.Dissociation => [Ellipse(box), Ellipse(box.Inflate(-size / 5))],
            GlyphClass.Delay => [Ellipse(box), Sign("τ", GateSymbolShare)],
            // This library writes an unknown gate as an equivalence.
            GlyphClass.Equivalence => [Ellipse(box), Sign(glyph.Own is null ? "≡" : "?", GateSymbolShare)],
            _ => [Ellipse(box), Sign(glyph.Class.ToUpperInvariant(), GateWordShare)],
        };

        RenderShape Sign(string text, double share) => Caption(box.Center, text, share * size, ink);
    }

    private static double CloneHeight(Box box) => Math.Min(CloneShare * box.Height, HighestCloneMarker);

    private static RenderText CloneCaption(string label, Box entity)
    {
        var height = CloneHeight(entity);
        var fitted = TextMetrics.Fit(
            label,
            entity with
            {
                Height = height,
            },
            CloneFontSize,
            SmallestCloneFontSize
        );
        return Caption(
            new SbmlPoint(entity.Center.X, entity.Bottom - height / 2),
            label,
            fitted.FontSize,
            White
        );
    }

    /// <summary>
    /// The band across the bottom of a shape. Its right edge is traced a few rows at a time, which lie closer
    /// together towards the bottom, and its left edge is the mirror image.
    /// </summary>
    private static RenderPath CloneMarker(SpeciesClass kind, Box box)
    {
        const int Rows = 8;
        const int Decimals = 2;
        const double JustInside = 0.01;

        var inside = InsideBody(kind, box);
        List<SbmlPoint> right = [];
        for (var row = 0; row <= Rows; row++)
        {
            var y = box.Bottom - JustInside - CloneHeight(box) * Math.Pow(1 - (double)row / Rows, 2);
            var inwards = Curve.Line(new SbmlPoint(box.Right + 1, y), new SbmlPoint(box.Center.X, y));
            var edge = inwards.TrimEnd(inside).End;
            right.Add(new SbmlPoint(Math.Round(edge.X, Decimals), Math.Round(edge.Y, Decimals)));
        }
        var left = Enumerable.Reverse(right).Select(point => point with { X = 2 * box.Center.X - point.X });
        return Polygon([.. right, .. left]);
    }

    /// <summary>A test for being in an entity that follows its corners too.</summary>
    private static Func<SbmlPoint, bool> InsideBody(SpeciesClass kind, Box box)
    {
        var corner = CornerOf(box, LargestEntityCorner);
        return kind switch
        {
            SpeciesClass.Protein or SpeciesClass.Gene or SpeciesClass.Rna => point =>
                box.Inflate(-corner).DistanceTo(point) <= corner,
            SpeciesClass.Complex => point => Polygons.Contains(Polygons.CutCorners(box, corner), point),
            SpeciesClass.PerturbingAgent => point => Polygons.Contains(EntityShapes.Notched(box), point),
            _ => EntityShapes.Inside(kind, box, margin: 0),
        };
    }

    /// <summary>A sheet with a folded corner, and a wedge to what it is about.</summary>
    private static RenderShape[] Annotation(Box box, SbmlPoint? tip)
    {
        var fold = CornerOf(box, LargestNoteFold);
        var top = new SbmlPoint(box.Right - fold, box.Y);
        var side = new SbmlPoint(box.Right, box.Y + fold);
        RenderShape[] sheet =
        [
            Polygon(box.At(0, 0), top, side, box.At(1, 1), box.At(0, 1)),
            Polygon(top, side, new SbmlPoint(top.X, side.Y)),
        ];
        if (tip is not { } point || box.Contains(point))
            return sheet;
        var across = (point - box.Center).Unit.Normal * fold;
        return [Polygon(point, box.Center + across, box.Center - across), .. sheet];
    }
}
