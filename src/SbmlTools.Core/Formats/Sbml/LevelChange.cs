using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Converts the core of a model between levels. Every route passes through Level 2 Version 4.</summary>
internal sealed class LevelChange(SbmlFile file)
{
    private readonly Dictionary<string, List<string>> losses = [];

    public SbmlFile File => file;
    public XNamespace Core => file.Core;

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
        foreach (var owner in file.Components().AsEnumerable().Reverse())
        {
            owner.DetachChildren(child =>
                child.Name.Namespace == file.Core
                && child.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal)
                && !child.HasElements
            );
        }
        foreach (var (what, ids) in change.losses)
            log.Lost(DiagnosticCode.ModelLoss, $"SBML Level {Numbers.Whole(level)} cannot hold {what}", ids);
    }

    /// <summary>The core elements with any of these names, in a list that edits do not disturb.</summary>
    public List<XElement> All(params string[] names) =>
        file.Components().FindAll(e => e.Name.Namespace == Core && names.Contains(e.Name.LocalName));

    public void Lose(string what, XElement where)
    {
        if (!losses.TryGetValue(what, out var ids))
            losses[what] = ids = [];
        ids.Add(
            where
                .AncestorsAndSelf()
                .Select(e =>
                    e.Attributes()
                        .FirstOrDefault(a => a.Name.LocalName is "id" or "variable" or "symbol")
                        ?.Value
                )
                .FirstOrDefault(id => id is not null)
                ?? where.Name.LocalName
        );
    }

    /// <summary>Removes an attribute, which is a loss unless it had the value that goes without saying.</summary>
    public void Drop(XElement element, string attribute, string what, string? harmless = null)
    {
        if (
            element.Take(attribute) is { } value
            && value != harmless
            && (value, harmless) is not (("1", "true") or ("0.0", "0"))
        )
        {
            Lose(what, element);
        }
    }

    public XElement AddTo(string list, XElement item) => file.ChildOf(file.Model, list).Insert(item);
}
