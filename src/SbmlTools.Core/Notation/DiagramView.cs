using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;

namespace SbmlTools.Notation;

/// <summary>A link to a node, with its curve running outward from the reaction.</summary>
internal sealed record Arm(SbmlGlyph Link, SbmlGlyph Node, Curve Curve)
{
    public bool IsSide => Link.TypedRole is LinkRole.SideSubstrate or LinkRole.SideProduct;
}

internal sealed record ProcessView(
    SbmlGlyph Glyph,
    SbmlReaction? Reaction,
    SbmlPoint Center,
    List<Arm> Reactants,
    List<Arm> Products,
    List<Arm> Modifiers
)
{
    public Interaction Kind => Glyph.Meaning.Interaction;
    public IEnumerable<Arm> Arms => Reactants.Concat(Products).Concat(Modifiers);
}

/// <summary>A layout of any origin as nodes and processes, which is how the writers of the fixed notations need it.</summary>
internal sealed class DiagramView
{
    private readonly Drawing drawing;
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> children;

    public DiagramView(SbmlLayout layout)
    {
        Layout = layout;
        drawing = Drawing.Of(layout);
        children = Glyphs.ToLookup(g => g.Parent);
        Compartments =
        [
            .. Glyphs
                .Where(g => g is { TypedKind: GlyphKind.Compartment, Bounds.HasArea: true })
                .OrderByDescending(g => g.Order ?? double.MaxValue),
        ];
        Nodes = [.. Glyphs.Where(IsNode)];
        Processes =
        [
            .. Glyphs.Where(g => g.TypedKind == GlyphKind.Reaction).Select(ViewOf).OfType<ProcessView>(),
        ];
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
        Glyphs.Where(g =>
            g.Extent is not null
            && g.TypedKind switch
            {
                GlyphKind.Text => g.Parent is null && g.Label is not null,
                GlyphKind.Other => g.Meaning
                    is {
                        Entity: null,
                        Gate: null,
                        Figure: not (Figure.StateVariable or Figure.Information or Figure.Cardinality)
                    },
                _ => false,
            }
        );

    /// <summary>Lines that are no part of a reaction, a gate or a tag.</summary>
    public IEnumerable<SbmlGlyph> LooseLinks =>
        Glyphs.Where(g =>
            g
                is {
                    TypedKind: GlyphKind.Link,
                    Curve: not null,
                    Parent: null
                        or {
                            TypedKind: GlyphKind.Other,
                            Meaning: { Gate: null, Figure: Figure.None or Figure.Group }
                        }
                }
        );

    /// <summary>The ids of the reactions that are a gate, or have one among their modifiers.</summary>
    public IEnumerable<string> GatedReactions =>
        Processes
            .Where(p =>
                p.Glyph.Meaning.Gate is not null
                || p.Modifiers.Exists(arm => arm.Link.Meaning.Via is not null)
            )
            .Select(p => p.Glyph.ModelId ?? p.Glyph.Id);

    public IEnumerable<SbmlGlyph> ChildrenOf(SbmlGlyph glyph, GlyphKind kind) =>
        children[glyph].Where(g => g.TypedKind == kind);

    public Appearance LookOf(SbmlGlyph glyph) => Appearance.Of(glyph, drawing.Styles);

    /// <summary>What a glyph's style says for all its shapes.</summary>
    public Presentation StyleOf(SbmlGlyph glyph) => drawing.Styles.Find(glyph)?.Look ?? Presentation.Unset;

    public SbmlGlyph? LabelOf(SbmlGlyph glyph) =>
        glyph.TypedKind == GlyphKind.Text
            ? glyph
            : ChildrenOf(glyph, GlyphKind.Text).FirstOrDefault(t => t.Label is not null);

    /// <summary>The name without the line breaks that were only made to fit it in its box.</summary>
    public string NameOf(SbmlGlyph glyph) => glyph.Label ?? LabelOf(glyph)?.Label ?? "";

    public double? FontSizeOf(SbmlGlyph glyph) => LabelOf(glyph) is { } label ? LookOf(label).FontSize : null;

    /// <summary>The area that the letters of a glyph's label cover.</summary>
    public Box? TextBoxOf(SbmlGlyph glyph)
    {
        if (LabelOf(glyph) is not { Bounds: { } box, Label: { } text } label)
            return null;
        var look = LookOf(label);
        double width = TextMetrics.Width(text, look.FontSize ?? 12),
            height = TextMetrics.Height(text, look.FontSize ?? 12);
        var u = look.Look.Anchor switch
        {
            TextAnchor.Middle => 0.5,
            TextAnchor.End => 1,
            _ => 0,
        };
        var v = look.Look.VerticalAnchor switch
        {
            VerticalAnchor.Middle => 0.5,
            null or VerticalAnchor.Top => 0,
            _ => 1,
        };
        return new(box.X + u * (box.Width - width), box.Y + v * (box.Height - height), width, height);
    }

    /// <summary>The compartment glyph that a node is said to be in or, failing that, the one of its species' compartment that it lies in.</summary>
    public SbmlGlyph? CompartmentOf(SbmlGlyph node)
    {
        var outermost = node;
        while (outermost.Parent is { TypedKind: not GlyphKind.Compartment } holder)
            outermost = holder;
        var id = (Layout.Network.Find(outermost.ModelId) as SbmlSpecies)?.Compartment;
        return outermost.Parent
            ?? Compartments.FindLast(c =>
                c.ModelId == id && c.Bounds!.Value.Contains(outermost.Extent?.Center ?? default)
            );
    }

    /// <summary>A link's curve running away from the glyph that owns it.</summary>
    public Curve Outward(SbmlGlyph link)
    {
        const double Near = 20;
        // The readers keep to the specification's directions, which hold even where nodes overlap and distances mislead.
        var usual =
            link.TypedRole.IsModifier() && link.Parent?.TypedKind == GlyphKind.Reaction
                ? link.Curve!.Reversed()
                : link.Curve!;
        return Layout.IsComplete && !(link.Target?.Extent?.DistanceTo(usual.End) > Near)
            ? usual
            : LinkGeometry.FromHub(link);
    }

    private static bool IsNode(SbmlGlyph? glyph) =>
        glyph
            is {
                TypedKind: GlyphKind.Species or GlyphKind.Other,
                Meaning.Entity: not null,
                Bounds: not null
            };

    private ProcessView? ViewOf(SbmlGlyph hub)
    {
        var links = ChildrenOf(hub, GlyphKind.Link).Where(l => IsNode(l.Target)).ToList();
        var curves = links.Where(l => l.Curve is not null).ToDictionary(l => l, Outward);
        SbmlPoint? center = hub.Bounds?.Center ?? hub.Curve?.Middle;

        // A one-to-one reaction is often one curve, kept on the product's link.
        if (
            links.Where(l => !l.TypedRole.IsModifier()).OrderBy(l => l.Curve is not null).ToList()
                is [{ Curve: null } bare, { Curve: not null } whole]
            && hub.Bounds is not { HasArea: true }
        )
        {
            var (first, second) = curves[whole].Halves();
            (curves[bare], curves[whole], center) = (first.Reversed(), second, second.Start);
        }
        var starts = curves.Where(c => !c.Key.TypedRole.IsModifier()).Select(c => c.Value.Start).ToList();
        if ((center ?? (starts.Count > 0 ? SbmlPoint.Mean(starts) : null)) is not { } middle)
            return null;
        var arms = links.ToLookup(
            l => l.TypedRole.Side() ?? ParticipantSide.Modifier,
            l => new Arm(
                l,
                l.Target!,
                curves.GetValueOrDefault(l) ?? Curve.Line(middle, l.Target!.Bounds!.Value.EdgeToward(middle))
            )
        );
        return new(
            hub,
            Layout.Network.Find(hub.ModelId) as SbmlReaction,
            middle,
            [.. arms[ParticipantSide.Reactant]],
            [.. arms[ParticipantSide.Product]],
            [.. arms[ParticipantSide.Modifier]]
        );
    }
}
