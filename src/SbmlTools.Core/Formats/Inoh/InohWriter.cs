using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Inoh;

/// <summary>
/// Writes a layout as an INOH diagram. Species become materials and reactions become processes.
/// INOH has no compartment boxes, so those become the frames of events, as groups do.
/// </summary>
internal sealed class InohWriter(DiagramView view)
{
    private const string FormatVersion = "10/05/13";
    private const double UsualFontSize = 12;
    private const double ProcessFontSize = 9;

    /// <summary>For a reaction whose glyph has no box.</summary>
    private const double ProcessSize = 12;

    /// <summary>INOH has no Béziers, so each is written as this many straight segments.</summary>
    private const int StepsPerBezier = 4;

    private readonly Network model = view.Layout.Network;
    private readonly AttributeWriter attributes = new(view.Layout.Network);
    private readonly IdPool lids = new();
    private readonly Dictionary<SbmlGlyph, XElement> nodes = [];
    private readonly List<XElement> edges = [];

    public static XDocument Write(Conversion conversion)
    {
        var view = new DiagramView(conversion.Layouts[0]);
        var writer = new InohWriter(view);
        var xml = writer.Write();
        new InohLoss(view, writer.nodes.Keys, conversion.Log).Report();
        UndrawnContent.ReportLoss(conversion, [view], UndrawnContent.UndrawnCompartment.LivesOnAsLocation);
        return xml;
    }

    public static string DisplayNameOf(SbmlGlyph node, DiagramView view) =>
        node.Meaning.Entity?.Class == SpeciesClass.Degraded ? "∅" : view.NameOf(node);

    private XDocument Write()
    {
        foreach (var material in view.Nodes)
            AddNode(material, InohTypes.TypeOf(material.Meaning.Entity!.Class), material.Bounds!.Value);
        var groups = view.Figures.Where(figure => figure.Meaning.Figure == Figure.Group);
        foreach (var frame in view.Compartments.Concat(groups))
            AddNode(frame, InohTypes.EventCompound, frame.Extent!.Value);
        foreach (var process in view.Processes)
            AddProcess(process);

        var root = NewRoot();
        WriteHierarchy(root);
        return ToDocument(
            new XElement("inoh", Attr("FormatVersion", FormatVersion), root, nodes.Values, edges)
        );
    }

    private XElement NewRoot()
    {
        var id = model.Id is { Length: > 0 } ? model.Id : "diagram";
        var name = model.Name ?? view.Layout.Name ?? model.Id;
        return NewNode(InohTypes.Diagram, id, name, model, new XElement("graphics"));
    }

    private void WriteHierarchy(XElement root)
    {
        foreach (var (glyph, node) in nodes)
        {
            var parent = ParentOf(glyph) ?? root;
            HierarchyOf(node).Add(Pointer("parentNodePtr", parent));
            HierarchyOf(parent).Add(Pointer("childNodesPtr", node));
        }
        HierarchyOf(root).Add(edges.Select(edge => Pointer("childEdgePtr", edge)));
    }

    private static XElement HierarchyOf(XElement node) => node.Element("hierarchy")!;

    private XElement? ParentOf(SbmlGlyph glyph)
    {
        var holder = glyph.Parent;
        if (holder is null && glyph.Meaning.Entity is not null)
            holder = view.CompartmentOf(glyph);
        return holder is null ? null : nodes.GetValueOrDefault(holder);
    }

    private void AddNode(SbmlGlyph glyph, string type, Box box)
    {
        var graphics = NodeGraphics(glyph, box, UsualFontSize);
        nodes[glyph] = NewNode(
            type,
            glyph.Id,
            DisplayNameOf(glyph, view),
            model.Find(glyph.ModelId),
            graphics
        );
    }

