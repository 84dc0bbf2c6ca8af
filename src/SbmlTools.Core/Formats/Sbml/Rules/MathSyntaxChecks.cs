using System.Text.RegularExpressions;
using System.Xml;
using SbmlTools.Text;
using SbmlTools.Xml;
using static SbmlTools.Formats.Sbml.Rules.Specifications;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Reads a formula, and checks that it keeps to the part of MathML that SBML allows. Whatever is reported
/// here becomes an opaque node, of which later rules say no more.
/// </summary>
internal sealed class MathSyntaxChecks(
    XmlScanner xml,
    LineCounter lines,
    DocumentNamespaces namespaces,
    RuleReport report
)
{
    private const string MathML = "http://www.w3.org/1998/Math/MathML";
    private const string Symbols = "http://www.sbml.org/sbml/symbols/";
    private const int BadMathML = 99219;
    private const int MisplacedElement = 99224;

    /// <summary>The elements that are only a part of another.</summary>
    private static readonly string[] Parts =
    [
        "bvar",
        "piece",
        "otherwise",
        "degree",
        "logbase",
        "sep",
        "annotation",
        "annotation-xml",
        "math",
    ];

    private static readonly Dictionary<string, NumberForm> NumberTypes = new()
    {
        ["real"] = new(99220, IsReal),
        ["integer"] = new(99221, AttributeSyntax.IsInteger),
        ["e-notation"] = new(99222, IsReal, AttributeSyntax.IsInteger),
        ["rational"] = new(99223, AttributeSyntax.IsInteger, AttributeSyntax.IsInteger),
    };

    private static readonly Regex NumberStart = new(@"^[-+]?\.?[0-9]", RegexOptions.CultureInvariant);

    private Component owner;

    private string Tag => xml.Name.Local;

    /// <summary>The scanner must be on the start tag of a math element.</summary>
    public MathNode Read(Component element)
    {
        owner = element;
        if (xml.Namespace != MathML)
            return Fault(10201, $"has a <math> that is not MathML. Give it xmlns=\"{MathML}\".");

        MathNode? formula = null;
        var hasText = false;
        var depth = xml.Enter();
        while (xml.NextChildOrText(depth))
        {
            if (xml.Type != XmlNodeType.Element)
                hasText = true;
            else if (formula is null)
                formula = ReadWhole();
            else
                Fault(10201, $"has a <{xml.Name}> after the end of its formula. Remove it.");
        }

        // Some versions allow an empty element, but libSBML takes even a space in it for a broken formula.
        if (formula is null && hasText)
            return Fault(MisplacedElement, "has a <math> with no formula in it. Add one, or remove it.");
        return formula ?? MathNode.Empty;
    }

    private MathNode ReadWhole()
    {
        var isBareOperator = MathOperators.Find(Tag) is not null;
        return isBareOperator
            ? Fault(MisplacedElement, $"has a <{Tag}> outside any <apply>.")
            : ReadExpression();
    }

    private MathNode ReadExpression()
    {
        if (xml.Namespace != MathML)
        {
            return Fault(
                10201,
                $"has a <{xml.Name}> in its formula that is outside the namespace of MathML."
            );
        }

        CheckAttributes();
        return Tag switch
        {
            "ci" => new MathNode(MathKind.Name, ReadTexts()[0]),
            "cn" => ReadNumber(),
            "apply" => ReadApplication(),
            "csymbol" => ReadSymbol(),
            "piecewise" => ReadPiecewise(),
            "lambda" => ReadLambda(),
            "semantics" => ReadSemantics(),
            "true" or "false" => MathNode.Truth,
            "pi" or "exponentiale" or "infinity" or "notanumber" => MathNode.Number,
            _ => ReadOperator(),
        };
    }

    private void CheckAttributes()
    {
        for (var i = 0; i < xml.AttributeCount; i++)
        {
            var name = xml.AttributeName(i);
            if (name.Declares is null && RuleAgainst(name.Local) is { } rule)
            {
                Fault(
                    rule,
                    $"has the attribute '{name}' on a <{Tag}>, where SBML does not allow it. Remove it."
                );
            }
        }
    }

    private int? RuleAgainst(string attribute)
    {
        var mayHaveUrl = Tag is "csymbol" or "semantics" || (Tag == "ci" && report.Follows(SinceL2V5));
        return attribute switch
        {
            "encoding" when Tag != "csymbol" => 10203,
            "definitionURL" when !mayHaveUrl => 10204,
            "type" when Tag != "cn" => 10206,
            "units" when !report.Follows(Level3) => 99225,
            "units" when Tag != "cn" => 10220,
            _ => null,
        };
    }

    /// <summary>An operator as yet without arguments, or else a fault.</summary>
    private MathNode ReadOperator()
    {
        if (MathOperators.Find(Tag) is { } known && report.Follows(known.AllowedIn))
            return new MathNode(MathKind.Operation, Tag);
        if (Parts.Contains(Tag))
            return Fault(MisplacedElement, $"has a <{Tag}> where its formula needs an expression.");
        if (namespaces.MayExtendMaths)
            return MathNode.Opaque;
        return Fault(10202, $"uses <{Tag}>, which is not in the MathML of this version of SBML.");
    }

    private MathNode ReadApplication()
    {
        var depth = xml.Enter();
        if (!xml.NextChild(depth))
            return MathNode.Empty;

        var headTag = Tag;
        var head = ReadExpression();
        List<MathNode> arguments = [];
        while (xml.NextChild(depth))
            arguments.Add(Tag is "degree" or "logbase" ? ReadOnlyChild() : ReadExpression());

        if (head.Kind == MathKind.Name)
            return new MathNode(MathKind.Call, head.Name) { Children = arguments };
        if (head is { Kind: MathKind.Operation, Children.Count: 0 })
            return head with { Children = arguments };
        if (head.Kind == MathKind.Opaque)
            return head;
        var rule = head.Kind == MathKind.Time ? 10214 : BadMathML;
        return Fault(rule, $"has an <apply> that starts with <{headTag}>, and not with an operator.");
    }

    private MathNode ReadOnlyChild()
    {
        var tag = Tag;
        var children = ReadChildren();
        return children.Count == 1
            ? children[0]
            : Fault(BadMathML, $"must have one expression in each <{tag}>.");
    }

    private List<MathNode> ReadChildren()
    {
        List<MathNode> children = [];
        var depth = xml.Enter();
        while (xml.NextChild(depth))
            children.Add(ReadExpression());
        return children;
    }

    private MathNode ReadPiecewise()
    {
        List<MathNode> children = [];
        var isWellFormed = true;
        var depth = xml.Enter();
        while (xml.NextChild(depth))
        {
            var followsOtherwise = children.Count % 2 == 1;
            var wanted = Tag switch
            {
                "piece" => 2,
                "otherwise" => 1,
                _ => -1,
            };
            CheckAttributes();
            var parts = ReadChildren();
            isWellFormed &= parts.Count == wanted && !followsOtherwise;
            children.AddRange(parts);
        }
        if (isWellFormed)
            return new MathNode(MathKind.Piecewise) { Children = children };

        const string Form = "each <piece> has a value and a condition, and a last <otherwise> has a value";
        return Fault(10218, $"has a <piecewise> that is not of the form in which {Form}.");
    }

    private MathNode ReadLambda()
    {
        List<string> parameters = [];
        List<MathNode> bodies = [];
        var depth = xml.Enter();
        while (xml.NextChild(depth))
        {
            if (Tag != "bvar")
                bodies.Add(ReadExpression());
            else if (ReadChildren() is [{ Kind: MathKind.Name } parameter])
                parameters.Add(parameter.Name);
            else
                Fault(99304, "must have one <ci> in each <bvar>.");
        }
        return new MathNode(MathKind.Lambda) { Parameters = parameters, Children = bodies };
    }

    private MathNode ReadSemantics()
    {
        MathNode? content = null;
        var depth = xml.Enter();
        while (xml.NextChild(depth))
        {
            if (Tag is "annotation" or "annotation-xml")
                continue;
            if (content is null)
                content = ReadExpression();
            else
                Fault(10201, "has a <semantics> with a second expression. Remove it.");
        }
        if (content is null)
            return Fault(10201, "has a <semantics> with no expression.");
        return content with { IsInSemantics = true };
    }

    private MathNode ReadSymbol()
    {
        var url = xml.FindAttribute("definitionURL", "")?.Trim();
        return url switch
        {
            Symbols + "time" => MathNode.Time,
            Symbols + "delay" => new MathNode(MathKind.Operation, MathOperators.Delay),
            Symbols + "avogadro" when report.Follows(Level3) => MathNode.Avogadro,
            Symbols + "rateOf" when report.Follows(Level3) => new MathNode(
                MathKind.Operation,
                MathOperators.RateOf
            ),
            _ when namespaces.MayExtendMaths => MathNode.Opaque,
            _ => Fault(10205, $"has a <csymbol> for '{url}', which this version of SBML does not define."),
        };
    }

    private MathNode ReadNumber()
    {
        var type = xml.FindAttribute("type", "") ?? "real";
        var units = report.Follows(Level3) ? UnitsOfNumber() : null;
        if (units is not null && !IdPool.IsLegal(units))
            return Fault(10311, $"has a number in the units '{units}', which is not a legal id.");

        if (!NumberTypes.TryGetValue(type, out var form))
            return Fault(10207, $"has a number of the type '{type}', which SBML does not allow.");

        CheckDigits(ReadTexts(), type, form);
        return units is null ? MathNode.Number : MathNode.Number with { Units = units };
    }

    /// <summary>libSBML reads as much of a number as it can, and fails only if that is nothing.</summary>
    private void CheckDigits(List<string> parts, string type, NumberForm form)
    {
        var isRight = parts.Count <= form.Parts.Length;
        for (var i = 0; i < parts.Count && isRight; i++)
            isRight = form.Parts[i](parts[i]);
        if (isRight)
            return;

        var predicate = $"has '{string.Join(" ", parts)}', which is not a number of the type '{type}'.";
        if (parts.Take(form.Parts.Length).All(NumberStart.IsMatch))
            report.WarnAt(lines.At(xml.NameOffset), form.Rule, owner, predicate);
        else
            Fault(form.Rule, predicate);
    }

    /// <summary>Files give it with any prefix, or with none.</summary>
    private string? UnitsOfNumber()
    {
        for (var i = 0; i < xml.AttributeCount; i++)
        {
            if (xml.AttributeName(i) is { Local: "units", Declares: null })
                return xml.AttributeText(i);
        }
        return null;
    }

    private static bool IsReal(string text) =>
        Numbers.TryParse(text, out var value) && double.IsFinite(value);

    /// <summary>The text of the current element, split wherever it has a child such as sep.</summary>
    private List<string> ReadTexts()
    {
        List<string> parts = [""];
        var depth = xml.Depth;
        var isOpen = !xml.IsEmptyElement;
        while (isOpen && xml.Read(wantsText: true) && xml.Depth > depth)
        {
            if (xml.Type == XmlNodeType.Element)
                parts.Add("");
            else if (xml.Type != XmlNodeType.EndElement)
                parts[parts.Count - 1] += xml.Text.Trim();
        }
        return parts;
    }

    private MathNode Fault(int rule, string predicate)
    {
        report.AddAt(lines.At(xml.NameOffset), rule, owner, predicate);
        return MathNode.Opaque;
    }

    /// <summary>The rule on a type of number, and a test for each of its parts.</summary>
    private sealed record NumberForm(int Rule, params Func<string, bool>[] Parts);
}
