using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Notation;
using static SbmlTools.Notation.Shapes;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Adds Boolean gates, which either modify a reaction or are a reaction themselves. Both are stored alike:
/// one link for the gate and its output, and after it an ordinary one with the anchor and bends of each
/// input. The last edit point of the gate's link is the gate's absolute place; those before it bend the
/// output.
/// </summary>
internal sealed class GateDrawing(
    DiagramBuilder diagram,
    PlacedAliases aliases,
    AliasFinder finder,
    LinkDrawing links
)
{
    private const double Radius = 6;
    private const double SignFontSize = 9;

    /// <summary>
    /// Adds the gates among a reaction's modifications, and gives those that are no part of a gate.
    /// </summary>
    public List<StoredLink> AddModifierGates(
        SbmlGlyph reaction,
        List<StoredLink> modifications,
        ReactionSkeleton skeleton
    )
    {
        if (!modifications.Exists(link => link.IsGate))
            return modifications;

        List<StoredLink> remaining = [.. modifications];
        foreach (var link in modifications)
        {
            if (link.IsGate)
                AddModifierGate(reaction, link, remaining, skeleton);
        }
        remaining.RemoveAll(link => link.IsGate);
        return remaining;
    }

    public void AddGateReaction(SbmlGlyph glyph, StoredReaction stored)
    {
        if (finder.Find(glyph, stored.Products[0]) is not { } product)
            return;
        var gate = stored.GateMembers.Find(member => member.IsGate)
            ?? new StoredLink(stored.Position) { Gate = LogicGate.Unknown, Line = stored.Line };
        var editPoints = gate.EditPoints.Count > 0 ? gate.EditPoints : stored.EditPoints;
        var inputIds = stored.Reactants.SelectMany(reactant => reactant.Aliases);
        var center = CenterOf(editPoints, inputIds, target: product.Shape.Bounds.Center);
        AddCircle(glyph, gate, center);

        foreach (var reactant in stored.Reactants)
        {
            var input = InputFor(reactant, stored.GateMembers);
            if (finder.Find(glyph, input) is { } alias)
                AddInput(glyph, input, alias, center, LinkRole.Substrate, gate.Effect);
        }

        var end = LineEnd.At(product.Shape, stored.Products[0].Anchor ?? gate.Anchor);
        var output = OutputAlong(LineEnd.Route(new LineEnd(center), end, BendsOf(editPoints)));
        links.Add(
            glyph,
            product,
            LinkRole.Product,
            output,
            gate.Line ?? stored.Line,
            gate.Effect,
            hasHead: true
        );
    }

    /// <summary>The member of a gate that stands for a base reactant, or else the reactant itself.</summary>
    private static StoredLink InputFor(StoredLink reactant, List<StoredLink> members)
    {
        var input = members.Find(member => !member.IsGate && member.Aliases.SequenceEqual(reactant.Aliases));
        if (input is null)
            return reactant;
        input.Anchor ??= reactant.Anchor;
        return input;
    }

    private void AddModifierGate(
        SbmlGlyph reaction,
        StoredLink gate,
        List<StoredLink> remaining,
        ReactionSkeleton skeleton
    )
    {
        var center = CenterOf(gate.EditPoints, gate.Aliases, target: skeleton.Process.Center);
        var glyph = new SbmlGlyph(diagram.NewId(reaction.ModelId + "_gate"), GlyphKind.Other)
        {
            Position = gate.Position,
        };
        AddCircle(glyph, gate, center);

        var role = LinkRoles.OfEffect(gate.Effect);
        var line = gate.Line ?? StoredLine.Usual;
        var points = links.RouteToProcess(
            new LineEnd(center),
            BendsOf(gate.EditPoints),
            gate.TargetLine,
            skeleton
        );
        var output = links.Add(
            glyph,
            alias: null,
            role,
            OutputAlong(points),
            line,
            gate.Effect,
            hasHead: true
        );
        output.Target = reaction;

        foreach (var aliasId in gate.Aliases)
        {
            var input = TakeInput(remaining, gate, aliasId) ?? new StoredLink(gate.Position);
            if (finder.Find(reaction, input, aliasId) is not { } alias)
                continue;
            var link = AddInput(reaction, input, alias, center, role, gate.Effect);
            link.Meaning = link.Meaning with { Via = glyph };
        }
    }

    /// <summary>
    /// Removes and gives the first ordinary modification after the gate that is from an alias.
    /// </summary>
    private static StoredLink? TakeInput(List<StoredLink> remaining, StoredLink gate, string aliasId)
    {
        var index = remaining.FindIndex(remaining.IndexOf(gate), link =>
            !link.IsGate && link.Aliases.Contains(aliasId)
        );
        if (index < 0)
            return null;
        var input = remaining[index];
        remaining.RemoveAt(index);
        return input;
    }

    private SbmlGlyph AddInput(
        SbmlGlyph reaction,
        StoredLink input,
        PlacedAlias alias,
        SbmlPoint center,
        LinkRole role,
        Interaction effect
    )
    {
        var points = LineEnd.Route(
            LineEnd.At(alias.Shape, input.Anchor),
            new LineEnd(center),
            input.EditPoints
        );
        var toGate = Curve.Through(points).ShortenEnd(Radius);
        // In a layout the curve of a modifier runs toward its reaction, and that of a reactant away from it.
        var curve = role.IsModifier() ? toGate : toGate.Reversed();
        return links.Add(
            reaction,
            alias,
            role,
            curve,
            input.Line ?? StoredLine.Usual,
            effect,
            hasHead: false
        );
    }

    /// <summary>A line from the centre of a gate, made to start on its circle.</summary>
    private static Curve OutputAlong(SbmlPoint[] points)
    {
        points[0] = points[0].StepToward(points[1], Radius);
        return Curve.Through(points);
    }

    private void AddCircle(SbmlGlyph glyph, StoredLink gate, SbmlPoint center)
    {
        glyph.Bounds = Box.Around(center, 2 * Radius, 2 * Radius);
        glyph.Meaning = glyph.Meaning with { Gate = gate.Gate };
        var line = gate.Line ?? StoredLine.Usual;
        var sign = Caption(
            new SbmlPoint(Radius, Radius),
            SignOf(gate.Gate),
            SignFontSize,
            line.Color.ToString()
        );
        diagram.Add(glyph, Pen(line.Color, line.Width, White), FullEllipse(), sign);
    }

    private static string SignOf(LogicGate? gate) =>
        gate switch
        {
            LogicGate.And => "&",
            LogicGate.Or => "|",
            LogicGate.Not => "!",
            _ => "?",
        };

    /// <summary>A gate without edit points goes between its inputs and its target.</summary>
    private SbmlPoint CenterOf(
        IReadOnlyList<SbmlPoint> editPoints,
        IEnumerable<string> inputIds,
        SbmlPoint target
    )
    {
        if (editPoints.Count > 0)
            return editPoints[editPoints.Count - 1];
        var inputs = inputIds.Select(aliases.FindSpecies).OfType<PlacedAlias>();
        return SbmlPoint.Mean([target, .. inputs.Select(input => input.Shape.Bounds.Center)]);
    }

    private static SbmlPoint[] BendsOf(IReadOnlyList<SbmlPoint> editPoints) =>
        [.. editPoints.Take(editPoints.Count - 1)];
}
