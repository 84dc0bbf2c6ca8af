using System.Xml.Linq;
using SbmlTools.Diagnostics;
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

/// <summary>Writes a layout as an INOH diagram of format 10/05/13.</summary>
internal sealed class InohWriter(DiagramView view, DiagnosticLog log)
{
    private const double ProcessSize = 12;

    private static readonly string[] Editorial = ["Author", "AuthorMailAdd", "Version", "Date"];
    private static readonly (string Database, string Attribute)[] Ontologies =
    [
        ("imr", "MoleculeRoleOntology"),
        ("iev", "EventOntology"),
        ("ilc", "LocationOntology"),
    ];

    private readonly Network model = view.Layout.Network;
    private readonly IdPool ids = new();
    private readonly Dictionary<SbmlGlyph, XElement> nodes = [];
    private readonly List<XElement> edges = [];

    public static XDocument Write(Conversion conversion)
    {
        var view = new DiagramView(conversion.Layouts[0]);
        var xml = new InohWriter(view, conversion.Log).Write();
        UndrawnContent.ReportLoss(conversion, [view], UndrawnContent.UndrawnCompartment.LivesOnAsLocation);
        return xml;
    }

    private XDocument Write()
    {
        foreach (var node in view.Nodes)
            AddNode(node, InohTypes.TypeOf(node.Meaning.Entity!.Class), node.Bounds!.Value);
        foreach (
            var frame in view.Compartments.Concat(view.Figures.Where(f => f.Meaning.Figure == Figure.Group))
        )
        {
            AddNode(frame, "EventCompound", frame.Extent!.Value);
        }
        foreach (var process in view.Processes)
            AddProcess(process);

        var root = Object(
            "node",
            "Diagram",
            model.Id is { Length: > 0 } id ? id : "diagram",
            model.Name ?? view.Layout.Name ?? model.Id,
            model,
            new("graphics"),
            new XElement("hierarchy")
        );
        foreach (var (glyph, node) in nodes)
        {
            var holder = glyph.Parent ?? (glyph.Meaning.Entity is null ? null : view.CompartmentOf(glyph));
            var parent = holder is not null && nodes.TryGetValue(holder, out var written) ? written : root;
            node.Element("hierarchy")!.Add(Pointer("parentNodePtr", parent));
            parent.Element("hierarchy")!.Add(Pointer("childNodesPtr", node));
        }
        root.Element("hierarchy")!.Add(edges.Select(edge => Pointer("childEdgePtr", edge)));
        ReportLoss();
        return ToDocument(new("inoh", Attr("FormatVersion", "10/05/13"), root, nodes.Values, edges));
    }

    private void AddNode(SbmlGlyph glyph, string type, Box box)
    {
        var isProcess = type == "Process";
        var graphics = new XElement(
            "graphics",
            Place(box.Center),
            Attr("Width", box.Width),
            Attr("Height", box.Height),
            Attr("Font", "Dialog"),
            Attr("FontSize", Math.Round(view.FontSizeOf(glyph) ?? (isProcess ? 9 : 12))),
            Attr("Close", glyph.Meaning.View == GlyphView.Brief ? true : null),
            Attr("NoCutLabelText", true),
            Attr("LabelPosition", isProcess ? "S" : null)
        );
        var element = model.Find(glyph.ModelId);
        var name = isProcess ? element?.Name ?? "" : DisplayNameOf(glyph);
        nodes[glyph] = Object(
            "node",
            type,
            isProcess ? glyph.ModelId ?? glyph.Id : glyph.Id,
            name,
            element,
            graphics,
            new XElement("hierarchy")
        );
    }

