using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Turns a block diagram into a layout: residues on top, binding sites on the left, effects below and degradation on the right.</summary>
internal sealed class BlockDiagramDrawing(CellDesignerBlockDiagram stored, string id, DiagnosticLog log)
{
    private const double FontSize = 10;
    private const double SiteSize = 10;

    private static readonly Presentation Ink = Pen(Color.Black, 1, White);

    private readonly DiagramBuilder diagram = new(id + "_style", []);
    private readonly Dictionary<(BlockPartKind, string), SbmlGlyph> placed = [];
    private readonly Box block = stored.Block;
    private readonly Box halo = stored.Halo;

    public static List<SbmlLayout> DrawAll(StoredMap map, Network model, DiagnosticLog log)
    {
        var ids = new IdPool();
        return
        [
            .. map.BlockDiagrams.Select(stored =>
            {
                var protein = map
                    .Molecules.GetValueOrDefault(
                        new MoleculeKey(SpeciesClass.Protein, stored.ProteinId ?? "")
                    )
                    ?.Element;
                if (protein is null)
                {
                    log.Dangling(
                        "block diagram",
                        stored.ProteinId,
                        "protein",
                        stored.ProteinId,
                        stored.Position
                    );
                }
                return new BlockDiagramDrawing(stored, ids.Take($"block_{stored.ProteinId}"), log).Draw(
                    protein?.Label ?? stored.ProteinId,
                    model
                );
            }),
        ];
    }

    private SbmlLayout Draw(string? name, Network model)
    {
        Add(New("halo", null, halo), Pen(new(150, 150, 150), 1) with { Dashes = "4,3" }, FullRectangle(16));
        var body = Add(
            New("protein", null, block),
            Pen(Color.Black, 1.5, SpeciesShapes.UsualColor(SpeciesClass.Protein).ToString()),
            FullRectangle(10)
        );
        // The offset places the corner of the name, from the centre of the block.
        var corner = block.Center + stored.NameOffset;
        body.Label = name;
        diagram.AddLabel(
            body,
            name,
            new(corner.X, corner.Y, TextMetrics.Width(name ?? "", 12), 16),
            Lettering(12)
        );
        foreach (var part in stored.Parts.OrderBy(p => p.TypedKind))
        {
            if (AddPart(part) is { } glyph)
                placed.TryAdd((part.TypedKind, part.Id), glyph);
        }

        var layout = diagram.ToLayout(id, DiagramFormat.CellDesigner, model);
        (layout.Name, layout.StatedSize, layout.IsAuxiliary, layout.Details, layout.Position) = (
            $"Block diagram of {name}",
            stored.Canvas,
            true,
            stored,
            stored.Position
        );
        return layout;
    }

    private SbmlGlyph? AddPart(CellDesignerBlockPart part)
    {
        var (across, down) = (new SbmlPoint(part.Offset.X, 0), new SbmlPoint(0, part.Offset.Y));
        switch (part.TypedKind)
        {
            case BlockPartKind.Residue:
                var residue = AddSite(
                    part,
                    block.At(0.5, 0) + across,
                    2 * NodeShape.ResidueRadius,
                    Ink,
                    FullEllipse(),
                    Caption(
                        new(NodeShape.ResidueRadius, NodeShape.ResidueRadius),
                        new SbmlModification("", null, SbmlModification.StateOf(part.Type)).Symbol,
                        FontSize
                    )
                );
                return Named(residue, part.Name, residue.Bounds!.Value.Center + part.LabelOffset);
            case BlockPartKind.Modifier:
                return AddModifier(part);
            case BlockPartKind.BindingSite:
                var site = block.At(0, 0.5) + down;
                AddLine(part, null, site with { X = halo.X }, site);
                return Named(
                    AddSite(part, site, SiteSize, Ink, FullRectangle()),
                    part.Name,
                    site with { X = halo.X } + part.LabelOffset
                );
            case BlockPartKind.EffectSite:
                var outlet = block.At(0.5, 1) + across;
                var bend = outlet with { Y = (block.Bottom + halo.Bottom) / 2 + part.Offset.Y };
                AddLine(part, HeadOf(part.Type), outlet, bend, bend with { X = halo.Right });
                return Named(
                    AddSite(part, outlet, SiteSize, Ink with { Fill = Black }, FullRectangle()),
                    part.Name,
                    bend with { X = halo.Right } + part.LabelOffset
                );
            case BlockPartKind.Degradation:
                var exit = block.At(1, 0.5) + down;
                var radius = Math.Max(part.Size.X, SiteSize) / 2;
                AddLine(part, HeadOf("activation"), exit, exit with { X = halo.Right });
                AddSite(
                    part,
                    exit with { X = halo.Right } + part.LabelOffset,
                    2 * radius,
                    Ink,
                    EmptySet(new(radius, radius), radius, new(radius, -radius))
                );
                return AddSite(part, exit, SiteSize, Ink with { Fill = Black }, FullRectangle());
            case BlockPartKind.Operator:
                var sign = AddSite(
                    part,
                    block.Center + part.Offset,
                    18,
                    Ink,
                    FullEllipse(),
                    Caption(new(9, 9), SignOf(part.Type), FontSize + 1)
                );
                return Named(
                    sign,
                    part.Value is { } value ? Numbers.Exact(value) : null,
                    block.Center + part.Offset + part.LabelOffset
                );
            default:
                return AddInternalLink(part);
        }
    }

