using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Writes a layout as the annotations of JDesigner 1.</summary>
internal sealed class JDesignerWriter(SbmlFile file, DiagramView view, DiagnosticLog log)
{
    private const int Red = 255;

    private static readonly XNamespace Jd = JDesignerXml.Namespace;

    private readonly Network model = file.Network;
    private readonly Dictionary<SbmlGlyph, string?> shadowNames = [];

    // From Level 2 Version 2 on, an annotation may hold only one element of each namespace, so any further ones go inside the first.
    private readonly bool nests = file.IsAtLeast(2, 2);

    public static void Remove(SbmlFile file) => file.Remove(e => JDesignerXml.Owns(e.Name.NamespaceName));

    public static void Write(SbmlFile file, Conversion conversion) =>
        new JDesignerWriter(file, new(conversion.Layouts[0]), conversion.Log).Write();

    private void Write()
    {
        file.Declare("jd", Jd);
        var details = view.Layout.Details as JDesignerDiagram;
        var header = new XElement(
            Jd + "header",
            Part("VersionHeader", Attr("SBMLVersion", "1.0")),
            Part(
                "ModelHeader",
                Attr("Author", details?.Author ?? ""),
                Attr("ModelVersion", details?.ModelVersion ?? ""),
                Attr("ModelTitle", details?.Title ?? model.Label)
            )
        );
        var display = new XElement(
            Jd + "display",
            Part("SBMLGraphicsHeader", Attr("BackGroundColor", JDesignerXml.ToBgr(view.Background)))
        );

        // Level 1 allows no annotation on the root.
        Annotate(
            file.Level == 1 ? file.Of(model) : file.Root,
            header,
            display,
            ListOf(Jd + "otherDisplayObjects", view.Figures.Where(CanHold).Select(WriteObject))
        );

        var compartments = view.Compartments.ToLookup(c => c.ModelId);
        foreach (var compartment in model.Compartments)
        {
            Annotate(
                file.Of(compartment),
                new XElement(
                    Jd + "display",
                    BoundingBox(compartments[compartment.Id].FirstOrDefault()?.Bounds ?? default)
                )
            );
        }
        var nodes = view.Nodes.ToLookup(n => n.ModelId);
        foreach (var species in model.Species.Where(s => nodes.Contains(s.Id) && file.Of(s) is not null))
            WriteNode(species, [.. nodes[species.Id]]);
        var processes = view
            .Processes.Where(p => file.Of(p.Reaction) is not null)
            .GroupBy(p => p.Reaction)
            .Select(g => g.First())
            .ToList();
        processes.ForEach(WriteArc);
        ReportLoss(processes, compartments);
    }

    private void Annotate(XElement? owner, XElement first, params XElement?[] others)
    {
        if (owner is null)
            return;
        if (nests)
            first.Add(others);
        foreach (var element in (nests ? [] : others.OfType<XElement>().Reverse()).Append(first))
            file.Annotate(owner, element);
    }

    /// <summary>JDesigner itself leaves inner elements unprefixed, which only Level 1 allows.</summary>
    private XElement Part(string name, params object?[] content) =>
        new((file.Level == 1 ? file.Core : Jd) + name, content);

    private static XAttribute[] Pixels(SbmlPoint point, string x = "x", string y = "y") =>
        [new(x, Numbers.Short(point.X, 0)), new(y, Numbers.Short(point.Y, 0))];

    private XElement BoundingBox(Box box) =>
        Part("boundingBox", Pixels(box.TopLeft), Pixels(new(box.Width, box.Height), "w", "h"));

    private double PointsOf(SbmlGlyph glyph) =>
        Math.Max(
            1,
            Math.Round(view.FontSizeOf(glyph) / JDesignerXml.PixelsPerPoint ?? JDesignerXml.UsualPoints)
        );

    private XElement Font(SbmlGlyph glyph)
    {
        var look = view.LabelOf(glyph) is { } label ? view.LookOf(label) : null;
        return Part(
            "font",
            Attr(
                "fontName",
                look?.Look.FontFamily switch
                {
                    null or "sans-serif" or "sans" => "Arial",
                    "serif" => "Times New Roman",
                    "monospace" => "Courier New",
                    var name => name,
                }
            ),
            Attr("fontSize", PointsOf(glyph)),
            Attr(
                "fontStyle",
                $"{(look?.Look.Bold == true ? "B" : "")}{(look?.Look.Italic == true ? "I" : "")}{(look?.Look.Underline == true ? "U" : "")}"
            ),
            Attr("fontColor", JDesignerXml.ToBgr(look?.Stroke ?? Color.Black))
        );
    }

