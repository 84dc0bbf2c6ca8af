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
        var items = file.Model.Elements().Where(XmlEditing.IsList).Elements().Where(IsComponent).ToList();
        var definers = IndexBy(items, IdsDefinedBy);
        var setters = IndexBy(items, IdsSetBy);
        KeepWhatIsNeeded(
            [.. selected, .. NamesInAttributes(file.Model), .. BuiltInUnit.All.Select(unit => unit.Id)],
            definers,
            setters
        );
        KeepFluxConstraints(items, definers, setters);

        var goneIds = definers
            .Where(withId => !withId.Any(kept.Contains))
            .Select(withId => withId.Key)
            .ToHashSet();
        var followers = items.FindAll(item => !kept.Contains(item) && FollowsWhatItNames(item));
        goneIds.ExceptWith(followers.Select(IdOf).OfType<string>());
        KeepFollowers(followers, items, goneIds);
        RemoveGeneRulesOf(goneIds);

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

    private void KeepWhatIsNeeded(
        List<string> ids,
        ILookup<string, XElement> definers,
        ILookup<string, XElement> setters
    )
    {
        var pending = new Stack<string>(ids);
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

    /// <summary>
    /// A constraint on fluxes stays, with the parameters that it needs, if all of its reactions do.
    /// </summary>
    private void KeepFluxConstraints(
        List<XElement> items,
        ILookup<string, XElement> definers,
        ILookup<string, XElement> setters
    )
    {
        foreach (var constraint in items.Where(item => item.Name.LocalName == "userDefinedConstraint"))
        {
            var needed = IdsNeededBy(constraint).ToList();
            var reactions = needed
                .SelectMany(id => definers[id])
                .Where(item => item.Name.LocalName == "reaction");
            if (reactions.All(kept.Contains) && kept.Add(constraint))
                KeepWhatIsNeeded(needed, definers, setters);
        }
    }

    /// <summary>A group may be a member of another, so this goes on until no more of them go.</summary>
    private void KeepFollowers(List<XElement> followers, List<XElement> items, HashSet<string> goneIds)
    {
        var goneItems = items.Except(followers).Where(item => !kept.Contains(item));
        goneIds.UnionWith(goneItems.SelectMany(MetaIdsIn));
        while (true)
        {
            var gone = followers.FindAll(item => !TrimToWhatRemains(item, goneIds));
            if (gone.Count == 0)
                break;
            followers = [.. followers.Except(gone)];
            goneIds.UnionWith(gone.SelectMany(Parts).Select(IdOf).OfType<string>());
            goneIds.UnionWith(gone.SelectMany(MetaIdsIn));
        }
        kept.UnionWith(followers);
    }

    private static IEnumerable<string> MetaIdsIn(XElement item) =>
        Parts(item).Select(part => part.Get("metaid")).OfType<string>();

    /// <summary>The first version of fbc keeps gene rules in an annotation of the model.</summary>
    private void RemoveGeneRulesOf(HashSet<string> goneIds)
    {
        var annotations = file.Model.Elements().Where(SbmlFile.IsAnnotation);
        foreach (
            var list in annotations
                .Elements()
                .Where(list => list.Name.LocalName == "listOfGeneAssociations")
                .ToList()
        )
        {
            list.DetachChildren(rule => NamesInAttributes(rule).Any(goneIds.Contains));
            if (!list.HasElements)
                list.Detach();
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

    /// <summary>False if nothing of the item can stay.</summary>
    private bool TrimToWhatRemains(XElement item, HashSet<string> goneIds)
    {
        foreach (var list in item.Elements().Where(IsComponent).ToList())
            list.DetachChildren(member => NamesInAttributes(member).Any(goneIds.Contains));

        var hasEmptyList = item.Elements().Any(child => child.IsList() && !child.Elements().Any(IsComponent));
        return !hasEmptyList && !IdsNeededBy(item).Any(goneIds.Contains);
    }

    private void PruneList(XElement list, HashSet<string?> keptIds)
    {
        list.DetachChildren(item => IsComponent(item) && !kept.Contains(item));
        if (list.AttributeNamed("activeObjective") is { } active && !keptIds.Contains(active.Value))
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
        return element.AttributeNamed(idName)?.Value.Trim();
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

    private static bool IsComponent(XElement element) =>
        !SbmlFile.IsAnnotation(element) && element.Name.LocalName is not ("notes" or "math");

    /// <summary>An element and all the components inside it.</summary>
    private static IEnumerable<XElement> Parts(XElement element) =>
        element.Elements().Where(IsComponent).SelectMany(Parts).Prepend(element);
}
