using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Converts the core of a model between levels. Every route passes through Level 2 Version 4.
/// </summary>
internal sealed class LevelChange(SbmlFile file)
{
    /// <summary>For each kind of thing that was lost, the ids of where it was.</summary>
    private readonly Dictionary<string, List<string>> losses = [];

    public SbmlFile File => file;

    public static void Apply(SbmlFile file, int level, DiagnosticLog log)
    {
        if (level == file.Level)
            return;
        var change = new LevelChange(file);
        if (file.Level == 1)
            new FromLevel1(change).Apply();
        if (file.Level == 3)
            new FromLevel3(change).Apply();
        else if (!file.IsAtLeast(2, 4))
            new FromEarlyLevel2(change).Apply();
        if (level == 3)
            new ToLevel3(change).Apply();
        change.RemoveEmptyLists();
        foreach (var (what, ids) in change.losses)
            log.Lost(DiagnosticCode.ModelLoss, $"SBML Level {Numbers.Whole(level)} cannot hold {what}", ids);
    }

    /// <summary>The text of a formula that is one number and no more. Null for any other.</summary>
    public static string? PlainNumber(XElement? math)
    {
        if (math?.Elements().ToList() is [{ Name.LocalName: "cn", HasElements: false } number])
            return number.Value.Trim();
        return null;
    }

    /// <summary>The core elements with any of these names, in a list that edits do not disturb.</summary>
    public List<XElement> All(params string[] names) =>
        file.Components().FindAll(element => IsCore(element) && names.Contains(element.Name.LocalName));

    public void Lose(string what, XElement where)
    {
        losses.TryAdd(what, []);
        losses[what].Add(NearestId(where) ?? where.Name.LocalName);
    }

    /// <summary>
    /// Removes an attribute, which is a loss unless it had the value that goes without saying.
    /// </summary>
    public void Drop(XElement element, string attribute, string what, string? harmless = null)
    {
        if (element.TakeAttribute(attribute) is { } value && !MeansTheSame(value, harmless))
            Lose(what, element);
    }

    public XElement AddTo(string list, XElement item) => file.ChildOf(file.Model, list).Insert(item);

    private static bool MeansTheSame(string value, string? usual) =>
        usual switch
        {
            "true" => value is "true" or "1",
            "0" => value is "0" or "0.0",
            _ => value == usual,
        };

    /// <summary>The id of an element or of what it sets, or else that of the nearest one around it.</summary>
    private static string? NearestId(XElement element) =>
        element
            .AncestorsAndSelf()
            .Attributes()
            .FirstOrDefault(attribute => attribute.Name.LocalName is "id" or "variable" or "symbol")
            ?.Value;

    /// <summary>From the inside out, since a list may become empty by losing another.</summary>
    private void RemoveEmptyLists()
    {
        foreach (var owner in Enumerable.Reverse(file.Components()))
            owner.DetachChildren(IsEmptyList);
    }

    private bool IsEmptyList(XElement element) => IsCore(element) && element.IsList() && !element.HasElements;

    private bool IsCore(XElement element) => element.Name.Namespace == file.Core;
}
