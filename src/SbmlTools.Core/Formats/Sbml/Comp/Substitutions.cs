using System.Xml.Linq;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>One step from a part towards the part whose name it goes by.</summary>
/// <param name="To">The next part.</param>
/// <param name="Factor">
/// The parameter by which the first part's value is multiplied to give the next one's.
/// </param>
/// <param name="IsReplaced">False where the first part stays, and only takes the name.</param>
internal sealed record Link(Part To, Part? Factor, bool IsReplaced);

/// <summary>
/// Works out what the deletions and replacements of all instances come to: which parts are left out of the
/// flat model, and which name each part goes by. Parts that replace one another are linked into a chain that
/// ends at the outermost. That one gives the name even if it is itself replaced by an inner one, so the ids
/// of the main model stay as they are.
/// </summary>
internal sealed class Substitutions
{
    private readonly References references;
    private readonly CompModel main;
    private readonly HashSet<Part> removed = [];
    private readonly Dictionary<Part, Link> links = [];

    /// <summary>The names of local parameters that have become those of global ones.</summary>
    private readonly HashSet<string> promotedNames = [];

    /// <param name="instances">Each before those inside it, since a deletion may delete an inner one.</param>
    /// <param name="references">Follows the deletions and replacements.</param>
    /// <exception cref="CompException">One of them cannot be carried out.</exception>
    public Substitutions(List<Instance> instances, References references)
    {
        this.references = references;
        main = instances[0].Model;
        foreach (var instance in instances)
        {
            foreach (var deletion in InForce(instance, instance.Model.Deletions))
                Delete(TargetOf(deletion));
        }
        foreach (var instance in instances)
        {
            var replacements = InForce(instance, instance.Model.Replacements).ToList();
            foreach (var replacement in replacements.Where(one => !IsReplacedBy(one)))
                Replace(replacement);
            foreach (var replacement in Enumerable.Reverse(replacements).Where(IsReplacedBy))
                GiveWay(replacement);
        }
    }

    public bool IsRemoved(Part part) => removed.Contains(part);

    /// <summary>Whether a part is gone with nothing in its place.</summary>
    public bool IsDeleted(Part part) =>
        IsRemoved(part) && !links.ContainsKey(part) && ReplacedByOf(part) is null;

    /// <summary>Whether an instance is left out, by itself or with one that it is in.</summary>
    public bool IsRemoved(Instance instance)
    {
        if (instance.Submodel is not { } submodel)
            return false;
        var isListRemoved = IsRemoved(submodel.Instance[submodel.Element.Parent!]);
        return IsRemoved(submodel) || isListRemoved || IsRemoved(submodel.Instance);
    }

    public IEnumerable<Link> ChainOf(Part part)
    {
        while (links.TryGetValue(part, out var link))
        {
            yield return link;
            part = link.To;
        }
    }

    /// <summary>The id in the flat model, of a part that has one.</summary>
    public string IdOf(Part part)
    {
        var giver = LastWith("id", part);
        var id = giver.Element.Own("id")!;
        var keepsId = giver.Element.IsLocalParameter() || CompModel.IsInsideRenderInformation(giver.Element);
        return keepsId ? id : giver.Instance.Prefix + id;
    }

    /// <summary>The metaid in the flat model, of a part that has one.</summary>
    public string MetaIdOf(Part part)
    {
        var giver = LastWith("metaid", part);
        return giver.Instance.Prefix + giver.Element.Own("metaid");
    }

    private static bool IsReplacedBy(Part replacement) => replacement.Element.IsComp("replacedBy");

    private static Part OwnerOf(Part replacement) => replacement.Instance[replacement.Element.Owner()];

    private static CompException Contested(Part replacement, Part target) =>
        new(
            CompRule.ElementIsClaimedOnce,
            replacement.Element,
            $"The {replacement.Element.Describe()} points to the {target.Element.Describe()}, "
                + "which another replacement has already taken. Keep one of them."
        );

    private Part LastWith(string attribute, Part part)
    {
        var giver = part;
        foreach (var link in ChainOf(part))
        {
            if (link.To.Element.Own(attribute) is not null)
                giver = link.To;
        }
        return giver;
    }

    private Part EndOf(Part part) => ChainOf(part).LastOrDefault()?.To ?? part;

    /// <summary>Leaves out those that were deleted, and those that only document a deletion.</summary>
    private IEnumerable<Part> InForce(Instance instance, IEnumerable<XElement> elements) =>
        elements
            .Where(element => element.Own("deletion") is null)
            .Select(element => instance[element])
            .Where(part => !IsRemoved(part));

    private Part TargetOf(Part reference)
    {
        var instance = reference.Instance;
        return instance[references.Follow(reference.Element, instance.Model).Final];
    }

    private Part? ReplacedByOf(Part part)
    {
        var elements = part.Element.Elements().Where(child => child.IsComp("replacedBy"));
        return InForce(part.Instance, elements).Cast<Part?>().FirstOrDefault();
    }

    /// <summary>
    /// What a deleted part replaced, or was replaced by, is the same thing and goes with it.
    /// </summary>
    private void Delete(Part part)
    {
        if (!removed.Add(part))
            return;
        var replacements = part.Element.Items("listOfReplacedElements", "replacedElement");
        foreach (var replacement in InForce(part.Instance, replacements))
            Delete(TargetOf(replacement));
        if (ReplacedByOf(part) is { } replacedBy)
            Delete(TargetOf(replacedBy));
    }

    /// <summary>Carries out a replacedElement.</summary>
    private void Replace(Part replacement)
    {
        var owner = OwnerOf(replacement);
        var target = TargetOf(replacement);
        References.RequireSameClass(replacement.Element, owner.Element, target.Element);
        var factor = References.Factor(replacement.Element, "conversionFactor", owner.Instance.Model);

        if (!links.ContainsKey(target) && EndOf(owner) != target)
            links[target] = new Link(owner, factor is null ? null : owner.Instance[factor], IsReplaced: true);
        else if (EndOf(owner) != EndOf(target))
            throw Contested(replacement, target);

        removed.Add(target);
        while (ReplacedByOf(target) is { } replacedBy)
        {
            target = TargetOf(replacedBy);
            removed.Add(target);
        }
    }

    /// <summary>Carries out a replacedBy.</summary>
    private void GiveWay(Part replacedBy)
    {
        var owner = OwnerOf(replacedBy);
        var target = TargetOf(replacedBy);
        References.RequireSameClass(replacedBy.Element, target.Element, owner.Element);
        removed.Add(owner);
        if (EndOf(owner) == EndOf(target))
            return;

        if (!links.ContainsKey(target) && CanLendName(owner, target))
            links[target] = new Link(owner, Factor: null, IsReplaced: false);
        else if (!links.ContainsKey(owner))
            links[owner] = new Link(target, Factor: null, IsReplaced: false);
        else
            throw Contested(replacedBy, target);
    }

    /// <summary>The id of a local parameter has no prefix, so as a global one it may be taken.</summary>
    private bool CanLendName(Part owner, Part target)
    {
        var giver = EndOf(owner).Element;
        if (!giver.IsLocalParameter() || target.Element.IsLocalParameter())
            return true;
        var id = giver.Own("id") ?? "";
        return main.Find(id) is null && promotedNames.Add(id);
    }
}
