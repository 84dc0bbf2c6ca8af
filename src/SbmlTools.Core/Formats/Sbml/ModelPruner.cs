using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Cuts a model down to some species and reactions, and all that they need to be valid and to mean the same.</summary>
internal sealed class ModelPruner(SbmlFile file, HashSet<string> selected)
{
    private static readonly string[] OwnAttributes = ["id", "name", "metaid", "sboTerm", "label"];

    private readonly string idName = file.Level == 1 ? "name" : "id";

    public void Prune()
    {
        var items = file
            .Model.Elements()
            .Where(list => list.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal))
            .SelectMany(list => list.Elements())
            .Where(IsComponent)
            .ToList();
        var byId = items
            .SelectMany(
                item =>
                    Parts(item)
                        .Where(e => e == item || e.Name.LocalName == "speciesReference")
                        .Select(IdOf)
                        .OfType<string>(),
                (item, id) => (item, id)
            )
            .ToLookup(x => x.id, x => x.item);
        var setters = items
            .SelectMany(item => Parts(item).Select(TargetOf).OfType<string>(), (item, id) => (item, id))
            .ToLookup(x => x.id, x => x.item);

        // What stays needs what it names, and whatever sets its value.
        var (kept, needed) = (new HashSet<XElement>(), new HashSet<string>());
        var pending = new Stack<string>(
            selected.Concat(Names(file.Model)).Concat(BuiltInUnit.All.Select(unit => unit.Id))
        );
        while (pending.Count > 0)
        {
            if (pending.Pop() is var id && !needed.Add(id))
                continue;
            foreach (var name in byId[id].Concat(setters[id]).Where(kept.Add).SelectMany(Needs))
                pending.Push(name);
        }

        var gone = byId.Where(g => !g.Any(kept.Contains)).Select(g => g.Key).ToHashSet();
        // What has no id to be asked for by, or only gathers other things, stays as far as the things it names do.
        foreach (
            var item in items.Where(i =>
                !kept.Contains(i)
                && (
                    i.Name.LocalName
                    is "algebraicRule"
                        or "constraint"
                        or "objective"
                        or "group"
                        or "fluxBound"
                )
            )
        )
        {
            foreach (var list in item.Elements().Where(IsComponent).ToList())
                list.DetachChildren(member => Names(member).Any(gone.Contains));
            if (
                !Needs(item).Any(gone.Contains)
                && item.Elements()
                    .Where(e => e.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal))
                    .All(list => list.HasElements)
            )
            {
                kept.Add(item);
            }
        }
        var keptIds = kept.Select(IdOf).ToHashSet();
        foreach (var list in items.Select(item => item.Parent!).Distinct().ToList())
        {
            list.DetachChildren(item => IsComponent(item) && !kept.Contains(item));
            if (
                list.Attributes().FirstOrDefault(a => a.Name.LocalName == "activeObjective") is { } active
                && !keptIds.Contains(active.Value)
            )
            {
                active.Value = list.Elements().Select(IdOf).FirstOrDefault(id => id is not null) ?? "";
            }
            if (!list.Elements().Any(IsComponent))
                list.Detach();
        }
    }

    private static bool IsComponent(XElement element) =>
        !SbmlFile.IsAnnotation(element) && element.Name.LocalName is not ("notes" or "math");

    private static IEnumerable<XElement> Parts(XElement element) =>
        element.Elements().Where(IsComponent).SelectMany(Parts).Prepend(element);

    private string? IdOf(XElement element) =>
        TargetOf(element) is not null && file.Level == 1
            ? null
            : element.Attributes().FirstOrDefault(a => a.Name.LocalName == idName)?.Value.Trim();

    /// <summary>What a rule or an assignment sets.</summary>
    private static string? TargetOf(XElement element) =>
        element.Get("variable")
        ?? element.Get("symbol")
        ?? (
            element.Name.LocalName.EndsWith("Rule", StringComparison.Ordinal)
                ? element.Get("compartment")
                    ?? element.Get("specie")
                    ?? element.Get("species")
                    ?? element.Get("name")
                : null
        );

    /// <summary>Any attribute may be a reference, in a package that is not known here too.</summary>
    private static IEnumerable<string> Names(XElement element) =>
        element
            .Attributes()
            .Where(a => !a.IsNamespaceDeclaration && !OwnAttributes.Contains(a.Name.LocalName))
            .SelectMany(a =>
                a.Name.LocalName == "formula"
                    ? System.Text.RegularExpressions.Regex.Split(a.Value, @"\W+")
                    : [a.Value.Trim()]
            );

    private IEnumerable<string> Needs(XElement item)
    {
        var local = Parts(item)
            .Where(e => e != item && e.Name.LocalName is "parameter" or "localParameter")
            .Select(IdOf)
            .ToHashSet();
        var maths = item.Descendants().Where(e => e.Name.Namespace == MathMLWriter.Namespace).ToList();
        var bound = maths.Where(e => e.Name.LocalName == "bvar").Select(e => e.Value.Trim()).ToHashSet();
        return Parts(item)
            .Concat(maths)
            .SelectMany(Names)
            .Concat(
                maths
                    .Where(e => e.Name.LocalName == "ci")
                    .Select(e => e.Value.Trim())
                    .Where(id => !local.Contains(id) && !bound.Contains(id))
            )
            .Concat(
                Parts(item)
                    .Where(e => e == item || e.Name.LocalName == "speciesReference")
                    .Select(IdOf)
                    .OfType<string>()
                    .Where(_ => item.Name.LocalName is not ("objective" or "group" or "fluxBound"))
            );
    }
}
