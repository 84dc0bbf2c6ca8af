using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>
/// A layout of any origin as nodes and processes, which is how the writers of the fixed notations need it.
/// </summary>
internal sealed class DiagramView
{
    /// <summary>A curve that ends within this of its node runs the usual way.</summary>
    private const double NearItsNode = 20;

    private readonly Drawing drawing;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> children;

    public DiagramView(SbmlLayout layout)
    {
        Layout = layout;
        drawing = Drawing.Of(layout);
        children = Glyphs.ToLookup(glyph => glyph.Parent);

        var compartments = Glyphs.Where(glyph =>
            glyph is { TypedKind: GlyphKind.Compartment, Bounds.HasArea: true }
        );
        Compartments =
        [
            .. compartments.OrderByDescending(compartment => compartment.Order ?? double.MaxValue),
        ];
        Nodes = [.. Glyphs.Where(IsNode)];
        var hubs = Glyphs.Where(glyph => glyph.TypedKind == GlyphKind.Reaction);
        Processes = [.. hubs.Select(ViewOf).OfType<ProcessView>()];
    }

    public SbmlLayout Layout { get; }
    public IReadOnlyList<SbmlGlyph> Glyphs => drawing.Glyphs;
    public Color Background => drawing.Styles.Background;

    /// <summary>From the back to the front.</summary>
    public List<SbmlGlyph> Compartments { get; }

    public List<SbmlGlyph> Nodes { get; }
    public List<ProcessView> Processes { get; }

    /// <summary>Texts, shapes and lines that stand for nothing in the model.</summary>
    public IEnumerable<SbmlGlyph> Figures =>
        Glyphs.Where(glyph => glyph.Extent is not null && IsFigure(glyph));

    /// <summary>Lines that are no part of a reaction, a gate or a tag.</summary>
    public IEnumerable<SbmlGlyph> LooseLinks => Glyphs.Where(IsLooseLink);

    /// <summary>
    /// The ids of the reactions that are drawn as a gate, or with one among their modifiers.
    /// </summary>
    public IEnumerable<string> GatedReactions =>
        Processes.Where(HasGate).Select(process => process.Glyph.ModelId ?? process.Glyph.Id);

    public IEnumerable<SbmlGlyph> ChildrenOf(SbmlGlyph glyph, GlyphKind kind) =>
        children[glyph].Where(child => child.TypedKind == kind);

    public Appearance LookOf(SbmlGlyph glyph) => Appearance.Of(glyph, drawing.Styles);

    /// <summary>What a glyph's style says for all its shapes.</summary>
    public Presentation StyleOf(SbmlGlyph glyph) => drawing.Styles.Find(glyph)?.Look ?? Presentation.Unset;

    /// <summary>A text is its own label.</summary>
    public SbmlGlyph? LabelOf(SbmlGlyph glyph)
    {
        if (glyph.TypedKind == GlyphKind.Text)
            return glyph;
        return ChildrenOf(glyph, GlyphKind.Text).FirstOrDefault(text => text.Label is not null);
    }

    /// <summary>The name without the line breaks that were only made to fit it in its box.</summary>
    public string NameOf(SbmlGlyph glyph) => glyph.Label ?? LabelOf(glyph)?.Label ?? "";

    public double? FontSizeOf(SbmlGlyph glyph) => LabelOf(glyph) is { } label ? LookOf(label).FontSize : null;

    /// <summary>The area that the letters of a glyph's label cover.</summary>
    public Box? TextBoxOf(SbmlGlyph glyph)
    {
        if (LabelOf(glyph) is not { Bounds: { } box, Label: { } text } label)
            return null;

        var appearance = LookOf(label);
        var fontSize = appearance.FontSize ?? DefaultNotation.FontSize;
        var width = TextMetrics.Width(text, fontSize);
        var height = TextMetrics.Height(text, fontSize);

        // The shares of the spare room that lie left of the letters, and above them.
        var shareLeft = appearance.Look.Anchor switch
        {
            TextAnchor.Middle => 0.5,
            TextAnchor.End => 1,
            _ => 0,
        };
        var shareAbove = appearance.Look.VerticalAnchor switch
        {
            null or VerticalAnchor.Top => 0,
            VerticalAnchor.Middle => 0.5,
            _ => 1,
        };
        return new Box(
            box.X + shareLeft * (box.Width - width),
            box.Y + shareAbove * (box.Height - height),
            width,
            height
        );
    }

