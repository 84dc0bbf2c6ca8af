using System.Xml.Linq;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Copies formulas into the flat model. A formula of a submodel goes on working in the submodel's own units:
/// each value that it reads is divided by its conversion factor, and its result is multiplied by the factor
/// of what it sets. Time and the rates of reactions are converted in the same way.
/// </summary>
internal sealed class FlatMaths(Substitutions substitutions, Scales scales, FlatNames names, XNamespace core)
{
    private const string Symbols = "http://www.sbml.org/sbml/symbols/";

    private static readonly XNamespace MathML = "http://www.w3.org/1998/Math/MathML";

    /// <summary>The names that the formula in hand reads from outside its kinetic law.</summary>
    private readonly HashSet<string> globalNames = [];

    private readonly List<XElement> localNames = [];
    private Dictionary<string, XElement> localParameters = [];

    /// <summary>The arguments of a function, which hide any element of the same id.</summary>
    private HashSet<string> arguments = [];

    /// <summary>The element whose formula is in hand.</summary>
    private Part holder;

    /// <summary>A factor may have a factor, so the two counts keep a contrived model within bounds.</summary>
    private int factorDepth;

    private int factorsWritten;

    private Scale Scale => scales[holder.Instance];

    public XElement Copy(XElement math, Part owner)
    {
        Begin(owner);
        arguments =
        [
            .. math.Descendants(math.Name.Namespace + "bvar").Select(argument => argument.Value.Trim()),
        ];
        var copy = CopyWithoutContent(math);
        if (math.Elements().FirstOrDefault() is { } formula)
            copy.Add(ConvertResult(CopyNode(formula)), math.Elements().Skip(1).Select(CopyNode));
        return copy;
    }

    /// <summary>The formula of a product's initial assignment.</summary>
    public XElement FormulaOf(FactorProduct product, Instance instance)
    {
        Begin(instance[instance.Model.Element]);
        return new XElement(MathML + "math", Apply("times", Write(product.Inner), Write(product.Outer)));
    }

    /// <summary>
    /// Call with the copy of the kinetic law whose formula was copied last. A name from an outer model may be
    /// that of a local parameter, which would hide it, so the local parameter gets another.
    /// </summary>
    public void RenameHidingParameters(XElement law)
    {
        var ids = law.Elements().Elements().Where(CompXml.IsLocalParameter).Attributes("id").ToList();
        var pool = new IdPool(globalNames.Concat(ids.Select(id => id.Value)));
        foreach (var id in ids.Where(id => globalNames.Contains(id.Value)))
        {
            var newId = pool.Take(id.Value);
            foreach (var name in localNames.Where(name => name.Value.Trim() == id.Value))
                name.Value = Padded(newId);
            id.Value = newId;
        }
    }

    private static string Padded(string name) => $" {name} ";

    private static XElement Apply(string operation, params XElement[] operands) =>
        new(MathML + "apply", new XElement(MathML + operation), operands);

    private static bool IsSymbol(XElement? element, string symbol) =>
        element?.Name.LocalName == "csymbol" && element.Get("definitionURL") == Symbols + symbol;

    private void Begin(Part owner)
    {
        holder = owner;
        globalNames.Clear();
        localNames.Clear();
        arguments = [];
        localParameters = [];
        foreach (var parameter in owner.Element.Child("listOfLocalParameters")?.Elements() ?? [])
        {
            var isDeleted = substitutions.IsDeleted(owner.Instance[parameter]);
            var isListDeleted = substitutions.IsRemoved(owner.Instance[parameter.Parent!]);
            if (!isDeleted && !isListDeleted && parameter.Own("id") is { } id)
                localParameters.TryAdd(id, parameter);
        }
    }

    private XElement ConvertResult(XElement formula)
    {
        var kind = holder.Element.Name.LocalName;
        if (FindVariable() is { } variable && FactorOf(variable) is { } factor)
            formula = Apply("times", formula, factor);

        if (kind == "kineticLaw" && RateFactorOf(holder.Instance) is { } rateFactor)
            return Apply("times", rateFactor, formula);
        if (Scale.Time is not { } time)
            return formula;
        return kind switch
        {
            "rateRule" => Apply("divide", formula, Write(time)),
            "delay" => Apply("times", Write(time), formula),
            _ => formula,
        };
    }

    /// <summary>What the formula in hand sets, if it is that of a rule or an assignment.</summary>
    private Part? FindVariable()
    {
        var id = holder.Element.Get("variable") ?? holder.Element.Get("symbol");
        return holder.Instance.Model.Find(id ?? "") is { } element ? holder.Instance[element] : null;
    }

