using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Adds the glyph of each reaction, with its links. The base reactants and products give the reaction its own
/// line, the <see cref="ReactionSkeleton"/>. Added species join that line, and modifiers end at its process
/// box.
/// </summary>
internal sealed class ReactionDrawing
{
    /// <summary>For the question mark in the box of an unknown transition.</summary>
    private const double SignFontSize = 10;

    private readonly StoredMap map;
    private readonly DiagramBuilder diagram;
    private readonly DiagnosticLog log;
    private readonly LineStyles styles;
    private readonly AliasFinder finder;
    private readonly SkeletonBuilder skeletons;
    private readonly LinkDrawing links;
    private readonly GateDrawing gates;

    public ReactionDrawing(StoredMap map, DiagramBuilder diagram, PlacedAliases aliases, DiagnosticLog log)
    {
        this.map = map;
        this.diagram = diagram;
        this.log = log;
        styles = new LineStyles(diagram);
        finder = new AliasFinder(map, aliases, log);
        skeletons = new SkeletonBuilder(aliases, finder, log);
        links = new LinkDrawing(map, diagram, styles);
        gates = new GateDrawing(diagram, aliases, finder, links);
    }

    public void Add(SbmlReaction reaction)
    {
        var stored = map.Reactions.GetValueOrDefault(reaction);
        if (stored is null || stored.Reactants.Count == 0 || stored.Products.Count == 0)
        {
            ReportNotDrawn(reaction);
            return;
        }
        if (map.HasProcessBoxes)
            stored.BoxSegment ??= 0;
        finder.FillInAliases(reaction, stored);

        var glyph = new SbmlGlyph(diagram.NewId(reaction.Id + "_glyph"), GlyphKind.Reaction)
        {
            ModelId = reaction.Id,
            Label = reaction.Label,
            Meaning = GlyphMeaning.Of(reaction.Interaction),
            Position = stored.Position,
        };
        if (reaction.Interaction == Interaction.BooleanLogicGate)
            gates.AddGateReaction(glyph, stored);
        else if (skeletons.Build(glyph, stored) is { } skeleton)
            AddProcess(new DrawnProcess(glyph, reaction, stored, skeleton));
    }

    private void ReportNotDrawn(SbmlReaction reaction) =>
        log.Add(
            DiagnosticCode.NotDrawn,
            $"The reaction '{reaction.Id}' has no CellDesigner data and is not in the map.",
            reaction.Position,
            reaction.Id
        );

    private void AddProcess(DrawnProcess process)
    {
        AddSpine(process);
        foreach (var arm in process.Skeleton.Arms)
            AddBaseLink(process, arm);
        foreach (var link in process.Stored.AddedReactants)
            AddSideLink(process, link, LinkRole.SideSubstrate);
        foreach (var link in process.Stored.AddedProducts)
            AddSideLink(process, link, LinkRole.SideProduct);

        var modifiers = gates.AddModifierGates(process.Glyph, process.Stored.Modifications, process.Skeleton);
        foreach (var link in modifiers)
            AddModifier(process, link);
    }

    private void AddSpine(DrawnProcess process)
    {
        var glyph = process.Glyph;
        var line = process.Stored.Line;
        var box = Box.Around(process.Skeleton.Process.Center, ProcessSegment.BoxSize, ProcessSegment.BoxSize);
        glyph.Curve = Curve.Along(process.Skeleton.Spine);
        glyph.Bounds = box;
        diagram.Add(glyph, styles.OfSpine(line, process.Kind, process.Skeleton.Branching));
        if (process.Kind == Interaction.UnknownTransition)
            diagram.AddLabel(glyph, "?", box, Shapes.Lettering(SignFontSize, line.Color.ToString()));
    }

