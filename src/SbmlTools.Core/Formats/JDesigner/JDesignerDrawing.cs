using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Turns a stored diagram into a layout, in JDesigner's look: compartments from the largest down, then nodes,
/// reactions, and free shapes and texts.
/// </summary>
internal sealed class JDesignerDrawing
{
    private const double CompartmentRadius = 20;

    /// <summary>The depth of free shapes, which lie behind the network as they do in JDesigner.</summary>
    private const int BehindNetwork = 1;

    private static readonly StoredText CompartmentCaption = StoredText.Usual with
    {
        Offset = new SbmlPoint(12, 10),
    };

    private readonly StoredDiagram stored;
    private readonly Network model;
    private readonly string id;
    private readonly DiagnosticLog log;
    private readonly DiagramBuilder diagram;
    private readonly GlyphFactory glyphs;

    public JDesignerDrawing(StoredDiagram stored, Network model, string id, DiagnosticLog log)
    {
        this.stored = stored;
        this.model = model;
        this.id = id;
        this.log = log;
        var shadowNames = stored.Nodes.SelectMany(node => node.Shadows).Select(shadow => shadow.Name);
        diagram = new DiagramBuilder(id + "_style", shadowNames);
        glyphs = new GlyphFactory(diagram, model, id, log);
    }

    public SbmlLayout Draw()
    {
        JDesignerGeometry.Repair(stored, model, log);
        var compartments = stored.Compartments.Where(compartment => compartment.Bounds.HasArea);
        foreach (var compartment in compartments.OrderByDescending(compartment => compartment.Bounds.Area))
            AddCompartment(compartment);
        var nodes = new NodeDrawing(diagram, glyphs, model, log);
        foreach (var node in stored.PlacedNodes)
            nodes.Add(node);
        var arcs = new ArcDrawing(stored, diagram, glyphs, nodes, model, log);
        foreach (var arc in stored.Arcs)
            arcs.Add(arc);
        foreach (var free in stored.Objects)
            AddObject(free);
        if (stored.Details.Version == 1)
            ReportUndrawnSpecies(nodes);

        diagram.Render.Background = stored.Background?.ToString();
        var layout = diagram.ToLayout(id, DiagramFormat.JDesigner, model);
        layout.Name = stored.Details.Title;
        layout.Details = stored.Details;
        layout.Position = stored.Position;
        return layout;
    }

    private void AddCompartment(StoredBox compartment)
    {
        var modelId = compartment.ModelId ?? "";
        var glyph = glyphs.NewGlyph<SbmlCompartment>(modelId, GlyphKind.Compartment, compartment.Position);
        glyph.Bounds = compartment.Bounds;
        diagram.Add(glyph, glyphs.LookOf(compartment.Body!), FullRectangle(CompartmentRadius));
        glyphs.AddCaption(glyph, compartment.Text ?? CompartmentCaption);
    }

    private void AddObject(StoredBox free)
    {
        if (free.Body is not null && free.Bounds.HasArea)
            AddFreeShape(free, free.Body);
        else if (free.Text is { Value.Length: > 0 })
            AddFreeText(free, free.Text);
    }

    private void AddFreeShape(StoredBox free, StoredBody body)
    {
        var figure = body.Shape == BodyShape.Ellipse ? Figure.Ellipse : Figure.Rectangle;
        var glyph = new SbmlGlyph(diagram.NewId("shape"), GlyphKind.Other)
        {
            Bounds = free.Bounds,
            Z = BehindNetwork,
            Meaning = new GlyphMeaning { Figure = figure },
            Position = free.Position,
        };
        diagram.Add(glyph, glyphs.LookOf(body), GlyphFactory.Outline(body.Shape, free.Bounds.Local()));
    }

    private void AddFreeText(StoredBox free, StoredText text)
    {
        var glyph = new SbmlGlyph(diagram.NewId("text"), GlyphKind.Text)
        {
            Bounds = free.Bounds,
            Label = text.Value,
            Meaning = new GlyphMeaning { Figure = Figure.Note },
            Position = free.Position,
        };
        var look = text.Font with { Anchor = TextAnchor.Start, VerticalAnchor = VerticalAnchor.Top };
        diagram.Add(glyph, look);
    }

    private void ReportUndrawnSpecies(NodeDrawing nodes)
    {
        foreach (var species in model.Species.Where(species => nodes.Find(species.Id) is null))
        {
            log.Add(
                DiagnosticCode.NotDrawn,
                $"The species '{species.Id}' has no JDesigner data and is not in the diagram.",
                species.Position,
                species.Id
            );
        }
    }
}
