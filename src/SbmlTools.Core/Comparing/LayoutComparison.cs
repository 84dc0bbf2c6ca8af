using SbmlTools.Layouts;
using SbmlTools.Notation;

namespace SbmlTools.Comparing;

/// <summary>Compares diagrams. What merely follows from another change, such as the lines of a node that moved, is not told again.</summary>
internal sealed class LayoutComparison(List<SbmlDifference> inModel)
{
    private const double Tolerance = 0.5;

    private readonly List<SbmlDifference> found = [];
    private readonly HashSet<string?> cameOrWent =
    [
        .. inModel.Where(d => d.Property is null).Select(d => d.Id),
    ];
    private readonly HashSet<string?> changed =
    [
        .. inModel
            .Where(d =>
                d.Property
                    is "Reactants"
                        or "Products"
                        or "Modifiers"
                        or "Type"
                        or "Class"
                        or "ProteinType"
                        or "Multimer"
                        or "ComplexId"
            )
            .Select(d => d.Id),
    ];

    public List<SbmlDifference> Run(SbmlDocument reference, SbmlDocument difference)
    {
        List<SbmlLayout> olds = [.. reference.Layouts.Where(l => l.Glyphs.Count > 0)],
            currents = [.. difference.Layouts.Where(l => l.Glyphs.Count > 0)];
        foreach (var layout in currents.ToList())
        {
            if (
                olds.Find(old => old.Id == layout.Id) is { } twin
                && olds.Remove(twin)
                && currents.Remove(layout)
            )
            {
                Compare(twin, layout);
            }
        }
        // Layouts of different formats have no id in common, and the two main ones are taken for the same diagram.
        if (
            reference.FindLayout() is { } first
            && difference.FindLayout() is { } second
            && olds.Contains(first)
            && currents.Remove(second)
            && olds.Remove(first)
        )
        {
            Compare(first, second);
        }
        found.AddRange(
            olds.Select(l => new SbmlDifference(ChangeKind.Removed, "Layout", l.Id, null, l.ToString(), null))
        );
        found.AddRange(
            currents.Select(l => new SbmlDifference(
                ChangeKind.Added,
                "Layout",
                l.Id,
                null,
                null,
                l.ToString()
            ))
        );
        return found;
    }

    /// <summary>Pairs glyphs by id, and those that are left by what they show and how near they are.</summary>
    public static List<(SbmlGlyph? Old, SbmlGlyph? New)> Pair(
        IEnumerable<SbmlGlyph> olds,
        IEnumerable<SbmlGlyph> currents
    )
    {
        var pairs = new List<(SbmlGlyph?, SbmlGlyph?)>();
        foreach (
            var group in olds.Select(g => (Glyph: g, IsOld: true))
                .Concat(currents.Select(g => (Glyph: g, IsOld: false)))
                .GroupBy(g => (g.Glyph.TypedKind, g.Glyph.ModelId ?? "#" + g.Glyph.Id))
        )
        {
            List<SbmlGlyph> old = [.. group.Where(g => g.IsOld).Select(g => g.Glyph)],
                unpaired = [];
            var byId = old.ToLookup(g => g.Id);
            foreach (var (glyph, _) in group.Where(g => !g.IsOld))
            {
                if (byId[glyph.Id].FirstOrDefault(old.Remove) is { } twin)
                    pairs.Add((twin, glyph));
                else
                    unpaired.Add(glyph);
            }
            foreach (var glyph in unpaired)
            {
                var nearest = old.MinBy(g => Place(g).DistanceTo(Place(glyph)));
                old.Remove(nearest!);
                pairs.Add((nearest, glyph));
            }
            pairs.AddRange(old.Select(g => ((SbmlGlyph?)g, (SbmlGlyph?)null)));
        }
        return pairs;
    }

    private static SbmlPoint Place(SbmlGlyph glyph) => new(glyph.X, glyph.Y);

