using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>An SBML file that is being edited. Whatever is not touched passes through as it was.</summary>
internal sealed class SbmlFile
{
    /// <summary>Elements of packages come after all of SBML core's.</summary>
    private const int Unranked = int.MaxValue;

    /// <summary>The order in which SBML wants the children of any of its elements.</summary>
    private static readonly string[] ChildOrder =
    [
        "notes",
        "annotation",
        "model",
        "listOfFunctionDefinitions",
        "listOfUnitDefinitions",
        "listOfCompartmentTypes",
        "listOfSpeciesTypes",
        "listOfCompartments",
        "listOfSpecies",
        "math",
        "listOfParameters",
        "listOfLocalParameters",
        "listOfInitialAssignments",
        "listOfRules",
        "listOfConstraints",
        "listOfReactions",
        "listOfEvents",
        "listOfReactants",
        "listOfProducts",
        "listOfModifiers",
        "kineticLaw",
        "stoichiometryMath",
        "trigger",
        "delay",
        "listOfEventAssignments",
    ];

    private readonly XDocument document;
    private readonly Dictionary<SourcePosition, XElement> byPosition = [];
    private readonly Dictionary<object, XElement> placed = [];
    private readonly HashSet<XNamespace> removedNamespaces = [];

    public SbmlFile(XDocument document, Network network, int level, int version)
    {
        this.document = document;
        Network = network;
        Level = level;
        Version = version;
        foreach (var element in document.Descendants())
        {
            if (element.Position() is { IsKnown: true } position)
                byPosition[position] = element;
        }
    }

    public Network Network { get; }
    public int Level { get; private set; }
    public int Version { get; private set; }
    public XElement Root => document.Root!;
    public XElement Model => Root.Child("model") ?? Add(Root, new XElement(Core + "model"));
    public XNamespace Core => Root.Name.Namespace;

    /// <summary>Versions differ: Level 2 Version 1, say, has no ids on species references.</summary>
    public bool IsAtLeast(int level, int version) => Level > level || (Level == level && Version >= version);

    public static SbmlFile Open(Document source)
    {
        var xml = XmlModelSource.TextOf(source).LoadTree();
        return new SbmlFile(xml, source.Network, source.Level!.Value, source.Version!.Value);
    }

    public static bool IsAnnotation(XElement? element) =>
        element?.Name.LocalName is "annotation" or "annotations";

    /// <summary>The element that the source had at a position, even if it has since been removed.</summary>
    public XElement? At(SourcePosition position) => byPosition.GetValueOrDefault(position);

    /// <summary>The XML of a model element, if it is still in the file.</summary>
    public XElement? Of(SbmlElement? element) =>
        element is null ? null : InFile(placed.GetValueOrDefault(element) ?? At(element.Position));

    public XElement? Of(SbmlParticipant participant) =>
        InFile(placed.GetValueOrDefault(participant) ?? At(participant.Position));

    /// <summary>Records the XML of a model element or participant that was not read from this file.</summary>
    public XElement Place(object owner, XElement element) => placed[owner] = element;

