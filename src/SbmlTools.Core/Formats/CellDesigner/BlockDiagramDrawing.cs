using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Turns a block diagram into a layout. The protein is a block inside a dashed halo, with residues on top,
/// binding sites on the left, effects below and degradation on the right.
/// </summary>
internal sealed class BlockDiagramDrawing(CellDesignerBlockDiagram stored, string id, DiagnosticLog log)
{
    private const double HaloRadius = 16;
    private const double BlockRadius = 10;
    private const double BlockLineWidth = 1.5;
    private const double NameFontSize = 12;
    private const double NameHeight = 16;
    private const double FontSize = 10;
    private const double LabelHeight = 12;
    private const double SignFontSize = 11;
    private const double SiteSize = 10;
    private const double OperatorRadius = 9;
    private const double ModifierDotSize = 3;
    private const double EffectHeadSize = 8;
    private const double ArrowSize = 6;

    /// <summary>How far short of the part that it points at a link stops.</summary>
    private const double LinkGap = 2;

    private static readonly Presentation HaloPen = Pen(new Color(150, 150, 150), 1) with { Dashes = "4,3" };
    private static readonly Presentation Hollow = Pen(Color.Black, 1, White);
    private static readonly Presentation Solid = Hollow with { Fill = Black };

    /// <summary>Modifiers and links come after the parts that they point at.</summary>
    private static readonly BlockPartKind[] DrawingOrder =
    [
        BlockPartKind.Residue,
        BlockPartKind.Modifier,
        BlockPartKind.BindingSite,
        BlockPartKind.EffectSite,
        BlockPartKind.Degradation,
        BlockPartKind.Operator,
        BlockPartKind.Link,
    ];

    private readonly DiagramBuilder diagram = new(id + "_style", []);
    private readonly Dictionary<(BlockPartKind Kind, string Id), SbmlGlyph> placed = [];
    private readonly Box block = stored.Block;
    private readonly Box halo = stored.Halo;

    public static List<SbmlLayout> DrawAll(StoredMap map, Network model, DiagnosticLog log)
    {
        var ids = new IdPool();
        var layouts = new List<SbmlLayout>();
        foreach (var stored in map.BlockDiagrams)
        {
            var proteinId = stored.ProteinId;
            var key = new MoleculeKey(SpeciesClass.Protein, proteinId ?? "");
            if (!map.Molecules.TryGetValue(key, out var protein))
                log.Dangling("block diagram", proteinId, "protein", proteinId, stored.Position);
            var drawing = new BlockDiagramDrawing(stored, ids.Take($"block_{proteinId}"), log);
            layouts.Add(drawing.Draw(protein?.Element.Label ?? proteinId, model));
        }
        return layouts;
    }

    private SbmlLayout Draw(string? proteinName, Network model)
    {
        diagram.Add(NewGlyph("halo", halo), HaloPen, FullRectangle(HaloRadius));
        AddBlock(proteinName);
        foreach (var part in stored.Parts.OrderBy(part => Array.IndexOf(DrawingOrder, part.TypedKind)))
        {
            if (AddPart(part) is { } glyph)
                placed.TryAdd((part.TypedKind, part.Id), glyph);
        }

        var layout = diagram.ToLayout(id, DiagramFormat.CellDesigner, model);
        layout.Name = $"Block diagram of {proteinName}";
        layout.StatedSize = stored.Canvas;
        layout.IsAuxiliary = true;
        layout.Details = stored;
        layout.Position = stored.Position;
        return layout;
    }

    private void AddBlock(string? name)
    {
        var pen = Pen(Color.Black, BlockLineWidth, SpeciesShapes.UsualColor(SpeciesClass.Protein).ToString());
        var glyph = diagram.Add(NewGlyph("protein", block), pen, FullRectangle(BlockRadius));
        glyph.Label = name;

        // The offset places the corner of the name, from the centre of the block.
        var corner = block.Center + stored.NameOffset;
        var nameBox = new Box(corner.X, corner.Y, TextMetrics.Width(name ?? "", NameFontSize), NameHeight);
        diagram.AddLabel(glyph, name, nameBox, Lettering(NameFontSize));
    }