    private void AddBaseLink(DrawnProcess process, BaseArm arm)
    {
        var stored = process.Stored;
        var role = ModelSides.Decide(
            process.Reaction,
            arm.Alias.Glyph.ModelId,
            arm.Role,
            stored.Position,
            log
        );
        var hasHead = role == LinkRole.Product || process.RunsBothWays;
        links.Add(
            process.Glyph,
            arm.Alias,
            role,
            Curve.Along(arm.Points),
            stored.Line,
            process.Kind,
            hasHead
        );
    }

    private void AddSideLink(DrawnProcess process, StoredLink link, LinkRole drawnRole)
    {
        if (finder.Find(process.Glyph, link) is not { } alias)
            return;
        var line = link.Line ?? process.Stored.Line;
        var isProduct = drawnRole == LinkRole.SideProduct;
        var curve = SideCurve(process.Skeleton, link, alias, isProduct, line.IsCurved);
        var role = ModelSides.Decide(process.Reaction, alias.Glyph.ModelId, drawnRole, link.Position, log);
        var hasHead = role == LinkRole.SideProduct || process.RunsBothWays;
        // The dashes and heads of the special kinds of process are only for the base species.
        var kind = process.Kind.IsInfluence() ? process.Kind : Interaction.StateTransition;
        links.Add(process.Glyph, alias, role, curve, line, kind, hasHead);
    }

    /// <summary>The curve from the reaction's line out to an added reactant or product.</summary>
    private Curve SideCurve(
        ReactionSkeleton skeleton,
        StoredLink link,
        PlacedAlias alias,
        bool isProduct,
        bool isCurved
    )
    {
        var join = new LineEnd(JoinOf(skeleton, link, isProduct));
        var species = LineEnd.At(alias.Shape, link.Anchor);
        if (isCurved && link.EditPoints.Count == 0)
        {
            var segmentEnd = isProduct ? skeleton.Process.End : skeleton.Process.Start;
            return Bow(join.Point, segmentEnd, species.Facing(segmentEnd));
        }
        if (isProduct)
            return Curve.Along(LineEnd.Route(join, species, link.EditPoints));
        // The edit points of a reactant are counted from the species.
        return Curve.Along(PointChain.Backward(LineEnd.Route(species, join, link.EditPoints)));
    }

    private SbmlPoint JoinOf(ReactionSkeleton skeleton, StoredLink link, bool isProduct)
    {
        var process = skeleton.Process;
        if (!map.HasProcessBoxes)
        {
            var middle = skeleton.MiddleOf(link.TargetLine);
            if (middle != process.Center)
                return middle;
        }
        return isProduct ? process.ProductJoin : process.ReactantJoin;
    }

    /// <summary>Leaves along the reaction's own line, bends toward the species and ends straight.</summary>
    private static Curve Bow(SbmlPoint join, SbmlPoint segmentEnd, SbmlPoint tip)
    {
        var halfway = segmentEnd.Toward(tip, 0.5);
        return new Curve([Segment.Quadratic(join, segmentEnd, halfway), Segment.Line(halfway, tip)]);
    }

    private void AddModifier(DrawnProcess process, StoredLink link)
    {
        if (finder.Find(process.Glyph, link) is not { } alias)
            return;
        var start = LineEnd.At(alias.Shape, link.Anchor, link.Offset);
        var points = links.RouteToProcess(start, link.EditPoints, link.TargetLine, process.Skeleton);
        var role = LinkRoles.OfEffect(link.Effect);
        var line = link.Line ?? StoredLine.Usual;
        links.Add(process.Glyph, alias, role, Curve.Along(points), line, link.Effect, hasHead: true);
    }

    /// <summary>A reaction that is no gate, while it is being drawn.</summary>
    private readonly record struct DrawnProcess(
        SbmlGlyph Glyph,
        SbmlReaction Reaction,
        StoredReaction Stored,
        ReactionSkeleton Skeleton
    )
    {
        public Interaction Kind => Reaction.Interaction;
        public bool RunsBothWays => Reaction.Reversible && !Kind.IsInfluence();
    }
}
