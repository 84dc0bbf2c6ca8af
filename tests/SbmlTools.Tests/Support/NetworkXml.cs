namespace SbmlTools.Tests;

/// <summary>Builds the SBML of a generated network.</summary>
internal sealed class NetworkXml
{
    private readonly List<string> compartments = [];
    private readonly List<string> species = [];
    private readonly List<string> reactions = [];

    public void AddCompartment(string id, string outside = null) =>
        compartments.Add($"<compartment id='{id}'{Optional("outside", outside)}/>");

    public void AddSpecies(string id, string compartment, string name = null) =>
        species.Add($"<species id='{id}'{Optional("name", name)} compartment='{compartment}'/>");

    public void AddReaction(string[] reactants, string[] products, string[] modifiers = null)
    {
        var participants =
            List("listOfReactants", "speciesReference", reactants)
            + List("listOfProducts", "speciesReference", products)
            + List("listOfModifiers", "modifierSpeciesReference", modifiers ?? []);
        reactions.Add($"<reaction id='r{reactions.Count}'>{participants}</reaction>");
    }

    public SbmlDocument ToDocument()
    {
        var model = $"""
            <listOfCompartments>{string.Concat(compartments)}</listOfCompartments>
            <listOfSpecies>{string.Concat(species)}</listOfSpecies>
            <listOfReactions>{string.Concat(reactions)}</listOfReactions>
            """;
        return SbmlDocument.Parse(Level2(model));
    }

    private static string Optional(string attribute, string value) =>
        value is null ? "" : $" {attribute}='{value}'";

    private static string List(string list, string item, string[] ids)
    {
        var items = ids.Select(id => $"<{item} species='{id}'/>");
        return $"<{list}>{string.Concat(items)}</{list}>";
    }
}
