using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Text;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Makes the skeleton of each reaction. Edit points that cannot be right, because they are too many, too few
/// or far outside the map, are reported and left out.
/// </summary>
internal sealed class SkeletonBuilder(PlacedAliases aliases, AliasFinder finder, DiagnosticLog log)
{
    private const int ArmCount = 3;

    private readonly MapArea? area = MapArea.Of(aliases.Species.Select(alias => alias.Shape.Bounds));

    /// <summary>Null if a base species has no alias.</summary>
    public ReactionSkeleton? Build(SbmlGlyph glyph, StoredReaction stored)
    {
        var baseCount = stored.Reactants.Count + stored.Products.Count;
        if (baseCount == ArmCount)
            return BuildBranched(glyph, stored);
        if (baseCount > ArmCount)
        {
            // No line has that many ends, so all but the first on each side are drawn as added species.
            stored.AddedReactants.InsertRange(0, stored.Reactants.Skip(1));
            stored.AddedProducts.InsertRange(0, stored.Products.Skip(1));
        }
        return BuildStraight(glyph, stored);
    }

    private ReactionSkeleton? BuildStraight(SbmlGlyph glyph, StoredReaction stored)
    {
        var reactant = EndOf(glyph, stored, stored.Reactants[0]);
        var product = EndOf(glyph, stored, stored.Products[0]);
        if (reactant is null || product is null)
            return null;

        var skeleton = ReactionSkeleton.Straight(stored, reactant.Value, product.Value);
        if (!HasStrayPoint(skeleton))
            return skeleton;
        ReportStrayPoint(glyph);
        RemoveStrayPoints(stored, new LineFrame(reactant.Value.End.Point, product.Value.End.Point));
        return ReactionSkeleton.Straight(stored, reactant.Value, product.Value);
    }

    private ReactionSkeleton? BuildBranched(SbmlGlyph glyph, StoredReaction stored)
    {
        if (BranchEndsOf(glyph, stored) is not { } ends)
            return null;

        var counts = stored.ArmPointCounts ?? EqualShares(stored.EditPoints.Count);
        // The last edit point is the branch point.
        var expected = counts.Sum(count => (long)count) + 1;
        if (stored.EditPoints.Count != expected)
        {
            ReportPointCount(glyph, stored, expected);
            return WithoutBends(stored, ends);
        }
        var skeleton = ReactionSkeleton.Branched(stored, ends, counts, stored.EditPoints);
        if (!HasStrayPoint(skeleton))
            return skeleton;
        ReportStrayPoint(glyph);
        return WithoutBends(stored, ends);
    }

    /// <summary>
    /// Version 2.3 gives no counts, since its arms all have the same number of edit points.
    /// </summary>
    private static int[] EqualShares(int editPointCount)
    {
        var share = Math.Max(0, editPointCount - 1) / ArmCount;
        return [share, share, share];
    }

    /// <summary>
    /// Straight arms from the file's branch point if that is on the map, or else from their middle.
    /// </summary>
    private ReactionSkeleton WithoutBends(StoredReaction stored, BaseEnd[] ends)
    {
        int[] noBends = [0, 0, 0];
        if (stored.EditPoints is [.., var branchPoint])
        {
            var skeleton = ReactionSkeleton.Branched(stored, ends, noBends, [branchPoint]);
            if (!HasStrayPoint(skeleton))
                return skeleton;
        }
        return ReactionSkeleton.Branched(stored, ends, noBends, [BranchFrame.Middle]);
    }

    /// <summary>
    /// The reactants and then the products. All are looked for, so that each missing one is reported.
    /// </summary>
    private BaseEnd[]? BranchEndsOf(SbmlGlyph glyph, StoredReaction stored)
    {
        var merges = stored.Reactants.Count == 2;
        var first = EndOf(glyph, stored, stored.Reactants[0]);
        var second = EndOf(glyph, stored, merges ? stored.Reactants[1] : stored.Products[0]);
        var third = EndOf(glyph, stored, merges ? stored.Products[0] : stored.Products[1]);
        if (first is null || second is null || third is null)
            return null;
        return [first.Value, second.Value, third.Value];
    }

    private BaseEnd? EndOf(SbmlGlyph glyph, StoredReaction stored, StoredLink link)
    {
        if (finder.Find(glyph, link) is not { } alias)
            return null;
        return new BaseEnd(alias, LineEnd.At(alias.Shape, link.Anchor, stored.Offset));
    }

    private bool HasStrayPoint(ReactionSkeleton skeleton) =>
        area is not null && skeleton.HasPointOutside(area);

    private void RemoveStrayPoints(StoredReaction stored, LineFrame frame) =>
        stored.EditPoints = [.. stored.EditPoints.Where(point => !area!.IsStray(frame.ToDiagram(point)))];

    private void ReportStrayPoint(SbmlGlyph glyph) =>
        MapArea.ReportLine(log, "reaction", glyph.ModelId, glyph.Position);

    private void ReportPointCount(SbmlGlyph glyph, StoredReaction stored, long expected) =>
        log.Add(
            DiagnosticCode.EditPointCount,
            $"The reaction '{glyph.ModelId}' has {Plural.Count(stored.EditPoints.Count, "edit point")}, "
                + $"but its arms and branch point call for {Numbers.Whole(expected)}; "
                + "its arms are drawn straight.",
            stored.Position,
            glyph.ModelId
        );
}