    private XElement CopyNode(XElement node)
    {
        if (node.Name.LocalName is "annotation" or "annotation-xml")
            return new XElement(node);
        if (node.Name.LocalName == "ci")
            return FindNamed(node) is { } part ? ValueOf(part) : new XElement(node);
        if (
            IsSymbol(node.Elements().FirstOrDefault(), "rateOf")
            && node.Elements().Skip(1).ToList() is [var quantity]
        )
        {
            return CopyRateOf(node, quantity);
        }

        var copy = CopyWithoutContent(node);
        if (node.Name.LocalName is "cn" or "csymbol")
            copy.Add(node.Nodes());
        else
            copy.Add(node.Elements().Select(CopyNode));
        return Scale.Time is { } time ? ConvertTime(copy, time) : copy;
    }

    private XElement ConvertTime(XElement copy, Factor time)
    {
        if (IsSymbol(copy, "time"))
            return Apply("divide", copy, Write(time));
        if (
            IsSymbol(copy.Elements().FirstOrDefault(), "delay") && copy.Elements().ToList() is [_, _, var lag]
        )
        {
            lag.Remove();
            copy.Add(Apply("times", Write(time), lag));
        }
        return copy;
    }

    /// <summary>The argument of rateOf has to stay a bare name, so its factors go outside.</summary>
    private XElement CopyRateOf(XElement call, XElement quantity)
    {
        var copy = CopyWithoutContent(call);
        copy.Add(new XElement(call.Elements().First()));
        if (FindNamed(quantity) is { } part)
        {
            copy.Add(NameOf(part));
            copy = DivideByFactorOf(part, copy);
        }
        else
        {
            copy.Add(CopyNode(quantity));
        }
        return Scale.Time is { } time ? Apply("times", Write(time), copy) : copy;
    }

    private XElement CopyWithoutContent(XElement node)
    {
        var copy = new XElement(node.Name);
        foreach (var attribute in node.Attributes())
        {
            if (attribute.IsNamespaceDeclaration)
                copy.Add(Namespaces.CopyDeclaration(attribute, core));
            else if (attribute.Name.LocalName == "units")
                copy.SetAttributeValue(core + "units", UnitOf(attribute.Value.Trim()));
            else
                copy.Add(attribute);
        }
        return copy;

        string UnitOf(string id) => names.Refer("units", id, holder, copy) ?? id;
    }

    private Part? FindNamed(XElement name)
    {
        var id = name.Value.Trim();
        if (name.Name.LocalName != "ci" || arguments.Contains(id))
            return null;
        var element = localParameters.GetValueOrDefault(id) ?? holder.Instance.Model.Find(id);
        return element is null ? null : holder.Instance[element];
    }

    /// <summary>The value of a part, in the units of its own instance.</summary>
    private XElement ValueOf(Part part)
    {
        var value = NameOf(part);
        var replacement = substitutions.ChainOf(part).LastOrDefault(link => link.IsReplaced)?.To ?? part;
        if (
            replacement.Element.Name.LocalName == "reaction"
            && RateFactorOf(replacement.Instance) is { } factor
        )
        {
            value = Apply("divide", value, factor);
        }
        return DivideByFactorOf(part, value);
    }

    private XElement NameOf(Part part)
    {
        var name = new XElement(MathML + "ci");
        var id = names.Use(part, holder, name);
        name.Value = Padded(id);
        if (part.Element.IsLocalParameter() && !substitutions.IsRemoved(part))
            localNames.Add(name);
        else
            globalNames.Add(id);
        return name;
    }

    private XElement DivideByFactorOf(Part part, XElement value) =>
        FactorOf(part) is { } factor ? Apply("divide", value, factor) : value;

    /// <summary>
    /// The product of the factors of a part's replacements, the outermost first. Null if none has one.
    /// </summary>
    private XElement? FactorOf(Part part)
    {
        var parameters = substitutions.ChainOf(part).Select(link => link.Factor).OfType<Part>().Reverse();
        var factors = parameters.Select(WriteParameter).ToArray();
        return factors.Length > 1 ? Apply("times", factors) : factors.FirstOrDefault();
    }

    /// <summary>Extent over time. Null if neither is converted.</summary>
    private XElement? RateFactorOf(Instance instance)
    {
        var scale = scales[instance];
        var extent = scale.Extent is null ? null : Write(scale.Extent);
        if (scale.Time is null)
            return extent;
        var one = new XElement(MathML + "cn", new XAttribute("type", "integer"), Padded("1"));
        return Apply("divide", extent ?? one, Write(scale.Time));
    }

    private XElement Write(Factor factor)
    {
        if (factor.Parameter is { } parameter)
            return WriteParameter(parameter);
        globalNames.Add(factor.Id);
        return new XElement(MathML + "ci", Padded(factor.Id));
    }

    private XElement WriteParameter(Part parameter)
    {
        factorDepth++;
        factorsWritten++;
        if (factorDepth > Hierarchy.MostLevels || factorsWritten > Hierarchy.MostElements)
            throw Hierarchy.TooLarge(holder.Element);
        var value = ValueOf(parameter);
        factorDepth--;
        return value;
    }
}