    private void Compare(SbmlLayout old, SbmlLayout current)
    {
        var isAlike = old.TypedFormat == current.TypedFormat;
        var (oldStyles, styles) = (new StyleSheet(old, null), new StyleSheet(current, null));
        var moved = new HashSet<SbmlGlyph?>();
        var (oldLinks, links) = (old.ByParent(GlyphKind.Link), current.ByParent(GlyphKind.Link));
        foreach (
            var (a, b) in Pair(old.Glyphs.Where(Counts), current.Glyphs.Where(Counts))
                .OrderBy(p => (p.Old ?? p.New)!.TypedKind == GlyphKind.Reaction)
        )
        {
            if (a is null || b is null)
            {
                if ((a ?? b)! is var only && !Ancestry(only).Any(g => cameOrWent.Contains(g.ModelId)))
                {
                    Add(
                        a is null ? ChangeKind.Added : ChangeKind.Removed,
                        only,
                        null,
                        a?.ToString(),
                        b?.ToString()
                    );
                }
                continue;
            }
            if (b.TypedKind == GlyphKind.Reaction)
            {
                if (
                    !changed.Contains(b.ModelId)
                    && !links[b].Any(l => moved.Contains(l.Target) || changed.Contains(l.ModelId))
                    && Route(a, oldLinks) is var from
                    && Route(b, links) is var to
                    && !IsSame(from, to)
                )
                {
                    Add(ChangeKind.Moved, b, "Points", string.Join(" ", from), string.Join(" ", to));
                }
            }
            else
            {
                CompareNodes(a, b, moved);
            }
            Appearance was = Appearance.Of(a, oldStyles),
                now = Appearance.Of(b, styles);
            if (isAlike && b.Curve is null && was.Fill != now.Fill)
                Add(ChangeKind.Changed, b, "Fill", was.Fill?.ToString(), now.Fill?.ToString());
            if (isAlike && was.Stroke != now.Stroke)
                Add(ChangeKind.Changed, b, "Stroke", was.Stroke?.ToString(), now.Stroke?.ToString());
        }

        // Between formats, only what stands for part of the model can be matched.
        bool Counts(SbmlGlyph glyph) =>
            glyph.TypedKind is GlyphKind.Compartment or GlyphKind.Species or GlyphKind.Reaction
            || (isAlike && glyph is { TypedKind: not GlyphKind.Link, Parent: null, Meaning.Gate: null });
    }

    private void CompareNodes(SbmlGlyph a, SbmlGlyph b, HashSet<SbmlGlyph?> moved)
    {
        var count = found.Count;
        SbmlPoint oldSize = new(a.Width, a.Height),
            size = new(b.Width, b.Height);
        if (Place(a).DistanceTo(Place(b)) > Tolerance)
            Add(ChangeKind.Moved, b, "Position", Place(a).ToString(), Place(b).ToString());
        // JDesigner 1 sizes a node by its name.
        if (oldSize.DistanceTo(size) > Tolerance && !(b.Details is JDesignerNode && a.Label != b.Label))
            Add(ChangeKind.Changed, b, "Size", oldSize.ToString(), size.ToString());
        if (a.Meaning.Active != b.Meaning.Active)
            Add(ChangeKind.Changed, b, "Active", a.Meaning.Active.ToString(), b.Meaning.Active.ToString());
        if (found.Count > count || oldSize != size)
            moved.Add(b);
        if (b.ModelId is null && a.Label != b.Label)
            Add(ChangeKind.Changed, b, "Label", a.Label, b.Label);
    }

    private static IEnumerable<SbmlGlyph> Ancestry(SbmlGlyph? glyph)
    {
        for (
            ;
            glyph is not null;
            glyph = glyph.Parent?.TypedKind == GlyphKind.Compartment ? null : glyph.Parent
        )
        {
            yield return glyph;
        }
    }

    private static List<SbmlPoint> Route(SbmlGlyph reaction, ILookup<SbmlGlyph?, SbmlGlyph> links) =>
        [
            .. reaction.Bounds is { } box ? [box.Center] : Array.Empty<SbmlPoint>(),
            .. links[reaction]
                .OrderBy(l => l.ModelId, StringComparer.Ordinal)
                .ThenBy(l => l.TypedRole.Side())
                .ThenBy(l => l.X + l.Y)
                .Prepend(reaction)
                .SelectMany(l => l.Curve?.Flatten(2) ?? []),
        ];

    private static bool IsSame(List<SbmlPoint> a, List<SbmlPoint> b) =>
        a.Count == b.Count && a.Zip(b, (p, q) => p.DistanceTo(q)).All(distance => distance <= Tolerance);

    private void Add(ChangeKind change, SbmlGlyph glyph, string? property, string? before, string? after) =>
        found.Add(new(change, "Glyph", glyph.Id, property, before, after) { ModelId = glyph.ModelId });
}
