using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>The SBML model itself, apart from any diagram.</summary>
public class CoreTests
{
    internal const string Level1 = """
        <sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="1"><model name="old">
        <listOfCompartments><compartment name="cell"/></listOfCompartments>
        <listOfSpecies><specie name="S" compartment="cell" initialAmount="2"/><specie name="P" compartment="cell" initialAmount="0" boundaryCondition="true"/></listOfSpecies>
        <listOfReactions><reaction name="v"><listOfReactants><specieReference specie="S" stoichiometry="2"/></listOfReactants>
        <listOfProducts><specieReference specie="P"/></listOfProducts>
        <kineticLaw formula="k * S^2"><listOfParameters><parameter name="k" value="0.5"/></listOfParameters></kineticLaw></reaction></listOfReactions>
        </model></sbml>
        """;

    [Fact]
    public void Level_1_uses_names_as_ids()
    {
        var document = SbmlDocument.Parse(Level1);

        var species = document.Species.Select(s => (s.Id, s.InitialAmount.Value, s.BoundaryCondition));
        Assert.Equal([("S", 2, false), ("P", 0, true)], species);
        Assert.Equal("2 S <=> P", document.Reactions[0].Equation);
        Assert.Equal("k * S^2", document.Reactions[0].KineticLaw);
    }

    [Theory]
    [InlineData(2, "parameter")]
    [InlineData(3, "localParameter")]
    public void Level_1_formulas_become_MathML(int level, string parameter)
    {
        var converted = SbmlDocument.Parse(Level1).InLevel(level);

        var law = XElement.Parse(converted.Text()).Named("kineticLaw").Single();
        var mathElements = law.Named("math").Single().Descendants().Select(e => e.Name.LocalName);
        Assert.Equal(["apply", "times", "ci", "apply", "power", "ci", "cn"], mathElements);
        Assert.Equal("k", law.Named(parameter).Single().Attribute("id").Value);
    }

    [Theory]
    [InlineData("<apply><times/><ci>a</ci><apply><plus/><ci>b</ci><cn>2</cn></apply></apply>", "a * (b + 2)")]
    [InlineData(
        "<apply><minus/><ci>a</ci><apply><minus/><ci>b</ci><ci>c</ci></apply></apply>",
        "a - (b - c)"
    )]
    [InlineData(
        "<apply><divide/><ci>a</ci><apply><times/><ci>b</ci><ci>c</ci></apply></apply>",
        "a / (b * c)"
    )]
    [InlineData("<apply><power/><apply><minus/><ci>a</ci></apply><cn>2</cn></apply>", "(-a)^2")]
    [InlineData("<apply><ci> f </ci><ci>a</ci><ci>b</ci></apply>", "f(a, b)")]
    public void Kinetic_laws_keep_their_precedence(string math, string infix)
    {
        var law = $"<kineticLaw><math xmlns='http://www.w3.org/1998/Math/MathML'>{math}</math></kineticLaw>";

        var document = SbmlDocument.Parse(Level2(TwoSpecies).With("</reaction>", law + "</reaction>"));

        Assert.Equal(infix, document.Reactions[0].KineticLaw);
    }

    [Theory]
    [InlineData("urn:miriam:uniprot:P00533", "uniprot", "P00533")]
    [InlineData("http://identifiers.org/uniprot/P00533", "uniprot", "P00533")]
    [InlineData("https://identifiers.org/uniprot:P00533", "uniprot", "P00533")]
    [InlineData("urn:miriam:chebi:CHEBI%3A15422", "chebi", "CHEBI:15422")]
    public void Notes_and_cross_references_are_read(string uri, string database, string identifier)
    {
        var described = $"""
            <species metaid="b" id="B" compartment="c">
            <notes><p xmlns="http://www.w3.org/1999/xhtml">A <b>bold</b> claim</p></notes>
            <annotation><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
              xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#b">
            <bqbiol:isVersionOf><rdf:Bag><rdf:li rdf:resource="{uri}"/></rdf:Bag></bqbiol:isVersionOf>
            </rdf:Description></rdf:RDF></annotation></species>
            """;
        var text = Level2(TwoSpecies).With("""<species id="B" compartment="c"/>""", described);

        var species = SbmlDocument.Parse(text).Species[1];

        Assert.Equal("A bold claim", species.Notes);
        var references = species.Annotations.Select(a =>
            (a.ElementId, a.Qualifier, a.Database, a.Identifier)
        );
        Assert.Equal([("B", "isVersionOf", database, identifier)], references);
    }
}
