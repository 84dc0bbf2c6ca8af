using System.Text.RegularExpressions;
using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Cuts a model down to some species and reactions, and all that they need to be valid and to mean the same.
/// It works on the items of the model's lists, in any package. An item that stays needs whatever it names,
/// and whatever sets its value.
/// </summary>
internal sealed class ModelPruner(SbmlFile file, HashSet<string> selected)
{
    /// <summary>The attributes that describe an element, and refer to nothing.</summary>
    private static readonly string[] OwnAttributes = ["id", "name", "metaid", "sboTerm", "label"];

    private readonly string idName = file.Level == 1 ? "name" : "id";
    private readonly HashSet<XElement> kept = [];

    public void Prune()
    {
        var items = file.Model.Elements().Where(IsList).Elements().Where(IsComponent).ToList();
        var definers = IndexBy(items, IdsDefinedBy);
        var setters = IndexBy(items, IdsSetBy);
        KeepWhatIsNeeded(definers, setters);

        var goneIds = definers
            .Where(withId => !withId.Any(kept.Contains))
            .Select(withId => withId.Key)
            .ToHashSet();
        foreach (var item in items.Where(item => !kept.Contains(item) && FollowsWhatItNames(item)))
            KeepWhatRemainsOf(item, goneIds);

        var keptIds = kept.Select(IdOf).ToHashSet();
        var lists = items.Select(item => item.Parent!).Distinct().ToList();
        foreach (var list in lists)
            PruneList(list, keptIds);
    }

    private static ILookup<string, XElement> IndexBy(
        List<XElement> items,
        Func<XElement, IEnumerable<string>> idsOf
    ) =>
        items
            .SelectMany(idsOf, (item, id) => (Id: id, Item: item))
            .ToLookup(entry => entry.Id, entry => entry.Item);

    private void KeepWhatIsNeeded(ILookup<string, XElement> definers, ILookup<string, XElement> setters)
    {
        var builtInUnits = BuiltInUnit.All.Select(unit => unit.Id);
        var pending = new Stack<string>(selected.Concat(NamesInAttributes(file.Model)).Concat(builtInUnits));
        HashSet<string> seen = [];
        while (pending.Count > 0)
        {
            var id = pending.Pop();
            if (!seen.Add(id))
                continue;
            foreach (var item in definers[id].Concat(setters[id]))
                Keep(item, pending);
        }
    }

    private void Keep(XElement item, Stack<string> pending)
    {
        if (!kept.Add(item))
            return;
        foreach (var id in IdsNeededBy(item))
            pending.Push(id);
    }

    /// <summary>
    /// What has no id to be asked for by, or only gathers other things, stays as far as the things it names
    /// do.
    /// </summary>
    private static bool FollowsWhatItNames(XElement item) =>
        item.Name.LocalName is "algebraicRule" or "constraint" || OnlyGathers(item);

    private static bool OnlyGathers(XElement item) =>
        item.Name.LocalName is "objective" or "group" or "fluxBound";

    private void KeepWhatRemainsOf(XElement item, HashSet<string> goneIds)
    {
        foreach (var list in item.Elements().Where(IsComponent).ToList())
            list.DetachChildren(member => NamesInAttributes(member).Any(goneIds.Contains));

        var hasEmptyList = item.Elements().Any(child => IsList(child) && !child.HasElements);
        if (!hasEmptyList && !IdsNeededBy(item).Any(goneIds.Contains))
            kept.Add(item);
    }

    private void PruneList(XElement list, HashSet<string?> keptIds)
    {
        list.DetachChildren(item => IsComponent(item) && !kept.Contains(item));
        if (AttributeOf(list, "activeObjective") is { } active && !keptIds.Contains(active.Value))
            active.Value = list.Elements().Select(IdOf).FirstOrDefault(id => id is not null) ?? "";
        if (!list.Elements().Any(IsComponent))
            list.Detach();
    }

    private IEnumerable<string> IdsDefinedBy(XElement item) =>
        Parts(item)
            .Where(part => part == item || part.Name.LocalName == "speciesReference")
            .Select(IdOf)
            .OfType<string>();

    private static IEnumerable<string> IdsSetBy(XElement item) =>
        Parts(item).Select(TargetOf).OfType<string>();

    private IEnumerable<string> IdsNeededBy(XElement item)
    {
        var maths = item.Descendants().Where(node => node.Name.Namespace == MathMLWriter.Namespace).ToList();
        var named = Parts(item).Concat(maths).SelectMany(NamesInAttributes).Concat(ModelSymbols(item, maths));
        // Its own ids lead on to the rules and assignments that set them.
        return OnlyGathers(item) ? named : named.Concat(IdsDefinedBy(item));
    }

    /// <summary>
    /// The symbols in an item's formulas, but for local parameters and a function's arguments.
    /// </summary>
    private IEnumerable<string> ModelSymbols(XElement item, List<XElement> maths)
    {
        var localParameters = Parts(item)
            .Where(part => part != item && part.Name.LocalName is "parameter" or "localParameter")
            .Select(IdOf)
            .ToHashSet();
        var arguments = TextsOf("bvar").ToHashSet();
        return TextsOf("ci").Where(id => !localParameters.Contains(id) && !arguments.Contains(id));

        IEnumerable<string> TextsOf(string name) =>
            maths.Where(node => node.Name.LocalName == name).Select(node => node.Value.Trim());
    }

    /// <summary>Any attribute may be a reference, in a package that is not known here too.</summary>
    private static IEnumerable<string> NamesInAttributes(XElement element) =>
        element
            .Attributes()
            .Where(attribute =>
                !attribute.IsNamespaceDeclaration && !OwnAttributes.Contains(attribute.Name.LocalName)
            )
            .SelectMany(NamesIn);

    private static string[] NamesIn(XAttribute attribute) =>
        attribute.Name.LocalName == "formula"
            ? Regex.Split(attribute.Value, @"\W+")
            : [attribute.Value.Trim()];

    private string? IdOf(XElement element)
    {
        // In Level 1, the name of a rule is that of what it sets.
        if (file.Level == 1 && TargetOf(element) is not null)
            return null;
        return AttributeOf(element, idName)?.Value.Trim();
    }

    /// <summary>What a rule or an assignment sets.</summary>
    private static string? TargetOf(XElement element) =>
        element.Get("variable") ?? element.Get("symbol") ?? TargetInLevel1(element);

    private static string? TargetInLevel1(XElement element)
    {
        if (!element.Name.LocalName.EndsWith("Rule", StringComparison.Ordinal))
            return null;
        return element.Get("compartment")
            ?? element.Get("specie")
            ?? element.Get("species")
            ?? element.Get("name");
    }

    private static XAttribute? AttributeOf(XElement element, string localName) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == localName);

    private static bool IsList(XElement element) =>
        element.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal);

    private static bool IsComponent(XElement element) =>
        !SbmlFile.IsAnnotation(element) && element.Name.LocalName is not ("notes" or "math");

    /// <summary>An element and all the components inside it.</summary>
    private static IEnumerable<XElement> Parts(XElement element) =>
        element.Elements().Where(IsComponent).SelectMany(Parts).Prepend(element);
}