    private void AddProcess(ProcessView process)
    {
        var glyph = process.Glyph;
        var box = glyph.Bounds is { HasArea: true } own
            ? own
            : Box.Around(process.Center, ProcessSize, ProcessSize);
        var graphics = NodeGraphics(glyph, box, ProcessFontSize);
        // The label of a process goes under its node.
        graphics.Add(Attr("LabelPosition", "S"));
        var element = model.Find(glyph.ModelId);
        nodes[glyph] = NewNode(
            InohTypes.Process,
            glyph.ModelId ?? glyph.Id,
            element?.Name ?? "",
            element,
            graphics
        );

        foreach (var arm in process.Arms)
            AddEdge(process, arm);
    }

    private XElement NodeGraphics(SbmlGlyph glyph, Box box, double usualFontSize) =>
        new(
            "graphics",
            Place(box.Center),
            Attr("Width", box.Width),
            Attr("Height", box.Height),
            Attr("Font", "Dialog"),
            Attr("FontSize", Math.Round(view.FontSizeOf(glyph) ?? usualFontSize)),
            glyph.Meaning.View == GlyphView.Brief ? Attr("Close", true) : null,
            Attr("NoCutLabelText", true)
        );

    /// <summary>The edge of a product runs from its process, and any other runs to it.</summary>
    private void AddEdge(ProcessView process, Arm arm)
    {
        var isProduct = arm.Link.TypedRole.Side() == ParticipantSide.Product;
        var source = isProduct ? process.Glyph : arm.Node;
        var target = isProduct ? arm.Node : process.Glyph;
        var type = EdgeTypeOf(arm.Link);
        var edge = NewObject("edge", type, arm.Link.Id, name: type, element: null);
        edge.Add(
            EdgeGraphics(process, arm, isProduct),
            Pointer("source", nodes[source]),
            Pointer("target", nodes[target])
        );
        edges.Add(edge);
    }

    private static string EdgeTypeOf(SbmlGlyph link) =>
        link.TypedRole.Side() switch
        {
            ParticipantSide.Reactant => InohTypes.ReactantEdge,
            ParticipantSide.Product => InohTypes.ProductEdge,
            _ => InohTypes.TypeOf(link.Effect()),
        };

    private static XElement EdgeGraphics(ProcessView process, Arm arm, bool isProduct)
    {
        var outward = arm.Curve.Flatten(StepsPerBezier);
        var tip = arm.Node.Bounds!.Value.Nearest(outward[outward.Count - 1]);
        // A line that began well away from the centre, at a port or a branch point, keeps that corner.
        var startsAway = outward[0].DistanceTo(process.Center) > ProcessSize;
        var bends = outward.Take(outward.Count - 1).Skip(startsAway ? 0 : 1).ToList();
        if (!isProduct)
            bends.Reverse();
        return new XElement(
            "graphics",
            ListOf("bend", bends.Select(bend => new XElement("point", Place(bend)))),
            new XElement(isProduct ? "targetPoint" : "sourcePoint", Place(tip))
        );
    }

    private XElement NewNode(string type, string id, string name, SbmlElement? element, XElement graphics)
    {
        var node = NewObject("node", type, id, name, element);
        node.Add(graphics, new XElement("hierarchy"));
        return node;
    }

    /// <summary>
    /// What a node and an edge have in common. The graphics and the pointers come after it.
    /// </summary>
    private XElement NewObject(string tag, string type, string id, string name, SbmlElement? element) =>
        new(
            tag,
            Attr("Type", type),
            Attr("LID", lids.Take(id)),
            Attr("GID", ""),
            Attr("MatID", element is SbmlSpecies ? element.Id : ""),
            Attr("PreMatID", ""),
            attributes.Group(name, element)
        );

    private static XElement Pointer(string name, XElement to) =>
        new(name, Attr("GID", ""), Attr("LID", to.Get("LID")));

    private static XAttribute?[] Place(SbmlPoint point) => [Attr("XPoint", point.X), Attr("YPoint", point.Y)];
}
