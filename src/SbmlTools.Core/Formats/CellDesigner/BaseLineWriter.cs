using System.Xml.Linq;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.LineMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// A base reactant or product, and the anchor at which the reaction's line is pinned to it.
/// </summary>
internal sealed record AnchoredArm(Arm Arm, Anchor? Anchor);

/// <summary>The lines between a reaction's base species, as the file is to have them.</summary>
internal sealed record BaseLines
{
    public required Interaction Kind { get; init; }
    public required AnchoredArm[] Reactants { get; init; }
    public required AnchoredArm[] Products { get; init; }
    public required XElement ConnectScheme { get; init; }
    public required XElement? EditPoints { get; init; }

    /// <summary>Where CellDesigner will draw the box, which is what all other links have to aim at.</summary>
    public required ProcessSegment Process { get; init; }
}

/// <summary>
/// Works out the base lines of a reaction from its arms in a layout: the inverse of
/// <see cref="ReactionSkeleton"/>.
/// </summary>
internal sealed class BaseLineWriter(WrittenAliases aliases, ProcessView process)
{
    /// <summary>A spine that ends nearer than this to the branch point leads to it.</summary>
    private const double JunctionTolerance = 1;

    /// <summary>
    /// Takes the first one or two of each side as base species, as the kind of reaction calls for.
    /// </summary>
    public BaseLines Write(List<Arm> reactants, List<Arm> products)
    {
        var merges = process.Kind == Interaction.HeterodimerAssociation;
        var splits = process.Kind is Interaction.Dissociation or Interaction.Truncation;
        if (merges && reactants.Count > 1)
            return Branched([reactants[0], reactants[1], products[0]], merges: true);
        if (splits && products.Count > 1)
            return Branched([reactants[0], products[0], products[1]], merges: false);

        var keepsKind =
            !merges
            && !splits
            && process.Kind is not (Interaction.Unspecified or Interaction.BooleanLogicGate);
        return Straight(reactants[0], products[0], keepsKind ? process.Kind : Interaction.StateTransition);
    }

    private BaseLines Straight(Arm reactant, Arm product, Interaction kind)
    {
        var toReactant = EditPoints.PointsOf(reactant.Curve);
        var toProduct = EditPoints.PointsOf(product.Curve, head: kind);
        var line = EditPoints.Join(toReactant, process.Center, toProduct);
        var route = EditPoints.Of(line.Points, aliases.ShapeOf(reactant.Node), aliases.ShapeOf(product.Node));
        var scheme = ConnectScheme(route.SegmentCount);
        scheme.Add(Attr("rectangleIndex", line.BoxSegment));
        return new BaseLines
        {
            Kind = kind,
            Reactants = [new AnchoredArm(reactant, route.StartAnchor)],
            Products = [new AnchoredArm(product, route.EndAnchor)],
            ConnectScheme = scheme,
            EditPoints = EditPointsElement(route.EditPoints),
            Process = SegmentOf(route, line.BoxSegment, isAgainstFlow: false),
        };
    }

    /// <summary>Three arms, reactants first. The box is on the one that is alone on its side.</summary>
    private BaseLines Branched(Arm[] arms, bool merges)
    {
        var centers = Array.ConvertAll(arms, arm => arm.Node.Bounds!.Value.Center);
        var frame = new BranchFrame(centers[0], centers[1], centers[2]);
        var branchPoint = frame.ToEditPoint(merges ? Meeting(arms[0], arms[1]) : Meeting(arms[1], arms[2]));
        var junction = frame.ToDiagram(branchPoint);

        var boxArm = merges ? 2 : 0;
        var boxLine = ThroughBox(junction, arms[boxArm], merges);
        var routes = new StoredRoute[arms.Length];
        var ends = new AnchoredArm[arms.Length];
        for (var i = 0; i < arms.Length; i++)
        {
            var points = i == boxArm ? boxLine.Points : FromJunction(junction, arms[i]);
            routes[i] = EditPoints.Of(points, to: aliases.ShapeOf(arms[i].Node));
            ends[i] = new AnchoredArm(arms[i], routes[i].EndAnchor);
        }

        return new BaseLines
        {
            Kind = process.Kind,
            Reactants = merges ? [ends[0], ends[1]] : [ends[0]],
            Products = merges ? [ends[2]] : [ends[1], ends[2]],
            ConnectScheme = ConnectScheme(Array.ConvertAll(routes, route => route.SegmentCount)),
            EditPoints = BranchedEditPoints(routes, branchPoint, boxLine.BoxSegment),
            Process = SegmentOf(routes[boxArm], boxLine.BoxSegment, isAgainstFlow: !merges),
        };
    }

    private static SbmlPoint Meeting(Arm first, Arm second) =>
        first.Curve.Start.Toward(second.Curve.Start, 0.5);

    private static List<SbmlPoint> FromJunction(SbmlPoint junction, Arm arm) =>
        [junction, .. EditPoints.PointsOf(arm.Curve).Skip(1)];

    /// <summary>The line from the branch point, through the box, to the species of an arm.</summary>
    private LineThroughBox ThroughBox(SbmlPoint junction, Arm arm, bool merges)
    {
        var toSpecies = EditPoints.PointsOf(arm.Curve);
        var farSideOfBox = process.Center * 2 - toSpecies[0];
        List<SbmlPoint> toJunction = [farSideOfBox, .. BendsToJunction(junction, merges), junction];
        return EditPoints.Join(toJunction, process.Center, toSpecies);
    }

    /// <summary>
    /// The spine of a reaction from CellDesigner runs between the box and the branch point, and may
    /// bend on the way.
    /// </summary>
    private List<SbmlPoint> BendsToJunction(SbmlPoint junction, bool merges)
    {
        var spine = process.Glyph.Curve?.Vertices();
        if (spine is null || spine.Count <= 2)
            return [];
        var branchEnd = merges ? spine[0] : spine[spine.Count - 1];
        var leadsToJunction = branchEnd.DistanceTo(junction) < JunctionTolerance;
        if (!leadsToJunction)
            return [];

        var bends = spine.GetRange(1, spine.Count - 2);
        if (merges)
            bends.Reverse();
        return bends;
    }

    private static XElement BranchedEditPoints(StoredRoute[] routes, SbmlPoint branchPoint, int boxSegment)
    {
        var element = EditPointsElement([.. routes.SelectMany(route => route.EditPoints), branchPoint])!;
        for (var i = 0; i < routes.Length; i++)
            element.Add(Attr("num" + Numbers.Whole(i), routes[i].EditPoints.Length));
        element.Add(Attr("tShapeIndex", boxSegment));
        return element;
    }

    private static ProcessSegment SegmentOf(StoredRoute route, int index, bool isAgainstFlow)
    {
        var start = route.Drawn[index];
        var end = route.Drawn[index + 1];
        return isAgainstFlow ? new ProcessSegment(end, start) : new ProcessSegment(start, end);
    }
}
