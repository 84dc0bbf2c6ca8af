using System.Xml.Linq;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Formats.CellDesigner.LineMarkup;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes the annotation of one reaction, and those of its species references.</summary>
internal sealed class ReactionWriter(
    SbmlFile file,
    DiagramView view,
    WrittenAliases aliases,
    ProcessView process
)
{
    private readonly LinkWriter links = new(view, aliases, process);
    private readonly List<Arm> reactants = MainArmsFirst(process.Reactants, aliases);
    private readonly List<Arm> products = MainArmsFirst(process.Products, aliases);
    private readonly List<Arm> modifiers = process.Modifiers.FindAll(arm => aliases.Has(arm.Node));

    /// <summary>False if the reaction lacks a reactant or a product to be drawn between.</summary>
    public bool TryWrite()
    {
        if (reactants.Count == 0 || products.Count == 0)
            return false;
        var reaction = process.Reaction!;
        var content = process.Glyph.Meaning.Gate is { } gate ? GateContent(gate) : ProcessContent();
        file.Annotate(file.Of(reaction)!, Element("extension", NameElement(reaction), content));
        WriteParticipantAliases(reaction);
        return true;
    }

    /// <summary>The arms that end at an alias. The first ones become the base species.</summary>
    private static List<Arm> MainArmsFirst(List<Arm> arms, WrittenAliases aliases) =>
        [.. arms.Where(arm => aliases.Has(arm.Node)).OrderBy(arm => arm.IsSide)];

    private XElement?[] ProcessContent()
    {
        var lines = new BaseLineWriter(aliases, process).Write(reactants, products);
        var addedReactants = reactants.Skip(lines.Reactants.Length);
        var addedProducts = products.Skip(lines.Products.Length);
        return
        [
            Element("reactionType", Words.UpperSnake(lines.Kind)),
            BaseReactants(lines.Reactants),
            BaseProducts(lines.Products),
            List(
                "listOfReactantLinks",
                addedReactants.Select(arm => links.AddedReactant(arm, lines.Process))
            ),
            List("listOfProductLinks", addedProducts.Select(arm => links.AddedProduct(arm, lines.Process))),
            lines.ConnectScheme,
            lines.EditPoints,
            Line(view.LookOf(products[0].Link)),
            List("listOfModification", links.Modifications(modifiers, lines.Process)),
        ];
    }

    /// <summary>
    /// A reaction that is a gate has all its reactants as inputs, and its first product as output.
    /// </summary>
    private XElement?[] GateContent(LogicGate gate)
    {
        var center = process.Center;
        var output = products[0];
        var outward = EditPoints.PointsOf(output.Curve, head: LinkWriter.EffectOf(output.Link));
        var route = EditPoints.Of([center, .. outward.Skip(1)], to: aliases.ShapeOf(output.Node));
        SbmlPoint[] editPoints = [.. route.EditPoints, center];
        var inputs = reactants.Select(arm => new AnchoredArm(
            arm,
            links.RouteToGate(arm, center).StartAnchor
        ));
        return
        [
            Element("reactionType", Words.UpperSnake(Interaction.BooleanLogicGate)),
            BaseReactants(inputs),
            BaseProducts([new AnchoredArm(output, route.EndAnchor)]),
            EmptyConnectScheme(),
            EditPointsElement(editPoints),
            Line(view.LookOf(output.Link)),
            List("listOfGateMember", links.GateMembers(gate, reactants, output, editPoints)),
        ];
    }

    private XElement BaseReactants(IEnumerable<AnchoredArm> ends) =>
        Element("baseReactants", ends.Select(end => links.SpeciesEnd("baseReactant", end.Arm, end.Anchor)));

    private XElement BaseProducts(IEnumerable<AnchoredArm> ends) =>
        Element("baseProducts", ends.Select(end => links.SpeciesEnd("baseProduct", end.Arm, end.Anchor)));

    /// <summary>A species may take part twice, so each species reference uses up one arm.</summary>
    private void WriteParticipantAliases(SbmlReaction reaction)
    {
        List<Arm> unused = [.. reactants, .. products, .. modifiers];
        foreach (var participant in reaction.Participants)
        {
            if (file.Of(participant) is not { } owner)
                continue;
            if (unused.Find(candidate => StandsFor(candidate, participant)) is not { } arm)
                continue;
            unused.Remove(arm);
            file.Annotate(owner, Element("extension", Element("alias", aliases.IdOf(Outermost(arm.Node)))));
        }
    }

    private bool StandsFor(Arm arm, SbmlParticipant participant)
    {
        var side = arm.Link.TypedRole.Side() ?? ParticipantSide.Modifier;
        return side == participant.Side && Outermost(arm.Node).ModelId == participant.Species;
    }

    /// <summary>A link may end at a member of a complex, but SBML knows only the outermost complex.</summary>
    private SbmlGlyph Outermost(SbmlGlyph node)
    {
        while (aliases.ComplexOf(node) is { } complex)
            node = complex;
        return node;
    }
}