    private bool CanHold(SbmlGlyph figure) =>
        figure.Meaning.View != GlyphView.Hidden
        && (
            figure.TypedKind == GlyphKind.Text
            || (figure.Curve is null && view.LookOf(figure).Body is RenderEllipse)
        );

    private XElement WriteObject(SbmlGlyph figure) =>
        figure.TypedKind == GlyphKind.Text
            ? Part(
                "textObject",
                Attr("name", figure.Label),
                Font(figure),
                BoundingBox(view.TextBoxOf(figure) ?? default)
            )
            : Part(
                "circleObject",
                Part(
                    "shapeProperties",
                    Attr("fillColor", JDesignerXml.ToBgr(view.LookOf(figure).Fill ?? view.Background)),
                    Attr("outlineColor", JDesignerXml.ToBgr(view.LookOf(figure).Stroke ?? Color.Black))
                ),
                BoundingBox(figure.Bounds ?? default)
            );

    /// <summary>A node's size follows from its name, so it is the centre that is kept.</summary>
    private void WriteNode(SbmlSpecies species, List<SbmlGlyph> glyphs)
    {
        var (main, look) = (glyphs[0], view.LookOf(glyphs[0]));
        var half =
            JDesignerXml.NodeSize(
                species.StoredName ?? species.Label,
                Math.Round(PointsOf(main) * JDesignerXml.PixelsPerPoint)
            ) * 0.5;
        for (var i = 0; i < glyphs.Count; i++)
            shadowNames[glyphs[i]] = i == 0 ? null : $"___{species.Id}_{Numbers.Whole(i - 1)}";
        var display = new XElement(
            Jd + "display",
            Pixels(main.Bounds!.Value.Center - half),
            Attr("iconIndex", (main.Details as JDesignerNode)?.IconIndex ?? -1),
            Attr("edgeThickness", Math.Max(1, Math.Round(look.StrokeWidth ?? 1))),
            Attr("edgeColor", JDesignerXml.ToBgr(look.Stroke ?? Color.Black)),
            Attr("selectedEdgeColor", Red),
            Attr("fillColor", JDesignerXml.ToBgr(look.Fill ?? Color.White)),
            Attr(
                "borderType",
                look.Body switch
                {
                    null => "ntNone",
                    RenderEllipse => "ntCircle",
                    RenderRectangle { RadiusX: null, RadiusY: null } => "ntSquare",
                    _ => "ntRound",
                }
            ),
            Font(main)
        );
        Annotate(
            file.Of(species),
            display,
            ListOf(
                Jd + "listOfShadows",
                glyphs
                    .Skip(1)
                    .Select(g =>
                        Part("shadow", Attr("name", shadowNames[g]), Pixels(g.Bounds!.Value.Center - half))
                    )
            )
        );
    }

    private void WriteArc(ProcessView process)
    {
        var reaction = process.Reaction!;
        List<Arm> unused = [.. process.Reactants, .. process.Products];
        List<SbmlPoint> points = [process.Center];
        foreach (var participant in reaction.Reactants.Concat(reaction.Products))
        {
            var arm = unused.Find(a =>
                a.Link.TypedRole.Side() == participant.Side && NodeFor(a.Node)?.ModelId == participant.Species
            );
            var (inner, outer) = arm is null
                ? (process.Center, process.Center)
                : ControlsOf(arm.Curve, process.Center, NodeFor(arm.Node)!.Bounds!.Value.Center);
            points.AddRange(participant.Side == ParticipantSide.Product ? [inner, outer] : [outer, inner]);
            if (arm is not null && unused.Remove(arm) && shadowNames[NodeFor(arm.Node)!] is { } shadow)
                Annotate(file.Of(participant), new(Jd + "shadowRef", Attr("shadowRef", shadow)));
        }
        if (
            reaction is { Reactants.Count: 1, Products.Count: 1 }
            && process is { Reactants: [var from, ..], Products: [var to, ..] }
        )
        {
            // One Bézier that passes through the reaction's centre halfway along.
            SbmlPoint start = from.Node.Bounds!.Value.Center,
                end = to.Node.Bounds!.Value.Center,
                first = start + (points[1] - start) * 2,
                second = end + (points[4] - end) * 2;
            var shift = (process.Center - Segment.Bezier(start, first, second, end).At(0.5)) * (4.0 / 3);
            points = [default, first + shift, second + shift];
        }
        else if (reaction is { Reactants.Count: 1, Products.Count: 1 })
        {
            points = [default];
        }
        var look = view.LookOf(
            process.Products.Concat(process.Reactants).FirstOrDefault()?.Link ?? process.Glyph
        );
        var color = JDesignerXml.ToBgr(look.Stroke ?? Color.Black);
        Annotate(
            file.Of(reaction),
            new(
                Jd + "arcSeg",
                Attr("lineThickness", Math.Max(1, Math.Round(look.StrokeWidth ?? 1))),
                Attr("lineColor", color),
                Attr("fillColor", color),
                Attr("selectedLineColor", Red),
                points.Select(p => Part("pt", Pixels(p)))
            )
        );
    }

