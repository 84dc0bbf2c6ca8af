using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Writes a comp model as one model without comp. It makes an <see cref="Instance"/> for each use of a model,
/// works out the <see cref="Substitutions"/> and <see cref="Scales"/> of them all, and then copies what is
/// left of each into the lists of the main model. Nothing is renamed twice, since a copy is made only when
/// all names are known.
/// </summary>
internal sealed class Flattener
{
    private readonly CompModel main;
    private readonly CancellationToken cancellation;
    private readonly XNamespace core;
    private readonly Substitutions substitutions;
    private readonly Scales scales;
    private readonly FlatNames names;
    private readonly FlatMaths maths;
    private readonly PartCopier copier;

    /// <summary>The models that had annotations of other programs, on themselves or on their lists.</summary>
    private readonly List<string> annotatedModels = [];

    /// <exception cref="CompException">The model cannot be flattened.</exception>
    public Flattener(CompModel main, ModelLibrary library, CancellationToken cancellation)
    {
        this.main = main;
        this.cancellation = cancellation;
        core = main.File.Root.Name.Namespace;
        new Hierarchy(library).RequireFlattenable(main);
        Instances = Instance.AllOf(main, library, cancellation);
        substitutions = new Substitutions(Instances, new References(library));
        scales = new Scales(Instances, substitutions);
        names = new FlatNames(substitutions);
        maths = new FlatMaths(substitutions, scales, names, core);
        copier = new PartCopier(substitutions, names, maths, main);
    }

    public List<Instance> Instances { get; }

    /// <summary>Gives the flat file, and reports what it cannot hold. Call it once.</summary>
    /// <exception cref="CompException">The model cannot be flattened.</exception>
    public byte[] Write(DiagnosticLog log)
    {
        var model = copier.CopyTag(Instances[0][main.Element]);
        var kept = Instances.FindAll(instance => !substitutions.IsRemoved(instance));
        foreach (var instance in kept)
        {
            cancellation.ThrowIfCancellationRequested();
            AddContent(instance, model);
            AddFactorProducts(instance, model);
        }
        const string Gone = "submodels and deleted elements were left out";
        log.Lost(DiagnosticCode.PictureLoss, $"The glyphs of {Gone}", RemoveOrphans("layout"));
        log.Lost(DiagnosticCode.ModelLoss, $"Members of groups that are {Gone}", RemoveOrphans("groups"));

        var root = NewRoot(model);
        var definitions = kept.Select(instance => instance.Model).Distinct().ToList();
        foreach (var definition in definitions.Skip(1))
            Namespaces.Adopt(definition, root, PackagesOf(definition));
        StateStrictness(model, definitions);
        ReportLosses(log);
        return XmlEditing.ToBytes(XmlEditing.ToDocument(root));
    }

    /// <summary>After writing, each reference that the flat model makes to something deleted.</summary>
    public IEnumerable<CompException> DanglingReferences() =>
        names
            .Dangling()
            .Select(use => new CompException(
                CompRule.FlatModelIsValid,
                use.Source.Element,
                $"The {use.Source.Element.Describe()} refers to the {use.Target.Element.Describe()}, "
                    + "which is not in the flat model. Replace that instead of deleting it, or delete both."
            ));

    private static IEnumerable<XNamespace> PackagesOf(CompModel model)
    {
        var attributeNames = model.Components.Attributes().Select(attribute => attribute.Name);
        var used = model.Components.Select(element => element.Name).Concat(attributeNames).Distinct();
        return used.Where(name => PartCopier.IsKnown(name.Package() ?? ""))
            .Select(name => name.Namespace)
            .Distinct();
    }

    /// <summary>
    /// From fbc version 2 on, a model says whether it is strict. The whole is if all its parts are.
    /// </summary>
    private static void StateStrictness(XElement model, List<CompModel> definitions)
    {
        foreach (var definition in definitions.Skip(1))
        {
            var fbc = PackagesOf(definition).FirstOrDefault(uri => CompXml.PackageOf(uri) == "fbc");
            if (fbc is not null && fbc != SbmlNamespaces.Package("fbc"))
                model.SetIfMissing(fbc + "strict", false);
        }

        var strict = model.Attributes().FirstOrDefault(one => one.Name.LocalName == "strict");
        if (strict is null)
            return;
        var withReactions = definitions.Where(definition =>
            definition.Element.Child("listOfReactions") is not null
        );
        if (withReactions.Any(definition => definition.Element.Get(strict.Name) is not ("true" or "1")))
            strict.Value = "false";
    }

