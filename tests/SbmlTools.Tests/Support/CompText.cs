using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>Writes small models that use the comp package.</summary>
internal static class CompText
{
    public const string Time =
        """<csymbol definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>""";

    public static string CompFile(string main, string definitions = "", string externals = "") =>
        $"""
            <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"
              xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
            <model id="main">{main}</model>
            {ListOf("comp:listOfModelDefinitions", definitions)}
            {ListOf("comp:listOfExternalModelDefinitions", externals)}
            </sbml>
            """;

    public static string Definition(string id, string content) =>
        $"""<comp:modelDefinition id="{id}">{content}</comp:modelDefinition>""";

    public static string External(string id, string source, string attributes = "") =>
        $"""<comp:externalModelDefinition comp:id="{id}" comp:source="{source}" {attributes}/>""";

    public static string Submodels(params string[] submodels) => ListOf("comp:listOfSubmodels", submodels);

    public static string Submodel(string id, string model, string attributes = "", string deletions = "") =>
        $"""<comp:submodel comp:id="{id}" comp:modelRef="{model}" {attributes}>"""
        + $"{ListOf("comp:listOfDeletions", deletions)}</comp:submodel>";

    public static string Deletion(string pointer) => $"<comp:deletion {pointer}/>";

    public static string Port(string id, string pointer) => $"""<comp:port comp:id="{id}" {pointer}/>""";

    public static string Ports(params string[] ports) => ListOf("comp:listOfPorts", ports);

    public static string Replaces(string submodel, string pointer, string step = "") =>
        ListOf(
            "comp:listOfReplacedElements",
            $"""<comp:replacedElement comp:submodelRef="{submodel}" {pointer}>{step}</comp:replacedElement>"""
        );

    public static string ReplacedBy(string submodel, string pointer) =>
        $"""<comp:replacedBy comp:submodelRef="{submodel}" {pointer}/>""";

    public static string Step(string pointer) => $"<comp:sBaseRef {pointer}/>";

    public static string Parameters(params string[] parameters) => ListOf("listOfParameters", parameters);

    public static string Parameter(string id, int value = 1, string content = "") =>
        $"""<parameter id="{id}" value="{value}" constant="false">{content}</parameter>""";

    public static string Rule(string kind, string variable, string formula) =>
        ListOf("listOfRules", $"""<{kind} variable="{variable}">{MathOf(formula)}</{kind}>""");

    /// <summary>A reaction "r" with a rate, whose local parameter "k" has the metaid "local".</summary>
    public static string Reaction(string rate) =>
        $"""
            <listOfReactions><reaction id="r" reversible="false"><kineticLaw>{MathOf(rate)}
            <listOfLocalParameters><localParameter id="k" metaid="local" value="9"/></listOfLocalParameters>
            </kineticLaw></reaction></listOfReactions>
            """;

    public static string MathOf(string formula) =>
        $"""<math xmlns="http://www.w3.org/1998/Math/MathML">{formula}</math>""";

    /// <summary>The formula of the one element of a kind, such as "times(a, b)".</summary>
    public static string FormulaOf(this SbmlDocument document, string kind)
    {
        var math = XElement.Parse(document.Text()).Named(kind).Single().Named("math").Single();
        return Prefix(math.Elements().Single());
    }

    private static string Prefix(XElement node)
    {
        if (node.Name.LocalName != "apply")
            return node.IsEmpty ? node.Name.LocalName : node.Value.Trim();
        var parts = node.Elements().Select(Prefix).ToList();
        return $"{parts[0]}({string.Join(", ", parts.Skip(1))})";
    }

    private static string ListOf(string name, params string[] items) =>
        string.Concat(items).Length == 0 ? "" : $"<{name}>{string.Concat(items)}</{name}>";
}
