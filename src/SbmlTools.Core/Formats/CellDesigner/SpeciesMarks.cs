using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The white marks on an outline: residues, a structural state and units of information.</summary>
internal static class SpeciesMarks
{
    public const double Height = 16;
    public const double FontSize = 10;

    // How much wider than its text each mark is.
    private const double StatePadding = 24;
    private const double InfoPadding = 6;

    private const double NarrowestInfo = 70;
    private const double NameGap = 2;

    // These stretch the direction from a mark to the centre, so that a name clears a mark near a corner too.
    private const double SidewaysStretch = 1.5;
    private const double UprightStretch = 1.25;

    public static Presentation Look { get; } =
        new()
        {
            Fill = White,
            Stroke = Black,
            StrokeWidth = 1,
            Dashes = "",
        };

    public static void AddStructuralState(GlyphMeaning meaning, Box box, List<RenderShape> shapes)
    {
        if (meaning.Entity!.StructuralState is not { } state)
            return;
        var center = OutlineAngle.ToPoint(box, meaning.StateAngle ?? OutlineAngle.Top);
        var width = TextMetrics.Width(state, FontSize) + StatePadding;
        shapes.Add(Ellipse(Box.Around(center, width, Height)).With(Look));
        shapes.Add(Caption(center, state, FontSize));
    }

    public static void AddInfoUnits(IReadOnlyList<InfoUnit> units, Box box, List<RenderShape> shapes)
    {
        foreach (var unit in units)
        {
            var center = OutlineAngle.ToPoint(box, unit.Angle);
            var width = Math.Max(NarrowestInfo, TextMetrics.Width(unit.Text, FontSize) + InfoPadding);
            shapes.Add(Rectangle(Box.Around(center, width, Height)).With(Look));
            shapes.Add(Caption(center, unit.Text, FontSize));
        }
    }

    public static void AddResidues(Entity entity, Box box, bool withNames, List<RenderShape> shapes)
    {
        for (var i = 0; i < entity.Residues.Count; i++)
        {
            var residue = entity.Residues[i];
            if (IsDrawnAsRegion(residue, entity))
                continue;
            var angle = residue.Angle ?? OutlineAngle.Spread(i, entity.Residues.Count);
            var center = OutlineAngle.ToPoint(box, angle);
            AddSite(center, residue.Symbol, shapes);
            if (withNames && residue.Residue is { } name)
                shapes.Add(NameInside(box, center, name));
        }
    }

    /// <summary>A circle with the symbol of a state in it.</summary>
    public static void AddSite(SbmlPoint center, string symbol, List<RenderShape> shapes)
    {
        shapes.Add(Circle(center, NodeShape.ResidueRadius).With(Look));
        if (symbol.Length > 0)
            shapes.Add(Caption(center, symbol, FontSize));
    }

    /// <summary>A name beside a mark on the outline, on the inner side of it.</summary>
    public static RenderText NameInside(Box box, SbmlPoint mark, string name)
    {
        const double Clearance = NodeShape.ResidueRadius + NameGap;
        var inward = InwardFrom(mark, box);
        var sideways = Math.Clamp(SidewaysStretch * inward.X, -1, 1);
        var upright = Math.Clamp(UprightStretch * inward.Y, -1, 1);
        var x = inward.X * Clearance + sideways * TextMetrics.Width(name, FontSize) / 2;
        var y = upright * (Clearance + NameGap);
        return Caption(mark + new SbmlPoint(x, y), name, FontSize);
    }

    /// <summary>The direction to the centre, as it would be if the box were a square.</summary>
    private static SbmlPoint InwardFrom(SbmlPoint mark, Box box)
    {
        if (!box.HasArea)
            return new SbmlPoint(0, 1);
        var toCenter = box.Center - mark;
        return new SbmlPoint(toCenter.X / box.Width, toCenter.Y / box.Height).Unit;
    }

    private static bool IsDrawnAsRegion(SbmlModification residue, Entity entity) =>
        entity.Regions.Any(region =>
            region.Kind == RegionKind.ModificationSite && region.Id == residue.ResidueId
        );
}