    /// <summary>The written node for a glyph: for a member of a complex, that of the complex.</summary>
    private SbmlGlyph? NodeFor(SbmlGlyph? glyph)
    {
        while (glyph is not null && !shadowNames.ContainsKey(glyph))
            glyph = glyph.Parent;
        return glyph;
    }

    /// <summary>The control points of the one Bézier, from centre to centre, that is most like a curve.</summary>
    private static (SbmlPoint Inner, SbmlPoint Outer) ControlsOf(
        Curve curve,
        SbmlPoint center,
        SbmlPoint node
    ) =>
        curve.Segments switch
        {
            [{ IsBezier: true } only] => (only.Control1, only.Control2),
            [_] => (center.Toward(node, 1.0 / 3), center.Toward(node, 2.0 / 3)),
            var several => (several[0].End, several[several.Count - 1].Start),
        };

    private void ReportLoss(List<ProcessView> written, ILookup<string?, SbmlGlyph> compartments)
    {
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 sizes each node by its name and has three plain shapes",
            shadowNames.Keys.Where(n => n.Details is not JDesignerNode { Shape: ['n', ..] }).Select(n => n.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 draws no modifiers",
            written.Where(p => p.Modifiers.Count > 0).Select(p => p.Reaction!.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 has one curve for each line, and no bends",
            written
                .Where(p => p.Reactants.Concat(p.Products).Any(a => a.Curve.Segments.Count > 1))
                .Select(p => p.Reaction!.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "JDesigner 1 has no place for these glyphs",
            view.Nodes.Except(shadowNames.Keys)
                .Concat(view.Figures.Where(f => !CanHold(f)))
                .Concat(view.LooseLinks)
                .Concat(view.Processes.Except(written).Select(p => p.Glyph))
                .Concat(compartments.SelectMany(c => c.Skip(file.Of(model.Find(c.Key)) is null ? 0 : 1)))
                .Select(g => g.Id)
        );
        var detailed = model
            .Species.Where(s => s.Components.Count > 0 || s.Entity != Entity.Of(Sbo.ClassOf(s.SboTerm)))
            .Select(s => s.Id);
        var active = view.Nodes.Where(n => n.Meaning.Active).Select(n => n.ModelId ?? n.Id);
        if (view.Layout.IsComplete)
        {
            log.Lost(
                DiagnosticCode.MeaningLoss,
                "JDesigner has no classes, states or complexes",
                detailed.Concat(active)
            );
        }
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "JDesigner has no kinds of reaction, signs of modifiers or gates",
            model.Reactions.Where(SaysMoreThanItsTerms).Select(r => r.Id).Concat(view.GatedReactions)
        );
    }

    /// <summary>Whether a reaction's kind, or the effect of a modifier, is known only from the diagram that is being replaced.</summary>
    private bool SaysMoreThanItsTerms(SbmlReaction reaction) =>
        (
            reaction.Interaction > Interaction.StateTransition
            && reaction.Interaction != Sbo.ProcessOf(file.Of(reaction)?.Get("sboTerm"))
        )
        || reaction.Modifiers.Any(modifier =>
            modifier.Effect != Sbo.EffectOf(file.Of(modifier)?.Get("sboTerm"))
        );
}
