using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Reads a list of rules, events, functions or units. Only a comparison needs them, so they are read on demand.</summary>
internal static class StatementReader
{
    public static bool IsList(string name) =>
        name
            is "listOfRules"
                or "listOfInitialAssignments"
                or "listOfFunctionDefinitions"
                or "listOfEvents"
                or "listOfConstraints"
                or "listOfUnitDefinitions";

    public static List<Statement> Read(XmlCursor xml)
    {
        var kind = xml.Name.Substring("listOf".Length).TrimEnd('s');
        var statements = new List<Statement>();
        foreach (var name in xml.Children())
        {
            if (name is "notes" or "annotation" or "annotations")
                continue;
            var id = xml.Token("variable")
                ?? xml.Token("symbol")
                ?? xml.Token("id")
                ?? xml.Token("compartment")
                ?? xml.Token("specie")
                ?? xml.Token("species")
                ?? xml.Token("name");
            var prefix = name == "rateRule" || xml.Token("type") == "rate" ? "d/dt = " : "";
            var text =
                prefix
                + (xml.Token("formula") is { } formula ? InfixWriter.Normalize(formula) : Content(xml));
            statements.Add(new(kind, name is "algebraicRule" or "constraint" ? text : id ?? text, text));
        }
        return statements;
    }

    private static string Content(XmlCursor xml)
    {
        var parts = new List<string>();
        foreach (var name in xml.Children())
        {
            if (name == "math")
            {
                parts.Add(
                    MathMLReader.Read(xml) is { } formula ? InfixWriter.Write(formula, isCanonical: true) : ""
                );
            }
            else if (name == "unit")
            {
                parts.Add(
                    $"({Numbers.Exact(xml.Number("multiplier") ?? 1)}e{Numbers.Exact(xml.Number("scale") ?? 0)} {xml.Token("kind")?.Replace("liter", "litre").Replace("meter", "metre")})^{Numbers.Exact(xml.Number("exponent") ?? 1)}"
                );
            }
            else if (name is not ("notes" or "annotation" or "annotations" or "message"))
            {
                parts.Add(
                    (
                        name.StartsWith("listOf", StringComparison.Ordinal)
                            ? ""
                            : $"{xml.Token("variable") ?? name}: "
                    ) + Content(xml)
                );
            }
        }
        return string.Join("; ", parts.OrderBy(p => p, StringComparer.Ordinal));
    }
}
