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

    /// <summary>The length of the longest usual head.</summary>
    private const double HeadLength = 15;

    private static readonly string[] KindNames =
    [
        "compartment",
        "species",
        "reaction",
        "link",
        "text",
        "other",
    ];

    private readonly ShapePainter painter = new(styles.Definitions, images, styles.Background);
    private readonly Dictionary<SbmlGlyph, List<SbmlGlyph>> attached = [];

    public bool HigherZIsInFront { get; init; }

    /// <summary>With <paramref name="take"/>, each node is handed over as it is made, and the scene keeps none.</summary>
    public Scene Build(IReadOnlyList<SbmlGlyph> glyphs, Action<SceneNode>? take = null)
    {
        var (roots, budget) = (new List<SbmlGlyph>(), new ShapeBudget(styles));
        foreach (var glyph in glyphs)
        {
            if (glyph.Meaning.View == GlyphView.Hidden)
                continue;
            budget.Spend(glyph);
            if (
                glyph.Parent is not { } owner
                || !(glyph.IsPart || glyph.TypedKind is GlyphKind.Link or GlyphKind.Text)
            )
            {
                roots.Add(glyph);
            }
            else if (attached.TryGetValue(owner, out var siblings))
            {
                siblings.Add(glyph);
            }
            else
            {
                attached[owner] = [glyph];
            }
        }
        painter.Area = MapArea.Of(roots.Select(root => root.Bounds).OfType<Box>());
        var nodes = new List<SceneNode>();
        take ??= nodes.Add;
        var map = MapArea.Of(
            roots.Where(root => root.Meaning.Entity is not null).Select(node => node.Bounds).OfType<Box>()
        );
        foreach (var root in InPaintOrder(roots))
        {
            var isVast =
                root is { TypedKind: GlyphKind.Compartment, Bounds: { } frame }
                && map?.IsSpeckIn(frame) == true;
            take(isVast ? BuildBackdrop(root) : BuildGroup(root));
        }
        // A hair less than the margin, so that an edge on a whole number rounds the same way however it was computed.
        var content = (painter.Bounds ?? default).Inflate(Margin - 0.001);
        var viewBox = Box.Between(
            new(Math.Floor(content.X), Math.Floor(content.Y)),
            new(Math.Ceiling(content.Right), Math.Ceiling(content.Bottom))
        );
        return new(nodes, viewBox) { Background = styles.Background };
    }

    /// <summary>Compartments, species, reactions, other objects and free texts, unless z says otherwise.</summary>
    private IEnumerable<SbmlGlyph> InPaintOrder(List<SbmlGlyph> roots)
    {
        var towardViewer = HigherZIsInFront ? 1 : -1;
        var front = Math.Max(0, roots.Max(g => towardViewer * g.Z) ?? 0);
        return roots
            .OrderBy(Height)
            .ThenBy(g => g.TypedKind == GlyphKind.Text ? int.MaxValue : (int)g.TypedKind)
            .ThenByDescending(g => g.Order ?? double.MaxValue);

        double Height(SbmlGlyph glyph)
        {
            if (glyph.Z is { } z and not 0)
                return towardViewer * z;

            // A curve has nowhere to give a z, so it goes with the frontmost box.
            return glyph.TypedKind is GlyphKind.Compartment or GlyphKind.Species ? 0 : front;
        }
    }

    /// <summary>A compartment that is painted, but does not make the picture larger.</summary>
    private SceneGroup BuildBackdrop(SbmlGlyph compartment)
    {
        var covered = painter.Bounds;
        var group = BuildGroup(compartment);
        if (painter.Bounds != covered)
        {
            var message =
                $"The compartment '{compartment.Id}' is many times as large as the map in it, and is cut off.";
            log.Add(DiagnosticCode.GeometryRepaired, message, compartment.Position, compartment.Id);
        }
        painter.Bounds = covered;
        return group;
    }

    private SceneGroup BuildGroup(SbmlGlyph glyph)
    {
        cancellation.ThrowIfCancellationRequested();
        var title = glyph.Label
            ?? (
                glyph.TypedKind == GlyphKind.Link
                    ? glyph.Role + ": " + (glyph.Target?.Label ?? glyph.ModelId ?? glyph.Id)
                    : glyph.ModelId ?? glyph.Id
            );
        var group = new SceneGroup(
            glyph.Id,
            glyph.ModelId,
            KindNames[(int)glyph.TypedKind],
            title.Replace('\n', ' ')
        );
        var parts = attached.GetValueOrDefault(glyph);
        AddGroups(parts, group, part => part.TypedKind == GlyphKind.Link && !HasHeadAtOwner(part));
        var straysBefore = painter.StrayCount;
        Paint(glyph, group.Children);
        if (painter.StrayCount > straysBefore)
        {
            log.Add(
                DiagnosticCode.GeometryRepaired,
                $"A shape of '{glyph.Id}' reaches far outside the map, and is cut off.",
                default,
                glyph.Id
            );
        }
        if (parts is null)
            return group;
        AddGroups(parts, group, part => part.TypedKind == GlyphKind.Link && HasHeadAtOwner(part));
        AddGroups(parts, group, part => part.TypedKind is not (GlyphKind.Link or GlyphKind.Text));
        AddGroups(parts, group, part => part.TypedKind == GlyphKind.Text);
        return group;
    }

    /// <summary>A process box covers the ends of its lines, but must not cover a head.</summary>
    private bool HasHeadAtOwner(SbmlGlyph link)
    {
        if (link is not { Curve: { } curve, Parent.Bounds: { } owner })
            return false;
        var reach = owner.Inflate(HeadLength);
        var (isStartNear, isEndNear) = (reach.Contains(curve.Start), reach.Contains(curve.End));
        if (styles.Find(link)?.Look is not { } look)
            return false;
        return (isEndNear && look.EndHead is not null) || (isStartNear && look.StartHead is not null);
    }

    private void AddGroups(List<SbmlGlyph>? parts, SceneGroup into, Func<SbmlGlyph, bool> wanted)
    {
        for (var i = 0; i < parts?.Count; i++)
        {
            if (wanted(parts[i]))
                into.Children.Add(BuildGroup(parts[i]));
        }
    }

    private void Paint(SbmlGlyph glyph, List<SceneNode> into)
    {
        if (glyph is { TypedKind: GlyphKind.Species, Bounds: { } place })
            painter.Cover(place);
        if (styles.Find(glyph) is not { IsEmpty: false } style)
            return;
        if (glyph is { TypedKind: GlyphKind.Text, Bounds: { } textBox, Label: { } label })
        {
            painter.PaintLabel(
                label,
                glyph.Meaning.Scripts,
                style.Look.Over(styles.Defaults),
                style.Transform,
                textBox,
                into
            );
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
