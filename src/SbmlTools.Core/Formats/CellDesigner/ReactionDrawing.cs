using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Adds the glyph of each reaction, with its links and gates.</summary>
internal sealed class ReactionDrawing(
    StoredMap map,
    DiagramBuilder diagram,
    Dictionary<string, PlacedAlias> aliases,
    DiagnosticLog log
)
{
    public const double GateRadius = 6;

    private readonly LineStyles styles = new(diagram);
    private readonly MapArea? area = MapArea.Of(aliases.Values.Select(alias => alias.Shape.Bounds));
    private ILookup<string?, PlacedAlias>? bySpecies;
    private ILookup<SbmlParticipant, string>? oldAliases;

    public void Add(SbmlReaction reaction)
    {
        if (
            map.Reactions.GetValueOrDefault(reaction)
            is not { Reactants.Count: > 0, Products.Count: > 0 } stored
        )
        {
            log.Add(
                DiagnosticCode.NotDrawn,
                $"The reaction '{reaction.Id}' has no CellDesigner data and is not in the map.",
                reaction.Position,
                reaction.Id
            );
            return;
        }
        stored.BoxSegment ??= map.HasProcessBoxes ? 0 : null;
        if (stored.Reactants.Exists(LacksAlias) || stored.Products.Exists(LacksAlias))
        {
            FindOldAliases(stored.Reactants, reaction.Reactants);
            FindOldAliases(stored.Products, reaction.Products);
        }
        var glyph = new SbmlGlyph(diagram.NewId(reaction.Id + "_glyph"), GlyphKind.Reaction)
        {
            ModelId = reaction.Id,
            Label = reaction.Label,
            Meaning = GlyphMeaning.Of(reaction.Interaction),
            Position = stored.Position,
        };
        if (reaction.Interaction == Interaction.BooleanLogicGate)
            AddGateReaction(glyph, stored);
        else if (SkeletonOf(glyph, stored) is { } skeleton)
            AddProcess(glyph, reaction, stored, skeleton);
    }

    private static bool LacksAlias(StoredLink link) => link.Aliases.Length == 0;

    /// <summary>Version 2.3 names the alias on each of the model's species references.</summary>
    private void FindOldAliases(List<StoredLink> links, SbmlList<SbmlParticipant> participants)
    {
        oldAliases ??= map.ParticipantAliases.ToLookup(p => p.Participant, p => p.Id);
        List<SbmlParticipant> unused = [.. participants];
        foreach (var link in links.Where(LacksAlias))
        {
            if (
                unused.Find(p => p.Species == link.SpeciesId) is { } participant
                && unused.Remove(participant)
                && oldAliases[participant].LastOrDefault() is { } alias
            )
            {
                link.Aliases = [alias];
            }
        }
    }

    /// <summary>The alias of a link or, if that is gone, another of the same species.</summary>
    private PlacedAlias? Find(SbmlGlyph reaction, StoredLink link, string? id = null)
    {
        id ??= link.Aliases is [var first, ..] ? first : null;
        if (id is not null && aliases.TryGetValue(id, out var alias))
        {
            if (
                link.SpeciesId is { } species
                && species != alias.Glyph.ModelId
                && !species.Contains(',')
                && alias.Glyph.Parent?.TypedKind != GlyphKind.Species
            )
            {
                log.Add(
                    DiagnosticCode.ParticipantMismatch,
                    $"The reaction '{reaction.ModelId}' names the species '{species}' with '{id}', an alias of '{alias.Glyph.ModelId}'.",
                    link.Position,
                    reaction.ModelId
                );
            }
            return alias;
        }
        if (id is null)
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                $"A link of the reaction '{reaction.ModelId}' names no alias.",
                link.Position,
                reaction.ModelId
            );
        }
        else
        {
            log.Dangling("reaction", reaction.ModelId, "alias", id, link.Position);
        }
        return link.SpeciesId is null
            ? null
            : (bySpecies ??= aliases.Values.ToLookup(a => a.Glyph.ModelId))[link.SpeciesId].FirstOrDefault();
    }

    private ReactionSkeleton? SkeletonOf(SbmlGlyph glyph, StoredReaction stored)
    {
        if (stored.Reactants.Count + stored.Products.Count == 3)
            return BranchedSkeletonOf(glyph, stored);
        if (stored.Reactants.Count + stored.Products.Count > 3)
        {
            stored.AddedReactants.InsertRange(0, stored.Reactants.Skip(1));
            stored.AddedProducts.InsertRange(0, stored.Products.Skip(1));
        }
        if ((EndOf(glyph, stored, 0), EndOf(glyph, stored, stored.Reactants.Count)) is not ({ } from, { } to))
            return null;

        var skeleton = ReactionSkeleton.Straight(stored, from, to);
        if (!HasStrayPoint(skeleton, glyph))
            return skeleton;
        var frame = new LineFrame(from.Item2.Point, to.Item2.Point);
        stored.EditPoints = [.. stored.EditPoints.Where(point => !area!.IsStray(frame.ToDiagram(point)))];
        return ReactionSkeleton.Straight(stored, from, to);
    }

    /// <summary>Also reports the reaction, which is then drawn without the point.</summary>
    private bool HasStrayPoint(ReactionSkeleton skeleton, SbmlGlyph glyph)
    {
        if (area is null || !skeleton.Leaves(area))
            return false;
        MapArea.ReportLine(log, "reaction", glyph.ModelId, glyph.Position);
        return true;
    }

    /// <summary>Where the line to a base species ends. Reactants are counted first, and then products.</summary>
    private (PlacedAlias, LineEnd)? EndOf(SbmlGlyph glyph, StoredReaction stored, int index)
    {
        var link =
            index < stored.Reactants.Count
                ? stored.Reactants[index]
                : stored.Products[index - stored.Reactants.Count];
        return Find(glyph, link) is { } alias
            ? (alias, LineEnd.At(alias.Shape, link.Anchor, stored.Offset))
            : null;
    }

    private ReactionSkeleton? BranchedSkeletonOf(SbmlGlyph glyph, StoredReaction stored)
    {
        if (
            (EndOf(glyph, stored, 0), EndOf(glyph, stored, 1), EndOf(glyph, stored, 2))
            is not
            ({ } first, { } second, { } third)
        )
        {
            return null;
        }
        (PlacedAlias, LineEnd)[] ends = [first, second, third];
        var points = stored.EditPoints;
        var counts = stored.ArmPointCounts ?? [.. Enumerable.Repeat(Math.Max(0, points.Count - 1) / 3, 3)];
        if (counts.Sum(c => (long)c) + 1 == points.Count)
        {
            var skeleton = ReactionSkeleton.Branched(stored, ends, counts, points);
            return HasStrayPoint(skeleton, glyph) ? StraightArms(stored, ends) : skeleton;
        }
        log.Add(
            DiagnosticCode.EditPointCount,
            $"The reaction '{glyph.ModelId}' has {Plural.Count(points.Count, "edit point")}, but its arms and branch point call for "
                + $"{Numbers.Whole(counts.Sum(c => (long)c) + 1)}; its arms are drawn straight.",
            stored.Position,
            glyph.ModelId
        );
        return StraightArms(stored, ends);
    }

    /// <summary>Arms without bends, from the file's branch point if that is on the map, or else from the middle of the three.</summary>
    private ReactionSkeleton StraightArms(StoredReaction stored, (PlacedAlias, LineEnd)[] ends)
    {
        int[] noBends = [0, 0, 0];
        if (stored.EditPoints is [.., var branchPoint])
        {
            var skeleton = ReactionSkeleton.Branched(stored, ends, noBends, [branchPoint]);
            if (!skeleton.Leaves(area!))
                return skeleton;
        }
        return ReactionSkeleton.Branched(stored, ends, noBends, [new(1.0 / 3, 1.0 / 3)]);
    }

    private void AddProcess(
        SbmlGlyph glyph,
        SbmlReaction reaction,
        StoredReaction stored,
        ReactionSkeleton skeleton
    )
    {
        var kind = reaction.Interaction;
        (glyph.Curve, glyph.Bounds) = (
            Curve.Along(skeleton.Spine),
            Box.Around(skeleton.Process.Center, ProcessSegment.BoxSize, ProcessSegment.BoxSize)
        );
        diagram.Add(glyph, styles.OfSpine(stored.Line, kind, skeleton));
        if (kind == Interaction.UnknownTransition)
            diagram.AddLabel(glyph, "?", glyph.Bounds.Value, Lettering(10, stored.Line.Color.ToString()));

        var runsBothWays = reaction.Reversible && !kind.IsInfluence();
        foreach (var arm in skeleton.Arms)
        {
            var drawn = arm.IsProduct ? LinkRole.Product : LinkRole.Substrate;
            var role = ModelSides.Decide(reaction, arm.Alias.Glyph.ModelId, drawn, stored.Position, log);
            AddLink(
                glyph,
                arm.Alias,
                role,
                Curve.Along(arm.Points),
                stored.Line,
                kind,
                role == LinkRole.Product || runsBothWays
            );
        }
        foreach (var link in stored.AddedReactants)
            AddSideLink(glyph, reaction, link, skeleton, LinkRole.SideSubstrate, link.Line ?? stored.Line);
        foreach (var link in stored.AddedProducts)
            AddSideLink(glyph, reaction, link, skeleton, LinkRole.SideProduct, link.Line ?? stored.Line);

        List<StoredLink>? pending = null;
        foreach (var link in stored.Modifications)
        {
            if (link.Gate is not null)
                AddModifierGate(glyph, link, pending ??= [.. stored.Modifications], skeleton);
        }
        foreach (var link in pending ?? stored.Modifications)
        {
            if (link.Gate is null)
                AddModifier(glyph, link, skeleton);
        }
    }

    private SbmlGlyph AddLink(
        SbmlGlyph owner,
        PlacedAlias? alias,
        LinkRole role,
        Curve curve,
        StoredLine line,
        Interaction kind,
        bool hasHead
    )
    {
        curve = alias?.Shape.Clip(curve) ?? curve;
        if (hasHead)
            curve = curve.ShortenEnd(LineStyles.GapOf(kind));
        var meaning = kind.IsInfluence() || role.IsModifier() ? GlyphMeaning.Of(kind) : null;
        return diagram.AddLink(owner, alias?.Glyph, role, curve, styles.OfLink(line, kind, hasHead), meaning);
    }

    private void AddSideLink(
        SbmlGlyph glyph,
        SbmlReaction reaction,
        StoredLink link,
        ReactionSkeleton skeleton,
        LinkRole role,
        StoredLine line
    )
    {
        if (Find(glyph, link) is not { } alias)
            return;
        var (process, isProduct, end) = (
            skeleton.Process,
            role == LinkRole.SideProduct,
            LineEnd.At(alias.Shape, link.Anchor)
        );
        var join = new LineEnd(
            !map.HasProcessBoxes && skeleton.MiddleOf(link.Target) is var middle && middle != process.Center
                ? middle
            : isProduct ? process.ProductJoin
            : process.ReactantJoin
        );
        var points = isProduct
            ? LineEnd.Route(join, end, link.EditPoints)
            : PointChain.Backward(LineEnd.Route(end, join, link.EditPoints));
        var curve = Curve.Along(points);
        if (line.IsCurved && points.Length == 2)
        {
            // The curve leaves along the reaction's own line, toward the far end of the segment.
            var control = isProduct ? process.End : process.Start;
            var tip = end.Facing(control);
            curve = new([
                Segment.Quadratic(join.Point, control, control.Toward(tip, 0.5)),
                Segment.Line(control.Toward(tip, 0.5), tip),
            ]);
        }
        var kind = glyph.Meaning.Interaction;
        role = ModelSides.Decide(reaction, alias.Glyph.ModelId, role, link.Position, log);
        var hasHead = role == LinkRole.SideProduct || (reaction.Reversible && !kind.IsInfluence());
        AddLink(
            glyph,
            alias,
            role,
            curve,
            line with
            {
                IsCurved = false,
            },
            kind.IsInfluence() ? kind : Interaction.StateTransition,
            hasHead
        );
    }

    /// <summary>The line from a species or a gate to the process box.</summary>
    private SbmlPoint[] RouteToProcess(
        LineEnd start,
        StoredLink link,
        IReadOnlyList<SbmlPoint> editPoints,
        ReactionSkeleton skeleton
    )
    {
        var process = skeleton.Process;
        if (
            map.HasProcessBoxes
            && link.Target is (_, >= ProcessSegment.FirstPort and <= ProcessSegment.LastPort and var port)
        )
        {
            return LineEnd.Route(start, new(process.Port(port)), editPoints);
        }

        var middle = map.HasProcessBoxes ? process.Center : skeleton.MiddleOf(link.Target);
        var points = LineEnd.Route(start, new(middle), editPoints);
        if (middle.DistanceTo(process.Center) < 1e-6)
        {
            points[points.Length - 1] = process.Port(
                process.PortNearest(points[points.Length - 2], last: ProcessSegment.FirstPort + 1)
            );
        }
        return points;
    }

    private void AddModifier(SbmlGlyph glyph, StoredLink link, ReactionSkeleton skeleton)
    {
        if (Find(glyph, link) is not { } alias)
            return;
        var points = RouteToProcess(
            LineEnd.At(alias.Shape, link.Anchor, link.Offset),
            link,
            link.EditPoints,
            skeleton
        );
        AddLink(
            glyph,
            alias,
            LinkRoles.OfEffect(link.Effect),
            Curve.Along(points),
            link.Line ?? StoredLine.Usual,
            link.Effect,
            hasHead: true
        );
    }

    private void AddModifierGate(
        SbmlGlyph reaction,
        StoredLink stored,
        List<StoredLink> pending,
        ReactionSkeleton skeleton
    )
    {
        var center = GateCenter(stored.EditPoints, stored.Aliases, skeleton.Process.Center);
        var gate = AddGate(
            new(diagram.NewId(reaction.ModelId + "_gate"), GlyphKind.Other) { Position = stored.Position },
            stored,
            center
        );
        var points = RouteToProcess(new(center), stored, BendsOf(stored.EditPoints), skeleton);
        points[0] = center.StepToward(points[1], GateRadius);
        AddLink(
            gate,
            null,
            LinkRoles.OfEffect(stored.Effect),
            Curve.Through(points),
            stored.Line ?? StoredLine.Usual,
            stored.Effect,
            hasHead: true
        ).Target = reaction;

        foreach (var id in stored.Aliases)
        {
            // Each input's own anchor and bends are in an ordinary modification after the gate's.
            var input = pending
                .Skip(pending.IndexOf(stored))
                .FirstOrDefault(m => m.Gate is null && m.Aliases.Contains(id));
            if (input is not null)
                pending.Remove(input);
            if (
                AddGateInput(
                    reaction,
                    input ?? new(stored.Position),
                    id,
                    center,
                    LinkRoles.OfEffect(stored.Effect),
                    stored.Effect
                ) is
                { } link
            )
            {
                link.Meaning = link.Meaning with { Via = gate };
            }
        }
    }

    private void AddGateReaction(SbmlGlyph glyph, StoredReaction stored)
    {
        var output = stored.GateMembers.Find(m => m.Gate is not null)
            ?? new(stored.Position) { Gate = LogicGate.Unknown, Line = stored.Line };
        if (Find(glyph, stored.Products[0]) is not { } product)
            return;
        var editPoints = output.EditPoints.Count > 0 ? output.EditPoints : stored.EditPoints;
        var center = GateCenter(
            editPoints,
            [.. stored.Reactants.SelectMany(r => r.Aliases)],
            product.Shape.Bounds.Center
        );
        AddGate(glyph, output, center);
        foreach (var reactant in stored.Reactants)
        {
            var input = stored.GateMembers.Find(m =>
                m.Gate is null && m.Aliases.SequenceEqual(reactant.Aliases)
            ) ?? reactant;
            input.Anchor ??= reactant.Anchor;
            AddGateInput(glyph, input, null, center, LinkRole.Substrate, output.Effect);
        }
        var points = LineEnd.Route(
            new(center),
            LineEnd.At(product.Shape, stored.Products[0].Anchor ?? output.Anchor),
            BendsOf(editPoints)
        );
        points[0] = center.StepToward(points[1], GateRadius);
        AddLink(
            glyph,
            product,
            LinkRole.Product,
            Curve.Through(points),
            output.Line ?? stored.Line,
            output.Effect,
            hasHead: true
        );
    }

    private SbmlGlyph? AddGateInput(
        SbmlGlyph reaction,
        StoredLink input,
        string? aliasId,
        SbmlPoint center,
        LinkRole role,
        Interaction effect
    )
    {
        if (Find(reaction, input, aliasId) is not { } alias)
            return null;
        var curve = Curve
            .Through(LineEnd.Route(LineEnd.At(alias.Shape, input.Anchor), new(center), input.EditPoints))
            .ShortenEnd(GateRadius);
        return AddLink(
            reaction,
            alias,
            role,
            role.IsModifier() ? curve : curve.Reversed(),
            input.Line ?? StoredLine.Usual,
            effect,
            hasHead: false
        );
    }

    private SbmlGlyph AddGate(SbmlGlyph glyph, StoredLink stored, SbmlPoint center)
    {
        (glyph.Bounds, glyph.Meaning) = (
            Box.Around(center, 2 * GateRadius, 2 * GateRadius),
            glyph.Meaning with
            {
                Gate = stored.Gate,
            }
        );
        var line = stored.Line ?? StoredLine.Usual;
        var sign = stored.Gate switch
        {
            LogicGate.And => "&",
            LogicGate.Or => "|",
            LogicGate.Not => "!",
            _ => "?",
        };
        return diagram.Add(
            glyph,
            Pen(line.Color, line.Width, White),
            FullEllipse(),
            Caption(new(GateRadius, GateRadius), sign, 9, line.Color.ToString())
        );
    }

    /// <summary>The last edit point of a gate is its absolute place. Without one, it goes between its inputs and its target.</summary>
    private SbmlPoint GateCenter(IReadOnlyList<SbmlPoint> editPoints, string[] inputs, SbmlPoint target) =>
        editPoints.Count > 0
            ? editPoints[editPoints.Count - 1]
            : SbmlPoint.Mean([
                target,
                .. inputs.Where(aliases.ContainsKey).Select(id => aliases[id].Shape.Bounds.Center),
            ]);

    private static SbmlPoint[] BendsOf(IReadOnlyList<SbmlPoint> gatePoints) =>
        [.. gatePoints.Take(gatePoints.Count - 1)];
}
