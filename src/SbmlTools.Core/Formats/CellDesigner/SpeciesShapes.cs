using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>CellDesigner's look for a species, with its copies, residues, regions and states.</summary>
internal static class SpeciesShapes
{
    private const double ChannelGate = 20;
    private const double ChannelOpening = 6;
    private const double MarkHeight = 16;
    private const double SmallText = 10;
    private const string Dashes = "4,2";

    private static readonly Presentation Mark = new()
    {
        Fill = White,
        Stroke = Black,
        StrokeWidth = 1,
        Dashes = "",
    };

    public static Color UsualColor(SpeciesClass kind) =>
        Color
            .Parse(
                kind switch
                {
                    SpeciesClass.Protein => "#ccffcc",
                    SpeciesClass.Gene => "#ffff66",
                    SpeciesClass.Rna => "#66ff66",
                    SpeciesClass.AntisenseRna => "#ff6666",
                    SpeciesClass.SimpleMolecule => "#ccff66",
                    SpeciesClass.Ion => "#9999ff",
                    SpeciesClass.Drug => "#ff00ff",
                    SpeciesClass.Phenotype => "#cc99ff",
                    SpeciesClass.Complex => "#f7f7f7",
                    SpeciesClass.Degraded => "#ffcccc",
                    _ => "#cccccc",
                }
            )!
            .Value;

    public static double UsualLineWidth(SpeciesClass kind) => kind == SpeciesClass.Complex ? 2 : 1;

    public static List<RenderShape> Of(GlyphMeaning meaning, Box box)
    {
        var entity = meaning.Entity!;
        var front = NodeShape.FrontOf(box, entity.Multimer);
        var shapes = new List<RenderShape>();
        if (meaning.View is GlyphView.Hidden or GlyphView.Borderless)
            return shapes;

        var copies = Enumerable
            .Range(0, NodeShape.CopiesIn(box, entity.Multimer))
            .Reverse()
            .Select(k => front.Offset(new SbmlPoint(1, 1) * (k * NodeShape.CopyShift)))
            .ToList();
        if (meaning.Active)
        {
            shapes.AddRange(
                copies.Select(copy =>
                    Outline(entity, copy.Inflate(NodeShape.HaloGap))
                        .With(Mark with { Fill = Presentation.NoPaint, Dashes = Dashes })
                )
            );
        }
        foreach (var copy in copies)
        {
            shapes.AddRange(
                Body(entity, copy, meaning.Active)
                    .Select(shape => entity.Hypothetical ? shape.With(new() { Dashes = Dashes }) : shape)
            );
            foreach (var region in entity.Regions)
                AddRegion(region, entity, copy, shapes);
            AddResidues(entity, copy, shapes, named: copy == front);
        }
        if (entity.StructuralState is { } state)
        {
            var center = OutlineAngle.ToPoint(front, meaning.StateAngle ?? OutlineAngle.Top);
            shapes.AddRange([
                Ellipse(Box.Around(center, TextMetrics.Width(state, SmallText) + 24, MarkHeight)).With(Mark),
                Caption(center, state, SmallText),
            ]);
        }
        shapes.AddRange(InfoBoxes(meaning.InfoUnits, front));
        return shapes;
    }

    public static IEnumerable<RenderShape> InfoBoxes(IReadOnlyList<InfoUnit> units, Box box) =>
        units.SelectMany(unit =>
        {
            var center = OutlineAngle.ToPoint(box, unit.Angle);
            return (RenderShape[])
                [
                    Rectangle(
                            Box.Around(
                                center,
                                Math.Max(70, TextMetrics.Width(unit.Text, SmallText) + 6),
                                MarkHeight
                            )
                        )
                        .With(Mark),
                    Caption(center, unit.Text, SmallText),
                ];
        });

    /// <summary>The box in which the name is centred.</summary>
    public static Box LabelBox(GlyphMeaning meaning, Box bounds, double textHeight)
    {
        var front = NodeShape.FrontOf(bounds, meaning.Entity!.Multimer);
        return meaning.Entity switch
        {
            { Class: SpeciesClass.Complex } when meaning.View == GlyphView.Usual => front with
            {
                Y = front.Bottom - textHeight - 6,
                Height = textHeight + 6,
            },
            { Class: SpeciesClass.Protein, ProteinType: ProteinType.IonChannel } => ChannelParts(
                front,
                meaning.Active
            ).Pore,
            _ => front,
        };
    }

    private static (Box Pore, Box Gate) ChannelParts(Box box, bool isOpen)
    {
        var gate = Math.Min(ChannelGate, box.Width / 3);
        return (
            box with
            {
                Width = Math.Max(0, box.Width - gate - (isOpen ? ChannelOpening : 0)),
            },
            box with
            {
                X = box.Right - gate,
                Width = gate,
            }
        );
    }

    private static RenderShape Outline(Entity entity, Box box) =>
        NodeShape.EllipseOf(entity.Class, box) is { } round ? Ellipse(round)
        : NodeShape.PolygonOf(entity, box) is { } corners
            ? entity.ProteinType == ProteinType.Truncated
                    ? Rounded([
                        .. corners.Select(corner =>
                            (corner, corner.X == box.X ? Math.Min(NodeShape.Corner, box.Height / 2) : 0)
                        ),
                    ])
                : Polygon(corners)
        : entity.Class switch
        {
            SpeciesClass.Gene => Rectangle(box),
            SpeciesClass.Drug => Stadium(box),
            _ => Rectangle(box, NodeShape.Corner),
        };

