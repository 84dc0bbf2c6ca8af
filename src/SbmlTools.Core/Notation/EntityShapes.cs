using SbmlTools.Geometry;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Notation;

/// <summary>
/// The outline that SBGN gives each class of species. The default style uses the same ones.
/// </summary>
internal static class EntityShapes
{
    private const double LargestCorner = 10;

    public static RenderShape[] Of(SpeciesClass kind, Box box)
    {
        var corner = Math.Min(LargestCorner, Math.Min(box.Width, box.Height) / 4);
        var radius = Math.Min(box.Width, box.Height) / 2;
        return kind switch
        {
            SpeciesClass.SimpleMolecule or SpeciesClass.Ion or SpeciesClass.Drug => [Stadium(box)],
            SpeciesClass.Unknown => [Ellipse(box)],
            SpeciesClass.Gene or SpeciesClass.Rna or SpeciesClass.AntisenseRna =>
            [
                Rounded((box.At(0, 0), 0), (box.At(1, 0), 0), (box.At(1, 1), corner), (box.At(0, 1), corner)),
            ],
            SpeciesClass.Complex => [Polygon(Polygons.CutCorners(box, corner))],
            SpeciesClass.Phenotype => [Polygon(Polygons.Hexagon(box))],
            SpeciesClass.PerturbingAgent => [Polygon(Notched(box))],
            SpeciesClass.Degraded => EmptySet(box.Center, radius, new(radius, -radius)),
            SpeciesClass.BiologicalActivity => [Rectangle(box)],
            _ => [Rectangle(box, corner)],
        };
    }

    /// <summary>A test for being within a margin of the outline, for cutting lines at it.</summary>
    public static Func<SbmlPoint, bool> Inside(SpeciesClass kind, Box box, double margin)
    {
        var radius = Math.Min(box.Width, box.Height) / 2;
        var outer = box.Inflate(margin);
        return kind switch
        {
            SpeciesClass.SimpleMolecule or SpeciesClass.Ion or SpeciesClass.Drug => point =>
                box.Inflate(-radius).DistanceTo(point) <= radius + margin,
            SpeciesClass.Degraded => point => box.Center.DistanceTo(point) <= radius + margin,
            SpeciesClass.Unknown => outer.EllipseContains,
            SpeciesClass.Phenotype => point => Polygons.Contains(Polygons.Hexagon(outer), point),
            _ => outer.Contains,
        };
    }

    public static SbmlPoint[] Notched(Box box)
    {
        var depth = new SbmlPoint(Math.Min(box.Height / 2, box.Width / 4), 0);
        return
        [
            box.At(0, 0),
            box.At(1, 0),
            box.At(1, 0.5) - depth,
            box.At(1, 1),
            box.At(0, 1),
            box.At(0, 0.5) + depth,
        ];
    }
}
