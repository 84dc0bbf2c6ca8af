using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Scenes;

/// <summary>Puts styled glyphs in paint order and turns each into a group.</summary>
internal sealed class SceneBuilder(
    StyleSheet styles,
    ImageFolder images,
    DiagnosticLog log,
    CancellationToken cancellation
)
{
    private const double Margin = 10;

    /// <summary>
    /// Taken off the margin, so that an edge on a whole number rounds the same way however it was computed.
    /// </summary>
    private const double RoundingAllowance = 0.001;

    /// <summary>The length of the longest usual head.</summary>
    private const double HeadLength = 15;

    private readonly ShapePainter painter = new(styles.Definitions, images, styles.Background);

    /// <summary>The links, labels and parts of each glyph, which are painted within its group.</summary>
    private readonly Dictionary<SbmlGlyph, List<SbmlGlyph>> attached = [];

    private enum PartLayer
    {
        LinkBehind,
        LinkInFront,
        Decoration,
        Label,
    }

    public bool HigherZIsInFront { get; init; }

    /// <summary>
    /// With <paramref name="take"/>, each node is handed over as it is made, and the scene keeps none.
    /// </summary>
    public Scene Build(IReadOnlyList<SbmlGlyph> glyphs, Action<SceneNode>? take = null)
    {
        var roots = FindRoots(glyphs);
        painter.Area = AreaOf(roots);
        var entityArea = AreaOf(roots.Where(root => root.Meaning.Entity is not null));
        var nodes = new List<SceneNode>();
        take ??= nodes.Add;
        foreach (var root in InPaintOrder(roots))
            take(IsVastCompartment(root, entityArea) ? BuildBackdrop(root) : BuildGroup(root));
        return new Scene(nodes, ViewBoxRound(painter.Bounds ?? default)) { Background = styles.Background };
    }

    /// <summary>
    /// The visible glyphs that are painted on their own. The others are attached to their owners.
    /// </summary>
    private List<SbmlGlyph> FindRoots(IReadOnlyList<SbmlGlyph> glyphs)
    {
        var roots = new List<SbmlGlyph>();
        var budget = new ShapeBudget(styles);
        foreach (var glyph in glyphs)
        {
            if (glyph.Meaning.View == GlyphView.Hidden)
                continue;

            budget.Spend(glyph);
            var goesWithOwner = glyph.IsPart || glyph.TypedKind is GlyphKind.Link or GlyphKind.Text;
            if (goesWithOwner && glyph.Parent is { } owner)
                Attach(glyph, owner);
            else
                roots.Add(glyph);
        }
        return roots;
    }

    private void Attach(SbmlGlyph glyph, SbmlGlyph owner)
    {
        if (attached.TryGetValue(owner, out var siblings))
            siblings.Add(glyph);
        else
            attached[owner] = [glyph];
    }

    private static MapArea? AreaOf(IEnumerable<SbmlGlyph> glyphs) =>
        MapArea.Of(glyphs.Select(glyph => glyph.Bounds).OfType<Box>());

    private static bool IsVastCompartment(SbmlGlyph glyph, MapArea? entityArea) =>
        glyph is { TypedKind: GlyphKind.Compartment, Bounds: { } frame }
        && entityArea?.IsSpeckIn(frame) == true;

    private static Box ViewBoxRound(Box content)
    {
        var box = content.Inflate(Margin - RoundingAllowance);
        var topLeft = new SbmlPoint(Math.Floor(box.X), Math.Floor(box.Y));
        var bottomRight = new SbmlPoint(Math.Ceiling(box.Right), Math.Ceiling(box.Bottom));
        return Box.Between(topLeft, bottomRight);
    }

    /// <summary>
    /// Compartments, species, reactions, other objects and free texts, unless z says otherwise.
    /// </summary>
    private IEnumerable<SbmlGlyph> InPaintOrder(List<SbmlGlyph> roots)
    {
        var towardViewer = HigherZIsInFront ? 1 : -1;
        var front = Math.Max(0, roots.Max(g => towardViewer * g.Z) ?? 0);
        return roots
            .OrderBy(Height)
            .ThenBy(g => LayerOf(g.TypedKind))
            .ThenByDescending(g => g.Order ?? double.MaxValue);

        double Height(SbmlGlyph glyph)
        {
            if (glyph.Z is { } z and not 0)
                return towardViewer * z;

            // A curve has nowhere to give a z, so it goes with the frontmost box.
            return glyph.TypedKind is GlyphKind.Compartment or GlyphKind.Species ? 0 : front;
        }
    }

    private static int LayerOf(GlyphKind kind) =>
        kind switch
        {
            GlyphKind.Compartment => 0,
            GlyphKind.Species => 1,
            GlyphKind.Reaction => 2,
            GlyphKind.Link => 3,
            GlyphKind.Other => 4,
            _ => 5,
        };

    /// <summary>A compartment that is painted, but does not make the picture larger.</summary>
    private SceneGroup BuildBackdrop(SbmlGlyph compartment)
    {
        var covered = painter.Bounds;
        var group = BuildGroup(compartment);
        if (painter.Bounds != covered)
        {
            var message =
                $"The compartment '{compartment.Id}' is many times as large as the map in it, "
                + "and is cut off.";
            log.Add(DiagnosticCode.GeometryRepaired, message, compartment.Position, compartment.Id);
        }
        painter.Bounds = covered;
        return group;
    }

    private SceneGroup BuildGroup(SbmlGlyph glyph)
    {
        cancellation.ThrowIfCancellationRequested();
        var title = TitleOf(glyph).Replace('\n', ' ');
        var group = new SceneGroup(glyph.Id, glyph.ModelId, ClassNameOf(glyph.TypedKind), title);
        if (!attached.TryGetValue(glyph, out var parts))
        {
            PaintAndReportStrays(glyph, group);
            return group;
        }

        AddGroups(parts, group, PartLayer.LinkBehind);
        PaintAndReportStrays(glyph, group);
        AddGroups(parts, group, PartLayer.LinkInFront);
        AddGroups(parts, group, PartLayer.Decoration);
        AddGroups(parts, group, PartLayer.Label);
        return group;
    }

    private static string TitleOf(SbmlGlyph glyph)
    {
        if (glyph.Label is { } label)
            return label;
        if (glyph.TypedKind == GlyphKind.Link)
            return glyph.Role + ": " + (glyph.Target?.Label ?? glyph.ModelId ?? glyph.Id);
        return glyph.ModelId ?? glyph.Id;
    }

    private static string ClassNameOf(GlyphKind kind) =>
        kind switch
        {
            GlyphKind.Compartment => "compartment",
            GlyphKind.Species => "species",
            GlyphKind.Reaction => "reaction",
            GlyphKind.Link => "link",
            GlyphKind.Text => "text",
            _ => "other",
        };

    private void AddGroups(List<SbmlGlyph> parts, SceneGroup into, PartLayer layer)
    {
        foreach (var part in parts)
        {
            if (IsInLayer(part, layer))
                into.Children.Add(BuildGroup(part));
        }
    }

    private bool IsInLayer(SbmlGlyph part, PartLayer layer) =>
        layer switch
        {
            PartLayer.LinkBehind => part.TypedKind == GlyphKind.Link && !HasHeadAtOwner(part),
            PartLayer.LinkInFront => part.TypedKind == GlyphKind.Link && HasHeadAtOwner(part),
            PartLayer.Label => part.TypedKind == GlyphKind.Text,
            _ => part.TypedKind is not (GlyphKind.Link or GlyphKind.Text),
        };

    /// <summary>A process box covers the ends of its lines, but must not cover a head.</summary>
    private bool HasHeadAtOwner(SbmlGlyph link)
    {
        if (link is not { Curve: { } curve, Parent.Bounds: { } owner })
            return false;
        if (styles.Find(link)?.Look is not { } look)
            return false;

        var nearOwner = owner.Inflate(HeadLength);
        var hasStartHeadThere = look.StartHead is not null && nearOwner.Contains(curve.Start);
        var hasEndHeadThere = look.EndHead is not null && nearOwner.Contains(curve.End);
        return hasStartHeadThere || hasEndHeadThere;
    }

    private void PaintAndReportStrays(SbmlGlyph glyph, SceneGroup group)
    {
        var straysBefore = painter.StrayCount;
        Paint(glyph, group.Children);
        if (painter.StrayCount == straysBefore)
            return;
        var message = $"A shape of '{glyph.Id}' reaches far outside the map, and is cut off.";
        log.Add(DiagnosticCode.GeometryRepaired, message, default, glyph.Id);
    }

    private void Paint(SbmlGlyph glyph, List<SceneNode> into)
    {
        if (glyph is { TypedKind: GlyphKind.Species, Bounds: { } place })
            painter.Cover(place);
        if (styles.Find(glyph) is not { IsEmpty: false } style)
            return;
        if (glyph is { TypedKind: GlyphKind.Text, Bounds: { } textBox, Label: { } label })
        {
            var look = style.Look.Over(styles.Defaults);
            painter.PaintLabel(label, glyph.Meaning.Scripts, look, style.Transform, textBox, into);
        }
        else if (glyph.Curve is { } curve)
        {
            painter.PaintCurve(curve, style.Look.Over(styles.Defaults), style.Transform, into);
        }
        else if (glyph is { TypedKind: not GlyphKind.Text, Bounds: { } box })
        {
            painter.PaintShapes(style, styles.Defaults, box, into);
        }
    }
}