    private void AddProcess(ProcessView process)
    {
        AddNode(
            process.Glyph,
            "Process",
            process.Glyph.Bounds is { HasArea: true } box
                ? box
                : Box.Around(process.Center, ProcessSize, ProcessSize)
        );
        foreach (var arm in process.Arms)
        {
            var side = arm.Link.TypedRole.Side();
            var (type, isProduct) = (
                side switch
                {
                    ParticipantSide.Reactant => "In",
                    ParticipantSide.Product => "Out",
                    _ => InohTypes.TypeOf(arm.Link.Effect()),
                },
                side == ParticipantSide.Product
            );
            var outward = arm.Curve.Flatten(4);
            // A line that began well away from the centre, at a port or a branch point, keeps that corner.
            List<SbmlPoint> bends =
            [
                .. outward.Skip(outward[0].DistanceTo(process.Center) > ProcessSize ? 0 : 1),
            ];
            var tip = bends[bends.Count - 1];
            bends.RemoveAt(bends.Count - 1);
            var graphics = new XElement(
                "graphics",
                ListOf(
                    "bend",
                    (isProduct ? bends : Enumerable.Reverse(bends)).Select(bend => new XElement(
                        "point",
                        Place(bend)
                    ))
                ),
                new XElement(
                    isProduct ? "targetPoint" : "sourcePoint",
                    Place(arm.Node.Bounds!.Value.Nearest(tip))
                )
            );
            var (from, to) = isProduct ? (process.Glyph, arm.Node) : (arm.Node, process.Glyph);
            edges.Add(
                Object(
                    "edge",
                    type,
                    arm.Link.Id,
                    type,
                    null,
                    graphics,
                    Pointer("source", nodes[from]),
                    Pointer("target", nodes[to])
                )
            );
        }
    }

    private XElement Object(
        string kind,
        string type,
        string id,
        string name,
        SbmlElement? element,
        XElement graphics,
        params XElement[] rest
    ) =>
        new(
            kind,
            Attr("Type", type),
            Attr("LID", ids.Take(id)),
            Attr("GID", ""),
            Attr("MatID", element is SbmlSpecies ? element.Id : ""),
            Attr("PreMatID", ""),
            new XElement(
                "attributeGroup",
                AttributeList("System", [Value("DisplayName", name), Value("Comment", element?.Notes ?? "")]),
                AttributeList("Editing", Editorial.Select(attribute => Value(attribute, ""))),
                AttributeList("Biological", element is null ? [] : Biological(element))
            ),
            graphics,
            rest
        );

    private IEnumerable<XElement> Biological(SbmlElement element)
    {
        var species = element as SbmlSpecies;
        if (
            model.Find(species?.Compartment) is { } place
            && (place.Name is not null || model.Compartments.Count > 1)
        )
        {
            yield return Value(
                "LocationOntology",
                $"{place.Annotations.FirstOrDefault(a => a.Database == "ilc")?.Identifier} {place.Label}".Trim()
            );
        }
        foreach (var (database, attribute) in Ontologies.Where(o => species is null || o.Database != "ilc"))
        {
            foreach (var term in element.Annotations.Where(a => a.Database == database))
                yield return Value(attribute, term.Identifier);
        }
        foreach (
            var (residue, number) in species?.Modifications.Select((r, i) => (r, Numbers.Whole(i + 1))) ?? []
        )
        {
            yield return Compound(
                "SequenceFeature",
                ("AttributeSetNumber", number),
                ("Type", residue.State.ToLowerInvariant()),
                ("Position", ""),
                ("Site", residue.Residue ?? ""),
                ("Status", ""),
                ("Description", "")
            );
        }
        foreach (var paper in element.Annotations.Where(a => a.Database == "pubmed"))
        {
            yield return Compound(
                "Evidence",
                ("Type", "Generic"),
                ("Target", ""),
                ("Evidence Code", ""),
                ("Citation", "PubMed:" + paper.Identifier),
                ("Comment", "")
            );
        }
    }

    private static XElement AttributeList(string name, IEnumerable<XElement> attributes) =>
        new("attributeList", Attr("Name", name), attributes);

    private static XElement Value(string name, string value, string element = "attribute") =>
        new(element, Attr("Name", name), Attr("Value", value));

