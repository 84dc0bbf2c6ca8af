using SbmlTools.Documents;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Comparing;

/// <summary>
/// Compares two versions of one diagram, glyph by glyph. What merely follows from another change, such as
/// the lines of a node that moved or the glyph of a species that was added, is not told again.
/// </summary>
internal sealed class GlyphComparison(
    SbmlLayout oldLayout,
    SbmlLayout layout,
    DiagramTraits traits,
    ModelChanges model,
    List<Difference> found
)
{
    /// <summary>In diagram units. Formats round coordinates differently.</summary>
    public const double Tolerance = 0.5;

    /// <summary>How many straight pieces stand for each Bézier segment of a route.</summary>
    private const int PiecesOfACurve = 2;

    private readonly bool isSameFormat = oldLayout.TypedFormat == layout.TypedFormat;
    private readonly StyleSheet oldStyles = new(oldLayout, chosen: null);
    private readonly StyleSheet styles = new(layout, chosen: null);
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> oldLinks = oldLayout.ByParent(GlyphKind.Link);
    private readonly ILookup<SbmlGlyph?, SbmlGlyph> links = layout.ByParent(GlyphKind.Link);
    private readonly HashSet<SbmlGlyph?> changedNodes = [];

    public void Run()
    {
        var pairs = GlyphPairing.Pair(oldLayout.Glyphs.Where(CanBePaired), layout.Glyphs.Where(CanBePaired));

        // Reactions come last, when it is known which nodes have pulled their lines along.
        foreach (var pair in pairs.OrderBy(pair => pair.Either.TypedKind == GlyphKind.Reaction))
        {
            if (pair is { Old: { } old, Current: { } current })
                Compare(old, current);
            else
                ReportUnpaired(pair);
        }
    }

    /// <summary>Between formats, only what stands for part of the model can be matched.</summary>
    private bool CanBePaired(SbmlGlyph glyph)
    {
        if (glyph.TypedKind is GlyphKind.Compartment or GlyphKind.Species or GlyphKind.Reaction)
            return true;
        return isSameFormat && glyph is { TypedKind: not GlyphKind.Link, Parent: null, Meaning.Gate: null };
    }

    private void ReportUnpaired(GlyphPair pair)
    {
        if (WithItsComplexes(pair.Either).Any(glyph => model.CameOrWent(glyph.ModelId)))
            return;
        var change = pair.Old is null ? ChangeKind.Added : ChangeKind.Removed;
        Report(change, pair.Either, property: null, pair.Old, pair.Current);
    }

    private static IEnumerable<SbmlGlyph> WithItsComplexes(SbmlGlyph glyph)
    {
        yield return glyph;
        for (
            var holder = glyph.Parent;
            holder is { TypedKind: not GlyphKind.Compartment };
            holder = holder.Parent
        )
        {
            yield return holder;
        }
    }

    private void Compare(SbmlGlyph old, SbmlGlyph current)
    {
        if (current.TypedKind == GlyphKind.Reaction)
            CompareRoutes(old, current);
        else
            CompareNodes(old, current);
        if (isSameFormat)
            CompareColors(old, current);
    }

    private void CompareNodes(SbmlGlyph old, SbmlGlyph current)
    {
        var oldPlace = GlyphPairing.PlaceOf(old);
        var place = GlyphPairing.PlaceOf(current);
        var hasMoved = oldPlace.DistanceTo(place) > Tolerance;
        if (hasMoved)
            Report(ChangeKind.Moved, current, ComparedProperty.Position, oldPlace, place);

        var oldSize = new SbmlPoint(old.Width, old.Height);
        var size = new SbmlPoint(current.Width, current.Height);
        var hasOtherLabel = old.Label != current.Label;
        var sizeFollowsLabel =
            hasOtherLabel && traits.SizesNodesByLabel && current.TypedKind == GlyphKind.Species;
        if (oldSize.DistanceTo(size) > Tolerance && !sizeFollowsLabel)
            Report(ChangeKind.Changed, current, ComparedProperty.Size, oldSize, size);

        var hasOtherActivity = old.Meaning.Active != current.Meaning.Active;
        if (hasOtherActivity)
        {
            Report(
                ChangeKind.Changed,
                current,
                ComparedProperty.Active,
                old.Meaning.Active,
                current.Meaning.Active
            );
        }

        // Any other label is a name in the model, and is compared there.
        if (hasOtherLabel && current.ModelId is null)
            Report(ChangeKind.Changed, current, ComparedProperty.Label, old.Label, current.Label);

        if (hasMoved || hasOtherActivity || oldSize != size)
            changedNodes.Add(current);
    }

    private void CompareRoutes(SbmlGlyph old, SbmlGlyph current)
    {
        if (model.WasReshaped(current.ModelId) || links[current].Any(EndsAtChangedNode))
            return;

        var oldRoute = RouteOf(old, oldLinks[old]);
        var route = RouteOf(current, links[current]);
        if (!AreAlike(oldRoute, route))
        {
            Report(
                ChangeKind.Moved,
                current,
                ComparedProperty.Points,
                string.Join(" ", oldRoute),
                string.Join(" ", route)
            );
        }
    }

    private bool EndsAtChangedNode(SbmlGlyph link) =>
        changedNodes.Contains(link.Target) || model.WasReshaped(link.ModelId);

    /// <summary>
    /// The points of a reaction and its links, in an order that does not depend on the file's.
    /// </summary>
    private static List<SbmlPoint> RouteOf(SbmlGlyph reaction, IEnumerable<SbmlGlyph> links)
    {
        List<SbmlPoint> points = [];
        if (reaction.Bounds is { } box)
            points.Add(box.Center);

        var sorted = links
            .OrderBy(link => link.ModelId, StringComparer.Ordinal)
            .ThenBy(link => link.TypedRole.Side())
            .ThenBy(link => link.X + link.Y);
        foreach (var glyph in sorted.Prepend(reaction))
        {
            if (glyph.Curve is { } curve)
                points.AddRange(curve.Flatten(PiecesOfACurve));
        }
        return points;
    }

    private static bool AreAlike(List<SbmlPoint> old, List<SbmlPoint> current)
    {
        if (old.Count != current.Count)
            return false;
        var distances = old.Zip(current, (from, to) => from.DistanceTo(to));
        return distances.All(distance => distance <= Tolerance);
    }

    private void CompareColors(SbmlGlyph old, SbmlGlyph current)
    {
        var oldLook = Appearance.Of(old, oldStyles);
        var look = Appearance.Of(current, styles);
        if (current.Curve is null && oldLook.Fill != look.Fill)
            Report(ChangeKind.Changed, current, ComparedProperty.Fill, oldLook.Fill, look.Fill);
        if (oldLook.Stroke != look.Stroke)
            Report(ChangeKind.Changed, current, ComparedProperty.Stroke, oldLook.Stroke, look.Stroke);
    }

    private void Report(
        ChangeKind change,
        SbmlGlyph glyph,
        ComparedProperty? property,
        object? before,
        object? after
    ) =>
        found.Add(
            new Difference(change, ElementKind.Glyph, glyph.Id)
            {
                ModelId = glyph.ModelId,
                Property = property,
                Before = before?.ToString(),
                After = after?.ToString(),
            }
        );
}
