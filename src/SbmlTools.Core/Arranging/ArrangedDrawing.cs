using SbmlTools.Editing;
using SbmlTools.Formats;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools.Arranging;

/// <summary>
/// Turns placed nodes into glyphs in the default look.
/// They come after the glyphs of the diagram that is being added to, if there is one.
/// </summary>
internal sealed class ArrangedDrawing(
    Graph graph,
    Network model,
    SbmlLayout? partial,
    IReadOnlyList<SbmlGlyph> existing
)
{
    private const double PageMargin = 20;

    // Where a compartment's name stands, from its top left corner.
    private const double TitleLeft = 14;
    private const double TitleTop = 10;
    private const double TitleHeight = 16;

    /// <summary>As large as the room that a reaction is given.</summary>
    private const double GateSize = 20;

    private const double GateFontSize = 7;

    private const double SideCompoundStrokeWidth = 0.75;
    private const string SideCompoundFill = "#fbfcfd";
    private const string SideCompoundInk = "#4b5663";
    private static readonly Color SideCompoundStroke = new(0xa3, 0xad, 0xb8);

    private readonly DiagramBuilder diagram = new(
        "arranged",
        existing.Select(glyph => glyph.Id).Concat(model.Elements.Select(element => element.Id))
    );
    private readonly Dictionary<Node, SbmlGlyph> speciesGlyphs = [];
    private readonly Dictionary<Compartment, SbmlGlyph> compartmentGlyphs = [];

    public SbmlLayout Draw()
    {
        List<Node> nodes = [.. graph.Nodes, .. graph.Nodes.SelectMany(node => node.SideNodes)];
        if (partial is null)
            StartDiagram(nodes);
        else
            KeepExisting(partial, nodes);

        foreach (var node in nodes.Where(node => !node.IsReaction && !node.IsFixed))
            AddSpecies(node);

        var links = new ArrangedLinks(diagram, speciesGlyphs);
        foreach (var node in nodes.Where(node => node.IsReaction))
            links.AddParticipants(node, AddReaction(node));
        links.AddInfluences(graph.Edges);
        return ToLayout();
    }

    private SbmlLayout ToLayout()
    {
        var layout = partial?.With(diagram.Glyphs) ?? diagram.ToLayout("layout", FormatTable.ForEdits, model);
        var content = Box.Covering(diagram.Glyphs.Select(glyph => glyph.Extent).OfType<Box>()) ?? default;
        var width = Math.Max(partial?.Width ?? 0, Math.Ceiling(content.Right + PageMargin));
        var height = Math.Max(partial?.Height ?? 0, Math.Ceiling(content.Bottom + PageMargin));
        layout.IsComplete = true;
        layout.LocalStyles = [diagram.Render];
        layout.StatedSize = new SbmlPoint(width, height);
        return layout;
    }

    private void KeepExisting(SbmlLayout old, List<Node> nodes)
    {
        var drawing = Drawing.Of(old);
        var paints = new PaintBox(drawing.Styles, diagram);
        var copies = Drawing.Copy(drawing.Glyphs);
        var copyOf = new Dictionary<SbmlGlyph, SbmlGlyph>();
        for (var i = 0; i < copies.Count; i++)
        {
            diagram.Add(copies[i], paints.Import(drawing.Styles.Find(drawing.Glyphs[i])));
            copyOf.Add(existing[i], copies[i]);
        }
        foreach (var node in nodes.Where(node => node.IsFixed))
            speciesGlyphs[node] = copyOf[node.ExistingGlyph!];
        diagram.Render.Background = drawing.Styles.Background.ToString();
    }

    /// <summary>
    /// Moves everything to the corner of the page and onto whole units, and draws the compartments.
    /// </summary>
    private void StartDiagram(List<Node> nodes)
    {
        var outerFirst = graph
            .Page.InnerFirst()
            .Reverse()
            .Where(compartment => compartment.Bounds is not null)
            .ToList();
        var walls = outerFirst.Select(compartment => compartment.Bounds!.Value);
        var content = Box.Covering(nodes.Select(node => node.Box).Concat(walls))!.Value;
        var shift = new SbmlPoint(PageMargin, PageMargin) - content.TopLeft;
        foreach (var node in nodes)
            node.At = new SbmlPoint(Math.Round(node.At.X + shift.X), Math.Round(node.At.Y + shift.Y));
        foreach (var compartment in outerFirst)
            AddCompartment(compartment, Rounded(compartment.Bounds!.Value.Offset(shift)));
    }

    private static Box Rounded(Box box) =>
        new(Math.Round(box.X), Math.Round(box.Y), Math.Round(box.Width), Math.Round(box.Height));

    private void AddCompartment(Compartment compartment, Box walls)
    {
        var element = compartment.Element!;
        var glyph = NewGlyph(element, GlyphKind.Compartment, walls);
        compartmentGlyphs[compartment] = glyph;
        diagram.Add(glyph, DefaultNotation.CompartmentStyle);

        var title = new Box(walls.X + TitleLeft, walls.Y + TitleTop, compartment.LabelWidth, TitleHeight);
        diagram.AddLabel(glyph, element.Label, title, DefaultNotation.CompartmentLettering);
    }

    private void AddSpecies(Node node)
    {
        var entity = ((SbmlSpecies)node.Element).Entity;
        var glyph = NewGlyph(node.Element, GlyphKind.Species, node.Box);
        glyph.Meaning = new GlyphMeaning { Entity = entity, IsClone = node.IsSideCompound };
        glyph.Parent = compartmentGlyphs.GetValueOrDefault(node.Compartment);
        speciesGlyphs[node] = glyph;

        var style = DefaultNotation.StyleSpecies(entity.Class, node.Box.Local());
        if (node.IsSideCompound)
        {
            style = style with
            {
                Look = Shapes.Pen(SideCompoundStroke, SideCompoundStrokeWidth, SideCompoundFill),
            };
        }
        diagram.Add(glyph, style);
        if (entity.Class == SpeciesClass.Degraded)
            return;

        var lettering = SpeciesLettering.For(node.IsSideCompound);
        var ink = node.IsSideCompound ? SideCompoundInk : DefaultNotation.LabelInk;
        diagram.AddLabel(
            glyph,
            lettering.LabelOf(node.Element),
            node.Box,
            Shapes.Lettering(lettering.FontSize, ink)
        );
    }

    private SbmlGlyph AddReaction(Node node)
    {
        var reaction = (SbmlReaction)node.Element;
        if (GateOf(reaction) is { } gate)
            return AddGate(node, gate);

        var square = Box.Around(node.At, ArrangedLinks.HubSize, ArrangedLinks.HubSize);
        var hub = NewGlyph(reaction, GlyphKind.Reaction, square);
        hub.Meaning = GlyphMeaning.Of(reaction.Interaction);

        // The square says that one thing becomes another, which an influence does not.
        if (ArrangedLinks.IsInfluence(reaction))
            return diagram.Add(hub, Presentation.Unset);
        return diagram.Add(hub, DefaultNotation.Line with { Fill = Shapes.White }, Shapes.FullRectangle());
    }

    /// <summary>
    /// The gate of a reaction that is one gate, from its reactants to its products. Null for any other.
    /// </summary>
    private static LogicGate? GateOf(SbmlReaction reaction) =>
        reaction.Controls is [{ Product: not null, Gates: [var only] }, ..] ? only.Operator : null;

    private SbmlGlyph AddGate(Node node, LogicGate gate)
    {
        var box = Box.Around(node.At, GateSize, GateSize);
        var hub = NewGlyph(node.Element, GlyphKind.Reaction, box);
        hub.Meaning = new GlyphMeaning { Interaction = Interaction.BooleanLogicGate, Gate = gate };

        var word = gate switch
        {
            LogicGate.Unknown => "?",
            LogicGate.Delay => "τ",
            _ => Words.UpperSnake(gate),
        };
        var sign = Shapes.Caption(box.Local().Center, word, GateFontSize, DefaultNotation.LabelInk);
        return diagram.Add(
            hub,
            DefaultNotation.Line with
            {
                Fill = Shapes.White,
            },
            Shapes.FullEllipse(),
            sign
        );
    }

    private SbmlGlyph NewGlyph(SbmlElement element, GlyphKind kind, Box box) =>
        new(diagram.NewId(element.Id + "_glyph"), kind)
        {
            ModelId = element.Id,
            Label = element.Label,
            Bounds = box,
        };
}
