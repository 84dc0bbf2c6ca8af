using SbmlTools.Compatibility;
using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.Inoh;

/// <summary>Turns one view into a layout. INOH files hold no shapes or colours, so it has the default look.</summary>
internal sealed class InohDrawing(StoredView view, bool isReduced, DiagnosticLog log)
{
    private const double UsualFontSize = 12;
    private const double SmallestFontSize = 6;
    private const double MonospaceWidth = 0.6;

    private readonly DiagramBuilder diagram = new(
        isReduced ? "inoh_reduced_style" : "inoh_style",
        view.Nodes.Concat(view.Edges).Select(o => o.Details.Lid)
    );
    private readonly Dictionary<StoredObject, SbmlGlyph> glyphs = [];

    public SbmlLayout Draw(Network model, string? formatVersion)
    {
        InohGeometry.Repair(view, log);
        foreach (
            var node in view.Nodes.Where(n => n.Role != NodeRole.Diagram).OrderBy(n => n.Ancestors().Count())
        )
        {
            AddNode(node);
        }
        foreach (var edge in view.Edges)
            AddEdge(edge);
        var root = view.Nodes.Find(n => n.Role == NodeRole.Diagram);
        var layout = diagram.ToLayout(isReduced ? "reduced" : "full", DiagramFormat.Inoh, model);
        (layout.Name, layout.IsAuxiliary, layout.Details) = (
            isReduced ? "Reduced view" : model.Name,
            isReduced,
            new InohDiagram(formatVersion, isReduced, root?.Details)
        );
        return layout;
    }

    /// <summary>The outermost closed compound round a node, or else the node itself.</summary>
    private static StoredObject ShownAs(StoredObject node) =>
        node.Ancestors().LastOrDefault(a => a.Details.IsClosed && a.Bounds is not null) ?? node;