    private static RenderShape[] Body(Entity entity, Box box, bool isActive)
    {
        var outline = Outline(entity, box);
        var size = Math.Min(box.Width, box.Height);
        return entity switch
        {
            { Class: SpeciesClass.Protein, ProteinType: ProteinType.IonChannel }
                when ChannelParts(box, isActive) is var (pore, gate) =>
            [
                Rectangle(pore, NodeShape.Corner),
                Rectangle(gate, NodeShape.Corner),
            ],
            { Class: SpeciesClass.Drug } =>
            [
                outline,
                Stadium(box.Inflate(-Math.Min(4, size / 4))).With(NoFill),
            ],
            { Class: SpeciesClass.Degraded } =>
            [
                outline,
                Polyline(
                    box.Center + new SbmlPoint(0.2, -0.5) * size,
                    box.Center + new SbmlPoint(-0.2, 0.5) * size
                ),
            ],
            { Class: SpeciesClass.Unknown } => [outline.With(new() { StrokeWidth = 0 })],
            _ => [outline],
        };
    }

    private static void AddResidues(Entity entity, Box box, List<RenderShape> shapes, bool named)
    {
        for (var i = 0; i < entity.Residues.Count; i++)
        {
            var residue = entity.Residues[i];
            if (entity.Regions.Any(r => r.Kind == RegionKind.ModificationSite && r.Id == residue.ResidueId))
                continue;
            var center = OutlineAngle.ToPoint(
                box,
                residue.Angle ?? OutlineAngle.Spread(i, entity.Residues.Count)
            );
            AddSite(center, residue.Symbol, shapes);
            if (named && residue.Residue is { } name)
                shapes.Add(NameInside(box, center, name));
        }
    }

    private static void AddSite(SbmlPoint center, string symbol, List<RenderShape> shapes)
    {
        shapes.Add(Circle(center, NodeShape.ResidueRadius).With(Mark));
        if (symbol.Length > 0)
            shapes.Add(Caption(center, symbol, SmallText));
    }

    /// <summary>A name beside a mark on the outline, on the inner side of it.</summary>
    private static RenderText NameInside(Box box, SbmlPoint mark, string name)
    {
        var inward = box.HasArea
            ? new SbmlPoint((box.Center.X - mark.X) / box.Width, (box.Center.Y - mark.Y) / box.Height).Unit
            : new(0, 1);
        var reach = NodeShape.ResidueRadius + 2;
        var along = Math.Clamp(1.5 * inward.X, -1, 1) * TextMetrics.Width(name, SmallText) / 2;
        return Caption(
            mark + new SbmlPoint(inward.X * reach + along, Math.Clamp(1.25 * inward.Y, -1, 1) * (reach + 2)),
            name,
            SmallText
        );
    }

    private static void AddRegion(SbmlRegion region, Entity entity, Box box, List<RenderShape> shapes)
    {
        var edge = NodeShape.PolygonOf(entity, box) is [var left, var right, _, _]
            ? (Start: left, End: right)
            : (Start: box.At(0, 0), End: box.At(1, 0));
        SbmlPoint start = edge.Start.Toward(edge.End, region.Position),
            end = edge.Start.Toward(edge.End, region.Position + region.Size),
            up = new(0, -1);
        var nameAt = start.Toward(end, 0.5) + up * (MarkHeight / 2 + SmallText / 2 + 1);
        var look = region.Active ? Mark with { StrokeWidth = 2 } : Mark;
        switch (region.Kind)
        {
            case RegionKind.BindingRegion:
                var center = OutlineAngle.ToPoint(box, region.Position);
                var isUpright = center.Y > box.Y && center.Y < box.Bottom;
                shapes.Add(
                    Rectangle(
                            Box.Around(
                                    center,
                                    isUpright ? 10 : region.Size * box.Width,
                                    isUpright ? region.Size * box.Height : 10
                                )
                                .Normalized()
                        )
                        .With(look)
                );
                shapes.AddRange(region.Name is { } inner ? [NameInside(box, center, inner)] : []);
                return;
            case RegionKind.ModificationSite:
                shapes.Add(Polyline(start, start + up * 8).With(look));
                AddSite(
                    start + up * 16,
                    entity.Residues.FirstOrDefault(r => r.ResidueId == region.Id)?.Symbol ?? "",
                    shapes
                );
                nameAt = start + up * 30;
                break;
            case RegionKind.TranscriptionStartLeft or RegionKind.TranscriptionStartRight:
                var (foot, tip, back) =
                    region.Kind == RegionKind.TranscriptionStartRight
                        ? (start, end + up * 16, -5)
                        : (end, start + up * 16, 5);
                shapes.AddRange([
                    Polyline(foot, foot + up * 16, tip).With(look),
                    Polyline(tip + new SbmlPoint(back, -3), tip, tip + new SbmlPoint(back, 3)).With(look),
                ]);
                nameAt += up * 12;
                break;
            default:
                var height = region.Kind == RegionKind.RegulatoryRegion ? MarkHeight / 2 : MarkHeight;
                shapes.Add(
                    Rectangle(
                            Box.Between(start + up * (height / 2), end - up * (height / 2)),
                            region.Kind == RegionKind.ProteinBindingDomain ? 4 : 0
                        )
                        .With(look)
                );
                break;
        }
        if (region.Name is { } name)
            shapes.Add(Caption(nameAt, name, SmallText - 1));
    }
}