    /// <summary>
    /// The elements of SBML itself and its packages, without what notes, annotations and maths hold.
    /// </summary>
    public List<XElement> Components()
    {
        List<XElement> found = [Root];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i].Elements().Where(IsComponent));
        }
        return found;
    }

    /// <summary>Hands out ids that the file does not use. In Level 1, names serve as ids.</summary>
    public IdPool NewIdPool()
    {
        var idName = Level == 1 ? "name" : "id";
        var ids = Components().Attributes().Where(attribute => attribute.Name.LocalName == idName);
        return new IdPool(ids.Select(id => id.Value.Trim()));
    }

    /// <summary>Adds a child where SBML wants it.</summary>
    public static XElement Add(XElement parent, XElement child)
    {
        var rank = RankOf(child);
        if (rank == Unranked)
            return parent.Insert(child);
        return parent.Insert(
            child,
            before: parent.Elements().FirstOrDefault(sibling => RankOf(sibling) > rank)
        );
    }

    /// <summary>Puts children in the order that Level 2 insists on and Level 3 does not.</summary>
    public static void Sort(XElement parent)
    {
        var children = parent.Elements().ToList();
        if (children.OrderBy(RankOf).SequenceEqual(children))
            return;
        parent.DetachChildren(_ => true);
        foreach (var child in children.OrderBy(RankOf))
            parent.Insert(child);
    }

    public XElement ChildOf(XElement parent, string name) =>
        parent.Element(Core + name) ?? Add(parent, new XElement(Core + name));

    public void Annotate(XElement owner, XElement content)
    {
        var name = IsAtLeast(1, 2) ? "annotation" : "annotations";
        var annotation = owner.Elements().FirstOrDefault(IsAnnotation)
            ?? Add(owner, new XElement(Core + name));
        annotation.Insert(content, before: annotation.Elements().FirstOrDefault());
    }

    public void Declare(string prefix, XNamespace uri)
    {
        removedNamespaces.Remove(uri);
        if (Root.GetPrefixOfNamespace(uri) is null && Root.GetNamespaceOfPrefix(prefix) is null)
            Root.Add(new XAttribute(XNamespace.Xmlns + prefix, uri.NamespaceName));
    }

    /// <summary>
    /// Removes the elements that fit from all components and their annotations, and any annotation that this
    /// leaves empty.
    /// </summary>
    public void Remove(Func<XElement, bool> fits)
    {
        foreach (var owner in Components())
            owner.DetachChildren(RemovesOrEmpties);

        bool RemovesOrEmpties(XElement child)
        {
            if (!IsAnnotation(child) || !child.HasElements)
                return Removes(child);
            child.DetachChildren(Removes);
            return !child.HasElements;
        }

        bool Removes(XElement element)
        {
            if (!fits(element))
                return false;
            removedNamespaces.Add(element.Name.Namespace);
            return true;
        }
    }

    /// <summary>
    /// Takes a namespace's declaration and its <c>required</c> flag off the root, unless something goes on to
    /// use it.
    /// </summary>
    public void Undeclare(XNamespace uri) => removedNamespaces.Add(uri);

    /// <summary>Makes SBML notes of those that stood in an annotation which is now gone.</summary>
    public void KeepLooseNotes()
    {
        foreach (var element in Network.Elements.Prepend(Network))
        {
            if (element.UnsavedNotes is not { } loose || Of(element) is not { } xml)
                continue;
            var notes = NotesOf(loose, Core);
            if (xml.Child("notes") is not { } own)
            {
                Add(xml, notes);
                continue;
            }
            var body = own.Descendants().FirstOrDefault(part => part.Name.LocalName == "body") ?? own;
            body.Add(notes.Elements().Elements());
        }
    }

    public static XElement NotesOf(string text, XNamespace core)
    {
        var paragraphs = text.Split('\n').Select(line => new XElement(SbmlNamespaces.Xhtml + "p", line));
        return new XElement(core + "notes", new XElement(SbmlNamespaces.Xhtml + "body", paragraphs));
    }

    public void SetLevel(int level, int version)
    {
        var from = Core;
        var to = SbmlNamespaces.Core(level, version);
        foreach (var element in Root.DescendantsAndSelf())
        {
            if (element.Name.Namespace == from)
                element.Name = to + element.Name.LocalName;
            var declarations = element.Attributes().Where(attribute => attribute.IsNamespaceDeclaration);
            foreach (
                var declaration in declarations.Where(declaration => declaration.Value == from.NamespaceName)
            )
            {
                declaration.Value = to.NamespaceName;
            }
        }
        Level = level;
        Version = version;
        Root.SetAttributeValue("level", level);
        Root.SetAttributeValue("version", version);
    }

    /// <summary>
    /// Takes off the declarations of removed namespaces that nothing uses any more, and gives the XML.
    /// </summary>
    public XDocument Finish()
    {
        removedNamespaces.Remove(Core);
        removedNamespaces.Remove(XNamespace.None);
        if (removedNamespaces.Count > 0)
            SpareNamespacesInUse();
        if (removedNamespaces.Count > 0)
            Root.DescendantsAndSelf().Attributes().Where(BelongsToRemovedNamespace).Remove();
        return document;
    }

    /// <summary>The root's own attributes, such as a package's <c>required</c>, are no use of it.</summary>
    private void SpareNamespacesInUse()
    {
        foreach (var element in Root.Descendants())
        {
            removedNamespaces.Remove(element.Name.Namespace);
            for (
                var attribute = element.FirstAttribute;
                attribute is not null;
                attribute = attribute.NextAttribute
            )
            {
                removedNamespaces.Remove(attribute.Name.Namespace);
            }
        }
    }

    private bool BelongsToRemovedNamespace(XAttribute attribute) =>
        removedNamespaces.Contains(
            attribute.IsNamespaceDeclaration ? attribute.Value : attribute.Name.Namespace
        );

    private static bool IsComponent(XElement element) =>
        !IsAnnotation(element) && element.Name.LocalName is not ("notes" or "math" or "message");

    private XElement? InFile(XElement? element) => element?.Document == document ? element : null;

    public static int RankOf(XElement element)
    {
        var name = IsAnnotation(element) ? "annotation" : element.Name.LocalName;
        var rank = Array.IndexOf(ChildOrder, name);
        return rank >= 0 ? rank : Unranked;
    }
}
