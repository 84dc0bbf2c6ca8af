using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Adds the shapes of one region. A protein's binding region lies anywhere on the outline;
/// the regions of genes and RNAs lie along the top edge, with their names above them.
/// </summary>
internal readonly struct RegionShapes(SbmlRegion region, Entity entity, Box box, List<RenderShape> shapes)
{
    private const double BindingRegionThickness = 10;
    private const double DomainRadius = 4;
    private const double ArrowHeadLength = 5;
    private const double NameFontSize = 9;

    // Heights above the top edge.
    private const double StalkHeight = 8;
    private const double SiteHeight = StalkHeight + NodeShape.ResidueRadius;
    private const double SiteNameHeight = 30;
    private const double ArrowHeight = 16;
    private const double NameHeight = SpeciesMarks.Height / 2 + SpeciesMarks.FontSize / 2 + 1;

    /// <summary>
    /// How much higher than other names that of a transcription start is, to clear its arrow.
    /// </summary>
    private const double ArrowNameLift = 12;

    private static SbmlPoint Up => new(0, -1);

    private Presentation Look =>
        region.Active ? SpeciesMarks.Look with { StrokeWidth = 2 } : SpeciesMarks.Look;

    public void Add()
    {
        if (region.Kind == RegionKind.BindingRegion)
        {
            AddBindingRegion();
            return;
        }
        var start = AlongTopEdge(region.Position);
        var end = AlongTopEdge(region.Position + region.Size);
        var aboveMiddle = start.Toward(end, 0.5) + Up * NameHeight;
        switch (region.Kind)
        {
            case RegionKind.ModificationSite:
                AddModificationSite(start);
                AddName(start + Up * SiteNameHeight);
                break;
            case RegionKind.TranscriptionStartLeft or RegionKind.TranscriptionStartRight:
                AddTranscriptionStart(start, end);
                AddName(aboveMiddle + Up * ArrowNameLift);
                break;
            default:
                AddBar(start, end);
                AddName(aboveMiddle);
                break;
        }
    }

    /// <summary>The top edge of an RNA is that of its parallelogram, and not of its box.</summary>
    private SbmlPoint AlongTopEdge(double share)
    {
        if (NodeShape.PolygonOf(entity, box) is [var topLeft, var topRight, _, _])
            return topLeft.Toward(topRight, share);
        return box.At(0, 0).Toward(box.At(1, 0), share);
    }

    private void AddBindingRegion()
    {
        var center = OutlineAngle.ToPoint(box, region.Position);
        var isUpright = center.Y > box.Y && center.Y < box.Bottom;
        var width = isUpright ? BindingRegionThickness : region.Size * box.Width;
        var height = isUpright ? region.Size * box.Height : BindingRegionThickness;
        shapes.Add(Rectangle(Box.Around(center, width, height).Normalized()).With(Look));
        if (region.Name is { } name)
            shapes.Add(SpeciesMarks.NameInside(box, center, name));
    }

    /// <summary>A circle on a stalk, which shows the state of the site.</summary>
    private void AddModificationSite(SbmlPoint foot)
    {
        var id = region.Id;
        var site = entity.Residues.FirstOrDefault(residue => residue.ResidueId == id);
        shapes.Add(Polyline(foot, foot + Up * StalkHeight).With(Look));
        SpeciesMarks.AddSite(foot + Up * SiteHeight, site?.Symbol ?? "", shapes);
    }

    /// <summary>An arrow that rises from one end of the region and turns toward the other.</summary>
    private void AddTranscriptionStart(SbmlPoint start, SbmlPoint end)
    {
        var pointsRight = region.Kind == RegionKind.TranscriptionStartRight;
        var foot = pointsRight ? start : end;
        var tip = (pointsRight ? end : start) + Up * ArrowHeight;
        var back = pointsRight ? -ArrowHeadLength : ArrowHeadLength;
        shapes.Add(Polyline(foot, foot + Up * ArrowHeight, tip).With(Look));
        shapes.Add(Polyline(tip + new SbmlPoint(back, -3), tip, tip + new SbmlPoint(back, 3)).With(Look));
    }

    private void AddBar(SbmlPoint start, SbmlPoint end)
    {
        var height =
            region.Kind == RegionKind.RegulatoryRegion ? SpeciesMarks.Height / 2 : SpeciesMarks.Height;
        var radius = region.Kind == RegionKind.ProteinBindingDomain ? DomainRadius : 0;
        var bar = Box.Between(start + Up * (height / 2), end - Up * (height / 2));
        shapes.Add(Rectangle(bar, radius).With(Look));
    }

    private void AddName(SbmlPoint center)
    {
        if (region.Name is { } name)
            shapes.Add(Caption(center, name, NameFontSize));
    }
}