    /// <summary>Gives the glyph that a link to the part ends at.</summary>
    private SbmlGlyph? AddPart(CellDesignerBlockPart part) =>
        part.TypedKind switch
        {
            BlockPartKind.Residue => AddResidue(part),
            BlockPartKind.Modifier => AddModifier(part),
            BlockPartKind.BindingSite => AddBindingSite(part),
            BlockPartKind.EffectSite => AddEffectSite(part),
            BlockPartKind.Degradation => AddDegradation(part),
            BlockPartKind.Operator => AddOperator(part),
            _ => AddInternalLink(part),
        };

    private SbmlGlyph AddResidue(CellDesignerBlockPart part)
    {
        const double Radius = NodeShape.ResidueRadius;
        var center = block.At(0.5, 0) + new SbmlPoint(part.Offset.X, 0);
        var state = new SbmlModification(residueId: "", residue: null, SbmlModification.StateOf(part.Type));
        var symbol = Caption(new SbmlPoint(Radius, Radius), state.Symbol, FontSize);
        var glyph = AddMark(part, center, 2 * Radius, Hollow, FullEllipse(), symbol);
        AddLabel(glyph, part.Name, glyph.Bounds!.Value.Center + part.LabelOffset);
        return glyph;
    }

    /// <summary>
    /// A line from the left of the halo runs above the block, and drops to each residue that the
    /// modifier acts on.
    /// </summary>
    private SbmlGlyph AddModifier(CellDesignerBlockPart part)
    {
        var start = new SbmlPoint(halo.X, (halo.Y + block.Y) / 2 + part.Offset.Y);
        foreach (var connection in part.Connections)
        {
            if (Find(part, connection)?.Bounds is not { } residue)
                continue;
            var bend = new SbmlPoint(residue.Center.X, start.Y);
            var tip = residue.At(0.5, 0) - new SbmlPoint(0, 1);
            AddLine(part, BlockDiagramWords.EffectOf(connection.Type), start, bend, tip);
        }
        var glyph = AddMark(part, start, ModifierDotSize, Solid, FullEllipse());
        AddLabel(glyph, part.Name, start + part.LabelOffset);
        return glyph;
    }

    private SbmlGlyph AddBindingSite(CellDesignerBlockPart part)
    {
        var site = block.At(0, 0.5) + new SbmlPoint(0, part.Offset.Y);
        var onHalo = site with { X = halo.X };
        AddLine(part, effect: null, onHalo, site);
        var glyph = AddMark(part, site, SiteSize, Hollow, FullRectangle());
        AddLabel(glyph, part.Name, onHalo + part.LabelOffset);
        return glyph;
    }

    private SbmlGlyph AddEffectSite(CellDesignerBlockPart part)
    {
        var site = block.At(0.5, 1) + new SbmlPoint(part.Offset.X, 0);
        var bend = site with { Y = (block.Bottom + halo.Bottom) / 2 + part.Offset.Y };
        var onHalo = bend with { X = halo.Right };
        AddLine(part, BlockDiagramWords.EffectOf(part.Type), site, bend, onHalo);
        var glyph = AddMark(part, site, SiteSize, Solid, FullRectangle());
        AddLabel(glyph, part.Name, onHalo + part.LabelOffset);
        return glyph;
    }

    private SbmlGlyph AddDegradation(CellDesignerBlockPart part)
    {
        var site = block.At(1, 0.5) + new SbmlPoint(0, part.Offset.Y);
        var onHalo = site with { X = halo.Right };
        AddLine(part, BlockEffect.Activation, site, onHalo);

        var radius = Math.Max(part.Size.X, SiteSize) / 2;
        var sign = EmptySet(new SbmlPoint(radius, radius), radius, slash: new SbmlPoint(radius, -radius));
        AddMark(part, onHalo + part.LabelOffset, 2 * radius, Hollow, sign);
        return AddMark(part, site, SiteSize, Solid, FullRectangle());
    }

