using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Xml;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// In Level 2 a species reference cannot be a variable. So a parameter takes over the id of one that is set
/// or read, and the reference follows it by a formula.
/// </summary>
internal sealed class StoichiometryFromLevel3(LevelChange change)
{
    private readonly SbmlFile file = change.File;

    /// <summary>Rules and assignments, by the id of what they set.</summary>
    private readonly ILookup<string?, XElement> setters = change
        .All("assignmentRule", "rateRule", "initialAssignment", "eventAssignment")
        .ToLookup(setter => setter.Get("variable") ?? setter.Get("symbol"));

    private readonly HashSet<string> symbolsInFormulas =
    [
        .. change.File.Root.Descendants(MathMLWriter.Namespace + "ci").Select(symbol => symbol.Value.Trim()),
    ];

    public void Apply()
    {
        foreach (var reference in change.All("speciesReference"))
            Convert(reference);
    }

    private void Convert(XElement reference)
    {
        var isConstant = reference.TakeAttribute("constant") is null or "true" or "1";
        var id = reference.Get("id");
        var isSet = setters.Contains(id ?? "");
        if (!isSet && reference.Attribute("stoichiometry") is null)
            change.Lose("a stoichiometry that is not set, which became 1", reference.Parent!);
        if (id is null || !(isSet || symbolsInFormulas.Contains(id)))
            return;

        reference.TakeAttribute("id");
        var parameter = new XElement(
            file.Core + "parameter",
            Attr("id", id),
            Attr("value", reference.Get("stoichiometry")),
            Attr("units", "dimensionless"),
            Attr("constant", isConstant || !isSet)
        );
        change.AddTo("listOfParameters", parameter);
        if (isSet)
            FollowParameter(reference, id);
    }

    private void FollowParameter(XElement reference, string id)
    {
        if (NumberAssignedOnce(id) is { } number)
        {
            reference.SetAttributeValue("stoichiometry", number);
            return;
        }

        reference.TakeAttribute("stoichiometry");
        var rule = setters[id].FirstOrDefault(setter => setter.Name.LocalName == "assignmentRule");
        var math = rule.Child("math") ?? MathMLWriter.Write(new Symbol(id));
        SbmlFile.Add(reference, new XElement(file.Core + "stoichiometryMath", math));
    }

    /// <summary>Null unless the only setter is an initial assignment of a plain number.</summary>
    private string? NumberAssignedOnce(string id)
    {
        if (setters[id].ToList() is not [{ Name.LocalName: "initialAssignment" } assignment])
            return null;
        return LevelChange.PlainNumber(assignment.Child("math"));
    }
}
