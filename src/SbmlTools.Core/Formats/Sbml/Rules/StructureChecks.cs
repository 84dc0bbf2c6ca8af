using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Walks a file once, and holds each element to its schema: which children it may have, how often and in
/// which order. The reader of documents is tolerant and keeps too little to judge by, so this gathers the
/// components of each model for the rules that need them all.
/// </summary>
internal sealed class StructureChecks(
    XmlScanner xml,
    LineCounter lines,
    DocumentNamespaces namespaces,
    RuleReport report,
    CancellationToken cancellation
)
{
    private readonly Schema schema = Schema.For(report.Followed);
    private readonly AttributeChecks attributes = new(xml, namespaces, report);
    private readonly MathSyntaxChecks maths = new(xml, lines, namespaces, report);
    private readonly XhtmlChecks xhtml = new(xml, report);
    private readonly AnnotationChecks annotations = new(xml, lines, report);
    private readonly List<ModelIndex> models = [];

    /// <summary>The model that is being walked, or else <see cref="Outside"/>.</summary>
    private ModelIndex current = null!;

    /// <summary>The main model and those that comp defines.</summary>
    public IReadOnlyList<ModelIndex> Models => models;

    /// <summary>The root, and whatever else is in no model.</summary>
    public ModelIndex Outside { get; private set; } = null!;

    /// <summary>The scanner must be on the root's start tag.</summary>
    public void Walk(Component root)
    {
        Outside = new ModelIndex(root);
        current = Outside;
        Read(root);
    }

    private void Read(Component element)
    {
        cancellation.ThrowIfCancellationRequested();
        attributes.Read(element);
        current.Add(element);

        var seen = default(SeenChildren);
        var depth = xml.Enter();
        while (xml.NextChild(depth))
            ReadChild(element, ref seen);
        element.Table.Close(element);
        CheckComplete(element, seen);
    }

    private void ReadChild(Component parent, ref SeenChildren seen)
    {
        switch (xml.Name.Local)
        {
            case "notes":
                ReadNotes(parent, ref seen);
                break;
            case "annotation":
            case "annotations" when report.Follows(Specifications.L1V1):
                ReadAnnotation(parent, ref seen);
                break;
            case "math":
                // A formula is in MathML's namespace, and belongs to whoever defines its parent.
                ReadChildOfPackage(parent, parent.Schema.Package, ref seen);
                break;
            default:
                ReadChildByNamespace(parent, ref seen);
                break;
        }
    }

    private void ReadChildByNamespace(Component parent, ref SeenChildren seen)
    {
        var uri = xml.Namespace;
        if (uri == namespaces.Core)
        {
            ReadChildOfPackage(parent, package: null, ref seen);
            return;
        }
        if (namespaces.IsOtherPackage(uri))
        {
            KeepIdsOfOtherPackage();
            return;
        }

        var package = namespaces.CheckedPackageOf(uri);
        var isKnown = parent.Schema.IndexOfChild(xml.Name.Local, package) >= 0;
        if (!isKnown && parent.Schema.PassesOverForeignChildren)
        {
            WarnOfForeign(parent);
            return;
        }
        if (isKnown && package is null)
            ReportOutsideSbml(parent);
        ReadChildOfPackage(parent, package, ref seen);
    }

    /// <summary>No package means SBML core.</summary>
    private void ReadChildOfPackage(Component parent, string? package, ref SeenChildren seen)
    {
        var index = parent.Schema.IndexOfChild(xml.Name.Local, package);
        if (index < 0)
        {
            ReportUnknown(parent);
            return;
        }

        var child = parent.Schema.Children[index];
        CheckPlace(parent, index, seen);
        seen.Add(index);

        if (child.Tag == "math")
            parent.SetMath(maths.Read(parent));
        else if (child.Tag == "message")
            xhtml.CheckMessage(parent, lines.At(xml.NameOffset));
        else
            ReadComponent(parent, child);
    }

    private void ReadComponent(Component parent, ChildSchema child)
    {
        var element = parent.Table.Add(schema[child.Element], child.Tag, parent, lines.At(xml.NameOffset));
        if (element.Name != "model")
        {
            Read(element);
            return;
        }

        current = new ModelIndex(element);
        models.Add(current);
        Read(element);
        current = Outside;
    }

    private void CheckPlace(Component parent, int index, SeenChildren seen)
    {
        var child = parent.Schema.Children[index];
        if (seen.Has(index) && child.RepeatRule is { } repeatRule)
        {
            ReportHere(Level3Rule(repeatRule), parent, $"may have only one <{child.Tag}>.");
        }
        else if (index < seen.Last && parent.Schema.OrderRule is { } orderRule)
        {
            var earlier = parent.Schema.Children[seen.Last].Tag;
            ReportHere(orderRule, parent, $"has its <{child.Tag}> after its <{earlier}>. Swap them.");
        }
    }

    private void CheckComplete(Component element, SeenChildren seen)
    {
        if (seen.IsEmpty && RuleAgainstEmpty(element) is { } emptyRule)
        {
            report.Add(emptyRule, element, "is empty. Fill it or remove it.");
            return;
        }

        var children = element.Schema.Children;
        for (var i = 0; i < children.Length; i++)
        {
            if (!seen.Has(i) && report.Follows(children[i].RequiredIn))
                report.Add(children[i].MissingRule, element, $"has no <{children[i].Tag}>. Add one.");
        }
    }

    private int? RuleAgainstEmpty(Component element)
    {
        // In Level 1, what a kinetic law holds is an attribute.
        foreach (var scoped in element.Schema.EmptyRules)
        {
            if (report.Follows(scoped.In) && !element.Has("formula"))
                return scoped.Rule;
        }
        return null;
    }

    private void ReadNotes(Component parent, ref SeenChildren seen)
    {
        CheckMayBeHere(parent);
        if (seen.HasNotes)
        {
            ReportHere(Level3Rule(10805), parent, "may have only one <notes>. Merge them.");
        }
        else if (seen.HasAnnotation)
        {
            ReportHere(
                GeneralRules.AgainstSchema,
                parent,
                "has its <notes> after its <annotation>. Swap them."
            );
        }

        seen.HasNotes = true;
        xhtml.CheckNotes(parent, lines.At(xml.NameOffset));
    }

    private void ReadAnnotation(Component parent, ref SeenChildren seen)
    {
        CheckMayBeHere(parent);
        if (seen.HasAnnotation)
            ReportHere(Level3Rule(10404), parent, "may have only one <annotation>. Merge them.");
        seen.HasAnnotation = true;
        annotations.Check(parent);
    }

    private void CheckMayBeHere(Component parent)
    {
        var isOfSbml = xml.Namespace == namespaces.Core || SbmlNamespaces.LevelOf(xml.Namespace) is not null;
        if (!isOfSbml)
            ReportOutsideSbml(parent);
        if (parent.IsRoot && report.Follows(Specifications.Level1))
            ReportHere(99104, parent, $"may have no <{xml.Name}> in Level 1. Move it into the model.");
    }

    private void ReportOutsideSbml(Component parent) =>
        ReportHere(GeneralRules.AgainstSchema, parent, $"has a <{xml.Name}> outside the namespace of SBML.");

    private void ReportUnknown(Component parent)
    {
        var ownRule = parent.Schema.UnknownChildRule;
        var rule = report.Binds(ownRule) ? ownRule : GeneralRules.UnknownElement;
        ReportHere(rule, parent, $"may not hold a <{xml.Name}> in this version of SBML. Remove it.");
    }

    private void WarnOfForeign(Component parent)
    {
        var predicate =
            $"holds a <{xml.Name}> that is no part of it in SBML, and that programs will pass over.";
        report.WarnAt(lines.At(xml.NameOffset), GeneralRules.UnknownElement, parent, predicate);
    }

    /// <summary>
    /// Groups and formulas may refer to the elements of a package that is not checked here.
    /// </summary>
    private void KeepIdsOfOtherPackage()
    {
        var depth = xml.Enter();
        do
        {
            if (xml.OwnAttribute("id") is { } id)
                current.OtherIds.Add(id);
            if (xml.FindAttribute("metaid", "") is { } metaId)
                current.OtherMetaIds.Add(metaId);
        } while (xml.NextDescendant(depth));
    }

    /// <summary>Earlier levels leave such matters to their XML schemas.</summary>
    private int Level3Rule(int rule) =>
        report.Follows(Specifications.Level3) ? rule : GeneralRules.AgainstSchema;

    private void ReportHere(int rule, Component parent, string predicate) =>
        report.AddAt(lines.At(xml.NameOffset), rule, parent, predicate);

    /// <summary>The children that an element has had so far, by their places in its schema.</summary>
    private struct SeenChildren
    {
        private ulong bits;

        public int Last { get; private set; }
        public bool HasNotes { get; set; }
        public bool HasAnnotation { get; set; }
        public readonly bool IsEmpty => bits == 0;

        public readonly bool Has(int index) => (bits & (1UL << index)) != 0;

        public void Add(int index)
        {
            bits |= 1UL << index;
            Last = index;
        }
    }
}