    private SbmlGlyph AddOperator(CellDesignerBlockPart part)
    {
        var center = block.Center + part.Offset;
        var sign = Caption(
            new SbmlPoint(OperatorRadius, OperatorRadius),
            BlockDiagramWords.SignOf(part.Type),
            SignFontSize
        );
        var glyph = AddMark(part, center, 2 * OperatorRadius, Hollow, FullEllipse(), sign);
        if (part.Value is { } value)
            AddLabel(glyph, Numbers.Exact(value), center + part.LabelOffset);
        return glyph;
    }

    private SbmlGlyph? AddInternalLink(CellDesignerBlockPart part)
    {
        if (part.Connections is not [var start, var end])
            return null;
        if (Find(part, start)?.Extent is not { } from)
            return null;
        var target = Find(part, end);
        if (target?.Extent is not { } to)
            return null;

        var curve = Curve.Line(from.Center + start.Offset, to.Center + end.Offset).TrimStart(from.Contains);
        var endsOnLink = target.Curve is not null;
        curve = endsOnLink ? curve.ShortenEnd(LinkGap) : curve.TrimEnd(to.Inflate(LinkGap).Contains);
        return AddLine(part, BlockDiagramWords.EffectOf(part.Type), curve.Start, curve.End);
    }

    private SbmlGlyph? Find(CellDesignerBlockPart part, BlockConnection connection)
    {
        if (placed.TryGetValue((connection.Kind, connection.Id), out var glyph))
            return glyph;
        var owner = $"block diagram's {Words.Lower(part.TypedKind, " ")}";
        log.Dangling(owner, part.Id, Words.Lower(connection.Kind, " "), connection.Id, part.Position);
        return null;
    }

    private SbmlGlyph NewGlyph(string name, Box? box, CellDesignerBlockPart? part = null) =>
        new(diagram.NewId($"{id}_{name}{part?.Id}"), GlyphKind.Other)
        {
            Bounds = box,
            Details = part,
            Label = part?.Name,
            Position = part?.Position ?? stored.Position,
        };

    private SbmlGlyph AddMark(
        CellDesignerBlockPart part,
        SbmlPoint center,
        double size,
        Presentation look,
        params RenderShape[] shapes
    )
    {
        var glyph = NewGlyph(Words.Lower(part.TypedKind), Box.Around(center, size, size), part);
        return diagram.Add(glyph, look, shapes);
    }

    private SbmlGlyph AddLine(CellDesignerBlockPart part, BlockEffect? effect, params SbmlPoint[] points)
    {
        var line = NewGlyph(Words.Lower(part.TypedKind) + "Line", box: null, part);
        line.Curve = Curve.Through(points);
        var width = BlockDiagramWords.IsAbsolute(part.Type) ? 2 : 1;
        return diagram.Add(line, Pen(Color.Black, width) with { EndHead = HeadOf(effect) });
    }

    private void AddLabel(SbmlGlyph glyph, string? text, SbmlPoint center)
    {
        var box = Box.Around(center, TextMetrics.Width(text ?? "", FontSize), LabelHeight);
        diagram.AddLabel(glyph, text, box, Lettering(FontSize));
    }

    private string? HeadOf(BlockEffect? effect) =>
        effect switch
        {
            null => null,
            BlockEffect.Catalysis => EffectHead("block_catalysis", BasicEffect.Catalysis),
            BlockEffect.Modulation => EffectHead("block_modulation", BasicEffect.Modulation),
            BlockEffect.Inhibition => EffectHead("block_inhibition", BasicEffect.Inhibition),
            BlockEffect.PossibleActivation => diagram.Ending("block_maybe", GreyDot),
            _ => diagram.Ending("block_activation", () => Heads.Arrow(ArrowSize, ArrowSize, Black)),
        };

    private string EffectHead(string endingId, BasicEffect effect) =>
        diagram.Ending(endingId, () => Heads.OfEffect(effect, EffectHeadSize));

    private static LineEnding GreyDot()
    {
        const double Radius = ArrowSize / 2;
        return Heads.Of(
            Heads.Behind(ArrowSize, ArrowSize),
            "#999999",
            Circle(new SbmlPoint(-Radius, 0), Radius)
        );
    }
}
