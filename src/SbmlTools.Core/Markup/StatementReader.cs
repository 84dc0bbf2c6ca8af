using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>
/// Reads a list of rules, events, functions or units. Only a comparison needs them, so they are read on
/// demand.
/// </summary>
internal static class StatementReader
{
    /// <summary>The attributes that name what a statement is about, from Level 3 back to Level 1.</summary>
    private static readonly string[] SubjectAttributes =
    [
        "variable",
        "symbol",
        "id",
        "compartment",
        "specie",
        "species",
        "name",
    ];

    public static bool IsList(string name) => KindOfList(name) is not null;

    public static List<Statement> Read(XmlCursor xml)
    {
        var kind = KindOfList(xml.Name)!.Value;
        var statements = new List<Statement>();
        foreach (var name in xml.Children())
        {
            if (!IsDocumentation(name))
                statements.Add(ReadStatement(xml, kind));
        }
        return statements;
    }

    private static ElementKind? KindOfList(string name) =>
        name switch
        {
            "listOfRules" => ElementKind.Rule,
            "listOfInitialAssignments" => ElementKind.InitialAssignment,
            "listOfFunctionDefinitions" => ElementKind.FunctionDefinition,
            "listOfEvents" => ElementKind.Event,
            "listOfConstraints" => ElementKind.Constraint,
            "listOfUnitDefinitions" => ElementKind.UnitDefinition,
            _ => null,
        };

    private static bool IsDocumentation(string name) => name is "notes" or "annotation" or "annotations";

    private static Statement ReadStatement(XmlCursor xml, ElementKind kind)
    {
        // These two are about no one thing, and are known by their text.
        var hasSubject = xml.Name is not ("algebraicRule" or "constraint");
        var subject = hasSubject ? SubjectOf(xml) : null;
        var isRate = xml.Name == "rateRule" || xml.Token("type") == "rate";

        var definition = xml.Token("formula") is { } formula
            ? InfixWriter.Normalize(formula)
            : ReadContent(xml);
        var text = isRate ? "d/dt = " + definition : definition;
        return new Statement(kind, subject ?? text, text);
    }

    private static string? SubjectOf(XmlCursor xml)
    {
        foreach (var attribute in SubjectAttributes)
        {
            if (xml.Token(attribute) is { } subject)
                return subject;
        }
        return null;
    }

    /// <summary>The parts of an element, sorted, since their order has no meaning.</summary>
    private static string ReadContent(XmlCursor xml)
    {
        var parts = new List<string>();
        foreach (var name in xml.Children())
        {
            if (!IsDocumentation(name) && name != "message")
                parts.Add(ReadPart(xml, name));
        }
        return string.Join("; ", parts.OrderBy(part => part, StringComparer.Ordinal));
    }

    private static string ReadPart(XmlCursor xml, string name)
    {
        if (name == "math")
            return MathMLReader.Read(xml) is { } formula ? InfixWriter.Write(formula, isCanonical: true) : "";
        if (name == "unit")
            return ReadUnit(xml);
        if (name.StartsWith("listOf", StringComparison.Ordinal))
            return ReadContent(xml);

        var label = xml.Token("variable") ?? name;
        return $"{label}: {ReadContent(xml)}";
    }

    private static string ReadUnit(XmlCursor xml)
    {
        var multiplier = Numbers.Exact(xml.Number("multiplier") ?? 1);
        var scale = Numbers.Exact(xml.Number("scale") ?? 0);
        var kind = xml.Token("kind")?.Replace("liter", "litre").Replace("meter", "metre");
        var exponent = Numbers.Exact(xml.Number("exponent") ?? 1);
        return $"({multiplier}e{scale} {kind})^{exponent}";
    }
}