    /// <summary>
    /// The compartment glyph that a node is said to be in or, failing that, the one of its species'
    /// compartment that it lies in.
    /// </summary>
    public SbmlGlyph? CompartmentOf(SbmlGlyph node)
    {
        var outermost = node;
        while (outermost.Parent is { TypedKind: not GlyphKind.Compartment } holder)
            outermost = holder;
        if (outermost.Parent is { } stated)
            return stated;

        var home = (Layout.Network.Find(outermost.ModelId) as SbmlSpecies)?.Compartment;
        var center = outermost.Extent?.Center ?? default;
        return Compartments.FindLast(glyph => glyph.ModelId == home && glyph.Bounds!.Value.Contains(center));
    }

    /// <summary>A link's curve running away from the glyph that owns it.</summary>
    public Curve Outward(SbmlGlyph link)
    {
        if (!Layout.IsComplete)
            return LinkGeometry.FromHub(link);

        // Our readers keep to the specification's directions, which hold even where nodes overlap and
        // distances mislead.
        var runsInward = link.TypedRole.IsModifier() && link.Parent?.TypedKind == GlyphKind.Reaction;
        var usual = runsInward ? link.Curve!.Reversed() : link.Curve!;
        var missesItsNode = link.Target?.Extent?.DistanceTo(usual.End) > NearItsNode;
        return missesItsNode ? LinkGeometry.FromHub(link) : usual;
    }

    private static bool IsNode(SbmlGlyph? glyph) =>
        glyph
            is {
                TypedKind: GlyphKind.Species or GlyphKind.Other,
                Meaning.Entity: not null,
                Bounds: not null
            };

    private static bool IsFigure(SbmlGlyph glyph)
    {
        if (glyph.TypedKind == GlyphKind.Text)
            return glyph.Parent is null && glyph.Label is not null;

        var isOrnament =
            glyph.Meaning.Figure is Figure.StateVariable or Figure.Information or Figure.Cardinality;
        return glyph is { TypedKind: GlyphKind.Other, Meaning: { Entity: null, Gate: null } } && !isOrnament;
    }

    private static bool IsLooseLink(SbmlGlyph glyph)
    {
        if (glyph is not { TypedKind: GlyphKind.Link, Curve: not null })
            return false;
        if (glyph.Parent is not { } owner)
            return true;
        return owner.TypedKind == GlyphKind.Other
            && owner.Meaning is { Gate: null, Figure: Figure.None or Figure.Group };
    }

    private static bool HasGate(ProcessView process) =>
        process.Glyph.Meaning.Gate is not null
        || process.Modifiers.Exists(arm => arm.Link.Meaning.Via is not null);

    /// <summary>Null for a reaction that has no place.</summary>
    private ProcessView? ViewOf(SbmlGlyph hub)
    {
        var links = ChildrenOf(hub, GlyphKind.Link).Where(link => IsNode(link.Target)).ToList();
        var curves = links.Where(link => link.Curve is not null).ToDictionary(link => link, Outward);
        var found = ShareOneCurve(hub, links, curves)
            ?? hub.Bounds?.Center
            ?? hub.Curve?.Middle
            ?? JunctionOf(curves);
        if (found is not { } center)
            return null;

        var arms = links.ToLookup(link => link.TypedRole.Side() ?? ParticipantSide.Modifier, ArmOf);
        return new ProcessView(
            hub,
            Layout.Network.Find(hub.ModelId) as SbmlReaction,
            center,
            Reactants: [.. arms[ParticipantSide.Reactant]],
            Products: [.. arms[ParticipantSide.Product]],
            Modifiers: [.. arms[ParticipantSide.Modifier]]
        );

        Arm ArmOf(SbmlGlyph link)
        {
            var node = link.Target!;
            var curve = curves.GetValueOrDefault(link)
                ?? Curve.Line(center, node.Bounds!.Value.EdgeToward(center));
            return new Arm(link, node, curve);
        }
    }

    /// <summary>
    /// A one-to-one reaction is often one curve, kept on one of its two links. This gives each link its half.
    /// </summary>
    /// <returns>Where the halves meet. Null for any other reaction.</returns>
    private static SbmlPoint? ShareOneCurve(
        SbmlGlyph hub,
        List<SbmlGlyph> links,
        Dictionary<SbmlGlyph, Curve> curves
    )
    {
        var main = links
            .Where(link => !link.TypedRole.IsModifier())
            .OrderBy(link => link.Curve is not null)
            .ToList();
        if (hub.Bounds is { HasArea: true } || main is not [{ Curve: null } bare, { Curve: not null } whole])
            return null;

        var (first, second) = curves[whole].Halves();
        curves[bare] = first.Reversed();
        curves[whole] = second;
        return second.Start;
    }

    private static SbmlPoint? JunctionOf(Dictionary<SbmlGlyph, Curve> curves)
    {
        var starts = curves
            .Where(entry => !entry.Key.TypedRole.IsModifier())
            .Select(entry => entry.Value.Start)
            .ToList();
        return starts.Count > 0 ? SbmlPoint.Mean(starts) : null;
    }
}