    private static XElement Compound(string name, params (string Name, string Value)[] parts) =>
        new("attribute", Attr("Name", name), parts.Select(p => Value(p.Name, p.Value, "sub-attribute")));

    private static XElement Pointer(string name, XElement to) =>
        new(name, Attr("GID", ""), Attr("LID", to.Get("LID")));

    private static XAttribute?[] Place(SbmlPoint point) => [Attr("XPoint", point.X), Attr("YPoint", point.Y)];

    private string DisplayNameOf(SbmlGlyph node) =>
        node.Meaning.Entity?.Class == SpeciesClass.Degraded ? "∅" : view.NameOf(node);

    private static IEnumerable<string> LocationTerms(SbmlElement? element) =>
        element?.Annotations.Where(a => a.Database == "ilc").Select(a => a.Identifier) ?? [];

    /// <summary>Whether the reader makes the same compartment again of what is written for its species.</summary>
    private bool IsOnlyAName(SbmlCompartment compartment)
    {
        var isWritten = compartment.Name is not null || model.Compartments.Count > 1;
        return compartment.Outside is null
            && compartment.Id == (isWritten ? IdPool.Legalize(compartment.Label) : "default");
    }

    private void ReportLoss()
    {
        log.Lost(
            DiagnosticCode.PictureLoss,
            "INOH has no colours, shapes or curves",
            view.Layout.LocalStyles.Concat(view.Layout.GlobalStyles)
                .Where(_ => view.Layout.TypedFormat != DiagramFormat.Inoh)
                .Select(s => s.Id)
        );
        log.Lost(
            DiagnosticCode.PictureLoss,
            "INOH has no place for these glyphs",
            view.Figures.Concat(view.LooseLinks)
                .Concat(view.Glyphs.Where(g => g.Meaning.Gate is not null))
                .Where(g => !nodes.ContainsKey(g))
                .Select(g => g.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has no compartment boxes, so they became event frames",
            view.Compartments.Select(c => c.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has few classes, and no multimers or activity",
            view.Nodes.Where(n =>
                    n.Meaning.Active
                    || n.Meaning.Entity
                        is { Multimer: > 1 }
                            or { StructuralState: not null }
                            or { Hypothetical: true }
                            or { ProteinType: not ProteinType.Generic }
                    || InohTypes.ClassOf(InohTypes.TypeOf(n.Meaning.Entity!.Class)) != n.Meaning.Entity.Class
                )
                .Select(n => n.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has no kinds of reaction, stoichiometry or reversibility",
            model
                .Reactions.Where(r =>
                    r.Reversible
                    || r.Interaction > Interaction.StateTransition
                    || r.Reactants.Concat(r.Products).Any(p => p.Stoichiometry is not 1)
                )
                .Select(r => r.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has no gates or necessary stimulation",
            model
                .Reactions.Where(r => r.Modifiers.Any(m => m.Effect.Basic() == BasicEffect.Trigger))
                .Select(r => r.Id)
                .Concat(view.GatedReactions)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH knows a compartment only as the name of a location",
            model.Compartments.Where(c => !IsOnlyAName(c)).Select(c => c.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "A material of INOH gets the location of its compartment, and no other",
            model
                .Species.Concat(model.Components)
                .Where(s => !LocationTerms(s).SequenceEqual(LocationTerms(model.Find(s.Compartment)).Take(1)))
                .Select(s => s.Id)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH has one name for a material, so the label took the place of the model's",
            view.Nodes.Where(n =>
                    model.Find(n.ModelId)?.Name is { } name
                    && Words.Squeezed(name) != Words.Squeezed(DisplayNameOf(n))
                )
                .Select(n => n.ModelId!)
        );
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH holds only citations and terms of its own ontologies",
            model
                .Elements.Concat(model.Components)
                .Where(e =>
                    e.Annotations.Any(a =>
                        a.Database != "pubmed" && !Ontologies.Any(o => o.Database == a.Database)
                    )
                )
                .Select(e => e.Id)
        );
    }
}