    private XElement NewRoot(XElement model)
    {
        var source = main.File.Root;
        var root = new XElement(source.Name);
        foreach (var attribute in source.Attributes().Where(one => one.Name.Package() != CompXml.PackageName))
        {
            root.Add(
                attribute.IsNamespaceDeclaration ? Namespaces.CopyDeclaration(attribute, core) : attribute
            );
        }
        foreach (var child in source.Elements().Where(child => !child.IsComp()))
            root.Add(child == main.Element ? model : child);
        return root;
    }

    private void AddContent(Instance instance, XElement model)
    {
        foreach (var child in instance.Model.Element.Elements())
        {
            if (child.IsProse() && !instance.IsMain)
                NoteLostAnnotation(child, instance);
            else if (copier.Copy(instance[child]) is { } copy)
                Merge(copy, model, instance);
        }
    }

    /// <summary>Adds a list or, if there is one of its name already, its items.</summary>
    private void Merge(XElement copy, XElement parent, Instance instance)
    {
        if (copy.IsList() && !instance.IsMain)
            RemoveProse(copy, instance);
        if (!copy.IsList() || parent.Element(copy.Name) is not { } list)
        {
            Place(copy, parent);
            return;
        }

        var items = copy.Nodes().ToList();
        copy.RemoveNodes();
        foreach (var item in items)
        {
            if (item is XElement inner && inner.IsList())
                Merge(inner, list, instance);
            else
                list.Add(item);
        }
    }

    /// <summary>The annotation of a list speaks of its items by their old ids.</summary>
    private void RemoveProse(XElement list, Instance instance)
    {
        foreach (var prose in list.Elements().Where(CompXml.IsProse))
            NoteLostAnnotation(prose, instance);
        list.DetachChildren(CompXml.IsProse);
    }

    /// <summary>Level 3 Version 1 wants the lists of core in their order.</summary>
    private static void Place(XElement copy, XElement parent)
    {
        var next = parent
            .Elements()
            .FirstOrDefault(sibling => SbmlFile.RankOf(sibling) > SbmlFile.RankOf(copy));
        if (next is null)
            parent.Add(copy);
        else
            next.AddBeforeSelf(copy);
    }

    /// <summary>Notes and RDF describe a model that is gone. Anything else may describe what stays.</summary>
    private void NoteLostAnnotation(XElement prose, Instance instance)
    {
        var isAnnotation = prose.Name.LocalName == "annotation";
        if (isAnnotation && prose.Elements().Any(child => child.Name.LocalName != "RDF"))
            annotatedModels.Add(instance.Model.Id ?? instance.Prefix);
    }

    private void AddFactorProducts(Instance instance, XElement model)
    {
        foreach (var product in scales.ProductsIn(instance))
        {
            var parameter = new XElement(
                core + "parameter",
                new XAttribute("id", product.Id),
                new XAttribute("constant", true)
            );
            var assignment = new XElement(
                core + "initialAssignment",
                new XAttribute("symbol", product.Id),
                maths.FormulaOf(product, instance)
            );
            Merge(new XElement(core + "listOfParameters", parameter), model, instance);
            Merge(new XElement(core + "listOfInitialAssignments", assignment), model, instance);
        }
    }

    /// <summary>
    /// Removes the elements of a package that point to a submodel or to something deleted, and then those
    /// that point to them, as a label does to its glyph. It gives the ids of what they pointed to.
    /// </summary>
    private List<string> RemoveOrphans(string package)
    {
        List<string> targets = [];
        while (names.Dangling().FindAll(IsInPackage) is { Count: > 0 } uses)
        {
            var orphans = uses.Select(use => use.Copy).ToHashSet();
            targets.AddRange(uses.Select(use => use.Target.Instance.Prefix + use.Target.Element.Own("id")));
            names.Forget(orphans);
            foreach (
                var list in orphans.Select(orphan => orphan.Parent).OfType<XElement>().Distinct().ToList()
            )
            {
                list.DetachChildren(orphans.Contains);
                if (!list.HasElements)
                    list.Detach();
            }
        }
        return targets;

        bool IsInPackage(NameUse use) => use.Copy.Name.Package() == package;
    }

    private void ReportLosses(DiagnosticLog log)
    {
        const DiagnosticCode Loss = DiagnosticCode.ModelLoss;
        log.Lost(
            Loss,
            "Packages that cannot be flattened were left out of the submodels",
            copier.DroppedPackages
        );
        log.Lost(
            Loss,
            "Level 3 Version 2 has no fast reactions, so these are ordinary",
            copier.SlowedReactions
        );
        log.Lost(Loss, "Annotations of the submodels' models and lists were left out", annotatedModels);
    }
}
