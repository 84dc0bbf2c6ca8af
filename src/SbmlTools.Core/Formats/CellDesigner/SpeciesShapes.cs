using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>CellDesigner's look for a species: the body of each copy, with its marks on top.</summary>
internal static class SpeciesShapes
{
    /// <summary>The width of the right one of an ion channel's two boxes.</summary>
    private const double ChannelGateWidth = 20;

    /// <summary>The gate of a narrow channel takes no more than a third of it.</summary>
    private const double ChannelGateDivisor = 3;

    /// <summary>The gap between the two boxes of an active channel.</summary>
    private const double ChannelOpening = 6;

    /// <summary>How far inside its outline a drug has its second line.</summary>
    private const double DrugLineInset = 4;

    /// <summary>In a small drug that inset is no more than a quarter of the shorter side.</summary>
    private const double DrugLineDivisor = 4;

    /// <summary>How much higher than its text the strip with the name of a complex is.</summary>
    private const double ComplexNamePadding = 6;

    private const string Dashes = "4,2";

    private static readonly Presentation Dashed = new() { Dashes = Dashes };
    private static readonly Presentation Halo = SpeciesMarks.Look with
    {
        Fill = Presentation.NoPaint,
        Dashes = Dashes,
    };

    public static Color UsualColor(SpeciesClass kind) =>
        kind switch
        {
            SpeciesClass.Protein => new Color(0xcc, 0xff, 0xcc),
            SpeciesClass.Gene => new Color(0xff, 0xff, 0x66),
            SpeciesClass.Rna => new Color(0x66, 0xff, 0x66),
            SpeciesClass.AntisenseRna => new Color(0xff, 0x66, 0x66),
            SpeciesClass.SimpleMolecule => new Color(0xcc, 0xff, 0x66),
            SpeciesClass.Ion => new Color(0x99, 0x99, 0xff),
            SpeciesClass.Drug => new Color(0xff, 0x00, 0xff),
            SpeciesClass.Phenotype => new Color(0xcc, 0x99, 0xff),
            SpeciesClass.Complex => new Color(0xf7, 0xf7, 0xf7),
            SpeciesClass.Degraded => new Color(0xff, 0xcc, 0xcc),
            _ => new Color(0xcc, 0xcc, 0xcc),
        };

    public static double UsualLineWidth(SpeciesClass kind) => kind == SpeciesClass.Complex ? 2 : 1;

    /// <summary>The shapes from the back to the front.</summary>
    public static List<RenderShape> Of(GlyphMeaning meaning, Box box)
    {
        var shapes = new List<RenderShape>();
        if (meaning.View is GlyphView.Hidden or GlyphView.Borderless)
            return shapes;

        var entity = meaning.Entity!;
        var front = NodeShape.FrontOf(box, entity.Multimer);
        var backCopy = NodeShape.CopiesIn(box, entity.Multimer) - 1;
        if (meaning.Active)
        {
            for (var i = backCopy; i >= 0; i--)
                shapes.Add(Outline(entity, NodeShape.CopyOf(front, i).Inflate(NodeShape.HaloGap)).With(Halo));
        }
        for (var i = backCopy; i >= 0; i--)
            AddCopy(meaning, NodeShape.CopyOf(front, i), isFront: i == 0, shapes);
        SpeciesMarks.AddStructuralState(meaning, front, shapes);
        SpeciesMarks.AddInfoUnits(meaning.InfoUnits, front, shapes);
        return shapes;
    }

    /// <summary>The box in which the name is centred.</summary>
    public static Box LabelBox(GlyphMeaning meaning, Box bounds, double textHeight)
    {
        var entity = meaning.Entity!;
        var front = NodeShape.FrontOf(bounds, entity.Multimer);
        if (entity.Class == SpeciesClass.Complex && meaning.View == GlyphView.Usual)
        {
            var top = front.Bottom - textHeight - ComplexNamePadding;
            return new Box(front.X, top, front.Width, textHeight + ComplexNamePadding);
        }
        return IsChannel(entity) ? ChannelPore(front, isOpen: meaning.Active) : front;
    }

    private static void AddCopy(GlyphMeaning meaning, Box box, bool isFront, List<RenderShape> shapes)
    {
        var entity = meaning.Entity!;
        foreach (var shape in Body(entity, box, meaning.Active))
            shapes.Add(entity.Hypothetical ? shape.With(Dashed) : shape);
        foreach (var region in entity.Regions)
            new RegionShapes(region, entity, box, shapes).Add();
        SpeciesMarks.AddResidues(entity, box, withNames: isFront, shapes);
    }

    private static RenderShape[] Body(Entity entity, Box box, bool isActive)
    {
        if (IsChannel(entity))
        {
            var pore = ChannelPore(box, isOpen: isActive);
            return [Rectangle(pore, NodeShape.CornerSize), Rectangle(ChannelGate(box), NodeShape.CornerSize)];
        }
        var outline = Outline(entity, box);
        return entity.Class switch
        {
            SpeciesClass.Drug => [outline, DrugLine(box)],
            SpeciesClass.Degraded => [outline, Slash(box)],
            SpeciesClass.Unknown => [outline.With(new Presentation { StrokeWidth = 0 })],
            _ => [outline],
        };
    }

    private static RenderShape Outline(Entity entity, Box box)
    {
        if (NodeShape.EllipseOf(entity.Class, box) is { } ellipse)
            return Ellipse(ellipse);
        if (NodeShape.PolygonOf(entity, box) is { } corners)
        {
            return entity.ProteinType == ProteinType.Truncated
                ? RoundedOnLeft(corners, box)
                : Polygon(corners);
        }
        return entity.Class switch
        {
            SpeciesClass.Gene => Rectangle(box),
            SpeciesClass.Drug => Stadium(box),
            _ => Rectangle(box, NodeShape.CornerSize),
        };
    }

    private static RenderPath RoundedOnLeft(SbmlPoint[] corners, Box box)
    {
        var radius = Math.Min(NodeShape.CornerSize, box.Height / 2);
        return Rounded(Array.ConvertAll(corners, corner => (corner, corner.X == box.X ? radius : 0)));
    }

    private static RenderRectangle DrugLine(Box box)
    {
        var inset = Math.Min(DrugLineInset, Math.Min(box.Width, box.Height) / DrugLineDivisor);
        return Stadium(box.Inflate(-inset)).With(NoFill);
    }

    private static RenderPath Slash(Box box)
    {
        var size = Math.Min(box.Width, box.Height);
        return Polyline(
            box.Center + new SbmlPoint(0.2, -0.5) * size,
            box.Center + new SbmlPoint(-0.2, 0.5) * size
        );
    }

    private static bool IsChannel(Entity entity) =>
        entity is { Class: SpeciesClass.Protein, ProteinType: ProteinType.IonChannel };

    private static Box ChannelPore(Box box, bool isOpen)
    {
        var opening = isOpen ? ChannelOpening : 0;
        return box with { Width = Math.Max(0, box.Width - ChannelGate(box).Width - opening) };
    }

    private static Box ChannelGate(Box box)
    {
        var width = Math.Min(ChannelGateWidth, box.Width / ChannelGateDivisor);
        return new Box(box.Right - width, box.Y, width, box.Height);
    }
}
