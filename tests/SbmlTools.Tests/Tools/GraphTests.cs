using System.Xml.Linq;
using SbmlTools.Graphs;
using SbmlTools.Model;

namespace SbmlTools.Tests;

public class GraphTests
{
    private const string Catalyst = "SBO:0000013";
    private const string Inhibitor = "SBO:0000020";
    private const string NegativeInfluence = "reversible='false' sboTerm='SBO:0000169'";
    private const string Irreversible = "reversible='false'";

    [Theory]
    [InlineData(Irreversible, "A", "B", Catalyst, "A Production B, M Activation B")]
    [InlineData(Irreversible, "A", "B", Inhibitor, "A Production B, M Inhibition B")]
    [InlineData(Irreversible, "A", "B", "SBO:0000019", "A Production B, M Modulation B")]
    [InlineData(Irreversible, "A A B", "B", null, "A Production B")]
    [InlineData("reversible='true'", "A", "B", null, "A Production B, B Production A")]
    [InlineData(Irreversible, "A", "", Catalyst, "M Inhibition A")]
    [InlineData(Irreversible, "A", "sink", Inhibitor, "M Activation A")]
    [InlineData(Irreversible, "sink", "A", Catalyst, "M Activation A")]
    [InlineData(NegativeInfluence, "A", "B", Inhibitor, "A Inhibition B, M Activation B")]
    [InlineData("sboTerm='SBO:0000170'", "A", "B", null, "A Activation B")]
    public void A_reaction_gives_signed_edges(
        string attributes,
        string reactants,
        string products,
        string modifierTerm,
        string expected
    ) => Assert.Equal(expected, EdgesOf(Model(attributes, reactants, products, modifierTerm)));

    [Fact]
    public void A_transition_gives_its_inputs_signs_in_the_flat_model() =>
        Assert.Equal("a__Q Inhibition a__Q, b__Q Inhibition b__Q", EdgesOf(Case("packages.xml", "comp")));

    [Fact]
    public void Not_turns_a_sign_over_and_a_cycle_of_gates_ends()
    {
        Gate[] gates =
        [
            new(LogicGate.And, ["A"], [1]),
            new(LogicGate.Not, ["B"], [2]),
            new(LogicGate.Or, ["C"], [2]),
        ];

        var causes = GateInputs.Of(new GatedControl(gates, Interaction.Inhibition, Product: null));

        Assert.Equal(
            ["A -1 And", "B 1 Not", "C 1 Or"],
            causes.Select(one => $"{one.Species} {one.Sign} {one.Gate}")
        );
    }

    [Fact]
    public void The_inputs_of_a_drawn_gate_act_on_its_target()
    {
        var edges = Case("and-gate.sbgn", "layout").GetInteractions();

        Assert.Equal(
            ["A Inhibition C And", "B Inhibition C And"],
            edges.Select(edge => $"{edge.SourceName} {edge.Effect} {edge.TargetName} {edge.Gate}")
        );
    }

    [Theory]
    [InlineData(DiagramFormat.SbmlLayout)]
    [InlineData(DiagramFormat.Sbgn)]
    public void The_network_of_a_map_is_the_same_in_another_format(DiagramFormat format)
    {
        var expected = NamedEdgesOf(Example());

        Assert.Contains(expected, edge => edge.Contains("Inhibition"));
        Assert.Equal(expected, NamedEdgesOf(Sample(format)));
    }

    [Fact]
    public void Sif_has_a_line_for_each_edge_and_each_lone_species() =>
        Assert.Equal("A\tProduction\tB\nM\n", Model(Irreversible, "A", "B", null).ToGraph(GraphFormat.Sif));

    [Fact]
    public void GraphML_holds_names_as_text_and_signs_as_numbers()
    {
        XNamespace graphML = "http://graphml.graphdrawing.org/xmlns";
        var model = Model(NegativeInfluence, "A", "B", null)
            .Edited("id='A'", "id='A' name='&lt;a&gt; &amp; β'");

        var root = XElement.Parse(model.ToGraph(GraphFormat.GraphML));

        var edge = root.Descendants(graphML + "edge").Single();
        Assert.Equal(("A", "B"), ((string)edge.Attribute("source"), (string)edge.Attribute("target")));
        Assert.Equal("-1", DataOf(edge, "sign"));
        Assert.Equal("<a> & β", DataOf(root.Descendants(graphML + "node").First(), "name"));

        static string DataOf(XElement item, string key) =>
            item.Elements().Single(data => (string)data.Attribute("key") == key).Value;
    }

    private static string EdgesOf(SbmlDocument document) =>
        string.Join(
            ", ",
            document.GetInteractions().Select(edge => $"{edge.Source} {edge.Effect} {edge.Target}")
        );

    private static List<string> NamedEdgesOf(SbmlDocument document) =>
        [
            .. document
                .GetInteractions()
                .Select(edge => $"{edge.SourceName} {edge.Effect} {edge.TargetName}")
                .Order(),
        ];

    private static SbmlDocument Model(
        string attributes,
        string reactants,
        string products,
        string modifierTerm
    )
    {
        var modifier = modifierTerm is null
            ? ""
            : $"<modifierSpeciesReference species='M' sboTerm='{modifierTerm}'/>";
        var model = $"""
            <listOfSpecies>
            <species id='A'/><species id='B'/><species id='M'/><species id='sink' sboTerm='SBO:0000291'/>
            </listOfSpecies>
            <listOfReactions><reaction id='r' {attributes}>
            <listOfReactants>{References(reactants)}</listOfReactants>
            <listOfProducts>{References(products)}</listOfProducts>
            <listOfModifiers>{modifier}</listOfModifiers>
            </reaction></listOfReactions>
            """;
        return SbmlDocument.Parse(Level2(model));

        static string References(string ids) =>
            string.Concat(
                ids.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(id => $"<speciesReference species='{id}'/>")
            );
    }
}