    private void AddNode(StoredObject node)
    {
        if (node.Bounds is not { } box)
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                $"The node '{node.Details.Lid}' has no position and is not drawn.",
                node.Position,
                node.Details.Lid
            );
            return;
        }
        var (isHidden, isOpen) = (ShownAs(node) != node, node.HasChildren && !node.Details.IsClosed);
        var entity =
            node.Role == NodeRole.Material
                ? (node.Element as SbmlSpecies)?.Entity
                    ?? Entity.Of(InohTypes.ClassOf(node.Details.Type) ?? default)
                : null;
        var glyph = glyphs[node] = new(
            node.Details.Lid,
            node.Role switch
            {
                NodeRole.Material => GlyphKind.Species,
                NodeRole.Process => GlyphKind.Reaction,
                _ => GlyphKind.Other,
            }
        )
        {
            ModelId = node.Element?.Id,
            Label = node.Name ?? node.Element?.Name,
            Bounds = box,
            Parent = node.Parent is null ? null : glyphs.GetValueOrDefault(node.Parent),
            // An open compound is a backdrop for what it holds.
            Z = isOpen && entity is null ? 1 : null,
            Meaning = new()
            {
                Entity = entity,
                Figure = node.Role == NodeRole.Event ? Figure.Group : Figure.None,
                View =
                    isHidden ? GlyphView.Hidden
                    : node.Details.IsClosed ? GlyphView.Brief
                    : GlyphView.Usual,
            },
            Details = node.Details,
            Position = node.Position,
        };
        diagram.Add(glyph, isHidden ? new(Presentation.Unset) : LookOf(node, entity, box.Local(), isOpen));
        if (!isHidden && glyph.Label is { } name)
            AddLabel(glyph, node, name, box, isOpen);
    }

    private static RenderGroup LookOf(StoredObject node, Entity? entity, Box box, bool isOpen)
    {
        var line = DefaultNotation.Line;
        var look = node.Role switch
        {
            NodeRole.Material => DefaultNotation.StyleSpecies(entity!.Class, box),
            NodeRole.Process => new(line with { Fill = White }, FullRectangle()),
            NodeRole.Event => new(
                line with
                {
                    Stroke = "#9aa7b3",
                    Fill = isOpen ? "#7f9cb814" : "#e4eaf0",
                },
                FullRectangle(8)
            ),
            _ => new(line with { Fill = isOpen ? Presentation.NoPaint : White }, FullRectangle()),
        };
        List<RenderShape> marks = [];
        for (var i = 0; i < entity?.Residues.Count; i++)
        {
            var (center, residue) = (
                OutlineAngle.ToPoint(
                    box,
                    entity.Residues.Count == 1 ? 0.3 * Math.PI : OutlineAngle.Spread(i, entity.Residues.Count)
                ),
                entity.Residues[i]
            );
            marks.AddRange([
                Circle(center, 6).With(WhiteFill),
                Caption(center, residue.HasStandardState ? residue.Symbol : "•", 8, DefaultNotation.LabelInk),
            ]);
        }
        if (node.Details.IsClosed && new SbmlPoint(box.Right, box.Bottom) is var corner)
        {
            marks.AddRange([
                Rectangle(Box.Around(corner, 10, 10)).With(WhiteFill),
                Polyline(corner - new SbmlPoint(3, 0), corner + new SbmlPoint(3, 0)),
                Polyline(corner - new SbmlPoint(0, 3), corner + new SbmlPoint(0, 3)),
            ]);
        }
        return new(look.Look, [.. look.Children, .. marks]);
    }

    private void AddLabel(SbmlGlyph glyph, StoredObject node, string name, Box box, bool isOpen)
    {
        var size = node.FontSize is > 0 and var given ? given : UsualFontSize;
        var isMonospace = node.Font is "DialogInput" or "Monospaced";
        var room = Math.Max(0, box.Width - 2);
        if (!node.KeepsWholeLabel && WidthOf(name, size) > room)
        {
            size = Math.Max(
                Math.Min(size, SmallestFontSize),
                Math.Floor(2 * size * room / WidthOf(name, size)) / 2
            );
            var whole = name;
            for (
                var kept = Math.Min(whole.Length, (int)(room / (0.2 * size)) + 2);
                WidthOf(name, size) > room && kept > 1;
                kept--
            )
            {
                name =
                    whole
                        .Substring(0, kept - (kept > 2 && char.IsHighSurrogate(whole[kept - 2]) ? 2 : 1))
                        .TrimEnd() + "…";
            }
        }
        var (width, height) = (WidthOf(name, size), TextMetrics.Height(name, size) + 6);
        var place = node.LabelPosition?.ToUpperInvariant() switch
        {
            "S" => box with { Y = box.Bottom, Height = height },
            "N" => box with { Y = box.Y - height, Height = height },
            "E" => box with { X = box.Right + 3, Width = width },
            "W" => box with { X = box.X - width - 3, Width = width },
            _ => isOpen ? box with { Height = height } : box,
        };
        diagram.AddLabel(
            glyph,
            name,
            place,
            Lettering(size, DefaultNotation.LabelInk) with
            {
                FontFamily = isMonospace ? "monospace" : node.Font ?? "sans-serif",
            }
        );

        double WidthOf(string text, double fontSize) =>
            isMonospace ? MonospaceWidth * fontSize * text.Length : TextMetrics.Width(text, fontSize);
    }

    private void AddEdge(StoredObject edge)
    {
        if (
            edge is not { Source: { Bounds: not null } source, Target: { Bounds: not null } target }
            || !glyphs.ContainsKey(source)
            || !glyphs.ContainsKey(target)
        )
        {
            return;
        }
        StoredObject from = ShownAs(source),
            to = ShownAs(target);
        var isHidden = from == to && from != source && to != target;
        (from, to) = isHidden ? (source, target) : (from, to);
        // Bends inside a closed compound went with its contents.
        var bends = from == source && to == target ? edge.Bends : [];
        var curve = Curve.Through([
            EndOf(from, from == source ? edge.SourcePoint : null),
            .. bends,
            EndOf(to, to == target ? edge.TargetPoint : null),
        ]);
        if (curve.IsPoint && from != to && from.Bounds!.Value.Center != to.Bounds!.Value.Center)
        {
            log.Add(
                DiagnosticCode.GeometryRepaired,
                $"The edge '{edge.Details.Lid}' ends where it starts; it is drawn straight.",
                edge.Position,
                edge.Details.Lid
            );
            curve = Curve.Line(from.Bounds.Value.Center, to.Bounds.Value.Center);
        }
        var effect = InohTypes.EffectOf(edge.Details.Type);
        curve = curve
            .TrimStart(DefaultNotation.Inside(glyphs[from], 0))
            .TrimEnd(DefaultNotation.Inside(glyphs[to], effect is null ? 0.5 : 3));

        var part = InohModel.PartOf(edge);
        var role = part?.Side switch
        {
            ParticipantSide.Reactant => LinkRole.Substrate,
            ParticipantSide.Product => LinkRole.Product,
            _ => effect is { } e ? LinkRoles.OfEffect(e) : LinkRole.Undefined,
        };
        var head =
            effect is { } control
                ? diagram.Ending("inoh_" + Words.Lower(control.Basic()), () =>
                    Heads.OfEffect(control.Basic(), 9)
                )
            : role == LinkRole.Substrate || edge.Details.Type == "Connected" ? null
            : diagram.Ending("inoh_arrow", () => Heads.Arrow(9, 7, DefaultNotation.Ink));
        var look = DefaultNotation.Line with
        {
            EndHead = head,
            Dashes = part is null && effect is null && head is not null ? "5,3" : null,
        };
        // A link belongs to its process only while that process can be seen.
        var owner = part is { } p && (isHidden || ShownAs(p.Process) == p.Process) ? glyphs[p.Process] : null;
        var far = glyphs[
            owner is null ? to
            : ShownAs(part!.Value.Material).Role == NodeRole.Material ? ShownAs(part.Value.Material)
            : part.Value.Material
        ];
        diagram.Add(
            new(edge.Details.Lid, GlyphKind.Link)
            {
                Parent = owner,
                Target = far,
                ModelId = far.ModelId,
                Label = edge.Name,
                TypedRole = role,
                FreeRole = owner is null && role == LinkRole.Undefined ? edge.Details.Type : null,
                Curve = role == LinkRole.Substrate && owner is not null ? curve.Reversed() : curve,
                Meaning = new()
                {
                    Interaction = effect ?? default,
                    View = isHidden ? GlyphView.Hidden : GlyphView.Usual,
                },
                Details = edge.Details,
                Position = edge.Position,
            },
            isHidden ? Presentation.Unset : look
        );
    }

    /// <summary>The specification does not say whether an end point is absolute. It is, unless only as an offset from the centre it lies on its node.</summary>
    private static SbmlPoint EndOf(StoredObject node, SbmlPoint? point)
    {
        var box = node.Bounds!.Value;
        return point is not { } given ? box.Center
            : !box.Inflate(2).Contains(given) && box.Inflate(2).Contains(box.Center + given)
                ? box.Center + given
            : given;
    }
}