    /// <summary>A line from the left of the halo runs above the block, and drops to each residue that the modifier acts on.</summary>
    private SbmlGlyph AddModifier(CellDesignerBlockPart part)
    {
        var start = new SbmlPoint(halo.X, (halo.Y + block.Y) / 2 + part.Offset.Y);
        foreach (var connection in part.Connections)
        {
            if (Find(part, connection)?.Bounds is { } residue)
            {
                AddLine(
                    part,
                    HeadOf(connection.Type),
                    start,
                    start with
                    {
                        X = residue.Center.X,
                    },
                    residue.At(0.5, 0) - new SbmlPoint(0, 1)
                );
            }
        }
        return Named(
            AddSite(part, start, 3, Ink with { Fill = Black }, FullEllipse()),
            part.Name,
            start + part.LabelOffset
        );
    }

    private SbmlGlyph? AddInternalLink(CellDesignerBlockPart part)
    {
        if (
            part.Connections is not [var start, var end]
            || Find(part, start)?.Extent is not { } from
            || Find(part, end) is not { Extent: { } to } target
        )
        {
            return null;
        }
        var curve = Curve.Line(from.Center + start.Offset, to.Center + end.Offset).TrimStart(from.Contains);
        curve = target.Curve is null ? curve.TrimEnd(to.Inflate(2).Contains) : curve.ShortenEnd(2);
        return AddLine(part, HeadOf(part.Type), curve.Start, curve.End);
    }

    private SbmlGlyph? Find(CellDesignerBlockPart part, BlockConnection connection)
    {
        if (!placed.TryGetValue((connection.Kind, connection.Id), out var glyph))
        {
            log.Dangling(
                $"block diagram's {Words.Lower(part.TypedKind, " ")}",
                part.Id,
                Words.Lower(connection.Kind, " "),
                connection.Id,
                part.Position
            );
        }
        return glyph;
    }

    private SbmlGlyph New(string name, CellDesignerBlockPart? part, Box? box) =>
        new(diagram.NewId($"{id}_{name}{part?.Id}"), GlyphKind.Other)
        {
            Bounds = box,
            Details = part,
            Label = part?.Name,
            Position = part?.Position ?? stored.Position,
        };

    private SbmlGlyph Add(SbmlGlyph glyph, Presentation look, params RenderShape[] shapes) =>
        diagram.Add(glyph, look, shapes);

    private SbmlGlyph AddSite(
        CellDesignerBlockPart part,
        SbmlPoint center,
        double size,
        Presentation look,
        params RenderShape[] shapes
    ) => Add(New(Words.Lower(part.TypedKind), part, Box.Around(center, size, size)), look, shapes);

    private SbmlGlyph AddLine(CellDesignerBlockPart part, string? head, params SbmlPoint[] points)
    {
        var line = New(Words.Lower(part.TypedKind) + "Line", part, null);
        line.Curve = Curve.Through(points);
        return Add(
            line,
            Pen(Color.Black, part.Type?.StartsWith("absolute", StringComparison.Ordinal) == true ? 2 : 1) with
            {
                EndHead = head,
            }
        );
    }

    private SbmlGlyph Named(SbmlGlyph glyph, string? name, SbmlPoint center)
    {
        diagram.AddLabel(
            glyph,
            name,
            Box.Around(center, TextMetrics.Width(name ?? "", FontSize), FontSize + 2),
            Lettering(FontSize)
        );
        return glyph;
    }

    private string HeadOf(string? type) =>
        type?.ToLowerInvariant() switch
        {
            "catalysis" => diagram.Ending("block_catalysis", () => Heads.OfEffect(BasicEffect.Catalysis, 8)),
            "modulation" => diagram.Ending("block_modulation", () =>
                Heads.OfEffect(BasicEffect.Modulation, 8)
            ),
            "activationmaybe" => diagram.Ending("block_maybe", () =>
                Heads.Of(Heads.Behind(6, 6), "#999999", Circle(new(-3, 0), 3))
            ),
            { } word when word.Contains("inhibition", StringComparison.Ordinal) => diagram.Ending(
                "block_inhibition",
                () => Heads.OfEffect(BasicEffect.Inhibition, 8)
            ),
            _ => diagram.Ending("block_activation", () => Heads.Arrow(6, 6, Black)),
        };

    private static string SignOf(string? type) =>
        type switch
        {
            "and" => "&",
            "or" => "|",
            "add" => "+",
            "multiply" => "×",
            "assign" => "=",
            "autoActivate" => "A",
            "threshold gt" => ">",
            "threshold le" => "≤",
            "threshold lt" => "<",
            "threshold" or "threshold ge" => "≥",
            _ => "?",
        };
}
